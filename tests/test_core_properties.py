"""What a result must not depend on."""

from dataclasses import replace

import numpy as np
import pytest
from adjusting import adjusted, of_points, with_points
from hypothesis import given, settings
from hypothesis import strategies as st
from networks import TYPES, Earth, simulate

UTM = Earth("EPSG:25832", 9.5, 51.0)
kinds, seeds, sites = st.sampled_from(list(TYPES)), st.integers(0, 10_000), st.sampled_from([None, UTM])
few = settings(max_examples=12)


def same_observations(one, other):
    order = [other.network.observations.ids.tolist().index(name) for name in one.network.observations.ids]
    first, second = one.observations, other.observations
    assert second.residual[order] / first.sigma == pytest.approx(first.residual / first.sigma, abs=2e-3)
    assert second.redundancy[order] == pytest.approx(first.redundancy, abs=1e-4, nan_ok=True)
    assert second.w[order] == pytest.approx(first.w, abs=1e-2, nan_ok=True)
    assert second.outlier[order].tolist() == first.outlier.tolist()
    assert other.statistics.dof == one.statistics.dof


def same_points(one, other, names=None):
    names, observed = one.network.points.ids if names is None else names, one.points.observed
    coordinates = of_points(other, other.points.coordinates, names)
    assert coordinates[observed] == pytest.approx(one.points.coordinates[observed], abs=2e-6, rel=0)
    assert of_points(other, other.points.covariances, names) == pytest.approx(one.points.covariances, abs=1e-9)


@few
@given(kinds, seeds, sites, st.sampled_from([0, 2]))
def test_the_order_of_rows(kind, seed, site, fixed):
    survey, shuffled = simulate(kind, 9, seed, site, fixed), np.random.default_rng(seed).permutation
    mixed = replace(survey, points=list(shuffled(survey.points)), observations=list(shuffled(survey.observations)))
    one, other = adjusted(survey), adjusted(mixed)
    same_observations(one, other)
    same_points(one, other)


@few
@given(kinds, seeds, st.permutations(["007", "7", "7.0", "Süd 1", "o1", "<b>", "{x}", "-1", "点"]))
def test_the_names_of_points(kind, seed, names):
    survey = simulate(kind, 9, seed).without_coordinates()
    new = dict(zip(survey.ids, names))

    def renamed(rows):
        return [{key: new.get(cell, cell) for key, cell in row.items()} for row in rows]

    one = adjusted(survey)
    other = adjusted(replace(survey, points=renamed(survey.points), observations=renamed(survey.observations)))
    same_observations(one, other)
    same_points(one, other, [new[name] for name in one.network.points.ids])


@few
@given(kinds, seeds, sites, st.sampled_from([0, 1, 30, 1000]))
def test_the_starting_coordinates(kind, seed, site, metres):
    """With 0 there are none."""
    survey, random = simulate(kind, 9, seed, site, neighbours=5), np.random.default_rng(seed)
    axes = {"levelling": "z", "plane": "xy"}.get(kind, "xyz")
    rough = {
        point["id"]: {axis: point[axis] + random.normal(0, metres) if metres else None for axis in axes}
        for point in survey.points[2:]
    }
    one, other = adjusted(survey), adjusted(with_points(survey, **rough))
    same_observations(one, other)
    same_points(one, other)


@few
@given(kinds, seeds, st.permutations([f"P{number}" for number in range(9)]))
def test_residuals_do_not_depend_on_the_minimal_datum(kind, seed, names):
    free, (first, second, third) = simulate(kind, 9, seed, fixed=0), names[:3]
    east, north, _ = np.abs(free.places[first] - free.places[second])
    across = {"role_y" if east > north else "role_x": "fixed"} if kind in ("plane", "spatial") else {}
    datums = [
        with_points(free, **{first: {"role": "fixed"}, second: across}),
        with_points(free, **{first: {"role": "fixed"}}),
        with_points(free, **{name: {"role": "datum"} for name in (first, second, third)}),
    ]
    one = adjusted(free)
    for survey in datums:
        same_observations(one, adjusted(survey))
