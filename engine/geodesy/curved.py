"""The geodetic frame: geocentric positions on the CRS's ellipsoid, and each point's own plumb line."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..messages import AdjustmentError, Message
from ..network.model import Points
from .crs import Operation, ReferenceSystem, apply, pipeline
from .geometry import Geometry

_PROBE_METRES = 8.0
"""Central differences over this length are good to 1e-9, between rounding and the Earth's curvature."""


class GeodeticFrame:
    curved = True

    def __init__(
        self,
        system: ReferenceSystem,
        points: Points,
        centre: np.ndarray,
        description: Message,
        geoid_grid: Operation | None = None,
        baseline_datum: tuple[Operation, ReferenceSystem] | None = None,
    ) -> None:
        """`centre` is the network's longitude and latitude."""
        self.system = system
        self.geocentric = system.geocentric
        self.description = description
        self.site_axes = horizons(np.radians(centre))
        self._points = points
        self._geoid_grid = geoid_grid
        self._baseline_datum = baseline_datum
        longitude, latitude = np.round(centre, 2)
        self._plane = pipeline(
            f"+proj=stere +lon_0={longitude} +lat_0={latitude} +a={system.major!r} +b={system.minor!r}"
        )
        given = points.geoid[np.isfinite(points.geoid)]
        self._usual_geoid = float(np.median(given)) if len(given) else 0.0
        if geoid_grid and not len(given):
            self._usual_geoid = float(np.nan_to_num(self._grid_geoid(system.from_degrees(centre[None]))[0]))

    def geometry(self, coordinates: np.ndarray) -> Geometry:
        system = self.system
        degrees = system.to_degrees(coordinates)
        if not np.isfinite(degrees).all():
            raise AdjustmentError(
                Message(
                    "The solution has left the area of {crs}. Look for a gross error in a value, a unit or the "
                    "coordinates of a point.",
                    crs=system.name,
                )
            )
        upright = horizons(np.radians(degrees))
        geoid, deflection = self._plumb_line(coordinates, upright[:, 2])
        if system.geocentric:
            per_step = upright.transpose(0, 2, 1) / system.units[0]
        else:
            metres = np.array(system.units) * ([system.major, system.major, 1] if system.geographic else 1)
            per_step = np.broadcast_to(np.diag(1 / metres), upright.shape)
        offsets = _PROBE_METRES * per_step.transpose(2, 0, 1)
        probes = np.concatenate([coordinates[None], coordinates + offsets, coordinates - offsets])
        geographic, position = self._locate(probes, geoid)
        stretch = np.linalg.norm(_slopes(position), axis=1, keepdims=True)
        per_step, position_per_step = per_step / stretch, _slopes(position) / stretch
        gnss_position = self._on_baseline_datum(probes, geographic, position)

        longitude, latitude = np.radians(degrees).T
        astronomic = np.column_stack([longitude + deflection[:, 1] / np.cos(latitude), latitude + deflection[:, 0]])
        turned = np.radians(geographic[..., :2] - geographic[0, :, :2])
        eastward, northward = (_slopes((turned + np.pi) % (2 * np.pi) - np.pi) / stretch).transpose(1, 0, 2)
        turn = [-northward, np.cos(latitude)[:, None] * eastward, np.sin(latitude)[:, None] * eastward]
        return Geometry(
            coordinates=coordinates,
            coordinates_per_step=per_step,
            metres_per_unit=(
                np.full(coordinates.shape, system.units[0]) if system.geocentric else 1 / per_step.diagonal(0, 1, 2)
            ),
            position=position[0],
            position_per_step=position_per_step,
            horizon=horizons(astronomic),
            turn_per_step=np.stack(turn, axis=1),
            normal=upright[:, 2],
            height=geographic[0, :, 2],
            level=geographic[0, :, 2] - geoid,
            curvature=1 / system.radius(degrees[:, 1]),
            gnss_position=gnss_position[0],
            gnss_position_per_step=_slopes(gnss_position) / stretch,
        )

    def _locate(self, coordinates: np.ndarray, geoid: np.ndarray | float) -> tuple[np.ndarray, np.ndarray]:
        """Longitude, latitude and ellipsoidal height; and the geocentric position."""
        system = self.system
        if system.geocentric:
            position = coordinates * system.units[0]
            return system.from_cartesian(position), position
        height = coordinates[..., 2] * system.units[2] + geoid
        geographic = np.concatenate([system.to_degrees(coordinates), height[..., None]], axis=-1)
        return geographic, system.to_cartesian(geographic)

    def _on_baseline_datum(self, coordinates: np.ndarray, geographic: np.ndarray, position: np.ndarray) -> np.ndarray:
        if self._baseline_datum is None:
            return position
        operation, target = self._baseline_datum
        if not self.geocentric:
            coordinates = np.concatenate([coordinates[..., :2], geographic[..., 2:]], axis=-1)
        moved = target.to_cartesian(apply(operation.transformer, coordinates))
        if not np.isfinite(moved).all():
            raise AdjustmentError(
                Message(
                    "Some points lie outside the area of the transformation {name}. Give the points in the "
                    "baselines' own frame, or check their coordinates.",
                    name=operation.name,
                )
            )
        return moved

    def _plumb_line(self, coordinates: np.ndarray, normals: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        geoid = self._points.geoid
        if self._geoid_grid:
            geoid = np.where(np.isnan(geoid), self._grid_geoid(coordinates[:, :2]), geoid)
        xi, eta = self._points.deflection.T
        return _filled(geoid, normals), np.column_stack([_filled(xi, normals), _filled(eta, normals)])

    def _grid_geoid(self, plan: np.ndarray) -> np.ndarray:
        on_geoid = np.column_stack([plan, np.zeros(len(plan))])
        return apply(self._geoid_grid.transformer, on_geoid)[:, 2] if self._geoid_grid else on_geoid[:, 2]

    def to_plane(self, coordinates: np.ndarray) -> np.ndarray:
        return self._flattened(self._locate(coordinates, self._usual_geoid)[0])

    def from_plane(self, plane: np.ndarray) -> np.ndarray:
        if self.geocentric:
            return self.plane_to_cartesian(plane) / self.system.units[0]
        degrees = apply(self._plane, plane[:, :2], "INVERSE")
        return np.column_stack([self.system.from_degrees(degrees), plane[:, 2] / self.system.units[2]])

    def plane_to_cartesian(self, plane: np.ndarray) -> np.ndarray:
        degrees = apply(self._plane, plane[:, :2], "INVERSE")
        return self.system.to_cartesian(np.column_stack([degrees, plane[:, 2] + self._usual_geoid]))

    def cartesian_to_plane(self, position: np.ndarray) -> np.ndarray:
        return self._flattened(self.system.from_cartesian(position))

    def _flattened(self, geographic: np.ndarray) -> np.ndarray:
        return np.column_stack([apply(self._plane, geographic[:, :2]), geographic[:, 2] - self._usual_geoid])

    def datum_shift(self) -> np.ndarray:
        """What the frame of the baselines adds to a position near the centre."""
        centre = self.from_plane(np.zeros((1, 3)))
        geographic, position = self._locate(centre, self._usual_geoid)
        return (self._on_baseline_datum(centre, geographic, position) - position)[0]


def horizons(radians: np.ndarray) -> np.ndarray:
    """Rows east, north and up, for longitudes and latitudes along the last axis."""
    (sin_lon, sin_lat), (cos_lon, cos_lat) = np.sin(radians).T, np.cos(radians).T
    east = [-sin_lon, cos_lon, np.zeros_like(sin_lon)]
    north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
    up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    return np.moveaxis(np.array([east, north, up]), (0, 1), (-2, -1))


def _slopes(probed: np.ndarray) -> np.ndarray:
    return ((probed[1:4] - probed[4:]) / (2 * _PROBE_METRES)).transpose(1, 2, 0)


def _filled(values: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """Empty values from the four nearest given ones, by inverse squared distance; 0 when none is given."""
    given = np.isfinite(values)
    if given.all() or not given.any():
        return np.nan_to_num(values)
    distances, nearest = cKDTree(normals[given]).query(normals[~given], list(range(1, min(4, given.sum()) + 1)))
    filled = values.copy()
    filled[~given] = np.average(values[given][nearest], axis=1, weights=1 / (distances**2 + 1e-18))
    return filled
