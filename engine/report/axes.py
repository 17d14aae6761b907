"""A chart's axes: their range, and round ticks for numbers and dates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timezone
from typing import Any

import numpy as np

from .shapes import round_down

_MOST_DATES = 8
_DAY = 86400
_DATE_STEPS = (
    *(("s", count, 1) for count in (1, 5, 15, 30)),
    *(("m", count, 60) for count in (1, 5, 15, 30)),
    *(("m", 60 * count, 60) for count in (1, 3, 6, 12)),
    *(("D", count, _DAY) for count in (1, 2, 7, 14)),
    *(("M", count, 30.4 * _DAY) for count in (1, 2, 3, 6)),
    *(("Y", count, 365.25 * _DAY) for count in (1, 2, 5, 10, 20, 50, 100, 2000)),
)
"""numpy's unit, the number of them between ticks, and the unit in seconds."""


def are_dates(values: Any) -> bool:
    array = np.asarray(values).ravel()
    return array.dtype.kind == "M" or (array.dtype.kind == "O" and any(isinstance(value, date) for value in array))


def numbers(values: Any) -> np.ndarray:
    """Floats; dates become seconds since 1970, in UTC where they state a zone."""
    if not are_dates(values):
        return np.atleast_1d(np.asarray(values, dtype=float))
    moments = np.atleast_1d(values)
    if moments.dtype.kind == "O":
        moments = np.array([_without_zone(moment) for moment in moments], dtype="datetime64[ms]")
    return (moments - np.datetime64(0, "s")) / np.timedelta64(1, "s")


def _without_zone(moment: object) -> object:
    if isinstance(moment, datetime) and moment.tzinfo:
        return moment.astimezone(timezone.utc).replace(tzinfo=None)
    return moment


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    start: float
    """The pixel of `low`, as `end` is that of `high`."""
    end: float
    dated: bool

    @classmethod
    def around(cls, values: Sequence[Any], start: float, end: float) -> Axis:
        every = np.concatenate([np.empty(0), *map(numbers, values)])
        every = every[np.isfinite(every)]
        low, high = (float(every.min()), float(every.max())) if len(every) else (0.0, 1.0)
        dated = any(map(are_dates, values))
        margin = 0.04 * (high - low) if high - low > 1e-12 * max(abs(high), 1.0) else _DAY if dated else 1.0
        return cls(low - margin, high + margin, start, end, dated)

    def pixels(self, values: Any) -> np.ndarray:
        return self.start + (numbers(values) - self.low) * (self.end - self.start) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str]]:
        """Pixel and text of each."""
        values, texts = self._date_ticks() if self.dated else self._number_ticks()
        return list(zip(self.pixels(values).tolist(), texts))

    def _number_ticks(self) -> tuple[np.ndarray, list[str]]:
        step = round_down((self.high - self.low) / 3.5)
        values = step * np.arange(np.ceil(self.low / step), np.floor(self.high / step) + 1) + 0.0
        decimals = max(0, -int(np.floor(np.log10(step) + 1e-9)))
        return values, [f"{value:.{decimals}f}" for value in values]

    def _date_ticks(self) -> tuple[np.ndarray, list[str]]:
        span = self.high - self.low
        unit, count, _ = next(step for step in _DATE_STEPS if span <= _MOST_DATES * step[1] * step[2])
        kind = f"datetime64[{unit}]"
        first, last = (
            np.array([self.low, self.high]).astype("int64").astype("datetime64[s]").astype(kind).astype("int64")
        )
        moments = np.arange((first // count + 1) * count, last + 1, count).astype(kind)
        texts = [str(moment).replace("T", " ") for moment in moments]
        # A time of day repeats its date only where that changes.
        texts = [
            text[11:] if " " in text and text[:10] == before[:10] else text for before, text in zip(["", *texts], texts)
        ]
        return moments.astype("datetime64[s]"), texts
