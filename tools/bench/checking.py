"""The rows that measure the front ends: starting, checking, and growth with the input."""

from collections.abc import Iterator
from pathlib import Path

from inputs import BORROWS, SHAPES, Shape
from report import Row, duration, factor
from setting import HERE, WORK, Setting, rustc
from timing import MOST_ROUNDS, peak_megabytes, race, spell

START_TARGET = 50  # times as fast as rustc
CHECK_TARGET = 30
GROWTH = 10  # so many times the input
GROWTH_TARGET = 13  # may take so many times as long
MEMORY_TARGET = 150  # megabytes


def generate(shape: Shape, lines: int) -> Path:
    path = WORK / shape.file_name(lines)
    path.write_text(shape.write(lines))
    return path


def against_rustc(what: str, beside: str, seconds: list[float], target: int) -> Row:
    ours, theirs = seconds
    return Row(what, f"{beside}: {duration(theirs)}",
               f"{duration(ours)}, {factor(theirs / ours)} as fast", f"at least {target}×",
               theirs / ours >= target)


def start_rows(setting: Setting) -> Iterator[Row]:
    source, binary = HERE / "start.rs", WORK / "start"
    build_and_run = f"{spell([*rustc(), '-o', binary, source])} && exec {spell([binary])}"
    seconds = race([[setting.tr, source], ["sh", "-c", build_and_run]], setting.budget,
                   MOST_ROUNDS)
    yield against_rustc("Source to output, 20 lines", "`rustc` and its binary", seconds,
                        START_TARGET)


def check_rows(setting: Setting) -> Iterator[Row]:
    source = generate(BORROWS, BORROWS.lines)
    seconds = race([[setting.tr, "--check", source],
                    [*rustc(), "--emit=metadata", "--out-dir", WORK, source]], setting.budget,
                   MOST_ROUNDS)
    yield against_rustc(f"`--check`, {BORROWS.lines:,} lines full of borrows",
                        "`rustc --emit=metadata`", seconds, CHECK_TARGET)


def growth_rows(setting: Setting) -> Iterator[Row]:
    for shape in SHAPES:
        lines = shape.lines * GROWTH
        small, large = generate(shape, shape.lines), generate(shape, lines)
        before, after = race([[setting.tr, "--check", source] for source in (small, large)],
                             setting.budget)
        what = f"`--check`, {lines:,} lines of {shape.language} in {shape.layout}"
        yield Row(what, f"{shape.lines:,} lines: {duration(before)}",
                  f"{duration(after)}, {factor(after / before)} the time",
                  f"at most {GROWTH_TARGET}×", after / before <= GROWTH_TARGET)
        if shape is BORROWS:
            megabytes = peak_megabytes([setting.tr, "--check", large])
            yield Row("Its peak memory", "", f"{megabytes:.0f} MB", f"at most {MEMORY_TARGET} MB",
                      megabytes <= MEMORY_TARGET)
