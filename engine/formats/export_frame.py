"""A network in the Cartesian metres that gama-local needs, and a record of what does not fit into them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geodesy.crs import reference_system
from ..geodesy.equations import median_orientations, read_all, set_ups
from ..geodesy.frames import choose_frame, known_coordinates, with_crs_of_positions
from ..geodesy.geometry import Geometry
from ..geodesy.start.attempts import find_start, sight_lengths
from ..messages import InputError, Message, Notes, listing
from ..network.angles import wrapped
from ..network.model import Kind, Network, Observations, Role, Usage, is_kind
from ..network.sigmas import complete_sigmas
from ..options import BaselineUnknowns, FrameKind, Options

_NEARLY_SOUTH = 0.02


@dataclass
class Cartesian:
    network: Network
    notes: Notes
    coordinates: np.ndarray
    """The given ones, completed by starting coordinates; NaN where there are neither."""
    given: np.ndarray
    """Per point and axis: whether the coordinate was given."""
    roles: np.ndarray
    values: np.ndarray
    kept: np.ndarray
    geocentric: bool = False

    @property
    def axes(self) -> tuple[int, int, int]:
        """Ours, in the order of Gama's x, y and z. Gama's x is north, so that its angles run clockwise like ours."""
        return (0, 1, 2) if self.geocentric else (1, 0, 2)

    def leave_out(self, unfit: np.ndarray, reason: Message) -> None:
        """Gama holds a vector whole or not at all."""
        observations = self.network.observations
        gone = self.kept & np.isin(observations.record, observations.record[unfit & self.kept])
        if gone.any():
            self.notes.warn(Message("Left out: {ids}. {reason}", ids=listing(observations.ids[gone]), reason=reason))
            self.kept = self.kept & ~gone


def in_cartesian(network: Network, options: Options, notes: Notes) -> Cartesian:
    kept = network.observations.usage == Usage.USED
    if not kept.any():
        raise InputError(Message("No observation is left to export."))
    # What the frame has to say concerns our adjustment, not Gama's.
    network = with_crs_of_positions(network, options, Notes())
    frame = choose_frame(network, options, Notes())
    start = find_start(network, network.observations.take(np.flatnonzero(kept)), frame)
    observations = complete_sigmas(network, sight_lengths(network.observations, start.plane))
    network, geometry = replace(network, observations=observations), frame.geometry(start.coordinates)
    system = reference_system(network.crs) if network.crs else None
    units = np.array(system.units if system else (1.0, 1.0, 1.0))
    values = observations.value * np.where(observations.kind == Kind.COORDINATE, units[observations.axis], 1)
    gnss = is_kind(observations.kind, Kind.BASELINE, Kind.ECEF)
    values[gnss] -= _antenna_offsets(observations, geometry)[gnss]
    if (disabled := observations.usage == Usage.DISABLED).any():
        notes.info(Message("Left out, since they are not enabled: {ids}.", ids=listing(observations.ids[disabled])))
    known = known_coordinates(network)
    coordinates = np.where(np.isfinite(known), known, np.where(start.found, start.coordinates, np.nan)) * units
    roles = np.where(np.isnan(known) & (network.points.roles != Role.FREE), Role.FREE, network.points.roles)
    view = Cartesian(network, notes, coordinates, np.isfinite(known), roles, values, kept)
    _turn_southward_circles(view, start.plane)
    kinds = observations.kind[kept]
    on_earth = system is not None and system.on_earth and options.frame is not FrameKind.FLAT
    if gnss[kept].all() and (on_earth or Kind.ECEF in kinds):
        if on_earth:
            _turn_geocentric(view, np.where(start.found.all(axis=1, keepdims=True), geometry.gnss_position, np.nan))
        view.geocentric = True
        notes.info(Message("The Gama file has geocentric X, Y and Z, in the frame of the GNSS observations."))
    elif np.all(kinds == Kind.DH) and system and system.geographic:
        view.coordinates[:, :2] = np.nan
    elif system and (system.geographic or system.geocentric) and (on_earth or system.geographic):
        problem = Message(
            "Gama needs plane coordinates, unless all observations are geocentric, but the points are in {crs}. "
            "Reproject them to a projected CRS.",
            crs=system.name,
        )
        raise InputError(problem)
    elif on_earth or options.frame is FrameKind.GEODETIC:
        view.leave_out(gnss, Message("Gama cannot combine geocentric observations with plane coordinates."))
        if np.any(kinds != Kind.DH):
            problem = Message(
                "The Gama file holds no CRS, and so no scale of the projection, curvature of the Earth or refraction. "
                "Compare its result with an adjustment in the flat frame."
            )
            notes.warn(problem)
    _note_losses(view, options, converted=bool(system and not system.geographic and np.any(units != 1)))
    return view


def _antenna_offsets(observations: Observations, geometry: Geometry) -> np.ndarray:
    """What the heights of the antennas add to a vector between the marks."""
    none = np.zeros(len(observations))
    at_marks = replace(observations, instrument_height=none, target_height=none)
    return read_all(observations, geometry, 0.0)[0] - read_all(at_marks, geometry, 0.0)[0]


def _turn_southward_circles(view: Cartesian, plane: np.ndarray) -> None:
    """gama-local 2.24 averages +200 and -200 gon to 0 when a circle's zero points south, and then drops the set."""
    observations = view.network.observations
    rows = np.flatnonzero(view.kept & (observations.kind == Kind.DIRECTION))
    if not len(rows):
        return
    sets = np.unique(set_ups(observations)[rows], return_inverse=True)[1]
    east, north, _ = (plane[observations.target[rows]] - plane[observations.station[rows]]).T
    orientations = median_orientations(np.arctan2(east, north) - view.values[rows], sets)
    turned = rows[np.abs(wrapped(orientations - np.pi))[sets] < _NEARLY_SOUTH]
    if len(turned):
        view.values[turned] += np.pi
        message = Message(
            "Half a circle was added to the directions at {points}, since Gama fails on a circle whose zero points "
            "south. The result is the same.",
            points=listing(view.network.points.ids[np.unique(observations.station[turned])]),
        )
        view.notes.info(message)


def _turn_geocentric(view: Cartesian, positions: np.ndarray) -> None:
    """GNSS alone loses nothing by being adjusted in geocentric X, Y and Z."""
    view.coordinates = positions
    view.given[:] = view.given.all(axis=1, keepdims=True)
    mixed = np.any(view.roles != view.roles[:, :1], axis=1)
    if mixed.any():
        problem = Message(
            "Geocentric coordinates cannot hold a point in plan or height alone. These became free: {points}.",
            points=listing(view.network.points.ids[mixed]),
        )
        view.notes.warn(problem)
        view.roles[mixed] = Role.FREE


def _note_losses(view: Cartesian, options: Options, converted: bool) -> None:
    points, observations = view.network.points, view.network.observations
    if converted:
        view.notes.info(Message("Coordinates were converted to metres."))
    if not view.geocentric and (np.isfinite(points.geoid).any() or np.isfinite(points.deflection).any()):
        view.notes.warn(Message("Gama cannot hold geoid heights and deflections of the vertical."))
    if options.baseline_unknowns is not BaselineUnknowns.NONE:
        view.notes.warn(Message("Gama has no unknowns for the rotation and scale of baselines."))
    if any(observations.group[view.kept]):
        view.notes.info(Message("Gama cannot hold the groups of observations."))
