"""Small tables for the tests of reading, checking and exporting."""

import json

import numpy as np
from netadjust.engine.adjustment.model import build_model
from netadjust.engine.adjustment.solver import converge
from netadjust.engine.formats.delimited import parse_delimited, read_delimited
from netadjust.engine.messages import Notes
from netadjust.engine.options import AngleUnit, FrameKind, Options, ReadOptions
from netadjust.engine.tables.reading import read_network

SITE = {
    "A": (1000.0, 2000.0, 100.0),
    "B": (1310.0, 2040.0, 112.0),
    "C": (1270.0, 2350.0, 95.0),
    "D": (960.0, 2290.0, 130.0),
    "E": (1120.0, 2150.0, 104.0),
}


def table(text, name="table.csv"):
    return parse_delimited(text.encode() if isinstance(text, str) else text, name)


def as_text(rows):
    names = list({name: None for row in rows for name in row})
    return "\n".join([",".join(names), *(",".join(str(row.get(name, "")) for name in names) for row in rows)])


def network(observations, points=None, **options):
    """From texts, or from lists of rows."""
    points, observations = (as_text(each) if isinstance(each, list) else each for each in (points, observations))
    return read_network(points and table(points, "points"), [table(observations)], None, ReadOptions(**options))


def warnings(read):
    return " ".join(map(str, Notes(read.notes).warnings))


def site_points(fixed="AB", off=0.0):
    return [
        {"id": name, "role": "fixed" if name in fixed else "free"}
        | {
            axis: value + off * (name not in fixed) * (-1) ** (n + i)
            for i, (axis, value) in enumerate(zip("xyz", place))
        }
        for n, (name, place) in enumerate(SITE.items())
    ]


def site_observations(kinds, noise=None):
    """Between all points, with sigmas of 1 mm and 1 second. Each sight has heights of its own."""
    rows = []
    for i, (station, here) in enumerate(SITE.items()):
        for j, (target, there) in enumerate(SITE.items()):
            if i == j:
                continue
            hi, ht = 1.4 + 0.05 * i, 0.1 + 0.45 * j
            east, north, up = np.subtract(there, here)
            level = np.hypot(east, north)
            values = {
                "direction": np.degrees(np.arctan2(east, north)) + 37 * i,
                "zenith": np.degrees(np.arctan2(level, up + ht - hi)),
                "slope": np.hypot(level, up + ht - hi),
                "distance": level,
                "dh": up,
            }
            for kind in kinds:
                row = {"id": f"{kind}-{station}{target}", "type": kind, "from": station, "to": target, "sigma": 1}
                errors = noise.normal(size=3) / 1000 if noise else np.zeros(3)
                if kind == "baseline":
                    row.update(zip(("dx", "dy", "dz"), np.array([east, north, up]) + errors))
                elif kind in ("direction", "zenith"):
                    row["value"] = (values[kind] + errors[0] / 3.6) % 360
                else:
                    row["value"] = values[kind] + errors[0]
                rows.append(row | ({"hi": hi, "ht": ht} if kind in ("zenith", "slope") else {}))
    return rows


def reference_network(folder):
    """A network of ../shared, and the options of its case."""
    case = json.loads((folder / "case.json").read_text())["parameters"]
    points, observations, correlations = (
        read_delimited(path) if (path := folder / f"{name}.csv").exists() else None
        for name in ("points", "observations", "correlations")
    )
    reading = ReadOptions(AngleUnit(case.get("ANGLE_UNIT", "deg")), case.get("CRS"))
    options = Options(
        frame=FrameKind(case["FRAME"]), baseline_crs=case.get("BASELINE_CRS"), refraction=case.get("REFRACTION", 0.13)
    )
    return read_network(points, [observations], correlations, reading), options


def least_squares(read, options=None, geocentric=False):
    """Adjusted coordinates by id, NaN along the axes that are not adjusted; and the degrees of freedom."""
    model = build_model(read, options or Options(), Notes())
    fit = converge(model, model.unknowns.first_state(model.start.coordinates), model.stochastic.weights())
    coordinates = fit.at.geometry.gnss_position if geocentric else fit.at.state.coordinates
    return dict(zip(read.points.ids, np.where(model.unknowns.adjusted, coordinates, np.nan))), fit.dof
