# Reads the output of `tr --help` and then tinyrust.1.in. In the latter, a line such as `@Options:`
# stands for the rows under that heading of the help.

function roff(text) {
  gsub(/-/, "\\-", text)
  return text
}

NR == FNR && /^[A-Z].*:$/ { heading = $0 }
NR == FNR && /^  [^ ]/ {
  name = substr($0, 3, 23)
  sub(/ +$/, "", name)
  rows[heading] = rows[heading] ".TP\n.B " roff(name) "\n" roff(substr($0, 26)) "\n"
}
NR == FNR { next }

/^@/ { printf "%s", rows[substr($0, 2)]; next }
{ sub(/@VERSION@/, version); print }
