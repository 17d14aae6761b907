"""Finds the points that the observations cannot determine, whatever the datum."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..linalg.blocks import BlockLayout
from ..linalg.nullspace import null_vectors
from ..messages import InputError, Message
from ..network.model import NO_POINT
from .defect import Defect, Skeleton, anchors_of
from .unknowns import NO_COLUMN, Unknowns

_MOVES = 1e-5
_SEEDS = 40


def loose_alone(unknowns: Unknowns, skeleton: Skeleton) -> np.ndarray:
    """Per point and axis: whether it can move even while all other unknowns are held."""
    design, adjusted = skeleton.design, unknowns.adjusted
    point, axis = np.nonzero(adjusted)
    rows = np.repeat(np.arange(design.shape[0]), np.diff(design.indptr))
    own = design.indices < unknowns.coordinate_count
    rows, columns, data = rows[own], design.indices[own], design.data[own]
    normals = np.zeros((len(adjusted), 3, 3))
    for gap in range(3):  # a point's entries are neighbours in their row
        left, right = slice(0, max(len(rows) - gap, 0)), slice(gap, None)
        pair = (rows[left] == rows[right]) & (point[columns[left]] == point[columns[right]])
        places = point[columns[left]] * 9 + axis[columns[right]] * 3 + axis[columns[left]]
        normals += np.bincount(places[pair], (data[left] * data[right])[pair], normals.size).reshape(normals.shape)
    values, vectors = np.linalg.eigh(normals + (~adjusted)[:, :, None] * np.eye(3))
    return adjusted & (((np.abs(vectors) > _MOVES) & (values < 1e-13)[:, None, :]).any(axis=2))


def loose_together(
    unknowns: Unknowns, skeleton: Skeleton, layout: BlockLayout, defects: list[Defect], plane: np.ndarray
) -> np.ndarray:
    """Per point and axis: whether it can move against the rigid core of its part."""
    null = null_vectors(layout, skeleton.design, anchors_of(defects))
    if not null.shape[1]:
        return np.zeros_like(unknowns.adjusted)
    null = null @ sparse.diags(1 / abs(null).max(axis=0).toarray().ravel())
    motion = null @ np.random.default_rng(0).uniform(1, 2, null.shape[1])
    steps = unknowns.steps(motion)
    loose = np.abs(steps) > _MOVES
    if (np.abs(motion[unknowns.baseline_columns[unknowns.baseline_columns != NO_COLUMN]]) > _MOVES).any():
        raise InputError(
            Message(
                "The rotation or scale of the baselines cannot be told from this network: it needs fixed points or "
                "terrestrial observations that are spread widely enough. Switch those unknowns off under Advanced."
            )
        )
    in_plan = unknowns.adjusted[:, :2].any(axis=1)
    if loose[:, :2].any(axis=1).sum() > in_plan.sum() / 2:
        core = _rigid_core(unknowns, plane, steps) & in_plan
        moving = loose[:, :2].any(axis=1)
        if core.sum() > max((in_plan & ~moving).sum(), 2) and (moving & ~core).any():
            return (
                unknowns.adjusted
                & (in_plan & ~core & _joined_to(unknowns, defects, core, moving))[:, None]
                & [True, True, False]
            )
    return loose


def _joined_to(unknowns: Unknowns, defects: list[Defect], core: np.ndarray, moving: np.ndarray) -> np.ndarray:
    """The points of the core's own part, if that is free; else only those that move."""
    for defect in defects:
        part = np.isin(np.arange(len(core)), unknowns.point_of[defect.columns])
        if (part & core).any():
            return part
    return moving


def _rigid_core(unknowns: Unknowns, plane: np.ndarray, steps: np.ndarray) -> np.ndarray:
    """The most points that keep their shape. They need not be at rest: an anchor may have been on a loose point."""
    observations = unknowns.observations
    places, motion = plane[:, 0] + 1j * plane[:, 1], steps[:, 0] + 1j * steps[:, 1]
    lines = np.flatnonzero(
        (observations.target != NO_POINT) & (places[observations.target] != places[observations.station])
    )
    best = np.zeros(len(plane), bool)
    for row in lines[:: 1 + len(lines) // _SEEDS]:
        a, b = observations.station[row], observations.target[row]
        similar = motion[a] + (motion[b] - motion[a]) / (places[b] - places[a]) * (places - places[a])
        agreeing = np.abs(similar - motion) < _MOVES
        best = max(best, agreeing, key=np.count_nonzero)
    return best
