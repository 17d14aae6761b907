"""The default method, on the blunders that surveyors make."""

import itertools
import re
from dataclasses import replace

import numpy as np
import pytest
from adjusting import adjusted, errors_mm, ids_where, of_points, warnings_of, with_points
from hypothesis import given
from hypothesis import strategies as st
from netadjust.engine.robust import subsets
from networks import Earth, observe, simulate

UTM = Earth("EPSG:25832", 9.5, 51.0)


def auto(survey, **options):
    return adjusted(survey, method="auto", **options)


def outliers(result):
    return ids_where(result, result.observations.outlier)


def statuses(result):
    return dict(zip(result.network.observations.ids.tolist(), result.observations.status.tolist()))


def changed(survey, change):
    return replace(survey, observations=[row | (change(row) or {}) for row in survey.observations])


@given(seed=st.integers(0, 1000))
def test_the_set_is_the_best_of_all_small_sets(seed):
    survey = simulate("levelling", 6, seed, fixed=1, neighbours=5)
    spoiled = np.random.default_rng(seed).choice(15, 2, replace=False)
    survey = survey.with_blunders({f"o{spoiled[0]}": 12, f"o{spoiled[1]}": -30})
    design = np.array(
        [[(n == row["to"]) - (n == row["from"]) for n in survey.ids] for row in survey.observations], float
    )
    values, result = np.array([1000 * row["value"] for row in survey.observations]), auto(survey)

    def cost(out):
        rows = [row for row in range(15) if row not in out]
        misfit = design[rows] @ np.linalg.lstsq(design[rows], values[rows], rcond=None)[0] - values[rows]
        return misfit @ misfit + result.statistics.limit**2 * len(out)

    best = min((out for size in range(4) for out in itertools.combinations(range(15), size)), key=cost)
    assert outliers(result) == {f"o{row}" for row in best} or "too optimistic" in warnings_of(result)


@pytest.mark.parametrize("tiled", [False, True])
def test_a_fifth_of_the_observations_spoiled(monkeypatch, tiled):
    monkeypatch.setattr(subsets, "LARGEST_DENSE", 0 if tiled else 700)
    exact = 0
    for seed in range(10):
        survey, random = simulate(count=16, seed=seed, fixed=3, neighbours=6), np.random.default_rng(seed)
        rows = random.choice(len(survey.observations), len(survey.observations) // 5, replace=False)
        blunders = {f"o{row}": random.choice([-1, 1]) * random.uniform(10, 100) for row in rows}
        exact += outliers(auto(survey.with_blunders(blunders))) == set(blunders)
    assert exact >= 8


def swapped(survey):
    first, second = survey.observations[19:21]
    assert first["from"] == second["from"]
    return changed(survey, lambda row: {"o19": {"to": second["to"]}, "o20": {"to": first["to"]}}.get(row["id"]))


GROSS = {
    "swapped targets": (swapped, {"o19", "o20"}),
    "face two": (lambda survey: survey.with_blunders({"o20": 180 * 1800}), {"o20"}),
    "ten degrees": (lambda survey: survey.with_blunders({"o20": 10 * 1800}), {"o20"}),
    "a metre": (lambda survey: survey.with_blunders({"o90": 500}), {"o90"}),
    "a kilometre": (lambda survey: survey.with_blunders({"o90": 500_000}), {"o90"}),
}


@pytest.mark.parametrize("rough", [True, False], ids=["rough coordinates", "none"])
@pytest.mark.parametrize("site", [None, UTM], ids=["flat", "geodetic"])
@pytest.mark.parametrize("fault", GROSS)
def test_blunders_that_break_the_linearisation(fault, site, rough):
    spoil, expected = GROSS[fault]
    survey = spoil(simulate(site=site, neighbours=5, spacing=200, noise=0.7))
    result = auto(survey if rough else survey.without_coordinates())
    assert outliers(result) == expected
    assert np.abs(errors_mm(result, survey)[:, :2]).max() < 5


@pytest.mark.parametrize("metres", [0.08, 1000])
@pytest.mark.parametrize("role", ["weighted", "fixed"])
def test_a_wrong_control_point_is_named(role, metres):
    survey = simulate(fixed=5, noise=0.7)
    survey = with_points(survey, **{f"P{n}": {"role": role, "sx": 3, "sy": 3} for n in range(5)})
    survey.points[2]["x"] += metres
    result = auto(survey)
    assert result.network.points.ids[result.points.outlier].tolist() == ["P2"]
    if role == "weighted":
        assert np.abs(errors_mm(result, survey)[:, :2]).max() < 4
    else:
        told = re.search(r"P2 is to blame: the observations put it (\S+),", warnings_of(result))
        assert float(told[1]) == pytest.approx(-1000 * metres, abs=5)


def test_optimistic_sigmas_of_one_group_are_told_from_blunders():
    survey = simulate(count=36, neighbours=6).with_blunders({"o7": 30})
    result = auto(changed(survey, lambda row: row["type"] == "distance" and {"sigma": row["sigma"] / 5}))
    assert outliers(result) == {"o7"}
    factors = dict(re.findall(r"(\w+) × ([\d.]*\d)", warnings_of(result)))
    assert list(factors) == ["distance"] and float(factors["distance"]) == pytest.approx(5, rel=0.2)


@pytest.mark.parametrize(
    ("end", "column", "status"), [("from", "hi", "instrument_height"), ("to", "ht", "target_height")]
)
def test_one_wrong_height_explains_a_set_up(end, column, status):
    survey = simulate("spatial", neighbours=5, noise=0.7)
    survey = changed(survey, lambda row: "ht" in row and {"ht": 1.3}).again(0, noise=0.7)
    result = auto(changed(survey, lambda row: column in row and row[end] == "P5" and {column: row[column] + 0.05}))
    assert {statuses(result)[name] for name in outliers(result)} == {status}
    correction = re.search(r"at P5 explains .* correction of (\S+) mm", warnings_of(result))
    assert float(correction[1]) == pytest.approx(-50, abs=6)


def test_one_wrong_antenna_height_explains_a_session():
    first = simulate("gnss", site=UTM, fixed=1)
    second = changed(first.again(1, shifts={"P5": (0, 0, 0.1)}), lambda row: {"id": "b" + row["id"], "group": "2"})
    third = changed(first.again(2), lambda row: {"id": "c" + row["id"], "group": "3"})
    result = auto(replace(first, observations=first.observations + second.observations + third.observations))
    spoiled = {row["id"] for row in second.observations if "P5" in (row["from"], row["to"])}
    assert {name.partition(".")[0] for name in outliers(result)} == spoiled
    assert {statuses(result)[name] for name in outliers(result)} == {"antenna_height"}


def test_a_baseline_can_fail_as_a_vector_though_each_component_passes():
    survey = simulate("gnss", fixed=1, noise=0)
    plain = {"cxx": 9e-6, "cyy": 9e-6, "czz": 9e-6, "cxy": 0.0, "cxz": 0.0, "cyz": 0.0}
    survey = changed(survey, lambda row: plain)
    size = 3.0 / np.sqrt(adjusted(survey).observations.redundancy[12])
    survey = survey.with_blunders({f"o4.{axis}": size for axis in "xyz"})
    assert not outliers(adjusted(survey))
    assert outliers(auto(survey)) == {"o4.x", "o4.y", "o4.z"}


def test_lines_in_series_are_rivals_and_a_spur_is_uncontrolled():
    places = {name: (number, number % 2, 0.3 * number) for number, name in enumerate("ABCDMS")}
    lines = ["AB", "AC", "AD", "BC", "BD", "CD", "AM", "MB", "DS"]
    result = auto(observe(places, [("dh", *line) for line in lines], "A", noise=0.5).with_blunders({"o6": 40}))
    assert [statuses(result)[name] for name in ("o6", "o7", "o8")] == ["ambiguous", "ambiguous", "uncontrolled"]
    assert result.observations.rivals == {6: [7], 7: [6]} and len(outliers(result)) == 1
    assert of_points(result, result.points.ambiguity, "MC") == pytest.approx([0.04, 0], abs=0.002)
    assert "cannot tell which" in warnings_of(result)


def test_two_blunders_that_agree_are_rivals_of_the_two_lines_they_contradict():
    places = {name: (number, number % 2, 0.3 * number) for number, name in enumerate("ABCDEM")}
    lines = ["AM", "BM", "CM", "DM", *itertools.combinations("ABCDE", 2)]
    survey = observe(places, [("dh", *line) for line in lines], "A", noise=0.3).with_blunders({"o0": 30, "o1": 30})
    result = auto(survey)
    assert ids_where(result, result.observations.status == "ambiguous") == {"o0", "o1", "o2", "o3"}
    assert of_points(result, result.points.ambiguity, "M") == pytest.approx([0.03], abs=0.002)


@given(seed=st.integers(0, 1000), method=st.sampled_from(["auto", "snooping", "lts", "tukey"]))
def test_no_point_is_left_undetermined_however_bad_its_observations(seed, method):
    survey, random = simulate(count=9, seed=seed), np.random.default_rng(seed)
    touching = [row["id"] for row in survey.observations if "P5" in (row["from"], row["to"])]
    result = adjusted(survey.with_blunders({name: random.normal(0, 200) for name in touching}), method=method)
    assert np.isfinite(result.points.coordinates[:, :2]).all() and np.isfinite(result.points.covariances).all()
    assert np.sqrt(of_points(result, result.points.covariances, ["P5"]).max()) < 0.5
