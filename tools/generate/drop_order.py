"""Destructors on parameters, on what closures capture, and on the bindings of arms and guards.

The values print when they are dropped, so a wrong order shows in the output.
"""

from __future__ import annotations

from functools import partial

from . import calls, control, data, expressions, matching, patterns, statements
from .places import Place, Variable
from .rust_types import NOISY, UNIT
from .writer import Writer, braces


def statement_forms(w: Writer, room: float) -> data.Forms:
    return [
        (20 * room, lambda: capture_parts(w)),
        (10 * room, lambda: matching.match(
            w, partial(matching.arm_body, w), matching.noisy_temporary(w)
        )),
        (8 * room, lambda: statements.call_new_closure(w, [NOISY, *w.noisy_types])),
        (12 * room, lambda: call_with_new_values(w)),
    ]


def call_with_new_values(w: Writer) -> str:
    function = w.pick([
        each for each in w.functions if any(type in w.noisy_types for type, _ in each.parameters)
    ])
    return statements.keep(w, function.result.type, calls.call_function(w, function))


def capture_parts(w: Writer) -> str:
    """A closure that uses parts of new variables in any order, and is called, dropped or kept."""
    outer = len(w.scope)
    lines = [statements.let_fresh(w, w.pick(w.noisy_types)) for _ in range(w.pick((1, 1, 2)))]
    variables = w.scope[outer:]
    parts = [part for variable in variables for part in separate_parts(w, variable.whole)]
    w.dice.shuffle(parts)
    del parts[w.pick((1, 2, 2, 3, 4)):]

    def uses() -> str:
        return "\n".join(filter(None, [control.optional(w, partial(use, w, p)) for p in parts]))

    value, type = calls.closure(w, (UNIT,), opening=uses, must_move=w.chance(0.5))
    lines.append(statements.let(w, type, value))
    closure = w.scope[-1]
    if w.chance(0.4):  # what the closure left behind can still be used
        rest = w.pick(separate_parts(w, w.pick(variables).whole))
        lines.append(control.optional(w, lambda: use(w, rest)))
    lines.append(control.optional(w, lambda: finish(w, closure)))
    return "\n".join(filter(None, lines))


def separate_parts(w: Writer, place: Place) -> list[Place]:
    """Places that do not overlap. An enum is there once for each field, which has no name."""
    type = place.type
    if type.variants:
        return [place] * len(type.variants[-1].parts)
    if type == NOISY or type.kind not in ("tuple", "struct") or place.path and w.chance(0.3):
        return [place]
    members = [place.member(type, index) for index in range(len(type.parts))]
    return [part for member in members for part in separate_parts(w, member)]


def use(w: Writer, place: Place) -> str:
    if len(place.type.variants) == 1:
        return bind_one_field(w, place)

    def dropped() -> str:
        w.model.take(place)
        return f"drop({place.text});"

    return w.one_of(
        (3, lambda: statements.show(w, [place])),
        (2, lambda: statements.let(w, place.type, expressions.taken_from(w, place))),
        (1, dropped),
        (1, lambda: control.if_else(w, lambda: braces([dropped()]), None)),
        (1, lambda: statements.assign(w, place)),
        (1, lambda: f"let _ = {place.text};"),  # captures nothing
    )


def bind_one_field(w: Writer, place: Place) -> str:
    [variant] = place.type.variants
    fields = ["_"] * len(variant.parts)
    at = w.dice.randrange(len(fields))
    fields[at] = patterns.bound(w, place.member(variant, at), patterns.IRREFUTABLE)
    return f"let {variant.spell_with(fields)} = {place.text};"


def finish(w: Writer, closure: Variable) -> str:
    if w.chance(0.4):
        return statements.use(w, closure)
    if w.chance(0.3):
        return ""
    w.model.take(closure.whole)
    return f"drop({closure.name});"
