"""Runs a method on the nonlinear problem: it linearises, lets the method judge, and repeats where the points moved."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.components import FEWEST_DOF, groups_of, shares
from ..adjustment.model import Model
from ..adjustment.solver import Fit, converge
from ..adjustment.unknowns import State
from ..messages import AdjustmentError, Message, Notes
from ..options import Method, VarianceComponents
from ..progress import stage
from .linear import Finding, Linear
from .methods import apply_method

_GROSS_WEIGHT = 1e-7
"""Too little to pull the solution, but enough to place a point that has nothing else."""
_LINEAR_ENOUGH = 0.05
"""In sigmas."""
_ROUNDS = 8
_LEAST_FACTOR = 0.01


@dataclass(frozen=True)
class Estimate:
    model: Model
    """With the sigmas that variance component estimation has left."""
    finding: Finding
    fit: Fit
    """Least squares on the kept observations."""
    problem: Linear
    iterations: int

    @property
    def departure(self) -> np.ndarray:
        """From that fit to the method's own estimate, in the datum."""
        system, residuals = self.fit.system, self.finding.residuals
        if residuals is None:
            return np.zeros(self.model.unknowns.count)
        step = -system.step(residuals)
        return step - system.transformation.datum_part(step)


def estimate(model: Model, notes: Notes) -> Estimate:
    state = model.unknowns.first_state(model.start.coordinates)
    if model.options.variance_components is VarianceComponents.NONE:
        return _estimate(model, state)
    groups = groups_of(model.observations, model.options.variance_components)
    applied = np.ones(len(groups.names))
    with stage(0.0, 0.5):
        latest = _estimate(model, state)
    for _ in range(_ROUNDS):
        kept, problem = latest.finding.kept, latest.problem
        factors, estimable = _components(problem, kept, applied)
        applied *= factors
        latest = _estimate(model.scaled(applied[groups.of_row]), latest.fit.at.state)
        if (latest.finding.kept == kept).all():
            break
    else:
        notes.warn(Message("The variance components and the set of outliers did not settle. Treat both with caution."))
    if not estimable.all():
        names = [name for name, known in zip(groups.names, estimable) if not known]
        notes.warn(Message("These groups have too little redundancy for a variance component: {groups}.", groups=names))
    return latest


def _components(problem: Linear, kept: np.ndarray, applied: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Förstner's iteration: further factors on the groups' sigmas, and which groups can have one."""
    groups = groups_of(problem.model.observations, problem.model.options.variance_components)
    factors, estimable = np.ones(len(applied)), None
    for _ in range(100):
        subset = problem.scaled(factors[groups.of_row]).subset(kept)
        squares, redundancy = shares(subset.system, subset.residuals, groups)
        estimable = redundancy >= FEWEST_DOF if estimable is None else estimable
        # A group whose sigmas shrink until it has no redundancy left would be trusted without any check.
        moving = estimable & ((redundancy > 1) | (squares > redundancy))
        wanted = factors * np.sqrt(np.where(moving, squares / np.maximum(redundancy, 1e-9), 1))
        earlier, factors = factors, np.maximum(wanted, _LEAST_FACTOR / applied)
        if np.abs(factors / earlier - 1).max() < 1e-4:
            break
    return factors, estimable  # type: ignore[return-value]


def _estimate(model: Model, state: State) -> Estimate:
    stochastic, robust = model.stochastic, model.options.method is not Method.LS
    with stage(0.0, 0.3 if robust else 0.9):
        fit = _first_fit(model, state, robust)
    iterations, tried = fit.iterations, list[bytes]()
    for attempt in range(_ROUNDS):
        whole = fit.system if (fit.system.weights.factors == 1).all() else None
        problem = Linear(model, fit.system.design, fit.at, whole)
        with stage(0.3, 0.9):
            finding = apply_method(problem)
        if whole and finding.kept.all():
            return Estimate(model, finding, fit, problem, iterations)
        expected = problem.subset(finding.kept)
        earlier, fit = fit, converge(model, fit.at.state, expected.system.weights, expected.system)
        iterations += fit.iterations
        surprise = np.abs(fit.residuals - expected.residuals) / (stochastic.sigma * finding.scales)
        settled = attempt and np.array_equal(earlier.system.weights.kept, finding.kept) and fit.iterations == 1
        if settled or surprise[problem.unshrunk].max() < _LINEAR_ENOUGH:
            return Estimate(model, replace(finding, kept=expected.kept), fit, problem, iterations)
        if finding.residuals is None and attempt > 2 and finding.kept.tobytes() in tried[:-1]:
            finding.notes.warn(
                Message(
                    "Several sets of outliers explain the data about equally well, and give different coordinates. "
                    "Measure again at the points that have the most outliers."
                )
            )
            here = Linear(model, fit.system.design, fit.at)
            return Estimate(model, replace(finding, kept=expected.kept), fit, here, iterations)
        tried.append(finding.kept.tobytes())
    raise AdjustmentError(
        Message(
            "The set of outliers keeps changing with the coordinates, so there is no result. Run 'Check observations' "
            "to find the gross errors, and check the given coordinates."
        )
    )


def _first_fit(model: Model, state: State, robust: bool) -> Fit:
    """Near the truth, so that the linearisation holds: without what disagrees grossly with the starting coordinates."""
    stochastic = model.stochastic
    if robust and model.gross.any():
        return converge(model, state, stochastic.weights(np.where(model.gross, _GROSS_WEIGHT, 1.0)))
    try:
        return converge(model, state, stochastic.weights())
    except AdjustmentError:
        if not robust:
            raise
    sizes = np.abs(model.unknowns.linearise(state).residuals) / stochastic.sigma
    usual = max(float(np.median(sizes)), 1.0)
    return converge(model, state, stochastic.weights(np.maximum(1 / (1 + (sizes / usual) ** 2), _GROSS_WEIGHT)))
