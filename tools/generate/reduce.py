"""A smaller program with the same disagreement.

The reducer knows brackets and lines, and little else of Rust. It tries one edit after another, the
boldest first, and keeps each that leaves both compilers saying what they said. Most edits break the
program; tr sees that in a moment, so rustc is asked only about the few that tr lets through.
"""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from . import oracle
from .judge import Behaviour, Disagreement, Tr, compare
from .program import indent

# What may stand in for a pattern or an expression; the right one is found by trying.
STAND_INS = ("_", "1", '"a"', "String::new()", "true")
NEEDLESS_WORDS = re.compile(r"\b(mut|move) |: [^=|\n]+(?= =)|'l\d+: |//.*")
CONDITION = re.compile(r"\bif ([^{\n]+) \{")
ARM_HEAD = re.compile(r"^ *(.+?) =>", re.MULTILINE)


class Edit(NamedTuple):
    start: int
    end: int
    replacement: str = ""

    def apply(self, text: str) -> str:
        return text[:self.start] + self.replacement + text[self.end:]


def bracket_pairs(text: str) -> dict[int, int]:
    """For the position of each opening bracket, that of its partner; outer ones first."""
    pairs, opened = {}, []
    for position, character in enumerate(text):
        if character in "([{":
            opened.append(position)
        elif character in ")]}" and opened:
            pairs[opened.pop()] = position
    return dict(sorted(pairs.items()))


def pieces(text: str, start: int, end: int, separator: str) -> Iterator[tuple[int, int]]:
    """The stretches between the separators that are outside all brackets."""
    depth = 0
    for position in range(start, end):
        depth += (text[position] in "([{") - (text[position] in ")]}")
        if depth == 0 and text[position] == separator:
            yield start, position
            start = position + 1
    if text[start:end].strip():
        yield start, end


def statements(text: str) -> list[tuple[int, int]]:
    """Each function and statement, with all the lines that it spans; the last first."""
    insides = [(start + 1, end) for start, end in bracket_pairs(text).items() if text[start] == "{"]
    return [
        (start, end)
        for inside in [(0, len(text)), *insides]
        for start, end in reversed(list(pieces(text, *inside, "\n")))
        if text[start:end].strip()
    ]


def deletions(text: str) -> Iterator[Edit]:
    for start, end in statements(text):
        yield Edit(start, end + (text[end:end + 1] == "\n"))


def unwrappings(text: str) -> Iterator[Edit]:
    """A statement gives way to the inside of one of its blocks."""
    pairs = bracket_pairs(text)
    for start, end in statements(text):
        for opening, closing in pairs.items():
            if start <= opening < end and text.startswith("{\n", opening):
                yield Edit(start, end, text[opening + 1:closing].strip())


def simplifications(text: str) -> Iterator[Edit]:
    """An operand goes, or gives way to a constant or to a part of itself."""
    pairs = bracket_pairs(text)
    operands = [found.span(1) for found in CONDITION.finditer(text)]
    for start, end in statements(text):
        if assignment := re.match(r"[^\n(]*? \^?= ((?s:.*));$", text[start:end]):
            operands.append((start + assignment.start(1), start + assignment.end(1)))
    for opening, closing in pairs.items():
        if text[opening] != "{":
            for start, end in pieces(text, opening + 1, closing, ","):
                yield Edit(start, end + (text[end] == ","))
                operands.append((end - len(text[start:end].lstrip()), end))
    for start, end in operands:
        parts = [text[at + 1:to].strip() for at, to in pairs.items() if start <= at < end]
        for replacement in (*STAND_INS, *filter(None, parts)):
            yield Edit(start, end, replacement)


def shortenings(text: str) -> Iterator[Edit]:
    """An alternative of a pattern goes, or a link of a `let` chain."""
    groups = [(start + 1, end) for start, end in bracket_pairs(text).items() if text[start] == "("]
    heads = [found.span(1) for found in ARM_HEAD.finditer(text)]
    for opening, closing in groups + heads:
        for separator in "|&":
            for start, end in pieces(text, opening, closing, separator):
                if end < closing:
                    yield Edit(start, end + (2 if separator == "&" else 1))


def trimmings(text: str) -> Iterator[Edit]:
    for found in NEEDLESS_WORDS.finditer(text):
        yield Edit(*found.span())


def shrink(text: str, is_interesting: Callable[[str], bool]) -> str:
    """Apply edits for as long as one makes the text shorter and leaves it interesting."""
    length = len(text) + 1
    while len(text) < length:
        length = len(text)
        for edits_of in (deletions, unwrappings, simplifications, shortenings, trimmings):
            edits, tried = list(edits_of(text)), 0
            while tried < len(edits):
                smaller = edits[tried].apply(text)
                if len(smaller) < len(text) and is_interesting(smaller):
                    text, edits = smaller, list(edits_of(smaller))
                else:
                    tried += 1
    return text


def gist(ours: Behaviour) -> tuple[object, ...]:
    """What tr must go on saying. Lines may shift, and quoted names and types may change."""
    answers = (ours.check, *ours.runs.values())
    return tuple((each.status, each.code, re.sub("`.*?`", "", each.message)) for each in answers)


def verdict(theirs: oracle.Answer | None) -> tuple[int, str] | None:
    """What rustc must go on saying."""
    return (theirs.status, theirs.code) if theirs else None


def reduce(tr: Tr, program: str) -> tuple[str, Disagreement] | None:
    """The smaller program and its disagreement, or None if there is none to begin with."""
    ours, [theirs] = tr.behaviour(program), oracle.ask([program])
    original = compare(ours, theirs)
    if not original:
        return None
    seen = {program: original}

    def is_interesting(candidate: str) -> bool:
        ours_now = tr.behaviour(candidate)
        if gist(ours_now) != gist(ours):
            return False
        [theirs_now] = oracle.ask([candidate])
        if verdict(theirs_now) != verdict(theirs):
            return False
        found = compare(ours_now, theirs_now)
        if not found or found.kind != seen[program].kind:
            return False
        seen[candidate] = found
        return True

    smallest = shrink(program, is_interesting)
    tidy = indent(re.sub(r"\n{3,}", "\n\n", smallest))
    if is_interesting(tidy):
        smallest = tidy
    return smallest, seen[smallest]
