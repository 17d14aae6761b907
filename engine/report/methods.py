"""The report of a comparison of methods: where they disagree, about blunders and about coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .. import labels
from ..messages import Message, listing
from ..network.model import AXES, Usage
from ..network.sigmas import MM, small_units
from ..options import Method
from ..robust.comparison import MethodComparison
from ..sheet import Column, Sheet
from . import adjustment_sheets as sheets
from . import palette, plan
from .adjustment import ROLE_STYLES, log_section, warnings_section
from .document import Block, Document, Facts, Figure, NoteList, Paragraph, Rows, Section, State, Verdict
from .methods_sheets import spread_column
from .settings import settings_section

_METHODS_PER_TABLE = 8
_MOST_ROWS = 100
_FAR = 3.0
"""In sigmas of the point."""


def _names(methods: list[Method]) -> Message:
    return listing([labels.METHODS[method] for method in methods], len(Method))


def _far_apart(comparison: MethodComparison) -> np.ndarray:
    variances = [np.trace(comparison.results[m].points.covariances, axis1=1, axis2=2) for m in comparison.robust]
    return comparison.spread > _FAR * np.sqrt(np.maximum(np.min(variances, axis=0), 0)) + 1e-6


def verdict(comparison: MethodComparison) -> Verdict:
    first = comparison.results[comparison.reference]
    network, votes, count = first.network, comparison.votes, len(comparison.robust)
    ids, spread, far = network.observations.ids, comparison.spread, _far_apart(comparison)
    agreed, disputed = np.flatnonzero(votes == count), np.flatnonzero(comparison.disputed)
    details = []
    if len(agreed) and comparison.robust != [Method.LS]:
        names = listing(ids[agreed], 8)
        details.append(Message("Flagged by every robust method: {count} ({ids}).", count=len(agreed), ids=names))
    if len(disputed):
        names = listing(ids[disputed[np.argsort(-votes[disputed], kind="stable")]], 8)
        details.append(Message("Flagged by some of them only: {count} ({ids}).", count=len(disputed), ids=names))
    if not votes.any():
        details.append(Message("No observation is an outlier."))
    if count > 1:
        point = network.points.ids[spread.argmax()]
        details.append(
            Message("Their coordinates differ by up to {size:.1f} mm, at {point}.", size=spread.max() / MM, point=point)
        )
    if comparison.failures:
        details.append(Message("No result from: {methods}.", methods=_names(list(comparison.failures))))

    if first.statistics.dof < 1:
        return Verdict(State.DOUBTFUL, Message("The coordinates are unchecked."), [])
    if count < 2:
        return Verdict(State.DOUBTFUL, Message("It takes two robust methods to see whether they agree."), details)
    if far.any():
        points = listing(network.points.ids[np.argsort(-spread * far, kind="stable")[: far.sum()]], 8)
        details.append(Message("Next: check the observations at {points}.", points=points))
        return Verdict(State.BAD, Message("The coordinates depend on the method, far beyond their sigmas."), details)
    if len(disputed):
        headline = Message("The robust methods agree on the coordinates, but not on every outlier.")
        return Verdict(State.DOUBTFUL, headline, details)
    headline = Message("The robust methods agree on the coordinates and on the outliers.")
    return Verdict(State.DOUBTFUL if comparison.failures else State.GOOD, headline, details)


def methods_report(comparison: MethodComparison) -> Document:
    first = comparison.results[comparison.reference]
    network = first.network
    blocks: list[Block] = [verdict(comparison), *warnings_section(comparison.notes)]
    blocks.append(Section(Message("Methods"), [_summary(comparison)]))
    if np.isfinite(first.points.places.plane).any():
        blocks.append(Section(Message("Plan"), [Figure(_plan(comparison))]))
    own_logs = [Section(labels.METHODS[m], [NoteList(r.notes)]) for m, r in comparison.results.items() if r.notes]
    log = log_section(comparison.notes)
    blocks += [
        Section(Message("Outliers"), [_outliers(comparison)]),
        Section(Message("Residuals"), list(_residuals(comparison))),
        Section(Message("Coordinates"), list(_coordinates(comparison))),
        _settings(comparison),
        replace(log, blocks=[*log.blocks, *own_logs]),
    ]
    names = list(dict.fromkeys(network.observations.layer[~network.observations.control].tolist()))
    return Document(Message("Comparison of methods"), blocks, listing(names, 4))


def _summary(comparison: MethodComparison) -> Rows:
    results = comparison.results
    largest = [np.sqrt(np.nansum(comparison.differences[method] ** 2, axis=1)).max() / MM for method in results]
    columns = [
        Column("method", str, Message("Method"), [labels.METHODS[method] for method in results]),
        Column("key", str, Message("Short name"), [method.value for method in results]),
        Column("outliers", int, Message("Outliers"), [int(r.observations.outlier.sum()) for r in results.values()]),
        Column("dof", int, Message("Degrees of freedom"), [r.statistics.dof for r in results.values()]),
        Column("sigma0", float, Message("Sigma0"), [r.statistics.sigma0 for r in results.values()], 3),
        Column("passed", bool, Message("Global test passed"), [r.statistics.passed for r in results.values()]),
        Column(
            "largest", float, Message("Largest difference from {key} (mm)", key=comparison.reference.value), largest
        ),
    ]
    return Rows(Sheet(Message("Methods"), columns), in_layer=False)


def _outliers(comparison: MethodComparison) -> Rows:
    votes, robust = comparison.votes, comparison.robust
    rows = np.flatnonzero(votes)
    flags = np.array([comparison.results[method].observations.outlier[rows] for method in robust]).T
    keys = np.array([method.value for method in robust])
    identity = sheets.identity_columns(comparison.results[comparison.reference].network)
    columns = [
        *(replace(column, values=np.asarray(column.values)[rows]) for column in identity),
        Column("votes", int, Message("Robust methods that flag it"), votes[rows]),
        Column("by", str, Message("Flagged by"), [", ".join(keys[row]) if not row.all() else "" for row in flags]),
        Column("not_by", str, Message("Not flagged by"), [", ".join(keys[~row]) for row in flags]),
    ]
    sheet = Sheet(Message("Observations by method"), columns)
    return Rows(sheet, badness=votes[rows], marked=votes[rows] < len(robust))


def _side_by_side(leading: list[Column], values: dict[Method, np.ndarray], title: Message) -> Iterator[Sheet]:
    columns = [Column(m.value, float, Message("{text}", text=m.value), numbers, 1) for m, numbers in values.items()]
    tables = -(-len(columns) // _METHODS_PER_TABLE)
    for table in range(tables):
        yield Sheet(title, [*leading, *columns[len(columns) * table // tables : len(columns) * (table + 1) // tables]])


def _residuals(comparison: MethodComparison) -> Iterator[Block]:
    first = comparison.results[comparison.reference]
    network, units = first.network, small_units(first.network.observations)
    residuals = {method: result.observations.residual / units for method, result in comparison.results.items()}
    sigma = Column("sigma", float, Message("Sigma"), first.observations.sigma / units, 1)
    leading = [sheets.identity_columns(network)[0], replace(sheets.unit_column(network), label=Message("Unit")), sigma]
    sizes = np.abs(list(residuals.values())).max(axis=0) / sigma.values
    yield Paragraph(Message("Observations that any robust method flags are marked."))
    for sheet in _side_by_side(leading, residuals, Message("Observations by method")):
        yield Rows(sheet, badness=sizes, marked=comparison.votes > 0, most=_MOST_ROWS)


def _coordinates(comparison: MethodComparison) -> Iterator[Block]:
    first = comparison.results[comparison.reference]
    points, axes = np.nonzero(first.points.covariances.diagonal(0, 1, 2) > 0)
    spread = spread_column(comparison)
    leading = [
        sheets.point_column(first.network.points.ids[points]),
        Column("axis", str, Message("Axis"), np.array(list(AXES))[axes]),
        replace(spread, values=np.asarray(spread.values)[points], decimals=1),
    ]
    values = {m: d[points, axes] / MM for m, d in comparison.differences.items() if m is not comparison.reference}
    yield Paragraph(
        Message(
            "Differences in mm from: {method}. Points where the robust methods differ by over three sigmas are marked.",
            method=labels.METHODS[comparison.reference],
        )
    )
    for sheet in _side_by_side(leading, values, Message("Points by method")):
        yield Rows(sheet, badness=comparison.spread[points], marked=_far_apart(comparison)[points], most=_MOST_ROWS)


def _settings(comparison: MethodComparison) -> Section:
    """That of an adjustment, with all the methods in place of the one."""
    section = settings_section([comparison.results[comparison.reference].network], comparison.options)
    methods, one = [*comparison.results, *comparison.failures], f"METHOD = {comparison.options.method.value}"

    def reworded(value: object) -> object:
        if isinstance(value, str):
            return value.replace(one, "METHODS = " + ", ".join(method.value for method in methods))
        return _names(methods) if value == labels.METHODS[comparison.options.method] else value

    facts = [Facts([(n, reworded(v)) for n, v in block.items]) for block in section.blocks if isinstance(block, Facts)]
    return replace(section, blocks=facts)


def _plan(comparison: MethodComparison) -> plan.Plan:
    result = comparison.results[comparison.robust[0]]
    network, places, votes = result.network, result.points.places.plane, comparison.votes
    lines, agreed, far = sheets.sight_lines(network, places), votes == len(comparison.robust), _far_apart(comparison)
    layers: list[plan.Layer] = [
        plan.Lines(Message("Observation"), lines[network.observations.usage == Usage.USED], palette.GREY, 0.6, False),
        plan.Lines(Message("Outlier"), lines[agreed], palette.VERMILION, 2.2, False),
        plan.Lines(Message("Disputed"), lines[comparison.disputed], palette.ORANGE, 2.2, True),
    ]
    roles, ids = sheets.roles(network), network.points.ids
    for role, (label, colour, symbol) in ROLE_STYLES.items():
        chosen = (roles == role) & ~far
        layers.append(plan.Points(label, places[chosen], ids[chosen], colour, symbol))
    symbol = ROLE_STYLES["free"][2]
    layers.append(plan.Points(Message("Depends on the method"), places[far], ids[far], palette.VERMILION, symbol))
    return plan.Plan(layers, 1.0)
