"""Deformation between two epochs, against simulated truth and published results."""

import json
from dataclasses import replace

import numpy as np
import pytest
from adjusting import log_of, warnings_of
from netadjust.engine.messages import InputError
from netadjust.engine.monitoring.comparison import compare
from netadjust.engine.options import CompareOptions, Options
from netadjust.engine.report.comparison_sheets import strain_sheet, vectors_sheet
from networks import Earth, simulate
from running import TEMPORARY, run

UTM = Earth("EPSG:25832", 9.5, 51.0)


def with_references(survey, count):
    return survey.with_roles(**{f"P{number}": "datum" for number in range(count)})


def compared(first, second, method="auto", **settings):
    options = Options(method=method, baseline_crs=first.site.crs)
    return compare(first.network(), second.network(), options, CompareOptions(**settings))


def names(result, chosen):
    return set(result.ids[chosen].tolist())


def rows_of(result):
    return {row["id"]: row for row in vectors_sheet(result).records()}


@pytest.mark.parametrize("site", [None, UTM], ids=["flat", "geodetic"])
@pytest.mark.parametrize("kind", ["levelling", "plane", "spatial", "gnss"])
@pytest.mark.parametrize("search", ["congruent", "iwst"])
def test_a_moved_reference_point_leaves_the_datum(kind, site, search):
    first = with_references(simulate(kind, site=site, neighbours=5, noise=0.01), 7)
    shifts = {"P1": (0.03, -0.02, 0.025), "P9": (-0.02, 0.03, -0.03)}
    result = compared(first, first.again(1, shifts, noise=0.01), stable_search=search)
    assert names(result, result.moved()) == set(shifts)
    assert names(result, result.stable) == {"P0", "P2", "P3", "P4", "P5", "P6"}
    assert not result.congruent and result.certain
    truth = np.array([shifts.get(name, (0, 0, 0)) for name in result.ids])
    assert np.abs(result.shifts - truth)[result.axes].max() < 4e-4


def test_displacements_and_covariances_equal_a_dense_solution():
    first = with_references(simulate("levelling", fixed=0), 5)
    second = first.again(1, {"P8": (0, 0, 0.01)})
    result = compared(first, second, stable_search="given")
    design = np.array([[(n == row["to"]) - (n == row["from"]) for n in result.ids] for row in first.observations])
    datum = result.reference / result.reference.sum()
    solver = (np.eye(12) - np.outer(np.ones(12), datum)) @ np.linalg.pinv(design)
    changes = [later["value"] - earlier["value"] for earlier, later in zip(first.observations, second.observations)]
    variances = 2e-6 * (solver**2).sum(axis=1)
    assert result.shifts[:, 2] == pytest.approx(solver @ changes, abs=1e-9)
    assert result.covariances[:, 2, 2] == pytest.approx(variances, rel=1e-6)
    assert result.tests[0].value == pytest.approx((solver @ changes) ** 2 / variances, rel=1e-5)


def test_a_block_that_slid_is_found_and_blunders_do_not_pass_for_movement():
    first = with_references(simulate(count=16, neighbours=6, noise=0.7), 12)
    block = dict.fromkeys(["P1", "P4", "P6", "P7", "P10"], (0.015, 0.015, 0))
    result = compared(first.with_blunders({"o90": 40}), first.again(1, block, 0.7).with_blunders({"o7": -50}))
    assert names(result, result.moved()) == set(block)
    assert "moved together, as a block" in warnings_of(result)


def test_two_rival_groups_are_both_named():
    first = with_references(simulate("levelling", noise=0.5), 6)
    result = compared(first, first.again(1, dict.fromkeys(["P0", "P1", "P2"], (0, 0, 0.02)), 0.5))
    assert not result.certain
    assert all(words in warnings_of(result) for words in ("Two rival groups", "P0, P1, P2", "P3, P4, P5"))


def test_says_when_no_group_is_congruent():
    first = with_references(simulate("levelling"), 4)
    result = compared(first, first.again(1, {f"P{n}": (0, 0, 0.02 * n) for n in range(4)}))
    assert not result.certain and "No congruent group" in warnings_of(result)


def test_epochs_may_differ_in_points_and_in_their_defect():
    first = with_references(simulate(neighbours=6, noise=0.01), 6)
    second = first.again(1, {"P8": (0.02, 0, 0)}, 0.01)
    angles = [
        row for row in second.observations if row["type"] == "direction" and "P11" not in (row["from"], row["to"])
    ]
    result = compared(first, replace(second, observations=angles))
    assert "Only epoch 1 determines these points, so they are not compared: P11" in warnings_of(result)
    assert "4 parameters are left open" in log_of(result)
    assert names(result, result.moved()) == {"P8"} and rows_of(result)["P8"]["dx"] == pytest.approx(20, abs=0.2)


def test_variance_factors_that_disagree_draw_a_warning():
    first = with_references(simulate(), 6)
    result = compared(first, first.again(1, noise=4))
    assert "variance factors of the epochs disagree" in warnings_of(result) and not result.moved().any()


def test_epochs_without_a_common_point_are_refused():
    first = simulate("levelling", fixed=0)
    other = [row | {"from": "X" + row["from"], "to": "X" + row["to"]} for row in first.observations]
    with pytest.raises(InputError, match="same ids in both"):
        compared(first, replace(first, observations=other))


def test_horizontal_and_vertical_movement_are_tested_apart():
    first = with_references(simulate("spatial", noise=0.5), 6)
    rows = rows_of(compared(first, first.again(1, {"P7": (0.02, 0, 0), "P8": (0, 0, -0.02)}, 0.5)))
    found = [(rows[name]["moved_h"], rows[name]["moved_v"]) for name in ("P7", "P8", "P9")]
    assert found == [(True, False), (False, True), (False, False)]
    assert rows["P7"]["azimuth"] == pytest.approx(90, abs=8)


def test_false_alarms_and_power_are_as_stated():
    first, alarms, found = with_references(simulate("levelling", 9, fixed=0), 5), 0, 0
    size = rows_of(compared(first, first.again(1), move_alpha=0.05))["P7"]["mdd"] / 1000
    for seed in range(150):
        result = compared(first.again(2 * seed), first.again(2 * seed + 1, {"P7": (0, 0, size)}), move_alpha=0.05)
        moved = names(result, result.moved())
        alarms, found = alarms + len(moved & {"P5", "P6", "P8"}), found + ("P7" in moved)
    assert (alarms / 450, found / 150) == (pytest.approx(0.05, abs=0.03), pytest.approx(0.8, abs=0.1))


def test_homogeneous_strain_is_recovered_in_every_triangle():
    first = with_references(simulate(count=16, noise=0), 4)
    along = np.array([np.sin(np.radians(30)), np.cos(np.radians(30)), 0])
    across = np.array([along[1], -along[0], 0])
    gradient = 200e-6 * np.outer(along, along) - 50e-6 * np.outer(across, across)
    second = first.again(1, {name: gradient @ place for name, place in first.places.items()}, noise=0)
    strain = strain_sheet(compared(first, second, stable_search="given"))
    for column, expected in {"e1": 200, "e2": -50, "azimuth": 30, "shear": 250, "dilatation": 150}.items():
        assert strain[column] == pytest.approx(expected, abs=0.1)
    assert strain["significant"].all() and np.ptp(strain["rotation"]) < 0.1
    assert (strain["sliver"] == (strain["min_angle"] < 10)).all() and strain["sliver"].any()


def test_false_strain_is_as_rare_as_stated():
    first = with_references(simulate(count=16), 6)
    runs = [compared(first.again(seed), first.again(seed + 100), "ls", move_alpha=0.1) for seed in range(25)]
    assert np.mean([strain_sheet(result)["significant"].mean() for result in runs]) == pytest.approx(0.1, abs=0.05)


@pytest.mark.parametrize("site", [None, UTM], ids=["local grid", "projected"])
def test_adjusted_points_chain_into_a_comparison(provider, tmp_path, site):
    first = simulate(site=site, fixed=3, noise=0.5)
    epochs = [
        run("adjust", **survey.write(tmp_path), OUTPUT_POINTS=TEMPORARY)
        for survey in (first, first.again(1, {"P8": (0.03, 0, 0)}, 0.5))
    ]
    layers = {f"OBSERVATIONS_{n}": [epoch.layer("OUTPUT_POINTS")] for n, epoch in enumerate(epochs, 1)}
    outcome = run("compare", **layers, OUTPUT_VECTORS=TEMPORARY)
    moved = {row["id"]: row["dx"] for row in outcome.rows("OUTPUT_VECTORS") if row["moved"]}
    assert moved == pytest.approx({"P8": 30}, abs=2) and outcome["MOVED_COUNT"] == 1
    assert "correlations between their points" in outcome.log.text


@pytest.mark.parametrize("name", ["uelzen-lock", "six-benchmarks"])
def test_published_displacements(provider, shared, name):
    folder = shared / "epochs" / name
    case = json.loads((folder / "case.json").read_text())
    choices = {"FRAME": ["auto", "flat"], "ANGLE_UNIT": ["deg", "gon"], "STABLE_SEARCH": ["congruent", "iwst", "given"]}
    parameters = {key: choices[key].index(v) if key in choices else v for key, v in case["parameters"].items()}
    epochs = {f"OBSERVATIONS_{n}": [folder / f"epoch{n}.csv"] for n in (1, 2)}
    outcome = run("compare", POINTS=folder / "points.csv", **epochs, **parameters, OUTPUT_VECTORS=TEMPORARY)
    rows = {row["id"]: row for row in outcome.rows("OUTPUT_VECTORS")}
    for point, shift in case["expected"]["shifts_mm"].items():
        assert {key: rows[point][key] for key in shift} == pytest.approx(shift, abs=case["tolerance_mm"])
    assert all(rows[point]["moved"] for point in case["expected"]["moved"])


def test_only_obj1_moved_between_two_sinex_days(provider, shared):
    outputs = dict.fromkeys(["OUTPUT_POINTS", "OUTPUT_OBSERVATIONS", "OUTPUT_CORRELATIONS"], TEMPORARY)
    days = [run("import", INPUT=[path], **outputs) for path in sorted(shared.glob("field-files/bernese-day-*.snx"))]
    inputs = {"POINTS": days[0].layer("OUTPUT_POINTS")}
    for number, day in enumerate(days, 1):
        inputs[f"OBSERVATIONS_{number}"] = [day.layer("OUTPUT_OBSERVATIONS")]
        inputs[f"CORRELATIONS_{number}"] = day.layer("OUTPUT_CORRELATIONS")
    rows = run("compare", **inputs, OUTPUT_VECTORS=TEMPORARY).rows("OUTPUT_VECTORS")
    moved = {row["id"]: [row["dx"], row["dy"], row["dz"]] for row in rows if row["moved"]}
    assert moved == {"OBJ1": pytest.approx([-6.09, -2.50, 2.52], abs=0.15)}
