"""Multifrontal Cholesky factorisation with LAPACK on each front, and the inverse on the factor's pattern."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack

from ..progress import pulse
from .ordering import Ordering

_FRONTS_PER_PULSE = 32


@dataclass(frozen=True)
class Factor:
    """L with N = L Lᵀ, after a spring has been added to N's diagonal at each of the `pinned` unknowns."""

    ordering: Ordering
    pivots: list[np.ndarray]
    """Per front the triangle of its own unknowns."""
    couplings: list[np.ndarray]
    """Per front the rows of its later unknowns."""
    pinned: np.ndarray

    def solve(self, right: np.ndarray) -> np.ndarray:
        ordering = self.ordering
        if not right.size:
            return np.zeros(right.shape)
        work = np.empty((ordering.size, right.size // ordering.size))
        work[ordering.position] = right.reshape(work.shape)
        fronts = list(zip(ordering.starts.tolist(), ordering.rows, self.pivots, self.couplings))
        for count, (start, rows, pivot, coupling) in enumerate(fronts):
            if count % _FRONTS_PER_PULSE == 0:
                pulse()
            own = work[start : start + len(pivot)]
            if own.any():
                blas.dtrsm(1.0, pivot, own.T, side=1, lower=1, trans_a=1, overwrite_b=1)
                work[rows[len(pivot) :]] -= coupling @ own
        for count, (start, rows, pivot, coupling) in enumerate(reversed(fronts)):
            if count % _FRONTS_PER_PULSE == 0:
                pulse()
            own = work[start : start + len(pivot)]
            own -= coupling.T @ work[rows[len(pivot) :]]
            blas.dtrsm(1.0, pivot, own.T, side=1, lower=1, overwrite_b=1)
        return work[ordering.position].reshape(right.shape)

    def diagonal(self) -> np.ndarray:
        """Per unknown, what is left of its diagonal entry of N when its turn comes."""
        return np.concatenate([pivot.diagonal() for pivot in self.pivots])[self.ordering.position] ** 2

    def selected_inverse(self) -> np.ndarray:
        """N⁻¹ on the pattern of L, in the ordering's flat storage, by Takahashi's recursion from the roots."""
        ordering = self.ordering
        flat = np.empty(ordering.storage)
        if not ordering.size:
            return flat
        children_left = np.bincount(ordering.parent + 1, minlength=len(self.pivots) + 1)[1:]
        whole: dict[int, np.ndarray] = {}
        for front in reversed(range(len(self.pivots))):
            pulse()
            pivot, coupling, parent = self.pivots[front], self.couplings[front], ordering.parent[front]
            width, panel = len(pivot), ordering.panel(flat, front)
            inverse = lapack.dtrtri(pivot, lower=1)[0]
            panel[:width] = inverse.T @ inverse
            if parent >= 0:
                places = ordering.in_parent[front]
                later = whole[parent].take(places, 0).take(places, 1)
                children_left[parent] -= 1
                if not children_left[parent]:
                    del whole[parent]
                spread = coupling @ inverse
                panel[width:] = -later @ spread
                panel[:width] -= spread.T @ panel[width:]
            if children_left[front]:
                square = whole[front] = np.empty((len(panel), len(panel)))
                square[:, :width] = panel
                if parent >= 0:
                    square[:width, width:] = panel[width:].T
                    square[width:, width:] = later
        return flat


def factorise(ordering: Ordering, flat: np.ndarray, reference: np.ndarray, tolerance: float) -> Factor:
    """Factorises the matrix whose lower triangle is in `flat`.

    An unknown whose pivot falls below `tolerance` times its `reference` is pinned by a spring of that reference,
    so the factorisation always ends, and the caller learns where the matrix is (nearly) singular.
    """
    if not ordering.size:
        return Factor(ordering, [np.empty((0, 0))], [np.empty((0, 0))], np.empty(0, int))
    springs = np.empty(ordering.size)
    springs[ordering.position] = reference
    pivots, couplings = [], []
    pinned: list[int] = []
    updates: list[list[tuple[np.ndarray, np.ndarray]]] = [[] for _ in ordering.rows]
    for front, start in enumerate(ordering.starts[:-1].tolist()):
        pulse()
        panel = ordering.panel(flat, front)
        height, width = panel.shape
        square = np.zeros((height, height), order="F")
        square[:, :width] = panel
        while updates[front]:
            _extend_add(square, *updates[front].pop())
        pivot, weak = _pinned_cholesky(square[:width, :width], springs[start : start + width], tolerance)
        pinned += [start + index for index in weak]
        coupling = square[width:, :width]
        if height > width:
            coupling = blas.dtrsm(1.0, pivot, coupling, side=1, lower=1, trans_a=1)
            update = blas.dsyrk(-1.0, coupling, 1.0, square[width:, width:], lower=1)
            updates[ordering.parent[front]].append((ordering.in_parent[front], update))
        pivots.append(pivot)
        couplings.append(coupling)
    return Factor(ordering, pivots, couplings, np.flatnonzero(np.isin(ordering.position, pinned)))


def _extend_add(square: np.ndarray, places: np.ndarray, update: np.ndarray) -> None:
    """Adds a child's lower triangle. Large ones go by runs of columns, which skips the upper half."""
    if len(places) < 96:
        square.T.reshape(-1)[(places[:, None] * len(square) + places).ravel()] += update.T.ravel()
        return
    breaks = [0, *(np.flatnonzero(np.diff(places) != 1) + 1).tolist(), len(places)]
    for first, last in zip(breaks, breaks[1:]):
        column = places[first]
        square[places[first:], column : column + last - first] += update[first:, first:last]


def _pinned_cholesky(block: np.ndarray, springs: np.ndarray, tolerance: float) -> tuple[np.ndarray, list[int]]:
    weak: list[int] = []
    while True:
        pivot, failed_at = lapack.dpotrf(block, lower=1)
        done = failed_at - 1 if failed_at else len(block)
        small = pivot.diagonal()[:done] ** 2 < tolerance * springs[:done]
        if not failed_at and not small.any():
            return pivot, weak
        index = int(small.argmax()) if small.any() else done
        if weak.count(index) > 8:
            raise FloatingPointError("the matrix is not finite or far from positive semi-definite")
        block[index, index] += springs[index] * 100.0 ** weak.count(index)
        weak.append(index)
