"""The point table."""

from __future__ import annotations

import numpy as np

from ..messages import Message
from ..network.angles import SECOND
from ..network.model import AXES, Kind, Points, Role
from .cells import Cells
from .entries import Entries
from .quantities import Quantities
from .suspicions import note_unused_roles
from .vocabulary import ROLES, SMALL_ANGLE_UNITS

_ROLE_NAMES = [role.name.lower() for role in Role]
_GREATEST_GEOID = 120.0
_GREATEST_DEFLECTION = 300 * SECOND


def read_points(cells: Cells, crs: str | None) -> tuple[Points, Entries]:
    """The points, and the coordinates of the weighted ones as observations."""
    cells.require("id")
    quantities, ids = Quantities(cells), cells.texts("id")
    cells.fault(ids == "", "id", Message("Give the point a name."))
    given = quantities.coordinates(crs)
    if ("x" in cells) != ("y" in cells) and cells.table.positions is None:
        cells.require("x", "y")
    for axis in (0, 1):
        lone = np.isnan(given[:, axis]) & np.isfinite(given[:, 1 - axis])
        cells.fault(lone, AXES[axis], Message("Give both x and y, or neither."))
    note_unused_roles(cells)
    role = cells.choices("role", ROLES, _ROLE_NAMES, Role.FREE)
    own = np.column_stack([cells.choices(f"role_{axis}", {**ROLES, "": -1}, _ROLE_NAMES) for axis in AXES])
    roles = np.where(own < 0, role[:, None], own)

    geoid = quantities.lengths("geoid")
    cells.fault(
        np.abs(geoid) > _GREATEST_GEOID, "geoid", Message("No geoid is so far from its ellipsoid. Give metres.")
    )
    deflection = np.column_stack([_deflection(cells, column) for column in ("xi", "eta")])
    first = _first_of_each(cells, ids, np.column_stack([given, roles, geoid, deflection]))
    entries = _control(cells, quantities, first, given, roles)
    columns = (ids, given, roles, geoid, deflection, cells.rows)
    return Points(*(column[first] for column in columns), layer=cells.name), entries  # type: ignore[misc]


def _deflection(cells: Cells, column: str) -> np.ndarray:
    cells.require_unit(column, SMALL_ANGLE_UNITS)
    angles = cells.numbers(column) * (cells.stated(column, SMALL_ANGLE_UNITS) or SECOND)
    cells.fault(
        np.abs(angles) > _GREATEST_DEFLECTION, column, Message("No plumb line is so deflected. Give arc-seconds.")
    )
    return angles


def _first_of_each(cells: Cells, ids: np.ndarray, content: np.ndarray) -> np.ndarray:
    named = cells.strict & (ids != "")
    seen: dict[str, int] = {}
    first = np.array([seen.setdefault(name, index) for index, name in enumerate(ids.tolist())], int)
    repeated = named & (first != np.arange(len(ids)))
    same = ((content == content[first]) | (np.isnan(content) & np.isnan(content[first]))).all(axis=1)
    cells.fault(
        repeated & ~same,
        "id",
        lambda index: Message(
            "Row {row} has the same id, with other coordinates or another role. Remove or rename one of them.",
            row=cells.rows[first[index]],
        ),
    )
    cells.warn(repeated & same, Message("these repeat an earlier point, and are read once."))
    return named & ~repeated


def _control(cells: Cells, quantities: Quantities, rows: np.ndarray, given: np.ndarray, roles: np.ndarray) -> Entries:
    entries = Entries(cells)
    weighted = (roles == Role.WEIGHTED) & rows[:, None]
    chosen = weighted.any(axis=1)
    if not chosen.any():
        return entries
    sigmas, correlations = quantities.covariances(chosen)
    placed = weighted & np.isfinite(given)
    cells.fault(chosen & ~placed.any(axis=1), "role", Message("A weighted point needs coordinates."))
    usable = placed & np.isfinite(sigmas)
    lacking = placed & ~usable
    # A point may be weighted in plan alone, or in height alone, and have the rest only roughly.
    wrong = lacking & np.column_stack([usable[:, 1], usable[:, 0], np.zeros(len(rows), bool)])
    wrong |= lacking & ~usable.any(axis=1, keepdims=True)
    for axis, letter in enumerate(AXES):
        cells.fault(wrong[:, axis], f"s{letter}", Message("A weighted point needs its sigmas, in mm."))
    cells.warn(lacking.any(axis=1), Message("these weighted points are free along the axes that have no sigma."))
    ids = cells.texts("id")
    entries.add_vectors(
        chosen,
        Kind.COORDINATE,
        given,
        (sigmas, correlations),
        usable,
        ids=ids,
        station=ids,
        control=True,
        point_sigmas=True,
    )
    return entries
