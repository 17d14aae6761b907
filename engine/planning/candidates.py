"""The observations that could be added to a plan: repeats, and new sights of the types that it already has."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields, replace

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..adjustment.unknowns import Unknowns
from ..geodesy.equations import observed_axes, set_ups
from ..geodesy.start.attempts import sight_lengths
from ..network.model import NO_POINT, VECTORS, Kind, Network, Observations, is_kind
from ..network.sigmas import complete_sigmas
from ..progress import pulse
from ..robust.linear import Linear
from .options import DesignOptions

Obstacles = Callable[[np.ndarray], np.ndarray]
"""For lines in the points' CRS, rows by 2 ends by x and y: whether each is blocked."""

NEIGHBOURS = 24
_MOST_UNPLACED = 100
_FELT = 1e-4
_END_GAP = 0.1
"""Metres at each end of a sight that no obstacle blocks, since marks sit on walls."""
_ON_TRIPOD = (Kind.DISTANCE, Kind.SLOPE, Kind.ZENITH, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
_SYMMETRIC = (Kind.DH, Kind.DISTANCE, Kind.SLOPE, Kind.BASELINE)


@dataclass(frozen=True)
class Candidates:
    observations: Observations
    """`record` counts the candidates."""
    template: np.ndarray
    """Per candidate: the row of the network that it repeats or is modelled on."""
    repeats: np.ndarray
    lengths: np.ndarray
    design: sparse.csr_matrix
    """Divided by the sigmas; `width` rows a candidate, the spare ones zero."""
    width: int


class Sights:
    """Lengths and obstacles of lines between the points; a line to a point without a position has neither."""

    def __init__(self, problem: Linear, obstacles: Obstacles | None) -> None:
        model = problem.model
        self.on_map, self.obstacles = model.network.points.given[:, :2], obstacles
        self.plane = np.where(np.isfinite(self.on_map), model.start.plane[:, :2], np.nan)

    def lengths(self, station: np.ndarray, target: np.ndarray) -> np.ndarray:
        return np.where(target == NO_POINT, np.nan, np.linalg.norm(self.plane[target] - self.plane[station], axis=1))

    def blocked(self, station: np.ndarray, target: np.ndarray) -> np.ndarray:
        blocked, rows = np.zeros(len(station), bool), np.flatnonzero(self.lengths(station, target) > 2 * _END_GAP)
        if self.obstacles and len(rows):
            pairs, which = np.unique(np.sort([station[rows], target[rows]], axis=0), axis=1, return_inverse=True)
            start, end = self.on_map[pairs]
            gap = (end - start) * (_END_GAP / self.lengths(*pairs))[:, None]
            blocked[rows] = self.obstacles(np.stack([start + gap, end - gap], axis=1))[which.ravel()]
        return blocked


def find_candidates(problem: Linear, plan: Network, sights: Sights, options: DesignOptions) -> Candidates:
    """`plan` is the network as read, whose sigmas still show which of them follow from the instrument."""
    model = problem.model
    planned = model.observations
    leaders = np.unique(planned.record, return_index=True)[1]
    leaders = leaders[~planned.control[leaders]]
    lines = [np.column_stack([leaders, planned.station[leaders], planned.target[leaders]])]
    for kind in np.unique(planned.kind[leaders[planned.target[leaders] != NO_POINT]]):
        pulse()
        lines.append(_new_lines(problem, leaders[planned.kind[leaders] == kind], sights, options))
    template, station, target = np.concatenate(lines).T
    lengths, back = sights.lengths(station, target), planned.back[template]
    too_long = np.fmax(lengths, sights.lengths(station, back)) > (options.max_sight or np.inf)
    hindered = too_long | sights.blocked(station, target) | sights.blocked(station, back)
    chosen = np.flatnonzero(~hindered | is_kind(planned.kind[template], *VECTORS))
    template, repeats = template[chosen], chosen < len(leaders)

    sizes = np.bincount(planned.record)[planned.record[template]]
    record = np.repeat(np.arange(len(template)), sizes)
    component = np.arange(len(record)) - (np.cumsum(sizes) - sizes)[record]
    rows, level = template[record] + component, np.zeros(len(record))
    added = replace(
        _copies(plan.observations, model.rows[rows]),
        record=record,
        station=station[chosen][record],
        target=target[chosen][record],
        instrument_height=level,
        target_height=level,
    )
    added = complete_sigmas(replace(plan, observations=added), sight_lengths(added, model.start.plane))
    added = replace(added, sigma=np.where(repeats[record], planned.sigma[rows], added.sigma))
    width, design = int(sizes.max(initial=1)), _design(problem, rows, added)
    usable = repeats | (np.bincount(record, _changes_datum(problem, design), len(template)) == 0)
    spread = sparse.csr_matrix(
        (usable[record] / added.sigma, (record * width + component, np.arange(len(record)))),
        (len(template) * width, len(record)),
    )
    return Candidates(added, model.rows[template], repeats, lengths[chosen], (spread @ design).tocsr(), width)


def _changes_datum(problem: Linear, design: sparse.csr_matrix) -> np.ndarray:
    """Whether a row feels a motion that the plan leaves free. To add it would be no update of these cofactors."""
    datum, felt = problem.whole.system.transformation, np.zeros(design.shape[0], bool)
    reach = np.asarray(abs(design[:, : problem.model.unknowns.coordinate_count]).sum(axis=1)).ravel()
    for defect in datum.defects:
        pulse()
        motions = datum.motions[defect.columns]
        sensed = np.linalg.norm(design[:, defect.columns] @ motions, axis=1)
        felt |= sensed > _FELT * reach * np.abs(motions).max()
    return felt


def _copies(observations: Observations, rows: np.ndarray) -> Observations:
    columns = {f.name: getattr(observations, f.name)[rows] for f in fields(observations) if f.name != "correlation"}
    return Observations(**columns, correlation=sparse.csr_matrix((len(rows), len(rows))))


def _design(problem: Linear, rows: np.ndarray, added: Observations) -> sparse.csr_matrix:
    """Linearised together with the plan, so that the unknowns keep their columns."""
    model, count = problem.model, len(problem)
    both = _copies(model.observations, np.append(np.arange(count), rows))
    for name in ("station", "target", "instrument_height", "target_height"):
        getattr(both, name)[count:] = getattr(added, name)
    unknowns = Unknowns(both, model.frame, model.options, model.unknowns.adjusted)
    return unknowns.linearise(problem.at.state).design[count:]


def _new_lines(problem: Linear, rows: np.ndarray, sights: Sights, options: DesignOptions) -> np.ndarray:
    """Template, station and target of the lines that these observations, all of one kind, do not yet cover."""
    model = problem.model
    planned, kind = model.observations, model.observations.kind[rows[0]]
    lengths = sights.lengths(planned.station[rows], planned.target[rows])
    observes, needs = (axes[np.isin(planned.kind, kind)].any(axis=0) for axes in observed_axes(planned, model.frame))
    known = (model.unknowns.adjusted | model.fixed)[:, observes].all(axis=1)
    points = np.flatnonzero(known & np.isfinite(model.network.points.given[:, needs]).all(axis=1))
    limit = None if kind == Kind.BASELINE else options.max_sight
    reach = limit or float(np.nan_to_num(lengths).max())
    unlimited = not (options.max_sight or sights.obstacles) and np.isnan(lengths).all()
    if unlimited and len(points) <= _MOST_UNPLACED:
        station, target = (points[ends] for ends in np.triu_indices(len(points), 1))
    else:
        station, target = _neighbours(sights.plane, points, reach)

    if kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH):
        # These join their station's largest set, or share the backsight of one of its angles.
        sets = set_ups(planned)[rows] + 1
        of_station = np.full(len(known), -1)
        order = rows[np.argsort(np.bincount(sets)[sets], kind="stable")]
        of_station[planned.station[order]] = order
        template = of_station[station]
        allowed = (template >= 0) & (planned.back[template] != target)
    else:
        template = _nearest_in_length(rows, lengths, planned.sigma[rows], sights.lengths(station, target))
        occupied = np.isin(station, planned.station[is_kind(planned.kind, *_ON_TRIPOD)])
        allowed = occupied | options.new_stations | (kind not in _ON_TRIPOD)

    def keys(station: np.ndarray, target: np.ndarray) -> np.ndarray:
        ends = np.sort([station, target], axis=0) if kind in _SYMMETRIC else (station, target)
        return ends[0] * len(known) + ends[1]

    key = keys(station, target)
    new = np.flatnonzero(allowed & ~np.isin(key, keys(planned.station[rows], planned.target[rows])))
    return np.column_stack([template, station, target])[new[np.unique(key[new], return_index=True)[1]]]


def _neighbours(plane: np.ndarray, points: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
    """Each point with its nearest few, both ways."""
    points = points[np.isfinite(plane[points]).all(axis=1)]
    if len(points) < 2:
        return points[:0], points[:0]
    gaps, nearest = cKDTree(plane[points]).query(plane[points], min(NEIGHBOURS + 1, len(points)))
    own, place = np.nonzero((gaps > 1e-3) & (gaps <= reach * (1 + 1e-9)))
    first, second = points[own], points[nearest[own, place]]
    return np.append(first, second), np.append(second, first)


def _nearest_in_length(rows: np.ndarray, lengths: np.ndarray, sigmas: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Where lengths are unknown, the observation with the median sigma."""
    middle, known = rows[np.argsort(sigmas, kind="stable")[len(rows) // 2]], np.isfinite(lengths)
    if not known.any() or not len(wanted):
        return np.full(len(wanted), middle)
    return rows[known][cKDTree(lengths[known, None]).query(wanted[:, None])[1]]
