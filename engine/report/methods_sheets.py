"""The output layers of a comparison of methods: a row for each method and observation, or method and point."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Message
from ..network.model import AXES
from ..network.sigmas import MM
from ..options import Method
from ..robust.comparison import MethodComparison
from ..sheet import Column, Sheet
from . import adjustment_sheets

_OBSERVATION_COLUMNS = (
    *("id", "type", "from", "to", "back", "residual", "sigma", "unit"),
    *("w", "weight", "outlier", "status", "rivals", "layer", "row"),
)
_POINT_COLUMNS = ("id", "role", "x", "y", "z", "sx", "sy", "sz", "outlier")


def observations_sheet(comparison: MethodComparison) -> Sheet:
    agreement = [
        Column("votes", int, Message("Robust methods that flag it"), comparison.votes),
        Column("disputed", bool, Message("Disputed"), comparison.disputed),
    ]
    sheets = {
        method: _cut(adjustment_sheets.observations_sheet(result), _OBSERVATION_COLUMNS, agreement)
        for method, result in comparison.results.items()
    }
    return _stacked(Message("Observations by method"), sheets)


def points_sheet(comparison: MethodComparison) -> Sheet:
    spread, sheets = spread_column(comparison), {}
    for method, result in comparison.results.items():
        differences = comparison.differences[method] / MM
        lengths = np.where(result.points.observed.any(axis=1), np.sqrt(np.nansum(differences**2, axis=1)), np.nan)
        columns = [
            Column("reference", str, Message("Reference method"), np.full(len(lengths), comparison.reference.value)),
            *(
                Column(f"d{axis}", float, Message("Difference in {axis} (mm)", axis=axis), differences[:, number])
                for number, axis in enumerate(AXES)
            ),
            Column("difference", float, Message("Difference (mm)"), lengths),
            spread,
        ]
        sheets[method] = _cut(adjustment_sheets.points_sheet(result), _POINT_COLUMNS, columns)
    return _stacked(Message("Points by method"), sheets)


def spread_column(comparison: MethodComparison) -> Column:
    observed = comparison.results[comparison.reference].points.observed.any(axis=1)
    spread = np.where(observed, comparison.spread / MM, np.nan)
    return Column("spread", float, Message("Spread of the robust methods (mm)"), spread)


def _cut(sheet: Sheet, names: tuple[str, ...], more: list[Column]) -> Sheet:
    return replace(sheet, columns=[*(column for column in sheet.columns if column.name in names), *more])


def _stacked(title: Message, sheets: dict[Method, Sheet]) -> Sheet:
    parts = list(sheets.values())
    first = parts[0]
    columns = [
        replace(column, values=np.concatenate([part[column.name] for part in parts])) for column in first.columns
    ]
    methods = np.repeat(np.array([method.value for method in sheets], object), len(first))
    columns.insert(1, Column("method", str, Message("Method"), methods))
    return Sheet(title, columns, first.shape, np.concatenate([np.asarray(part.vertices) for part in parts]), first.crs)
