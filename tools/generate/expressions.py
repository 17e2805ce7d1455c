"""A value of a given type.

Integers stay small and never go below zero, so no program panics.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from . import calls, control, data, matching
from .ownership import Holds
from .places import THROUGH_BOX, THROUGH_MUTABLE, Place
from .rust_types import INT, STR, STRING, TRAITS, Type, reference
from .writer import DeadEnd, Value, Writer, listed

WORDS = ("ash", "birch", "cedar", " elm ", "fir", "hazel", "larch", "oak ", " pine", "yew")

# How much of its weight a form with parts keeps, at each depth of nesting.
NESTING = (1.0, 1.0, 0.5, 0.2, 0.05)


class Site(NamedTuple):
    """What the surroundings do to an expression."""

    # The type is known, so `&String` may become `&str`, and a `&mut` is lent again, not moved.
    coerces: bool = False
    # A `let` keeps a temporary that is borrowed here until the end of its block.
    extends: bool = False


INFERRED = Site()
EXPECTED = Site(coerces=True)

Form = Callable[[], Value]


def nesting(w: Writer) -> float:
    return NESTING[w.context.depth] if w.context.depth < len(NESTING) else 0


def value(w: Writer, type: Type, site: Site = INFERRED) -> Value:
    if type.kind in TRAITS:
        return calls.implementor(w, type)
    room = nesting(w)
    with w.within(w.deeper()):
        return w.one_of(
            (5 * bool(w.scope), lambda: taken(w, type, site)),
            (2 * room, lambda: calls.call_for(w, type)),
            (0.5 * room, lambda: control.if_value(w, type, site)),
            (0.3 * room, lambda: control.block_value(w, type, site)),
            (0.3 * room, lambda: replaced(w, type)),
            *own_forms(w, type, site, room),
            *([
                (0.6 * room, lambda: matching.match_value(w, type, site)),
                (2 * bool(w.scope), lambda: data.method_result(w, type)),
            ] if w.has_data else []),
        )


def fresh(w: Writer, type: Type, site: Site = INFERRED) -> Value:
    """A plain value that leaves all variables alone."""
    with w.without_variables(), w.within(replace(w.context, depth=len(NESTING))):
        return value(w, type, site)


def own_forms(w: Writer, type: Type, site: Site, room: float) -> list[tuple[float, Form]]:
    """The forms that only this kind of type has."""
    if type == INT:
        return [
            (3, lambda: integer(w)),
            (2, lambda: length(w)),
            (2 * room, lambda: arithmetic(w)),
        ]
    if type == STRING:
        return [
            (4, lambda: new_string(w)),
            (2, lambda: copied_string(w)),
            (room, lambda: joined_string(w)),
        ]
    if type == STR:
        return [
            (2, lambda: word(w)),
            (6, lambda: viewed_string(w, site)),
            (1, lambda: viewed_temporary(w)),
        ]
    if type.kind in ("&", "&mut") and type.parts[0].kind == "slice":
        return [(8, lambda: unsized(w, type, site))]
    if type.kind in ("&", "&mut"):
        mutable = type.kind == "&mut"
        return [
            (9 * bool(w.scope), lambda: borrowed(w, w.place_of(type.parts[0]), mutable, site)),
            (2, lambda: borrowed_temporary(w, type, site)),
        ]
    if type.kind == "fn":
        return [(8, lambda: calls.pointer(w, type, site))]
    if type.kind not in ("tuple", "array"):
        return [(8, lambda: data.constructed(w, type, site))]
    return [(8, lambda: aggregate(w, type, site))]


def taken(w: Writer, type: Type, site: Site) -> Value:
    place = w.place_of(type)
    if type.kind == "&mut" and site.coerces:
        return Value(place.text, w.model.borrow(place.part(THROUGH_MUTABLE, type.parts[0]), True))
    return taken_from(w, place)


def taken_from(w: Writer, place: Place) -> Value:
    return Value(place.text, w.model.take(place))


def replaced(w: Writer, type: Type) -> Value:
    place = w.place_of(type)
    lent = w.model.borrow(place, True)
    if type in (INT, STRING) and w.chance(0.5):
        return Value(f"std::mem::take(&mut {place.text})")
    new = value(w, type)
    w.model.use(lent | new.holds)
    old = w.model.held_by(place.root) if type.can_borrow else new.holds
    store(w, place, new.holds)
    return Value(f"std::mem::replace(&mut {place.text}, {new.text})", old | new.holds)


def store(w: Writer, place: Place, holds: Holds) -> None:
    """Assign to a place, which may belong to a caller or lie outside a closure."""
    regions = sorted(held for held in w.model.held_by(place.root) if isinstance(held, str))
    if place.root.serial < w.context.first_local:
        calls.leave_closure(w, holds, "E0597", "E0521")
    elif regions:
        w.require(holds, regions[0], "E0597")
    w.model.assign(place, holds)


def integer(w: Writer) -> Value:
    return Value(str(w.dice.randrange(1, 50)))


def length(w: Writer) -> Value:
    place = w.place(lambda place: place.type in (STRING, STR))
    w.model.borrow(place)
    return Value(f"{place.receiver}.len() as i32", is_loose=True)


def arithmetic(w: Writer) -> Value:
    left, right = value(w, INT), value(w, INT)
    return Value(f"({left.operand} {w.pick('++*')} {right.operand}) % 97", is_loose=True)


def condition(w: Writer) -> str:
    def comparison() -> str:
        return f"{value(w, INT).operand} {w.pick(('% 2 == 0', '% 3 != 0', '> 9', '< 25'))}"

    def equality() -> str:
        left = w.place(lambda place: place.type in (STRING, STR))
        lent = w.model.borrow(left)
        right = value(w, left.type)
        w.model.use(lent)
        return f"{left.text} {w.pick(('==', '!='))} {right.operand}"

    def short_circuit() -> str:
        left = comparison()
        skipped = w.model.state.copy()
        right = comparison()
        w.model.state = w.model.state.join(skipped)
        return f"{left} {w.pick(('&&', '||'))} {right}"

    with w.full_expression(), w.within(w.deeper()):
        return w.one_of((6, comparison), (1, equality), (1, short_circuit))


def word(w: Writer) -> Value:
    return Value(f'"{w.pick(WORDS)}"')


def new_string(w: Writer) -> Value:
    return Value(f"String::from({word(w).text})")


def copied_string(w: Writer) -> Value:
    place = w.place(lambda place: place.type in (STRING, STR, INT))
    w.model.borrow(place)
    if place.type != STRING:
        return Value(f"{place.receiver}.to_string()")
    # Through two references, `clone` would copy the inner reference; through a box, the box.
    is_hidden = place.text.startswith("**") or place.path[-1:] == (THROUGH_BOX,)
    receiver = f"({place.text})" if is_hidden else place.receiver
    return Value(f"{receiver}.clone()")


def joined_string(w: Writer) -> Value:
    if w.chance(0.5):
        return Value(f"{value(w, STRING).operand} + {word(w).text}", is_loose=True)
    parts = listed([value(w, STR), value(w, INT)])
    w.model.use(parts.holds)
    return Value(f'format!("{{:.4}}{{}}", {parts.text})')


def viewed_string(w: Writer, site: Site) -> Value:
    place = w.place_of(STRING)
    holds = w.model.borrow(place)
    if site.coerces and w.chance(0.5):
        # `&r` for `&**r` is the same loan only if no `&mut` is on the way.
        short = THROUGH_MUTABLE not in place.path and w.chance(0.5)
        return Value(f"&{place.receiver if short else place.text}", holds)
    return Value(f"{place.receiver}.{w.pick(('as_str', 'trim'))}()", holds)


def viewed_temporary(w: Writer) -> Value:
    string = w.pick((new_string, copied_string))(w)
    holds = w.model.borrow(w.temporary(STRING, string.holds, extended=False))
    return Value(f"{string.text}.{w.pick(('as_str', 'trim'))}()", holds)


def borrowed(w: Writer, place: Place, mutable: bool, site: Site = INFERRED) -> Value:
    holds = w.model.borrow(place, mutable)
    ends_in_mutable = place.path[-1:] == (THROUGH_MUTABLE,)
    if site.coerces and ends_in_mutable and w.chance(0.5):
        return Value(place.text.removeprefix("*"), holds)
    return Value(f"&{'mut ' * mutable}{place.text}", holds)


def borrowed_temporary(w: Writer, type: Type, site: Site) -> Value:
    referent, mutable = type.parts[0], type.kind == "&mut"
    made = w.one_of(*own_forms(w, referent, Site(extends=site.extends), nesting(w)))
    text = f"&{'mut ' * mutable}{made.operand}"
    if made.text.isdigit() and not mutable:
        return Value(text)  # a constant is promoted, and lasts for ever
    return Value(text, w.model.borrow(w.temporary(referent, made.holds, site.extends), mutable))


def unsized(w: Writer, type: Type, site: Site) -> Value:
    """A reference to a slice, made from one to an array."""
    array = reference(Type("array", type.parts[0].parts), type.kind == "&mut")
    made = value(w, array, Site(extends=site.extends))
    if site.coerces and not made.is_loose:
        return made
    return Value(f"{made.operand} as {type.spell()}", made.holds, is_loose=True)


def aggregate(w: Writer, type: Type, site: Site) -> Value:
    if not type.parts:
        raise DeadEnd
    if type.kind == "array" and type.is_copy and w.chance(0.25):
        element = value(w, type.parts[0])
        return Value(f"[{element.text}; {len(type.parts)}]", element.holds)
    parts = listed([value(w, part, site) for part in type.parts], w.chance(0.1))
    w.model.use(parts.holds)
    return Value(f"[{parts.text}]" if type.kind == "array" else f"({parts.text})", parts.holds)
