import pytest
from field_examples import EXAMPLES, imported, log, points, rows, warnings
from netadjust.engine.formats.field_files import import_files
from netadjust.engine.messages import InputError


def m5(*records):
    """Each record is a text, or a point and its values."""
    lines = []
    for address, record in enumerate(records, 1):
        label, *values = [f"TO  {record}"] if isinstance(record, str) else [f"KD1 {record[0]:>8}", *record[1:]]
        lines.append(
            f"For M5|Adr {address:5}|{label:31}|" + "".join(f"{value:22}|" for value in [*values, "", "", ""][:3])
        )
    return "\n".join(lines) + "\n"


def sight(point, kind, staff):
    return point, f"{kind} {staff:.5f} m", "HD 10.000 m"


def line(*heights):
    """A line through these pairs of point and height."""
    records = ["Start-Line", (heights[0][0], "", "", "Z 0.0 m")]
    for (start, low), (end, high) in zip(heights, heights[1:]):
        records += [sight(start, "Rb", 2), sight(end, "Rf", 2 - high + low)]
    return [*records, "End-Line"]


def differences(result):
    return rows(result, "from", "to", "value")


def test_examples():
    level, dini = imported(EXAMPLES["level"]), imported(EXAMPLES["m5"])
    assert differences(level) == [("BM1", "1", 0.312), ("1", "W7", -0.4125), ("1", "BM2", -0.8967)]
    assert rows(dini, "to", "value", "length") == [("1", 0.312, 49), ("BM2", -0.8967, 61)]
    assert (points(level)["BM1"]["z"], points(dini)["BM1"]["z"]) == (100, 50)
    assert not warnings(level) + warnings(dini)
    assert "2 × cancelled reading (from line 4)" in log(dini)


@pytest.mark.parametrize("order", ["bf", "fb", "bffb", "bfbf", "bbff", "fbbf"])
@pytest.mark.parametrize("with_results", [True, False])
def test_every_order_of_sights(order, with_results):
    records = []
    for start, end, height in ("AB1", "BC2"):
        for index, side in enumerate(order):
            error = 0.001 * (order[:index].count(side) - (len(order) - 2) / 4)
            records.append(sight(start, "Rb", 2 + error) if side == "b" else sight(end, "Rf", 1 - error))
        records += [(end, "", "", f"Z {height}.0 m")] * with_results
    result = imported(m5(*records))
    assert rows(result, "from", "to", "value", "length") == [("A", "B", 1, 20), ("B", "C", 1, 20)]
    assert not warnings(result)


def test_german_identifiers_and_feet():
    result = imported(m5(("A", "Lr 5.0 ft", "E 100 ft"), ("B", "Lv 4.0 ft", "E 100 ft")))
    assert rows(result, "value", "length") == [(0.3048, 60.96)]


def test_repetitions_without_marks():
    start = [("A", "", "", "Z 0.0 m"), sight("A", "Rb", 2), sight("B", "Rf", 1.9), ("B", "", "", "Z 0.1 m")]
    measurement = imported(m5(*start, "Measurement repeated", sight("B", "Rf", 1)))
    station = imported(m5(*start, "Station repeated", sight("A", "Rb", 1.5), sight("B", "Rf", 0.5)))
    assert differences(measurement) == differences(station) == [("A", "B", 1)]


def test_intermediate_sights_outside_a_line_and_repeated():
    side = (*sight("B", "Rz", 1.5), "Z 10.5 m")
    result = imported(m5(sight("X", "R", 1), ("A", "", "", "Z 10.0 m"), sight("A", "R", 2), side, side))
    assert differences(result) == [("A", "B", 0.5)] * 2
    assert not warnings(result)


def test_a_leica_reading_that_is_repeated_replaces_the_first():
    lines = EXAMPLES["level"].splitlines(keepends=True)
    result = imported("".join([*lines[:2], lines[2].replace("15230", "19999"), *lines[2:]]))
    assert differences(result) == differences(imported(EXAMPLES["level"]))
    assert "repeated (from line 3)" in log(result)


def test_unfinished_and_edited_lines_draw_warnings():
    cut = imported("".join(EXAMPLES["m5"].splitlines(keepends=True)[:9]))
    assert "line 9: This set-up lacks" in warnings(cut)
    assert "line 1: This levelling line has no end" in warnings(cut)
    assert "line 10 (0.1000 m)" in warnings(imported(EXAMPLES["m5"].replace("1.88420", "1.98420")))
    with pytest.raises(InputError, match="line 3: .*cut short"):
        imported(EXAMPLES["m5"][:300])


def test_reused_numbers_are_turning_points_even_across_files():
    out = line(("A", 0), ("1", 0.3), ("2", 0.5), ("B", 1))
    back = line(("B", 1), ("1", 0.8), ("2", 0.1), ("A", 0.001))
    for result in (imported(m5(*out, *back)), imported(m5(*out), m5(*back))):
        assert rows(result, "from", "to", "value", "length") == [("A", "B", 1, 60), ("B", "A", -0.999, 60)]
        assert "1, 2" in warnings(result)


def test_numbers_with_agreeing_heights_are_points_and_keep_their_blunders():
    out = line(("A", 0), ("1", 0.3), ("2", 0.5), ("3", 0.7), ("B", 1))
    back = line(("B", 1), ("3", 0.7), ("2", 0.55), ("1", 0.3), ("A", 0))
    result = imported(m5(*out, *back))
    assert (list(points(result)), len(result.observations), warnings(result)) == (["A", "B", "1", "2", "3"], 8, "")


def test_namesakes_that_matter_are_kept_apart():
    first = line(("A", 0), ("7", 0.3), ("B", 1))
    second = [sight("B", "Rb", 2), sight("7", "Rz", 1), sight("A", "Rf", 3)]
    result = imported(m5(*first, *second))
    assert differences(result)[2] == ("B", "7@a:9", 1)
    assert "7@a:9" in warnings(result)


def test_real_leica_levelling(shared):
    result = import_files([shared / "field-files/leica-levelling.gsi"])
    assert {("I", "N", -0.17867), ("N", "I", 0.10532)} <= set(differences(result))
    assert sum(row["z"] is not None for row in points(result).values()) == 2


def test_real_dini_line_totals(shared):
    path = shared / "field-files/dini-1.dat"
    text = path.read_text().splitlines()
    totals = {}
    for number, value in rows(import_files([path]), "line", "value"):
        name = text[number - 1][44:48]
        totals[name] = totals.get(name, 0) + value * ("|Rf" in text[number - 1])
    assert list(totals.values()) == pytest.approx([-0.00075, -0.00098, -8.54471, -0.03091, 0.00048], abs=1e-9)


def test_real_dini_cancelled_readings_and_continued_line(shared):
    result = import_files([shared / "field-files/dini-2.dat"])
    assert {("32", "31", 0.1118), ("1015", "28", 0.2813)} <= set(differences(result))
    assert sum(value for number, value in rows(result, "line", "value") if number < 150) == pytest.approx(-0.0013)
    assert not any("#" in name or "@" in name or name == "1016" for name in points(result))
