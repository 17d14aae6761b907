"""What is analysed: displacements of points over epochs, in metres."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..messages import InputError, Message
from .epochs import Epochs
from .options import Limits


@dataclass(frozen=True)
class Track:
    """One point, in only those epochs that have it. The arrays are those of `Series`, for that point."""

    id: str
    epochs: np.ndarray
    """Indices into the series' epochs, ascending."""
    displacements: np.ndarray
    covariances: np.ndarray | None = None
    own_covariances: np.ndarray | None = None
    moved: np.ndarray | None = None
    stable: np.ndarray | None = None
    position: np.ndarray | None = None
    limits: Limits = Limits()


@dataclass(frozen=True)
class Series:
    ids: Sequence[str]
    epochs: Epochs
    displacements: np.ndarray
    """Epochs by points by 3, since each point's first epoch; NaN where a point or an axis is missing."""
    covariances: np.ndarray | None = None
    """Epochs by points by 3 by 3, of the displacements: the first epoch's is zero, and its error is in all others."""
    own_covariances: np.ndarray | None = None
    """Likewise, of each epoch's position alone. Either kind is derived from the other where only one is given."""
    moved: np.ndarray | None = None
    """Epochs by points; tested here when absent."""
    stable: np.ndarray | None = None
    """Epochs by points: part of the datum. When absent, a point is stable for as long as it has not moved."""
    positions: np.ndarray | None = None
    """Points by 2, in `crs`."""
    crs: str | None = None
    limits: Mapping[str, Limits] = field(default_factory=dict)
    """By id. What a point leaves unset comes from the options."""

    def __post_init__(self) -> None:
        grid = (len(self.epochs), len(self.ids))
        shapes = {
            "displacements": (*grid, 3),
            "covariances": (*grid, 3, 3),
            "own_covariances": (*grid, 3, 3),
            "moved": grid,
            "stable": grid,
        }
        for name, shape in shapes.items():
            array = getattr(self, name)
            if array is not None and np.shape(array) != shape:
                raise InputError(Message("The array {name} must have the shape {shape}.", name=name, shape=str(shape)))

    def tracks(self) -> Iterator[Track]:
        for point, name in enumerate(self.ids):
            seen = np.flatnonzero(np.isfinite(self.displacements[:, point]).any(axis=1))
            optional = (self.covariances, self.own_covariances, self.moved, self.stable)
            covariances, own, moved, stable = (None if array is None else array[seen, point] for array in optional)
            position = None if self.positions is None else self.positions[point, :2]
            limits = self.limits.get(name, Limits())
            yield Track(name, seen, self.displacements[seen, point], covariances, own, moved, stable, position, limits)


@dataclass(frozen=True)
class Samples:
    """One axis of one point."""

    times: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    """The least that the noise is taken to be: the stated sigmas, else the rounding of the values."""
    stated: bool = False
    annual: bool = False
    """Whether the model has an annual term."""

    def __len__(self) -> int:
        return len(self.times)

    def take(self, which: np.ndarray | slice) -> Samples:
        return Samples(self.times[which], self.values[which], self.sigmas[which], self.stated, self.annual)

    def design(self, steps: Sequence[float] = ()) -> np.ndarray:
        """Columns: offset, time, the annual sine and cosine if wanted, then a step at each of the given times."""
        columns = [np.ones(len(self)), self.times - self.times[0]]
        if self.annual:
            columns += list(annual_terms(self.times).T)
        return np.column_stack(columns + [self.times >= time for time in steps])

    def solve(self, design: np.ndarray, kept: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Weighted least squares on the kept epochs."""
        weighted = design[kept] / self.sigmas[kept, None]
        lengths = column_lengths(weighted)
        return np.linalg.lstsq(weighted / lengths, self.values[kept] / self.sigmas[kept], rcond=1e-10)[0] / lengths


def annual_terms(years: np.ndarray) -> np.ndarray:
    return np.column_stack([np.sin(2 * np.pi * years), np.cos(2 * np.pi * years)])


def column_lengths(design: np.ndarray) -> np.ndarray:
    """To scale by: a column of times may span seconds or centuries."""
    lengths = np.linalg.norm(design, axis=0)
    return np.where(lengths > 0, lengths, 1.0)
