"""The datum of a free network: the least sum of squared shifts of its datum points.

The normal equations are solved with springs at a few anchors, which keeps them sparse. The solution and its
cofactors are then S-transformed onto the datum points.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..linalg.cholesky import Factor
from ..linalg.nullspace import weak_directions
from .defect import Defect

DATUM_POINTS, GIVEN_POINTS, ALL_POINTS = range(3)
"""Who takes up a defect: each tier takes what those before it leave."""
_FELT = 1e-6


@dataclass(frozen=True)
class Datum:
    defects: list[Defect]
    tier: np.ndarray
    """Per unknown; beyond the last for those that are not coordinates."""
    coordinates: np.ndarray
    """From which the shifts are counted."""
    curved: bool

    @property
    def size(self) -> int:
        return sum(len(defect.anchors) for defect in self.defects)

    def transformation(self, factor: Factor) -> STransformation:
        """The motions are what the network does when its anchors are pushed, so they suit any frame."""
        count = len(self.tier)
        width = max((len(defect.anchors) for defect in self.defects), default=0)
        pushes, reading = np.zeros((count, width)), np.zeros((count, width))
        for defect in self.defects:
            pushes[defect.anchors, np.arange(len(defect.anchors))] = 1
        responses, motions = factor.solve(pushes) if width else pushes, np.zeros((count, width))
        last_tiers = []
        for defect in self.defects:
            columns, size, tier = defect.columns, len(defect.anchors), self.tier[defect.columns]
            response = responses[columns, :size]
            basis = response @ np.linalg.inv(np.linalg.qr(response[tier <= ALL_POINTS], "r"))
            conditions, last_tier = self._conditions(basis, tier)
            motions[columns, :size] = basis
            reading[columns, :size] = conditions @ np.linalg.inv(basis.T @ conditions)
            last_tiers.append(last_tier)
        return STransformation(self.defects, motions, reading, last_tiers)

    def _conditions(self, basis: np.ndarray, tier: np.ndarray) -> tuple[np.ndarray, int]:
        conditions, left = [], np.eye(basis.shape[1])
        for level in (DATUM_POINTS, GIVEN_POINTS, ALL_POINTS):
            seen = (basis @ left) * (tier <= level)[:, None]
            # On the ellipsoid a motion that the points cannot feel leaves a trace of the order of size over radius.
            felt = (1e-3 if self.curved else _FELT) * np.sqrt((tier <= level).sum() / len(tier))
            unfelt = weak_directions(seen, max(felt, _FELT * 1e-3))
            conditions.append(seen @ weak_directions(unfelt.T, 0.5))
            left = left @ unfelt
            if not left.shape[1]:
                break
        return np.hstack(conditions), level


@dataclass(frozen=True)
class STransformation:
    """S = I - G Kᵀ within each part. Parts share columns, since they share no unknowns."""

    defects: list[Defect]
    motions: np.ndarray
    """G."""
    reading: np.ndarray
    """K, which reads from shifts how much of each motion they hold."""
    last_tiers: list[int]

    def datum_part(self, shifts: np.ndarray) -> np.ndarray:
        """G Kᵀ times the shifts."""
        return self.within_parts(self.motions, self.reading, shifts)

    def within_parts(self, left: np.ndarray, right: np.ndarray, vectors: np.ndarray) -> np.ndarray:
        product = np.zeros(vectors.shape)
        for defect in self.defects:
            columns = defect.columns
            product[columns] = left[columns] @ (right[columns].T @ vectors[columns])
        return product
