"""Turns face-two readings to face one, and takes the two faces together so that collimation and index errors cancel."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import Message, Notes, listing
from ..network.angles import CIRCLE, wrapped
from ..network.model import Kind, Observations, Usage
from ..network.sigmas import small_units
from ..options import Faces

HALF = CIRCLE / 2
_NEAR = 0.01
"""Radians. Two readings of one target that are this close to half a circle apart are its two faces."""
_DISCORDANT = 6.0
_FEWEST_PAIRS = 3


def numbered(*columns: np.ndarray) -> np.ndarray:
    """Numbers the distinct rows of these columns."""
    order = np.lexsort(columns[::-1])
    changes = np.any([column[order][1:] != column[order][:-1] for column in columns], axis=0)
    numbers = np.zeros(len(order), int)
    numbers[order[1:]] = np.cumsum(changes)
    return numbers


def _turns(groups: np.ndarray) -> np.ndarray:
    """How many of its group come before each."""
    order = np.argsort(groups, kind="stable")
    turns = np.empty(len(groups), int)
    turns[order] = np.arange(len(groups)) - np.searchsorted(groups[order], groups[order])
    return turns


def group_medians(groups: np.ndarray, values: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The median and the size of each group; 0 for an empty one."""
    sizes = np.bincount(groups, minlength=count)
    ordered, starts = np.append(values[np.lexsort([values, groups])], 0), np.cumsum(sizes) - sizes
    return np.where(sizes > 0, (ordered[starts + (sizes - 1) // 2] + ordered[starts + sizes // 2]) / 2, 0), sizes


def with_faces_joined(observations: Observations, face: np.ndarray, how: Faces, notes: Notes) -> Observations:
    """`face` is 1 or 2 where the table tells, else 0."""
    direction, zenith = observations.kind == Kind.DIRECTION, observations.kind == Kind.ZENITH
    rows = np.flatnonzero((direction | zenith) & np.isfinite(observations.value))
    if not len(rows):
        return observations
    sight = numbered(observations.set[rows], observations.station[rows], observations.target[rows])
    value, is_zenith = observations.value[rows], zenith[rows]
    second = np.where(is_zenith, value > HALF, face[rows] == 2)
    second |= _unmarked_second_faces(value, sight, is_zenith, face[rows] == 0)
    _undo_needless_turns(value, sight, is_zenith, second)
    values = observations.value.copy()
    values[rows] = np.where(second, np.where(is_zenith, CIRCLE - value, (value - HALF) % CIRCLE), value)
    observations = replace(observations, value=values)
    _note_turned_circles(observations, rows[~is_zenith], sight[~is_zenith], notes)
    if not second.any():
        return observations
    notes.info(Message("Readings in face two, turned to face one: {count}.", count=int(second.sum())))
    usable = (observations.usage[rows] == Usage.USED) & (observations.correlation.getnnz(axis=1)[rows] == 0)
    return _joined(observations, rows[usable], sight[usable], second[usable], how, notes)


def _apart(value: np.ndarray, sight: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """Which of the chosen readings lie half a circle from the first of their sight."""
    first = np.zeros(sight.max() + 1)
    first[sight[chosen][::-1]] = value[chosen][::-1]
    return chosen & (np.abs(wrapped(value - first[sight] - HALF)) < _NEAR)


def _unmarked_second_faces(
    value: np.ndarray, sight: np.ndarray, zenith: np.ndarray, unmarked: np.ndarray
) -> np.ndarray:
    """A direction has the face of its zenith angle where each has one; else a target's first reading is face one."""
    open_ = unmarked & ~zenith
    opposite = _apart(value, sight, open_)
    if not opposite.any() and not (zenith & (value > HALF)).any():
        return opposite
    count = sight.max() + 1
    matched = np.bincount(sight[zenith], minlength=count) == np.bincount(sight[~zenith], minlength=count)
    pointing = numbered(sight, _turns(sight * 2 + zenith))
    turned = np.bincount(pointing, zenith & (value > HALF)) > 0
    by_zenith = matched & (np.bincount(sight, zenith & (value > HALF), count) > 0)
    return open_ & np.where(by_zenith[sight], turned[pointing], opposite)


def _undo_needless_turns(value: np.ndarray, sight: np.ndarray, zenith: np.ndarray, second: np.ndarray) -> None:
    """Some programs export face two's direction already reduced. It is put back, to be turned like the others."""
    count = sight.max() + 1
    both = (np.bincount(sight, second & ~zenith, count) > 0) & (np.bincount(sight, ~second & ~zenith, count) > 0)
    reduced = np.where(second, value - HALF, value)
    clashing = np.bincount(sight, _apart(reduced, sight, ~zenith), count) > 0
    if both.any() and clashing[both].mean() > 0.9:
        value[second & ~zenith] += HALF


def _note_turned_circles(observations: Observations, rows: np.ndarray, sight: np.ndarray, notes: Notes) -> None:
    if not len(rows):
        return
    _, first, which = np.unique(sight, return_index=True, return_inverse=True)
    again = np.arange(len(rows)) != first[which]
    off = again & (np.abs(wrapped(observations.value[rows] - observations.value[rows[first[which]]])) > _NEAR)
    station = observations.station[rows]
    turned = np.bincount(station, off) > np.maximum(0.4 * np.bincount(station, again), 1.5)
    if turned.any():
        notes.warn(
            Message(
                "Directions such as {ids} differ widely from an earlier one of their set to the same target. If the "
                "circle was turned between rounds, number the rounds in a column 'set'.",
                ids=listing(observations.ids[rows[off & turned[station]]], 4),
            )
        )


def _joined(
    observations: Observations, rows: np.ndarray, sight: np.ndarray, second: np.ndarray, how: Faces, notes: Notes
) -> Observations:
    if not len(rows):
        return observations
    kind = observations.kind[rows]
    lift = np.where(kind == Kind.ZENITH, (observations.instrument_height - observations.target_height)[rows], 0)
    line = numbered(sight, kind, lift)
    pair = numbered(line, _turns(line * 2 + second))
    members = np.full((pair.max() + 1, 2), -1)
    members[pair, second.astype(int)] = np.arange(len(rows))
    members = members[(members >= 0).all(axis=1)]
    if not len(members):
        return observations
    one, two = rows[members].T
    value, sigma, usage = observations.value.copy(), observations.sigma.copy(), observations.usage.copy()
    difference = wrapped(value[one] - value[two])
    differences = observations.face_difference.copy()
    differences[one] = differences[two] = difference
    for chosen, name in ((Kind.DIRECTION, Message("collimation")), (Kind.ZENITH, Message("index"))):
        _note_differences(observations, one, difference, chosen, name, notes)
    if Faces(how) is Faces.SEPARATE:
        return replace(observations, face_difference=differences)

    set_up = numbered(observations.set[rows], observations.station[rows], kind)
    usual, pairs = group_medians(set_up[members[:, 0]], difference, set_up.max() + 1)
    own, of_kind = set_up[members[:, 0]], kind[members[:, 0]]
    overall = group_medians(of_kind, difference, len(Kind))[0][of_kind]
    unusual = np.abs(difference - np.where(pairs[own] >= _FEWEST_PAIRS, usual[own], overall))
    spread = np.hypot(sigma[one], sigma[two])
    sound = unusual <= _DISCORDANT * spread * max(1.48 * np.median(unusual / spread), 1)
    sound &= np.abs(difference) < _NEAR
    # A reading without a sound partner is corrected by what its set-up's pairs show.
    correction = np.where((pairs >= _FEWEST_PAIRS) & (np.abs(usual) < _NEAR), usual / 2, 0)[set_up]
    value[rows] += np.where(second, correction, -correction)
    one, two = one[sound], two[sound]
    value[one], value[two] = observations.value[one] - difference[sound] / 2, observations.value[two]
    sigma[one], usage[two] = spread[sound] / 2, Usage.MERGED
    if not sound.all():
        notes.warn(
            Message(
                "The two faces of {ids} disagree, so they are adjusted apart and the wrong one can be found.",
                ids=listing(observations.ids[rows[members[~sound, 0]]]),
            )
        )
    return replace(observations, value=value, sigma=sigma, usage=usage, face_difference=differences)


def _note_differences(
    observations: Observations, rows: np.ndarray, differences: np.ndarray, kind: Kind, name: Message, notes: Notes
) -> None:
    chosen = observations.kind[rows] == kind
    if chosen.any():
        rows = rows[chosen]
        shown = differences[chosen] / small_units(observations)[rows[0]]
        worst = np.abs(shown - np.median(shown)).argmax()
        notes.info(
            Message(
                "The {name} error is {error:.2f} {unit}, from {count} pairs of faces. The most unusual difference "
                "between faces is {largest:.2f} {unit}, at {id}.",
                count=len(rows),
                name=name,
                error=np.median(shown) / 2,
                unit="mgon" if observations.in_gon[rows[0]] else "″",
                largest=shown[worst],
                id=observations.ids[rows[worst]],
            )
        )
