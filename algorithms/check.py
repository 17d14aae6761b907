"""netadjust:check: screening before any adjustment."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..engine.messages import Level, Message, Note
from . import compat
from .adjustment_options import ALPHA, BASELINE_CRS, FRAME, REFRACTION, REPORT, adjustment_options
from .base import Algorithm
from .parameters import Figure, Sink
from .reading_options import ANGLE_UNIT, CORRELATIONS, OBSERVATIONS, POINTS, READING, read_network
from .translation import translate

if TYPE_CHECKING:
    from .run import Run

_MOST_LOGGED = 20
OUTPUT_FINDINGS = Sink(
    "OUTPUT_FINDINGS",
    Message("Findings"),
    Message("A line for each misclosure beyond its tolerance, and for each fault of structure or naming."),
    compat.LINE_LAYER,
)
FINDING_COUNT = Figure("FINDING_COUNT", Message("Number of findings"), Message("Errors and warnings."))
ERROR_COUNT = Figure("ERROR_COUNT", Message("Number of errors"), Message("Findings that are errors."))


class CheckObservations(Algorithm):
    ID = "check"
    TITLE = Message("Check observations")
    GROUP = "prepare"
    HELP = (
        Message("Looks for blunders before any adjustment, while there is still time to measure again."),
        Message(
            "It compares the two faces, repeated and reciprocal observations and sets of directions. It closes "
            "levelling loops, baseline loops, triangles and lines between control points. Each misclosure is held "
            "against a tolerance that follows from the sigmas."
        ),
        Message("It also finds separate parts, undetermined points and names that are probably misspelt."),
    )
    TAGS = Message("check,screening,misclosure,loop,closure,triangle,reciprocal,tolerance,blunder,quality")
    PARAMETERS = (
        POINTS,
        OBSERVATIONS,
        ANGLE_UNIT,
        CORRELATIONS,
        *READING,
        FRAME,
        BASELINE_CRS,
        REFRACTION,
        replace(ALPHA, label=Message("Level of one misclosure's test")),
        OUTPUT_FINDINGS,
        REPORT,
        FINDING_COUNT,
        ERROR_COUNT,
    )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.report.screening import screening_report
        from ..engine.screening.screen import screen

        network, options = read_network(run), adjustment_options(run)
        result = run.compute(lambda: screen(network, options), 0.1, 0.9)
        run.log(result.notes)
        run.write(OUTPUT_FINDINGS, lambda: result.translated(translate))
        run.write_report(REPORT, lambda: screening_report(result))
        run.log(Note(Level.WARNING, finding.message) for finding in result.found[:_MOST_LOGGED])
        run.conclude(result.summary())
        return {FINDING_COUNT.key: len(result.found), ERROR_COUNT.key: result.error_count}
