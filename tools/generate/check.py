"""A whole run: generate programs, judge each, and sum up."""

from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from math import ceil
from pathlib import Path
from typing import NamedTuple

from . import oracle
from .judge import Disagreement, Kind, Tr, compare
from .oracle import REJECTED, Answer
from .program import Series, generate

BATCH = 200  # programs for one call of rustc
REQUIRED_AGREEMENT = 99.0  # per cent of the rejected programs, on the first error's code and line
SHOWN_OF_A_KIND = 5
NO_CODE = "no code"


class Case(NamedTuple):
    number: int
    ours: Answer
    theirs: Answer | None
    disagreement: Disagreement | None


def judge_batch(tr: Tr, series: Series, numbers: range) -> list[Case]:
    programs = [generate(series, number) for number in numbers]
    cases = []
    for number, program, theirs in zip(numbers, programs, oracle.ask(programs)):
        ours = tr.behaviour(program)
        cases.append(Case(number, ours.check, theirs, compare(ours, theirs)))
    return cases


def judge_all(tr: Tr, series: Series, count: int, jobs: int) -> Iterator[Case]:
    size = min(BATCH, ceil(count / jobs))
    batches = [range(start, min(start + size, count)) for start in range(0, count, size)]
    with ProcessPoolExecutor(jobs) as pool:
        for cases in pool.map(partial(judge_batch, tr, series), batches):
            yield from cases


def keep(folder: Path, series: Series, number: int, disagreement: Disagreement) -> None:
    """Save a program. The note comes last, so that it does not shift the lines it speaks of."""
    folder.mkdir(parents=True, exist_ok=True)
    kind, detail = disagreement
    file = folder / f"{kind.value.replace(' ', '-')}-{series.name}-{number}.rs"
    file.write_text(f"{generate(series, number)}// {detail}\n", encoding="utf-8")


def check(tr: Tr, series: Series, count: int, jobs: int, folder: Path | None) -> bool:
    """Print the disagreements and the figures, and tell whether tr passes."""
    cases: list[Case] = []
    found: Counter[Kind] = Counter()
    for case in judge_all(tr, series, count, jobs):
        cases.append(case)
        if case.disagreement:
            kind, detail = case.disagreement
            found[kind] += 1
            if found[kind] <= SHOWN_OF_A_KIND:
                print(f"program {case.number}: {kind.value}: {detail}", flush=True)
            if folder:
                keep(folder, series, case.number, case.disagreement)

    print(f"{count} programs of seed {series.name}, on {', '.join(tr.backends)}")
    agreement = report_rustc([case for case in cases if case.theirs])
    report_without_rustc([case for case in cases if not case.theirs])
    print(", ".join(f"{kind.value}: {found[kind]}" for kind in Kind))
    passed = agreement >= REQUIRED_AGREEMENT and all(kind.is_tolerated for kind in found)
    print("Passed." if passed else "FAILED.")
    return passed


def report_rustc(cases: list[Case]) -> float:
    """Print the table of first errors, and give the percentage that tr has exactly."""
    if not cases:
        return 100.0
    raised: Counter[str] = Counter()
    agreed: Counter[str] = Counter()
    for case in cases:
        if case.theirs and case.theirs.status == REJECTED:
            code = case.theirs.code or NO_CODE
            raised[code] += 1
            agreed[code] += case.disagreement is None
    valid = len(cases) - raised.total()
    print(f"rustc accepts {valid} ({100 * valid / len(cases):.1f}%) and rejects {raised.total()}")
    print("  first error           rustc   tr agrees")
    for code in sorted(raised):
        print(f"  {code:<19} {raised[code]:>7} {agreed[code]:>11}")
    agreement = 100 * agreed.total() / raised.total() if raised else 100.0
    print(f"the same code and line: {agreed.total()} of {raised.total()} ({agreement:.2f}%)")
    return agreement


def report_without_rustc(cases: list[Case]) -> None:
    if cases:
        accepted = sum(case.ours.status == 0 for case in cases)
        print(f"Skipped: there is no rustc to confirm the verdicts and output of {len(cases)}.")
        print(f"tr accepts {accepted} of them, on which the back ends were still compared.")
