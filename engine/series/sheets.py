"""The output sheets of a series: its epochs, its trends and its events."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from typing import TYPE_CHECKING, Any

import numpy as np

from ..messages import Message
from ..network.model import AXES
from ..network.sigmas import MM
from ..sheet import Column, Shape, Sheet
from .alarms import length
from .epochs import Epochs
from .point import EventKind

if TYPE_CHECKING:
    from .result import PointResult, SeriesResult

_ID, _EPOCH = Message("Point"), Message("Epoch")
_NOWHERE = np.full(2, np.nan)
_STATES = {
    "moved": Message("Moved"),
    "stable": Message("Stable"),
    "warning": Message("Warning"),
    "alarm": Message("Alarm"),
    "unconfirmed": Message("Unconfirmed"),
}


def velocity_unit(epochs: Epochs) -> Message:
    return Message("mm/year") if epochs.timed else Message("mm/epoch")


def series_sheet(result: SeriesResult) -> Sheet:
    points, unit = result.points, velocity_unit(result.epochs)

    def joined(part: Callable[[PointResult], Any]) -> np.ndarray:
        return np.concatenate([part(point) for point in points])

    counts = [len(point.course.times) for point in points]
    displacements = joined(lambda point: point.course.track.displacements)
    ends = [end for point in points for end in _ends(result.epochs, point.course.track.epochs)]
    columns = [
        Column("id", str, _ID, np.repeat([point.id for point in points], counts)),
        _epoch_column("epoch", _EPOCH, result.epochs, joined(lambda point: point.course.track.epochs).tolist()),
        Column("epoch_end", datetime, Message("Valid until"), ends),
        *_displacements(displacements, joined(lambda point: point.course.sigmas)),
        *_states(points, slice(None)),
        Column("outlier", bool, Message("Outlier"), joined(lambda point: point.course.outliers)),
        Column("length", float, Message("Displacement (mm)"), length(displacements) / MM),
        _speed(joined(lambda point: point.course.rates), unit),
        *_vector("trend_", lambda axis: Message("Trend {axis} (mm)", axis=axis), joined(lambda p: p.course.model)),
    ]
    return _sheet(Message("Displacements over time"), columns, np.repeat(_positions(points), counts, axis=0), result)


def trends_sheet(result: SeriesResult) -> Sheet:
    points, unit = result.points, velocity_unit(result.epochs)

    def each(part: Callable[[PointResult], Any]) -> np.ndarray:
        return np.array([part(point) for point in points])

    def figures(prefix: str, name: str, label: Callable[[str], Message]) -> list[Column]:
        return _vector(prefix, label, each(lambda point: point.course.of_axes(name)))

    def having(kind: EventKind) -> np.ndarray:
        return each(lambda point: sum(event.kind is kind for event in point.events))

    velocities = each(lambda point: point.course.of_axes("velocity"))
    known = each(lambda point: np.isfinite(point.course.rate_sigmas).any(axis=0))
    sigmas = np.where(known, each(lambda point: point.course.of_axes("velocity_sigma")), np.nan)
    newest = each(lambda point: point.course.track.displacements[-1])
    first, last = (each(lambda point, end=end: point.course.track.epochs[end]).tolist() for end in (0, -1))  # type: ignore[misc]
    azimuths = np.degrees(np.arctan2(velocities[:, 0], velocities[:, 1])) % 360
    columns = [
        Column("id", str, _ID, [point.id for point in points]),
        *_vector("v", lambda axis: Message("v{axis} ({unit})", axis=axis, unit=unit), velocities),
        *_vector("sv", lambda axis: Message("σ v{axis} ({unit})", axis=axis, unit=unit), sigmas),
        Column("azimuth", float, Message("Azimuth (°)"), azimuths, 1),
        Column("moving", bool, Message("Moving"), [point.course.moving for point in points]),
        Column("straight", bool, Message("A line fits"), [point.course.straight for point in points]),
        _speed(each(lambda point: point.course.rates[-1]), unit),
        Column("speeds_up", bool, Message("Accelerating"), having(EventKind.ACCELERATION) > 0),
        *figures("a", "acceleration", lambda axis: Message("Acceleration {axis} ({unit}²)", axis=axis, unit=unit)),
        *figures("sa", "acceleration_sigma", lambda axis: Message("σ a{axis} ({unit}²)", axis=axis, unit=unit)),
        *figures("annual_", "annual_amplitude", lambda axis: Message("Annual amplitude {axis} (mm)", axis=axis)),
        Column("steps", int, Message("Steps"), having(EventKind.STEP)),
        Column("outliers", int, Message("Outliers"), each(lambda point: point.course.outliers.sum())),
        Column("epochs", int, Message("Epochs"), each(lambda point: len(point.course.times))),
        _epoch_column("first", Message("First epoch"), result.epochs, first),
        _epoch_column("last", Message("Newest epoch"), result.epochs, last),
        _epoch_column("since", Message("Moved since"), result.epochs, [_moved_since(point) for point in points]),
        *_displacements(newest, each(lambda point: point.course.sigmas[-1])),
        Column("length", float, Message("Displacement (mm)"), length(newest) / MM),
        *_states(points, slice(-1, None)),
    ]
    return _sheet(Message("Trends"), columns, _positions(points), result)


def events_sheet(result: SeriesResult) -> Sheet:
    unit = velocity_unit(result.epochs)
    points = [point for point in result.points for _ in point.events]
    events = [event for point in result.points for event in point.events]
    epochs = [None if e.place is None else p.course.track.epochs[e.place] for p, e in zip(points, events)]
    before, after = np.reshape([(event.speed_before, event.speed_after) for event in events], (-1, 2)).T / MM
    columns = [
        Column("id", str, _ID, [point.id for point in points]),
        Column("event", str, Message("Event"), [event.kind.value for event in events]),
        _epoch_column("epoch", _EPOCH, result.epochs, epochs),
        *_displacements([event.sizes for event in events], [event.sigmas for event in events]),
        Column("v_before", float, Message("Speed before ({unit})", unit=unit), before),
        Column("v_after", float, Message("Speed after ({unit})", unit=unit), after),
    ]
    return _sheet(Message("Steps and changes of velocity"), columns, _positions(points), result)


def _sheet(title: Message, columns: list[Column], positions: np.ndarray, result: SeriesResult) -> Sheet:
    return Sheet(title, columns, Shape.POINT, positions[:, None], result.crs)


def _positions(points: Iterable[PointResult]) -> np.ndarray:
    places = (point.course.track.position for point in points)
    return np.reshape([_NOWHERE if place is None else place for place in places], (-1, 2))


def _vector(prefix: str, label: Callable[[str], Message], metres: Any) -> list[Column]:
    values = np.reshape(metres, (-1, 3)) / MM
    return [Column(prefix + axis, float, label(axis), values[:, place]) for place, axis in enumerate(AXES)]


def _displacements(metres: Any, sigmas: Any) -> list[Column]:
    return [
        *_vector("d", lambda axis: Message("d{axis} (mm)", axis=axis), metres),
        *_vector("s", lambda axis: Message("σ {axis} (mm)", axis=axis), sigmas),
    ]


def _speed(rates: np.ndarray, unit: Message) -> Column:
    return Column("speed", float, Message("Current speed ({unit})", unit=unit), length(rates) / MM)


def _states(points: Sequence[PointResult], epochs: slice) -> list[Column]:
    def joined(name: str) -> np.ndarray:
        return np.concatenate([getattr(point.judged, name)[epochs] for point in points])

    states = {name: joined(name) for name in _STATES}
    if not (tested := joined("tested")).all():
        states["moved"] = np.where(tested, states["moved"].astype(object), np.array(None))
    columns = [Column(name, bool, label, states[name]) for name, label in _STATES.items()]
    return [*columns, Column("cause", str, Message("Cause"), joined("causes"))]


def _epoch_column(name: str, label: Message, epochs: Epochs, indices: Sequence[int | None]) -> Column:
    cells = epochs.labels if epochs.dates is None else epochs.dates
    kind = str if epochs.dates is None else datetime
    return Column(name, kind, label, [None if index is None else cells[index] for index in indices])


def _ends(epochs: Epochs, indices: np.ndarray) -> Sequence[datetime | None]:
    """Each row holds until the point's next; the last for as long as the one before it did."""
    if epochs.dates is None:
        return [None] * len(indices)
    dates = [epochs.dates[index] for index in indices.tolist()]
    return [*dates[1:], dates[-1] + (dates[-1] - dates[-2] if len(dates) > 1 else timedelta(days=1))]


def _moved_since(point: PointResult) -> int | None:
    """The epoch from which the point has been moved without a break."""
    moved = point.judged.moved
    return int(point.course.track.epochs[len(moved) - np.argmin(np.r_[moved[::-1], False])]) if moved[-1] else None
