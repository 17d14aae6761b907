"""Judges a point's course: in which epochs it has moved, and in which it is over its limits."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace

import numpy as np

from ..network.sigmas import MM
from .options import LimitAxes, Limits, SeriesOptions
from .point import Course

AXES_OF = {LimitAxes.ALL: [0, 1, 2], LimitAxes.HORIZONTAL: [0, 1], LimitAxes.VERTICAL: [2]}


@dataclass(frozen=True)
class Judgement:
    """The arrays run over the point's epochs."""

    limits: Limits
    lengths: np.ndarray
    """Of the displacement along the axes that the limits are for."""
    speeds: np.ndarray
    moved: np.ndarray
    tested: np.ndarray
    """Whether `moved` could be tested at all."""
    stable: np.ndarray
    warning: np.ndarray
    """Also wherever there is an alarm."""
    alarm: np.ndarray
    unconfirmed: np.ndarray
    causes: np.ndarray
    """Of the alarm, else of the warning: displacement, velocity, jump, or nothing."""

    @property
    def over_but_insignificant(self) -> bool:
        limit = self.limits.alarm_limit
        return bool(limit is not None and self.lengths[-1] > limit * MM and not self.alarm[-1])


def length(vectors: np.ndarray) -> np.ndarray:
    """Along the axes that there are; NaN where there is none."""
    return np.where(np.isfinite(vectors).any(axis=-1), np.sqrt(np.nansum(vectors**2, axis=-1)), np.nan)


def judge(course: Course, options: SeriesOptions) -> Judgement:
    track, axes = course.track, AXES_OF[LimitAxes(options.limit_axes)]
    limits = replace(options.limits, **{name: own for name, own in asdict(track.limits).items() if own is not None})
    count = len(course.times)
    moved = course.displaced.any(axis=1)
    # A limit must not grow harder to pass as the series grows longer.
    displaced = course.displaced_alone[:, axes].any(axis=1)
    untested = course.untested[:, axes].any(axis=1)
    if track.moved is not None:
        moved = track.moved.astype(bool) & (moved if course.understated else True)
        displaced = course.displaced[:, axes].any(axis=1) | (moved & (set(course.fits) <= set(axes)))
    lengths, speeds = length(track.displacements[:, axes]), length(course.rates[:, axes])
    running = course.running[:, axes].any(axis=1)
    newest = np.arange(count) == count - 1

    def over(limit: float | None, velocity_limit: float | None) -> np.ndarray:
        # Without a sigma the limit alone decides: silence would pass for safety.
        far = _beyond(lengths, limit) & (displaced | untested)
        fast = _beyond(speeds, velocity_limit) & (running | (untested & newest))
        return np.where(far, "displacement", np.where(fast, "velocity", ""))

    warnings, alarms = (
        over(limits.warning_limit, limits.warning_velocity),
        over(limits.alarm_limit, limits.alarm_velocity),
    )
    jumps = np.nan_to_num(length(course.jumps[:, axes]))
    bound = next((limit for limit in (limits.alarm_limit, limits.warning_limit) if limit is not None), 0.0)
    paces = jumps / np.diff(course.times, prepend=-np.inf)
    serious = _beyond(np.fmax(jumps, lengths), bound) | _beyond(paces, limits.alarm_velocity)
    alarms = np.where((alarms == "") & (jumps > 0) & serious, "jump", alarms)
    if track.moved is None:
        moved |= displaced & ((warnings == "displacement") | (alarms == "displacement"))

    # An outlier says nothing about the point, which keeps the state that it had along the axes concerned.
    moved = moved[_last_trusted(course.outliers)]
    trusted = _last_trusted(course.outliers & course.outlying[:, axes].any(axis=1))
    warnings, alarms = warnings[trusted], alarms[trusted]
    alarm = alarms != ""
    unconfirmed = alarm & (untested | (newest & (jumps > 0) & ~np.r_[False, alarm[:-1]]))
    tested = moved | ~course.untested.any(axis=1) | (track.moved is not None)
    stable = ~np.logical_or.accumulate(moved) & tested if track.stable is None else track.stable.astype(bool)
    causes = np.where(alarm, alarms, warnings)
    return Judgement(limits, lengths, speeds, moved, tested, stable, causes != "", alarm, unconfirmed, causes)


def _beyond(sizes: np.ndarray, limit_mm: float | None) -> np.ndarray:
    return np.zeros(len(sizes), bool) if limit_mm is None else sizes > limit_mm * MM


def _last_trusted(outliers: np.ndarray) -> np.ndarray:
    return np.maximum.accumulate(np.where(outliers, 0, np.arange(len(outliers))))
