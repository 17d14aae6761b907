"""netadjust:adjust: one epoch of a network."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine.messages import Message
from . import compat
from .adjustment_options import ADJUSTING, EXAGGERATION, METHOD, REPORT, adjustment_options
from .base import Algorithm
from .parameters import Figure, Sink
from .reading_options import ANGLE_UNIT, CORRELATIONS, OBSERVATIONS, POINTS, READING, read_network

if TYPE_CHECKING:
    from .run import Run

OUTPUT_POINTS = Sink(
    "OUTPUT_POINTS",
    Message("Adjusted points"),
    Message("Coordinates with their sigmas, ellipses and shifts, in the CRS of the points."),
    compat.POINT_LAYER,
)
OUTPUT_OBSERVATIONS = Sink(
    "OUTPUT_OBSERVATIONS",
    Message("Adjusted observations"),
    Message("A line per observation, also those left out, with its residual, tests and status."),
    compat.LINE_LAYER,
)
OUTPUT_ELLIPSES = Sink(
    "OUTPUT_ELLIPSES",
    Message("Confidence ellipses"),
    Message("Drawn enlarged; the attributes are true."),
    compat.POLYGON_LAYER,
)
FIGURES = (
    Figure("SIGMA0", Message("Sigma0"), Message("A posteriori over a priori, so about 1.")),
    Figure("DOF", Message("Degrees of freedom"), Message("Of the observations that are kept.")),
    Figure("GLOBAL_TEST_PASSED", Message("Global test passed"), Message("Two-sided."), truth=True),
    Figure("OUTLIER_COUNT", Message("Outliers"), Message("Each component of a vector counts.")),
)


class Adjust(Algorithm):
    ID = "adjust"
    TITLE = Message("Adjust a network")
    GROUP = "adjust"
    HELP = (
        Message(
            "Computes coordinates and their precision from levelling, total station and GNSS observations, in any mix, "
            "and finds the blunders among them."
        ),
        Message(
            "Points need an id, and may have x (east), y (north), z and a role: free, fixed, weighted or datum. "
            "Observations need type, from, to and value, and should have a sigma: in mm, and for angles in arc-seconds "
            "or mgon. 'Load an example' gives tables to start from."
        ),
        Message("The log ends with a verdict: whether the result can be used, and what to look at next."),
    )
    TAGS = Message("adjustment,least squares,robust,blunder,outlier,levelling,total station,GNSS,traverse,survey")
    PARAMETERS = (
        *(POINTS, OBSERVATIONS, METHOD, ANGLE_UNIT, CORRELATIONS, *READING, *ADJUSTING, EXAGGERATION),
        *(OUTPUT_POINTS, OUTPUT_OBSERVATIONS, OUTPUT_ELLIPSES, REPORT, *FIGURES),
    )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.monitoring.control import adjust
        from ..engine.report import adjustment_sheets as sheets
        from ..engine.report.adjustment import adjustment_figures, adjustment_report, verdict

        options, exaggeration = adjustment_options(run), EXAGGERATION.read_if_given(run)
        network = read_network(run)
        run.log(network.notes)
        result = run.compute(lambda: adjust(network, options), 0.1, 0.8)
        run.log(result.notes[len(network.notes) :])
        run.write(OUTPUT_ELLIPSES, lambda: sheets.ellipses_sheet(result, exaggeration))
        run.write(OUTPUT_OBSERVATIONS, lambda: sheets.observations_sheet(result))
        run.write(OUTPUT_POINTS, lambda: sheets.points_sheet(result))
        run.write_report(REPORT, lambda: adjustment_report(result, exaggeration))
        run.conclude(verdict(result).sentences)
        return adjustment_figures(result)
