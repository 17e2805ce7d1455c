"""What tr says about a program, and how that differs from what rustc says."""

import json
from enum import Enum
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from rustc import error_code, primary_line

from .oracle import REJECTED, Answer, run

UNSUPPORTED = 3
STANDARD_INPUT = Path("<stdin>")
# These back ends need another program to run their code.
EXTERNAL_BACKENDS = {"mips"}
# Far more than a generated program takes. The reducer can make one that never ends.
MAX_STEPS = 20_000_000


class Kind(Enum):
    UNSUPPORTED = "unsupported"
    CRASH = "crash"
    VERDICT = "wrong verdict"
    STUCK = "stuck"
    OUTPUT = "wrong output"
    CODE = "other code"
    LINE = "other line"

    @property
    def is_tolerated(self) -> bool:
        """A few programs may be rejected for another reason than rustc's first."""
        return self in (Kind.CODE, Kind.LINE)


class Disagreement(NamedTuple):
    kind: Kind
    detail: str


class Behaviour(NamedTuple):
    """All that tr does with a program. Only an accepted program has runs."""

    check: Answer
    runs: dict[str, Answer]


class Tr:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        status, listing, errors = run([self.path, "--list-backends"])
        if status != 0:
            raise OSError(f"{path} --list-backends failed: {errors.strip()}")
        names = [line.split()[0] for line in listing.splitlines()]
        self.backends = [name for name in names if name not in EXTERNAL_BACKENDS]
        self.backends.append(f"{self.backends[0]} -O0")

    def answer(self, program: str, *options: str) -> Answer:
        status, output, errors = run([self.path, "--error-format=json", *options, "-"], program)
        for line in errors.splitlines():
            try:
                report = json.loads(line)
            except ValueError:
                continue
            if isinstance(report, dict) and report.get("level") != "warning":
                at = primary_line(report, STANDARD_INPUT)
                return Answer(status, error_code(report), at, report["message"], output)
        return Answer(status, message=errors.strip().partition("\n")[0], output=output)

    def behaviour(self, program: str) -> Behaviour:
        check = self.answer(program, "--check")
        runs = {
            backend: self.answer(program, *f"--backend={backend} --max-steps={MAX_STEPS}".split())
            for backend in (self.backends if check.status == 0 else [])
        }
        return Behaviour(check, runs)


def describe(answer: Answer) -> str:
    if answer.status == 0:
        return "accepts"
    what = f"error[{answer.code}]" if answer.code else f"status {answer.status}"
    return f"{what} at line {answer.line}: {answer.message}"


def compare(ours: Behaviour, theirs: Answer | None) -> Disagreement | None:
    """The gravest disagreement. Without rustc's answer, the first back end stands in for it."""
    check = ours.check
    if check.status == UNSUPPORTED:
        return Disagreement(Kind.UNSUPPORTED, f"line {check.line}: {check.message}")
    if check.status not in (0, REJECTED):
        return Disagreement(Kind.CRASH, describe(check))
    if theirs and (kind := compare_verdicts(check, theirs)):
        return Disagreement(kind, f"tr: {describe(check)}; rustc: {describe(theirs)}")
    return compare_runs(ours.runs, theirs)


def compare_verdicts(ours: Answer, theirs: Answer) -> Kind | None:
    if (ours.status == REJECTED) != (theirs.status == REJECTED):
        return Kind.VERDICT
    if ours.code != theirs.code:
        return Kind.CODE
    return Kind.LINE if ours.line != theirs.line else None


def compare_runs(runs: dict[str, Answer], theirs: Answer | None) -> Disagreement | None:
    for backend, ours in runs.items():
        if "stuck" in ours.message:
            return Disagreement(Kind.STUCK, f"{backend}: {describe(ours)}")
    for backend, ours in runs.items():
        expected = theirs or next(iter(runs.values()))
        if ours.status == UNSUPPORTED:
            return Disagreement(Kind.UNSUPPORTED, f"{backend}: {describe(ours)}")
        # A generated program ends well, so that much is known even without rustc.
        if ours.status != (theirs.status if theirs else 0):
            return Disagreement(Kind.OUTPUT, f"{backend}: {describe(ours)}")
        if ours.output != expected.output:
            return Disagreement(Kind.OUTPUT, f"{backend}: {difference(ours, expected)}")
    return None


def difference(ours: Answer, expected: Answer) -> str:
    pairs = enumerate(zip_longest(ours.output.split("\n"), expected.output.split("\n")), 1)
    return next(f"line {at} of the output is {a!r}, not {b!r}" for at, (a, b) in pairs if a != b)
