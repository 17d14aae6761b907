"""Runs every check on a network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..messages import Message, Note, Notes, Translate
from ..network.model import Network
from ..options import Options
from ..progress import pulse, stage
from ..sheet import Sheet
from .closures import Check
from .findings import Finding, Severity, sheet_of
from .loops import loops
from .measurements import measurements_of
from .names import misspelt_names
from .repeats import face_differences, repeats, representatives
from .stations import Stations
from .structure import separate_parts, undetermined_points
from .survey import Survey, prepare
from .tolerances import Tolerances
from .triangles import triangles


@dataclass(frozen=True)
class Screening:
    survey: Survey
    tolerances: Tolerances
    found: Sequence[Finding]
    """Errors first, and then by falling ratio."""
    notes: tuple[Note, ...]

    @property
    def findings(self) -> Sheet:
        return self.translated(str)

    def translated(self, translate: Translate) -> Sheet:
        return sheet_of(self.found, self.survey, translate)

    @property
    def error_count(self) -> int:
        return sum(finding.severity is Severity.ERROR for finding in self.found)

    def summary(self) -> list[Message]:
        """The verdict, and how far it reaches."""
        errors, unchecked = self.error_count, self.tolerances.unchecked()
        verdict = Message("The checks found nothing.")
        if self.found:
            verdict = Message(
                "Errors: {errors}. Warnings: {warnings}.", errors=errors, warnings=len(self.found) - errors
            )
        reach = Message(
            "{count} misclosures were tested, which cover {covered} of {total} observations. Only an adjustment tests "
            "all that can be tested.",
            count=sum(len(tested.closures) for tested in self.tolerances.tested),
            covered=int((~unchecked).sum()),
            total=len(unchecked),
        )
        return [verdict, reach]


def screen(network: Network, options: Options | None = None) -> Screening:
    """Of the options, the frame, the baselines' CRS, the refraction and `alpha` matter."""
    notes = Notes(network.notes)
    with stage(0.0, 0.5):
        survey = prepare(network, options or Options(), notes)
    with stage(0.5, 0.9):
        tolerances = _closures(survey)
    findings = [
        *(Finding(Check.UNADJUSTABLE, Severity.ERROR, message) for message in survey.refusal),
        *misspelt_names(survey),
        *undetermined_points(survey),
        *separate_parts(survey),
        *tolerances.scatter(),
        *tolerances.failures(),
    ]
    findings.sort(key=lambda each: (each.severity is not Severity.ERROR, -each.ratio if each.unit else -np.inf))
    return Screening(survey, tolerances, findings, tuple(notes))


def _closures(survey: Survey) -> Tolerances:
    measurements = measurements_of(survey)
    pulse(0.1)
    usual = representatives(measurements)
    distinct = usual == np.arange(len(usual))
    pulse(0.2)
    stations = Stations(measurements, distinct, len(survey.network.points))
    families = [
        *face_differences(survey, measurements),
        *repeats(survey, measurements, usual),
        *stations.closures(),
        *loops(survey, measurements, distinct),
        *triangles(measurements, distinct, stations),
    ]
    pulse(0.9)
    return Tolerances(survey, measurements, families)
