"""Output layers and reports, written through real sinks."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from netadjust.algorithms import parameters
from netadjust.algorithms.base import Algorithm
from netadjust.algorithms.layers.styles import STYLES
from netadjust.engine.messages import InputError, Message
from netadjust.engine.report.document import Document, Rows
from netadjust.engine.sheet import Column, Shape, Sheet
from qgis.core import QgsGeometry, QgsProcessingOutputLayerDefinition, QgsProject, QgsRectangle, QgsVectorLayer
from running import TEMPORARY, Log, Refused, run, write_csv

pytestmark = pytest.mark.usefixtures("qgis_app")
WORDS = Message("Words")
FIRST, SECOND = (parameters.Sink(key, Message(key), WORDS) for key in ("OUTPUT_FIRST", "OUTPUT_SECOND"))
REPORT = parameters.Report("REPORT", WORDS, WORDS)
NOON = datetime(2024, 2, 29, 12, 30, 15)
SHEET = Sheet(
    Message("Sample"),
    [
        Column("id", str, Message("Point"), np.array(["007", "Süd'\"", None], dtype=object)),
        Column("from", int, Message("Count"), [np.int64(1), None, 3]),
        Column("x", float, Message("East (m)"), np.array([500000.123456789, np.nan, -1.0]), 4),
        Column("moved", bool, Message("Moved"), [np.True_, False, None]),
        Column("epoch", datetime, Message("Epoch"), [NOON, None, NOON.replace(tzinfo=timezone(timedelta(hours=2)))]),
    ],
    Shape.LINE,
    np.array([[[0, 0], [1, 2]], [[np.nan, 0], [1, 1]], [[5, 5], [6, 7]]], dtype=float),
    "EPSG:25832",
)


def writer(sheet=SHEET):
    class Writer(Algorithm):
        ID, TITLE, GROUP, HELP, TAGS = "writer", WORDS, "adjust", [WORDS], WORDS
        PARAMETERS = (
            parameters.Source("POINTS", WORDS, WORDS),
            FIRST,
            SECOND,
            REPORT,
        )

        def execute(self, run):
            if sheet is None:
                raise InputError(Message("Row 3 is wrong."))
            run.write(FIRST, lambda: sheet)
            run.write(SECOND, lambda: sheet)
            run.write_report(REPORT, lambda: Document(WORDS, [Rows(sheet)]))
            return {}

    return Writer().create()


@pytest.mark.parametrize("in_background", [False, True])
@pytest.mark.parametrize("name", [None, "out.gpkg", "out.geojson"])
def test_cells_geometry_and_crs_survive(tmp_path, name, in_background):
    outcome = run(writer(), OUTPUT_FIRST=tmp_path / name if name else TEMPORARY, in_background=in_background)
    rows, layer = outcome.rows("OUTPUT_FIRST"), outcome.layer("OUTPUT_FIRST")
    assert [row["id"] for row in rows] == ["007", "Süd'\"", None]
    assert [row["from"] for row in rows] == [1, None, 3]
    assert [row["x"] for row in rows] == [500000.123456789, None, -1.0]
    assert [row["moved"] for row in rows] == [True, False, None]
    assert rows[0]["epoch"].toPyDateTime() == NOON
    assert rows[1]["epoch"] is None
    assert rows[2]["epoch"].toUTC().toPyDateTime() == NOON - timedelta(hours=2)
    shapes = [feature.geometry().asWkt().replace("LineString EMPTY", "") for feature in layer.getFeatures()]
    assert shapes == ["LineString (0 0, 1 2)", "", "LineString (5 5, 6 7)"]
    assert layer.crs().authid() == "EPSG:25832"


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", "out.csv", "out.xlsx"])
@pytest.mark.parametrize("shape", list(Shape))
def test_every_shape_in_common_formats(tmp_path, name, shape):
    corners = np.array([[[0.0, 0], [0, 2], [2, 2]]] * 3)
    sheet = replace(SHEET, shape=shape, vertices=corners[:, :1] if shape is Shape.POINT else corners)
    outcome = run(writer(sheet), OUTPUT_FIRST=tmp_path / name)
    assert len(outcome.rows("OUTPUT_FIRST")) == 3
    if shape is Shape.POLYGON and outcome.layer("OUTPUT_FIRST").isSpatial():
        assert next(outcome.layer("OUTPUT_FIRST").getFeatures()).geometry().area() == 2


@pytest.mark.parametrize("name", [None, "out.gpkg", "out.shp", "out.csv", "out.geojson", "out.xlsx"])
def test_writing_adds_no_warnings_of_its_own(tmp_path, name):
    outcome = run(writer(), OUTPUT_FIRST=tmp_path / name if name else TEMPORARY)
    assert outcome.log.warnings == outcome.log.errors == []
    assert outcome.context.feedback() is outcome.log


@pytest.mark.parametrize("name", [None, "out.gpkg"])
def test_a_local_grid_is_not_given_a_crs(tmp_path, name):
    outcome = run(writer(replace(SHEET, crs=None)), OUTPUT_FIRST=tmp_path / name if name else TEMPORARY)
    assert not outcome.layer("OUTPUT_FIRST").crs().isGeographic()


def test_an_empty_sheet_keeps_its_columns(tmp_path):
    empty = replace(
        SHEET, columns=[replace(column, values=[]) for column in SHEET.columns], vertices=np.empty((0, 2, 2))
    )
    outcome = run(writer(empty), OUTPUT_FIRST=tmp_path / "out.gpkg")
    assert outcome.rows("OUTPUT_FIRST") == []
    assert outcome.layer("OUTPUT_FIRST").fields().names() == ["fid", "id", "from", "x", "moved", "epoch"]


def test_outputs_that_name_one_geopackage_become_its_tables(tmp_path):
    path = tmp_path / "it's all.gpkg"
    for _ in range(2):
        run(writer(), OUTPUT_FIRST=path, OUTPUT_SECOND=path)
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("first", "second")] == [3, 3]


def test_a_row_of_a_batch_names_its_layers_by_their_file_and_skips_an_empty_cell(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cells = {"OUTPUT_FIRST": f"ogr:dbname='{tmp_path}/May.gpkg' table=\"first\" (geom)", "OUTPUT_SECOND": ""}
    row = {key: QgsProcessingOutputLayerDefinition(cell, QgsProject.instance()) for key, cell in cells.items()}
    outcome = run(writer(), **row)
    assert outcome.context.layerToLoadOnCompletionDetails(outcome["OUTPUT_FIRST"]).name.endswith("(May)")
    assert list(outcome.results) == ["OUTPUT_FIRST"] and not (tmp_path / ".gpkg").exists()


def test_two_outputs_cannot_share_another_kind_of_file(tmp_path):
    with pytest.raises(Refused, match="another output"):
        run(writer(), OUTPUT_FIRST=tmp_path / "out.csv", OUTPUT_SECOND=tmp_path / "out.csv")


@pytest.mark.parametrize("output", ["OUTPUT_FIRST", "REPORT"])
@pytest.mark.parametrize("given_as", ["path", "layer", "delimited text"])
def test_an_input_is_never_overwritten(tmp_path, output, given_as):
    path = write_csv(tmp_path / "points.csv", [{"id": "A", "z": 1}])
    before = path.read_bytes()
    source = {
        "path": path,
        "layer": QgsVectorLayer(str(path)),
        "delimited text": QgsVectorLayer(path.as_uri() + "?geomType=none", "points", "delimitedtext"),
    }[given_as]
    with pytest.raises(Refused, match="points.csv, which is an input"):
        run(writer(), POINTS=source, **{output: f"{tmp_path}/./points.csv"})
    assert path.read_bytes() == before


def test_an_output_may_join_its_input_in_a_geopackage_but_not_replace_it(tmp_path):
    path = tmp_path / "job.gpkg"

    def table(name):
        return f"ogr:dbname='{path}' table=\"{name}\" (geom)"

    source = run(writer(), OUTPUT_FIRST=table("given"))["OUTPUT_FIRST"]
    assert len(run(writer(), POINTS=source, OUTPUT_FIRST=table("result")).rows("OUTPUT_FIRST")) == 3
    for destination in (table("Given"), path, tmp_path / "job"):
        with pytest.raises(Refused, match="is an input"):
            run(writer(), POINTS=source, OUTPUT_FIRST=destination)
    assert QgsVectorLayer(source).featureCount() == 3


@pytest.mark.parametrize(
    ("output", "name"), [("OUTPUT_FIRST", "a.gpkg"), ("OUTPUT_FIRST", "a.csv"), ("REPORT", "a.html")]
)
def test_a_failed_write_names_the_file(tmp_path, output, name):
    (tmp_path / "file").touch()
    with pytest.raises(Refused, match=f"Could not write .*{name}"):
        run(writer(), **{output: tmp_path / "file" / name})


@pytest.mark.parametrize("in_background", [False, True])
def test_an_error_comes_without_a_traceback(in_background):
    with pytest.raises(Refused) as refusal:
        run(writer(None), in_background=in_background)
    assert str(refusal.value).strip() == "Row 3 is wrong."


def test_a_cancelled_run_has_no_result():
    log = Log()
    log.cancel()
    with pytest.raises(Refused, match="Cancelled"):
        run(writer(), OUTPUT_FIRST=TEMPORARY, log=log)


def test_a_loaded_layer_gets_aliases_decimals_and_its_style(tmp_path, monkeypatch):
    monkeypatch.setitem(STYLES, "writer", {"OUTPUT_FIRST": lambda layer: layer.setOpacity(0.5)})
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / "out.gpkg"), QgsProject.instance())
    outcome = run(writer(), OUTPUT_FIRST=destination, in_background=True)
    layer = outcome.loaded("OUTPUT_FIRST")
    field = layer.fields().field("x")
    assert (field.alias(), field.editorWidgetSetup().config()["Precision"], layer.opacity()) == ("East (m)", 4, 0.5)


def test_the_report_is_written(tmp_path):
    run(writer(), REPORT=tmp_path / "report.html")
    assert "500000.1235" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("as_table", "count"), [(False, 12000), (True, 12000), (False, 1), (False, 51), (False, 52)])
def test_a_geopackage_is_indexed_and_can_be_edited(tmp_path, as_table, count):
    places = np.random.default_rng(1).uniform(0, 100, (count, 1, 2))
    sheet = Sheet(WORDS, [Column("n", int, WORDS, np.arange(len(places)))], Shape.POINT, places, "EPSG:25832")
    path = tmp_path / "out.gpkg"
    outcome = run(writer(sheet), OUTPUT_FIRST=path, OUTPUT_SECOND=path if as_table else None)
    layer = outcome.layer("OUTPUT_FIRST")
    assert layer.featureCount() == len(places)
    assert layer.extent().xMaximum() == pytest.approx(places[..., 0].max(), abs=1e-4)

    def found(*corners):
        return sorted(feature["n"] for feature in layer.getFeatures(QgsRectangle(*corners)))

    assert found(10, 10, 20, 20) == np.flatnonzero(((places > 10) & (places < 20)).all(axis=(1, 2))).tolist()
    assert layer.dataProvider().changeGeometryValues({1: QgsGeometry.fromWkt("Point (500 500)")})
    assert found(499, 499, 501, 501) == [0]
    assert layer.dataProvider().deleteFeatures(list(range(2, count, 2)))
    assert len(found(0, 0, 501, 501)) == count - len(range(2, count, 2))
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        check = database.execute("SELECT rtreecheck(?)", ["rtree_first_geom" if as_table else "rtree_out_geom"])
        assert check.fetchall() == [("ok",)]


def test_a_geopackage_that_is_open_in_the_project_takes_new_tables(tmp_path):
    path = tmp_path / "job.gpkg"
    run(writer(), OUTPUT_FIRST=path)
    opened = QgsVectorLayer(f"{path}|layername=job")
    opened.startEditing()
    outcome = run(writer(), OUTPUT_FIRST=f"ogr:dbname='{path}' table=\"new\" (geom)")
    assert (outcome.layer("OUTPUT_FIRST").featureCount(), len(list(opened.getFeatures()))) == (3, 3)
    opened.rollBack()
