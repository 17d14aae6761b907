"""How leaving observations out, or taking them back, changes vᵀPv: the sweep operator on P Qv P.

Between kept observations the matrix T is P Qv P, and the misfit g is Pv. Sweeping one leaves it out; its g is then the
estimate of its blunder, and its diagonal entry minus that estimate's variance. Either way, to toggle observation i
lowers vᵀPv by gᵢ² / Tᵢᵢ. Rows are scaled so that a kept one's Tᵢᵢ is the share of a blunder that its test sees.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import blas

from ..adjustment.diagnosis import TESTABLE
from ..progress import pulse
from .linear import Subset

_BATCH_ENTRIES = 4_000_000


class Coupling:
    """Columns of T = T₀ - B Q Bᵀ for a network of any size, at one solve each."""

    def __init__(self, subset: Subset) -> None:
        self.subset, problem = subset, subset.problem
        diagnosis, self.out = subset.diagnosis, ~subset.kept
        self.scale = np.sqrt(problem.precision) ** np.where(self.out, 1, -1)
        self.misfit = diagnosis.misfit(subset.residuals) * self.scale
        self.diagonal = np.where(self.out, -1, 1) * diagnosis.variance * self.scale**2
        scale = sparse.diags(self.scale)
        self.design = (scale @ diagnosis.extractor @ problem.design).tocsr()
        if problem.model.stochastic.correlated:
            out, kept = sparse.diags(self.out * 1.0), sparse.diags(subset.kept * 1.0)
            covariance = problem.model.layout.square(problem.model.stochastic.covariances())
            across = out @ diagnosis.extractor @ kept
            own = subset.system.weights.matrix + across + across.T - out @ diagnosis.extractor @ covariance @ out
            self._own = (scale @ own @ scale).tocsr()
        else:
            self._own = sparse.diags(np.where(self.out, -1.0, 1.0)).tocsr()
        self.batch = max(_BATCH_ENTRIES // len(problem), 16)

    def shifts(self, rows: np.ndarray) -> np.ndarray:
        """Q Bᵀ."""
        return self.subset.system.factor.solve(self.design[rows].T.toarray())

    def columns(self, rows: np.ndarray, among: np.ndarray | slice = slice(None)) -> np.ndarray:
        return self._own[rows][:, among].T.toarray() - self.design[among] @ self.shifts(rows)

    def tableaux(self, tiles: list[np.ndarray]) -> list[Tableau]:
        """Among the rows of each tile. Solves are shared, since each has a fixed cost."""
        made: list[Tableau] = []
        while len(made) < len(tiles):
            pulse()
            count = max(int(np.searchsorted(np.cumsum([len(tile) for tile in tiles[len(made) :]]), self.batch)), 1)
            some = tiles[len(made) : len(made) + count]
            every = np.unique(np.concatenate(some))
            shifts, design, own = self.shifts(every), self.design[every], self._own[every][:, every]
            for rows in some:
                places = np.searchsorted(every, rows)
                matrix = own[places][:, places].toarray() - design[places] @ shifts[:, places]
                made.append(
                    Tableau(np.asfortranarray((matrix + matrix.T) / 2), self.misfit[rows], self.out[rows], rows)
                )
        return made

    def tableau(self) -> Tableau:
        return self.tableaux([np.arange(len(self.out))])[0]


@dataclass
class Tableau:
    matrix: np.ndarray
    misfit: np.ndarray
    out: np.ndarray
    rows: np.ndarray
    """Of the problem."""
    square: float = 0.0
    """The change of vᵀPv since it was made."""

    def __len__(self) -> int:
        return len(self.rows)

    def copy(self) -> Tableau:
        matrix = self.matrix.copy("F")
        return Tableau(matrix, self.misfit.copy(), self.out.copy(), self.rows, self.square)

    def among(self, places: np.ndarray) -> Tableau:
        matrix = self.matrix.T.take(places, 0).take(places, 1).T
        return Tableau(matrix, self.misfit[places], self.out[places], self.rows[places])

    def pivots(self) -> np.ndarray:
        """NaN for a kept observation that nothing else checks, and that therefore must stay."""
        diagonal = self.matrix.diagonal()
        return np.where(self.out | (diagonal > TESTABLE), diagonal, np.nan)

    def toggle(self, place: int) -> None:
        column, misfit = self.matrix[:, place].copy(), self.misfit[place]
        pivot, sign = column[place], -1 if self.out[place] else 1
        self.matrix = blas.dger(-1 / pivot, column, column, a=self.matrix, overwrite_a=1)
        self.misfit -= column * (misfit / pivot)
        self.matrix[:, place] = self.matrix[place] = column * (sign / pivot)
        self.matrix[place, place], self.misfit[place] = -1 / pivot, sign * misfit / pivot
        self.square -= misfit**2 / pivot
        self.out[place] = sign > 0

    def go_to(self, out: np.ndarray) -> None:
        """As far as the network stays determined."""
        for place in np.flatnonzero(self.out & ~out).tolist():
            self.toggle(place)
        for place in np.flatnonzero(out & ~self.out).tolist():
            pulse()
            if self.matrix[place, place] > TESTABLE:
                self.toggle(place)

    def pair_changes(self, places: np.ndarray) -> np.ndarray:
        """For each of these with every other: the change of vᵀPv if both are toggled; NaN where that cannot be."""
        cross, diagonal, misfit, out = self.matrix[:, places].T, self.matrix.diagonal(), self.misfit, self.out
        own, own_misfit = diagonal[places, None], misfit[places, None]
        ratio = cross / own
        second = diagonal - ratio * cross
        second[np.where(out, -second, second) <= TESTABLE] = np.nan
        second[np.arange(len(places)), places] = np.nan
        return -(own_misfit**2) / own - (misfit - ratio * own_misfit) ** 2 / second
