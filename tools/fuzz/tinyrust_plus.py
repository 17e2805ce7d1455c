"""Random TinyRust+ programs, thick with inheritance, overriding, aliased objects and garbage.

Each is valid, and ends: loops count their rounds, and every call burns fuel from one `Tank`.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from dice import CHARS, COMPARISONS, STRINGS, Dice, braces

PRIMITIVES = {"I32": "out_i32", "Bool": "out_bool", "Char": "out_char", "Str": "out_string"}
LENGTH = 3  # no array is shorter

TANK = """class Tank {
  pub I32: fuel;
  fn burn() -> Bool { fuel = fuel - 1; return fuel >= 0; }
  fn clip(Str: s) -> Str { if (s.length() > 12) return s.substr(2, 7); return s; }
}"""


class Variable(NamedTuple):
    name: str
    type: str
    is_public: bool = True


class Method(NamedTuple):
    name: str
    parameters: list[Variable]
    result: str
    is_static: bool = False


@dataclass
class Class:
    name: str
    parent: "Class | None"
    attributes: list[Variable] = field(default_factory=list)
    methods: list[Method] = field(default_factory=list)  # without the inherited and overriding
    parameters: list[Variable] = field(default_factory=list)  # of `create`

    @property
    def lineage(self) -> list["Class"]:
        return [self, *(self.parent.lineage if self.parent else [])]


def is_array(type: str) -> bool:
    return type.startswith("Array ")


def formals(parameters: list[Variable]) -> str:
    return ", ".join(["Tank: tank", *(f"{each.type}: {each.name}" for each in parameters)])


class Writer(Dice):
    def __init__(self, seed: str) -> None:
        super().__init__(seed)
        self.classes: dict[str, Class] = {}
        for _ in range(self.between(2, 4)):
            name = self.name("C")
            self.classes[name] = Class(name, self.pick([None, *self.classes.values()]))
        arrays = ["Array I32", f"Array {self.pick(list(PRIMITIVES))}"]
        self.types = ["I32", "I32", *PRIMITIVES, *arrays, *self.classes, "Object"]
        for each in self.classes.values():
            self.plan(each)
        # Where the writer stands.
        self.owner: Class | None = None
        self.method = Method("main", [], "void", True)
        self.variables: list[Variable] = []
        self.counters: list[str] = []

    def variable(self, start: str) -> Variable:
        type = self.pick(self.types)
        # A descendant's `create` must be able to make the arrays, since its parent's does not run.
        return Variable(self.name(start), type, is_array(type) or self.chance(0.7))

    def plan(self, of: Class) -> None:
        of.attributes = self.several(1, 4, lambda: self.variable("a"))
        of.parameters = self.several(0, 2, lambda: Variable(self.name("p"), "I32"))
        of.methods = self.several(1, 3, lambda: Method(
            self.name("m"), self.several(0, self.pick((2, 6)), lambda: self.variable("p")),
            self.pick([*self.types, "void"]), self.chance(0.2)))

    def descendants(self, name: str) -> list[Class]:
        return [each for each in self.classes.values()
                if name in ("Object", *(ancestor.name for ancestor in each.lineage))]

    def fits(self, type: str, wanted: str) -> bool:
        return type == wanted or type in (each.name for each in self.descendants(wanted))

    def is_self(self, of: Class) -> bool:
        return not self.method.is_static and self.owner is not None and of in self.owner.lineage

    def visible_attributes(self, of: Class) -> list[Variable]:
        return [each for ancestor in of.lineage for each in ancestor.attributes
                if each.is_public or ancestor is self.owner]

    # Expressions. `size` bounds their nesting.

    def receiver(self, of: Class, size: int) -> str:
        """An object that is not nil, and a dot; or nothing, for `self`."""
        if self.is_self(of) and self.chance(0.6):
            return self.pick(("", "self."))
        if self.dares():
            return f"{self.place(of.name, size - 1) or self.literal(of.name, 0)}."
        return f"{of.name}.or_new_{of.name}(tank, {self.value(of.name, size - 1)})."

    def attribute(self, type: str, size: int) -> str | None:
        options = [(of, each) for of in self.classes.values()
                   for each in self.visible_attributes(of) if each.type == type]
        if not options:
            return None
        of, attribute = self.pick(options)
        return self.receiver(of, size) + attribute.name

    def element(self, type: str, size: int) -> str | None:
        array = self.place(f"Array {type}", size)
        return array and f"{array}[{self.index(self.value('I32', size - 1), LENGTH)}]"

    def place(self, type: str, size: int) -> str | None:
        roll = self.between(0, 4) if size > 0 else 0
        if roll == 4:
            return self.element(type, size)
        if roll >= 2:
            return self.attribute(type, size)
        names = [each.name for each in self.variables if each.type == type]
        return self.pick(names) if names else None

    def actuals(self, parameters: list[Variable], size: int) -> str:
        return ", ".join(["tank", *(self.value(each.type, size - 1) for each in parameters)])

    def new(self, of: Class, size: int) -> str:
        return f"new {of.name}({self.actuals(of.parameters, size)})"

    def literal(self, type: str, size: int) -> str:
        if type == "I32":
            return self.integer()
        if type in PRIMITIVES:
            return self.pick({"Bool": ("true", "false"), "Char": CHARS, "Str": STRINGS}[type])
        if is_array(type):
            return f"new {type.split()[1]}[{self.between(LENGTH, 6)}]"
        return self.new(self.pick(self.descendants(type)), size)

    def call(self, type: str | None, size: int) -> str | None:
        options = [(of, each) for of in self.classes.values() for each in of.methods
                   if type is None or self.fits(each.result, type)]
        if not options:
            return None
        of, method = self.pick(options)
        start = (f"{self.pick(self.descendants(of.name)).name}." if method.is_static
                 else self.receiver(of, size))
        return f"{start}{method.name}({self.actuals(method.parameters, size)})"

    def operation(self, type: str, size: int) -> str | None:
        def operand(of: str = type) -> str:
            return self.value(of, size - 1)

        def equality(of: str) -> str | None:
            operator = self.pick(("==", "!="))
            return None if of == "Object" else f"({operand(of)} {operator} {operand(of)})"

        if type == "Bool":
            return self.one_of(
                (2, lambda: f"({operand('I32')} {self.pick(COMPARISONS)} {operand('I32')})"),
                (3, lambda: equality(self.pick(self.types))),
                (2, lambda: f"({operand()} {self.pick(('&&', '||'))} {operand()})"),
                (1, lambda: f"(!{operand()})"))
        if type == "I32":
            return self.one_of(
                (6, lambda: self.arithmetic(operand(), operand())),
                (1, lambda: f"({operand(self.pick(('Str', 'Array I32')))}).length()"),
                (1, lambda: f"({self.pick('+-')}{operand()})"))
        if type == "Str":
            return f"tank.clip(({operand()}).concat({operand()}))"
        return operand(self.pick(self.types)) if type == "Object" else None

    def value(self, type: str, size: int = 3) -> str:
        """Of that type, or of one that fits it."""
        is_class = type in self.classes
        if is_class and self.chance(0.3):
            type = self.pick(self.descendants(type)).name
        counters = self.counters if type == "I32" else []
        nests = size > 0
        return self.one_of(
            (1.5, lambda: self.literal(type, size)),
            (6, lambda: self.place(type, size)),
            (1, lambda: self.pick(counters) if counters else None),
            (0.2 * is_class, lambda: "nil"),
            (2 * (is_class and self.is_self(self.classes[type])), lambda: "self"),
            (4 * nests, lambda: self.operation(type, size)),
            (2 * nests, lambda: self.call(type, size)))

    # Statements

    def show(self, text: str, type: str) -> str:
        if type in self.classes:
            return f"if ({text} != nil) {text}.show();"
        if type == "Object":
            return f"IO.out_bool({text} == nil);"
        return f"IO.{PRIMITIVES.get(type, 'out_array')}({text}); IO.out_char('\\n');"

    def assignment(self) -> str | None:
        """No call may stand in a target, so it is an `if` that keeps nil out."""
        own = [each for of in self.classes.values() if self.is_self(of)
               for each in self.visible_attributes(of)]
        if not own and not self.variables:
            return None
        target = self.pick(own + self.variables)
        name, type, _ = target
        if is_array(type) and self.chance(0.7):
            index = self.index(self.value("I32", 2), LENGTH)
            return f"{name}[{index}] = {self.value(type.split()[1])};"
        is_object = type in self.classes and target not in own  # an attribute might turn nil
        attributes = self.visible_attributes(self.classes[type]) if is_object else []
        if attributes and self.chance(0.6):
            attribute = self.pick(attributes)
            test = "" if self.dares() else f"if ({name} != nil) "
            return f"{test}{name}.{attribute.name} = {self.value(attribute.type)};"
        return f"{'self.' * (target in own and self.chance(0.5))}{name} = {self.value(type)};"

    def loop(self, depth: int) -> str:
        counter = f"i{depth}"
        self.counters.append(counter)
        body = [*self.statements(depth + 1), f"{counter} = {counter} + 1;"]
        self.counters.pop()
        return f"{counter} = 0;\nwhile ({counter} < {self.between(0, 4)}) {braces(body)}"

    def branch(self, depth: int) -> str:
        text = f"if ({self.value('Bool')}) {braces(self.statements(depth + 1))}"
        return f"{text} else {braces(self.statements(depth + 1))}" if self.chance(0.5) else text

    def leave(self, size: int) -> str:
        result = self.method.result
        return "return;" if result == "void" else f"return {self.value(result, size)};"

    def statement(self, depth: int) -> str:
        shown = self.pick(list(PRIMITIVES))
        return self.one_of(
            (8, self.assignment),
            (2, lambda: self.show(self.value(shown), shown)),
            (3, lambda: f"{self.call(None, 3)};"),
            (1.5 * (depth < 2), lambda: self.branch(depth)),
            (1.5 * (depth < 2), lambda: self.loop(depth)),
            (0.5 * bool(self.owner), lambda: f"if ({self.value('Bool')}) {self.leave(2)}"))

    def statements(self, depth: int) -> list[str]:
        return self.several(1, 3, lambda: self.statement(depth))

    # Methods and classes

    def enter(self, owner: Class | None, method: Method, variables: list[Variable]) -> list[str]:
        """The declarations of a body, and what keeps its arrays from being nil."""
        self.owner, self.method = owner, method
        self.variables = method.parameters + variables
        lines = ["I32: i0, i1;", *(f"{each.type}: {each.name};" for each in variables)]
        return lines + self.make_arrays(variables)

    def make_arrays(self, variables: list[Variable]) -> list[str]:
        return [f"{each.name} = {self.literal(each.type, 0)};"
                for each in variables if is_array(each.type) and not self.dares()]

    def write_method(self, owner: Class, method: Method) -> str:
        body = self.enter(owner, method, self.several(0, 3, lambda: self.variable("v")))
        body += [f"if (!tank.burn()) {self.leave(0)}"]
        body += [f'IO.out_str("{owner.name}.{method.name} ");', *self.statements(0), self.leave(2)]
        head = f"{'static ' * method.is_static}fn {method.name}({formals(method.parameters)})"
        return f"{head} -> {method.result} {braces(body)}"

    def write_class(self, of: Class) -> str:
        members = [f"{'pub ' * each.is_public}{each.type}: {each.name};" for each in of.attributes]
        body = self.enter(of, Method("create", of.parameters, "void"), [])
        attributes = self.visible_attributes(of)
        body += [*self.make_arrays(attributes), "if (!tank.burn()) return;", *self.statements(1)]
        members.append(f"create({formals(of.parameters)}) {braces(body)}")

        overridden = [each for ancestor in of.lineage[1:] for each in ancestor.methods
                      if not each.is_static and self.chance(0.5)]
        members += [self.write_method(of, each) for each in of.methods + overridden]

        # Objects may form cycles, so `show` does not follow them.
        shown = [self.show(each.name, "Object" if each.type in self.classes else each.type)
                 for each in attributes]
        members.append(f"fn show() -> void {braces(shown)}")
        self.enter(of, Method("or_new", [], of.name, True), [])
        members.append(f"static fn or_new_{of.name}(Tank: tank, {of.name}: it) -> {of.name} "
                       + braces(["if (it != nil) return it;", f"return {self.new(of, 0)};"]))
        return f"class {of.name}{f' : {of.parent.name}' if of.parent else ''} {braces(members)}"

    def program(self) -> str:
        classes = [self.write_class(each) for each in self.classes.values()]
        self.random.shuffle(classes)  # a class may be used before its declaration
        variables = [Variable(self.name("v"), type) for type in self.types]
        body = ["Tank: tank;", *self.enter(None, Method("main", [], "void", True), variables)]
        body += ["tank = new Tank();"]
        body += [f"{each.name} = {self.literal(each.type, 0)};" for each in variables]
        body += self.several(5, 9, lambda: f"tank.fuel = 8;\n{self.statement(0)}")
        body += [self.show(each.name, each.type) for each in variables]
        return "\n".join([TANK, *classes, f"fn main() {braces(body)}", ""])


def generate(seed: str) -> str:
    return Writer(seed).program()
