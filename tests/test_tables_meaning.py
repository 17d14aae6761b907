"""What columns and headers mean, and what is said where a table may not mean what it seems to."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from netadjust.engine.formats.field_files import import_files
from netadjust.engine.messages import InputError
from netadjust.engine.network.model import Kind, Usage
from netadjust.engine.options import AngleUnit, Faces
from netadjust.engine.screening.screen import screen
from netadjust.engine.tables.reading import read_network
from table_examples import SITE, least_squares, network, site_observations, site_points, warnings

LINE = "from,to,dh,sigma\nA,B,1,1"
SECOND = math.radians(1 / 3600)


def test_units_in_headers():
    read = network("Station;Target;Hz (gon);SD [ft];sigma_hz [cc];Sigma SD [cm]\nA;B;100;1000;10;0,2").observations
    assert read.value == pytest.approx([math.pi / 2, 304.8])
    assert read.sigma == pytest.approx([math.pi / 200_000, 0.002])


def test_a_rows_unit_prevails():
    read = network("type,from,to,value [gon],unit\nazimuth,A,B,90,deg\nazimuth,A,C,100,", angle_unit=AngleUnit.RADIANS)
    assert read.observations.value == pytest.approx([math.pi / 2] * 2)


@pytest.mark.parametrize("headers", ["dh,sigma [mm/km]", "dh [gon],sigma", "hz [mgon],sigma", "hz,sigma_hz [mm]"])
def test_a_unit_that_cannot_be_is_refused(headers):
    with pytest.raises(InputError, match="unit that this column cannot have"):
        network(f"from,to,{headers}\nA,B,1,1")


@pytest.mark.parametrize("length", ["distance\nA,B,1,4000", "dist [km]\nA,B,1,4", "length\nA,B,1,4000"])
def test_the_distance_of_a_levelling_is_its_length(length):
    read = network(f"from,to,dh,{length}").observations
    assert (read.kind.tolist(), read.sigma) == ([Kind.DH], pytest.approx([0.002]))


def test_what_a_gnss_report_adds_to_a_baseline_is_not_observed():
    read = network("from,to,type,dx,dy,dz,distance,azimuth,dh\nA,B,Fixed,3,4,0,5,36.9,0.1")
    assert set(read.observations.kind) == {Kind.BASELINE}


def test_gnss_factor_and_floor_keep_the_correlations():
    rows = "from,to,dx,dy,dz,cxx,cyx,cyy,czz\nA,B,3,4,5,1e-6,1e-6,4e-6,9e-6"
    read = network(rows, gnss_sigma_factor=2, gnss_sigma_floor=3).observations
    assert read.sigma == pytest.approx([0.003, 0.004, 0.006])
    assert read.correlation[0, 1] == pytest.approx(0.5)


def test_angles_without_a_type():
    read = network("from,back,to,angle,hd\nB,A,C,90,10\nB,,A,,20")
    assert read.observations.kind.tolist() == [Kind.DISTANCE, Kind.ANGLE, Kind.DISTANCE]
    assert read.points.ids[read.observations.back[1]] == "A"


def test_names_that_a_shapefile_cut_off():
    read = network("from,to,slope_dist,zenith_ang,instrument,target_hei\nA,B,10,90,1.5,2").observations
    assert (read.instrument_height[0], read.target_height[0], len(read)) == (1.5, 2, 2)
    with pytest.raises(InputError, match="could mean hz, hd"):
        network("from,to,horizontal\nA,B,10")
    assert network("from,to,horizontal\nA,B,10", field_map={"hd": "horizontal"}).observations.kind == [Kind.DISTANCE]


@pytest.mark.parametrize(
    "points",
    ["id,lon,lat\nA,-8.5,49.25", "id;lon;lat\nA;8°30'W;N 49 15 0", "id,lon [dms],lat [dms]\nA,-8.3000,49.1500"],
)
def test_longitudes_and_latitudes(points):
    assert network(LINE, points, crs="EPSG:4326").points.given[0, :2] == pytest.approx([-8.5, 49.25])
    with pytest.raises(InputError, match="no geographic CRS"):
        network(LINE, points)


@pytest.mark.parametrize(
    ("observations", "points", "words"),
    [
        ("from,to,dh,sigma\nA,B,1,0.001", None, "look like metres"),
        ("from,to,dh,sigma [m]\nA,B,1,1", None, "very large"),
        ("from,to,dh,sigam\nA,B,1,1", None, "If it is 'sigma'"),
        ("from,to,dh,length\nA,B,1,0.4", None, "look like kilometres"),
        ("from,to,dh [yd],sigma\nA,B,1,1", None, "no unit that is known"),
        ("from,to,dh,sigma\nBM 1,B,1,1\nbm1,B,1,1", None, "only in case or spaces"),
        ("from,to,sd [ft],hi,sigma\nA,B,100,5.2,1", None, "'hi' in metres"),
        ("from,back,to,hz,sigma\nA,B,C,10,1", None, "rename it to 'angle'"),
        ("from,to,v,sigma\nA,B,1,1\nA,C,2,1\nA,D,3,1\nA,E,4,1", None, "from the horizon"),
        ("from,to,v,sigma\nA,B,99,1\nA,C,100,1\nA,D,101,1\nA,E,100,1", None, "Check the angle unit"),
        ("from,to,dx,dy,dz,sde,sdn,sdu\nA,B,1,2,3,1,1,3", None, "not east, north and up"),
        ("from,to,dx,dy,dz,sx,sy,sz,rxy\nA,B,1,2,3,1,1,3,0.5", None, "If it is 'cxy'"),
        (LINE, "id,z,status\nA,10,fixed", "name the column 'role'"),
        (LINE, "id,z,fixed\nA,10,1", "name the column 'role'"),
    ],
)
def test_doubts_are_voiced(observations, points, words):
    assert words in warnings(network(observations, points))


def field_book(rounds=2, collimation=20.0, index=-15.0):
    """Exact readings in two faces, with the station and its height written once, and the circle turned each round."""
    exact = {row["id"]: row for row in site_observations(["direction", "zenith", "slope"])}
    rows = []
    for station in SITE:
        sights = [name.partition("-")[2] for name in exact if name.startswith(f"zenith-{station}")]
        rows.append({"station": station, "hi": exact[f"zenith-{sights[0]}"]["hi"]})
        for number in range(rounds):
            for face, sight in [(1, sight) for sight in sights] + [(2, sight) for sight in sights[::-1]]:
                hz, v, sd = (exact[f"{kind}-{sight}"]["value"] for kind in ("direction", "zenith", "slope"))
                hz += 60 * number + (collimation / 3600 if face == 1 else 180 - collimation / 3600)
                v = (v if face == 1 else 360 - v) + index / 3600
                ht = exact[f"slope-{sight}"]["ht"]
                rows.append({"round": number + 1, "target": sight[1], "ht": ht, "hz": hz % 360, "v": v, "sd": sd})
    return rows


def require_true_site(read):
    adjusted = least_squares(read)[0]
    for name in "CDE":
        assert adjusted[name] == pytest.approx(SITE[name], abs=1e-6)


def test_collimation_and_index_errors_cancel_and_are_reported():
    read = network(field_book(), site_points(off=0.3))
    require_true_site(read)
    said = " ".join(str(note.message) for note in read.notes)
    assert "collimation error is 20.00" in said
    assert "index error is -15.00" in said
    directions = (read.observations.kind == Kind.DIRECTION) & (read.observations.usage == Usage.USED)
    assert read.observations.sigma[directions] == pytest.approx([3 * SECOND / 2**0.5] * 40)


def test_a_pointing_without_its_partner_is_corrected():
    rows = field_book()
    del rows[2]
    require_true_site(network(rows, site_points()))


def test_faces_may_stay_apart():
    read = network(field_book(), site_points(), faces=Faces.SEPARATE).observations
    assert (read.usage == Usage.USED).all()
    assert np.nanmedian(read.face_difference[read.kind == Kind.DIRECTION]) == pytest.approx(40 * SECOND)


def test_the_time_of_each_pointing_does_not_split_its_set():
    rows = [row | {"timestamp": f"2024-05-01 10:{n // 60:02}:{n % 60:02}"} for n, row in enumerate(field_book())]
    read = network(rows, site_points())
    assert least_squares(read)[1] == least_squares(network(field_book(), site_points()))[1]


@pytest.mark.parametrize(
    ("book", "orientations"),
    [
        ("hi A,B,1.5 A,C,1.5 A,B,1.6 A,C,1.6", 2),
        ("hi A,B,1.5 A,C, A,B, A,C,", 1),
        ("round A,B,1 A,C,1 B,A,1 B,C,1 A,B,1 A,C,1", 3),
        ("set A,B,1 A,C,1 B,A,1 B,C,1 A,B,1 A,C,1", 2),
        ("hi A,B,1.5 C,B,1.6 A,D,1.5 C,D,1.6", 2),
    ],
)
def test_set_ups(book, orientations):
    header, *rows = book.split()
    read = network("\n".join([f"from,to,{header},hz", *(f"{row},10" for row in rows)])).observations
    assert len(set(zip(read.station, read.set))) == orientations


def test_an_instrument_height_stays_at_its_station():
    read = network("from,to,hi,v\nA,B,1.5,90\nC,B,,90\nA,D,1.5,90\nC,D,,90")
    assert read.observations.instrument_height.tolist() == [1.5, 0, 1.5, 0]
    assert "'hi' is empty" in warnings(read)


def test_a_turned_circle_without_set_numbers_is_noticed():
    assert "number the rounds" in warnings(network([row | {"round": ""} for row in field_book()], site_points()))


def test_a_real_instrument_file_gives_a_spatial_network(shared):
    adjusted, dof = least_squares(read_network(*import_files([shared / "field-files" / "leica-network.gsi"]).tables()))
    assert (len(adjusted), dof) == (22, 2716)
    assert np.isfinite(list(adjusted.values())).all()


@pytest.mark.parametrize(("page", "dof"), [("levelling", 2), ("total-station", 9), ("gnss", 3), ("coordinates", 6)])
def test_the_examples_of_the_manual(page, dof):
    text = (Path(__file__).parents[1] / "docs" / "input" / f"{page}.md").read_text(encoding="utf-8")
    points, observations = sorted(re.findall(r"```csv\n(.*?)```", text, re.DOTALL), key=lambda t: "role" not in t)
    read = network(observations, points, crs="EPSG:4326" if page == "gnss" else None)
    assert least_squares(read)[1] == dof
    assert not screen(read).found
