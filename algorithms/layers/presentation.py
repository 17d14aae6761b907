"""How a written layer looks once QGIS loads it: name, aliases, decimals and style."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.sheet import Shape, Sheet
from .. import compat
from ..translation import text
from .styles import STYLES, Style

if TYPE_CHECKING:
    from ..run import Run

_ON_TOP = (Shape.NONE, Shape.POLYGON, Shape.LINE, Shape.POINT)
_COVERED_BY = {"OUTPUT_SERIES": "OUTPUT_TRENDS"}
"""The first would clutter the map of the second, so it arrives switched off."""

# Python would otherwise collect a post-processor's Python half before QGIS calls it.
_waiting: list[Presentation] = []


class Presentation(QgsProcessingLayerPostProcessorInterface):
    """Runs on the main thread, after the algorithm has ended."""

    def __init__(self, sheet: Sheet, style: Style | None, shown: bool) -> None:
        super().__init__()
        self.sheet = replace(sheet, columns=[replace(column, values=()) for column in sheet.columns], vertices=None)
        self.style, self.shown = style, shown

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer):
            _dress(layer, self.sheet, self.style)
            project = context.project()
            if project and (entry := project.layerTreeRoot().findLayer(layer.id())):
                entry.setItemVisibilityChecked(self.shown)
                # The panel forgets that a legend was open when its symbols are replaced.
                entry.setExpanded(False)
                entry.setExpanded(self.shown)
            layer.triggerRepaint()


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


def present(run: Run, key: str, layer_id: str, sheet: Sheet) -> None:
    """A GeoPackage of named tables also stores their styles, so that it opens as a map anywhere."""
    style = STYLES.get(run.algorithm.name(), {}).get(key)
    if run.context.willLoadLayerOnCompletion(layer_id):
        _waiting[:] = [presentation for presentation in _waiting if not sip.isdeleted(presentation)]
        _waiting.append(Presentation(sheet, style, shown=not (key in _COVERED_BY and run.has(_COVERED_BY[key]))))
        details = run.context.layerToLoadOnCompletionDetails(layer_id)
        details.setPostProcessor(_waiting[-1])
        if details.name == key:  # A model's output that has no name of its own.
            details.name = text(sheet.title)
        if "|layername=" in layer_id:  # The rows of a batch differ only in their files.
            details.name, details.forceName = f"{details.name} ({Path(layer_id.partition('|')[0]).stem})", True
        if hasattr(details, "layerSortKey"):
            details.layerSortKey = _ON_TOP.index(sheet.shape)
    if ".gpkg|layername=" in layer_id.lower():
        layer = QgsVectorLayer(layer_id, "", "ogr")
        _dress(layer, sheet, style)
        compat.store_style(layer)


def _dress(layer: QgsVectorLayer, sheet: Sheet, style: Style | None) -> None:
    describe_fields(layer, sheet)
    if style:
        style(layer)
