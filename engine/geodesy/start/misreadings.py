"""Misreadings that spoil a whole network: swapped axes, and the wrong angle unit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import Message
from ...network.angles import CIRCLE
from ...network.model import Kind, Observations, is_kind


def other_readings(observations: Observations, placed: int) -> Iterator[tuple[Observations, Message]]:
    """The observations as they would be, and what to tell the user if they then fit.

    `placed` counts the points with given positions.
    """
    kind, value, angular = observations.kind, observations.value, observations.angular
    horizontal = angular & (kind != Kind.ZENITH)
    if not horizontal.any():
        return
    for factor, unit in ((0.9, Message("gon")), (1 / 0.9, Message("degrees"))):
        if observations.in_gon[angular].any() == (factor > 1):
            problem = Message(
                "The angles do not fit together, but they would in {unit}. Check the angle unit.", unit=unit
            )
            yield replace(observations, value=np.where(angular, value * factor, value)), problem
    if placed < 3 and not is_kind(kind, Kind.AZIMUTH, Kind.BASELINE).any():
        return  # two points fit a mirror image as well as the original
    mirrored = np.where(is_kind(kind, Kind.AZIMUTH), CIRCLE / 4 - value, -value)
    problem = Message(
        "The angles do not fit the given coordinates, but they would fit their mirror image. Either x and y are "
        "swapped (x must be east, y north), or the angles run anticlockwise."
    )
    yield replace(observations, value=np.where(horizontal, mirrored, value)), problem
