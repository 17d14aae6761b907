"""The report of a network's design, and its verdict."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Level, Message, listing
from ..network.sigmas import MM
from ..planning.design import Design
from ..planning.proposals import Ending
from . import adjustment_sheets as adjusted
from . import palette, plan
from . import planning_sheets as sheets
from .adjustment import ROLE_STYLES, log_section, warnings_section
from .document import Block, Document, Facts, Figure, Paragraph, Rows, Section, State, Text, Verdict
from .planning_study import study_section
from .settings import settings_section

_POINT_COLUMNS = ("id", "role", "sx", "sy", "sz", "sigma", "semi_major", "semi_minor", "mdd", "status")
_OBSERVATION_COLUMNS = (
    *("id", "type", "from", "to", "back", "sigma", "unit"),
    *("reliability", "mdb", "mdb_effect", "status", "rivals"),
)
_PROPOSAL_COLUMNS = (
    *("rank", "type", "from", "to", "back", "sigma", "length"),
    *("repeats", "benefit", "weak_left", "min_index", "worst_mm"),
)


def verdict(design: Design) -> Verdict:
    prediction, options, observations = design.prediction, design.options, design.plan.observations
    ids, points = observations.ids, design.plan.points.ids
    weakest = np.argsort(np.nan_to_num(prediction.reliability, nan=2), kind="stable")

    def among(chosen: np.ndarray) -> dict[str, object]:
        return {"count": int(chosen.sum()), "ids": listing(ids[weakest[chosen[weakest]]], 8)}

    details = [Message("The least reliability index is {index:.3f}.", index=prediction.reliability[weakest[0]])]
    if design.weak.any():
        rule = options.reliability
        details.append(Message("Observations under {rule:g}: {count} ({ids}).", rule=rule, **among(design.weak)))
    if prediction.uncontrolled.any():
        details.append(Message("No blunder can be found in: {count} ({ids}).", **among(prediction.uncontrolled)))
    if prediction.rivals:
        alike = among(np.isin(np.arange(len(ids)), list(prediction.rivals)))
        details.append(Message("A blunder cannot be told from one in another observation: {count} ({ids}).", **alike))
    if np.isfinite(prediction.mdd).any():
        details.append(
            Message(
                "The least precise point is {point}, with a sigma of {sigma:.2f} mm. Two such epochs detect a "
                "displacement of {mdd:.1f} mm at any point.",
                point=points[prediction.sigmas.argmax()],
                sigma=prediction.sigmas.max() / MM,
                mdd=np.nanmax(prediction.mdd) / MM,
            )
        )
    if design.imprecise.any():
        details.append(Message("Less precise than wanted: {points}.", points=listing(points[design.imprecise], 8)))
    if (design.weak & observations.control).any():
        details.append(Message("Proposals do not aim at weighted control: more control points would check it."))
    details += _outlook(design)

    undetermined = prediction.adjustment.points.undetermined
    if undetermined.any():
        headline = Message("The plan does not determine {points}.", points=listing(points[undetermined], 8))
        return Verdict(State.BAD, headline, details)
    if design.weak.any() or design.imprecise.any():
        state = State.DOUBTFUL if design.ending is Ending.REACHED else State.BAD
        return Verdict(state, Message("The plan does not meet its goals."), details)
    if any(note.level is Level.WARNING for note in design.notes):
        details.append(Message("Next: read the warnings."))
    doubtful = design.blocked.any() or prediction.uncontrolled.any()
    return Verdict(State.DOUBTFUL if doubtful else State.GOOD, Message("The plan meets its goals."), details)


def _outlook(design: Design) -> list[Message]:
    proposals = design.proposals
    if not proposals:
        return []
    count, last = len(proposals.chosen), proposals.standings[-1]
    figures = Message(
        "the least index is {index:.3f} and the largest sigma {sigma:.2f} mm",
        index=last.least_reliability,
        sigma=last.largest_sigma / MM,
    )
    if proposals.ending is Ending.REACHED:
        return [Message("Next: add the proposed observations ({count}). Then {figures}.", count=count, figures=figures)]
    left = [*design.plan.observations.ids[proposals.still_weak], *design.plan.points.ids[proposals.still_imprecise]]
    return [
        Message(
            "The proposed observations ({count}) do not reach the goals: {figures}. Still short: {names}.",
            count=count,
            figures=figures,
            names=listing(left, 8) if left else Message("Proposed observations"),
        ),
        Message("Next: allow more proposals, or ask for less.")
        if proposals.ending is Ending.COUNT
        else Message("No other allowed observation helps. Next: allow longer sights or new stations, or add points."),
    ]


def design_report(design: Design, exaggeration: float | None = None) -> Document:
    prediction, result = design.prediction, design.prediction.adjustment
    statistics, points = result.statistics, sheets.points_sheet(design)
    blocks: list[Block] = [verdict(design), *warnings_section(design.notes)]
    if np.isfinite(result.points.places.plane).any():
        blocks.append(Section(Message("Plan"), [Figure(_plan(design, exaggeration))]))
    if design.proposals and design.proposals.chosen:
        order = Message("In order of benefit. Each row shows the plan with the proposals up to that one.")
        rows = Rows(sheets.proposals_sheet(design), _PROPOSAL_COLUMNS)
        blocks.append(Section(rows.sheet.title, [Paragraph(order), rows]))
    if design.study:
        blocks.append(study_section(design, design.study))
    facts: list[tuple[Text, object]] = [
        (Message("Frame"), result.frame),
        (Message("Observations used"), statistics.observations),
        (Message("Unknowns"), statistics.unknowns),
        (Message("Datum defect"), statistics.defect),
        (Message("Degrees of freedom"), statistics.dof),
        (Message("Level of one observation's test"), f"{statistics.level:.2g}"),
    ]
    observations = Rows(sheets.observations_sheet(design), _OBSERVATION_COLUMNS, -prediction.reliability, design.weak)
    blocks += [
        Section(Message("Network"), [Facts(facts)]),
        Section(Message("Points"), [Rows(points, _POINT_COLUMNS, points["sigma"], design.imprecise)]),
        Section(Message("Observations"), [observations]),
        settings_section([result.network], result.options, replace(design.options, study_methods=())),
        log_section(design.notes),
    ]
    names = dict.fromkeys(design.plan.observations.layer[~design.plan.observations.control].tolist())
    return Document(Message("Network design"), blocks, listing(names, 4))


def _plan(design: Design, exaggeration: float | None) -> plan.Plan:
    prediction, result = design.prediction, design.prediction.adjustment
    network, places, ellipses = result.network, result.points.places, adjusted.ellipses_of(result)
    lines = adjusted.sight_lines(network, places.plane)
    layers: list[plan.Layer] = []
    if design.proposals:
        added = design.proposals.candidates.observations
        proposed = adjusted.sight_lines(replace(network, observations=added), places.plane)
        chosen = np.isin(added.record, design.proposals.chosen)
        layers.append(plan.Lines(Message("Proposed"), proposed[chosen], palette.SKY, 5.0))
    layers += [
        plan.Lines(Message("Observation"), lines[np.isfinite(prediction.reliability)], palette.GREY, 0.6),
        plan.Lines(Message("Under the rule"), lines[design.weak & ~prediction.uncontrolled], palette.VERMILION, 1.4),
        plan.Lines(Message("Uncontrolled"), lines[prediction.uncontrolled], palette.INK, 1.4, True),
        ellipses.drawn(places.plane, result.options.confidence),
    ]
    roles = adjusted.roles(network)
    for role, (label, colour, symbol) in ROLE_STYLES.items():
        layers.append(
            plan.Points(label, places.plane[roles == role], network.points.ids[roles == role], colour, symbol)
        )
    return plan.Plan(layers, exaggeration or ellipses.exaggeration(places))
