"""M-estimation by iteratively reweighted least squares."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.solver import System
from ..messages import AdjustmentError, Message
from ..options import Method
from ..progress import pulse
from .linear import Linear
from .losses import LOSSES, Loss, Scheme

MAD_TO_SIGMA = 1.4826
LEAST_WEIGHT = 1e-9
"""Keeps the equations solvable where a loss gives up all observations of a point."""
_SETTLED = 1e-4
_FREE_ITERATIONS = 150
_MOST_ITERATIONS = 1500


class Reweighted(NamedTuple):
    residuals: np.ndarray
    objective: float


class Reweighting:
    def __init__(self, problem: Linear, loss: Loss, scale: float = 1.0) -> None:
        self.problem, self.loss = problem, loss
        self.scale, self.unit = scale, problem.spread * scale
        self._importance = (self.unit / problem.sigma) ** 2

    def weights(self, residuals: np.ndarray) -> np.ndarray:
        return np.maximum(self.loss.weight(residuals / self.unit), LEAST_WEIGHT)

    def objective(self, residuals: np.ndarray) -> float:
        """The sum of the losses, each times its redundancy number; and what the correlations add to the squares."""
        stochastic = self.problem.model.stochastic
        total = float(self._importance @ self.loss.rho(residuals / self.unit))
        if not stochastic.correlated:
            return total
        if self.loss.scheme is Scheme.BIVARIATE:
            bounded, weights = self._bounded(residuals)[0], self.problem.whole.system.weights
            return total + (weights.square(bounded) - np.sum((bounded / self.problem.sigma) ** 2)) / 2
        factors = self.weights(residuals)
        return (
            total
            + (stochastic.weights(factors).square(residuals) - factors @ (residuals / self.problem.sigma) ** 2) / 2
        )

    def _bounded(self, residuals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The function whose products Xu's bivariate losses sum, and its derivative."""
        u = residuals / self.unit
        root = np.sign(u) * np.sqrt(2 * self.loss.rho(u)) * (self.loss.weight(u) > 0)
        return root * self.unit, np.where(np.abs(u) < 1e-6, 1, self.loss.psi(u) / np.where(root == 0, 1, root))

    def step(self, residuals: np.ndarray, factors: np.ndarray) -> np.ndarray:
        """The change of the residuals."""
        problem = self.problem
        if self.loss.scheme is Scheme.INFLATION or not problem.model.stochastic.correlated:
            return problem.design @ problem.system(factors).step(residuals)
        bounded, slope = self._bounded(residuals)
        # With weights above those of the loss, the step errs on the short side.
        weights = problem.model.stochastic.rescaled_weights(np.where(factors > LEAST_WEIGHT, 1.0, LEAST_WEIGHT))
        gradient = problem.design.T @ (slope * (factors > LEAST_WEIGHT) * (weights.matrix @ bounded))
        return -(problem.design @ System(problem.model, problem.design, weights).factor.solve(gradient))

    def descend(self, residuals: np.ndarray, iterations: int, tolerance: float = 0.01) -> tuple[np.ndarray, bool]:
        """The residuals, and whether they have settled."""
        factors = self.weights(residuals)
        for iteration in range(iterations):
            pulse()
            change = self.step(residuals, factors)
            if not self.problem.model.stochastic.correlated:
                change = self._stretched(residuals, change)
            residuals = residuals + change
            if np.abs(change / self.problem.sigma).max() < tolerance:
                return residuals, True
            # A weight that jumps can flip for ever; in the end it may only fall.
            latest = self.weights(residuals)
            factors = latest if iteration < _FREE_ITERATIONS or self.loss.convex else np.minimum(factors, latest)
        return residuals, False

    def _stretched(self, residuals: np.ndarray, change: np.ndarray) -> np.ndarray:
        """Reweighting creeps where a convex loss is nearly straight, so its step is doubled while that helps."""
        if not self.loss.convex:
            return change
        value = self.objective(residuals + change)
        while (further := self.objective(residuals + 2 * change)) < value - 1e-12 * abs(value):
            change, value = 2 * change, further
        return change

    def minimise(self, residuals: np.ndarray) -> Reweighted:
        residuals, settled = self.descend(residuals, _MOST_ITERATIONS, _SETTLED * self.scale)
        if not settled:
            raise AdjustmentError(
                Message(
                    "Reweighting did not settle, so there is no result. Choose the automatic method, the robust scale, "
                    "or a larger tuning constant."
                )
            )
        return Reweighted(residuals, self.objective(residuals))


def robust_scale(problem: Linear, residuals: np.ndarray, among: np.ndarray | bool = True) -> float:
    """From the median standardised residual of the observations that have any to speak of."""
    telling = among & (problem.spread > 0.2 * problem.sigma)
    return MAD_TO_SIGMA * float(np.median(np.abs(residuals / problem.spread)[telling])) if telling.any() else 1.0


def huber_with_scale(problem: Linear, least_scale: float, rounds: int) -> tuple[np.ndarray, float]:
    """Huber's estimate and the scale of its residuals, each in turn."""
    residuals, scale = problem.whole.residuals, np.inf
    for _ in range(rounds):
        earlier, scale = scale, max(robust_scale(problem, residuals), least_scale)
        residuals, settled = Reweighting(problem, LOSSES[Method.HUBER], scale).descend(residuals, 1, 0.3 * scale)
        if settled and scale > 0.98 * earlier:
            break
    return residuals, max(robust_scale(problem, residuals), least_scale)
