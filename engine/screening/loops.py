"""Loops of levelling and of baselines, and their lines from one control point to another."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..network.model import NO_POINT, Kind, is_kind
from .closures import Check, Closures, closures_of, selection
from .cycles import short_cycles
from .measurements import SCALAR, Measurements
from .survey import Survey


def loops(survey: Survey, measurements: Measurements, distinct: np.ndarray) -> Iterator[Closures]:
    """`distinct` marks one measurement of each quantity."""
    kind, frame, has = measurements.kind, survey.frame, measurements.rows >= 0
    variances = np.where(has, measurements.covariance.diagonal()[measurements.rows], 0).sum(axis=1)
    heights = (kind == Kind.COORDINATE) & has[:, SCALAR] & (not frame.geocentric)
    positions = (kind == Kind.ECEF) if frame.curved else is_kind(kind, Kind.ECEF, Kind.COORDINATE) & has[:, 0]
    spatial = frame.curved or has[kind == Kind.BASELINE, SCALAR].any()
    for check, line_kind, observed, fixed in (
        (Check.LEVELLING_LOOP, Kind.DH, heights, survey.fixed[:, SCALAR]),
        (Check.BASELINE_LOOP, Kind.BASELINE, positions, survey.fixed[:, : 2 + spatial].all(axis=1)),
    ):
        lines = np.flatnonzero(distinct & (kind == line_kind))
        if not len(lines):
            continue
        cycles = short_cycles(measurements.station[lines], measurements.target[lines], variances[lines])
        if cycles.nodes:
            yield closures_of(measurements, check, cycles.signs @ selection(lines, len(kind)), cycles.nodes)
        unchecked = cycles.signs.getnnz(axis=0) == 0
        known = np.flatnonzero(distinct & observed)
        yield from _between_control(measurements, lines, unchecked, known, fixed, variances)


def _between_control(
    measurements: Measurements,
    lines: np.ndarray,
    unchecked: np.ndarray,
    observed: np.ndarray,
    fixed: np.ndarray,
    variances: np.ndarray,
) -> Iterator[Closures]:
    """Such a line is a loop through one more node, the datum, to which every control point has an edge."""
    datum, held = len(fixed), np.flatnonzero(fixed)
    control = np.r_[measurements.station[observed], held]
    if len(control) < 2:
        return
    edges = np.r_[lines, observed, np.full(len(held), NO_POINT)]
    cycles = short_cycles(
        np.r_[measurements.station[lines], np.full(len(control), datum)],
        np.r_[measurements.target[lines], control],
        np.where(edges >= 0, variances[edges], 0.0),
        np.r_[unchecked, np.ones(len(control), bool)],
    )
    rows = [row for row, nodes in enumerate(cycles.nodes) if datum in nodes]
    if rows:
        rings = [cycles.nodes[row][:-1] for row in rows]
        paths = [ring[ring.index(datum) + 1 :] + ring[: ring.index(datum)] for ring in rings]
        yield closures_of(measurements, Check.CONTROL, cycles.signs[rows] @ selection(edges, len(measurements)), paths)
