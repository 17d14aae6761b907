"""The sparse factorisation, its selected inverse and the null space, against numpy."""

import numpy as np
import pytest
from netadjust.engine.linalg import threads
from netadjust.engine.linalg.blocks import BlockLayout
from netadjust.engine.linalg.cholesky import factorise
from netadjust.engine.linalg.nullspace import null_vectors
from scipy import sparse

NODES = 225
GRAPHS = {
    "chain": [(node, node + 1) for node in range(NODES - 1)],
    "mesh": [(node, node + gap) for node in range(NODES) for gap in (1, 15) if node + gap < NODES],
    "hub": [(0, node) for node in range(1, NODES)],
    "separate parts": [(node, node + 1) for node in range(NODES - 1) if node % 25 != 24],
    "random": [(a, b) for a, b in np.random.default_rng(0).integers(0, NODES, (600, 2)).tolist() if a != b],
}


def random_problem(graph):
    """A block of three rows for each edge and each node; a node has one to three unknowns."""
    random = np.random.default_rng(1)
    node_of = np.repeat(np.arange(NODES), random.integers(1, 4, NODES))
    joined = np.array([np.isin(node_of, nodes) for nodes in [*graph, *range(NODES)]]).repeat(3, axis=0)
    design = sparse.csr_matrix(joined * random.normal(size=joined.shape))
    layout = BlockLayout(design, np.arange(len(joined)) // 3, node_of)
    roots = [np.eye(3) + 0.3 * random.normal(size=(len(stack.rows), 3, 3)) for stack in layout.stacks]
    return design, layout, [root @ root.transpose(0, 2, 1) for root in roots]


@pytest.mark.parametrize("graph", GRAPHS)
def test_solution_determinant_and_selected_inverse(graph):
    design, layout, weights = random_problem(GRAPHS[graph])
    normal = (design.T @ layout.square(weights) @ design).toarray()
    factor = factorise(layout.ordering, layout.normal_matrix(design, weights), normal.diagonal(), 1e-14)
    inverse, right = np.linalg.inv(normal), np.random.default_rng(2).normal(size=(len(normal), 2))
    assert len(layout.ordering.rows) > 1 and not len(factor.pinned)
    assert np.allclose(factor.solve(right), inverse @ right, 1e-6, 1e-8)
    assert np.allclose(factor.solve(right[:, 0]), inverse @ right[:, 0], 1e-6, 1e-8)
    assert np.log(factor.diagonal()).sum() == pytest.approx(np.linalg.slogdet(normal)[1])
    selected = factor.selected_inverse()
    for stack, places in zip(layout.stacks, layout.places):
        assert np.allclose(selected[places], inverse[stack.columns[:, :, None], stack.columns[:, None]], 1e-6, 1e-8)


@pytest.mark.parametrize("held, defect", [([], 9), ([0, 30], 7)])
def test_the_null_space_of_differences_has_one_vector_for_each_part_that_is_not_held(held, defect):
    edges = np.array(GRAPHS["separate parts"])
    design = sparse.csr_matrix(np.eye(NODES)[edges[:, 1]] - np.eye(NODES)[edges[:, 0]])
    null = null_vectors(BlockLayout(design, np.arange(len(edges)), np.arange(NODES)), design, np.array(held, int))
    assert null.shape[1] == np.linalg.matrix_rank(null.toarray()) == defect
    assert abs(design @ null).max() < 1e-9


def test_nested_runs_restore_the_count_of_blas_threads():
    def counts():
        return [getter() for getter, _ in threads._controls()]

    before = counts()
    if not before:
        pytest.skip("numpy does not use OpenBLAS here")
    with threads.one_thread():
        with threads.one_thread():
            pass
        assert set(counts()) == {1}
    assert counts() == before
