"""Angles, lengths, coordinates and covariances from cells, in radians and metres, each checked against its unit."""

from __future__ import annotations

import numpy as np

from ..geodesy.crs import reference_system
from ..messages import Message
from ..network import angles
from ..network.model import AXES
from ..network.sigmas import MM
from ..options import AngleUnit
from .cells import Cells
from .vocabulary import ANGLE_UNITS, AREA_UNITS, LENGTH_UNITS, SMALL_ANGLE_UNITS

_ORDER = list(AngleUnit)
_RADIANS_PER_UNIT = np.array([angles.DEGREE, angles.GON, np.nan, 1.0])
_FIRST_LENGTH = len(_ORDER)
_LENGTH_FACTORS = list(dict.fromkeys(LENGTH_UNITS.values()))
_UNIT_CODES = {
    "": -1,
    **{name: _ORDER.index(unit) for name, unit in ANGLE_UNITS.items()},
    **{name: _FIRST_LENGTH + _LENGTH_FACTORS.index(factor) for name, factor in LENGTH_UNITS.items()},
}
_LARGEST = 1e9
_SIGMA_RANGE = 1e-12, 1e6


class Quantities:
    """A row's own `unit` prevails over the header's, and that over the run's."""

    def __init__(self, cells: Cells, angle_unit: AngleUnit = AngleUnit.DEGREES) -> None:
        self.cells, self.angle_unit = cells, AngleUnit(angle_unit)
        self._units = cells.choices("unit", _UNIT_CODES, ["deg", "gon", "dms", "rad", "m", "ft"])

    def angles(self, column: str, where: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The angles, and whether each is in gon."""
        cells = self.cells
        usual = _ORDER.index(cells.stated(column, ANGLE_UNITS) or self.angle_unit)
        unit = np.where((self._units < 0) | (self._units >= _FIRST_LENGTH), usual, self._units)
        packed, in_gon = unit == _ORDER.index(AngleUnit.PACKED), unit == _ORDER.index(AngleUnit.GON)
        if not where.any():
            return np.full(len(cells), np.nan), in_gon
        if column == "value":
            cells.fault(where & (self._units >= _FIRST_LENGTH), "unit", Message("An angle needs deg, gon, dms or rad."))
        numbers, words = cells.numbers_and_words(column)
        numbers = np.clip(numbers, -_LARGEST, _LARGEST)
        radians = numbers * _RADIANS_PER_UNIT[unit]
        if packed.any():
            radians[packed] = angles.from_packed(numbers[packed])
            cells.fault(
                where & np.isnan(radians) & ~np.isnan(numbers),
                column,
                Message("As ddd.mmss it has 60 or more minutes or seconds. Is the angle unit decimal degrees, or gon?"),
            )
        self._read_words(column, np.flatnonzero(words & where), packed, radians)
        cells.warn(
            words & where & in_gon & np.isfinite(radians),
            Message("these angles are read as degrees, minutes and seconds, but their sigmas and residuals are mgon."),
        )

        def beyond(index: int) -> Message:
            if abs(numbers[index]) <= 360:
                return Message("That is more than a full circle in radians. Is the angle unit degrees, or gon?")
            if abs(numbers[index]) <= 400:
                return Message("That is more than a full circle in degrees. Is the angle unit gon?")
            return Message("That is more than a full circle. Correct the value or its unit.")

        cells.fault(where & (np.abs(radians) > angles.CIRCLE * (1 + 1e-5)), column, beyond)
        return np.where(where, radians, np.nan), in_gon

    def _read_words(self, column: str, rows: np.ndarray, packed: np.ndarray, radians: np.ndarray) -> None:
        if not len(rows):
            return
        texts = self.cells.texts(column)
        impossible, unread = np.zeros((2, len(radians)), bool)
        for row in rows.tolist():
            try:
                angle = angles.from_text(texts[row], packed[row])
            except angles.ImpossibleAngle:
                impossible[row] = True
                continue
            radians[row], unread[row] = (np.nan, True) if angle is None else (angle, False)
        self.cells.fault(
            impossible,
            column,
            Message(
                "Minutes and seconds must be below 60, and a quadrant bearing at most 90 degrees. If it is in gon, "
                "write it as a decimal number."
            ),
        )
        self.cells.fault(unread, column, Message("It is not an angle. Write a number, or for instance 12-34-56.7."))

    def lengths(self, column: str, where: np.ndarray | bool = True, by_row: bool = False) -> np.ndarray:
        """`by_row` lets the row's `unit` apply."""
        factor: np.ndarray | float = self.cells.stated(column, LENGTH_UNITS) or 1.0
        if by_row and (self._units >= _FIRST_LENGTH).any():
            own = np.take(_LENGTH_FACTORS, np.maximum(self._units - _FIRST_LENGTH, 0))
            factor = np.where(self._units >= _FIRST_LENGTH, own, factor)
        return self._bounded(column, where) * factor

    def _bounded(self, column: str, where: np.ndarray | bool) -> np.ndarray:
        values = self.cells.numbers(column, where)
        self.cells.fault(np.abs(values) > _LARGEST, column, Message("It is too large for any survey. Correct it."))
        return np.where(np.abs(values) > _LARGEST, np.nan, values)

    def sigmas(
        self,
        column: str,
        where: np.ndarray | bool,
        angular: np.ndarray | bool = False,
        in_gon: np.ndarray | bool = False,
        zero_allowed: bool = False,
    ) -> np.ndarray:
        cells = self.cells
        if column not in cells:
            return np.full(len(cells), np.nan)
        of_angles = cells.stated(column, SMALL_ANGLE_UNITS) or np.where(in_gon, angles.MILLIGON, angles.SECOND)
        sigmas = cells.numbers(column, where) * np.where(angular, of_angles, cells.stated(column, LENGTH_UNITS) or MM)
        wrong = ((sigmas < _SIGMA_RANGE[0]) | (sigmas > _SIGMA_RANGE[1])) & ~(zero_allowed & (sigmas == 0))
        cells.fault(wrong, column, Message("A sigma must be above zero, and of a size that a survey can have."))
        return np.where(wrong, np.nan, sigmas)

    def coordinates(self, crs: str | None, where: np.ndarray | bool = True, geometry: bool = True) -> np.ndarray:
        """x, y and z in the CRS's own units."""
        cells = self.cells
        given = np.column_stack([self._coordinate(axis, crs, where) for axis in range(3)])
        drawn = cells.table.positions if geometry else None
        if drawn is None:
            return given
        apart = np.abs(drawn[:, :2] - given[:, :2]) > np.where(np.abs(drawn[:, :2]).max(initial=0) <= 360, 1e-7, 2e-3)
        cells.warn(apart.any(axis=1), Message("the geometry is used, and it differs from the columns x and y."))
        plan = np.where(np.isnan(drawn[:, :2]), given[:, :2], drawn[:, :2])
        return np.column_stack([plan, np.where(np.isnan(given[:, 2]), drawn[:, 2], given[:, 2])])

    def _coordinate(self, axis: int, crs: str | None, where: np.ndarray | bool) -> np.ndarray:
        cells, column = self.cells, AXES[axis]
        if crs and axis < 2 and cells.numbers_and_words(column)[1].any() and reference_system(crs).geographic:
            return self._degrees(column, where)
        values, stated = self._bounded(column, where), cells.stated(column, LENGTH_UNITS)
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
            column=cells.columns[column].written,
        )
        cells.notes.warn(message)
        return values * stated / unit

    def _degrees(self, column: str, where: np.ndarray | bool) -> np.ndarray:
        """Longitudes or latitudes, some of them in degrees, minutes and seconds."""
        numbers, words = self.cells.numbers_and_words(column)
        radians = numbers * angles.DEGREE
        self._read_words(column, np.flatnonzero(words & where), np.zeros(len(words), bool), radians)
        return np.where(where, np.where(words, radians / angles.DEGREE, numbers), np.nan)

    def covariances(self, where: np.ndarray, zero_allowed: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """Sigmas by row and axis, NaN where none is given; and correlations by row, 3 by 3."""
        cells = self.cells
        common = self.sigmas("sigma", where, zero_allowed=zero_allowed)
        sigmas, correlations = np.empty((len(cells), 3)), np.tile(np.eye(3), (len(cells), 1, 1))

        def term(column: str) -> np.ndarray:
            return self._bounded(column, where) * (cells.stated(column, AREA_UNITS) or 1.0)

        for axis, letter in enumerate(AXES):
            variance, own = term(f"c{letter * 2}"), self.sigmas(f"s{letter}", where, zero_allowed=zero_allowed)
            wrong = (variance < _SIGMA_RANGE[0] ** 2) & ~(zero_allowed & (variance == 0))
            cells.fault(wrong, f"c{letter * 2}", Message("A variance must be above zero."))
            root = np.sqrt(np.where(wrong, np.nan, variance))
            cells.warn(
                np.abs(root - own) > 0.1 * root + 1e-4, Message("sigmas and covariances differ; the latter count.")
            )
            sigmas[:, axis] = np.where(np.isnan(root), np.where(np.isnan(own), common, own), root)
        for first, second in ((0, 1), (0, 2), (1, 2)):
            product = sigmas[:, first] * sigmas[:, second]
            ratio = term(f"c{AXES[first]}{AXES[second]}") / np.where(product > 0, product, np.nan)
            correlations[:, first, second] = correlations[:, second, first] = np.nan_to_num(ratio)
        return sigmas, correlations
