"""Turns levelling lines into height differences between points.

Levels number their turning points by themselves, and start again from 1, so one number often stands for several
places. Whether two lines mean the same places by their numbers is judged from the heights that they give them.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import median

from scipy.cluster.hierarchy import DisjointSet

from ..messages import Message, Notes, listing
from ..progress import pulse
from .levelling import Section
from .survey import Survey

_COUNTED = re.compile(r"([TWC]P[ ._-]?)?\d+", re.IGNORECASE)
_SAME_HEIGHT = 0.01
_CONVINCING = 3
"""Agreeing heights that show two lines to share their points, where other lines are known to reuse numbers."""
_Levels = dict[int, tuple[int, float]]
"""For each line, the first line of its connected part, and the height of its start above that line's."""


@dataclass
class _Visit:
    """One arrival of a line at a point."""

    name: str
    survey: Survey
    line: int
    """The levelling line, counted over all files."""
    height: float
    """Above the start of the line."""
    section: Section
    origin: int | None
    """The visit from which `section` was levelled; None at the start of a line."""
    terminal: bool = False
    onward: int = 0
    """The number of sections that start here."""

    @property
    def certain(self) -> bool:
        return self.terminal or not _COUNTED.fullmatch(self.name)


def add_height_differences(surveys: Sequence[Survey], notes: Notes) -> None:
    visits = _visits(surveys)
    places = _places(visits)
    names = _names(visits, places, notes)
    pending: dict[int, tuple[str, float, float | None]] = {}
    for index, visit in enumerate(visits):
        if visit.origin is None:
            continue
        start, rise, length = pending.get(visit.origin) or (names[visit.origin], 0.0, 0.0)
        rise += visit.section.rise
        length = None if length is None or visit.section.length is None else length + visit.section.length
        if index not in names:
            pending[index] = start, rise, length
        elif start == names[index]:
            problem = Message(
                "The levelling returns to {point} with no other point between, and was left out. It misses by "
                "{misclosure:.2f} mm.",
                point=start,
                misclosure=1000 * rise,
            )
            visit.survey.warn(visit.section.line, problem)
        else:
            cells = {"to": names[index], "value": round(rise, 9), "length": length and round(length, 6), "unit": "m"}
            visit.survey.observe(visit.section.line, "dh", start, **cells)
    _add_start_heights(visits, places, notes)


def _visits(surveys: Sequence[Survey]) -> list[_Visit]:
    visits: list[_Visit] = []
    lines = [(survey, sections) for survey in surveys for sections in survey.levelling]
    for line, (survey, sections) in enumerate(lines):
        current = len(visits)
        visits.append(_Visit(sections[0].start, survey, line, 0.0, sections[0], None, terminal=True))
        for section in sections:
            visits[current].onward += 1
            visits.append(_Visit(section.end, survey, line, visits[current].height + section.rise, section, current))
            if not section.intermediate:
                current = len(visits) - 1
        visits[current].terminal = True
    return visits


def _places(visits: list[_Visit]) -> DisjointSet:
    """The visits, gathered by the physical point."""
    places = DisjointSet(range(len(visits)))
    by_name = defaultdict(list)
    for index, visit in enumerate(visits):
        by_name[visit.name].append(index)
    for indices in by_name.values():
        certain = [index for index in indices if visits[index].certain]
        for index in certain[1:]:
            places.merge(certain[0], index)
    levels = _line_levels(visits, places)
    shared = _shared_numbers(visits, places, by_name)
    evidence = {lines: _agreements(visits, pairs, levels) for lines, pairs in shared.items()}
    reused = any(2 * sum(agreements) <= len(agreements) for agreements in evidence.values())
    for (one, other), agreements in evidence.items():
        same_route = 2 * sum(agreements) > len(agreements) and sum(agreements) >= _CONVINCING
        unproven = len(agreements) < _CONVINCING and levels[one][0] != levels[other][0]
        for (first, second), agrees in zip(shared[one, other], agreements):
            # The start of a line is typed in on purpose: it means the point of that number, if there is but one.
            starts_there = visits[first].origin is None or visits[second].origin is None
            meant = unproven and starts_there and _passed_once(visits, by_name[visits[first].name])
            if not reused or (same_route and agrees) or meant:
                places.merge(first, second)
    return places


def _shared_numbers(
    visits: list[_Visit], places: DisjointSet, by_name: dict[str, list[int]]
) -> dict[tuple[int, int], list[tuple[int, int]]]:
    """For each two lines, or a line and itself, the pairs of visits that may or may not be to the same point."""
    shared = defaultdict(list)
    for indices in by_name.values():
        if all(visits[index].certain for index in indices):
            continue
        distinct = sorted({(visits[index].line, places[index]): index for index in reversed(indices)}.values())
        for first, second in combinations(distinct, 2):
            pulse()
            if not places.connected(first, second):
                shared[visits[first].line, visits[second].line].append((first, second))
    return shared


def _agreements(visits: list[_Visit], pairs: list[tuple[int, int]], levels: _Levels) -> list[bool]:
    """Whether each pair, and then any known link, puts the two lines at their most usual offset in height."""
    pulse()
    offsets = [visits[first].height - visits[second].height for first, second in pairs]
    (part, level), (other_part, other_level) = (levels[visits[index].line] for index in pairs[0])
    if part == other_part:
        offsets.append(other_level - level)
    middle = median(offsets)
    return [abs(offset - middle) <= _SAME_HEIGHT for offset in offsets]


def _passed_once(visits: list[_Visit], indices: list[int]) -> bool:
    return sum(not visits[index].certain for index in indices) == 1


def _line_levels(visits: list[_Visit], places: DisjointSet) -> _Levels:
    links = defaultdict(list)
    for index, visit in enumerate(visits):
        other = visits[places[index]]
        if other.line != visit.line:
            links[visit.line].append((other.line, visit.height - other.height))
            links[other.line].append((visit.line, other.height - visit.height))
    levels: _Levels = {}
    for first in dict.fromkeys(visit.line for visit in visits):
        queue = [] if first in levels else [first]
        levels.setdefault(first, (first, 0.0))
        for line in queue:
            for neighbour, step in links[line]:
                if neighbour not in levels:
                    levels[neighbour] = first, levels[line][1] + step
                    queue.append(neighbour)
    return levels


def _names(visits: list[_Visit], places: DisjointSet, notes: Notes) -> dict[int, str]:
    """The point of each visit. Mere turning points have none."""
    by_name = defaultdict(list)
    for members in sorted(sorted(subset) for subset in places.subsets()):
        by_name[visits[members[0]].name].append(members)
    names: dict[int, str] = {}
    passed, renamed = [], []
    for name, groups in by_name.items():
        turning = [group for group in groups if len(group) == 1 and _only_turned_on(visits[group[0]])]
        if len(turning) > 1:
            passed.append(name)
            gone = {group[0] for group in turning}
            groups = [group for group in groups if group[0] not in gone]
        groups.sort(key=lambda group: not any(visits[index].terminal for index in group))
        for rank, group in enumerate(groups):
            first = visits[group[0]]
            label = f"{name}@{first.survey.prefix}:{first.section.line}" if rank else name
            names.update(dict.fromkeys(group, label))
            if rank:
                renamed.append(label)
    if passed:
        problem = Message(
            "The levelling uses these numbers for turning points in several places: {numbers}. "
            "The set-ups through them were added up, from one lasting point to the next.",
            numbers=listing(passed),
        )
        notes.warn(problem)
    if renamed:
        problem = Message(
            "Some numbers recur in the levelling, but their heights do not show that they are the same points. "
            "They were kept apart, by file and line: {points}. Rename those that are the same.",
            points=listing(renamed),
        )
        notes.warn(problem)
    return names


def _only_turned_on(visit: _Visit) -> bool:
    return visit.onward == 1 and not visit.terminal


def _add_start_heights(visits: list[_Visit], places: DisjointSet, notes: Notes) -> None:
    """One height for each connected part: those entered for the other lines are often 0, or in another datum."""
    levels = _line_levels(visits, places)
    anchors: dict[int, _Visit] = {}
    starts = [visit for visit in visits if visit.origin is None and visit.section.start_height is not None]
    for visit in sorted(starts, key=lambda start: start.section.start_height == 0):
        height = visit.section.start_height
        first = anchors.setdefault(levels[visit.line][0], visit) is visit
        visit.survey.points.append({"id": visit.name, "z": height if first else None, "entered_height": height})
    if anchors:
        advice = Message(
            "Each connected part of the levelling takes its starting height from one point: {points}. "
            "Give your benchmarks their heights and the role fixed.",
            points=listing(visit.name for visit in anchors.values()),
        )
        notes.info(advice)
