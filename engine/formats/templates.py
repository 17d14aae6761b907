"""Input tables to start from: empty, or filled from the examples' files."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..messages import Message
from ..sheet import Column, Shape, Sheet

_TEXTS = {"id", "role", "role_z", "type", "from", "to", "back", "unit", "set", "group", "epoch"}
_COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
_POINTS = ("id", "x", "y", "z", "role", "role_z", "sx", "sy", "sz")
_OBSERVATIONS = (
    *("id", "type", "from", "to", "value", "unit", "sigma", "back", "set", "hi", "ht", "length"),
    *("dx", "dy", "dz", "sx", "sy", "sz", "group", "epoch"),
)
_UNITS = {
    **dict.fromkeys(("hi", "ht", "length", "dx", "dy", "dz"), "m"),
    **dict.fromkeys(("sx", "sy", "sz", "warning_limit", "alarm_limit"), "mm"),
    **dict.fromkeys(_COVARIANCES, "m²"),
    "sigma": "mm, mgon, ″",
}
_DECIMALS = {
    "value": 6,
    "length": 1,
    **dict.fromkeys(("sigma", "sx", "sy", "sz"), 2),
    **dict.fromkeys(_COVARIANCES, 12),
}


def empty_sheets(crs: str | None) -> list[Sheet]:
    """The points, then the observations."""
    return _sheets([{name: [] for name in names} for names in (_POINTS, _OBSERVATIONS)], crs)


def filled_sheets(files: Sequence[Path], crs: str) -> list[Sheet]:
    """The first file has the points."""
    tables = []
    for path in files:
        with open(path, newline="", encoding="utf-8") as file:
            tables.append({name: cells for name, *cells in zip(*csv.reader(file))})
    return _sheets(tables, crs)


def _sheets(tables: Sequence[dict[str, list[str]]], crs: str | None) -> list[Sheet]:
    points, *observations = ([_column(name, cells) for name, cells in table.items()] for table in tables)
    places = np.array([tables[0]["x"], tables[0]["y"]], float).T.reshape(-1, 1, 2)
    return [
        Sheet(Message("Points"), points, Shape.POINT, places, crs),
        *(Sheet(Message("Observations"), columns) for columns in observations),
    ]


def _column(name: str, cells: list[str]) -> Column:
    """The alias keeps the column's own name, which users need for their own tables."""
    label = Message("{names}", names=f"{name} ({_UNITS[name]})" if name in _UNITS else name)
    if name in _TEXTS:
        return Column(name, str, label, [cell or None for cell in cells])
    decimals = _DECIMALS.get(name, 4 if cells else 9 if name in ("x", "y") else 5)
    return Column(name, float, label, np.array([cell or "nan" for cell in cells], float), decimals)
