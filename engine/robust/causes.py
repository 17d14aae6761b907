"""Recognises one wrong instrument, target or antenna height behind several bad observations."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..adjustment.diagnosis import TESTABLE
from ..adjustment.result import Status
from ..messages import Message, Notes, listing
from ..network.model import Kind, is_kind
from .linear import Subset
from .search import Search
from .subsets import incidence
from .tableau import Coupling, Tableau

_MARGIN = 2.0
"""By which a cause must explain the data better than separate blunders do."""
_LEAST_ERROR = 0.003
"""Metres. Many rounds can prove a smaller one, but that is within what a tape reads, and no reason to drop a set-up."""
_MOST_ROWS = 300
_BUDGET = 2e9
_FELT = 0.7
"""In sigmas. An observation that the wrong height changes by less is kept."""


class Cause(NamedTuple):
    status: Status
    point: int
    rows: np.ndarray
    effects: np.ndarray
    """On each residual, per metre by which the height is too large."""


def common_causes(subset: Subset, notes: Notes) -> dict[int, Status]:
    """The observations that such a height has spoiled."""
    problem, observations = subset.problem, subset.problem.model.observations
    sensing = is_kind(observations.kind, Kind.SLOPE, Kind.ZENITH, Kind.BASELINE, Kind.ECEF)
    if not sensing.any():
        return {}
    touching, effects = incidence(problem), problem.height_effects()
    points, tiles = _troubled(subset, touching, sensing, effects)
    search, found, taken = Search(np.full(len(problem), problem.limit**2)), [], set()
    coupling = Coupling(subset)
    for point, tableau in zip(points, coupling.tableaux(tiles)):
        causes = list(_causes_at(subset, point, tableau.rows, effects))
        trials = [(*_tried(tableau, cause, coupling, search), cause) for cause in causes]
        found += [trial for trial in trials if trial[0] < -_MARGIN and abs(trial[1]) >= _LEAST_ERROR]
    spoiled: dict[int, Status] = {}
    for _, size, cause in sorted(found, key=lambda trial: trial[0]):
        rows = cause.rows[np.abs(cause.effects * size) > _FELT * problem.sigma[cause.rows]]
        if len(rows) > 1 and cause.point not in taken and spoiled.keys().isdisjoint(rows.tolist()):
            taken.add(cause.point)
            spoiled.update(dict.fromkeys(rows.tolist(), cause.status))
            if len(taken) <= 20:
                name = problem.model.network.points.ids[cause.point]
                notes.warn(_described(cause.status, name, size, listing(observations.ids[rows], 6)))
    return spoiled


def _described(status: Status, point: str, size: float, ids: Message) -> Message:
    heights = {
        Status.INSTRUMENT_HEIGHT: Message("instrument height"),
        Status.TARGET_HEIGHT: Message("target height"),
        Status.ANTENNA_HEIGHT: Message("antenna height"),
    }
    return Message(
        "One wrong {height} at {point} explains {ids}: it seems to need a correction of {size:+.0f} mm.",
        height=heights[status],
        point=point,
        ids=ids,
        size=-1000 * size,
    )


def _troubled(
    subset: Subset, touching: np.ndarray, sensing: np.ndarray, effects: np.ndarray
) -> tuple[list[int], list[np.ndarray]]:
    """The points at which heights are in doubt, the worst first, and the observations that they bear on."""
    felt = sensing & (np.abs(effects).max(axis=1) / subset.problem.sigma > 10)
    squares = np.minimum(subset.w**2, 2 * subset.problem.limit**2) * felt
    trouble = touching @ np.maximum(squares - 2, 0)
    budget = _BUDGET / max(subset.system.layout.ordering.storage, 2e5)
    points, tiles = [], []
    for point in np.argsort(-trouble, kind="stable")[: np.sum(trouble > subset.problem.limit**2)].tolist():
        rows = touching[point].indices
        rows = np.sort(rows[sensing[rows] | ~subset.kept[rows]])
        if budget > 0 and 1 < len(rows) <= _MOST_ROWS:
            points.append(point)
            tiles.append(rows)
            budget -= len(rows) + 30
    return points, tiles


def _causes_at(subset: Subset, point: int, rows: np.ndarray, effects: np.ndarray) -> Iterator[Cause]:
    """Set-ups are told apart by their set, their group, their stated height, and for a target by who sights it."""
    observations = subset.problem.model.observations
    kind, starts = observations.kind[rows], observations.station[rows] == point
    effect = np.where(starts, effects[rows, 0], effects[rows, 1])
    height = np.where(starts, observations.instrument_height[rows], observations.target_height[rows])
    sighted, received = is_kind(kind, Kind.SLOPE, Kind.ZENITH), is_kind(kind, Kind.BASELINE, Kind.ECEF)
    sets, groups = observations.set[rows], observations.group[rows]
    families = [
        (Status.INSTRUMENT_HEIGHT, sighted & starts, (sets, groups, height)),
        (Status.TARGET_HEIGHT, sighted & ~starts, (sets, groups, height, observations.station[rows])),
        (Status.TARGET_HEIGHT, sighted & ~starts, (height,)),
        (Status.ANTENNA_HEIGHT, received, (sets, groups, height)),
        (Status.ANTENNA_HEIGHT, received, (sets, groups, height, starts)),
        (Status.ANTENNA_HEIGHT, received & ~starts, (observations.record[rows],)),
    ]
    suspect, seen = np.abs(subset.w[rows]) > 2, set()
    for status, members, labels in families:
        set_ups: dict[tuple, list[int]] = {}
        for place, key in zip(np.flatnonzero(members).tolist(), zip(*(label[members].tolist() for label in labels))):
            set_ups.setdefault(key, []).append(place)
        for places in set_ups.values():
            # The search may have blamed the other observations at this point, so a large set-up is tried regardless.
            if (
                len(places) > 1
                and tuple(places) not in seen
                and (suspect[places].any() or 3 * len(places) >= len(rows))
            ):
                seen.add(tuple(places))
                yield Cause(status, point, rows[places], effect[places])


def _tried(tableau: Tableau, cause: Cause, coupling: Coupling, search: Search) -> tuple[float, float]:
    """The change of cost with the height as an unknown, and the height's error."""
    members = np.searchsorted(tableau.rows, cause.rows)
    trial = tableau.copy()
    out = trial.out.copy()
    out[members] = False
    trial.go_to(out)
    pattern = cause.effects / coupling.scale[cause.rows] ** np.where(coupling.out[cause.rows], -1, 1)
    size = np.linalg.norm(pattern)
    column = trial.matrix[:, members] @ (pattern / size) if size else np.zeros(len(trial))
    own = column[members] @ pattern / size if size else 0.0
    if own < 100 * TESTABLE:
        return np.inf, 0.0
    extended = Tableau(
        np.asfortranarray(np.block([[trial.matrix, column[:, None]], [column, own]])),
        np.append(trial.misfit, trial.misfit[members] @ pattern / size),
        np.append(trial.out, False),
        np.append(trial.rows, trial.rows[0]),
        trial.square,
    )
    extended.toggle(len(trial))
    search.descend(extended, np.arange(len(extended)) == len(trial))
    if extended.out[members].mean() > 0.34:
        return np.inf, 0.0
    return search.cost(extended) - search.cost(tableau), extended.misfit[-1] / size
