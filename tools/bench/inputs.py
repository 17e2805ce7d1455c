"""Valid programs of any length, for the rows that measure checking.

Each is a few paragraphs, repeated with `#` replaced by a count and `@` by the count before.
"""

from collections.abc import Callable
from dataclasses import dataclass

RUST_ITEMS = """\
struct Account {
    owner: String,
    balance: i64,
}
fn longer<'a>(a: &'a str, b: &'a str) -> &'a str {
    if a.len() >= b.len() { a } else { b }
}
fn add(to: &mut i64, amount: &i64) {
    *to += *amount;
}
fn close(account: Account) -> i64 {
    account.balance
}
"""

# Shared and mutable borrows, reborrows, borrows of fields, loans that outlast a branch or a loop,
# and a move.
RUST_STATEMENTS = """\
    let mut count# = total;
    let mut name# = String::from("owner");
    let view# = &name#;
    let best# = longer(view#, "other");
    if best#.len() > 3 {
        add(&mut count#, &total);
    }
    name#.push('s');
    let mut account# = Account { owner: name#, balance: count# };
    let owner# = &account#.owner;
    let balance# = &mut account#.balance;
    while *balance# < 10 {
        let again = &mut *balance#;
        *again += 1;
    }
    count# = owner#.len() as i64;
    add(balance#, &count#);
    total = close(account#) % 100;
"""

SCALA40_ITEMS = """\
def add(ref to : Int, val amount : Int) = { to += amount; }
"""

SCALA40_STATEMENTS = """\
  var count# : Int = total;
  var row# : Array[Int](3) = Array(1, 2, count#);
  var at# : *Int = &count#;
  def twice#(valres x : Int) = { x = x * 2 + count#; }
  for (i <- 0 until 2 by 1) {
    if (row#[i] > 1) add(*at#, row#[i]); else twice#(row#[i]);
  }
  total = (count# + row#[0]) % 100;
"""

TINYRUST_PLUS_CLASS = """\
class Shape# : Shape {
    I32: side;
    pub Shape: next;
    create(I32: s) { side = s; next = new Shape@(s); }
    fn area() -> I32 {
        I32: sum;
        while (sum < side) { sum = sum + 2; }
        if (next == nil) { return sum; } else { return sum + next.area() % 100; }
    }
}
"""

TINYRUST_PLUS_ITEMS = """\
class Shape {
    fn area() -> I32 { return 0; }
}
class Shape0 : Shape {
    create(I32: s) {}
}
"""

TINYRUST_PLUS_STATEMENTS = """\
    shape# = new Shape0(total);
    while (total < 10) { total = total + shape#.area() + 1; }
    if (shape# != nil) { total = total % 7; } else { IO.out_string("none"); }
"""


def repeat(lines: int, *paragraphs: str) -> list[str]:
    """Each paragraph, equally often, so that together they have about so many lines."""
    times = lines // "".join(paragraphs).count("\n")
    return ["".join(paragraph.replace("#", str(count)).replace("@", str(count - 1))
                    for count in range(1, times + 1))
            for paragraph in paragraphs]


def rust_in_many_functions(lines: int) -> str:
    body = RUST_STATEMENTS.replace("#", "")
    functions, calls = repeat(lines, f"fn step#(mut total: i64) -> i64 {{\n{body}    total\n}}\n",
                              "    total = step#(total);\n")
    return RUST_ITEMS + functions + rust_main(calls)


def rust_in_one_function(lines: int) -> str:
    return RUST_ITEMS + rust_main(*repeat(lines, RUST_STATEMENTS))


def rust_main(body: str) -> str:
    return f'fn main() {{\n    let mut total = 0;\n{body}    println!("{{total}}");\n}}\n'


def scala40_in_many_functions(lines: int) -> str:
    body = SCALA40_STATEMENTS.replace("#", "")
    functions, calls = repeat(lines, f"def step#(ref total : Int) = {{\n{body}}}\n",
                              "  step#(total);\n")
    return SCALA40_ITEMS + functions + scala40_main(calls)


def scala40_in_one_function(lines: int) -> str:
    return SCALA40_ITEMS + scala40_main(*repeat(lines, SCALA40_STATEMENTS))


def scala40_main(body: str) -> str:
    return f"def main() = {{\n  var total : Int;\n{body}  writeInt(total);\n}}\n"


def tinyrust_plus_in_many_classes(lines: int) -> str:
    classes, calls = repeat(lines, TINYRUST_PLUS_CLASS, "    total = new Shape#(3).area();\n")
    return TINYRUST_PLUS_ITEMS + classes + tinyrust_plus_main(calls)


def tinyrust_plus_in_one_method(lines: int) -> str:
    variables, statements = repeat(lines, "    Shape: shape#;\n", TINYRUST_PLUS_STATEMENTS)
    return TINYRUST_PLUS_ITEMS + tinyrust_plus_main(variables + statements)


def tinyrust_plus_main(body: str) -> str:
    return f"fn main() {{\n    I32: total;\n{body}    IO.out_i32(total);\n}}\n"


@dataclass(frozen=True)
class Shape:
    """A kind of program, and the length from which its growth is measured."""

    language: str
    layout: str
    lines: int
    write: Callable[[int], str]

    def file_name(self, lines: int) -> str:
        return f"{self.write.__name__}_{lines}.{'scala' if self.language == 'Scala40' else 'rs'}"


BORROWS = Shape("TinyRust", "many functions", 10_000, rust_in_many_functions)
SHAPES = (
    BORROWS,
    Shape("TinyRust", "one function", 2_000, rust_in_one_function),
    Shape("Scala40", "many functions", 2_000, scala40_in_many_functions),
    Shape("Scala40", "one function", 2_000, scala40_in_one_function),
    Shape("TinyRust+", "many classes", 2_000, tinyrust_plus_in_many_classes),
    Shape("TinyRust+", "one method", 2_000, tinyrust_plus_in_one_method),
)
