"""Published networks, against other programs' results."""

import json
import math
from pathlib import Path

import pytest
from running import TEMPORARY, run

CASES = sorted((Path(__file__).resolve().parents[2] / "shared" / "networks").glob("*/case.json"))
CHOICES = {"METHOD": ["auto", "ls"], "FRAME": ["auto", "flat", "geodetic"], "ANGLE_UNIT": ["deg", "gon", "dms", "rad"]}


@pytest.mark.parametrize("path", CASES or [None], ids=lambda path: path.parent.name if path else "absent")
def test_a_published_network(provider, shared, path):
    case, folder = json.loads(path.read_text()), path.parent
    parameters = {
        key: CHOICES[key].index(value) if key in CHOICES else value for key, value in case["parameters"].items()
    }
    if (folder / "correlations.csv").exists():
        parameters["CORRELATIONS"] = folder / "correlations.csv"
    tables = {"POINTS": folder / "points.csv", "OBSERVATIONS": [folder / "observations.csv"]}
    outcome = run("adjust", **tables, **parameters, SIGMA_BASIS=1, OUTPUT_POINTS=TEMPORARY)

    expected, points = case["expected"], {row["id"]: row for row in outcome.rows("OUTPUT_POINTS")}
    geographic = outcome.layer("OUTPUT_POINTS").crs().isGeographic()
    for name, point in expected["points"].items():
        metres = {"x": 111_200 * math.cos(math.radians(point["y"])), "y": 111_200} if geographic else {}
        for field, value in point.items():
            allowed = case["tolerance_mm"] / 1000 / metres.get(field, 1)
            if field.startswith("s"):
                allowed = case.get("sigma_tolerance_mm", 0.005) + 0.002 * value
            assert abs((points[name][field] or 0) - value) <= allowed, (name, field)
    if "dof" in expected:
        assert outcome["DOF"] == expected["dof"]
        assert outcome["SIGMA0"] == pytest.approx(expected["sigma0"], case.get("sigma0_tolerance", 0.002), 0.001)
