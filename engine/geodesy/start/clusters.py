"""Parts of a network that are sketched in frames of their own, and then fitted together."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from itertools import combinations, product
from statistics import median_low
from typing import NamedTuple

from .loci import TIE, TOLERANCE, Circle, crossings
from .sightings import NORTH, Line, Sightings
from .sketch import Sketch

_UNSCALED_SEED_METRES = 100.0


class Similarity(NamedTuple):
    factor: complex
    shift: complex
    mirrored: bool = False

    def __call__(self, place: complex) -> complex:
        return self.factor * (place.conjugate() if self.mirrored else place) + self.shift


def grow_clusters(whole: Sketch, hints: dict[int, complex]) -> list[Sketch]:
    """Adds to `whole` the clusters that can be tied to it, and returns the others, the largest first."""
    loose: list[Sketch] = []
    tried: set[int] = set()
    for one, other in _seeds(whole.sightings):
        if all(end in whole.places or end in tried for end in (one, other)):
            continue
        length = whole.sightings.lengths[one].get(other)
        cluster = Sketch(whole.sightings, local=True, to_scale=length is not None)
        cluster.place(one, 0j)
        cluster.place(other, complex(length or _UNSCALED_SEED_METRES))
        cluster.complete({})
        if len(cluster.places) > 2:
            tried.update(cluster.places)
        loose = _joined(cluster, loose, {}) + [cluster]
        loose = _joined(whole, loose, hints)
    return sorted(loose, key=lambda cluster: -len(cluster.places))


def _seeds(sightings: Sightings) -> Iterator[Line]:
    """Lines with a distance and a direction, then with a distance, then with directions both ways."""
    points = sorted(sightings.neighbours, key=lambda point: -len(sightings.neighbours[point]))
    for sighted, measured in ((True, True), (False, True), (True, False)):
        for point in points:
            ends = set(sightings.lengths[point]) if measured else {fan.station for fan in sightings.fans_to[point]}
            if sighted:
                ends &= {target for fan in sightings.fans_at[point] for target in fan.readings}
            if ends:
                yield point, max(ends, key=lambda end: len(sightings.neighbours[end] & sightings.neighbours[point]))


def _joined(host: Sketch, clusters: list[Sketch], hints: dict[int, complex]) -> list[Sketch]:
    """Moves into the host whichever clusters fit onto it, and returns the rest."""
    while True:
        rest = [cluster for cluster in clusters if not attach(host, cluster, _tie(host, cluster), hints)]
        if len(rest) == len(clusters):
            return rest
        clusters = rest


def attach(host: Sketch, cluster: Sketch, move: Similarity | None, hints: dict[int, complex]) -> bool:
    if move is None:
        return False
    for point, place in cluster.places.items():
        if point not in host.places:
            host.place(point, move(place))
    host.complete(hints)
    return True


def _tie(host: Sketch, cluster: Sketch) -> Similarity | None:
    common = [point for point in cluster.places if point in host.places]
    if len(common) != 1:
        return fit(cluster, {point: host.places[point] for point in common}, host.to_scale)
    if cluster.mirrorable or not (cluster.to_scale and host.to_scale):
        return None
    pivot, there = cluster.places[common[0]], host.places[common[0]]
    shared = [key for key in cluster.orientations if key in host.orientations]
    if shared:
        turn: complex | None = cmath.rect(1, host.orientations[shared[0]] - cluster.orientations[shared[0]])
    else:
        turn = _swing(host, cluster, pivot, there)
    return None if turn is None else Similarity(turn, there - turn * pivot)


def _swing(host: Sketch, cluster: Sketch, pivot: complex, there: complex) -> complex | None:
    """The rotation about the one common point that the observations between the two agree on."""
    links, turns = [], []
    for seeing, seen, centre, origin, power in ((host, cluster, there, pivot, 1), (cluster, host, pivot, there, -1)):
        ends = {end for point in seeing.places for end in seeing.sightings.neighbours[point]}
        for point in sorted(ends & seen.places.keys() - seeing.places.keys())[:12]:
            arm, loci = seen.places[point] - origin, seeing.loci(point)
            links.append((loci, centre, arm, power))
            for curve in loci.curves() if arm else []:
                places = crossings(curve, Circle(centre, abs(arm)))
                turns += [cmath.rect(1, power * cmath.phase((place - centre) / arm)) for place in places]

    def misfit(turn: complex) -> float:
        return sum(loci.misfit(centre + arm * turn**power) for loci, centre, arm, power in links)

    if not turns:
        return None
    best = min(turns, key=misfit)
    rival = any(abs(turn - best) > 5 * TOLERANCE and misfit(turn) < misfit(best) + TIE for turn in turns)
    return None if rival else best


def fit(cluster: Sketch, targets: dict[int, complex], to_scale: bool = True) -> Similarity | None:
    """The similarity of least median misfit onto the targets; None when they do not settle one."""
    pairs = [(cluster.places[point], place) for point, place in targets.items() if point in cluster.places]
    pairs = pairs[:: 1 + len(pairs) // 12]
    trials = []
    for mirrored, ((a, to_a), (b, to_b)) in product({False, cluster.mirrorable}, combinations(pairs, 2)):
        if a == b or to_a == to_b:
            continue
        factor = (to_b - to_a) / Similarity(1, 0, mirrored)(b - a)
        if cluster.to_scale and to_scale:
            factor /= abs(factor)
        move = Similarity(factor, to_a - Similarity(factor, 0, mirrored)(a), mirrored)
        gaps = sorted(abs(move(place) - target) for place, target in pairs)
        trials.append((gaps[min(len(gaps) // 2 + cluster.mirrorable, len(gaps) - 1)], abs(to_b - to_a), move))
    if not trials:
        return None
    gap, _, best = min(trials, key=lambda trial: trial[0])
    span = median_low(trial[1] for trial in trials)
    if any(move.mirrored != best.mirrored and other < gap + TOLERANCE * span / 2 for other, _, move in trials):
        return None
    return best


def as_it_lies(host: Sketch, cluster: Sketch, hints: dict[int, complex]) -> Similarity:
    """For a cluster that nothing turns: onto its one known point, with north as its azimuths have it."""
    turn = cmath.rect(1, -cluster.orientations.get(NORTH, 0.0))
    for known in (host.places, hints):
        for point, place in cluster.places.items():
            if point in known:
                return Similarity(turn, known[point] - turn * place)
    return Similarity(turn, 0j)
