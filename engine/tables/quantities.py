"""Angles, lengths, coordinates and covariances from cells, in radians and metres, each checked against its unit."""

from __future__ import annotations

import numpy as np

from ..messages import Message
from ..network import angles
from ..network.model import AXES
from ..network.sigmas import MM
from ..options import AngleUnit
from .cells import Cells
from .coordinates import read_coordinates
from .measures import LARGEST, bounded_numbers, packed_angles, written_angles
from .vocabulary import ANGLE_UNITS, AREA_UNITS, LENGTH_UNITS, SMALL_ANGLE_UNITS, US_FOOT

_ORDER = list(AngleUnit)
_RADIANS_PER_UNIT = np.array([angles.DEGREE, angles.GON, np.nan, 1.0])
_FIRST_LENGTH = len(_ORDER)
_LENGTH_FACTORS = list(dict.fromkeys(LENGTH_UNITS.values()))
_UNIT_CODES = {
    "": -1,
    **{name: _ORDER.index(unit) for name, unit in ANGLE_UNITS.items()},
    **{name: _FIRST_LENGTH + _LENGTH_FACTORS.index(factor) for name, factor in LENGTH_UNITS.items()},
}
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
        cells.require_unit(column, ANGLE_UNITS, *[LENGTH_UNITS] * (column == "value"))
        if column == "value":
            cells.fault(where & (self._units >= _FIRST_LENGTH), "unit", Message("An angle needs deg, gon, dms or rad."))
        numbers, words = cells.numbers_and_words(column)
        radians = np.clip(numbers, -LARGEST, LARGEST) * _RADIANS_PER_UNIT[unit]
        if packed.any():
            radians[packed] = packed_angles(cells, column, numbers, where & packed)[packed]
        if words.any():
            written = written_angles(
                cells, column, words & where, lambda text, row: angles.from_text(text, packed[row])
            )
            radians = np.where(words, written, radians)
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

    def lengths(self, column: str, where: np.ndarray | bool = True, by_row: bool = False) -> np.ndarray:
        """`by_row` lets the row's `unit` apply."""
        if column not in self.cells:
            return np.full(len(self.cells), np.nan)
        self.cells.require_unit(column, LENGTH_UNITS, *[ANGLE_UNITS] * (column == "value"))
        factor: np.ndarray | float = self.cells.stated(column, LENGTH_UNITS) or 1.0
        if by_row and (self._units >= _FIRST_LENGTH).any():
            own = np.take(_LENGTH_FACTORS, np.maximum(self._units - _FIRST_LENGTH, 0))
            factor = np.where(self._units >= _FIRST_LENGTH, own, factor)
        return bounded_numbers(self.cells, column, where) * factor

    def in_feet(self, column: str) -> np.ndarray:
        """The rows whose value in this column is in feet."""
        stated = self.cells.stated(column, LENGTH_UNITS) or 1.0
        own = np.take(_LENGTH_FACTORS, np.maximum(self._units - _FIRST_LENGTH, 0))
        return np.abs(np.where(self._units >= _FIRST_LENGTH, own, stated) - US_FOOT) < 1e-3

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
        either = column == "sigma"
        families = [SMALL_ANGLE_UNITS] * bool(either or np.any(angular)) + [LENGTH_UNITS] * (
            either or not np.all(angular)
        )
        cells.require_unit(column, *families)
        of_angles = cells.stated(column, SMALL_ANGLE_UNITS) or np.where(in_gon, angles.MILLIGON, angles.SECOND)
        sigmas = cells.numbers(column, where) * np.where(angular, of_angles, cells.stated(column, LENGTH_UNITS) or MM)
        wrong = ((sigmas < _SIGMA_RANGE[0]) | (sigmas > _SIGMA_RANGE[1])) & ~(zero_allowed & (sigmas == 0))
        cells.fault(wrong, column, Message("A sigma must be above zero, and of a size that a survey can have."))
        return np.where(wrong, np.nan, sigmas)

    def coordinates(self, crs: str | None, where: np.ndarray | bool = True, geometry: bool = True) -> np.ndarray:
        """x, y and z in the CRS's own units."""
        return read_coordinates(self.cells, crs, where, geometry)

    def covariances(self, where: np.ndarray, zero_allowed: bool = False) -> tuple[np.ndarray, np.ndarray]:
        """Sigmas by row and axis, NaN where none is given; and correlations by row, 3 by 3."""
        cells = self.cells
        common = self.sigmas("sigma", where, zero_allowed=zero_allowed)
        sigmas, correlations = np.empty((len(cells), 3)), np.tile(np.eye(3), (len(cells), 1, 1))

        def term(column: str) -> np.ndarray:
            cells.require_unit(column, AREA_UNITS)
            return bounded_numbers(self.cells, column, where) * (cells.stated(column, AREA_UNITS) or 1.0)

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
