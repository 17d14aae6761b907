"""Sheets to Processing's sinks."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
)

from ...engine.messages import Message
from ...engine.sheet import Shape, Sheet
from .. import compat
from ..translation import text
from . import geopackage, wkb
from .cells import cells
from .destinations import place_of_output, write_failure
from .presentation import present

if TYPE_CHECKING:
    from ..run import Run

BATCH_ROWS = 5000
_GEOMETRY_TYPES = {
    Shape.NONE: compat.WkbType.NoGeometry,
    Shape.POINT: compat.WkbType.Point,
    Shape.LINE: compat.WkbType.LineString,
    Shape.POLYGON: compat.WkbType.Polygon,
}


def write_sheet(run: Run, key: str, sheet: Sheet) -> str:
    """Writes the output `key`, and returns the id or path by which QGIS finds the layer."""
    place = place_of_output(run, key)
    name = place.store if place else text(sheet.title)
    fields = _fields(sheet)
    crs = QgsCoordinateReferenceSystem()
    if sheet.crs and not crs.createFromString(sheet.crs):
        crs.createFromUserInput(sheet.crs)
    try:
        with compat.no_alias_warnings(run.context):
            sink, layer_id = run.algorithm.parameterAsSink(
                run.parameters, key, run.context, fields, _GEOMETRY_TYPES[sheet.shape], crs
            )
    except QgsProcessingException as error:
        raise write_failure(name, error) from None
    path, _, table = layer_id.partition("|layername=")
    try:
        if geopackage.can_fill(path):
            sink = None
            geopackage.fill(path, table, sheet, _batches(run, sheet))
        else:
            added = (
                sink.addFeatures(_features(sheet, rows, fields), QgsFeatureSink.Flag.FastInsert)
                for rows in _batches(run, sheet)
            )
            if not (all(added) and sink.flushBuffer()):
                raise write_failure(name, sink.lastError())
    except sqlite3.Error as error:
        raise write_failure(name, error) from None
    finally:
        sink = None  # Closes the file, also while an exception keeps this frame alive.
    # QGIS can drop the rows without a word when another table of the file is being edited.
    if table and Path(path + "-wal").exists() and QgsVectorLayer(layer_id).featureCount() != len(sheet):
        raise write_failure(name, text(Message("Rows are missing. Stop editing the layers of this file.")))
    if not sheet.crs and (temporary := run.context.temporaryLayerStore().mapLayer(layer_id)):
        temporary.setCrs(crs)  # QGIS 3.22 takes a memory layer without a CRS to be in WGS 84.
    if sheet.shape is Shape.NONE and layer_id.lower().endswith(".shp"):
        layer_id = layer_id[:-3] + "dbf"  # All that a shapefile without shapes consists of.
    present(run, key, layer_id, sheet)
    return layer_id


def _batches(run: Run, sheet: Sheet) -> Iterator[slice]:
    for start in range(0, len(sheet), BATCH_ROWS):
        run.stop_if_cancelled()
        yield slice(start, start + BATCH_ROWS)


def _fields(sheet: Sheet) -> QgsFields:
    fields = QgsFields()
    for column in sheet.columns:
        field = compat.new_field(column.name, column.kind)
        field.setAlias(text(column.label))
        fields.append(field)
    return fields


def _features(sheet: Sheet, rows: slice, fields: QgsFields) -> list[QgsFeature]:
    columns = []
    for column in sheet.columns:
        values = cells(column, rows)
        columns.append([value and compat.qt_moment(value) for value in values] if column.kind is datetime else values)
    features = []
    for attributes in zip(*columns):
        feature = QgsFeature(fields)
        feature.setAttributes(list(attributes))
        features.append(feature)
    if sheet.shape is not Shape.NONE and sheet.vertices is not None:
        for feature, binary in zip(features, wkb.encode(sheet.shape, sheet.vertices[rows])):
            if binary:
                geometry = QgsGeometry()
                geometry.fromWkb(binary)
                feature.setGeometry(geometry)
    return features
