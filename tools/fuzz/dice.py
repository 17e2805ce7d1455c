"""What the generators of Scala40 and TinyRust+ share: chance, names, layout and safe integers."""

import random
from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CHARS = ("'a'", "'Z'", "'0'", "' '", "'~'", r"'\t'", r"'\\'")
STRINGS = ('""', '"a"', '"ab"', '"abc"', '"x y"', '"año"', r'"\"q\""')


class Dice:
    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.serial = 0
        # Most programs avoid run-time errors, so that all of their code counts.
        self.risk = self.pick((0, 0, 0, 0.03))

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def between(self, least: int, most: int) -> int:
        return self.random.randint(least, most)

    def pick(self, options: Sequence[T]) -> T:
        return self.random.choice(options)

    def several(self, least: int, most: int, make: Callable[[], T]) -> list[T]:
        return [make() for _ in range(self.between(least, most))]

    def one_of(self, *forms: tuple[float, Callable[[], str | None]]) -> str:
        """Try forms, each as often as its weight says, until one can be written here."""
        while True:
            _, form = self.random.choices(forms, [weight for weight, _ in forms])[0]
            text = form()
            if text is not None:
                return text

    def dares(self) -> bool:
        """Whether to leave out a precaution against a run-time error."""
        return self.chance(self.risk)

    def name(self, start: str) -> str:
        self.serial += 1
        return f"{start}{self.serial}"

    def integer(self) -> str:
        return "2147483647" if self.dares() else str(self.between(0, self.pick((3, 20, 1000))))

    def arithmetic(self, left: str, right: str) -> str:
        """Results stay small enough to be multiplied, and divisors are not zero."""
        operator = self.pick("++--**/%")
        if self.dares():
            return f"({left} {operator} {right})"
        if operator in "/%":
            return f"({left} {operator} ({right} % 4 * 2 + 1))"
        return f"(({left} {operator} {right}) % 1009)"

    def index(self, integer: str, length: int) -> str:
        if self.dares():
            return integer
        if self.chance(0.5):
            return str(self.between(0, length - 1))
        return f"({integer} % {length} + {length}) % {length}"


def braces(statements: Iterable[str]) -> str:
    lines = [f"  {line}" for statement in statements for line in statement.splitlines()]
    return "\n".join(["{", *lines, "}"])
