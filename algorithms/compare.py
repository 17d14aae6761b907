"""netadjust:compare: deformation between two epochs."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..engine.messages import Message
from . import compat
from .adjustment_options import ADJUSTING, EXAGGERATION, METHOD, REPORT, adjustment_options
from .base import Algorithm
from .comparison_options import COMPARING, POINTS, compare_options
from .parameters import Figure, Sink, Sources
from .reading_options import ANGLE_UNIT, CORRELATIONS, READING, read_network

if TYPE_CHECKING:
    from .run import Run

_EPOCH_HELP = Message("Its observation tables, or a table of coordinates with sigmas, such as adjusted points.")
OBSERVATIONS_1 = Sources("OBSERVATIONS_1", Message("Earlier epoch"), _EPOCH_HELP)
OBSERVATIONS_2 = Sources("OBSERVATIONS_2", Message("Later epoch"), _EPOCH_HELP)
CORRELATIONS_1 = replace(CORRELATIONS, key="CORRELATIONS_1", label=Message("Correlations of the earlier epoch"))
CORRELATIONS_2 = replace(CORRELATIONS, key="CORRELATIONS_2", label=Message("Correlations of the later epoch"))
OUTPUT_VECTORS = Sink(
    "OUTPUT_VECTORS",
    Message("Displacements"),
    Message("A line per point, drawn enlarged, with its true displacement and its test."),
    compat.LINE_LAYER,
)
OUTPUT_ELLIPSES = Sink(
    "OUTPUT_ELLIPSES",
    Message("Confidence ellipses"),
    Message("A vector that leaves its ellipse is a significant horizontal movement."),
    compat.POLYGON_LAYER,
)
OUTPUT_STRAIN = Sink(
    "OUTPUT_STRAIN",
    Message("Strain"),
    Message("Triangles between the points, with their principal strains, shear, rotation and dilatation."),
    compat.POLYGON_LAYER,
    by_default=False,
)
FIGURES = (
    Figure("CONGRUENT", Message("All reference points are congruent"), Message("By the global test."), truth=True),
    Figure("DATUM_CERTAIN", Message("The datum is beyond doubt"), Message("Congruent, with no rival."), truth=True),
    Figure("MOVED_COUNT", Message("Points that have moved"), Message("Reference points included.")),
)


class Compare(Algorithm):
    ID = "compare"
    TITLE = Message("Compare two epochs")
    GROUP = "monitor"
    HELP = (
        Message("Tells which points have moved between two surveys, by how much, and how sure that is."),
        Message(
            "Each epoch is adjusted as a free network without its blunders. The reference points that have kept their "
            "shape are then found, and give the datum: a pillar that has itself moved does not make the others seem to."
        ),
    )
    TAGS = Message("deformation,displacement,congruence,epoch,movement,settlement,strain,dam,landslide,stable points")
    PARAMETERS = (
        *(POINTS, OBSERVATIONS_1, OBSERVATIONS_2, METHOD, ANGLE_UNIT, *COMPARING, CORRELATIONS_1, CORRELATIONS_2),
        *(*READING, *ADJUSTING, EXAGGERATION, OUTPUT_VECTORS, OUTPUT_ELLIPSES, OUTPUT_STRAIN, REPORT, *FIGURES),
    )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.monitoring.comparison import compare
        from ..engine.report import comparison_sheets as sheets
        from ..engine.report.comparison import comparison_figures, comparison_report, verdict

        options, settings = adjustment_options(run), compare_options(run)
        exaggeration, strain = EXAGGERATION.read_if_given(run), run.has(OUTPUT_STRAIN.key)
        first = read_network(run, OBSERVATIONS_1, CORRELATIONS_1)
        second = read_network(run, OBSERVATIONS_2, CORRELATIONS_2)
        result = run.compute(lambda: compare(first, second, options, settings, strain), 0.1, 0.9)
        run.log(result.notes)
        run.write(OUTPUT_STRAIN, lambda: sheets.strain_sheet(result))
        run.write(OUTPUT_ELLIPSES, lambda: sheets.ellipses_sheet(result, exaggeration))
        run.write(OUTPUT_VECTORS, lambda: sheets.vectors_sheet(result, exaggeration))
        run.write_report(REPORT, lambda: comparison_report(result, exaggeration))
        run.conclude(verdict(result).sentences)
        return comparison_figures(result)
