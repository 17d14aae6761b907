"""What the adjusted coordinates say of the observations that took no part."""

from __future__ import annotations

import numpy as np

from ..geodesy.equations import misclosures, observed_axes, set_ups
from ..geodesy.start.attempts import computable
from ..network.model import Kind
from .model import Model
from .unknowns import Linearisation


def left_out_residuals(model: Model, at: Linearisation) -> np.ndarray:
    """Per observation of the network; NaN where it took part, or where a point or orientation is unknown."""
    every, unknowns = model.network.observations, model.unknowns
    residuals = np.full(len(every), np.nan)
    rows = np.setdiff1d(np.arange(len(every)), model.rows, assume_unique=True)
    if not len(rows):
        return residuals
    others, sets = every.take(rows), set_ups(every)
    orientations = np.full(sets.max(initial=0) + 2, np.nan)
    oriented = unknowns.sets >= 0
    orientations[sets[model.rows[oriented]]] = at.state.orientations[unknowns.sets[oriented]]
    values = unknowns.evaluate(others, at.state, at.geometry, model.frame)[0]
    values -= np.where(others.kind == Kind.DIRECTION, orientations[sets[rows]], 0)
    known = computable(others, observed_axes(others, model.frame)[0], unknowns.adjusted | model.fixed)
    known &= computable(others, observed_axes(others, model.frame)[1], model.start.found & ~model.undetermined)
    residuals[rows] = np.where(known, misclosures(others, values, at.geometry), np.nan)
    return residuals
