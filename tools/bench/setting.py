"""What all rows of the benchmark share: the tools under test, and the machine."""

import os
import platform
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from timing import Command, succeed

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORK = ROOT / "build/bench"  # for generated inputs, and what rustc makes


@dataclass(frozen=True)
class Setting:
    tr: Path
    budget: float  # seconds for each command


@cache
def rustc() -> Command:
    """The compiler itself, since rustup's stand-in for it would add to its time."""
    sysroot = succeed(["rustc", "--print=sysroot"]).strip()
    return [Path(sysroot, "bin/rustc"), "--edition=2024", "-Awarnings"]


def version(command: Command) -> str:
    return " ".join(succeed(command).split()[:2])


def describe_machine() -> str:
    facts = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", facts.read_text()) if facts.exists() else None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    versions = [version(command) for command in
                (["rustc", "--version"], ["lua5.4", "-v"], ["luajit", "-v"])]
    return (f"Measured on {model[1] if model else 'an unknown processor'} ({platform.machine()}, "
            f"{os.cpu_count()} cores, {memory:.0f} GB) under {platform.system()},\n"
            f"beside {', '.join(versions)}.")
