"""Variables and their parts.

A place is a variable and a path of steps from it. A step is a tuple's field ("0"), an element that
a pattern names ("[0]"), a variant ("[Some]"), or one of those below.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .rust_types import WITH_DESTRUCTOR, Type

THROUGH_SHARED = "*"
THROUGH_MUTABLE = "*mut"
THROUGH_BOX = "*box"
ANY_ELEMENT = "[]"
IN_VECTOR = "[vec]"
GUARDED = "!"  # starts the step to a field of a struct with a destructor

SHORTEST_VECTOR = 2  # no vector ever has fewer elements, so that indexing cannot panic

Path = tuple[str, ...]


@dataclass(eq=False)
class Variable:
    name: str  # empty for a temporary
    type: Type
    mutable: bool
    serial: int  # grows from one variable to the next
    places: list["Place"] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        self.places = list(Place(self, (), self.type, self.name).with_parts())

    @property
    def whole(self) -> "Place":
        return self.places[0]


class Place(NamedTuple):
    root: Variable
    path: Path
    type: Type
    text: str  # `#3` in it stands for an index below 3, yet to be chosen

    @property
    def is_indirect(self) -> bool:
        return is_indirect(self.path)

    @property
    def is_mutable(self) -> bool:
        if THROUGH_SHARED in self.path:
            return False
        return self.root.mutable or THROUGH_MUTABLE in self.path

    @property
    def receiver(self) -> str:
        """The text before a dot or a bracket, where Rust follows references by itself."""
        return self.text.lstrip("*")

    def part(self, step: str, type: Type, text: str = "") -> "Place":
        return Place(self.root, (*self.path, step), type, text)

    def member(self, owner: Type, index: int) -> "Place":
        """A field of the tuple or struct that lies here, or of one variant of the enum."""
        if owner.kind == "variant" and len(self.type.variants) == 1:
            return self.part(str(index), owner.parts[index])  # a closure captures it by itself
        if owner.kind == "variant":
            return self.part(f"[{owner.origin}]", owner).part(str(index), owner.parts[index])
        step = GUARDED * (owner.origin in WITH_DESTRUCTOR) + str(index)
        return self.part(step, owner.parts[index], f"{self.receiver}.{owner.field(index)}")

    def with_parts(self) -> Iterator["Place"]:
        kind, parts, _ = self.type
        if kind != "slice":  # it has no size, so only its elements can be used
            yield self
        if kind in ("tuple", "struct"):
            for index in range(len(parts)):
                yield from self.member(self.type, index).with_parts()
        elif kind == "Box":
            yield from self.part(THROUGH_BOX, parts[0], f"*{self.text}").with_parts()
        elif kind == "Vec":
            text = f"{self.receiver}[#{SHORTEST_VECTOR}]"
            yield from self.part(IN_VECTOR, parts[0], text).with_parts()
        elif kind == "array" or kind == "slice" and len(parts) > 1:
            text = f"{self.receiver}[#{len(parts)}]"
            yield from self.part(ANY_ELEMENT, parts[0], text).with_parts()
        elif kind in ("&", "&mut"):
            step = THROUGH_SHARED if kind == "&" else THROUGH_MUTABLE
            yield from self.part(step, parts[0], f"*{self.text}").with_parts()

    def cut_before(self, *marks: str) -> "Place":
        """The enclosing place whose path ends before the first step that starts with a mark."""
        ends = [index for index, step in enumerate(self.path) if step.startswith(marks)]
        if not ends:
            return self
        outer = [place for place in self.root.places if place.path == self.path[:len(place.path)]]
        return [place for place in outer if len(place.path) <= ends[0]][-1]


def is_indirect(path: Path) -> bool:
    return THROUGH_SHARED in path or THROUGH_MUTABLE in path


def overlap(first: Path, second: Path) -> bool:
    """Whether two paths from one variable may reach the same memory."""
    return all(a == b or ANY_ELEMENT in (a, b) for a, b in zip(first, second))
