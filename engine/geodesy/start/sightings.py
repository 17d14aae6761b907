"""The observations reduced to what a sketch needs: fans of directions, level distances and rises."""

from __future__ import annotations

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from statistics import median_low
from typing import NamedTuple

import numpy as np

from ...network.model import Kind, Observations
from ...progress import pulse

NORTH = -1
"""The orientation that all azimuths share."""
Line = tuple[int, int]


class Fan(NamedTuple):
    station: int
    readings: dict[int, float]
    orientation: int
    """Names its orientation unknown."""


class Sight(NamedTuple):
    line: Line
    value: float
    lift: float
    """Instrument height less target height."""


class Sightings:
    """Repeated observations are replaced by their median."""

    def __init__(self, observations: Observations, rows: np.ndarray, curvature: float) -> None:
        self.fans: list[Fan] = []
        self.fans_at: dict[int, list[Fan]] = defaultdict(list)
        self.fans_to: dict[int, list[Fan]] = defaultdict(list)
        self.lengths: dict[int, dict[int, float]] = defaultdict(dict)
        self.neighbours: dict[int, set[int]] = defaultdict(set)
        self.rises: dict[int, list[tuple[int, float]]] = defaultdict(list)
        self._curvature = curvature

        def of(kind: Kind, *names: str) -> Iterable[tuple]:
            pulse()
            chosen = rows[observations.kind[rows] == kind]
            return zip(*(getattr(observations, name)[chosen].tolist() for name in ("station", "target", *names)))

        def sights(kind: Kind) -> list[Sight]:
            columns = of(kind, "value", "instrument_height", "target_height")
            return [Sight((a, b), value, hi - ht) for a, b, value, hi, ht in columns]

        sets: dict[Line, dict[int, list[float]]] = defaultdict(lambda: defaultdict(list))
        for station, target, number, value in of(Kind.DIRECTION, "set", "value"):
            sets[station, number][target].append(value)
        for (station, _), readings in sets.items():
            self._add_fan(station, {target: _middle(values) for target, values in readings.items()}, len(self.fans))
        angles: dict[int, dict[Line, list[float]]] = defaultdict(lambda: defaultdict(list))
        for station, target, back, value in of(Kind.ANGLE, "back", "value"):
            angles[station][back, target].append(value)
        for station, at_station in angles.items():
            for fan in _chained({sides: _middle(values) for sides, values in at_station.items()}):
                self._add_fan(station, fan, len(self.fans))
        for station, target, value in of(Kind.AZIMUTH, "value"):
            self.add_azimuth(station, target, value)
        for station, target, value in of(Kind.DH, "value"):
            self.add_rise(station, target, value)
        self.slopes, self.zeniths = sights(Kind.SLOPE), sights(Kind.ZENITH)
        self._reduce_slopes([((a, b), value) for a, b, value in of(Kind.DISTANCE, "value")])

    def _add_fan(self, station: int, readings: dict[int, float], orientation: int) -> None:
        pulse()
        fan = Fan(station, readings, orientation)
        self.fans.append(fan)
        self.fans_at[station].append(fan)
        for target in readings:
            self.fans_to[target].append(fan)
            self.neighbours[station].add(target)
            self.neighbours[target].add(station)

    def add_azimuth(self, station: int, target: int, value: float) -> None:
        self._add_fan(station, {target: value}, NORTH)
        self._add_fan(target, {station: value + math.pi}, NORTH)

    def add_length(self, one: int, other: int, value: float) -> None:
        if value > 0 and other not in self.lengths[one]:
            self.lengths[one][other] = self.lengths[other][one] = value
            self.neighbours[one].add(other)
            self.neighbours[other].add(one)

    def add_rise(self, start: int, end: int, value: float) -> None:
        self.rises[end].append((start, value))
        self.rises[start].append((end, -value))

    def add_vector(self, start: int, end: int, east: float, north: float, up: float) -> None:
        if math.hypot(east, north) > 0:
            self.add_azimuth(start, end, math.atan2(east, north))
            self.add_length(start, end, math.hypot(east, north))
        if not math.isnan(up):
            self.add_rise(start, end, up)

    def _add_trigonometric_rise(self, sight: Sight, level: float, up: float) -> None:
        self.add_rise(*sight.line, up + sight.lift + 0.87 * level**2 * self._curvature / 2)

    def _reduce_slopes(self, levelled: list[tuple[Line, float]]) -> None:
        zeniths: dict[Line, list[Sight]] = defaultdict(list)
        for sight in self.zeniths:
            zeniths[sight.line].append(sight)
        steep, self.slopes, used = self.slopes, [], set()
        for sight in steep:
            line = sight.line if sight.line in zeniths else sight.line[::-1]
            if line not in zeniths:
                self.slopes.append(sight)
                continue
            zenith = median_low(zeniths[line])
            levelled.append((line, sight.value * math.sin(zenith.value)))
            self._add_trigonometric_rise(zenith, levelled[-1][1], sight.value * math.cos(zenith.value))
            used.add(line)
        self.zeniths = [sight for sight in self.zeniths if sight.line not in used]
        by_line: dict[Line, list[float]] = defaultdict(list)
        for line, value in levelled:
            by_line[min(line), max(line)].append(value)
        for line, values in by_line.items():
            self.add_length(*line, median_low(values))

    def use_places(self, places: dict[int, complex]) -> None:
        """Turns zenith angles into rises where the sight's length has become known."""
        waiting, self.zeniths = self.zeniths, []
        for sight in waiting:
            a, b = sight.line
            level = abs(places[a] - places[b]) if a in places and b in places else self.lengths[a].get(b)
            if level is None or abs(math.sin(sight.value)) < 1e-3:
                self.zeniths.append(sight)
            else:
                self._add_trigonometric_rise(sight, level, level / math.tan(sight.value))

    def use_heights(self, heights: dict[int, float], or_level: bool = False) -> None:
        """Turns slope distances into level ones where both heights have become known."""
        waiting, self.slopes = self.slopes, []
        for sight in waiting:
            a, b = sight.line
            if a in heights and b in heights:
                up = heights[b] - heights[a] - sight.lift
                self.add_length(a, b, math.sqrt(max(sight.value**2 - up**2, 1e-6)))
                continue
            self.slopes.append(sight)
            if or_level:
                self.add_length(a, b, sight.value)


def _chained(angles: dict[Line, float]) -> Iterator[dict[int, float]]:
    """Joins a station's angles into fans through the sides that they share. One that closes a loop stays apart."""
    sides: dict[int, list[tuple[int, float, Line]]] = defaultdict(list)
    for (back, fore), value in angles.items():
        sides[back].append((fore, value, (back, fore)))
        sides[fore].append((back, -value, (back, fore)))
    unused = dict(angles)
    for first in sorted(sides, key=lambda side: -len(sides[side])):
        readings, reached = {first: 0.0}, [first]
        for side in reached:
            for other, value, angle in sides.pop(side, []):
                if other not in readings:
                    readings[other] = readings[side] + value
                    reached.append(other)
                    del unused[angle]
        if len(readings) > 1:
            yield readings
    yield from ({back: 0.0, fore: value} for (back, fore), value in unused.items())


def _middle(angles: list[float]) -> float:
    if len(angles) < 3:
        return angles[0]
    mean = cmath.phase(sum(cmath.rect(1, angle) for angle in angles))
    return mean + median_low(math.remainder(angle - mean, math.tau) for angle in angles)
