"""The warnings of many rows: each said once with the rows that have it, or row by row in a column."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from calctrace.arrays import Results
from calctrace_cli.tables.writing import Cell

WARNINGS_COLUMN = "warnings"
_ROWS_NAMED = 4

Warnings = dict[str, NDArray[np.bool_]]


def warnings_of(results: Results, calcs: int) -> Warnings:
    """A warning names its calc only where there are several."""
    return {words if calcs > 1 else words.partition(": ")[2]: rows for words, rows in results.warnings.items()}


def warning_cells(warnings: Warnings, size: int) -> list[Cell]:
    if not warnings:
        return [""] * size
    kinds, which = np.unique(np.column_stack([*warnings.values()]), axis=0, return_inverse=True)
    texts = [" ".join(words for words, applies in zip(warnings, kind, strict=True) if applies) for kind in kinds]
    return [texts[kind] for kind in which.ravel().tolist()]


@dataclass
class WarningCount:
    """`noun` is what a row is called."""

    noun: str
    counts: Counter[str] = field(default_factory=Counter)
    named: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))

    def add(self, warnings: Warnings, name_of: Callable[[int], str]) -> None:
        for words, rows in warnings.items():
            found = np.flatnonzero(rows)
            self.counts[words] += len(found)
            self.named[words] += map(name_of, found[: _ROWS_NAMED - len(self.named[words])].tolist())

    def lines(self, calculated: int) -> Iterator[str]:
        """The rarest come last, nearest the reader's eye, as they are the likeliest to be slips."""
        for words, count in (+self.counts).most_common():
            others = count - len(self.named[words])
            rows = "; ".join(self.named[words]) + (f" and {others:,} more" if others else "")
            yield f"{f'every {self.noun}' if count == calculated else rows}: {words}"
