"""Many epochs of a network: their displacements in one datum, and the trends and alarms that follow."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple, cast

import numpy as np

from ..messages import InputError, Level, Message, Note, Notes, listing
from ..options import CompareOptions, Options, ReadOptions
from ..progress import pulse, stage
from ..series.analysis import SeriesResult, analyse_series
from ..series.limits import limits_of_points
from ..series.model import Series
from ..series.options import SeriesOptions
from ..tables.headers import unmatched_mappings, with_true_header
from .campaigns import Campaigns, Job, Outcome, run_job, run_jobs, split_into_epochs
from .one_datum import OneDatum
from .snapshot import Snapshot

_STORE_IN_MEMORY = 20_000_000
_FULL_EPOCH = 0.8
"""Of the usual number of rows. A shorter epoch makes a poor base."""


class EpochRecord(NamedTuple):
    label: str
    used: bool
    sigma0: float
    dof: int | None
    outliers: Sequence[str]
    remarks: Sequence[Message]
    """Its warnings, or why it is skipped."""


@dataclass(frozen=True)
class Monitoring:
    series: SeriesResult
    records: list[EpochRecord]
    stable: list[str]
    """The reference points that are the datum throughout."""
    leavers: dict[str, str]
    """Reference points that moved, each with the epoch at which that showed."""
    sources: tuple[tuple[str, int], ...]
    crs: str | None
    reading: ReadOptions
    options: Options
    settings: CompareOptions
    notes: tuple[Note, ...]
    """Those of the series included."""


def monitor(
    whole: Job, series_options: SeriesOptions, executor: Executor | None = None, unread: Sequence[Message] = ()
) -> Monitoring:
    """`whole` has the tables of all epochs; `unread` says why further files could not be opened."""
    field_map = whole.reading.field_map
    sources = [table for table in (whole.points, *whole.observations, whole.correlations) if table is not None]
    if unmatched := unmatched_mappings(
        [with_true_header(t, field_map.values()) for t in sources] * bool(field_map), field_map
    ):
        raise InputError(*unmatched)
    limits = limits_of_points(whole.points, field_map) if whole.points else {}
    with stage(0.0, 0.03):
        campaigns = split_into_epochs(whole, series_options)
    notes, labels = Notes(campaigns.notes), campaigns.epochs.labels
    for problem in unread:
        notes.warn(Message("A file is skipped. {reason}", reason=problem))
    with SpooledTemporaryFile(_STORE_IN_MEMORY) as store:
        with stage(0.03, 0.8):
            datum, records, remarks = _adjust_all(campaigns, executor, cast(IO[bytes], store))
        used = [number for number, record in enumerate(records) if record.used]
        if len(used) < 2:
            raise _too_few_epochs(records)
        with stage(0.8, 0.87):
            tracks = datum.tracks([remarks[number] for number in used])
    for number in used:
        records[number] = records[number]._replace(remarks=remarks[number].warnings)
    leavers = {datum.base.ids[point]: labels[used[epoch]] for point, epoch in datum.leavers().items()}
    _note_epochs(records, remarks, leavers, notes)
    arrays = (tracks.displacements, tracks.covariances, tracks.own_covariances, tracks.moved, tracks.stable)
    crs = datum.base.places.crs
    with stage(0.87, 1.0):
        series = analyse_series(
            Series(tracks.ids, campaigns.epochs.take(used), *arrays, tracks.positions, crs, limits), series_options
        )
    notes.add(series.notes)
    stable = [name for name in datum.base.ids[datum.base.reference].tolist() if name not in leavers]
    names = tuple((table.name, len(table)) for table in sources)
    return Monitoring(
        series, records, stable, leavers, names, crs, whole.reading, whole.options, whole.settings, tuple(notes)
    )


def _base(campaigns: Campaigns) -> tuple[int, Outcome, Snapshot]:
    """The first full epoch that can be adjusted."""
    sizes, records = campaigns.sizes(), []
    for number in np.argsort(sizes < _FULL_EPOCH * np.median(sizes), kind="stable").tolist():
        outcome = run_job(campaigns.job(number, None))
        if outcome.snapshot:
            return number, outcome, outcome.snapshot
        records.append(_record(campaigns.epochs.labels[number], outcome))
    raise _too_few_epochs(records)


def _adjust_all(
    campaigns: Campaigns, executor: Executor | None, store: IO[bytes]
) -> tuple[OneDatum, list[EpochRecord], list[Notes]]:
    count = len(campaigns.epochs)
    with stage(0.0, 1 / count):
        base_number, base_outcome, base = _base(campaigns)
    datum, origin = OneDatum(base, campaigns.whole.options, campaigns.whole.settings, store), base.origin()
    outcomes = run_jobs((campaigns.job(number, origin) for number in range(count) if number != base_number), executor)
    records, remarks = [], []
    for number, label in enumerate(campaigns.epochs.labels):
        with stage(number / count, (number + 1) / count):
            outcome = base_outcome if number == base_number else next(outcomes)
        # What every epoch would say of its columns and its frame is said once.
        remarks.append(Notes(note for note in outcome.notes if note.level is Level.WARNING or number == base_number))
        if outcome.snapshot and not datum.add(outcome.snapshot, remarks[-1]):
            outcome = Outcome(None, failure=[Message("It has no reference point in common with the first epoch.")])
        records.append(_record(label, outcome))
        pulse((number + 1) / count)
    return datum, records, remarks


def _record(label: str, outcome: Outcome) -> EpochRecord:
    if outcome.snapshot is None:
        return EpochRecord(label, False, np.nan, None, (), outcome.failure)
    statistics = outcome.snapshot.statistics
    return EpochRecord(label, True, statistics.sigma0, statistics.dof, outcome.outliers, ())


def _too_few_epochs(records: list[EpochRecord]) -> InputError:
    failed = next((record for record in records if not record.used), None)
    reasons = [Message("Epoch {epoch} cannot be adjusted.", epoch=failed.label), *failed.remarks] if failed else []
    problem = Message(
        "Monitoring needs at least two usable epochs: one table with a column 'epoch', or one table for each."
    )
    return InputError(problem, *reasons)


def _note_epochs(records: list[EpochRecord], remarks: list[Notes], leavers: dict[str, str], notes: Notes) -> None:
    """A warning that many epochs share is given once, in the words of the newest."""
    skipped = [record for record in records if not record.used]
    for record in skipped[-20:]:
        notes.warn(Message("Epoch {epoch} is skipped. {reason}", epoch=record.label, reason=listing(record.remarks, 3)))
    if len(skipped) > 20:
        notes.warn(Message("Skipped epochs: {epochs}.", epochs=listing(record.label for record in skipped)))
    alike: dict[str, list[tuple[str, Message]]] = {}
    for record, own in zip(records, remarks):
        for level, message in own if record.used else ():
            if level is Level.INFO:
                notes.info(message)
            else:
                alike.setdefault(message.template, []).append((record.label, message))
    for *earlier, (label, message) in alike.values():
        epochs = Message("{last}, like {count} earlier", last=label, count=len(earlier)) if earlier else label
        notes.warn(Message("Epoch {epoch}: {message}", epoch=epochs, message=message))
    for name, label in leavers.items():
        notes.warn(
            Message(
                "The reference point {point} has moved, which shows from epoch {epoch} on. It is kept out of the datum "
                "of all epochs.",
                point=name,
                epoch=label,
            )
        )
