"""Points at which a blunder could pass for movement."""

from __future__ import annotations

import numpy as np

from ..messages import Message, Notes, listing
from .differences import Differences


def doubts_of(pair: Differences) -> np.ndarray:
    """Per point of the later epoch: ambiguous, unchecked or ok."""
    earlier, later, own = pair.earlier, pair.later, pair.counterpart
    variances = np.abs(np.trace(later.cofactors + earlier.cofactors[own], axis1=1, axis2=2))
    ambiguity = np.maximum(later.ambiguity, earlier.ambiguity[own] * (own >= 0))
    ambiguous = ambiguity > 2 * np.sqrt(variances * max(pair.variances.factors))
    return np.select(
        [ambiguous, later.unchecked | (earlier.unchecked[own] & (own >= 0))], ["ambiguous", "unchecked"], "ok"
    )


def note_doubts(ids: np.ndarray, doubts: np.ndarray, moved: np.ndarray, notes: Notes) -> None:
    if (ambiguous := doubts == "ambiguous").any():
        notes.warn(
            Message(
                "A blunder that could not be pinned down may fake or hide a movement of {points}.",
                points=listing(ids[ambiguous]),
            )
        )
    if (unsure := (doubts == "unchecked") & moved).any():
        notes.warn(
            Message(
                "The movement of {points} rests on observations that nothing checks, and could be a blunder.",
                points=listing(ids[unsure]),
            )
        )
