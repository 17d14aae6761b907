"""One point under two names. Numbered points all resemble each other, so likeness alone is never enough."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..geodesy.equations import median_orientations, misclosures, observed_axes, read_all, set_ups
from ..geodesy.start.attempts import computable, sight_lengths
from ..messages import Message
from ..network.model import NO_POINT, Kind
from ..progress import pulse
from .closures import Check
from .findings import Finding, Severity
from .structure import observation_ids, rows_by_point, spokes
from .survey import Survey

_LOOKALIKES = str.maketrans("oil", "011")
_FIT_IN_HEIGHT, _FIT_IF_PLACED, _FIT_IF_LOOSE = 0.02, 0.1, 0.5
"""Metres, by which a point's observations may miss the point that was presumably meant."""
_RARE = 0.1
_MOST_TRIED = 200


def misspelt_names(survey: Survey) -> Iterator[Finding]:
    names, incidence = survey.network.points.ids, rows_by_point(survey)
    counts, listed = incidence.getnnz(axis=1), survey.network.points.row > 0
    loose = survey.undetermined.any(axis=1)
    meant: dict[int, tuple[int, Message]] = {}
    for point, other in _slips(survey, counts, listed, loose):
        meant.setdefault(point, (other, Message("its observations fit that point")))
    pulse()
    for point, other in _variants(names, counts, listed, loose):
        meant.setdefault(point, (other, Message("the names are nearly the same")))
    for point, (other, reason) in meant.items():
        if other < point and meant.get(other, (None,))[0] == point:
            continue
        rows = incidence.indices[slice(*incidence.indptr[point : point + 2])]
        message = Message(
            "'{name}' may be a misspelling of '{other}': {reason}.",
            name=names[point],
            other=names[other],
            reason=reason,
        )
        path = [other, *spokes(survey, point, rows)]
        yield Finding(Check.NAME, Severity.WARNING, message, [point, other], path, observation_ids(survey, rows))


def _plain(name: str) -> str:
    """Without case, spaces, leading zeros, and the punctuation that parts no digits."""
    name = re.sub(r"(?<!\d)[\W_]+|[\W_]+(?!\d)|\s+", "", re.sub(r"\.0$", "", name.casefold()))
    if re.search(r"\d", name):
        name = name.translate(_LOOKALIKES)
    return re.sub(r"(?<![\d.])0+(?=\d)", "", name)


def _variants(
    names: np.ndarray, counts: np.ndarray, listed: np.ndarray, loose: np.ndarray
) -> Iterator[tuple[int, int]]:
    """Two spellings of a name, unless the point table lists both and both are in good use."""
    alike = defaultdict(list)
    for point, name in enumerate(names.tolist()):
        alike[_plain(name)].append(point)
    sound = listed & (counts > 0) & ~loose
    for points in (points for points in alike.values() if len(points) > 1):
        usual = max(points, key=lambda point: (listed[point], counts[point]))
        yield from (
            (point, usual) for point in points if point != usual and counts[point] and not sound[[point, usual]].all()
        )


def _slips(survey: Survey, counts: np.ndarray, listed: np.ndarray, loose: np.ndarray) -> Iterator[tuple[int, int]]:
    """Points that stand out, each with a name one keystroke away whose point their observations fit."""
    observed, ends = counts > 0, survey.observations.ends
    pairs = np.unique(np.sort(ends[ends[:, 1] != NO_POINT, :2], axis=1) @ [len(counts), 1])
    dead_ends = np.bincount(np.concatenate(np.divmod(pairs, len(counts))), minlength=len(counts)) == 1
    odd = loose.copy()
    for unusual in (observed & ~listed, dead_ends & ~listed):
        if unusual.sum() <= max(_RARE * observed.sum(), 1 if listed.any() else 2):
            odd |= unusual
    if not odd.any():
        return
    names = [name.casefold() for name in survey.network.points.ids.tolist()]
    suspects = np.flatnonzero(odd)[np.argsort(counts[odd], kind="stable")][:_MOST_TRIED].tolist()
    trial = _Trial(survey)
    for point, others in _one_keystroke_away(names, suspects).items():
        pulse()
        misfits = {other: trial.misfit(point, other, bool(loose[point])) for other in others}
        if misfits and min(misfits.values()) <= 1:
            yield point, min(misfits, key=misfits.__getitem__)


def _one_keystroke_away(names: Sequence[str], points: Sequence[int]) -> dict[int, list[int]]:
    """Names that become equal when at most one character is dropped from each."""

    def shortened(name: str) -> set[str]:
        return {name, *(name[:place] + name[place + 1 :] for place in range(len(name)))}

    wanted = defaultdict(list)
    for point in points:
        for key in shortened(names[point]):
            wanted[key].append(point)
    near: dict[int, list[int]] = {point: [] for point in points}
    for other, name in enumerate(names):
        for point in {point for key in shortened(name) & wanted.keys() for point in wanted[key]} - {other}:
            near[point].append(other)
    return near


class _Trial:
    """Puts one point in another's place, and sees whether the observations agree with the starting coordinates."""

    def __init__(self, survey: Survey) -> None:
        self.survey, observations = survey, survey.observations
        self.geometry = survey.frame.geometry(survey.start.coordinates)
        self.incidence = rows_by_point(survey)
        self.needs = observed_axes(observations, survey.frame)[1]
        self.found = survey.start.found & ~survey.undetermined
        sets = set_ups(observations)
        rows = np.flatnonzero((sets >= 0) & computable(observations, self.needs, self.found))
        orientations = np.full(sets.max() + 2, np.nan)
        if len(rows):
            known, which = np.unique(sets[rows], return_inverse=True)
            azimuths = read_all(observations, self.geometry, 0.0)[0]
            orientations[known] = median_orientations((azimuths - observations.value)[rows], which)
        self.orientation = np.where(sets >= 0, orientations[sets], 0.0)

    def misfit(self, point: int, other: int, loose: bool) -> float:
        """At most 1 where they agree."""
        rows = np.sort(self.incidence.indices[slice(*self.incidence.indptr[point : point + 2])])
        own = self.survey.observations.take(rows)
        if (own.ends == other).any():
            return np.inf
        station, target, back = np.where(own.ends == point, other, own.ends).T
        own = replace(own, station=station, target=target, back=back)
        values = read_all(own, self.geometry, self.survey.options.refraction)[0] - self.orientation[rows]
        off = np.abs(misclosures(own, values, self.geometry))
        off *= np.where(own.angular, sight_lengths(own, self.survey.start.plane), 1.0)
        off /= np.where(own.kind == Kind.DH, _FIT_IN_HEIGHT, _FIT_IF_LOOSE if loose else _FIT_IF_PLACED)
        off = off[np.isfinite(off) & computable(own, self.needs[rows], self.found)]
        return float(off.max()) if len(off) else np.inf
