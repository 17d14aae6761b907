"""Turns lines drawn on the map into a table of planned observations."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy.crs import reference_system
from ..geodesy.frames import EARTH_RADIUS
from ..messages import InputError, Message, Notes
from ..network.model import ANGULAR, Kind
from ..options import ReadOptions
from ..progress import pulse
from ..table import Table
from ..tables.cells import Cells
from ..tables.faults import Faults
from ..tables.headers import find_columns, keyword, with_true_header
from ..tables.numbers import as_text
from ..tables.points import read_points
from ..tables.vocabulary import KINDS, POINTS, TYPED
from .options import LineOptions

_DRAWABLE = (Kind.DH, Kind.DISTANCE, Kind.SLOPE, Kind.ZENITH, Kind.DIRECTION, Kind.AZIMUTH, Kind.BASELINE)
_MADE = ("id", "type", "from", "to", "length")
_MOST_FAULTS = 30


class DrawnLines(NamedTuple):
    table: Table
    parts: Sequence[Sequence[np.ndarray]]
    """Per row, the x and y of each part's vertices, in the CRS of the points."""


class _Snapper:
    def __init__(self, points: Table | None, options: ReadOptions) -> None:
        lacking = InputError(Message("Drawn lines need a layer of points with x and y to snap to. Choose it."))
        if not points:
            raise lacking
        crs, faults = points.crs or options.crs, Faults()
        table = with_true_header(points, options.field_map.values())
        listed = read_points(Cells(table, POINTS, options.field_map, faults, Notes()), crs)[0]
        faults.raise_any()
        placed = np.isfinite(listed.given[:, :2]).all(axis=1)
        if not placed.any():
            raise lacking
        self.ids, positions = listed.ids[placed], listed.given[placed, :2]
        system = reference_system(crs) if crs else None
        self.metres = np.array(system.units[:2] if system else (1.0, 1.0))
        if system and system.geographic:
            self.metres *= EARTH_RADIUS * np.array([np.cos(np.median(positions[:, 1]) * self.metres[1]), 1])
        self.tree = cKDTree(positions * self.metres)

    def legs(self, vertices: np.ndarray, reach: float, may_bend: bool) -> list[tuple[str, str, float]]:
        """From, to and length of each stretch between two points."""
        vertices = vertices * self.metres
        gaps, nearest = self.tree.query(vertices, 2)
        needed = np.full(len(vertices), not may_bend)
        needed[[0, -1]] = True
        snapped = gaps[:, 0] <= reach
        for vertex in np.flatnonzero(needed & ~snapped):
            raise InputError(
                Message(
                    "a vertex lies {gap:.2f} m from the nearest point, {id}. Move it there, or raise the snapping "
                    "distance.",
                    gap=gaps[vertex, 0],
                    id=self.ids[nearest[vertex, 0]],
                )
            )
        for vertex in np.flatnonzero(snapped & (gaps[:, 1] <= 2 * gaps[:, 0] + 1e-6)):
            raise InputError(
                Message(
                    "a vertex is about equally near to {ids}. Move it, or plan this observation in a table.",
                    ids=list(self.ids[nearest[vertex]]),
                )
            )
        along = np.append(0, np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1)))[snapped]
        names = self.ids[nearest[snapped, 0]]
        first = np.append(True, names[1:] != names[:-1])
        return list(zip(names[first][:-1], names[first][1:], np.diff(along[first]).tolist()))


def snapped_table(lines: DrawnLines, points: Table | None, reading: ReadOptions, options: LineOptions) -> Table:
    """A row per stretch, way and type. The layer's other columns, such as sigma, go with each."""
    table, snapper, notes = lines.table, _Snapper(points, reading), Notes()
    found = find_columns(table, TYPED, reading.field_map)

    def texts(name: str) -> list[str]:
        return [as_text(cell) for cell in table.columns[found[name].written]] if name in found else [""] * len(table)

    made: list[tuple] = []
    faults = []
    for place, (name, types, sigma) in enumerate(zip(texts("id"), texts("type"), texts("sigma"))):
        pulse()
        try:
            kinds = _kinds(types or options.line_type.value, bool(sigma))
            levelled = kinds == [Kind.DH]
            legs = [leg for part in lines.parts[place] for leg in snapper.legs(part, options.snap_distance, levelled)]
            if not legs:
                raise InputError(Message("the line does not join two points. Redraw or delete it."))
        except InputError as error:
            where = {"layer": table.name, "row": table.rows[place]}
            faults.append(Message("{layer}, row {row}: {problem}", **where, problem=error.messages[0]))
            continue
        legs += [(end, start, length) for start, end, length in legs if options.both_ways]
        planned = [(kind.name.lower(), *leg) for leg in legs for kind in kinds]
        for number, entry in enumerate(planned, 1):
            made.append((place, f"{name or f'L{table.rows[place]}'}{f'.{number}' * (len(planned) > 1)}", *entry))
    if faults:
        raise InputError(*faults[:_MOST_FAULTS])
    if untyped := texts("type").count(""):
        values = {"layer": table.name, "count": untyped, "type": options.line_type.value}
        notes.info(Message("{layer}: {count} lines state no type, and stand for {type}.", **values))
    places, *cells = map(list, zip(*made)) if made else [[]] * (len(_MADE) + 1)
    repeated = table.take(np.array(places, int))
    headers = [found[name].written if name in found and name in reading.field_map else name for name in _MADE]
    replaced = {found[name].written for name in _MADE if name in found}
    others = {header: column for header, column in repeated.columns.items() if header not in replaced}
    return Table(table.name, {**others, **dict(zip(headers, cells))}, repeated.rows, notes=tuple(notes))


def _kinds(text: str, has_sigma: bool) -> list[Kind]:
    kinds = [KINDS.get(keyword(word)) for word in re.split(r"[+,;]", text)]
    known = [kind for kind in kinds if kind is not None and kind in _DRAWABLE]
    if len(known) < len(kinds):
        raise InputError(
            Message(
                "a line cannot have the type '{type}'. Write one of {types}, or several joined by +.",
                type=text,
                types=[kind.name.lower() for kind in _DRAWABLE],
            )
        )
    if has_sigma and len({kind in ANGULAR for kind in known}) > 1:
        raise InputError(Message("one sigma cannot serve angles and distances. Empty it, or draw a line for each."))
    return known
