"""Export to Gama: imported again, and adjusted by gama-local itself where GAMA_LOCAL names it."""

import os
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from netadjust.engine.formats.field_files import import_contents
from netadjust.engine.formats.gama_export import export_gama
from netadjust.engine.messages import InputError
from netadjust.engine.options import Instrument
from netadjust.engine.tables.reading import read_network
from running import Refused, run, write_csv
from table_examples import least_squares, network, reference_network, site_observations, site_points, warnings

MIXED_WITH_GNSS = {"alpine-40km", "melbourne-urban"}
LARGE = {"czech-national-gnss", "railway-survey"}


def imported_again(xml):
    return least_squares(read_network(*import_contents([("export.gkf", xml.encode())]).tables()))


@pytest.fixture
def gama(tmp_path):
    def adjusted(xml):
        (tmp_path / "in.gkf").write_text(xml, encoding="utf-8")
        command = [os.environ["GAMA_LOCAL"], "in.gkf", "--algorithm", "envelope", "--cov-band", "0", "--xml", "out.xml"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        result, axes = ElementTree.parse(tmp_path / "out.xml"), "xyz" if 'axes-xy="en"' in xml else "yxz"
        points = {}
        for point in result.find(".//{*}adjusted"):
            values = {element.tag[-1].lower(): float(element.text) for element in point[1:]}
            points[point[0].text] = np.array([values.get(axis, np.nan) for axis in axes])
        return points, int(result.find(".//{*}degrees-of-freedom").text)

    if "GAMA_LOCAL" not in os.environ:
        pytest.skip("GAMA_LOCAL does not name gama-local")
    return adjusted


@pytest.fixture(params=["import", "gama"])
def other_program(request):
    return imported_again if request.param == "import" else request.getfixturevalue("gama")


def require_same(read, program, options=None):
    xml = export_gama(read, options).xml
    (ours, dof), (theirs, their_dof) = least_squares(read, options, 'axes-xy="en"' in xml), program(xml)
    assert their_dof == dof
    for name, place in ours.items():
        if np.isfinite(place).any():
            assert theirs[name][np.isfinite(place)] == pytest.approx(place[np.isfinite(place)], abs=1e-5), name


def noisy(*kinds):
    return site_observations(kinds, np.random.default_rng(3))


@pytest.mark.parametrize("fixed", ["AB", "A", ""])
@pytest.mark.parametrize("kinds", [("direction", "zenith", "slope"), ("direction", "distance", "dh"), ("baseline",)])
def test_the_adjustment_is_the_same(kinds, fixed, other_program):
    require_same(network(noisy(*kinds), site_points(fixed, off=0.002)), other_program)


def test_instrument_sigmas_include_centring(other_program):
    rows = [row | {"sigma": ""} for row in noisy("direction", "distance")]
    require_same(network(rows, site_points(), instrument=Instrument(centring_mm=5)), other_program)


def test_antenna_heights_are_taken_off(other_program):
    rows = [row | {"hi": 1.5, "ht": 2.0, "dz": row["dz"] + 0.5} for row in noisy("baseline") if row["from"] < row["to"]]
    require_same(network(rows, site_points()), other_program)


def test_each_free_part_gets_a_datum(other_program):
    rows = "from,to,dh,sigma\nA,B,1.0,1\nB,A,-1.002,1\nC,D,2.0,1\nD,C,-2.004,1"
    require_same(network(rows, "id,z,role\nA,10,fixed\nB,,\nC,20,\nD,22,"), other_program)


def test_reference_networks(shared, other_program):
    folders = [path for path in sorted((shared / "networks").iterdir()) if path.name not in MIXED_WITH_GNSS | LARGE]
    assert len(folders) > 40
    for read, options in map(reference_network, folders):
        require_same(read, other_program, options)


def test_losses_are_named(shared):
    said = warnings(export_gama(*reference_network(shared / "networks" / "melbourne-urban")))
    assert all(words in said for words in ("geocentric observations", "holds no CRS", "geoid heights", "4027"))


def test_names_stay_text():
    name = "<a&'b>"
    assert name in imported_again(export_gama(network(f"from,to,dh,sigma\nA,{name},1,1\nA,{name},1.001,1")).xml)[0]


def test_longitudes_with_distances_are_refused():
    points = "id,x,y,role\nA,15,50,fixed\nB,15.001,50,free"
    with pytest.raises(InputError, match="Reproject"):
        export_gama(network("type,from,to,value,sigma\ndistance,A,B,71.7,1", points, crs="EPSG:4326"))


def test_the_algorithm_writes_the_file_and_spares_its_input(provider, tmp_path):
    inputs = {
        "POINTS": write_csv(tmp_path / "points.csv", site_points()),
        "OBSERVATIONS": [write_csv(tmp_path / "observations.csv", noisy("distance"))],
    }
    outcome = run("export", in_background=True, OUTPUT=tmp_path / "net.gkf", **inputs)
    assert "Exported 20 observations" in outcome.log.text
    assert imported_again((tmp_path / "net.gkf").read_text())[1] == 14
    with pytest.raises(Refused, match="overwrite"):
        run("export", OUTPUT=inputs["POINTS"], **inputs)
