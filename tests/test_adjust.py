"""netadjust:adjust in QGIS: its outputs, the worker thread, cancelling, and bad input."""

import re
import sys
from dataclasses import replace

import numpy as np
import pytest
from adjusting import with_points
from netadjust.engine.adjustment import solver
from netadjust.engine.linalg.blocks import BlockLayout
from networks import Earth, observe, simulate
from running import TEMPORARY, Log, Refused, run

pytestmark = pytest.mark.usefixtures("provider")
LAYERS = dict.fromkeys(["OUTPUT_POINTS", "OUTPUT_OBSERVATIONS", "OUTPUT_ELLIPSES"], TEMPORARY)
UTM = Earth("EPSG:25832", 9.5, 51.0)


def by_id(outcome, key):
    return {row["id"]: row for row in outcome.rows(key)}


def with_cells(survey, name, **cells):
    return replace(survey, observations=[row | cells if row["id"] == name else row for row in survey.observations])


def test_a_blunder_is_rejected_and_stays_in_the_output(tmp_path):
    survey = simulate("spatial", site=UTM).with_blunders({"o7": 30})
    outcome = run("adjust", **survey.write(tmp_path), **LAYERS, REPORT=tmp_path / "report.html")
    points, observations = by_id(outcome, "OUTPUT_POINTS"), by_id(outcome, "OUTPUT_OBSERVATIONS")
    assert (outcome["OUTLIER_COUNT"], outcome["GLOBAL_TEST_PASSED"]) == (1, True)
    assert len(observations) == len(survey.observations)
    wrong = observations["o7"]
    assert (wrong["status"], wrong["outlier"], wrong["weight"], wrong["row"]) == ("rejected", True, 0, 9)
    assert wrong["residual"] == pytest.approx(-60, abs=8)
    assert (wrong["adjusted"] - wrong["value"]) * 3600 == pytest.approx(wrong["residual"], abs=1e-3)
    for name, truth in zip(survey.ids, survey.truth):
        for axis, value in zip("xyz", truth):
            assert abs(points[name][axis] - value) * 1000 <= 4 * points[name][f"s{axis}"] + 1e-6
        ecef = [points[name][f"ecef_{axis}"] for axis in "xyz"]
        assert ecef == pytest.approx(UTM.position(survey.places[name]), abs=0.01, rel=0)
    assert {outcome.layer(key).crs().authid() for key in LAYERS} == {"EPSG:25832"}
    assert len(outcome.rows("OUTPUT_ELLIPSES")) == 10
    assert "o7" in (tmp_path / "report.html").read_text()


def test_geodetic_runs_in_a_row_on_the_worker_thread(tmp_path):
    sites = [UTM, UTM, Earth("EPSG:2227", -122, 37.5), Earth("EPSG:4979", 150, -30), UTM]
    for site in sites:
        survey = simulate(["baseline", "slope", "zenith"], 6, site=site, noise=0)
        outcome = run("adjust", in_background=True, **survey.write(tmp_path), **LAYERS, BASELINE_CRS=site.crs)
        found = np.array([[row[f"ecef_{axis}"] for axis in "xyz"] for row in outcome.rows("OUTPUT_POINTS")])
        assert np.abs(found - [site.position(place) for place in survey.places.values()]).max() < 1e-5


class Watching(Log):
    def __init__(self, cancel_at=101):
        super().__init__()
        self.shares = []
        self.progressChanged.connect(lambda share: (self.shares.append(share), share >= cancel_at and self.cancel()), 1)


def test_progress_only_grows(tmp_path):
    log = Watching()
    run("adjust", log=log, **simulate().with_blunders({"o7": 30}).write(tmp_path), **LAYERS)
    assert len(log.shares) > 5 and log.shares == sorted(log.shares)


@pytest.mark.parametrize("percent", [12, 30, 60])
def test_a_cancelled_run_writes_nothing(tmp_path, percent):
    outputs = {"OUTPUT_POINTS": tmp_path / "result.gpkg", "REPORT": tmp_path / "result.html"}
    with pytest.raises(Refused, match="Cancelled"):
        run("adjust", log=Watching(percent), **simulate().with_blunders({"o7": 30}).write(tmp_path), **outputs)
    assert not list(tmp_path.glob("result*"))


@pytest.mark.parametrize("package", ["scipy", "shapely"])
def test_a_missing_package_is_named_with_the_way_to_install_it(tmp_path, monkeypatch, package):
    parameters = simulate().write(tmp_path)
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(Refused, match=rf"(?s)lacks: {package}\..*(?i:install).*{package}"):
        run("adjust", **parameters)


@pytest.mark.parametrize("given", [{}, {"x": 5100.0, "y": 2100.0}], ids=["mistyped", "one distance"])
def test_an_undetermined_point_is_left_out_with_its_observations(tmp_path, given):
    survey = simulate()
    expected = by_id(run("adjust", **survey.write(tmp_path), **LAYERS), "OUTPUT_POINTS")
    survey.points.extend([{"id": "Q", **given}] if given else [])
    survey.observations.append({"id": "lone", "type": "distance", "from": "P3", "to": "Q", "value": 250.0, "sigma": 2})
    outcome = run("adjust", **survey.write(tmp_path), **LAYERS)
    points, lone = by_id(outcome, "OUTPUT_POINTS"), by_id(outcome, "OUTPUT_OBSERVATIONS")["lone"]
    assert any(re.search(r"\bQ\b", warning) for warning in outcome.log.warnings)
    assert (points["Q"]["status"], points["Q"]["x"], points["Q"]["sx"]) == ("undetermined", None, None)
    assert (lone["status"], lone["residual"], lone["outlier"]) == ("undetermined", None, False)
    assert [points[name]["x"] for name in expected] == pytest.approx([row["x"] for row in expected.values()], abs=1e-6)


def duplicated(survey):
    return replace(survey, points=[*survey.points, survey.points[3] | {"x": 1.0}])


def without_column(survey, name):
    return replace(survey, observations=[{k: v for k, v in row.items() if k != name} for row in survey.observations])


BAD_INPUT = {
    "duplicate id": (lambda: duplicated(simulate()), r"points.*row 14.*P3"),
    "missing column": (lambda: without_column(simulate(), "to"), r"observations.*\bto\b"),
    "zero sigma": (lambda: with_cells(simulate(), "o3", sigma=0), r"observations.*row 5.*column sigma"),
    "covariance": (lambda: with_cells(simulate("gnss"), "o3", cxy=1.0), r"observations.*row 5.*positive definite"),
    "outside the CRS": (
        lambda: with_points(simulate(site=UTM), P2={"x": 32_535_000.0}),
        r"points.*row 4, columns x and y: point P2 .* cannot be in ETRS89 / UTM zone 32N.*Correct",
    ),
    "degrees in a projected CRS": (
        lambda: replace(simulate(site=Earth("EPSG:4258", 9.5, 51)), site=UTM),
        "look like degrees",
    ),
    "metres in a geographic CRS": (
        lambda: replace(simulate(site=UTM), site=Earth("EPSG:4258", 9.5, 51)),
        "cannot be in ETRS89",
    ),
    "fixed without coordinates": (lambda: with_points(simulate(), P0={"x": None, "y": None}), "row 2.*P0 is fixed"),
}


@pytest.mark.parametrize("fault", BAD_INPUT)
def test_bad_input_is_refused_with_its_place(tmp_path, fault):
    make, words = BAD_INPUT[fault]
    with pytest.raises(Refused, match=words) as refusal:
        run("adjust", **make().write(tmp_path), **LAYERS)
    assert not re.search("Traceback|ingular|nan", str(refusal.value))


def test_an_unconverged_solution_is_no_result(tmp_path, monkeypatch):
    monkeypatch.setattr(solver, "MOST_ITERATIONS", 1)
    with pytest.raises(Refused, match=r"did not converge.*moved most: P\d.*fit worst: o\d+ \(observations.*, row \d+"):
        run("adjust", **simulate().write(tmp_path), OUTPUT_POINTS=tmp_path / "result.gpkg")
    assert not (tmp_path / "result.gpkg").exists()


def test_without_redundancy_the_coordinates_are_given_and_called_unchecked(tmp_path):
    plan = [("angle", "A", "N", "B"), ("distance", "A", "N")]
    survey = observe({"A": (0, 0), "B": (100, 0), "N": (30, 40)}, plan, "AB", noise=0, axes="xy").without_coordinates()
    outcome = run("adjust", **survey.write(tmp_path), **LAYERS, REPORT=tmp_path / "report.html")
    new = by_id(outcome, "OUTPUT_POINTS")["N"]
    assert (new["x"], new["y"]) == pytest.approx((5030, 2040), abs=1e-6) and new["sx"] > 0
    assert (outcome["DOF"], outcome["SIGMA0"], outcome["GLOBAL_TEST_PASSED"]) == (0, None, False)
    assert "nothing was checked" in outcome.log.text
    assert {row["status"] for row in outcome.rows("OUTPUT_OBSERVATIONS")} == {"uncontrolled"}
    assert not re.search(r"\bnan\b", (tmp_path / "report.html").read_text())


def test_a_network_that_will_not_fit_in_memory_is_refused_before_it_is_factorised(tmp_path, monkeypatch):
    monkeypatch.setattr(BlockLayout, "bytes_needed", 5e15)
    monkeypatch.setattr(BlockLayout, "normal_matrix", None)
    with pytest.raises(Refused, match="needs about 5000000 GB of memory"):
        run("adjust", **simulate().write(tmp_path))
