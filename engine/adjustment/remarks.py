"""What the user must be told about the points that take part, and about the datum."""

from __future__ import annotations

import numpy as np

from ..geodesy.equations import observed_axes
from ..geodesy.geometry import Frame
from ..geodesy.plausibility import place_of_point
from ..geodesy.start.attempts import Start, axes_of_points
from ..messages import InputError, Message, Notes, listing
from ..network.model import Kind, Network, Role
from .datum import ALL_POINTS, DATUM_POINTS, Datum, STransformation
from .unknowns import Unknowns


def checked_fixed_axes(network: Network, frame: Frame, rows: np.ndarray, notes: Notes) -> np.ndarray:
    """Per point and axis: whether it is held at its given coordinate."""
    points, observations = network.points, network.observations.take(rows)
    declared = points.roles == Role.FIXED
    fixed = declared & np.isfinite(points.given)
    lacking = declared & ~fixed & axes_of_points(observations, observed_axes(observations, frame)[0], len(points))
    empty = np.flatnonzero(lacking.any(axis=1) & np.isnan(points.given).all(axis=1))
    if len(empty):
        raise InputError(
            *(
                Message(
                    "{place}, column role: point {id} is fixed but has no coordinates. Give them, or make it free.",
                    place=place_of_point(network, point),
                    id=points.ids[point],
                )
                for point in empty[:50]
            )
        )
    if lacking.any():
        notes.warn(
            Message(
                "These fixed points lack a coordinate that is observed, and are free along that axis: {points}.",
                points=listing(points.ids[lacking.any(axis=1)]),
            )
        )
    mixed = np.flatnonzero(fixed.any(axis=1) & ~fixed.all(axis=1))
    if frame.geocentric and len(mixed):
        raise InputError(
            Message(
                "{place}, columns role_x, role_y and role_z: point {id} holds single axes of a geocentric CRS. Use a "
                "projected or geographic CRS to hold its position or height alone, or give it the role 'weighted'.",
                place=place_of_point(network, mixed[0]),
                id=points.ids[mixed[0]],
            )
        )
    return fixed


def _undetermined(network: Network, start: Start, undetermined: np.ndarray) -> list[Message]:
    ids = network.points.ids
    in_plan = undetermined[:, :2].any(axis=1)
    two_sided = in_plan & np.isin(np.arange(len(ids)), list(start.two_sided))
    unplaced = in_plan & ~two_sided & (undetermined & ~start.found).any(axis=1)
    templates = [
        (
            in_plan & ~unplaced & ~two_sided,
            lambda points: Message(
                "The observations do not determine the position of {points}. Check the spelling of these names, or "
                "add observations.",
                points=points,
            ),
        ),
        (
            unplaced,
            lambda points: Message(
                "No position can be worked out for {points}. Check the spelling of these names, add observations, or "
                "give rough coordinates.",
                points=points,
            ),
        ),
        (
            two_sided,
            lambda points: Message(
                "The observations fit two positions of {points}. Give rough coordinates, or add an observation.",
                points=points,
            ),
        ),
        (
            undetermined[:, 2] & ~in_plan,
            lambda points: Message(
                "The observations do not determine the height of {points}. Check the spelling of these names, tie "
                "them to the rest, or give one of them a height.",
                points=points,
            ),
        ),
    ]
    return [message(listing(ids[chosen], 30)) for chosen, message in templates if chosen.any()]


def nothing_determined(network: Network, start: Start, undetermined: np.ndarray) -> InputError:
    return InputError(Message("No point can be adjusted."), *_undetermined(network, start, undetermined))


def note_left_out(
    network: Network, start: Start, undetermined: np.ndarray, held: np.ndarray, rows: np.ndarray, notes: Notes
) -> None:
    for message in _undetermined(network, start, undetermined):
        notes.warn(message)
    if len(rows):
        notes.warn(
            Message(
                "These observations reach a point that is not determined, and are left out: {observations}.",
                observations=listing(network.observations.ids[rows]),
            )
        )
    if held.any():
        notes.warn(
            Message(
                "Slope distances alone do not determine the heights of {points}, so the given heights are held. "
                "Add zenith angles or levelling to adjust them.",
                points=listing(network.points.ids[held.any(axis=1)]),
            )
        )


def note_assumptions(
    network: Network, frame: Frame, start: Start, unknowns: Unknowns, fixed: np.ndarray, notes: Notes
) -> None:
    """Of coordinates that the result depends on, although they are neither adjusted nor fixed."""
    observations, ids = unknowns.observations, network.points.ids
    sighted = np.unique(observations.ends[observations.kind == Kind.ZENITH, :2])
    unchecked = sighted[~(unknowns.adjusted | fixed)[sighted, :2].all(axis=1)]
    if len(unchecked):
        notes.warn(
            Message(
                "Zenith angles take the given x and y of {points} as exact, since nothing else observes them. An "
                "error there goes into the heights: add distances.",
                points=listing(ids[unchecked]),
            )
        )
    partial = unknowns.adjusted.any(axis=1) & ~start.found.all(axis=1)
    if frame.geocentric and partial.any():
        notes.warn(
            Message(
                "Only the position or only the height of {points} is known, which a geocentric CRS cannot express, so "
                "their coordinates are empty. Use a projected or geographic CRS.",
                points=listing(ids[partial]),
            )
        )
    stations = np.unique(observations.station[observations.kind == Kind.DISTANCE])
    assumed = stations[~start.found[stations, 2]]
    if frame.curved and len(assumed):
        notes.warn(
            Message(
                "Distances from {points} are reduced for a height of {height:.0f} m, since none is given. Each 100 m "
                "of error in that is 16 mm per km: fill in column z.",
                points=listing(ids[assumed]),
                height=start.plane[assumed[0], 2],
            )
        )


def note_datum(
    network: Network, unknowns: Unknowns, datum: Datum, transformation: STransformation, fixed: np.ndarray, notes: Notes
) -> None:
    ids, observations = network.points.ids, unknowns.observations
    if not datum.defects:
        notes.info(Message("The fixed points and observed coordinates define the datum."))
    has_control = fixed[observations.ends[observations.ends >= 0]].any() or observations.control.any()
    for defect, tier in list(zip(datum.defects, transformation.last_tiers))[:20]:
        tiers = datum.tier[defect.columns]
        points = listing(ids[np.unique(unknowns.point_of[defect.columns[tiers <= tier]])])
        size = len(defect.anchors)
        if tier == DATUM_POINTS:
            notes.info(Message("The datum points {points} take up a datum defect of {size}.", points=points, size=size))
        elif tier == ALL_POINTS:
            notes.warn(
                Message(
                    "Too few coordinates are given to place {points} (datum defect {size}), so their position, bearing "
                    "or height is that of an arbitrary local system.",
                    points=points,
                    size=size,
                )
            )
        elif has_control or (datum.tier == DATUM_POINTS).any():
            notes.warn(
                Message(
                    "The control and datum points leave part of the datum open (defect {size}). The given coordinates "
                    "of {points} take it up, however rough they are.",
                    points=points,
                    size=size,
                )
            )
        else:
            notes.info(
                Message(
                    "This is a free network with no datum point: all points with coordinates ({points}) take up its "
                    "datum defect of {size}.",
                    points=points,
                    size=size,
                )
            )
    if len(datum.defects) > 1:
        notes.warn(
            Message(
                "The network falls into parts that no observation joins; {count} of them have a datum of their own. "
                "Do not compare coordinates across parts.",
                count=len(datum.defects),
            )
        )
