"""The output layers of a network's design."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Message
from ..network.model import AXES, VECTORS, Kind, is_kind
from ..network.sigmas import MM, small_units
from ..planning.design import Design
from ..planning.reading import JOIN_SET, set_numbers
from ..planning.study import Study
from ..sheet import Column, Shape, Sheet, only_where
from . import adjustment_sheets as adjusted


def _picked(sheet: Sheet, *names: str) -> list[Column]:
    by_name = {column.name: column for column in sheet.columns}
    return [by_name[name] for name in names]


def _reliability_column(values: np.ndarray) -> Column:
    return Column("reliability", float, Message("Reliability index"), values, 3)


def points_sheet(design: Design) -> Sheet:
    prediction = design.prediction
    sheet = adjusted.points_sheet(prediction.adjustment)
    # A height that the plan neither gives nor implies is a stand-in.
    z = replace(*_picked(sheet, "z"), values=design.plan.points.given[:, 2])
    sigmas = np.where(np.isfinite(prediction.mdd), prediction.sigmas, np.nan)
    columns = [
        *_picked(sheet, "id", "role", "x", "y"),
        z,
        *_picked(sheet, "sx", "sy", "sz"),
        Column("sigma", float, Message("Sigma of the point (mm)"), sigmas / MM),
        *_picked(sheet, "semi_major", "semi_minor", "ellipse_az"),
        Column("mdd", float, Message("Smallest detectable displacement (mm)"), prediction.mdd / MM),
        Column("status", str, Message("Status"), np.where(design.imprecise, "imprecise", sheet["status"])),
    ]
    return replace(sheet, title=Message("Planned points"), columns=columns)


def observations_sheet(design: Design) -> Sheet:
    prediction = design.prediction
    sheet, network = adjusted.observations_sheet(prediction.adjustment), prediction.adjustment.network
    inseparable = np.isin(np.arange(len(sheet)), list(prediction.rivals))
    status = np.select(
        [prediction.uncontrolled, inseparable, design.weak], ["uncontrolled", "inseparable", "weak"], sheet["status"]
    )
    columns = [
        *_picked(sheet, "id", "type", "from", "to", "back", "sigma", "unit", "redundancy"),
        _reliability_column(prediction.reliability),
        *_picked(sheet, "mdb", "mdb_effect"),
        Column("weak", bool, Message("Under the rule"), design.weak),
        Column("status", str, Message("Status"), status),
        Column("rivals", str, Message("Cannot be told from"), adjusted.rival_names(network, prediction.rivals)),
        Column("blocked", bool, Message("Crosses an obstacle"), design.blocked),
        *_picked(sheet, "group", "layer", "row"),
    ]
    return replace(sheet, title=Message("Planned observations"), columns=columns)


def _fresh_ids(taken: np.ndarray, count: int) -> np.ndarray:
    """The plan may already hold earlier proposals."""
    stems = {name.partition(".")[0] for name in taken.tolist()}
    names = (f"extra{number}" for number in range(1, len(stems) + count + 1))
    return np.array([name for name in names if name not in stems][:count], object)


def proposals_sheet(design: Design) -> Sheet:
    """It reads back as a table of planned observations."""
    result, proposals = design.prediction.adjustment, design.proposals
    network, places = result.network, result.points.places
    added, rows, templates = network.observations, np.empty(0, int), np.empty(0, int)
    repeats, lengths, standings = np.empty(0, bool), np.empty(0), np.zeros((1, 4))
    if proposals:
        candidates, chosen = proposals.candidates, np.array(proposals.chosen, int)
        added, rows = candidates.observations, np.searchsorted(candidates.observations.record, chosen)
        templates, repeats, lengths = (
            candidates.template[chosen],
            candidates.repeats[chosen],
            candidates.lengths[chosen],
        )
        standings = np.array(proposals.standings)
    extended, ranks = replace(network, observations=added), np.arange(1, len(rows) + 1)
    identity = Sheet(Message("Proposed observations"), adjusted.identity_columns(extended)[1:]).take(rows)

    # Reading multiplies GNSS sigmas by this factor again.
    factor = np.where(is_kind(added.kind, Kind.BASELINE, Kind.ECEF), network.read_options.gnss_sigma_factor, 1)
    sigmas, vector = added.sigma / small_units(added) / factor, is_kind(added.kind[rows], *VECTORS)
    by_axis = np.full((added.record.max(initial=0) + 1, 3), np.nan)
    by_axis[added.record, added.axis] = sigmas
    by_axis = np.where(vector[:, None], by_axis[added.record[rows]], np.nan)
    units = np.array([None, "deg", "gon"], object)[(added.angular * (1 + added.in_gon))[rows]]
    sets = set_numbers(network.observations)[templates].astype(object)
    shortfall, weak, least, largest = standings.T
    columns = [
        Column("rank", int, Message("Rank"), ranks),
        Column("id", str, Message("Observation"), _fresh_ids(network.observations.ids, len(rows))),
        *identity.columns,
        Column(JOIN_SET, int, Message("Joins the station's set"), only_where(sets != 0, sets)),
        Column("sigma", float, Message("Sigma (mm, mgon or ″)"), np.where(vector, np.nan, sigmas[rows])),
        *(Column(f"s{a}", float, Message("Sigma {axis} (mm)", axis=a), by_axis[:, i]) for i, a in enumerate(AXES)),
        Column("unit", str, Message("Angle unit"), units),
        Column("length", float, Message("Length (m)"), lengths, 1),
        Column("repeats", str, Message("Repeats"), only_where(repeats, network.observations.ids[templates])),
        Column("benefit", float, Message("Benefit (% of the shortfall)"), -100 * np.diff(shortfall) / shortfall[0], 1),
        Column("weak_left", int, Message("Then under the rule"), weak[1:].astype(int)),
        Column("min_index", float, Message("Then the least index"), least[1:], 3),
        Column("worst_mm", float, Message("Then the largest sigma (mm)"), largest[1:] / MM),
    ]
    return Sheet(identity.title, columns, Shape.LINE, adjusted.sight_lines(extended, places.on_map)[rows], places.crs)


def study_sheet(design: Design) -> Sheet:
    network, none = design.prediction.adjustment.network, np.empty(0, int)
    study = design.study or Study(none.astype(object), none, none, np.empty(0), [])
    planned = Sheet(Message("Effectiveness study"), [*adjusted.identity_columns(network)]).take(study.rows)
    blunders = study.blunders / small_units(network.observations)[study.rows]
    columns = [
        Column("method", str, Message("Method"), study.methods),
        Column("run", int, Message("Run"), study.runs),
        *planned.columns,
        _reliability_column(design.prediction.reliability[study.rows]),
        Column("blunder", float, Message("Blunder (mm, mgon or ″)"), blunders),
        Column("dx_av", float, Message("Average deviation (mm)"), study.measure("dx_av") / MM),
        Column("dx_max", float, Message("Largest deviation (mm)"), study.measure("dx_max") / MM),
        Column("g_percent", float, Message("Blunder in its residual (%)"), 100 * study.measure("compensation"), 1),
        Column("found", bool, Message("Blunder found"), study.measure("found")),
        Column("false_alarms", int, Message("False alarms"), study.measure("false_alarms")),
        Column("success", bool, Message("Success"), study.success),
    ]
    return Sheet(planned.title, columns)
