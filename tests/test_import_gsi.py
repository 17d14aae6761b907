import math

import pytest
from field_examples import EXAMPLES, imported, log, points, rows, warnings
from netadjust.engine.formats.field_files import import_files
from netadjust.engine.messages import InputError

STATION = "410001+00000002 42....+000000S1 43....+00001500\n"


def word(head, value):
    return f"{head}{round(value):+09d}"


def pointing(name, station, bearing, distance=50.0, coordinates=True):
    """A level sight, with the coordinates that an instrument whose axis is at `station` would record."""
    words = [f"110001+{name:0>8}", word("21.322", bearing * 1e5), word("22.322", 100e5), word("31..00", distance * 1e3)]
    angle = bearing * math.pi / 200
    place = station[0] + distance * math.sin(angle), station[1] + distance * math.cos(angle), station[2]
    words += [word(f"8{index}..00", value * 1e3) for index, value in enumerate(place, 1) if coordinates]
    return " ".join(words) + "\n"


def station(name, place, mode=1):
    words = [word(f"8{index}..{mode}0", value * 1e3) for index, value in enumerate(place, 4)]
    return " ".join([f"110001+{name:0>8}", *words, "88..10+00000000\n"])


def test_example_keeps_both_faces_as_read():
    result = imported(EXAMPLES["gsi"])
    assert not warnings(result)
    assert rows(result, "from", "to", "value", "face", kind="direction")[1:3] == [
        ("S1", "P2", 150, 1),
        ("S1", "P2", 350.0012, 2),
    ]
    assert rows(result, "value", "hi", "ht", kind="zenith")[2] == (299.0008, 1.55, 1.3)
    assert [points(result)["S1"][axis] for axis in "xyz"] == [1000, 5000, 100]


@pytest.mark.parametrize(
    ("code", "value", "unit"),
    [(2, 123.4512, "gon"), (3, 123.4512, "deg"), (4, 123.753333333, "deg"), (5, 77.157, "gon")],
)
def test_angle_units(code, value, unit):
    assert rows(imported(f"{STATION}110002+00000001 21.32{code}+12345120\n"), "value", "unit") == [(value, unit)]


@pytest.mark.parametrize(("code", "metres"), [(0, 100), (1, 30.48), (6, 10), (7, 3.048), (8, 1)])
def test_length_units(code, metres):
    result = imported(f"{STATION}*110002+0000000000000001 32..0{code}+0000000000100000\n")
    assert rows(result, "type", "value") == [("distance", metres)]
    assert ("feet" in warnings(result)) == (code in (1, 7))


def test_code_blocks_give_stations_and_target_heights():
    sight = "110002+00000001 22.322+10000000 31..00+00000000 81..00+0000----\r"
    text = f"{STATION}410003+00000003 42....+00001.75\r{sight}410004+0000TREE\r"
    text += f"410005+00000021 42....+000000S2\r{sight}\x1a"
    result = imported(text)
    assert rows(result, "from", "type", "set", "hi", "ht") == [
        ("S1", "zenith", "a-set1", 1.5, 1.75),
        ("S2", "zenith", "a-set2", None, None),
    ]
    assert "1 × code block TREE" in log(result)


def test_station_words_in_every_pointing():
    lines = [
        f"110001+0000000{name} 31..00+00010000 84..10+0000{east}000 85..10+00001000 88..10+00001500\n"
        for name, east in ("A1", "B1", "C2")
    ]
    result = imported("".join(lines))
    assert rows(result, "from", "to", "hi", kind="slope") == [
        ("station@a:1", "A", 1.5),
        ("station@a:1", "B", 1.5),
        ("station@a:3", "C", 1.5),
    ]
    assert points(result)["station@a:3"]["x"] == 2


def test_coordinates_reveal_what_the_file_leaves_out():
    first, raised, second, free = (0, 0, 10), (0, 0, 10.2), (30, 0, 10), (70, 0, 10)
    text = station("S1", first) + "".join(pointing(name, first, 50 * int(name)) for name in "123")
    text += (
        pointing("1", raised, 300) + pointing("4", raised, 310) + pointing("5", second, 0) + pointing("6", second, 9)
    )
    text += pointing("2", free, 0, coordinates=False) + station("F", free, mode=4) + pointing("7", free, 0)
    result = imported(text)
    assert rows(result, "from", "to", "hi", kind="slope")[2:] == [
        ("S1", "3", 0),
        ("S1", "1@a:5", 0.2),
        ("S1", "4", 0.2),
        ("station@a:7", "5", None),
        ("station@a:7", "6", None),
        ("F", "2", 0),
        ("F", "7", 0),
    ]
    assert len(set(rows(result, "set"))) == 5
    assert all(f"line {line}:" in warnings(result) for line in (5, 7, 9))


def test_coordinates_of_an_instrument_that_never_knew_its_station_are_skipped():
    text = STATION + pointing("1", (0, 0, 0), 10) + STATION.replace("S1", "S2") + pointing("1", (0, 0, 0), 200)
    result = imported(text)
    assert points(result)["1"]["x"] is None
    assert rows(result, "from", kind="slope") == [("S1",), ("S2",)]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("110002+00000001 21.322+0349", "cut short"),
        ("110002+00000001 21.324+12361000", "no angle"),
        ("110002+00000001 21.323+39900000", "no angle"),
        ("110002+00000001 21.320+12300000", "unit code 0"),
        ("110002+00000001 31..09+12300000", "unit code 9"),
        ("110002+00000001 31..00+123A0000", "where a number"),
        ("110002+00000001 22.322-00100000", "zenith angles"),
    ],
)
def test_faults_name_their_line(line, cause):
    with pytest.raises(InputError, match=f"line 2: .*{cause}"):
        imported(STATION + line)


def test_real_detail_survey(shared):
    result = import_files([shared / "field-files/leica-gsi8-detail.gsi"])
    directions = rows(result, "line", "from", "to", "value", kind="direction")
    assert len(directions) == 694
    assert directions[0][2:] == ("1", 34.9694)
    assert {name for line, name, *_ in directions if 496 <= line <= 524} == {"STAZLIB3"}
    assert points(result)[directions[0][1]]["x"] == pytest.approx(500, abs=0.002)
