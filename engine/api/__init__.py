"""The engine for Python programs: tables in, tables out. docs/python.md describes it."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from typing import Any

from ..linalg.threads import one_thread
from ..messages import AdjustmentError, InputError, Message, NetAdjustError
from ..monitoring import comparison, control
from ..monitoring import monitor as monitoring
from ..monitoring.campaigns import Job
from ..options import CompareOptions, Options, ReadOptions
from ..progress import Callback, Cancelled, reporting
from ..report import adjustment_sheets, comparison_sheets
from ..report.adjustment import adjustment_figures, adjustment_report
from ..report.comparison import comparison_figures, comparison_report
from ..report.monitoring import epochs_sheet, monitoring_report
from ..report.series import trend_report
from ..series.columns import header_names
from ..series.options import SeriesOptions, TableOptions
from ..series.reading import analyse_table
from ..series.result import SeriesResult
from ..sheet import Sheet
from ..tables.reading import read_network
from ..version import VERSION
from .keywords import options_from
from .result import Result
from .sources import Source, import_files, read_table, table_of, tables_of

__all__ = [
    "VERSION",
    "AdjustmentError",
    "Cancelled",
    "InputError",
    "NetAdjustError",
    "Result",
    "adjust",
    "compare",
    "import_files",
    "monitor",
    "read_table",
    "trend",
]


def adjust(
    points: Source | None,
    observations: Source | Sequence[Source],
    correlations: Source | None = None,
    *,
    progress: Callback | None = None,
    **options: Any,
) -> Result:
    """One epoch, as `netadjust:adjust`."""
    reading, adjusting = options_from(options, ReadOptions, Options)
    with reporting(progress), one_thread():
        result = control.adjust(read_network(*_inputs(points, observations, correlations, reading)), adjusting)
    tables = {
        "points": adjustment_sheets.points_sheet(result),
        "observations": adjustment_sheets.observations_sheet(result),
    }
    return Result(tables, adjustment_figures(result), result.notes, lambda: adjustment_report(result))


def compare(
    points: Source | None,
    observations_1: Source | Sequence[Source],
    observations_2: Source | Sequence[Source],
    correlations_1: Source | None = None,
    correlations_2: Source | None = None,
    *,
    progress: Callback | None = None,
    **options: Any,
) -> Result:
    """Two epochs, as `netadjust:compare`."""
    reading, adjusting, comparing = options_from(options, ReadOptions, Options, CompareOptions)
    with reporting(progress), one_thread():
        first = read_network(*_inputs(points, observations_1, correlations_1, reading))
        second = read_network(*_inputs(points, observations_2, correlations_2, reading))
        result = comparison.compare(first, second, adjusting, comparing)
    tables = {"vectors": comparison_sheets.vectors_sheet(result), "strain": comparison_sheets.strain_sheet(result)}
    return Result(tables, comparison_figures(result), result.notes, lambda: comparison_report(result))


def monitor(
    points: Source | None,
    observations: Source | Sequence[Source],
    correlations: Source | None = None,
    *,
    executor: Executor | None = None,
    progress: Callback | None = None,
    **options: Any,
) -> Result:
    """Many epochs, as `netadjust:monitor`. The `executor` adjusts them."""
    reading, adjusting, comparing, following = options_from(
        options, ReadOptions, Options, CompareOptions, SeriesOptions
    )
    unread: list[Message] = []
    with reporting(progress), one_thread():
        whole = Job(*_inputs(points, observations, correlations, reading, unread), adjusting, comparing)
        result = monitoring.monitor(whole, following, executor, unread)
    tables = {**_series_tables(result.series), "epochs": epochs_sheet(result)}
    return Result(tables, result.series.figures, result.notes, lambda: monitoring_report(result))


def trend(table: Source, *, progress: Callback | None = None, **options: Any) -> Result:
    """Coordinates or displacements over time, as `netadjust:trend`."""
    reading, following = options_from(options, TableOptions, SeriesOptions)
    with reporting(progress), one_thread():
        given = table_of(table, "series", header_names(reading.field_map))
        result = analyse_table(given, reading, following)
    return Result(_series_tables(result), result.figures, result.notes, lambda: trend_report(result, given, reading))


def _inputs(
    points: Source | None,
    observations: Source | Sequence[Source],
    correlations: Source | None,
    reading: ReadOptions,
    unread: list[Message] | None = None,
) -> tuple[Any, Any, Any, ReadOptions]:
    names = list(reading.field_map.values())
    return (
        None if points is None else table_of(points, "points", names),
        tables_of(observations, names, unread),
        None if correlations is None else table_of(correlations, "correlations", names),
        reading,
    )


def _series_tables(result: SeriesResult) -> dict[str, Sheet]:
    return {"series": result.series_sheet(), "trends": result.trends_sheet(), "events": result.events_sheet()}
