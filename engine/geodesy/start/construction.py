"""One construction of all starting coordinates, from those that are trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...network.model import Observations
from ..frames import EARTH_RADIUS
from ..geometry import Frame
from .clusters import as_it_lies, attach, fit, grow_clusters
from .heights import spread_heights, trilaterate
from .sightings import NORTH, Sightings
from .sketch import Sketch
from .vectors import Baselines


@dataclass(frozen=True)
class Construction:
    plane: np.ndarray
    """East, north and height; NaN where they could not be found."""
    two_sided: frozenset[int] = frozenset()
    """Points left out because they fit in two places."""


def construct(
    observations: Observations,
    rows: np.ndarray,
    frame: Frame,
    trusted: np.ndarray,
    hints: np.ndarray,
    wanted: np.ndarray,
) -> Construction:
    """Builds on the `trusted` plane coordinates; the `hints` only settle what the observations in `rows` leave open.

    `wanted` marks the coordinates that the adjustment needs.
    """
    baselines = Baselines(observations, rows, frame)
    plane = baselines.spread(trusted)
    sightings = Sightings(observations, rows, frame.curved / EARTH_RADIUS)
    for start, end, vector in zip(
        baselines.starts.tolist(), baselines.ends.tolist(), baselines.in_plane(plane).tolist()
    ):
        sightings.add_vector(start, end, *vector)
    builder = _Builder(sightings, plane, hints, wanted)
    builder.build()
    result = np.full(plane.shape, np.nan)
    places = np.array(list(builder.sketch.places.values()), complex)
    result[list(builder.sketch.places), :2] = np.column_stack([places.imag, places.real])
    result[list(builder.heights), 2] = list(builder.heights.values())
    return Construction(np.where(np.isnan(result), hints, result), frozenset(builder.sketch.undecided))


def _places(plane: np.ndarray) -> dict[int, complex]:
    points = np.flatnonzero(np.isfinite(plane[:, :2]).all(axis=1))
    return dict(zip(points.tolist(), (plane[points, 1] + 1j * plane[points, 0]).tolist()))


def _heights(plane: np.ndarray) -> dict[int, float]:
    points = np.flatnonzero(np.isfinite(plane[:, 2]))
    return dict(zip(points.tolist(), plane[points, 2].tolist()))


class _Builder:
    """Plan and heights help each other, so they are grown in turns."""

    def __init__(self, sightings: Sightings, plane: np.ndarray, hints: np.ndarray, wanted: np.ndarray) -> None:
        self.sightings = sightings
        self.hints, self.hinted_heights = _places(hints), _heights(hints)
        self.heights = _heights(plane)
        self.wanted_places = set(np.flatnonzero(wanted[:, :2].any(axis=1)).tolist())
        self.wanted_heights = np.flatnonzero(wanted[:, 2]).tolist()
        self.sketch = Sketch(sightings)
        self.sketch.orientations[NORTH] = 0.0
        for point, place in _places(plane).items():
            self.sketch.place(point, place)

    def build(self) -> None:
        self._grow()
        if self._lacks_places():
            self._seed_heights(local=False)
            self.sightings.use_heights(self.heights, or_level=True)
            self._grow()
        if self._lacks_places():
            self._place_clusters()
        for point in sorted(self.wanted_places & self.hints.keys() - self.sketch.places.keys()):
            self.sketch.place(point, self.hints[point])
        self._grow()
        self._seed_heights(local=True)
        self._grow()

    def _lacks_places(self) -> bool:
        return not self.wanted_places <= self.sketch.places.keys()

    def _grow(self) -> None:
        sketch, known = self.sketch, -1
        while known < len(sketch.places) + len(self.heights):
            known = len(sketch.places) + len(self.heights)
            self.sightings.use_places(sketch.places)
            spread_heights(self.sightings, self.heights, self.heights)
            self.sightings.use_heights(self.heights)
            trilaterate(sketch, self.heights)
            for point in sorted(self.wanted_places - sketch.places.keys()):
                sketch.wake(point)
            sketch.complete(self.hints)

    def _place_clusters(self) -> None:
        sketch = self.sketch
        known = (sketch.places.keys() | self.hints.keys()) & self.wanted_places
        for cluster in grow_clusters(sketch, self.hints):
            if cluster.places.keys() <= sketch.places.keys():
                continue
            move = fit(cluster, {**self.hints, **sketch.places})
            ties = self._reached_from(next(iter(cluster.places))) & (known | sketch.places.keys())
            # With one known point at most, the cluster's bearing belongs to the datum.
            if move is None and len(ties) == len(ties & cluster.places.keys()) <= 1 and (ties or not known):
                move = as_it_lies(sketch, cluster, self.hints)
            attach(sketch, cluster, move, self.hints)

    def _reached_from(self, point: int) -> set[int]:
        reached, edge = {point}, {point}
        while edge:
            edge = {end for point in edge for end in self.sightings.neighbours[point]} - reached
            reached |= edge
        return reached

    def _seed_heights(self, local: bool) -> None:
        """From a hint; and when no height at all is known, from 0 in each part."""
        starts = [(point, self.hinted_heights[point]) for point in self.wanted_heights if point in self.hinted_heights]
        if local and not starts and not any(point in self.heights for point in self.wanted_heights):
            starts = [(point, 0.0) for point in self.wanted_heights if self.sightings.rises.get(point)]
        for point, height in starts:
            if point not in self.heights:
                self.heights[point] = height
                spread_heights(self.sightings, self.heights, [point])
