"""Coordinates from the geometry or the columns, in the CRS's own units."""

from __future__ import annotations

import numpy as np

from ..geodesy.crs import reference_system
from ..messages import InputError, Message
from ..network import angles
from ..network.model import AXES
from ..options import AngleUnit
from .cells import Cells
from .measures import bounded_numbers, packed_angles, written_angles
from .vocabulary import ANGLE_UNITS, GEOGRAPHIC_NAMES, LENGTH_UNITS


def read_coordinates(cells: Cells, crs: str | None, where: np.ndarray | bool, geometry: bool) -> np.ndarray:
    drawn = cells.table.positions if geometry else None
    if drawn is None:
        return np.column_stack([_coordinate(cells, axis, crs, where) for axis in range(3)])
    plan = drawn[:, :2].copy()
    for axis in (0, 1):
        undrawn = np.isnan(plan[:, axis])
        plan[undrawn, axis] = _coordinate(cells, axis, crs, where & undrawn)[undrawn]
    _note_stale_columns(cells, drawn[:, :2])
    # Formats with a third coordinate store 0 where there is none.
    unset = (drawn[:, 2] == 0) & ("z" in cells or not np.nan_to_num(drawn[:, 2]).any())
    heights = _coordinate(cells, 2, crs, where)
    return np.column_stack([plan, np.where(np.isnan(heights) & ~unset, drawn[:, 2], heights)])


def _note_stale_columns(cells: Cells, drawn: np.ndarray) -> None:
    in_degrees = not (np.abs(drawn) > 360).any()
    if in_degrees or not any(cells.columns[axis].name in GEOGRAPHIC_NAMES for axis in "xy" if axis in cells):
        written = np.column_stack([cells.numbers_and_words(axis)[0] for axis in "xy"])
        apart = (np.abs(drawn - written) > (1e-7 if in_degrees else 2e-3)).any(axis=1)
        cells.warn(apart, Message("the geometry is used, and it differs from the columns x and y."))


def _coordinate(cells: Cells, axis: int, crs: str | None, where: np.ndarray | bool) -> np.ndarray:
    column = AXES[axis]
    if column not in cells:
        return np.full(len(cells), np.nan)
    header = cells.columns[column]
    named = header.name in GEOGRAPHIC_NAMES
    # The CRS is only asked where it matters, since that would slow down every small table.
    if axis < 2 and (named or ANGLE_UNITS.keys() & header.remarks or cells.numbers_and_words(column)[1].any()):
        if crs and reference_system(crs).geographic:
            return _degrees(cells, column, where)
        if named:
            return _without_geographic_crs(cells, column, where)
    cells.require_unit(column, LENGTH_UNITS)
    values, stated = bounded_numbers(cells, column, where), cells.stated(column, LENGTH_UNITS)
    system = reference_system(crs) if crs and stated else None
    if not stated or (system and system.geographic and axis < 2):
        return values
    unit = abs(system.units[axis]) if system else 1.0
    # A header that says feet means the CRS's own kind of foot.
    if abs(stated / unit - 1) < 1e-5:
        return values
    message = Message(
        "{layer}: the column '{column}' is converted to the unit of the CRS, or to metres if there is none. "
        "The results are in that unit.",
        layer=cells.name,
        column=header.written,
    )
    cells.notes.warn(message)
    return values * stated / unit


def _without_geographic_crs(cells: Cells, column: str, where: np.ndarray | bool) -> np.ndarray:
    if (where & (cells.texts(column) != "")).any():
        raise InputError(
            Message(
                "{layer}: the column '{column}' holds degrees, but the points have no geographic CRS. Choose one "
                "under Advanced, such as EPSG:4326.",
                layer=cells.name,
                column=cells.columns[column].written.strip(),
            )
        )
    return np.full(len(cells), np.nan)


def _degrees(cells: Cells, column: str, where: np.ndarray | bool) -> np.ndarray:
    """Longitudes or latitudes, perhaps in degrees, minutes and seconds, or with a letter for the hemisphere."""
    cells.require_unit(column, ANGLE_UNITS)
    degrees, words = cells.numbers_and_words(column)
    unit, sides = cells.stated(column, ANGLE_UNITS), "EW" if column == "x" else "NS"
    if unit is AngleUnit.PACKED:
        degrees = packed_angles(cells, column, degrees, where) / angles.DEGREE
    elif unit is AngleUnit.RADIANS:
        degrees /= angles.DEGREE
    radians = written_angles(cells, column, words & where, lambda text, _: angles.from_hemisphere(text, sides))
    return np.where(where, np.where(words, radians / angles.DEGREE, degrees), np.nan)
