"""Puts every epoch of a series into one datum.

Each epoch is first compared with a base epoch. The reference points that fail for good are then kept out of the datum
from the very start, so that their leaving makes no jump in the series of the others.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import IO, NamedTuple

import numpy as np

from ..messages import Message, Notes
from ..options import CompareOptions, Options
from ..progress import pulse
from .differences import Differences, variances_of
from .doubts import doubts_of, note_doubts
from .point_tests import block_tests, point_level
from .snapshot import Snapshot
from .stability_notes import note_stability
from .stable import StableFinder

_PERSISTENT = 3
"""Epochs."""
_OFTEN = 0.2


class _Entry(NamedTuple):
    snapshot: Snapshot
    """Without its largest array, which is in the store."""
    offset: int
    chosen: np.ndarray
    failed: np.ndarray
    present: np.ndarray
    """These three are per point of the base."""


@dataclass(frozen=True)
class Tracks:
    """Epochs by points."""

    ids: list[str]
    positions: np.ndarray
    displacements: np.ndarray
    covariances: np.ndarray
    own_covariances: np.ndarray
    moved: np.ndarray
    stable: np.ndarray
    level: float


class OneDatum:
    def __init__(self, base: Snapshot, options: Options, settings: CompareOptions, store: IO[bytes]) -> None:
        """The `store` holds the cofactors with the reference points, which would otherwise fill the memory."""
        self.base, self.options, self.settings, self._store = base, options, settings, store
        self._entries: list[_Entry] = []
        self._hint = base.reference
        self._base_number = 0

    def _pair(self, snapshot: Snapshot) -> Differences:
        return Differences(self.base, snapshot, variances_of(self.base.statistics, snapshot.statistics, self.options))

    def add(self, snapshot: Snapshot, notes: Notes) -> bool:
        """Epochs come in order of time. False for one that has no reference point in common with the base."""
        pair = self._pair(snapshot)
        if not len(pair.candidates):
            return False
        own, finder = pair.counterpart[pair.candidates], StableFinder(pair.references, self.options.confidence)
        stability = finder.find(self.settings.stable_search, self._hint[own])
        note_stability(stability, snapshot.ids[pair.candidates], notes)
        chosen, failed, present = np.zeros((3, len(self.base.ids)), bool)
        chosen[own], present[own] = stability.chosen.group, True
        failed[own] = ~stability.chosen.group & (finder.excess(stability.chosen) > 1)
        if stability.congruent:
            self._hint = np.where(present, ~failed, self._hint)
        if snapshot is self.base:
            self._base_number = len(self._entries)
        light = replace(snapshot, with_references=np.empty(0))
        self._entries.append(_Entry(light, self._store.tell(), chosen, failed, present))
        np.save(self._store, snapshot.with_references)
        return True

    def leavers(self) -> dict[int, int]:
        """The base's reference points that keep failing, each with the epoch at which it began to."""
        found = {}
        failed, present = (
            np.array([getattr(entry, name) for entry in self._entries]) for name in ("failed", "present")
        )
        for point in np.flatnonzero(failed.any(axis=0)).tolist():
            epochs = np.flatnonzero(present[:, point])
            fails = failed[epochs, point]
            from_here = np.cumsum(fails[::-1])[::-1]
            lasting = fails & (from_here >= _PERSISTENT) & (2 * from_here > np.arange(len(fails), 0, -1))
            if lasting.any() or from_here[0] >= max(_PERSISTENT, _OFTEN * len(fails)):
                found[point] = int(epochs[(lasting if lasting.any() else fails).argmax()])
        return found

    def tracks(self, notes: list[Notes]) -> Tracks:
        """`notes` are per epoch."""
        ids = list(dict.fromkeys(name for entry in self._entries for name in entry.snapshot.ids.tolist()))
        number = {name: index for index, name in enumerate(ids)}
        grid = len(self._entries), len(ids)
        tracks = Tracks(
            ids=ids,
            positions=np.full((len(ids), 2), np.nan),
            displacements=np.full((*grid, 3), np.nan),
            covariances=np.zeros((*grid, 3, 3)),
            own_covariances=np.zeros((*grid, 3, 3)),
            moved=np.zeros(grid, bool),
            stable=np.zeros(grid, bool),
            level=point_level(self.settings, self.options, len(ids)),
        )
        core = self.base.reference & ~np.isin(np.arange(len(self.base.ids)), list(self.leavers()))
        starts = _Starts(len(ids))
        for epoch, entry in enumerate(self._entries):
            pulse(epoch / len(self._entries))
            points = np.array([number[name] for name in entry.snapshot.ids.tolist()])
            self._place(epoch, entry, core, points, starts, tracks, notes[epoch])
        return tracks

    def _place(
        self,
        epoch: int,
        entry: _Entry,
        core: np.ndarray,
        points: np.ndarray,
        starts: _Starts,
        tracks: Tracks,
        notes: Notes,
    ) -> None:
        self._store.seek(entry.offset)
        snapshot = replace(entry.snapshot, with_references=np.load(self._store))
        pair = self._pair(snapshot)
        own, finder = pair.counterpart[pair.candidates], StableFinder(pair.references, self.options.confidence)
        group = (core & ~entry.failed)[own]
        found = finder.congruence(group if group.any() else entry.chosen[own])
        if not (group.any() and found.spans and (found.dof or not finder.congruence(entry.chosen[own]).dof)):
            notes.warn(
                Message("Too few of the lasting reference points are left, so this epoch has a datum of its own.")
            )
            found = finder.congruence(entry.chosen[own])
        if not found.spans:
            notes.warn(Message("The reference points that were observed do not give the whole datum."))
        placed = pair.in_datum(found.group)
        of_base, own_covariances = placed.of_each_epoch()

        seen = snapshot.observed
        fresh = seen & np.isnan(starts.coordinates[points])
        starts.begin(epoch, points, fresh, snapshot.coordinates, placed.shifts - pair.raw, own_covariances)
        offsets = np.where(seen, snapshot.coordinates - starts.coordinates[points], 0)
        shifts = np.linalg.solve(snapshot.per_step, offsets[:, :, None])[:, :, 0]
        shifts += placed.shifts - pair.raw - starts.corrections[points]
        from_base = (starts.epochs[points] == self._base_number)[:, None, None]
        tested = seen & ~fresh
        covariances = own_covariances + np.where(from_base, of_base, starts.covariances[points])
        covariances *= tested[:, :, None] * tested[:, None, :]
        stable = np.isin(np.arange(len(points)), pair.candidates[found.group])
        moved = block_tests(shifts, covariances, tested, tracks.level, pair.variances.dof).significant
        moved &= ~(stable & finder.passes(found))
        note_doubts(snapshot.ids, doubts_of(pair), moved, notes)

        tracks.displacements[epoch, points] = np.where(seen, shifts * tested, np.nan)
        tracks.covariances[epoch, points], tracks.own_covariances[epoch, points] = covariances, own_covariances
        tracks.moved[epoch, points], tracks.stable[epoch, points] = moved, stable
        unplaced = np.isnan(tracks.positions[points, 0])
        tracks.positions[points[unplaced]] = snapshot.places.on_map[unplaced]


class _Starts:
    """Each point in its own first epoch, from which its displacements count."""

    def __init__(self, count: int) -> None:
        self.coordinates, self.corrections = np.full((count, 3), np.nan), np.zeros((count, 3))
        self.covariances, self.epochs = np.zeros((count, 3, 3)), np.full(count, -1)

    def begin(
        self,
        epoch: int,
        points: np.ndarray,
        fresh: np.ndarray,
        coordinates: np.ndarray,
        corrections: np.ndarray,
        covariances: np.ndarray,
    ) -> None:
        """`corrections` take the epoch's coordinates into the common datum."""
        self.coordinates[points] = np.where(fresh, coordinates, self.coordinates[points])
        self.corrections[points] = np.where(fresh, corrections, self.corrections[points])
        self.covariances[points] += covariances * (fresh[:, :, None] * fresh[:, None, :])
        self.epochs[points[fresh.any(axis=1)]] = epoch
