"""Holds misclosures against their tolerances, and works out which observations the failures point to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..adjustment.distributions import observation_level, square_limit
from ..messages import Message, listing
from ..network.angles import MILLIGON, SECOND
from ..network.model import VECTORS, Kind
from ..network.sigmas import MM
from ..progress import pulse
from .closures import Check, Closures
from .findings import Finding, Severity
from .measurements import Measurements
from .survey import Survey

_FEWEST_FOR_SCALE = 12
_NOTABLE_SCALE, _ABSURD_SCALE = 1.5, 10.0
_CERTAIN_RATIO = 2.0
_SUBJECTS = {
    Check.FACES: Message("Two faces"),
    Check.REPEAT: Message("Repeated observations"),
    Check.RECIPROCAL: Message("Reciprocal observations"),
    Check.STATION: Message("Angles at one station"),
    Check.LEVELLING_LOOP: Message("Levelling loop"),
    Check.BASELINE_LOOP: Message("Baseline loop"),
    Check.TRIANGLE: Message("Triangle"),
    Check.CONTROL: Message("Line between control points"),
}


@dataclass(frozen=True)
class Tested:
    closures: Closures
    title: Message
    scale: float
    """By which the tolerances were widened, since most misclosures are too large for their sigmas."""
    ratio: np.ndarray
    tolerance: np.ndarray
    unit: str
    unit_size: float


class Tolerances:
    def __init__(self, survey: Survey, measurements: Measurements, families: Sequence[Closures]) -> None:
        self.survey, self.measurements = survey, measurements
        self.level = observation_level(survey.options.alpha, sum(map(len, families)))
        order = list(Check)
        self.tested = [self._tested(closures) for closures in sorted(families, key=lambda c: order.index(c.check))]

    def _tested(self, closures: Closures) -> Tested:
        members = closures.terms.indices
        scale = _scale(closures)
        limits = square_limit(self.level, np.arange(1, 4))[closures.size - 1] * scale**2
        ratio = np.sqrt(closures.square / limits)
        unit, size = "mm", MM
        if closures.angular:
            in_gon = self.survey.observations.in_gon[self.measurements.first[members]].any()
            unit, size = ("mgon", MILLIGON) if in_gon else ("arcsec", SECOND)
        title = _SUBJECTS[closures.check]
        if closures.check not in (Check.LEVELLING_LOOP, Check.BASELINE_LOOP):
            types = [Kind(kind).name.lower() for kind in np.unique(self.measurements.kind[members])]
            title = Message("{subject} ({types})", subject=title, types=types)
        return Tested(closures, title, scale, ratio, closures.sigma * np.sqrt(limits), unit, size)

    def finding(self, tested: Tested, row: int, suspects: Sequence[int] = (), more: int = 0) -> Finding:
        closures, ratio = tested.closures, tested.ratio[row]
        path = [int(point) for point in closures.paths[row]]
        points = list(dict.fromkeys(path))
        misclosure, tolerance = (values[row] / tested.unit_size for values in (closures.misclosure, tested.tolerance))
        members = self._ids(closures.terms.indices[slice(*closures.terms.indptr[row : row + 2])])
        message = Message(
            "{subject}, {points}: the misclosure is {misclosure:.2f} {unit}, and the tolerance {tolerance:.2f}.",
            subject=tested.title,
            points=listing(self.survey.network.points.ids[points], 6),
            misclosure=misclosure,
            unit=tested.unit,
            tolerance=tolerance,
        )
        blamed = self._ids(suspects)
        if blamed:
            message = Message("{finding} Check {ids}.", finding=message, ids=listing(blamed, 6))
        if more:
            message = Message("{finding} Other checks that fail with them: {count}.", finding=message, count=more)
        severity = Severity.PASSED if ratio <= 1 else Severity.ERROR if ratio > _CERTAIN_RATIO else Severity.WARNING
        return Finding(
            closures.check, severity, message, points, path, members, blamed, misclosure, tolerance, tested.unit
        )

    def _ids(self, members: Sequence[int] | np.ndarray) -> list[str]:
        rows, observations = np.sort(self.measurements.first[list(members)]), self.survey.observations
        return [observations.ids[row][: -2 if observations.kind[row] in VECTORS else None] for row in rows]

    def failures(self) -> Iterator[Finding]:
        """One for each set of suspects: the simplest check that they fail, and of those the worst."""
        bounds, failed = self._evidence()
        causes: dict[object, list[tuple[Tested, int, list[int]]]] = {}
        for tested in self.tested:
            terms, rows = tested.closures.terms, np.flatnonzero(tested.ratio > 1)
            for row in rows[np.argsort(-tested.ratio[rows], kind="stable")].tolist():
                pulse()
                span = slice(*terms.indptr[row : row + 2])
                members = terms.indices[span]
                possible = members[bounds[members] * np.abs(terms.data[span]) >= abs(tested.closures.misclosure[row])]
                suspects = sorted(possible[failed[possible] == failed[possible].max(initial=0)].tolist())
                causes.setdefault(tuple(suspects) or object(), []).append((tested, row, suspects))
        # Many rounds along one line are one finding.
        lines: dict[object, list[tuple[Tested, int, list[int]]]] = {}
        for checks in causes.values():
            tested, row, _ = checks[0]
            repeated = tested.closures.check in (Check.FACES, Check.REPEAT, Check.RECIPROCAL)
            lines.setdefault((tested.title, *tested.closures.paths[row]) if repeated else object(), []).extend(checks)
        for checks in lines.values():
            pulse()
            suspects = sorted({suspect for *_, each in checks for suspect in each})
            yield self.finding(*checks[0][:2], suspects, len(checks) - 1)

    def _evidence(self) -> tuple[np.ndarray, np.ndarray]:
        """Per measurement: the largest blunder that the checks it passed would allow, and how many it failed."""
        bounds, failed = np.full(len(self.measurements), np.inf), np.zeros(len(self.measurements))
        for tested in self.tested:
            terms, closures = sparse.coo_matrix(tested.closures.terms), tested.closures
            passed = tested.ratio[terms.row] <= 1
            failed += np.bincount(terms.col[~passed], minlength=len(failed))
            # Two faces agree on the wrong target as well.
            if closures.check is not Check.FACES:
                allowed = (tested.tolerance + np.abs(closures.misclosure))[terms.row] / np.abs(terms.data)
                np.minimum.at(bounds, terms.col[passed], allowed[passed])
        return bounds, failed

    def scatter(self) -> Iterator[Finding]:
        for tested in self.tested:
            if tested.scale >= _NOTABLE_SCALE:
                message = Message(
                    "{subject}: the {count} misclosures are typically {scale:.1f} times as large as the sigmas "
                    "predict. Either the sigmas are too small, or a unit or constant is wrong. The tolerances are "
                    "widened by that factor.",
                    subject=tested.title,
                    count=len(tested.closures),
                    scale=tested.scale,
                )
                yield Finding(
                    Check.SCATTER, Severity.ERROR if tested.scale > _ABSURD_SCALE else Severity.WARNING, message
                )

    def unchecked(self) -> np.ndarray:
        """The measurements that take part in no closure."""
        seen = np.zeros(len(self.measurements), bool)
        for tested in self.tested:
            seen[tested.closures.terms.indices] = True
        return ~seen


def _scale(closures: Closures) -> float:
    """The median misclosure over the expected one, where that is significantly above 1."""
    if len(closures) < _FEWEST_FOR_SCALE:
        return 1.0
    lower, median = (
        np.sqrt(np.quantile(closures.square / square_limit(1 - share, np.arange(1, 4))[closures.size - 1], share))
        for share in (0.25, 0.5)
    )
    # A few blunders can spoil half the closures of a small network; they leave the lower quartile alone.
    scale = float(median if median < 3 * lower else lower)
    # The median of n normal deviates estimates their sigma to 1.17 over the root of n.
    return scale if scale > 1 + 2 * 1.17 / np.sqrt(len(closures)) else 1.0
