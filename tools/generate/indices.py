"""Places with several indices that have side effects, such as `a[i][{ i ^= 1; a = b; 0 }]`.

An index may change the base, or the variable that an earlier index read. Every array, slice and
vector here has at least two elements and every index is 0 or 1, so none of this can panic.
"""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

from . import control, expressions, statements
from .ownership import NOTHING, Access
from .places import ANY_ELEMENT, IN_VECTOR, Place, Variable
from .rust_types import INT, NOISY, STRING, Type, reference
from .writer import Writer, braces


class Grid(NamedTuple):
    """The variables that the indices work with."""

    base: Variable
    spare: Variable  # of the same type, to assign to the base
    cursor: str  # holds 0 or 1. The model does not know it, so nothing else changes it


def statement(w: Writer) -> str:
    element = w.pick((INT, INT, INT, STRING, NOISY if w.has_drop_order else INT))
    type = element
    for _ in range(w.pick((2, 2, 2, 3)) if element == INT else 2):
        type = sequence_of(w, type)
    lines = [statements.let_fresh(w, type) for _ in range(2)]
    grid = Grid(w.scope[-1], w.scope[-2], w.name("i"))
    lines.append(f"let mut {grid.cursor}: usize = {w.pick('01')};")
    place = next(each for each in grid.base.places if each.type == element and "#" in each.text)
    lines.append(access(w, grid, place))
    if w.chance(0.5):
        lines.append(control.optional(w, lambda: access(w, grid, place)))
    lines.append(control.optional(w, lambda: statements.use(w, grid.base)))
    return "\n".join(filter(None, lines))


def sequence_of(w: Writer, element: Type) -> Type:
    array, slice = Type("array", (element,) * 2), Type("slice", (element,) * 2)
    options = [
        array, array, array, Type("tuple", (array, INT)),
        reference(array, w.chance(0.6)), reference(slice), reference(slice, True),
    ]
    # A temporary that is borrowed in the arguments of a call would not outlive the `let`.
    if w.has_data and not element.references:
        options += [Type("Box", (array,)), Type("Vec", (element,))] * 3
    return w.pick(options)


# What is done with the element


def access(w: Writer, grid: Grid, place: Place) -> str:
    def read() -> str:
        return statements.let(w, INT, expressions.taken_from(w, located(w, grid, place, False)))

    def lend(mutable: bool) -> str:
        lent = expressions.borrowed(w, located(w, grid, place, mutable), mutable)
        declaration = statements.let(w, reference(place.type, mutable), lent)
        return f"{declaration}\n{statements.use(w, w.scope[-1])}"

    def assign(operator: str) -> str:
        value = expressions.fresh(w, place.type).text
        if w.chance(0.4):
            value = with_effect(w, grid, value)  # it runs before the indices do
        target = located(w, grid, place, True)
        w.model.assign(target, NOTHING)
        return f"{target.text} {operator} {value};"

    def append() -> str:
        target = located(w, grid, place, True)
        w.model.borrow(target, True)
        return f"{target.text} += {with_effect(w, grid, expressions.word(w).text)};"

    is_integer, writes = place.type == INT, place.is_mutable
    return w.one_of(
        (2, lambda: statements.show(w, [located(w, grid, place, False)])),
        (2 * is_integer, read),
        (1, lambda: lend(False)),
        (2 * writes, lambda: lend(True)),
        (3 * writes, lambda: assign("=")),
        (3 * writes * is_integer, lambda: assign(w.pick(("+=", "^=")))),
        (writes * (place.type == STRING), append),
    )


# Indices


def located(w: Writer, grid: Grid, place: Place, mutable: bool) -> Place:
    """The place with its indices written, from left to right."""
    text, lent, is_in_slice = place.text, NOTHING, False
    steps = [at for at, step in enumerate(place.path) if step in (ANY_ELEMENT, IN_VECTOR)]
    for at in steps:
        # An array or a vector is a place of its own. A slice is not, having no size.
        sequence = next((each for each in grid.base.places if each.path == place.path[:at]), None)
        if sequence and place.path[at] == IN_VECTOR:
            lent = w.model.borrow(sequence, mutable)
        start = len(w.model.history)
        written = index(w, grid, 0.75 if at == steps[-1] else 0.35)
        text = re.sub(r"#\d", lambda _: written, text, count=1)
        w.model.use(lent)
        # A slice's length is checked at once, so later indices must leave the slice in its place.
        if is_in_slice and (grid.base.whole, Access.WRITE) in w.model.history[start:]:
            w.fault("E0510")
        is_in_slice |= sequence is None
    return place._replace(text=text)


def index(w: Writer, grid: Grid, chance_of_effect: float) -> str:
    plain = w.pick(("0", "1", grid.cursor, grid.cursor, grid.cursor))
    return with_effect(w, grid, plain) if w.chance(chance_of_effect) else plain


def with_effect(w: Writer, grid: Grid, result: str) -> str:
    def replace_base() -> str:
        value = expressions.taken_from(w, grid.spare.whole)
        w.model.assign(grid.base.whole, value.holds)
        return f"{grid.base.name} = {value.text};"

    with w.within(replace(w.context, focus=grid.base)), w.block(), w.full_expression():
        effect = w.one_of(
            (4, lambda: f"{grid.cursor} ^= 1;"),
            (1, lambda: f'println!("index {{{grid.cursor}}}");'),
            (5, replace_base),
            (2, lambda: statements.assign_any(w)),
            (1, lambda: statements.swap(w)),
            (2, lambda: control.statement(w)),
        )
    return braces([effect, result])
