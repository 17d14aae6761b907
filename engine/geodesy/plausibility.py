"""Refuses coordinates that cannot be in the stated CRS, and questions those that are unlikely to be."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..network.model import Kind, Network, Usage
from .crs import ReferenceSystem

_SURFACE_METRES = (6.33e6, 6.41e6)
_DOUBTFUL_DEGREES = 1.0
_IMPOSSIBLE_DEGREES = 12.0
"""Beyond the area of use. Countries do stretch one zone over their neighbours."""


def checked_degrees(network: Network, system: ReferenceSystem, coordinates: np.ndarray, notes: Notes) -> np.ndarray:
    """Longitude and latitude of the points that have a position."""
    placed = np.flatnonzero(np.isfinite(coordinates[:, : 3 if system.geocentric else 2]).all(axis=1))
    coordinates = coordinates[placed]
    if not len(placed):
        return np.empty((0, 2))
    degrees = system.to_degrees(coordinates)
    outside = _degrees_outside(system, degrees)
    if system.geocentric:
        impossible = _off_the_surface(coordinates * system.units[0])
    else:
        round_trip = np.abs(system.from_degrees(degrees) - coordinates[:, :2]).max(axis=1)
        impossible = ~(np.abs(degrees[:, 1]) <= 90) | ~(outside < _IMPOSSIBLE_DEGREES)
        impossible |= np.abs(degrees[:, 0]) > 360 if system.geographic else ~(round_trip < 1)
    remedy = Message("Correct the coordinates, or set the CRS that they are in.")
    if outside.all() and not system.geocentric:
        if not system.geographic and (np.abs(coordinates[:, :2]) <= [360, 90]).all():
            impossible[:] = True
            remedy = Message("They look like degrees or a local grid: set the CRS that they are in, or remove it.")
        elif not _degrees_outside(system, system.to_degrees(coordinates[:, 1::-1])).any():
            impossible |= outside > _DOUBTFUL_DEGREES
            remedy = Message("x and y seem to be swapped: x is east or longitude, y is north or latitude.")
    if impossible.any():
        raise InputError(_cannot_be(network, placed[impossible], coordinates[impossible][0], system.name, remedy))
    if (outside > _DOUBTFUL_DEGREES).any():
        notes.warn(
            Message(
                "These points lie outside the area for which {crs} is meant: {points}. If the CRS is wrong, so are "
                "all reductions to it.",
                crs=system.name,
                points=listing(network.points.ids[placed[outside > _DOUBTFUL_DEGREES]]),
            )
        )
    return degrees


def checked_geocentric(network: Network, positions: np.ndarray) -> np.ndarray:
    """The complete ones among the observed positions."""
    complete = np.flatnonzero(np.isfinite(positions).all(axis=1))
    wrong = complete[_off_the_surface(positions[complete])]
    if len(wrong):
        raise InputError(
            Message(
                "The ecef observations of {points} are not on the Earth's surface. Columns x, y and z must be "
                "geocentric metres; for coordinates in the points' CRS use the type 'coordinate'.",
                points=listing(network.points.ids[wrong]),
            )
        )
    return positions[complete]


def require_whole_baselines(network: Network) -> None:
    observations = network.observations
    short = (observations.kind == Kind.BASELINE) & (observations.usage == Usage.USED) & (observations.axis == 0)
    short &= np.bincount(observations.record)[observations.record] < 3
    if short.any():
        first = short.argmax()
        raise InputError(
            Message(
                "{layer}, row {row}, column dz: empty (baselines affected: {count}). A geocentric baseline needs "
                "dx, dy and dz. For plane baselines choose the flat frame under Advanced.",
                layer=observations.layer[first],
                row=observations.row[first],
                count=int(short.sum()),
            )
        )


def _off_the_surface(positions: np.ndarray) -> np.ndarray:
    radius = np.linalg.norm(positions, axis=1)
    return (radius < _SURFACE_METRES[0]) | (radius > _SURFACE_METRES[1])


def _degrees_outside(system: ReferenceSystem, degrees: np.ndarray) -> np.ndarray:
    area = system.horizontal.area_of_use
    west, south, east, north = area.bounds if area else (-180, -90, 180, 90)
    half_width = ((east - west) % 360 or 360) / 2
    sideways = np.abs((degrees[:, 0] - west - half_width + 180) % 360 - 180) - half_width
    sideways *= np.cos(np.radians(np.clip(degrees[:, 1], -90, 90)))
    beyond = np.maximum.reduce([sideways, south - degrees[:, 1], degrees[:, 1] - north, np.zeros(len(degrees))])
    return np.where(np.isnan(beyond), np.inf, beyond)


def _cannot_be(network: Network, wrong: np.ndarray, first: np.ndarray, crs: str, remedy: Message) -> Message:
    points = network.points
    return Message(
        "{place}, columns x and y: point {id} at {x:.10g}, {y:.10g} cannot be in {crs} (points affected: {count}). "
        "{remedy}",
        place=place_of_point(network, wrong[0]),
        id=points.ids[wrong[0]],
        x=first[0],
        y=first[1],
        crs=crs,
        count=len(wrong),
        remedy=remedy,
    )


def place_of_point(network: Network, point: int) -> Message:
    """Its row in the point table, else that of the first observation that names it."""
    layer, row = network.points.layer, network.points.row[point]
    if not row:
        first = (network.observations.ends == point).any(axis=1).argmax()
        layer, row = network.observations.layer[first], network.observations.row[first]
    return Message("{layer}, row {row}", layer=layer, row=row)
