"""Correlations within vectors and from the correlation table, as one sparse matrix that is positive definite."""

from __future__ import annotations

from collections import Counter

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import connected_components

from ..messages import InputError, Message, listing
from ..progress import pulse
from .cells import Cells
from .entries import NEARLY_SINGULAR

LARGEST_BLOCK = 9000


def within_vectors(record: np.ndarray, axis: np.ndarray, correlations: np.ndarray) -> sparse.csr_matrix:
    rows, other_axis = np.nonzero(correlations)
    components = np.zeros((record.max(initial=0) + 1, 3), int)
    components[record, axis] = np.arange(len(record))
    entries = correlations[rows, other_axis], (rows, components[record[rows], other_axis])
    return sparse.csr_matrix(entries, (len(record),) * 2)


def with_table(matrix: sparse.csr_matrix, ids: np.ndarray, enabled: np.ndarray, cells: Cells) -> sparse.csr_matrix:
    cells.require("a", "b", "correlation")
    first, second = (_rows_named(cells, column, ids) for column in "ab")
    values = cells.numbers("correlation")
    known = cells.strict & (first >= 0) & (second >= 0)
    diagonal = known & (first == second)
    cells.fault(diagonal & (np.abs(values - 1) > 1e-6), "b", Message("Name two different observations."))
    cells.fault(~diagonal & ~(np.abs(values) < 1), "correlation", Message("Give a number between -1 and 1."))
    rows = np.flatnonzero(known & ~diagonal & (np.abs(values) < 1))
    low, high = np.minimum(first, second)[rows], np.maximum(first, second)[rows]
    _, once, which = np.unique(low * len(ids) + high, return_index=True, return_inverse=True)
    earlier = np.asarray(matrix[low, high]).ravel() if len(rows) else np.empty(0)
    clash = np.zeros(len(cells), bool)
    clash[rows] = np.abs(values[rows] - np.where(earlier != 0, earlier, values[rows[once]][which])) > 1e-6
    cells.fault(clash, "correlation", Message("This pair already has another correlation. Remove one of the two."))
    cells.faults.raise_any()
    new = once[earlier[once] == 0]
    upper = sparse.csr_matrix((values[rows[new]], (low[new], high[new])), matrix.shape)
    matrix = (matrix + upper + upper.T).tocsr()
    _require_positive_definite(matrix[enabled][:, enabled], ids[enabled], cells.name)
    return matrix


def _rows_named(cells: Cells, column: str, ids: np.ndarray) -> np.ndarray:
    row_of = {name: row for row, name in enumerate(ids.tolist())}
    if len(row_of) < len(ids):
        row_of.update({name: -2 for name, count in Counter(ids.tolist()).items() if count > 1})
    rows = np.array([row_of.get(name, -1) for name in cells.texts(column).tolist()], int)
    cells.fault(
        rows == -1, column, Message("No observation has this id. A vector's components are ID.x, ID.y and ID.z.")
    )
    cells.fault(rows == -2, column, Message("Several observations have this id. Make their ids distinct."))
    return rows


def _require_positive_definite(matrix: sparse.csr_matrix, ids: np.ndarray, layer: str) -> None:
    block = connected_components(matrix, directed=False)[1]
    order = np.argsort(block, kind="stable")
    ordered, ends = matrix[order][:, order], np.cumsum(np.bincount(block))
    for start, end in zip([0, *ends.tolist()], ends.tolist()):
        if end - start < 3:
            continue
        pulse()
        if end - start > LARGEST_BLOCK:
            raise InputError(
                Message(
                    "{layer} ties {count} observations into one correlated block, and at most {most} can be. Remove "
                    "the weakest correlations.",
                    layer=layer,
                    count=end - start,
                    most=LARGEST_BLOCK,
                )
            )
        dense = ordered[start:end, start:end].toarray() + np.eye(end - start) * (1 - NEARLY_SINGULAR)
        if failed_at := lapack.dpotrf(dense, lower=1, overwrite_a=1)[1]:
            raise InputError(
                Message(
                    "{layer}, column correlation: the correlations among {ids} contradict each other (their matrix is "
                    "not positive definite), at the latest with {id}. Check their signs, and give them more digits.",
                    layer=layer,
                    ids=listing(ids[order[start:end]]),
                    id=ids[order[start + failed_at - 1]],
                )
            )
