"""netadjust:export: the input tables as GNU Gama XML."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFileDestination

from ..engine.messages import Message
from .adjustment_options import BASELINE_CRS, FRAME, adjustment_options
from .base import Algorithm
from .parameters import Parameter
from .reading_options import ANGLE_UNIT, CORRELATIONS, OBSERVATIONS, POINTS, READING, read_network
from .translation import text

if TYPE_CHECKING:
    from .run import Run


@dataclass(eq=False, repr=False)
class GamaFile(Parameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(self.key, text(self.label), "GNU Gama (*.gkf *.xml)")


OUTPUT = GamaFile("OUTPUT", Message("Gama file"), Message("XML for the program gama-local."))


class ExportToGama(Algorithm):
    ID = "export"
    TITLE = Message("Export to GNU Gama")
    GROUP = "prepare"
    HELP = (
        Message("Writes the input tables as XML for gama-local, so that an independent program can check a result."),
        Message(
            "Compare its result with plain least squares in the flat frame, with a priori sigmas. The log names "
            "whatever the format cannot hold."
        ),
    )
    TAGS = Message("export,Gama,XML,gkf,verify,independent")
    PARAMETERS = (POINTS, OBSERVATIONS, ANGLE_UNIT, CORRELATIONS, *READING, FRAME, BASELINE_CRS, OUTPUT)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.formats.gama_export import export_gama

        network, options = read_network(run), adjustment_options(run)
        exported = run.compute(lambda: export_gama(network, options), 0.1, 0.9)
        run.log(exported.notes)
        run.write_text(OUTPUT, lambda: exported.xml)
        run.conclude([Message("Exported {count} observations.", count=exported.observation_count)])
        return {}
