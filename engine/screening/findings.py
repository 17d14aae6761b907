"""What a check found, and the table of it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..messages import Message, Translate
from ..sheet import Column, Shape, Sheet
from .closures import Check
from .survey import Survey

_MOST_VERTICES = 500


class Severity(str, Enum):
    ERROR = "error"
    WARNING = "warning"
    PASSED = "passed"


@dataclass(frozen=True)
class Finding:
    kind: Check
    severity: Severity
    message: Message
    points: Sequence[int] = ()
    path: Sequence[int] = ()
    """The points through which its line is drawn."""
    observations: Sequence[str] = ()
    suspects: Sequence[str] = ()
    misclosure: float = math.nan
    tolerance: float = math.nan
    unit: str = ""

    @property
    def ratio(self) -> float:
        return abs(self.misclosure) / self.tolerance


def sheet_of(findings: Sequence[Finding], survey: Survey, translate: Translate = str) -> Sheet:
    names = survey.network.points.ids
    positions, crs = survey.map_positions()

    def numbers(name: str) -> np.ndarray:
        return np.array([getattr(finding, name) for finding in findings], float)

    columns = [
        Column("kind", str, Message("Kind"), [finding.kind.value for finding in findings]),
        Column("severity", str, Message("Severity"), [finding.severity.value for finding in findings]),
        Column("misclosure", float, Message("Misclosure"), numbers("misclosure")),
        Column("tolerance", float, Message("Tolerance"), numbers("tolerance")),
        Column("unit", str, Message("Unit"), [finding.unit for finding in findings]),
        Column("ratio", float, Message("Misclosure over tolerance"), numbers("ratio")),
        Column("points", str, Message("Points"), [", ".join(names[list(each.points)]) for each in findings]),
        Column("observations", str, Message("Observations"), [", ".join(each.observations) for each in findings]),
        Column("suspects", str, Message("Suspects"), [", ".join(each.suspects) for each in findings]),
        Column("message", str, Message("Finding"), [finding.message.render(translate) for finding in findings]),
    ]
    return Sheet(Message("Findings"), columns, Shape.LINE, vertices_of(findings, positions), crs)


def vertices_of(findings: Sequence[Finding], positions: np.ndarray) -> np.ndarray:
    """Lines through the points that have a position. Shorter ones repeat their last vertex."""
    placed = np.isfinite(positions).all(axis=1)
    paths = [[point for point in finding.path if placed[point]] for finding in findings]
    width = min(max([2, *map(len, paths)]), _MOST_VERTICES)
    vertices = np.full((len(paths), width, 2), np.nan)
    for row, path in enumerate(paths):
        if len(set(path)) > 1:
            steps = np.linspace(0, max(len(path), width) - 1, width).round().astype(int)
            vertices[row] = positions[np.take(path, steps, mode="clip")]
    return vertices
