"""What holds for every format, and for several files at once."""

import numpy as np
import pytest
from field_examples import EXAMPLES, imported, points, rows, warnings
from hypothesis import given, settings
from hypothesis import strategies as st
from netadjust.engine.formats.field_files import import_contents, import_files
from netadjust.engine.formats.text import SIZE_LIMIT_MB
from netadjust.engine.messages import InputError
from running import TEMPORARY, Refused, run

PIECES = st.one_of(
    st.binary(max_size=6),
    st.text("0123456789+-.eE \n", max_size=8).map(str.encode),
    st.sampled_from(
        [b"1e999", b"nan", b"9" * 400, b"0", b"-", b"#####", b"|", b"<", b'"', b"%", b"\xd9\xa3", b"\xc2\xb2"]
    ),
)
EDITS = st.lists(st.tuples(st.floats(0, 1), st.sampled_from([None, 0, 1, 5, 80, 5000]), PIECES), min_size=1, max_size=3)


def gives_tables_or_our_error(data):
    try:
        result = import_contents([("file", data)])
    except InputError as error:
        assert str(error).startswith("file, line ")
        return
    assert len(set(result.observations["id"])) == len(result.observations)
    for row in result.observations.records():
        assert row["from"] in points(result)
        assert any(row[name] is not None for name in ("value", "dx", "x", "z"))
    assert np.all(np.abs(result.correlations["correlation"]) <= 1)
    assert all(str(note.message) for note in result.notes)


@pytest.mark.parametrize("name", EXAMPLES)
@settings(max_examples=120)
@given(edits=EDITS)
def test_damaged_files_give_tables_or_our_error(name, edits):
    data = EXAMPLES[name].encode()
    for share, length, piece in edits:
        at = int(share * len(data))
        data = data[:at] + piece + data[at + (len(piece) if length is None else length) :]
    gives_tables_or_our_error(data)


@given(st.sampled_from(["", *EXAMPLES.values()]), st.integers(0, 400), st.binary(max_size=200))
def test_any_bytes_give_tables_or_our_error(start, length, data):
    gives_tables_or_our_error(start[:length].encode() + data)


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_encodings_and_line_ends(name, encoding, end):
    result = imported(EXAMPLES[name].replace("\n", end).encode(encoding))
    assert list(result.observations.records()) == list(imported(EXAMPLES[name]).observations.records())


def test_foreign_missing_and_huge_files(tmp_path):
    with pytest.raises(InputError, match="line 2: The file starts with “id,x,y”.*needs no import"):
        imported("\nid,x,y\n1,2,3\n")
    with pytest.raises(InputError, match="There is no file"):
        import_files([tmp_path / "absent.gsi"])
    with open(tmp_path / "huge.gsi", "wb") as file:
        file.truncate(SIZE_LIMIT_MB * 1_000_000 + 1)
    with pytest.raises(InputError, match="larger than the limit of 250 MB"):
        import_files([tmp_path / "huge.gsi"])


def test_files_of_one_name_stay_distinct_and_conflicts_are_named():
    moved = EXAMPLES["gsi"].replace("84..10+01000000", "84..10+01000500")
    result = import_contents([("day.gsi", text.encode()) for text in (EXAMPLES["gsi"], moved, moved)])
    assert len(set(result.observations["id"])) == len(result.observations) == 24
    assert set(rows(result, "set")) == {("day-set1",), ("day(2)-set1",)}
    assert points(result)["S1"]["x"] == 1000
    assert "S1 (0.500 m)" in warnings(result)
    assert "read once" in warnings(result)


def test_fixed_coordinates_prevail_over_approximate_ones():
    result = imported(EXAMPLES["gsi"].replace("000000S1", "0000000A"), EXAMPLES["gama"])
    assert (points(result)["A"]["x"], points(result)["A"]["role"]) == (5000, "fixed")


def test_geographic_points_mix_with_levelling_but_not_with_plane_coordinates():
    result = imported(EXAMPLES["m5"].replace("     BM1", "    BASE"), EXAMPLES["rtklib"])
    assert (points(result)["BASE"]["z"], points(result)["BASE"]["entered_height"]) == (pytest.approx(1900), 50)
    with pytest.raises(InputError, match="Import them one by one"):
        imported(EXAMPLES["rtklib"], EXAMPLES["gsi"])


def test_algorithm_writes_all_tables_on_the_worker_thread(provider, tmp_path):
    files = [tmp_path / "day one.pos", tmp_path / "level.dat"]
    files[0].write_text(EXAMPLES["rtklib"])
    files[1].write_text(EXAMPLES["m5"])
    outputs = {"OUTPUT_POINTS": TEMPORARY, "OUTPUT_OBSERVATIONS": TEMPORARY, "OUTPUT_CORRELATIONS": tmp_path / "c.gpkg"}
    for _ in range(2):
        outcome = run("import", INPUT=files, in_background=True, **outputs)
    assert [row["id"] for row in outcome.rows("OUTPUT_OBSERVATIONS")] == ["day_one-1", "level-1", "level-2"]
    assert outcome.layer("OUTPUT_POINTS").crs().authid() == "EPSG:4326"
    assert outcome.layer("OUTPUT_CORRELATIONS").fields().names()[-3:] == ["a", "b", "correlation"]
    assert "cancelled reading" in outcome.log.text
    with pytest.raises(Refused, match="none of the formats"):
        run("import", INPUT=[tmp_path / "c.gpkg"])
