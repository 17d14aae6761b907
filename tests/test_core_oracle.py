"""The sparse solver and every statistic, against a plain dense adjustment."""

import numpy as np
import pytest
from adjusting import adjusted, ids_where, of_points, with_points
from dense import dense_adjustment
from netadjust.engine.report.adjustment_sheets import ellipses_of
from networks import simulate
from scipy import stats

PLAN, HEIGHT, SPACE = (0, 1), (2,), (0, 1, 2)
EVERY_TYPE = ["dh", "distance", "slope", "zenith", "direction", "angle", "azimuth", "baseline", "coordinate"]
LINKS = [
    {"a": "o0", "b": "o1", "correlation": 0.6},
    {"a": "o1", "b": "o9", "correlation": -0.4},
    {"a": "o4", "b": "o15", "correlation": 0.8},
]
VECTOR_LINKS = [{"a": "o0.x", "b": "o1.x", "correlation": 0.3}, {"a": "o1.z", "b": "o7.y", "correlation": -0.3}]
THREE = {"P0": "datum", "P1": "datum", "P5": "datum"}


def on_datum_points(survey):
    return with_points(survey, **{name: {"role": role} for name, role in THREE.items()})


CASES = {
    "levelling": (lambda: simulate("levelling"), HEIGHT, [], 0),
    "levelling, free and correlated": (lambda: simulate("levelling", fixed=0), HEIGHT, LINKS, 1),
    "plane": (lambda: simulate("plane", 9), PLAN, [], 0),
    "plane, correlated": (lambda: simulate("plane", 9, seed=1), PLAN, LINKS, 0),
    "plane, free": (lambda: simulate("plane", 9, fixed=0), PLAN, [], 3),
    "plane, datum points": (lambda: on_datum_points(simulate("plane", 9, fixed=0)), PLAN, LINKS, 3),
    "plane, one fixed point": (lambda: simulate("plane", 9, fixed=1), PLAN, [], 1),
    "plane, single axis": (lambda: with_points(simulate("plane", 9, fixed=1), P1={"role_x": "fixed"}), PLAN, [], 0),
    "angles alone, free": (lambda: simulate(["angle"], 9, fixed=0, neighbours=6), PLAN, [], 4),
    "azimuths and distances, free": (lambda: simulate(["azimuth", "distance"], 9, fixed=0), PLAN, [], 2),
    "spatial, datum points": (lambda: on_datum_points(simulate("spatial", 8, fixed=0)), SPACE, [], 4),
    "gnss, correlated": (lambda: simulate("gnss"), SPACE, VECTOR_LINKS, 0),
    "gnss, free": (lambda: on_datum_points(simulate("gnss", fixed=0)), SPACE, VECTOR_LINKS, 3),
    "every type": (lambda: simulate(EVERY_TYPE, 6, fixed=0), SPACE, LINKS, 0),
    "many fronts, free": (lambda: on_datum_points(simulate("plane", 72, fixed=0)), PLAN, LINKS, 3),
}


def compare_points(result, dense, survey, axes):
    found = of_points(result, result.points.coordinates, survey.ids)[:, axes]
    assert found == pytest.approx(np.array([dense.coordinates[name] for name in survey.ids])[:, axes], abs=1e-6)
    covariances = np.array([dense.point_covariance(name) for name in survey.ids])
    assert result.points.covariances == pytest.approx(covariances, abs=1e-4 * covariances.max())
    assert (result.statistics.dof, result.statistics.sigma0) == (dense.dof, pytest.approx(dense.sigma0, 1e-5))
    return covariances


@pytest.mark.parametrize("case", CASES)
def test_solution_and_statistics(case):
    make, axes, links, defect = CASES[case]
    survey = make()
    result, dense = adjusted(survey, links, alpha=0.001, power=0.8), dense_adjustment(survey, axes, links)
    found, sigma = result.observations, np.sqrt(np.diag(dense.covariance))
    assert result.network.observations.ids.tolist() == dense.names
    assert result.statistics.defect == dense.defect == defect
    covariances = compare_points(result, dense, survey, axes)

    tested = np.isfinite(found.w)
    assert tested.mean() > 0.9
    assert found.residual / sigma == pytest.approx(dense.residuals / sigma, abs=1e-3)
    assert found.redundancy == pytest.approx(dense.redundancy, abs=1e-4)
    assert found.w[tested] == pytest.approx(dense.w[tested], abs=2e-3)
    assert found.tau[tested] == pytest.approx(dense.w[tested] / dense.sigma0, abs=2e-3)
    mdb = dense.mdb(0.001, 0.8)
    assert found.mdb[tested] == pytest.approx(mdb[tested], 1e-3)

    shifts = np.array([dense.shifts_per_bias(name) for name in survey.ids])
    blocks = np.linalg.matrix_power((dense.covariance != 0) * 1.0, 4) > 0
    touched = np.array([(result.network.observations.ends == point).any(axis=1) for point in range(len(shifts))])
    effect = mdb * (shifts * (touched @ blocks)).max(axis=0)
    assert (found.mdb_effect[tested] <= 1.002 * effect[tested] + 1e-7).all()
    if case != "every type":  # where a height difference's effect is on heights alone, and a distance's on the plan
        assert found.mdb_effect[tested] == pytest.approx(effect[tested], rel=2e-3, abs=1e-7)

    if axes != HEIGHT:
        ellipses, (values, vectors) = ellipses_of(result), np.linalg.eigh(covariances[:, :2, :2])
        expected = np.sqrt(stats.chi2.ppf(0.95, 2) * np.maximum(values, 0))
        assert np.column_stack([ellipses.minor, ellipses.major]) == pytest.approx(expected, abs=2e-5)
        oblong = values[:, 1] > 1.1 * values[:, 0] + 1e-12
        turn = ellipses.azimuth - np.arctan2(vectors[:, 0, 1], vectors[:, 1, 1])
        assert np.sin(turn[oblong]) == pytest.approx(0, abs=2e-3)


@pytest.mark.parametrize("case, blunder", [("plane, datum points", "o1"), ("gnss, correlated", "o1.z")])
def test_a_rejected_observation_keeps_its_test_and_the_rest_is_adjusted_without_it(case, blunder):
    make, axes, links, _ = CASES[case]
    survey = make().with_blunders({blunder: 25})
    result = adjusted(survey, links, method="snooping", alpha=1e-5)
    assert ids_where(result, result.observations.outlier) == {blunder}
    compare_points(result, dense_adjustment(survey, axes, links, {blunder}), survey, axes)
    whole = dense_adjustment(survey, axes, links)
    row = whole.names.index(blunder)
    assert result.observations.w[row] == pytest.approx(whole.w[row], 1e-3)
    assert result.observations.blunder[row] == pytest.approx(-whole.w[row] / whole.sensitivity[row], 1e-3)


def test_the_global_test_is_two_sided_and_only_a_high_failure_scales_the_sigmas():
    results = {noise: adjusted(simulate("plane", noise=noise), sigma_basis="auto") for noise in (0.3, 1.0, 3.0)}
    low, right, high = (result.statistics for result in results.values())
    assert right.bounds == pytest.approx(np.sqrt(stats.chi2.ppf([0.025, 0.975], right.dof) / right.dof))
    assert [low.passed, right.passed, high.passed] == [False, True, False]
    assert [low.scale, right.scale, high.scale] == [1, 1, high.sigma0]
    assert results[3.0].points.covariances == pytest.approx(results[1.0].points.covariances * high.sigma0**2, 1e-2)
    widening = np.sqrt(2 * stats.f.ppf(0.95, 2, high.dof) / stats.chi2.ppf(0.95, 2)) * high.sigma0
    assert ellipses_of(results[3.0]).major == pytest.approx(ellipses_of(results[1.0]).major * widening, 1e-3)


def test_weighted_control_is_an_observed_coordinate():
    survey = simulate(["distance", "slope", "dh", "coordinate"], 8, fixed=0, neighbours=5)
    control = [row for row in survey.observations if row["type"] == "coordinate"]
    cells = {row["from"]: {"role": "weighted"} | {k: v for k, v in row.items() if k[0] in "cxyz"} for row in control}
    weighted = with_points(survey, **cells)
    weighted.observations[:] = [row for row in survey.observations if row not in control]
    reference = simulate(["distance", "slope", "dh", "coordinate"], 8, fixed=0, neighbours=5)
    compare_points(adjusted(weighted), dense_adjustment(reference, SPACE), reference, SPACE)
