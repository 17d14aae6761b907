"""Sorts observations into Gama's clusters. Each holds one family of types, and one set of directions at most."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..messages import Message, listing
from ..network.model import VECTORS, Kind
from ..progress import pulse
from .export_frame import Cartesian

_TAGS = {
    Kind.COORDINATE: "coordinates",
    Kind.ECEF: "coordinates",
    Kind.BASELINE: "vectors",
    Kind.DH: "height-differences",
}


class Cluster(NamedTuple):
    tag: str
    rows: np.ndarray
    """With the components of a vector in Gama's order."""
    correlation: sparse.csr_matrix | None


def clusters(view: Cartesian) -> list[Cluster]:
    observations, kept = view.network.observations, view.kept
    tags = np.array([_TAGS.get(kind, "obs") for kind in Kind])[observations.kind]
    pairs = observations.correlation.tocoo()
    live = kept[pairs.row] & kept[pairs.col]
    first, second = pairs.row[live], pairs.col[live]
    akin = tags[first] == tags[second]
    label = _labels(view, first[akin], second[akin])
    cut = label[first] != label[second]
    if cut.any():
        problem = Message(
            "Gama cannot hold correlations between different sets of directions, nor between levelling, baselines, "
            "coordinates and other observations. Some were left out for {ids}.",
            ids=listing(observations.ids[np.unique(first[cut])]),
        )
        view.notes.warn(problem)
    correlated = np.isin(label, label[first[~cut]])
    loose = ~correlated & ~np.isin(observations.kind, (Kind.DIRECTION, *VECTORS))
    label[loose] = np.where(observations.kind[loose] == Kind.DH, -1, -2)
    found = []
    for members in sorted(_groups(label, kept), key=lambda rows: rows[0]):
        pulse()
        rows = members[np.lexsort((np.take(view.axes, observations.axis[members]), observations.record[members]))]
        correlation = observations.correlation[rows][:, rows] if correlated[rows[0]] else None
        found.append(Cluster(str(tags[rows[0]]), rows, correlation))
    return found


def _labels(view: Cartesian, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Joins the components of a vector, the directions of a set, and these correlated pairs."""
    observations, count = view.network.observations, len(view.kept)
    direction = observations.kind == Kind.DIRECTION
    keys = observations.set.astype(np.int64) * len(view.network.points) + observations.station
    set_up = np.unique(keys, return_inverse=True)[1]
    # Beyond the observations, the graph has a node for each vector or set, to which its members are tied.
    hubs = count + np.where(direction, count + set_up, observations.record)
    ends = np.r_[first, np.flatnonzero(view.kept)], np.r_[second, hubs[view.kept]]
    graph = sparse.coo_matrix((np.ones(len(ends[0])), ends), (3 * count, 3 * count))
    label = connected_components(graph, directed=False)[1][:count]
    for rows in _groups(label, view.kept & direction):
        other_sets = rows[set_up[rows] != set_up[rows[0]]]
        label[other_sets] = 3 * count + set_up[other_sets]
    return label


def _groups(labels: np.ndarray, chosen: np.ndarray) -> list[np.ndarray]:
    rows = np.flatnonzero(chosen)
    rows = rows[np.argsort(labels[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(labels[rows])) + 1) if len(rows) else []
