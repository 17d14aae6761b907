"""The velocity at each epoch, from that epoch and those before it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

SHORTEST_WINDOW = 4
_AGREEMENT = 4.0


def running_velocities(
    times: np.ndarray, values: np.ndarray, sigmas: np.ndarray, inflation: Callable[[int], float]
) -> tuple[np.ndarray, np.ndarray]:
    """Velocities and their sigmas, NaN at the first epoch.

    Lines are fitted to the last 4, 8, 16... epochs, and the longest that agrees with all the shorter is taken
    (Lepski's rule): the whole series while the pace is steady, the latest epochs once it changes. `inflation` gives
    the factor on a slope's sigma for a window of so many epochs.
    """
    count = len(times)
    weight, time, value = sigmas**-2.0, times.copy(), values.copy()
    spread, product = np.zeros(count), np.zeros(count)
    velocities, velocity_sigmas = np.full(count, np.nan), np.full(count, np.nan)
    low, high = np.full(count - 1, -np.inf), np.full(count - 1, np.inf)
    agreeing = np.ones(count - 1, bool)
    window = 1
    while window < count:
        # Joins each window with the one before it about their own means: running sums would lose the digits.
        now, before = slice(window, None), slice(None, -window)
        share = weight[before] / (weight[before] + weight[now])
        span, rise = time[before] - time[now], value[before] - value[now]
        spread[now] = spread[now] + spread[before] + share * weight[now] * span**2
        product[now] = product[now] + product[before] + share * weight[now] * span * rise
        time[now], value[now] = time[now] + share * span, value[now] + share * rise
        weight[now] = weight[now] + weight[before]
        window *= 2
        if window >= min(SHORTEST_WINDOW, count):
            slope, sigma = product[1:] / spread[1:], inflation(min(window, count)) / np.sqrt(spread[1:])
            agreeing &= ~((slope < low) | (slope > high))
            velocities[1:][agreeing], velocity_sigmas[1:][agreeing] = slope[agreeing], sigma[agreeing]
            low, high = np.fmax(low, slope - _AGREEMENT * sigma), np.fmin(high, slope + _AGREEMENT * sigma)
    return velocities, velocity_sigmas
