"""Warning and alarm limits from columns of a table."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..messages import Message, Notes
from ..network.sigmas import MM
from ..table import Table
from ..tables.cells import Cells
from ..tables.faults import Faults
from ..tables.headers import with_true_header
from ..tables.vocabulary import LENGTH_UNITS, LIMITS, POINTS
from .options import Limits

_TIMES_A_YEAR = {
    **dict.fromkeys(["a", "y", "yr", "year"], 1.0),
    "month": 12.0,
    "week": 365.25 / 7,
    **dict.fromkeys(["d", "day"], 365.25),
    **dict.fromkeys(["h", "hour"], 365.25 * 24),
}


def limits_of_points(table: Table, field_map: Mapping[str, str] | None = None) -> dict[str, Limits]:
    """By id, of the points that have any. The table's other columns are the network's to read and to remark on."""
    field_map, faults = field_map or {}, Faults()
    cells = Cells(with_true_header(table, field_map.values()), POINTS, field_map, faults, Notes())
    limits = read_limits(cells, cells.texts("id"))
    faults.raise_any()
    return limits


def read_limits(cells: Cells, ids: np.ndarray) -> dict[str, Limits]:
    """A point may have many rows; those that give a limit must agree."""
    found: dict[str, dict[str, float]] = {}
    for column in (name for name in LIMITS if name in cells):
        values = cells.numbers(column, cells.strict) * _factor(cells, column)
        cells.fault(values < 0, column, Message("A limit is a size, without a sign."))
        differs = np.zeros(len(cells), bool)
        for row in np.flatnonzero(values >= 0).tolist():
            differs[row] = found.setdefault(ids[row], {}).setdefault(column, float(values[row])) != values[row]
        cells.fault(differs, column, Message("An earlier row gives this point another limit. Give it one."))
    return {name: Limits(**limits) for name, limits in found.items()}


def _factor(cells: Cells, column: str) -> float:
    """To mm, or mm a year, from the unit that the header states."""
    factor = 1.0
    for remark in cells.columns[column].remarks:
        if remark in LENGTH_UNITS:
            factor *= LENGTH_UNITS[remark] / MM
        elif remark in _TIMES_A_YEAR and column.endswith("velocity"):
            factor *= _TIMES_A_YEAR[remark]
        else:
            problem = Message("The unit in the header is not known. Write for instance [mm] or [mm/year].")
            cells.fault(np.arange(len(cells)) == 0, column, problem)
    return factor
