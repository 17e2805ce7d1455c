"""Random Scala40 programs, thick with parameter modes, nested functions, pointers and arrays.

Each is valid, and ends: loops count their rounds, and every call burns some of a global `fuel`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from dice import CHARS, COMPARISONS, STRINGS, Dice, braces

NUMBERS = ("Bool", "Char", "Int", "Float")  # each converts to those after it


@dataclass(frozen=True)
class Type:
    kind: str  # a type's name, "*" or "Array"
    parts: tuple["Type", ...] = ()  # what it points to, or each element

    def __str__(self) -> str:
        if self.kind == "Array":
            return f"Array[{self.parts[0]}]({len(self.parts)})"
        return f"*{self.parts[0]}" if self.parts else self.kind

    @property
    def has_pointer(self) -> bool:
        return self.kind == "*" or any(part.has_pointer for part in self.parts)

    def contains(self, other: "Type") -> bool:
        return self == other or any(part.contains(other) for part in self.parts[:1])

    def converts_to(self, other: "Type") -> bool:
        if self.kind in NUMBERS and other.kind in NUMBERS:
            return NUMBERS.index(self.kind) <= NUMBERS.index(other.kind)
        if self.kind == other.kind == "Array" and len(self.parts) == len(other.parts):
            return self.parts[0].converts_to(other.parts[0])
        return self == other


BOOL, CHAR, INT, FLOAT, STRING = map(Type, (*NUMBERS, "String"))
LITERALS = {
    BOOL: ("True", "False"),
    CHAR: CHARS,
    FLOAT: ("0.5", "1.", ".25", "3.75", "1000000.125"),
    STRING: STRINGS,
}


class Variable(NamedTuple):
    name: str
    type: Type
    mode: str = "val"


class Function(NamedTuple):
    name: str
    clauses: list[list[Variable]]
    result: Type | None


@dataclass(frozen=True)
class Scope:
    variables: tuple[Variable, ...] = ()
    counters: tuple[str, ...] = ()  # of loops; they are only read
    functions: tuple[Function, ...] = ()
    result: Type | None = None
    may_return: bool = False
    may_break: bool = False
    depth: int = 0


class Writer(Dice):
    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.scope = Scope()
        # MIPS has no floats, so most programs do without.
        self.types = [BOOL, CHAR, INT, STRING] + [FLOAT] * self.chance(0.3)
        for _ in range(4):
            part = self.pick([INT, *self.types])
            self.types.append(Type("*", (part,)) if self.chance(0.4)
                              else Type("Array", (part,) * self.between(1, 3)))
        self.globals: tuple[Variable, ...] = ()

    def some_type(self) -> Type:
        return INT if self.chance(0.3) else self.pick(self.types)

    @contextmanager
    def within(self, scope: Scope) -> Iterator[None]:
        outer, self.scope = self.scope, replace(scope, depth=scope.depth + 1)
        yield
        self.scope = outer

    # Expressions. `size` bounds their nesting.

    def place(self, type: Type, size: int, among: tuple[Variable, ...] = ()) -> str | None:
        roots = [each for each in among or self.scope.variables if each.type.contains(type)]
        if not roots:
            return None
        text, reached, _ = self.pick(roots[-3:] if self.chance(0.5) else roots)
        while reached != type:
            if reached.kind == "*":
                text = f"(*{text})"
            else:
                text += f"[{self.index(self.value(INT, size - 1), len(reached.parts))}]"
            reached = reached.parts[0]
        return text

    def literal(self, type: Type, size: int) -> str:
        if type.kind == "Array":
            return f"Array({', '.join(self.value(part, size - 1) for part in type.parts)})"
        if type.kind == "*":
            place = self.place(type.parts[0], size)
            return "Null" if self.dares() else f"&{place}"
        if type == INT:
            return self.integer()
        return self.pick(LITERALS[type])

    def call(self, functions: list[Function], size: int) -> str | None:
        if not functions:
            return None
        function = self.pick(functions[-2:] if self.chance(0.5) else functions)
        lists = [
            [self.value(each.type, size - 1) if each.mode == "val"
             else str(self.place(each.type, size - 1)) for each in clause]
            for clause in function.clauses
        ]
        return function.name + "".join(f"({', '.join(arguments)})" for arguments in lists)

    def operation(self, type: Type, size: int) -> str | None:
        def operand(of: Type = type) -> str:
            return self.value(of, size - 1)

        def comparison(of: Type) -> str:
            operator = self.pick(("==", "!=") if of.has_pointer else COMPARISONS)
            return f"({operand(of)} {operator} {operand(of)})"

        if type == BOOL:
            return self.one_of(
                (4, lambda: comparison(self.some_type())),
                (2, lambda: f"({operand()} {self.pick(('&&', '||'))} {operand()})"),
                (1, lambda: f"(!{operand()})"))
        if type == INT:
            return self.one_of(
                (8, lambda: self.arithmetic(operand(), operand())),
                (1, lambda: f"(({operand()} % 6) ^ {self.between(0, 4)})"),
                (1, lambda: f"(-{operand()})"))
        if type == FLOAT:
            return self.one_of(
                (3, lambda: f"(1.0 * {operand()} {self.pick('+-*')} {operand()})"),
                (1, lambda: f"({operand()} {self.pick('/%')} ({operand()} ^ 2.0 + 0.5))"))
        return None

    def value(self, type: Type, size: int = 3) -> str:
        """Of that type, or of one that converts to it."""
        if self.chance(0.2):
            type = self.pick([each for each in self.types if each.converts_to(type)])
        counters = self.scope.counters if type == INT else ()
        functions = [each for each in self.scope.functions if each.result == type]
        nests = size > 0
        return self.one_of(
            (2, lambda: self.literal(type, size)),
            (3 * (size >= 0), lambda: self.place(type, size)),
            (1, lambda: self.pick(counters) if counters else None),
            (5 * nests, lambda: self.operation(type, size)),
            (2 * nests, lambda: self.call(functions, size)),
            (0.5 * nests, lambda: f"(if ({self.value(BOOL, size - 1)}) "
             f"{self.value(type, size - 1)} else {self.value(type, size - 1)})"))

    # Statements

    def show(self, text: str, type: Type) -> str:
        if type.kind == "*":
            return self.show(f"(*{text})", type.parts[0])
        if type.kind == "Array":
            return "\n".join(self.show(f"{text}[{i}]", part) for i, part in enumerate(type.parts))
        return f"write{INT if type in (BOOL, CHAR) else type}({text}); writeChar('\\n');"

    def assignment(self) -> str:
        if self.chance(0.25):
            operator = self.pick(("+=", "-=", "/=", "%="))
            return f"{self.place(INT, 2)} {operator} {self.value(INT, 2)} % 4 * 2 + 1;"
        type = self.some_type()
        return f"{self.place(type, 2)} = {self.lasting_value(type)};"

    def lasting_value(self, type: Type) -> str:
        """One that may outlive the call: what it points to is global."""
        if not type.has_pointer or self.dares():
            return self.value(type)
        if type.kind == "*":
            return f"&{self.place(type.parts[0], 1, self.globals)}"
        return f"Array({', '.join(map(self.lasting_value, type.parts))})"

    def variable(self, type: Type, size: int = 2) -> str:
        is_default = self.chance(0.2) and (not type.has_pointer or self.dares())
        value = "" if is_default else f" = {self.value(type, size)}"
        variable = Variable(self.name("v"), type)
        self.scope = replace(self.scope, variables=(*self.scope.variables, variable))
        return f"var {variable.name} : {type}{value};"

    def loop(self) -> str:
        counter, rounds = self.name("i"), self.between(0, 3)
        kind = self.pick(("for", "while", "do"))
        first = f"{self.value(INT, 1)} % 3"
        counters = (*self.scope.counters, counter)
        inner = replace(self.scope, counters=counters, may_break=kind != "for")
        if kind == "for":
            head = f"for ({counter} <- {first} until {rounds} by {self.between(1, 2)})"
            return f"{head} {self.block(inner)}"
        test = f"while ({counter} < {rounds})"
        body = self.block(inner, f"{counter} += 1;")
        start = f"var {counter} : Int = {first};\n"
        return start + (f"{test} {body}" if kind == "while" else f"do {body} {test};")

    def branch(self) -> str:
        text = f"if ({self.value(BOOL)}) {self.block(self.scope)}"
        return f"{text} else {self.block(self.scope)}" if self.chance(0.5) else text

    def leave(self) -> str:
        result = self.scope.result
        return f"return {self.lasting_value(result)};" if result else "return;"

    def statement(self) -> str:
        scope = self.scope
        nests = scope.depth < 3
        shown = self.pick(scope.variables[-6:])
        return self.one_of(
            (5, self.assignment),
            (2, lambda: self.variable(self.some_type())),
            (2, lambda: self.show(shown.name, shown.type)),
            (4, lambda: (call := self.call(list(scope.functions), 3)) and f"{call};"),
            (2 * nests, self.branch),
            (2 * nests, self.loop),
            (1.5 * nests, self.function),
            (0.5 * scope.may_return, lambda: f"if ({self.value(BOOL)}) {self.leave()}"),
            (2 * scope.may_break,
             lambda: f"if ({self.value(BOOL)}) {self.pick(('break', 'continue'))};"))

    def block(self, scope: Scope, *first: str) -> str:
        with self.within(scope):
            return braces([*first, *self.several(1, 3, self.statement)])

    # Functions

    def parameter(self) -> Variable:
        type = self.some_type()
        mode = self.pick(("val", "val", "ref", "res", "valres"))
        starts_null = mode == "res" and type.has_pointer and not self.dares()
        return Variable(self.name("p"), type, "valres" if starts_null else mode)

    def function(self) -> str:
        clauses = self.several(1, 2, lambda: self.several(0, 3, self.parameter))
        result = self.some_type() if self.chance(0.7) else None
        function = Function(self.name("f"), clauses, result)
        outer = self.scope = replace(self.scope, functions=(*self.scope.functions, function))
        variables = outer.variables + tuple(each for clause in clauses for each in clause)
        inner = replace(outer, variables=variables, result=result, may_return=True, may_break=False)
        with self.within(replace(inner, functions=())):
            body = ["fuel -= 1;", f"if (fuel < 0) {self.leave()}"]
        with self.within(inner):
            body += [*self.several(2, 5, self.statement), self.leave()]
        lists = [", ".join(f"{p.mode} {p.name} : {p.type}" for p in clause) for clause in clauses]
        head = function.name + "".join(f"({each})" for each in lists)
        return f"def {head}{f' : {result}' if result else ''} = {braces(body)}"

    def program(self) -> str:
        # A global of each type, so that there is always a place to pass or to point to.
        parts = ["var fuel : Int;", *(self.variable(type, 0) for type in self.types)]
        self.globals = self.scope.variables
        parts += self.several(2, 4, self.function)
        with self.within(self.scope):
            body = self.several(5, 9, lambda: f"fuel = 8;\n{self.statement()}")
            body += [self.show(each.name, each.type) for each in self.scope.variables]
        return "\n".join([*parts, f"def main() = {braces(body)}", ""])


def generate(seed: str) -> str:
    return Writer(seed).program()
