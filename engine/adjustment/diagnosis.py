"""Tests and reliability of single observations, in the forms that hold for correlated ones.

A kept observation is tested by (Pv)ᵢ over the root of (P Qv P)ᵢᵢ. One that is left out is tested against what the
others predict for it (Xu, eq. 34 to 38), which is the same w that it would have if it alone came back.
"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from scipy import sparse

from ..linalg.blocks import times
from ..progress import pulse
from .cofactors import Cofactors

if TYPE_CHECKING:
    from .solver import System

TESTABLE = 1e-6
"""The least share of a blunder that must show in the residuals for a test to mean anything."""


class Diagnosis:
    """Of a least-squares system, whose weight factors are all 0 or 1. It does not depend on the observed values."""

    def __init__(self, system: System) -> None:
        self.system, self.kept = system, system.weights.kept
        self.cofactors = Cofactors(system)
        layout, count = system.layout, len(self.kept)
        self.variance, self.redundancy, self.share = np.empty(count), np.empty(count), np.empty(count)
        """Of each `misfit`; r; and the share of a blunder that the test sees."""
        self.residual_variance = np.empty(count)
        self._extractors, self._covariances, self._influences = [], [], []
        designs, covariances = layout.split(system.design), system.model.stochastic.covariances()
        for stack, places, design, weight, covariance in zip(
            layout.stacks, layout.places, designs, system.weights.blocks, covariances
        ):
            pulse()
            kept, cofactors = self.kept[stack.rows], self.cofactors.selected[places]
            extractor = np.where(kept[:, :, None], weight, np.eye(weight.shape[1]) - times(covariance, weight))
            rows = times(extractor, design)
            influence = times(rows, cofactors)
            own = np.where(kept[:, :, None], weight, times(extractor, covariance))
            whole = own + np.where(kept, -1.0, 1.0)[:, :, None] * times(influence, rows.transpose(0, 2, 1))
            self.variance[stack.rows] = whole.diagonal(0, 1, 2)
            self.share[stack.rows] = (whole.diagonal(0, 1, 2) / own.diagonal(0, 1, 2)) ** np.where(kept, 1, -1)
            self.redundancy[stack.rows] = 1 - (influence * design).sum(axis=2)
            spread = influence / weight if weight.shape[1] == 1 and kept.all() else times(design, cofactors)
            self.residual_variance[stack.rows] = covariance.diagonal(0, 1, 2) - (spread * design).sum(axis=2)
            self._extractors.append(extractor)
            self._covariances.append(whole)
            self._influences.append((rows, influence))
        self.testable = self.share > TESTABLE
        self.redundancy[self.kept & (np.abs(self.redundancy) < 1e-9)] = 0

    @cached_property
    def extractor(self) -> sparse.csr_matrix:
        return self.system.layout.square(self._extractors)

    @cached_property
    def block_covariance(self) -> sparse.csr_matrix:
        """Of the misfits within a block, between two kept observations or two that are left out."""
        return self.system.layout.square(self._covariances)

    def misfit(self, residuals: np.ndarray) -> np.ndarray:
        """Pv where kept; elsewhere the residual less what the correlated residuals predict for it."""
        return self.extractor @ residuals

    def w(self, residuals: np.ndarray) -> np.ndarray:
        """Baarda's; 0 where nothing can be tested."""
        return np.where(self.testable, self.misfit(residuals) / np.sqrt(np.where(self.testable, self.variance, 1)), 0)

    def bias_sigma(self) -> np.ndarray:
        """The sigma with which a blunder in each observation is estimated; NaN where it cannot be."""
        return np.where(self.testable, self.variance, np.nan) ** np.where(self.kept, -0.5, 0.5)

    def shift_per_bias(self) -> np.ndarray:
        """The largest shift, in the datum, of a point that the observation's block joins, per unit of blunder."""
        system, shifts = self.system, np.zeros(len(self.kept))
        unknowns, motions = system.model.unknowns, system.transformation.motions
        for stack, (rows, influence) in zip(system.layout.stacks, self._influences):
            pulse()
            columns = stack.columns
            if motions.size:
                influence = influence - rows @ self.cofactors.correction[columns] @ motions[columns].transpose(0, 2, 1)
            squares = influence**2 * (columns < unknowns.coordinate_count)[:, None, :]
            points, lengths = unknowns.point_of[columns], squares.copy()
            for gap in (1, 2):
                lengths[:, :, gap:] += squares[:, :, :-gap] * (points[:, gap:] == points[:, :-gap])[:, None, :]
            shifts[stack.rows] = np.sqrt(lengths.max(axis=2, initial=0))
        return np.where(self.kept, shifts, np.nan)

    def vector_tests(self, residuals: np.ndarray, among: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Per observation: the joint test of its vector's components that are `among` these, and their number.

        `among` must be all kept, or all left out, within a vector.
        """
        record = self.system.model.observations.record
        rows = np.flatnonzero(among & (np.bincount(record)[record] > 1) & self.testable)
        tests, sizes = np.zeros(record.max() + 1), np.zeros(record.max() + 1, int)
        if len(rows):
            records, number = np.unique(record[rows], return_inverse=True)
            slots = np.full((len(records), 3), -1)
            slots[number, self.system.model.observations.axis[rows]] = rows
            present, left, right = slots >= 0, np.repeat(slots, 3, axis=1), np.tile(slots, 3)
            blocks = np.asarray(self.block_covariance[left.ravel(), right.ravel()]).reshape(-1, 3, 3)
            scale = present / np.sqrt(np.where(present, self.variance[slots], 1))
            values, vectors = np.linalg.eigh(blocks * scale[:, :, None] * scale[:, None, :])
            along = np.einsum("vij,vi->vj", vectors, self.misfit(residuals)[slots] * scale)
            tests[records] = (along**2 / np.where(values > TESTABLE, values, np.inf)).sum(axis=1)
            sizes[records] = (values > TESTABLE).sum(axis=1)
        return tests[record], sizes[record]
