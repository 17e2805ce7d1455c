"""Renews the grammars that docs/ shows, from each language's parser.y and lexer.re.

A page asks for one with a line `<!-- make grammars: FOLDER -->` above a fenced block.
"""

import re
import sys
import textwrap
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WIDTH = 100
BLOCK = re.compile(r"^(<!-- make grammars: (\S+) -->\n```\n).*?^```", re.M | re.S)
QUOTED = r'"(?:[^"\\\n]|\\.)*"'
C_NOISE = re.compile(QUOTED + r"|'(?:[^'\\\n]|\\.)'|//[^\n]*|/\*.*?\*/|[{}]", re.S)


@dataclass
class Rule:
    head: str
    symbols: list[str]
    precedence: str  # a token's name, or empty


def without_code(text: str) -> str:
    """A parser.y with no comments, and with only the first word of each C block in its braces."""
    kept, depth, start = "", 0, 0
    for match in C_NOISE.finditer(text):
        if depth == 0:
            kept += text[start:match.start()]
        start = match.end()
        if match[0] == "{" and depth == 0:
            kept += "{" + re.split(r"\W", text[start:start + 80].lstrip())[0] + "}"
        depth += (match[0] == "{") - (match[0] == "}")
    return kept + text[start:]


def read_rules(grammar: str) -> list[Rule]:
    """Those of the language, without the ones that only name a feature that it lacks."""
    bare = re.sub(r"\(\w+\)", "", grammar)
    found = re.findall(r"(\w+)\s*::=([^.]*)\.\s*(?:\[(\w+)\])?\s*(\{\w*\})?", bare)
    return [
        Rule(head, re.sub(r"\s*\|\s*", "|", body).split(), precedence)
        for head, body, precedence, action in found
        if action != "{lacking}"
    ]


def read_patterns(lexer: str, prefix: str) -> dict[str, list[str]]:
    """For each token, the regular expressions of the rules that do nothing but return it."""
    patterns: dict[str, list[str]] = {}
    pending = ""
    for line in lexer.splitlines():
        pattern, action = re.split(r"(?:^|\s)\{(?:\s|$)|$", line, maxsplit=1)
        pattern = "" if pattern.lstrip().startswith(("//", "/*")) else pattern.strip()
        pending = f"{pending} {pattern}".strip() if pattern[:1] in ("", "|") else pattern
        if token := re.match(rf"\s*return {prefix}(\w+); \}}", action):
            patterns.setdefault(token[1], []).append(pending)
    return patterns


def row(lead: str, text: str) -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=lead, subsequent_indent=" " * (len(lead) + 2),
        break_on_hyphens=False, break_long_words=False)


def grammar_text(folder: Path) -> str:
    grammar = without_code((folder / "parser.y").read_text())
    prefix = "".join(re.findall(r"%token_prefix\s+(\w+)", grammar))
    patterns = read_patterns((folder / "lexer.re").read_text(), prefix)
    spellings = {
        token: found[0] for token, found in patterns.items()
        if len(found) == 1 and re.fullmatch(QUOTED, found[0])
    }

    def spelled(symbol: str) -> str:
        choices = [spellings.get(choice, choice) for choice in symbol.split("|")]
        return choices[0] if len(choices) == 1 else "(" + " | ".join(choices) + ")"

    rules = read_rules(grammar)
    used = {choice for rule in rules for symbol in rule.symbols for choice in symbol.split("|")}
    width = max(len(rule.head) for rule in rules)
    lines = []
    for head in dict.fromkeys(rule.head for rule in rules):
        for i, rule in enumerate(rule for rule in rules if rule.head == head):
            body = " ".join(map(spelled, rule.symbols)) or "ε"
            mark = f"  [{spelled(rule.precedence)}]" if rule.precedence else ""
            lines.append(row(f"{'':{width}}   | " if i else f"{head:{width}} ::= ", body + mark))

    lines += ["", "Precedence, loosest first. A [mark] gives a rule the precedence of that token."]
    for side, tokens in re.findall(r"%(left|right|nonassoc)\b([^.]*)\.", grammar):
        lines.append(row(f"  {side:9}", " ".join(map(spelled, tokens.split()))))

    lines += ["", "Tokens with several spellings, in the notation of re2c:"]
    for token in sorted(used & patterns.keys() - spellings.keys()):
        lines.append(row(f"  {token:11} ", " | ".join(patterns[token])))
    definitions = re.findall(r"^\s+([a-z_]+) += (.*);$", (folder / "lexer.re").read_text(), re.M)
    lines += [row(f"  {name:11} ", pattern) for name, pattern in definitions]
    if others := sorted(t for t in used - patterns.keys() if t.isupper()):
        lines.append(row("", "Made by code, not by one rule of the lexer: " + " ".join(others)))
    return "\n".join(lines) + "\n"


def renewed(page: str) -> str:
    return BLOCK.sub(lambda block: block[1] + grammar_text(ROOT / block[2]) + "```", page)


def main() -> int:
    for path in sorted((ROOT / "docs").glob("*.md")):
        page = path.read_text()
        if (new := renewed(page)) != page:
            path.write_text(new)
            print(f"renewed {path.relative_to(ROOT)}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
