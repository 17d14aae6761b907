"""The movements of the unknowns that change no row of a sparse matrix."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from .blocks import BlockLayout
from .cholesky import factorise

_SUSPECT_PIVOT = 1e-8
_NULL = 3e-10
"""A traverse of 20,000 legs bends at 1e-8, which the squares in the normal matrix cannot tell from a hinge."""
_BATCH = 128


def null_vectors(layout: BlockLayout, design: sparse.csr_matrix, held: np.ndarray) -> sparse.csc_matrix:
    """Columns that span the null space with the `held` unknowns at rest. Rows and columns should be of size 1.

    Small pivots only name suspects. Each is then moved, and the movement is tried on the matrix itself.
    """
    size = design.shape[1]
    identity = [np.broadcast_to(np.eye(s.rows.shape[1]), (*s.rows.shape, s.rows.shape[1])) for s in layout.stacks]
    flat = layout.normal_matrix(design, identity)
    springs = np.maximum(flat[layout.diagonal], 1.0)
    flat[layout.diagonal[held]] += springs[held]
    factor = factorise(layout.ordering, flat, springs, _SUSPECT_PIVOT)
    sprung = np.union1d(held, factor.pinned).astype(int)
    found = [sparse.csc_matrix((size, 0))]
    for begin in range(0, len(factor.pinned), _BATCH):
        suspects = factor.pinned[begin : begin + _BATCH]
        force = np.zeros((size, len(suspects)))
        force[suspects, np.arange(len(suspects))] = springs[suspects]
        moves = factor.solve(force)
        for _ in range(2):
            imbalance = force - design.T @ (design @ moves)
            imbalance[sprung] -= springs[sprung, None] * moves[sprung]
            moves += factor.solve(imbalance)
        moves = _unstrained(design, moves / np.linalg.norm(moves, axis=0))
        moves[np.abs(moves) < 1e-7 * np.abs(moves).max(axis=0, initial=0)] = 0
        found.append(sparse.csc_matrix(moves))
    return sparse.hstack(found, "csc")


def _unstrained(design: sparse.csr_matrix, moves: np.ndarray) -> np.ndarray:
    """The moves that strain no row, and such combinations of the others."""
    free = np.linalg.norm(design @ moves, axis=0) < _NULL
    if (~free).sum() < 2:
        return moves[:, free]
    basis = np.linalg.qr(moves[:, ~free])[0]
    return np.hstack([moves[:, free], basis @ weak_directions(design @ basis, _NULL)])


def weak_directions(matrix: np.ndarray, tolerance: float) -> np.ndarray:
    """Orthonormal columns that the dense matrix shrinks to less than `tolerance`."""
    triangle = np.linalg.qr(matrix, "r") if len(matrix) > matrix.shape[1] else matrix
    _, values, directions = np.linalg.svd(np.vstack([triangle, np.zeros(matrix.shape[1])]))
    return directions[np.count_nonzero(values >= tolerance) :].T
