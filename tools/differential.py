#!/usr/bin/env python3
"""Hold tr against rustc on random programs that are thick with moves, borrows and closures.

A seed names an endless series of programs, about half of them valid. `check` fails on a wrong
verdict, wrong output, a stuck machine, a crash or an unsupported program, and if under 99% of the
rejected programs get rustc's first code and line. rustc's answers are kept under build/.
"""

import argparse
import os
import sys
from pathlib import Path

from generate.check import check
from generate.judge import Tr
from generate.oracle import has_rustc
from generate.program import Series, generate
from generate.reduce import reduce
from rustc import ROOT


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = parser.add_subparsers(dest="command", required=True)
    checking = commands.add_parser("check", help="judge the first programs of a series")
    showing = commands.add_parser("show", help="print one program of a series")
    reducing = commands.add_parser("reduce", help="print a smaller program that fails alike")
    for command in (checking, showing):
        command.add_argument("--seed", type=int, default=1, help="the series (default: 1)")
        command.add_argument(
            "--data", action="store_true", help="with structs, enums, patterns and containers"
        )
    for command in (checking, reducing):
        command.add_argument("--tr", type=Path, default=ROOT / "tr", metavar="PATH")
    checking.add_argument("--count", type=positive, default=200, help="how many (default: 200)")
    checking.add_argument("--keep", type=Path, metavar="DIR", help="save the failures there")
    checking.add_argument(
        "-j", "--jobs", type=positive, default=os.cpu_count() or 1, help="processes to use"
    )
    showing.add_argument("number", type=int, help="its number, counted from 0")
    reducing.add_argument("file", type=Path)
    return parser.parse_args()


def print_reduced(tr: Tr, file: Path) -> int:
    if not has_rustc():
        print("Skipped: there is no rustc, so tr is held only against itself.", file=sys.stderr)
    reduced = reduce(tr, file.read_text(encoding="utf-8"))
    if not reduced:
        sys.exit(f"differential: {file} shows no disagreement")
    program, (kind, detail) = reduced
    print(f"{program}// {kind.value}: {detail}")
    return 0


def main() -> int:
    arguments = parse_arguments()
    if arguments.command == "show":
        print(generate(Series(arguments.seed, arguments.data), arguments.number), end="")
        return 0
    try:
        tr = Tr(arguments.tr)
        if arguments.command == "reduce":
            return print_reduced(tr, arguments.file)
        series = Series(arguments.seed, arguments.data)
        passed = check(tr, series, arguments.count, arguments.jobs, arguments.keep)
    except (OSError, UnicodeError, RuntimeError) as problem:
        sys.exit(f"differential: {problem}")
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
