"""netadjust:trend: trends, steps and alarms of a table of coordinates or displacements over time."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine.messages import InputError, Message
from ..engine.series.options import TableOptions, ValueUnit
from .base import Algorithm
from .parameters import Number, OneOf, Report, Source, Text
from .reading_options import CRS
from .series_options import SERIES_OUTPUTS, SERIES_PARAMETERS, series_options, write_series

if TYPE_CHECKING:
    from .run import Run

INPUT = Source(
    "INPUT",
    Message("Coordinates or displacements over time"),
    Message("A row per point and epoch: id, epoch, and x, y, z or dx, dy, dz. Sigmas are optional."),
    optional=False,
)
VALUE_UNIT = OneOf(
    "VALUE_UNIT",
    Message("Unit of the values"),
    Message("Automatic takes mm for dx, dy and dz, and for coordinates the unit of the CRS, else metres."),
    {
        ValueUnit.AUTO: Message("Automatic"),
        ValueUnit.METRES: Message("Metres"),
        ValueUnit.MILLIMETRES: Message("Millimetres"),
        ValueUnit.CENTIMETRES: Message("Centimetres"),
        ValueUnit.FEET: Message("Feet"),
        ValueUnit.US_FEET: Message("US survey feet"),
        ValueUnit.DEGREES: Message("Degrees"),
    },
    advanced=False,
)
FIELD_MAP = Text(
    "FIELD_MAP",
    Message("Column names"),
    Message("Names or numbers of columns that are not recognised by themselves, such as: id=Prism, epoch=2, z=5"),
)
SIGMA = Number(
    "SIGMA",
    Message("Sigma of one coordinate in one epoch (mm)"),
    Message("For rows that give none. Left empty, it is estimated from the scatter, which takes at least 6 epochs."),
    None,
    most=1e6,
)
REPORT = Report("REPORT", Message("Report"), Message("The verdict, a plan, and a chart per point."))


class FindTrends(Algorithm):
    ID = "trend"
    TITLE = Message("Trends and alarms from coordinates")
    GROUP = "monitor"
    HELP = (
        Message(
            "Finds each point's velocity, its steps, its outlying epochs and whether it accelerates, in coordinates or "
            "displacements that were computed elsewhere. Warnings and alarms need movement that is significant and "
            "over its limit."
        ),
        Message(
            "The values are taken as they are, so they must share one datum. For observations, use 'Monitor many "
            "epochs', which also finds the reference points that moved. The log says which columns and which "
            "unit were used."
        ),
    )
    TAGS = Message("trend,velocity,time series,step,offset,alarm,settlement,GNSS,monitoring,deformation")
    PARAMETERS = (INPUT, VALUE_UNIT, *SERIES_PARAMETERS, FIELD_MAP, CRS, SIGMA, *SERIES_OUTPUTS, REPORT)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.report.series import series_verdict, trend_report
        from ..engine.series.columns import header_names
        from ..engine.series.reading import analyse_table
        from ..engine.tables.headers import parse_field_map

        columns = parse_field_map(FIELD_MAP.read(run))
        table = run.table(INPUT, header_names(columns))
        if table is None:
            raise InputError(Message("There are no epochs. Give a table with at least one row."))
        reading = TableOptions(columns, VALUE_UNIT.read(run), CRS.read(run), SIGMA.read_if_given(run))
        options = series_options(run)
        result = run.compute(lambda: analyse_table(table, reading, options), 0.0, 0.85)
        run.log(result.notes)
        figures = write_series(run, result)
        run.write_report(REPORT, lambda: trend_report(result, table, reading))
        run.conclude(run.compute(lambda: series_verdict(result)).sentences)
        return figures
