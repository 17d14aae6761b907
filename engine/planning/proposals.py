"""Chooses few extra observations that bring a plan to its goals: greedily, each by an update of the cofactors.

With C a candidate's rows over their sigmas, adding it turns Q into Q - Q Cᵀ (I + C Q Cᵀ)⁻¹ C Q. That is of rank one,
or three for a baseline. The share of a blunder that the test of a row b sees is 1 - b Q bᵀ.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.linalg import blas

from ..network.sigmas import MM
from ..progress import pulse
from ..robust.linear import Linear
from ..robust.tableau import Coupling
from .candidates import Candidates
from .options import DesignOptions

MOST_UNKNOWNS = 4000
"""Q is dense here."""
_ENTRIES = 4_000_000
"""Of candidates times the weakest observations or points by which they are judged in one step."""
_LEAST_GAIN = 1e-3
_BATCH = 256


class Ending(Enum):
    REACHED = "reached"
    COUNT = "count"
    """As many are proposed as the user allows."""
    EXHAUSTED = "exhausted"
    SKIPPED = "skipped"


class Standing(NamedTuple):
    """Of the plan with the proposals up to one of them. Weighted control is not counted."""

    shortfall: float
    weak: int
    least_reliability: float
    largest_sigma: float


@dataclass(frozen=True)
class Proposals:
    candidates: Candidates
    chosen: list[int]
    standings: list[Standing]
    """Before any proposal, and after each."""
    ending: Ending
    still_weak: np.ndarray
    """Rows of the network."""
    still_imprecise: np.ndarray


class _Strengthening:
    def __init__(self, problem: Linear, candidates: Candidates, options: DesignOptions) -> None:
        model, coupling = problem.model, Coupling(problem.whole)
        # Control is not measured again, and no measurement may be able to check it.
        self.rows = np.flatnonzero(~model.observations.control)
        self.tested, self.shares = coupling.design[self.rows], coupling.diagonal[self.rows]
        self.least_share = options.reliability**2
        self.most_variance = ((options.wanted_sigma or np.inf) * MM) ** 2
        self.point_of = model.unknowns.point_of[: model.unknowns.coordinate_count]
        self.design, self.width = candidates.design, candidates.width
        self.chosen: list[int] = []

        count = model.unknowns.count
        self.cofactors = np.empty((count, count), order="F")
        for begin in range(0, count, _BATCH):
            pulse()
            units = np.eye(count, min(_BATCH, count - begin), -begin)
            self.cofactors[:, begin : begin + _BATCH] = problem.whole.diagnosis.cofactors.times(units)
        self.own = np.zeros((len(candidates.template), self.width, self.width))
        """C Q Cᵀ of each candidate."""
        for begin in range(0, len(self.own), _BATCH):
            pulse()
            design = self.design[begin * self.width : (begin + _BATCH) * self.width]
            spread = self._times_cofactors(design)
            for i, j in np.ndindex(self.width, self.width):
                products = design[i :: self.width].multiply(spread[j :: self.width]).sum(axis=1)
                self.own[begin : begin + _BATCH, i, j] = np.asarray(products).ravel()

    def _times_cofactors(self, rows: sparse.csr_matrix) -> np.ndarray:
        return rows @ self.cofactors.T  # Q is symmetric, and scipy would copy it in the other order

    def _rows_of(self, candidates: list[int] | np.ndarray) -> sparse.csr_matrix:
        return self.design[(np.array(candidates, int)[:, None] * self.width + np.arange(self.width)).ravel()]

    def change(self, candidate: int, sign: int = 1) -> None:
        """Adds a candidate, or with a sign of -1 takes it out again."""
        spread = self._times_cofactors(self._rows_of([candidate])).T
        damped = spread @ np.linalg.inv(sign * np.eye(self.width) + self.own[candidate])
        self.shares = self.shares + ((self.tested @ spread) * (self.tested @ damped)).sum(axis=1)
        left, right = ((self.design @ side).reshape(self.own.shape) for side in (spread, damped))
        self.own -= left @ right.transpose(0, 2, 1)
        self.cofactors = blas.dgemm(-1.0, damped, spread, 1.0, self.cofactors, trans_b=1, overwrite_c=1)
        (self.chosen.append if sign > 0 else self.chosen.remove)(candidate)

    def all_shares(self) -> np.ndarray:
        """Of the planned observations, then of the chosen candidates' rows."""
        return np.append(self.shares, 1 - self.own[self.chosen].diagonal(0, 1, 2))

    def variances(self) -> np.ndarray:
        return np.bincount(self.point_of, self.cofactors.diagonal()[: len(self.point_of)])

    def _lack(self, shares: np.ndarray) -> np.ndarray:
        return np.maximum(self.least_share - np.maximum(shares, 0), 0)

    def _excess(self, variances: np.ndarray) -> np.ndarray:
        """The logarithm of sigma over the wanted one."""
        return np.log(np.maximum(variances / self.most_variance, 1)) / 2

    def standing(self) -> Standing:
        shares, variances = self.all_shares(), self.variances()
        return Standing(
            float(self._lack(shares).sum() + self._excess(variances).sum()),
            int((self._lack(shares) > 0).sum()),
            float(np.sqrt(max(shares.min(initial=1), 0))),
            float(np.sqrt(variances.max(initial=0))),
        )

    def gains(self, among: np.ndarray) -> np.ndarray:
        """By how much each of these candidates would lower the shortfall."""
        design, most = self._rows_of(among), max(_ENTRIES // (len(among) * self.width), 30)
        whitening = np.linalg.inv(np.linalg.cholesky(np.eye(self.width) + self.own[among]))

        def falls(spread: np.ndarray) -> np.ndarray:
            """Of b Q bᵀ, by candidate and row b, given b Q."""
            coupled = (design @ spread.T).reshape(len(among), self.width, len(spread))
            return ((whitening * coupled if self.width == 1 else whitening @ coupled) ** 2).sum(axis=1)

        gains = -self._lack((whitening**2).sum(axis=1)).sum(axis=1)
        lack = self._lack(self.all_shares())
        if (weak := _worst(lack, most)).size:
            rows = sparse.vstack([self.tested, self._rows_of(self.chosen)], "csr")[weak]
            gains += np.minimum(falls(self._times_cofactors(rows)), lack[weak]).sum(axis=1)
        variances = self.variances()
        if (points := np.sort(_worst(self._excess(variances), most // 2))).size:
            columns = np.flatnonzero(np.isin(self.point_of, points))
            starts = np.searchsorted(self.point_of[columns], points)
            after = variances[points] - np.add.reduceat(falls(self.cofactors.T[columns]), starts, axis=1)
            gains += (self._excess(variances[points]) - self._excess(after)).sum(axis=1)
        return gains


def _worst(sizes: np.ndarray, most: int) -> np.ndarray:
    return np.argsort(-sizes, kind="stable")[: min(most, int((sizes > 0).sum()))]


def propose(problem: Linear, candidates: Candidates, options: DesignOptions) -> Proposals:
    state = _Strengthening(problem, candidates, options)
    ending = _add_greedily(state, options.max_proposals)
    if ending is Ending.REACHED:
        _drop_needless(state)
    standings = _put_in_order(state)
    weak = problem.model.rows[state.rows[np.maximum(state.shares, 0) < state.least_share]]
    imprecise = np.flatnonzero(state.variances() > state.most_variance)
    return Proposals(candidates, state.chosen, standings, ending, weak, imprecise)


def _add_greedily(state: _Strengthening, most: int) -> Ending:
    every = np.arange(len(state.own))
    while (shortfall := state.standing().shortfall) > 0:
        pulse(0.9 * len(state.chosen) / most)
        if len(state.chosen) >= most:
            return Ending.COUNT
        gains = state.gains(every) if len(every) else np.zeros(1)
        if gains.max() < _LEAST_GAIN * min(shortfall, 1):
            return Ending.EXHAUSTED
        # Of equals, the one that comes first, whatever the rounding.
        state.change(int((gains >= gains.max() * (1 - 1e-7)).argmax()))
    return Ending.REACHED


def _drop_needless(state: _Strengthening) -> None:
    """Later choices can do the work of an earlier one."""
    for candidate in state.chosen[::-1]:
        pulse()
        state.change(candidate, -1)
        if state.standing().shortfall > 0:
            state.change(candidate)


def _put_in_order(state: _Strengthening) -> list[Standing]:
    """Adds the chosen ones anew, the most useful first."""
    left = sorted(state.chosen)
    for candidate in left:
        pulse()
        state.change(candidate, -1)
    standings = [state.standing()]
    while left:
        pulse()
        state.change(left.pop(int(state.gains(np.array(left)).argmax())))
        standings.append(state.standing())
    return standings
