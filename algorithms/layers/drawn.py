"""Layers whose shapes matter: planned lines and obstacles, both brought into the CRS of the points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsSpatialIndex,
)

from ...engine.messages import InputError, Message, Notes
from ...engine.planning.candidates import Obstacles
from ...engine.planning.lines import DrawnLines
from ...engine.progress import pulse
from ...engine.table import Table
from .. import compat
from .reading import crs_text

if TYPE_CHECKING:
    from ..run import Run


def _source(run: Run, key: str) -> Any:
    source = run.algorithm.parameterAsSource(run.parameters, key, run.context)
    if source is None:
        name = run.algorithm.parameterDefinition(key).description()
        raise InputError(Message("{parameter}: the layer cannot be opened. Check its path.", parameter=name))
    return source


def _shapes(run: Run, source: Any, crs: str | None) -> Iterator[tuple[Any, QgsGeometry]]:
    """Where either side has no CRS, the coordinates are taken as they are."""
    transform = None
    if crs and crs_text(source.sourceCrs()):
        target = QgsCoordinateReferenceSystem(crs if ":" in crs[:6] else f"{'PROJ' if '+proj' in crs else 'WKT'}:{crs}")
        transform = QgsCoordinateTransform(source.sourceCrs(), target, run.context.transformContext())
    for feature in source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS):
        run.stop_if_cancelled()
        geometry = feature.geometry()
        try:
            if transform and not geometry.isNull():
                geometry.transform(transform)
        except QgsCsException:
            raise InputError(
                Message(
                    "{layer}, row {row}: the shape cannot be brought into the CRS of the points. Check its CRS.",
                    layer=source.sourceName(),
                    row=feature.id(),
                )
            ) from None
        yield feature, geometry


def read_lines(run: Run, key: str, crs: str | None) -> DrawnLines:
    source = _source(run, key)
    rows, parts = [], []
    columns: dict[str, list[object]] = {name: [] for name in source.fields().names()}
    for feature, geometry in _shapes(run, source, crs):
        rows.append(feature.id())
        pieces = [] if geometry.isEmpty() else geometry.asGeometryCollection()
        parts.append([np.array([(vertex.x(), vertex.y()) for vertex in piece.vertices()]) for piece in pieces])
        for column, cell in zip(columns.values(), feature.attributes()):
            column.append(
                None if cell is None or cell == NULL else cell if isinstance(cell, (int, float)) else str(cell)
            )
    return DrawnLines(Table(source.sourceName(), columns, np.array(rows, int)), parts)


def read_obstacles(run: Run, key: str, crs: str | None) -> Obstacles:
    source, index = _source(run, key), QgsSpatialIndex()
    shapes = [geometry.makeValid() for _, geometry in _shapes(run, source, crs) if not geometry.isEmpty()]
    for number, shape in enumerate(shapes):
        index.addFeature(number, shape.boundingBox())
    if not shapes:
        notes = Notes()
        notes.warn(Message("{layer} has no shapes, so nothing is an obstacle.", layer=source.sourceName()))
        run.log(notes)

    def crosses(ends: list[list[float]]) -> bool:
        pulse()
        sight = QgsGeometry.fromPolylineXY([QgsPointXY(*end) for end in ends])
        return any(sight.intersects(shapes[number]) for number in index.intersects(sight.boundingBox()))

    return lambda lines: np.array([crosses(ends) for ends in lines.tolist()], bool)
