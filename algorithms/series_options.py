"""The parameters and outputs that the algorithms on time series share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine.messages import Message
from ..engine.series.options import DateOrder, EpochKind, LimitAxes, Limits, SeriesOptions, Trend
from . import compat
from .parameters import Figure, Number, OneOf, Sink, Switch

if TYPE_CHECKING:
    from ..engine.series.result import SeriesResult
    from .run import Run

TREND = OneOf(
    "TREND",
    Message("Trend estimator"),
    Message("All but least squares resist outlying epochs. Each allows for steps."),
    {
        Trend.SIEGEL: Message("Siegel's repeated median"),
        Trend.LS: Message("Least squares"),
        Trend.LMS: Message("Least median of squares"),
        Trend.DANISH: Message("Danish"),
    },
)
_LIMIT_HELP = Message("It counts where the movement is also significant. A point's own column of this name prevails.")
WARNING_LIMIT = Number("WARNING_LIMIT", Message("Warning limit (mm)"), _LIMIT_HELP, None, advanced=False)
ALARM_LIMIT = Number("ALARM_LIMIT", Message("Alarm limit (mm)"), _LIMIT_HELP, None, advanced=False)
WARNING_VELOCITY = Number("WARNING_VELOCITY", Message("Warning velocity (mm a year)"), _LIMIT_HELP, None)
ALARM_VELOCITY = Number("ALARM_VELOCITY", Message("Alarm velocity (mm a year)"), _LIMIT_HELP, None)
LIMIT_AXES = OneOf(
    "LIMIT_AXES",
    Message("Limits apply to"),
    Message("The length of this part of the movement is compared with the limits."),
    {
        LimitAxes.ALL: Message("The whole movement"),
        LimitAxes.HORIZONTAL: Message("Horizontal movement"),
        LimitAxes.VERTICAL: Message("Vertical movement"),
    },
)
ANNUAL = Switch(
    "ANNUAL",
    Message("Fit an annual term"),
    Message("Keeps a seasonal swing out of the trend. The series must span a year."),
)
TREND_ALPHA = Number(
    "TREND_ALPHA",
    Message("Significance level of a series"),
    Message("The chance of a false step in one point's whole series; likewise of a false trend or acceleration."),
    SeriesOptions.trend_alpha,
    least=1e-6,
    most=0.2,
)
DATE_ORDER = OneOf(
    "DATE_ORDER",
    Message("Order of day and month"),
    Message("For dates such as 03/04/2024. Automatic takes the only order that fits all dates, and never guesses."),
    {
        DateOrder.AUTO: Message("Automatic"),
        DateOrder.DAY_FIRST: Message("day, month, year"),
        DateOrder.MONTH_FIRST: Message("month, day, year"),
        DateOrder.YEAR_FIRST: Message("year, month, day"),
    },
)
EPOCH_KIND = OneOf(
    "EPOCH_KIND",
    Message("Kind of epochs"),
    Message("For epochs that are numbers or labels. Dates and times are recognised automatically."),
    {
        EpochKind.AUTO: Message("Automatic"),
        EpochKind.YEARS: Message("Years"),
        EpochKind.DAYS: Message("Days"),
        EpochKind.HOURS: Message("Hours"),
        EpochKind.SECONDS: Message("Seconds"),
        EpochKind.MJD: Message("Modified Julian Dates"),
        EpochKind.LABELS: Message("Labels, sorted by name"),
        EpochKind.LABELS_AS_LISTED: Message("Labels, in the order given"),
    },
)
_LIMITS = (WARNING_LIMIT, ALARM_LIMIT, WARNING_VELOCITY, ALARM_VELOCITY)
SERIES_PARAMETERS = (*_LIMITS, LIMIT_AXES, TREND, ANNUAL, TREND_ALPHA, DATE_ORDER, EPOCH_KIND)
"""The inputs; the outputs are `SERIES_OUTPUTS`."""

OUTPUT_SERIES = Sink(
    "OUTPUT_SERIES",
    Message("Displacements over time"),
    Message("A row per point and epoch, with its displacement and its state. It works in the Temporal Controller."),
    compat.POINT_LAYER,
)
OUTPUT_TRENDS = Sink(
    "OUTPUT_TRENDS",
    Message("Trends"),
    Message("A row per point, with its velocity and its state at the newest epoch."),
    compat.POINT_LAYER,
)
OUTPUT_EVENTS = Sink(
    "OUTPUT_EVENTS",
    Message("Steps and changes of velocity"),
    Message("A row per step, change of velocity, or jump in the newest epoch."),
    compat.POINT_LAYER,
    by_default=False,
)
ALARM_COUNT = Figure("ALARM_COUNT", Message("Points in alarm"), Message("At their newest epoch."))
WARNING_COUNT = Figure("WARNING_COUNT", Message("Points with a warning"), Message("At their newest epoch."))
SERIES_OUTPUTS = (OUTPUT_SERIES, OUTPUT_TRENDS, OUTPUT_EVENTS, ALARM_COUNT, WARNING_COUNT)


def series_options(run: Run) -> SeriesOptions:
    return SeriesOptions(
        trend=TREND.read(run),
        annual=ANNUAL.read(run),
        limits=Limits(*(limit.read_if_given(run) for limit in _LIMITS)),
        limit_axes=LIMIT_AXES.read(run),
        trend_alpha=TREND_ALPHA.read(run),
        date_order=DATE_ORDER.read(run),
        epoch_kind=EPOCH_KIND.read(run),
    )


def write_series(run: Run, result: SeriesResult) -> dict[str, Any]:
    """Writes the layers, and returns the figures. The caller logs the result's notes."""
    run.write(OUTPUT_SERIES, result.series_sheet)
    run.write(OUTPUT_TRENDS, result.trends_sheet)
    run.write(OUTPUT_EVENTS, result.events_sheet)
    return result.figures
