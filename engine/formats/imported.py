"""The input tables that an import gives, joined from those of its files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Note, Notes, listing
from ..progress import pulse
from ..sheet import Column, Shape, Sheet
from ..table import Table
from .survey import Row, Survey

_CONFLICT = 0.1
"""Metres by which two approximate positions of a point may differ without a warning."""
_METRES_PER_DEGREE = 111_000

_POINT_COLUMNS = (
    ("id", str, Message("Point")),
    ("x", float, Message("x (east)")),
    ("y", float, Message("y (north)")),
    ("z", float, Message("z (height)")),
    ("role", str, Message("Role")),
    ("role_z", str, Message("Role of the height")),
    ("entered_height", float, Message("Height entered in the level (m)")),
    ("remark", str, Message("Remark")),
)
_OBSERVATION_COLUMNS = (
    ("id", str, Message("Observation")),
    ("type", str, Message("Type")),
    ("from", str, Message("From")),
    ("to", str, Message("To")),
    ("back", str, Message("Backsight")),
    ("value", float, Message("Value")),
    ("unit", str, Message("Unit")),
    ("sigma", float, Message("Sigma (mm, mgon or arc-seconds)")),
    ("set", str, Message("Set")),
    ("face", int, Message("Face")),
    ("hi", float, Message("Instrument height (m)")),
    ("ht", float, Message("Target height (m)")),
    ("length", float, Message("Levelled length (m)")),
    *((name, float, Message("{name} (m)", name=name)) for name in ("dx", "dy", "dz", "x", "y", "z")),
    *((name, float, Message("{name} (m²)", name=name)) for name in ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")),
    ("epoch", str, Message("Epoch")),
    ("enabled", bool, Message("Enabled")),
    ("remark", str, Message("Remark")),
    ("file", str, Message("File")),
    ("line", int, Message("Line in the file")),
)
_DEFAULTS = {"role": "free", "enabled": True}
_DECIMALS = {"value": 5, "sigma": 2, "length": 1, **dict.fromkeys(("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), 12)}


class Tables(NamedTuple):
    points: Table
    observations: list[Table]
    correlations: Table


@dataclass(frozen=True)
class Imported:
    points: Sheet
    observations: Sheet
    correlations: Sheet
    notes: tuple[Note, ...]

    def tables(self) -> Tables:
        """The sheets as the tables that an adjustment reads."""
        observations = self.observations.as_table(self.notes)
        return Tables(self.points.as_table(), [observations], self.correlations.as_table())


def join_surveys(surveys: Sequence[Survey], notes: Notes) -> Imported:
    crs = _common_crs(surveys)
    observations = [row for survey in surveys for row in survey.observations]
    points = _points(surveys, crs is not None, notes)
    for row in observations:
        for name in filter(None, (row["from"], row.get("back"), row.get("to"))):
            points.setdefault(name, {"id": name})
    _note_shared_epochs(surveys, notes)
    columns = _columns(list(points.values()), _POINT_COLUMNS, {"x": 9, "y": 9} if crs else {})
    vertices = np.transpose([np.asarray(column.values) for column in columns[1:3]]).reshape(-1, 1, 2)
    return Imported(
        Sheet(Message("Imported points"), columns, Shape.POINT, vertices, crs),
        Sheet(Message("Imported observations"), _columns(observations, _OBSERVATION_COLUMNS, _DECIMALS)),
        _correlations(surveys),
        tuple(notes),
    )


def _common_crs(surveys: Sequence[Survey]) -> str | None:
    on_earth = next((survey for survey in surveys if survey.crs), None)
    if on_earth is None:
        return None
    for survey in surveys:
        placed = any(row.get("x") is not None for row in survey.points)
        if not survey.crs and (placed or any(row["type"] in ("baseline", "coordinate") for row in survey.observations)):
            problem = Message(
                "{file} has longitudes and latitudes, but {other} has coordinates in a system that it does not name. "
                "Import them one by one, and adjust with one point layer and both observation layers.",
                file=on_earth.file,
                other=survey.file,
            )
            raise InputError(problem)
    return on_earth.crs


def _points(surveys: Sequence[Survey], geographic: bool, notes: Notes) -> dict[str, Row]:
    """Held coordinates prevail over approximate ones, and earlier ones over later."""
    points: dict[str, Row] = {}
    conflicts: dict[str, float] = {}
    # A level's starting height is seldom above the ellipsoid.
    rows: list[Row] = [
        row if survey.crs or not geographic else {**row, "z": None} for survey in surveys for row in survey.points
    ]
    for row in rows:
        points.setdefault(row["id"], {"id": row["id"]})
    for axes in ("xy", "z"):
        pulse()
        metres = _METRES_PER_DEGREE if geographic and axes == "xy" else 1
        key = "role_z" if axes == "z" else "role"
        for row in sorted(rows, key=lambda row: ("fixed", "datum", "free").index(_role(row, key))):
            point = points[row["id"]]
            point.setdefault(key, _role(row, key))
            if any(row.get(axis) is None for axis in axes):
                continue
            gap = metres * max(abs(point.setdefault(axis, row[axis]) - row[axis]) for axis in axes)
            if gap > (1e-5 if _role(row, key) == "fixed" else _CONFLICT):
                conflicts[row["id"]] = max(gap, conflicts.get(row["id"], 0))
    for row in rows:
        for name in ("remark", "entered_height"):
            if row.get(name) is not None:
                points[row["id"]].setdefault(name, row[name])
    for point in points.values():
        if point["role_z"] == point["role"]:
            del point["role_z"]
    if conflicts:
        problem = Message(
            "These points are given different coordinates: {points}. Fixed ones were kept, or else the first. "
            "Check that each name stands for one point.",
            points=listing(Message("{id} ({gap:.3f} m)", id=name, gap=gap) for name, gap in conflicts.items()),
        )
        notes.warn(problem)
    return points


def _role(row: Row, key: str) -> str:
    return row.get(key) or row.get("role") or "free"


def _note_shared_epochs(surveys: Sequence[Survey], notes: Notes) -> None:
    files: dict[tuple[str, str], list[str]] = {}
    for survey in surveys:
        for row in survey.observations:
            if row["type"] == "ecef":
                files.setdefault((row["from"], row["epoch"]), []).append(survey.file)
    for names in dict.fromkeys(tuple(names) for names in files.values() if len(names) > 1):
        problem = Message(
            "{files} give positions of the same points for the same epoch. To compare them, import each by itself.",
            files=listing(names),
        )
        notes.warn(problem)


def _columns(rows: list[Row], layout: Sequence[tuple[str, type, Message]], decimals: dict[str, int]) -> list[Column]:
    columns = []
    for name, kind, label in layout:
        pulse()
        default = _DEFAULTS.get(name)
        cells = [row.get(name, default) for row in rows]
        columns.append(
            Column(name, kind, label, np.array(cells, float) if kind is float else cells, decimals.get(name, 4))
        )
    return columns


def _correlations(surveys: Sequence[Survey]) -> Sheet:
    blocks = [block for survey in surveys for block in survey.correlations]
    first, second, values = map(np.concatenate, zip(*blocks)) if blocks else np.empty((3, 0))
    columns = [
        Column("a", str, Message("Observation"), first.tolist()),
        Column("b", str, Message("Other observation"), second.tolist()),
        Column("correlation", float, Message("Correlation"), values, 6),
    ]
    return Sheet(Message("Imported correlations"), columns)
