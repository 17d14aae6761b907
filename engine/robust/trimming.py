"""Least trimmed squares: the subset of a given size with the least vᵀPv, among those that determine the network."""

from __future__ import annotations

import numpy as np

from ..progress import pulse
from .l1 import interior_point
from .linear import Linear
from .tableau import Coupling, Tableau

MOST_OBSERVATIONS = 1500
TRIMMED_SHARE = 0.5
"""Of the degrees of freedom."""


def trim(problem: Linear, share: float, seed: int) -> np.ndarray:
    """The observations that are kept. Exchanges improve several starts: the exact optimum is out of reach."""
    count, random = int(share * problem.whole.dof), np.random.default_rng(seed)
    whole = Coupling(problem.whole).tableau()
    badness = np.abs(interior_point(problem)) / problem.sigma
    best = whole
    starts = int(np.clip(2e6 / len(problem) ** 2, 2, 20))
    for start in range(starts):
        pulse(start / starts)
        tableau = whole.copy()
        if start:
            noisy = badness * random.lognormal(0, 1.0 * (start > 1), len(badness))
            tableau.go_to(noisy > np.sort(noisy)[-1 - count])
        _fill(tableau, count)
        _exchange(tableau)
        best = min(best, tableau, key=lambda trial: trial.square)
    return ~best.out


def _fill(tableau: Tableau, count: int) -> None:
    while tableau.out.sum() < count:
        pulse()
        gains = np.nan_to_num(tableau.misfit**2 / tableau.pivots(), nan=-1)
        if gains.max() < 0:
            return
        tableau.toggle(int(gains.argmax()))


def _exchange(tableau: Tableau) -> None:
    for _ in range(2 * len(tableau)):
        pulse()
        out = np.flatnonzero(tableau.out)
        if not len(out):
            return
        changes = np.nan_to_num(tableau.pair_changes(out) * ~tableau.out)
        back, away = np.unravel_index(changes.argmin(), changes.shape)
        if changes[back, away] > -1e-3:
            return
        tableau.toggle(int(out[back]))
        tableau.toggle(int(away))
