"""How a written layer looks once QGIS loads it: name, aliases, decimals and style."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.sheet import Sheet
from ..parameters import Style
from ..translation import text

# Python would otherwise collect a post-processor's Python half before QGIS calls it.
_waiting: list[Presentation] = []


class Presentation(QgsProcessingLayerPostProcessorInterface):
    """Runs on the main thread, after the algorithm has ended."""

    def __init__(self, sheet: Sheet, style: Style | None) -> None:
        super().__init__()
        self.sheet = replace(sheet, columns=[replace(column, values=()) for column in sheet.columns], vertices=None)
        self.style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            describe_fields(layer, self.sheet)
            if self.style:
                self.style(layer)


def describe_fields(layer: QgsVectorLayer, sheet: Sheet) -> None:
    # A format may put a key of its own first and shorten the names, so the columns are counted from the end.
    first = max(layer.fields().count() - len(sheet.columns), 0)
    for position, column in enumerate(sheet.columns, first):
        named = layer.fields().indexOf(column.name)
        index = position if named < 0 else named
        layer.setFieldAlias(index, text(column.label))
        if column.kind is float:
            limits = {"Min": -1e15, "Max": 1e15, "Step": 1.0, "Style": "SpinBox", "AllowNull": True}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", {**limits, "Precision": column.decimals}))


def present_when_loaded(context: QgsProcessingContext, layer_id: str, sheet: Sheet, style: Style | None) -> None:
    if context.willLoadLayerOnCompletion(layer_id):
        _waiting[:] = [presentation for presentation in _waiting if not sip.isdeleted(presentation)]
        _waiting.append(Presentation(sheet, style))
        context.layerToLoadOnCompletionDetails(layer_id).setPostProcessor(_waiting[-1])
