"""What every algorithm shares. Nothing heavy is imported until one runs."""

from __future__ import annotations

import os
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..engine.messages import Message, NetAdjustError
from ..engine.progress import Cancelled
from .icons import icon, icon_path
from .parameters import Parameter, Source, Sources
from .translation import text, translate

if TYPE_CHECKING:
    from .run import Run

GROUPS = {
    "prepare": Message("Prepare"),
    "adjust": Message("Adjust"),
    "monitor": Message("Monitor"),
}


class Algorithm(QgsProcessingAlgorithm):
    """A subclass states what the toolbox shows, and `execute` reads, calls the engine and writes."""

    ID: ClassVar[str]
    TITLE: ClassVar[Message]
    GROUP: ClassVar[str]
    HELP: ClassVar[Sequence[Message]]
    """A paragraph each."""
    TAGS: ClassVar[Message]
    """Search words, separated by commas."""
    PARAMETERS: ClassVar[Sequence[Parameter]]

    def execute(self, run: Run) -> dict[str, Any]:
        """Returns the plain results; `run` remembers the layers and files that it wrote."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return text(self.TITLE)

    def group(self) -> str:
        return text(GROUPS[self.GROUP])

    def groupId(self) -> str:
        return self.GROUP

    def icon(self) -> QIcon:
        return icon(self.GROUP)

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP)

    def shortHelpString(self) -> str:
        return "\n".join(text(paragraph) for paragraph in self.HELP)

    def tags(self) -> list[str]:
        return [tag.strip() for tag in text(self.TAGS).split(",")]

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: object = None) -> None:
        for parameter in self.PARAMETERS:
            parameter.add_to(self)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS would refuse text files that it cannot open but the engine can, such as UTF-16."""

        def acceptable(value: Any) -> Any:
            if isinstance(value, list):
                return [acceptable(item) for item in value]
            return stand_in if isinstance(value, str) and os.path.isfile(value) else value

        stand_in = QgsVectorLayer("Point", "", "memory")
        tables = {parameter.key for parameter in self.PARAMETERS if isinstance(parameter, (Source, Sources))}
        checked = {key: acceptable(value) if key in tables else value for key, value in parameters.items()}
        return super().checkParameterValues(checked, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        with running(self, parameters, context, feedback) as run:
            return {**self.execute(run), **run.written}


@contextmanager
def running(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None,
) -> Iterator[Run]:
    """A run whose outputs are safe to write, and whose errors reach the user without a traceback."""
    from .dependencies import require_packages

    try:
        require_packages()
        from .layers.destinations import settle_destinations
        from .run import Run

        run = Run(algorithm, parameters, context, feedback or QgsProcessingFeedback())
        settle_destinations(run)
        yield run
    except (Cancelled, NetAdjustError) as error:
        # QGIS never frees the exception, whose frames may hold gigabytes.
        traceback.clear_frames(error.__traceback__)
        if isinstance(error, NetAdjustError):
            raise QgsProcessingException(error.render(translate)) from None
        raise QgsProcessingException(text(Message("Cancelled: there is no result."))) from None
