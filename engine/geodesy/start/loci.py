"""The lines and circles on which a point must lie, and the place where most of them agree."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice
from typing import NamedTuple, Union

TOLERANCE = 0.02
"""Radians, or a share of the distance: a locus missed by more than this counts as one blunder."""
TIE = 0.2
_MOST_PAIRS = 40


class Ray(NamedTuple):
    origin: complex
    heading: complex


class Circle(NamedTuple):
    centre: complex
    radius: float


class Corner(NamedTuple):
    """The point sees `second` at `angle` clockwise from `first`."""

    first: complex
    second: complex
    angle: float


Curve = Union[Ray, Circle]


class Fix(NamedTuple):
    place: complex
    misfit: float
    twin: complex | None
    """Another place that fits as well."""


@dataclass
class Loci:
    rays: list[Ray] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    corners: list[Corner] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.rays) + len(self.circles) + len(self.corners)

    def misfit(self, place: complex) -> float:
        """About the number of loci that the place misses."""
        errors = [_turn(place - origin, heading) for origin, heading in self.rays]
        errors += [abs(place - centre) / radius - 1 for centre, radius in self.circles]
        errors += [
            _turn(second - place, (first - place) * cmath.rect(1, angle))
            if min(abs(first - place), abs(second - place)) > 1e-4 * abs(first - second)
            else math.pi
            for first, second, angle in self.corners
        ]
        return sum(min((error / TOLERANCE) ** 2, 1.0) for error in errors)

    def curves(self) -> list[Curve]:
        return [*self.rays, *self.circles, *map(_seeing, self.corners)]

    def fix(self) -> Fix | None:
        tried: list[tuple[float, complex]] = []
        for first, second in islice(self._pairs(), _MOST_PAIRS):
            places = crossings(first, second)
            tried += [(self.misfit(place), place) for place in places]
            if (
                places
                and min(misfit for misfit, _ in tried) < TIE / 4
                and _angle_of_cut(first, second, places[0]) > 0.5
            ):
                break
        if not tried:
            return None
        misfit, place = min(tried, key=lambda trial: trial[0])
        if misfit > len(self) - 1.5:
            return None
        reach = min(abs(place - locus[0]) for loci in (self.rays, self.circles, self.corners) for locus in loci)
        twins = [other for score, other in tried if score < misfit + TIE and self._apart(place, other, reach, misfit)]
        return Fix(self._polished(place), misfit, twins[0] if twins else None)

    def _apart(self, place: complex, other: complex, reach: float, misfit: float) -> bool:
        """Two solutions, rather than two spots of one shallow intersection."""
        return abs(other - place) > 5 * TOLERANCE * reach and self.misfit((place + other) / 2) > misfit + TIE

    def _pairs(self) -> Iterator[tuple[Curve, Curve]]:
        """Polar pairs first: they always cut at right angles."""
        yield from ((ray, circle) for ray in self.rays for circle in self.circles if ray.origin == circle.centre)
        curves = self.curves()
        yield from sorted(combinations(curves[:: 1 + len(curves) // 10], 2), key=lambda pair: -_spread(*pair))

    def _polished(self, place: complex) -> complex:
        """One least-squares step on the agreeing rays and circles, so that errors do not grow from point to point."""
        pulls = [(1j * ray.heading, ray.origin, 0.0) for ray in self.rays]
        pulls += [
            ((place - centre) / abs(place - centre), centre, size) for centre, size in self.circles if place != centre
        ]
        count, anisotropy, force = 0, 0j, 0j
        for normal, origin, offset in pulls:
            gap = offset - ((place - origin) / normal).real
            if abs(gap) < TOLERANCE * abs(place - origin):
                count, anisotropy, force = count + 1, anisotropy + normal**2, force + normal * gap
        determinant = count**2 - abs(anisotropy) ** 2
        if count < 3 or determinant < 0.05 * count**2:
            return place
        return place + 2 * (count * force - anisotropy * force.conjugate()) / determinant


def _turn(line: complex, expected: complex) -> float:
    return cmath.phase(line * expected.conjugate()) if abs(line) > 1e-6 else math.pi


def _spread(first: Curve, second: Curve) -> float:
    return abs(first[0] - second[0])


def _seeing(corner: Corner) -> Curve:
    """The circle of the inscribed angle, which is a line when that angle is flat."""
    chord = corner.second - corner.first
    if abs(math.sin(corner.angle)) < 1e-6:
        return Ray(corner.first, chord / abs(chord))
    centre = corner.first + chord / (1 - cmath.rect(1, 2 * corner.angle))
    return Circle(centre, abs(centre - corner.first))


def _angle_of_cut(first: Curve, second: Curve, place: complex) -> float:
    one, other = (c.heading if isinstance(c, Ray) else 1j * (place - c.centre) for c in (first, second))
    return abs(math.sin(cmath.phase(one * other.conjugate())))


def crossings(first: Curve, second: Curve) -> list[complex]:
    """Rays count as whole lines. Curves that just miss each other touch."""
    if isinstance(first, Ray) and isinstance(second, Ray):
        sine = (first.heading / second.heading).imag
        if abs(sine) < 1e-4 or first.origin == second.origin:
            return []
        return [first.origin + first.heading * ((second.origin - first.origin) / second.heading).imag / sine]
    if isinstance(first, Circle) and isinstance(second, Circle):
        base = second.centre - first.centre
        if abs(base) < 1e-4 * first.radius:
            return []
        along = (abs(base) ** 2 + first.radius**2 - second.radius**2) / (2 * abs(base))
        return crossings(Ray(first.centre + along * base / abs(base), 1j * base / abs(base)), first)
    if isinstance(first, Circle) or isinstance(second, Ray):
        return crossings(second, first)
    seen = (second.centre - first.origin) / first.heading
    half_chord = math.sqrt(max(second.radius**2 - seen.imag**2, 0.0))
    return [first.origin + first.heading * (seen.real + sign * half_chord) for sign in (1, -1)]
