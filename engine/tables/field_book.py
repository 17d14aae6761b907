"""A field book's set-ups, which it may state only once for all their pointings."""

from __future__ import annotations

import numpy as np

from ..messages import Message
from .cells import Cells

_ROUNDS = ("round", "satz", "serie")


def _carried(stated: np.ndarray) -> np.ndarray:
    """For each row, the last one at or before it that is `stated`."""
    return np.maximum.accumulate(np.where(stated, np.arange(len(stated)), 0))


def set_ups(
    cells: Cells, station: np.ndarray, sets: np.ndarray, hi: np.ndarray, filled: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The station, set and instrument height of every row. A station that is occupied again starts a new set."""
    written = (station != "") & filled
    once = bool((filled & ~written).any())
    station = station[_carried(written)]
    moved = np.r_[True, station[1:] != station[:-1]][: len(station)] | (once & written)
    hi = hi[_carried(moved | np.isfinite(hi))]
    if once:
        cells.notes.info(Message("{layer}: an empty station continues the set-up above it.", layer=cells.name))
    begins = moved if once else _where_rows_are_in_order(cells, station, moved)
    if begins.any():
        # Another height at the same station means that the tripod was set up again.
        begins = begins | np.r_[False, np.abs(np.diff(hi)) > 0]
    # Rounds are numbered anew at each set-up; sets are the user's word on which directions belong together.
    if "set" in cells and cells.columns["set"].name not in _ROUNDS and not once and (sets[filled] != "").all():
        return station, sets, hi
    sets = sets[_carried(moved | (sets != ""))]
    occupation = np.cumsum(begins)
    if begins.sum() <= 1:
        occupation[:] = 0
    elif begins[filled].sum() > len(set(station[filled].tolist())):
        cells.notes.info(
            Message("{layer}: each return to a station is a new set-up, with its own orientation.", layer=cells.name)
        )
    return station, np.array([f"{number}/{name}" for number, name in zip(occupation.tolist(), sets)], object), hi


def derived(cells: Cells, column: str, has: dict[str, np.ndarray]) -> np.ndarray:
    """The rows in which an instrument or a program has worked out this column from the others."""
    polar = (column in ("hd", "dh")) & has.get("sd", False) & has.get("v", False)
    rows = has[column] & (polar | has["dx"])
    if rows.any():
        message = Message(
            "{layer}: '{column}' is not used in rows that have a baseline, or a slope distance and a zenith angle, "
            "since it follows from those.",
            layer=cells.name,
            column=cells.columns[column].written,
        )
        cells.notes.info(message)
    return rows


def note_doubtful_columns(cells: Cells, has: dict[str, np.ndarray]) -> None:
    if "hz" not in has:
        return
    cells.warn(
        has["hz"] & ~has.get("angle", np.zeros(len(cells), bool)) & (cells.texts("back") != ""),
        Message(
            "the back sight is not used, and '{column}' is read as a direction. If it counts from the back sight, "
            "rename it to 'angle'.",
            column=cells.columns["hz"].written,
        ),
    )
    cells.warn(
        has["hz"] & has.get("azimuth", False),
        Message("both a direction and an azimuth are used. If the azimuth was only computed, remove its column."),
    )


def _where_rows_are_in_order(cells: Cells, station: np.ndarray, begins: np.ndarray) -> np.ndarray:
    """A book that was sorted by something else has no set-ups to read from its order."""
    runs = set(zip(np.cumsum(begins).tolist(), cells.texts("to").tolist()))
    if begins.sum() > len(set(station.tolist())) and len(runs) < 1.5 * begins.sum():
        return np.zeros(len(begins), bool)
    return begins
