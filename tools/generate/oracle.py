"""What rustc says about programs: the first error of each, or else its output.

Starting rustc and linking cost far more than a small program does, so many are compiled as the
modules of one crate. Answers are kept in a folder, under a hash of the program and rustc's flags.
Delete the folder after changing to another version of rustc.
"""

import hashlib
import json
import os
import shutil
import subprocess
import tempfile
from bisect import bisect_right
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rustc import ROOT, RUSTC, compile_program

CACHE = ROOT / "build/rustc-answers"
RUN_SECONDS = 5

# Statuses besides those that a process can end with.
TIMED_OUT = 1000
REJECTED = 1


class Answer(NamedTuple):
    """What became of a program: how it ended, its first error, and what it printed."""

    status: int
    code: str = ""
    line: int = 0
    message: str = ""
    output: str = ""


def run(command: Sequence[str | Path], source: str = "") -> tuple[int, str, str]:
    """The exit status, standard output and standard error of a command."""
    try:
        done = subprocess.run(
            command, input=source, capture_output=True, timeout=RUN_SECONDS,
            encoding="utf-8", errors="replace",
        )
    except subprocess.TimeoutExpired:
        return TIMED_OUT, "", f"still running after {RUN_SECONDS} seconds"
    return done.returncode, done.stdout, done.stderr


def has_rustc() -> bool:
    return shutil.which(RUSTC[0]) is not None


def ask(programs: Sequence[str]) -> list[Answer | None]:
    """rustc's answer to each program; None where it is not known and there is no rustc."""
    answers = {program: recall(program) for program in programs}
    unknown = [program for program, answer in answers.items() if answer is None]
    if unknown and has_rustc():
        for program, answer in compile_and_run(unknown).items():
            answers[program] = answer
            remember(program, answer)
    return [answers[program] for program in programs]


def cache_file(program: str) -> Path:
    return CACHE / hashlib.sha256("\n".join([*RUSTC, program]).encode()).hexdigest()[:32]


def recall(program: str) -> Answer | None:
    try:
        return Answer(*json.loads(cache_file(program).read_text()))
    except (OSError, ValueError):
        return None


def remember(program: str, answer: Answer) -> None:
    if answer.status == TIMED_OUT:
        return  # the machine may only have been busy
    CACHE.mkdir(parents=True, exist_ok=True)
    unfinished = CACHE / f"unfinished-{os.getpid()}"
    unfinished.write_text(json.dumps(answer))
    unfinished.replace(cache_file(program))


def compile_and_run(programs: list[str]) -> dict[str, Answer]:
    """Compile again and again without the rejected programs, until the rest can be run.

    rustc takes all modules through one phase before the next, so a module's errors come in the
    order they would have alone. An early error in one may stop it before it finds the later
    errors of the others, but then those are found in the next round. The lints need a full build
    like this one: rustc does not run them when it only checks a crate.
    """
    answers: dict[str, Answer] = {}
    with tempfile.TemporaryDirectory() as scratch:
        binary = Path(scratch, "programs")
        while programs and (rejected := first_errors(programs, binary)):
            answers |= rejected
            programs = [program for program in programs if program not in rejected]
        for number, program in enumerate(programs):
            status, output, _ = run([binary, str(number)])
            answers[program] = Answer(status, output=output)
    return answers


def first_errors(programs: list[str], binary: Path) -> dict[str, Answer]:
    """Build a binary that runs the program whose number it is given, or say which are wrong."""
    text, starts = crate(programs)
    source = binary.with_suffix(".rs")
    source.write_text(text, encoding="utf-8")
    rejected: dict[str, Answer] = {}
    errors = compile_program(source, binary)
    for error in errors:
        number = bisect_right(starts, error.line) - 1
        if number >= 0:
            line = error.line - starts[number] + 1
            rejected.setdefault(programs[number], Answer(REJECTED, error.code, line, error.text))
    if errors and not rejected:
        raise RuntimeError(f"rustc failed, but not in any program: {errors[0].text}")
    return rejected


def crate(programs: list[str]) -> tuple[str, list[int]]:
    """The text of a crate with a module for each program, and the line where each begins."""
    entries = ", ".join(f"p{number}::run" for number in range(len(programs)))
    lines = [
        f"const PROGRAMS: &[fn()] = &[{entries}];",
        "fn main() { PROGRAMS[std::env::args().nth(1).unwrap().parse::<usize>().unwrap()]() }",
    ]
    starts = []
    for number, program in enumerate(programs):
        starts.append(len(lines) + 1)
        lines += f"mod p{number} {{ {program}\npub fn run() {{ main() }} }}".split("\n")
    return "\n".join(lines), starts
