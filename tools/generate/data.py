"""The values and methods of structs, enums, Option, Box and Vec. None of them can panic."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from . import control, expressions, statements
from .ownership import NOTHING
from .places import SHORTEST_VECTOR, Place
from .rust_types import INT, VOID, WITH_NAMED_FIELDS, Type, reference
from .writer import DeadEnd, Value, Writer, braces, listed

Forms = list[tuple[float, Callable[[], str]]]


# Values


def constructed(w: Writer, type: Type, site: expressions.Site) -> Value:
    if type.kind == "slice" or type == VOID:
        raise DeadEnd
    if type.kind in ("Box", "Vec"):
        count = 1 if type.kind == "Box" else SHORTEST_VECTOR + w.chance(0.3)
        parts = listed([expressions.value(w, type.parts[0]) for _ in range(count)])
        w.model.use(parts.holds)
        text = f"Box::new({parts.text})" if type.kind == "Box" else f"vec![{parts.text}]"
        return Value(text, parts.holds)
    if type.kind == "struct" and type.origin in WITH_NAMED_FIELDS and w.chance(0.15):
        return updated(w, type)
    variants = type.inhabited_variants
    maker = w.pick(variants + variants[1:] * 2) if variants else type
    if maker.origin == "None" and not site.coerces:
        return Value(f"None::<{type.parts[0].spell()}>")
    inner = expressions.Site(coerces=type.kind not in ("Option", "Result"), extends=site.extends)
    values = [expressions.value(w, part, inner) for part in maker.parts]
    holds = listed(values).holds
    w.model.use(holds)
    text = maker.spell_with([value.text for value in values])
    if type.kind == "Result" and not site.coerces:
        text = f"{maker.origin}::{type.spell().removeprefix('Result')}({values[0].text})"
    return Value(text, holds, is_loose=maker.origin in WITH_NAMED_FIELDS)


def updated(w: Writer, type: Type) -> Value:
    first = expressions.value(w, type.parts[0], expressions.EXPECTED)
    base = w.place_of(type)
    holds = first.holds | w.model.take(base.member(type, 1))
    w.model.use(holds)
    return Value(f"{type.origin} {{ f0: {first.text}, ..{base.text} }}", holds, is_loose=True)


# Methods


class Method(NamedTuple):
    text: str  # `{}` stands for the receiver
    mutates: bool
    result: Type
    lends: bool = True  # the result keeps the receiver borrowed


def methods(type: Type) -> Iterator[Method]:
    """What can be had from a borrowed value of this type, without an argument."""
    for mutable in (False, True):
        suffix, borrow = "_mut" * mutable, "&" + "mut " * mutable
        if type.kind == "struct":
            yield Method(f"{{}}.part{suffix}()", mutable, reference(type.parts[1], mutable))
        elif type.kind in ("Option", "Vec"):
            lent = Type("Option", (reference(type.parts[0], mutable),))
            if type.kind == "Option":
                yield Method("{}.as_mut()" if mutable else "{}.as_ref()", mutable, lent)
                continue
            yield Method(f"{{}}.get{suffix}(2)", mutable, lent)
            yield Method(f"{{}}.last{suffix}()", mutable, lent)
            tail = reference(Type("slice", type.parts), mutable)
            yield Method(f"{borrow}{{}}[1..]", mutable, tail)
    if type.kind == "Option":
        yield Method("{}.take()", True, type, lends=False)
        yield Method("{}.is_some() as i32", False, INT, lends=False)
    elif type.kind == "Vec":
        yield Method("{}.len() as i32", False, INT, lends=False)


def receiver(place: Place) -> str:
    """A box has an `as_ref` of its own, so what lies in one is named in full."""
    may_be_boxed = place.type.kind == "Option" and place.text.startswith("*")
    return f"({place.text})" if may_be_boxed else place.receiver


def call(w: Writer, place: Place, method: Method) -> Value:
    holds = w.model.borrow(place, method.mutates)
    if not method.lends:
        holds = w.model.held_by(place.root) if method.result.can_borrow else NOTHING
    return Value(method.text.format(receiver(place)), holds, not method.text.endswith(")"))


def any_call(w: Writer) -> tuple[Type, Value]:
    place = w.place(lambda place: any(methods(place.type)))
    method = w.pick(list(methods(place.type)))
    return method.result, call(w, place, method)


def method_result(w: Writer, type: Type) -> Value:
    if w.chance(0.25):
        option = expressions.taken(w, Type("Option", (type,)), expressions.INFERRED)
        default = expressions.value(w, type)
        holds = option.holds | default.holds
        w.model.use(holds)
        text = f"({option.text})" if option.text.startswith("*") else option.text
        return Value(f"{text}.unwrap_or({default.text})", holds)
    place = w.place(lambda place: any(each.result == type for each in methods(place.type)))
    return call(w, place, w.pick([each for each in methods(place.type) if each.result == type]))


# Statements


def statement_forms(w: Writer, room: float) -> Forms:
    return [
        (5, lambda: statements.let(w, *any_call(w))),
        (3, lambda: statements.let_value(w, w.pick(w.borrowing_types))),
        (4, lambda: grow(w)),
        (1.5, lambda: shrink(w)),
        (3 * room, lambda: for_each(w)),
        (1, lambda: discard(w)),
    ]


def vector(w: Writer) -> Place:
    return w.place(lambda place: place.type.kind == "Vec")


def grow(w: Writer) -> str:
    """A borrow in two phases, as for a string."""
    place = vector(w)
    reserved = statements.reserve(w, place)
    element = expressions.value(w, place.type.parts[0], expressions.EXPECTED)
    w.model.use(reserved)
    w.model.borrow(place, True)
    w.model.use(element.holds)
    if element.holds:
        expressions.store(w, place, element.holds | w.model.held_by(place.root))
    return f"{place.receiver}.{w.pick(('push(', 'push(', 'insert(1, '))}{element.text});"


def shrink(w: Writer) -> str:
    place = vector(w)
    w.model.borrow(place, True)
    change = w.pick(("pop()", "remove(0)", "swap_remove(0)", f"truncate({SHORTEST_VECTOR})"))
    name = place.receiver
    return f"if {name}.len() > {SHORTEST_VECTOR} {braces([f'{name}.{change};'])}"


def for_each(w: Writer) -> str:
    place, mutable = vector(w), w.chance(0.5)
    element = place.type.parts[0]
    if w.chance(0.25):
        head = Value(place.text, w.model.take(place))
    else:
        element = reference(element, mutable)
        head = expressions.borrowed(w, place, mutable, expressions.INFERRED)
        if w.chance(0.4):
            head = Value(f"{place.receiver}.iter{'_mut' * mutable}()", head.holds)
    item = w.name("x")
    loop = Value(f"for {item} in {head.text}", head.holds)
    return control.rounds_of(w, loop, [], Value(item, head.holds), element)


def discard(w: Writer) -> str:
    """A value that no variable gets, which shows in the output when it is dropped."""
    value = expressions.value(w, w.pick(w.owned_types + w.borrowing_types))
    return f"{w.pick(('let _ = ', '_ = ', ''))}{value.operand};"
