"""Gauss-Newton on the sparse normal equations."""

from __future__ import annotations

import weakref
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..linalg.blocks import BlockLayout
from ..linalg.cholesky import factorise
from ..messages import AdjustmentError, Message, listing
from ..progress import pulse
from .datum import STransformation
from .defect import anchors_of
from .diagnosis import Diagnosis
from .model import Model
from .stochastic import Weights
from .unknowns import Linearisation, State

MOST_ITERATIONS = 100
_LOST_PIVOT = 1e-14
_SAME_DESIGN = 2e-5
_HALVINGS = 12


class System:
    """The factorised normal equations, N = AᵀPA with springs at the datum's anchors."""

    def __init__(
        self, model: Model, design: sparse.csr_matrix, weights: Weights, layout: BlockLayout | None = None
    ) -> None:
        self.model, self.design, self.weights = model, design, weights
        self.layout = layout = layout or model.layout
        normal = layout.normal_matrix(design, weights.blocks)
        anchors = anchors_of(model.datum.defects)
        diagonal = normal[layout.diagonal]
        self.stiffness = np.where(diagonal > 0, diagonal, 1.0)
        normal[layout.diagonal[anchors]] += self.stiffness[anchors]
        self.factor = factorise(layout.ordering, normal, self.stiffness, _LOST_PIVOT)

    def on_layout(self, layout: BlockLayout) -> System:
        return System(self.model, self.design, self.weights, layout)

    def step(self, residuals: np.ndarray) -> np.ndarray:
        """The change of the unknowns that minimises vᵀPv, in the anchors' datum."""
        return -self.factor.solve(self.design.T @ (self.weights.matrix @ residuals))

    def fitted(self, residuals: np.ndarray) -> np.ndarray:
        """The residuals after that step."""
        return residuals + self.design @ self.step(residuals)

    @property
    def log_determinant(self) -> float:
        """Of N without the springs' part, up to a constant of the geometry."""
        springs = self.stiffness[anchors_of(self.model.datum.defects)]
        return float(np.log(self.factor.diagonal()).sum() - np.log(springs).sum())

    @cached_property
    def diagnosis(self) -> Diagnosis:
        # A proxy, so that a factor of gigabytes is freed at once and not by the collector of cycles.
        return Diagnosis(weakref.proxy(self))

    @cached_property
    def transformation(self) -> STransformation:
        return self.model.datum.transformation(self.factor)


@dataclass(frozen=True)
class Fit:
    at: Linearisation
    system: System
    iterations: int

    @property
    def residuals(self) -> np.ndarray:
        return self.at.residuals

    @property
    def square(self) -> float:
        return self.system.weights.square(self.residuals)

    @property
    def dof(self) -> int:
        return self.system.model.dof(self.system.weights.kept)


def datum_step(system: System, at: Linearisation, step: np.ndarray) -> np.ndarray:
    """What must be added to the step for the datum points to shift least."""
    model, shifts = system.model, step.copy()
    if not model.datum.defects:
        return np.zeros_like(step)
    shifts[: model.unknowns.coordinate_count] -= at.geometry.steps_to(model.datum.coordinates)[model.unknowns.adjusted]
    return -system.transformation.datum_part(shifts)


def converge(model: Model, state: State, weights: Weights, system: System | None = None) -> Fit:
    """Least squares from this state. A given system, of these weights, is used for as long as its design holds."""
    unknowns = model.unknowns
    at = unknowns.linearise(state)
    step = np.zeros(unknowns.count)
    for iteration in range(MOST_ITERATIONS):
        pulse(1 - 0.6**iteration)
        if system is None or not _same_design(system.design, at.design):
            system = None  # frees the old factor before the new one is made
            system = System(model, at.design, weights)
        gradient = at.design.T @ (weights.matrix @ at.residuals)
        step = -system.factor.solve(gradient)
        onto_datum = datum_step(system, at, step)
        square = weights.square(at.residuals)
        # On the ellipsoid the observations pull faintly along the datum's motions, and that part is never taken.
        whole = step + onto_datum
        change = at.design @ whole
        settled = weights.square(change) <= 1e-8 * unknowns.count + 1e-15 * square or _largest(model, whole) < 1e-7
        if settled and _largest(model, onto_datum) < 1e-5 + _largest(model, step):
            _require_pivots(model, system)
            final = replace(at, state=unknowns.moved(at, whole), residuals=at.residuals + change)
            return Fit(final, system, iteration + 1)
        following = _descended(model, at, weights, step, onto_datum, square if not settled else np.inf)
        if following is None:
            break
        at = following
    raise _no_convergence(model, at, weights, step)


def _largest(model: Model, step: np.ndarray) -> float:
    return float(np.abs(step[: model.unknowns.coordinate_count]).max(initial=0))


def _same_design(old: sparse.csr_matrix, new: sparse.csr_matrix) -> bool:
    if old is new or not old.nnz:
        return True
    starts = old.indptr[:-1][np.diff(old.indptr) > 0]
    sizes = np.abs(old.data)
    sizes[sizes == 1] = 0  # an orientation's 1 would hide any change of a direction's small derivatives
    change = np.maximum.reduceat(np.abs(new.data - old.data), starts)
    return bool((change <= _SAME_DESIGN * np.maximum.reduceat(sizes, starts) + 1e-13).all() or change.max() < 1e-9)


def _descended(
    model: Model, at: Linearisation, weights: Weights, step: np.ndarray, onto_datum: np.ndarray, square: float
) -> Linearisation | None:
    """Takes the step, halved until vᵀPv falls. A large turn of the datum strains the network, so it is not judged."""

    def taken(step: np.ndarray) -> tuple[Linearisation | None, bool]:
        try:
            there = model.unknowns.linearise(model.unknowns.moved(at, step))
        except AdjustmentError:  # the step has left the area of the CRS
            return None, False
        return there, weights.square(there.residuals) <= square * (1 + 1e-9) + 1e-6

    whole, lower = taken(step + onto_datum)
    if lower or (onto_datum.any() and taken(step)[1]):
        return whole
    for halvings in range(1, _HALVINGS):
        there, lower = taken(step / 2**halvings)
        if lower:
            return there
    return None


def _require_pivots(model: Model, system: System) -> None:
    if len(system.factor.pinned):
        points = np.unique(model.unknowns.point_of[system.factor.pinned])
        raise AdjustmentError(
            Message(
                "The network is too weak to be solved at or near {points}: their sights nearly line up, or sigmas "
                "there differ a millionfold. Add observations, or check the sigmas.",
                points=listing(model.network.points.ids[points[points < len(model.fixed)]]),
            )
        )


def _no_convergence(model: Model, at: Linearisation, weights: Weights, step: np.ndarray) -> AdjustmentError:
    observations = model.observations
    badness = np.abs(at.residuals) / observations.sigma * weights.kept
    worst = np.lexsort([-badness, ~(model.gross & weights.kept)])[:5]
    restless = np.argsort(-np.linalg.norm(model.unknowns.steps(step), axis=1))[:3]
    places = [
        Message(
            "{id} ({layer}, row {row})",
            id=observations.ids[row],
            layer=observations.layer[row],
            row=observations.row[row],
        )
        for row in worst
    ]
    return AdjustmentError(
        Message(
            "The adjustment did not converge, so there is no result. The points that still moved most: {points}. The "
            "observations that fit worst: {observations}. Check those, the angle unit and the given coordinates, or "
            "run 'Check observations' to find gross errors.",
            points=list(model.network.points.ids[restless]),
            observations=places,
        )
    )
