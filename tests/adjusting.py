"""Adjusts a simulated `Survey` in the engine, and reads the result by name."""

from dataclasses import replace

import numpy as np
from netadjust.engine.messages import Level
from netadjust.engine.monitoring.control import adjust
from netadjust.engine.options import Options


def adjusted(survey, correlations=None, **options):
    """Plain least squares with a priori sigmas and the baselines in the site's own frame, unless told otherwise."""
    defaults = {"method": "ls", "sigma_basis": "apriori", "baseline_crs": survey.site.crs}
    return adjust(survey.network(correlations), Options(**{**defaults, **options}))


def warnings_of(result):
    return "\n".join(str(note.message) for note in result.notes if note.level is Level.WARNING)


def log_of(result):
    return "\n".join(str(note.message) for note in result.notes)


def of_points(result, values, names):
    ids = result.network.points.ids.tolist()
    return values[[ids.index(name) for name in names]]


def errors_mm(result, survey, names=None):
    """Adjusted less true coordinates, in mm along the axes of the CRS."""
    names = names or survey.ids
    metres = np.abs(survey.site.coordinates(np.eye(3)) - survey.site.coordinates(np.zeros((1, 3))))
    per_metre = np.array([*np.linalg.norm(metres[:2, :2], axis=0), metres[2, 2]])
    if result.points.geocentric is not None and np.allclose(result.points.geocentric, result.points.coordinates):
        per_metre = np.ones(3)
    truth = survey.truth[[survey.ids.index(name) for name in names]]
    return 1000 * (of_points(result, result.points.coordinates, names) - truth) / per_metre


def ids_where(result, chosen):
    return set(result.network.observations.ids[chosen].tolist())


def with_points(survey, **changes):
    """As in `with_points(survey, P1={"role_x": "fixed"})`. None empties a cell."""
    return replace(survey, points=[{**point, **changes.get(point["id"], {})} for point in survey.points])
