"""A pattern for a given place. Its bindings are declared as it is written."""

from __future__ import annotations

from typing import NamedTuple

from . import alternatives
from .ownership import Access, Holds
from .places import IN_VECTOR, THROUGH_BOX, THROUGH_MUTABLE, THROUGH_SHARED, Place
from .rust_types import INT, STR, WITH_NAMED_FIELDS, Type, reference
from .writer import Writer, binding

INTEGER_TESTS = ("7", "0..=20", "25..", "..30", "(1 | 2 | 3 | 10..40)")
WORD_TESTS = ('"ash"', '("fir" | "yew" | "elm")')
STRUCTURED = ("tuple", "struct", "enum", "Option", "Result", "bool", "slice")


class Mode(NamedTuple):
    may_fail: bool
    # The default binding mode: "", "&" or "&mut". Under one, `mut`, `ref` and `&` are errors.
    default: str = ""


REFUTABLE, IRREFUTABLE = Mode(may_fail=True), Mode(may_fail=False)


def has_structure(type: Type) -> bool:
    return has_structure(type.parts[0]) if type.kind in ("&", "&mut") else type.kind in STRUCTURED


def peeled(place: Place, mode: Mode) -> tuple[Place, Mode]:
    """Follow references, as a pattern does that is not a binding."""
    while place.type.kind in ("&", "&mut"):
        kind = place.type.kind
        place = place.part(THROUGH_SHARED if kind == "&" else THROUGH_MUTABLE, place.type.parts[0])
        mode = mode._replace(default="&" if mode.default == "&" else kind)
    return place, mode


def needed_variants(place: Place) -> tuple[Type, ...]:
    """Those that a match must cover. Behind a pointer, even one without values counts."""
    is_behind_pointer = place.is_indirect or THROUGH_BOX in place.path or IN_VECTOR in place.path
    return place.type.variants if is_behind_pointer else place.type.inhabited_variants


def read_discriminant(w: Writer, place: Place) -> None:
    if len(place.type.variants) > 1:
        w.model.access(place, Access.COPY)


def parameter(w: Writer, type: Type, holds: Holds) -> str:
    """The pattern of a parameter. What it does not move stays in a variable without a name."""
    place = w.temporary(type, holds, extended=True)
    if has_structure(type) and w.chance(0.75):
        return destructuring(w, place, IRREFUTABLE)
    return "_" if w.chance(0.5) else bound(w, place, IRREFUTABLE)


def pattern(w: Writer, place: Place, mode: Mode) -> str:
    """A pattern inside another."""
    if has_structure(place.type) and w.chance(0.45):
        return destructuring(w, place, mode)
    if mode.may_fail and place.type in (INT, STR) and not mode.default and w.chance(0.4):
        w.model.borrow(place)
        if place.type == STR:
            return w.pick(WORD_TESTS)
        return (f"{bound(w, place, mode)} @ " if w.chance(0.4) else "") + w.pick(INTEGER_TESTS)
    return "_" if w.chance(0.25) else bound(w, place, mode)


def bound(w: Writer, place: Place, mode: Mode) -> str:
    if not mode.default and place.type.kind != "slice" and w.chance(0.55):
        return binding(w.declare(place.type, w.model.take(place)))
    mutable = mode.default == "&mut" if mode.default else w.chance(0.5)
    variable = w.declare(reference(place.type, mutable), w.model.borrow(place, mutable), False)
    return variable.name if mode.default else f"ref {'mut ' * mutable}{variable.name}"


def destructuring(w: Writer, place: Place, mode: Mode) -> str:
    if place.type.kind in ("&", "&mut") and not mode.default and w.chance(0.2):
        step = THROUGH_SHARED if place.type.kind == "&" else THROUGH_MUTABLE
        inner = destructuring(w, place.part(step, place.type.parts[0]), mode)
        return f"&{'mut ' * (step == THROUGH_MUTABLE)}{inner}"
    place, mode = peeled(place, mode)
    if w.chance(0.35 if w.has_alternatives else 0.1):
        return f"({alternatives.or_pattern(w, place, mode)})"
    if place.type.kind in ("tuple", "struct"):
        return members(w, place, place.type, mode)
    if len(needed_variants(place)) == 1:
        return members(w, place, needed_variants(place)[0], mode)
    if not mode.may_fail:
        w.fault("E0005")
    if place.type.kind == "slice":
        return elements(w, place, mode)
    if place.type.origin == "Shape" and w.chance(0.3):
        return same_first_field(w, place, mode)
    return members(w, place, w.pick(place.type.variants + place.type.variants[1:]), mode)


def members(w: Writer, place: Place, owner: Type, mode: Mode) -> str:
    """The pattern of a tuple, a struct or a variant."""
    if owner.kind == "variant":
        read_discriminant(w, place)
    count = 1 if len(owner.parts) > 1 and w.chance(0.2) else len(owner.parts)
    return spell(owner, [pattern(w, place.member(owner, index), mode) for index in range(count)])


def spell(owner: Type, fields: list[str]) -> str:
    text = owner.spell_with(fields)
    if len(fields) == len(owner.parts):
        return text
    return f"{text[:-2]}, .. }}" if owner.origin in WITH_NAMED_FIELDS else f"{text[:-1]}, ..)"


def same_first_field(w: Writer, place: Place, mode: Mode) -> str:
    variants = w.dice.sample(place.type.variants[1:], w.pick((2, 2, 3)))
    common = pattern(w, place.member(variants[0], 0), mode)
    return f"({' | '.join(spell(variant, [common]) for variant in variants)})"


def elements(w: Writer, place: Place, mode: Mode) -> str:
    element = place.type.parts[0]
    texts = [
        pattern(w, place.part(f"[{index}]", element), mode) for index in range(w.pick((1, 1, 2)))
    ]
    if w.chance(0.8):
        others = place.part("[..]", Type("slice", (element,)))
        rest = f"{bound(w, others, mode)} @ .." if w.chance(0.5) else ".."
        texts.insert(w.dice.randrange(len(texts) + 1), rest)
    return f"[{', '.join(texts)}]"
