"""Finds the observations that could as well be to blame as an outlier, and what that would do to the coordinates."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.diagnosis import TESTABLE
from ..adjustment.solver import System
from ..messages import Message, Notes
from ..options import Method
from ..progress import pulse
from .linear import Subset
from .search import Search
from .subsets import LARGEST_DENSE
from .tableau import Coupling

EQUALLY = 3.84
"""An exchange that raises vᵀPv by less than chi-square's 95% point cannot be ruled out."""
_LINKED = 0.25
_INSEPARABLE = 0.98
"""Squared correlations of two tests."""
_BUDGET = 3e8
_MOST_FLAGGED = 100
_MOST_SHIFTS = 300


class Rivalry(NamedTuple):
    rivals: dict[int, list[int]]
    """By outlier, the likeliest first."""
    shifts: np.ndarray
    """Per point, the most that it would move if a rival were left out instead."""


def find_rivals(subset: Subset, outliers: np.ndarray, notes: Notes) -> Rivalry:
    """Outliers are left out of the subset, or else merely flagged."""
    problem = subset.problem
    rivalry = Rivalry({}, np.zeros(len(problem.model.fixed)))
    if not outliers.any():
        return rivalry
    coupling, pairs = Coupling(subset), []
    candidates, largest = _candidates(coupling)
    rows = _riskiest(subset, outliers & (np.abs(subset.w) <= largest), notes)
    usable = np.maximum(coupling.diagonal[candidates], TESTABLE)
    for begin in range(0, len(rows), coupling.batch):
        pulse(begin / len(rows))
        some = rows[begin : begin + coupling.batch]
        cross = coupling.columns(some, candidates)
        threshold = np.where(subset.kept[some], _INSEPARABLE, _LINKED / (1 - _LINKED)) * np.abs(coupling.diagonal[some])
        others, which = np.nonzero(cross**2 > usable[:, None] * threshold)
        own, link, others = some[which], cross[others, which], candidates[others]
        ratio = link / coupling.diagonal[own]
        second = np.maximum(coupling.diagonal[others] - ratio * link, TESTABLE)
        rises = -(coupling.misfit[own] ** 2) / coupling.diagonal[own]
        rises -= (coupling.misfit[others] - ratio * coupling.misfit[own]) ** 2 / second
        rises = np.where(subset.kept[own], subset.w[own] ** 2 - subset.w[others] ** 2, rises)
        close = np.flatnonzero((rises < EQUALLY) & (others != own))
        for place in close[np.argsort(rises[close])]:
            rivalry.rivals.setdefault(int(own[place]), []).append(int(others[place]))
            if not subset.kept[own[place]]:
                pairs.append((own[place], others[place], link[place]))
    if pairs:
        _add_shifts(coupling, np.array(pairs), rivalry.shifts)
    if problem.model.options.method is Method.AUTO and len(problem) <= LARGEST_DENSE and outliers.sum() > 1:
        _add_sets(coupling, outliers, rivalry)
    return rivalry


def _add_sets(coupling: Coupling, outliers: np.ndarray, rivalry: Rivalry) -> None:
    """Two blunders that agree with each other can be as good a story as the two observations that they outvote."""
    subset, problem = coupling.subset, coupling.subset.problem
    search, system = Search(np.full(len(problem), problem.limit**2)), subset.system
    found = {(*back, *away): (back, away) for back, away in search.alternatives(coupling.tableau(), EQUALLY)}
    for back, away in found.values():
        if len(back) + len(away) > 2 and outliers[back].all():
            for row in back.tolist():
                rivalry.rivals[row] = list(dict.fromkeys([*rivalry.rivals.get(row, []), *away.tolist()]))
            kept = subset.kept.copy()
            kept[back], kept[away] = True, False
            _raise_to(rivalry.shifts, system, problem.system(kept).step(subset.residuals)[:, None])


def _candidates(coupling: Coupling) -> tuple[np.ndarray, float]:
    """The observations that can be rivals at all, and the largest w of an outlier that can have one.

    A test that is correlated with an outlier's by rho has lost at least rho² of its share since that was left out.
    """
    subset = coupling.subset
    if subset.kept.all():
        return np.arange(len(subset.kept)), np.inf
    share = subset.problem.share
    rows = np.flatnonzero(subset.kept & (share > TESTABLE) & (coupling.diagonal < (1 - _LINKED) * share))
    left, w = np.maximum(coupling.diagonal[rows] - TESTABLE, 1e-300) / share[rows], np.abs(subset.w[rows])
    return rows, float(np.max((w + np.sqrt(w**2 + EQUALLY)) / np.sqrt(left), initial=0))


def _riskiest(subset: Subset, outliers: np.ndarray, notes: Notes) -> np.ndarray:
    """In a huge network: those that fail by little, and those whose own check is weak."""
    rows = np.flatnonzero(outliers)
    if subset.kept.all():
        return rows[np.argsort(-np.abs(subset.w[rows]), kind="stable")[:_MOST_FLAGGED]]
    most = max(int(_BUDGET / len(outliers)), 50)
    if len(rows) > most:
        notes.warn(Message("Rivals were looked for only for the {count} outliers that are most in doubt.", count=most))
    doubt = np.abs(subset.w[rows]) * subset.diagnosis.share[rows]
    return rows[np.argsort(doubt, kind="stable")[:most]]


def _add_shifts(coupling: Coupling, pairs: np.ndarray, largest: np.ndarray) -> None:
    system = coupling.subset.system
    # A long line has hundreds of rivals; a spread of them shows all the points that they bear on.
    pairs = pairs[np.unique(np.linspace(0, len(pairs) - 1, _MOST_SHIFTS).astype(int))]
    for begin in range(0, len(pairs), coupling.batch):
        back, away, link = pairs[begin : begin + coupling.batch].T
        back, away = back.astype(int), away.astype(int)
        first, second = coupling.diagonal[back], coupling.diagonal[away]
        determinant = first * second - link**2
        shifts = coupling.shifts(back) * ((second * coupling.misfit[back] - link * coupling.misfit[away]) / determinant)
        shifts += coupling.shifts(away) * ((first * coupling.misfit[away] - link * coupling.misfit[back]) / determinant)
        _raise_to(largest, system, shifts)


def _raise_to(largest: np.ndarray, system: System, shifts: np.ndarray) -> None:
    steps = system.model.unknowns.steps(shifts - system.transformation.datum_part(shifts))
    np.maximum(largest, np.linalg.norm(steps, axis=1).max(axis=1), out=largest)
