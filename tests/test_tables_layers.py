"""Tables through QGIS: every format, filters, selections, and what QGIS itself would spoil."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from netadjust.algorithms.base import Algorithm
from netadjust.algorithms.reading_options import ANGLE_UNIT, CORRELATIONS, OBSERVATIONS, POINTS, READING, read_network
from netadjust.engine.formats.workbook import read_workbook
from netadjust.engine.messages import InputError, Message
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl
from running import Refused, run
from table_examples import warnings
from workbooks import write_xlsx, write_zip

NAMES = ["007", "7", "10.10", "10.1"]
POINT_ROWS = "id;x;y;z\n007;1000;2000;1\n7;1010;2000;2\n\n10.10;1010;2010;3\n10.1;1000;2010;4\n"
LINES = "from;to;dh;sigma\n007;7;1.5;1\n7;10.10;2.5;1\n10.10;10.1;3.5;2\n"


class Reader(Algorithm):
    ID, TITLE, GROUP, HELP, TAGS = "reader", Message("Reader"), "prepare", (), Message("")
    PARAMETERS = (POINTS, OBSERVATIONS, ANGLE_UNIT, CORRELATIONS, *READING)
    networks = []  # noqa: RUF012

    def execute(self, run):
        self.networks.append(read_network(run))
        return {}


@pytest.fixture
def file(tmp_path, provider):
    def written(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    yield written
    QgsProject.instance().clear()


@pytest.fixture
def read(file):
    def network(points=None, observations=None, **parameters):
        run(Reader().create(), POINTS=points, OBSERVATIONS=[observations or file("lines.csv", LINES)], **parameters)
        return Reader.networks.pop()

    return network


def delimited(path, settings="geomType=none"):
    return QgsVectorLayer(
        f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&delimiter=;&{settings}", "text", "delimitedtext"
    )


def memory(geometry, fields, rows):
    layer = QgsVectorLayer(f"{geometry}&" + "&".join(f"field={field}" for field in fields.split()), "memory", "memory")
    for shape, *cells in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(cells)
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    return layer


def saved(layer, path, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    if table:
        options.layerName = table
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    return path


def last_two(layer):
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([feature.id() for feature in layer.getFeatures()][-2:])
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def listed(network):
    return dict(zip(network.points.ids[network.points.row > 0], network.points.given[:, 2]))


@pytest.fixture(params=["memory", "delimitedtext", "geometry", "ogr", "csvt", "gpkg", "shp", "xlsx", "ods"])
def points(request, file, tmp_path):
    path = file("points.csv", POINT_ROWS)
    if request.param in ("delimitedtext", "geometry"):
        return delimited(path, "xField=x&yField=y&crs=EPSG:25832" if request.param == "geometry" else "geomType=none")
    if request.param == "csvt":
        file("points.csvt", "Real,Real,Real,Real")
    if request.param in ("ogr", "csvt"):
        return QgsVectorLayer(str(path), "points", "ogr")
    cells = [line.split(";") for line in POINT_ROWS.split()[1:]]
    rows = [(f"Point({x} {y})", name, float(x), float(y), float(z)) for name, x, y, z in cells]
    layer = memory("Point?crs=EPSG:25832", "id:string x:double y:double z:double", rows)
    return layer if request.param == "memory" else QgsVectorLayer(str(saved(layer, tmp_path / f"p.{request.param}")))


def test_every_format_whole_selected_and_filtered(points, read):
    network = read(points)
    assert listed(network) == dict(zip(NAMES, [1, 2, 3, 4]))
    assert network.points.given[2, :2].tolist() == [1010, 2010]
    assert not warnings(network)
    assert listed(read(last_two(points))) == {"10.10": 3, "10.1": 4}
    textual = points.fields().field("z").typeName() == "String"
    assert points.setSubsetString("z = '2'" if textual else "z = 2")
    assert listed(read(points)) == {"7": 2}


def test_a_filter_on_observations(read, file):
    lines = delimited(file("filtered.csv", LINES))
    lines.setSubsetString("sigma = 1")
    assert read(None, lines).points.ids.tolist() == NAMES[:3]


def test_unsaved_edits_count(read, file):
    layer = QgsVectorLayer(str(file("points.csv", POINT_ROWS)), "points", "ogr")
    layer.startEditing()
    layer.changeAttributeValue(1, 3, "9")
    assert listed(read(layer))["007"] == 9
    layer.rollBack()


def test_whole_numbers_match_their_text(read, file):
    points = memory("None?", "id:double z:double", [("", 7.0, 2.0), ("", 10.1, 3.0)])
    network = read(points)
    assert listed(network) == {"7": 2, "10.1": 3}
    assert len(network.points) == 4
    assert "stored as numbers" in warnings(network)


def test_rows_that_qgis_drops(read, file):
    layer = delimited(file("points.csv", POINT_ROWS.replace("007;1000", "007;1000,5")), "xField=x&yField=y")
    network = read(layer)
    assert network.points.given[0].tolist() == [1000.5, 2000, 1]
    assert "rows 2. They are read from the file" in warnings(network)
    layer.setSubsetString("z < 3")
    assert "rows 2, so they are left out" in warnings(read(layer))


def test_a_layout_that_the_user_describes(read, file):
    layer = delimited(file("bare.csv", "title\n007;1\n7;2\n"), "geomType=none&skipLines=1&useHeader=No")
    assert listed(read(layer, FIELD_MAP="id=field_1, z=field_2")) == {"007": 1, "7": 2}


def test_a_layers_encoding_and_no_crs_without_geometry(read, file):
    layer = delimited(
        file("cz.csv", "id;x;y;z\nŘíč;10;50;1", "cp1250"), "geomType=none&encoding=windows-1250&crs=EPSG:4326"
    )
    network = read(layer)
    assert (listed(network), network.crs) == ({"Říč": 1}, None)


def test_a_zero_in_the_geometry_is_no_height(read):
    network = read(memory("PointZ?crs=EPSG:25832", "id:string", [("PointZ(1 2 0)", "7"), ("PointZ(3 4 0)", "007")]))
    assert np.isnan(network.points.given[:, 2]).all()
    network = read(memory("PointZ?crs=EPSG:25832", "id:string", [("PointZ(1 2 0)", "7"), ("PointZ(3 4 5)", "007")]))
    assert listed(network) == {"7": 0, "007": 5}


@pytest.mark.parametrize(
    ("name", "encoding"), [("lines.txt", "utf-16"), ("lines.csv", "utf-16"), ("lines.niv", "utf-8")]
)
def test_files_that_ogr_cannot_open_pass_the_check_of_parameters(name, encoding, read, file):
    path, context = file(name, LINES, encoding), QgsProcessingContext()
    assert Reader().create().checkParameterValues({"OBSERVATIONS": [str(path)]}, context)[0]
    assert not Reader().create().checkParameterValues({"OBSERVATIONS": [f"{path}.lost"]}, context)[0]
    assert len(read(None, path).observations) == 3


def test_an_instruments_file_is_sent_to_the_import(read, file):
    with pytest.raises(Refused, match="Import field files"):
        read(None, file("day.gsi", "110001+0000A110 81..00+00005387\n"))


def test_only_the_first_of_several_tables_is_read_with_a_warning(read, tmp_path):
    layer = memory("None?", "id:string z:double", [("", "7", 2.0)])
    package = saved(layer, saved(layer, tmp_path / "two.gpkg"), "second")
    assert "and not second" in warnings(read(package))
    assert not warnings(read(f"{package}|layername=second"))
    book = write_xlsx(tmp_path / "two.xlsx", {"a": [["id", "z"], [7, 1]], "b": [["id", "z"], [7, 2]], "c": []})
    assert "and not b." in warnings(read(book))
    assert listed(read(f"{book}|layername=b")) == {"7": 2}


def test_what_excel_makes_of_angles_and_names(read, tmp_path):
    day = (123 + 34 / 60 + 56.78 / 3600) / 24
    rows = [
        ["Field book"],
        [],
        [None, "from", "to", "hz"],
        [None, (7, "000"), (10.1, "0.00"), (day, "[h]:mm:ss.0")],
        [None, (7, "000"), 1.1, (day, "h:mm:ss")],
        [None, (7, "000"), (7, "0.00"), (day * 24, "0.00")],
    ]
    network = read(None, write_xlsx(tmp_path / "book.xlsx", {"sheet": rows}))
    assert network.points.ids.tolist() == ["007", "10.10", "1.1", "7"]
    assert np.degrees(network.observations.value) == pytest.approx([day * 24] * 3, abs=1e-9)
    assert network.observations.row.tolist() == [4, 5, 6]


def test_dates_in_a_workbook(tmp_path):
    rows = [["id", "epoch"], ["A", (45000, "dd/mm/yyyy")], ["A", (45000.5, "h:mm:ss")]]
    epochs = read_workbook(write_xlsx(tmp_path / "dates.xlsx", {"sheet": rows})).columns["epoch"]
    assert epochs == ["2023-03-15", "2023-03-15T12:00:00"]


def test_what_libreoffice_makes_of_them(tmp_path):
    def cell(shown, attributes="", note=""):
        return f"<table:table-cell {attributes}>{note}<text:p>{shown}</text:p></table:table-cell>"

    rows = [
        cell("from", note="<office:annotation><text:p>note</text:p></office:annotation>") + cell("to") + cell("hz"),
        '<table:table-cell table:number-columns-repeated="1024"/>',
        cell("007", 'office:value="7"') + cell("B<text:s/>1") + cell("03:34", 'office:time-value="PT123H34M56.78S"'),
        cell("1.2", 'office:value="1.234" table:number-columns-repeated="3"'),
    ]
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    book = write_zip(tmp_path / "book.ods", {"content.xml": f'<table:table table:name="a">{body}</table:table>'})
    table = read_workbook(book)
    assert table.columns == {"from": ["007", 1.234], "to": ["B 1", 1.234], "hz": ["123:34:56.78", 1.234]}
    assert table.rows.tolist() == [3, 4]


@given(st.integers(0, 10**6), st.binary(min_size=1, max_size=4))
def test_a_damaged_workbook_gives_a_table_or_our_error(tmp_path_factory, place, noise):
    path = write_xlsx(tmp_path_factory.mktemp("book") / "book.xlsx", {"a": [["id", "z"], [7, 1]]})
    data = path.read_bytes()
    place %= len(data)
    path.write_bytes(data[:place] + noise + data[place + len(noise) :])
    try:
        assert len(read_workbook(path)) == 1
    except InputError as error:
        assert "book.xlsx" in str(error)
