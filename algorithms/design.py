"""netadjust:design: a network before it is measured."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..engine.messages import Message
from . import compat
from .adjust import OUTPUT_ELLIPSES
from .adjustment_options import (
    ALPHA,
    BASELINE_CRS,
    BASELINE_UNKNOWNS,
    CONFIDENCE,
    EXAGGERATION,
    FRAME,
    POWER,
    REPORT,
    SEED,
    adjustment_options,
)
from .base import Algorithm
from .design_options import DRAWING, GOALS, LINES, OBSERVATIONS, OBSTACLES, STUDYING, design_options, line_options
from .parameters import Figure, Sink
from .reading_options import ANGLE_UNIT, CORRELATIONS, POINTS, READING, read_inputs

if TYPE_CHECKING:
    from ..engine.network.model import Network
    from .run import Run

OUTPUT_POINTS = Sink(
    "OUTPUT_POINTS",
    Message("Planned points"),
    Message("With their predicted sigmas, ellipses and smallest detectable displacements."),
    compat.POINT_LAYER,
)
OUTPUT_OBSERVATIONS = Sink(
    "OUTPUT_OBSERVATIONS",
    Message("Planned observations"),
    Message("A line per observation, with its reliability, minimal detectable bias and rivals."),
    compat.LINE_LAYER,
)
OUTPUT_PROPOSALS = Sink(
    "OUTPUT_PROPOSALS",
    Message("Proposed observations"),
    Message("In order of benefit. The layer can be added to the planned observations as it is."),
    compat.LINE_LAYER,
)
OUTPUT_STUDY = Sink(
    "OUTPUT_STUDY",
    Message("Effectiveness study"),
    Message("A row per run and method. With no method chosen: automatic, data snooping and Huber."),
    by_default=False,
)
FIGURES = (
    Figure("DOF", Message("Degrees of freedom"), Message("Of the plan as given.")),
    Figure("MIN_RELIABILITY", Message("Least reliability index"), Message("Of the plan as given.")),
    Figure("WEAK_COUNT", Message("Under the rule"), Message("Of the plan as given.")),
    Figure("PROPOSAL_COUNT", Message("Proposed observations"), Message("A baseline counts as one.")),
    Figure("GOALS_REACHED", Message("Goals reached"), Message("By the plan with its proposals."), truth=True),
)


class DesignNetwork(Algorithm):
    ID = "design"
    TITLE = Message("Design a network")
    GROUP = "prepare"
    HELP = (
        Message(
            "Predicts how precise a network will be, and which blunders and displacements it will detect, before "
            "anything is measured. No method finds a blunder that the geometry hides, so it also proposes the few "
            "extra observations that make every one of them well checked."
        ),
        Message(
            "Give points with rough coordinates, and the observations as a table without values or as lines drawn "
            "between the points. Empty sigmas take the instrument parameters under Advanced."
        ),
    )
    TAGS = Message("design,planning,pre-analysis,simulation,reliability,redundancy,precision,ellipse,survey")
    PARAMETERS = (
        *(POINTS, OBSERVATIONS, *DRAWING, ANGLE_UNIT, *GOALS, *STUDYING, CORRELATIONS, *READING),
        *(FRAME, BASELINE_CRS, BASELINE_UNKNOWNS, ALPHA, POWER, CONFIDENCE, SEED, EXAGGERATION),
        *(OUTPUT_POINTS, OUTPUT_OBSERVATIONS, OUTPUT_ELLIPSES, OUTPUT_PROPOSALS, OUTPUT_STUDY, REPORT, *FIGURES),
    )

    def execute(self, run: Run) -> dict[str, Any]:
        import numpy as np

        from ..engine.planning.design import design_network
        from ..engine.report import planning_sheets as sheets
        from ..engine.report.adjustment_sheets import ellipses_sheet
        from ..engine.report.planning import design_report, verdict
        from .layers.drawn import read_obstacles

        options, goals = adjustment_options(run), design_options(run, run.has(OUTPUT_STUDY.key))
        plan, exaggeration = _read_plan(run), EXAGGERATION.read_if_given(run)
        run.log(plan.notes)
        obstacles = read_obstacles(run, OBSTACLES.key, plan.crs) if run.has(OBSTACLES.key) else None
        design = run.compute(lambda: design_network(plan, options, goals, obstacles), 0.05, 0.9)
        run.log(design.notes[len(plan.notes) :])
        run.write(OUTPUT_STUDY, lambda: sheets.study_sheet(design))
        run.write(OUTPUT_ELLIPSES, lambda: ellipses_sheet(design.prediction.adjustment, exaggeration))
        run.write(OUTPUT_PROPOSALS, lambda: sheets.proposals_sheet(design))
        run.write(OUTPUT_OBSERVATIONS, lambda: sheets.observations_sheet(design))
        run.write(OUTPUT_POINTS, lambda: sheets.points_sheet(design))
        run.write_report(REPORT, lambda: design_report(design, exaggeration))
        run.conclude(verdict(design).sentences)
        return {
            "DOF": design.prediction.adjustment.statistics.dof,
            "MIN_RELIABILITY": float(np.nanmin(design.prediction.reliability)),
            "WEAK_COUNT": int(design.weak.sum()),
            "PROPOSAL_COUNT": len(design.proposals.chosen) if design.proposals else 0,
            "GOALS_REACHED": design.reached,
        }


def _read_plan(run: Run) -> Network:
    from ..engine.planning.lines import snapped_table
    from ..engine.planning.reading import read_plan
    from .layers.drawn import read_lines

    points, tables, correlations, options = read_inputs(run, OBSERVATIONS)
    if run.has(LINES.key):
        lines, drawing = read_lines(run, LINES.key, (points.crs if points else None) or options.crs), line_options(run)
        drawn = run.compute(lambda: snapped_table(lines, points, options, drawing))
        taken = any(table.name == drawn.name for table in tables)
        tables.append(replace(drawn, name=f"{drawn.name} ({len(tables) + 1})") if taken else drawn)
    return run.compute(lambda: read_plan(points, tables, correlations, options))
