"""The plainest readings of a column, which quantities and coordinates share."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..messages import Message
from ..network import angles
from ..progress import pulse
from .cells import Cells

LARGEST = 1e9


def bounded_numbers(cells: Cells, column: str, where: np.ndarray | bool) -> np.ndarray:
    values = cells.numbers(column, where)
    if column not in cells:
        return values
    cells.fault(np.abs(values) > LARGEST, column, Message("It is too large for any survey. Correct it."))
    return np.where(np.abs(values) > LARGEST, np.nan, values)


def packed_angles(cells: Cells, column: str, numbers: np.ndarray, where: np.ndarray | bool) -> np.ndarray:
    radians = angles.from_packed(np.clip(numbers, -LARGEST, LARGEST))
    cells.fault(
        where & np.isnan(radians) & ~np.isnan(numbers),
        column,
        Message("As ddd.mmss it has 60 or more minutes or seconds. Is the angle unit decimal degrees, or gon?"),
    )
    return radians


def written_angles(
    cells: Cells, column: str, where: np.ndarray, read: Callable[[str, int], float | None]
) -> np.ndarray:
    """Radians from the texts of these rows, which `read` gets with their index; NaN in the others."""
    radians = np.full(len(cells), np.nan)
    if not where.any():
        return radians
    texts = cells.texts(column)
    impossible, unread = np.zeros((2, len(cells)), bool)
    for count, row in enumerate(np.flatnonzero(where).tolist()):
        if count % 5000 == 0:
            pulse()
        try:
            angle = read(texts[row], row)
        except angles.ImpossibleAngle:
            impossible[row] = True
            continue
        radians[row], unread[row] = (np.nan, True) if angle is None else (angle, False)
    cells.fault(
        impossible,
        column,
        Message(
            "Minutes and seconds must be below 60, and a quadrant bearing at most 90 degrees. If it is in gon, "
            "write it as a decimal number."
        ),
    )
    cells.fault(unread, column, Message("It is not an angle. Write a number, or for instance 12-34-56.7."))
    return radians
