"""The types that programs use, and the signatures of functions.

A type has no lifetimes. A signature gives one to each parameter, for all the references in it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

# Whatever implements one of these traits implements those after it.
TRAITS = ("Fn", "FnMut", "FnOnce")
STATIC = "'static"
ELIDED = "'_"

CONTAINERS = ("Option", "Box", "Vec")
# The name of a struct or a variant tells what is special about it.
COPIED = ("Point",)
WITH_DESTRUCTOR = ("Noisy", "Guard")
WITH_NAMED_FIELDS = ("Point", "Record", "View", "Guard", "Both", "Shape::Named")


class Type(NamedTuple):
    # "i32", "String", "&str", "&", "&mut", "tuple", "array", "slice", "fn", or one of TRAITS.
    # With data also "bool", "struct", "enum", "variant", "Result", or one of CONTAINERS.
    kind: str
    # The referent; the fields; the elements; the variants; or the parameters and then the result.
    # A slice with several parts has that many elements. One with a single part may be empty.
    parts: tuple["Type", ...] = ()
    # What lies behind a trait: a "function", a "parameter", an "opaque" result,
    # a "closure", or a "copy closure". For a struct, an enum or a variant, its name.
    origin: str = ""

    @property
    def is_callable(self) -> bool:
        return self.kind == "fn" or self.kind in TRAITS

    @property
    def is_copy(self) -> bool:
        if self.kind in ("tuple", "array", "Option", "Result"):
            return all(part.is_copy for part in self.parts)
        return self.kind in ("i32", "bool", "&str", "&", "fn") or self.origin in (
            "function", "copy closure", *COPIED
        )

    @property
    def references(self) -> int:
        """How many lifetimes the type needs, besides those that a callable binds itself."""
        if self.is_callable:
            return 0
        if self.kind in ("struct", "enum"):
            return int(any(part.references for part in self.parts))
        return self.kind.startswith("&") + sum(part.references for part in self.parts)

    @property
    def can_borrow(self) -> bool:
        return self.kind in TRAITS or self.references > 0

    @property
    def is_used_by_drop(self) -> bool:
        """Whether a destructor may look at what the value borrows."""
        if self.kind.startswith("&") or self.is_callable or not self.references:
            return False
        return self.origin in WITH_DESTRUCTOR or any(part.is_used_by_drop for part in self.parts)

    @property
    def variants(self) -> tuple["Type", ...]:
        if self.kind == "Option":
            return (Type("variant", (), "None"), Type("variant", self.parts, "Some"))
        if self.kind == "Result":
            return (Type("variant", self.parts[:1], "Ok"), Type("variant", self.parts[1:], "Err"))
        if self.kind == "bool":
            return (Type("variant", (), "false"), Type("variant", (), "true"))
        return self.parts if self.kind == "enum" else ()

    @property
    def inhabited_variants(self) -> tuple["Type", ...]:
        return tuple(variant for variant in self.variants if VOID not in variant.parts)

    def field(self, index: int) -> str:
        return f"f{index}" if self.origin in WITH_NAMED_FIELDS else str(index)

    def spell_with(self, fields: Sequence[str]) -> str:
        """A struct or a variant with a text for each field: a type, a value or a pattern."""
        if self.origin in WITH_NAMED_FIELDS:
            named = ", ".join(f"{self.field(index)}: {text}" for index, text in enumerate(fields))
            return f"{self.origin} {{ {named} }}"
        return f"{self.origin}({', '.join(fields)})" if fields else self.origin

    def spell(self, lifetime: str = "") -> str:
        """The type as Rust. A reference to references leaves `lifetime` to the inner ones."""
        if self.is_callable:
            parameters = ", ".join(part.spell() for part in self.parts[:-1])
            prefix = "" if self.kind == "fn" else "impl "
            return f"{prefix}{self.kind}({parameters}){arrow(self.parts[-1])}"
        if self.kind in ("struct", "enum"):
            return self.origin + f"<{lifetime or ELIDED}>" * self.references
        parts = [part.spell(lifetime) for part in self.parts]
        if self.kind in (*CONTAINERS, "Result"):
            return f"{self.kind}<{', '.join(parts)}>"
        if self.kind == "slice":
            return f"[{parts[0]}]"
        if self.kind == "tuple":
            return f"({', '.join(parts)})"
        if self.kind == "array":
            return f"[{parts[0]}; {len(parts)}]"
        if self.kind.startswith("&"):
            named = f"{lifetime} " if lifetime and self.references == 1 else ""
            rest = "str" if self.kind == "&str" else "mut " * (self.kind == "&mut") + parts[0]
            return f"&{named}{rest}"
        return self.kind


def reference(referent: Type, mutable: bool = False) -> Type:
    return Type("&mut" if mutable else "&", (referent,))


def arrow(result: Type, lifetime: str = "") -> str:
    return "" if result == UNIT else f" -> {result.spell(lifetime)}"


INT = Type("i32")
STRING = Type("String")
STR = Type("&str")
UNIT = Type("tuple")
BOOL = Type("bool")
VOID = Type("enum", (), "Void")  # has no variants, and so no values
NOISY = Type("struct", (INT, STRING), "Noisy")

# The parameters and results of callables. They are few, so that callers and callees often match.
SHAPES = (
    (UNIT,),
    (UNIT,),
    (INT,),
    (STRING,),
    (INT, INT),
    (INT, UNIT),
    (STRING, STRING),
    (STR, UNIT),
    (STR, STR),
    (reference(INT), UNIT),
    (reference(INT), reference(INT)),
    (reference(STRING), INT),
    (reference(STRING, True), UNIT),
    (reference(INT, True), INT, UNIT),
)


class Parameter(NamedTuple):
    type: Type
    lifetime: str = ""  # as written; empty if elided


@dataclass(frozen=True)
class Signature:
    name: str
    parameters: tuple[Parameter, ...]
    result: Parameter
    bounds: tuple[tuple[str, str], ...] = ()  # (longer, shorter)

    def region(self, index: int) -> str:
        """A parameter's lifetime. An elided one is given a name that starts with `'_`."""
        return self.parameters[index].lifetime or f"'_{index}"

    def result_region(self) -> str:
        """The result's lifetime, or "" if it is elided and the rule of elision finds none."""
        if self.result.lifetime:
            return self.result.lifetime
        lenders = [index for index, (type, _) in enumerate(self.parameters) if type.references]
        if len(lenders) != 1:
            return ""
        type, lifetime = self.parameters[lenders[0]]
        named_throughout = lifetime and type.kind in ("tuple", "array")
        return self.region(lenders[0]) if type.references == 1 or named_throughout else ""

    def outlives(self, longer: str, shorter: str) -> bool:
        return longer in (shorter, STATIC) or (longer, shorter) in self.bounds

    def as_value(self) -> Type | None:
        """The type of the function's name as a value, unless lifetimes or generics forbid one."""
        written = (*self.parameters, self.result)
        if any(lifetime or type.is_callable for type, lifetime in written):
            return None
        return Type("Fn", tuple(type for type, _ in written), "function")

    def spell_generics(self) -> str:
        used = {lifetime for _, lifetime in (*self.parameters, self.result)} - {"", STATIC}
        shorter = dict(self.bounds)
        names = [f"{name}: {shorter[name]}" if name in shorter else name for name in sorted(used)]
        return f"<{', '.join(names)}>" if names else ""
