"""netadjust:monitor: many epochs of a network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine.messages import Message
from .adjustment_options import ADJUSTING, METHOD, REPORT, adjustment_options
from .base import Algorithm
from .comparison_options import COMPARING, POINTS, compare_options
from .parameters import Sink, Sources
from .reading_options import ANGLE_UNIT, CORRELATIONS, READING, read_options
from .series_options import SERIES_OUTPUTS, SERIES_PARAMETERS, series_options, write_series
from .translation import translate

if TYPE_CHECKING:
    from .run import Run

OBSERVATIONS = Sources(
    "OBSERVATIONS",
    Message("Observations of all epochs"),
    Message("Tables with a column 'epoch'; or one table for each epoch, with its date or label as its name."),
)
OUTPUT_EPOCHS = Sink(
    "OUTPUT_EPOCHS",
    Message("Epochs"),
    Message("A row per epoch, with its sigma0, its outliers, and its warnings or why it was skipped."),
    by_default=False,
)


class Monitor(Algorithm):
    ID = "monitor"
    TITLE = Message("Monitor many epochs")
    GROUP = "monitor"
    HELP = (
        Message(
            "Follows every point through a series of surveys: what has moved, how fast, since when, and what is over "
            "its limit."
        ),
        Message(
            "Each epoch is adjusted without its blunders and put into one datum. A reference point that starts to move "
            "is taken out of that datum. An epoch that cannot be adjusted is reported and skipped."
        ),
    )
    TAGS = Message("monitoring,deformation,time series,epoch,trend,velocity,alarm,dam,landslide,tunnel")
    PARAMETERS = (
        *(POINTS, OBSERVATIONS, METHOD, ANGLE_UNIT, *SERIES_PARAMETERS, *COMPARING, CORRELATIONS, *READING, *ADJUSTING),
        *(*SERIES_OUTPUTS, OUTPUT_EPOCHS, REPORT),
    )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.monitoring.campaigns import Job
        from ..engine.monitoring.monitor import monitor
        from ..engine.report.monitoring import epochs_sheet, monitoring_report, verdict
        from .layers.reading import read_sources

        reading, options = read_options(run), series_options(run)
        names, unread = list(reading.field_map.values()), list[Message]()
        points, correlations = run.table(POINTS, names), run.table(CORRELATIONS, names)
        tables = read_sources(run, OBSERVATIONS.key, names, unread)
        whole = Job(points, tables, correlations, reading, adjustment_options(run), compare_options(run))
        result = run.compute(lambda: monitor(whole, options, unread=unread), 0.05, 0.9)
        run.log(result.notes)
        run.write(OUTPUT_EPOCHS, lambda: epochs_sheet(result, translate))
        figures = write_series(run, result.series)
        run.write_report(REPORT, lambda: monitoring_report(result))
        run.conclude(run.compute(lambda: verdict(result)).sentences)
        return figures
