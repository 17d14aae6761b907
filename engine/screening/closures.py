"""A closure is a sum of measurements that should be zero. Its variance follows from theirs, with their correlations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np
from scipy import sparse

from ..network.angles import wrapped
from ..progress import pulse
from .measurements import SCALAR, Measurements


class Check(str, Enum):
    """A finding's `kind`. Of several that blame the same observations, the earliest here is reported."""

    FACES = "faces"
    REPEAT = "repeat"
    RECIPROCAL = "reciprocal"
    STATION = "station"
    LEVELLING_LOOP = "levelling_loop"
    BASELINE_LOOP = "baseline_loop"
    TRIANGLE = "triangle"
    CONTROL = "control"
    SCATTER = "scatter"
    SEPARATE_PART = "separate_part"
    UNDETERMINED = "undetermined"
    NAME = "name"
    UNADJUSTABLE = "unadjustable"


@dataclass(frozen=True)
class Closures:
    """Checks of one kind on like observations, whose sigmas are presumably all right or all wrong."""

    check: Check
    terms: sparse.csr_matrix
    """Closures by measurements: the derivatives."""
    misclosure: np.ndarray
    """Metres or radians; of a vector, its length."""
    sigma: np.ndarray
    """Of a vector, the radius of its error ellipsoid towards the misclosure."""
    size: np.ndarray
    """The number of components."""
    angular: bool
    paths: Sequence[Sequence[int]] | np.ndarray
    """The points of each, in the order in which they are drawn."""

    def __len__(self) -> int:
        return len(self.misclosure)

    @property
    def square(self) -> np.ndarray:
        """Chi-square with `size` degrees of freedom."""
        return (self.misclosure / self.sigma) ** 2


def selection(columns: np.ndarray, count: int, factors: np.ndarray | float = 1.0) -> sparse.csr_matrix:
    """A row for each of `columns`, which holds its factor there; an empty one for -1."""
    rows = np.flatnonzero(columns >= 0)
    data = np.broadcast_to(factors, len(columns))[rows]
    return sparse.csr_matrix((data, (rows, columns[rows])), (len(columns), count))


def closures_of(
    measurements: Measurements,
    check: Check,
    terms: sparse.csr_matrix,
    paths: Sequence[Sequence[int]] | np.ndarray,
    angular: bool = False,
    sums: np.ndarray | None = None,
) -> Closures:
    """`sums` are the misclosures of a condition that is not linear. Vectors close along the axes that all have."""
    pulse()
    terms = terms.tocsr()
    terms.eliminate_zeros()
    shared = abs(terms) @ (measurements.rows < 0).astype(float) == 0
    values = terms @ measurements.value
    if sums is not None:
        values[:, SCALAR] = sums
    values = np.where(shared, wrapped(values) if angular else values, 0.0)
    axes = np.flatnonzero(shared.any(axis=0)).tolist()
    by_axis = {axis: terms @ selection(measurements.rows[:, axis], measurements.covariance.shape[0]) for axis in axes}
    covariance = np.tile(np.eye(3), (len(values), 1, 1))
    for first in axes:
        spread = by_axis[first] @ measurements.covariance
        for second in axes:
            pulse()
            both = shared[:, first] & shared[:, second]
            covariance[both, first, second] = _row_sums(spread.multiply(by_axis[second]))[both]
    covariance[:, SCALAR, SCALAR] += _row_sums((terms @ measurements.doubt).power(2)) + 1e-24
    size = np.maximum(shared.sum(axis=1), 1)
    towards = np.where(values.any(axis=1, keepdims=True), values, np.eye(3)[shared.argmax(axis=1)])
    towards /= np.linalg.norm(towards, axis=1, keepdims=True)
    sigma = np.einsum("ci,ci->c", towards, np.linalg.solve(covariance, towards[..., None])[..., 0]) ** -0.5
    misclosure = np.where(size > 1, np.linalg.norm(values, axis=1), values.sum(axis=1))
    return Closures(check, terms, misclosure, sigma, size, angular, paths)


def _row_sums(matrix: sparse.spmatrix) -> np.ndarray:
    return np.asarray(matrix.sum(axis=1)).ravel()
