"""Deformation between two epochs."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.result import Adjustment, Places
from ..geodesy.crs import same_crs
from ..messages import InputError, Message, NetAdjustError, Note, Notes, listing
from ..network.model import Network, Usage
from ..options import CompareOptions, Options
from ..progress import stage
from .differences import Differences, Variances, variances_of
from .doubts import doubts_of, note_doubts
from .point_tests import Tests, block_tests, point_level
from .snapshot import Epoch, Origin, adjust_epoch, note_lost_correlations
from .stability_notes import note_stability
from .stable import Stability, StableFinder
from .strain import Strain, strain_of

HORIZONTAL, VERTICAL = np.array([True, True, False]), np.array([False, False, True])


@dataclass(frozen=True)
class Comparison:
    """The arrays run over the points that both epochs determine. Metres."""

    epochs: tuple[Adjustment, Adjustment]
    settings: CompareOptions
    ids: np.ndarray
    places: Places
    axes: np.ndarray
    shifts: np.ndarray
    covariances: np.ndarray
    reference: np.ndarray
    stable: np.ndarray
    level: float
    tests: tuple[Tests, Tests, Tests]
    """Of the whole displacement, of its horizontal and of its vertical part."""
    doubts: np.ndarray
    """Per point: ok, ambiguous or unchecked."""
    stability: Stability
    limits: tuple[float, float]
    """Of the congruence tests of all reference points, and of the stable ones."""
    certain: bool
    """Whether the stable points are congruent, and have no rival."""
    variances: Variances
    strain: Strain | None
    notes: tuple[Note, ...]

    def moved(self, part: int = 0) -> np.ndarray:
        return self.tests[part].significant & ~(self.stable & self.stability.congruent)

    @property
    def congruent(self) -> bool:
        """Whether all reference points kept their shape."""
        whole = self.stability.whole
        return whole.dof > 0 and self.stability.congruent and bool(self.stability.chosen.group.all())


def compare(
    first: Network, second: Network, options: Options, settings: CompareOptions, strain: bool = True
) -> Comparison:
    notes = Notes()
    if first.crs and second.crs and not same_crs(first.crs, second.crs):
        raise InputError(
            Message(
                "{layer} and {other} are in different CRSs. Reproject one of them.",
                layer=_name(first),
                other=_name(second),
            )
        )
    seen = _observed_ids(second)
    if seen.isdisjoint(_observed_ids(first)):
        raise _nothing_in_common()
    with stage(0.0, 0.4):
        earlier = _adjusted(1, replace(first, crs=first.crs or second.crs), options, settings, notes, among=seen)
    with stage(0.4, 0.8):
        later = _adjusted(2, second, options, settings, notes, earlier.snapshot.origin())
    variances = variances_of(earlier.snapshot.statistics, later.snapshot.statistics, options)
    pair = Differences(earlier.snapshot, later.snapshot, variances)
    if not len(pair.candidates):
        raise _nothing_in_common()
    finder = StableFinder(pair.references, options.confidence)
    stability = finder.find(settings.stable_search)
    displacements = pair.in_datum(stability.chosen.group)

    compared = pair.common.any(axis=1)
    ids, axes = later.snapshot.ids[compared], pair.common[compared]
    shifts, covariances = displacements.shifts[compared], np.add(*displacements.of_each_epoch())[compared]
    covariances = covariances * axes[:, :, None] * axes[:, None, :]
    level = point_level(settings, options, len(ids))
    whole, horizontal, vertical = (
        block_tests(shifts, covariances, axes & part, level, variances.dof) for part in (True, HORIZONTAL, VERTICAL)
    )
    reference, stable = np.zeros((2, len(compared)), bool)
    reference[pair.candidates], stable[pair.candidates] = True, stability.chosen.group
    _note_inputs(pair, (first, second), notes)
    certain = note_stability(stability, later.snapshot.ids[pair.candidates], notes)
    with stage(0.85, 1.0):
        triangles = strain_of(displacements, (earlier, later), compared, level) if strain else None
    comparison = Comparison(
        epochs=(earlier.adjustment, later.adjustment),
        settings=settings,
        ids=ids,
        places=earlier.snapshot.places.take(pair.counterpart[compared]),
        axes=axes,
        shifts=np.where(axes, shifts, np.nan),
        covariances=covariances,
        reference=reference[compared],
        stable=stable[compared],
        level=level,
        tests=(whole, horizontal, vertical),
        doubts=doubts_of(pair)[compared],
        stability=stability,
        limits=(finder.limit(stability.whole), finder.limit(stability.chosen)),
        certain=certain,
        variances=variances,
        strain=triangles,
        notes=(),
    )
    note_doubts(ids, comparison.doubts, comparison.moved(), notes)
    return replace(comparison, notes=tuple(notes))


def _observed_ids(network: Network) -> set[str]:
    observations = network.observations
    ends = observations.ends[(observations.usage == Usage.USED) & ~observations.control]
    return set(network.points.ids[ends[ends >= 0]].tolist())


def _name(network: Network) -> str:
    return network.observations.layer[0]


def _nothing_in_common() -> InputError:
    return InputError(
        Message("The epochs determine no reference point in common. Check that the points have the same ids in both.")
    )


def _adjusted(
    number: int,
    network: Network,
    options: Options,
    settings: CompareOptions,
    notes: Notes,
    origin: Origin | None = None,
    among: set[str] | None = None,
) -> Epoch:
    try:
        epoch = adjust_epoch(network, options, settings.datum_change, origin, among)
    except NetAdjustError as error:
        raise type(error)(Message("Epoch {epoch} cannot be adjusted.", epoch=number), *error.messages) from None
    for level, message in epoch.adjustment.notes:
        notes.add([Note(level, Message("Epoch {epoch}: {message}", epoch=number, message=message))])
    return epoch


def _note_inputs(pair: Differences, networks: tuple[Network, Network], notes: Notes) -> None:
    for network in networks:
        note_lost_correlations(network, notes)
    compared = set(pair.later.ids[pair.common.any(axis=1)].tolist())
    for number, snapshot in enumerate((pair.earlier, pair.later), 1):
        if lone := [name for name in snapshot.ids.tolist() if name not in compared]:
            notes.warn(
                Message(
                    "Only epoch {epoch} determines these points, so they are not compared: {points}.",
                    epoch=number,
                    points=listing(lone, 50),
                )
            )
    if pair.variances.disagree:
        notes.warn(
            Message(
                "The variance factors of the epochs disagree: sigma0 is {first:.2f} and {second:.2f}. Check the sigmas "
                "of both, and look for undetected blunders in the worse.",
                first=pair.earlier.statistics.sigma0,
                second=pair.later.statistics.sigma0,
            )
        )
    if pair.earlier.motions.fields.shape[2] != pair.later.motions.fields.shape[2]:
        notes.info(
            Message(
                "The epochs differ in their datum defects, so {count} parameters are left open between them.",
                count=pair.motions.shape[2],
            )
        )
