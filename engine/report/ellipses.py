"""Confidence ellipses: their axes, their columns and their polygons."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment.result import Places
from ..messages import Message
from ..network.sigmas import MM
from ..sheet import Column, Shape, Sheet
from . import plan, shapes


class Ellipses(NamedTuple):
    """Semi-axes in metres, and the major one's azimuth in radians. NaN for a point without a plan position."""

    major: np.ndarray
    minor: np.ndarray
    azimuth: np.ndarray

    @classmethod
    def of(cls, covariances: np.ndarray, observed: np.ndarray, limit: float) -> Ellipses:
        """`limit` is the critical value of the sum of two squares."""
        east, north, both = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
        mean, half_gap = (east + north) / 2, np.hypot((north - east) / 2, both)
        mean = np.where(observed[:, :2].any(axis=1), mean, np.nan)
        major, minor = (np.sqrt(limit * np.maximum(mean + sign * half_gap, 0)) for sign in (1, -1))
        return cls(major, minor, np.arctan2(2 * both, north - east) / 2 % np.pi + 0 * mean)

    def exaggeration(self, places: Places) -> float:
        return shapes.exaggeration(places.plane, self.major)

    def drawn(self, positions: np.ndarray, confidence: float) -> plan.Ellipses:
        shown = self.major > 0
        label = ellipse_label(confidence)
        return plan.Ellipses(label, positions[shown], self.major[shown], self.minor[shown], self.azimuth[shown])


def ellipse_label(confidence: float) -> Message:
    """What is missing to 100% has two digits."""
    return Message("Confidence ellipse, {percent:.10g}%", percent=100 - float(f"{100 * (1 - confidence):.2g}"))


def ellipse_columns(ellipses: Ellipses) -> list[Column]:
    return [
        Column("semi_major", float, Message("Ellipse: semi-major axis (mm)"), ellipses.major / MM),
        Column("semi_minor", float, Message("Ellipse: semi-minor axis (mm)"), ellipses.minor / MM),
        Column("ellipse_az", float, Message("Ellipse: azimuth (degrees)"), np.degrees(ellipses.azimuth), 1),
    ]


def exaggeration_column(factor: float, count: int) -> Column:
    return Column("exaggeration", float, Message("Drawn enlarged by"), np.full(count, float(factor)), 0)


def on_map(places: Places, offsets: np.ndarray) -> np.ndarray:
    """From offsets in metres, points by vertices by 2."""
    return places.on_map[:, None] + offsets @ places.map_per_metre.transpose(0, 2, 1)


def ellipse_sheet(
    ids: np.ndarray,
    ellipses: Ellipses,
    places: Places,
    factor: float,
    confidence: float,
    extra: tuple[Column, ...] = (),
) -> Sheet:
    shown = np.flatnonzero(ellipses.major > 0)
    major, minor, azimuth = chosen = Ellipses(*(axis[shown] for axis in ellipses))
    centres = np.zeros((len(shown), 2))
    rings = shapes.ellipse_vertices(centres, major * factor, np.maximum(minor, major / 1000) * factor, azimuth)
    columns = [
        Column("id", str, Message("Point"), ids[shown]),
        *ellipse_columns(chosen),
        Column("confidence", float, Message("Confidence"), np.full(len(shown), confidence), 3),
        exaggeration_column(factor, len(shown)),
        *(Column(c.name, c.kind, c.label, np.asarray(c.values)[shown], c.decimals) for c in extra),
    ]
    return Sheet(Message("Confidence ellipses"), columns, Shape.POLYGON, on_map(places.take(shown), rings), places.crs)
