"""Finds the points that the observations cannot determine, whatever the datum."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..linalg.blocks import BlockLayout
from ..linalg.nullspace import null_vectors
from ..messages import InputError, Message
from ..progress import pulse
from .defect import Defect, Part, anchors_of, telling_rows
from .unknowns import NO_COLUMN, Unknowns

_MOVES = 1e-5
_SEEDS = 40


def loose_alone(unknowns: Unknowns, skeleton: sparse.csr_matrix) -> np.ndarray:
    """Per point and axis: whether it can move even while all other unknowns are held."""
    design, adjusted = skeleton, unknowns.adjusted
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
    unknowns: Unknowns,
    skeleton: sparse.csr_matrix,
    layout: BlockLayout,
    parts: list[Part],
    defects: list[Defect],
    plane: np.ndarray,
) -> np.ndarray:
    """Per point and axis: whether it can move against the rigid core of its part."""
    null = null_vectors(layout, skeleton, anchors_of(defects))
    if not null.shape[1]:
        return np.zeros_like(unknowns.adjusted)
    null = null @ sparse.diags(1 / abs(null).max(axis=0).toarray().ravel())
    motion = null @ np.random.default_rng(0).uniform(1, 2, null.shape[1])
    moving = np.abs(motion) > _MOVES
    if moving[unknowns.baseline_columns[unknowns.baseline_columns != NO_COLUMN]].any():
        raise InputError(
            Message(
                "The rotation or scale of the baselines cannot be told from this network: it needs fixed points or "
                "terrestrial observations that are spread widely enough. Switch those unknowns off under Advanced."
            )
        )
    free = {int(defect.columns[0]) for defect in defects}
    for part in parts:
        columns = part.columns[: len(part.motions)]
        if not moving[columns].any():
            continue
        pulse()
        outside = _outside_core(part.motions, motion[columns], plane[unknowns.point_of[columns]])
        if int(columns[0]) not in free:
            outside &= moving[columns]  # what the control holds is determined, even if most of the rest is not
        if outside.any():
            moving[columns] = outside
    return unknowns.steps(moving) > 0


def _outside_core(candidates: np.ndarray, motion: np.ndarray, places: np.ndarray) -> np.ndarray:
    """The core is the most coordinates that keep their shape. It need not be at rest: an anchor may be loose."""
    best = np.abs(motion) > _MOVES
    if best.mean() < 0.2:
        return best
    for seed in places[:: 1 + len(places) // _SEEDS]:
        pulse()
        nearness = np.argsort(np.argsort(np.linalg.norm(places - seed, axis=1), kind="stable"))
        rows = telling_rows(candidates, (1.0 + nearness) ** -2)
        outside = np.abs(candidates @ np.linalg.lstsq(candidates[rows], motion[rows], rcond=None)[0] - motion) > _MOVES
        if len(motion) - outside.sum() > len(rows):  # that many agree with any motion
            best = min(best, outside, key=np.count_nonzero)
    return best
