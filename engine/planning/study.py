"""Kwaśniak's (2011) effectiveness study: one blunder at a time, and how far each method lets it move the points."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Notes
from ..options import Method, Options
from ..progress import pulse, stage
from ..robust.linear import Linear
from ..robust.methods import apply_method, require_feasible
from .options import DesignOptions
from .prediction import Prediction

MOST_OBSERVATIONS = 5000
MOST_WORK = 3_000_000
"""Runs times methods times observations."""


class Outcome(NamedTuple):
    """Against least squares on the same random errors without the blunder."""

    dx_av: float
    """Eq. 25: the root mean square of the coordinates' differences."""
    dx_max: float
    """Eq. 26."""
    compensation: float
    """Eq. 27: the share of the blunder that went into its own residual."""
    found: bool
    false_alarms: int


@dataclass(frozen=True)
class Study:
    """An entry per run and method."""

    methods: np.ndarray
    runs: np.ndarray
    rows: np.ndarray
    """Of the network."""
    blunders: np.ndarray
    outcomes: list[Outcome]

    def measure(self, name: str) -> np.ndarray:
        return np.array([getattr(outcome, name) for outcome in self.outcomes])

    @property
    def success(self) -> np.ndarray:
        return np.array([outcome.found and not outcome.false_alarms for outcome in self.outcomes], bool)


def require_study_feasible(options: Options, design: DesignOptions, observations: int) -> None:
    if not design.study_methods:
        return
    for method in design.study_methods:
        require_feasible(replace(options, method=method), observations)
    runs = MOST_WORK // (len(design.study_methods) * max(observations, 100))
    if observations > MOST_OBSERVATIONS or design.study_runs > runs:
        raise InputError(
            Message(
                "The study takes at most {most} observations, and for these {count} and the chosen methods at most "
                "{runs} runs. Choose fewer runs or methods, or a part of the network.",
                most=MOST_OBSERVATIONS,
                count=observations,
                runs=runs,
            )
        )


def try_blunder(plan: Linear, method: Method, errors: np.ndarray, row: int, blunder: float) -> Outcome:
    """`errors` are the random ones of the observations in use, and `row` counts among those."""
    model, system = plan.model, plan.whole.system
    residuals = -errors
    reference = system.fitted(residuals)
    residuals[row] -= blunder
    with_method = replace(model, options=replace(model.options, method=method))
    problem = Linear(with_method, plan.design, replace(plan.at, residuals=residuals), system)
    finding = apply_method(problem)
    flagged = np.abs(problem.whole.w) > problem.limit if method is Method.LS else ~finding.kept
    change = (problem.subset(finding.kept).residuals if finding.residuals is None else finding.residuals) - reference
    # The part of the change that is not the blunder itself is A times the change of the unknowns.
    moved = change.copy()
    moved[row] += blunder
    shifts = system.step(moved)
    shifts = np.abs(shifts - system.transformation.datum_part(shifts))[: model.unknowns.coordinate_count]
    return Outcome(
        float(np.sqrt((shifts**2).sum() / max(len(shifts), 1))),
        float(shifts.max(initial=0)),
        float(abs(change[row] / blunder)),
        bool(flagged[row]),
        int(flagged.sum() - flagged[row]),
    )


def run_study(plan: Linear, prediction: Prediction, design: DesignOptions, notes: Notes) -> Study | None:
    """Every method meets the same errors. The blunders are spread evenly over the ranks of reliability."""
    model, methods = plan.model, design.study_methods
    controlled = np.flatnonzero(~prediction.uncontrolled[model.rows])
    if len(controlled) < len(plan):
        notes.warn(
            Message(
                "The study leaves out {count} uncontrolled observations: no method can find a blunder in them.",
                count=len(plan) - len(controlled),
            )
        )
    if not len(controlled):
        return None
    ranked = controlled[np.argsort(prediction.reliability[model.rows[controlled]].round(9), kind="stable")]
    spoiled = ranked[((np.arange(design.study_runs) + 0.5) * len(ranked) / design.study_runs).astype(int)]
    rng = np.random.default_rng(model.options.seed)
    sizes = design.study_blunder * prediction.adjustment.observations.mdb[model.rows[spoiled]]
    blunders = sizes * rng.choice([-1, 1], len(sizes))
    roots = model.layout.square([np.linalg.cholesky(blocks) for blocks in model.stochastic.covariances()])
    outcomes = []
    for run, (row, blunder) in enumerate(zip(spoiled.tolist(), blunders.tolist())):
        errors, done = roots @ rng.standard_normal(len(plan)), run / len(spoiled)
        pulse(done)
        with stage(done, done):
            outcomes += [try_blunder(plan, method, errors, row, blunder) for method in methods]
    runs = np.repeat(np.arange(len(spoiled)), len(methods))
    names = np.tile(np.array([method.value for method in methods], object), len(spoiled))
    return Study(names, runs + 1, model.rows[spoiled[runs]], blunders[runs], outcomes)
