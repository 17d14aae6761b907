"""Observations as they come from a table: a scalar or a component each, with the points still named by text."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..messages import Message
from ..network.model import AXES, Kind
from .cells import Cells

NEARLY_SINGULAR = 1e-10
_DEFAULTS: dict[str, Any] = {
    "ids": "",
    "kind": 0,
    "slot": 0,
    "axis": 0,
    "station": "",
    "target": "",
    "back": "",
    "value": np.nan,
    "sigma": np.nan,
    "length": np.nan,
    "instrument_height": 0.0,
    "target_height": 0.0,
    "set": "",
    "face": 0,
    "group": "",
    "epoch": "",
    "in_gon": False,
    "enabled": True,
    "control": False,
    "point_sigmas": False,
    "correlations": np.zeros(3),
}
"""`slot` orders the observations of one row; `correlations` are with the vector's components x, y and z."""


@dataclass
class Entries:
    cells: Cells
    common: dict[str, Any] = field(default_factory=dict)
    """Columns by row of the table, which hold for all that is added."""
    parts: list[dict[str, np.ndarray]] = field(default_factory=list)

    def add(self, where: np.ndarray, suffix: str = "", **columns: Any) -> None:
        """Each column is one value, or has one per row of the table."""
        rows = np.flatnonzero(where)
        part: dict[str, np.ndarray] = {"index": rows}
        for name, default in _DEFAULTS.items():
            values = columns.get(name, self.common.get(name, default))
            if isinstance(values, np.ndarray) and values is not default:
                part[name] = values[rows]
            elif name == "correlations":
                part[name] = np.zeros((len(rows), 3))
            else:
                part[name] = np.array([values], object if isinstance(values, str) else None).repeat(len(rows))
        if suffix:
            part["ids"] = part["ids"] + np.array(suffix, object)
        self.parts.append(part)

    def add_vectors(
        self,
        where: np.ndarray,
        kind: Kind | np.ndarray,
        values: np.ndarray,
        weights: tuple[np.ndarray, np.ndarray],
        present: np.ndarray | None = None,
        **columns: Any,
    ) -> None:
        """`weights` are the sigmas and correlations by row; components are `present` where they have a value."""
        present = where[:, None] & (np.isfinite(values) if present is None else present)
        sigmas, correlations = weights
        correlations = correlations * (present[:, :, None] & present[:, None, :] & ~np.eye(3, dtype=bool))
        linked = correlations.any(axis=(1, 2))
        singular = linked.copy()
        singular[linked] = np.linalg.eigvalsh(correlations[linked] + np.eye(3))[:, 0] < NEARLY_SINGULAR
        self.cells.fault(
            singular,
            "cxy",
            Message(
                "This row's covariance matrix is not positive definite. Check that cxx to czz are in m², in the right "
                "columns, with enough digits, and that they are covariances rather than correlations."
            ),
        )
        correlations[singular] = 0
        length = np.sqrt(np.nansum(values**2, axis=1))
        for axis, letter in enumerate(AXES):
            self.add(
                present[:, axis],
                f".{letter}",
                kind=kind,
                axis=axis,
                value=values[:, axis],
                sigma=sigmas[:, axis],
                length=np.where(length > 0, length, np.nan),
                correlations=correlations[:, axis],
                **columns,
            )

    def joined(self) -> dict[str, np.ndarray]:
        """In the table's order, with the `row` and `layer` of each, and whether it `begins` an observation."""
        if not self.parts:
            self.add(np.zeros(len(self.cells), bool))
        columns = self.parts[0]
        if len(self.parts) > 1:
            columns = {name: np.concatenate([part[name] for part in self.parts]) for name in columns}
            order = np.lexsort([columns["axis"], columns["slot"], columns["index"]])
            columns = {name: values[order] for name, values in columns.items()}
        index, slot = columns["index"], columns["slot"]
        return {
            **columns,
            "begins": (np.diff(index, prepend=-1) != 0) | (np.diff(slot, prepend=-1) != 0),
            "row": self.cells.rows[index],
            "layer": np.array([self.cells.name], object).repeat(len(index)),
        }
