"""The benchmark's results, as Markdown for docs/performance.md."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Row:
    what: str
    beside: str
    measured: str
    target: str
    is_met: bool


def duration(seconds: float) -> str:
    return f"{seconds * 1000:,.{2 if seconds < 0.01 else 1 if seconds < 0.1 else 0}f} ms"


def factor(ratio: float) -> str:
    return f"{ratio:.{2 if ratio < 10 else 1}f}×"


def table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [f"| {' | '.join(cells)} |" for cells in (heads, *rows)]
    return "\n".join([lines[0], "|---" * len(heads) + "|", *lines[1:]])


def table_of_targets(rows: Sequence[Row]) -> str:
    return table(("What", "Beside", "Measured", "Target", "Verdict"),
                 [(row.what, row.beside, row.measured, row.target,
                   "met" if row.is_met else "**missed**") for row in rows])
