"""Which shifts, turns and stretches of a network its observations and fixed points leave open.

This works on the *skeleton*: the design matrix of the same observations on a flat Earth, with rows of size 1.
There a datum defect is exact, whereas the verticals of the ellipsoid, and the heights of instruments and targets,
hide it behind a useless trace of information.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import connected_components

from ..geodesy.geometry import FlatFrame
from ..linalg.blocks import like
from ..linalg.nullspace import weak_directions
from ..network.model import NO_POINT
from ..progress import pulse
from .unknowns import State, Unknowns

_EXACT = 1e-9


def skeleton_of(unknowns: Unknowns, plane: np.ndarray) -> sparse.csr_matrix:
    observations, frame, grounded = unknowns.observations, FlatFrame(), np.zeros(len(unknowns.observations))
    on_marks = replace(observations, instrument_height=grounded, target_height=grounded)
    design = unknowns.design(unknowns.evaluate(on_marks, State(plane, np.empty(0)), frame.geometry(plane), frame)[1])
    rows = np.repeat(np.arange(design.shape[0]), np.diff(design.indptr))
    of_points = design.indices < unknowns.coordinate_count
    # Sized by the whole sight, so that a row stays small when it barely senses the one coordinate that is unknown.
    sights = np.linalg.norm(plane[observations.target] - plane[observations.station], axis=1)
    shortest = np.where(
        observations.back == NO_POINT,
        sights,
        np.minimum(sights, np.linalg.norm(plane[observations.back] - plane[observations.station], axis=1)),
    )
    data = design.data * np.where(observations.angular, np.maximum(shortest, 1e-3), 1.0)[rows]
    squares = np.bincount(design.indices[~of_points], data[~of_points] ** 2, design.shape[1])
    scale = np.ones(design.shape[1])
    scale[squares > 0] = squares[squares > 0] ** -0.5
    return like(design, data * scale[design.indices])


def parts_of(unknowns: Unknowns, rows: np.ndarray, through: np.ndarray | None = None) -> np.ndarray:
    """Numbers the sets of points that these observations join, also by way of a shared number in `through`."""
    observations, count = unknowns.observations, len(unknowns.adjusted)
    starts = np.tile(observations.station[rows], 3)
    hubs = np.full(rows.sum(), NO_POINT) if through is None else count + through[rows]
    ends = np.concatenate([observations.target[rows], observations.back[rows], hubs])
    size = max(count, ends.max(initial=0) + 1)
    joined = ends != NO_POINT
    graph = sparse.csr_matrix((np.ones(joined.sum(), bool), (starts[joined], ends[joined])), (size, size))
    return connected_components(graph, directed=False)[1][:count]


@dataclass(frozen=True)
class Defect:
    """Of one separate part of the network."""

    columns: np.ndarray
    anchors: np.ndarray
    """As many of these columns as the defect is large; holding them removes it."""


class Part(NamedTuple):
    """Of a network, which no observation joins to the rest."""

    rows: np.ndarray
    columns: np.ndarray
    motions: np.ndarray
    """Orthonormal, over the coordinates among its columns: all that could be a motion of its datum."""


def separate_parts(unknowns: Unknowns, plane: np.ndarray, needs: np.ndarray, blocks: np.ndarray) -> list[Part]:
    observations, through = unknowns.observations, blocks
    if unknowns.estimates_baselines:
        shared = unknowns.pattern[:, unknowns.baseline_columns.max()].getnnz(axis=1) > 0
        through = np.where(np.isin(blocks, blocks[shared]), blocks[shared].min(), blocks)
    part = parts_of(unknowns, np.ones(len(observations), bool), through)
    in_plan = parts_of(unknowns, needs[:, :2].any(axis=1))
    in_height = parts_of(unknowns, needs[:, 2])
    in_space = parts_of(unknowns, needs.all(axis=1) | (np.bincount(observations.record)[observations.record] == 3))
    column_part = np.append(part, part[observations.station[shared]][0] if unknowns.estimates_baselines else -1)
    rows_by_part, points_by_part, parts = dict(_grouped(part[observations.station])), dict(_grouped(part)), []
    for number, columns in _grouped(column_part[unknowns.point_of]):
        pulse()
        points = points_by_part[number]
        motions = _motions(plane[points], in_plan[points], in_height[points], in_space[points])
        motions = motions[unknowns.adjusted[points]]
        if motions.size:
            vectors, sizes, _ = np.linalg.svd(motions, full_matrices=False)
            parts.append(Part(rows_by_part[number], columns, vectors[:, sizes > _EXACT * max(sizes[0], 1)]))
    return [part for part in parts if part.motions.size]


def find_defects(unknowns: Unknowns, skeleton: sparse.csr_matrix, parts: list[Part]) -> list[Defect]:
    design, defects = skeleton, []
    strength = np.bincount(design.indices, minlength=design.shape[1])
    for rows, columns, motions in parts:
        pulse()
        own = design if len(columns) == design.shape[1] else design[rows][:, columns]
        free = _unresisted(own, motions, np.isin(columns, unknowns.baseline_columns))
        if free.shape[1]:
            defects.append(Defect(columns, columns[telling_rows(free, np.sqrt(strength[columns[: len(free)]]))]))
    return defects


def telling_rows(motions: np.ndarray, preference: np.ndarray) -> np.ndarray:
    """As many coordinates as there are motions, from which these can all be told."""
    return linalg.qr(motions.T * preference, mode="r", pivoting=True)[1][: motions.shape[1]]


def _grouped(labels: np.ndarray) -> list[tuple[int, np.ndarray]]:
    order = np.argsort(labels, kind="stable")
    values, starts = np.unique(labels[order], return_index=True)
    return list(zip(values.tolist(), np.split(order, starts[1:])))


def _motions(plane: np.ndarray, in_plan: np.ndarray, in_height: np.ndarray, in_space: np.ndarray) -> np.ndarray:
    """Points by axes by candidates: the similarity motions of each piece in plan, in height and in space."""
    x, y, z = ((plane - plane.mean(axis=0)) / max(np.ptp(plane, axis=0).max(), 1e-3)).T
    one, zero = np.ones_like(x), np.zeros_like(x)
    families = [
        (in_plan, [(one, zero, zero), (zero, one, zero), (y, -x, zero), (x, y, zero)]),
        (in_height, [(zero, zero, one)]),
        (in_space, [(zero, -z, y), (z, zero, -x), (x, y, z)]),
    ]
    motions = [np.zeros((len(plane), 3))]
    for pieces, generators in families:
        numbers, sizes = np.unique(pieces, return_counts=True)
        for number in numbers[sizes > 1]:
            motions += [np.column_stack(generator) * (pieces == number)[:, None] for generator in generators]
    return np.stack(motions, axis=2)


def _unresisted(design: sparse.csr_matrix, basis: np.ndarray, of_baselines: np.ndarray) -> np.ndarray:
    """An orthonormal basis of the motions that strain nothing once the other unknowns have followed them."""
    full = np.zeros((design.shape[1], basis.shape[1] + of_baselines.sum()))
    full[: len(basis), : basis.shape[1]] = basis
    full[of_baselines, basis.shape[1] :] = np.eye(of_baselines.sum())
    orientations = ~of_baselines
    orientations[: len(basis)] = False
    # The orientations' columns are orthonormal, so this is their least-squares fit.
    full[orientations] = -(design.T @ (design @ full))[orientations]
    free = weak_directions(design @ full, _EXACT)[: basis.shape[1]]
    return basis @ linalg.orth(free, 1e-6) if np.abs(free).max(initial=0) > 1e-6 else basis[:, :0]


def anchors_of(defects: list[Defect]) -> np.ndarray:
    return np.concatenate([np.empty(0, int), *(defect.anchors for defect in defects)])
