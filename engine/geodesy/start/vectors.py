"""Baselines and observed positions as starting coordinates."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order

from ...network.model import Kind, Observations
from ..curved import GeodeticFrame
from ..geometry import Frame


class Baselines:
    def __init__(self, observations: Observations, rows: np.ndarray, frame: Frame) -> None:
        rows = rows[observations.kind[rows] == Kind.BASELINE]
        _, first, number = np.unique(observations.record[rows], return_index=True, return_inverse=True)
        self.frame = frame
        self.starts, self.ends = observations.station[rows[first]], observations.target[rows[first]]
        self.vectors = np.full((len(first), 3), np.nan)
        self.vectors[number, observations.axis[rows]] = observations.value[rows]

    def spread(self, plane: np.ndarray) -> np.ndarray:
        """Adds the points that chains of baselines reach. In geocentric space that is exact at any length."""
        frame, count = self.frame, len(plane)
        placed = np.flatnonzero(np.isfinite(plane[:, :2]).all(axis=1))
        if not isinstance(frame, GeodeticFrame) or not len(self.vectors) or len(placed) in (0, count):
            return plane
        with_height = np.isfinite(plane[placed, 2])
        sources = np.intersect1d(placed[with_height], [self.starts, self.ends])
        sources = sources if len(sources) else placed
        starts = np.concatenate([self.starts, self.ends, np.full(len(sources), count)])
        ends = np.concatenate([self.ends, self.starts, sources])
        vectors = dict(zip(zip(starts.tolist(), ends.tolist()), np.vstack([self.vectors, -self.vectors])))
        graph = sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), (count + 1, count + 1))
        sequence, previous = breadth_first_order(graph, count)
        positions = np.full((count, 3), np.nan)
        positions[sources] = frame.plane_to_cartesian(np.nan_to_num(plane[sources]))
        for point, origin in zip(sequence[1:].tolist(), previous[sequence[1:]].tolist()):
            if origin != count:
                positions[point] = positions[origin] + vectors[origin, point]
        reached = frame.cartesian_to_plane(positions)
        if not with_height.any():
            reached[:, 2] = np.nan
        return np.where(np.isnan(plane), reached, plane)

    def in_plane(self, plane: np.ndarray) -> np.ndarray:
        """East, north and up: at the baseline's start where that is placed, else at the network's centre."""
        if not isinstance(self.frame, GeodeticFrame) or not len(self.vectors):
            return self.vectors
        origins = np.nan_to_num(plane[self.starts])
        return self.frame.cartesian_to_plane(self.frame.plane_to_cartesian(origins) + self.vectors) - origins
