"""netadjust:import: field files to the input tables."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterMultipleLayers

from ..engine.messages import Message
from . import compat
from .base import Algorithm
from .parameters import Parameter, Sink
from .translation import text

if TYPE_CHECKING:
    from .run import Run


@dataclass(eq=False, repr=False)
class Files(Parameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.key, text(self.label), compat.ANY_FILE)

    def read(self, run: Run) -> list[str]:
        return run.algorithm.parameterAsFileList(run.parameters, self.key, run.context)


INPUT = Files(
    "INPUT",
    Message("Field files"),
    Message("One or more files, in any mix of formats. Each is recognised by its content, not by its name."),
)
OUTPUT_POINTS = Sink(
    "OUTPUT_POINTS",
    Message("Imported points"),
    Message("Every point, with the coordinates and the role that the files give it."),
    compat.POINT_LAYER,
)
OUTPUT_OBSERVATIONS = Sink(
    "OUTPUT_OBSERVATIONS",
    Message("Imported observations"),
    Message("A row per observation, with its unit and the file and line that it came from."),
)
OUTPUT_CORRELATIONS = Sink(
    "OUTPUT_CORRELATIONS",
    Message("Imported correlations"),
    Message("Correlations between observations, from Gama and SINEX files. Give them to the adjustment too."),
)


class ImportFiles(Algorithm):
    ID = "import"
    TITLE = Message("Import field files")
    GROUP = "prepare"
    HELP = (
        Message("Turns files from instruments and other programs into the tables that the other algorithms take."),
        Message(
            "It reads GNU Gama XML, Leica GSI-8 and GSI-16 (total stations and levels), Trimble and Zeiss M5 "
            "(levels), RTKLIB position files and SINEX. CSV files and spreadsheets need no import."
        ),
        Message(
            "The log says what was read, and lists every kind of record that was skipped. Read its warnings: they "
            "name stations that a file does not identify, and numbers that stand for several points."
        ),
    )
    TAGS = Message("import,GSI,Leica,Trimble,Zeiss,DiNi,M5,Gama,RTKLIB,SINEX,total station,level,GNSS")
    PARAMETERS = (INPUT, OUTPUT_POINTS, OUTPUT_OBSERVATIONS, OUTPUT_CORRELATIONS)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.formats.field_files import import_files

        paths = INPUT.read(run)
        imported = run.compute(lambda: import_files(paths), 0.0, 0.7)
        run.log(imported.notes)
        run.write(OUTPUT_POINTS, lambda: imported.points)
        run.write(OUTPUT_OBSERVATIONS, lambda: imported.observations)
        run.write(OUTPUT_CORRELATIONS, lambda: imported.correlations)
        summary = Message(
            "Imported {points} points, {observations} observations and {correlations} correlations.",
            points=len(imported.points),
            observations=len(imported.observations),
            correlations=len(imported.correlations),
        )
        run.conclude([summary])
        return {}
