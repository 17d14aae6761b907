"""Rules and labels of a layer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsPalLayerSettings,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....engine.messages import Message
from ....engine.report.palette import INK
from ... import compat
from ...translation import text
from .symbols import symbol

_MOST_SEARCHED = 5000
"""In a larger layer, finding the rules that no feature meets would hold up QGIS."""
_SHAPEFILE_LETTERS = 10


class Rule(NamedTuple):
    label: Message
    condition: str
    parts: Sequence[QgsSymbolLayer]
    """With none, the rule is a remark in the legend."""


class Label(NamedTuple):
    content: str
    condition: str = "true"
    colour: str = INK
    place: str = ""
    """An expression for the point beside which the text stands, in a layer of lines."""
    priority: int = 5
    below: bool = False


def fitted(layer: QgsVectorLayer, expression: str) -> str:
    """With the quoted names of columns as the layer has them: a shapefile cuts them short."""
    names = layer.fields().names()
    return re.sub(
        r'"(\w+)"', lambda name: name[0] if name[1] in names else f'"{name[1][:_SHAPEFILE_LETTERS]}"', expression
    )


def among(column: str, *values: str) -> str:
    return f'"{column}" IN ({", ".join(map(QgsExpression.quotedString, values))})'


def first_value(layer: QgsVectorLayer, column: str) -> float:
    """Of a column that is the same in all rows; 0 in an empty layer."""
    return next((float(feature[fitted(layer, f'"{column}"').strip('"')]) for feature in layer.getFeatures()), 0.0)


def largest(layer: QgsVectorLayer, expression: str) -> float:
    value, _ = layer.aggregate(compat.MAXIMUM, f"coalesce(to_real({fitted(layer, expression)}), 0.0)")
    return value if isinstance(value, float) else 0.0


def first_that_holds(*rules: Rule) -> list[Rule]:
    """Makes the rules exclude each other."""
    exclusive = []
    for place, rule in enumerate(rules):
        earlier = " OR ".join(f"({other.condition})" for other in rules[:place])
        condition = f"({rule.condition}) AND NOT coalesce({earlier}, false)" if earlier else rule.condition
        exclusive.append(rule._replace(condition=condition))
    return exclusive


def remark(words: Message) -> Rule:
    return Rule(words, "false", ())


def draw(layer: QgsVectorLayer, *rules: Rule, complete: bool = False) -> None:
    """Earlier rules lie on top. Those that no feature meets stay out of a legend that need not be `complete`."""
    if not layer.isSpatial():
        return
    if not (complete or layer.featureCount()):
        rules = (remark(Message("None.")),)
    searched = not complete and layer.featureCount() <= _MOST_SEARCHED
    root = QgsRuleBasedRenderer.Rule(None)
    for place, (label, condition, parts) in enumerate(rules):
        condition = fitted(layer, condition)
        if parts and searched and not _is_met(layer, condition):
            continue
        for part in parts:
            part.setRenderingPass(len(rules) - place)
        drawn = symbol(compat.dimension(layer), parts) if parts else None
        root.appendChild(QgsRuleBasedRenderer.Rule(drawn, 0, 0, condition, text(label)))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def _is_met(layer: QgsVectorLayer, condition: str) -> bool:
    return any(True for _ in layer.getFeatures(QgsFeatureRequest().setFilterExpression(condition).setLimit(1)))


def write(layer: QgsVectorLayer, *labels: Label) -> None:
    """Each label has one position, so that a point which several layers show is named once."""
    root = QgsRuleBasedLabeling.Rule(None)
    for label in labels:
        settings = QgsPalLayerSettings()
        settings.fieldName, settings.isExpression = fitted(layer, label.content), True
        settings.placement, settings.priority = compat.OVER_POINT, label.priority
        settings.quadOffset = compat.BELOW_RIGHT if label.below else compat.ABOVE_RIGHT
        settings.xOffset, settings.yOffset = 2.0, 2.0 if label.below else -1.2
        settings.obstacleSettings().setIsObstacle(False)
        if label.place:
            settings.geometryGenerator, settings.geometryGeneratorEnabled = label.place, True
            settings.geometryGeneratorType = compat.POINT_GEOMETRY
        settings.setFormat(_lettering(label.colour))
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, fitted(layer, label.condition)))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def _lettering(colour: str) -> QgsTextFormat:
    lettering = QgsTextFormat()
    lettering.setSize(9)
    lettering.setColor(QColor(colour).darker(130))
    lettering.buffer().setEnabled(True)
    lettering.buffer().setSize(1.1)
    return lettering
