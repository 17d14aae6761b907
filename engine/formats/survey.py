"""What one field file holds, in the terms of the input tables. Each reader fills one `Survey`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy import sparse

from ..messages import InputError, Message, Notes
from ..progress import pulse

if TYPE_CHECKING:
    from .levelling import Section

FOOT = 0.3048
Row = dict[str, Any]
"""Cells by column name; an absent one is empty."""
Component = tuple[Row, str]
"""An observation and one of its axes, or "" for a scalar."""

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_LARGEST = 1e30
"""No measured quantity comes near it, and the product of two such numbers is still finite."""


@dataclass
class Survey:
    file: str
    prefix: str
    """Starts the names that we make up, so that those of several files stay distinct."""
    crs: str | None = None
    points: list[Row] = field(default_factory=list)
    """An id may recur; its first coordinates count."""
    observations: list[Row] = field(default_factory=list)
    correlations: list[tuple[np.ndarray, np.ndarray, np.ndarray]] = field(default_factory=list)
    levelling: list[list[Section]] = field(default_factory=list)
    """Lines, which become observations once those of all files are known."""
    skipped: dict[Message, list[int]] = field(default_factory=dict)
    """The lines of each kind of record that was not used."""
    notes: Notes = field(default_factory=Notes)

    def observe(self, line: int, kind: str, station: str, **cells: object) -> Row:
        row = {"id": f"{self.prefix}-{len(self.observations) + 1}", "type": kind, "from": station, **cells}
        row.update(file=self.file, line=line)
        self.observations.append(row)
        return row

    def set_name(self, number: int) -> str:
        return f"{self.prefix}-set{number}"

    def skip(self, line: int, kind: Message) -> None:
        self.skipped.setdefault(kind, []).append(line)

    def warn(self, line: int, problem: Message) -> None:
        self.notes.warn(self._at(line, problem))

    def fault(self, line: int, problem: Message) -> InputError:
        return InputError(self._at(line, problem))

    def number(self, line: int, text: str) -> float:
        if _NUMBER.fullmatch(text.strip()) and abs(value := float(text.strip())) < _LARGEST:
            return value
        raise self.fault(line, Message("“{text}” stands where a number belongs. Correct it.", text=excerpt(text)))

    def weigh(self, line: int, components: Sequence[Component], covariance: Any) -> None:
        """Spreads the upper triangle of a covariance matrix over sigmas, covariance columns and correlations.

        Its units are metres for the components of a vector, and those of `sigma` for a scalar.
        """
        matrix = sparse.coo_matrix(covariance)
        variances = matrix.diagonal()
        if not np.all(variances > 1 / _LARGEST):
            raise self.fault(line, Message("The covariance matrix has a variance that is not positive. Correct it."))
        for (row, axis), variance in zip(components, variances.tolist()):
            if axis:
                row[f"c{axis}{axis}"] = variance
                row.update(
                    {
                        covariance_column(axis, other): 0.0
                        for other in "xyz"
                        if other != axis and f"c{other}{other}" in row
                    }
                )
            else:
                row["sigma"] = math.sqrt(variance)
        upper = sparse.triu(matrix, 1).tocsr().tocoo()
        correlation = upper.data / np.sqrt(variances[upper.row] * variances[upper.col])
        if np.any(np.abs(correlation) > 1):
            raise self.fault(line, Message("The covariance matrix implies a correlation beyond 1. Correct it."))
        owners = np.array([id(row) for row, _ in components])
        within = owners[upper.row] == owners[upper.col]
        for first, second, value in zip(upper.row[within], upper.col[within], upper.data[within].tolist()):
            components[first][0][covariance_column(components[first][1], components[second][1])] = value
        between = ~within & (correlation != 0)
        if between.any():
            names = np.array([f"{row['id']}.{axis}" if axis else row["id"] for row, axis in components], dtype=object)
            self.correlations.append((names[upper.row[between]], names[upper.col[between]], correlation[between]))

    def _at(self, line: int, problem: Message) -> Message:
        return Message("{file}, line {line}: {problem}", file=self.file, line=line, problem=problem)


def covariance_column(axis: str, other: str) -> str:
    return f"c{min(axis, other)}{max(axis, other)}"


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that hold anything, without the control characters with which a serial transfer ends."""
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if number % 1000 == 0:
            pulse(number / len(lines))
        if (content := line.strip("\x00\x02\x03\x04\x1a")).strip():
            yield number, content


def excerpt(text: str) -> str:
    """Enough of a faulty text to find it by."""
    return "".join(letter if letter.isprintable() else "?" for letter in text.strip()[:40])
