"""Starting heights, and points that slope distances alone fix in space."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterable
from itertools import combinations, count
from statistics import median_low

import numpy as np

from ...progress import pulse
from .loci import TIE, TOLERANCE
from .sightings import Sightings
from .sketch import Sketch


def spread_heights(sightings: Sightings, heights: dict[int, float], sources: Iterable[int]) -> None:
    """Each point takes the median of what its neighbours say, those with the most neighbours first."""
    votes: dict[int, list[float]] = defaultdict(list)
    queue: list[tuple[int, int, int]] = []
    turns = count()

    def tell_neighbours(point: int) -> None:
        for other, rise in sightings.rises.get(point, []):
            if other not in heights:
                votes[other].append(heights[point] - rise)
                heapq.heappush(queue, (-min(len(votes[other]), 3), next(turns), other))

    for point in list(sources):
        tell_neighbours(point)
    while queue:
        point = heapq.heappop(queue)[2]
        if point not in heights:
            pulse()
            heights[point] = median_low(votes[point])
            tell_neighbours(point)


def trilaterate(sketch: Sketch, heights: dict[int, float]) -> None:
    """Uses slope distances that have no zenith angle, from points that are known in space."""
    spheres: dict[int, list[list[float]]] = defaultdict(list)
    for (station, target), length, lift in sketch.sightings.slopes:
        for point, end, sign in ((station, target, -1), (target, station, 1)):
            if point not in heights and end in heights and end in sketch.places:
                place = sketch.places[end]
                spheres[point].append([place.real, place.imag, heights[end] + sign * lift, length])
    for point, found in spheres.items():
        pulse()
        position = _crossing(np.array(found[:7]), sketch.places.get(point))
        if position is not None:
            heights[point] = position[2]
            if point not in sketch.places:
                sketch.place(point, complex(*position[:2]))


def _crossing(spheres: np.ndarray, place: complex | None) -> np.ndarray | None:
    """The one position that fits best. A mirror image that fits as well leaves it open."""
    centres, radii = spheres[:, :3], spheres[:, 3]
    positions = []
    if place is not None:
        for north, east, height, radius in spheres:
            up = np.sqrt(max(radius**2 - abs(place - complex(north, east)) ** 2, 0))
            positions += [np.array([place.real, place.imag, height + sign * up]) for sign in (1, -1)]
    for first, *others in map(list, combinations(range(len(spheres)), 3)):
        arms = centres[others] - centres[first]
        normal = np.cross(*arms)
        if np.linalg.norm(normal) > 1e-3 * np.prod(np.linalg.norm(arms, axis=1)):
            reach = ((arms**2).sum(axis=1) + radii[first] ** 2 - radii[others] ** 2) / 2
            foot = np.linalg.solve(np.vstack([arms, normal]), [*reach, 0])
            up = np.sqrt(max(radii[first] ** 2 - foot @ foot, 0)) * normal / np.linalg.norm(normal)
            positions += [centres[first] + foot + up, centres[first] + foot - up]
    if not positions:
        return None
    trials = np.array(positions)
    errors = np.linalg.norm(trials[:, None] - centres, axis=2) / radii - 1
    misfits = np.minimum((errors / (TOLERANCE / 10)) ** 2, 1).sum(axis=1)
    best = trials[misfits.argmin()]
    elsewhere = np.linalg.norm(trials - best, axis=1) > 5 * TOLERANCE * radii.min()
    return None if (elsewhere & (misfits < misfits.min() + TIE)).any() else best
