#!/usr/bin/env python3
"""Check that rustc agrees with the expectations written in TinyRust test programs.

A program states them in comments:

    //> text                 a line of standard output; `//>` alone is an empty line
    //>> text                the same without the newline
    //< text                 a line of standard input
    //2> text                text that standard error must contain
    //@ --option             options for tr, ignored here
    //~ error[E0382]: text   an error on this line; the code and the text are optional
    //~ panic: text          the run ends with a panic on this line
    //~ unsupported: text    valid Rust that tr declines; compiled, not run
    //~ limit: text          valid Rust that tr stops; compiled, not run

Each `^` in `//~^` moves the marker one line up. Every error must be marked.

A `.txt` file holds explanations for `tr --explain`. The first error of each wrong example must have
the explanation's code, and each mended example must run with exit status 0.
"""

import argparse
import difflib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from rustc import ROOT, Event, compile_program

EXPLANATIONS = ROOT / "spec/tinyrust/explanations"
RUN_SECONDS = 20
EXIT_PANIC = 101

COMMENT = re.compile(r"//(>>|>|<|2>|~) ?(.*)")
MARKER = re.compile(r"(\^*) *(error|panic|unsupported|limit)(?:\[(E\d{4})\])?(?:: *(.*))?")
PANIC_REPORT = re.compile(r"thread 'main'.* panicked at (.*):(\d+):\d+:\n((?s:.*))\nnote: run with")

HEADING = re.compile(r"^== (E\d{4}): ", re.MULTILINE)
EXAMPLES = re.compile(r"\nWrong:\n\n(.*)\nMended:\n\n(.*)", re.DOTALL)


class BadMarker(Exception):
    """A `//~` comment that cannot be understood."""


@dataclass
class Expectations:
    stdin: str = ""
    stdout: str = ""
    checks_stdout: bool = True
    stderr: list[str] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)

    def of_kind(self, *kinds: str) -> list[Event]:
        return [event for event in self.events if event.kind in kinds]


@dataclass(frozen=True)
class Check:
    """A program or an explanation to confirm."""

    name: str
    run: Callable[[], list[str]]

    def differences(self) -> list[str]:
        return self.run()


def parse_marker(marker: str, line: int) -> Event:
    match = MARKER.fullmatch(marker.strip())
    if not match:
        raise BadMarker(f"malformed marker at line {line}: {marker.strip()}")
    carets, kind, code, text = match.groups(default="")
    return Event(kind, line - len(carets), code, text)


def read_expectations(path: Path) -> Expectations:
    expected = Expectations()
    # Not splitlines(): it also breaks at characters that do not end a line of Rust.
    lines = path.read_bytes().decode(errors="replace").split("\n")
    for number, line in enumerate(lines, 1):
        comment = COMMENT.search(line.removesuffix("\r"))
        if not comment:
            continue
        sign, text = comment.groups()
        if sign == ">":
            expected.stdout += text + "\n"
        elif sign == ">>":
            expected.stdout += text
        elif sign == "<":
            expected.stdin += text + "\n"
        elif sign == "2>":
            expected.stderr.append(text)
        else:
            expected.events += [parse_marker(marker, number) for marker in text.split("//~")]
    refusals = bool(expected.of_kind("error")) + bool(expected.of_kind("unsupported"))
    if refusals + len(expected.of_kind("panic", "limit")) > 1:
        raise BadMarker("the markers ask for more than one outcome")
    return expected


def compare_errors(expected: list[Event], actual: list[Event]) -> list[str]:
    differences = []
    unmarked = list(actual)
    # Markers that quote a message choose first, so a bare one cannot take their error.
    for marker in sorted(expected, key=lambda marker: -len(marker.text)):
        error = next(filter(marker.describes, unmarked), None)
        if error:
            unmarked.remove(error)
        else:
            differences.append(f"rustc does not report {marker}")
    return differences + [f"rustc also reports {error}" for error in unmarked]


def compare_stdout(expected: str, actual: str) -> list[str]:
    diff = difflib.unified_diff(
        expected.split("\n"), actual.split("\n"), "expected output", "actual output", lineterm=""
    )
    return list(diff)


def compare_ending(panics: list[Event], status: int, stderr: str, path: Path) -> list[str]:
    wanted = EXIT_PANIC if panics else 0
    if status != wanted:
        return [f"exit status {status}, expected {wanted}", *stderr.strip().splitlines()]
    if not panics:
        return []
    report = PANIC_REPORT.search(stderr)
    if not report:
        return ["standard error has no panic report"]
    file, line, message = report.groups()
    # A panic located inside std does not tell which line of the program made the call.
    actual = Event("panic", int(line) if file == str(path) else panics[0].line, "", message)
    return [] if panics[0].describes(actual) else [f"expected {panics[0]}", f"got {actual}"]


def compare_run(expected: Expectations, binary: Path, path: Path) -> list[str]:
    try:
        run = subprocess.run(
            [binary],
            input=expected.stdin.encode(),
            capture_output=True,
            env=os.environ | {"RUST_BACKTRACE": "0"},
            timeout=RUN_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return [f"still running after {RUN_SECONDS} seconds"]
    stderr = run.stderr.decode(errors="replace")
    stdout = run.stdout.decode(errors="replace")
    return (
        compare_ending(expected.of_kind("panic"), run.returncode, stderr, path)
        + (compare_stdout(expected.stdout, stdout) if expected.checks_stdout else [])
        + [f"standard error lacks: {text}" for text in expected.stderr if text not in stderr]
    )


def confirm(path: Path) -> list[str]:
    """Every way in which rustc differs from what the program at `path` expects."""
    try:
        expected = read_expectations(path)
    except (OSError, BadMarker) as problem:
        return [str(problem)]
    with tempfile.TemporaryDirectory() as scratch:
        binary = Path(scratch, "program")
        errors = compile_program(path, binary)
        if errors or expected.of_kind("error"):
            return compare_errors(expected.of_kind("error"), errors)
        if expected.of_kind("unsupported", "limit"):
            return []
        return compare_run(expected, binary, path)


def confirm_explanation(code: str, text: str) -> list[str]:
    """Every way in which rustc differs from what an explanation says of its two examples."""
    examples = EXAMPLES.search(text)
    if not examples:
        return ["a wrong and a mended example are needed"]
    wrong, mended = map(textwrap.dedent, examples.groups())
    differences = []
    with tempfile.TemporaryDirectory() as scratch:
        path, binary = Path(scratch, "example.rs"), Path(scratch, "program")
        path.write_text(wrong, encoding="utf-8")
        errors = compile_program(path, binary)
        if not errors or errors[0].code != code:
            differences.append(f"wrong example: rustc reports {errors[0] if errors else 'nothing'}")
        path.write_text(mended, encoding="utf-8")
        problems = [f"rustc reports {error}" for error in compile_program(path, binary)]
        problems = problems or compare_run(Expectations(checks_stdout=False), binary, path)
    return differences + [f"mended example: {problem}" for problem in problems]


def checks_in(path: Path) -> list[Check]:
    """One check for a program, and one for each explanation in a file of those."""
    name = os.path.relpath(path)
    if path.suffix != ".txt":
        return [Check(name, partial(confirm, path))]
    try:
        parts = HEADING.split(path.read_text(encoding="utf-8"))
    except OSError as problem:
        sys.exit(f"confirm_with_rustc: {problem}")
    return [
        Check(f"{name}: {code}", partial(confirm_explanation, code, text))
        for code, text in zip(parts[1::2], parts[2::2])
    ]


def files_in(folder: Path) -> list[Path]:
    return sorted(folder.rglob("*.txt" if folder.resolve() == EXPLANATIONS else "*.rs"))


def find_programs(paths: list[Path]) -> list[Path]:
    if not paths:
        examples = [
            path
            for path in sorted(ROOT.glob("examples/*.rs"))
            if not path.read_text(encoding="utf-8").startswith(("// TinyRust+", "// The script"))
        ]
        paths = [ROOT / "tests/programs/tinyrust", *examples, EXPLANATIONS]
    return [
        program.resolve()
        for path in paths
        for program in (files_in(path) if path.is_dir() else [path])
    ]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "paths",
        metavar="PATH",
        type=Path,
        nargs="*",
        help="a program, a file of explanations, or a folder of either "
        "(default: tests/programs/tinyrust, examples/*.rs and spec/tinyrust/explanations)",
    )
    parser.add_argument(
        "-j", "--jobs", type=int, default=os.cpu_count() or 1, help="programs to check at once"
    )
    arguments = parser.parse_args()
    if arguments.jobs < 1:
        parser.error("--jobs must be at least 1")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    if not shutil.which("rustc"):
        sys.exit("confirm_with_rustc: rustc is not installed")
    checks = [check for path in find_programs(arguments.paths) for check in checks_in(path)]
    if not checks:
        sys.exit("confirm_with_rustc: no programs found")
    failed = 0
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for check, differences in zip(checks, pool.map(Check.differences, checks)):
            if differences:
                failed += 1
                print(f"FAIL {check.name}", *differences, sep="\n    ", flush=True)
    print(f"{len(checks) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
