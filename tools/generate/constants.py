"""Arithmetic and indexing on constants, at the border of what rustc's lints see to panic.

The lints `arithmetic_overflow` and `unconditional_panic` follow a value through some variables and
not through others. So the operands here come by many routes. An operation that would panic stands
in code that never runs, and the program ends well if it is accepted.
"""

from typing import NamedTuple

from rustc import PANIC_LINTS

from .writer import Writer, braces


class Integer(NamedTuple):
    name: str
    bits: int

    @property
    def least(self) -> int:
        return -(1 << self.bits - 1) if self.name.startswith("i") else 0

    @property
    def most(self) -> int:
        return self.least + (1 << self.bits) - 1


U32, USIZE = Integer("u32", 32), Integer("usize", 64)
INTEGERS = (
    Integer("i8", 8), Integer("u8", 8), Integer("i16", 16), Integer("i32", 32), U32,
    Integer("i64", 64), USIZE,
)

# How a value gets to where it is used: the statements before, and the operand.
# `{x}` is a new name, `{X}` the same in capitals, `{T}` the type and `{v}` the value.
ROUTES = (
    *[("", "{v}")] * 8,
    *[("let {x} = {v};", "{x}")] * 4,
    ("const {X}: {T} = {v};", "{X}"),
    ("static {X}: {T} = {v};", "{X}"),
    ("let mut {x} = {v};", "{x}"),
    ("let {x};\n{x} = {v};", "{x}"),
    ("let mut {x}: {T} = 1;\n{x} = {v};", "{x}"),
    ('let mut {x}: {T} = 1;\n{x} = {v};\nprintln!("set");', "{x}"),
    ('let {x} = {v};\nprintln!("{{{x}}}");', "{x}"),
    ("let {x} = {v};\nlet {x} = {x};", "{x}"),
    ("let {x} = &{v};", "*{x}"),
    ("let {x} = (1, {v});", "{x}.1"),
    ("let ({x}, _) = ({v}, 1);", "{x}"),
    ("let {x} = [{v}, 1];", "{x}[0]"),
    ("let {x} = {v} + 0;", "{x}"),
    ("let {x} = {v} as u64;", "({x} as {T})"),
    ("let {x} = {{ {v} }};", "{x}"),
    ("let {x} = if true {{ {v} }} else {{ 1 }};", "{x}"),
    ("let {x} = || {v};", "{x}()"),
)

# Code that never runs, with `{}` for its block. rustc sees through only some of the conditions.
NEVER = (
    *['if "ash".len() > 9 {}'] * 6,
    "if false {}",
    "if 1 > 2 {}",
    'while "ash".is_empty() {}',
    "for _ in 0..0 {}",
    "let _ = || {};",
)


class Operation(NamedTuple):
    setup: list[str]
    text: str
    panics: bool


def allow(w: Writer) -> str:
    only_one = w.chance(0.2 * w.has_constants)
    return f"[allow({w.pick(PANIC_LINTS) if only_one else ', '.join(PANIC_LINTS)})]"


def crate_attribute(w: Writer) -> str:
    """Most programs allow the lints. The others test them, also where there is nothing to find."""
    return f"#!{allow(w)}" if w.chance(0.35 if w.has_constants else 0.95) else ""


def statement(w: Writer) -> str:
    setup, text, panics = w.pick((arithmetic, arithmetic, shift, division, indexing, indexing))(w)
    name = w.name("k")
    lines = w.pick((
        [f'println!("{{:?}}", {text});'],
        [f"let _ = {text};"],
        [f"let {name} = {text};", f'println!("{{{name}:?}}");'],
        [f"#{allow(w)}", f"let {name} = {text};"],
    ))
    if not panics:
        return "\n".join(filter(None, setup + lines))
    outside = w.pick((0, 0, len(setup)))
    unreached = w.pick(NEVER).format(braces(setup[outside:] + lines))
    return "\n".join(filter(None, [*setup[:outside], unreached]))


def operand(w: Writer, type: Integer, value: int) -> tuple[str, str]:
    """The statements that prepare a value, and the expression for it."""
    spelled = f"({value}{type.name})" if value < 0 else f"{value}{type.name}"
    if value and value in (type.least, type.most) and w.chance(0.7):
        spelled = f"{type.name}::{'MAX' if value == type.most else 'MIN'}"
    name = w.name("k")
    setup, use = (
        text.format(x=name, X=name.upper(), T=type.name, v=spelled) for text in w.pick(ROUTES)
    )
    return setup, use


def binary(
    w: Writer, left: tuple[str, str], operator: str, right: tuple[str, str], panics: bool
) -> Operation:
    setup = [left[0], right[0]]
    if w.chance(0.75):
        return Operation(setup, f"{left[1]} {operator} {right[1]}", panics)
    name = w.name("k")
    setup.append(f"let mut {name} = {left[1]};")
    return Operation(setup, f"{{ {name} {operator}= {right[1]}; {name} }}", panics)


def arithmetic(w: Writer) -> Operation:
    type = w.pick(INTEGERS)
    if type.least and w.chance(0.2):
        value = type.least + w.pick((0, 0, 1))
        setup, text = operand(w, type, value)
        return Operation([setup], f"-{text}", value == type.least)
    step, right = w.pick((0, 1)), w.pick((1, 2))
    operator, left, result = w.pick((
        ("+", type.most - step, type.most - step + right),
        ("-", type.least + step, type.least + step - right),
        ("*", type.most // 2 + step, (type.most // 2 + step) * right),
    ))
    panics = not type.least <= result <= type.most
    return binary(w, operand(w, type, left), operator, operand(w, type, right), panics)


def shift(w: Writer) -> Operation:
    type = w.pick(INTEGERS)
    distance = type.bits + w.pick((-1, 0, 0, 1))
    left, right = operand(w, type, 1), operand(w, U32, distance)
    return binary(w, left, w.pick(("<<", ">>")), right, distance >= type.bits)


def division(w: Writer) -> Operation:
    type = w.pick(INTEGERS)
    left, right = w.pick((7, type.least)), w.pick((0, 0, -1, -1) if type.least else (0, 0, 1))
    panics = right == 0 or (left, right) == (type.least, -1)
    return binary(w, operand(w, type, left), w.pick("/%"), operand(w, type, right), panics)


def indexing(w: Writer) -> Operation:
    name, length = w.name("k"), w.pick((1, 2, 3))
    array = w.pick((f"[7; {length}]", str(list(range(length)))))
    value, base = w.pick((
        *[(array, name)] * 4,
        (f"&mut {array}", name), (f"&mut {array}[..]", name), (f"vec!{array}", name),
        (f"Box::new({array})", name), (f"({array}, 1)", f"{name}.0"), (f"[{array}]", f"{name}[0]"),
    ))
    at = length + w.pick((-1, 0, 0, 2))
    setup, index = operand(w, USIZE, at)
    place = f"{base}[{index}]"
    text = w.pick((place, place, f"&{place}", f"{{ {place} = 1; }}", f"{{ {place} += 1; }}"))
    return Operation([f"let mut {name} = {value};", setup], text, at >= length)
