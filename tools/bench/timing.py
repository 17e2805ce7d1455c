"""Time commands with hyperfine, and hold their outputs against each other."""

import json
import os
import shlex
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]

MOST_ROUNDS = 5
MOST_RUNS_IN_A_ROUND = 40


class Failure(Exception):
    """A command failed or printed the wrong thing, so its time would mean nothing."""


@dataclass
class Timing:
    command: Command
    fastest: float = float("inf")
    spent: float = 0.0

    def measure(self, runs: int) -> bytes:
        """Runs the command so many times more, and returns what it printed last."""
        with tempfile.TemporaryDirectory() as folder:
            output, times = Path(folder, "output"), Path(folder, "times.json")
            succeed(["hyperfine", "--shell=none", f"--runs={runs}", f"--output={output}",
                     f"--export-json={times}", spell(self.command)])
            seconds = json.loads(times.read_text())["results"][0]["times"]
            self.fastest = min(self.fastest, *seconds)
            self.spent += sum(seconds)
            return output.read_bytes()


def spell(command: Command) -> str:
    return shlex.join(str(word) for word in command)


def succeed(command: Command) -> str:
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise Failure(f"`{spell(command)}` failed:\n{done.stderr.strip()}")
    return done.stdout


def race(commands: Sequence[Command], budget: float, least_rounds: int = 1) -> list[float]:
    """The seconds of each command's fastest run. All must succeed, and print the same.

    The commands take turns, so that a busy moment of the machine does not fall on one alone. Each
    runs again while it has used less than `budget` seconds, and at least `least_rounds` times: a
    first run of rustc may mostly be reading it from the disk.
    """
    timings = [Timing(command) for command in commands]
    expected = None
    for done in range(MOST_ROUNDS):
        for timing in timings:
            if done >= least_rounds and timing.spent > budget:
                continue
            runs = int(budget / MOST_ROUNDS / timing.fastest)
            printed = timing.measure(min(max(runs, 1), MOST_RUNS_IN_A_ROUND))
            expected = printed if expected is None else expected
            if printed != expected:
                raise Failure(f"`{spell(commands[0])}` printed {expected[:200]!r}, but "
                              f"`{spell(timing.command)}` printed {printed[:200]!r}")
    return [timing.fastest for timing in timings]


def peak_megabytes(command: Command) -> float:
    """The most memory that the command has resident, in millions of bytes."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise Failure(f"`{spell(command)}` failed")
    return float(usage.ru_maxrss) * 1024 / 1e6
