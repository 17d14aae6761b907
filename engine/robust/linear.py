"""The linearised problem on which every method works, and least squares on a subset of it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..adjustment import distributions
from ..adjustment.defect import anchors_of
from ..adjustment.diagnosis import Diagnosis
from ..adjustment.model import Model
from ..adjustment.result import Status
from ..adjustment.solver import System
from ..adjustment.unknowns import Linearisation
from ..geodesy.equations import read_all
from ..linalg.blocks import like
from ..linalg.nullspace import null_vectors
from ..messages import Notes

_LARGEST_RESIDUAL = 3e5
"""In sigmas. A larger one is a blunder all the same, and its square would drown the others' digits.

It is shrunk, not clipped: two clipped residuals would seem to confirm each other.
"""
_WEAK_PIVOT = 1e-8
_HEIGHTS = ("instrument_height", "target_height")


@dataclass
class Finding:
    """What a method makes of the observations."""

    kept: np.ndarray
    scales: np.ndarray | float = 1.0
    """By which the sigmas were multiplied for the tests."""
    residuals: np.ndarray | None = None
    """Of the method's own estimate, where that is not least squares on the kept observations."""
    weights: np.ndarray | None = None
    causes: dict[int, Status] = field(default_factory=dict)
    notes: Notes = field(default_factory=Notes)


class _Solved(NamedTuple):
    """What a problem remembers of a subset. The subset itself would form a cycle, and keep its factor alive."""

    system: System
    residuals: np.ndarray
    square: float
    dof: int


class Subset:
    """Least squares on the kept observations."""

    def __init__(self, problem: Linear, solved: _Solved) -> None:
        self.problem, self.kept = problem, solved.system.weights.kept
        self.system, self.residuals, self.square, self.dof = solved

    @property
    def diagnosis(self) -> Diagnosis:
        return self.system.diagnosis

    @cached_property
    def w(self) -> np.ndarray:
        return self.diagnosis.w(self.residuals)


class Linear:
    def __init__(
        self, model: Model, design: sparse.csr_matrix, at: Linearisation, system: System | None = None
    ) -> None:
        """`system` is that of all observations, if it is at hand."""
        self.model, self.design, self.at, self.sigma = model, design, at, model.stochastic.sigma
        residuals = at.residuals
        bound = _LARGEST_RESIDUAL * max(float(np.median(np.abs(residuals) / self.sigma)), 1.0) * self.sigma
        self.unshrunk = np.abs(residuals) <= bound
        shrunk = np.sign(residuals) * bound * (1 + np.log(np.maximum(np.abs(residuals) / bound, 1)) / 4)
        self.residuals = np.where(self.unshrunk, residuals, shrunk)
        self.level = distributions.observation_level(model.options.alpha, len(residuals))
        self.limit = distributions.normal_limit(self.level)
        self._system = system
        self._latest: _Solved | None = None
        self._scaled: tuple[np.ndarray | float, Linear] | None = None

    def __len__(self) -> int:
        return len(self.residuals)

    def scaled(self, factors: np.ndarray | float) -> Linear:
        if np.all(factors == 1):
            return self
        if self._scaled is None or not np.array_equal(self._scaled[0], factors):
            self._scaled = factors, Linear(self.model.scaled(factors), self.design, self.at)
            if np.ptp(factors) == 0:  # a common factor changes neither, so it needs no factorisation
                self._scaled[1].share, self._scaled[1].precision = self.share, self.precision / factors**2
        return self._scaled[1]

    def height_effects(self) -> np.ndarray:
        """Per observation, its change per metre of instrument height, and of target height."""
        observations, refraction, lift = self.model.observations, self.model.options.refraction, 0.01
        values = read_all(observations, self.at.geometry, refraction)[0]
        lifted = (replace(observations, **{name: getattr(observations, name) + lift}) for name in _HEIGHTS)
        return np.column_stack([read_all(other, self.at.geometry, refraction)[0] - values for other in lifted]) / lift

    def system(self, factors: np.ndarray) -> System:
        return System(self.model, self.design, self.model.stochastic.weights(factors))

    def _solved(self, system: System) -> _Solved:
        residuals = system.fitted(self.residuals)
        return _Solved(system, residuals, system.weights.square(residuals), self.model.dof(system.weights.kept))

    @cached_property
    def _whole(self) -> _Solved:
        return self._solved(self._system or self.system(np.ones(len(self))))

    @property
    def whole(self) -> Subset:
        return Subset(self, self._whole)

    @cached_property
    def share(self) -> np.ndarray:
        """Of a blunder that each test sees, among all observations."""
        return self.whole.diagnosis.share

    @cached_property
    def precision(self) -> np.ndarray:
        """The diagonal of P, among all observations."""
        return self.model.stochastic.weights().matrix.diagonal()

    @cached_property
    def spread(self) -> np.ndarray:
        """The sigmas of the least-squares residuals, by which residuals are standardised."""
        return np.sqrt(np.maximum(self.whole.diagnosis.residual_variance, 1e-6 * self.sigma**2))

    def subset(self, kept: np.ndarray, badness: np.ndarray | None = None) -> Subset:
        """Takes back, the least bad first, whatever is needed for every point to stay determined."""
        if kept.all():
            return self.whole
        if self._latest is not None and np.array_equal(self._latest.system.weights.kept, kept):
            return Subset(self, self._latest)
        self._latest = None
        system = self.system(kept)
        factor = system.factor
        if len(factor.pinned) or (factor.diagonal() < _WEAK_PIVOT * system.stiffness).any():
            needed = self._needed(kept, np.abs(self.residuals) / self.sigma if badness is None else badness)
            if needed.any():
                system = self.system(kept | needed)
        self._latest = self._solved(system)
        return Subset(self, self._latest)

    def _needed(self, kept: np.ndarray, badness: np.ndarray) -> np.ndarray:
        model, skeleton = self.model, self.model.skeleton
        left = like(skeleton, skeleton.data * np.repeat(kept, np.diff(skeleton.indptr)))
        null = null_vectors(model.layout, left, anchors_of(model.datum.defects))
        needed = np.zeros(len(kept), bool)
        out = np.flatnonzero(~kept)
        out = out[np.argsort(badness[out], kind="stable")]
        sensed = (skeleton[out] @ null).tocsr()
        sensed.data[np.abs(sensed.data) < 1e-6] = 0
        sensed.eliminate_zeros()
        links = abs(sensed).T @ abs(sensed)
        cluster = connected_components(links, directed=False)[1] if null.shape[1] else np.empty(0, int)
        sensing = np.flatnonzero(np.diff(sensed.indptr))
        of_row = cluster[sensed.indices[sensed.indptr[sensing]]]
        for number in np.unique(of_row):
            rows = sensing[of_row == number]
            block = sensed[rows][:, cluster == number].toarray()
            for _ in range(block.shape[1]):
                sizes = np.linalg.norm(block, axis=1)
                if sizes.max() < 1e-7:
                    break
                best = int((sizes > 0.05 * sizes.max()).argmax())
                needed[out[rows[best]]] = True
                block -= np.outer(block @ block[best], block[best]) / sizes[best] ** 2
        return needed

    def confirmed(self, suspects: np.ndarray, badness: np.ndarray) -> Subset:
        """Sets the suspects aside, and takes back those that agree with the rest (Xu, eq. 38 to 42)."""
        subset = self.subset(~suspects, badness)
        while (innocent := ~subset.kept & (np.abs(subset.w) <= self.limit)).any():
            # Two suspects may each fit alone but not together, so neighbours return one at a time.
            subset = self.subset(subset.kept | self.locally_best(innocent, -np.abs(subset.w)))
        return subset

    def locally_best(self, candidates: np.ndarray, merit: np.ndarray) -> np.ndarray:
        """The candidates that share no adjusted point with a better one."""
        rows = np.flatnonzero(candidates)
        rows = rows[np.argsort(merit[rows], kind="stable")]
        ends = self.model.observations.ends[rows]
        counted = np.append(self.model.unknowns.adjusted.any(axis=1), False)[ends]
        counted[:, 0] = True
        best = np.full(len(self.model.fixed) + 1, -1)
        rank = np.broadcast_to(np.arange(len(rows))[:, None], ends.shape)
        best[ends[counted]] = rank[counted]
        chosen = np.zeros(len(candidates), bool)
        chosen[rows[((best[ends] == rank) | ~counted).all(axis=1)]] = True
        return chosen
