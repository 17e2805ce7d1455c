#!/usr/bin/env python3
"""Write runtime/text/unicode_tables.inc. Run it again when the Rust toolchain changes.

The facts come from asking Rust about every char, so the tables cannot disagree with rustc.
Only terminal widths, of which Rust's library knows nothing, come from Python's unicodedata.
"""

import subprocess
import tempfile
import textwrap
import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

OUTPUT = Path(__file__).resolve().parents[2] / "runtime/text/unicode_tables.inc"

# std does not say what an identifier is, but the compiler tells a procedural macro. So the probe
# is a macro, and runs while a use of it is compiled. Each line it prints is a fact's name and
# then numbers.
PROBE = r"""
extern crate proc_macro;
use proc_macro::{Ident, Span, TokenStream};

fn is_identifier(text: String) -> bool {
    std::panic::catch_unwind(|| Ident::new(&text, Span::call_site())).is_ok()
}

// A sigma is final when the nearest character before it that is not case-ignorable is cased.
fn sigma_is_final_after(text: String) -> bool {
    (text + "\u{3a3}").to_lowercase().ends_with('\u{3c2}')
}

fn print_properties(c: char) {
    let cased = sigma_is_final_after(format!("{c}"));
    let properties = [
        ("alphabetic", c.is_alphabetic()),
        ("lowercase", c.is_lowercase()),
        ("uppercase", c.is_uppercase()),
        ("numeric", c.is_numeric()),
        ("whitespace", c.is_whitespace()),
        ("cased", cased),
        ("case_ignorable", !cased && sigma_is_final_after(format!("A{c}"))),
        ("escaped", format!("{c:?}").starts_with("'\\u{")),
        ("xid_start", c != '_' && is_identifier(format!("{c}"))),
        ("xid_continue", is_identifier(format!("_{c}"))),
    ];
    for (name, holds) in properties {
        if holds {
            println!("{name} {}", c as u32);
        }
    }
}

fn print_mapping(name: &str, c: char, mapped: String) {
    if mapped != c.to_string() {
        let codes: Vec<String> = mapped.chars().map(|m| (m as u32).to_string()).collect();
        println!("{name} {} {}", c as u32, codes.join(" "));
    }
}

#[proc_macro]
pub fn print_facts(_: TokenStream) -> TokenStream {
    std::panic::set_hook(Box::new(|_| {})); // Ident::new refuses by panicking
    let (major, minor, update) = char::UNICODE_VERSION;
    println!("version {major} {minor} {update}");
    for c in '\0'..=char::MAX {
        print_properties(c);
        print_mapping("upper", c, c.to_uppercase().collect());
        print_mapping("lower", c, c.to_lowercase().collect());
    }
    TokenStream::new()
}
"""

PROBED_PROPERTIES = ["alphabetic", "lowercase", "uppercase", "numeric", "whitespace", "cased",
                     "case_ignorable", "escaped", "xid_start", "xid_continue"]

# Python's Unicode may be older than Rust's. Whatever it does not know in these blocks is taken to
# be wide, because new emoji and ideographs go there.
WIDE_BLOCKS = [range(0x1F900, 0x1FA00), range(0x1FA70, 0x1FB00), range(0x20000, 0x3FFFE)]

# Hangul vowels and final consonants join the syllable that the letter before them began.
JOINING_JAMO = [range(0x1160, 0x1200), range(0xD7B0, 0xD800)]

Facts = dict[str, list[list[int]]]


@dataclass
class Run:
    """Every `stride`-th code point from `first` to `last` changes case by adding `delta`."""

    first: int
    last: int
    stride: int
    delta: int

    def can_take(self, code: int, delta: int) -> bool:
        strides = (1, 2) if self.first == self.last else (self.stride,)
        return delta == self.delta and code - self.last in strides


def run_probe() -> Facts:
    with tempfile.TemporaryDirectory() as directory:
        Path(directory, "probe.rs").write_text(PROBE)
        Path(directory, "user.rs").write_text("probe::print_facts!();")
        rustc = ["rustc", "--edition=2024"]
        subprocess.run([*rustc, "-O", "--crate-type=proc-macro", "probe.rs"],
                       cwd=directory, check=True)
        output = subprocess.check_output(
            [*rustc, "--crate-type=lib", "-L.", "--extern=probe", "user.rs"],
            cwd=directory, text=True)
    facts: Facts = defaultdict(list)
    for line in output.splitlines():
        name, *numbers = line.split()
        facts[name].append([int(number) for number in numbers])
    return facts


def is_zero_width(code: int) -> bool:
    if code == 0xAD:  # Terminals show the soft hyphen, although it is a format character.
        return False
    is_mark_or_format = unicodedata.category(chr(code)) in ("Mn", "Me", "Cf")
    return is_mark_or_format or any(code in block for block in JOINING_JAMO)


def is_wide(code: int) -> bool:
    if unicodedata.category(chr(code)) == "Cn":
        return any(code in block for block in WIDE_BLOCKS)
    return unicodedata.east_asian_width(chr(code)) in ("W", "F") and not is_zero_width(code)


def range_rows(codes: list[int]) -> list[str]:
    members = set(codes)
    firsts = [code for code in codes if code - 1 not in members]
    lasts = [code for code in codes if code + 1 not in members]
    return [f"{{{first:#x},{last:#x}}}" for first, last in zip(firsts, lasts)]


def run_rows(mappings: list[list[int]]) -> list[str]:
    runs: list[Run] = []
    for code, mapped in (mapping for mapping in mappings if len(mapping) == 2):
        if runs and runs[-1].can_take(code, mapped - code):
            runs[-1].stride = code - runs[-1].last
            runs[-1].last = code
        else:
            runs.append(Run(first=code, last=code, stride=1, delta=mapped - code))
    return [f"{{{{{run.first:#x},{run.last:#x}}},{run.stride},{run.delta}}}" for run in runs]


def expansion_rows(mappings: list[list[int]]) -> list[str]:
    return [f"{{{{{code:#x},{code:#x}}},{{{','.join(map(hex, text))}}}}}"
            for code, *text in mappings if len(text) > 1]


def c_array(row_type: str, name: str, rows: list[str]) -> str:
    """Rows hold no spaces, so lines break only between them."""
    body = textwrap.fill(", ".join(rows) + ",", width=100, initial_indent="  ",
                         subsequent_indent="  ", break_on_hyphens=False)
    return f"static const {row_type} {name}[] = {{\n{body}\n}};\n"


def heading(facts: Facts) -> str:
    version = ".".join(map(str, facts["version"][0]))
    return (f"// Generated by tools/tables/unicode.py; do not edit. Unicode {version}"
            f" (widths: {unicodedata.unidata_version}).\n"
            "// clang-format off\n")


def main() -> None:
    facts = run_probe()
    properties = {name: [code for [code] in facts[name]] for name in PROBED_PROPERTIES}
    properties["wide"] = list(filter(is_wide, range(0x110000)))
    properties["zero_width"] = list(filter(is_zero_width, range(0x110000)))

    parts = [heading(facts)]
    for name, codes in properties.items():
        parts.append(c_array("CodeRange", f"{name}_ranges", range_rows(codes)))
    index = [f"[UNICODE_{name.upper()}]=TABLE({name}_ranges)" for name in properties]
    parts.append(c_array("Table", "property_tables", index))
    for case in ("upper", "lower"):
        parts.append(c_array("CaseRun", f"{case}_runs", run_rows(facts[case])))
        parts.append(c_array("CaseExpansion", f"{case}_expansions", expansion_rows(facts[case])))
    OUTPUT.write_text("\n".join(parts))


if __name__ == "__main__":
    main()
