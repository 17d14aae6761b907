"""A total station's set-ups, and what the recorded coordinates reveal about those that a file leaves unclear."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Optional

from ..messages import Message, listing
from .gsi_words import Angle
from .survey import Survey

_OTHER_POINT = 1.0
_SAME_PLACE = 0.03
_SCALE_ALLOWANCE = 1e-3
"""Recorded coordinates may hold a projection's scale, which distances do not."""

Place = tuple[Optional[float], Optional[float], Optional[float]]


@dataclass
class Pointing:
    line: int
    target: str
    direction: Angle | None
    zenith: Angle | None
    slope: float | None
    horizontal: float | None
    target_height: float | None
    place: Place
    remark: str

    def instrument(self) -> tuple[float, float, float] | None:
        """Where the instrument took its own axis to be, going by the target's recorded coordinates."""
        east, north, height = self.place
        if east is None or north is None or height is None or not (self.direction and self.zenith and self.slope):
            return None
        bearing, zenith = math.tau * self.direction.turns, math.tau * self.zenith.turns
        reach, rise = self.slope * math.sin(zenith), self.slope * math.cos(zenith)
        return (
            east - reach * math.sin(bearing),
            north - reach * math.cos(bearing),
            height - rise + (self.target_height or 0),
        )

    @property
    def tolerance(self) -> float:
        return _SAME_PLACE + _SCALE_ALLOWANCE * (self.slope or 0)


@dataclass
class SetUp:
    line: int
    name: str = ""
    """Empty where the file gives none."""
    height: float | None = None
    place: Place = (None, None, None)
    computed: bool = False
    pointings: list[Pointing] = field(default_factory=list)


def with_resections(recorded: list[SetUp], survey: Survey) -> list[SetUp]:
    """A free station is recorded after the pointings that gave it. They stand out by having no coordinates."""
    with_coordinates = any(any(pointing.place) for set_up in recorded for pointing in set_up.pointings)
    set_ups = recorded[:1]
    for set_up in recorded[1:]:
        earlier, own = set_ups[-1], []
        while set_up.computed and earlier.pointings and not any(earlier.pointings[-1].place):
            if earlier.name and not with_coordinates:
                problem = Message(
                    "The instrument computed station {name}. If the pointings that gave it stand before this "
                    "record, they were taken for those of {earlier}: correct their from and set.",
                    name=set_up.name,
                    earlier=earlier.name,
                )
                survey.warn(set_up.line, problem)
                break
            own.append(earlier.pointings.pop())
        if own:
            note = Message(
                "The pointings from here on were taken as those that gave the free station {name} in line {line}.",
                name=set_up.name,
                line=set_up.line,
            )
            survey.warn(own[-1].line, note)
            set_ups.append(replace(set_up, pointings=own[::-1]))
        set_ups.append(set_up)
    return set_ups


def split_at_moves(set_up: SetUp, survey: Survey) -> list[SetUp]:
    """The targets' coordinates betray a new station or instrument height that has no record."""
    parts = [replace(set_up, pointings=[])]
    east, north, height = set_up.place
    axis = None if east is None or north is None or height is None else (east, north, height + (set_up.height or 0))
    for pointing in set_up.pointings:
        found = pointing.instrument()
        if found and axis and math.dist(found[:2], axis[:2]) > pointing.tolerance:
            parts.append(SetUp(pointing.line))
            axis = None
        elif found and axis and abs(found[2] - axis[2]) > pointing.tolerance:
            step, axis = round(found[2] - axis[2], 3), found
            name_station(parts[-1], survey)
            parts.append(SetUp(pointing.line, parts[-1].name, round((parts[-1].height or 0) + step, 5)))
            problem = Message(
                "The recorded heights show that the instrument height changed by {step:.3f} m here, without a "
                "record. The change was put into hi, in a new set.",
                step=step,
            )
            survey.warn(pointing.line, problem)
        if found and not axis:
            axis = found
            place = found[0], found[1], found[2] - (parts[-1].height or 0)
            parts[-1].place = (round(place[0], 3), round(place[1], 3), round(place[2], 3))
        parts[-1].pointings.append(pointing)
    return parts


def name_station(set_up: SetUp, survey: Survey) -> None:
    if set_up.name or not set_up.pointings:
        return
    line = set_up.pointings[0].line
    set_up.name = f"station@{survey.prefix}:{line}"
    problem = Message(
        "The pointings from here on come from a station that the file does not name. It was called {name}: "
        "rename it if it is a known point, and check its instrument height.",
        name=set_up.name,
    )
    survey.warn(line, problem)


def coordinates_follow_pointings(set_ups: list[SetUp]) -> bool:
    """False where the circle is not the one that gave the coordinates, or the instrument never knew its station."""
    agreements, previous = [], None
    for set_up in set_ups:
        axes = [(axis, pointing) for pointing in set_up.pointings if (axis := pointing.instrument())]
        agreements += [
            math.dist(one, other) <= pointing.tolerance for (one, _), (other, pointing) in zip(axes, axes[1:])
        ]
        if axes and set_up.name:
            if previous and previous[0] != set_up.name and math.dist(previous[1], axes[0][0][:2]) < _SAME_PLACE:
                return False
            previous = set_up.name, axes[0][0][:2]
    return 2 * sum(agreements) >= len(agreements)


def separate_namesakes(set_ups: list[SetUp], survey: Survey) -> None:
    """Where one station gives one number to places far apart, the numbering was started again."""
    places: dict[tuple[str, str], list[tuple[Place, str]]] = {}
    renamed = []
    for set_up in set_ups:
        for pointing in set_up.pointings:
            if pointing.instrument():
                known = places.setdefault((set_up.name, pointing.target), [])
                name = next((name for place, name in known[-20:] if _gap(place, pointing.place) < _OTHER_POINT), None)
                if name is None:
                    name = f"{pointing.target}@{survey.prefix}:{pointing.line}" if known else pointing.target
                    renamed += [name] if known else []
                    known.append((pointing.place, name))
                pointing.target = name
    if renamed:
        problem = Message(
            "{file} uses some numbers again for places more than a metre apart. They were kept apart, by file and "
            "line: {points}.",
            file=survey.file,
            points=listing(renamed),
        )
        survey.notes.warn(problem)


def _gap(one: Place, other: Place) -> float:
    return math.hypot(*((first or 0) - (second or 0) for first, second in zip(one, other)))
