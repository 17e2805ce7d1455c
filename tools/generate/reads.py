"""Patterns that cannot fail, on values that are moved, borrowed or uninitialised.

`Some(_) | None` matches every option, but still reads it. `(_, _)` reads nothing. So whether such a
program is valid depends on just which places the pattern tests.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from . import alternatives, calls, control, data, matching, patterns, statements
from .places import Place, Variable
from .rust_types import UNIT
from .writer import Writer, binding, braces


def statement_forms(w: Writer, room: float) -> data.Forms:
    return [
        (25 * room, lambda: read_after_trouble(w)),
        (8 * room, lambda: trouble_after_capture(w)),
        (5 * room, lambda: statements.call_new_closure(w, w.tested_types)),
    ]


def read_after_trouble(w: Writer) -> str:
    """Move or lend a new variable, or give it no value. Match it, and then use any borrower."""
    type, outer = w.pick(w.tested_types), len(w.scope)
    if w.chance(0.15):
        lines = [f"let {binding(w.declare(type, None))}: {type.spell()};"]
    else:
        lines = [statements.let_fresh(w, type), trouble(w, w.scope[outer])]
    variable, *others = w.scope[outer:]
    with w.within(replace(w.context, invites_faults=w.chance(0.6))):
        lines.append(w.one_of(
            (3, lambda: read(w, variable.whole)),
            (1, lambda: reading_closure(w, variable)),
        ))
        lines += [control.optional(w, partial(statements.use, w, each)) for each in others]
    return "\n".join(filter(None, lines))


def trouble_after_capture(w: Writer) -> str:
    """What a closure's pattern reads, the closure borrows until its last call."""
    declaration = statements.let_fresh(w, w.pick(w.tested_types))
    variable = w.scope[-1]
    lines = [declaration, reading_closure(w, variable)]
    closure = w.scope[-1]
    with w.within(replace(w.context, invites_faults=w.chance(0.6))):
        lines += [trouble(w, variable), control.optional(w, lambda: statements.use(w, closure))]
    return "\n".join(filter(None, lines))


def trouble(w: Writer, variable: Variable) -> str:
    """Move, lend or change a variable or a part of it, or leave it alone."""
    with w.within(replace(w.context, focus=variable)):
        return control.optional(w, lambda: w.one_of(
            (3, lambda: statements.drop(w)),
            (3, lambda: statements.let_borrow(w)),
            (3, lambda: let_certain(w, variable.whole)),
            (1, lambda: statements.assign_any(w)),
        ))


def reading_closure(w: Writer, variable: Variable) -> str:
    value, type = calls.closure(w, (UNIT,), opening=lambda: read(w, variable.whole))
    return statements.let(w, type, value)


def read(w: Writer, place: Place) -> str:
    def covering() -> str:
        return alternatives.or_pattern(w, place, patterns.IRREFUTABLE, binds=False)

    return w.one_of(
        (3, lambda: f"let ({covering()}) = {place.text};"),
        (3, lambda: let_certain(w, place)),
        (2, lambda: f"match {place.text} {braces([f'{covering()} => {{}}'])}"),
        (1, lambda: f"if let {covering()} = {place.text} {{}}"),
        (2, lambda: matching.match(w, partial(matching.arm_body, w), (place.text, place))),
    )


def let_certain(w: Writer, place: Place) -> str:
    return f"let {patterns.destructuring(w, place, patterns.IRREFUTABLE)} = {place.text};"
