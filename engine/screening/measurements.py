"""Observations made comparable: from mark to mark, on a plane, and from a line's lower-numbered point to the other.

The starting coordinates serve only for small reductions, so it does not matter that they are rough.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..geodesy.equations import median_orientations, misclosures, read_all, set_ups
from ..geodesy.geometry import FlatFrame
from ..network.angles import wrapped
from ..network.model import NO_POINT, VECTORS, Kind, Observations, is_kind
from ..tables.faces import numbered
from .grouping import first_members, middle_members
from .survey import Survey

SCALAR = 2
"""The column of a scalar. It is that of z, so that height differences close on observed heights."""
HORIZONTAL_ANGLES = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
_ROUGH, _UNKNOWN = 0.5, 1000.0
"""Metres: the errors allowed for in a starting coordinate, and in one that was not found."""


@dataclass(frozen=True)
class Measurements:
    """A row per observation in use; a vector is one row."""

    rows: np.ndarray
    """By three columns: the components' places among the survey's observations, or -1."""
    value: np.ndarray
    """By the same columns. Of levelling and vectors it is what they differ by from the starting coordinates."""
    kind: np.ndarray
    station: np.ndarray
    target: np.ndarray
    back: np.ndarray
    set_up: np.ndarray
    first: np.ndarray
    """The place of the first component."""
    covariance: sparse.csr_matrix
    """Of the survey's observations."""
    doubt: sparse.csr_matrix
    """By line: how far the reduction to the marks may be off, where it rests on starting coordinates."""

    def __len__(self) -> int:
        return len(self.kind)

    @property
    def forward(self) -> np.ndarray:
        """1 or -1, by which a value turns into that of its line. A zenith angle's value counts from the horizon."""
        turned = np.where(self.kind == Kind.ANGLE, self.back > self.target, self.station > self.target)
        signed = is_kind(self.kind, Kind.DH, Kind.BASELINE, Kind.ZENITH, Kind.ANGLE)
        return np.where(turned & signed, -1.0, 1.0)


def measurements_of(survey: Survey) -> Measurements:
    observations = survey.observations
    value = _on_the_plane(survey)
    to_marks, doubt = _to_the_marks(survey, value)
    _, first, record = np.unique(observations.record, return_index=True, return_inverse=True)
    rows = np.full((len(first), 3), -1)
    rows[record, np.where(is_kind(observations.kind, *VECTORS), observations.axis, SCALAR)] = np.arange(len(record))
    sigma = sparse.diags(observations.sigma)
    return Measurements(
        rows,
        np.where(rows >= 0, (value + to_marks)[rows], 0.0),
        observations.kind[first],
        observations.station[first],
        observations.target[first],
        observations.back[first],
        set_ups(observations)[first],
        first,
        (sigma @ (observations.correlation + sparse.identity(len(record))) @ sigma).tocsr(),
        doubt[first],
    )


def _on_the_plane(survey: Survey) -> np.ndarray:
    observations, start, kind = survey.observations, survey.start, survey.observations.kind
    geometry = survey.frame.geometry(start.coordinates)
    linear = is_kind(kind, Kind.DH, *VECTORS)
    value = observations.value.copy()
    if linear.any():
        value[linear] = -misclosures(observations, read_all(observations, geometry, 0.0)[0], geometry)[linear]
    if survey.frame.curved and not linear.all():
        curved = read_all(observations, geometry, survey.options.refraction)[0]
        flat = read_all(observations, FlatFrame().geometry(start.plane), 0.0)[0]
        placed = np.append(survey.placed, True)[observations.ends].all(axis=1)
        lengths = placed & is_kind(kind, Kind.DISTANCE, Kind.SLOPE) & (curved > 0.01)
        value[lengths] *= flat[lengths] / curved[lengths]
        value += _turns(observations, np.where(placed & observations.angular, wrapped(flat - curved), np.nan))
    return np.where(kind == Kind.ZENITH, np.pi / 2 - value, value)


def _turns(observations: Observations, turns: np.ndarray) -> np.ndarray:
    """A set's directions share the convergence of the meridians, which those to unplaced points would lack."""
    rows = np.flatnonzero((observations.kind == Kind.DIRECTION) & np.isfinite(turns))
    if len(rows):
        sets = np.unique(set_ups(observations)[rows], return_inverse=True)[1]
        turns[rows] -= median_orientations(turns[rows], sets)[sets]
    return np.nan_to_num(turns)


def _to_the_marks(survey: Survey, value: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    """What takes the heights of instrument and target out of slope distances and vertical angles, and its doubt."""
    observations, kind = survey.observations, survey.observations.kind
    sign = np.where(observations.station < observations.target, 1.0, -1.0)
    lift = sign * (observations.target_height - observations.instrument_height)
    rows = np.flatnonzero(is_kind(kind, Kind.SLOPE, Kind.ZENITH) & (lift != 0))
    if not len(rows):
        return np.zeros(len(kind)), sparse.csr_matrix((len(kind), 1))
    low, high = np.sort(observations.ends[:, :2], axis=1).T
    line = numbered(low, high)
    level, rise, errors = _line_shapes(survey, line, np.where(kind == Kind.ZENITH, sign * value, value), lift)

    def reduction(level: np.ndarray, rise: np.ndarray) -> np.ndarray:
        level, rise = level[line[rows]], rise[line[rows]]
        of_length = np.hypot(level, rise) - np.hypot(level, rise + lift[rows])
        of_angle = np.arctan2(rise, level) - np.arctan2(rise + lift[rows], level)
        return np.where(kind[rows] == Kind.SLOPE, of_length, sign[rows] * of_angle)

    reductions = np.zeros(len(kind))
    reductions[rows] = reduction(level, rise)
    shape = len(kind), len(level)
    doubts = (reduction(level + errors[0], rise), reduction(level, rise + errors[1]))
    blocks = [sparse.csr_matrix((other - reductions[rows], (rows, line[rows])), shape) for other in doubts]
    return reductions, sparse.hstack(blocks, "csr")


def _line_shapes(
    survey: Survey, line: np.ndarray, value: np.ndarray, lift: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each line's horizontal length and rise, from its own observations where it has enough; and their errors."""
    observations, start = survey.observations, survey.start
    low, high = np.sort(observations.ends[first_members(line), :2], axis=1).T

    def usual(kind: Kind) -> tuple[np.ndarray, np.ndarray]:
        values, lifts = np.full((2, len(low)), np.nan)
        rows = np.flatnonzero((observations.kind == kind) & (observations.target != NO_POINT))
        if len(rows):
            rows = rows[middle_members(numbered(line[rows]), value[rows])]
            values[line[rows]], lifts[line[rows]] = value[rows], lift[rows]
        return values, lifts

    (elevation, angle_lift), (slope, slope_lift) = usual(Kind.ZENITH), usual(Kind.SLOPE)
    step = slope_lift - angle_lift
    ray = np.sqrt(np.maximum(slope**2 - (step * np.cos(elevation)) ** 2, 0)) - step * np.sin(elevation)
    level = np.where(np.isnan(ray), usual(Kind.DISTANCE)[0], ray * np.cos(elevation))
    rise = np.where(np.isnan(ray), level * np.tan(elevation), ray * np.sin(elevation)) - angle_lift
    span = start.plane[high] - start.plane[low]
    rough = np.where(start.found[low] & start.found[high], _ROUGH, _UNKNOWN)
    errors = np.array([np.isnan(level) * rough[:, 0], np.isnan(rise) * rough[:, 2]])
    return np.where(np.isnan(level), np.hypot(*span.T[:2]), level), np.where(np.isnan(rise), span[:, 2], rise), errors
