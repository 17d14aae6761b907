"""Puts epochs in order and gives each its time, from dates, times, numbers or labels."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..progress import pulse
from .dates import BadEpoch, find_date, settle, time_of_day
from .options import EpochKind, SeriesOptions

YEAR = timedelta(days=365.25)
_UNITS = {
    EpochKind.DAYS: timedelta(days=1),
    EpochKind.HOURS: timedelta(hours=1),
    EpochKind.SECONDS: timedelta(seconds=1),
}
_MJD_ZERO = datetime(1858, 11, 17)
_NUMBER = re.compile(r"[+-]?\d+(?:[.,]\d+)?(?:[eE][+-]?\d\d?)?")
_YEAR_IN_NAME = re.compile(r"(?<![\d.])(?:19|20)\d\d(?:\.\d+)?(?!\d)")


@dataclass(frozen=True)
class Epochs:
    """In order of time, without repeats."""

    labels: tuple[str, ...]
    times: np.ndarray
    """In years of 365.25 days if `timed`, else in the epochs' own numbering."""
    timed: bool = True
    dates: tuple[datetime, ...] | None = None

    def __len__(self) -> int:
        return len(self.labels)

    def take(self, indices: Iterable[int]) -> Epochs:
        """Some of the epochs, each with the time that it had."""
        kept = list(indices)
        dates = None if self.dates is None else tuple(self.dates[i] for i in kept)
        return Epochs(tuple(self.labels[i] for i in kept), self.times[kept], self.timed, dates)


class ParsedEpochs(NamedTuple):
    epochs: Epochs
    of_cell: np.ndarray
    """The epoch of each cell or name."""
    notes: Notes


class _Reading(NamedTuple):
    """Of each distinct text."""

    times: Sequence[float]
    timed: bool = True
    dates: Sequence[datetime] | None = None


def parse_epochs(
    cells: Sequence[object], options: SeriesOptions | None = None, place: Callable[[int], Message] | None = None
) -> ParsedEpochs:
    """Reads cells, or names of layers or files. `place` says where a cell is, for the head of an error."""
    options = options or SeriesOptions()
    texts = [_text(cell) for cell in cells]
    distinct = list(dict.fromkeys(texts))
    notes = Notes()
    if not distinct:
        raise InputError(Message("There are no epochs. Give a table with at least one row."))
    try:
        reading = _read(distinct, options, notes)
    except BadEpoch as error:
        raise InputError(*([place(texts.index(error.text))] if place else []), *error.messages) from None
    times, firsts, of_text = np.unique(np.asarray(reading.times, float), return_index=True, return_inverse=True)
    if merged := [text for i, text in enumerate(distinct) if firsts[of_text[i]] != i]:
        notes.warn(
            Message(
                "These epochs have the same time as another that is written differently, and count as one with it: "
                "{epochs}.",
                epochs=listing(merged),
            )
        )
    dates = None if reading.dates is None else tuple(reading.dates[i] for i in firsts)
    epochs = Epochs(tuple(distinct[i] for i in firsts), times, reading.timed, dates)
    epoch_of = dict(zip(distinct, of_text.tolist()))
    return ParsedEpochs(epochs, np.array([epoch_of[text] for text in texts]), notes)


def _text(cell: object) -> str:
    if isinstance(cell, np.datetime64):
        cell = cell.astype("datetime64[us]").item()
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).strip()


def _read(texts: list[str], options: SeriesOptions, notes: Notes) -> _Reading:
    if "" in texts:
        raise BadEpoch("", Message("An epoch is empty. Give every row its date, time or label."))
    kind = EpochKind(options.epoch_kind)
    if kind is EpochKind.LABELS_AS_LISTED:
        return _labels(texts, texts, notes)
    if kind is EpochKind.LABELS:
        return _labels(texts, sorted(texts, key=natural_key), notes)
    if kind is not EpochKind.AUTO:
        return _quantities(texts, kind)
    numbers = all(_NUMBER.fullmatch(text) for text in texts)
    found = []
    for text in texts:
        pulse()
        found.append(find_date(text) if not numbers or len(text) in (8, 12, 14) and text.isdigit() else None)
    dates = [date for date in found if date]
    if len(dates) == len(texts):
        return _dated(settle(dates, options.date_order, notes))
    if dates and not numbers:
        odd = texts[found.index(None)]
        raise BadEpoch(
            odd,
            Message(
                "The epoch '{text}' is no date, though '{other}' is. Write every epoch as a date, or set the kind of "
                "epochs (EPOCH_KIND) to labels.",
                text=odd,
                other=dates[0].text,
            ),
        )
    return _undated(texts, numbers, notes)


def _undated(texts: list[str], numbers: bool, notes: Notes) -> _Reading:
    clocks = [clock for clock in map(time_of_day, texts) if clock is not None]
    if len(clocks) == len(texts):
        notes.warn(Message("The epochs are times without a date, and are all taken to be on one day."))
        return _Reading([clock / YEAR for clock in clocks])
    in_names = [_YEAR_IN_NAME.findall(text.replace(",", ".")) for text in texts]
    years = [float(found[0]) for found in in_names if len(found) == 1]
    if len(set(years)) == len(texts):
        notes.info(
            Message(
                "Epochs such as '{text}' are read as years; a whole year stands for 1 January. If they are something "
                "else, set the kind of epochs (EPOCH_KIND).",
                text=texts[0],
            )
        )
        return _dated([_from_year(year) for year in years])
    if not numbers:
        return _labels(texts, sorted(texts, key=natural_key), notes)
    notes.warn(
        Message(
            "The epochs are numbers without a unit, so velocities are in mm per unit of those numbers, not in mm a "
            "year. If they are days, hours or seconds, set the kind of epochs (EPOCH_KIND)."
        )
    )
    return _Reading([_number(text) for text in texts], timed=False)


def _quantities(texts: list[str], kind: EpochKind) -> _Reading:
    if kind in _UNITS:
        return _Reading([_number(text) * (_UNITS[kind] / YEAR) for text in texts])
    dates = []
    for text in texts:
        number = _number(text)
        if kind is EpochKind.YEARS and not 1000 <= number < 3000:
            return _Reading([_number(text) for text in texts])
        if abs(number) > 400_000:
            raise BadEpoch(text, Message("The epoch '{text}' is no Modified Julian Date. Check EPOCH_KIND.", text=text))
        dates.append(_from_year(number) if kind is EpochKind.YEARS else _MJD_ZERO + timedelta(days=number))
    return _dated(dates)


def _number(text: str) -> float:
    if not _NUMBER.fullmatch(text):
        raise BadEpoch(
            text,
            Message(
                "The epoch '{text}' is not a number. Correct it, or set the kind of epochs (EPOCH_KIND) to automatic.",
                text=text,
            ),
        )
    return float(text.replace(",", "."))


def _from_year(year: float) -> datetime:
    start = datetime(int(year), 1, 1)
    length = start.replace(year=start.year + 1) - start
    return start + timedelta(seconds=round((year % 1) * length.total_seconds()))


def _dated(dates: list[datetime]) -> _Reading:
    first = min(dates)
    return _Reading([(date - first) / YEAR for date in dates], True, dates)


def _labels(texts: list[str], ordered: list[str], notes: Notes) -> _Reading:
    notes.warn(
        Message(
            "The epochs are labels that give no time, so they are taken as evenly spaced and velocities are in mm per "
            "epoch, not in mm a year. Their order is {order}. If that is wrong, use dates or set the kind of epochs "
            "(EPOCH_KIND).",
            order=listing(ordered),
        )
    )
    number = {text: i + 1.0 for i, text in enumerate(ordered)}
    return _Reading([number[text] for text in texts], timed=False)


def natural_key(text: str) -> tuple[list[tuple[str, int]], str]:
    """Sorts E2 before E10."""
    return [(words, int(digits or -1)) for words, digits in re.findall(r"(\D*)(\d*)", text.casefold())], text
