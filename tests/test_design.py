"""The design's numbers, against a dense solution, simulated adjustments and Kwaśniak's paper."""

import design_examples as examples
import kwasniak
import numpy as np
import pytest
from design_examples import design, observations, points, table
from netadjust.engine.messages import InputError
from netadjust.engine.options import AngleUnit, Method, Options, ReadOptions, SigmaBasis
from netadjust.engine.planning import design as designing
from netadjust.engine.planning.proposals import Ending
from netadjust.engine.report import planning_sheets as sheets
from netadjust.engine.report.planning import verdict
from netadjust.engine.robust.assessment import solve
from netadjust.engine.tables.reading import read_network
from scipy import stats


def proposed(result):
    return list(sheets.proposals_sheet(result).records())


def levelling(lines, sigmas):
    return [{"type": "dh", "from": str(a), "to": str(b), "sigma": sigma} for (a, b), sigma in zip(lines, sigmas)]


def test_predictions_equal_a_dense_solution():
    rows = observations()
    result, (free, cofactors, hat) = design(points(), rows), examples.dense(rows)
    lines, marks = sheets.observations_sheet(result), sheets.points_sheet(result)
    assert lines["reliability"] == pytest.approx(np.sqrt(hat.diagonal()))
    assert lines["mdb"] == pytest.approx((stats.norm.isf(0.0005) + stats.norm.ppf(0.8)) * 2 / lines["reliability"])
    assert (lines["weak"] == (hat.diagonal() < 0.71**2)).all()
    correlation = np.abs(hat) / np.outer(lines["reliability"], lines["reliability"]) - np.eye(len(rows))
    expected = [set(lines["id"][sizes >= 0.9]) for sizes in correlation]
    assert any(expected)
    assert [set(names.split(", ")) if names else set() for names in lines["rivals"]] == expected
    for number, name in enumerate(free):
        block, mark = cofactors[2 * number :, 2 * number :][:2, :2], list(marks["id"]).index(name)
        assert [marks["sx"][mark], marks["sy"][mark]] == pytest.approx(np.sqrt(block.diagonal()))
        noncentrality = marks["mdd"][mark] ** 2 / np.linalg.eigvalsh(2 * block)[-1]
        assert stats.ncx2.sf(stats.chi2.ppf(0.95, 2), 2, noncentrality) == pytest.approx(0.8, abs=1e-4)


def test_predictions_match_simulated_adjustments():
    rows, random, runs, spoiled = observations(), np.random.default_rng(1), 200, 3
    prediction = design(points(), rows, max_proposals=0).prediction
    expected = prediction.adjustment
    truth, sigma = np.array([examples.true_value(row) for row in rows]), expected.observations.sigma
    options = Options(Method.LS, sigma_basis=SigmaBasis.A_PRIORI)

    def adjusted(values):
        shown = np.where([row["type"] == "direction" for row in rows], np.degrees(values), values)
        measured = [{**row, "value": value} for row, value in zip(rows, shown.tolist())]
        return solve(read_network(table(points()), [table(measured)]), options)[0]

    blunder = np.eye(len(rows))[spoiled] * expected.observations.mdb[spoiled]
    alone = adjusted(truth + blunder)
    surveys = [adjusted(truth + sigma * random.standard_normal(len(rows))) for _ in range(runs)]
    shifts = np.array([survey.points.shifts[2:, :2] for survey in surveys])
    scatter = np.sqrt((shifts**2).sum(axis=2).mean(axis=0))
    assert scatter == pytest.approx(prediction.sigmas[2:], rel=0.12)
    inside = np.einsum("rpi,pij,rpj->rp", shifts, np.linalg.inv(expected.points.covariances[2:, :2, :2]), shifts)
    assert (inside < stats.chi2.ppf(0.95, 2)).mean() == pytest.approx(0.95, abs=0.03)
    residuals = np.array([survey.observations.residual for survey in surveys])
    assert residuals.std(axis=0) / sigma == pytest.approx(prediction.reliability, rel=0.17)
    # The test is linear, so the blunder's w adds to that of each clean survey.
    w = np.array([survey.observations.w[spoiled] for survey in surveys]) + alone.observations.w[spoiled]
    assert (np.abs(w) > expected.statistics.limit).mean() == pytest.approx(0.8, abs=0.08)
    ends = ["ABCDEF".index(rows[spoiled][end]) for end in ("from", "to")]
    moved = np.linalg.norm(alone.points.shifts[ends, :2], axis=1).max()
    assert moved == pytest.approx(expected.observations.mdb_effect[spoiled], rel=1e-3)


def test_proposals_reach_the_rule_in_a_dense_solution_and_none_is_needless():
    rows = observations()
    extra = proposed(design(points(), rows))

    def least(added):
        return np.sqrt(examples.dense(rows + added)[2].diagonal().min())

    assert least(extra) >= 0.71
    for place, row in enumerate(extra):
        assert row["min_index"] == pytest.approx(least(extra[: place + 1]))
        assert least(extra[:place] + extra[place + 1 :]) < 0.71
    assert sum(row["benefit"] for row in extra) == pytest.approx(100)
    assert extra[0]["benefit"] == max(row["benefit"] for row in extra)
    assert {bool(row["repeats"]) for row in extra} == {True, False}


def without_sigmas(rows):
    return [{**row, "sigma": None} for row in rows]


UTM = {"east": 500_000, "north": 5_000_000}
ANGLES = [{"type": "angle", "from": a, "back": b, "to": c} for a, b, c in ("ABD", "ABE", "BAC", "BAE", "CBF", "DAF")]
GNSS = [{"type": "ecef", "from": "A"}, *without_sigmas(observations(types=["baseline"])[:9])]
SECOND_SETS = [{**row, "id": None, "set": "2"} for row in observations(["AB", "AD", "AE", "AC"], ["direction"])]
PLANS = {
    "free": (points(""), observations(), {}),
    "two sets": (points(), observations() + SECOND_SETS, {}),
    "gon": (points(), observations(), {"angle_unit": AngleUnit.GON}),
    "angles": (points(), ANGLES + without_sigmas(observations(types=["distance"])), {}),
    "spatial": (
        points("A", **UTM),
        without_sigmas(observations(types=["direction", "zenith", "slope"])),
        {"crs": "EPSG:32633"},
    ),
    "gnss": (points("", **UTM), GNSS, {"crs": "EPSG:32633", "gnss_sigma_factor": 3}),
    "levelling": (points("A"), without_sigmas(observations(["AB", "BC", "CD", "DA", "AE", "CF"], ["dh"])), {}),
}


@pytest.mark.parametrize("name", PLANS)
def test_proposals_read_back_as_a_plan_that_meets_the_goals(name):
    marks, rows, reading = PLANS[name]
    first = design(marks, rows, reading=ReadOptions(**reading))
    extra = proposed(first)
    again = design(marks, rows, extra, reading=ReadOptions(**reading))
    goal = again.prediction.reliability[again.plan.observations.kind != 9]
    assert extra
    assert goal.min() >= 0.71
    assert np.min(again.prediction.reliability) == pytest.approx(extra[-1]["min_index"], abs=1e-4)
    assert again.prediction.sigmas.max() * 1000 == pytest.approx(extra[-1]["worst_mm"], rel=1e-4)
    assert first.reached == again.reached


def test_proposals_reach_a_wanted_precision():
    rows = observations()
    extra = proposed(design(points(), rows, reliability=0, wanted_sigma=2.2))
    variances = examples.dense(rows + extra)[1].diagonal()[:8].reshape(4, 2).sum(axis=1)
    assert 2.0 < np.sqrt(variances.max()) <= 2.2


def test_says_when_the_goals_cannot_be_reached():
    short = design(points(), observations(), max_sight=240)
    assert short.ending is Ending.EXHAUSTED
    assert all(row["length"] <= 240 for row in proposed(short))
    assert "No other allowed observation helps" in str(verdict(short).details[-1])
    few = design(points(), observations(), max_proposals=2)
    assert (few.ending, len(proposed(few))) == (Ending.COUNT, 2)
    assert design(points(), observations(), max_sight=1).ending is Ending.EXHAUSTED


def test_new_stations_only_where_allowed():
    rows = observations(["AB", "AC", "AD", "AE", "AF"], ["direction", "distance"])
    rows += observations(["BA", "BC", "BD", "BE", "BF"], ["direction", "distance"])
    assert {row["from"] for row in proposed(design(points(), rows))} <= set("AB")
    assert {row["from"] for row in proposed(design(points(), rows, new_stations=True))} - set("AB")


def test_no_proposal_joins_parts_with_datums_of_their_own():
    rows = observations(["AB", "BE", "AE", "CD", "DF", "CF"], ["dh"])
    for row in proposed(design(points(""), rows)):
        assert (row["from"] in "ABE") == (row["to"] in "ABE")


def test_a_spur_is_uncontrolled_and_a_line_inseparable():
    result = design(None, levelling(["AB", "BC", "CA", "CD"], [1] * 4))
    assert list(sheets.observations_sheet(result)["status"]) == ["inseparable"] * 3 + ["uncontrolled"]


def test_an_undetermined_point_is_no_success():
    result = design(
        points(),
        observations([sight for sight in examples.SIGHTS if "F" not in sight]) + observations(["CF"], ["distance"]),
    )
    assert not result.reached
    assert str(verdict(result).headline) == "The plan does not determine F."


@pytest.mark.parametrize(
    ("marks", "rows", "text"),
    [
        (points(), observations(["AB", "AX"]), "plan0, row 4: point X has no position"),
        (None, levelling(["AB"], [None]), "plan0, row 2: give a sigma or a length"),
        ([*points(), {**points()[0], "id": "G"}], observations(["AG"]), "row 2: both points are at the same place"),
        (points(), [{**observations()[0], "join_set": 2}], "row 2: its station has no set number 2"),
    ],
)
def test_faults_name_their_row(marks, rows, text):
    with pytest.raises(InputError, match=text):
        design(marks, rows)


def test_size_limits_are_stated(monkeypatch):
    with pytest.raises(InputError, match="at most 15000 runs"):
        design(points(), observations(), study_methods=("ls", "huber"), study_runs=30_000)
    monkeypatch.setattr(designing, "MOST_UNKNOWNS", 5)
    result = design(points(), observations())
    assert not result.reached
    assert "at most 5 unknowns" in str(result.notes[-1].message)


def test_study_of_least_squares_follows_from_the_redundancy():
    rows = observations()
    first, same, other = (
        sheets.study_sheet(design(points(), rows, options=Options(seed=seed), study_methods=("ls",), study_runs=20))
        for seed in (1, 1, 2)
    )
    assert first["g_percent"] == pytest.approx(100 * first["reliability"] ** 2)
    assert list(first.records()) == list(same.records()) != list(other.records())
    lines = levelling(["AB", "AB", "AB", "BC", "BC", "BC"], [1] * 6)
    study = sheets.study_sheet(
        design([{"id": "A", "z": 0, "role": "fixed"}], lines, study_methods=("ls",), study_runs=6)
    )
    assert study["dx_max"] == pytest.approx(np.abs(study["blunder"]) / 3)
    assert study["dx_av"] == pytest.approx(study["dx_max"] * np.where(study["from"] == "A", 1, np.sqrt(0.5)))


def test_kwasniak_indices():
    for sigmas, indices in zip(kwasniak.SIGMAS, kwasniak.RELIABILITY):
        result = design(None, levelling(kwasniak.LINES, sigmas))
        assert result.prediction.reliability == pytest.approx(indices, abs=0.0051)
        assert result.reached


def test_kwasniak_success_rises_with_reliability():
    runs = []
    for seed, sigmas in enumerate(kwasniak.SIGMAS):
        rows, methods = levelling(kwasniak.LINES, sigmas), ("huber", "cra")
        result = design(None, rows, options=Options(seed=seed), study_methods=methods, study_runs=16, max_proposals=0)
        runs += sheets.study_sheet(result).records()

    def means(method, column):
        own = [run for run in runs if run["method"] == method]
        classes = np.digitize([run["reliability"] for run in own], [0.5, 0.71])
        return np.bincount(classes, [run[column] for run in own]) / np.bincount(classes)

    for method in ("huber", "cra"):
        assert (np.diff(means(method, "g_percent")) > 0).all()
        assert (np.diff(means(method, "dx_av")) < 0).all()
    low, middle, high = means("cra", "success")
    assert low < 0.5 < middle <= high
