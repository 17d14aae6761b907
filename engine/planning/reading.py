"""Reads a plan, and gives it the values that an error-free survey would measure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geodesy.equations import observed_axes, read_all, set_ups
from ..geodesy.frames import choose_frame, known_coordinates, with_crs_of_positions
from ..geodesy.geometry import Frame
from ..geodesy.plausibility import place_of_point
from ..geodesy.start.attempts import axes_of_points, find_start, sight_lengths
from ..messages import InputError, Message, Notes, listing
from ..network.angles import CIRCLE
from ..network.model import NO_POINT, Kind, Network, Observations, Role, Usage, is_kind
from ..options import Options, ReadOptions
from ..table import Table
from ..tables.headers import find_columns, keyword
from ..tables.numbers import as_text
from ..tables.reading import read_network
from ..tables.vocabulary import TYPED

JOIN_SET = "join_set"
"""Sets belong to their table, so a direction from another table names the station's set that it joins, from 1."""
_MOST_FAULTS = 30


def read_plan(
    points: Table | None, tables: Sequence[Table], correlations: Table | None = None, options: ReadOptions | None = None
) -> Network:
    joins: dict[tuple[str, int], str] = {}
    plain = []
    for table in tables:
        drawn = table.crs and table.positions is None
        if drawn and not find_columns(table, {"from": TYPED["from"]}, options.field_map if options else {}):
            raise InputError(
                Message("{layer} has no column 'from'. If it is drawn on the map, give it as lines.", layer=table.name)
            )
        headers = [header for header in table.columns if keyword(header) == JOIN_SET]
        for header in headers:
            cells = zip(table.rows.tolist(), map(as_text, table.columns[header]))
            joins.update({(table.name, row): text for row, text in cells if text})
        plain.append(replace(table, columns={h: cells for h, cells in table.columns.items() if h not in headers}))
    network = read_network(points, plain, correlations, options, planned=True)
    return replace(network, observations=_with_sets_joined(network.observations, joins)) if joins else network


def set_numbers(observations: Observations) -> np.ndarray:
    """Per direction: which of its station's sets it belongs to, from 1. Otherwise 0."""
    sets, numbers = set_ups(observations), np.zeros(len(observations), int)
    rows = np.flatnonzero(sets >= 0)
    stations = observations.station[rows[np.unique(sets[rows], return_index=True)[1]]]
    order = np.argsort(stations, kind="stable")
    of_set = np.empty(len(stations), int)
    of_set[order] = np.arange(len(order)) - np.searchsorted(stations[order], stations[order]) + 1
    numbers[rows] = of_set[sets[rows]]
    return numbers


def _with_sets_joined(observations: Observations, joins: dict[tuple[str, int], str]) -> Observations:
    wishes = np.array([joins.get(key, "") for key in zip(observations.layer, observations.row.tolist())], object)
    joining = (wishes != "") & (observations.kind == Kind.DIRECTION) & (observations.usage == Usage.USED)
    others = observations.take(np.flatnonzero(~joining))
    known = {(s, str(n)): own for s, n, own in zip(others.station, set_numbers(others), others.set) if n}
    sets = observations.set.copy()
    for row in np.flatnonzero(joining):
        if (key := (observations.station[row], wishes[row])) not in known:
            problem = Message("its station has no set number {number} to join. Empty join_set.", number=wishes[row])
            raise _fault(observations, np.array([row]), problem)
        sets[row] = known[key]
    return replace(observations, set=sets)


def _fault(observations: Observations, rows: np.ndarray, problem: Message) -> InputError:
    places = dict.fromkeys(zip(observations.layer[rows], observations.row[rows].tolist()))
    faults = [Message("{layer}, row {row}: {problem}", layer=layer, row=row, problem=problem) for layer, row in places]
    return InputError(*faults[:_MOST_FAULTS])


def with_true_values(network: Network, options: Options, notes: Notes) -> Network:
    """Values that the tables hold serve only to place points that have no coordinates."""
    network = with_crs_of_positions(network, options, notes)
    observations, points = network.observations, network.points
    in_use = observations.usage == Usage.USED
    used, frame = observations.take(np.flatnonzero(in_use)), choose_frame(network, options, Notes())
    needed = axes_of_points(used, observed_axes(used, frame)[1], len(points))
    given = _planned_coordinates(network, used, frame, needed, notes)
    # As in the adjustment, a fixed point is free along an axis that it lacks. But a plan need have no heights at all.
    freed = (points.roles == Role.FIXED) & needed & np.isnan(points.given) & np.isfinite(points.given).any(axis=0)
    if freed.any():
        notes.warn(
            Message(
                "These fixed points lack a coordinate that is observed, and are free along that axis: {points}.",
                points=listing(points.ids[freed.any(axis=1)]),
            )
        )
    coordinates = np.where(np.isnan(given), _usual(given), given)
    sighted, placed = in_use & (observations.target != NO_POINT), np.isfinite(given[:, :2]).all(axis=1)
    unplaced = ~(placed[observations.station] & placed[observations.target])
    if (rows := np.flatnonzero(sighted & unplaced & np.isnan(observations.sigma))).size:
        raise _fault(observations, rows, Message("give a sigma or a length, or give both points x and y."))
    plane = frame.to_plane(coordinates)
    levelled = is_kind(observations.kind, Kind.DH, Kind.BASELINE)
    spans = sight_lengths(observations, plane), sight_lengths(observations, plane[:, :2])
    spanless = np.where(observations.kind == Kind.SLOPE, *spans) < 1e-3
    if (rows := np.flatnonzero(sighted & spanless & ~levelled)).size:
        raise _fault(observations, rows, Message("both points are at the same place. Check their coordinates."))
    values = read_all(observations, frame.geometry(coordinates), options.refraction)[0]
    return replace(
        network,
        points=replace(points, given=given, roles=np.where(freed, Role.FREE, points.roles)),
        observations=replace(observations, value=np.where(observations.angular, values % CIRCLE, values)),
    )


def _usual(coordinates: np.ndarray) -> list[float]:
    return [float(np.median(axis[np.isfinite(axis)])) if np.isfinite(axis).any() else 0.0 for axis in coordinates.T]


def _planned_coordinates(
    network: Network, used: Observations, frame: Frame, needed: np.ndarray, notes: Notes
) -> np.ndarray:
    given, ids = known_coordinates(network), network.points.ids
    if (needed & np.isnan(given)).any() and np.isfinite(used.value).all():
        start = find_start(network, used, frame)
        given = np.where(np.isnan(given) & start.found, start.coordinates, given)
    lacking = needed & np.isnan(given)
    unplaced = np.flatnonzero(lacking[:, : 3 if frame.geocentric else 2].any(axis=1))
    if len(unplaced):
        raise InputError(
            *(
                Message(
                    "{place}: point {id} has no position. Give it rough coordinates, or check its name.",
                    place=place_of_point(network, point) if network.points.row[point] else _first_use(used, point),
                    id=ids[point],
                )
                for point in unplaced[:_MOST_FAULTS]
            )
        )
    height = _usual(given)[2]
    steep = np.isin(np.arange(len(ids)), used.ends[is_kind(used.kind, Kind.SLOPE, Kind.ZENITH)]) & lacking[:, 2]
    if steep.any():
        notes.warn(
            Message(
                "{points} have no height, and are taken to lie at {height:g}. For steep sights, fill in column z.",
                points=listing(ids[steep]),
                height=height,
            )
        )
    return np.where(lacking, height, given)


def _first_use(observations: Observations, point: int) -> Message:
    row = (observations.ends == point).any(axis=1).argmax()
    return Message("{layer}, row {row}", layer=observations.layer[row], row=observations.row[row])
