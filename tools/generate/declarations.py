"""A program's structs and enums. Their names are fixed, and the types of their fields are not."""

from .rust_types import (
    BOOL, COPIED, INT, NOISY, STRING, VOID, WITH_DESTRUCTOR, WITH_NAMED_FIELDS, Type
)
from .writer import Writer, braces

LIFETIME_PARAMETER = "'a"


def declare_types(w: Writer) -> list[str]:
    """Give the writer some types to use, and return their items."""
    declared: list[Type] = []

    def part() -> Type:
        return w.pick((INT, STRING, w.pick(w.owned_types), w.pick(declared or [STRING])))

    def add(probability: float, type: Type) -> None:
        if w.chance(probability):
            (w.borrowing_types if type.references else w.owned_types).append(type)
            if not type.references:
                declared.append(type)

    add(1 if w.has_drop_order else 0.6, NOISY)
    add(0.2, Type("struct", (INT, INT), "Point"))
    add(0.6, Type("struct", (part(), part()), w.pick(("Record", "Record", "Pair"))))
    add(0.7, enum(part(), w.reference_type() if w.chance(0.2) else part()))
    w.owned_types += [Type("Option", (part(),)), Type(w.pick(("Box", "Vec")), (part(),))]
    add(0.5, Type("struct", (w.reference_type(), part()), "View"))
    add(0.35, Type("struct", (w.reference_type(), INT), "Guard"))
    if w.has_drop_order:
        declared += declare_noisy_types(w)
    if w.has_alternatives:
        declared += declare_tested_types(w, part(), part())
    return [item for type in declared + w.borrowing_types for item in items(type)]


def declare_noisy_types(w: Writer) -> list[Type]:
    """Types that show in the output in which order their parts are dropped."""
    pair = Type("tuple", (NOISY, NOISY))
    both = Type("struct", (NOISY, w.pick((NOISY, NOISY, pair, Type("Box", (NOISY,))))), "Both")
    only = one_variant("Only", (NOISY, w.pick((NOISY, NOISY, STRING, pair))))
    third = w.pick((NOISY, INT, BOOL, only, Type("Option", (NOISY,)), Type("Box", (pair,))))
    w.noisy_types = [pair, both, only, Type("tuple", (NOISY, third, NOISY))]
    w.owned_types.append(w.pick(w.noisy_types))
    return [both, only]


def declare_tested_types(w: Writer, first: Type, second: Type) -> list[Type]:
    """Types for or-patterns. Where a type occurs twice, each alternative can bind another."""
    option, either = Type("Option", (first,)), Type("Result", (first, w.pick((first, second))))
    pair = Type("tuple", (first, second))
    certain = Type("Result", w.pick(((VOID, pair), (pair, VOID), (first, VOID))))
    inner = w.pick((BOOL, BOOL, INT, option, either))
    sole = one_variant("Sole", (inner, second))
    w.tested_types = [
        BOOL, option, either, certain, certain, sole,
        Type("Option", (inner,)), Type("tuple", (first, inner, first)),
    ]
    w.owned_types += w.dice.sample(w.tested_types, 2)
    return [VOID, sole]


def one_variant(name: str, parts: tuple[Type, ...]) -> Type:
    return Type("enum", (Type("variant", parts, f"{name}::It"),), name)


def enum(common: Type, other: Type) -> Type:
    """Every variant with fields starts with the same type, so that or-patterns can bind it."""
    fields = {"Empty": (), "One": (common,), "Two": (common, other), "Named": (common, INT)}
    variants = (Type("variant", parts, f"Shape::{name}") for name, parts in fields.items())
    return Type("enum", tuple(variants), "Shape")


def items(type: Type) -> list[str]:
    name = type.spell(LIFETIME_PARAMETER)
    derive = f"#[derive(Debug{', Clone, Copy' * (type.origin in COPIED)})]\n"
    if type.kind == "enum":
        variants = [f"{fields(each).removeprefix(f'{type.origin}::')}," for each in type.variants]
        return [f"{derive}enum {name} {braces(variants)}"]
    ending = "" if type.origin in WITH_NAMED_FIELDS else ";"
    written = [f"{derive}struct {name}{fields(type).removeprefix(type.origin)}{ending}"]
    head = "impl" + f"<{LIFETIME_PARAMETER}>" * type.references
    written.append(f"{head} {name} {braces(accessors(type))}")
    if type.origin in WITH_DESTRUCTOR:
        destructor = 'fn drop(&mut self) { println!("drop {:?}", self); }'
        written.append(f"{head} Drop for {name} {braces([destructor])}")
    return written


def fields(type: Type) -> str:
    return type.spell_with([part.spell(LIFETIME_PARAMETER) for part in type.parts])


def accessors(type: Type) -> list[str]:
    """Methods that borrow all of a struct, and give its second field."""
    result, field = type.parts[1].spell(), type.field(1)
    return [
        f"fn part(&self) -> &{result} {{ &self.{field} }}",
        f"fn part_mut(&mut self) -> &mut {result} {{ &mut self.{field} }}",
    ]
