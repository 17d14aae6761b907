"""Each method, from a linearised problem to what it finds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .. import labels
from ..messages import InputError, Message, Notes
from ..options import Method, Options, RobustScale, RobustStart
from . import annealing, trimming
from .automatic import find_blunders
from .l1 import interior_point, least_deviations
from .linear import Finding, Linear
from .losses import LOSSES, Scheme, wrong_tuning
from .reweighting import Reweighting, huber_with_scale
from .snooping import snoop

_TRIMMED_LIMIT = 2.5
_LEAST_SCALE = 0.01


def require_feasible(options: Options, observations: int) -> None:
    """Says at once what would otherwise fail late, or run for hours."""
    method = options.method
    if method in LOSSES:
        LOSSES[method].tuned(options.tuning)
    elif method is Method.LTS and options.tuning and not (len(options.tuning) == 1 and 0 < options.tuning[0] < 1):
        raise wrong_tuning((trimming.TRIMMED_SHARE,))
    limits = [
        (method is Method.LTS, labels.METHODS[Method.LTS], trimming.MOST_OBSERVATIONS),
        (options.global_search and method in LOSSES, Message("Simulated annealing"), annealing.MOST_OBSERVATIONS),
    ]
    for applies, name, most in limits:
        if applies and observations > most:
            raise InputError(
                Message(
                    "{name} takes at most {most} observations, and this network has {count}. Choose the automatic "
                    "method.",
                    name=name,
                    most=most,
                    count=observations,
                )
            )


def _scale(problem: Linear, notes: Notes) -> float:
    if problem.model.options.robust_scale is RobustScale.A_PRIORI:
        return 1.0
    scale = huber_with_scale(problem, _LEAST_SCALE, 100)[1]
    notes.info(Message("The robust scale (MAD) is {scale:.3g} times the given sigmas.", scale=scale))
    return scale


def _judged(problem: Linear, residuals: np.ndarray, weights: np.ndarray, scale: float, notes: Notes) -> Finding:
    """An estimate's large residuals only name suspects. The test of each is against least squares on the rest."""
    sizes = np.abs(residuals) / problem.spread / scale
    kept = problem.scaled(scale).confirmed(sizes > problem.limit, sizes).kept
    return Finding(kept, scale, residuals, weights, notes=notes)


def _l1(problem: Linear) -> Finding:
    notes = Notes()
    scale, residuals = _scale(problem, notes), least_deviations(problem)
    sizes = np.abs(residuals) / problem.sigma
    notes.info(Message("The least sum of absolute residuals, over their sigmas, is {value:.6g}.", value=sizes.sum()))
    return _judged(problem, residuals, 1 / np.maximum(sizes, 1), scale, notes)


def _lts(problem: Linear) -> Finding:
    notes, options = Notes(), problem.model.options
    share, scale = (options.tuning or (trimming.TRIMMED_SHARE,))[0], _scale(problem, notes)
    scaled = problem.scaled(scale)
    core = scaled.subset(trimming.trim(problem, share, options.seed))
    notes.info(
        Message(
            "Trimming leaves out {count} observations, {share:.0%} of the redundancy.",
            count=int((~core.kept).sum()),
            share=share,
        )
    )
    sizes = np.abs(core.w)
    return Finding(scaled.confirmed(~core.kept & (sizes > _TRIMMED_LIMIT), sizes).kept, scale, notes=notes)


def _m_estimate(problem: Linear) -> Finding:
    notes, options = Notes(), problem.model.options
    loss, scale = LOSSES[options.method].tuned(options.tuning), _scale(problem, notes)
    notes.info(
        Message(
            "Tuning constants: {constants}. Source: {source}.",
            constants=[f"{c:.4g}" for c in loss.constants],
            source=loss.source,
        )
    )
    start = problem.whole.residuals
    if not loss.convex and options.robust_start is RobustStart.L1:
        start = interior_point(problem)
    elif not loss.convex and options.robust_start is RobustStart.HUBER:
        start = Reweighting(problem, LOSSES[Method.HUBER], scale).minimise(start).residuals
    if loss.scheme is Scheme.BIVARIATE or options.method is Method.XU_INFLATION:
        # Xu advises a small critical value at first, lest a blunder settle in.
        start = Reweighting(problem, loss, 0.7 * scale).descend(start, 2)[0]
    reweighting = Reweighting(problem, loss, scale)
    solution = reweighting.minimise(start)
    if options.global_search:
        local, solution = solution, annealing.anneal(reweighting, solution, options.seed)
        notes.info(
            Message(
                "The objective is {annealed:.6g} by simulated annealing, and {reweighted:.6g} by reweighting alone.",
                annealed=solution.objective,
                reweighted=local.objective,
            )
        )
    else:
        notes.info(Message("The objective is {value:.6g}.", value=solution.objective))
    return _judged(problem, solution.residuals, loss.weight(solution.residuals / reweighting.unit), scale, notes)


def _tau(problem: Linear) -> Finding:
    subset = problem.subset(snoop(problem, studentised=True))
    return Finding(subset.kept, max(np.sqrt(subset.square / max(subset.dof, 1)), _LEAST_SCALE))


_METHODS: dict[Method, Callable[[Linear], Finding]] = {
    Method.AUTO: find_blunders,
    Method.SNOOPING: lambda problem: Finding(snoop(problem, studentised=False)),
    Method.TAU: _tau,
    Method.L1: _l1,
    Method.LTS: _lts,
    **dict.fromkeys(LOSSES, _m_estimate),
}


def apply_method(problem: Linear) -> Finding:
    options = problem.model.options
    if options.method is Method.LS or problem.whole.dof < 1:
        return Finding(problem.whole.kept)
    finding = _METHODS[options.method](problem)
    idle = [
        (options.global_search and options.method not in LOSSES, Message("Simulated annealing")),
        (options.tuning and options.method not in (*LOSSES, Method.LTS), Message("Tuning constants")),
    ]
    for name in (name for unused, name in idle if unused):
        finding.notes.warn(Message("{name}: this method has no use for that setting.", name=name))
    return finding
