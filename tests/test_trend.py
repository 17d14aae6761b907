"""netadjust:trend through Processing."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime
from running import TEMPORARY, Refused, run, write_csv
from series_examples import dates, noise

pytestmark = pytest.mark.usefixtures("provider")
OUTPUTS = dict.fromkeys(("OUTPUT_SERIES", "OUTPUT_TRENDS", "OUTPUT_EVENTS"), TEMPORARY)


def coordinates():
    """007 sinks by 12 mm a year; the other stands still."""
    errors = noise(24, 4, 2, 3) / 1000
    return [
        {"id": name, "epoch": date.isoformat(), **dict(zip("xyz", place + errors[month, point])), "sigma": 1}
        for month, date in enumerate(dates(24))
        for point, (name, place) in enumerate([("007", [5e5, 5e6, 100 - month / 1000]), ("<b>", [5e5, 5e6 + 80, 90])])
    ]


def test_coordinates_give_layers_figures_and_a_report(tmp_path):
    path, report = write_csv(tmp_path / "dam.csv", coordinates()), tmp_path / "report.html"
    outcome = run("trend", INPUT=path, CRS="EPSG:25832", ALARM_LIMIT=15, REPORT=report, in_background=True, **OUTPUTS)
    sinking, still = outcome.rows("OUTPUT_TRENDS")
    assert (sinking["id"], sinking["alarm"], still["alarm"], outcome["ALARM_COUNT"]) == ("007", True, False, 1)
    assert sinking["vz"] == pytest.approx(-12, abs=1) and not outcome.log.warnings
    layer, series = outcome.layer("OUTPUT_SERIES"), outcome.rows("OUTPUT_SERIES")
    assert len(series) == 48 and isinstance(series[0]["epoch"], QDateTime) and layer.crs().authid() == "EPSG:25832"
    assert next(layer.getFeatures()).geometry().asPoint().x() == pytest.approx(5e5, abs=0.01)
    page = report.read_text(encoding="utf-8")
    assert "Alarm at 1 of 2 points." in page and "<b>" not in page and "Alarm: 007" in outcome.log.text


@pytest.mark.parametrize("suffix", ["gpkg", "csv"])
def test_its_own_series_gives_the_same_trends_again(tmp_path, suffix):
    path, series = write_csv(tmp_path / "dam.csv", coordinates()), tmp_path / f"series.{suffix}"
    first = run("trend", INPUT=path, CRS="EPSG:25832", OUTPUT_SERIES=series, OUTPUT_TRENDS=TEMPORARY)
    again = run("trend", INPUT=series, OUTPUT_TRENDS=TEMPORARY)
    assert not again.log.warnings
    for one, other in zip(first.rows("OUTPUT_TRENDS"), again.rows("OUTPUT_TRENDS")):
        for name in ("vx", "vz", "svz", "dz", "sz"):
            assert other[name] == pytest.approx(one[name], rel=1e-3)


def test_stacked_point_layers_take_their_epoch_from_the_layers_name():
    layer = QgsVectorLayer("PointZ?crs=EPSG:25832&field=id:string&field=layer:string", "merged", "memory")
    for year in range(3):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(["A", f"points_{2020 + year}-06-01"])
        feature.setGeometry(QgsGeometry.fromWkt(f"PointZ({5e5 + year / 100} {5e6 + year / 50} {100 - year / 200})"))
        layer.dataProvider().addFeatures([feature])
    (trend,) = run("trend", INPUT=layer, SIGMA=1, **OUTPUTS).rows("OUTPUT_TRENDS")
    assert [trend[name] for name in ("vx", "vy", "vz")] == pytest.approx([10, 20, -5], abs=0.02)


def test_the_earthquake_is_dated_in_daily_gnss(shared):
    outcome = run("trend", INPUT=shared / "series/gnss-daily.csv", **OUTPUTS)
    largest = max(outcome.rows("OUTPUT_EVENTS"), key=lambda event: abs(event["dy"] or 0))
    assert (largest["event"], largest["epoch"].date()) == ("step", QDate(2011, 3, 11)) and 55 < largest["dy"] < 80
    assert any("displacements in mm" in warning for warning in outcome.log.warnings)


def test_a_line_does_not_fit_the_settlement_rod(shared):
    path = shared / "series/settlement-rod.csv"
    with pytest.raises(Refused, match="no header"):
        run("trend", INPUT=path)
    outcome = run("trend", INPUT=path, FIELD_MAP="z=5", **OUTPUTS)
    (trend,) = outcome.rows("OUTPUT_TRENDS")
    assert (trend["id"], trend["epochs"], trend["straight"], trend["dz"]) == ("E790M", 47, False, pytest.approx(-1747))
    assert any("A straight line does not fit" in warning for warning in outcome.log.warnings)


def test_total_station_rounds_without_a_header(shared):
    outcome = run("trend", INPUT=shared / "series/total-station-rounds.csv", **OUTPUTS)
    series = outcome.rows("OUTPUT_SERIES")
    assert len(series) == 15 * 46 and np.allclose([series[45][name] for name in ("dx", "dy", "dz")], [25.5, 5, 10.5])
    assert "epoch=5, id=1, x=2, y=3, z=4" in outcome.log.warnings[0]


def test_the_page_names_every_parameter_and_column(tmp_path):
    page = (Path(__file__).parents[1] / "docs/trend.md").read_text(encoding="utf-8")
    outcome = run("trend", INPUT=write_csv(tmp_path / "dam.csv", coordinates()), **OUTPUTS)
    algorithm = QgsApplication.processingRegistry().algorithmById("netadjust:trend")
    names = [item.name() for item in (*algorithm.parameterDefinitions(), *algorithm.outputDefinitions())]
    names += [name for key in OUTPUTS for name in outcome.layer(key).fields().names()]
    assert [name for name in names if f"`{name}`" not in page] == []
