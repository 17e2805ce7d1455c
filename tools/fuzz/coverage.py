#!/usr/bin/env python3
"""Sum up which lines of tr's own C a build with --coverage has run. Fails under 90%."""

import argparse
import json
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# The actions of each lexer.re and parser.y count, since #line leads back to them.
COUNTED = ("runtime/", "spec/", "backends/", "tools/tr/", "tools/libtr/")
LEAST_PERCENT = 90

Lines = dict[int, bool]  # for each line with code, whether it has run


def read_counts(build: Path) -> dict[str, Lines]:
    """By file. A line of a header has run if it has in any file that includes it."""
    notes = sorted(build.rglob("*.gcno"))
    if not notes:
        sys.exit(f"there is no build with --coverage in {build}")
    gcov = subprocess.run(["gcov", "--json-format", "--stdout", *notes],
                          capture_output=True, text=True, check=True)
    files: dict[str, Lines] = defaultdict(lambda: defaultdict(bool))
    for unit in gcov.stdout.splitlines():
        for file in json.loads(unit)["files"]:
            name = os.path.normpath(file["file"])
            for line in file["lines"] if name.startswith(COUNTED) else []:
                files[name][line["line_number"]] |= line["count"] > 0
    return files


def print_row(name: str, have_run: list[bool]) -> float:
    percent = 100 * sum(have_run) / len(have_run)
    print(f"{name:24}{sum(have_run):7} of{len(have_run):7}{percent:7.1f}%")
    return percent


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the build's folder")
    parser.add_argument("--missed", action="store_true", help="list the lines that have not run")
    arguments = parser.parse_args()
    folders: dict[str, list[bool]] = defaultdict(list)
    for name, lines in sorted(read_counts(arguments.build).items()):
        folders["/".join(name.split("/")[:2])] += lines.values()
        missed = sorted(number for number, has_run in lines.items() if not has_run)
        if arguments.missed and missed:
            print(f"{name}:", *missed)
    for folder, have_run in folders.items():
        print_row(folder, have_run)
    return 0 if print_row("all", sum(folders.values(), [])) >= LEAST_PERCENT else 1


if __name__ == "__main__":
    sys.exit(main())
