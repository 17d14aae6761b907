"""The cofactor matrix Q of the unknowns in the datum, read where it is needed and never formed whole."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..linalg.blocks import BlockLayout
from .stochastic import blocks_of
from .unknowns import NO_COLUMN

if TYPE_CHECKING:
    from .solver import System


class Cofactors:
    """S Q Sᵀ = Q - G Zᵀ - Z Gᵀ, with Q that of the anchors' datum and G the datum's motions."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.unknowns = system.model.unknowns

    @cached_property
    def selected(self) -> np.ndarray:
        """In the anchors' datum."""
        return self.system.factor.selected_inverse()

    @cached_property
    def correction(self) -> np.ndarray:
        """Z."""
        datum = self.system.transformation
        if not datum.defects:
            return datum.motions
        spread = self.system.factor.solve(datum.reading)
        return spread - datum.datum_part(spread) / 2

    def times(self, vectors: np.ndarray) -> np.ndarray:
        datum = self.system.transformation
        product = self.system.factor.solve(vectors - datum.within_parts(datum.reading, datum.motions, vectors))
        return product - datum.datum_part(product)

    def among(self, columns: np.ndarray) -> np.ndarray:
        """For rows of unknowns that one block or point joins, their square blocks; zero at `NO_COLUMN`."""
        present = columns != NO_COLUMN
        blocks = np.zeros((*columns.shape, columns.shape[1]))
        rows = present.any(axis=1)
        if not rows.any():
            return blocks
        filled = np.where(present, columns, columns.max(axis=1, keepdims=True))[rows]
        blocks[rows] = self.selected[self.system.layout.ordering.locate(filled)]
        datum = self.system.transformation
        if datum.defects:
            part = np.full(self.unknowns.count, -1)
            for number, defect in enumerate(datum.defects):
                part[defect.columns] = number
            outer = datum.motions[filled] @ self.correction[filled].transpose(0, 2, 1)
            outer *= part[filled][:, :, None] == part[filled][:, None, :]
            blocks[rows] -= outer + outer.transpose(0, 2, 1)
        return blocks * present[:, :, None] * present[:, None, :]

    def of_points(self) -> np.ndarray:
        return self.among(self.unknowns.columns)

    def among_any(self, columns: np.ndarray) -> np.ndarray:
        """Like `among`, for unknowns that need not be joined. It costs another factorisation."""
        system, present = self.system, columns != NO_COLUMN
        wanted = sparse.csr_matrix(
            (np.ones(present.sum(), bool), columns[present], np.append(0, np.cumsum(present.sum(axis=1)))),
            (len(columns), self.unknowns.count),
        )
        layout = BlockLayout(
            self.unknowns.pattern, blocks_of(self.unknowns.observations), self.unknowns.point_of, wanted
        )
        return Cofactors(system.on_layout(layout)).among(columns)
