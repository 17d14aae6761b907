"""Ellipses for maps, and the factor that makes millimetres visible among points that lie metres apart."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

_SHARE_OF_SPACING = 0.6
"""How far a large symbol may reach towards the next point."""


def ellipse_vertices(
    centres: np.ndarray, major: np.ndarray, minor: np.ndarray, azimuth: np.ndarray, segments: int = 48
) -> np.ndarray:
    """Closed rings, rows by `segments + 1` by 2.

    The semi-axes are in the unit of the centres; the major one's azimuth is in radians, clockwise from the y axis.
    """
    turn = np.arange(segments + 1) % segments * (2 * np.pi / segments)
    along, across = np.outer(major, np.cos(turn)), np.outer(minor, np.sin(turn))
    sine, cosine = np.sin(azimuth)[:, None], np.cos(azimuth)[:, None]
    offsets = np.stack([along * sine - across * cosine, along * cosine + across * sine], axis=-1)
    return np.asarray(centres)[:, None, :2] + offsets


def round_down(value: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that does not exceed `value`."""
    exponent = math.floor(math.log10(value) + 1e-9)
    return max(step for digit in (1, 2, 5) if (step := float(f"{digit}e{exponent}")) <= value * (1 + 1e-8))


def exaggeration(positions: np.ndarray, sizes: np.ndarray) -> float:
    """A round factor, at least 1, for semi-axes or vector lengths `sizes`, given in the unit of `positions`.

    Most symbols then stay clear of the neighbouring points, and none dwarfs the network. NaN is ignored.
    """
    places = np.asarray(positions, dtype=float)[:, :2]
    places = np.unique(places[np.isfinite(places).all(axis=1)], axis=0)
    sizes = np.abs(np.asarray(sizes, dtype=float)).ravel()
    sizes = sizes[np.isfinite(sizes) & (sizes > 0)]
    if len(places) < 2 or not len(sizes):
        return 1.0
    extent = float(np.hypot(*np.ptp(places, axis=0)))
    nearest = float(np.median(cKDTree(places).query(places, k=2)[0][:, 1]))
    # Points often come in tight pairs; their spacing alone would leave the symbols too small to see.
    spacing = max(nearest, extent / (4 * math.sqrt(len(places))))
    factor = min(_SHARE_OF_SPACING * spacing / np.quantile(sizes, 0.9), 0.3 * extent / sizes.max())
    return round_down(max(float(factor), 1.0))
