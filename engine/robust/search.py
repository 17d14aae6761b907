"""Searches a tableau for the set S of blunders that minimises vᵀPv without S, plus a price for each member."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..progress import pulse
from .tableau import Tableau

_GAIN = 1e-9
_NEIGHBOURS = 48


class Search:
    def __init__(self, prices: np.ndarray) -> None:
        """Per observation of the problem."""
        self.prices = prices

    def cost(self, tableau: Tableau) -> float:
        return tableau.square + self.prices[tableau.rows] @ tableau.out

    def descend(self, tableau: Tableau, held: np.ndarray | None = None) -> None:
        """Toggles the best observation, or else the best pair, until none helps. Those `held` stay as they are."""
        prices = self.prices[tableau.rows]
        for _ in range(4 * len(tableau)):
            pulse()
            signed = np.where(tableau.out, -prices, prices)
            if held is not None:
                signed[held] = np.inf
            changes = np.fmin(signed - tableau.misfit**2 / tableau.pivots(), 0)
            best = int(changes.argmin())
            if changes[best] < -_GAIN:
                tableau.toggle(best)
                continue
            out = np.flatnonzero(tableau.out)
            if not len(out):
                return
            changes = np.fmin(tableau.pair_changes(out) + signed + signed[out, None], 0)
            back, other = divmod(int(changes.argmin()), len(tableau))
            if changes[back, other] > -_GAIN:
                return
            tableau.toggle(out[back])
            tableau.toggle(other)

    def improve(self, tableau: Tableau, most: int = 10_000) -> None:
        """Descends, and then tries the world in which each suspect, or the first `most`, is innocent."""
        self.descend(tableau)
        waiting = set(np.flatnonzero(tableau.out).tolist())
        for _ in range(min(3 * len(waiting), most)):
            if not waiting:
                return
            suspect = min(waiting)
            waiting.remove(suspect)
            if not tableau.out[suspect]:
                continue
            places = _neighbours(tableau, suspect)
            if (better := self._acquitted(tableau.among(places))) is not None:
                out = tableau.out.copy()
                out[places] = better
                tableau.go_to(out)
                self.descend(tableau)
                waiting |= set(places[better].tolist())

    def alternatives(self, tableau: Tableau, margin: float) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Suspects that could come back if others went in their place, at a cost of less than the margin."""
        for suspect in np.flatnonzero(tableau.out).tolist():
            near = tableau.among(_neighbours(tableau, suspect))
            for trial in self._without_blame(near):
                back, away = near.out & ~trial.out, trial.out & ~near.out
                if away.any() and self.cost(trial) < self.cost(near) + margin:
                    yield np.sort(near.rows[back]), np.sort(near.rows[away])

    def _without_blame(self, near: Tableau) -> Iterator[Tableau]:
        """The suspect comes first. It is taken back alone, and together with each of its closest fellow suspects."""
        fellows = np.flatnonzero(near.out)[:4]
        for count in range(len(fellows)):
            trial, held = near.copy(), np.zeros(len(near), bool)
            held[fellows[[0, count]]] = True
            trial.go_to(trial.out & ~held)
            self.descend(trial, held)
            yield trial

    def _acquitted(self, near: Tableau) -> np.ndarray | None:
        for trial in self._without_blame(near):
            self.descend(trial)
            if self.cost(trial) < self.cost(near) - 1e-4:
                return trial.out
        return None


def _neighbours(tableau: Tableau, place: int) -> np.ndarray:
    """It, and those whose tests depend most on it."""
    squares = tableau.matrix[:, place] ** 2
    product = np.abs(tableau.matrix.diagonal() * tableau.matrix[place, place])
    closeness = squares / (product + squares * ~tableau.out + 1e-9)
    closeness[place] = 2
    return np.argsort(-closeness, kind="stable")[:_NEIGHBOURS]
