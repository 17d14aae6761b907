"""Every observation equation: its value against the simulator's, and its derivatives against numerical ones."""

from dataclasses import replace

import numpy as np
import pytest
from netadjust.engine.adjustment.model import build_model
from netadjust.engine.messages import Notes
from netadjust.engine.network.model import Kind
from netadjust.engine.options import Options
from networks import Earth, Flat, simulate

TYPES = [kind.name.lower() for kind in Kind]
SITES = {
    "flat": Flat(),
    "projected": Earth("EPSG:25832", 11.5, 51.0),
    "feet": Earth("EPSG:2227", -122.0, 37.5),
    "south and west": Earth("EPSG:2065", 15.0, 50.0),
    "geographic": Earth("EPSG:4979", 150.0, -70.0),
    "geocentric": Earth("EPSG:4978", -60.0, 20.0),
}


def model_of(site, edit=lambda point: point, **options):
    survey = simulate(TYPES[:-1] if site.crs is None else TYPES, 5, site=site, fixed=0, spacing=3000, noise=0)
    survey = survey.with_roles("datum")
    survey = replace(survey, points=[edit(point) for point in survey.points])
    return build_model(survey.network(), Options(**{"baseline_crs": site.crs, **options}), Notes())


def check_derivatives(model):
    unknowns, kinds = model.unknowns, model.observations.kind
    at = unknowns.linearise(unknowns.first_state(model.start.coordinates))
    sizes = np.where(np.arange(unknowns.count) < unknowns.coordinate_count, 0.25, 1e-4)
    numerical = np.column_stack(
        [
            np.subtract(*(unknowns.linearise(unknowns.moved(at, sign * step)).residuals for sign in (1, -1)))
            for step in np.diag(sizes)
        ]
    ) / (2 * sizes)
    for kind in np.unique(kinds):
        for columns in (sizes > 0.1, sizes < 0.1):
            expected, found = numerical[kinds == kind][:, columns], at.design.toarray()[kinds == kind][:, columns]
            assert np.abs(found - expected).max() <= 3e-6 * np.abs(expected).max() + 1e-12, Kind(kind).name


@pytest.mark.parametrize("site", SITES)
def test_values(site):
    model = model_of(SITES[site])
    at = model.unknowns.linearise(model.unknowns.first_state(model.start.coordinates))
    assert len(set(model.observations.kind)) >= len(Kind) - 1
    assert np.abs(at.residuals / model.observations.sigma).max() < 0.02


@pytest.mark.parametrize("site", SITES)
def test_derivatives(site):
    check_derivatives(model_of(SITES[site]))


@pytest.mark.parametrize("site", ["flat", "projected"])
def test_derivatives_with_the_rotations_and_scale_of_baselines(site):
    model = model_of(SITES[site], baseline_unknowns="both")
    assert (model.unknowns.baseline_columns >= 0).all()
    check_derivatives(model)


def test_derivatives_with_a_geoid_deflections_and_baselines_on_another_datum():
    plumb_line = {"geoid": 47.0, "xi": 12.0, "eta": -9.0}
    check_derivatives(model_of(Earth("EPSG:27700", -2, 53), lambda point: point | plumb_line, baseline_crs="EPSG:4978"))
