"""How precise a point's epochs are along one axis: as stated, unless their scatter says otherwise."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import special

from .axis import AxisFit
from .model import Track

FEWEST_FOR_NOISE = 6
"""Fewer epochs cannot tell noise from movement."""
_FEWEST_TO_OVERRULE = 12
_FINEST = 1e-6
_ROUNDINGS = (1e-3, 1e-4, 1e-5)


class Stated(NamedTuple):
    own: np.ndarray
    """The sigma of each epoch's position."""
    of_displacement: np.ndarray
    given: bool
    """If not, the sigmas are only the rounding of the values."""


class Precision(NamedTuple):
    sigmas: np.ndarray
    """Of the displacements; NaN where nothing tells."""
    dof: float
    understated: bool


def stated_sigmas(track: Track, axis: int, seen: np.ndarray) -> Stated:
    values = track.displacements[seen, axis]
    total, own = (_variances(array, seen, axis) for array in (track.covariances, track.own_covariances))
    given = total is not None or own is not None
    if own is None and total is not None:
        first = total[total > 0].min() / 2
        own = np.maximum(total - first, first)
    if own is None:
        own = np.full(len(values), (_rounding(values) / 2) ** 2)
    if total is None:
        total = own + own[0]
        total[0] *= values[0] != 0
    # A point that alone carries the datum in some epochs has no variance there, and would get all the weight.
    least = max(_FINEST, 0.03 * float(np.sqrt(np.median(own))))
    return Stated(np.maximum(np.sqrt(own), least), np.sqrt(total), given)


def _variances(covariances: np.ndarray | None, seen: np.ndarray, axis: int) -> np.ndarray | None:
    if covariances is None:
        return None
    variances = np.maximum(covariances[seen, axis, axis], 0.0)
    if not (variances > 0).any():
        return None
    return np.where(np.isnan(variances), np.median(variances[variances > 0]), variances)


def _rounding(values: np.ndarray) -> float:
    for unit in _ROUNDINGS:
        if np.abs(values / unit - np.rint(values / unit)).max() < 1e-3:
            return unit
    return 2 * _FINEST


def precision(stated: Stated, fit: AxisFit) -> Precision:
    count = len(fit.samples)
    if not stated.given:
        noise = fit.noise if count >= FEWEST_FOR_NOISE else np.nan
        return Precision(stated.of_displacement * noise, _noise_dof(fit), False)
    if count >= _FEWEST_TO_OVERRULE:
        dof = _noise_dof(fit)
        if dof * fit.noise**2 > special.chdtri(dof, 0.001):
            return Precision(stated.of_displacement * fit.noise, dof, True)
    return Precision(stated.of_displacement, np.inf, False)


def _noise_dof(fit: AxisFit) -> float:
    return max(int(fit.events.kept.sum()) - 2 - 2 * fit.samples.annual - len(fit.steps), 1)
