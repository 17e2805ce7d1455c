"""The dice, and the trial and error that keeps a program near the border.

A *form* is a function that writes one construct, well typed but otherwise at random, and tells the
model what it does. If the model foresees an error, the form is abandoned, the writer is put back as
it was, and another is tried. But some programs are allowed a slip or two: then the error may stay.
"""

import random
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from .ownership import LIFETIME, NOTHING, Holds, Loan, Model, State
from .places import Place, Variable
from .rust_types import (
    CONTAINERS, INT, STATIC, STR, STRING, UNIT, Parameter, Signature, Type, reference
)

T = TypeVar("T")

# How likely a fault is to stay, while a slip is allowed. Those that rarely arise are favoured.
SLIP_CHANCE = {
    "E0106": 0.08, "E0373": 0.25, "E0381": 0.30, "E0382": 0.03, "E0384": 0.04, "E0499": 0.20,
    "E0500": 0.80, "E0501": 1.00, "E0502": 0.12, "E0503": 0.50, "E0505": 0.20, "E0506": 0.30,
    "E0507": 0.03, "E0508": 0.10, "E0515": 0.06, "E0521": 0.30, "E0524": 1.00, "E0525": 0.80,
    "E0594": 0.04, "E0596": 0.02, "E0597": 0.35, "E0621": 0.80, "E0716": 0.15, LIFETIME: 0.08,
    "E0004": 0.10, "E0005": 0.02, "E0509": 0.03, "E0510": 0.60,
}
SLIPS_ALLOWED = (0, 0, 0, 1, 1, 1, 1, 1, 1, 2)
SLIPS_ALLOWED_WITH_DATA = (0, 0, 0, 0, 0, 0, 1, 1, 1, 1)  # more errors go unforeseen there
TRIES = 5

NAME_STARTS = {
    "i32": "n", "String": "s", "tuple": "t", "array": "a",
    "struct": "d", "enum": "e", "Option": "o", "Box": "b", "Vec": "v",
    "bool": "c", "Result": "o",
}


class DeadEnd(Exception):
    """The form cannot be written here, or has a fault that is not to stay."""


class Value(NamedTuple):
    text: str
    holds: Holds = NOTHING
    is_loose: bool = False  # needs parentheses as an operand

    @property
    def operand(self) -> str:
        return f"({self.text})" if self.is_loose else self.text


class Loop(NamedTuple):
    label: str
    outer_variables: int  # how many of those in scope were declared before it


@dataclass(frozen=True)
class Context:
    """Where in the program the writer stands."""

    function: Signature
    # Writes what `return` may give here, unless nothing may be returned early.
    result: Callable[[], Value] | None = None
    # In a closure, the variables with a lower serial are captured.
    first_local: int = 0
    loops: tuple[Loop, ...] = ()
    depth: int = 0
    # A variable to prefer, so that statements get in each other's way.
    focus: Variable | None = None
    # The form is written for the sake of its faults, so any may stay while a slip is allowed.
    invites_faults: bool = False


class Jump(NamedTuple):
    keyword: str
    label: str
    state: State


class Writer:
    def __init__(self, seed: str, has_data: bool) -> None:
        self.dice = random.Random(seed)
        self.model = Model(self.fault)
        self.context = Context(Signature("main", (), Parameter(UNIT)))
        self.functions: list[Signature] = []
        self.scope: tuple[Variable, ...] = ()
        self.temporaries: tuple[Variable, ...] = ()
        self.jumps: tuple[Jump, ...] = ()  # those whose loop is not finished yet
        self.serial = 0
        self.slips = self.pick(SLIPS_ALLOWED_WITH_DATA if has_data else SLIPS_ALLOWED)
        self.last_slip = ""  # in this statement, where it may show more than once
        # Each program does without some features, and so is thicker with the others.
        self.has_closures = self.chance(0.65)
        self.has_function_values = self.chance(0.35)
        self.has_arrays = self.chance(0.45)
        self.has_indices = self.chance(0.25)
        self.has_constants = self.chance(0.25)
        self.has_data = has_data
        self.has_alternatives = has_data and self.chance(0.4)
        self.has_drop_order = has_data and self.chance(0.4)
        self.tested_types: list[Type] = []  # those that an or-pattern can take apart
        self.noisy_types: list[Type] = []  # those with several parts that print when dropped
        self.borrowing_types: list[Type] = []  # those declared with a lifetime parameter
        self.owned_types = [INT, STRING, STRING]
        for _ in range(2):
            self.owned_types.append(self.compound(lambda: self.pick(self.owned_types[:4])))

    # Dice

    def chance(self, probability: float) -> bool:
        return self.dice.random() < probability

    def pick(self, options: Sequence[T]) -> T:
        if not options:
            raise DeadEnd
        return options[int(self.dice.random() * len(options))]

    def compound(self, part: Callable[[], Type]) -> Type:
        if self.has_data and self.chance(0.6):
            return Type(self.pick(CONTAINERS), (part(),))
        length = self.pick((2, 2, 2, 3))
        if self.has_arrays and self.chance(0.5):
            return Type("array", (part(),) * length)
        return Type("tuple", tuple(part() for _ in range(length)))

    def reference_type(self) -> Type:
        if self.chance(0.2):
            return STR
        return reference(self.pick(self.owned_types), self.chance(0.45))

    def data_type(self) -> Type:
        """Any type but a callable."""
        if self.borrowing_types and self.chance(0.25):
            return self.pick(self.borrowing_types)
        roll = self.dice.random()
        if roll < 0.45:
            return self.pick(self.owned_types)
        if roll < 0.85:
            return self.reference_type()
        if roll < 0.92:
            return reference(self.reference_type(), self.chance(0.7))
        return self.compound(lambda: self.pick((self.reference_type(), INT, STRING)))

    # Trial and error

    def fault(self, code: str) -> None:
        if code == self.last_slip:
            return
        if not self.slips or not (self.context.invites_faults or self.chance(SLIP_CHANCE[code])):
            raise DeadEnd
        self.slips -= 1
        self.last_slip = code

    def attempt(self, form: Callable[[], T]) -> T | None:
        """What `form` writes; or None, with all as it was before."""
        before, state, history = dict(vars(self)), self.model.state.copy(), self.model.history
        try:
            return form()
        except DeadEnd:
            vars(self).update(before)
            self.model.state, self.model.history = state, history
            return None

    def one_of(self, *forms: tuple[float, Callable[[], T]]) -> T:
        """Try forms, each as often as its weight says, until one can be written."""
        weights = [weight for weight, _ in forms]
        for _, form in self.dice.choices(forms, weights, k=TRIES):
            written = self.attempt(form)
            if written is not None:
                return written
        raise DeadEnd

    @contextmanager
    def within(self, context: Context) -> Iterator[None]:
        outer, self.context = self.context, context
        yield
        self.context = outer

    @contextmanager
    def without_variables(self) -> Iterator[None]:
        """What is written inside uses no variable from outside."""
        scope, self.scope = self.scope, ()
        with self.within(replace(self.context, focus=None)):
            yield
        self.scope = scope

    def deeper(self) -> Context:
        return replace(self.context, depth=self.context.depth + 1)

    # Variables

    def name(self, start: str) -> str:
        self.serial += 1
        return f"{start}{self.serial}"

    def declare(self, type: Type, holds: Holds | None, mutable: bool | None = None) -> Variable:
        if mutable is None:
            mutable = self.chance(0.3 if type.kind.startswith("&") else 0.8)
        name = self.name("f" if type.is_callable else NAME_STARTS.get(type.kind, "r"))
        variable = Variable(name, type, mutable, self.serial)
        self.scope += (variable,)
        self.model.declare(variable, holds)
        return variable

    def temporary(self, type: Type, holds: Holds, extended: bool) -> Place:
        variable = Variable("", type, True, self.serial + 1)
        self.model.declare(variable, holds)
        if not extended:
            self.temporaries += (variable,)
        return variable.whole

    @contextmanager
    def full_expression(self) -> Iterator[None]:
        """The temporaries made inside end with it."""
        outer = self.temporaries
        yield
        for variable in self.temporaries[len(outer):]:
            self.model.end(variable)
        self.temporaries = outer

    @contextmanager
    def block(self) -> Iterator[None]:
        """The variables declared inside end with it."""
        outer = self.scope
        with self.within(self.deeper()):
            yield
        for variable in reversed(self.scope[len(outer):]):
            self.model.end(variable)
        self.scope = outer

    def place(self, suits: Callable[[Place], bool]) -> Place:
        """A place that suits: more often a recent one, and seldom one that cannot be used."""
        focus = self.context.focus
        options = list(filter(suits, focus.places)) if focus and self.chance(0.85) else []
        if not options:
            avoided = self.model.unusable() if self.chance(0.8) else set()
            roots = [variable for variable in self.scope if variable not in avoided]
            options = [place for root in roots for place in root.places if suits(place)]
        place = self.pick(options[-4:] if self.chance(0.4) else options)
        if "#" not in place.text:
            return place
        return place._replace(text=re.sub(r"#(\d)", lambda at: self.index(int(at[1])), place.text))

    def place_of(self, type: Type) -> Place:
        return self.place(lambda place: place.type == type)

    def index(self, length: int) -> str:
        """An index below `length`. No integer in a program is ever negative."""
        integers = [variable for variable in self.scope if variable.type == INT]
        if not integers or self.chance(0.7):
            return str(self.dice.randrange(length))
        variable = self.pick(integers)
        self.model.take(variable.whole)
        return f"{variable.name} as usize % {length}"

    # Lifetimes

    def require(self, holds: Holds, region: str, local_code: str, region_code: str = "") -> None:
        """A value must outlive `region`. The codes are for a local's loan and a short lifetime."""
        codes = [self.shortfall(held, region, local_code, region_code) for held in holds]
        if any(codes):
            self.fault(max(codes))

    def shortfall(self, held: Loan | str, region: str, local_code: str, region_code: str) -> str:
        if isinstance(held, Loan):
            if held.place.is_indirect:
                return ""
            return "E0373" if held.by_closure else local_code
        if self.context.function.outlives(held, region):
            return ""
        wants_a_name = held.startswith("'_") and not region.startswith(("'_", STATIC))
        return region_code or ("E0621" if wants_a_name else LIFETIME)


def binding(variable: Variable) -> str:
    return "mut " * variable.mutable + variable.name


def braces(lines: Sequence[str]) -> str:
    """A block. Lines are indented only when the whole program is done."""
    return "\n".join(["{", *filter(None, lines), "}"])


def listed(values: Sequence[Value], one_a_line: bool = False) -> Value:
    """Values with commas between. On lines of their own, they tell just where an error points."""
    texts = [value.text for value in values]
    text = "\n" + ",\n".join(texts) + ",\n" if one_a_line and texts else ", ".join(texts)
    return Value(text, NOTHING.union(*(value.holds for value in values)))
