"""Tells outliers, steps and a jump in the newest epochs apart, along one axis."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage

from ..progress import pulse
from .lines import MAD_TO_SIGMA, least_squares
from .model import Samples
from .noise import Regression
from .prediction import Side, Surprises, surprises

SHORTEST_LEVEL = 3
"""Epochs between two steps. An excursion that returns sooner is a run of outliers."""
MOST_STEPS = 40
_FEWEST_FOR_STEPS = 6
_FEWEST_FOR_OUTLIERS = 5
_ROUNDS = 6


class Events(NamedTuple):
    outliers: np.ndarray
    jumps: np.ndarray
    """Per epoch, in metres: how far those at the very end lie off the course before them; else 0."""
    steps: list[float]
    """The time of the first epoch after each."""
    scatter: float
    """The noise from one epoch to the next, as a multiple of the samples' sigmas."""

    @property
    def kept(self) -> np.ndarray:
        return ~self.outliers & (self.jumps == 0)


def find_events(samples: Samples, step_chance: float, jump_chance: float) -> Events:
    """The chances are those of any false step in the whole series, and of a false jump in its newest epoch."""
    count = len(samples)
    if count < (3 if samples.stated else _FEWEST_FOR_OUTLIERS):
        return Events(np.zeros(count, bool), np.zeros(count), [], np.nan)
    outlier_chance = min(0.001, 0.05 / count)
    kept, steps = _suspects(samples)
    for _ in range(_ROUNDS):
        steps, sizes = _search_steps(samples.take(kept), steps, step_chance / count)
        steps = _dated(samples, kept, steps, sizes)
        seen = surprises(samples, kept, steps, sizes)
        flagged = _worst_locally(seen, kept, outlier_chance)
        # The ends are extrapolated to, and must be judged by the errors of other extrapolations.
        ahead, behind = (surprises(samples, kept, steps, sizes, side) for side in (Side.BEFORE, Side.AFTER))
        flagged[0], flagged[-1] = behind.beyond(outlier_chance)[0], ahead.beyond(jump_chance)[-1]
        if np.array_equal(flagged, ~kept) or 2 * flagged.sum() >= count:
            break
        kept = ~flagged
    else:
        steps = _dated(samples, kept, *_search_steps(samples.take(kept), steps, step_chance / count))
    # Nothing later speaks against the epochs at the very end, so they are never called outliers.
    at_end = np.arange(count) > np.flatnonzero(kept)[-1]
    # A point that merely stops is off its course too, but has not jumped.
    leapt = np.abs(samples.values - samples.values[kept][-1]) > np.abs(ahead.errors) / 4
    outliers = ~kept & ~at_end & (count >= _FEWEST_FOR_OUTLIERS)
    return Events(outliers, np.where(at_end & leapt, ahead.errors, 0.0), steps, seen.scatter)


def _suspects(samples: Samples) -> tuple[np.ndarray, list[float]]:
    """A start that several outliers and steps cannot mask: the epochs to keep, and the times of likely steps."""
    count = len(samples)
    kept = np.ones(count, bool)
    if count < _FEWEST_FOR_STEPS:
        # Too few to say which other epoch is at fault; but a jump at the end must not hide behind its own leverage.
        kept[-1] = False
        return kept, []
    times, values, sigmas = samples.times, samples.values, samples.sigmas
    lag = max(count // 10, 1)
    level = values - times * np.median((values[lag:] - values[:-lag]) / (times[lag:] - times[:-lag]))
    changes = np.diff(level) / np.hypot(sigmas[1:], sigmas[:-1])
    scale = max(MAD_TO_SIGMA * float(np.median(np.abs(changes))), 1.0)
    departures = np.abs(level - ndimage.median_filter(level, 2 * SHORTEST_LEVEL - 1, mode="mirror")) / sigmas
    kept = departures <= max(3 * scale, np.sort(departures)[count - count // 3 - 1])
    kept = _by_company(level, kept, 5 * scale * sigmas)
    changes = np.abs(np.diff(level[kept])) / np.hypot(sigmas[kept][1:], sigmas[kept][:-1])
    places: list[int] = []
    for place in np.argsort(-changes, kind="stable")[: min(MOST_STEPS, len(changes) // 3)] + 1:
        if changes[place - 1] > 3.5 * scale and _room_for_step(int(kept.sum()), places)[place]:
            places.append(place)
    return kept, sorted(times[kept][places])


def _by_company(level: np.ndarray, kept: np.ndarray, tolerances: np.ndarray) -> np.ndarray:
    """Corrects the running median, which blames the wrong epochs beside a step and in a cluster of outliers.

    Epochs in a run that agrees are good, as are those that agree with the nearest run. The rest between them are not.
    """
    count = len(level)
    ranges = np.pad(np.ptp(sliding_window_view(level, SHORTEST_LEVEL), axis=1), SHORTEST_LEVEL - 1, "edge")
    runs = np.flatnonzero(sliding_window_view(ranges, SHORTEST_LEVEL).min(axis=1) <= tolerances)
    if not len(runs):
        return kept
    nearest = runs[np.clip(np.searchsorted(runs, np.arange(count)) - [[1], [0]], 0, len(runs) - 1)]
    good = np.abs(level - level[nearest]).min(axis=0) <= tolerances
    between = np.logical_or.accumulate(good) & np.logical_or.accumulate(good[::-1])[::-1]
    corrected = good | (kept & ~between)
    return corrected if 3 * corrected.sum() >= 2 * count else kept | good


def _room_for_step(count: int, places: list[int]) -> np.ndarray:
    room = np.zeros(count, bool)
    room[2 : count - 1] = True
    for place in places:
        room[max(place - SHORTEST_LEVEL + 1, 0) : place + SHORTEST_LEVEL] = False
    return room


def _search_steps(samples: Samples, start: list[float], chance: float) -> tuple[list[float], np.ndarray]:
    """Drops the steps that are not significant, then adds the best while it is. Returns their times and sizes."""
    count = len(samples)
    first = samples.design().shape[1]
    if count < first + 3:
        return [], np.zeros(0)
    places: list[int] = []
    for place in np.searchsorted(samples.times, start).tolist():
        if place < count and _room_for_step(count, places)[place]:
            places.append(place)

    def fitted(places: list[int]) -> Regression:
        pulse()
        return Regression(samples, samples.design(samples.times[places].tolist()))

    def pruned(places: list[int], fit: Regression) -> tuple[list[int], Regression]:
        while places:
            chances = fit.chances(slice(first, None))
            chances[[not _abrupt(samples, fit, places, place) for place in places]] += 1
            if chances.max() < chance:
                break
            places = np.delete(places, np.argmax(chances)).tolist()
            fit = fitted(places)
        return places, fit

    places, fit = pruned(places, fitted(places))
    tried = {frozenset(places)}
    while len(places) < MOST_STEPS:
        trial, trial_fit = places, fit
        # Two steps can hide each other: to the noise models a staircase looks like a random walk.
        for _ in range(2):
            scores = trial_fit.step_scores() * _room_for_step(count, trial)
            if not scores.any() or count - first - len(trial) < 4:
                break
            trial = [*trial, int(np.argmax(scores))]
            trial_fit = fitted(trial)
            if not chance <= trial_fit.chances(slice(-1, None))[0] < 300 * chance:
                break
        if trial_fit is fit or trial_fit.chances(slice(first + len(places), None)).min() >= chance:
            break
        places, fit = pruned(trial, trial_fit)
        if frozenset(places) in tried:
            break
        tried.add(frozenset(places))
    order = np.argsort(places).astype(int)
    return samples.times[places][order].tolist(), fit.generalised[first:][order]


def _abrupt(samples: Samples, fit: Regression, places: list[int], place: int) -> bool:
    """Whether the change is more than the pace on either side explains. Across a gap, a curve may look like a step."""
    start = max([0, place - 4, *(other for other in places if other < place)])
    end = min([len(samples), place + 4, *(other for other in places if other > place)])
    times, values, sigmas = samples.times, samples.values, samples.sigmas
    gap = times[place] - times[place - 1]
    size = fit.generalised[len(fit.ordinary) - len(places) + places.index(place)]
    noise = MAD_TO_SIGMA * np.median(np.abs(np.diff(fit.residuals, 2))) / np.sqrt(6) * sigmas[place]
    for side in (slice(start, place), slice(place, end)):
        extra = least_squares(times[side], values[side], sigmas[side])[1] - fit.generalised[1]
        clear = abs(extra) * np.std(times[side]) * np.sqrt(side.stop - side.start) > 4 * max(noise, sigmas[place])
        if clear and extra * gap / size > 0.4:
            return False
    return True


def _dated(samples: Samples, kept: np.ndarray, steps: list[float], sizes: np.ndarray) -> list[float]:
    """An epoch set aside just before a step belongs to it if it had gone part of the way: the step fell within it."""
    if not steps:
        return steps
    design = samples.design(steps)
    slope = samples.solve(design, kept)[1]
    usable = np.flatnonzero(kept)
    dated = []
    for place, size in zip(np.searchsorted(samples.times, steps), sizes):
        last = usable[np.searchsorted(usable, place) - 1]
        level = samples.values[last:place] - slope * samples.times[last:place]
        gone = (level - level[0]) / size
        dated.append(float(samples.times[last + np.flatnonzero(gone < 0.25)[-1] + 1]))
    return dated


def _worst_locally(seen: Surprises, kept: np.ndarray, chance: float) -> np.ndarray:
    """An outlier that is still kept spoils its neighbours' predictions, so only the worst of them goes in one round."""
    sizes = np.abs(seen.ratios) * kept
    return seen.beyond(chance) & (~kept | (sizes >= ndimage.maximum_filter1d(sizes, 5)))
