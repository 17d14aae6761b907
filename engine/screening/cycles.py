"""Short cycles of a graph: through every edge that lies on any, the one or two with the fewest edges."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..progress import pulse

_PER_EDGE = 2
"""Two cycles through an edge tell it from the others of either."""
_CANDIDATES = 12
Trail = dict[int, tuple[int, int]]
"""Per node reached, the node before it and the edge between."""


class Cycles(NamedTuple):
    signs: sparse.csr_matrix
    """Cycles by edges: 1 where it runs from an edge's start to its end, -1 against."""
    nodes: list[list[int]]
    """The first is also the last."""


def short_cycles(starts: np.ndarray, ends: np.ndarray, costs: np.ndarray, through: np.ndarray | None = None) -> Cycles:
    """Among equally short ones the cheapest are taken. `through` marks the edges that need one; by default all."""
    core = _without_twigs(starts, ends)
    graph = _Graph(starts.tolist(), ends.tolist(), costs.tolist(), np.flatnonzero(core).tolist())
    found: dict[frozenset[int], tuple[list[int], list[int]]] = {}
    done: set[int] = set()
    for edge in np.flatnonzero(core if through is None else core & through).tolist():
        if edge not in done:
            pulse()
            done.update(graph.chain(edge))
            for nodes, edges in graph.cycles_through(edge):
                found.setdefault(frozenset(edges), (nodes, edges))
    paths = [nodes for nodes, _ in found.values()]
    columns = np.array([edge for _, edges in found.values() for edge in edges], int)
    leaving = np.array([node for nodes in paths for node in nodes[:-1]], int)
    rows = np.repeat(np.arange(len(paths)), np.array([len(nodes) - 1 for nodes in paths], int))
    signs = np.where(starts[columns] == leaving, 1.0, -1.0)
    return Cycles(sparse.csr_matrix((signs, (rows, columns)), (len(paths), len(starts))), paths)


def _without_twigs(starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Only a saving: the search itself copes with whatever lies on no cycle."""
    kept = np.ones(len(starts), bool)
    count = max(starts.max(initial=0), ends.max(initial=0)) + 1
    for _ in range(3):
        degree = np.bincount(starts[kept], minlength=count) + np.bincount(ends[kept], minlength=count)
        kept &= (degree[starts] > 1) & (degree[ends] > 1)
    return kept


class _Graph:
    def __init__(self, starts: list[int], ends: list[int], costs: list[float], edges: Iterable[int]) -> None:
        self.starts, self.ends, self.costs = starts, ends, costs
        self.around: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for edge in sorted(edges, key=costs.__getitem__):
            self.around[starts[edge]].append((ends[edge], edge))
            self.around[ends[edge]].append((starts[edge], edge))

    def chain(self, edge: int) -> set[int]:
        """The edges up to the next junction either way, which all lie on the same cycles."""
        chain = {edge}
        for node in (self.starts[edge], self.ends[edge]):
            while len(self.around[node]) == 2 and (onward := [s for s in self.around[node] if s[1] not in chain]):
                node, following = onward[0]
                chain.add(following)
        return chain

    def cycles_through(self, edge: int) -> list[tuple[list[int], list[int]]]:
        """Searches outwards from both ends, always on the side with less to do, until they meet."""
        ends = self.starts[edge], self.ends[edge]
        trails: list[Trail] = [{end: (end, edge)} for end in ends]
        fronts = [[end] for end in ends]
        work = [len(self.around[end]) for end in ends]
        while all(fronts):
            side = int(work[1] < work[0])
            fronts[side], meetings = self._advance(fronts[side], trails[side], trails[1 - side], edge)
            if meetings:
                cycles = [self._joined(trails[side], trails[1 - side], meeting, edge) for meeting in meetings]
                cycles.sort(key=lambda cycle: sum(map(self.costs.__getitem__, cycle[1])))
                return cycles[:_PER_EDGE]
            work[side] = sum(len(self.around[node]) for node in fronts[side])
        return []

    def _advance(
        self, front: list[int], own: Trail, other: Trail, barred: int
    ) -> tuple[list[int], list[tuple[int, int, int]]]:
        reached, meetings = [], []
        for node in front:
            for neighbour, edge in self.around[node]:
                if neighbour in other:
                    if edge != barred:
                        meetings.append((node, edge, neighbour))
                        if len(meetings) == _CANDIDATES:
                            return [], meetings
                elif neighbour not in own:
                    own[neighbour] = node, edge
                    reached.append(neighbour)
        return reached, meetings

    def _joined(
        self, own: Trail, other: Trail, meeting: tuple[int, int, int], edge: int
    ) -> tuple[list[int], list[int]]:
        (near_nodes, near_edges), (far_nodes, far_edges) = _way_back(own, meeting[0]), _way_back(other, meeting[2])
        return [*near_nodes[::-1], *far_nodes, near_nodes[-1]], [*near_edges[::-1], meeting[1], *far_edges, edge]


def _way_back(trail: Trail, node: int) -> tuple[list[int], list[int]]:
    nodes, edges = [node], []
    while trail[node][0] != node:
        node, edge = trail[node]
        nodes.append(node)
        edges.append(edge)
    return nodes, edges
