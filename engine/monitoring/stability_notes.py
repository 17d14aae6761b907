"""Says which reference points were held stable, and how far that choice can be trusted."""

from __future__ import annotations

import numpy as np

from ..messages import Message, Notes, listing
from .congruence import Congruence
from .stable import Stability


def rivals_of(stability: Stability) -> list[Congruence]:
    """Groups that are as large as the chosen one, and mostly of other points."""
    chosen = stability.chosen.group
    return [
        other for other in stability.others if other.group.sum() == chosen.sum() >= 2 * (other.group & chosen).sum()
    ]


def note_stability(stability: Stability, ids: np.ndarray, notes: Notes) -> bool:
    """Returns whether the choice is beyond doubt."""
    whole, chosen = stability.whole, stability.chosen
    stable = listing(ids[chosen.group], 30)
    if not whole.dof:
        notes.warn(
            Message(
                "The reference points {points} only just give the datum, so their stability cannot be tested. If one "
                "has moved, all other points seem to. Add reference points.",
                points=stable,
            )
        )
        return False
    if not stability.congruent:
        notes.warn(
            Message(
                "No congruent group of reference points was found: {points} are the datum, though they fail the test. "
                "The displacements mix the movement of these points with that of the others.",
                points=stable,
            )
        )
        return False
    if chosen.group.all():
        return True
    rivals = rivals_of(stability)
    for rival in rivals[:3]:
        notes.warn(
            Message(
                "Two rival groups of reference points are each congruent: {chosen} and {rival}. The data cannot tell "
                "which of them moved; the first is taken as stable. Decide on the ground, and make the others free.",
                chosen=stable,
                rival=listing(ids[rival.group], 30),
            )
        )
    for block in stability.others:
        if not rivals and block.group.sum() > 2 and not (block.group & chosen.group).any():
            notes.warn(
                Message(
                    "The reference points {points} moved together, as a block. The larger group is taken as stable.",
                    points=listing(ids[block.group], 30),
                )
            )
            break
    minority = 2 * chosen.group.sum() < len(ids)
    if minority and not rivals:
        notes.warn(
            Message(
                "Only {count} of {total} reference points are congruent, and so few may agree by chance.",
                count=int(chosen.group.sum()),
                total=len(ids),
            )
        )
    return not (rivals or minority)
