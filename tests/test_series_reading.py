"""Epochs, columns and units of tables over time."""

from datetime import datetime

import numpy as np
import pytest
from netadjust.engine.formats.delimited import parse_delimited
from netadjust.engine.messages import InputError
from netadjust.engine.series.columns import NAMES
from netadjust.engine.series.epochs import parse_epochs
from netadjust.engine.series.limits import limits_of_points
from netadjust.engine.series.options import DateOrder, EpochKind, Limits, SeriesOptions, TableOptions, ValueUnit
from netadjust.engine.series.reading import analyse_table
from pyproj import Geod, Transformer
from series_examples import trend_of, warnings_of


def table(text):
    return parse_delimited(text.replace("|", "\n").encode(), "t.csv", NAMES)


def read(text, **reading):
    return analyse_table(table(text), TableOptions(**reading), SeriesOptions())


def shift(result):
    return [trend_of(result)[name] for name in ("dx", "dy", "dz")]


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("2021-03-14", datetime(2021, 3, 14)),
        ("14.03.2021 08:30", datetime(2021, 3, 14, 8, 30)),
        ("3/14/2021 1:05 PM", datetime(2021, 3, 14, 13, 5)),
        ("2021-03-14T12:00:00+02:00", datetime(2021, 3, 14, 10)),
        ("dam_20210314.csv", datetime(2021, 3, 14)),
        ("14 März 2021", datetime(2021, 3, 14)),
        ("2021.5", datetime(2021, 7, 2, 12)),
    ],
)
def test_dates_as_people_write_them(text, moment):
    assert parse_epochs([text]).epochs.dates == (moment,)


def test_an_ambiguous_order_of_day_and_month_is_an_error_until_settled():
    texts = ["01/02/2021", "01/03/2021"]
    with pytest.raises(InputError, match="DATE_ORDER"):
        parse_epochs(texts)
    assert parse_epochs(texts, SeriesOptions(date_order=DateOrder.DAY_FIRST)).epochs.dates[1] == datetime(2021, 3, 1)


def test_labels_sort_naturally_and_numbers_take_their_unit():
    parsed = parse_epochs(["E10", "E2", "E1"])
    assert parsed.epochs.labels == ("E1", "E2", "E10") and not parsed.epochs.timed and parsed.notes.warnings
    assert parse_epochs([0, 730.5], SeriesOptions(epoch_kind=EpochKind.DAYS)).epochs.times.tolist() == [0, 2]


@pytest.mark.parametrize(
    ("text", "reading", "millimetres", "warned"),
    [
        ("id,epoch,z|A,2020-01-01,100.000|A,2021-01-01,100.012", {}, 12, ""),
        ("id,epoch,dz|A,2020-01-01,0|A,2021-01-01,12", {}, 12, ""),
        ("id,epoch,dz|A,2020-01-01,30|A,2021-01-01,42", {}, 42, ""),
        ("id,epoch,dz [m]|A,2020-01-01,0|A,2021-01-01,0.012", {}, 12, ""),
        ("id,epoch,dz,unit|A,2020-01-01,0,m|A,2021-01-01,1.2,cm", {}, 12, ""),
        ("id,epoch,z|A,2020-01-01,100|A,2021-01-01,100.1", {"value_unit": ValueUnit.FEET}, 30.48, ""),
        ("id,epoch,dz [m]|A,2020-01-01,0|A,2021-01-01,0.012", {"value_unit": ValueUnit.FEET}, 12, "unit of its own"),
        ("id,epoch,dz|A,2020-01-01,0|A,2021-01-01,0.012", {}, 0.012, "may be metres"),
        ("id,epoch,z|A,2020-01-01,500|A,2021-01-01,512", {}, 12000, "may be mm"),
        ("id,epoch,z|A,2020-01-01,0|A,2021-01-01,12", {}, 12, "displacements in mm"),
        ("id,epoch,z|A,2020-01-01,0|A,2021-01-01,0.012", {}, 12, "displacements in m."),
        ("A;100.000;2020-01-01|A;100.012;2021-01-01", {}, 12, "epoch=3, id=1, z=2"),
        (
            "Prisma,Tag,H2|A,2020-01-01,1|A,2021-01-01,1.012",
            {"field_map": {"id": "1", "epoch": "tag", "z": "3"}},
            12,
            "",
        ),
        ("id,epoch,x,y,z|A,2020-01-01,5,6,1|A,2021-01-01,5,6,1.012", {}, 12, ""),
        ("id,epoch,z,dz|A,2020-01-01,1,7|A,2021-01-01,1.012,3", {}, 12, ""),
    ],
)
def test_units_are_stated_usual_or_warned_of(text, reading, millimetres, warned):
    result = read(text, sigma=1.0, **reading)
    assert shift(result) == [None, None, pytest.approx(millimetres)]
    assert warned in warnings_of(result) and bool(warned) == bool(result.notes.warnings)


def test_degrees_feet_and_geocentric_coordinates_become_mm_east_north_and_up():
    start = (11.0, 60.0, 0.0)
    end = (*Geod(ellps="WGS84").fwd(11, 60, np.degrees(np.arctan2(3, 4)), 0.05)[:2], 0.02)

    def text(header, first, second):
        return f"id,epoch,{header}|A,2020-01-01,{','.join(map(str, first))}|A,2021-01-01,{','.join(map(str, second))}"

    geocentric = Transformer.from_crs(4979, 4978, always_xy=True).transform
    guessed = read(text("lon,lat,h", start, end))
    assert "degrees on WGS 84" in warnings_of(guessed)
    for result in (
        guessed,
        read(text("x,y,z", start, end), crs="EPSG:4258"),
        read(text("x,y,z", geocentric(*start), geocentric(*end)), crs="EPSG:4978"),
    ):
        assert shift(result) == pytest.approx([30, 40, 20], abs=0.01)
        assert result.trends_sheet().vertices[0, 0] == pytest.approx([11, 60])
    assert "geocentric" in warnings_of(read(text("x,y,z", geocentric(*start), geocentric(*end))))
    feet = read(text("x,y", (1e6, 2e5), (1e6 + 0.1, 2e5 - 0.1)), crs="EPSG:2263")
    assert shift(feet)[:2] == pytest.approx([30.48, -30.48], abs=0.001)


def test_date_and_time_may_be_two_columns_and_rows_in_any_order():
    result = read("id,date,time,z,sz|A,2020-01-01,14:00,1.004,3|A,2020-01-01,8:00,1.000,4")
    assert [trend_of(result)[name] for name in ("last", "dz", "sz")] == [
        datetime(2020, 1, 1, 14),
        pytest.approx(4),
        pytest.approx(5),
    ]


def test_points_with_times_of_their_own_are_not_overdue_but_a_lost_one_is():
    rows = [f"{name},2020-01-0{day} 08:0{turn},1.00{day % 2}" for day in range(1, 8) for turn, name in enumerate("ABC")]
    assert "missing" not in warnings_of(read("|".join(["id,epoch,z", *rows])))
    assert "state is old: C." in warnings_of(read("|".join(["id,epoch,z", *rows[:-1]])))


@pytest.mark.parametrize(
    ("text", "reading", "told"),
    [
        ("id,epoch,z|A,2020-01-01,1|A,2020-02-01,x", {}, r"t.csv, row 3 \(A\), column z: 'x'"),
        ("id,epoch,z|A,2020-01-01,1|A,2020-02-30,1", {}, r"row 3 \(A\), column epoch"),
        ("id,epoch,z|A,2020-01-01,1|A,2020-01-01,2", {}, "Row 2 has the same point and epoch"),
        ("id,epoch,z|A,2020-01-01,1|,2020-01-02,2", {}, "Give the point a name"),
        ("what,epoch,z|A,2020-01-01,1|B,2020-01-01,2", {}, "no column 'id'"),
        ("id,x,y|A,1,2", {}, "no column 'epoch'"),
        ("id,epoch,z", {}, "no epochs"),
        ("id,epoch,reading|A,2020-01-01,1", {}, "no coordinates"),
        ("id,epoch,z|A,2020-01-01,1", {"field_map": {"z": "Höhe2"}}, "no table has that column"),
        ("id,epoch,z|A,2020-01-01,1", {"field_map": {"zz": "z"}}, "none of ours"),
        ("id,epoch,lon,lat|A,2020-01-01,1,2|A,2020-01-02,4,-3", {}, "VALUE_UNIT"),
        ("id,epoch,x,y|A,2020-01-01,500000,5000000", {"crs": "EPSG:4326"}, "no latitude"),
        ("A,2020-01-01,1,2,3,4|A,2020-01-02,1,2,3,5", {}, r"(?s)no header.*\(6\) '4'"),
    ],
)
def test_bad_tables_are_refused_with_the_place_and_the_remedy(text, reading, told):
    with pytest.raises(InputError, match=told):
        read(text, **reading)


def test_limits_come_from_the_points_columns_in_their_units():
    points = table("id,x,y,alarm_limit [cm],warning_velocity [mm/day]|A,0,0,2,|B,1,1,,1|C,2,2,,")
    assert limits_of_points(points, {}) == {"A": Limits(alarm_limit=20), "B": Limits(warning_velocity=365.25)}
    assert limits_of_points(table("id,x,y,max|A,0,0,5"), {"alarm_limit": "max"}) == {"A": Limits(alarm_limit=5)}
    for rows, told in (("A,-5", "without a sign"), ("A,5|A,6", "another limit"), ("A,much", "not a number")):
        with pytest.raises(InputError, match=told):
            limits_of_points(table(f"id,alarm_limit|{rows}"), {})
