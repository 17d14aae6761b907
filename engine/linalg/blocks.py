"""A sparse design matrix as stacks of small dense blocks, one for each set of rows that are weighted together.

The places of a block's entries in the normal matrix are found once. They serve to assemble that matrix in every
iteration, and to read the inverse back.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..progress import pulse
from .ordering import Ordering, order

_CHUNK = 100_000
"""Entries. Fresh memory for whole stacks costs more than the arithmetic."""


@dataclass(frozen=True)
class Stack:
    """Blocks of one shape."""

    rows: np.ndarray
    columns: np.ndarray


class BlockLayout:
    def __init__(
        self,
        pattern: sparse.csr_matrix,
        block_of: np.ndarray,
        node_of: np.ndarray,
        wanted: sparse.csr_matrix | None = None,
    ) -> None:
        """`block_of` numbers the rows' blocks from 0; the columns of a node are eliminated together.

        Each row of `wanted` marks further columns among which the inverse will be read.
        """
        self.shape = row_count, column_count = pattern.shape
        row_of_entry = np.repeat(np.arange(row_count), np.diff(pattern.indptr))
        keys, key_of_entry = np.unique(
            block_of[row_of_entry].astype(np.int64) * column_count + pattern.indices, return_inverse=True
        )
        pulse()
        heights = np.bincount(block_of)
        widths = np.bincount(keys // column_count, minlength=len(heights))
        first_row, first_key = np.cumsum(heights) - heights, np.cumsum(widths) - widths
        columns = keys % column_count
        cliques = sparse.csr_matrix(
            (np.ones(len(keys), bool), columns, np.append(first_key, len(keys))), (len(heights), column_count)
        )
        self.ordering: Ordering = order(cliques if wanted is None else sparse.vstack([cliques, wanted], "csr"), node_of)

        pulse()
        by_block = np.argsort(block_of, kind="stable")
        shapes = heights * (column_count + 1) + widths
        row_start = np.empty(row_count, np.int64)
        self.stacks: list[Stack] = []
        self._ends = [0]
        for shape in np.unique(shapes):
            blocks = np.flatnonzero(shapes == shape)
            height, width = divmod(shape, column_count + 1)
            rows = by_block[first_row[blocks, None] + np.arange(height)]
            self.stacks.append(Stack(rows, columns[first_key[blocks, None] + np.arange(width)]))
            row_start[rows.ravel()] = self._ends[-1] + np.arange(rows.size) * width
            self._ends.append(self._ends[-1] + rows.size * width)
        self._scatter = row_start[row_of_entry] + key_of_entry - first_key[block_of[row_of_entry]]
        self._places: list[np.ndarray] = []
        self._square: tuple[np.ndarray, sparse.csr_matrix] | None = None
        self.diagonal = self.ordering.locate(np.arange(column_count)[:, None]).ravel()

    @property
    def bytes_needed(self) -> int:
        """At the peak: the matrix, its factor and its inverse, the largest fronts, and the blocks' products."""
        largest = max(len(rows) for rows in self.ordering.rows)
        products = sum(
            len(stack.rows) * (3 * stack.columns.shape[1] ** 2 + 6 * stack.rows.shape[1] ** 2) for stack in self.stacks
        )
        return 8 * (3 * self.ordering.storage + 4 * largest**2 + products)

    @property
    def places(self) -> list[np.ndarray]:
        """Per stack, where each pair of a block's columns lies in the ordering's flat storage."""
        if not self._places:
            self._places = [self.ordering.locate(stack.columns) for stack in self.stacks]
        return self._places

    def split(self, design: sparse.csr_matrix) -> list[np.ndarray]:
        """The dense blocks of a matrix that stores exactly the pattern's entries."""
        flat = np.zeros(self._ends[-1])
        flat[self._scatter] = design.data
        return [
            flat[start:end].reshape(*stack.rows.shape, stack.columns.shape[1])
            for stack, start, end in zip(self.stacks, self._ends, self._ends[1:])
        ]

    def normal_matrix(self, design: sparse.csr_matrix, weights: list[np.ndarray]) -> np.ndarray:
        """The lower triangle of AᵀPA in the ordering's flat storage."""
        widths = [stack.columns.shape[1] for stack in self.stacks]
        count = sum(len(stack.rows) * width * (width + 1) // 2 for stack, width in zip(self.stacks, widths))
        targets, products, done = np.empty(count, np.intp), np.empty(count), 0
        for block, weight, places, width in zip(self.split(design), weights, self.places, widths):
            lower = np.flatnonzero(np.tri(width))
            step = max(_CHUNK // max(width**2, 1), 1)
            for some in (slice(begin, begin + step) for begin in range(0, len(block), step)):
                product = times(block[some].transpose(0, 2, 1), times(weight[some], block[some]))
                end = done + len(product) * len(lower)
                products[done:end] = product.reshape(len(product), -1).take(lower, 1).ravel()
                targets[done:end] = places[some].reshape(len(product), -1).take(lower, 1).ravel()
                done = end
        return np.bincount(targets, products, self.ordering.storage).astype(float, copy=False)

    def square(self, blocks: list[np.ndarray]) -> sparse.csr_matrix:
        """The block-diagonal matrix, rows by rows, of one square block per block of rows."""
        if self._square is None:
            rows = np.concatenate([np.repeat(stack.rows, stack.rows.shape[1]) for stack in self.stacks])
            columns = np.concatenate([np.tile(stack.rows, stack.rows.shape[1]).ravel() for stack in self.stacks])
            by_row = np.argsort(rows, kind="stable")
            starts = np.append(0, np.cumsum(np.bincount(rows)))
            self._square = by_row, sparse.csr_matrix((by_row, columns[by_row], starts), (self.shape[0],) * 2)
        by_row, pattern = self._square
        return like(pattern, np.concatenate([block.ravel() for block in blocks])[by_row])


def like(pattern: sparse.csr_matrix, data: np.ndarray) -> sparse.csr_matrix:
    """The pattern with other values, zeros included."""
    return sparse.csr_matrix((data, pattern.indices, pattern.indptr), pattern.shape)


def times(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Products of stacked matrices. Most blocks have one row, where broadcasting beats `matmul`."""
    pulse()
    return left * right if left.shape[2] == 1 else left @ right
