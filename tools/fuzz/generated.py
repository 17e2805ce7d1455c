#!/usr/bin/env python3
"""Hold the back ends against each other on random programs of Scala40 or TinyRust+.

A seed names an endless series of programs. Each is valid and ends, so it is a failure if one is
refused or reaches a limit, if tr crashes, or if two back ends differ.
"""

import argparse
import os
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import scala40
import tinyrust_plus

GENERATORS = {"scala40": scala40.generate, "tinyrust-plus": tinyrust_plus.generate}
AGREEMENTS = {
    "<stdin>: agree": "agree on every back end",
    "<stdin>: agree; skipped mips: floating-point numbers, on MIPS": "have floats, so skip mips",
}
ENDINGS = {0: "end normally", 101: "end with a run-time error"}
FAILED = "fail"
# These take turns to run a program with --gc-stress. Under SPIM that would take seconds.
STRESSED = ("tac", "tree", "smallstep", "vm")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("language", choices=GENERATORS)
    parser.add_argument("--seed", type=int, default=1, help="the series (default: 1)")
    parser.add_argument("--count", type=int, default=100, help="how many (default: 100)")
    parser.add_argument("--show", type=int, metavar="N", help="only print program N, from 0")
    parser.add_argument("--tr", type=Path, default=Path(__file__).parents[2] / "tr", metavar="PATH")
    parser.add_argument("-j", "--jobs", type=int, default=os.cpu_count(), help="processes to use")
    arguments = parser.parse_args()
    if arguments.count < 1 or arguments.jobs < 1:
        parser.error("--count and --jobs must be at least 1")
    return arguments


def program(arguments: argparse.Namespace, number: int) -> str:
    return GENERATORS[arguments.language](f"{arguments.seed}/{number}")


def judge(arguments: argparse.Namespace, number: int) -> list[str]:
    """The headings under which a program is counted."""
    source = program(arguments, number)

    def tr(*options: str) -> subprocess.CompletedProcess[str]:
        command = [arguments.tr.resolve(), f"--lang={arguments.language}", *options, "-"]
        return subprocess.run(command, input=source, capture_output=True, encoding="utf-8",
                              errors="backslashreplace", check=False)

    alone = tr("--error-format=short", "--max-steps=20000000")
    compared = tr("--compare")
    verdict = compared.stdout.partition("\n")[0]
    backend = f"--backend={STRESSED[number % len(STRESSED)]}"
    stressed = tr("--max-steps=20000000", "--gc-stress", backend)
    if alone.returncode not in ENDINGS:
        problem = f"exit {alone.returncode}\n{alone.stderr}"
    elif compared.returncode != 0 or verdict not in AGREEMENTS:
        problem = f"exit {compared.returncode} with --compare\n{compared.stdout}{compared.stderr}"
    elif (stressed.returncode, stressed.stdout) != (alone.returncode, alone.stdout):
        problem = f"another result with --gc-stress {backend}\n{stressed.stderr}"
    else:
        return [AGREEMENTS[verdict], ENDINGS[alone.returncode]]
    print(f"{arguments.language} --seed {arguments.seed} --show {number}: {problem}")
    return [FAILED]


def main() -> int:
    arguments = parse_arguments()
    if arguments.show is not None:
        print(program(arguments, arguments.show), end="")
        return 0
    if not arguments.tr.is_file():
        sys.exit(f"there is no {arguments.tr}: run make")
    with ThreadPoolExecutor(arguments.jobs) as pool:
        judged = pool.map(partial(judge, arguments), range(arguments.count))
        tally = Counter(heading for headings in judged for heading in headings)
    print(f"{arguments.language}, seed {arguments.seed}: of {arguments.count} programs,")
    for heading in (*AGREEMENTS.values(), *ENDINGS.values(), FAILED):
        print(f"{tally[heading]:8} {heading}")
    return 1 if tally[FAILED] else 0


if __name__ == "__main__":
    sys.exit(main())
