"""The report on a series: the verdict, a plan, tables and a chart per point."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ..messages import Message, listing
from ..network.model import AXES
from ..network.sigmas import MM
from ..series.alarms import length
from ..series.options import Limits, TableOptions, Trend
from ..series.point import EventKind
from ..series.result import PointResult, SeriesResult
from ..series.sheets import velocity_unit
from ..sheet import Sheet
from ..table import Table
from .adjustment import log_section, warnings_section
from .document import Block, Document, Facts, Figure, Paragraph, Rows, Section, State, Verdict
from .series_drawings import point_chart, series_plan
from .settings import inputs_section

MOST_CHARTS = 40
_MOST_NAMED = 5
_ESTIMATORS = {
    Trend.SIEGEL: Message("Siegel's repeated median"),
    Trend.LS: Message("Least squares"),
    Trend.LMS: Message("Least median of squares"),
    Trend.DANISH: Message("Danish"),
}
_WORDS = {
    "step": Message("step"),
    "jump": Message("jump"),
    "acceleration": Message("acceleration"),
    "deceleration": Message("deceleration"),
    "displacement": Message("displacement"),
    "velocity": Message("velocity"),
}
_NEWEST = ("id", "last", "dx", "dy", "dz", "sx", "sy", "sz", "since", "warning", "alarm", "cause")
_TRENDS = ("id", "vx", "vy", "vz", "svx", "svy", "svz", "moving", "straight", "speed", "outliers")


def trend_report(result: SeriesResult, table: Table, reading: TableOptions) -> Document:
    inputs = inputs_section([(table.name, len(table))], result.crs, reading, result.options)
    blocks = [series_verdict(result), *warnings_section(result.notes), *series_blocks(result), inputs]
    return Document(Message("Trends, steps and alarms"), [*blocks, log_section(result.notes)], table.name)


def series_verdict(result: SeriesResult) -> Verdict:
    count = len(result.points)
    moved = result.ids(lambda point: point.judged.moved[-1] or point.course.moving or point.events)
    if result.alarm_count:
        state, headline = State.BAD, Message("Alarm at {some} of {count} points.", some=result.alarm_count, count=count)
    elif result.warning_count:
        state = State.DOUBTFUL
        headline = Message("Warning at {some} of {count} points.", some=result.warning_count, count=count)
    elif moved:
        state = State.DOUBTFUL
        headline = Message("Movement at {some} of {count} points, and no alarm.", some=len(moved), count=count)
    elif result.ids(lambda point: len(point.course.times) < 2 or not point.judged.tested[-1]):
        state, headline = State.DOUBTFUL, Message("No movement was found, but some points have too few epochs to tell.")
    elif result.ids(lambda point: point.course.straight is False or point.judged.over_but_insignificant):
        state, headline = State.DOUBTFUL, Message("No significant movement at the newest epoch, but see the warnings.")
    else:
        state, headline = State.GOOD, Message("No point has moved significantly.")
    return Verdict(state, headline, list(_findings(result)))


def _findings(result: SeriesResult) -> Iterator[Message]:
    points, unit = _worst_first(result), velocity_unit(result.epochs)

    def named(holds: Callable[[PointResult], object]) -> list[Message]:
        return [_measured(point, unit) for point in points if holds(point)]

    def events(kind: EventKind) -> list[Message]:
        found = [(float(length(e.sizes)), p, e.place or 0) for p in points for e in p.events if e.kind is kind]
        return [
            Message("{id} at {epoch} ({size:.1f} mm)", id=point.id, epoch=result.label(point, place), size=size / MM)
            for size, point, place in sorted(found, key=lambda event: -event[0])
        ]

    if some := named(lambda point: point.judged.alarm[-1] and not point.judged.unconfirmed[-1]):
        yield Message("Alarm: {points}.", points=listing(some))
    if some := named(lambda point: point.judged.unconfirmed[-1]):
        yield Message("Unconfirmed alarm: {points}. Measure again to confirm it.", points=listing(some))
    if some := named(lambda point: point.judged.warning[-1] and not point.judged.alarm[-1]):
        yield Message("Warning: {points}.", points=listing(some))
    if some := named(lambda point: (point.judged.moved[-1] or point.course.moving) and not point.judged.warning[-1]):
        yield Message("Moved or moving: {points}.", points=listing(some, _MOST_NAMED))
    if some := events(EventKind.JUMP):
        yield Message("Jumps in the newest epochs: {points}.", points=listing(some, _MOST_NAMED))
    if some := events(EventKind.STEP):
        yield Message("Steps: {points}.", points=listing(some, _MOST_NAMED))
    if ids := result.ids(lambda point: any(event.kind is EventKind.ACCELERATION for event in point.events)):
        yield Message("Accelerating: {points}.", points=listing(ids))
    if ids := result.ids(lambda point: point.course.straight is False):
        yield Message("A straight line does not fit: {points}.", points=listing(ids))
    if all(point.judged.limits == Limits() for point in points):
        yield Message("No limits are set, so only a jump in the newest epoch raises an alarm.")


def _measured(point: PointResult, unit: Message) -> Message:
    size, speed = (float(length(rows[-1])) / MM for rows in (point.course.track.displacements, point.course.rates))
    if point.course.moving or point.judged.causes[-1] == "velocity":
        return Message("{id} ({size:.1f} mm, {speed:.1f} {unit})", id=point.id, size=size, speed=speed, unit=unit)
    return Message("{id} ({size:.1f} mm)", id=point.id, size=size)


def _urgency(point: PointResult) -> float:
    """By state, and within a state by the size of the displacement."""
    judged, size = point.judged, float(length(point.course.track.displacements[-1]))
    states = (bool(point.events or point.course.moving), judged.moved[-1], judged.warning[-1], judged.alarm[-1])
    return sum(2**rank * bool(state) for rank, state in enumerate(states)) + size / (1 + size)


def _worst_first(result: SeriesResult) -> list[PointResult]:
    return sorted(result.points, key=_urgency, reverse=True)


def series_blocks(result: SeriesResult) -> list[Block]:
    """All but the verdict and the log."""
    trends = _in_words(result.trends_sheet(), "cause")
    urgency, marked = np.array([_urgency(point) for point in result.points]), trends["warning"]
    about_trends = Message("The sigmas allow for serial correlation: 1.96 of them are the 95% interval.")
    plan = series_plan(result)
    caption = Message("Displacements at each point's newest epoch.")
    return [
        Section(Message("Overview"), [_facts(result), *([Figure(plan, caption)] if plan else [])]),
        Section(Message("Newest epoch"), [Rows(trends, _NEWEST, urgency, marked)]),
        Section(Message("Trends"), [Paragraph(about_trends), Rows(trends, _TRENDS, urgency, marked)]),
        Section(Message("Steps and changes of velocity"), [Rows(_in_words(result.events_sheet(), "event"))]),
        Section(Message("Charts"), list(_charts(result))),
    ]


def _in_words(sheet: Sheet, name: str) -> Sheet:
    """The layer keeps its keywords for expressions; the report translates them."""
    words = [_WORDS.get(keyword) for keyword in sheet[name].tolist()]
    return replace(sheet, columns=[replace(c, values=words) if c.name == name else c for c in sheet.columns])


def _facts(result: SeriesResult) -> Facts:
    options, labels = result.options, result.epochs.labels
    limits = {
        Message("Warning limit (mm)"): options.limits.warning_limit,
        Message("Alarm limit (mm)"): options.limits.alarm_limit,
        Message("Warning velocity (mm a year)"): options.limits.warning_velocity,
        Message("Alarm velocity (mm a year)"): options.limits.alarm_velocity,
    }
    return Facts(
        [
            (Message("Points"), len(result.points)),
            (Message("Epochs"), len(labels)),
            (Message("First epoch"), labels[0]),
            (Message("Newest epoch"), labels[-1]),
            (Message("Trend estimator"), _ESTIMATORS[Trend(options.trend)]),
            (Message("Annual term"), options.annual),
            (Message("Significance level of a series"), f"{options.trend_alpha:g}"),
            *((label, f"{limit:g}") for label, limit in limits.items() if limit is not None),
        ]
    )


def _charts(result: SeriesResult) -> Iterator[Block]:
    points, unit = _worst_first(result), velocity_unit(result.epochs)
    if len(points) > MOST_CHARTS:
        yield Paragraph(Message("These are the worst {shown} of {count} points.", shown=MOST_CHARTS, count=len(points)))
    for point in points[:MOST_CHARTS]:
        velocities = [
            f"v{AXES[axis]} {fit.velocity / MM:.2f}"
            + (f" ± {fit.velocity_sigma / MM:.2f}" if np.isfinite(point.course.rate_sigmas[:, axis]).any() else "")
            for axis, fit in point.course.fits.items()
            if np.isfinite(fit.velocity)
        ]
        caption = Message("{id}: {velocities} {unit}.", id=point.id, velocities=velocities, unit=unit)
        if point.course.straight is False:
            caption = Message("{caption} A straight line does not fit.", caption=caption)
        yield Section(point.id, [Figure(point_chart(result, point), caption if velocities else "")])
