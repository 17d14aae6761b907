"""The points of a solution: their coordinates where those are known, and where to draw them."""

from __future__ import annotations

import numpy as np

from ..geodesy.curved import GeodeticFrame
from ..geodesy.equations import observed_axes
from ..geodesy.start.attempts import axes_of_points
from .model import Model
from .result import Places, PointResults
from .unknowns import Linearisation


def point_results(
    model: Model, at: Linearisation, covariances: np.ndarray, ambiguity: np.ndarray, outliers: np.ndarray
) -> PointResults:
    """`outliers` are by observation of the network."""
    network, frame, geometry = model.network, model.frame, at.geometry
    given, adjusted = network.points.given, model.unknowns.adjusted
    sensed = axes_of_points(model.observations, observed_axes(model.observations, frame)[0], len(given))
    coordinates = np.where(adjusted, geometry.coordinates, np.where(model.undetermined, np.nan, given))
    if frame.geocentric:  # a step east, north or up changes all three coordinates
        whole = (model.start.found & ~model.undetermined).all(axis=1, keepdims=True)
        moved = (adjusted | model.undetermined).any(axis=1, keepdims=True)
        coordinates = np.where(moved, np.where(whole, geometry.coordinates, np.nan), given)
    observed = adjusted | (model.fixed & sensed)
    shifts = np.where(observed, -geometry.steps_to(given), np.nan)

    placed = np.isfinite(coordinates[:, :2]).all(axis=1, keepdims=True)
    # An undetermined point is still drawn where the user put it.
    on_map = np.where(placed, coordinates[:, :2], given[:, :2])
    plane = np.where(np.isfinite(on_map), frame.to_plane(geometry.coordinates)[:, :2], np.nan)
    geocentric = None
    if isinstance(frame, GeodeticFrame) and network.crs:
        geocentric = np.where(np.isfinite(coordinates).all(axis=1, keepdims=True), geometry.position, np.nan)
    wrong = np.zeros(len(given), bool)
    wrong[network.observations.station[outliers & network.observations.control]] = True
    return PointResults(
        coordinates=coordinates,
        covariances=covariances,
        observed=observed,
        undetermined=model.undetermined.any(axis=1),
        shifts=shifts,
        geocentric=geocentric,
        ambiguity=ambiguity,
        outlier=wrong,
        places=Places(network.crs, on_map, np.array(geometry.coordinates_per_step[:, :2, :2]), plane),
    )
