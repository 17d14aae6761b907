"""What was found in a series, and its output sheets."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..messages import Notes
from ..sheet import Sheet
from . import sheets
from .alarms import Judgement
from .epochs import Epochs
from .options import SeriesOptions
from .point import Course, Event


class PointResult(NamedTuple):
    id: str
    course: Course
    judged: Judgement
    events: list[Event]


@dataclass(frozen=True)
class SeriesResult:
    points: Sequence[PointResult]
    epochs: Epochs
    options: SeriesOptions
    crs: str | None
    notes: Notes

    @property
    def alarm_count(self) -> int:
        """Points in alarm at their newest epoch."""
        return len(self.ids(lambda point: point.judged.alarm[-1]))

    @property
    def warning_count(self) -> int:
        """Points with a warning but no alarm at their newest epoch."""
        return len(self.ids(lambda point: point.judged.warning[-1])) - self.alarm_count

    @property
    def figures(self) -> dict[str, int]:
        return {"ALARM_COUNT": self.alarm_count, "WARNING_COUNT": self.warning_count}

    def ids(self, holds: Callable[[PointResult], object]) -> list[str]:
        return [point.id for point in self.points if holds(point)]

    def label(self, point: PointResult, place: int) -> str:
        """Of one of the point's epochs."""
        epoch = point.course.track.epochs[place]
        if self.epochs.dates is None:
            return self.epochs.labels[epoch]
        return self.epochs.dates[epoch].isoformat(" ", "seconds").removesuffix(" 00:00:00")

    def series_sheet(self) -> Sheet:
        return sheets.series_sheet(self)

    def trends_sheet(self) -> Sheet:
        return sheets.trends_sheet(self)

    def events_sheet(self) -> Sheet:
        return sheets.events_sheet(self)
