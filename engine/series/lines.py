"""Four ways to fit a straight line (Pecetti, Radicioni and Selli). Each returns the offset and the slope."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..progress import pulse
from .options import Trend

MAD_TO_SIGMA = 1.4826
_MOST_PAIRS = 16_000_000
_LMS_TRIALS = 300
_BLOCK = 200_000

Line = tuple[float, float]


def least_squares(times: np.ndarray, values: np.ndarray, sigmas: np.ndarray) -> Line:
    weights = (sigmas.min() / sigmas) ** 2
    mean_time, mean_value = np.average(times, weights=weights), np.average(values, weights=weights)
    lever = weights * (times - mean_time)
    slope = lever @ (values - mean_value) / (lever @ (times - mean_time))
    return mean_value - slope * mean_time, slope


def repeated_median(times: np.ndarray, values: np.ndarray, sigmas: np.ndarray) -> Line:
    """Siegel's estimator, which takes no weights. Beyond 4,000 epochs, each is paired with evenly spread others."""
    count = len(times)
    stride = -(-(count**2) // _MOST_PAIRS)
    medians = []
    for phase in range(min(stride, count // 2)):
        its_times, its_values = times[phase::stride], values[phase::stride]
        # A group of every stride-th epoch spans the whole series, and is paired within itself.
        size = len(its_times)
        for rows in np.array_split(np.arange(size), -(-(size**2) // _BLOCK)):
            pulse()
            spans = its_times - its_times[rows, None]
            slopes = its_values - its_values[rows, None]
            spans[np.arange(len(rows)), rows], slopes[np.arange(len(rows)), rows] = 1.0, np.inf
            slopes /= spans
            medians.append(_median_of_least(slopes, size - 1))
    slope = np.median(np.concatenate(medians))
    return np.median(values - slope * times), slope


def _median_of_least(rows: np.ndarray, count: int) -> np.ndarray:
    """Of the `count` smallest in each row, which is reordered."""
    half = count // 2
    rows.partition(half, axis=1)
    return rows[:, half].copy() if count % 2 else (rows[:, half] + rows[:, :half].max(axis=1)) / 2


def least_median(times: np.ndarray, values: np.ndarray, sigmas: np.ndarray) -> Line:
    """Rousseeuw's least median of squares over lines through two epochs, rejection at 2.5, then least squares."""
    count = len(times)
    if count < 4:
        return least_squares(times, values, sigmas)
    if count <= 60:
        first, second = np.triu_indices(count, 1)
    else:
        random = np.random.default_rng(0)
        first = random.integers(count, size=_LMS_TRIALS)
        second = (first + random.integers(1, count, size=_LMS_TRIALS)) % count
    slopes = (values[second] - values[first]) / (times[second] - times[first])
    offsets = values[first] - slopes * times[first]
    medians = []
    for trials in np.array_split(np.arange(len(slopes)), min(len(slopes), -(-len(slopes) * count // _BLOCK))):
        pulse()
        sizes = np.abs(values - offsets[trials, None] - slopes[trials, None] * times) / sigmas
        medians.append(np.partition(sizes, count // 2, axis=1)[:, count // 2])
    best = np.argmin(np.concatenate(medians))
    sizes = np.abs(values - offsets[best] - slopes[best] * times) / sigmas
    scale = MAD_TO_SIGMA * (1 + 5 / (count - 2)) * np.sort(sizes)[count // 2]
    kept = sizes <= 2.5 * max(scale, 1.0)
    return least_squares(times[kept], values[kept], sigmas[kept])


def danish(times: np.ndarray, values: np.ndarray, sigmas: np.ndarray) -> Line:
    """Weights fall as exp(1 - (u/2)²) beyond two sigmas. They redescend, so the start must be robust already."""
    offset, slope = least_median(times, values, sigmas)
    sizes = np.abs(values - offset - slope * times) / sigmas
    scale = max(MAD_TO_SIGMA * float(np.median(sizes)), 1.0)
    for _ in range(50):
        inflated = sigmas * np.exp(np.clip((sizes / scale / 2) ** 2 - 1, 0, 60) / 2)
        offset, slope = least_squares(times, values, inflated)
        before, sizes = sizes, np.abs(values - offset - slope * times) / sigmas
        if np.abs(sizes - before).max() < 1e-4 * scale:
            break
    return offset, slope


ESTIMATORS: dict[Trend, Callable[[np.ndarray, np.ndarray, np.ndarray], Line]] = {
    Trend.SIEGEL: repeated_median,
    Trend.LS: least_squares,
    Trend.LMS: least_median,
    Trend.DANISH: danish,
}
