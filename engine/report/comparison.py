"""The report of a comparison of two epochs, and its verdict."""

from __future__ import annotations

import numpy as np

from ..messages import Level, Message, listing
from ..monitoring.comparison import Comparison
from ..monitoring.congruence import Congruence
from ..network.sigmas import MM
from ..options import Method
from . import comparison_sheets as sheets
from . import palette, plan
from .adjustment import log_section, outlier_rows, tests_blocks, warnings_section
from .document import Block, Document, Facts, Figure, Rows, Section, State, Text, Verdict
from .settings import settings_section
from .svg import Symbol

_VECTOR_COLUMNS = ("id", "dx", "dy", "dz", "sx", "sy", "sz", "test", "critical", "mdd", "moved", "stable")
_STRAIN_COLUMNS = (
    "point_1",
    "point_2",
    "point_3",
    "e1",
    "e2",
    "azimuth",
    "shear",
    "rotation",
    "dilatation",
    "significant",
    "sliver",
)


def verdict(result: Comparison) -> Verdict:
    lengths, moved = np.sqrt(np.nansum(result.shifts**2, axis=1)) / MM, np.flatnonzero(result.moved())
    details: list[Text] = []
    if len(moved):
        worst = (
            Message("{id} ({size:.1f} mm)", id=result.ids[i], size=lengths[i])
            for i in moved[np.argsort(-lengths[moved])]
        )
        details.append(Message("Moved: {points}.", points=listing(worst)))
    details.append(_why_stable(result))
    detectable = result.tests[0].detectable(result.level, result.epochs[0].options.power, result.variances.dof)
    if np.isfinite(detectable).any():
        details.append(
            Message(
                "Movements below about {usual:.1f} mm, and {largest:.1f} mm at the weakest point, may have gone "
                "unnoticed.",
                usual=np.nanmedian(detectable) / MM,
                largest=np.nanmax(detectable) / MM,
            )
        )
    outliers = [int(epoch.observations.outlier.sum()) for epoch in result.epochs]
    unremoved = any(outliers) and result.epochs[0].options.method is Method.LS
    if unremoved:
        details.append(
            Message("Some observations fail their test and were not rejected: a blunder may pass for movement.")
        )
    elif any(outliers):
        details.append(
            Message(
                "Outliers set aside: {first} in epoch 1, {second} in epoch 2.", first=outliers[0], second=outliers[1]
            )
        )
    warned = unremoved or any(note.level is Level.WARNING for note in result.notes)
    if warned:
        details.append(Message("Next: read the warnings."))
    if not result.certain:
        return Verdict(State.BAD, Message("The datum is in doubt, and with it every displacement."), details)
    if len(moved):
        return Verdict(
            State.BAD,
            Message("Points that have moved: {count} of {total}.", count=len(moved), total=len(lengths)),
            details,
        )
    return Verdict(State.DOUBTFUL if warned else State.GOOD, Message("No point has moved significantly."), details)


def comparison_figures(result: Comparison) -> dict[str, object]:
    return {"CONGRUENT": result.congruent, "DATUM_CERTAIN": result.certain, "MOVED_COUNT": int(result.moved().sum())}


def _why_stable(result: Comparison) -> Message:
    stable, left = listing(result.ids[result.stable]), result.ids[result.reference & ~result.stable]
    if not result.stability.congruent:
        return Message("The datum is {points}, which could not be shown to be stable.", points=stable)
    if not len(left):
        return Message(
            "Held stable: all reference points ({points}), since they pass the congruence test.", points=stable
        )
    return Message(
        "Held stable: {points}. They pass the congruence test, which fails with {left}.",
        points=stable,
        left=listing(left),
    )


def comparison_report(result: Comparison, exaggeration: float | None = None) -> Document:
    vectors = sheets.vectors_sheet(result, exaggeration)
    blocks: list[Block] = [verdict(result), *warnings_section(result.notes)]
    if np.isfinite(result.places.plane).any():
        blocks.append(Section(Message("Plan"), [Figure(displacement_plan(result, exaggeration))]))
    rows = Rows(vectors, _VECTOR_COLUMNS, vectors["test"] / vectors["critical"], result.moved(), 500)
    blocks += [Section(Message("Displacements"), [rows]), Section(Message("Tests"), [_tests(result)])]
    if result.strain and len(result.strain.corners):
        tests = result.strain.tests
        strain = Rows(sheets.strain_sheet(result), _STRAIN_COLUMNS, tests.value / tests.limit, tests.significant, 30)
        blocks.append(Section(Message("Strain"), [strain]))
    for number, epoch in enumerate(result.epochs, 1):
        blocks.append(
            Section(
                Message("Epoch {epoch}", epoch=number), [*tests_blocks(epoch), *outlier_rows(epoch, in_layer=False)]
            )
        )
    networks = [epoch.network for epoch in result.epochs]
    blocks += [settings_section(networks, result.epochs[0].options, result.settings), log_section(result.notes)]
    subtitle = " → ".join(network.observations.layer[0] for network in networks)
    return Document(Message("Deformation between two epochs"), blocks, subtitle)


def _tests(result: Comparison) -> Facts:
    def congruence(found: Congruence, limit: float) -> Message:
        return (
            Message("{value:.4g} (critical value {limit:.4g})", value=found.square, limit=limit)
            if found.dof
            else Message("none")
        )

    variances, stability = result.variances, result.stability
    ratio = Message("{value:.4g} (critical value {limit:.4g})", value=variances.ratio, limit=variances.limit)
    return Facts(
        [
            (Message("Ratio of the variance factors"), ratio if np.isfinite(variances.ratio) else Message("none")),
            (Message("Factors on the epochs' sigmas"), "; ".join(f"{factor**0.5:.3f}" for factor in variances.factors)),
            (Message("Congruence of all reference points"), congruence(stability.whole, result.limits[0])),
            (Message("Congruence of the stable points"), congruence(stability.chosen, result.limits[1])),
            (Message("Level of one point's test"), f"{result.level:.2g}"),
        ]
    )


def displacement_plan(result: Comparison, exaggeration: float | None = None) -> plan.Plan:
    places, moved, shifts = result.places.plane, result.moved(), result.shifts
    vertical = result.moved(2)
    classes = [
        (Message("Not moved"), ~moved & ~result.stable, palette.INK, Symbol.CIRCLE),
        (Message("Part of the datum"), result.stable & ~moved, palette.GREEN, Symbol.TRIANGLE),
        (Message("Moved"), moved & ~vertical, palette.VERMILION, Symbol.CIRCLE),
        (Message("Settlement"), moved & vertical & (shifts[:, 2] < 0), palette.BLUE, Symbol.SQUARE),
        (Message("Heave"), moved & vertical & (shifts[:, 2] > 0), palette.ORANGE, Symbol.DIAMOND),
    ]
    names = np.array(
        [f"{name} {dz / MM:+.1f}" if shown else name for name, dz, shown in zip(result.ids, shifts[:, 2], vertical)]
    )
    layers: list[plan.Layer] = [
        sheets.ellipses_of(result).drawn(places, round(1 - result.level, 6)),
        plan.Arrows(Message("Not significant"), places[~moved], shifts[~moved], palette.GREY),
        plan.Arrows(Message("Displacement"), places[moved], shifts[moved]),
        *(plan.Points(label, places[rows], names[rows], colour, symbol) for label, rows, colour, symbol in classes),
    ]
    return plan.Plan(layers, exaggeration or sheets.exaggeration_of(result))
