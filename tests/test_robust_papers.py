"""The experiments of the papers that the methods come from."""

import csv
import json
from dataclasses import replace

import kwasniak
import numpy as np
import pytest
from adjusting import adjusted, ids_where, warnings_of
from netadjust.engine import api
from netadjust.engine.adjustment.model import build_model
from netadjust.engine.linalg.blocks import like
from netadjust.engine.messages import Notes
from netadjust.engine.options import Method, Options
from netadjust.engine.robust.linear import Linear
from netadjust.engine.robust.methods import apply_method
from networks import Flat, Survey, observe
from scipy import stats


def levelled(sigmas, errors, **options):
    rows = [
        {"id": f"o{n}", "type": "dh", "from": str(a), "to": str(b), "value": error * sigma / 1000, "sigma": sigma}
        for n, ((a, b), sigma, error) in enumerate(zip(kwasniak.LINES, sigmas, errors))
    ]
    return adjusted(Survey(Flat(), {}, [{"id": "1", "z": 0.0, "role": "fixed"}], rows), **options)


def reliability(sigmas):
    return np.sqrt(levelled(sigmas, kwasniak.ERRORS[1]).observations.redundancy)


def test_kwasniak_table_1():
    for sigmas, printed in zip(kwasniak.SIGMAS, kwasniak.RELIABILITY):
        assert reliability(sigmas) == pytest.approx(printed, abs=0.0051)


@pytest.mark.parametrize(("limit", "failures"), [(2.5, 7), (2.0, 62)])
def test_kwasniak_failures_of_snooping(limit, failures):
    wrong = 0
    for sigmas in kwasniak.SIGMAS:
        for row, index in enumerate(reliability(sigmas)):
            for noise in kwasniak.ERRORS:
                errors = noise + np.eye(8)[row] * 1.5 * 4.1 / index
                result = levelled(sigmas, errors, method="snooping", alpha=2 * stats.norm.sf(limit))
                wrong += ids_where(result, result.observations.outlier) != {f"o{row}"}
    assert wrong == failures


def test_berne_tau_tends_to_the_root_of_the_degrees_of_freedom():
    taus = [
        abs(levelled(kwasniak.SIGMAS[0], [size, 1, -1, 0, 0, 1, 0, 0]).observations.tau[0]) for size in (5, 50, 1e5)
    ]
    assert taus == sorted(taus) and taus[-1] == pytest.approx(2, abs=1e-3)
    assert "tau cannot exceed 2.00" in warnings_of(levelled(kwasniak.SIGMAS[0], kwasniak.ERRORS[1], method="tau"))


def published(shared, name, errors, method):
    folder = shared / "networks" / name
    with open(folder / "observations.csv", newline="") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    for (observation, column), error in errors.items():
        rows[observation][column] = float(rows[observation][column]) + error
    options = {
        key.lower(): value for key, value in json.loads((folder / "case.json").read_text())["parameters"].items()
    }
    result = api.adjust(folder / "points.csv", list(rows.values()), **{**options, "method": method})
    return {row["id"]: row for row in result.tables["observations"].records()}


def test_luu_huber_shows_the_blunders_of_lang_son(shared):
    errors = {("a9", "value"): 18 / 3240, ("s8", "value"): 0.1, ("b1", "dy"): 0.1}
    clean, spoiled = (published(shared, "lang-son", each, "huber") for each in ({}, errors))
    angle, distance, baseline = (clean[name]["residual"] - spoiled[name]["residual"] for name in ("a9", "s8", "b1.y"))
    assert [angle * 3.24 / 18, distance / 100, baseline / 100] == pytest.approx([1, 1, 1], abs=0.22)


@pytest.mark.parametrize("method", ["auto", "snooping", "tau", "danish", "hampel", "tanh", "lts"])
def test_pecetti_a_blunder_of_200_mm_at_assisi(shared, method):
    rows = published(shared, "assisi-gnss", {("o1", "dy"): 0.2}, method)
    assert {name.partition(".")[0] for name, row in rows.items() if row["outlier"]} == {"o1"}
    assert rows["o1.y"]["residual"] == pytest.approx(-200, abs=15)


# Brownlee's stack-loss design, which Xu takes from Andrews (1974), and Xu's four outliers.
AIR = [80, 80, 75, 62, 62, 62, 62, 62, 58, 58, 58, 58, 58, 58, 50, 50, 50, 50, 50, 56, 70]
WATER = [27, 27, 25, 24, 22, 23, 24, 24, 23, 18, 18, 17, 18, 19, 18, 18, 19, 19, 20, 20, 20]
ACID = [89, 88, 90, 87, 87, 87, 93, 93, 87, 80, 89, 88, 82, 93, 89, 86, 72, 79, 80, 82, 91]
DESIGN = np.column_stack([np.ones(21), stats.zscore(np.column_stack([AIR, WATER, ACID]))])
OUTLIERS = {0: 4.5, 2: 6.5, 8: 8.0, 14: 9.5}
CORRELATION = 0.9 ** np.abs(np.subtract.outer(np.arange(21), np.arange(21)))


def stack_loss(method, correlated):
    """Angles at 21 stations between two new points have the pattern of his design, and are given its values."""
    stations = {f"S{n}": (500 * np.sin(0.29 * n), 500 * np.cos(0.29 * n)) for n in range(21)}
    plan = [("angle", name, "A", "B") for name in stations]
    survey = observe({**stations, "A": (-90, 10), "B": (70, 60)}, plan, stations, axes="xy")
    pairs = [{"a": f"o{a}", "b": f"o{b}", "correlation": CORRELATION[a, b]} for a in range(21) for b in range(a)]
    model = build_model(survey.network(pairs * correlated), Options(method=method, alpha=0.003), Notes())
    at, sigma = model.unknowns.linearise(model.unknowns.first_state(model.start.coordinates)), model.stochastic.sigma
    design = like(at.design, (DESIGN * sigma[:, None]).ravel())

    def solve(errors):
        problem = Linear(model, design, replace(at, residuals=-errors * sigma))
        kept = apply_method(problem).kept
        return set(np.flatnonzero(~kept)), problem.subset(kept).system.step(problem.residuals)

    return solve


@pytest.mark.parametrize("method", [Method.AUTO, Method.XU_SINE, Method.XU_TRUNCATED, Method.XU_INFLATION])
def test_xu_four_outliers_are_found_and_correlations_improve_the_parameters(method):
    errors = np.random.default_rng(0).normal(size=(20, 21)) @ np.linalg.cholesky(CORRELATION).T
    errors[:, list(OUTLIERS)] += list(OUTLIERS.values())
    aware, blind = (list(map(stack_loss(method, correlated), errors)) for correlated in (True, False))
    assert sum(found == set(OUTLIERS) for found, _ in aware) >= 16
    slopes = [np.median([np.linalg.norm(parameters[1:]) for _, parameters in runs]) for runs in (aware, blind)]
    assert slopes[0] < 0.8 * slopes[1]
