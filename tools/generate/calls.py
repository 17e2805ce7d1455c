"""Calls, functions as values, and closures.

A function can only call those written before it, and a closure those declared before it, so there
is no recursion.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from . import control, expressions, patterns
from .ownership import LIFETIME, NOTHING, Access, Holds, Loan
from .places import Place, overlap
from .rust_types import STATIC, TRAITS, UNIT, Signature, Type, arrow
from .writer import DeadEnd, Value, Writer, binding, braces, listed

Accesses = Sequence[tuple[Place, Access]]


# Calls


def call_for(w: Writer, type: Type) -> Value:
    """A call whose result has this type."""
    functions = [function for function in w.functions if function.result.type == type]
    if functions and w.chance(0.6):
        return call_function(w, w.pick(functions))
    callee = w.place(lambda place: place.type.is_callable and place.type.parts[-1] == type)
    return call_value(w, callee)


def arguments(w: Writer, types: Sequence[Type]) -> list[Value]:
    values = [expressions.value(w, type, expressions.EXPECTED) for type in types]
    w.model.use(listed(values).holds)
    return values


def call_function(w: Writer, function: Signature) -> Value:
    values = arguments(w, [type for type, _ in function.parameters])

    def flowing_into(region: str) -> Holds:
        return listed([
            value for index, value in enumerate(values)
            if function.outlives(function.region(index), region)
        ]).holds

    for (type, lifetime), value in zip(function.parameters, values):
        if lifetime == STATIC:
            w.require(value.holds, STATIC, "E0597", "E0521")
        elif lifetime and type.kind == "&mut" and type.references > 1:
            w.model.store_through(value.holds, flowing_into(lifetime) - value.holds)
    passed = listed(values, w.chance(0.15))
    text = f"{function.name}({passed.text})"
    if function.result.type.kind in TRAITS:
        return Value(text, passed.holds)  # an `impl` result may hold on to every argument
    if function.result.type.references:
        return Value(text, flowing_into(function.result_region()))
    return Value(text)


def call_value(w: Writer, callee: Place) -> Value:
    kind, (*parameters, result), _ = callee.type
    if kind in ("Fn", "FnMut"):
        lent = w.model.borrow(callee, kind == "FnMut")
    else:
        lent = w.model.take(callee)
    passed = listed(arguments(w, parameters))
    w.model.use(lent)
    holds = passed.holds | w.model.held_by(callee.root) if result.references else NOTHING
    return Value(f"{callee.text}({passed.text})", holds)


# Callable values


def function_name(w: Writer, type: Type) -> Value:
    wanted = Type("Fn", type.parts, "function")
    return Value(w.pick([each.name for each in w.functions if each.as_value() == wanted]))


def pointer(w: Writer, type: Type, site: expressions.Site) -> Value:
    """A value of a `fn(..)` type: a function, or a closure that captures nothing."""
    if w.has_closures and site.coerces and w.chance(0.4):
        with w.without_variables():
            made, _ = closure(w, type.parts, "Fn")
        return made
    name = function_name(w, type)
    return name if site.coerces else Value(f"{name.text} as {type.spell()}", is_loose=True)


def implementor(w: Writer, bound: Type) -> Value:
    """A value for an `impl Fn..`."""
    return w.one_of(
        (3 * w.has_closures, lambda: closure(w, bound.parts, bound.kind)[0]),
        (6, lambda: callable_variable(w, bound)),
        (2 * w.has_function_values, lambda: function_name(w, bound)),
    )


def callable_variable(w: Writer, bound: Type) -> Value:
    place = w.place(lambda place: place.type.is_callable and place.type.parts == bound.parts)
    is_closure = place.type.origin.endswith("closure")
    if is_closure and bound.parts[-1].references:
        raise DeadEnd  # written without a bound, its result is not tied to its parameter
    trait = "Fn" if place.type.kind == "fn" else place.type.kind
    if TRAITS.index(trait) > TRAITS.index(bound.kind):
        if not is_closure:
            raise DeadEnd
        w.fault("E0525")
    elif trait == "Fn" and w.chance(0.4):
        return Value(f"&{place.text}", w.model.borrow(place))
    elif trait == "FnMut" and w.chance(0.5):
        return Value(f"&mut {place.text}", w.model.borrow(place, True))
    return Value(place.text, w.model.take(place))


# Closures


def closure(
    w: Writer, shape: tuple[Type, ...], bound: str = "", opening: Callable[[], str] | None = None,
    must_move: bool = False,
) -> tuple[Value, Type]:
    """A closure and its type. `bound` is the trait that is expected of it, if any is, and
    `opening` writes its first statements.

    The body is written as if it ran on the spot. Then the model forgets that it did, and is told
    of the captures instead, which follow from what the body did to the variables outside.
    """
    before, history, first_local = w.model.state.copy(), w.model.history, w.serial + 1
    text = closure_text(w, shape, bound, opening)
    outside = [used for used in w.model.history[len(history):] if used[0].root.serial < first_local]
    w.model.state, w.model.history = before, history

    trait = trait_for(outside)
    if bound and TRAITS.index(trait) > TRAITS.index(bound):
        w.fault("E0507" if trait == "FnOnce" else "E0596")
    # What a closure owns, or changes, it cannot lend for longer than a call.
    lends = shape[-1].references > 0 and not bound
    moves = must_move or w.chance(0.05 if lends or opening else 0.3)
    holds, is_copy = capture(w, outside, moves)
    type = Type(trait, shape, "copy closure" if is_copy else "closure")
    return Value("move " * moves + text, holds, is_loose=True), type


def closure_text(
    w: Writer, shape: tuple[Type, ...], bound: str, opening: Callable[[], str] | None
) -> str:
    *parameter_types, result_type = shape
    first_local = w.serial + 1

    def result() -> Value:
        if result_type == UNIT:
            return Value("")
        given = expressions.value(w, result_type, expressions.Site(coerces=bool(bound)))
        if bound:
            w.require(given.holds, closure_region(w), "E0515")
        else:
            leave_closure(w, given.holds, "E0515", LIFETIME)
        return given

    with w.within(replace(w.context, result=result, first_local=first_local, loops=())), w.block():
        parameters, lines = closure_parameters(w, parameter_types, bound)
        if opening:
            with w.full_expression():
                lines.append(opening())
        lines += control.statements(w, w.pick((0, 0, 1, 2)) + (result_type == UNIT and not opening))
        with w.full_expression():
            tail = result().text
    if not lines and tail:
        return f"|{parameters}| {tail}"
    annotation = arrow(result_type) if not result_type.references and w.chance(0.3) else ""
    return f"|{parameters}|{annotation} {braces([*lines, tail])}"


def closure_parameters(w: Writer, types: list[Type], bound: str) -> tuple[str, list[str]]:
    """The text between the bars, and the lines that the body must begin with."""
    written, lines = [], []
    for type in types:
        holds = frozenset({closure_region(w)}) if type.references else NOTHING
        if w.has_data and w.chance(0.8 if patterns.has_structure(type) else 0.1):
            written.append(f"{patterns.parameter(w, type, holds)}: {type.spell()}")
            continue
        variable = w.declare(type, holds, w.chance(0.2))
        annotated = f"{binding(variable)}: {variable.type.spell()}"
        if bound and w.chance(0.75):
            written.append(binding(variable))
        elif not variable.type.references and w.chance(0.4):
            # Without a bound, only the body can tell the type, for there may be no call.
            written.append(w.name("x"))
            lines.append(f"let {annotated} = {written[-1]};")
        else:
            written.append(annotated)
    return ", ".join(written), lines


def closure_region(w: Writer) -> str:
    """The lifetime of the references that the innermost closure is called with."""
    return f"'_closure{w.context.first_local}"


def leave_closure(w: Writer, holds: Holds, local_code: str, parameter_code: str) -> None:
    """A value leaves the closure, so it must depend on nothing that ends with the call."""
    loans = [held for held in holds if isinstance(held, Loan)]
    inner = [loan for loan in loans if loan.place.root.serial >= w.context.first_local]
    if closure_region(w) in holds:
        w.fault(parameter_code)
    elif any(not loan.place.is_indirect for loan in inner):
        w.fault(local_code)
    elif any(loan.mutable for loan in loans):
        w.fault(LIFETIME)


def trait_for(outside: Accesses) -> str:
    strongest = max((access for _, access in outside), default=Access.COPY)
    if strongest == Access.MOVE:
        return "FnOnce"
    return "FnMut" if strongest >= Access.WRITE else "Fn"


def captured_places(outside: Accesses, moves: bool) -> Accesses:
    """The disjoint places to capture, each with the most that is done to it or to a part of it."""
    # An array is captured whole. `move` takes a reference, not what it points at.
    marks = ("[", "*") if moves else ("[",)
    wanted = [(place.cut_before(*marks), access) for place, access in outside]
    captured: list[tuple[Place, Access]] = []
    for place, access in sorted(wanted, key=lambda used: len(used[0].path)):
        for index, (outer, strongest) in enumerate(captured):
            if outer.root is place.root and overlap(outer.path, place.path):
                captured[index] = (outer, max(strongest, access))
                break
        else:
            captured.append((place, access))
    return captured


def capture(w: Writer, outside: Accesses, moves: bool) -> tuple[Holds, bool]:
    """Capture what the body used. Gives what the closure holds, and whether it can be copied."""
    holds, is_copy = NOTHING, True
    for place, access in captured_places(outside, moves):
        if moves or access == Access.MOVE:
            holds |= w.model.take(place)
            is_copy &= place.type.is_copy
        else:
            holds |= w.model.borrow(place, access >= Access.WRITE, by_closure=True)
            is_copy &= access < Access.WRITE
    return holds, is_copy
