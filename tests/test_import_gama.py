import math

import pytest
from field_examples import EXAMPLES, imported, points, rows, warnings
from netadjust.engine.messages import InputError

DECLARED = '<point id="A" fix="xyz" x="1" y="2" z="3"/><point id="B" adj="xyz"/><point id="C" adj="xyz"/>'


def gama(body, network="", implicit="", declared=DECLARED):
    return (
        f"<gama-local><network {network}><points-observations {implicit}>\n{declared}\n{body}\n"
        "</points-observations></network></gama-local>"
    )


def test_example():
    result = imported(EXAMPLES["gama"])
    assert not warnings(result)
    assert [(row["x"], row["y"], row["role"], row["role_z"]) for row in points(result).values()] == [
        (5000, 1000, "fixed", None),
        (5400, 1000, "fixed", "free"),
        (None, None, "free", None),
    ]
    assert rows(result, "value", "unit", "sigma", "set", kind="direction")[1] == (359.0334, "gon", 1, "a-set1")
    assert rows(result, "sigma", kind="distance") == [(3.000004,), (3,)]
    assert rows(result, "length", "sigma", kind="dh")[0] == (400, round(2 * math.sqrt(0.4), 9))


@pytest.mark.parametrize(
    ("axes", "east", "north"),
    [
        ("ne", 2, 1),
        ("sw", -2, -1),
        ("es", 1, -2),
        ("wn", -1, 2),
        ("en", 1, 2),
        ("nw", -2, 1),
        ("se", 2, -1),
        ("ws", -1, -2),
    ],
)
def test_axes_turn_points_vectors_and_covariances(axes, east, north):
    body = """<vectors><vec from="A" to="B" dx="1" dy="2" dz="3"/>
    <cov-mat dim="3" band="2">100 1 1 200 2 300</cov-mat></vectors>"""
    result = imported(gama(body, f'axes-xy="{axes}"'))
    assert (points(result)["A"]["x"], points(result)["A"]["y"]) == (east, north)
    assert rows(result, "dx", "dy", "dz") == [(east, north, 3)]
    found = rows(result, "cxx", "cyy", "cxy", "cxz", "cyz")[0]
    assert [value * 1e6 for value in found] == pytest.approx(
        [100 * abs(east), 100 * abs(north), east * north / 2, east, north]
    )


def test_counterclockwise_angles_turn_with_their_correlations():
    body = """<obs from="A" from_dh="1.5"><direction to="B" val="100"/><angle bs="B" fs="C" val="30-30-00"/>
    <azimuth to="B" val="-10"/><z-angle to="B" val="301" to_dh="2"/><s-distance to="B" val="9" from_dh="1.6"/>
    <cov-mat dim="5" band="1">100 10 4 0 100 0 100 10 4</cov-mat></obs>"""
    result = imported(gama(body, 'angles="right-handed"'))
    assert rows(result, "type", "value", "unit", "sigma", "hi", "ht") == [
        ("direction", 300, "gon", 1, None, None),
        ("angle", 329.5, "deg", 2, None, None),
        ("azimuth", 10, "gon", 1, None, None),
        ("zenith", 99, "gon", 1, 1.5, 2),
        ("slope", 9, "m", 2, 1.6, None),
    ]
    assert list(result.correlations["a"]) == ["a-1", "a-4"]
    assert result.correlations["correlation"] == pytest.approx([0.5, -0.5])


def test_implicit_distance_sigma_has_an_exponent():
    result = imported(gama('<obs from="A"><distance to="B" val="4000"/></obs>', implicit='distance-stdev="1 3 0.5"'))
    assert rows(result, "sigma") == [(7,)]


def test_observed_coordinates_and_constrained_points():
    body = """<coordinates><point id="D" x="1" y="2" adj="XY"/><point id="E" z="5" adj="Z"/>
    <cov-mat dim="3" band="1">4 0 9 6 16</cov-mat></coordinates>"""
    result = imported(gama(body))
    assert rows(result, "x", "y", "z", "cxx", "czz") == [(2, 1, None, 9e-6, None), (None, None, 5, None, 16e-6)]
    assert list(result.correlations.records()) == [{"a": "a-1.x", "b": "a-2.z", "correlation": pytest.approx(0.5)}]
    assert points(result)["D"]["role"] == points(result)["E"]["role"] == "datum"


def test_what_gama_leaves_out_is_disabled():
    body = """<point id="P" x="0" y="0" adj="xy"/><obs from="A"><distance to="Q" val="5" stdev="1"/></obs>
    <vectors><vec from="A" to="P" dx="1" dy="2" dz="3"/><vec from="A" to="B" dx="1" dy="2" dz="3"/>
    <cov-mat dim="6" band="1">1 0 1 0 1 0.5 1 0 1 0 1</cov-mat></vectors>"""
    result = imported(gama(body))
    assert rows(result, "enabled", "dz") == [(False, None), (True, None), (True, 3)]
    assert len(result.correlations) == 0
    assert "Q, P" in warnings(result)


def test_declared_encoding():
    text = '<?xml version="1.0" encoding="cp-1250"?>' + gama('<point id="Říp" adj="z"/>')
    assert "Říp" in points(imported(text.encode("cp1250")))


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<obs from="A"><distance to="B" val="1" sdev="1"/></obs>', "no attribute sdev"),
        ('<obs from="A"><distanc to="B" val="1"/></obs>', "no element distanc"),
        ('<obs from="A"><distance to="B" val="1,5"/></obs>', "“1,5” stands where a number"),
        ('<obs from="A"><distance to="B" val="nan"/></obs>', "“nan” stands where a number"),
        ('<obs from="A"><distance to="B" val="1" stdev="0"/></obs>', "must be positive"),
        ('<obs><distance to="B" val="1"/></obs>', "no station"),
        ('<obs from="A"><distance to="B" val="1"/><cov-mat dim="2" band="0">1 1</cov-mat></obs>', "needs dim 1"),
        ('<obs from="A"><distance to="B" val="1"/><cov-mat dim="1" band="0">1 1</cov-mat></obs>', "has 2 numbers"),
        ('<vectors><vec from="A" to="B" dx="1" dy="1" dz="1"/></vectors>', "needs one cov-mat"),
        ('<point id="D" x="1"/>', "both x and y"),
        ('<point id="D" fix="x"/>', "Use one of"),
    ],
)
def test_faults_name_their_line(body, cause):
    with pytest.raises(InputError, match=f"a.txt, line 3: .*{cause}"):
        imported(gama(body))


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE gama-local [<!ENTITY e "B">]>',
        '<!DOCTYPE gama-local [<!ENTITY e SYSTEM "{file}">]>',
        '<!DOCTYPE gama-local SYSTEM "{file}">',
    ],
)
def test_entities_are_refused(doctype, tmp_path):
    (tmp_path / "own.dtd").write_text('<!ENTITY e "B">')
    with pytest.raises(InputError, match="entities are never resolved"):
        imported(doctype.format(file=tmp_path / "own.dtd") + gama('<point id="x&e;"/>'))
