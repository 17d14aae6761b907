"""Triangles: the sum of their angles, and their sides against their angles by the rules of cosines and sines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..network.model import Kind
from ..progress import pulse
from .closures import Check, Closures, closures_of, selection
from .grouping import looked_up
from .measurements import SCALAR, Measurements
from .stations import Stations

_MOST_NEIGHBOURS = 12
"""A line is paired with so many others of its point. That bounds the work where every point sees every other."""


class _Element(NamedTuple):
    """One angle or side of each triangle."""

    known: np.ndarray
    value: np.ndarray
    terms: sparse.csr_matrix


def triangles(measurements: Measurements, distinct: np.ndarray, stations: Stations) -> Iterator[Closures]:
    if not len(stations.sights):
        return
    count = stations.point_count
    lines, lengths, length_terms = _horizontal_lengths(measurements, distinct, count)
    sighted = _line_keys(stations.sights // count, stations.sights % count, count)
    corners = _corners(np.union1d(lines, sighted), count)
    angles, sides = [], []
    for turn in range(3):
        pulse()
        corner, following, last = np.roll(corners, -turn, axis=1).T
        known, terms = stations.angles(corner, following, last)
        angles.append(_Element(known, terms @ measurements.value[:, SCALAR], terms))
        line = looked_up(lines, _line_keys(following, last, count))
        sides.append(_Element(line >= 0, np.append(lengths, 1.0)[line], selection(line, len(lines)) @ length_terms))
    paths = corners[:, [0, 1, 2, 0]]
    rows = np.flatnonzero(angles[0].known & angles[1].known & angles[2].known)
    if len(rows):
        terms = sum(angle.terms[rows] for angle in angles)
        sums = np.sum([angle.value[rows] for angle in angles], axis=0) - np.pi
        yield closures_of(measurements, Check.TRIANGLE, terms, paths[rows], True, sums)
    rules = [
        rule(angles[turn:] + angles[:turn], sides[turn:] + sides[:turn])
        for turn in range(3)
        for rule in (_cosines, _sines)
    ]
    rows, sums = (np.concatenate([rule[part] for rule in rules]) for part in (0, 1))
    if len(rows):
        terms = sparse.vstack([rule[2] for rule in rules], "csr")
        yield closures_of(measurements, Check.TRIANGLE, terms, paths[rows], False, sums)


def _combined(rows: np.ndarray, *parts: tuple[_Element, np.ndarray]) -> sparse.csr_matrix:
    return sum(selection(rows, len(element.known), factors) @ element.terms for element, factors in parts)


def _cosines(angles: list[_Element], sides: list[_Element]) -> tuple[np.ndarray, np.ndarray, sparse.csr_matrix]:
    """The first side, less what the other two and the angle between them make it."""
    rows = np.flatnonzero(angles[0].known & sides[0].known & sides[1].known & sides[2].known)
    alpha, a, b, c = (element.value[rows] for element in (angles[0], *sides))
    third = np.maximum(np.hypot(b - c * np.cos(alpha), c * np.sin(alpha)), 1e-6)
    terms = _combined(
        rows,
        (sides[0], np.ones(len(rows))),
        (sides[1], (c * np.cos(alpha) - b) / third),
        (sides[2], (b * np.cos(alpha) - c) / third),
        (angles[0], -b * c * np.sin(alpha) / third),
    )
    return rows, a - third, terms


def _sines(angles: list[_Element], sides: list[_Element]) -> tuple[np.ndarray, np.ndarray, sparse.csr_matrix]:
    """The triangle's height over its third side, from either end. Unlike a cosine, it sees an angle's sense."""
    complete = sides[2].known & angles[2].known
    rows = np.flatnonzero(angles[0].known & angles[1].known & sides[0].known & sides[1].known & ~complete)
    alpha, beta, a, b = (element.value[rows] for element in (*angles[:2], *sides[:2]))
    terms = _combined(
        rows,
        (sides[0], np.sin(beta)),
        (sides[1], -np.sin(alpha)),
        (angles[1], a * np.cos(beta)),
        (angles[0], -b * np.cos(alpha)),
    )
    return rows, a * np.sin(beta) - b * np.sin(alpha), terms


def _line_keys(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    return np.minimum(first, second).astype(np.int64) * count + np.maximum(first, second)


def _horizontal_lengths(
    measurements: Measurements, distinct: np.ndarray, count: int
) -> tuple[np.ndarray, np.ndarray, sparse.csr_matrix]:
    """The lines that have a horizontal distance, or a slope distance and a zenith angle."""
    keys, value = _line_keys(measurements.station, measurements.target, count), measurements.value[:, SCALAR]
    kinds = Kind.DISTANCE, Kind.SLOPE, Kind.ZENITH
    by_kind = [np.flatnonzero(distinct & (measurements.kind == kind)) for kind in kinds]
    by_kind = [rows[np.argsort(keys[rows])] for rows in by_kind]
    lines = np.union1d(keys[by_kind[0]], np.intersect1d(keys[by_kind[1]], keys[by_kind[2]]))
    level, slope, steep = (np.append(rows, -1)[looked_up(keys[rows], lines)] for rows in by_kind)
    slope[level >= 0] = steep[level >= 0] = -1
    terms = (
        selection(level, len(keys))
        + selection(slope, len(keys), np.cos(value[steep]))
        + selection(steep, len(keys), -value[slope] * np.sin(value[steep]))
    )
    return lines, np.where(level >= 0, value[level], value[slope] * np.cos(value[steep])), terms


def _corners(lines: np.ndarray, count: int) -> np.ndarray:
    """Each triangle once, found from its corner with the fewest lines."""
    ends = np.column_stack(np.divmod(lines, count))
    degree = np.bincount(ends.ravel(), minlength=count)
    ends = np.where((degree[ends[:, 0]] > degree[ends[:, 1]])[:, None], ends[:, ::-1], ends)
    apex, other = ends[np.argsort(ends[:, 0], kind="stable")].T
    found = []
    for gap in range(1, _MOST_NEIGHBOURS + 1):
        pulse()
        rows = np.flatnonzero(apex[gap:] == apex[:-gap])
        rows = rows[looked_up(lines, _line_keys(other[rows], other[rows + gap], count)) >= 0]
        found.append(np.column_stack([apex[rows], other[rows], other[rows + gap]]))
    return np.sort(np.concatenate(found), axis=1)
