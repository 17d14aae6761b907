"""Whether a group of reference points has kept its shape."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import linalg

from ..adjustment import distributions
from ..progress import pulse

_SPANNED = 1e-5


class Congruence(NamedTuple):
    group: np.ndarray
    square: float
    dof: int
    spans: bool
    """Whether it gives the whole datum."""
    tests: np.ndarray
    """Per reference point, member or not: its sum of squares against the group's other members."""
    sizes: np.ndarray


class References:
    """The reference points' differences, one entry per axis that both epochs have."""

    def __init__(
        self, differences: np.ndarray, covariance: np.ndarray, motions: np.ndarray, present: np.ndarray, dof: float
    ) -> None:
        self.differences, self.motions, self.present, self.scale_dof = differences, motions, present, dof
        self.covariance = (covariance + covariance.T) / 2
        self.point = np.nonzero(present)[0]
        self._slots = np.where(present, np.cumsum(present).reshape(present.shape) - 1, -1)
        vectors, sizes, _ = np.linalg.svd(motions, full_matrices=False)
        self._basis = vectors[:, sizes > _SPANNED * sizes.max(initial=0)]
        # Adding any multiple of H Hᵀ changes no test, and makes the matrix regular.
        self._unit = max(float(self.covariance.diagonal().mean()), 1e-14)
        self._regular = self.covariance / self._unit + self._basis @ self._basis.T + 1e-9 * np.eye(len(differences))

    def __len__(self) -> int:
        return len(self.present)

    def reading(self, weights: np.ndarray) -> np.ndarray:
        """K of the S-transformation I - H Kᵀ. What the weighted entries cannot feel is left to all of them."""
        roots = np.sqrt(weights + 1e-14 * weights.max(initial=0))[:, None]
        return np.linalg.pinv(self.motions * roots, 1e-10).T * roots

    def blocks(self, matrix: np.ndarray) -> np.ndarray:
        slots, present = self._slots, self.present
        return matrix[slots[:, :, None], slots[:, None, :]] * present[:, :, None] * present[:, None, :]

    def by_point(self, vector: np.ndarray) -> np.ndarray:
        return vector[self._slots] * self.present

    def limit(self, level: float, size: np.ndarray | int) -> np.ndarray:
        return distributions.square_limit(level, np.maximum(size, 1), self.scale_dof)

    def congruence(self, group: np.ndarray) -> Congruence:
        pulse()
        inside, outside = np.flatnonzero(group[self.point]), np.flatnonzero(~group[self.point])
        turns, sizes, directions = np.linalg.svd(self._basis[inside], full_matrices=len(inside) < self._basis.shape[1])
        rank = int((sizes > _SPANNED).sum())
        held, loose = self._basis @ directions[:rank].T / sizes[:rank], self._basis @ directions[rank:].T
        # The datum's part goes first: it may be a million times the rest.
        shifts = (self.differences - held @ (turns[:, :rank].T @ self.differences[inside])) / np.sqrt(self._unit)
        inverse = linalg.inv(self._regular[np.ix_(inside, inside)], check_finite=False)
        pulled = inverse @ held[inside]
        datum_cofactors = np.linalg.inv(held[inside].T @ pulled)
        weight = inverse - pulled @ datum_cofactors @ pulled.T
        misfit, matrix = np.empty(len(shifts)), np.zeros(self._regular.shape)
        misfit[inside], matrix[np.ix_(inside, inside)] = weight @ shifts[inside], weight
        if len(outside):
            across = self._regular[np.ix_(outside, inside)]
            arms = held[outside] - across @ pulled
            misfit[outside] = shifts[outside] - across @ misfit[inside]
            misfit[outside] -= held[outside] @ (datum_cofactors @ (pulled.T @ shifts[inside]))
            own = self._regular[np.ix_(outside, outside)] - across @ inverse @ across.T
            matrix[np.ix_(outside, outside)] = own + arms @ datum_cofactors @ arms.T
        tests, counts = self._point_tests(misfit, matrix, loose * ~group[self.point, None], group)
        square = max(float(shifts[inside] @ misfit[inside]), 0.0)
        return Congruence(group, square, len(inside) - rank, rank == self._basis.shape[1], tests, counts)

    def _point_tests(
        self, misfit: np.ndarray, matrix: np.ndarray, loose: np.ndarray, group: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """An outsider is not tested along the motions that the group leaves `loose`."""
        blocks, misfits = self.blocks(matrix), self.by_point(misfit)
        if loose.shape[1]:
            free, strengths, _ = np.linalg.svd(loose[self._slots] * self.present[:, :, None], full_matrices=False)
            free = free * (strengths > _SPANNED)[:, None, :]
            rest = np.eye(3) - free @ free.transpose(0, 2, 1)
            blocks, misfits = rest @ blocks @ rest, np.einsum("pij,pj->pi", rest, misfits)
        values, vectors = np.linalg.eigh(blocks)
        felt = values > np.maximum(np.where(group, 1e-7, 1e-11)[:, None], 1e-9 * values[:, -1:])
        along = np.einsum("pij,pi->pj", vectors, misfits)
        return (along**2 / np.where(felt, values, np.inf)).sum(axis=1), felt.sum(axis=1)
