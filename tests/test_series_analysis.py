"""Trends, steps, outliers and alarms of series with known truth."""

from datetime import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from netadjust.engine.messages import InputError
from netadjust.engine.report.document import State
from netadjust.engine.report.html import render
from netadjust.engine.report.series import MOST_CHARTS, series_verdict, trend_report
from netadjust.engine.series.analysis import analyse_series
from netadjust.engine.series.lines import least_squares, repeated_median
from netadjust.engine.series.options import LimitAxes, Limits, SeriesOptions, TableOptions, Trend
from networks import table
from scipy import signal, stats
from series_examples import analysed, dates, noise, series_of, trend_of, warnings_of

MONTH = np.arange(36)
YEARS = MONTH / 12
NOISE = noise(36, 3)[:, 0, 0]
STATED_OR_NOT = pytest.mark.parametrize("sigma", [1.0, None])


def events_of(result):
    return [(event.kind.value, event.place) for event in result.points[0].events]


@given(st.integers(3, 80), st.integers(0, 1000))
def test_lines_agree_with_scipy_and_numpy(count, seed):
    random = np.random.default_rng(seed)
    times, values, sigmas = (
        np.cumsum(random.uniform(0.1, 1, count)),
        random.normal(size=count),
        random.uniform(1, 3, count),
    )
    assert repeated_median(times, values, sigmas)[1] == pytest.approx(stats.siegelslopes(values, times)[0])
    assert least_squares(times, values, sigmas)[::-1] == pytest.approx(np.polyfit(times, values, 1, w=1 / sigmas))


@pytest.mark.parametrize("trend", [Trend.SIEGEL, Trend.LMS, Trend.DANISH])
def test_two_early_outliers_bend_no_robust_trend_and_raise_no_alarm(trend):
    result = analysed(NOISE + 10 * YEARS + 60 * np.isin(MONTH, (1, 2)), trend=trend, limits=Limits(alarm_limit=40))
    series = result.series_sheet()
    assert trend_of(result)["vx"] == pytest.approx(10, abs=0.6)
    assert np.flatnonzero(series["outlier"]).tolist() == [1, 2]
    assert not series["alarm"].any() and not series["moved"][:3].any() and not events_of(result)


def test_least_squares_is_bent_by_outliers_and_its_sigma_says_so():
    trend = trend_of(analysed(NOISE + 10 * YEARS + 60 * np.isin(MONTH, (1, 2)), trend=Trend.LS))
    assert 3 < 10 - trend["vx"] < 2 * trend["svx"]


@STATED_OR_NOT
def test_a_step_is_dated_and_kept_out_of_the_velocity(sigma):
    result = analysed(NOISE + 3 * YEARS + 12 * (MONTH >= 20), sigma)
    (step,) = result.events_sheet().records()
    assert (step["event"], step["epoch"]) == ("step", dates(36)[20])
    assert step["dx"] == pytest.approx(12, abs=2.5 * step["sx"])
    assert trend_of(result)["vx"] == pytest.approx(3, abs=1)


@pytest.mark.parametrize("seed", [0, 17, 35])
def test_an_excursion_of_three_epochs_is_two_steps_and_costs_no_good_epoch(seed):
    result = analysed(noise(36, seed)[:, 0, 0] + 30 * np.isin(MONTH, (10, 11, 12)), None)
    assert events_of(result) == [("step", 10), ("step", 13)]
    assert not result.series_sheet()["outlier"].any()


@STATED_OR_NOT
@pytest.mark.parametrize("limits", [Limits(), Limits(alarm_limit=20), Limits(alarm_limit=99, alarm_velocity=50)])
def test_a_jump_in_the_newest_epoch_is_an_unconfirmed_alarm(sigma, limits):
    result = analysed(NOISE + 30 * (MONTH == 35), sigma, limits=limits)
    *earlier, newest = result.series_sheet().records()
    assert (newest["alarm"], newest["unconfirmed"], newest["outlier"], result.alarm_count) == (True, True, False, 1)
    assert all(row["alarm"] is False for row in earlier)
    assert series_verdict(result).state is State.BAD


def test_the_next_epoch_confirms_a_jump_or_makes_it_an_outlier():
    limits = Limits(alarm_limit=20)
    stayed, returned = (analysed(NOISE + 30 * np.isin(MONTH, off), limits=limits) for off in ((34, 35), (34,)))
    assert trend_of(stayed)["alarm"] and not trend_of(stayed)["unconfirmed"]
    assert returned.alarm_count == 0 and returned.series_sheet()["outlier"][34]


def test_a_jump_below_the_limit_is_listed_but_no_alarm():
    result = analysed(NOISE + 15 * (MONTH == 35), limits=Limits(alarm_limit=40))
    assert result.alarm_count == 0 and events_of(result) == [("jump", 35)]


def test_a_point_that_stops_has_not_jumped():
    assert analysed([0, 50, 50]).alarm_count == 0
    assert analysed([0, 0, 50]).alarm_count == 1


def test_an_alarm_must_be_significant():
    result = analysed([0, 4, -3, 6], sigma=5.0, limits=Limits(alarm_limit=5))
    assert result.alarm_count == 0 and "too coarse" in warnings_of(result)
    assert series_verdict(result).state is State.DOUBTFUL


@pytest.mark.parametrize("values", [[0, 50], [0, 50, 50, 50], [0, 0, 50, 50], [0, 50, 51, 50, 49, 50, 51]])
def test_early_movement_is_not_taken_for_noise(values):
    assert analysed(values, limits=Limits(alarm_limit=20)).alarm_count == 1


def test_without_sigmas_a_short_series_is_judged_by_its_limit_and_says_so():
    result = analysed([0, 1, 50], None, limits=Limits(alarm_limit=20))
    trend = trend_of(result)
    assert (trend["alarm"], trend["unconfirmed"], trend["moved"], trend["svx"]) == (True, True, None, None)
    assert "Give sigmas" in warnings_of(result)


def test_warning_comes_before_alarm_and_a_points_own_limit_prevails():
    values = noise(36, 1, points=2) * 0.1 + 10 * YEARS[:, None, None]
    series = series_of(values, 0.1, limits={"P1": Limits(alarm_limit=100)})
    result = analyse_series(series, SeriesOptions(limits=Limits(10.4, 20.4)))
    sheet = result.series_sheet()
    assert (np.argmax(sheet["warning"]), np.argmax(sheet["alarm"])) == (13, 25)
    assert (result.alarm_count, result.warning_count) == (1, 1)


def test_limits_apply_to_the_chosen_axes():
    values = noise(36, 2, axes=3) + YEARS[:, None, None] * [0, 0, 10]
    counts = [analysed(values, limits=Limits(alarm_limit=20), limit_axes=axes).alarm_count for axes in LimitAxes]
    assert counts == [1, 0, 1]


@STATED_OR_NOT
def test_acceleration_is_noticed_and_the_velocity_limit_takes_the_current_speed(sigma):
    result = analysed(NOISE + 40 * np.maximum(YEARS - 2, 0), sigma, limits=Limits(alarm_velocity=25))
    trend, ((kind, place),) = trend_of(result), events_of(result)
    assert kind == "acceleration" and abs(place - 24) <= 2
    assert trend["vx"] < 25 and trend["speed"] == pytest.approx(40, abs=5)
    assert (trend["speeds_up"], trend["straight"], trend["cause"]) == (True, False, "velocity")


def test_an_annual_term_is_asked_for_and_then_fitted():
    values = NOISE + 2 * YEARS + 8 * np.sin(2 * np.pi * YEARS + 1)
    assert "ANNUAL" in warnings_of(analysed(values))
    trend = trend_of(analysed(values, annual=True))
    assert (trend["vx"], trend["annual_x"]) == pytest.approx((2, 8), abs=0.6) and trend["straight"]
    assert "No annual term" in warnings_of(analysed(values[:9], annual=True))


def test_sigmas_that_are_too_small_are_raised():
    result = analysed(5 * NOISE, sigma=1.0)
    assert trend_of(result)["sx"] == pytest.approx(5 * np.sqrt(2), rel=0.3)
    assert not result.series_sheet()["moved"].any() and "scatter more" in warnings_of(result)


def test_intervals_hold_under_serial_correlation_and_false_alarms_are_rare():
    values = signal.lfilter([0.7], [1, -0.7], noise(120, 5, points=120), axis=0)[20:]
    result = analysed(values, None)
    trends = result.trends_sheet()
    plain = stats.linregress(np.arange(100) / 12, values[:, 0, 0]).stderr
    assert np.median(trends["svx"]) > 2 * plain
    assert np.mean(np.abs(trends["vx"]) < 1.96 * trends["svx"]) > 0.9
    assert result.alarm_count == 0 and np.count_nonzero(trends["steps"]) <= 4


def test_the_series_sheet_has_each_epoch_that_a_point_has_and_tiles_time():
    flags = np.array([[False, False], [True, False], [True, False], [True, False]])
    series = series_of(noise(4, points=2), moved=flags, stable=~flags, positions=np.array([[1.0, 2], [3, 4]]))
    series.displacements[2, 1] = np.nan
    sheet = analyse_series(series, SeriesOptions()).series_sheet()
    rows = list(sheet.records())
    assert [row["id"] for row in rows] == ["P0"] * 4 + ["P1"] * 3
    assert (rows[0]["epoch"], rows[0]["dx"], rows[0]["sx"], rows[0]["dz"]) == (datetime(2020, 1, 1), 0, 0, None)
    assert rows[5]["epoch_end"] == rows[6]["epoch"] == dates(4)[3] < rows[6]["epoch_end"]
    assert sheet["moved"].tolist() == [False, True, True, True, False, False, False] == (~sheet["stable"]).tolist()
    assert sheet.vertices[-1].tolist() == [[3, 4]]


def test_a_series_without_values_is_refused():
    with pytest.raises(InputError, match="No point has a value"):
        analysed([np.nan, np.nan])


@pytest.mark.filterwarnings("error")
@given(st.integers(1, 25), st.integers(0, 1000), st.sampled_from([None, 0.0, 1.0]), st.sampled_from(Trend))
def test_any_ragged_series_gives_sheets_and_a_report(count, seed, sigma, trend):
    random = np.random.default_rng(seed)
    series = series_of(noise(count, seed, 2, 3) ** 5 * random.integers(2), sigma)
    series.displacements[1:][random.random((count - 1, 2, 3)) < 0.3] = np.nan
    result = analyse_series(series, SeriesOptions(trend=trend, annual=True, limits=Limits(1, 2, 3, 4)))
    assert len(result.series_sheet()) == np.isfinite(series.displacements).any(axis=2).sum()
    assert render(trend_report(result, table("t", []), TableOptions())).count("<svg") == 2


def test_the_report_is_bounded_and_puts_the_worst_point_first():
    values = noise(8, points=60, axes=2)
    values[-1, 55] += 50
    series = series_of(values, positions=np.random.default_rng(0).uniform(0, 100, (60, 2)))
    page = render(trend_report(analyse_series(series, SeriesOptions()), table("t", []), TableOptions()))
    assert page.count("<svg") == MOST_CHARTS + 1
    assert page.index("Unconfirmed alarm: P55") < page.index("<h3") == page.index("<h3>P55")


@pytest.mark.parametrize("spoiled", [(1, 2), (1, 3, 4), (14, 16, 17), (9, 11, 12, 31)])
@pytest.mark.parametrize("seed", range(3))
def test_a_cluster_of_outliers_is_no_step(spoiled, seed):
    result = analysed(noise(36, seed)[:, 0, 0] + 5 * YEARS + 30 * np.isin(MONTH, spoiled))
    assert tuple(np.flatnonzero(result.series_sheet()["outlier"])) == spoiled and not events_of(result)
