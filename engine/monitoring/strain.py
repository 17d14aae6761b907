"""Homogeneous strain in the Delaunay triangles of the points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, QhullError

from .differences import Displacements
from .point_tests import Tests, block_tests
from .snapshot import Epoch

SLIVER_DEGREES = 10.0


@dataclass(frozen=True)
class Strain:
    """Per triangle. Extension is positive; angles are radians, clockwise."""

    corners: np.ndarray
    """Among the compared points."""
    greatest: np.ndarray
    least: np.ndarray
    azimuth: np.ndarray
    rotation: np.ndarray
    dilatation_sigma: np.ndarray
    tests: Tests
    smallest_angle: np.ndarray

    @property
    def sliver(self) -> np.ndarray:
        return self.smallest_angle < np.radians(SLIVER_DEGREES)


def triangles(plane: np.ndarray, usable: np.ndarray) -> np.ndarray:
    points = np.flatnonzero(usable & np.isfinite(plane).all(axis=1))
    try:
        corners = points[Delaunay(plane[points] - plane[points].mean(axis=0)).simplices] if len(points) > 2 else None
    except QhullError:  # All points lie on one line.
        corners = None
    if corners is None:
        return np.empty((0, 3), int)
    return corners[_smallest_angles(plane[corners]) > 1e-6]


def _smallest_angles(places: np.ndarray) -> np.ndarray:
    vertices = places[..., 0] + 1j * places[..., 1]
    return np.abs(np.angle((np.roll(vertices, 1, 1) - vertices) / (np.roll(vertices, -1, 1) - vertices))).min(axis=1)


def strain_of(displacements: Displacements, epochs: tuple[Epoch, Epoch], compared: np.ndarray, level: float) -> Strain:
    """`compared` marks the later snapshot's points that the result lists."""
    pair = displacements.differences
    plane = pair.later.places.plane - displacements.shifts[:, :2] / 2
    corners = triangles(plane, pair.common[:, :2].all(axis=1))
    covariances = np.zeros((len(corners), 6, 6))
    for epoch, points, factor in zip(epochs, (pair.counterpart[corners], corners), pair.variances.factors):
        columns = epoch.estimate.model.unknowns.columns[epoch.points[points], :2].reshape(-1, 6)
        if len(columns):
            covariances += factor * epoch.estimate.fit.system.diagnosis.cofactors.among_any(columns)
    covariances = displacements.transformed(
        covariances, corners, displacements.earlier_correction + displacements.later_correction, 2
    )
    places = plane[corners] - plane[corners].mean(axis=1, keepdims=True)
    by_east, by_north = np.linalg.inv(np.concatenate([places, np.ones((len(corners), 3, 1))], axis=2)).transpose(
        1, 0, 2
    )[:2]
    nothing = np.zeros_like(by_east)
    # From the corners' east and north shifts to the two normal strains, the shear and the rotation.
    rows = [(by_east, nothing), (nothing, by_north), (by_north / 2, by_east / 2), (by_north / 2, -by_east / 2)]
    operator = np.stack([np.stack(row, axis=2).reshape(-1, 6) for row in rows], axis=1)
    values = np.einsum("tij,tj->ti", operator, displacements.shifts[corners, :2].reshape(-1, 6))
    variances = operator[:, :3] @ covariances @ operator[:, :3].transpose(0, 2, 1)
    east, north, shear, rotation = values.T
    radius = np.hypot((north - east) / 2, shear)
    return Strain(
        corners=(np.cumsum(compared) - 1)[corners],
        greatest=(east + north) / 2 + radius,
        least=(east + north) / 2 - radius,
        azimuth=np.arctan2(2 * shear, north - east) / 2 % np.pi,
        rotation=rotation,
        dilatation_sigma=np.sqrt(np.maximum(variances[:, :2, :2].sum(axis=(1, 2)), 0)),
        tests=block_tests(values[:, :3], variances, np.ones((len(corners), 3), bool), level, pair.variances.dof, 1e-26),
        smallest_angle=_smallest_angles(places),
    )
