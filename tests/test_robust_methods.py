"""Every method of estimation: its loss, its optimum, and what it reports."""

import re

import numpy as np
import pytest
from adjusting import adjusted, errors_mm, ids_where, log_of, warnings_of
from hypothesis import given
from hypothesis import strategies as st
from netadjust.engine.messages import InputError
from netadjust.engine.options import Method
from netadjust.engine.robust import annealing, l1, trimming
from netadjust.engine.robust.losses import LOSSES
from networks import Earth, observe, simulate
from scipy import optimize

ROBUST = [method.value for method in Method if method is not Method.LS]


@pytest.mark.parametrize("method", LOSSES, ids=lambda method: method.value)
def test_psi_is_the_derivative_of_rho(method):
    loss, u = LOSSES[method], np.linspace(-12, 12, 1201) + 0.0037
    assert (loss.rho(u + 1e-6) - loss.rho(u - 1e-6)) / 2e-6 == pytest.approx(loss.psi(u), abs=1e-6)
    assert (loss.rho(np.zeros(1))[0], loss.weight(np.zeros(1))[0]) == pytest.approx((0, 1))
    assert (np.diff(loss.weight(u[u > 0])) <= 1e-12).all()
    assert loss.convex == (np.diff(loss.psi(u)) >= -1e-12).all()


@pytest.mark.parametrize("method", ROBUST)
@pytest.mark.parametrize(
    ("kind", "site", "fixed", "blunders"),
    [
        ("levelling", None, 0, {"o3": 25}),
        ("plane", None, 2, {"o7": 30, "o70": -25}),
        (["baseline", "slope", "zenith"], Earth("EPSG:25832", 9.5, 51.0), 1, {"o4.y": 40, "o50": 30}),
    ],
    ids=["free levelling", "plane", "geodetic"],
)
def test_each_method_finds_plain_blunders(method, kind, site, fixed, blunders):
    survey = simulate(kind, site=site, fixed=fixed, neighbours=5, noise=0.6).with_blunders(blunders)
    result = adjusted(survey, method=method)
    assert ids_where(result, result.observations.outlier) == set(blunders)
    if fixed:
        sigmas = 1000 * np.sqrt(result.points.covariances.diagonal(0, 1, 2))
        assert (np.abs(errors_mm(result, survey)) <= 4 * sigmas + 1e-3)[result.points.observed].all()


def levelling_design(survey):
    matrix = np.zeros((len(survey.observations), len(survey.ids)))
    for equation, row in zip(matrix, survey.observations):
        equation[[survey.ids.index(row["to"]), survey.ids.index(row["from"])]] = 1, -1
    return matrix[:, 1:], 1000 * (np.array([row["value"] for row in survey.observations]) - matrix @ survey.truth[:, 2])


@given(seed=st.integers(0, 1000), large=st.booleans())
def test_l1_reaches_the_optimum_of_the_primal_programme(seed, large):
    survey = simulate("levelling", seed=seed, fixed=1).with_blunders({"o2": 20, "o9": -9})
    design, values = levelling_design(survey)
    count, unknowns = design.shape
    primal = optimize.linprog(
        np.r_[np.zeros(unknowns), np.ones(2 * count)],
        A_eq=np.hstack([design, np.eye(count), -np.eye(count)]),
        b_eq=values,
        bounds=[(None, None)] * unknowns + [(0, None)] * 2 * count,
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(l1, "LARGEST_FOR_HIGHS", 0 if large else 1000)
        result = adjusted(survey, method="l1")
    assert 1000 * np.abs(result.observations.residual).sum() == pytest.approx(primal.fun, abs=1e-4)


def test_huber_reaches_the_minimum_that_a_general_optimiser_finds():
    survey = simulate("levelling", fixed=1).with_blunders({"o2": 20, "o9": -9})
    design, values = levelling_design(survey)
    redundancy = 1 - np.diag(design @ np.linalg.pinv(design))

    def objective(heights):
        u = np.abs(design @ heights - values) / np.sqrt(redundancy)
        return redundancy @ np.where(u < 1.5, u**2 / 2, 1.5 * u - 1.125)

    best = optimize.minimize(objective, np.zeros(design.shape[1]), tol=1e-10).x
    assert errors_mm(adjusted(survey, method="huber"), survey)[1:, 2] == pytest.approx(best, abs=2e-3)


def test_annealing_leaves_the_local_minimum_in_which_reweighting_stops():
    """Least squares lies next to three readings that are 20 mm off, and far from the four good ones."""
    survey = observe({"A": (0, 0, 0), "B": (50, 0, 1)}, [("dh", "A", "B")] * 8, "A", noise=0.3)
    survey = survey.with_blunders({"o0": 20, "o1": 20, "o2": 20, "o3": 100})
    local, annealed = (adjusted(survey, method="tukey", robust_start="ls", global_search=on) for on in (False, True))
    assert errors_mm(local, survey)[1, 2] == pytest.approx(20, abs=1)
    assert errors_mm(annealed, survey)[1, 2] == pytest.approx(0, abs=1)
    lowest, first = re.search(r"is (\S+) by simulated annealing, and (\S+) by", log_of(annealed)).groups()
    assert float(lowest) < float(first) - 2
    again = adjusted(survey, method="tukey", robust_start="ls", global_search=True)
    assert np.array_equal(again.points.coordinates, annealed.points.coordinates)


def test_the_robust_scale_spares_good_data_whose_sigmas_are_too_small():
    survey = simulate(count=25, noise=5).with_blunders({"o7": 150})
    given_sigmas, mad = (adjusted(survey, method="hampel", robust_scale=scale) for scale in ("apriori", "mad"))
    assert given_sigmas.observations.outlier.sum() > 10
    assert ids_where(mad, mad.observations.outlier) == {"o7"}
    assert float(re.search(r"MAD\) is (\S+)", log_of(mad))[1]) == pytest.approx(5, rel=0.25)


@pytest.mark.parametrize("method", ["auto", "huber", "l1"])
def test_sigmas_after_a_robust_fit_match_the_errors(method):
    first, squares = simulate("levelling", fixed=1, neighbours=5), []
    for seed in range(60):
        survey = first.again(seed).with_blunders({"o3": 25})
        result = adjusted(survey, method=method)
        squares.append(errors_mm(result, survey)[1:, 2] ** 2 / result.points.covariances[1:, 2, 2] / 1e6)
    assert np.mean(squares) == pytest.approx(1, abs=0.25)


def test_a_large_tuning_constant_gives_least_squares():
    survey = simulate().with_blunders({"o7": 8})
    plain, blunt = adjusted(survey), adjusted(survey, method="huber", tuning=(100.0,))
    assert blunt.observations.residual == pytest.approx(plain.observations.residual, abs=1e-7)


@pytest.mark.parametrize(
    ("method", "tuning"), [("hampel", (3, 2, 8)), ("huber", (1, 2)), ("lts", (2,)), ("tukey", (0,))]
)
def test_unsuitable_constants_are_refused(method, tuning):
    with pytest.raises(InputError, match="tuning constants"):
        adjusted(simulate(), method=method, tuning=tuning)


def test_an_idle_setting_draws_a_warning():
    assert "no use for" in warnings_of(adjusted(simulate(), method="auto", global_search=True))


@pytest.mark.parametrize(
    ("module", "options"), [(trimming, {"method": "lts"}), (annealing, {"method": "tukey", "global_search": True})]
)
def test_a_method_that_cannot_scale_states_its_limit(monkeypatch, module, options):
    monkeypatch.setattr(module, "MOST_OBSERVATIONS", 20)
    with pytest.raises(InputError, match="at most 20 observations"):
        adjusted(simulate(), **options)


@pytest.mark.parametrize("by", ["type", "group"])
def test_variance_components_recover_the_true_sigmas(by):
    survey = simulate(count=64, neighbours=6)
    for row in survey.observations:
        row.update(group=f"{row['type']} meter", sigma=row["sigma"] * (1 / 3 if row["type"] == "distance" else 2))
    result = adjusted(survey, method="auto", variance_components=by)
    factors = {group.name.split()[0]: group.applied for group in result.statistics.groups}
    assert factors == pytest.approx({"distance": 3, "direction": 0.5}, rel=0.15)
    assert result.statistics.sigma0 == pytest.approx(1, abs=0.01) and result.observations.outlier.sum() <= 1
