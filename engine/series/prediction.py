"""Predicts each epoch from others: by the whole model where that fits, else by a line through its neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy import special

from .model import Samples, column_lengths
from .noise import STATED_DOF

_NEIGHBOURS = (2, 4, 12)
_FEWEST_FOR_LOCAL = 8


class Side(Enum):
    BOTH = "both"
    BEFORE = "before"
    AFTER = "after"


class Surprises(NamedTuple):
    errors: np.ndarray
    """Each value minus its prediction from the kept epochs other than itself, in metres."""
    ratios: np.ndarray
    """The errors over their sigmas."""
    scatter: float
    """The noise from one epoch to the next, as a multiple of the samples' sigmas."""
    dof: float

    def beyond(self, chance: float) -> np.ndarray:
        if self.dof < 1:
            return np.zeros(len(self.ratios), bool)
        return np.abs(self.ratios) > -special.stdtrit(self.dof, chance / 2)


def surprises(
    samples: Samples, kept: np.ndarray, steps: Sequence[float], sizes: np.ndarray, side: Side = Side.BOTH
) -> Surprises:
    """`steps` are times, and `sizes` their jumps."""
    design = samples.design(steps)
    count = int(kept.sum())
    errors, spreads = _from_model(samples, kept, design)
    dof: float = count - design.shape[1]
    variance = _variance(errors / spreads, kept)
    level = samples.values - design[:, design.shape[1] - len(steps) :] @ sizes
    # A local line must win clearly, or chance would often choose it in a short series.
    to_beat = np.median(spreads**2) * variance * max(1 - 2 / np.sqrt(count), 0.25)
    for width in _NEIGHBOURS:
        if count >= max(_FEWEST_FOR_LOCAL, 2 * width):
            its_errors, its_spreads = _from_neighbours(samples, level, kept, width, side)
            its_variance = _variance(its_errors / its_spreads, kept)
            if (square := np.median(its_spreads**2) * its_variance) < to_beat:
                errors, spreads, variance, to_beat = its_errors, its_spreads, its_variance, square
                # Neighbouring errors share epochs.
                dof = (count - design.shape[1]) * width / (width + 2)
    ratios = errors / spreads
    # An epoch's own error must not widen the scale that it is judged by.
    others = np.where(
        kept, (variance * dof - ratios**2 * min(dof / max(count - design.shape[1], 1), 1)), variance * dof
    )
    others /= np.maximum(dof - kept, 1)
    dof = max(dof - 1, 0) + (STATED_DOF if samples.stated else 0)
    return Surprises(errors, ratios / np.sqrt(np.maximum(others, 1.0)), float(np.sqrt(variance)), dof)


def _variance(ratios: np.ndarray, kept: np.ndarray) -> float:
    return float(np.mean(ratios[kept] ** 2))


def _from_model(samples: Samples, kept: np.ndarray, design: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    weighted = design / samples.sigmas[:, None]
    weighted /= column_lengths(weighted[kept])
    leverages = np.sum(weighted @ np.linalg.pinv(weighted[kept].T @ weighted[kept], hermitian=True) * weighted, axis=1)
    residuals = samples.values - design @ samples.solve(design, kept)
    redundancies = np.maximum(1 - leverages, 1e-6)
    errors = np.where(kept, residuals / redundancies, residuals)
    return errors, samples.sigmas * np.sqrt(np.where(kept, 1 / redundancies, 1 + leverages))


def _from_neighbours(
    samples: Samples, level: np.ndarray, kept: np.ndarray, width: int, side: Side
) -> tuple[np.ndarray, np.ndarray]:
    """By a weighted line through `width` kept epochs; at the ends of the series they all lie on one side."""
    usable = np.flatnonzero(kept)
    earlier = np.cumsum(kept) - kept
    wanted_before = {Side.BOTH: width // 2, Side.BEFORE: width, Side.AFTER: 0}[side]
    start = np.clip(earlier - wanted_before, 0, len(usable) - kept - width)
    places = start + np.arange(width)[:, None]
    neighbours = usable[places + (kept & (places >= earlier))]
    weights = samples.sigmas[neighbours] ** -2.0
    total = weights.sum(axis=0)
    spans, rises = samples.times[neighbours] - samples.times, level[neighbours] - level
    centre = (weights * spans).sum(axis=0) / total
    spans -= centre
    spread = (weights * spans**2).sum(axis=0)
    predicted = (weights * rises).sum(axis=0) / total - centre * (weights * spans * rises).sum(axis=0) / spread
    return -predicted, np.sqrt(samples.sigmas**2 + 1 / total + centre**2 / spread)
