"""Minimises a loss by simulated annealing, where reweighting only finds the nearest minimum (Berné and Baselga)."""

from __future__ import annotations

import numpy as np

from ..progress import pulse
from .reweighting import Reweighted, Reweighting

MOST_OBSERVATIONS = 1000
_HOTTEST, _COLDEST = 2.0, 0.05


def anneal(reweighting: Reweighting, start: Reweighted, seed: int) -> Reweighted:
    """A blind step is almost never uphill by little in many dimensions. So each trial makes the solution fit one or two
    observations that it had given up, and slides from there into the nearest minimum.
    """
    problem, rng = reweighting.problem, np.random.default_rng(seed)
    ends = problem.model.observations.ends
    best = current = start
    temperatures = np.geomspace(_HOTTEST, _COLDEST, int(np.clip(2 * len(problem), 100, 600)))
    for done, temperature in enumerate(temperatures):
        pulse(done / len(temperatures))
        factors = reweighting.weights(current.residuals)
        chances = 1.02 - factors
        first = rng.choice(len(problem), p=chances / chances.sum())
        near = np.isin(ends, ends[first][ends[first] >= 0]).any(axis=1)
        second = rng.choice(len(problem), p=chances * near / (chances @ near))
        factors[near] *= rng.uniform(0, 1, near.sum()) ** 4 + 1e-3
        factors[[first, second]] = 1e3
        moved = problem.system(factors).fitted(current.residuals)
        residuals = reweighting.descend(moved, 8, 0.05)[0]
        trial = Reweighted(residuals, reweighting.objective(residuals))
        if trial.objective - current.objective < temperature * rng.exponential():
            current = trial
            best = min(best, current, key=lambda solution: solution.objective)
    return min(start, reweighting.minimise(best.residuals), key=lambda solution: solution.objective)
