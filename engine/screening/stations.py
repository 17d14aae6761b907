"""The horizontal angles at each station, as a graph whose nodes are its sights and the zeros of its circles.

A direction is an edge from its set's zero to a sight, an azimuth from north, and an angle from one sight to another.
A cycle compares two sets or closes the horizon; a path gives the angle between any two sights.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, connected_components

from ..network.model import Kind, is_kind
from ..progress import pulse
from .closures import Check, Closures, closures_of, selection
from .cycles import short_cycles
from .grouping import first_members, looked_up
from .measurements import HORIZONTAL_ANGLES, Measurements


class Stations:
    def __init__(self, measurements: Measurements, distinct: np.ndarray, point_count: int) -> None:
        self.measurements, self.point_count = measurements, point_count
        self.rows = rows = np.flatnonzero(distinct & is_kind(measurements.kind, *HORIZONTAL_ANGLES))
        station, cornered = measurements.station[rows].astype(np.int64), measurements.kind[rows] == Kind.ANGLE
        fore, back = (station * point_count + end[rows] for end in (measurements.target, measurements.back))
        self.sights = np.unique(np.r_[fore, back[cornered]])
        """Station and target as one number. The zeros follow them among the nodes."""
        zero = np.unique((measurements.set_up[rows] + 1) * point_count + station, return_inverse=True)[1]
        self.starts = np.where(cornered, looked_up(self.sights, back), len(self.sights) + zero)
        self.ends = looked_up(self.sights, fore)
        self.bundle, self.readings = self._spanning_forest()

    def closures(self) -> Iterator[Closures]:
        measurements = self.measurements
        variances = measurements.covariance.diagonal()[measurements.first[self.rows]]
        cycles = short_cycles(self.starts, self.ends, variances)
        if cycles.nodes:
            terms = cycles.signs @ selection(self.rows, len(measurements))
            sights = ([node for node in nodes[:-1] if node < len(self.sights)] for nodes in cycles.nodes)
            ends = [divmod(key, self.point_count) for key in self.sights.tolist()]
            paths = [[point for sight in each for point in ends[sight]] for each in sights]
            yield closures_of(measurements, Check.STATION, terms, paths, angular=True)

    def angles(self, station: np.ndarray, back: np.ndarray, fore: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Whether each clockwise angle was observed, and the measurements that add up to it."""
        left, right = (looked_up(self.sights, station * self.point_count + end) for end in (back, fore))
        known = (left >= 0) & (right >= 0) & (self.bundle[left] == self.bundle[right])
        left, right = (selection(np.where(known, sight, -1), len(self.bundle)) for sight in (left, right))
        return known, (right - left) @ self.readings

    def _spanning_forest(self) -> tuple[np.ndarray, sparse.csr_matrix]:
        """Per node: its connected part, and the measurements on the way to it from that part's root."""
        count = max(self.starts.max(initial=0), len(self.sights)) + 1
        links = sparse.coo_matrix((np.ones(len(self.rows)), (self.starts, self.ends)), (count + 1,) * 2)
        bundle = connected_components(links, directed=False)[1][:count]
        roots = count - 1 - first_members(bundle[::-1])
        to_roots = sparse.coo_matrix((np.ones(len(roots)), (np.full(len(roots), count), roots)), links.shape)
        before = breadth_first_order((links + to_roots).tocsr(), count, directed=False)[1][:count]
        before[roots] = -1
        edge, sign = np.full(count, -1), np.ones(count)
        for child, parent, way in ((self.ends, self.starts, 1.0), (self.starts, self.ends, -1.0)):
            chosen = before[child] == parent
            edge[child[chosen]], sign[child[chosen]] = self.rows[chosen], way
        readings, up = selection(edge, len(self.measurements), sign), selection(before, count)
        while up.nnz:
            pulse()
            readings, up = readings + up @ readings, up @ up
        return bundle, readings
