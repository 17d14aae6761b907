"""Whether a displacement is significant, and how large it would have to be to be found."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment import distributions
from ..options import CompareOptions, Options

_NO_VARIANCE = 1e-16
"""Square metres. Along such a direction the datum holds the point, and there is nothing to test."""


class Tests(NamedTuple):
    """Sums of squares and their critical values; NaN where there is nothing to test."""

    value: np.ndarray
    limit: np.ndarray
    size: np.ndarray
    largest_variance: np.ndarray

    @property
    def significant(self) -> np.ndarray:
        return self.value > self.limit

    def detectable(self, level: float, power: float, dof: float) -> np.ndarray:
        """In the weakest direction."""
        noncentrality = distributions.detectable_square(level, power, np.maximum(self.size, 1), dof)
        return np.where(self.size > 0, np.sqrt(noncentrality * self.largest_variance), np.nan)


def point_level(settings: CompareOptions, options: Options, count: int) -> float:
    return settings.move_alpha or distributions.share_of_level(1 - options.confidence, count)


def block_tests(
    vectors: np.ndarray,
    covariances: np.ndarray,
    axes: np.ndarray,
    level: float,
    dof: float,
    least: float = _NO_VARIANCE,
) -> Tests:
    """Of each vector along the marked axes."""
    variances, directions = np.linalg.eigh(covariances * axes[:, :, None] * axes[:, None, :])
    largest = np.maximum(variances[:, -1], 0)
    felt = variances > np.maximum(1e-9 * largest[:, None], least)
    along = np.einsum("pij,pi->pj", directions, vectors * axes)
    value, size = (along**2 / np.where(felt, variances, np.inf)).sum(axis=1), felt.sum(axis=1)
    limits = np.append(np.nan, distributions.square_limit(level, np.arange(1, vectors.shape[1] + 1), dof))
    return Tests(np.where(size > 0, value, np.nan), limits[size], size, largest)
