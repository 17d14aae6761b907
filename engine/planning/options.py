"""What the user may choose in designing a network."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import InputError, Message
from ..options import Choice, Method


class LineType(Choice):
    """What a drawn line stands for. The order is that of the dialog: only ever append."""

    PLANE = "direction+distance"
    SPATIAL = "direction+zenith+slope"
    DH = "dh"
    BASELINE = "baseline"
    DISTANCE = "distance"
    DIRECTION = "direction"


@dataclass(frozen=True)
class LineOptions:
    line_type: LineType = LineType.PLANE
    both_ways: bool = False
    snap_distance: float = 1.0
    """Metres."""


@dataclass(frozen=True)
class DesignOptions:
    reliability: float = 0.71
    """The least index that each observation should have; 0 sets no rule."""
    wanted_sigma: float | None = None
    """In mm, for the root of a point's summed variances."""
    rival_correlation: float = 0.9
    max_sight: float | None = None
    """Metres; None is the longest planned sight of each type."""
    max_proposals: int = 50
    new_stations: bool = False
    study_methods: tuple[Method, ...] = ()
    study_runs: int = 200
    study_blunder: float = 1.5
    """In minimal detectable biases."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "study_methods", tuple(dict.fromkeys(map(Method, self.study_methods))))
        sizes = (self.wanted_sigma, self.max_sight, self.study_runs, self.study_blunder)
        shares_fit = 0 <= self.reliability < 1 and 0 < self.rival_correlation <= 1
        if not (shares_fit and all(size is None or size > 0 for size in sizes)):
            raise InputError(
                Message("Reliability and correlation must lie between 0 and 1, and the other settings above 0.")
            )
