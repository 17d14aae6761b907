"""Sorts observation tables into epochs, and adjusts each: here, or on any `concurrent.futures` executor."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..linalg.threads import one_thread
from ..messages import Message, NetAdjustError, Note, Notes
from ..network.model import Usage
from ..options import CompareOptions, Options, ReadOptions
from ..progress import pulse
from ..series.epochs import Epochs, parse_epochs
from ..series.options import SeriesOptions
from ..table import Table
from ..tables.faults import at_row
from ..tables.headers import find_columns, with_true_header
from ..tables.numbers import as_text
from ..tables.reading import read_network
from ..tables.vocabulary import CORRELATIONS, TYPED
from .snapshot import Origin, Snapshot, adjust_epoch, note_lost_correlations

_IN_FLIGHT = 64
_SUFFIX = re.compile(r"\.[A-Za-z]\w{1,5}$")


class Job(NamedTuple):
    """All that the adjustment of one epoch needs."""

    points: Table | None
    observations: list[Table]
    correlations: Table | None
    reading: ReadOptions
    options: Options
    settings: CompareOptions
    origin: Origin | None = None


class Outcome(NamedTuple):
    snapshot: Snapshot | None
    notes: Sequence[Note] = ()
    outliers: Sequence[str] = ()
    failure: Sequence[Message] = ()


def run_job(job: Job) -> Outcome:
    try:
        network = read_network(job.points, job.observations, job.correlations, job.reading)
        with one_thread():
            epoch = adjust_epoch(network, job.options, job.settings.datum_change, job.origin)
    except NetAdjustError as error:
        return Outcome(None, failure=error.messages)
    notes, observations = Notes(epoch.adjustment.notes), epoch.adjustment.network.observations
    note_lost_correlations(network, notes)
    outliers = observations.ids[epoch.adjustment.observations.outlier & (observations.usage == Usage.USED)]
    return Outcome(epoch.snapshot, list(notes), outliers.tolist())


def run_jobs(jobs: Iterable[Job], executor: Executor | None) -> Iterator[Outcome]:
    """In order. Only a few jobs and results exist at a time."""
    if executor is None:
        yield from map(run_job, jobs)
        return
    waiting: deque[Future[Outcome]] = deque()
    try:
        for job in jobs:
            waiting.append(executor.submit(run_job, job))
            if len(waiting) >= _IN_FLIGHT:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()


@dataclass(frozen=True)
class Campaigns:
    epochs: Epochs
    whole: Job
    """With the tables of all epochs."""
    rows: list[list[tuple[int, np.ndarray]]]
    """Per epoch: the tables that it has rows in, and those rows."""
    correlation_rows: list[np.ndarray] | None
    notes: Notes

    def sizes(self) -> np.ndarray:
        return np.array([sum(len(rows) for _, rows in parts) for parts in self.rows])

    def job(self, epoch: int, origin: Origin | None) -> Job:
        tables = [self.whole.observations[table].take(rows) for table, rows in self.rows[epoch]]
        correlations = self.whole.correlations
        if correlations and self.correlation_rows:
            correlations = correlations.take(self.correlation_rows[epoch])
        # A name may be mapped for the tables of other epochs only.
        headers = [table for table in (self.whole.points, *tables, correlations) if table is not None]
        field_map = self.whole.reading.field_map
        mapped = {n: c for n, c in field_map.items() if any(find_columns(t, {n: ("",)}, {n: c}) for t in headers)}
        reading = replace(self.whole.reading, field_map=mapped)
        return self.whole._replace(observations=tables, correlations=correlations, reading=reading, origin=origin)


def split_into_epochs(whole: Job, options: SeriesOptions) -> Campaigns:
    """By the column `epoch`; a table without one is an epoch, named by the table."""
    field_map, notes = whole.reading.field_map, Notes()
    tables = [with_true_header(table, field_map.values()) for table in whole.observations]
    correlations = whole.correlations and with_true_header(whole.correlations, field_map.values())
    groups: list[tuple[int, str, np.ndarray]] = []
    for number, table in enumerate(tables):
        pulse()
        notes.add(table.notes)
        by_epoch = _rows_by(table, "epoch", field_map)
        if not any(by_epoch):
            by_epoch = {_SUFFIX.sub("", table.name): np.arange(len(table))}
        groups += [(number, text, rows) for text, rows in by_epoch.items()]
    linked = _rows_by(correlations, "epoch", field_map) if correlations else {}
    texts = [text for _, text, _ in groups] + [text for text in linked if text]

    def place(index: int) -> Message:
        table, _, rows = groups[index] if index < len(groups) else (-1, "", linked[texts[index]])
        source = correlations if correlations and table < 0 else tables[table]
        row = source.rows[rows[0]] if len(rows) else 1
        return Message("{place}, column epoch:", place=at_row(source.name, row, ""))

    epochs, of_text, remarks = parse_epochs(texts, options, place)
    notes.add(remarks)
    rows: list[list[tuple[int, np.ndarray]]] = [[] for _ in epochs.labels]
    for (table_number, _, chosen), epoch in zip(groups, of_text.tolist()):
        earlier = next((part for part in rows[epoch] if part[0] == table_number), None)
        rows[epoch] = [part for part in rows[epoch] if part is not earlier]
        rows[epoch].append((table_number, chosen if earlier is None else np.union1d(earlier[1], chosen)))
    correlation_rows = None
    if correlations and any(linked):
        epoch_of = dict(zip(texts, of_text.tolist()))
        correlation_rows = [linked.get("", np.empty(0, int))] * len(epochs)
        for text in filter(None, linked):
            correlation_rows[epoch_of[text]] = np.union1d(correlation_rows[epoch_of[text]], linked[text])
    elif correlations:
        correlation_rows = _by_their_observations(correlations, tables, rows, field_map)
    return Campaigns(
        epochs, whole._replace(observations=tables, correlations=correlations), rows, correlation_rows, notes
    )


def _rows_by(table: Table, name: str, field_map: dict[str, str]) -> dict[str, np.ndarray]:
    """The rows that have each text in this column. Rows that are wholly empty have none."""
    header = find_columns(table, {name: {**CORRELATIONS, **TYPED}[name]}, field_map).get(name)
    rows: dict[object, list[int]] = {}
    for row, cell in enumerate(table.columns[header.written] if header else ()):
        rows.setdefault(cell if cell == cell else None, []).append(row)
    by_text: dict[str, list[int]] = {}
    for cell, found in rows.items():
        if not (text := as_text(cell)):
            found = [row for row in found if any(as_text(cells[row]) for cells in table.columns.values())]
        if found and not (header and text == header.written):
            by_text.setdefault(text, []).extend(found)
    return {text: np.sort(found) for text, found in by_text.items()}


def _by_their_observations(
    correlations: Table, tables: list[Table], rows: list[list[tuple[int, np.ndarray]]], field_map: dict[str, str]
) -> list[np.ndarray]:
    """A correlation belongs to every epoch that has its first observation; to all, if none has, which then say so."""
    epochs_of: dict[str, list[int]] = {}
    for epoch, parts in enumerate(rows):
        for table, chosen in parts:
            for name in _rows_by(tables[table].take(chosen), "id", field_map):
                epochs_of.setdefault(name, []).append(epoch)
    found: list[list[np.ndarray]] = [[np.empty(0, int)] for _ in rows]
    for name, linked in _rows_by(correlations, "a", field_map).items():
        for epoch in epochs_of.get(name) or epochs_of.get(name.rpartition(".")[0]) or range(len(rows)):
            found[epoch].append(linked)
    return [np.unique(np.concatenate(parts)) for parts in found]
