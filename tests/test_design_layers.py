"""netadjust:design in QGIS: tables, drawn lines, obstacles and outputs."""

import numpy as np
import pytest
from design_examples import PLACES, SIGHTS, observations, points
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)
from running import TEMPORARY, Refused, run, write_csv

pytestmark = pytest.mark.usefixtures("provider")
UTM, EAST, NORTH = "EPSG:32633", 500_000, 5_000_000
OUTPUTS = dict.fromkeys(["OUTPUT_POINTS", "OUTPUT_OBSERVATIONS", "OUTPUT_ELLIPSES", "OUTPUT_PROPOSALS"], TEMPORARY)


def layer(shape, fields, features, crs=UTM):
    """The features' shapes are WKT in site coordinates."""
    made = QgsVectorLayer(f"{shape}?crs={crs}" + "".join(f"&field={name}:string" for name in fields), shape, "memory")
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    transform = QgsCoordinateTransform(*systems, QgsProject.instance())
    for wkt, *cells in features:
        feature, geometry = QgsFeature(made.fields()), QgsGeometry.fromWkt(wkt)
        if wkt:
            geometry.translate(EAST, NORTH)
            geometry.transform(transform)
        feature.setGeometry(geometry)
        feature.setAttributes(cells)
        made.dataProvider().addFeatures([feature])
    return made


def marks(crs=UTM):
    return layer("Point", ["id", "role"], [(f"POINT({p['x']} {p['y']})", p["id"], p["role"]) for p in points()], crs)


def line(stops, off=0.3):
    vertices = (PLACES.get(stop, stop) for stop in stops)
    return "LINESTRING(" + ",".join(f"{x + off} {y}" for x, y in vertices) + ")"


def test_tables_to_layers_and_the_proposals_back_in(tmp_path):
    plan = {"POINTS": write_csv(tmp_path / "points.csv", points())}
    table, extra, report = (
        write_csv(tmp_path / "plan.csv", observations()),
        tmp_path / "extra.gpkg",
        tmp_path / "r.html",
    )
    outputs = {**OUTPUTS, "OUTPUT_PROPOSALS": extra, "OUTPUT_STUDY": TEMPORARY, "REPORT": report}
    first = run("design", in_background=True, **plan, OBSERVATIONS=[table], STUDY_RUNS=6, **outputs)
    assert first["GOALS_REACHED"]
    assert first["WEAK_COUNT"] == sum(row["weak"] for row in first.rows("OUTPUT_OBSERVATIONS")) > 0
    assert [row["rank"] for row in first.rows("OUTPUT_PROPOSALS")] == list(range(1, first["PROPOSAL_COUNT"] + 1))
    assert [row["mdd"] is None for row in first.rows("OUTPUT_POINTS")] == [True] * 2 + [False] * 4
    assert len(first.rows("OUTPUT_ELLIPSES")) == 4
    assert [row["method"] for row in first.rows("OUTPUT_STUDY")] == ["auto", "snooping", "huber"] * 6
    assert "Success (%)" in report.read_text()

    second = run("design", **plan, OBSERVATIONS=[table, extra], **OUTPUTS, REPORT=report)
    assert (second["WEAK_COUNT"], second["PROPOSAL_COUNT"], second.rows("OUTPUT_PROPOSALS")) == (0, 0, [])
    assert second["MIN_RELIABILITY"] >= 0.71
    assert "The plan meets its goals." in second.log.lines
    assert not second.log.warnings


@pytest.mark.parametrize(("point_crs", "line_crs"), [(UTM, "EPSG:4326"), ("EPSG:4326", UTM)])
def test_drawn_lines_give_what_the_table_gives(tmp_path, point_crs, line_crs):
    rows = [{"type": kind, "from": a, "to": b} for a, b in SIGHTS for kind in ("direction", "distance")]
    lines = layer("LineString", [], [(line(sight),) for sight in SIGHTS], line_crs)
    drawn = run("design", POINTS=marks(point_crs), LINES=lines, **OUTPUTS)
    listed = run("design", POINTS=marks(), OBSERVATIONS=[write_csv(tmp_path / "plan.csv", rows)], **OUTPUTS)
    for ours, theirs in zip(drawn.rows("OUTPUT_OBSERVATIONS"), listed.rows("OUTPUT_OBSERVATIONS")):
        assert [ours[key] for key in ("type", "from", "to")] == [theirs[key] for key in ("type", "from", "to")]
        assert ours["reliability"] == pytest.approx(theirs["reliability"], abs=1e-5)
    assert drawn["DOF"] == listed["DOF"] == 12


def test_a_levelling_route_may_bend_and_pass_several_points():
    route = [(line(["A", (0, -300), (400, -300), "B", "C"], 0), None, None), (line("CA"), "dh", "0.4")]
    lines = layer("LineString", ["type", "sigma"], route)
    outcome = run("design", POINTS=marks(), LINES=lines, LINE_TYPE=2, BOTH_WAYS=True, **OUTPUTS)
    rows = outcome.rows("OUTPUT_OBSERVATIONS")
    assert [row["from"] + row["to"] for row in rows] == ["AB", "BC", "BA", "CB", "CA", "AC"]
    assert [rows[0]["sigma"], rows[4]["sigma"]] == pytest.approx([np.sqrt(1.02), 0.4])


@pytest.mark.parametrize(
    ("feature", "text"),
    [
        ((line("AB", 5), None, None), "LineString, row 1: a vertex lies 5.00 m from the nearest point, A"),
        ((line("AA"), None, None), "does not join two points"),
        (("", None, None), "does not join two points"),
        ((line("AB"), "angle", None), "cannot have the type 'angle'"),
        ((line("AB"), None, "2"), "one sigma cannot serve angles and distances"),
    ],
)
def test_faulty_lines_are_named(feature, text):
    with pytest.raises(Refused, match=text):
        run("design", POINTS=marks(), LINES=layer("LineString", ["type", "sigma"], [feature]))


def test_missing_or_misplaced_inputs_are_explained():
    lines = layer("LineString", ["type"], [(line("AB"), "dh")])
    for parameters, text in [
        ({"POINTS": marks()}, "There are no observations"),
        ({"LINES": lines}, "need a layer of points"),
        ({"POINTS": marks(), "OBSERVATIONS": [lines]}, "give it as lines"),
        ({"POINTS": marks(), "LINES": layer("LineString", [], [])}, "have no rows"),
    ]:
        with pytest.raises(Refused, match=text):
            run("design", **parameters)


def test_proposals_keep_clear_of_obstacles(tmp_path):
    plan = {"POINTS": marks(), "OBSERVATIONS": [write_csv(tmp_path / "plan.csv", observations())], **OUTPUTS}
    house = [("POLYGON((290 200,330 200,330 250,290 250,290 200))",)]
    shape = next(layer("Polygon", [], house).getFeatures()).geometry()

    def crossings(outcome):
        return sum(f.geometry().intersects(shape) for f in outcome.layer("OUTPUT_PROPOSALS").getFeatures())

    assert crossings(run("design", **plan))
    hindered = run("design", **plan, OBSTACLES=layer("Polygon", [], house, "EPSG:4326"))
    assert hindered["GOALS_REACHED"]
    assert not crossings(hindered)
    walled = run("design", **plan, OBSTACLES=layer("LineString", [], [("LINESTRING(200 -10,200 30)",)]))
    blocked = {row["id"] for row in walled.rows("OUTPUT_OBSERVATIONS") if row["blocked"]}
    assert blocked == {"direction-AB", "direction-BA", "distance-AB"}
    assert "cross an obstacle" in walled.log.warnings[-1]
