"""The course of one point along one axis: its trend, its steps, and whether a straight line describes it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .events import Events, find_events
from .lines import ESTIMATORS
from .model import Samples, annual_terms
from .noise import Regression
from .options import Trend
from .rates import SHORTEST_WINDOW, running_velocities

_CURVED = 3.0
"""A line does not fit where the scatter about it is so many times that from one epoch to the next."""
_FEWEST_SPARE = 4
_KNOTS = 24
_BEND_TESTS = 4
"""Neighbouring knots give nearly the same curve: together they count as about this many tests."""


class Step(NamedTuple):
    time: float
    """Of the first epoch after it."""
    size: float
    sigma: float


class Bend(NamedTuple):
    """A significant change of velocity."""

    time: float | None
    """When it began; None where it is gradual throughout."""
    before: float
    after: float


@dataclass(frozen=True)
class AxisFit:
    """Metres, and the epochs' unit of time. The arrays run over the samples; what cannot be estimated is NaN."""

    samples: Samples
    events: Events
    model: np.ndarray
    """The trend with its steps and annual term."""
    rates: np.ndarray
    rate_sigmas: np.ndarray
    noise: float = np.nan
    """Of one epoch, as a multiple of the samples' sigmas."""
    dof: float = 0
    velocity: float = np.nan
    velocity_sigma: float = np.nan
    velocity_chance: float = np.nan
    """Of so large a velocity if the point stood still."""
    acceleration: float = np.nan
    acceleration_sigma: float = np.nan
    annual_amplitude: float = np.nan
    steps: tuple[Step, ...] = ()
    bend: Bend | None = None
    straight: bool | None = None
    """None where there are too few epochs to tell."""
    seasonal: bool = False
    """Whether an annual term, which the model lacks, would be significant."""


def fit_axis(samples: Samples, trend: Trend, alpha: float, jump_chance: float, timed: bool = True) -> AxisFit:
    """`alpha` is this axis' chance of a false step, and of a false change of velocity."""
    events = find_events(samples, alpha, jump_chance)
    if len(samples) < 2:
        return AxisFit(samples, events, samples.values, np.full(1, np.nan), np.full(1, np.nan))
    kept = events.kept
    clean, design = samples.take(kept), samples.design(events.steps)
    fit = Regression(clean, design[kept])
    first_step = design.shape[1] - len(events.steps)

    others = design[:, 2:] @ fit.ordinary[2:]
    offset, velocity = ESTIMATORS[trend](design[:, 1], samples.values - others, samples.sigmas)
    # Least squares on the clean epochs is the efficient estimate, so another's departure from it adds to the error.
    sigma = float(np.hypot(fit.ordinary_sigma(1), velocity - fit.ordinary[1]))
    sizes = fit.generalised
    result = AxisFit(
        samples,
        events,
        offset + velocity * design[:, 1] + others,
        np.empty(0),
        np.empty(0),
        noise=max(fit.scatter, 1.0) if fit.dof else np.nan,
        dof=fit.dof,
        velocity=float(velocity),
        velocity_sigma=sigma,
        velocity_chance=float(fit.chances(slice(1, 2))[0]) if fit.dof else np.nan,
        annual_amplitude=float(np.hypot(*fit.ordinary[2:4])) if samples.annual else np.nan,
        steps=tuple(Step(time, sizes[i], fit.generalised_sigma(i)) for i, time in enumerate(events.steps, first_step)),
    )
    smooth = False
    if len(clean) - design.shape[1] >= _FEWEST_SPARE:
        smooth = fit.scatter > _CURVED * max(events.scatter, 1.0)
        result, fit = _with_curvature(result, fit, design[kept], alpha)
        seasonal = timed and _seasonal(clean, design[kept], alpha)
        straight = not (smooth or seasonal or result.bend or np.count_nonzero(events.jumps) > 1)
        noise = result.noise if straight else max(events.scatter, 1.0)
        result = replace(result, straight=straight, seasonal=seasonal, noise=noise)
    return _with_rates(result, fit, samples.values - design[:, 2:] @ sizes[2:], smooth)


def _with_curvature(result: AxisFit, line: Regression, design: np.ndarray, alpha: float) -> tuple[AxisFit, Regression]:
    """Tests the best of a parabola and of lines that bend once. Also returns the fit that describes the noise best."""
    clean = line.samples
    count, elapsed = len(clean), design[:, 1]
    spread_out, recent = np.linspace(2, count - 3, _KNOTS), count - np.geomspace(3, count - 2, _KNOTS // 2)
    knots = np.unique(np.rint(np.r_[spread_out, recent]).astype(int))
    curves = np.column_stack([elapsed**2 / 2, np.maximum(elapsed[:, None] - elapsed[knots], 0)])
    basis = np.linalg.qr(design / clean.sigmas[:, None])[0]
    weighted = curves / clean.sigmas[:, None]
    weighted -= basis @ (basis.T @ weighted)
    gains = (line.residuals @ weighted) ** 2 / np.maximum(np.sum(weighted**2, axis=0), 1e-300)
    best = int(np.argmax(gains))
    # A knot is one more parameter than the parabola has.
    if gains[best] - gains[0] < 4 * (line.residuals @ line.residuals - gains[best]) / count:
        best = 0

    parabola = Regression(clean, np.column_stack([design, curves[:, 0]]))
    result = replace(result, acceleration=parabola.ordinary[-1], acceleration_sigma=parabola.ordinary_sigma(-1))
    curve = Regression(clean, np.column_stack([design, curves[:, best]])) if best else parabola
    if curve.chances(slice(-1, None))[0] >= alpha / _BEND_TESTS:
        return result, line
    before, change = curve.ordinary[1], curve.ordinary[-1]
    if best:
        return replace(result, bend=Bend(clean.times[knots[best - 1]], before, before + change)), curve
    return replace(result, bend=Bend(None, before + change * elapsed[0], before + change * elapsed[-1])), curve


def can_fit_annual(years: np.ndarray) -> bool:
    """The epochs must span a year and fall in different seasons."""
    if len(years) < 8 or np.ptp(years) < 1:
        return False
    return bool(np.linalg.eigvalsh(np.cov(annual_terms(years).T))[0] > 0.05)


def _seasonal(clean: Samples, design: np.ndarray, alpha: float) -> bool:
    if clean.annual or np.ptp(clean.times) < 1.9 or not can_fit_annual(clean.times):
        return False
    fit = Regression(clean, np.column_stack([design, annual_terms(clean.times)]))
    return bool(fit.chances(slice(-2, None)).min() < alpha / _BEND_TESTS)


def _with_rates(result: AxisFit, fit: Regression, level: np.ndarray, smooth: bool) -> AxisFit:
    """`level` is the values without steps and annual term."""
    samples, used = result.samples, ~result.events.outliers
    count = len(fit.residuals)

    def inflation(window: int) -> float:
        # The slow part of a smooth curve is movement, though the noise models take it for noise.
        if smooth or not fit.dof:
            return result.noise
        window = min(window, count)
        ramp = np.arange(window) - (window - 1) / 2
        return fit.inflation(np.pad(ramp, ((count - window) // 2, (count - window + 1) // 2)))

    columns = samples.times[used], level[used], samples.sigmas[used]
    rates, sigmas = running_velocities(*columns, inflation)
    if result.bend and result.bend.time is not None:
        # A window that reaches back past the bend would lag behind the new pace.
        start = int(np.searchsorted(columns[0], result.bend.time))
        times, values, own = (column[start:] for column in columns)
        since, full = running_velocities(times, values, own, inflation), SHORTEST_WINDOW - 1
        rates[start + full :], sigmas[start + full :] = since[0][full:], since[1][full:]
    if result.straight is not False:
        rates[-1], sigmas[-1] = result.velocity, result.velocity_sigma
    latest = np.maximum(np.cumsum(used) - 1, 0)
    return replace(result, rates=rates[latest], rate_sigmas=sigmas[latest])
