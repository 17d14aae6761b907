"""All that differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timezone
from typing import Any

from qgis.core import (
    Qgis,
    QgsAggregateCalculator,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerTemporalProperties,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

_SINCE_3_36 = Qgis.QGIS_VERSION_INT >= 33600

if _SINCE_3_36:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    SourceType: Any = Qgis.ProcessingSourceType
    ANY_TABLE, POINT_LAYER = SourceType.Vector, SourceType.VectorPoint
    LINE_LAYER, POLYGON_LAYER = SourceType.VectorLine, SourceType.VectorPolygon
    ANY_FILE = SourceType.File
    ANY_GEOMETRY = SourceType.VectorAnyGeometry
    NumberType: Any = Qgis.ProcessingNumberParameterType
    WKT2 = Qgis.CrsWktVariant.Preferred
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    SKIP_VALIDITY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
else:
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    SourceType = QgsProcessing.SourceType
    ANY_TABLE, POINT_LAYER = SourceType.TypeVector, SourceType.TypeVectorPoint
    LINE_LAYER, POLYGON_LAYER = SourceType.TypeVectorLine, SourceType.TypeVectorPolygon
    ANY_FILE = SourceType.TypeFile
    ANY_GEOMETRY = SourceType.TypeVectorAnyGeometry
    NumberType = QgsProcessingParameterNumber.Type
    WKT2 = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    SKIP_VALIDITY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

WkbType: Any = Qgis.WkbType if Qgis.QGIS_VERSION_INT >= 33000 else QgsWkbTypes.Type
POINT_GEOMETRY = Qgis.GeometryType.Point if Qgis.QGIS_VERSION_INT >= 33000 else QgsWkbTypes.GeometryType.PointGeometry
ISO_DATE_WITH_MS = QtCore.Qt.DateFormat.ISODateWithMs

if _SINCE_3_36:
    MAXIMUM = Qgis.Aggregate.Max
    _driven: Any = QgsSymbolLayer.Property
    STROKE_WIDTH, SIZE, ANGLE, OFFSET = _driven.StrokeWidth, _driven.Size, _driven.Angle, _driven.Offset
else:
    MAXIMUM = QgsAggregateCalculator.Aggregate.Max
    _driven = QgsSymbolLayer.Property
    STROKE_WIDTH, SIZE = _driven.PropertyStrokeWidth, _driven.PropertySize
    ANGLE, OFFSET = _driven.PropertyAngle, _driven.PropertyOffset

if Qgis.QGIS_VERSION_INT >= 32600:
    OVER_POINT = Qgis.LabelPlacement.OverPoint
    ABOVE_RIGHT, BELOW_RIGHT = Qgis.LabelQuadrantPosition.AboveRight, Qgis.LabelQuadrantPosition.BelowRight
else:
    OVER_POINT = QgsPalLayerSettings.Placement.OverPoint
    ABOVE_RIGHT = QgsPalLayerSettings.QuadrantPosition.QuadrantAboveRight
    BELOW_RIGHT = QgsPalLayerSettings.QuadrantPosition.QuadrantBelowRight

START_AND_END_FIELDS = (
    Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields
    if hasattr(Qgis, "VectorTemporalMode")
    else QgsVectorLayerTemporalProperties.TemporalMode.ModeFeatureDateTimeStartAndEndFromFields
)

if Qgis.QGIS_VERSION_INT >= 33800:
    _types = QtCore.QMetaType.Type
    _TEXT, _DATETIME = _types.QString, _types.QDateTime
else:
    _types = QtCore.QVariant.Type
    _TEXT, _DATETIME = _types.String, _types.DateTime
_FIELD_TYPES = {str: _TEXT, int: _types.Int, float: _types.Double, bool: _types.Bool, datetime: _DATETIME}


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


@contextmanager
def no_alias_warnings(context: QgsProcessingContext) -> Iterator[None]:
    """QGIS 3.40 warns of every alias that a new sink cannot store, which would bury the warnings that matter."""
    feedback = context.feedback()
    context.setFeedback(None)
    try:
        yield
    finally:
        context.setFeedback(feedback)


def dimension(layer: QgsVectorLayer) -> int:
    """0 for points, 1 for lines and 2 for polygons."""
    return QgsWkbTypes.wkbDimensions(layer.wkbType())


def store_style(layer: QgsVectorLayer) -> None:
    """As the default style, in the layer's own database."""
    # QGIS 3.22 would ask in a message box before it replaced one.
    own, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, name in list(zip(ids, names))[: max(own, 0)]:
        if name == "NetAdjust":
            layer.deleteStyleFromDatabase(style_id)
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save("NetAdjust", "", True, "")


def qt_moment(moment: datetime) -> QtCore.QDateTime:
    """PyQt's own conversion drops the time zone."""
    if moment.tzinfo is None:
        return QtCore.QDateTime(moment)
    in_utc = moment.astimezone(timezone.utc).isoformat(timespec="milliseconds")
    return QtCore.QDateTime.fromString(in_utc, QtCore.Qt.DateFormat.ISODateWithMs).toUTC()
