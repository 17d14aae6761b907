"""A plan that grows point by point, the best-connected first, so that a blunder is outvoted where it can be."""

from __future__ import annotations

import cmath
import heapq
import math
from collections import defaultdict
from itertools import count, islice
from statistics import median

from ...progress import pulse
from .loci import TIE, TOLERANCE, Circle, Corner, Fix, Loci, Ray
from .sightings import NORTH, Fan, Line, Sightings

_MOST_LOCI = 8
"""Of each sort for one point."""
_LOOK_AHEAD = 25


class Sketch:
    """Points placed in one frame: that of the given coordinates, or a local one."""

    def __init__(self, sightings: Sightings, local: bool = False, to_scale: bool = True) -> None:
        self.sightings = sightings
        self.local = local
        self.to_scale = to_scale
        self.mirrorable = False
        self.places: dict[int, complex] = {}
        self.orientations: dict[int, float] = {}
        self.undecided: dict[int, Fix] = {}
        """Points that fit in two places."""
        self.misfit = 0.0
        self._bearings: dict[Line, float] = {}
        self._sighted: dict[int, list[tuple[Fan, int]]] = defaultdict(list)
        self._support: dict[int, int] = defaultdict(int)
        self._queue: list[tuple[int, int, int]] = []
        self._turns = count()

    def copy(self) -> Sketch:
        other = Sketch(self.sightings, self.local, self.to_scale)
        other.places, other.orientations = dict(self.places), dict(self.orientations)
        other._bearings, other._turns = dict(self._bearings), self._turns
        other._support.update(self._support)
        other._sighted.update({key: list(lines) for key, lines in self._sighted.items()})
        other.undecided = dict(self.undecided)
        return other

    def place(self, point: int, place: complex) -> None:
        self.places[point] = place
        self.undecided.pop(point, None)
        for fan in self.sightings.fans_at[point]:
            self._orient(fan, [target for target in fan.readings if target in self.places])
        for fan in self.sightings.fans_to[point]:
            if fan.station in self.places:
                self._orient(fan, [point])
        for neighbour in self.sightings.neighbours[point]:
            self._support[neighbour] += 1
            self.wake(neighbour)

    def wake(self, point: int) -> None:
        if point not in self.places:
            heapq.heappush(self._queue, (-min(self._support[point], 4), next(self._turns), point))

    def _orient(self, fan: Fan, targets: list[int]) -> None:
        """Revises the orientation while the evidence is scant, and then each time that it has doubled."""
        sighted = self._sighted[fan.orientation]
        before = len(sighted)
        sighted += [(fan, target) for target in targets]
        settled = fan.orientation == NORTH and NORTH in self.orientations
        if settled or before == len(sighted) or (before > 4 and before.bit_length() == len(sighted).bit_length()):
            return
        self._turn_to(fan, self._voted(sighted[:16]))

    def _voted(self, sighted: list[tuple[Fan, int]]) -> float:
        """Bearings handed on from fan to fan drift far less than those taken from coordinates, so they come first."""
        votes, handed = [], []
        for fan, target in sighted:
            votes.append(cmath.phase(self.places[target] - self.places[fan.station]) - fan.readings[target])
            if (target, fan.station) in self._bearings:
                handed.append(self._bearings[target, fan.station] + math.pi - fan.readings[target])

        def near(vote: float, others: list[float]) -> list[float]:
            offsets = (math.remainder(other - vote, math.tau) for other in others)
            return [offset for offset in offsets if abs(offset) < TOLERANCE]

        winner = max(votes, key=lambda vote: len(near(vote, votes))) if len(votes) > 2 else votes[0]
        return winner + median(near(winner, handed) or near(winner, votes))

    def _turn_to(self, fan: Fan, orientation: float) -> None:
        """Also orients the station's other fans through the targets that they share with this one."""
        waiting = [(fan, orientation)]
        while waiting:
            fan, orientation = waiting.pop()
            first_time = fan.orientation not in self.orientations
            self.orientations[fan.orientation] = orientation
            for target, reading in fan.readings.items():
                self._bearings[fan.station, target] = orientation + reading
                if not first_time:
                    continue
                self.wake(target)
                for other in self.sightings.fans_to[target]:
                    if other.station == fan.station and other.orientation not in self.orientations:
                        waiting.append((other, orientation + reading - other.readings[target]))
            if first_time and fan.orientation == NORTH:
                for point in self._support:
                    self.wake(point)

    def loci(self, point: int) -> Loci:
        places, sightings, loci = self.places, self.sightings, Loci()
        fans = (f for f in sightings.fans_to[point] if f.station in places and f.orientation in self.orientations)
        for fan in islice(fans, _MOST_LOCI):
            heading = cmath.rect(1, self.orientations[fan.orientation] + fan.readings[point])
            loci.rays.append(Ray(places[fan.station], heading))
        if self.to_scale:
            circles = (Circle(places[end], size) for end, size in sightings.lengths[point].items() if end in places)
            loci.circles += islice(circles, _MOST_LOCI)
        for fan in sightings.fans_at[point]:
            seen = list(islice((item for item in fan.readings.items() if item[0] in places), _MOST_LOCI))
            # A ring of corners lets one wrong direction spoil only two of them.
            for (first, back), (second, fore) in zip(seen, seen[1:] + seen[:1] * (len(seen) > 3)):
                if places[first] != places[second] and len(loci.corners) < _MOST_LOCI:
                    loci.corners.append(Corner(places[first], places[second], fore - back))
        return loci

    def _fix(self, point: int) -> Fix | None:
        loci = self.loci(point)
        return loci.fix() if len(loci) > 1 else None

    def grow(self, most: float = math.inf) -> None:
        while self._queue and len(self.places) < most:
            point = heapq.heappop(self._queue)[2]
            fix = None if point in self.places else self._fix(point)
            if fix is None:
                continue
            pulse()
            # With more than two loci, twins are a blunder against the rest, and the adjustment will tell which.
            if fix.twin is None or fix.misfit > 1 - TIE:
                self.misfit += fix.misfit
                self.place(point, fix.place)
            else:
                self.undecided[point] = fix

    def complete(self, hints: dict[int, complex]) -> None:
        """Grows, and settles points that fit in two places by a hint or by what follows from each."""
        self.grow()
        hopeless: set[int] = set()
        while open_points := [point for point in self.undecided if point not in hopeless]:
            point = max(open_points, key=lambda point: (self._support[point], len(self.sightings.neighbours[point])))
            place = self._decided(point, hints)
            if place is None:
                hopeless.add(point)
            else:
                self.place(point, place)
                self.grow()
                hopeless -= self.sightings.neighbours[point]

    def _decided(self, point: int, hints: dict[int, complex]) -> complex | None:
        place, _, twin = self.undecided[point]
        options = [place, twin or 0j]
        if point in hints:
            return min(options, key=lambda option: abs(option - hints[point]))
        if self.sightings.neighbours[point] <= self.places.keys() and not self._may_mirror():
            return None
        first, second = (self._misfit_ahead(point, option) for option in options)
        if abs(first - second) > 2 * TIE:
            return options[second < first]
        if self._may_mirror():
            self.mirrorable = True
            return place
        return None

    def _may_mirror(self) -> bool:
        return len(self.places) == 2 and self.local

    def _misfit_ahead(self, point: int, place: complex) -> float:
        """Tries a place, assuming from there on that triangles do not fold over each other."""
        trial, most = self.copy(), len(self.places) + _LOOK_AHEAD
        trial.place(point, place)
        trial.grow(most)
        while trial.undecided and len(trial.places) < most:
            nearest = min(trial.undecided, key=lambda other: abs(trial.undecided[other].place - place))
            fix = trial.undecided[nearest]
            around = {n for end in self.sightings.neighbours[nearest] for n in self.sightings.neighbours[end]}
            crowd = [trial.places[other] for other in around if other in trial.places]
            trial.place(nearest, max([fix.place, fix.twin or 0j], key=lambda z: sum(abs(z - c) for c in crowd)))
            trial.grow(most)
        return trial.misfit
