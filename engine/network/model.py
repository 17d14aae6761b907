"""A network as columns. Lengths are metres and angles radians; only coordinates keep the CRS's unit."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum

import numpy as np
from scipy import sparse

from ..messages import Note
from ..options import ReadOptions

NO_POINT = -1
AXES = "xyz"


class Role(IntEnum):
    FREE = 0
    FIXED = 1
    WEIGHTED = 2
    DATUM = 3


class Kind(IntEnum):
    """An observation's `type` is its kind's name in lower case."""

    DH = 0
    DISTANCE = 1
    SLOPE = 2
    ZENITH = 3
    DIRECTION = 4
    ANGLE = 5
    AZIMUTH = 6
    BASELINE = 7
    COORDINATE = 8
    ECEF = 9


ANGULAR = (Kind.ZENITH, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
VECTORS = (Kind.BASELINE, Kind.COORDINATE, Kind.ECEF)


def is_kind(kinds: np.ndarray, *chosen: Kind) -> np.ndarray:
    """Many times faster than `np.isin`, on the short arrays of a long series of epochs."""
    return np.array([kind in chosen for kind in Kind])[kinds]


class Usage(IntEnum):
    USED = 0
    DISABLED = 1
    MERGED = 2
    """A face-two reading, which its face-one partner holds as part of their mean."""


@dataclass(frozen=True)
class Points:
    """The point table's rows, then the points that only the observations name."""

    ids: np.ndarray
    given: np.ndarray
    """x, y, z in the CRS; NaN where empty."""
    roles: np.ndarray
    """A `Role` per point and axis."""
    geoid: np.ndarray
    """NaN where empty."""
    deflection: np.ndarray
    """xi and eta; NaN where empty."""
    row: np.ndarray
    """In the point table; 0 for a point that is not in it."""
    layer: str

    def __len__(self) -> int:
        return len(self.ids)


@dataclass(frozen=True)
class Observations:
    """One entry per scalar observation or component of a vector, in the order of the input.

    The coordinates of weighted points follow at the end, as `COORDINATE` observations.
    """

    ids: np.ndarray
    kind: np.ndarray
    record: np.ndarray
    """Counts the observations from 0; the components of a vector are neighbours and share a number."""
    axis: np.ndarray
    """0, 1 or 2 for a component; 0 for a scalar."""
    station: np.ndarray
    target: np.ndarray
    """`NO_POINT` where the kind has none, like `back`."""
    back: np.ndarray
    value: np.ndarray
    """Face one. In the CRS's unit for a `COORDINATE`. NaN in a planned network."""
    sigma: np.ndarray
    """Always metres or radians. NaN only where a planned observation's depends on its length."""
    centring: np.ndarray
    """Sigma of centring in metres that an angle's sigma still lacks, since it depends on the sight's length."""
    instrument_height: np.ndarray
    """0 where empty, like `target_height`."""
    target_height: np.ndarray
    set: np.ndarray
    """Counts the distinct pairs of layer (and epoch) and `set` text. With the station it names a set-up."""
    group: np.ndarray
    """Text; empty where none is given."""
    in_gon: np.ndarray
    """Whether an angle is reported in gon and mgon; otherwise in degrees and arc-seconds."""
    usage: np.ndarray
    control: np.ndarray
    """Whether it is a coordinate of a weighted point."""
    point_sigmas: np.ndarray
    """Whether its sigmas are those of a point: east, north and up even in a geocentric CRS."""
    face_difference: np.ndarray
    """Face one less face two, where a reading has a partner; else NaN."""
    layer: np.ndarray
    row: np.ndarray
    correlation: sparse.csr_matrix
    """Symmetric, without its diagonal of ones."""

    def __len__(self) -> int:
        return len(self.ids)

    def take(self, rows: np.ndarray) -> Observations:
        """`rows` are ascending indices."""
        if len(rows) == len(self):
            return self
        columns = {field.name: getattr(self, field.name)[rows] for field in fields(self) if field.name != "correlation"}
        linked = self.correlation[rows][:, rows] if self.correlation.nnz else sparse.csr_matrix((len(rows),) * 2)
        return Observations(**columns, correlation=linked)

    @property
    def angular(self) -> np.ndarray:
        return is_kind(self.kind, *ANGULAR)

    @property
    def ends(self) -> np.ndarray:
        """Station, target and back sight, side by side."""
        return np.column_stack([self.station, self.target, self.back])


@dataclass(frozen=True)
class Network:
    points: Points
    observations: Observations
    crs: str | None
    read_options: ReadOptions
    sources: tuple[tuple[str, int], ...] = ()
    """Name and number of rows of each table that was read."""
    notes: tuple[Note, ...] = ()
