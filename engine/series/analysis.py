"""Trends, steps and alarms of every point of a series, and what the user should know about them."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..progress import stage
from .alarms import judge
from .epochs import Epochs
from .model import Series, Track
from .options import Limits, SeriesOptions
from .point import follow
from .result import PointResult, SeriesResult

__all__ = ["SeriesResult", "analyse_series", "analyse_tracks"]

_FEWEST_SHARES = 10
_SHORT_SPAN = 0.25


def analyse_series(series: Series, options: SeriesOptions) -> SeriesResult:
    return analyse_tracks(series.tracks(), series.epochs, options, series.crs)


def analyse_tracks(
    tracks: Iterable[Track],
    epochs: Epochs,
    options: SeriesOptions,
    crs: str | None = None,
    earlier: Notes | None = None,
) -> SeriesResult:
    """For points that need not share their epochs. `earlier` notes come first in the result's."""
    if not 0 < options.trend_alpha < 0.5:
        raise InputError(Message("The significance level of a series must be above 0 and below 0.5."))
    notes, every = Notes(earlier or ()), list(tracks)
    seen = [track for track in every if len(track.epochs)]
    if not seen:
        raise InputError(Message("No point has a value in any epoch."))
    if unseen := [track.id for track in every if not len(track.epochs)]:
        notes.warn(Message("These points have no value in any epoch, and are left out: {ids}.", ids=listing(unseen)))
    # A jump raises an alarm by itself, so all points share one level for it.
    jump_chance = options.trend_alpha / max(len(seen), _FEWEST_SHARES)
    points = []
    for number, track in enumerate(seen):
        with stage(number / len(seen), (number + 1) / len(seen)):
            course = follow(track, epochs, options, jump_chance)
            points.append(PointResult(track.id, course, judge(course, options), course.events()))
    result = SeriesResult(points, epochs, options, crs, notes)
    _note_data(result)
    _note_models(result)
    _note_limits(result)
    return result


def _warn(result: SeriesResult, holds: Callable[[PointResult], object], words: Callable[[Message], Message]) -> None:
    if ids := result.ids(holds):
        result.notes.warn(words(listing(ids)))


def _note_data(result: SeriesResult) -> None:
    times = result.epochs.times
    _warn(
        result,
        lambda point: len(point.course.times) == 1,
        lambda ids: Message("These points are in one epoch only, and have no trend: {ids}.", ids=ids),
    )
    _warn(
        result,
        lambda point: len(point.course.times) > 1 and _is_overdue(point.course.times, times[-1]),
        lambda ids: Message("These points are missing from the newest epochs, so their state is old: {ids}.", ids=ids),
    )
    _warn(
        result,
        lambda point: len(point.course.times) > 1 and point.course.untested.any(),
        lambda ids: Message(
            "These points have no sigmas and too few epochs to estimate them: {ids}. Movement cannot be tested, and "
            "whatever is over a limit raises an unconfirmed alarm. Give sigmas.",
            ids=ids,
        ),
    )
    _warn(
        result,
        lambda point: point.course.understated,
        lambda ids: Message(
            "These points scatter more than their sigmas allow, so the sigmas are raised to match: {ids}.", ids=ids
        ),
    )
    _warn(
        result,
        lambda point: point.course.outliers[0] and not point.course.outliers[1],
        lambda ids: Message(
            "The first epoch of these points is off the course of the later ones: {ids}. Either they moved just after "
            "it, or it is wrong, and with it all their displacements.",
            ids=ids,
        ),
    )
    if result.epochs.timed and 0 < np.ptp(times) < _SHORT_SPAN:
        days = float(np.ptp(times)) * 365.25
        result.notes.info(Message("The series spans {days:.3g} days, but velocities are in mm a year.", days=days))


def _is_overdue(times: np.ndarray, newest: float) -> bool:
    """Points that are measured in turn each have their own times, so only a whole missed interval counts."""
    return bool(newest - times[-1] > 0.9 * np.median(np.diff(times)))


def _note_models(result: SeriesResult) -> None:
    _warn(
        result,
        lambda point: point.course.straight is False,
        lambda ids: Message(
            "A straight line does not fit these points: {ids}. Their trend is only an average: do not extrapolate it, "
            "and see the current speed and the chart.",
            ids=ids,
        ),
    )
    _warn(
        result,
        lambda point: any(fit.seasonal for fit in point.course.fits.values()),
        lambda ids: Message("These points move with the seasons: {ids}. Turn on the annual term (ANNUAL).", ids=ids),
    )
    _warn(
        result,
        lambda point: result.options.annual and not all(fit.samples.annual for fit in point.course.fits.values()),
        lambda ids: Message(
            "No annual term is fitted to these points: {ids}. It needs 8 dated epochs, in different seasons of at "
            "least a year.",
            ids=ids,
        ),
    )


def _note_limits(result: SeriesResult) -> None:
    _warn(
        result,
        lambda point: point.judged.over_but_insignificant,
        lambda ids: Message(
            "These points are over their alarm limit, but not significantly displaced, and raise no alarm: {ids}. "
            "The measurements are too coarse for that limit.",
            ids=ids,
        ),
    )
    _warn(
        result,
        lambda point: point.judged.limits != Limits() and np.isnan(point.judged.lengths).all(),
        lambda ids: Message(
            "These points have no values along the axes that the limits are for (LIMIT_AXES): {ids}.", ids=ids
        ),
    )
    _warn(
        result,
        lambda point: _is_reversed(point.judged.limits),
        lambda ids: Message("The warning limit of these points is above their alarm limit: {ids}.", ids=ids),
    )
    velocity_limits = result.ids(lambda p: p.judged.limits.alarm_velocity or p.judged.limits.warning_velocity)
    if velocity_limits and not result.epochs.timed:
        result.notes.warn(Message("The epochs give no time, so the limits on velocity are taken as mm per epoch."))


def _is_reversed(limits: Limits) -> bool:
    pairs = (limits.warning_limit, limits.alarm_limit), (limits.warning_velocity, limits.alarm_velocity)
    return any(warning is not None and alarm is not None and warning > alarm for warning, alarm in pairs)
