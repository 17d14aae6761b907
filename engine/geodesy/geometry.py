"""Where points are and how they stand, as the observation equations need it. Both frames supply this."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..messages import Message


@dataclass(frozen=True)
class Geometry:
    """A point moves by *steps*: metres on the ground along the CRS's axes, or east, north and up.

    Arrays have a leading axis of points; a derivative has the step as its last axis.
    """

    coordinates: np.ndarray
    coordinates_per_step: np.ndarray
    metres_per_unit: np.ndarray
    position: np.ndarray
    """Cartesian, in metres."""
    position_per_step: np.ndarray
    horizon: np.ndarray
    """Rows: east, north and up of the plumb line."""
    turn_per_step: np.ndarray
    """The rotation of the horizon, about its own axes."""
    normal: np.ndarray
    height: np.ndarray
    """Along `normal`, above the ellipsoid."""
    level: np.ndarray
    """Above the geoid."""
    curvature: np.ndarray
    gnss_position: np.ndarray
    """Cartesian, in the frame of the baselines."""
    gnss_position_per_step: np.ndarray

    def steps_to(self, coordinates: np.ndarray) -> np.ndarray:
        """From these points to nearby ones; NaN along an axis whose coordinate is NaN."""
        offsets = coordinates - self.coordinates
        steps = np.linalg.solve(self.coordinates_per_step, np.nan_to_num(offsets)[..., None])[..., 0]
        return np.where(np.isnan(offsets), np.nan, steps)

    def moved(self, steps: np.ndarray) -> np.ndarray:
        return self.coordinates + np.einsum("pij,pj->pi", self.coordinates_per_step, steps)


class Frame(Protocol):
    curved: bool
    geocentric: bool
    description: Message
    site_axes: np.ndarray
    """Rows: east, north and up at the network's centre, in the frame of the baselines."""

    def geometry(self, coordinates: np.ndarray) -> Geometry: ...

    def to_plane(self, coordinates: np.ndarray) -> np.ndarray:
        """East, north and height in metres on a conformal plane, for rough work. NaN stays NaN."""

    def from_plane(self, plane: np.ndarray) -> np.ndarray: ...


class FlatFrame:
    """Cartesian coordinates as given, with parallel verticals and no reductions."""

    curved = False
    geocentric = False
    description = Message("flat: Cartesian coordinates as given, with no reductions")
    site_axes = np.eye(3)

    def __init__(self, metres_per_unit: tuple[float, float, float] = (1.0, 1.0, 1.0)) -> None:
        self.metres_per_unit = np.array(metres_per_unit)

    def geometry(self, coordinates: np.ndarray) -> Geometry:
        def everywhere(value: np.ndarray) -> np.ndarray:
            return np.broadcast_to(value, (len(coordinates), *value.shape))

        position, identity = self.to_plane(coordinates), everywhere(np.eye(3))
        return Geometry(
            coordinates=coordinates,
            coordinates_per_step=everywhere(np.diag(1 / self.metres_per_unit)),
            metres_per_unit=everywhere(self.metres_per_unit),
            position=position,
            position_per_step=identity,
            horizon=identity,
            turn_per_step=everywhere(np.zeros((3, 3))),
            normal=identity[:, 2],
            height=position[:, 2],
            level=position[:, 2],
            curvature=np.zeros(len(coordinates)),
            gnss_position=position,
            gnss_position_per_step=identity,
        )

    def to_plane(self, coordinates: np.ndarray) -> np.ndarray:
        return coordinates * self.metres_per_unit

    def from_plane(self, plane: np.ndarray) -> np.ndarray:
        return plane / self.metres_per_unit
