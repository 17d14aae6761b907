"""Geocentric, geographic and local coordinates on WGS 84, as GNSS programs write them."""

from __future__ import annotations

import numpy as np

from .crs import WGS84_GEOCENTRIC, reference_system
from .curved import horizons

GEOGRAPHIC_CRS = "EPSG:4326"


def geocentric(places: np.ndarray) -> np.ndarray:
    """From longitude and latitude in degrees and ellipsoidal height, along the last axis."""
    return reference_system(WGS84_GEOCENTRIC).to_cartesian(places)


def geographic(positions: np.ndarray) -> np.ndarray:
    return reference_system(WGS84_GEOCENTRIC).from_cartesian(positions)


def on_earth(position: np.ndarray) -> bool:
    """Whether a geocentric position lies within some tens of kilometres of the surface."""
    return bool(abs(np.linalg.norm(position) - 6.37e6) < 5e4)


def local_axes(position: np.ndarray) -> np.ndarray:
    """East, north and up at a geocentric position, as the columns of a matrix."""
    return horizons(np.radians(geographic(position)[:2])).T
