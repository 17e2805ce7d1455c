#!/usr/bin/env python3
"""Measure tr beside rustc and Lua, and print the tables of docs/performance.md.

A missed target is only marked. The exit status is 1 if a command fails, or if outputs differ.
"""

import argparse
import shutil
import sys
from pathlib import Path

from checking import check_rows, growth_rows, start_rows
from report import Row, table_of_targets
from running import BACKENDS, PROGRAMS, backend_rows, table_of_programs, time_programs
from setting import ROOT, WORK, Setting, describe_machine
from timing import Failure

FRONT_END_ROWS = {"start": start_rows, "check": check_rows, "growth": growth_rows}
RUNNERS = (*BACKENDS, "others")
ROWS = (*FRONT_END_ROWS, *RUNNERS)
NEEDED = ("hyperfine", "lua5.4", "luajit", "rustc")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=ROWS, metavar="ROW",
                        help=f"some of: {' '.join(ROWS)}; the last is LuaJIT and rustc's builds")
    parser.add_argument("--programs", nargs="+", choices=PROGRAMS, default=PROGRAMS, metavar="NAME",
                        help=f"some of: {' '.join(PROGRAMS)}")
    parser.add_argument("--budget", type=float, default=1.0, metavar="SECONDS",
                        help="repeat each command for about so long (default: 1)")
    parser.add_argument("--tr", type=Path, default=ROOT / "tr", metavar="PATH")
    return parser.parse_args()


def measure(arguments: argparse.Namespace) -> str:
    setting = Setting(arguments.tr.resolve(), arguments.budget)
    rows: list[Row] = []
    for name, measure_rows in FRONT_END_ROWS.items():
        if name in arguments.rows:
            print(f"Timing {name}", file=sys.stderr)
            rows += measure_rows(setting)
    runners = [name for name in RUNNERS if name in arguments.rows]
    times = time_programs(setting, arguments.programs, runners) if runners else {}
    rows += backend_rows(times)
    parts = [table_of_targets(rows)] if rows else []
    parts += [table_of_programs(times)] if times else []
    return "\n\n".join([*parts, describe_machine()])


def main() -> None:
    arguments = parse_arguments()
    missing = [tool for tool in NEEDED if not shutil.which(tool)]
    if missing:
        sys.exit(f"bench: missing {', '.join(missing)}; run tools/setup bench")
    WORK.mkdir(parents=True, exist_ok=True)
    try:
        print(measure(arguments))
    except (Failure, OSError) as failure:
        sys.exit(f"bench: {failure}")


if __name__ == "__main__":
    main()
