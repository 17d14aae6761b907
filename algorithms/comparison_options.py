"""The parameters that say how epochs are compared."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..engine import labels
from ..engine.messages import Message
from ..engine.options import CompareOptions
from .parameters import Number, OneOf, Source

if TYPE_CHECKING:
    from .run import Run

POINTS = Source(
    "POINTS",
    Message("Points"),
    Message(
        "Points whose role is not free are the reference points; with none, all are. They are tested for stability, "
        "never held fixed."
    ),
)
STABLE_SEARCH = OneOf(
    "STABLE_SEARCH",
    Message("Search for stable points"),
    Message("The largest congruent group is also found when several reference points slid together."),
    labels.STABLE_SEARCHES,
)
MOVE_ALPHA = Number(
    "MOVE_ALPHA",
    Message("Level of one point's test"),
    Message("Empty shares what the confidence leaves, 5% by default, among all points."),
    None,
    least=1e-12,
    most=0.5,
)
DATUM_CHANGE = OneOf(
    "DATUM_CHANGE",
    Message("The epochs' datums may also differ by"),
    Message(
        "Beyond what the observations leave open. Automatic allows a shift for geocentric positions, a shift and a "
        "rotation for tables of coordinates, and otherwise nothing."
    ),
    labels.DATUM_CHANGES,
)
COMPARING = (STABLE_SEARCH, MOVE_ALPHA, DATUM_CHANGE)


def compare_options(run: Run) -> CompareOptions:
    return CompareOptions(STABLE_SEARCH.read(run), MOVE_ALPHA.read_if_given(run), DATUM_CHANGE.read(run))
