"""Finds starting coordinates that the observations agree with, despite a gross blunder or a wrong given point."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...messages import InputError
from ...network.model import NO_POINT, Kind, Network, Observations, Role, is_kind
from ...progress import pulse
from ..curved import GeodeticFrame
from ..equations import median_orientations, misclosures, observed_axes, read_all, set_ups
from ..frames import has, known_coordinates, observed_positions
from ..geometry import Frame
from .construction import Construction, construct
from .misreadings import other_readings

GROSS = 0.03
"""Radians, or a share of the sight: a misclosure beyond this is outside the reach of a linearisation."""
_LINEAR = (Kind.DH, Kind.BASELINE, Kind.COORDINATE, Kind.ECEF)
_RETRY_BUDGET = 20_000
"""Observations, summed over the constructions that each leave one out."""
_MOST_RETRIES = 80


@dataclass(frozen=True)
class Start:
    coordinates: np.ndarray
    """In the CRS, with a harmless stand-in wherever `found` is false."""
    found: np.ndarray
    plane: np.ndarray
    """With the same stand-ins."""
    two_sided: frozenset[int]
    gross: np.ndarray
    """Per observation: whether it disagrees grossly with these coordinates."""
    strained: int = 0
    """How many others disagree by a tenth of that."""


def axes_of_points(observations: Observations, axes: np.ndarray, count: int) -> np.ndarray:
    """Per point and axis: whether `axes` is set for any of its observations."""
    marked = np.zeros((count + 1, 3), bool)
    for axis, ends in product(range(3), (observations.station, observations.target, observations.back)):
        marked[:, axis][ends[axes[:, axis]]] = True
    return marked[:count]


def computable(observations: Observations, needs: np.ndarray, found: np.ndarray) -> np.ndarray:
    lacking = np.vstack([~found, np.zeros(3, bool)])
    unmet = (lacking[observations.station] | lacking[observations.target] | lacking[observations.back]) & needs
    return ~(unmet[:, 0] | unmet[:, 1] | unmet[:, 2])


def find_start(network: Network, observations: Observations, frame: Frame) -> Start:
    """`observations` are those of the network that are in use."""
    search = _Search(network, observations, frame)
    first = best = search.assess(search.first_construction())
    if is_kind(observations.kind, *_LINEAR).all():
        return first
    if search.good_enough(first) if search.all_given else search.beyond_doubt(first):
        return first
    for construction in search.other_constructions(first):
        other = search.assess(construction)
        best = min(best, other, key=lambda start: (search.faults(start), start.strained))
        if search.beyond_doubt(best):
            break
    if not search.good_enough(best) or search.overrules_given(best):
        _refuse_misreading(network, search, first)
    return best


def _refuse_misreading(network: Network, search: _Search, first: Start) -> None:
    unplaced, faults = search.faults(first)
    if faults < 3:
        return
    placed = int((np.isfinite(search.given) & search.wanted)[:, :2].all(axis=1).sum())
    for observations, problem in other_readings(search.observations, placed):
        other = _Search(network, observations, search.frame)
        still_unplaced, still_faulty = other.faults(other.assess(other.first_construction()))
        if still_unplaced <= unplaced and still_faulty <= faults / 8:
            raise InputError(problem)


class _Search:
    def __init__(self, network: Network, observations: Observations, frame: Frame) -> None:
        self.observations, self.frame = observations, frame
        self.rows = np.arange(len(observations))
        self.needs = observed_axes(observations, frame)[1]
        self.wanted = axes_of_points(observations, self.needs, len(network.points))
        self.known = known_coordinates(network)
        if has(network, Kind.ECEF):
            positions = observed_positions(network, Kind.ECEF)
            if isinstance(frame, GeodeticFrame):
                positions = frame.from_plane(frame.cartesian_to_plane(positions - frame.datum_shift()))
            self.known = np.where(np.isnan(self.known), positions, self.known)
        self.given = frame.to_plane(self.known)
        self.fixed = (network.points.roles == Role.FIXED) & np.isfinite(self.known)
        self.all_given = bool(np.isfinite(self.given[self.wanted]).all())

    def _construct(self, trusted: np.ndarray, rows: np.ndarray) -> Construction:
        return construct(self.observations, rows, self.frame, trusted, self.given, self.wanted)

    def first_construction(self) -> Construction:
        if self.all_given:
            return Construction(self.given)
        return self._construct(self.given, self.rows)

    def other_constructions(self, first: Start) -> Iterator[Construction]:
        """With ever less trust: in the fixed points only, in no point, and then not in each observation in turn."""
        only_fixed = np.where(self.fixed[:, [0, 0, 2]] & self.fixed[:, [1, 1, 2]], self.given, np.nan)
        if not np.array_equal(only_fixed, self.given, equal_nan=True):
            yield self._construct(only_fixed, self.rows)
        if self.fixed.any():
            yield self._construct(np.full(self.given.shape, np.nan), self.rows)
            # A poor given point would choose the wrong one of two crossings, even as a mere hint.
            yield construct(self.observations, self.rows, self.frame, only_fixed, only_fixed, self.wanted)
        if self.all_given and first.gross.mean() < 0.1:
            return
        ends, record = self.observations.ends, self.observations.record
        troubled = np.bincount(ends[first.gross].ravel() + 1, minlength=len(self.given) + 1)
        troubled[0] = 0
        suspects = record[np.argsort(-troubled[ends + 1].sum(axis=1), kind="stable")]
        trusted = only_fixed if self.all_given else self.given
        hints = trusted if self.fixed.any() else self.given
        for suspect in list(dict.fromkeys(suspects.tolist()))[: min(_RETRY_BUDGET // len(record), _MOST_RETRIES)]:
            rows = np.flatnonzero(record != suspect)
            yield construct(self.observations, rows, self.frame, trusted, hints, self.wanted)

    def faults(self, start: Start) -> tuple[int, int]:
        return int((self.wanted & ~start.found).sum()), len(set(self.observations.record[start.gross].tolist()))

    def good_enough(self, start: Start, share: float = 0.25) -> bool:
        """Gross misclosures are blunders, rather than a derailed start, when they are few at every point."""
        if self.faults(start)[1] <= 1:
            return True
        ends = self.observations.ends + 1
        gross, every = (
            np.bincount(rows.ravel(), minlength=len(self.given) + 1)[1:] for rows in (ends[start.gross], ends)
        )
        return bool((gross <= share * every).all())

    def beyond_doubt(self, start: Start) -> bool:
        """In a traverse a blunder shows where the construction closes, which is seldom where it was made."""
        weak = len(self.rows) < 2 * self.wanted.sum()
        return self.good_enough(start, 0.125) and not (weak and start.gross.any() and start.strained)

    def overrules_given(self, start: Start) -> bool:
        usual = np.median(sight_lengths(self.observations, start.plane))
        return bool((np.abs(start.plane - self.given)[:, :2] > GROSS * usual).any())

    def assess(self, construction: Construction) -> Start:
        plane = np.where(self.fixed, self.given, construction.plane)
        found = np.isfinite(plane)
        usual = [np.median(axis[known]) if known.any() else 0.0 for axis, known in zip(plane.T, found.T)]
        plane = np.where(found, plane, usual)
        unchanged = plane == self.given
        unchanged[:, :2] = unchanged[:, :2].all(axis=1, keepdims=True)
        if self.frame.geocentric:
            unchanged[:] = unchanged.all(axis=1, keepdims=True)
        coordinates = np.where(unchanged | self.fixed, self.known, self.frame.from_plane(plane))
        misfits = self._misfits(coordinates, plane, computable(self.observations, self.needs, found))
        strained = int(((misfits > 0.1) & (misfits <= 1)).sum())
        return Start(coordinates, found, plane, construction.two_sided, misfits > 1, strained)

    def _misfits(self, coordinates: np.ndarray, plane: np.ndarray, usable: np.ndarray) -> np.ndarray:
        """The misclosures, in units of what is gross."""
        pulse()
        observations, geometry = self.observations, self.frame.geometry(coordinates)
        values = read_all(observations, geometry, 0.0)[0]
        sets = set_ups(observations)
        rows = np.flatnonzero(usable & (sets >= 0))
        if len(rows):
            sets = np.unique(sets[rows], return_inverse=True)[1]
            values[rows] -= median_orientations(values[rows] - observations.value[rows], sets)[sets]
        sights = sight_lengths(observations, plane)
        usual = np.median(sights[sights > 0]) if sights.any() else np.inf
        scale = np.where(is_kind(observations.kind, *_LINEAR), np.maximum(sights, usual), sights)
        allowed = GROSS * np.where(observations.angular, 1.0, scale)
        collapsed = observations.angular & (sights < 1e-3)
        misfits = np.abs(misclosures(observations, values, geometry)) / np.maximum(allowed, 1e-9)
        return np.where(usable, np.where(collapsed, np.inf, misfits), 0)


def sight_lengths(observations: Observations, plane: np.ndarray) -> np.ndarray:
    """From station to target, or 0."""
    lengths = np.linalg.norm(plane[observations.target] - plane[observations.station], axis=1)
    return np.where(observations.target == NO_POINT, 0.0, lengths)
