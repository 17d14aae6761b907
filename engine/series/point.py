"""The course of one point: its axes put together. Metres, and the epochs' unit of time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy import special

from .axis import AxisFit, can_fit_annual, fit_axis
from .epochs import Epochs
from .model import Samples, Track
from .options import SeriesOptions, Trend
from .precision import FEWEST_FOR_NOISE, precision, stated_sigmas

_TINY = 1e-7
_NO_VECTOR = np.full(3, np.nan)


class EventKind(str, Enum):
    STEP = "step"
    JUMP = "jump"
    ACCELERATION = "acceleration"
    DECELERATION = "deceleration"


class Event(NamedTuple):
    kind: EventKind
    place: int | None
    """Among the point's epochs; None for a change of velocity that is gradual throughout."""
    sizes: np.ndarray = _NO_VECTOR
    """NaN along the axes where none was found."""
    sigmas: np.ndarray = _NO_VECTOR
    speed_before: float = np.nan
    speed_after: float = np.nan


@dataclass(frozen=True)
class Course:
    """The arrays are the point's epochs by 3, NaN where an axis is missing."""

    track: Track
    times: np.ndarray
    fits: dict[int, AxisFit]
    """By axis."""
    sigmas: np.ndarray
    model: np.ndarray
    rates: np.ndarray
    rate_sigmas: np.ndarray
    jumps: np.ndarray
    outlying: np.ndarray
    displaced: np.ndarray
    """Whether the displacement is significant, with the level shared among all the epochs."""
    displaced_alone: np.ndarray
    """Likewise, with the whole level for each epoch."""
    running: np.ndarray
    """Whether the velocity is significant."""
    understated: bool
    """Whether the epochs scatter more than their stated sigmas allow."""
    alpha: float

    @property
    def outliers(self) -> np.ndarray:
        """Per epoch. One axis cannot set aside an epoch in which another jumps."""
        return self.outlying.any(axis=1) & ~self.jumped

    @property
    def jumped(self) -> np.ndarray:
        return (np.nan_to_num(self.jumps) != 0).any(axis=1)

    @property
    def untested(self) -> np.ndarray:
        """Where there is a displacement but no sigma for it."""
        return np.isfinite(self.track.displacements) & np.isnan(self.sigmas)

    @property
    def straight(self) -> bool | None:
        verdicts = {fit.straight for fit in self.fits.values()}
        return False if False in verdicts else True if True in verdicts else None

    @property
    def moving(self) -> bool | None:
        """Whether the velocity is significant: the trend's where a line fits, else the latest."""
        if not np.isfinite(self.rate_sigmas[-1]).any():
            return None
        return any(
            self.running[-1, axis] if fit.straight is False else fit.velocity_chance < self.alpha / len(self.fits)
            for axis, fit in self.fits.items()
        )

    def of_axes(self, name: str) -> np.ndarray:
        """A figure of the axes' fits, as a vector."""
        return np.array([getattr(self.fits[axis], name) if axis in self.fits else np.nan for axis in range(3)])

    def events(self) -> list[Event]:
        found = [*self._steps(), *self._bend()]
        if self.jumped.any():
            newest = np.where(self.jumps[self.jumped][-1] == 0, np.nan, self.jumps[self.jumped][-1])
            found.append(Event(EventKind.JUMP, int(np.argmax(self.jumped)), newest))
        return sorted(found, key=lambda event: event.place or 0)

    def _steps(self) -> Iterator[Event]:
        steps: dict[float, np.ndarray] = {}
        for axis, fit in self.fits.items():
            for step in fit.steps:
                steps.setdefault(step.time, np.full((2, 3), np.nan))[:, axis] = step.size, step.sigma
        for time, (sizes, sigmas) in steps.items():
            yield Event(EventKind.STEP, int(np.searchsorted(self.times, time)), sizes, sigmas)

    def _bend(self) -> Iterator[Event]:
        bends = [fit.bend for fit in self.fits.values() if fit.bend]
        if bends:
            time = max(bends, key=lambda bend: abs(bend.after - bend.before)).time
            paces = [
                (fit.bend.before, fit.bend.after) if fit.bend else (fit.velocity,) * 2 for fit in self.fits.values()
            ]
            before, after = np.sqrt(np.nansum(np.square(paces), axis=0))
            kind = EventKind.ACCELERATION if after > before else EventKind.DECELERATION
            place = None if time is None else int(np.searchsorted(self.times, time))
            yield Event(kind, place, speed_before=before, speed_after=after)


def follow(track: Track, epochs: Epochs, options: SeriesOptions, jump_chance: float) -> Course:
    """Each axis is tested alone with its share of the level, which holds however the axes are correlated."""
    times = epochs.times[track.epochs]
    present = np.isfinite(track.displacements)
    axes = np.flatnonzero(present.any(axis=0)).tolist()
    sigmas, model, rates, rate_sigmas, jumps = np.full((5, *present.shape), np.nan)
    outlying, displaced, alone, running = np.zeros((4, *present.shape), bool)
    fits, understated = {}, False
    for axis in axes:
        seen, alpha = present[:, axis], options.trend_alpha / len(axes)
        values, stated = track.displacements[seen, axis], stated_sigmas(track, axis, seen)
        annual = options.annual and epochs.timed and can_fit_annual(times[seen])
        samples = Samples(times[seen], values, stated.own, stated.given, annual)
        fit = fits[axis] = fit_axis(samples, Trend(options.trend), alpha, jump_chance / len(axes), epochs.timed)
        found = precision(stated, fit)
        understated |= found.understated
        sigmas[seen, axis], model[seen, axis], rates[seen, axis] = found.sigmas, fit.model, fit.rates
        if stated.given or len(values) >= FEWEST_FOR_NOISE:
            rate_sigmas[seen, axis] = fit.rate_sigmas
        # An epoch during which a step fell lies on neither level, but it did measure movement.
        outlying[seen, axis] = fit.events.outliers & ~np.isin(samples.times, fit.events.steps)
        jumps[seen, axis] = fit.events.jumps
        chance = alpha / max(len(values) - 1, 1)
        ratios = np.abs(values) / np.maximum(found.sigmas, _TINY)
        displaced[seen, axis], alone[seen, axis] = (ratios > _critical(found.dof, level) for level in (chance, alpha))
        running[seen, axis] = np.abs(fit.rates) > _critical(fit.dof, chance) * rate_sigmas[seen, axis]
    arrays = (sigmas, model, rates, rate_sigmas, jumps, outlying, displaced, alone, running)
    return Course(track, times, fits, *arrays, understated, options.trend_alpha)


def _critical(dof: float, chance: float) -> float:
    return -float(special.stdtrit(min(max(dof, 1), 1e6), chance / 2))
