"""Many epochs of a network: one datum, trends, alarms, and executors."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest
from netadjust.engine import api
from networks import simulate
from qgis.core import QgsDateTimeRange, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDateTime
from running import TEMPORARY, Refused, run, write_csv

SURVEY = simulate(count=9, neighbours=5).with_roles(**{f"P{number}": "datum" for number in range(5)})


def month(number):
    return f"{2020 + number // 12}-{number % 12 + 1:02}-01"


def epochs(count, shifts=lambda number: {}, noise=0.7):
    return [
        row | {"epoch": month(number)}
        for number in range(count)
        for row in SURVEY.again(number, shifts(number), noise).observations
    ]


def by_id(result, table):
    return {row["id"]: row for row in result.tables[table].records()}


def track(result, name, column):
    series = result.tables["series"]
    return series[column][series["id"] == name]


def test_a_reference_point_that_starts_to_move_leaves_without_a_jump_in_the_others():
    rows = epochs(18, lambda n: {"P1": (0.003 * max(n - 8, 0), 0, 0), "P7": (0, n / 1200, 0)}, noise=0.02)
    result = api.monitor(SURVEY.points, rows)
    assert len(result.tables["series"]) == 18 * 9 and not track(result, "P1", "stable").any()
    assert track(result, "P1", "dx") == pytest.approx(3 * np.maximum(np.arange(18) - 8, 0), abs=0.3)
    assert max(np.abs(track(result, name, "length")).max() for name in ("P0", "P2", "P6", "P8")) < 0.3
    assert by_id(result, "trends")["P7"]["vy"] == pytest.approx(10, abs=0.2)
    assert any("reference point P1 has moved" in warning for warning in result.warnings)


def test_a_jump_in_the_newest_epoch_is_an_unconfirmed_alarm_and_an_earlier_one_an_outlier():
    result = api.monitor(
        SURVEY.points, epochs(14, lambda n: {"P7": (0.03 * (n == 13), 0, 0), "P8": (0.03 * (n == 5), 0, 0)})
    )
    trends = by_id(result, "trends")
    assert (trends["P7"]["alarm"], trends["P7"]["unconfirmed"], trends["P7"]["cause"]) == (True, True, "jump")
    assert not track(result, "P7", "outlier").any() and np.flatnonzero(track(result, "P8", "outlier")).tolist() == [5]
    assert result.figures["alarm_count"] == 1


def test_a_points_own_limit_prevails_and_an_alarm_must_be_significant():
    points = [point | {"alarm_limit": {"P7": 100, "P6": 0.01}.get(point["id"])} for point in SURVEY.points]
    rows = epochs(10, lambda n: dict.fromkeys(["P7", "P8"], (0.003 * n, 0, 0)))
    trends = by_id(api.monitor(points, rows, warning_limit=10, alarm_limit=20), "trends")
    states = [(trends[name]["warning"], trends[name]["alarm"]) for name in ("P6", "P7", "P8")]
    assert states == [(False, False), (True, False), (True, True)]


def test_an_unusable_epoch_is_skipped_and_the_others_go_on():
    rows = [row | {"value": "x"} if row["epoch"] == month(2) and row["id"] == "o3" else row for row in epochs(5)]
    result = api.monitor(SURVEY.points, rows)
    assert result.tables["epochs"]["used"].tolist() == [True, True, False, True, True]
    assert any(f"Epoch {month(2)} is skipped" in text and "column value" in text for text in result.warnings)
    assert len(result.tables["series"]) == 4 * 9


@pytest.fixture(params=["processes", "dask"])
def executor(request):
    if request.param == "processes":
        with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
            yield pool
    else:
        from dask.distributed import Client

        with Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
            yield client.get_executor(pure=False)


def test_an_executor_gives_the_same_result(executor):
    rows = epochs(6, lambda n: {"P7": (0.004 * n, 0, 0)})
    rows[-1]["value"] = "x"
    here, there = (api.monitor(SURVEY.points, rows, executor=each) for each in (None, executor))
    assert here.log == there.log
    for ours, theirs in zip(here.tables["series"].records(), there.tables["series"].records()):
        assert {key: pytest.approx(v, abs=1e-6) if isinstance(v, float) else v for key, v in ours.items()} == theirs


def test_one_file_for_each_epoch_in_any_order_and_the_temporal_controller(provider, tmp_path):
    files = [SURVEY.again(n, {"P7": (0.01 * n, 0, 0)}).write(tmp_path, f"survey {month(n)}") for n in (2, 0, 3, 1)]
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / "series.gpkg"), QgsProject.instance())
    outcome = run(
        "monitor",
        POINTS=files[0]["POINTS"],
        OBSERVATIONS=[each["OBSERVATIONS"][0] for each in files],
        OUTPUT_SERIES=destination,
    )
    layer, context = outcome.loaded("OUTPUT_SERIES"), QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    march = QgsDateTimeRange(QDateTime(datetime(2020, 3, 5)), QDateTime(datetime(2020, 3, 6)))
    shown = {
        row["id"]: row["dx"] for row in layer.getFeatures(layer.temporalProperties().createFilterString(context, march))
    }
    assert len(shown) == 9 and shown["P7"] == pytest.approx(20, abs=4)


def test_an_ambiguous_order_of_day_and_month_is_refused_until_it_is_settled(provider, tmp_path):
    rows = [row | {"epoch": f"01/{row['epoch'][5:7]}/2020"} for row in epochs(3)]
    inputs = replace(SURVEY, observations=rows).write(tmp_path)
    with pytest.raises(Refused, match="DATE_ORDER"):
        run("monitor", **inputs)
    rows = run("monitor", **inputs, DATE_ORDER=1, OUTPUT_SERIES=TEMPORARY).rows("OUTPUT_SERIES")
    assert {row["epoch"].date().month() for row in rows} == {1, 2, 3}


def test_one_epoch_is_not_a_series(provider, tmp_path):
    with pytest.raises(Refused, match="at least two usable epochs"):
        run("monitor", OBSERVATIONS=[write_csv(tmp_path / "one.csv", epochs(1))])
