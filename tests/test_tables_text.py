"""Delimited text, numbers and angles as people write them."""

import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from netadjust.engine.formats.delimited import parse_delimited
from netadjust.engine.messages import InputError
from netadjust.engine.network import angles
from netadjust.engine.options import AngleUnit
from netadjust.engine.tables.reading import read_network
from table_examples import network, table, warnings

NAMES = st.sampled_from(["007", "7", "1e3", "10.10", "10.1", "NA", "Höhe 4", "a'b", 'c"d', "e,f", "g;h", "null"])
LINES = st.lists(st.tuples(NAMES, NAMES, st.integers(-(10**8), 10**8)).filter(lambda r: r[0] != r[1]), min_size=1)


@given(
    LINES,
    st.sampled_from([",.", ",,", ";.", ";,", "\t.", "\t,", "|.", " .", " ,"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["", "Levelling, from autumn; 2024\n\n"]),
    st.sampled_from([str, str.upper]),
)
def test_every_way_of_saving_gives_the_same_network(lines, marks, encoding, line_end, title, case):
    text = io.StringIO()
    rows = [[start, end, f"{value / 1e5:.5f}".replace(".", marks[1]), 1] for start, end, value in lines]
    csv.writer(text, delimiter=marks[0], lineterminator="\n").writerows(
        [map(case, ["from", "to", "dh", "sigma"]), *rows]
    )
    read = read_network(None, [table((title + text.getvalue()).replace("\n", line_end).encode(encoding))])
    ids, observations = read.points.ids, read.observations
    assert list(zip(ids[observations.station], ids[observations.target], np.round(observations.value * 1e5))) == lines
    assert observations.row[0] == 2 + title.count("\n")


@given(st.binary(max_size=200))
def test_any_bytes_give_a_table_or_our_error(data):
    try:
        read = parse_delimited(data, "bytes")
    except InputError as error:
        assert "bytes" in str(error)
    else:
        assert all(len(column) == len(read) for column in read.columns.values())


HEADERS = "id type from to back value sigma unit hz v sd hd dh dx dy dz hi ht set face cxx cxy enabled x z length"
CELLS = ["", "A", "B", "1", "0", "-1", "1e999", "2,5", "12-61-00", "N1E", "400", "dh", "angle", "baseline", "gon", "ft"]


@given(st.data())
def test_any_cells_give_a_network_or_our_error(data):
    for _ in range(8):
        headers = ["from", "to", *data.draw(st.lists(st.sampled_from(HEADERS.split()[1:]), unique=True, max_size=7))]
        cells = st.lists(st.sampled_from(CELLS), min_size=len(headers) - 2, max_size=len(headers) - 2)
        rows = [["A", "B", *row] for row in data.draw(st.lists(cells, max_size=3))]
        try:
            read = network("\n".join(";".join(row) for row in [headers, *rows]))
        except InputError as error:
            assert str(error)
        else:
            used = read.observations.usage == 0
            assert np.isfinite(read.observations.value[used]).all()
            assert (read.observations.sigma[used] > 0).all()


@given(st.sampled_from([1, -1]), st.integers(0, 359), st.integers(0, 59), st.integers(0, 5999))
def test_every_notation_gives_the_same_angle(sign, degrees, minutes, hundredths):
    seconds, minus = hundredths / 100, "-" * (sign < 0)
    expected = sign * math.radians(degrees + minutes / 60 + seconds / 3600)
    for form in ("{}°{}'{}\"", "{}° {}′ {}″", "{}º{}’{}’’", "{}-{:02}-{}", "{} {} {}", "{}:{:02}:{}", "{}d{}m{}s"):
        text = minus + form.format(degrees, minutes, seconds)
        assert angles.from_text(text) == angles.from_text(text.replace(".", ",")) == pytest.approx(expected, abs=1e-13)
    packed = float(f"{minus}{degrees}.{minutes:02}{hundredths:04}")
    assert angles.from_packed(np.array(packed)) == pytest.approx(expected, abs=1e-13)


@pytest.mark.parametrize(
    ("text", "degrees"), [("N 30°30' E", 30.5), ("S30-30-00E", 149.5), ("s 30.5 w", 210.5), ("N10W", 350)]
)
def test_quadrant_bearings(text, degrees):
    assert math.degrees(angles.from_text(text)) == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("value", "unit", "words"),
    [
        ("399.1", "deg", "unit gon"),
        ("12-61-00", "deg", "below 60"),
        ("12.6100", "dms", "60 or more"),
        ("90", "rad", "degrees, or gon"),
        ("N 91 E", "deg", "at most 90"),
        ("12.34.56", "deg", "not an angle"),
    ],
)
def test_impossible_angles_suggest_the_cause(value, unit, words):
    with pytest.raises(InputError, match=f"row 2 .o1., column value: '{value}'.*{words}"):
        network(f"id,type,from,to,value\no1,azimuth,A,B,{value}", angle_unit=AngleUnit(unit))


@pytest.mark.parametrize(
    ("text", "value"), [("1 234,5", 1234.5), ("1.234,5", 1234.5), ("1'234.5", 1234.5), ("−1,5", -1.5)]
)
def test_grouped_digits_and_typographic_signs(text, value):
    assert network(f"from;to;dh\nA;B;{text}").observations.value == [value]


@pytest.mark.parametrize("values", [("1,234", "2.5"), ("1.234", "2,5")])
def test_a_mark_that_may_group_thousands_is_refused(values):
    with pytest.raises(InputError, match=r"row 2.*thousands"):
        network("from;to;dh\nA;B;{}\nB;C;{}".format(*values))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("from,to,dh\nA,B,1\nB,C,1,5", "rows 3: there are more cells"),
        ('from,to,dh\nA,"B,1\nB,C,2\nC,D,3', "row 2: a quotation mark"),
        ("from,to,dh\n", "no rows"),
    ],
)
def test_broken_rows_are_named(text, words):
    with pytest.raises(InputError, match=words):
        network(text)


def test_aligned_columns_keep_their_gaps():
    read = network("from  to  length      dh\nA     B           1.5000\nB     C      250  2.5000")
    assert read.observations.value.tolist() == [1.5, 2.5]


def test_empty_rows_comments_units_and_repeated_headers():
    assert network("from;to;dh;sigma\n;;mm;mm\nA;B;1500;1").observations.value == [1.5]
    assert network("from  to  dh\n----  --  ---\nA     B   1.5").observations.value == [1.5]
    read = network("from;to;dh;sigma\n\n;;;\n# morning\nA;B;1.5;1\nfrom;to;dh;sigma\nB;C;2.5;1")
    assert (read.observations.value.tolist(), read.observations.row.tolist()) == ([1.5, 2.5], [5, 7])
    assert not warnings(read)


def test_invisible_characters_do_not_make_new_points():
    assert network("from,to,dh\nBM 1,B,1\nBM\xa01,\u200bB,1").points.ids.tolist() == ["BM 1", "B"]


def test_a_stray_byte_does_not_spoil_utf_8():
    assert table("id,z\nHöhe Süd,1\n".encode() + b"\xe9,2").columns["id"] == ["Höhe Süd", "é"]


def test_the_code_page_of_this_windows(monkeypatch):
    data = "id,z\nРепер,1".encode("cp1251")  # noqa: RUF001
    monkeypatch.setattr("locale.getpreferredencoding", lambda _: "UTF-8")
    assert "read as Windows-1252" in warnings(table(data))
    monkeypatch.setattr("locale.getpreferredencoding", lambda _: "cp1251")
    assert table(data).columns["id"] == ["Репер"]


def test_fifty_faults_and_a_count():
    with pytest.raises(InputError) as raised:
        network("id,from,to,dh\n" + "\n".join(f"o{n},A,B,1O{n}" for n in range(60)))
    lines = str(raised.value).split("\n")
    assert lines[0].startswith("table.csv, row 2 (o0), column dh: '1O0'")
    assert lines[50:] == ["There are 10 more faults."]
