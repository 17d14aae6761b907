"""Rejects the worst observation, one at a time: Baarda's data snooping, and Pope's variant with the estimated scale."""

from __future__ import annotations

import numpy as np

from ..adjustment.diagnosis import TESTABLE
from ..adjustment.distributions import tau_limit
from ..progress import pulse
from .linear import Linear, Subset
from .tableau import Coupling

_UPDATES = 192
"""So many rank-one updates are stacked before the normal equations are factorised anew."""
_FETCHED = 48


def tie_breaks(problem: Linear) -> np.ndarray:
    """From 0 to 1. Of observations that fit equally badly the least precise goes, whatever their order or names."""
    return 0.999 * np.round(problem.share, 3) + 1e-3 * (np.nan_to_num(problem.model.observations.value) * 618.034 % 1)


def snoop(problem: Linear, studentised: bool) -> np.ndarray:
    """The observations that are kept."""
    subset = problem.whole
    while (kept := _rejections(subset, studentised)).sum() < subset.kept.sum():
        earlier, subset = subset, problem.subset(kept)
        if subset.kept.sum() >= earlier.kept.sum():
            break
    return subset.kept


def _rejections(subset: Subset, studentised: bool) -> np.ndarray:
    problem, coupling = subset.problem, Coupling(subset)
    kept, misfit, diagonal = subset.kept.copy(), coupling.misfit.copy(), coupling.diagonal.copy()
    square, dof, favour = subset.square, subset.dof, 1 + 1e-6 * tie_breaks(problem)
    updates = np.empty((min(_UPDATES, coupling.batch), len(kept)))
    fetched: dict[int, np.ndarray] = {}
    for done in range(len(updates)):
        pulse()
        gains = np.where(kept & (diagonal > TESTABLE), misfit**2 / np.maximum(diagonal, TESTABLE), 0)
        worst = int(np.argmax(gains * favour))
        limit = problem.limit**2
        if studentised:
            limit = tau_limit(problem.level, dof) ** 2 * max(square, 1e-6) / max(dof, 1)
        if gains[worst] <= limit:
            break
        if worst not in fetched:
            rows = np.argsort(-gains * favour)[: min(_FETCHED, coupling.batch)]
            rows = np.union1d(rows, worst)
            fetched = dict(zip(rows.tolist(), coupling.columns(rows).T))
        updates[done] = (fetched[worst] - updates[:done, worst] @ updates[:done]) / np.sqrt(diagonal[worst])
        misfit -= updates[done] * misfit[worst] / np.sqrt(diagonal[worst])
        diagonal -= updates[done] ** 2
        kept[worst], square, dof = False, square - gains[worst], dof - 1
        if square < 1e-6 * gains[worst]:
            break  # What is left has lost its digits.
    return kept
