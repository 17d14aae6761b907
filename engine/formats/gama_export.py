"""Writes a network as input for GNU Gama's gama-local, which can then check our adjustment."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..messages import InputError, Message, Note, Notes, listing
from ..network.model import ANGULAR, NO_POINT, VECTORS, Kind, Network, Role
from ..options import Options
from ..progress import pulse
from .export_frame import Cartesian, in_cartesian
from .gama_clusters import clusters
from .gama_schema import KINDS, MILLIGON_PER_CC

_TAGS = {Kind[kind.upper()]: tag for tag, kind in KINDS.items()}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CC_PER_RADIAN = 200_000 / np.pi / MILLIGON_PER_CC
_SECONDS_PER_RADIAN = 648_000 / np.pi


class Exported(NamedTuple):
    xml: str
    notes: tuple[Note, ...]
    """Their warnings name what the format could not hold."""
    observation_count: int


def export_gama(network: Network, options: Options | None = None) -> Exported:
    """Of the options, only the frame and what concerns baselines matter."""
    notes = Notes()
    notes.add(network.notes)
    _check_names(network.points.ids)
    view = in_cartesian(network, options or Options(), notes)
    _leave_out_unfit_vectors(view)
    if not view.kept.any():
        raise InputError(*notes.warnings, Message("No observation is left to export."))
    xml = "\n".join(_Writer(view).lines()) + "\n"
    return Exported(xml, tuple(notes), len(np.unique(network.observations.record[view.kept])))


def _check_names(ids: np.ndarray) -> None:
    seen: set[str] = set()
    for name in ids:
        plain = " ".join(name.split())
        if plain in seen or _NOT_XML.search(name):
            problem = Message(
                "Gama cannot hold the id {id}, which has a control character or differs from another only in its "
                "spaces. Rename the point.",
                id=repr(name),
            )
            raise InputError(problem)
        seen.add(plain)


def _has_axis(view: Cartesian, axis: int) -> np.ndarray:
    """For each component, whether its vector has this axis."""
    observations = view.network.observations
    return np.isin(observations.record, observations.record[view.kept & (observations.axis == axis)])


def _dimensions(view: Cartesian) -> np.ndarray:
    """For each point, whether its plan position and its height are observed."""
    observations = view.network.observations
    vector, both = np.isin(observations.kind, VECTORS), np.isin(observations.kind, (Kind.SLOPE, Kind.ZENITH))
    vertical = (observations.kind == Kind.DH) | (vector & (observations.axis == 2))
    observed = np.zeros((len(view.network.points), 2), bool)
    for column, rows in enumerate((~vertical, vertical | both)):
        ends = observations.ends[rows & view.kept]
        observed[ends[ends != NO_POINT], column] = True
    return observed


def _leave_out_unfit_vectors(view: Cartesian) -> None:
    observations = view.network.observations
    one_sided = np.isin(observations.kind, VECTORS) & (_has_axis(view, 0) != _has_axis(view, 1))
    view.leave_out(one_sided, Message("Gama cannot hold an observed x without its y."))
    # Gama ignores the dz of a vector when an end has no height, and only then.
    heights = _dimensions(view)[:, 1]
    plane = (observations.kind == Kind.BASELINE) & ~_has_axis(view, 2)
    unfit = plane & heights[observations.station] & heights[observations.target]
    view.leave_out(unfit, Message("Gama cannot hold a baseline without dz between points with heights."))


class _Writer:
    def __init__(self, view: Cartesian) -> None:
        self.view = view
        self.observations = observations = view.network.observations
        self.names = view.network.points.ids
        per_radian = np.where(observations.in_gon, _CC_PER_RADIAN, _SECONDS_PER_RADIAN)
        self.sigmas = observations.sigma * np.where(observations.angular, per_radian, 1000)

    def lines(self) -> Iterator[str]:
        axes, sense = ("en", "right-handed") if self.view.geocentric else ("ne", "left-handed")
        yield '<?xml version="1.0" encoding="UTF-8"?>'
        yield '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">'
        yield f'<network axes-xy="{axes}" angles="{sense}">'
        # A wide tolerance keeps Gama from removing observations by itself.
        yield '<parameters sigma-apr="1" sigma-act="apriori" tol-abs="1000000"/>'
        yield "<points-observations>"
        every = clusters(self.view)
        # Observed coordinates come first, since Gama would let them replace the points' own.
        for cluster in every:
            if cluster.tag == "coordinates":
                yield from self._cluster(*cluster)
        yield from self._points()
        for cluster in every:
            if cluster.tag != "coordinates":
                yield from self._cluster(*cluster)
        yield from ("</points-observations>", "</network>", "</gama-local>")

    def _points(self) -> Iterator[str]:
        view, observed = self.view, _dimensions(self.view)
        split = observed[:, 0] & (_held(view.roles[:, 0]) != _held(view.roles[:, 1]))
        if split.any():
            problem = Message(
                "Gama cannot give x and y different roles. These points became free in plan: {points}.",
                points=listing(self.names[split]),
            )
            view.notes.warn(problem)
        roles = _held(view.roles[:, 1:])
        roles[split, 0] = Role.FREE
        placed = np.column_stack(
            [np.isfinite(view.coordinates[:, :2]).all(axis=1), np.isfinite(view.coordinates[:, 2])]
        )
        self._choose_datum(roles, observed, placed)
        for index, name in enumerate(self.names):
            status = {"fix": "", "adj": ""}
            for letters, role, used in zip(("xy", "z"), roles[index].tolist(), observed[index]):
                if used:
                    status["fix" if role == Role.FIXED else "adj"] += letters.upper() if role == Role.DATUM else letters
            place = {
                letter: view.coordinates[index, axis]
                for letter, axis in zip("xyz", self.view.axes)
                if placed[index, axis // 2]
            }
            yield _element("point", id=name, **place, **status)

    def _choose_datum(self, roles: np.ndarray, observed: np.ndarray, placed: np.ndarray) -> None:
        """Where control and datum points are too few, the given points take up the defect, or else all.

        Gama needs to be told so, for each part of the network.
        """
        view, observations, anchored = self.view, self.observations, roles != Role.FREE
        positions = view.kept & np.isin(observations.kind, (Kind.COORDINATE, Kind.ECEF))
        anchored[observations.station[positions], observations.axis[positions] // 2] = True
        ends = observations.ends[view.kept]
        rows, columns = np.nonzero(ends != NO_POINT)
        links = sparse.coo_matrix((np.ones(len(rows)), (ends[rows, 0], ends[rows, columns])), (len(roles),) * 2)
        part = connected_components(links, directed=False)[1]
        kinds = set(observations.kind[view.kept].tolist())
        oriented = bool(kinds & {Kind.BASELINE, Kind.ECEF})
        tilting = Kind.SLOPE in kinds and not (oriented or kinds & {Kind.ZENITH, Kind.DH})
        for column, needed in enumerate((1 if oriented else 2, 3 if tilting else 1)):
            for candidates in (view.given[:, 2 * column], placed[:, column]):
                lacking = np.bincount(part, anchored[:, column] & observed[:, column])[part] < needed
                chosen = lacking & candidates & ~anchored[:, column]
                roles[chosen, column], anchored[chosen, column] = Role.DATUM, True

    def _cluster(self, tag: str, rows: np.ndarray, correlation: sparse.csr_matrix | None) -> Iterator[str]:
        observations = self.observations
        stations = observations.station[rows[observations.kind[rows] == Kind.DIRECTION]]
        yield _element(tag, ">", **({"from": self.names[stations[0]]} if len(stations) else {}))
        if tag in ("coordinates", "vectors"):
            vectors = np.split(rows, np.flatnonzero(np.diff(observations.record[rows])) + 1)
            yield from ("  " + self._vector(components) for components in vectors)
            padded = [tag == "vectors" and len(components) == 2 for components in vectors for _ in components]
            # Each baseline without dz gets a row for it, which Gama ignores.
            gaps = np.array(padded) & (observations.axis[rows] == self.view.axes[1])
            yield from _covariance(self.sigmas[rows], correlation, gaps)
        else:
            for row in rows.tolist():
                pulse()
                yield "  " + self._scalar(row, self.sigmas[row] if correlation is None else "")
            if correlation is not None:
                yield from _covariance(self.sigmas[rows], correlation, np.zeros(len(rows), bool))
        yield f"</{tag}>"

    def _scalar(self, row: int, sigma: float | str) -> str:
        observations = self.observations
        kind, value = Kind(observations.kind[row]), self.view.values[row]
        ends = {"from": observations.station[row], "to": observations.target[row]}
        if kind is Kind.ANGLE:
            ends = {"from": ends["from"], "bs": observations.back[row], "fs": ends["to"]}
        elif kind is Kind.DIRECTION:
            del ends["from"]
        cells = {end: self.names[point] for end, point in ends.items()}
        cells.update(val=_angle(value, observations.in_gon[row]) if kind in ANGULAR else value, stdev=sigma)
        if kind in (Kind.SLOPE, Kind.ZENITH):
            cells.update(from_dh=observations.instrument_height[row] or "", to_dh=observations.target_height[row] or "")
        return _element(_TAGS[kind], **cells, extern=observations.ids[row])

    def _vector(self, rows: np.ndarray) -> str:
        observations, first = self.observations, rows[0]
        values = {"xyz"[self.view.axes[observations.axis[row]]]: self.view.values[row] for row in rows}
        station = self.names[observations.station[first]]
        if observations.kind[first] != Kind.BASELINE:
            return _element("point", id=station, **values)
        cells = {"from": station, "to": self.names[observations.target[first]]}
        cells.update({f"d{axis}": values.get(axis, 0.0) for axis in "xyz"})
        return _element("vec", **cells, extern=observations.ids[first].rpartition(".")[0])


def _held(roles: np.ndarray) -> np.ndarray:
    """A weighted point is a free one, whose coordinates are among the observations."""
    return np.where(roles == Role.WEIGHTED, Role.FREE, roles)


def _covariance(sigmas: np.ndarray, correlation: sparse.csr_matrix | None, gaps: np.ndarray) -> Iterator[str]:
    """The upper band, with an uncorrelated row after each of `gaps`."""
    places = np.arange(len(sigmas)) + np.cumsum(gaps) - gaps
    size = len(sigmas) + int(gaps.sum())
    upper = sparse.triu(sparse.coo_matrix((len(sigmas),) * 2) if correlation is None else correlation, 1)
    offsets = places[upper.col] - places[upper.row]
    band = np.zeros((size, offsets.max(initial=0) + 1))
    band[:, 0] = 1
    band[places, 0] = sigmas**2
    band[places[upper.row], offsets] = upper.data * sigmas[upper.row] * sigmas[upper.col]
    yield f'  <cov-mat dim="{size}" band="{band.shape[1] - 1}">'
    for row, terms in enumerate(band):
        pulse()
        yield "    " + " ".join(map(_number, terms[: size - row].tolist()))
    yield "  </cov-mat>"


def _angle(radians: float, in_gon: bool) -> str:
    """Gama's degrees are sexagesimal."""
    if in_gon:
        return _number(round(radians * 200 / np.pi % 400, 11) % 400)
    minutes, microseconds = divmod(round(radians * _SECONDS_PER_RADIAN * 10**6) % (1_296_000 * 10**6), 60 * 10**6)
    return f"{minutes // 60}-{minutes % 60:02}-{microseconds / 10**6:09.6f}"


def _number(value: float) -> str:
    return f"{value:.15g}"


def _element(tag: str, end: str = "/>", /, **attributes: object) -> str:
    texts = {name: _number(value) if isinstance(value, float) else str(value) for name, value in attributes.items()}
    given = (f' {name}="{html.escape(_NOT_XML.sub(" ", text))}"' for name, text in texts.items() if text)
    return f"<{tag}{''.join(given)}{end}"
