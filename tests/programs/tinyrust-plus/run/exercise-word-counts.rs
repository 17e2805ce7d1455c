// Counts the words of a line in a table whose arrays double when they are full.
class Table {
    Array Str: words;
    Array I32: counts;
    I32: used;

    fn grow() -> void {
        Array Str: old_words; Array I32: old_counts; I32: i;
        old_words = words;
        old_counts = counts;
        words = new Str[2 * used + 1];
        counts = new I32[words.length()];
        while (i < used) { words[i] = old_words[i]; counts[i] = old_counts[i]; i = i + 1; }
    }

    fn add(Str: word) -> void {
        I32: i;
        while (i < used && words[i] != word) i = i + 1;
        if (i == words.length()) grow();
        if (i == used) { words[i] = word; used = used + 1; }
        counts[i] = counts[i] + 1;
    }

    fn print() -> void { IO.out_array(words); IO.out_char('\n'); IO.out_array(counts); }
}

fn main() {
    Table: table; Str: line; I32: start, at;
    table = new Table();
    line = IO.in_string().concat(" ");
    while (at < line.length()) {
        if (line.substr(at, 1) == " ") {
            if (at > start) table.add(line.substr(start, at - start));
            start = at + 1;
        }
        at = at + 1;
    }
    table.print();
}

//< one fish two fish  red fish blue one
//> [one, fish, two, red, blue, , ]
//>> [2, 3, 1, 1, 1, 0, 0]
