"""The plan of a series, and the chart of one of its points."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geodesy.crs import reference_system
from ..messages import Message
from ..network.model import AXES
from ..network.sigmas import MM
from ..series.alarms import AXES_OF
from ..series.noise import Z_95
from ..series.options import LimitAxes
from ..series.point import EventKind
from ..series.result import PointResult, SeriesResult
from . import palette
from .chart import Band, Chart, Dots, Limit, Line, Marker, Part
from .plan import Arrows, Ellipses, Layer, Plan, Points
from .shapes import exaggeration
from .svg import Symbol

_COLOURS = (palette.BLUE, palette.GREEN, palette.PURPLE)
_BINS = 160
_MOST_MARKS = 100
_ELLIPSE_95 = 2.4477
_STATES = (
    (Message("Not moved"), palette.GREY, Symbol.CIRCLE),
    (Message("Stable"), palette.GOOD, Symbol.TRIANGLE),
    (Message("Moved"), palette.BLUE, Symbol.CIRCLE),
    (Message("Warning"), palette.DOUBTFUL, Symbol.DIAMOND),
    (Message("Alarm"), palette.BAD, Symbol.SQUARE),
)


def series_plan(result: SeriesResult) -> Plan | None:
    """None where fewer than two points have a position."""
    points = [p for p in result.points if (at := p.course.track.position) is not None and np.isfinite(at).all()]
    if len(points) < 2:
        return None
    places = _in_metres(np.array([point.course.track.position for point in points], float), result.crs)
    ids, states = np.array([point.id for point in points]), np.array([_state(point) for point in points])
    shifts = np.array([point.course.track.displacements[-1, :2] for point in points])
    major, minor, azimuth = np.array([_ellipse(point) for point in points]).T
    moved = np.array([point.judged.moved[-1] for point in points])
    layers: list[Layer] = [
        Ellipses(Message("95% confidence ellipse"), places, major, minor, azimuth),
        Arrows(Message("Not significant"), places[~moved], shifts[~moved], palette.GREY),
        Arrows(Message("Significant"), places[moved], shifts[moved], palette.INK),
        *(
            Points(label, places[states == state], ids[states == state], colour, symbol)
            for state, (label, colour, symbol) in enumerate(_STATES)
        ),
    ]
    return Plan(layers, exaggeration(places, np.fmax(np.hypot(*shifts.T), major)))


def _in_metres(places: np.ndarray, crs: str | None) -> np.ndarray:
    if not crs:
        return places
    system = reference_system(crs)
    places = places * system.units[0]
    if not system.geographic:
        return places
    east = (places[:, 0] - places[0, 0] + np.pi) % (2 * np.pi) - np.pi
    return system.major * np.column_stack([east * np.cos(places[:, 1].mean()), places[:, 1]])


def _state(point: PointResult) -> int:
    judged = point.judged
    in_datum = point.course.track.stable is not None and judged.stable[-1]
    return int(np.flatnonzero([True, in_datum, judged.moved[-1], judged.warning[-1], judged.alarm[-1]])[-1])


def _ellipse(point: PointResult) -> tuple[float, float, float]:
    east, north = point.course.sigmas[-1, :2]
    track, correlation = point.course.track, 0.0
    stated = track.own_covariances if track.covariances is None else track.covariances
    if stated is not None and (product := stated[-1, 0, 0] * stated[-1, 1, 1]) > 0:
        correlation = np.nan_to_num(stated[-1, 0, 1] / np.sqrt(product))
    mean, half, cross = (north**2 + east**2) / 2, (north**2 - east**2) / 2, correlation * east * north
    radius = np.hypot(half, cross)
    major, minor = _ELLIPSE_95 * np.sqrt(np.maximum([mean + radius, mean - radius], 0))
    return major, minor, np.arctan2(cross, half) / 2


def point_chart(result: SeriesResult, point: PointResult) -> Chart:
    course, epochs = point.course, result.epochs
    if epochs.dates is not None:
        when, name = np.array([epochs.dates[i] for i in course.track.epochs], "datetime64[ms]"), Message("Epoch")
    else:
        when, name = course.times, Message("Years") if epochs.timed else Message("Epoch")
    bands: list[Part] = []
    dots: list[Part] = []
    lines: list[Part] = []
    marks: list[Part] = []
    for axis in course.fits:
        values, colour = course.track.displacements[:, axis] / MM, _COLOURS[axis]
        outlying, model = course.outlying[:, axis], course.model[:, axis] / MM
        good, reach = np.flatnonzero(np.isfinite(values) & ~outlying), Z_95 * course.sigmas[:, axis] / MM
        bins = np.array_split(good, min(len(good), _BINS))
        low, high = (np.array([np.mean(edge[rows]) for rows in bins]) for edge in (values - reach, values + reach))
        first = not bands
        middles = when[[rows[len(rows) // 2] for rows in bins]]
        bands.append(Band(Message("95% confidence") if first else "", middles, low, high, colour))
        shown = _extremes(values, good)
        dots.append(Dots(f"d{AXES[axis]}", when[shown], values[shown], colour, _dot(len(good))))
        shown = _extremes(model, np.flatnonzero(np.isfinite(values)))
        lines.append(Line(Message("Trend") if first else "", when[shown], model[shown], palette.INK, 1.0))
        worst = np.flatnonzero(outlying)[np.argsort(-np.abs(values - model)[outlying])[:_MOST_MARKS]]
        if len(worst):
            marks.append(Dots("" if marks else Message("Outlier"), when[worst], values[worst], colour, Symbol.CROSS))
    parts = [*bands, *dots, *lines, *marks, *_limits(result, point, when), *_markers(point, when)]
    return Chart(name, Message("Displacement (mm)"), parts)


def _dot(count: int) -> Symbol:
    return Symbol.CIRCLE if count <= 60 else Symbol.DOT


def _extremes(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Of many rows, the ends and each bin's highest and lowest: no peak is lost."""
    if len(rows) <= 2 * _BINS:
        return rows
    picks = [part[pick(values[part])] for part in np.array_split(rows, _BINS) for pick in (np.argmin, np.argmax)]
    return np.unique([rows[0], *picks, rows[-1]])


def _limits(result: SeriesResult, point: PointResult, when: np.ndarray) -> Iterator[Part]:
    """A limit is on a length: along one axis it is drawn on the side moved to, else with the length's own line."""
    course, limits = point.course, point.judged.limits
    axes = [axis for axis in AXES_OF[LimitAxes(result.options.limit_axes)] if axis in course.fits]
    if not axes or (limits.warning_limit is None and limits.alarm_limit is None):
        return
    sign = 1.0
    if len(axes) == 1:
        sign = -1.0 if course.track.displacements[-1, axes[0]] < 0 else 1.0
    else:
        lengths = point.judged.lengths / MM
        shown = _extremes(lengths, np.flatnonzero(np.isfinite(lengths) & ~course.outliers))
        yield Line(Message("Length"), when[shown], lengths[shown], palette.GREY, 1.2)
    if limits.warning_limit is not None:
        yield Limit(Message("Warning limit (mm)"), sign * limits.warning_limit, palette.DOUBTFUL)
    if limits.alarm_limit is not None:
        yield Limit(Message("Alarm limit (mm)"), sign * limits.alarm_limit, palette.BAD)


def _markers(point: PointResult, when: np.ndarray) -> Iterator[Part]:
    looks = {EventKind.STEP: (Message("Step"), palette.INK), EventKind.JUMP: (Message("Jump"), palette.BAD)}
    for event in point.events:
        if event.place is not None:
            label, colour = looks.get(event.kind, (Message("Change of velocity"), palette.SKY))
            yield Marker(label, when[event.place], colour)
