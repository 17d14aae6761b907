"""The order of elimination, and the tree of dense fronts that follows from it.

Minimum degree needs no coordinates, so meshes, chains and hubs are all treated alike.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spilu

from ..progress import pulse

SMALL_FRONT = 48
"""Fronts are merged up to this many unknowns: below it Python's overhead costs more than the added zeros."""
SINGLE_FRONT = 200
_ZEROS_ALLOWED = 0.15


@dataclass(frozen=True)
class Ordering:
    """Fronts come before their parents. Each stores a column-major panel: its rows by its own unknowns."""

    position: np.ndarray
    """Of each unknown in the elimination."""
    starts: np.ndarray
    """Front f eliminates the positions from `starts[f]` to `starts[f + 1]`."""
    rows: list[np.ndarray]
    """Per front its own positions, then the later ones that they touch."""
    parent: np.ndarray
    in_parent: list[np.ndarray]
    """Where a front's later positions lie among its parent's rows."""
    offsets: np.ndarray
    """Of each panel in the flat storage."""

    @property
    def size(self) -> int:
        return len(self.position)

    @property
    def storage(self) -> int:
        return int(self.offsets[-1])

    def panel(self, flat: np.ndarray, front: int) -> np.ndarray:
        return flat[self.offsets[front] : self.offsets[front + 1]].reshape(-1, len(self.rows[front])).T

    def locate(self, cliques: np.ndarray) -> np.ndarray:
        """For rows of unknowns that are all coupled: where each pair of them lies in the flat storage."""
        heights = np.array([len(rows) for rows in self.rows])
        first_key = np.cumsum(heights) - heights
        keys = np.concatenate(self.rows) + np.repeat(np.arange(len(heights)) * self.size, heights)
        front_of = np.repeat(np.arange(len(heights)), np.diff(self.starts))
        count, width = cliques.shape
        places = np.empty((count, width, width), np.int32 if self.storage < 2**31 else np.int64)
        left, right = np.triu_indices(width)
        step = max(1, 100_000 // max(len(left), 1))
        for begin in range(0, count, step):
            pulse()
            positions = self.position[cliques[begin : begin + step]]
            early = np.minimum(positions[:, left], positions[:, right])
            late = np.maximum(positions[:, left], positions[:, right])
            front = front_of[early]
            row = np.searchsorted(keys, front * self.size + late) - first_key[front]
            place = self.offsets[front] + (early - self.starts[front]) * heights[front] + row
            places[begin : begin + step, left, right] = places[begin : begin + step, right, left] = place
        return places


def order(cliques: sparse.csr_matrix, node_of: np.ndarray) -> Ordering:
    """Orders the columns of `cliques`, each row of which couples its columns. A node's columns stay together."""
    size = len(node_of)
    if size <= SINGLE_FRONT:
        return _ordering(np.arange(size), [size], [np.empty(0, int)])
    node_of = np.unique(node_of, return_inverse=True)[1]
    widths = np.bincount(node_of)
    touches = sparse.csr_matrix((np.ones(cliques.nnz, np.float32), node_of[cliques.indices], cliques.indptr))
    touches.resize(cliques.shape[0], len(widths))
    graph = (touches.T @ touches).tocsr()
    pulse()
    sequence = _minimum_degree(graph)
    fronts = _fronts(sparse.triu(graph[sequence][:, sequence], 1, "csr"), widths[sequence].tolist())

    nodes = sequence[np.concatenate([front.nodes for front in fronts])]
    first = np.empty(len(nodes), int)
    first[nodes] = np.cumsum(widths[nodes]) - widths[nodes]
    position = np.argsort(np.argsort(first[node_of], kind="stable"))
    borders = []
    for front in fronts:
        border = sequence[np.fromiter(front.border, int, len(front.border))]
        border = border[np.argsort(first[border])]
        borders.append(_ranges(first[border], widths[border]))
    return _ordering(position, [front.width for front in fronts], borders)


def _ranges(starts: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    return np.repeat(starts - np.cumsum(lengths) + lengths, lengths) + np.arange(lengths.sum())


def _ordering(position: np.ndarray, widths: list[int], borders: list[np.ndarray]) -> Ordering:
    starts = np.concatenate([[0], np.cumsum(widths)])
    rows = [np.concatenate([np.arange(a, b), border]) for a, b, border in zip(starts, starts[1:], borders)]
    parent = np.array([np.searchsorted(starts, border[0], "right") - 1 if len(border) else -1 for border in borders])
    in_parent = [np.searchsorted(rows[above], border) for above, border in zip(parent, borders)]
    offsets = np.concatenate([[0], np.cumsum([len(front) * width for front, width in zip(rows, widths)])])
    return Ordering(position, starts, rows, parent, in_parent, offsets)


def _minimum_degree(graph: sparse.csr_matrix) -> np.ndarray:
    """SuperLU's multiple minimum degree, had from a factorisation that drops everything.

    Hubs go last beforehand, since they make that algorithm quadratic.
    """
    degree = np.diff(graph.indptr)
    hub = degree > max(100, 3 * np.sqrt(len(degree)))
    rest = np.flatnonzero(~hub)
    if len(rest) > 1:
        inner = graph[rest][:, rest].astype(float)
        inner.data[:] = 1e-9
        dominant = (inner + sparse.identity(len(rest))).tocsc()
        options = {"SymmetricMode": True, "Equil": False}
        factor = spilu(dominant, 1, 1, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)
        rest = rest[np.argsort(factor.perm_c)]
    return np.concatenate([rest, np.flatnonzero(hub)])


@dataclass
class _Front:
    nodes: list[int]
    width: int
    border: set[int]
    border_width: int
    children: list[_Front]
    zeros: int = 0

    def absorb(self, other: _Front) -> None:
        self.nodes = other.nodes + self.nodes
        self.width += other.width
        self.children += other.children


def _fronts(later: sparse.csr_matrix, widths: list[int]) -> list[_Front]:
    """Symbolic elimination, node by node, merging children into their parents where that adds few zeros."""
    starts, neighbours = later.indptr.tolist(), later.indices.tolist()
    waiting: list[list[_Front]] = [[] for _ in widths]
    roots: list[_Front] = []
    for node, width in enumerate(widths):
        if node % 2048 == 0:
            pulse()
        children, waiting[node] = waiting[node], []
        border = set(neighbours[starts[node] : starts[node + 1]]).union(*(child.border for child in children))
        border.discard(node)
        front = _Front([node], width, border, sum(map(widths.__getitem__, border)), [])
        apart = []
        for child in sorted(children, key=lambda child: -child.border_width):
            height = front.width + front.border_width
            zeros = front.zeros + child.zeros + child.width * (height - child.border_width)
            merged = front.width + child.width
            if merged <= SMALL_FRONT or zeros <= _ZEROS_ALLOWED * merged * (height + child.width):
                front.absorb(child)
                front.zeros = zeros
            else:
                apart.append(child)
        front.children += _bundled(apart)
        (waiting[min(border)] if border else roots).append(front)
    return _children_first(_bundled(roots))


def _bundled(siblings: list[_Front]) -> list[_Front]:
    """Packs small siblings together, such as the thousands of points that hang on one hub."""
    bundles: list[_Front] = []
    for front in sorted(siblings, key=lambda front: front.width):
        if bundles and bundles[-1].width + front.width <= SMALL_FRONT:
            bundles[-1].absorb(front)
            bundles[-1].border |= front.border
        else:
            bundles.append(front)
    return bundles


def _children_first(roots: list[_Front]) -> list[_Front]:
    fronts, stack = [], list(roots)
    while stack:
        fronts.append(stack.pop())
        stack += fronts[-1].children
        fronts[-1].children = []  # a chain of thousands of links would overflow the stack when it is freed
    return fronts[::-1]
