"""The same quantity observed more than once: again, from the other end, or in the other face."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ..network.angles import SECOND, wrapped
from ..network.model import ANGULAR, NO_POINT, Kind, Usage, is_kind
from ..tables.faces import group_medians, numbered
from .closures import Check, Closures, closures_of, selection
from .grouping import first_members, middle_members
from .measurements import Measurements
from .survey import Survey

_FEWEST_PAIRS = 3
_UNCALIBRATED = 30 * SECOND
"""The sigma of the difference between an instrument's faces, where too few pairs show it."""


def representatives(measurements: Measurements) -> np.ndarray:
    """For each measurement, the middle one of those of the same quantity."""
    kind = measurements.kind
    ends = np.column_stack([measurements.station, measurements.target, measurements.back])
    either_way = ~is_kind(kind, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
    ends[either_way, :2] = np.sort(ends[either_way, :2], axis=1)
    ends[kind == Kind.ANGLE, 1:] = np.sort(ends[kind == Kind.ANGLE, 1:], axis=1)
    axes = (measurements.rows >= 0) @ [1, 2, 4]
    quantity = numbered(kind, measurements.set_up, axes, *ends.T)
    value = measurements.value * measurements.forward[:, None]
    value = value - value[first_members(quantity)[quantity]]
    value = np.where(is_kind(kind, *ANGULAR)[:, None], wrapped(value), value)
    middle = np.column_stack([axis[middle_members(quantity, axis)] for axis in value.T])
    off = np.linalg.norm(value - middle[quantity], axis=1)
    order = np.lexsort([off, quantity])
    return order[first_members(quantity[order])][quantity]


def repeats(survey: Survey, measurements: Measurements, usual: np.ndarray) -> Iterator[Closures]:
    """Each observation against the middle one of its quantity, so that one blunder among many fails once."""
    face_difference = survey.observations.face_difference[measurements.first]
    sets = survey.observations.set[measurements.first]
    reciprocal = measurements.station != measurements.station[usual]
    faces = (face_difference == face_difference[usual]) & (sets == sets[usual]) & ~reciprocal
    unmerged = ~np.isin(face_difference, _merged_differences(survey))
    others = (usual != np.arange(len(usual))) & ~(faces & unmerged)
    forward, count = measurements.forward, len(measurements)
    for kind in np.unique(measurements.kind[others]).tolist():
        for check, chosen in ((Check.REPEAT, ~reciprocal), (Check.RECIPROCAL, reciprocal)):
            rows = np.flatnonzero(others & chosen & (measurements.kind == kind))
            if len(rows):
                terms = selection(rows, count) - selection(usual[rows], count, forward[rows] * forward[usual[rows]])
                # The value of a zenith angle counts upwards.
                terms *= -1 if kind == Kind.ZENITH else 1
                yield closures_of(measurements, check, terms, _paths(measurements, rows), kind in ANGULAR)


def _merged_differences(survey: Survey) -> np.ndarray:
    observations = survey.network.observations
    return observations.face_difference[observations.usage == Usage.MERGED]


def _paths(measurements: Measurements, rows: np.ndarray) -> np.ndarray:
    ends = np.column_stack([measurements.back[rows], measurements.station[rows], measurements.target[rows]])
    return ends[:, (ends != NO_POINT).any(axis=0)]


def face_differences(survey: Survey, measurements: Measurements) -> Iterator[Closures]:
    """Face one less face two, beyond what the collimation or index error of the set-up explains."""
    observations = survey.network.observations
    measurement = np.full(len(observations), -1)
    measurement[survey.rows[measurements.first]] = np.arange(len(measurements))
    for kind in (Kind.DIRECTION, Kind.ZENITH):
        rows = np.flatnonzero((observations.kind == kind) & np.isfinite(observations.face_difference))
        if not len(rows):
            continue
        set_up = numbered(observations.set[rows], observations.station[rows])
        alike = numbered(set_up, observations.target[rows], observations.face_difference[rows])
        # Pairs with equal differences are told apart by their order; each gets one of the readings in use.
        order = np.lexsort([measurement[rows] < 0, alike])
        turn = np.arange(len(rows)) - np.searchsorted(alike[order], alike[order])
        rows, set_up, alike = rows[order], set_up[order], alike[order]
        pair = numbered(alike, turn % np.maximum(np.bincount(alike)[alike] // 2, 1))
        first = first_members(pair)
        difference, set_up = observations.face_difference[rows[first]], set_up[first]
        own, pairs = group_medians(set_up, difference, set_up.max() + 1)
        enough = len(first) >= _FEWEST_PAIRS
        misclosure = difference - np.where(pairs >= _FEWEST_PAIRS, own, np.median(difference) * enough)[set_up]
        sigma = np.zeros(len(first))
        np.maximum.at(sigma, pair, observations.sigma[rows])
        variance = 2 * sigma**2 + (0 if enough else _UNCALIBRATED**2)
        used = measurement[rows] >= 0
        shape = len(first), len(measurements)
        terms = sparse.csr_matrix((np.ones(used.sum()), (pair[used], measurement[rows[used]])), shape)
        paths = observations.ends[rows[first], :2]
        yield Closures(Check.FACES, terms, misclosure, np.sqrt(variance), np.ones(len(first), int), True, paths)
