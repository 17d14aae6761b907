"""An adjustment that, where the fixed points strain the network, names the one to blame."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..adjustment.result import Adjustment
from ..messages import Message, NetAdjustError, Notes, listing
from ..network.model import Network
from ..network.sigmas import MM
from ..options import Method, Options, SigmaBasis, StableSearch
from ..progress import stage
from ..robust.assessment import solve
from ..robust.estimation import Estimate
from .differences import Differences, Variances
from .point_tests import block_tests
from .snapshot import as_free, spread_out, take_snapshot
from .stable import StableFinder

_MOST_TESTED = 60
_LARGEST_FOR_AUTO = 5000
"""Observations. Beyond this the free solution, which only serves the blame, takes the quicker tau test."""


def adjust(network: Network, options: Options) -> Adjustment:
    with stage(0.0, 0.8):
        result, estimate = solve(network, options)
    fixed = estimate.model.fixed & result.points.observed
    if not (fixed.any() and result.statistics.dof + result.observations.outlier.sum() > 0):
        return result
    suspects = _suspects(result, estimate, fixed)
    del estimate  # Frees the factorisation before the next is made.
    if not suspects.any():
        return result
    notes = Notes(result.notes)
    with stage(0.8, 1.0):
        wrong = _blamed(result, network, fixed, suspects, notes)
    return replace(result, points=replace(result.points, outlier=result.points.outlier | wrong), notes=tuple(notes))


def _suspects(result: Adjustment, estimate: Estimate, fixed: np.ndarray) -> np.ndarray:
    """Fixed points that the kept observations pull at, or that have lost many of theirs."""
    model, fit = estimate.model, estimate.fit
    ends, system = model.observations.ends + 1, fit.system
    lost, every = (
        np.bincount(rows.ravel(), minlength=len(fixed) + 1)[1:] for rows in (ends[~estimate.finding.kept], ends)
    )
    suspects = fixed.any(axis=1) & (lost > 0) & (lost >= 0.25 * every)

    rows = np.flatnonzero(np.append(False, fixed.any(axis=1))[ends].any(axis=1))
    touching = model.observations.take(rows)
    slopes = model.unknowns.evaluate(touching, fit.at.state, fit.at.geometry, model.frame)[1][:, :9].reshape(-1, 3, 3)
    row, end, axis = np.nonzero(np.vstack([np.zeros(3, bool), fixed])[ends[rows]])
    columns = 3 * touching.ends[row, end] + axis
    design = sparse.csc_matrix((slopes[row, end, axis], (rows[row], columns)), (len(ends), fixed.size))
    weighted = (system.weights.matrix @ design).tocsc()
    pulls = (weighted.T @ fit.residuals).reshape(-1, 3)
    stiffness = np.asarray(weighted.multiply(design).sum(axis=0)).reshape(-1, 3)
    points = np.flatnonzero(fixed.any(axis=1))
    points = points[np.argsort(-(pulls**2 / np.maximum(stiffness, 1e-300)).sum(axis=1)[points])[:_MOST_TESTED]]
    chosen = (3 * points[:, None] + np.arange(3)).ravel()
    coupling = (system.design.T @ weighted[:, chosen]).toarray()
    reduced = (design[:, chosen].T @ weighted[:, chosen]).toarray()
    if coupling.size:
        reduced -= coupling.T @ system.factor.solve(coupling)
    blocks = reduced.reshape(len(points), 3, -1, 3)[np.arange(len(points)), :, np.arange(len(points))]
    units = np.sqrt(np.maximum(stiffness[points].max(axis=1), 1e-300))[:, None]
    tests = block_tests(pulls[points] / units, blocks / units[:, :, None] ** 2, fixed[points], 0.01, np.inf, 1e-7)
    # The strain itself swells sigma0, so each point is judged by what would be left without it.
    left = (fit.square - np.nan_to_num(tests.value)) / np.maximum(fit.dof - tests.size, 1)
    suspects[points[tests.value > tests.limit * np.maximum(left, 1)]] = True
    return suspects


def _blamed(result: Adjustment, network: Network, fixed: np.ndarray, suspects: np.ndarray, notes: Notes) -> np.ndarray:
    """Compares the given coordinates with the free solution, as if they were an earlier epoch without errors."""
    wrong, ids = np.zeros(len(fixed), bool), network.points.ids
    method = Method.AUTO if len(network.observations) <= _LARGEST_FOR_AUTO else Method.TAU
    options = replace(
        result.options, method=method, tuning=(), global_search=False, sigma_basis=SigmaBasis.AUTO, alpha=None
    )
    try:
        free, estimate = solve(as_free(network, keep_weighted=True), options)
    except NetAdjustError:
        return wrong
    candidates = spread_out(estimate.model.start.plane, fixed.any(axis=1), _MOST_TESTED)
    candidates |= spread_out(estimate.model.start.plane, suspects, _MOST_TESTED)
    later, _, _, points = take_snapshot(free, estimate, candidates)
    given = replace(
        later,
        coordinates=np.where(fixed[points], network.points.given[points], later.coordinates),
        observed=later.observed & fixed[points],
        motions=later.motions._replace(fields=later.motions.fields[:, :, :0], gradients=later.motions.gradients[:0]),
    )
    pair = Differences(given, later, Variances((0.0, free.statistics.scale**2), free.statistics.scale_dof))
    if not len(pair.candidates):
        return wrong
    finder = StableFinder(pair.references, 1 - free.statistics.level)
    stability = finder.find(StableSearch.CONGRUENT)
    if finder.passes(stability.whole):
        return wrong
    numbers, chosen = points[pair.candidates], stability.chosen.group
    notes.warn(
        Message(
            "The fixed points strain the network: held by none of them it has a sigma0 of {sigma0:.2f} and {count} "
            "outliers.",
            sigma0=np.nan_to_num(free.statistics.sigma0),
            count=int(free.observations.outlier.sum()),
        )
    )
    equals = [chosen, *(other.group for other in stability.others if other.group.sum() == chosen.sum())]
    guilty = ~np.any(equals, axis=0)
    doubtful = ~np.all(equals, axis=0) & ~guilty if stability.congruent else chosen
    if doubtful.any():
        notes.warn(
            Message(
                "The data cannot tell which of the fixed points {points} is wrong. Check their coordinates, the CRS "
                "and the scale of the distances.",
                points=listing(ids[numbers[doubtful]]),
            )
        )
    shifts = pair.in_datum(chosen).shifts[pair.candidates] * pair.common[pair.candidates] / MM
    for number, (x, y, z) in sorted(zip(numbers[guilty], shifts[guilty]), key=lambda each: -each[1] @ each[1])[:12]:
        notes.warn(
            Message(
                "The fixed point {point} is to blame: the observations put it {x:+.1f}, {y:+.1f}, {z:+.1f} mm (x, y, "
                "z) from its given coordinates. Correct them, or make it free.",
                point=ids[number],
                x=x,
                y=y,
                z=z,
            )
        )
    wrong[numbers[guilty]] = True
    return wrong
