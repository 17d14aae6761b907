"""The observation equations: what each kind of observation would read, and how that changes as its points move."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..network.angles import wrapped
from ..network.model import VECTORS, Kind, Observations, is_kind
from ..progress import pulse
from .geometry import Frame, Geometry

_TINY = 1e-9
"""Metres. Keeps a sight between coinciding starting coordinates from dividing by zero."""


@dataclass(frozen=True)
class Sights:
    """Observations of one kind, with all that their equation needs."""

    geometry: Geometry
    station: np.ndarray
    target: np.ndarray
    back: np.ndarray
    axis: np.ndarray
    instrument_height: np.ndarray
    target_height: np.ndarray
    refraction: float

    @cached_property
    def horizon(self) -> np.ndarray:
        return self.geometry.horizon[self.station]


class Reading(NamedTuple):
    value: np.ndarray
    per_step: list[np.ndarray]
    """Of the station, then of the target and the back sight as far as there are any."""


def _row_times(rows: np.ndarray, matrices: np.ndarray) -> np.ndarray:
    return np.einsum("oi,oij->oj", rows, matrices)


def _along_sight(
    sights: Sights, target: np.ndarray, measure: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
) -> Reading:
    """`measure` gives a value and its gradient from the line of sight in the station's horizon."""
    geometry, station = sights.geometry, sights.station
    line = geometry.position[target] - geometry.position[station]
    if not geometry.curvature.any():  # Every horizon and every step runs along the axes.
        line[:, 2] += sights.target_height - sights.instrument_height
        value, gradient = measure(line)
        return Reading(value, [-gradient, gradient])
    line += sights.target_height[:, None] * geometry.horizon[target, 2]
    from_mark = np.einsum("oij,oj->oi", sights.horizon, line)
    value, gradient = measure(from_mark - sights.instrument_height[:, None] * [0, 0, 1])
    spatial = _row_times(gradient, sights.horizon)
    at_station = -_row_times(spatial, geometry.position_per_step[station])
    at_station += _row_times(np.cross(gradient, from_mark), geometry.turn_per_step[station])
    return Reading(value, [at_station, _row_times(spatial, geometry.position_per_step[target])])


def _bearing(line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    east, north, _ = line.T
    squared = east**2 + north**2 + _TINY**2
    return np.arctan2(east, north), np.column_stack([north / squared, -east / squared, np.zeros(len(line))])


def azimuth(sights: Sights) -> Reading:
    return _along_sight(sights, sights.target, _bearing)


def angle(sights: Sights) -> Reading:
    fore, back = azimuth(sights), _along_sight(sights, sights.back, _bearing)
    return Reading(fore.value - back.value, [fore.per_step[0] - back.per_step[0], fore.per_step[1], -back.per_step[1]])


def _length(line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    value = np.sqrt(np.einsum("oi,oi->o", line, line))
    return value, line / np.maximum(value, _TINY)[:, None]


def slope(sights: Sights) -> Reading:
    return _along_sight(sights, sights.target, _length)


def zenith(sights: Sights) -> Reading:
    lift_per_metre = sights.refraction * sights.geometry.curvature[sights.station] / 2

    def refracted(line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        east, north, up = line.T
        level = np.maximum(np.hypot(east, north), _TINY)
        squared = level**2 + up**2
        outwards = (up / squared - lift_per_metre) / level
        gradient = np.column_stack([east * outwards, north * outwards, -level / squared])
        return np.arctan2(level, up) - lift_per_metre * level, gradient

    return _along_sight(sights, sights.target, refracted)


def distance(sights: Sights) -> Reading:
    """The arc between the two normals at the instrument's height, so that the target's height does not matter."""
    geometry, station, target = sights.geometry, sights.station, sights.target
    if not geometry.curvature.any():
        return _along_sight(sights, target, lambda line: _length(line * [1, 1, 0]))
    curvature = geometry.curvature[station]
    lifts = sights.instrument_height, geometry.height[station] + sights.instrument_height - geometry.height[target]
    chord = geometry.position[target] - geometry.position[station]
    chord += lifts[1][:, None] * geometry.normal[target] - lifts[0][:, None] * geometry.normal[station]
    length = np.linalg.norm(chord, axis=1)
    along = chord / np.maximum(length, _TINY)[:, None] * (1 + (length * curvature) ** 2 / 8)[:, None]
    at_station, at_target = (
        sign * _row_times(along, geometry.position_per_step[end]) * (1 + lift * curvature)[:, None]
        for sign, end, lift in zip((-1, 1), (station, target), lifts)
    )
    at_station[:, 2] += at_target[:, 2]
    at_target[:, 2] = 0
    return Reading(length * (1 + (length * curvature) ** 2 / 24), [at_station, at_target])


def height_difference(sights: Sights) -> Reading:
    level = sights.geometry.level
    up = np.broadcast_to([0.0, 0.0, 1.0], (len(sights.station), 3))
    return Reading(level[sights.target] - level[sights.station], [-up, up])


def _antenna(sights: Sights, point: np.ndarray, height: np.ndarray) -> Reading:
    geometry, axis = sights.geometry, sights.axis
    position = geometry.gnss_position[point, axis] + height * geometry.horizon[point, 2, axis]
    return Reading(position, [geometry.gnss_position_per_step[point, axis]])


def geocentric_position(sights: Sights) -> Reading:
    return _antenna(sights, sights.station, sights.instrument_height)


def baseline(sights: Sights) -> Reading:
    start, end = geocentric_position(sights), _antenna(sights, sights.target, sights.target_height)
    return Reading(end.value - start.value, [-start.per_step[0], end.per_step[0]])


def coordinate(sights: Sights) -> Reading:
    """The value is in the CRS's unit, its derivative in metres."""
    geometry, entry = sights.geometry, (sights.station, sights.axis)
    per_step = geometry.coordinates_per_step[entry] * geometry.metres_per_unit[entry][:, None]
    return Reading(geometry.coordinates[entry], [per_step])


class Equation(NamedTuple):
    read: Callable[[Sights], Reading]
    observes_plan: bool
    observes_height: bool
    needs_plan: bool = True


EQUATIONS = {
    Kind.DH: Equation(height_difference, False, True, needs_plan=False),
    Kind.DISTANCE: Equation(distance, True, False),
    Kind.SLOPE: Equation(slope, True, True),
    Kind.ZENITH: Equation(zenith, False, True),
    Kind.DIRECTION: Equation(azimuth, True, False),
    Kind.ANGLE: Equation(angle, True, False),
    Kind.AZIMUTH: Equation(azimuth, True, False),
    Kind.BASELINE: Equation(baseline, True, True),
    Kind.COORDINATE: Equation(coordinate, True, True),
    Kind.ECEF: Equation(geocentric_position, True, True),
}
"""A direction is an azimuth less its set's orientation, which is an unknown of the adjustment."""


def read_all(observations: Observations, geometry: Geometry, refraction: float) -> tuple[np.ndarray, np.ndarray]:
    """Every observation's value, and its derivatives by end (station, target, back) and step."""
    values, per_step = np.empty(len(observations)), np.zeros((len(observations), 3, 3))
    for kind in np.flatnonzero(np.bincount(observations.kind)):
        pulse()
        rows = np.flatnonzero(observations.kind == kind)
        columns = ("station", "target", "back", "axis", "instrument_height", "target_height")
        taken = {name: getattr(observations, name)[rows] for name in columns}
        sights = Sights(geometry, refraction=refraction, **taken)
        values[rows], by_end = EQUATIONS[Kind(kind)].read(sights)
        for end, derivative in enumerate(by_end):
            per_step[rows, end] = derivative
    return values, per_step


def observed_axes(observations: Observations, frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    """Per observation and step: whether it can determine that coordinate of its points, and whether it needs it."""
    table = np.array([EQUATIONS[kind][1:] for kind in Kind])[observations.kind]
    observes, needs = table[:, [0, 0, 1]], table[:, [2, 2, 1]]
    one_axis = np.isin(observations.kind, () if frame.geocentric and frame.curved else Kind.COORDINATE)
    if not frame.curved:
        one_axis = is_kind(observations.kind, *VECTORS)
    observes[one_axis] = needs[one_axis] = np.eye(3, dtype=bool)[observations.axis[one_axis]]
    return observes, needs


def set_ups(observations: Observations) -> np.ndarray:
    """Numbers the sets of directions from 0; -1 for other observations."""
    rows = observations.kind == Kind.DIRECTION
    numbers = np.full(len(observations), -1)
    pairs = observations.set[rows].astype(np.int64) * (observations.station.max(initial=0) + 1)
    numbers[rows] = np.unique(pairs + observations.station[rows], return_inverse=True)[1]
    return numbers


def median_orientations(differences: np.ndarray, sets: np.ndarray) -> np.ndarray:
    """Per set, the middle one of azimuth minus direction."""
    mean = np.arctan2(np.bincount(sets, np.sin(differences)), np.bincount(sets, np.cos(differences)))
    offsets = wrapped(differences - mean[sets])
    counts = np.bincount(sets)
    return mean + offsets[np.lexsort([offsets, sets])][np.cumsum(counts) - counts // 2 - 1]


def misclosures(observations: Observations, values: np.ndarray, geometry: Geometry) -> np.ndarray:
    """Computed minus observed, in metres and radians."""
    differences = values - observations.value
    differences = np.where(observations.angular, wrapped(differences), differences)
    rows = np.flatnonzero(observations.kind == Kind.COORDINATE)
    differences[rows] *= geometry.metres_per_unit[observations.station[rows], observations.axis[rows]]
    return differences
