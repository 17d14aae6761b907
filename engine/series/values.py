"""Coordinates or displacements from a table's cells, in a unit that is stated, usual, or said to be assumed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geodesy.crs import ReferenceSystem, reference_system, same_crs
from ..messages import InputError, Message, listing
from ..network.model import AXES
from ..network.sigmas import MM
from ..tables.cells import Cells
from ..tables.vocabulary import LENGTH_UNITS
from .columns import SHIFTS
from .options import TableOptions, ValueUnit

_WGS84 = "EPSG:4326"
_ANGULAR = {"lon", "long", "longitude", "lat", "latitude"}
_COARSEST_METRES = 0.1
"""Survey points that change by more than this from each epoch to the next are more likely in mm."""
_FINEST_MM = 0.02
_FINEST_METRES = 2e-6
_LARGEST = 1e10


class Values(NamedTuple):
    """By row of the table."""

    metres: np.ndarray
    """Rows by 3, along east, north and up or the axes of the CRS."""
    are_shifts: bool
    """Displacements keep their own zero; coordinates are counted from each point's first epoch."""
    positions: np.ndarray
    crs: str | None
    rotations: np.ndarray | None = None
    """From the axes of the table's sigmas to those of `metres`, where they differ."""


class _Numbers(NamedTuple):
    """As written. `groups` are each point's rows in order of time."""

    names: Sequence[str]
    values: np.ndarray
    groups: Sequence[np.ndarray]

    def typical_change(self, axes: slice = slice(None)) -> float:
        changes = np.abs(np.concatenate([np.diff(self.values[rows, axes], axis=0) for rows in self.groups]))
        return float(np.median(changes[changes > 0])) if (changes > 0).any() else np.nan

    def varying(self) -> np.ndarray:
        return np.array([np.isfinite(self.typical_change(slice(axis, axis + 1))) for axis in range(3)])

    def start_at_zero(self) -> bool:
        return not np.nan_to_num(self.values[[rows[0] for rows in self.groups]]).any()


def read_values(cells: Cells, groups: Sequence[np.ndarray], options: TableOptions) -> Values:
    table = cells.table
    crs = table.crs or options.crs
    if table.crs and options.crs and not same_crs(table.crs, options.crs):
        cells.notes.warn(Message("{layer} has a CRS of its own, which is the one used.", layer=cells.name))
    given, shifts = (_Numbers(names, _read(cells, names), groups) for names in (AXES, SHIFTS))
    cells.faults.raise_any()
    drawn = np.full((len(cells), 3), np.nan) if table.positions is None else table.positions
    # Beside a geometry that they do not repeat, x and y are in some local system.
    local = bool((np.abs(drawn - given.values)[:, :2] > np.where(np.abs(drawn[:, :2]) <= 360, 1e-3, 1.0)).any())
    if not local:
        plan = np.where(np.isnan(drawn[:, :2]), given.values[:, :2], drawn[:, :2])
        moves = given._replace(values=drawn).varying()[:2].any()
        plan = plan if moves or "x" not in cells else given.values[:, :2]
        given = given._replace(values=np.column_stack([plan, given.values[:, 2] if "z" in cells else drawn[:, 2]]))
    place = drawn[:, :2] if local else given.values[:, :2]

    named = {name in SHIFTS for name in options.field_map if name in (*AXES, *SHIFTS)}
    varying, has_shifts = given.varying(), np.isfinite(shifts.values).any(axis=0)
    if has_shifts.any() and (True in named or not (named or varying[has_shifts].any())):
        return _shifts(cells, shifts, options, place, crs)
    if not np.isfinite(given.values).any():
        raise InputError(
            Message(
                "{layer} has no coordinates (x, y, z) and no displacements (dx, dy, dz); it has {columns}. Name them "
                "under Advanced, in 'Column names', such as: z=its name",
                layer=cells.name,
                columns=listing(table.columns, 20),
            )
        )
    if has_shifts.any():
        cells.notes.info(Message("{layer}: the coordinates are analysed, not dx, dy and dz.", layer=cells.name))
    if given.start_at_zero():
        metres = given.values * _factors(cells, given, options, _by_size(given))
        return Values(metres, True, drawn[:, :2], table.crs)
    values = _coordinates(cells, given, options, None if local else crs)
    constant = np.isfinite(given.values).any(axis=0) & ~varying
    if varying.any() and constant.any() and values.rotations is None:
        axes = [AXES[axis] for axis in np.flatnonzero(constant)]
        cells.notes.info(
            Message("{layer}: {axes} never change, and only place the points.", layer=cells.name, axes=axes)
        )
        values.metres[:, constant] = np.nan
    return values._replace(positions=place, crs=crs) if local else values


def _read(cells: Cells, names: Sequence[str]) -> np.ndarray:
    values = np.column_stack([cells.numbers(name, cells.strict) for name in names])
    for name, column in zip(names, values.T):
        cells.fault(np.abs(column) > _LARGEST, name, Message("It is too large for any survey. Correct it."))
    return values


def _shifts(cells: Cells, shifts: _Numbers, options: TableOptions, place: np.ndarray, crs: str | None) -> Values:
    doubt = None
    if shifts.typical_change() < _FINEST_MM:
        doubt = Message("The displacements are read as mm, but they change so little that they may be metres.")
    metres = shifts.values * _factors(cells, shifts, options, _Usual(MM, "mm", doubt))
    return Values(metres, True, place, crs)


class _Usual(NamedTuple):
    """The unit of values that state none."""

    metres: float
    name: str
    doubt: Message | None = None


def _by_size(given: _Numbers) -> _Usual:
    """Columns named as coordinates that hold displacements have no usual unit."""
    change = given.typical_change()
    factor, name = (MM, "mm") if change > _COARSEST_METRES else (1.0, "m")
    doubt = Message(
        "The values start at zero and change by about {change:.2g} from one epoch to the next, so they are read as "
        "displacements in {unit}.",
        change=np.nan_to_num(change),
        unit=name,
    )
    return _Usual(factor, name, doubt)


def _factors(cells: Cells, numbers: _Numbers, options: TableOptions, usual: _Usual, axes: str = AXES) -> np.ndarray:
    """Metres per unit, by row and axis. A row's `unit` prevails over the header's, and that over the run's."""
    chosen = LENGTH_UNITS.get(options.value_unit.value, np.nan)
    factors = np.tile([cells.stated(name, LENGTH_UNITS) or chosen for name in numbers.names], (len(cells), 1))
    if "unit" in cells:
        sizes = [np.nan, *dict.fromkeys(LENGTH_UNITS.values())]
        codes = {"": 0, **{name: sizes.index(size) for name, size in LENGTH_UNITS.items()}}
        own = np.take(sizes, cells.choices("unit", codes, ["m", "mm", "cm", "ft"], 0))[:, None]
        factors = np.where(np.isnan(own), factors, own)
    used = np.isfinite(numbers.values) & [axis in axes for axis in AXES]
    if (np.abs(factors - chosen)[used] > 0).any():
        cells.notes.warn(Message("{layer} states a unit of its own, which is the one used.", layer=cells.name))
    if np.isnan(factors[used]).any():
        remedy = Message("If that is wrong, set the unit of the values (VALUE_UNIT).")
        told = usual.doubt or Message("The values are read in {unit}.", unit=usual.name)
        note = cells.notes.warn if usual.doubt else cells.notes.info
        note(Message("{layer}: {told} {remedy}", layer=cells.name, told=told, remedy=remedy))
    return np.where(np.isnan(factors), usual.metres, factors)


def _coordinates(cells: Cells, given: _Numbers, options: TableOptions, crs: str | None) -> Values:
    in_degrees = options.value_unit is ValueUnit.DEGREES
    if not crs and (in_degrees or _look_like_degrees(cells, given, options)):
        crs = _WGS84
        cells.notes.warn(Message("{layer} has no CRS; x and y are read as degrees on WGS 84.", layer=cells.name))
    system = reference_system(crs) if crs else None
    if system and system.geographic:
        return _geographic(cells, given, options, system, crs)
    if in_degrees:
        raise InputError(Message("The values cannot be degrees in the CRS of {layer}. Check both.", layer=cells.name))
    units = np.array(system.units if system else (1.0, 1.0, 1.0))
    doubt = None
    if given.typical_change() * units[0] > _COARSEST_METRES:
        doubt = Message("The values are read as coordinates, but they change so much that they may be mm.")
    factors = _factors(cells, given, options, _Usual(np.nan, system.unit_name if system else "m", doubt))
    metres = given.values * np.where(np.isnan(factors), units, factors)
    if system and system.geocentric:
        return _geocentric(metres, given.groups, system)
    if (
        not system
        and (np.abs(metres[:, 2]) > 1e5).any()
        and (np.abs(np.linalg.norm(metres, axis=1) - 6.37e6) < 3e4).any()
    ):
        message = Message(
            "{layer} seems to hold geocentric coordinates, so z is not up. Set its CRS.", layer=cells.name
        )
        cells.notes.warn(message)
    return Values(metres, False, metres[:, :2] / units[:2], crs)


def _look_like_degrees(cells: Cells, given: _Numbers, options: TableOptions) -> bool:
    plan = np.abs(given.values[:, :2])
    stated = "unit" in cells or any(cells.stated(name, LENGTH_UNITS) for name in "xy")
    if stated or np.isnan(plan).all():
        return False
    named = any(cells.columns[name].name in _ANGULAR for name in "xy" if name in cells)
    change = given.typical_change(slice(2))
    fitting = not (plan > [360, 90]).any() and (not change > 1e-4 if named else change < _FINEST_METRES)
    if named and not fitting and options.value_unit is ValueUnit.AUTO:
        raise InputError(
            Message(
                "{layer} has longitudes and latitudes by name, but their values cannot be degrees. Set the unit of the "
                "values (VALUE_UNIT).",
                layer=cells.name,
            )
        )
    return fitting and options.value_unit is ValueUnit.AUTO


def _geographic(
    cells: Cells, given: _Numbers, options: TableOptions, system: ReferenceSystem, crs: str | None
) -> Values:
    radians = given.values[:, :2] * system.units[0]
    cells.fault(np.abs(radians[:, 1]) > np.pi / 2, "y", Message("That is no latitude. Check the CRS."))
    metres = given.values * _factors(cells, given, options, _Usual(system.units[2], "m"), "z")
    squared = 1 - (system.minor / system.major) ** 2
    for rows in given.groups:
        placed = rows[np.isfinite(radians[rows]).all(axis=1)]
        metres[rows, :2] = np.nan
        if len(placed):
            latitude, height = radians[placed[0], 1], np.nan_to_num(metres[placed[0], 2])
            across = system.major / np.sqrt(1 - squared * np.sin(latitude) ** 2)
            along = across**3 * (1 - squared) / system.major**2
            turns = (radians[placed] - radians[placed[0]] + np.pi) % (2 * np.pi) - np.pi
            metres[placed, :2] = turns * [(across + height) * np.cos(latitude), along + height]
    return Values(metres, False, given.values[:, :2], crs)


def _geocentric(metres: np.ndarray, groups: Sequence[np.ndarray], system: ReferenceSystem) -> Values:
    degrees, rotations = np.full((len(metres), 2), np.nan), np.zeros((len(metres), 3, 3))
    for rows in groups:
        whole = rows[np.isfinite(metres[rows]).all(axis=1)]
        if len(whole):
            degrees[rows] = system.from_cartesian(metres[whole[:1]])[0, :2]
            longitude, latitude = np.radians(degrees[rows[0]])
            east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
            up = np.array([np.cos(latitude) * east[1], -np.cos(latitude) * east[0], np.sin(latitude)])
            rotations[rows] = east, np.cross(up, east), up
    return Values(np.einsum("rij,rj->ri", rotations, metres), False, degrees, system.geographic_3d(), rotations)
