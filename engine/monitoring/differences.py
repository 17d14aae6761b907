"""The differences between two snapshots, and their S-transformation onto any group of reference points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..adjustment import distributions
from ..adjustment.result import Statistics
from ..options import Options, SigmaBasis
from .congruence import References
from .motions import union
from .snapshot import Snapshot


class Variances(NamedTuple):
    """The factors on the two epochs' cofactors."""

    factors: tuple[float, float]
    dof: float
    """Infinite where they are taken as known."""
    ratio: float = np.nan
    """The larger estimate over the smaller."""
    limit: float = np.nan

    @property
    def disagree(self) -> bool:
        return bool(self.ratio > self.limit)


def variances_of(first: Statistics, second: Statistics, options: Options) -> Variances:
    """One factor for both epochs where their own agree; else each its own."""
    ratio = limit = np.nan
    if min(first.dof, second.dof) > 0 and max(first.sigma0, second.sigma0) > 1e-3:
        low, high = sorted((first, second), key=lambda epoch: epoch.sigma0)
        ratio = (high.sigma0 / max(low.sigma0, 1e-6)) ** 2
        limit = distributions.ratio_limit((1 - options.confidence) / 2, high.dof, low.dof)
    if not ratio <= limit:
        estimated = [epoch.dof for epoch in (first, second) if epoch.a_posteriori]
        return Variances((first.scale**2, second.scale**2), min(estimated, default=np.inf), ratio, limit)
    dof = first.dof + second.dof
    pooled = (first.sigma0**2 * first.dof + second.sigma0**2 * second.dof) / dof
    too_high = pooled > distributions.sigma0_bounds(options.confidence, dof)[1] ** 2
    if options.sigma_basis is SigmaBasis.A_POSTERIORI or (options.sigma_basis is SigmaBasis.AUTO and too_high):
        return Variances((pooled, pooled), dof, ratio, limit)
    return Variances((1.0, 1.0), np.inf, ratio, limit)


class Differences:
    """Later minus earlier, over the points of the later snapshot. What the earlier lacks has a difference of 0."""

    def __init__(self, earlier: Snapshot, later: Snapshot, variances: Variances) -> None:
        self.earlier, self.later, self.variances = earlier, later, variances
        index = {name: number for number, name in enumerate(earlier.ids.tolist())}
        self.counterpart = np.array([index.get(name, -1) for name in later.ids.tolist()])
        self.common = later.observed & earlier.observed[self.counterpart] & (self.counterpart >= 0)[:, None]
        offsets = np.where(self.common, later.coordinates - earlier.coordinates[self.counterpart], 0)
        self.raw = np.linalg.solve(later.per_step, offsets[:, :, None])[:, :, 0] * self.common
        self.candidates = np.flatnonzero(
            later.reference & earlier.reference[self.counterpart] & self.common.any(axis=1)
        )

    @cached_property
    def motions(self) -> np.ndarray:
        """H. Taken halfway between the epochs, where even a large rotation is exactly linear (Cayley)."""
        earlier, later = self.earlier, self.later
        nearest, offsets = self.counterpart.copy(), self.raw / 2
        if (new := nearest < 0).any():
            before, after = np.nan_to_num(earlier.places.plane), np.nan_to_num(later.places.plane[new])
            nearest[new] = cKDTree(before).query(after)[1]
            offsets[new, :2] = after - before[nearest[new]]
        own = later.motions.at(np.arange(len(nearest)), -self.raw / 2)
        return union(own, earlier.motions.at(nearest, offsets), self.common) * later.observed[:, :, None]

    @cached_property
    def with_candidates(self) -> tuple[np.ndarray, np.ndarray]:
        """Each epoch's covariances of all points with the candidates' common axes."""
        points, axes = np.nonzero(self.common[self.candidates])
        parts = []
        for snapshot, own, factor in zip(
            (self.earlier, self.later), (self.counterpart, np.arange(len(self.counterpart))), self.variances.factors
        ):
            places = (np.cumsum(snapshot.reference) - 1)[own[self.candidates[points]]]
            parts.append(factor * snapshot.with_references[:, :, places, axes][own])
        return parts[0] * self.common[:, :, None], parts[1]

    @cached_property
    def references(self) -> References:
        rows = self.candidates, slice(None)
        present = self.common[rows]
        covariance = np.add(*(part[rows][present] for part in self.with_candidates))
        return References(self.raw[rows][present], covariance, self.motions[rows][present], present, self.variances.dof)

    def in_datum(self, group: np.ndarray) -> Displacements:
        """`group` marks the candidates whose squared displacements are to be least."""
        references, motions = self.references, self.motions
        reading = references.reading(group[references.point] * 1.0)
        corrections = []
        for part in self.with_candidates:
            spread = part @ reading
            corrections.append(spread - motions @ (reading.T @ spread[self.candidates][references.present]) / 2)
        return Displacements(self, self.raw - motions @ (reading.T @ references.differences), *corrections)


@dataclass(frozen=True)
class Displacements:
    """In a datum, where a covariance matrix is C - H Zᵀ - Z Hᵀ."""

    differences: Differences
    shifts: np.ndarray
    earlier_correction: np.ndarray
    later_correction: np.ndarray

    def transformed(
        self, covariances: np.ndarray, points: np.ndarray, correction: np.ndarray, axes: int = 3
    ) -> np.ndarray:
        """Of blocks among the first `axes` of each row of `points`."""
        motions, correction = (
            array[points, :axes].reshape(*covariances.shape[:2], array.shape[2])
            for array in (self.differences.motions, correction)
        )
        outer = motions @ correction.transpose(0, 2, 1)
        return covariances - outer - outer.transpose(0, 2, 1)

    def of_each_epoch(self) -> tuple[np.ndarray, np.ndarray]:
        """The covariances of each point's earlier and later position."""
        pair, every = self.differences, np.arange(len(self.shifts))
        mask = pair.common[:, :, None] * pair.common[:, None, :]
        earlier = pair.variances.factors[0] * pair.earlier.cofactors[pair.counterpart] * mask
        later = pair.variances.factors[1] * pair.later.cofactors
        return (
            self.transformed(earlier, every, self.earlier_correction) * mask,
            self.transformed(later, every, self.later_correction),
        )
