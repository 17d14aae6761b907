"""The best set of blunders for given sigmas: by a dense search, or in a large network by passes and dense tiles."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..progress import pulse
from .l1 import interior_point
from .linear import Linear, Subset
from .search import Search
from .snooping import tie_breaks
from .tableau import Coupling

LARGEST_DENSE = 700
_LARGEST_TILE = 160
_MOST_PASSES = 40
_TRIALS_PER_TILE = 3
_TILE_BUDGET = 4e9
"""Entries of the factor, summed over the solves of one round of tiles."""


class Subsets:
    def __init__(self, problem: Linear, barred: np.ndarray | None = None) -> None:
        """Observations that are `barred` are out whatever they say."""
        self.problem = problem
        self.barred = np.zeros(len(problem), bool) if barred is None else barred
        self.prices = np.where(self.barred, -1e3, problem.limit**2 - 1e-5 * tie_breaks(problem))
        self.search = Search(self.prices)

    def cost(self, subset: Subset) -> float:
        return subset.square + float(self.prices @ (~subset.kept & ~self.barred))

    def best(self, start: np.ndarray, thorough: bool = True) -> Subset:
        """`start` marks the observations that are kept at first."""
        start = start & ~self.barred
        if len(self.problem) <= LARGEST_DENSE:
            return self._dense(start, thorough)
        subset = self._passes(self.problem.subset(start))
        for _ in range(2 * thorough):
            tiled = self._tiles(subset)
            if tiled is subset:
                break
            subset = self._passes(tiled)
        return subset

    def _dense(self, start: np.ndarray, thorough: bool) -> Subset:
        problem = self.problem
        whole = Coupling(problem.whole).tableau()

        def descended(out: np.ndarray) -> tuple[float, np.ndarray]:
            tableau = whole.copy()
            tableau.go_to(out | self.barred)
            self.search.descend(tableau)
            return self.search.cost(tableau), tableau.out

        trials = [descended(~start)]
        if thorough and trials[0][1].sum() > 1:
            trials += [
                descended(self.barred),
                descended(np.abs(interior_point(problem)) > problem.limit * problem.sigma),
            ]
        subset = problem.subset(~min(trials, key=lambda trial: trial[0])[1])
        if not thorough or subset.kept.all():
            return subset
        # Made anew, since a gross blunder costs the first tableau its digits.
        tableau = Coupling(subset).tableau()
        self.search.improve(tableau)
        return subset if (tableau.out != subset.kept).all() else problem.subset(~tableau.out)

    def _passes(self, subset: Subset) -> Subset:
        """Suspects that share no point hardly interact, so one factorisation serves for all of them."""
        problem = self.problem
        for _ in range(_MOST_PASSES):
            pulse()
            gains = np.where(subset.kept, 1, -1) * (subset.w**2 - self.prices) * subset.diagnosis.testable
            chosen = np.flatnonzero(problem.locally_best(gains > 1e-6, gains))
            chosen = chosen[np.argsort(-gains[chosen], kind="stable")]
            while len(chosen):
                kept = subset.kept.copy()
                kept[chosen] ^= True
                trial = problem.subset(kept)
                if self.cost(trial) < self.cost(subset) - 1e-6:
                    break
                chosen = chosen[: len(chosen) // 3]
            if not len(chosen):
                break
            subset = trial
        return subset

    def _tiles(self, subset: Subset) -> Subset:
        """Searches densely where several suspects meet: there good observations may have gone in place of bad ones."""
        tiles = self._doubtful(subset)
        if not tiles:
            return subset
        proposals = []
        for tableau in Coupling(subset).tableaux(tiles):
            before = self.search.cost(tableau)
            self.search.improve(tableau, _TRIALS_PER_TILE)
            if (gain := before - self.search.cost(tableau)) > 1e-4:
                proposals.append((gain, tableau.rows, tableau.out))
        proposals.sort(key=lambda proposal: -proposal[0])
        while proposals:
            kept, taken = subset.kept.copy(), np.zeros(len(subset.kept), bool)
            for _, rows, out in proposals:
                changed = rows[out == subset.kept[rows]]
                if not taken[changed].any():
                    kept[changed], taken[rows] = ~kept[changed], True
            trial = self.problem.subset(kept)
            if self.cost(trial) < self.cost(subset) - 1e-6:
                return trial
            proposals = proposals[: len(proposals) // 3]
        return subset

    def _doubtful(self, subset: Subset) -> list[np.ndarray]:
        model = self.problem.model
        touching = incidence(self.problem)
        record = model.observations.record
        components = np.bincount(record)[record]
        out = ~subset.kept & ~self.barred
        suspects, every = touching @ (out / components), touching @ (1 / components)
        weakened = touching @ (subset.kept & (subset.diagnosis.share < 0.2 * self.problem.share))
        doubt = np.where(
            (suspects > 1.5) & (suspects > 0.2 * every) | (suspects > 0) & (weakened > 0),
            suspects / np.maximum(every, 1),
            0,
        )
        budget = _TILE_BUDGET / max(model.layout.ordering.storage, 2e5)
        by_row, tiles, covered = touching.T.tocsr(), [], np.zeros(len(doubt), bool)
        for point in np.argsort(-doubt, kind="stable")[: np.count_nonzero(doubt)].tolist():
            if covered[point] or budget < 0:
                continue
            own = touching[point].indices
            rows = np.unique(touching[np.unique(by_row[own].indices)].indices)
            rank = 8 * np.isin(rows, own) + 4 * out[rows] + np.minimum(np.abs(subset.w[rows]), 3)
            tiles.append(rows[np.argsort(-rank, kind="stable")[: min(_LARGEST_TILE, 4 * len(own))]])
            covered[point] = True
            budget -= len(tiles[-1])
        return tiles


def incidence(problem: Linear) -> sparse.csr_matrix:
    """Points by observations."""
    ends = problem.model.observations.ends
    rows, _ = np.nonzero(ends >= 0)
    return sparse.csr_matrix((np.ones(len(rows)), (ends[ends >= 0], rows)), (len(problem.model.fixed), len(ends)))
