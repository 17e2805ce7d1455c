"""Or-patterns.

A type is first split into cases that together cover it, such as `(?, Some(?))` and `(?, None)`.
Each `?` is a hole. A variable is then bound in one hole of every case, not always the same one.
"""

from __future__ import annotations

from collections import Counter
from functools import reduce
from operator import and_
from typing import NamedTuple

from . import patterns
from .ownership import NOTHING, State
from .places import Place
from .rust_types import INT, Type, reference
from .writer import DeadEnd, Writer, binding

HOLE = "?"
INTEGER_CASES = (("..=20", "21.."), ("..7", "7", "8.."), ("0..30", "_"))
MOST_CASES = 5


class Case(NamedTuple):
    text: str
    holes: tuple[Place, ...] = ()


def or_pattern(w: Writer, place: Place, mode: patterns.Mode, binds: bool = True) -> str:
    """Alternatives without parentheses around them. They cover all values, unless they may fail."""
    place, mode = patterns.peeled(place, mode)
    cases = split(w, place)
    if not 0 < len(cases) <= MOST_CASES:
        raise DeadEnd
    w.dice.shuffle(cases)
    if len(cases) > 1 and w.chance(0.6 if mode.may_fail else 0.03):
        if not mode.may_fail:
            w.fault("E0005")
        cases.pop()
    if len(cases) == 1:
        cases.append(cases[0] if w.chance(0.8) else Case("_"))
    names = bind_in_each(w, cases, mode) if binds else [{} for _ in cases]
    return " | ".join(filled(w, case, bound, mode) for case, bound in zip(cases, names))


# Cases


def can_split(type: Type) -> bool:
    return type == INT or type.kind in ("tuple", "struct") or bool(type.variants)


def split(w: Writer, place: Place) -> list[Case]:
    type = place.type
    if type == INT:
        w.model.take(place)
        return [Case(text) for text in w.pick(INTEGER_CASES)]
    if type.kind == "slice":
        return [Case("[]"), Case(f"[{HOLE}, ..]", (place.part("[0]", type.parts[0]),))]
    if type.kind in ("tuple", "struct"):
        return split_fields(w, place, type, 0.6)
    patterns.read_discriminant(w, place)
    variants = patterns.needed_variants(place) if w.chance(0.5) else type.variants
    return [case for variant in variants for case in split_fields(w, place, variant, 0.25)]


def split_fields(w: Writer, place: Place, owner: Type, probability: float) -> list[Case]:
    """A case with a hole for each field; or, as likely as is given, the cases of one field."""
    fields = tuple(place.member(owner, index) for index in range(len(owner.parts)))
    texts = [HOLE] * len(fields)
    options = [index for index, part in enumerate(owner.parts) if can_split(part)]
    if not options or not w.chance(probability):
        return [Case(owner.spell_with(texts), fields)]
    at = w.pick(options)
    return [
        Case(
            owner.spell_with([*texts[:at], inner.text, *texts[at + 1:]]),
            (*fields[:at], *inner.holes, *fields[at + 1:]),
        )
        for inner in split(w, fields[at])
    ]


# Holes


def bind_in_each(w: Writer, cases: list[Case], mode: patterns.Mode) -> list[dict[Place, str]]:
    """Declare some variables. Gives, for each case, the bindings and the holes that they go in."""
    common = reduce(and_, (Counter(hole.type for hole in case.holes) for case in cases))
    names: list[dict[Place, str]] = [{} for _ in cases]
    states = [w.model.state.copy() for _ in cases]
    for type in common.elements():
        if w.chance(0.7):
            holes = [
                w.pick([hole for hole in case.holes if hole.type == type and hole not in taken])
                for case, taken in zip(cases, names)
            ]
            text = bind(w, holes, states, mode)
            for taken, hole in zip(names, holes):
                taken[hole] = text
    w.model.state = reduce(State.join, states)
    return names


def bind(w: Writer, holes: list[Place], states: list[State], mode: patterns.Mode) -> str:
    """One variable for a hole of each case. Only one case matches, so each has its own state."""
    by_value = not mode.default and w.chance(0.65)
    mutable = mode.default == "&mut" if mode.default else w.chance(0.5)
    holds = NOTHING
    for hole, state in zip(holes, states):
        w.model.state = state
        holds |= w.model.take(hole) if by_value else w.model.borrow(hole, mutable)
    if by_value:
        return binding(w.declare(holes[0].type, holds))
    name = w.declare(reference(holes[0].type, mutable), holds, False).name
    return name if mode.default else f"ref {'mut ' * mutable}{name}"


def filled(w: Writer, case: Case, names: dict[Place, str], mode: patterns.Mode) -> str:
    text = case.text
    for hole in case.holes:
        text = text.replace(HOLE, names.get(hole) or unbound(w, hole, mode), 1)
    return text


def unbound(w: Writer, hole: Place, mode: patterns.Mode) -> str:
    """A pattern without variables: `_`, or alternatives inside the alternative."""
    if can_split(hole.type) and w.chance(0.15):
        if nested := w.attempt(lambda: or_pattern(w, hole, mode, binds=False)):
            return f"({nested})"
    return "_"
