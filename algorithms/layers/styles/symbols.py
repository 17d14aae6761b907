"""The parts of symbols. Sizes are millimetres on the screen or page."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSimpleFillSymbolLayer,
    QgsSimpleLineSymbolLayer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

POINT, LINE, AREA = range(3)
WHITE, CLEAR = "#ffffff", "#00000000"


def _properties(**values: object) -> dict[str, str]:
    return {name: str(value) for name, value in values.items()}


def pale(colour: str, opacity: float) -> str:
    return f"#{round(255 * opacity):02x}{colour[1:]}"


def _colour(colour: str) -> str:
    return ",".join(map(str, QColor(colour).getRgb()))


def marker(shape: str, colour: str, size: float, edge: str = WHITE, width: float = 0.25, **more: object) -> Any:
    return QgsSimpleMarkerSymbolLayer.create(
        _properties(
            name=shape, color=_colour(colour), size=size, outline_color=_colour(edge), outline_width=width, **more
        )
    )


def ring(colour: str, size: float = 6.0) -> Any:
    return marker("circle", CLEAR, size, colour, 0.7)


def cross(colour: str) -> Any:
    return marker("cross_fill", colour, 5.5, angle=45, width=0.3)


def stroke(colour: str, width: float, pattern: str = "solid", **more: object) -> Any:
    """`pattern` is solid, dash or dot."""
    return QgsSimpleLineSymbolLayer.create(
        _properties(line_color=_colour(colour), line_width=width, line_style=pattern, capstyle="flat", **more)
    )


def area(colour: str, edge: str, width: float = 0.3, pattern: str = "solid") -> Any:
    return QgsSimpleFillSymbolLayer.create(
        _properties(color=_colour(colour), outline_color=_colour(edge), outline_width=width, outline_style=pattern)
    )


def arrow(colour: str, width: float) -> Any:
    layer = QgsArrowSymbolLayer.create(
        _properties(
            arrow_width=width,
            arrow_start_width=width,
            head_length=1.2 + 2 * width,
            head_thickness=0.4 + 1.1 * width,
            is_curved=0,
        )
    )
    layer.setSubSymbol(symbol(AREA, [area(colour, colour, pattern="no")]))
    return layer


def markers_at(place: str, *markers: QgsSymbolLayer) -> Any:
    """`place` is an expression. Unlike a marker line, this also marks a line of no length."""
    layer = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": place, "SymbolType": "Marker"})
    layer.setSubSymbol(symbol(POINT, markers))
    return layer


def symbol(dimension: int, parts: Iterable[QgsSymbolLayer]) -> Any:
    """The constructors take parts too, but leave them to Python, which then frees them twice."""
    whole = (QgsMarkerSymbol, QgsLineSymbol, QgsFillSymbol)[dimension]()
    for part in parts:
        whole.appendSymbolLayer(part)
    whole.deleteSymbolLayer(0)
    whole.setClipFeaturesToExtent(False)
    return whole


def driven(layer: QgsSymbolLayer, key: Any, expression: str) -> Any:
    layer.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
    return layer
