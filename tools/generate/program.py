"""Functions, and the whole program: a few helpers with random signatures, then `main`."""

from typing import NamedTuple

from . import constants, control, declarations, expressions, patterns, statements
from .ownership import NOTHING, Loan, State
from .places import Variable
from .rust_types import (
    INT, NOISY, SHAPES, STATIC, STR, STRING, TRAITS, UNIT, Parameter, Signature, Type, arrow,
    reference,
)
from .writer import Context, DeadEnd, Value, Writer, binding, braces


class Series(NamedTuple):
    seed: int
    has_data: bool = False  # structs, enums, `match`, Option, Result, Box and Vec

    @property
    def name(self) -> str:
        return f"{self.seed}{'-data' * self.has_data}"


def generate(series: Series, number: int) -> str:
    """The program that has this number in the series."""
    w = Writer(f"{series.name}/{number}", series.has_data)
    types = declarations.declare_types(w) if series.has_data else []
    wanted = w.pick((1, 2, 2, 3))
    functions: list[str] = []
    while len(functions) < wanted:
        if text := w.attempt(lambda: helper(w, signature(w))):
            functions.append(text)
    return indent("\n\n".join([constants.crate_attribute(w), *types, *functions, main(w)]))


def indent(text: str) -> str:
    """Indent each line by the brackets that earlier lines left open."""
    lines = []
    opened: list[int] = []  # for each open bracket, the level of its line
    for line in text.split("\n"):
        line = line.strip()
        level = opened[-1] + (not line.startswith((")", "]", "}"))) if opened else 0
        lines.append("    " * level + line if line else "")
        for character in line:
            if character in "([{":
                opened.append(level)
            elif character in ")]}" and opened:
                opened.pop()
    return "\n".join(lines).strip() + "\n"


# Signatures


def signature(w: Writer) -> Signature:
    name = w.name("g")
    if w.has_function_values and w.chance(0.4):
        *plain, last = map(Parameter, w.pick(SHAPES))
        return Signature(name, tuple(plain), last)
    lifetimes = w.pick((("",), ("",), ("'a", "'a", ""), ("'a", "'b"), ("'a", "'b", "", STATIC)))
    parameters = tuple(parameter(w, lifetimes) for _ in range(w.pick((1, 2, 2, 3))))
    named = sorted({lifetime for _, lifetime in parameters if lifetime})
    type = result_type(w, parameters)
    lifetime = w.pick(named) if type.references and named and w.chance(0.9) else ""
    if type in (STR, reference(INT)) and w.chance(0.1):
        lifetime = STATIC
    bounds = w.pick(((), (("'b", "'a"),), (("'a", "'b"),))) if named[:2] == ["'a", "'b"] else ()
    made = Signature(name, parameters, Parameter(type, lifetime), bounds)
    if type.references and not made.result_region():
        w.fault("E0106")
    return made


def parameter(w: Writer, lifetimes: tuple[str, ...]) -> Parameter:
    if w.has_drop_order and w.chance(0.55):
        return Parameter(w.pick([NOISY, *w.noisy_types]))
    if w.has_alternatives and w.chance(0.3):
        return Parameter(w.pick(w.tested_types))
    if w.has_closures and w.chance(0.25):
        return Parameter(Type(w.pick(TRAITS), w.pick(SHAPES), "parameter"))
    if w.has_function_values and w.chance(0.2):
        shapes = [type.parts for function in w.functions if (type := function.as_value())]
        return Parameter(Type("fn", w.pick(shapes or SHAPES)))
    type = w.reference_type() if w.chance(0.4) else w.data_type()
    lifetime = w.pick(lifetimes) if type.references else ""
    if lifetime == STATIC:
        type = w.pick((STR, reference(INT)))  # only these have values that last so long
    return Parameter(type, lifetime)


def result_type(w: Writer, parameters: tuple[Parameter, ...]) -> Type:
    if w.has_closures and w.chance(0.2):
        return Type(w.pick(TRAITS), w.pick(SHAPES), "opaque")
    lent = [
        place
        for type, _ in parameters
        for place in Variable("", type, False, 0).places
        if place.is_indirect and not place.type.references
    ]
    if not lent or w.chance(0.3):
        return w.pick((UNIT, UNIT, INT, STRING, STR, w.pick(w.owned_types)))

    def borrowed_part() -> Type:
        place = w.pick(lent)
        if place.type == STRING and w.chance(0.3):
            return STR
        return reference(place.type, place.is_mutable and w.chance(0.6))

    return Type("tuple", (borrowed_part(), borrowed_part())) if w.chance(0.15) else borrowed_part()


# Bodies


def begin(w: Writer, context: Context) -> None:
    w.context, w.scope = context, ()
    w.model.state, w.model.history = State(), ()


def helper(w: Writer, function: Signature) -> str:
    type, lifetime = function.result
    # Two closures never have the same type, so an `impl` result is given in one place only.
    begin(w, Context(function, None if type.kind in TRAITS else lambda: result(w), depth=1))
    parameters = []
    for index, (taken, written) in enumerate(function.parameters):
        holds = frozenset({function.region(index)}) if taken.references else NOTHING
        if w.has_data and not taken.is_callable and w.chance(0.15 if holds else 0.55):
            pattern = patterns.parameter(w, taken, holds)
        else:
            pattern = binding(w.declare(taken, holds))
        parameters.append(f"{pattern}: {taken.spell(written)}")
    given = w.scope
    lines = control.statements(w, w.pick((0, 1, 2, 3)))
    lines += control.farewell(w, w.scope[len(given):], 0.6) + control.farewell(w, given, 0.7)
    lines.append(result(w).text)
    w.functions.append(function)
    head = f"fn {function.name}{function.spell_generics()}({', '.join(parameters)})"
    return f"{head}{arrow(type, lifetime)} {braces(lines)}"


def result(w: Writer) -> Value:
    function = w.context.function
    type = function.result.type
    if type == UNIT:
        return Value("")

    def checked() -> Value:
        value = expressions.value(w, type, expressions.EXPECTED)
        if type.kind in TRAITS:
            if value.text.startswith("&"):
                raise DeadEnd  # a borrowed callable can fail on its type, before any loan is seen
            loans = frozenset(held for held in value.holds if isinstance(held, Loan))
            w.require(loans, STATIC, "E0515")
        elif function.result_region():
            w.require(value.holds, function.result_region(), "E0515")
        return value

    return w.one_of((1, checked))


def main(w: Writer) -> str:
    begin(w, Context(Signature("main", (), Parameter(UNIT))))
    types = [type for type in w.owned_types if w.chance(0.7)]
    lines = [control.optional(w, lambda: statements.let_value(w, type)) for type in types]
    lines += control.statements(w, w.dice.randrange(6, 12))
    return f"fn main() {braces(lines + control.farewell(w, w.scope, 0.9))}"
