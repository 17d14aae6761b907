"""The result of an adjustment: plain arrays in metres and radians, over all points and observations of the network."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from ..messages import Message, Note
from ..network.model import Network
from ..options import Options


class Status(str, Enum):
    OK = "ok"
    REJECTED = "rejected"
    DOWNWEIGHTED = "downweighted"
    FLAGGED = "flagged"
    SUSPECT = "suspect"
    AMBIGUOUS = "ambiguous"
    UNCONTROLLED = "uncontrolled"
    INSTRUMENT_HEIGHT = "instrument_height"
    TARGET_HEIGHT = "target_height"
    ANTENNA_HEIGHT = "antenna_height"
    DISABLED = "disabled"
    UNDETERMINED = "undetermined"
    MERGED = "merged"


@dataclass(frozen=True)
class Places:
    """Where to draw the points. NaN for those without a position."""

    crs: str | None
    on_map: np.ndarray
    """x and y in the CRS."""
    map_per_metre: np.ndarray
    """2 by 2 per point: from a shift along its axes to one on the map."""
    plane: np.ndarray
    """East and north in metres."""

    def take(self, points: np.ndarray) -> Places:
        return Places(self.crs, self.on_map[points], self.map_per_metre[points], self.plane[points])


@dataclass(frozen=True)
class PointResults:
    coordinates: np.ndarray
    """In the CRS; NaN where unknown."""
    covariances: np.ndarray
    """Scaled as the sigma basis says. Zero along axes that are not adjusted."""
    observed: np.ndarray
    """Per axis: adjusted, or fixed and observed."""
    undetermined: np.ndarray
    shifts: np.ndarray
    geocentric: np.ndarray | None
    ambiguity: np.ndarray
    """How far the point would lie from here if a rival were to blame."""
    outlier: np.ndarray
    """Control that is found to be wrong."""
    places: Places


@dataclass(frozen=True)
class ObservationResults:
    """NaN where a figure does not apply."""

    residual: np.ndarray
    adjusted: np.ndarray
    sigma: np.ndarray
    redundancy: np.ndarray
    w: np.ndarray
    tau: np.ndarray
    blunder: np.ndarray
    """The estimate of an outlier's error, from the other observations."""
    mdb: np.ndarray
    mdb_effect: np.ndarray
    weight: np.ndarray
    outlier: np.ndarray
    status: np.ndarray
    rivals: dict[int, list[int]]


class GroupFit(NamedTuple):
    name: str
    observations: int
    outliers: int
    redundancy: float
    applied: float
    """The factor that variance component estimation put on its sigmas."""
    sigma0: float


class Test(NamedTuple):
    name: Message
    value: float
    limit: float


@dataclass(frozen=True)
class Statistics:
    observations: int
    unknowns: int
    defect: int
    dof: int
    iterations: int
    sigma0: float
    """NaN without redundancy."""
    bounds: tuple[float, float]
    scale: float
    """By which the reported sigmas were multiplied."""
    a_posteriori: bool
    level: float
    limit: float
    tau_limit: float
    groups: tuple[GroupFit, ...]
    set_aside: tuple[Test, ...]
    """Of all outliers together against the rest (Xu, eq. 40 to 42)."""

    @property
    def passed(self) -> bool:
        return bool(self.bounds[0] <= self.sigma0 <= self.bounds[1])

    @property
    def too_high(self) -> bool:
        return bool(self.sigma0 > self.bounds[1])

    @property
    def scale_dof(self) -> float:
        return self.dof if self.a_posteriori else np.inf


@dataclass(frozen=True)
class Adjustment:
    network: Network
    options: Options
    frame: Message
    points: PointResults
    observations: ObservationResults
    statistics: Statistics
    notes: tuple[Note, ...]
