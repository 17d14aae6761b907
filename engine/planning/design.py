"""Designs a network: predicts, proposes and studies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import InputError, Message, Note, Notes, listing
from ..network.model import VECTORS, Network, Usage, is_kind
from ..network.sigmas import MM
from ..options import Options
from ..progress import stage
from ..robust.linear import Linear
from .candidates import Obstacles, Sights, find_candidates
from .options import DesignOptions
from .prediction import Prediction, predict
from .proposals import MOST_UNKNOWNS, Ending, Proposals, propose
from .study import Study, require_study_feasible, run_study


@dataclass(frozen=True)
class Design:
    plan: Network
    """As it was read."""
    options: DesignOptions
    prediction: Prediction
    blocked: np.ndarray
    """Per observation: whether an obstacle is in its way."""
    proposals: Proposals | None
    """None where none are needed, wanted or within the limits."""
    study: Study | None
    notes: tuple[Note, ...]

    @property
    def weak(self) -> np.ndarray:
        return self.prediction.reliability < self.options.reliability

    @property
    def imprecise(self) -> np.ndarray:
        return self.prediction.sigmas > (self.options.wanted_sigma or np.inf) * MM

    @property
    def ending(self) -> Ending:
        """Whether the plan with its proposals meets the goals, weighted control apart; and why not."""
        if self.proposals:
            return self.proposals.ending
        wanting = (self.weak & ~self.plan.observations.control).any() or self.imprecise.any()
        return Ending.SKIPPED if wanting else Ending.REACHED

    @property
    def reached(self) -> bool:
        return self.ending is Ending.REACHED and not self.prediction.adjustment.points.undetermined.any()


def design_network(
    plan: Network, options: Options, design: DesignOptions, obstacles: Obstacles | None = None
) -> Design:
    notes, in_use = Notes(plan.notes), int((plan.observations.usage == Usage.USED).sum())
    if not in_use:
        raise InputError(Message("There is no enabled observation. Check the observation tables' column 'enabled'."))
    require_study_feasible(options, design, in_use)
    studying = 0.6 * bool(design.study_methods)
    with stage(0.0, 0.3 * (1 - studying)):
        prediction, problem = predict(plan, options, design.rival_correlation, notes)
    sights = Sights(problem, obstacles)
    blocked = _blocked(problem, sights, notes)
    proposals = study = None
    if design.max_proposals and Design(plan, design, prediction, blocked, None, None, ()).ending is Ending.SKIPPED:
        with stage(0.3 * (1 - studying), 1 - studying):
            proposals = _proposals(problem, plan, sights, design, notes)
    if studying:
        with stage(1 - studying, 1.0):
            study = run_study(problem, prediction, design, notes)
    return Design(plan, design, prediction, blocked, proposals, study, tuple(notes))


def _blocked(problem: Linear, sights: Sights, notes: Notes) -> np.ndarray:
    observations = problem.model.network.observations
    if sights.obstacles and (problem.model.frame.geocentric or np.isnan(sights.plane).all()):
        raise InputError(Message("Obstacles need points with a position on a map. Give the points x and y there."))
    station = observations.station
    blocked = sights.blocked(station, observations.target) | sights.blocked(station, observations.back)
    blocked &= (observations.usage == Usage.USED) & ~is_kind(observations.kind, *VECTORS)
    if blocked.any():
        notes.warn(
            Message(
                "These planned observations cross an obstacle, but count in the prediction: {ids}.",
                ids=listing(observations.ids[blocked]),
            )
        )
    return blocked


def _proposals(problem: Linear, plan: Network, sights: Sights, design: DesignOptions, notes: Notes) -> Proposals | None:
    if problem.model.unknowns.count > MOST_UNKNOWNS:
        notes.warn(
            Message(
                "Proposals are made for at most {most} unknowns, and this network has {count}. Design it in parts.",
                most=MOST_UNKNOWNS,
                count=problem.model.unknowns.count,
            )
        )
        return None
    return propose(problem, find_candidates(problem, plan, sights, design), design)
