"""Coordinate reference systems and the transformations between them, through pyproj."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np
from pyproj import CRS, Transformer, proj_version_str
from pyproj.exceptions import ProjError
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ..messages import InputError, Message

WGS84_GEOCENTRIC = "EPSG:4978"
Area = tuple[float, float, float, float]
Maker = TypeVar("Maker", bound=Callable[..., Any])
_THREAD = threading.local()


def _kept_per_thread(make: Maker) -> Maker:
    """PROJ takes tens of milliseconds to find a transformation, and its objects must stay in their thread."""

    @wraps(make)
    def kept(*arguments: object) -> object:
        made = vars(_THREAD).setdefault(make.__name__, {})
        if arguments not in made:
            if len(made) > 64:
                made.clear()
            made[arguments] = make(*arguments)
        return made[arguments]

    return cast(Maker, kept)


def apply(transformer: Transformer, points: np.ndarray, direction: str = "FORWARD") -> np.ndarray:
    """Transforms the last axis, of two or three coordinates. What cannot be transformed becomes NaN."""
    columns = np.ascontiguousarray(points.reshape(-1, points.shape[-1]).T, float)
    arguments: Any = columns[:, 0].tolist() if columns.shape[1] == 1 else columns  # one point must come as scalars
    transform: Any = transformer.transform
    moved = np.column_stack(transform(*arguments, direction=direction)).reshape(points.shape)
    return np.where(np.isfinite(moved), moved, np.nan)


@_kept_per_thread
def pipeline(definition: str) -> Transformer:
    return Transformer.from_pipeline(definition)


class ReferenceSystem:
    """A CRS with x east and y north, on its own ellipsoid. Longitudes are degrees from Greenwich."""

    def __init__(self, crs: CRS) -> None:
        self.crs = crs
        self.name: str = crs.name
        self.horizontal: CRS = crs.sub_crs_list[0] if crs.is_compound else crs
        self.geocentric: bool = self.horizontal.is_geocentric
        self.geographic: bool = self.horizontal.is_geographic
        axes = crs.axis_info
        unit = axes[0].unit_conversion_factor if axes else 1.0
        self.vertical_unit_stated = len(axes) > 2
        vertical = 1.0 if self.geographic else unit
        if self.vertical_unit_stated:
            vertical = axes[2].unit_conversion_factor * (-1 if axes[2].direction == "down" else 1)
        self.unit_name: str = axes[0].unit_name if axes else "metre"
        self.units = (unit, unit, vertical)
        """Metres, or radians for geographic axes."""
        self._geodetic: Any = self.horizontal.geodetic_crs
        self.on_earth = self._geodetic is not None
        if self.on_earth:
            self._prepare_conversions()

    def _prepare_conversions(self) -> None:
        geodetic = self._geodetic
        self.major, self.minor = geodetic.ellipsoid.semi_major_metre, geodetic.ellipsoid.semi_minor_metre
        self._cartesian = pipeline(f"+proj=cart +a={self.major!r} +b={self.minor!r}")
        if not self.geocentric:
            plain = self.horizontal.source_crs if self.horizontal.is_bound else self.horizontal
            self._unproject = Transformer.from_crs(plain, geodetic, always_xy=True)
            self._degrees = np.degrees(geodetic.axis_info[0].unit_conversion_factor)
            self._degrees = 1.0 if abs(self._degrees - 1) < 1e-9 else self._degrees
            meridian = geodetic.prime_meridian
            self._meridian = np.array([np.degrees(meridian.longitude * meridian.unit_conversion_factor), 0.0])

    def to_degrees(self, plan: np.ndarray) -> np.ndarray:
        """Longitude and latitude of x and y; of x, y and z in a geocentric CRS."""
        if self.geocentric:
            return self.from_cartesian(plan * self.units[0])[..., :2]
        return apply(self._unproject, plan[..., :2]) * self._degrees + self._meridian

    def from_degrees(self, degrees: np.ndarray) -> np.ndarray:
        return apply(self._unproject, (degrees - self._meridian) / self._degrees, "INVERSE")

    def to_cartesian(self, geographic: np.ndarray) -> np.ndarray:
        return apply(self._cartesian, geographic)

    def from_cartesian(self, cartesian: np.ndarray) -> np.ndarray:
        return apply(self._cartesian, cartesian, "INVERSE")

    def radius(self, latitude: np.ndarray) -> np.ndarray:
        """Gauss's mean radius of curvature."""
        squared_eccentricity = 1 - (self.minor / self.major) ** 2
        return self.minor / (1 - squared_eccentricity * np.sin(np.radians(latitude)) ** 2)

    def geographic_3d(self) -> str:
        """The geographic CRS with ellipsoidal heights on this one's datum."""
        definition = self._geodetic.to_json_dict()
        datum = {key: definition[key] for key in ("name", "datum", "datum_ensemble") if key in definition}
        system = CRS("EPSG:4979").to_json_dict()["coordinate_system"]
        return CRS({"type": "GeographicCRS", **datum, "coordinate_system": system}).to_wkt()


@_kept_per_thread
def reference_system(definition: str) -> ReferenceSystem:
    try:
        return ReferenceSystem(CRS(definition))
    except ProjError as error:
        message = Message(
            "PROJ cannot use the CRS {crs}: {reason}. Choose another CRS.", crs=definition[:60], reason=error
        )
        raise InputError(message) from None


def same_crs(one: str, other: str) -> bool:
    return one == other or reference_system(one).crs.equals(reference_system(other).crs, ignore_axis_order=True)


@dataclass(frozen=True)
class Operation:
    """The transformation that PROJ ranks first among those that it can carry out."""

    transformer: Transformer
    name: str
    accuracy: float | None
    ballpark: bool
    missing_grids: tuple[str, ...]
    """That a better one would need."""


def _operation(source: CRS, target: CRS, area: Area) -> Operation:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of missing grids, which the log names instead
        group = TransformerGroup(source, target, always_xy=True, area_of_interest=AreaOfInterest(*area))
    better = [] if group.best_available else group.unavailable_operations[:1]
    missing = tuple(grid.short_name for operation in better for grid in operation.grids if not grid.available)
    if not group.transformers:
        message = Message(
            "PROJ finds no transformation from {source} to {target} here. Choose another CRS for one of them.",
            source=source.name,
            target=target.name,
        )
        raise InputError(message)
    best = group.transformers[0]
    steps = [step for step in best.description.split(" + ") if not step.startswith("axis order change")]
    accuracy = best.accuracy if best.accuracy >= 0 else None
    return Operation(best, " + ".join(steps), accuracy, "ballpark" in best.description.lower(), missing)


@_kept_per_thread
def datum_operation(points_crs: str, baseline_crs: str, area: Area) -> Operation:
    """From x, y and ellipsoidal height in metres to longitude, latitude and height on the baselines' datum."""
    source = reference_system(points_crs).horizontal
    target = CRS(reference_system(baseline_crs).geographic_3d())
    return _operation(source if source.is_geocentric else source.to_3d(), target, area)


@_kept_per_thread
def geoid_operation(compound_crs: str, area: Area) -> Operation:
    """From a compound CRS to longitude, latitude and ellipsoidal height on its own datum."""
    system = reference_system(compound_crs)
    return _operation(system.crs, CRS(system.geographic_3d()), area)


def proj_version() -> str:
    return proj_version_str
