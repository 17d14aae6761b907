"""Series with known truth, in mm, for the tests of trends."""

from datetime import datetime, timedelta

import numpy as np
from netadjust.engine.series.analysis import analyse_series
from netadjust.engine.series.epochs import parse_epochs
from netadjust.engine.series.model import Series
from netadjust.engine.series.options import SeriesOptions


def dates(count, days=30.4375):
    return [datetime(2020, 1, 1) + timedelta(days=days * number) for number in range(count)]


def noise(count, seed=0, points=1, axes=1):
    return np.random.default_rng(seed).normal(size=(count, points, axes))


def series_of(millimetres, sigma=1.0, days=30.4375, **more):
    """From epochs, or epochs by points by axes; the axes are x, then y, then z."""
    values = np.asarray(millimetres, float)
    values = values[:, None, None] if values.ndim == 1 else values
    count, points, axes = values.shape
    displacements = np.full((count, points, 3), np.nan)
    displacements[..., :axes] = (values - values[0]) / 1000
    own = None if sigma is None else np.broadcast_to(np.eye(3) * (sigma / 1000) ** 2, (count, points, 3, 3))
    ids = [f"P{number}" for number in range(points)]
    return Series(ids, parse_epochs(dates(count, days)).epochs, displacements, own_covariances=own, **more)


def analysed(millimetres, sigma=1.0, days=30.4375, **options):
    return analyse_series(series_of(millimetres, sigma, days), SeriesOptions(**options))


def trend_of(result):
    return next(result.trends_sheet().records())


def warnings_of(result):
    return " ".join(map(str, result.notes.warnings))
