"""The rows that measure the back ends, on the programs in programs/ and their twins in Lua."""

import sys
from collections.abc import Iterator, Sequence
from statistics import geometric_mean

from report import Row, duration, factor, table
from setting import HERE, WORK, Setting, rustc
from timing import Command, race, succeed

PROGRAMS = sorted(path.stem for path in HERE.glob("programs/*.rs"))
NOT_RUST = {"dispatch"}  # it is TinyRust+

DEFAULT_BACKEND = "tac"
DEFAULT_TARGET = 2  # times as fast as Lua
SLOWER_TARGETS = {"vm": 3, "tree": 8, "smallstep": 40}  # times as long as Lua
BACKENDS = (DEFAULT_BACKEND, *SLOWER_TARGETS)

LUA = "Lua 5.4"
LUAJITS = {"`luajit -joff`": ["luajit", "-joff"], "LuaJIT": ["luajit"]}
RUSTC_BUILDS = {"rustc debug": "-Copt-level=0", "`rustc -O`": "-O"}

Times = dict[str, dict[str, float]]  # seconds, by program and then by what ran it


def commands_for(setting: Setting, program: str, runners: Sequence[str]) -> dict[str, Command]:
    source, twin = HERE / f"programs/{program}.rs", HERE / f"programs/{program}.lua"
    commands: dict[str, Command] = {LUA: ["lua5.4", twin]}
    for backend in BACKENDS:
        if backend in runners:
            commands[f"`{backend}`"] = [setting.tr, f"--backend={backend}", source]
    if "others" in runners:
        commands |= {name: [*luajit, twin] for name, luajit in LUAJITS.items()}
    if "others" in runners and program not in NOT_RUST:
        for name, flag in RUSTC_BUILDS.items():
            binary = WORK / f"{program}{flag}"
            succeed([*rustc(), flag, "-o", binary, source])
            commands[name] = [binary]
    return commands


def time_programs(setting: Setting, programs: Sequence[str], runners: Sequence[str]) -> Times:
    times = {}
    for program in programs:
        print(f"Timing {program}", file=sys.stderr)
        commands = commands_for(setting, program, runners)
        times[program] = dict(zip(commands, race(list(commands.values()), setting.budget)))
    return times


def speeds(times: Times, runner: str) -> dict[str, float]:
    """How many times as fast as Lua it is, on each program that it ran."""
    return {program: seconds[LUA] / seconds[runner]
            for program, seconds in times.items() if runner in seconds}


def backend_rows(times: Times) -> Iterator[Row]:
    for backend in BACKENDS:
        speed = speeds(times, f"`{backend}`")
        if not speed:
            continue
        mean, worst = geometric_mean(speed.values()), min(speed, key=speed.__getitem__)
        if backend == DEFAULT_BACKEND:
            yield Row(f"`{backend}`, the default, with overflow checks", LUA,
                      f"{factor(mean)} as fast; at worst {factor(speed[worst])} ({worst})",
                      f"at least {DEFAULT_TARGET}×, and none slower",
                      mean >= DEFAULT_TARGET and speed[worst] >= 1)
        else:
            target = SLOWER_TARGETS[backend]
            yield Row(f"`{backend}`", LUA,
                      f"{factor(1 / mean)} the time; at worst {factor(1 / speed[worst])} ({worst})",
                      f"at most {target}×", 1 / mean <= target)


def table_of_programs(times: Times) -> str:
    runners = list(dict.fromkeys(runner for seconds in times.values() for runner in seconds))
    rows = [[program, *(duration(seconds[each]) if each in seconds else "" for each in runners)]
            for program, seconds in times.items()]
    means = [f"{geometric_mean(speeds(times, each).values()):.3g}×" for each in runners]
    return table(["Program", *runners], [*rows, ["Speed, with Lua's as 1", *means]])
