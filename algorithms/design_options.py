"""The parameters of a network's design: drawn lines, goals, limits of the proposals, and the study."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum, QgsProcessingParameterMultipleLayers

from ..engine import labels
from ..engine.messages import Message
from ..engine.options import Method
from ..engine.planning.options import DesignOptions, LineOptions, LineType
from . import compat
from .parameters import Number, OneOf, Parameter, Source, Sources, Switch
from .translation import text

if TYPE_CHECKING:
    from .run import Run


@dataclass(eq=False, repr=False)
class _OptionalSources(Sources):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.key, text(self.label), compat.ANY_TABLE, None, True)


@dataclass(eq=False, repr=False)
class _Methods(Parameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        choices = [text(label) for label in labels.METHODS.values()]
        return QgsProcessingParameterEnum(self.key, text(self.label), choices, True, None, True)

    def read(self, run: Run) -> tuple[Method, ...]:
        places = run.algorithm.parameterAsEnums(run.parameters, self.key, run.context) if run.has(self.key) else []
        return tuple(list(labels.METHODS)[place] for place in places)


OBSERVATIONS = _OptionalSources(
    "OBSERVATIONS",
    Message("Planned observations"),
    Message("Tables with type, from, to and perhaps sigma. They need no values."),
)
LINES = Source(
    "LINES",
    Message("Planned observations drawn as lines"),
    Message("Each stretch from one point to the next is observed. The layer may have the columns type and sigma."),
    layer_type=compat.LINE_LAYER,
)
LINE_TYPE = OneOf(
    "LINE_TYPE",
    Message("What a line stands for"),
    Message("For lines without a type of their own."),
    {
        LineType.PLANE: Message("Direction and distance"),
        LineType.SPATIAL: Message("Direction, zenith angle and slope distance"),
        LineType.DH: Message("Levelling"),
        LineType.BASELINE: Message("GNSS baseline"),
        LineType.DISTANCE: Message("Distance"),
        LineType.DIRECTION: Message("Direction"),
    },
    advanced=False,
)
BOTH_WAYS = Switch(
    "BOTH_WAYS",
    Message("Lines are observed from both ends"),
    Message("Otherwise only from where the line starts."),
    advanced=False,
)
SNAP_DISTANCE = Number(
    "SNAP_DISTANCE",
    Message("Snapping distance (m)"),
    Message("How far a line's vertex may lie from its point."),
    LineOptions.snap_distance,
)
RELIABILITY = Number(
    "RELIABILITY",
    Message("Wanted reliability index"),
    Message("The root of the redundancy number. Robust methods are dependable from 0.71. 0 sets no rule."),
    DesignOptions.reliability,
    most=0.99,
    advanced=False,
)
WANTED_SIGMA = Number(
    "WANTED_SIGMA",
    Message("Wanted sigma of every point (mm)"),
    Message("The root of the sum of its coordinates' variances."),
    None,
    least=1e-4,
    advanced=False,
)
MAX_SIGHT = Number(
    "MAX_SIGHT",
    Message("Greatest sight length (m)"),
    Message("Of proposed observations, GNSS apart. Empty takes the longest planned one of each type."),
    None,
    least=1e-3,
    advanced=False,
)
OBSTACLES = Source(
    "OBSTACLES",
    Message("Obstacles"),
    Message("Polygons or lines that no proposed sight may cross."),
    layer_type=compat.ANY_GEOMETRY,
)
MAX_PROPOSALS = Number(
    "MAX_PROPOSALS",
    Message("Most proposals"),
    Message("0 proposes nothing."),
    DesignOptions.max_proposals,
    most=1000,
    whole=True,
)
NEW_STATIONS = Switch(
    "NEW_STATIONS",
    Message("Any point may become a station"),
    Message("Otherwise distances and zenith angles are proposed only from the planned stations."),
)
RIVAL_CORRELATION = Number(
    "RIVAL_CORRELATION",
    Message("Correlation of inseparable tests"),
    Message("Two observations are rivals when their tests correlate at least this much."),
    DesignOptions.rival_correlation,
    least=0.5,
    most=1,
)
STUDY_METHODS = _Methods(
    "STUDY_METHODS",
    Message("Methods to study"),
    Message("Simulates surveys with one blunder each, and shows how well these methods find it."),
)
STUDY_RUNS = Number(
    "STUDY_RUNS",
    Message("Runs of the study"),
    Message("Simulated surveys. Every method meets the same ones."),
    DesignOptions.study_runs,
    least=1,
    most=30_000,
    whole=True,
)
STUDY_BLUNDER = Number(
    "STUDY_BLUNDER",
    Message("Size of the study's blunders"),
    Message("As a multiple of each observation's minimal detectable bias."),
    DesignOptions.study_blunder,
    least=0.1,
    most=1000,
)
DRAWING = (LINES, LINE_TYPE, BOTH_WAYS, SNAP_DISTANCE)
GOALS = (RELIABILITY, WANTED_SIGMA, MAX_SIGHT, OBSTACLES, MAX_PROPOSALS, NEW_STATIONS, RIVAL_CORRELATION)
STUDYING = (STUDY_METHODS, STUDY_RUNS, STUDY_BLUNDER)
_USUAL_METHODS = (Method.AUTO, Method.SNOOPING, Method.HUBER)


def line_options(run: Run) -> LineOptions:
    return LineOptions(LINE_TYPE.read(run), BOTH_WAYS.read(run), SNAP_DISTANCE.read(run))


def design_options(run: Run, study_wanted: bool) -> DesignOptions:
    return DesignOptions(
        reliability=RELIABILITY.read(run),
        wanted_sigma=WANTED_SIGMA.read_if_given(run),
        rival_correlation=RIVAL_CORRELATION.read(run),
        max_sight=MAX_SIGHT.read_if_given(run),
        max_proposals=int(MAX_PROPOSALS.read(run)),
        new_stations=NEW_STATIONS.read(run),
        study_methods=STUDY_METHODS.read(run) or _USUAL_METHODS * study_wanted,
        study_runs=int(STUDY_RUNS.read(run)),
        study_blunder=STUDY_BLUNDER.read(run),
    )
