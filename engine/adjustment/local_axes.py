"""A point's sigmas run east, north and up, even where its coordinates are geocentric."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..geodesy.geometry import Frame
from ..network.model import Kind, Observations


def with_geocentric_sigmas(observations: Observations, frame: Frame, coordinates: np.ndarray) -> Observations:
    """Turns the covariance of such observations onto the CRS's axes, along which their values are given."""
    complete = np.bincount(observations.record)[observations.record] == 3
    rows = np.flatnonzero((observations.kind == Kind.COORDINATE) & observations.point_sigmas & complete)
    if not (frame.geocentric and len(rows)):
        return observations
    horizons = frame.geometry(coordinates).horizon[observations.station[rows]]
    others = np.setdiff1d(np.arange(len(observations)), rows)
    components = (rows - observations.axis[rows])[:, None] + np.arange(3)
    turn = sparse.csr_matrix(
        (
            np.append(horizons[np.arange(len(rows)), :, observations.axis[rows]], np.ones(len(others))),
            (np.append(np.repeat(rows, 3), others), np.append(components, others)),
        )
    ) @ sparse.diags(observations.sigma)
    covariance = turn @ (observations.correlation + sparse.identity(len(observations))) @ turn.T
    sigma = np.sqrt(covariance.diagonal())
    correlation = sparse.diags(1 / sigma) @ sparse.triu(covariance, 1) @ sparse.diags(1 / sigma)
    return replace(observations, sigma=sigma, correlation=(correlation + correlation.T).tocsr())
