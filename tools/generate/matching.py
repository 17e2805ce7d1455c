"""`match`, `if let`, `while let`, `let else`, and `let` with a pattern."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from . import alternatives, control, data, expressions, patterns
from .ownership import State
from .places import Place
from .rust_types import NOISY, Type, reference
from .writer import DeadEnd, Value, Writer, braces, listed


def statement_forms(w: Writer, room: float) -> data.Forms:
    return [
        (12 * room, lambda: match(w, partial(arm_body, w))),
        (7 * room, lambda: if_let(w)),
        (room, lambda: while_let(w)),
        (4 * room, lambda: let_else(w)),
        (4, lambda: let_destructuring(w)),
    ]


def scrutinee(w: Writer, extends: bool = False) -> tuple[str, Place]:
    """What to match, and where it lies: in a variable, or in a temporary."""
    def suitable() -> Place:
        if w.chance(0.6):
            return w.place(lambda place: bool(place.type.variants))
        return w.place(lambda place: patterns.has_structure(place.type))

    def in_place() -> tuple[str, Place]:
        place = suitable()
        return place.text, place

    def held(type: Type, value: Value) -> tuple[str, Place]:
        if not patterns.has_structure(type):
            raise DeadEnd
        return value.operand, w.temporary(type, value.holds, extends)

    def borrowed() -> tuple[str, Place]:
        place, mutable = suitable(), w.chance(0.5)
        value = expressions.borrowed(w, place, mutable, expressions.INFERRED)
        return held(reference(place.type, mutable), value)

    def made() -> tuple[str, Place]:
        type = w.pick([each for each in w.owned_types + w.borrowing_types if each.origin])
        return held(type, data.constructed(w, type, expressions.INFERRED))

    def paired() -> tuple[str, Place]:
        first, second = suitable(), suitable()
        pair = listed([Value(each.text, w.model.take(each)) for each in (first, second)])
        return held(Type("tuple", (first.type, second.type)), Value(f"({pair.text})", pair.holds))

    with w.within(w.deeper()):
        return w.one_of(
            (5, in_place), (4, borrowed), (1, made), (1, paired),
            (6 * w.has_drop_order, lambda: noisy_temporary(w, extends)),
            (3, lambda: held(*data.any_call(w))),
        )


def noisy_temporary(w: Writer, extends: bool = False) -> tuple[str, Place]:
    """A scrutinee whose parts print when they are dropped, be it by a binding or with the rest."""
    type = w.pick([NOISY, Type("Option", (NOISY,)), *w.noisy_types])
    value = expressions.fresh(w, type)
    return value.operand, w.temporary(type, value.holds, extends)


def top_pattern(w: Writer, place: Place, mode: patterns.Mode) -> str:
    """The whole pattern of an arm or a condition, where alternatives need no parentheses."""
    if w.chance(0.3 if w.has_alternatives else 0.08):
        return alternatives.or_pattern(w, place, mode)
    return patterns.destructuring(w, place, mode)


def arm_body(w: Writer, outer: int) -> str:
    """A few statements, and then a use of the variables that follow the first `outer`."""
    lines = control.statements(w, w.pick((0, 1, 1, 2)))
    return braces(lines + control.farewell(w, w.scope[outer:], 0.85))


# `match`


def match(w: Writer, body: Callable[[int], str], matched: tuple[str, Place] | None = None) -> str:
    text, place = matched or scrutinee(w)
    before = w.model.state
    ends: list[State] = []

    def arm(pattern: Callable[[], str], guarded: bool) -> str:
        w.model.state, outer = before.copy(), len(w.scope)
        with w.block():
            head = pattern() + (f" if {guard(w, place)}" if guarded else "")
            written = f"{head} => {body(outer)},"
        ends.append(w.model.state)
        return written

    def arms(pattern: Callable[[], str], guarded: bool = False) -> str:
        return w.one_of((1, partial(arm, pattern, guarded)))

    some = partial(top_pattern, w, place, patterns.REFUTABLE)
    lines = [arms(some, w.chance(0.45)) for _ in range(w.pick((0, 1, 1, 2)))]
    lines += [arms(pattern) for pattern in closing_patterns(w, place, bool(lines))]
    for state in ends:
        w.model.state = w.model.state.join(state)
    return f"match {text} {braces(lines)}"


def closing_patterns(w: Writer, place: Place, follows_others: bool) -> list[Callable[[], str]]:
    """Patterns that together cover every value, unless there is a slip."""
    inner, mode = patterns.peeled(place, patterns.IRREFUTABLE)
    closing: list[Callable[[], str]] = [partial(patterns.pattern, w, place, patterns.IRREFUTABLE)]
    if w.chance(0.4 if w.has_alternatives else 0.05):
        closing = [partial(alternatives.or_pattern, w, inner, mode)]
    elif inner.type.variants and (not follows_others or w.chance(0.3)):
        variants = patterns.needed_variants(inner) if w.chance(0.7) else inner.type.variants
        closing = [partial(patterns.members, w, inner, each, mode) for each in variants]
        w.dice.shuffle(closing)
    if (follows_others or len(closing) > 1) and w.chance(0.15):
        w.fault("E0004")
        closing.pop()
    return closing


def guard(w: Writer, matched: Place) -> str:
    """A condition, which now and then meddles with the variable that is matched."""
    if w.has_drop_order and w.chance(0.7):
        return let_chain(w)
    if matched.root.name and w.slips and w.chance(0.3):
        with w.within(replace(w.context, focus=matched.root)), w.block():
            return f"({braces([*control.statements(w, 1), expressions.condition(w)])})"
    return expressions.condition(w)


def let_chain(w: Writer) -> str:
    """Conditions that bind values with destructors. A later one may fail, and so drop them."""
    def link() -> str:
        text, place = noisy_temporary(w)
        write = w.pick((top_pattern, patterns.bound))
        return f"let {write(w, place, patterns.REFUTABLE)} = {text}"

    links = [w.one_of((1, link)) for _ in range(w.pick((1, 2, 2, 3)))]
    if w.chance(0.4):
        links.append(f"({expressions.condition(w)})")
    return " && ".join(links)


def match_value(w: Writer, type: Type, site: expressions.Site) -> Value:
    values: list[Value] = []

    def result(_: int) -> str:
        with w.full_expression():
            values.append(expressions.value(w, type, site))
        return values[-1].text

    text = match(w, result)
    holds = listed(values).holds
    w.model.use(holds)
    return Value(text, holds, is_loose=True)


# The forms with one pattern


def if_let(w: Writer) -> str:
    with w.full_expression():
        text, place = scrutinee(w)
        before, outer = w.model.state.copy(), len(w.scope)
        with w.block():
            head = f"if let {top_pattern(w, place, patterns.REFUTABLE)} = {text}"
            if w.has_drop_order and w.chance(0.3):
                head += f" && {let_chain(w)}"
            written = f"{head} {arm_body(w, outer)}"
    matched, w.model.state = w.model.state, before
    if w.chance(0.5):
        written += f" else {control.body(w)}"
    w.model.state = w.model.state.join(matched)
    return written


def while_let(w: Writer) -> str:
    """The body may fill the option again, so the rounds are counted."""
    place = w.place(lambda place: place.type.kind == "Option")
    w.model.borrow(place, True)
    counter, item = w.name("i"), w.name("x")
    head = Value(f"while let Some({item}) = {data.receiver(place)}.take()")
    lines = [f"{counter} += 1;", f"if {counter} > 2 {braces(['break;'])}"]
    taken = Value(item, w.model.held_by(place.root))
    loop = control.rounds_of(w, head, lines, taken, place.type.parts[0])
    return f"let mut {counter} = 0;\n{loop}"


def let_else(w: Writer) -> str:
    text, place = scrutinee(w, extends=True)
    before = w.model.state.copy()
    otherwise = control.body(w, partial(leave, w))
    w.model.state = before
    return f"let {patterns.destructuring(w, place, patterns.REFUTABLE)} = {text} else {otherwise};"


def leave(w: Writer) -> str:
    if w.context.loops:
        return control.leave_loop(w)
    # Only seldom out of `main`, since the rest of it would not run.
    if w.context.function.name == "main" and not w.context.result and w.chance(0.3):
        return "return;"
    return control.leave_function(w)


def let_destructuring(w: Writer) -> str:
    text, place = scrutinee(w, extends=True)
    return f"let {patterns.destructuring(w, place, patterns.IRREFUTABLE)} = {text};"
