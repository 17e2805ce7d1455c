"""Runs rustc as TinyRust is defined by it, and reads its errors."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
# The lints that reject a program by default, for a panic that constant folding foresees.
PANIC_LINTS = ("arithmetic_overflow", "unconditional_panic")
RUSTC = [
    "rustc",
    "--edition=2024",
    "--crate-name=program",
    "--error-format=json",
    "-Awarnings",
    # Linking std dynamically is much faster.
    "-Cprefer-dynamic",
    "-Crpath",
]


@dataclass(frozen=True)
class Event:
    """Something that happens at a line: what a marker expects, or an error rustc reported."""

    kind: str
    line: int
    code: str
    text: str

    def __str__(self) -> str:
        code = f"[{self.code}]" if self.code else ""
        text = f": {self.text}" if self.text else ""
        return f"{self.kind}{code} at line {self.line}{text}"

    def describes(self, actual: "Event") -> bool:
        code = "" if actual.code in PANIC_LINTS else actual.code  # a marker names no lint
        return (self.line, self.code) == (actual.line, code) and self.text in actual.text


def primary_line(report: dict[str, Any], path: Path) -> int:
    """The first line of `path` a diagnostic points at, or 0. A macro's code counts as its call."""
    for span in report["spans"]:
        if not span["is_primary"]:
            continue
        while span["file_name"] != str(path) and span["expansion"]:
            span = span["expansion"]["span"]
        if span["file_name"] == str(path):
            return int(span["line_start"])
    return 0


def error_code(report: dict[str, Any]) -> str:
    """The diagnostic's code, or "". Of the lints, only those in PANIC_LINTS have one: the name."""
    code: str = report["code"]["code"] if report["code"] else ""
    return code if code in PANIC_LINTS or re.fullmatch(r"E\d{4}", code) else ""


def compile_program(path: Path, binary: Path) -> list[Event]:
    """Build `binary` and return rustc's errors, of which a failed build has at least one."""
    build = subprocess.run(
        [*RUSTC, "-o", str(binary), str(path)], capture_output=True, encoding="utf-8"
    )
    if build.returncode == 0:
        return []
    reports = [json.loads(line) for line in build.stderr.split("\n") if line.startswith("{")]
    errors = [
        Event("error", primary_line(report, path), error_code(report), report["message"])
        for report in reports
        if report["level"] == "error" and not report["message"].startswith("aborting due to")
    ]
    return errors or [Event("error", 0, "", f"rustc failed: {build.stderr.strip()}")]
