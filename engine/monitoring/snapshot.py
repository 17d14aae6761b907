"""One epoch, adjusted as a free network and reduced to what a comparison needs of it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..adjustment.result import Adjustment, Places, Statistics, Status
from ..messages import Message, Note, Notes
from ..network.model import Kind, Network, Role, Usage
from ..options import DatumChange, Options
from ..robust.assessment import solve
from ..robust.cautions import NO_REDUNDANCY
from ..robust.estimation import Estimate
from .motions import Motions, datum_motions, similarity_motions

MOST_REFERENCES = 400
"""The cofactors between these and all other points are held in full."""


class Origin(NamedTuple):
    """What later epochs take over from the first."""

    crs: str | None
    coordinates: dict[str, np.ndarray]
    references: frozenset[str]


@dataclass(frozen=True)
class Snapshot:
    """Of the points that the epoch determines. Arrays only, so that it can travel between processes."""

    ids: np.ndarray
    coordinates: np.ndarray
    per_step: np.ndarray
    observed: np.ndarray
    places: Places
    """Its `plane` runs along the axes of the shifts."""
    cofactors: np.ndarray
    """Per point, a priori."""
    reference: np.ndarray
    """Whether each point is a candidate for stability."""
    with_references: np.ndarray
    """Cofactors: points by axes by reference points by axes."""
    motions: Motions
    ambiguity: np.ndarray
    unchecked: np.ndarray
    statistics: Statistics

    def origin(self) -> Origin:
        known = np.where(self.observed, self.coordinates, np.nan)
        return Origin(
            self.places.crs, dict(zip(self.ids.tolist(), known)), frozenset(self.ids[self.reference].tolist())
        )


class Epoch(NamedTuple):
    snapshot: Snapshot
    adjustment: Adjustment
    estimate: Estimate
    points: np.ndarray
    """Of the network, for each of the snapshot's."""


def as_free(network: Network, origin: Origin | None = None, keep_weighted: bool = False) -> Network:
    """Fixed and weighted points become datum points. A later epoch starts from the coordinates of the first."""
    points, observations = network.points, network.observations
    released = points.roles == Role.FIXED if keep_weighted else points.roles != Role.FREE
    points = replace(points, roles=np.where(released, Role.DATUM, points.roles))
    if not keep_weighted:
        observations = observations.take(np.flatnonzero(~observations.control))
    if origin:
        nowhere = np.full(3, np.nan)
        earlier = np.array([origin.coordinates.get(name, nowhere) for name in points.ids.tolist()])
        points = replace(points, given=np.where(np.isnan(earlier), points.given, earlier))
    return replace(
        network, points=points, observations=observations, crs=network.crs or (origin.crs if origin else None)
    )


def is_positions(network: Network) -> bool:
    observations = network.observations
    return bool(np.isin(observations.kind[~observations.control], (Kind.COORDINATE, Kind.ECEF)).all())


def adjust_epoch(
    network: Network,
    options: Options,
    change: DatumChange,
    origin: Origin | None = None,
    among: Collection[str] | None = None,
) -> Epoch:
    """The first epoch has no `origin`, and chooses the reference points; from `among`, if that is given."""
    adjustment, estimate = solve(as_free(network, origin), options)
    # Positions from elsewhere have no redundancy here, and that is no news.
    ids, notes = (
        network.points.ids,
        Notes(note for note in adjustment.notes if not (is_positions(network) and _is_unchecked(note))),
    )
    if origin:
        reference = np.array([name in origin.references for name in ids.tolist()])
    else:
        usable = adjustment.points.observed.any(axis=1) & [among is None or name in among for name in ids.tolist()]
        reference = _references(network, estimate, usable, notes)
    epoch = take_snapshot(replace(adjustment, notes=tuple(notes)), estimate, reference)
    extra = similarity_motions(epoch.snapshot.places.plane, epoch.snapshot.observed, _change(network, change))
    return epoch._replace(snapshot=replace(epoch.snapshot, motions=epoch.snapshot.motions.joined(extra)))


def _is_unchecked(note: Note) -> bool:
    return note.message == NO_REDUNDANCY


def _change(network: Network, change: DatumChange) -> DatumChange:
    """Observed positions leave no defect, yet the datum of two solutions is never quite the same."""
    if change is not DatumChange.AUTO:
        return change
    observations = network.observations
    kinds = observations.kind[(observations.usage == Usage.USED) & ~observations.control]
    if (kinds == Kind.COORDINATE).any():
        return DatumChange.ROTATION
    return DatumChange.SHIFT if (kinds == Kind.ECEF).any() else DatumChange.NONE


def _references(network: Network, estimate: Estimate, usable: np.ndarray, notes: Notes) -> np.ndarray:
    named = (network.points.roles != Role.FREE).any(axis=1)
    if not named.any():
        notes.info(Message("No point has a role other than free, so all are reference points."))
    reference = usable & (named | ~named.any())
    model = estimate.model
    for defect in model.datum.defects:
        part = np.isin(np.arange(len(usable)), model.unknowns.point_of[defect.columns]) & usable
        motions = estimate.fit.system.transformation.motions[defect.columns, : len(defect.anchors)]
        held = np.append(reference, False)[model.unknowns.point_of[defect.columns]]
        held &= defect.columns < model.unknowns.coordinate_count
        if part.any() and (
            not held.any()
            or np.linalg.matrix_rank(motions[held], 1e-4 * np.abs(motions[held]).max()) < len(defect.anchors)
        ):
            notes.warn(
                Message(
                    "The reference points that were observed are too few to give the datum, so all points of that part "
                    "of the network are taken as reference points."
                )
            )
            reference |= part
    if not reference.any():
        notes.warn(Message("None of the reference points was observed, so all points are taken as reference points."))
        reference = usable.copy()
    if reference.sum() > MOST_REFERENCES:
        notes.info(
            Message(
                "Of {count} reference points, {most} evenly spread ones are candidates for the datum.",
                count=int(reference.sum()),
                most=MOST_REFERENCES,
            )
        )
        return spread_out(model.start.plane, reference, MOST_REFERENCES)
    return reference


def spread_out(positions: np.ndarray, among: np.ndarray, most: int) -> np.ndarray:
    """Each next point is the farthest from those before it."""
    rows = np.flatnonzero(among)
    places, chosen = positions[rows], np.zeros(len(among), bool)
    gaps = np.linalg.norm(places - places.mean(axis=0), axis=1)
    for _ in range(min(most, len(rows))):
        farthest = gaps.argmax()
        chosen[rows[farthest]] = True
        gaps = np.minimum(gaps, np.linalg.norm(places - places[farthest], axis=1))
        gaps[farthest] = -1
    return chosen


def take_snapshot(adjustment: Adjustment, estimate: Estimate, reference: np.ndarray) -> Epoch:
    """Of least squares without the outliers, whatever the method: only that has a full covariance matrix."""
    model, fit = estimate.model, estimate.fit
    unknowns, cofactors = model.unknowns, fit.system.diagnosis.cofactors
    points = np.flatnonzero(unknowns.adjusted.any(axis=1))
    observed, reference = unknowns.adjusted[points], reference[points]
    columns = unknowns.columns[points[reference]].ravel()
    units = np.zeros((unknowns.count, np.count_nonzero(columns >= 0)))
    units[columns[columns >= 0], np.arange(units.shape[1])] = 1
    with_references = np.zeros((len(points), 3, len(columns)))
    if units.size:
        with_references[:, :, columns >= 0] = unknowns.steps(cofactors.times(units))[points]
    places = _along_the_axes(adjustment.points.places.take(points))
    lone = np.zeros(len(unknowns.adjusted) + 1, bool)
    lone[adjustment.network.observations.ends[adjustment.observations.status == Status.UNCONTROLLED.value]] = True
    snapshot = Snapshot(
        ids=model.network.points.ids[points],
        coordinates=fit.at.state.coordinates[points],
        per_step=np.array(fit.at.geometry.coordinates_per_step[points]),
        observed=observed,
        places=places,
        cofactors=cofactors.of_points()[points],
        reference=reference,
        with_references=with_references.reshape(len(points), 3, -1, 3),
        motions=datum_motions(fit.system, points, np.column_stack([places.plane, model.start.plane[points, 2]])),
        ambiguity=adjustment.points.ambiguity[points],
        unchecked=lone[points] & (not is_positions(adjustment.network)),
        statistics=adjustment.statistics,
    )
    return Epoch(snapshot, adjustment, estimate, points)


def _along_the_axes(places: Places) -> Places:
    """In a projected CRS shifts run along the grid, which is turned against the true north of the usual plane."""
    scale = places.map_per_metre
    if not len(scale) or scale[:, 0, 1].any() or np.abs(scale).max() < 1e-3:
        return places
    return replace(places, plane=places.on_map / np.median(scale.diagonal(0, 1, 2), axis=0))


def note_lost_correlations(network: Network, notes: Notes) -> None:
    observations = network.observations
    rows, columns = observations.correlation.nonzero()
    if is_positions(network) and (observations.station[rows] == observations.station[columns]).all():
        notes.warn(
            Message(
                "The epochs include coordinates without the correlations between their points. These are lost, so the "
                "tests are only approximate, and points that were held fixed cannot show movement. Compare the "
                "observations if you have them."
            )
        )
