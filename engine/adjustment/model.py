"""The problem to be solved: which observations and unknowns take part, their weights, and the datum."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ..geodesy.equations import observed_axes
from ..geodesy.frames import choose_frame, known_coordinates, with_crs_of_positions
from ..geodesy.geometry import Frame
from ..geodesy.start.attempts import Start, axes_of_points, computable, find_start, sight_lengths
from ..linalg.blocks import BlockLayout
from ..messages import AdjustmentError, InputError, Message, Notes
from ..network.model import Kind, Network, Observations, Role, Usage
from ..network.sigmas import complete_sigmas
from ..options import Options
from ..progress import pulse
from . import remarks
from .datum import ALL_POINTS, DATUM_POINTS, GIVEN_POINTS, Datum
from .defect import Defect, find_defects, separate_parts, skeleton_of
from .determinacy import loose_alone, loose_together
from .local_axes import with_geocentric_sigmas
from .stochastic import StochasticModel, blocks_of
from .unknowns import Unknowns

_MEMORY_IF_UNKNOWN = 16e9


@dataclass(frozen=True)
class Model:
    network: Network
    """With every sigma filled in."""
    options: Options
    frame: Frame
    start: Start
    rows: np.ndarray
    """Of the network's observations that take part."""
    gross: np.ndarray
    """Which of these disagree grossly with the starting coordinates."""
    unknowns: Unknowns
    skeleton: sparse.csr_matrix
    layout: BlockLayout
    stochastic: StochasticModel
    datum: Datum
    fixed: np.ndarray
    undetermined: np.ndarray
    """Per point and axis, like `fixed`."""

    @property
    def observations(self) -> Observations:
        return self.unknowns.observations

    def dof(self, kept: np.ndarray) -> int:
        return int(kept.sum()) - self.unknowns.count + self.datum.size

    def scaled(self, factors: np.ndarray | float) -> Model:
        return replace(self, stochastic=self.stochastic.scaled(factors))


def build_model(network: Network, options: Options, notes: Notes) -> Model:
    """Leaves out, with a warning, what cannot be determined."""
    network = with_crs_of_positions(network, options, notes)
    in_use = np.flatnonzero(network.observations.usage == Usage.USED)
    if not len(in_use):
        raise InputError(Message("There is no enabled observation. Check the observation tables' column 'enabled'."))
    frame = choose_frame(network, options, notes)
    start = find_start(network, network.observations.take(in_use), frame)
    pulse(0.4)
    observations = complete_sigmas(network, sight_lengths(network.observations, start.plane))
    network = replace(network, observations=with_geocentric_sigmas(observations, frame, start.coordinates))
    fixed = remarks.checked_fixed_axes(network, frame, in_use, notes)

    scope = _Scope(network, frame, options, start, fixed, in_use)
    layout, defects = scope.settle()
    remarks.note_left_out(network, start, scope.undetermined, scope.held, np.setdiff1d(in_use, scope.rows), notes)
    unknowns = scope.unknowns
    remarks.note_assumptions(network, frame, start, unknowns, fixed, notes)
    known = known_coordinates(network)
    tier = np.where(
        np.isnan(known), ALL_POINTS, np.where(network.points.roles == Role.DATUM, DATUM_POINTS, GIVEN_POINTS)
    )
    datum = Datum(
        defects,
        np.append(tier[unknowns.adjusted], np.full(unknowns.count - unknowns.coordinate_count, ALL_POINTS + 1)),
        np.where(np.isnan(known), start.coordinates, known),
        frame.curved,
    )
    return Model(
        network=network,
        options=options,
        frame=frame,
        start=start,
        rows=scope.rows,
        gross=start.gross[np.searchsorted(in_use, scope.rows)],
        unknowns=unknowns,
        skeleton=scope.skeleton,
        layout=layout,
        stochastic=StochasticModel.from_observations(unknowns.observations, layout),
        datum=datum,
        fixed=fixed,
        undetermined=scope.undetermined,
    )


class _Scope:
    """Narrows the observations and unknowns until what is left is determined, up to its datum."""

    unknowns: Unknowns
    skeleton: sparse.csr_matrix

    def __init__(
        self, network: Network, frame: Frame, options: Options, start: Start, fixed: np.ndarray, rows: np.ndarray
    ) -> None:
        self.network, self.frame, self.options, self.start = network, frame, options, start
        self.fixed, self.rows = fixed, rows
        self.observes, self.needs = observed_axes(network.observations, frame)
        self.wanted = self._axes(self.observes)
        self.undetermined = self.wanted & ~start.found & ~fixed
        self.held = np.zeros_like(fixed)
        """Given heights that only slope distances touch, and do not determine."""

    def _axes(self, of_observations: np.ndarray) -> np.ndarray:
        chosen = np.zeros_like(of_observations)
        chosen[self.rows] = of_observations[self.rows]
        return axes_of_points(self.network.observations, chosen, len(self.fixed))

    def settle(self) -> tuple[BlockLayout, list[Defect]]:
        rounds_alone = 0
        while True:
            pulse()
            self._choose()
            loose = loose_alone(self.unknowns, self.skeleton)
            rounds_alone += 1
            if not loose.any() or rounds_alone > 8:
                blocks = blocks_of(self.unknowns.observations)
                layout = BlockLayout(self.unknowns.pattern, blocks, self.unknowns.point_of)
                _require_memory(layout)
                parts = separate_parts(self.unknowns, self.start.plane, self.needs[self.rows], blocks)
                defects = find_defects(self.unknowns, self.skeleton, parts)
                loose = loose_together(self.unknowns, self.skeleton, layout, parts, defects, self.start.plane)
                if not loose.any():
                    return layout, defects
            self._give_up(loose)

    def _choose(self) -> None:
        observations = self.network.observations
        usable = computable(observations, self.needs, (self.start.found | self.fixed) & ~self.undetermined)
        self.rows = self.rows[usable[self.rows]]
        adjusted = self._axes(self.observes) & ~self.fixed & ~self.held
        self.undetermined |= self.wanted & ~adjusted & ~self.fixed & ~self.held
        if not len(self.rows) or (self.undetermined.any() and not adjusted.any()):
            raise remarks.nothing_determined(self.network, self.start, self.undetermined)
        pulse()
        self.unknowns = Unknowns(observations.take(self.rows), self.frame, self.options, adjusted)
        pulse()
        self.skeleton = skeleton_of(self.unknowns, self.start.plane)
        pulse()

    def _give_up(self, loose: np.ndarray) -> None:
        not_slopes = self.observes & (self.network.observations.kind != Kind.SLOPE)[:, None]
        holdable = loose[:, 2] & ~self._axes(not_slopes)[:, 2] & np.isfinite(self.network.points.given[:, 2])
        if holdable.any():
            self.held[holdable, 2] = True
            return
        loose[:, :2] = loose[:, :2].any(axis=1, keepdims=True)
        self.undetermined |= loose & self.unknowns.adjusted


def _require_memory(layout: BlockLayout) -> None:
    try:
        installed = float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    except (AttributeError, ValueError, OSError):
        installed = _MEMORY_IF_UNKNOWN
    if layout.bytes_needed > 0.8 * installed:
        raise AdjustmentError(
            Message(
                "This network needs about {needed:.0f} GB of memory, and {installed:.0f} GB are at hand. Split it, or "
                "drop the correlations or long lines that tie many points together.",
                needed=layout.bytes_needed / 1e9,
                installed=installed / 1e9,
            )
        )
