"""A network with its frame and starting coordinates, even where it could not be adjusted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.model import build_model
from ..geodesy.crs import reference_system
from ..geodesy.equations import observed_axes
from ..geodesy.frames import choose_frame, with_crs_of_positions
from ..geodesy.geometry import Frame
from ..geodesy.start.attempts import Start, axes_of_points, find_start, sight_lengths
from ..messages import Message, NetAdjustError, Notes
from ..network.model import Network, Observations, Role, Usage
from ..network.sigmas import complete_sigmas
from ..options import Options


@dataclass(frozen=True)
class Survey:
    network: Network
    """With every sigma filled in."""
    options: Options
    frame: Frame
    start: Start
    rows: np.ndarray
    """Of the network's observations that are in use."""
    observations: Observations
    """Those rows."""
    undetermined: np.ndarray
    """Per point and axis."""
    refusal: Sequence[Message]
    """Why an adjustment would not start."""

    @property
    def fixed(self) -> np.ndarray:
        points = self.network.points
        return (points.roles == Role.FIXED) & np.isfinite(points.given)

    @property
    def placed(self) -> np.ndarray:
        return self.start.found[:, :2].all(axis=1)

    def map_positions(self) -> tuple[np.ndarray, str | None]:
        """x and y of each point, NaN where it is not placed, and their CRS."""
        positions, crs = self.start.coordinates, self.network.crs
        if crs and self.frame.geocentric:
            positions, crs = reference_system(crs).to_degrees(positions), reference_system(crs).geographic_3d()
        return np.where(self.placed[:, None], positions[:, :2], np.nan), crs


def prepare(network: Network, options: Options, notes: Notes) -> Survey:
    rows = np.flatnonzero(network.observations.usage == Usage.USED)
    try:
        model = build_model(network, options, notes)
    except NetAdjustError as error:
        if not len(rows):
            raise
        return _unadjustable(network, options, rows, error.messages, notes)
    used = model.network.observations.take(rows)
    return Survey(model.network, options, model.frame, model.start, rows, used, model.undetermined, ())


def _unadjustable(
    network: Network, options: Options, rows: np.ndarray, refusal: Sequence[Message], notes: Notes
) -> Survey:
    network = with_crs_of_positions(network, options, notes)
    frame = choose_frame(network, options, notes)
    start = find_start(network, network.observations.take(rows), frame)
    network = replace(network, observations=complete_sigmas(network, sight_lengths(network.observations, start.plane)))
    used = network.observations.take(rows)
    wanted = axes_of_points(used, observed_axes(used, frame)[0], len(network.points))
    return Survey(network, options, frame, start, rows, used, wanted & ~start.found, refusal)
