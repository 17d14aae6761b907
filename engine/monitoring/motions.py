"""The shifts, turns and stretches by which the datums of two epochs may differ."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.solver import System
from ..options import DatumChange


class Motions(NamedTuple):
    fields: np.ndarray
    """Points by axes by motions."""
    gradients: np.ndarray
    """Motions by axes by the axes of position: how each changes from place to place."""

    def joined(self, other: Motions) -> Motions:
        return Motions(
            np.concatenate([self.fields, other.fields], 2), np.concatenate([self.gradients, other.gradients])
        )

    def at(self, points: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """The fields a little way from these points."""
        fields = self.fields[points]
        within = fields.any(axis=1, keepdims=True)
        return fields + within * np.einsum("kij,pj->pik", self.gradients, np.nan_to_num(offsets))


def datum_motions(system: System, points: np.ndarray, positions: np.ndarray) -> Motions:
    """Those that the observations leave open, each within its own part of the network."""
    unknowns, shared = system.model.unknowns, system.transformation.motions
    motions = Motions(np.zeros((len(points), 3, 0)), np.zeros((0, 3, 3)))
    positions = np.nan_to_num(positions)
    for defect in system.model.datum.defects:
        own = np.zeros((unknowns.count, len(defect.anchors)))
        own[defect.columns] = shared[defect.columns, : len(defect.anchors)]
        fields, gradients = unknowns.steps(own)[points], np.zeros((own.shape[1], 3, 3))
        for axis in range(3):
            rows = unknowns.adjusted[points, axis] & fields.any(axis=(1, 2))
            if rows.sum() > 2:
                arms = positions[rows] - positions[rows].mean(axis=0)
                gradients[:, axis] = np.linalg.lstsq(arms, fields[rows, axis], rcond=1e-3)[0].T
        motions = motions.joined(Motions(fields, gradients))
    return motions


def similarity_motions(plane: np.ndarray, observed: np.ndarray, change: DatumChange) -> Motions:
    """Shifts along all axes, and a turn and a stretch in plan."""
    count = {DatumChange.SHIFT: 3, DatumChange.ROTATION: 4, DatumChange.SCALE: 5}.get(change, 0)
    placed = np.isfinite(plane).all(axis=1)
    arms = np.zeros((len(plane), 3))
    if placed.any():
        arms[placed, :2] = plane[placed] - plane[placed].mean(axis=0)
    gradients = np.zeros((5, 3, 3))
    gradients[3, :2, :2], gradients[4, :2, :2] = [[0, 1], [-1, 0]], np.eye(2)
    gradients /= max(np.abs(arms).max(), 1e-3)
    fields = np.einsum("kij,pj->pik", gradients, arms) + np.eye(3, 5)
    return Motions((fields * observed[:, :, None])[:, :, :count], gradients[:count])


def union(first: np.ndarray, second: np.ndarray, counted: np.ndarray) -> np.ndarray:
    """A basis of both sets of fields, orthonormal over the `counted` axes of the points."""
    basis = _orthonormal(first, counted, 1e-6, relative=True)
    others = _orthonormal(second, counted, 1e-6, relative=True)
    others = others - basis @ (basis[counted].T @ others[counted])
    # The same motion differs a little between epochs; one that is truly new differs by far more.
    return np.concatenate([basis, _orthonormal(others, counted, 0.02, relative=False)], axis=2)


def _orthonormal(fields: np.ndarray, counted: np.ndarray, least: float, relative: bool) -> np.ndarray:
    if not fields[counted].size:
        return fields[:, :, :0]
    if relative:
        fields = fields / np.maximum(np.linalg.norm(fields, axis=(0, 1)), 1e-300)
    _, sizes, directions = np.linalg.svd(fields[counted], full_matrices=False)
    return fields @ (directions[sizes > least].T / sizes[sizes > least])
