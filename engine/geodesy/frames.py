"""Chooses the frame for a network, and says in the log what that choice entails."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..network.model import Kind, Network, Usage
from ..options import FrameKind, Options
from . import plausibility
from .crs import (
    WGS84_GEOCENTRIC,
    Area,
    Operation,
    ReferenceSystem,
    datum_operation,
    geoid_operation,
    reference_system,
)
from .curved import GeodeticFrame
from .geometry import FlatFrame, Frame

EARTH_RADIUS = 6_371_000.0
_GNSS = (Kind.BASELINE, Kind.ECEF)


def has(network: Network, *kinds: Kind) -> bool:
    observations = network.observations
    return bool(np.isin(observations.kind[observations.usage == Usage.USED], kinds).any())


def observed_positions(network: Network, kind: Kind) -> np.ndarray:
    """Per point and axis, the first value of its `COORDINATE` or `ECEF` observations; else NaN."""
    observations = network.observations
    rows = np.flatnonzero((observations.kind == kind) & (observations.usage == Usage.USED))[::-1]
    positions = np.full((len(network.points), 3), np.nan)
    positions[observations.station[rows], observations.axis[rows]] = observations.value[rows]
    return positions


def known_coordinates(network: Network) -> np.ndarray:
    given = network.points.given
    return np.where(np.isnan(given), observed_positions(network, Kind.COORDINATE), given)


def with_crs_of_positions(network: Network, options: Options, notes: Notes) -> Network:
    """Geocentric observations give a CRS to a network whose points have neither that nor coordinates."""
    if network.crs or options.frame is FrameKind.FLAT or not has(network, Kind.ECEF):
        return network
    if np.isfinite(known_coordinates(network)).any():
        raise InputError(
            Message("Geocentric (ecef) observations need to know the CRS of the points. Set it under Advanced.")
        )
    system = reference_system(options.baseline_crs or WGS84_GEOCENTRIC)
    notes.info(
        Message("The points have no CRS: they are given longitude, latitude and height on {crs}.", crs=system.name)
    )
    return replace(network, crs=system.geographic_3d())


def choose_frame(network: Network, options: Options, notes: Notes) -> Frame:
    system = reference_system(network.crs) if network.crs else None
    if system and not system.geographic and system.units[0] != 1 and not system.vertical_unit_stated:
        notes.info(
            Message(
                "Coordinates, heights included, are taken in the CRS's unit ({unit}); observations in metres.",
                unit=system.unit_name,
            )
        )
    on_earth = system is not None and system.on_earth
    if on_earth and system and network.crs and options.frame is not FrameKind.FLAT:
        frame = _geodetic_frame(network, network.crs, options, notes)
    elif options.frame is FrameKind.GEODETIC:
        frame = _site_grid(network, system.units if system else (1.0, 1.0, 1.0), notes)
    else:
        frame = _flat_frame(network, system, options, notes)
    notes.info(Message("Frame: {frame}.", frame=frame.description))
    return frame


def _flat_frame(network: Network, system: ReferenceSystem | None, options: Options, notes: Notes) -> Frame:
    if system and system.geographic:
        raise InputError(
            Message(
                "The flat frame needs Cartesian coordinates, but {crs} has longitudes and latitudes. "
                "Choose the geodetic frame.",
                crs=system.name,
            )
        )
    if system and system.on_earth and not system.geocentric and has(network, Kind.ECEF):
        raise InputError(Message("Geocentric (ecef) observations need the geodetic frame. Choose it under Advanced."))
    if np.isfinite(network.points.geoid).any() or np.isfinite(network.points.deflection).any():
        notes.warn(Message("The flat frame does not use the points' geoid heights and deflections of the vertical."))
    if has(network, Kind.BASELINE) and options.frame is FrameKind.AUTO:
        notes.warn(
            Message(
                "The points have no CRS, so baselines are taken along x, y and z. If they are geocentric (ECEF), "
                "set the CRS of the points."
            )
        )
    return FlatFrame(system.units if system else (1.0, 1.0, 1.0))


def _site_grid(network: Network, units: tuple[float, float, float], notes: Notes) -> Frame:
    if has(network, *_GNSS):
        raise InputError(
            Message(
                "Geocentric baselines cannot be placed on a site grid. Set the CRS of the points, or choose the "
                "flat frame if the baselines run along x, y and z."
            )
        )
    known = known_coordinates(network) * units
    east, north, height = (float(np.median(axis[axis == axis])) if (axis == axis).any() else 0.0 for axis in known.T)
    system = reference_system(
        f"+proj=stere +R={EARTH_RADIUS} +lat_0=0 +lon_0=0 +k_0={1 + height / EARTH_RADIUS!r} "
        f"+x_0={east!r} +y_0={north!r} +to_meter={units[0]!r} +type=crs"
    )
    description = Message(
        "a site grid on a curved Earth, true to scale at x = {x:.0f}, y = {y:.0f} and a height of {z:.0f} m",
        x=east / units[0],
        y=north / units[0],
        z=height,
    )
    _note_plumb_lines(network, notes)
    return GeodeticFrame(system, network.points, np.zeros(2), description)


def _geodetic_frame(network: Network, crs: str, options: Options, notes: Notes) -> Frame:
    system = reference_system(crs)
    baseline_crs = options.baseline_crs or WGS84_GEOCENTRIC
    plausibility.require_whole_baselines(network)
    degrees = plausibility.checked_degrees(network, system, known_coordinates(network), notes)
    if has(network, Kind.ECEF):
        observed = plausibility.checked_geocentric(network, observed_positions(network, Kind.ECEF))
        degrees = np.vstack([degrees, reference_system(WGS84_GEOCENTRIC).to_degrees(observed)])
    if not len(degrees):
        return _without_positions(network, system)
    longitude = degrees[0, 0] + (degrees[:, 0] - degrees[0, 0] + 180) % 360 - 180
    centre = np.array([(np.median(longitude) + 180) % 360 - 180, np.median(degrees[:, 1])])
    # Rounded outwards, so that every epoch of a network is given the same transformation.
    west, east = (np.array([np.floor(longitude.min() * 10), np.ceil(longitude.max() * 10 + 1e-9)]) / 10 + 180) % 360
    south, north = np.floor(degrees[:, 1].min() * 10) / 10, min(np.ceil(degrees[:, 1].max() * 10 + 1e-9) / 10, 90)
    area = (float(west - 180), float(south), float(east - 180), float(north))

    baseline_datum = None
    if has(network, *_GNSS):
        baseline_datum = _baseline_datum(network, crs, baseline_crs, area, notes)
    geoid_grid = _geoid_grid(network, crs, area, notes)
    if geoid_grid is None:
        _note_plumb_lines(network, notes)
    description = Message("geodetic, on the ellipsoid of {crs}", crs=system.name)
    return GeodeticFrame(system, network.points, centre, description, geoid_grid, baseline_datum)


def _without_positions(network: Network, system: ReferenceSystem) -> Frame:
    observations = network.observations
    heights_only = (observations.kind == Kind.DH) | ((observations.kind == Kind.COORDINATE) & (observations.axis == 2))
    if heights_only[observations.usage == Usage.USED].all() and not system.geocentric:
        return FlatFrame((1.0, 1.0, system.units[2]))
    raise InputError(
        Message(
            "No point has coordinates in {crs}, so the network cannot be placed on the Earth. Give at least one "
            "point rough coordinates, or remove the CRS to adjust in a local system.",
            crs=system.name,
        )
    )


def _baseline_datum(
    network: Network, crs: str, baseline_crs: str, area: Area, notes: Notes
) -> tuple[Operation, ReferenceSystem] | None:
    target = reference_system(baseline_crs)
    if not target.on_earth:
        raise InputError(
            Message("{crs} is not tied to the Earth. Choose another CRS for the baselines.", crs=target.name)
        )
    operation = datum_operation(crs, baseline_crs, area)
    _note_operation(operation, notes)
    if has(network, Kind.ECEF) and operation.accuracy:
        notes.warn(
            Message(
                "Geocentric positions are carried into the points' CRS with an accuracy of only {accuracy:g} m, "
                "which the sigmas do not include. Set the CRS of the baselines to the frame they were computed in.",
                accuracy=operation.accuracy,
            )
        )
    if has(network, Kind.ECEF) and operation.ballpark:
        notes.warn(
            Message(
                "Geocentric positions are taken without a datum shift, and may be hundreds of metres off in {crs}. "
                "Give the points a CRS whose datum PROJ knows.",
                crs=reference_system(crs).name,
            )
        )
    same_datum = reference_system(crs).horizontal.datum == target.horizontal.datum
    # A ballpark keeps latitudes and longitudes across ellipsoids, which strains baselines by up to 100 ppm.
    # The axes of all datums are parallel within a few ppm, so no transformation at all is closer.
    return None if same_datum or operation.ballpark else (operation, target)


def _note_operation(operation: Operation, notes: Notes) -> None:
    accuracy = Message("unknown") if operation.accuracy is None else f"{operation.accuracy:g} m"
    notes.info(Message("Transformation: {name} (accuracy {accuracy}).", name=operation.name, accuracy=accuracy))
    if operation.ballpark:
        notes.warn(
            Message(
                "PROJ has only a ballpark transformation between the frames of the points and of the baselines, "
                "which can turn and scale them by tens of ppm. Give both in one frame, or estimate the baselines' "
                "rotation and scale (Advanced)."
            )
        )
    if operation.missing_grids:
        notes.warn(
            Message(
                "The best transformation needs the grid {grids}, which is not installed. Install it in PROJ's data "
                "folder.",
                grids=list(operation.missing_grids),
            )
        )


def _geoid_grid(network: Network, crs: str, area: Area, notes: Notes) -> Operation | None:
    """The geoid model of a compound CRS, for the points without a geoid height of their own."""
    if not reference_system(crs).crs.is_compound or np.isfinite(network.points.geoid).all():
        return None
    operation = geoid_operation(crs, area)
    if not operation.ballpark:
        _note_operation(operation, notes)
        return operation
    if not np.isfinite(network.points.geoid).any():
        notes.warn(
            Message(
                "PROJ has only a ballpark transformation for the heights of {crs} (missing grid: {grids}), so they "
                "are treated as ellipsoidal. Install the grid, or give the points a column 'geoid'.",
                crs=reference_system(crs).name,
                grids=list(operation.missing_grids) or Message("unknown"),
            )
        )
    return None


def _note_plumb_lines(network: Network, notes: Notes) -> None:
    points = network.points
    for column, values in (("geoid", points.geoid), ("xi", points.deflection[:, 0]), ("eta", points.deflection[:, 1])):
        empty = np.isnan(values)
        if empty.any() and not empty.all():
            notes.warn(
                Message(
                    "Column '{column}' is empty for {points}, and is interpolated from the nearest points.",
                    column=column,
                    points=listing(points.ids[empty]),
                )
            )
    if np.isnan(points.geoid).all() and has(network, *_GNSS):
        if has(network, Kind.DH):
            notes.warn(
                Message(
                    "Levelling and GNSS are combined without geoid heights, which leaves the geoid's slope (often "
                    "10 to 100 mm per km) in the residuals. Give the points a column 'geoid'."
                )
            )
        else:
            notes.info(Message("No geoid heights are given: z is taken as the height above the ellipsoid."))
