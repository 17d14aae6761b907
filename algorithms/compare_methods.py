"""netadjust:comparemethods: several methods on one network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine import labels
from ..engine.messages import Message
from ..engine.options import Method
from . import compat
from .adjustment_options import ADJUSTING, REPORT, TUNING, adjustment_options
from .base import Algorithm
from .parameters import Figure, Sink, SomeOf
from .reading_options import ANGLE_UNIT, CORRELATIONS, OBSERVATIONS, POINTS, READING, read_network

if TYPE_CHECKING:
    from .run import Run

METHODS = SomeOf(
    "METHODS",
    Message("Methods"),
    Message("Each runs with its default constants. Least squares always runs, as the reference."),
    labels.METHODS,
    (Method.AUTO, Method.LS, Method.SNOOPING, Method.L1, Method.HUBER, Method.DANISH, Method.HAMPEL),
)
OUTPUT_OBSERVATIONS = Sink(
    "OUTPUT_OBSERVATIONS",
    Message("Observations by method"),
    Message("A line per observation and method, with its residual and flag."),
    compat.LINE_LAYER,
)
OUTPUT_POINTS = Sink(
    "OUTPUT_POINTS",
    Message("Points by method"),
    Message("A row per point and method, with its difference from least squares."),
    compat.POINT_LAYER,
)
FIGURES = (
    Figure("DISPUTED_COUNT", Message("Disputed"), Message("Observations that only some of the robust methods flag.")),
    Figure("FAILED_COUNT", Message("Failed methods"), Message("The log gives the reasons.")),
)


class CompareMethods(Algorithm):
    ID = "comparemethods"
    TITLE = Message("Compare methods")
    GROUP = "adjust"
    HELP = (
        Message(
            "Adjusts one network by several methods, and shows where they disagree about blunders and coordinates. "
            "The tables are those of 'Adjust a network'."
        ),
    )
    TAGS = Message("robust,M-estimator,Huber,Danish,L1,data snooping,blunder,outlier,comparison")
    PARAMETERS = (
        *(POINTS, OBSERVATIONS, METHODS, ANGLE_UNIT, CORRELATIONS, *READING),
        *(parameter for parameter in ADJUSTING if parameter is not TUNING),
        *(OUTPUT_OBSERVATIONS, OUTPUT_POINTS, REPORT, *FIGURES),
    )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.report import methods_sheets as sheets
        from ..engine.report.methods import methods_report, verdict
        from ..engine.robust.comparison import compare_methods

        options, methods = adjustment_options(run), METHODS.read(run)
        network = read_network(run)
        run.log(network.notes)
        comparison = run.compute(lambda: compare_methods(network, options, methods), 0.05, 0.85)
        run.log(comparison.all_notes[len(network.notes) :])
        run.write(OUTPUT_OBSERVATIONS, lambda: sheets.observations_sheet(comparison))
        run.write(OUTPUT_POINTS, lambda: sheets.points_sheet(comparison))
        run.write_report(REPORT, lambda: methods_report(comparison))
        run.conclude(verdict(comparison).sentences)
        return {"DISPUTED_COUNT": int(comparison.disputed.sum()), "FAILED_COUNT": len(comparison.failures)}
