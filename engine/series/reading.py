"""A table of coordinates or displacements over time, as the tracks of its points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Notes
from ..network.sigmas import MM
from ..progress import pulse, stage
from ..table import Table
from ..tables.cells import Cells
from ..tables.faults import Faults, at_row
from ..tables.headers import with_true_header
from ..tables.quantities import Quantities
from ..tables.vocabulary import TRUTHS
from .analysis import analyse_tracks
from .columns import NAMES, SERIES, name_columns
from .dates import time_of_day
from .epochs import Epochs, parse_epochs
from .limits import read_limits
from .model import Track
from .options import EpochKind, Limits, SeriesOptions, TableOptions
from .result import SeriesResult
from .values import Values, read_values

_FINEST_SIGMA = 0.02 * MM


class Tracks(NamedTuple):
    tracks: list[Track]
    epochs: Epochs
    crs: str | None
    notes: Notes


def analyse_table(table: Table, reading: TableOptions, options: SeriesOptions) -> SeriesResult:
    with stage(0.0, 0.15):
        read = read_tracks(table, reading, options)
    with stage(0.15, 1.0):
        return analyse_tracks(read.tracks, read.epochs, options, read.crs, read.notes)


def read_tracks(table: Table, reading: TableOptions, options: SeriesOptions) -> Tracks:
    notes, faults = Notes(), Faults()
    table = with_true_header(table, NAMES)
    cells = Cells(table, SERIES, name_columns(table, reading.field_map, notes), faults, notes)
    cells.require("epoch")
    enabled = cells.choices("enabled", TRUTHS, ["true", "false"]) != 0
    cells.warn(cells.strict & ~enabled, Message("these are not enabled, and are left out."))
    cells.strict &= enabled
    ids = cells.texts("id") if "id" in cells else np.full(len(cells), PurePath(table.name).stem, object)
    cells.fault(ids == "", "id", Message("Give the point a name."))
    epochs, of_row = _epochs(cells, options)
    groups = _groups(ids, of_row, np.flatnonzero(cells.strict))
    values = read_values(cells, groups, reading)
    covariances = _covariances(cells, values, reading)
    limits = read_limits(cells, ids)
    empty = np.isnan(values.metres).all(axis=1)
    cells.warn(cells.strict & empty, Message("these have no value, and are left out."))
    filled = _without_repeats(cells, [rows[~empty[rows]] for rows in groups], of_row, values.metres)
    faults.raise_any()
    tracks = []
    for name, rows in zip(ids[[rows[0] for rows in groups]], filled):
        pulse()
        track = _track(name, rows, of_row[rows], values, covariances)
        tracks.append(replace(track, limits=limits.get(name, Limits())))
    return Tracks(tracks, epochs, values.crs, notes)


def _epochs(cells: Cells, options: SeriesOptions) -> tuple[Epochs, np.ndarray]:
    """Also the epoch of each row."""
    texts, rows = cells.texts("epoch"), np.flatnonzero(cells.strict)
    if "time" in cells:
        clocks = cells.texts("time")
        unread = {text for text in set(clocks.tolist()) if text and time_of_day(text) is None}
        if unread or any(":" in text for text in set(texts.tolist())):
            column = cells.columns["time"].written
            cells.notes.warn(Message("{layer}: not using the columns {columns}.", layer=cells.name, columns=column))
        else:
            texts = texts + " " + clocks
    if options.epoch_kind == EpochKind.AUTO and cells.columns["epoch"].name == "mjd":
        options = replace(options, epoch_kind=EpochKind.MJD)

    def place(index: int) -> Message:
        where = at_row(cells.name, cells.rows[rows[index]], cells.texts("id")[rows[index]])
        return Message("{place}, column {column}:", place=where, column=cells.columns["epoch"].written)

    parsed = parse_epochs(texts[rows].tolist(), options, place)
    cells.notes.add(parsed.notes)
    of_row = np.full(len(cells), -1)
    of_row[rows] = parsed.of_cell
    return parsed.epochs, of_row


def _groups(ids: np.ndarray, of_row: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    """Each point's rows in order of time; the points as the table first names them."""
    numbers: dict[str, int] = {}
    points = np.array([numbers.setdefault(name, len(numbers)) for name in ids[rows].tolist()])
    order = np.lexsort([of_row[rows], points])
    return np.split(rows[order], np.flatnonzero(np.diff(points[order])) + 1)


def _without_repeats(
    cells: Cells, groups: Sequence[np.ndarray], of_row: np.ndarray, metres: np.ndarray
) -> list[np.ndarray]:
    earlier = np.full(len(cells), -1)
    for rows in groups:
        again = np.flatnonzero(np.diff(of_row[rows]) == 0)
        earlier[rows[again + 1]] = rows[again]
    repeated = earlier >= 0
    same = ((metres == metres[earlier]) | (np.isnan(metres) & np.isnan(metres[earlier]))).all(axis=1)
    if "id" not in cells and (repeated & ~same).any():
        cells.require("id")
    cells.fault(
        repeated & ~same,
        "epoch",
        lambda row: Message(
            "Row {row} has the same point and epoch, with other values. Remove one, or add the time of day.",
            row=cells.rows[earlier[row]],
        ),
    )
    cells.warn(repeated & same, Message("these repeat an earlier row, and are read once."))
    return [rows[~repeated[rows]] for rows in groups]


def _covariances(cells: Cells, values: Values, reading: TableOptions) -> np.ndarray | None:
    """By row, NaN where no sigma is given."""
    if reading.sigma is not None and not reading.sigma > 0:
        raise InputError(Message("A sigma must be above zero, and of a size that a survey can have."))
    sigmas, correlations = Quantities(cells).covariances(cells.strict, zero_allowed=True)
    if (sigmas > 0).any() and np.median(sigmas[sigmas > 0]) < _FINEST_SIGMA:
        cells.notes.warn(
            Message(
                "{layer}: the sigmas are read as mm, but are so small that they may be metres. If so, add [m] to "
                "their headers.",
                layer=cells.name,
            )
        )
    if reading.sigma is not None:
        sigmas = np.where(np.isnan(sigmas), reading.sigma * MM, sigmas)
    if np.isnan(sigmas).all():
        return None
    lacking = np.isnan(sigmas) & np.isfinite(values.metres) & np.isfinite(sigmas).any(axis=0)
    cells.warn(
        cells.strict & (lacking & (values.metres != 0)).any(axis=1),
        Message("these lack a sigma, and take the median of their point's, or else its scatter."),
    )
    covariances = correlations * sigmas[:, :, None] * sigmas[:, None, :]
    if values.rotations is None:
        return covariances
    return values.rotations @ covariances @ values.rotations.transpose(0, 2, 1)


def _track(name: str, rows: np.ndarray, epochs: np.ndarray, values: Values, covariances: np.ndarray | None) -> Track:
    metres = values.metres[rows]
    if not len(rows):
        return Track(name, epochs, metres)
    placed = rows[np.isfinite(values.positions[rows]).all(axis=1)]
    position = values.positions[placed[0]] if len(placed) else None
    stated = None if covariances is None else covariances[rows]
    if not values.are_shifts:
        first = metres[np.argmax(np.isfinite(metres), axis=0), range(3)]
        return Track(name, epochs, metres - first, None, stated, position=position)
    # The sigmas of displacements hold the error of their zero epoch where that has none of its own.
    inclusive = stated is not None and not (np.diagonal(stated[0]) > 0).any()
    from_zero = not np.nan_to_num(metres[0]).any()
    total = stated if inclusive or not from_zero else None
    return Track(name, epochs, metres, total, None if inclusive else stated, position=position)
