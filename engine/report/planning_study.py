"""The effectiveness study in a report: each measure against the reliability of the spoiled observation."""

from __future__ import annotations

from itertools import cycle

import numpy as np

from .. import labels
from ..messages import Message
from ..network.sigmas import MM
from ..planning.design import Design
from ..planning.study import Study
from ..sheet import Column, Sheet
from . import palette
from .chart import Chart, Dots, Line, Marker, Part
from .document import Block, Figure, Paragraph, Rows, Section
from .svg import Symbol

_SYMBOLS = (Symbol.CIRCLE, Symbol.SQUARE, Symbol.TRIANGLE, Symbol.DIAMOND, Symbol.CROSS)
_MOST_CLASSES = 8
_RUNS_A_CLASS = 25


def study_section(design: Design, study: Study) -> Section:
    reliability, options = design.prediction.reliability[study.rows], design.options
    introduction = Message(
        "Each of {runs} simulated surveys has one blunder, {size:g} times its minimal detectable bias. Success is to "
        "name it and nothing else. Deviations are from least squares without the blunder (Kwaśniak, 2011). "
        "In the charts, methods with equal results cover each other.",
        runs=options.study_runs,
        size=options.study_blunder,
    )
    measures = [
        (Message("Success (%)"), 100.0 * study.success),
        (Message("Blunder in its residual (%)"), 100 * study.measure("compensation")),
        (Message("Average deviation (mm)"), study.measure("dx_av") / MM),
        (Message("Largest deviation (mm)"), study.measure("dx_max") / MM),
    ]
    blocks: list[Block] = [Paragraph(introduction), Rows(_summary(design, study, measures), in_layer=False)]
    count = int(np.clip(options.study_runs // _RUNS_A_CLASS, 2, _MOST_CLASSES))
    bounds = np.quantile(reliability.round(6), np.linspace(0, 1, count + 1)[1:-1])
    classes = np.unique(np.searchsorted(bounds, reliability.round(6)), return_inverse=True)[1]

    def means(values: np.ndarray, own: np.ndarray) -> np.ndarray:
        return np.bincount(classes[own], values[own]) / np.bincount(classes[own])

    for label, values in measures:
        parts: list[Part] = [Marker(Message("The rule"), options.reliability)] if options.reliability else []
        for method, colour, symbol in zip(options.study_methods, cycle(palette.SERIES), cycle(_SYMBOLS)):
            own = study.methods == method.value
            x, y = means(reliability, own), means(values, own)
            parts += [Line("", x, y, colour), Dots(labels.METHODS[method], x, y, colour, symbol)]
        blocks.append(Figure(Chart(Message("Reliability index"), label, parts, 230)))
    return Section(Message("Effectiveness study"), blocks)


def _summary(design: Design, study: Study, measures: list[tuple[Message, np.ndarray]]) -> Sheet:
    """Means by method, under the rule and from it on."""
    weak, rule = design.weak[study.rows], design.options.reliability
    groups = [
        (method.value, name, (study.methods == method.value) & side)
        for method in design.options.study_methods
        for name, side in ((f"< {rule:g}", weak), (f"≥ {rule:g}", ~weak))
        if side.any()
    ]
    methods, sides, members = zip(*groups)
    columns = [
        Column("method", str, Message("Method"), methods),
        Column("reliability", str, Message("Reliability index"), sides),
        Column("runs", int, Message("Runs"), np.sum(members, axis=1)),
        *(
            Column(f"mean{number}", float, label, np.array([values[own].mean() for own in members]), 1 + number // 2)
            for number, (label, values) in enumerate(measures)
        ),
    ]
    return Sheet(Message("Effectiveness study"), columns)
