"""The report of many epochs of a network, and its table of epochs."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Level, Message, Translate, listing
from ..monitoring.monitor import Monitoring
from ..sheet import Column, Sheet
from .adjustment import log_section, warnings_section
from .document import Block, Document, Rows, Section, State, Verdict
from .series import series_blocks, series_verdict
from .settings import inputs_section


def epochs_sheet(result: Monitoring, translate: Translate = str) -> Sheet:
    labels, used, sigma0, dof, outliers, remarks = zip(*result.records)
    columns = [
        Column("epoch", str, Message("Epoch"), labels),
        Column("used", bool, Message("Used"), used),
        Column("sigma0", float, Message("Sigma0"), np.array(sigma0), 3),
        Column("dof", int, Message("Degrees of freedom"), dof),
        Column("outliers", int, Message("Outliers"), [len(ids) for ids in outliers]),
        Column("outlier_id", str, Message("Observations set aside"), [", ".join(ids) or None for ids in outliers]),
        Column(
            "remarks", str, Message("Warnings"), [" ".join(m.render(translate) for m in own) or None for own in remarks]
        ),
    ]
    return Sheet(Message("Epochs"), columns)


def verdict(result: Monitoring) -> Verdict:
    found, records = series_verdict(result.series), result.records
    details = list(found.details)
    if result.stable:
        details.append(Message("The datum throughout is {points}.", points=listing(result.stable)))
    if result.leavers:
        left = [Message("{id} (from {epoch})", id=name, epoch=label) for name, label in result.leavers.items()]
        details.append(Message("Reference points that moved, and are no part of it: {points}.", points=listing(left)))
    if skipped := [record.label for record in records if not record.used]:
        details.append(Message("Skipped epochs: {epochs}.", epochs=listing(skipped)))
    warned = any(note.level is Level.WARNING for note in result.notes)
    if warned:
        details.append(Message("Next: read the warnings."))
    state = State.DOUBTFUL if warned and found.state is State.GOOD else found.state
    if not records[-1].used:
        stale = Message("The newest epoch could not be used. Before it: {verdict}", verdict=found.headline)
        return Verdict(state, stale, details)
    return replace(found, state=state, details=details)


def monitoring_report(result: Monitoring) -> Document:
    epochs = epochs_sheet(result)
    shown = ("epoch", "used", "sigma0", "dof", "outliers", "outlier_id")
    settings = (result.reading, result.options, result.settings, result.series.options)
    blocks: list[Block] = [
        verdict(result),
        *warnings_section(result.notes),
        *series_blocks(result.series),
        Section(Message("Epochs"), [Rows(epochs, shown, epochs["sigma0"], ~epochs["used"], 60)]),
        inputs_section(result.sources, result.crs, *settings),
        log_section(result.notes),
    ]
    return Document(Message("Monitoring"), blocks, f"{result.records[0].label} – {result.records[-1].label}")
