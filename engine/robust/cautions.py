"""The warnings that follow from a result: what it cannot vouch for, and what the input seems to get wrong."""

from __future__ import annotations

import numpy as np

from ..adjustment.components import FEWEST_DOF, groups_of
from ..adjustment.distributions import share_of_level, sigma0_bounds
from ..adjustment.model import Model
from ..adjustment.result import ObservationResults, PointResults, Statistics, Status
from ..geodesy.start.attempts import sight_lengths
from ..messages import Message, Notes, listing
from ..network.angles import CIRCLE
from ..network.model import Kind
from ..options import Method
from .linear import Finding

NO_REDUNDANCY = Message("There is no redundancy: the coordinates are computed, but nothing was checked.")
_MANY_OUTLIERS = 0.25


def note_cautions(
    model: Model,
    finding: Finding,
    statistics: Statistics,
    points: PointResults,
    observations: ObservationResults,
    notes: Notes,
) -> None:
    _note_scales(model, finding, statistics, notes)
    _note_outliers(model, statistics, observations, notes)
    _note_points(model, points, notes)
    if statistics.dof < 1:
        notes.warn(NO_REDUNDANCY)
    elif model.options.method is Method.TAU and statistics.dof < 10:
        notes.warn(
            Message(
                "With {dof} degrees of freedom tau cannot exceed {bound:.2f}, so the tau test will miss even large "
                "blunders. Choose the automatic method.",
                dof=statistics.dof,
                bound=np.sqrt(statistics.dof),
            )
        )


def _note_scales(model: Model, finding: Finding, statistics: Statistics, notes: Notes) -> None:
    groups = groups_of(model.observations)
    scales = groups.sums(np.broadcast_to(finding.scales, groups.of_row.shape)) / np.bincount(groups.of_row)
    if model.options.method is Method.AUTO and scales.max() > 1.001:
        factors = [f"{name} × {scale:.3g}" for name, scale in zip(groups.names, scales) if scale > 1.001]
        notes.warn(
            Message(
                "The given sigmas are too optimistic, and were multiplied for the search for blunders: {factors}.",
                factors=listing(factors),
            )
        )
    applied = [f"{group.name} × {group.applied:.3g}" for group in statistics.groups if abs(group.applied - 1) > 1e-9]
    if applied:
        notes.info(Message("Variance components, as factors on the sigmas: {factors}.", factors=listing(applied)))
    level = share_of_level(0.001, len(statistics.groups))
    for group in statistics.groups:
        if group.redundancy >= FEWEST_DOF and len(statistics.groups) > 1:
            ratio = group.sigma0 / max(statistics.scale, 1)
            if ratio > max(sigma0_bounds(1 - level, round(group.redundancy))[1], 1.3):
                notes.warn(
                    Message(
                        "The group '{group}' scatters {ratio:.2g} times as much as the reported sigmas allow, so those "
                        "of its points are too small. Correct its sigmas, or estimate variance components (Advanced).",
                        group=group.name,
                        ratio=ratio,
                    )
                )
    if 200 < statistics.sigma0 < 5000 and model.options.method is Method.AUTO:
        notes.warn(
            Message("A sigma0 of {value:.0f} suggests sigmas in metres. They must be in mm.", value=statistics.sigma0)
        )
    if statistics.too_high and not statistics.a_posteriori:
        notes.warn(
            Message("The sigmas are reported a priori, as asked, but the global test shows them to be too small.")
        )


def _note_outliers(model: Model, statistics: Statistics, results: ObservationResults, notes: Notes) -> None:
    observations = model.network.observations
    turned = (
        results.outlier & (observations.kind == Kind.DIRECTION) & (np.abs(np.abs(results.residual) - CIRCLE / 2) < 0.01)
    )
    if turned.any():
        notes.warn(
            Message(
                "These directions are half a circle off, as in face two: {ids}. Mark them with 2 in a column 'face'.",
                ids=listing(observations.ids[turned]),
            )
        )
    if model.options.method is not Method.LS and results.outlier.sum() > max(_MANY_OUTLIERS * len(model.rows), 2):
        notes.warn(
            Message(
                "{share:.0%} of the observations are outliers. So many point to a common fault: check the sigmas, the "
                "units, the frame and the fixed points.",
                share=results.outlier.sum() / len(model.rows),
            )
        )
    disputed = [row for row in results.rivals if results.outlier[row]]
    if disputed:
        cases = [
            " / ".join(observations.ids[[row, *results.rivals[row][:4]]].tolist())
            + " …" * (len(results.rivals[row]) > 4)
            for row in disputed[:13]
        ]
        notes.warn(
            Message(
                "The data cannot tell which of these is wrong: {cases}. Measure one of each set again.",
                cases=listing(cases + [""] * (len(disputed) - len(cases))),
            )
        )
    uncontrolled = results.status == Status.UNCONTROLLED.value
    if uncontrolled.any() and statistics.dof > 0:
        notes.warn(
            Message(
                "Nothing checks these observations, so a blunder in them goes straight into the coordinates: {ids}.",
                ids=listing(observations.ids[uncontrolled]),
            )
        )


def _note_points(model: Model, points: PointResults, notes: Notes) -> None:
    ids = model.network.points.ids
    sigmas = np.sqrt(np.maximum(np.trace(points.covariances, axis1=1, axis2=2), 0))
    sights = sight_lengths(model.observations, model.start.plane)[model.observations.kind != Kind.DH]
    usual = float(np.median(sights[sights > 0])) if sights.any() else np.inf
    if (doubtful := points.ambiguity > 3 * sigmas + 1e-5).any():
        notes.warn(
            Message(
                "Depending on which rival is wrong, these points may be off by up to {size:.1f} mm, far beyond their "
                "sigmas: {points}.",
                size=1000 * points.ambiguity[doubtful].max(),
                points=listing(ids[doubtful]),
            )
        )
    if (weak := sigmas > 0.01 * usual).any():
        notes.warn(
            Message(
                "These points are barely determined, with sigmas up to {size:.2g} m: {points}.",
                size=sigmas.max(),
                points=listing(ids[weak]),
            )
        )
    distances = np.sqrt(np.nansum(points.shifts[:, :2] ** 2, axis=1))
    if (far := distances > max(0.2 * usual, 20)).any():
        notes.warn(
            Message(
                "These points end up to {size:.0f} m from their given coordinates: {points}. Check those, and the "
                "names.",
                size=distances.max(),
                points=listing(ids[far]),
            )
        )
    if points.outlier.any():
        notes.warn(
            Message(
                "The given coordinates of these control points do not fit: {points}.",
                points=listing(ids[points.outlier]),
            )
        )
