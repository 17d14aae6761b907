"""Least absolute deviations, by linear programming on the dual: maximise vᵀy with Aᵀy = 0 and |y| at most 1."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..adjustment.defect import anchors_of
from ..adjustment.solver import System
from ..messages import AdjustmentError, Message
from ..progress import pulse
from .linear import Linear

LARGEST_FOR_HIGHS = 2500
"""HiGHS cannot be interrupted, and takes seconds beyond this."""
_TO_BOUNDARY = 0.9995


def least_deviations(problem: Linear) -> np.ndarray:
    """The residuals with the least sum of sizes over sigmas. Correlations play no part."""
    if len(problem) > LARGEST_FOR_HIGHS or not problem.design.nnz:
        return interior_point(problem, 1e-9)
    from scipy.optimize import linprog  # A tenth of a second to load, which few runs need.

    residuals, system = problem.whole.residuals, problem.whole.system
    free = np.setdiff1d(np.arange(problem.design.shape[1]), anchors_of(problem.model.datum.defects))
    design = sparse.diags(1 / problem.sigma) @ problem.design[:, free] @ sparse.diags(system.stiffness[free] ** -0.5)
    solution = linprog(-residuals / problem.sigma, A_eq=design.T, b_eq=np.zeros(len(free)), bounds=(-1, 1))
    if solution.status:
        return interior_point(problem, 1e-9)
    return residuals + problem.sigma * (design @ solution.eqlin.marginals)


def interior_point(problem: Linear, gap: float = 1e-3) -> np.ndarray:
    """Mehrotra's predictor and corrector, each step a weighted least squares on the sparse solver.

    It ends when the objective is within this share of its optimum.
    """
    sigma, design, independent = problem.sigma, problem.design, problem.model.stochastic.uncorrelated()
    u, y = problem.whole.residuals / sigma, np.zeros(len(problem))
    slack = max(np.abs(u).mean(), 1e-3)
    parts = np.maximum([u, -u], 0) + slack
    signs = np.array([[1.0], [-1.0]])
    for _ in range(100):
        pulse()
        room = 1 - signs * y
        left = np.sum(parts * room)
        if left < gap * max(np.abs(u).sum(), 1):
            return u * sigma
        factors = 1 / np.sum(parts / room, axis=0)
        system = System(problem.model, design, independent.weights(factors))
        target = -parts * room
        for correcting in (False, True):
            pull = np.sum(signs * target / room, axis=0)
            du = design @ system.step((y / factors - pull) * sigma) / sigma
            dy = factors * (du - pull)
            dparts = (target + parts * signs * dy) / room
            primal, dual = _reach(parts, dparts), _reach(room, -signs * dy)
            if not correcting:
                predicted = np.sum((parts + primal * dparts) * (room - dual * signs * dy))
                target += (predicted / left) ** 3 * left / parts.size + dparts * signs * dy
        u, parts, y = u + primal * du, parts + primal * dparts, y + dual * dy
    raise AdjustmentError(Message("The linear programme of L1 was not solved. Choose the automatic method."))


def _reach(values: np.ndarray, changes: np.ndarray) -> float:
    return _TO_BOUNDARY / max(float(np.max(-changes / values)), _TO_BOUNDARY)
