"""The models of models/, as entries of the toolbox in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingModelAlgorithm

from ..engine.messages import Message
from .base import running
from .translation import text, translate

FOLDER = Path(__file__).parents[1] / "models"


class Model(QgsProcessingModelAlgorithm):
    ID: ClassVar[str]
    FILE: ClassVar[str]
    TITLE: ClassVar[Message]
    HELP: ClassVar[Message]
    LABELS: ClassVar[tuple[Message, ...]] = ()
    """Texts of the file that no algorithm has, named here so that they are translated."""

    def initAlgorithm(self, configuration: object = None) -> None:
        self.fromFile(str(FOLDER / self.FILE))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(translate(parameter.description()))
            parameter.setHelp(translate(parameter.help()))
            if parameter.type() == "enum":
                parameter.setOptions([translate(choice) for choice in parameter.options()])

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """A step sees only its own files, and could overwrite those of another."""
        with running(self, parameters, context, feedback) as run:
            return super().processAlgorithm(run.parameters, context, run.feedback)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return text(self.TITLE)

    def group(self) -> str:
        return text(Message("Models"))

    def groupId(self) -> str:
        return "models"

    def shortHelpString(self) -> str:
        return text(self.HELP)

    def createInstance(self) -> Model:
        return type(self)()


class ImportCheckAdjust(Model):
    ID, FILE = "importcheckadjust", "import-check-adjust.model3"
    TITLE = Message("Import, check and adjust")
    HELP = Message(
        "From field files to an adjusted network in one run. Observations without a sigma take the default "
        "instrument's; to change it, run the three steps one by one."
    )


class AdjustAndCompare(Model):
    ID, FILE = "adjustandcompare", "adjust-and-compare.model3"
    TITLE = Message("Adjust two epochs and compare")
    HELP = Message("Writes a report on each epoch's adjustment, and then finds the points that have moved.")
    LABELS = (Message("Report of the earlier epoch"), Message("Report of the later epoch"))
