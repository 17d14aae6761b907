"""Critical values and the powers of tests. scipy.special has them, and loads far faster than scipy.stats."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

_USUAL_LEVEL = 0.001
_NETWORK_LEVEL = 0.05


def share_of_level(level: float, count: int) -> float:
    """Šidák: the level for each of `count` tests, so that together they have `level`."""
    return -math.expm1(math.log1p(-level) / max(count, 1))


def observation_level(alpha: float | None, count: int) -> float:
    return alpha if alpha is not None else min(_USUAL_LEVEL, share_of_level(_NETWORK_LEVEL, count))


def normal_limit(level: float) -> float:
    """Two-sided."""
    return float(-special.ndtri(level / 2))


def student_limit(level: float, dof: float) -> float:
    return float(-special.stdtrit(dof, level / 2)) if dof > 0 else math.inf


def tau_limit(level: float, dof: int) -> float:
    """Pope's, by way of Student's t (Berné and Baselga, eq. 6). It stays below the root of `dof`, as tau does."""
    if dof < 2:
        return math.inf
    t = student_limit(level, dof - 1)
    return math.sqrt(dof) * t / math.sqrt(dof - 1 + t * t)


def square_limit(level: float, size: np.ndarray | int, dof: float = math.inf) -> np.ndarray:
    """For a sum of `size` squares: chi-square, or `size` times F when their scale was estimated with `dof`."""
    if math.isinf(dof):
        return special.chdtri(size, level)
    return size * special.fdtri(size, dof, 1 - level)


def detectable_square(level: float, power: float, size: np.ndarray | int, dof: float = math.inf) -> np.ndarray:
    """The non-centrality at which the test of `square_limit` has this power."""
    sizes, which = np.unique(size, return_inverse=True)
    limits = square_limit(level, sizes, dof)
    if math.isinf(dof):
        return special.chndtrinc(limits, sizes, 1 - power)[which].reshape(np.shape(size))
    return special.ncfdtrinc(sizes, dof, 1 - power, limits / sizes)[which].reshape(np.shape(size))


def sigma0_bounds(confidence: float, dof: int) -> tuple[float, float]:
    """Of the two-sided global test."""
    tail = (1 - confidence) / 2
    return math.sqrt(special.chdtri(dof, 1 - tail) / dof), math.sqrt(special.chdtri(dof, tail) / dof)


def ratio_limit(level: float, upper_dof: float, lower_dof: float) -> float:
    """One-sided, for a ratio of two variance estimates."""
    return float(special.fdtri(upper_dof, lower_dof, 1 - level))
