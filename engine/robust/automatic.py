"""The default method: the blunders and the scales of the sigmas that together explain the observations best.

For given sigmas the blunders are the set S with the least vᵀPv + k²|S|. Hypotheses about the scales are then compared
by -2 ln of their likelihood: vᵀPv, the choice of S among all observations, the sizes of its blunders, the dilution by
larger sigmas (f ln s² for one common scale s), and a fixed price for each scale that is estimated.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..adjustment.components import FEWEST_DOF, Groups, groups_of, shares
from ..adjustment.distributions import square_limit
from ..progress import stage
from .causes import common_causes
from .l1 import interior_point
from .linear import Finding, Linear, Subset
from .subsets import LARGEST_DENSE, Subsets

PRICE_OF_SCALE = 6.0
_ROUNDS = 8
_PRICE_OF_SIZE = 3.4
"""For a blunder of either sign that is as likely in each of three decades: 2 ln(2 ln 1000 / √(2π))."""
_L1_QUANTILE = 0.5
"""Of L1's residuals that are not zero, 35% are below so many sigmas."""
_LEAST_LEFT = 0.3
"""Of the degrees of freedom. To reject nearly everything would explain any data, so it is no explanation."""
_SMALL = 100
_TELLING_DOF = 100
_FILLED = 0.4
"""Of the critical value. Residuals that are spread evenly up to it have a root mean square of 0.58."""
_TROUBLED_TRIALS = 4


class Hypothesis(NamedTuple):
    cost: float
    subset: Subset
    """Of the problem with its sigmas scaled."""
    scales: np.ndarray
    """Per group."""
    thorough: bool


def find_blunders(problem: Linear) -> Finding:
    whole = problem.whole
    if whole.dof < 1 or _is_clean(whole):
        return Finding(whole.kept)
    groups = groups_of(problem.model.observations)
    with stage(0.0, 0.7):
        best = _best_hypothesis(problem, groups)
    subset, scaled = best.subset, best.subset.problem
    finding = Finding(subset.kept, best.scales[groups.of_row])
    barred = np.zeros(len(problem), bool)
    finding.causes = common_causes(subset, finding.notes)
    if finding.causes:
        barred[list(finding.causes)] = True
        explained = np.isin(scaled.model.observations.ends, scaled.model.observations.ends[barred]).any(axis=1)
        start = subset.kept | (explained & (np.abs(subset.w) < 1e3))
        subset = Subsets(scaled, barred).best(start)
    for _ in range(_ROUNDS):
        excess = _vector_excess(subset)
        if not (excess > 0).any():
            break
        record = scaled.model.observations.record
        worst = np.isin(record, record[scaled.locally_best(excess > 0, excess)])
        subset = scaled.subset(subset.kept & ~worst)
    finding.kept = subset.kept
    return finding


def _is_clean(whole: Subset) -> bool:
    """Blunders can mask each other in the single tests, but then they show in the sum of squares."""
    quiet = np.abs(whole.w).max() <= whole.problem.limit and whole.square <= square_limit(0.01, whole.dof)
    return bool(quiet and not (_vector_excess(whole) > 0).any())


def _vector_excess(subset: Subset) -> np.ndarray:
    """By how much each vector fails as a whole, though its components pass."""
    tests, sizes = subset.diagnosis.vector_tests(subset.residuals, subset.kept)
    limits = square_limit(subset.problem.level, np.array([1, 1, 2, 3]))[sizes]
    return np.where(subset.kept & (sizes > 1), tests - limits, 0)


def _best_hypothesis(problem: Linear, groups: Groups) -> Hypothesis:
    """Scales and blunders settle in several places, so they are approached from below and from above."""
    whole, ones = problem.whole, np.ones(len(groups.names))
    sizes = np.abs(interior_point(problem, 0.02)) / problem.sigma

    def start(scales: np.ndarray) -> np.ndarray:
        return sizes < problem.limit * scales[groups.of_row]

    redundancy = groups.sums(whole.diagnosis.redundancy)
    low = ones * _low_scale(sizes, whole.dof)
    for number in np.flatnonzero(redundancy >= 4 * FEWEST_DOF):
        low[number] = _low_scale(sizes[groups.of_row == number], redundancy[number])
    trials = []
    if whole.dof >= FEWEST_DOF and low.max() > 1.5:
        trials.append(_with_estimated_scales(problem, groups, low, start(low)))
    if not trials or np.isinf(trials[0].cost) or not _hopeless(problem, groups, start(ones)):
        trials.append(_hypothesis(problem, groups, ones, start(ones), thorough=True))
        if ((scales := _estimated_scales(trials[-1], groups)) > 1).any():
            trials.append(_with_estimated_scales(problem, groups, scales, trials[-1].subset.kept))
    generous = ones * np.sqrt(whole.square / whole.dof)
    if whole.dof >= FEWEST_DOF and len(problem) < _SMALL and generous[0] > 1 and (~trials[-1].subset.kept).sum() > 1:
        trials.append(_with_estimated_scales(problem, groups, generous, whole.kept))
    best = min(trials, key=lambda trial: trial.cost)
    trials.clear()
    if np.isinf(best.cost):
        return Hypothesis(np.inf, problem.scaled(generous[groups.of_row]).whole, generous, True)
    best = _with_troubled_groups(problem, groups, best)
    return best if best.thorough else _hypothesis(problem, groups, best.scales, best.subset.kept, thorough=True)


def _hopeless(problem: Linear, groups: Groups, start: np.ndarray) -> bool:
    """Whether residuals fill the whole width of the test instead of crowding its middle, as they would among blunders.

    The given sigmas are then wrong, and a search on them would take long.
    """
    subset = problem.subset(start)
    squares, redundancy = shares(subset.system, subset.residuals, groups)
    return bool(np.any((redundancy > _TELLING_DOF) & (squares > (_FILLED * problem.limit) ** 2 * redundancy)))


def _with_troubled_groups(problem: Linear, groups: Groups, best: Hypothesis) -> Hypothesis:
    """A small group with far too small sigmas has hardly any redundancy, so its misfit shows as a few blunders.

    Its scale can be reached only from above, with all its observations in. A group that keeps much redundancy, and
    far more than it lost, has told its scale already.
    """
    _, redundancy = shares(best.subset.system, best.subset.residuals, groups)
    untried = (redundancy < _TELLING_DOF + 4 * groups.sums(~best.subset.kept)) & (len(groups.names) > 1)
    for _ in range(_TROUBLED_TRIALS):
        subset = best.subset
        testable, squares = subset.diagnosis.testable, subset.w**2
        counts = np.maximum(groups.sums(testable), 1)
        trouble = groups.sums(np.minimum(squares, problem.limit**2)) / counts
        usual = (trouble @ counts - trouble * counts) / np.maximum(counts.sum() - counts, 1)
        excess = trouble * counts / np.maximum(usual, 1) / square_limit(0.01, counts) * untried * (counts > FEWEST_DOF)
        if excess.max() <= 1:
            break
        # In a large network the groups are far apart, and each trial is dear.
        chosen = excess > 1 if len(problem) > LARGEST_DENSE else np.arange(len(excess)) == excess.argmax()
        scales = best.scales.copy()
        for number in np.flatnonzero(chosen):
            rows = (groups.of_row == number) & testable
            scales[number] *= max(np.sqrt(np.quantile(squares[rows], 0.8) / subset.diagnosis.share[rows].mean()), 2)
        trial = _with_estimated_scales(problem, groups, scales, subset.kept | chosen[groups.of_row])
        best, untried = min(best, trial, key=lambda each: each.cost), untried & ~chosen
    return best


def _low_scale(sizes: np.ndarray, dof: float) -> float:
    """From L1's residuals, of which all but `dof` are zero. It holds while fewer than half of those are blunders."""
    return max(float(np.sort(sizes)[-max(round(0.65 * dof), 1)]) / _L1_QUANTILE, 1.0)


def _hypothesis(problem: Linear, groups: Groups, scales: np.ndarray, start: np.ndarray, thorough: bool) -> Hypothesis:
    scaled = problem.scaled(scales[groups.of_row])
    subset = Subsets(scaled).best(start, thorough)
    least_dof = max(_LEAST_LEFT * problem.whole.dof, FEWEST_DOF if (scales > 1).any() else 0.0)
    if subset.dof < least_dof and problem.whole.dof >= FEWEST_DOF:
        return Hypothesis(np.inf, subset, scales, thorough)
    dilution = 2 * np.log(scales[0]) * problem.whole.dof
    if np.ptp(scales) > 0:
        dilution = 2 * np.log(scales[groups.of_row]).sum() + scaled.whole.system.log_determinant
        dilution -= problem.whole.system.log_determinant
    sizes, count = np.maximum(np.abs(subset.w[~subset.kept]), problem.limit), len(problem)
    choice = math.lgamma(count + 1) - math.lgamma(len(sizes) + 1) - math.lgamma(count - len(sizes) + 1)
    blunders = 2 * choice + np.sum(2 * np.log(sizes) + _PRICE_OF_SIZE)
    cost = subset.square + blunders + dilution + PRICE_OF_SCALE * len(set(scales[scales > 1].tolist()))
    return Hypothesis(cost, subset, scales, thorough)


def _with_estimated_scales(problem: Linear, groups: Groups, scales: np.ndarray, start: np.ndarray) -> Hypothesis:
    for _ in range(_ROUNDS):
        trial = _hypothesis(problem, groups, scales, start, thorough=False)
        scales, start = _estimated_scales(trial, groups), trial.subset.kept
        if np.abs(scales / trial.scales - 1).max() < 0.02 and ((scales == 1) == (trial.scales == 1)).all():
            break
    return trial


def _estimated_scales(trial: Hypothesis, groups: Groups) -> np.ndarray:
    """None, one for all, or one for each group that earns it, with one more for the rest."""
    squares, redundancy = shares(trial.subset.system, trial.subset.residuals, groups)
    squares = squares * trial.scales**2

    def pooled(chosen: np.ndarray) -> tuple[float, float]:
        """A scale for these groups, and what they then cost."""
        square, dof = squares[chosen].sum(), redundancy[chosen].sum()
        if dof >= FEWEST_DOF - 1e-6 and square > dof:
            cost = dof * (1 + np.log(square / dof)) + PRICE_OF_SCALE
            if cost < square:
                return float(np.sqrt(square / dof)), cost
        return 1.0, square

    # Groups that are set apart have the highest or the lowest ratios, so only cuts of this order need be tried.
    order = np.argsort(squares / np.maximum(redundancy, 1e-9), kind="stable")
    cuts = np.unique(np.linspace(0, len(order), min(len(order), 30) + 1).round().astype(int)).tolist()
    best = {0: (0.0, np.ones(len(order)))}
    for end in cuts[1:]:
        for begin in [cut for cut in cuts if cut < end]:
            scale, cost = pooled(order[begin:end])
            if end not in best or best[begin][0] + cost < best[end][0] - 1e-9:
                scales = best[begin][1].copy()
                scales[order[begin:end]] = scale
                best[end] = best[begin][0] + cost, scales
    return best[len(order)][1]
