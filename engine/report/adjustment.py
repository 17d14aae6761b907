"""The report of an adjustment, and the verdict with which both it and the log speak."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..adjustment.result import Adjustment, Status
from ..messages import Level, Message, Note, listing
from ..network.model import Usage
from ..network.sigmas import MM
from ..options import Method
from ..sheet import Column, Sheet
from . import adjustment_sheets as sheets
from . import palette, plan
from .chart import Histogram
from .document import Block, Document, Facts, Figure, NoteList, Rows, Section, State, Text, Verdict
from .settings import settings_section
from .svg import Symbol

_FINDING_COLUMNS = ("id", "type", "from", "to", "residual", "unit", "w", "blunder", "status", "rivals", "layer", "row")
_OBSERVATION_COLUMNS = (
    "id",
    "type",
    "from",
    "to",
    "value",
    "residual",
    "sigma",
    "unit",
    "redundancy",
    "w",
    "mdb",
    "status",
)
_POINT_COLUMNS = ("id", "role", "x", "y", "z", "sx", "sy", "sz", "semi_major", "semi_minor", "status")
ROLE_STYLES = {
    "free": (Message("Free point"), palette.INK, Symbol.CIRCLE),
    "datum": (Message("Datum point"), palette.BLUE, Symbol.SQUARE),
    "weighted": (Message("Weighted control"), palette.PURPLE, Symbol.DIAMOND),
    "fixed": (Message("Fixed point"), palette.GREEN, Symbol.TRIANGLE),
}


def verdict(result: Adjustment) -> Verdict:
    statistics, observations, points = result.statistics, result.observations, result.points
    ids, outliers = result.network.observations.ids, np.flatnonzero(observations.outlier)
    worst = listing(ids[outliers[np.argsort(-np.abs(np.nan_to_num(observations.w[outliers])), kind="stable")]], 8)
    plain = result.options.method is Method.LS
    details = [_global_test(result)]
    if not len(outliers):
        details.append(Message("No observation is an outlier."))
    elif plain:
        details.append(
            Message(
                "Observations that fail their test, and are still in the result: {count} ({ids}).",
                count=len(outliers),
                ids=worst,
            )
        )
    else:
        details.append(Message("Outliers that were set aside: {count} ({ids}).", count=len(outliers), ids=worst))
    sigmas = np.sqrt(np.maximum(np.trace(points.covariances, axis1=1, axis2=2), 0))
    if sigmas.any():
        weakest = result.network.points.ids[sigmas.argmax()]
        details.append(
            Message(
                "The least precise point is {point}, with a sigma of {sigma:.2f} mm.",
                point=weakest,
                sigma=sigmas.max() / MM,
            )
        )

    warnings = sum(note.level is Level.WARNING for note in result.notes)
    if plain and len(outliers):
        state, headline = State.BAD, Message("Do not use this result yet: it may hold blunders.")
        details.append(Message("Next: run the automatic method, which finds out which of them are to blame."))
    elif points.outlier.any() and (sheets.roles(result.network)[points.outlier] == "fixed").any():
        state, headline = State.BAD, Message("Do not use this result yet: a fixed point does not fit.")
        details.append(
            Message(
                "Next: correct or free {points}, and run again.",
                points=listing(result.network.points.ids[points.outlier]),
            )
        )
    elif statistics.dof < 1:
        state, headline = State.DOUBTFUL, Message("The coordinates are unchecked.")
    elif warnings or statistics.too_high:
        state, headline = State.DOUBTFUL, Message("The result can be used with care.")
        details.append(
            Message("Next: read the warnings.") if warnings else Message("Next: review the sigmas of the observations.")
        )
    else:
        state, headline = State.GOOD, Message("The result can be used.")
        if len(outliers):
            details.append(Message("Next: look up the outliers in the field notes."))
    return Verdict(state, headline, details)


def _global_test(result: Adjustment) -> Message:
    statistics = result.statistics
    if statistics.dof < 1:
        return Message("There are no degrees of freedom, so there is no test.")
    if statistics.passed:
        outcome = Message("the global test is passed")
    elif not statistics.too_high:
        outcome = Message("the observations agree better than their sigmas say, so small blunders may go unnoticed")
    elif statistics.a_posteriori:
        outcome = Message("the global test fails, and the reported sigmas are enlarged by that factor")
    else:
        outcome = Message("the global test fails")
    return Message(
        "Sigma0 is {sigma0:.3f} with {dof} degrees of freedom: {outcome}.",
        sigma0=statistics.sigma0,
        dof=statistics.dof,
        outcome=outcome,
    )


def adjustment_figures(result: Adjustment) -> dict[str, object]:
    statistics = result.statistics
    return {
        "SIGMA0": None if np.isnan(statistics.sigma0) else statistics.sigma0,
        "DOF": statistics.dof,
        "GLOBAL_TEST_PASSED": statistics.passed,
        "OUTLIER_COUNT": int(result.observations.outlier.sum()),
    }


def adjustment_report(result: Adjustment, exaggeration: float | None = None) -> Document:
    found, observations = result.observations, sheets.observations_sheet(result)
    points, size = sheets.points_sheet(result), np.abs(found.w)
    blocks: list[Block] = [verdict(result), *warnings_section(result.notes)]
    if np.isfinite(result.points.places.plane).any():
        blocks.append(Section(Message("Plan"), [Figure(network_plan(result, exaggeration))]))
    blocks += outlier_rows(result)
    blocks += [
        Section(Message("Tests"), tests_blocks(result)),
        Section(
            Message("Points"),
            [Rows(points, _POINT_COLUMNS, np.fmax(points["semi_major"], points["sz"]), result.points.outlier, 500)],
        ),
        Section(Message("Observations"), [Rows(observations, _OBSERVATION_COLUMNS, size, found.outlier, 500)]),
        settings_section([result.network], result.options),
        log_section(result.notes),
    ]
    names = list(dict.fromkeys(result.network.observations.layer[~result.network.observations.control].tolist()))
    return Document(Message("Network adjustment"), blocks, listing(names, 4))


def outlier_rows(result: Adjustment, in_layer: bool = True) -> list[Block]:
    found = result.observations
    findings = np.flatnonzero(found.outlier | sheets.with_status(result, Status.AMBIGUOUS, Status.SUSPECT))
    if not len(findings):
        return []
    sheet = sheets.observations_sheet(result).take(findings)
    rows = Rows(sheet, _FINDING_COLUMNS, np.abs(found.w[findings]), found.outlier[findings], in_layer=in_layer)
    return [Section(Message("Outliers"), [rows])]


def warnings_section(notes: Sequence[Note]) -> list[Block]:
    warnings = [note for note in notes if note.level is Level.WARNING]
    return [Section(Message("Warnings"), [NoteList(warnings)])] if warnings else []


def log_section(notes: Sequence[Note]) -> Section:
    return Section(Message("Log"), [NoteList([note for note in notes if note.level is Level.INFO])])


def tests_blocks(result: Adjustment) -> list[Block]:
    statistics, found = result.statistics, result.observations
    facts: list[tuple[Text, object]] = [
        (Message("Frame"), result.frame),
        (Message("Observations used"), statistics.observations),
        (Message("Unknowns"), statistics.unknowns),
        (Message("Datum defect"), statistics.defect),
        (Message("Degrees of freedom"), statistics.dof),
        (Message("Solution"), Message("converged in {count} iterations", count=statistics.iterations)),
        (Message("Reported sigmas"), Message("A posteriori") if statistics.a_posteriori else Message("A priori")),
    ]
    if statistics.dof < 1:
        return [Facts(facts)]
    low, high = statistics.bounds
    facts += [
        (
            Message("Sigma0"),
            Message("{value:.3f} (expected from {low:.3f} to {high:.3f})", value=statistics.sigma0, low=low, high=high),
        ),
        (Message("Global test passed"), statistics.passed),
        (Message("Level of one observation's test"), f"{statistics.level:.2g}"),
        (Message("Critical w and tau"), f"{statistics.limit:.2f}; {statistics.tau_limit:.2f}"),
        *(
            (test.name, Message("{value:.4g} (critical value {limit:.4g})", value=test.value, limit=test.limit))
            for test in statistics.set_aside
        ),
    ]
    name, count, outliers, redundancy, applied, sigma0 = map(np.array, zip(*statistics.groups))
    groups = [
        Column("group", str, Message("Group"), name),
        Column("count", int, Message("Observations"), count),
        Column("outliers", int, Message("Outliers"), outliers),
        Column("redundancy", float, Message("Degrees of freedom"), redundancy, 1),
        Column(
            "factor",
            float,
            Message("Variance component, as a factor on sigma"),
            applied * (np.nan if np.allclose(applied, 1) else 1),
            3,
        ),
        Column("sigma0", float, Message("Sigma0"), sigma0, 3),
    ]
    values = found.w / statistics.scale
    label = Message("Pope's tau") if statistics.a_posteriori else Message("Baarda's w")
    caption = Message("Standardised residuals. Without blunders they follow the curve.")
    return [
        Facts(facts),
        Rows(Sheet(Message("Groups"), groups), in_layer=False),
        Figure(Histogram(label, values, statistics.limit), caption),
    ]


def network_plan(result: Adjustment, exaggeration: float | None = None) -> plan.Plan:
    network, places, found = result.network, result.points.places, result.observations
    lines, ellipses = sheets.sight_lines(network, places.plane), sheets.ellipses_of(result)
    classes = [
        (Message("Observation"), network.observations.usage == Usage.USED, palette.GREY, 0.6, False),
        (Message("Uncontrolled"), sheets.with_status(result, Status.UNCONTROLLED), palette.PURPLE, 1.1, True),
        (Message("Ambiguous"), sheets.with_status(result, Status.AMBIGUOUS), palette.ORANGE, 2.0, True),
        (Message("Outlier"), found.outlier, palette.VERMILION, 2.2, False),
    ]
    layers: list[plan.Layer] = [plan.Lines(label, lines[rows], *pen) for label, rows, *pen in classes]  # type: ignore[arg-type]
    layers.append(ellipses.drawn(places.plane, result.options.confidence))
    roles, ids, wrong = sheets.roles(network), network.points.ids, result.points.outlier
    for role, (label, colour, symbol) in ROLE_STYLES.items():
        chosen = (roles == role) & ~wrong
        layers.append(plan.Points(label, places.plane[chosen], ids[chosen], colour, symbol))
    layers.append(
        plan.Points(Message("Wrong control"), places.plane[wrong], ids[wrong], palette.VERMILION, Symbol.TRIANGLE)
    )
    return plan.Plan(layers, exaggeration or ellipses.exaggeration(places))
