"""The report of the checks before an adjustment."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Message
from ..network.model import NO_POINT
from ..screening.closures import Check
from ..screening.findings import Finding, Severity, sheet_of, vertices_of
from ..screening.screen import Screening
from ..screening.tolerances import Tested
from ..sheet import Column, Sheet
from . import palette
from .document import Block, Document, Figure, NoteList, Paragraph, Rows, Section, State, Verdict
from .plan import Lines, Plan, Points
from .svg import Symbol

_SHOWN_OF_A_KIND = 30
_HEADLINES = 3


def screening_report(result: Screening) -> Document:
    state = State.BAD if result.error_count else State.DOUBTFUL if result.found else State.GOOD
    verdict, reach = result.summary()
    blocks: list[Block] = [Verdict(state, verdict, [*(each.message for each in result.found[:_HEADLINES]), reach])]
    if result.found:
        blocks.append(Section(Message("Findings"), [_findings(result)]))
    if result.survey.placed.sum() > 1:
        blocks.append(Section(Message("Network"), [Figure(_plan(result))]))
    if result.tolerances.tested:
        rule = Message(
            "Tolerances follow from the observations' sigmas. A sound misclosure exceeds its tolerance with a "
            "probability of {level:.2g}.",
            level=result.tolerances.level,
        )
        kinds = [_misclosures(result, tested) for tested in result.tolerances.tested]
        blocks.append(Section(Message("Misclosures"), [Paragraph(rule), _overview(result), *kinds]))
    blocks.append(Section(Message("Log"), [NoteList(result.notes)]))
    layers = ", ".join(name for name, _ in result.survey.network.sources)
    return Document(Message("Check of the observations"), blocks, layers)


def _findings(result: Screening) -> Rows:
    """With the sentences as messages, which the page translates."""
    sheet = result.findings
    words = {Severity.ERROR: Message("error"), Severity.WARNING: Message("warning")}
    values = {
        "message": [finding.message for finding in result.found],
        "severity": [words[finding.severity] for finding in result.found],
    }
    columns = [replace(column, values=values.get(column.name, column.values)) for column in sheet.columns]
    errors = np.array([finding.severity is Severity.ERROR for finding in result.found])
    return Rows(replace(sheet, columns=columns), ("severity", "ratio", "message"), marked=errors)


def _overview(result: Screening) -> Rows:
    every = result.tolerances.tested
    columns = [
        Column("check", str, Message("Check"), [tested.title for tested in every]),
        Column("count", int, Message("Tested"), [len(tested.ratio) for tested in every]),
        Column("failed", int, Message("Beyond tolerance"), [int((tested.ratio > 1).sum()) for tested in every]),
        Column("worst", float, Message("Largest ratio"), [tested.ratio.max() for tested in every]),
        Column("scale", float, Message("Tolerances widened by"), [tested.scale for tested in every], 1),
    ]
    marked = np.array([tested.ratio.max() > 1 for tested in every])
    return Rows(Sheet(Message("Misclosures"), columns), marked=marked, in_layer=False)


def _misclosures(result: Screening, tested: Tested) -> Section:
    rows = np.argsort(-tested.ratio, kind="stable")[:_SHOWN_OF_A_KIND]
    sheet = sheet_of([result.tolerances.finding(tested, row) for row in rows.tolist()], result.survey)
    columns = ("points", "observations", "misclosure", "tolerance", "unit", "ratio")
    blocks: list[Block] = [Rows(sheet, columns, marked=tested.ratio[rows] > 1, in_layer=False)]
    if len(rows) < len(tested.ratio):
        cut = Message("These are the worst {shown} of {count} rows.", shown=len(rows), count=len(tested.ratio))
        blocks.insert(0, Paragraph(cut))
    return Section(tested.title, blocks)


def _plan(result: Screening) -> Plan:
    survey = result.survey
    positions = np.where(survey.placed[:, None], survey.start.plane[:, :2], np.nan)
    ends = survey.observations.ends
    sights = np.vstack([ends[:, :2], ends[:, ::2]])
    keys = np.unique(np.sort(sights[(sights != NO_POINT).all(axis=1)], axis=1) @ [len(positions), 1])
    sights = np.column_stack(np.divmod(keys, len(positions)))
    names, fixed = survey.network.points.ids, survey.fixed.any(axis=1)

    def drawn(severity: Severity) -> np.ndarray:
        chosen: list[Finding] = [each for each in result.found if each.severity is severity]
        return vertices_of([each for each in chosen if each.kind is not Check.SEPARATE_PART], positions)

    return Plan(
        [
            Lines(Message("Observations"), positions[sights]),
            Lines(Message("Warnings"), drawn(Severity.WARNING), palette.DOUBTFUL, 2.0),
            Lines(Message("Errors"), drawn(Severity.ERROR), palette.BAD, 2.5),
            Points(Message("Points"), positions[~fixed], names[~fixed]),
            Points(Message("Fixed points"), positions[fixed], names[fixed], symbol=Symbol.TRIANGLE),
        ]
    )
