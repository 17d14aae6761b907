"""Processing's sources to the engine's tables. Text files are read as text, since QGIS would guess their types."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import parse_qsl

import numpy as np
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QUrl, QUrlQuery

from ...engine.formats.delimited import SUFFIXES, read_delimited
from ...engine.messages import InputError, Message, Notes
from ...engine.table import Table
from .. import compat
from .destinations import plain_value

if TYPE_CHECKING:
    from ..run import Run

_OWN_LAYOUT = ("skipLines", "useHeader", "regexp")


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A GeoPackage cannot say that it has no CRS, and calls it undefined."""
    if not crs.isValid() or any(name.startswith(("Undefined", "undefined")) for name in crs.toWkt().split('"')[1:2]):
        return None
    code = crs.authid()
    return code if code.startswith(("EPSG:", "ESRI:", "IGNF:")) else crs.toWkt(compat.WKT2)


def crs_of_parameter(run: Run, key: str) -> str | None:
    if not run.has(key):
        return None
    crs = run.algorithm.parameterAsCrs(run.parameters, key, run.context)
    given = run.parameters[key]
    if isinstance(given, str) and not crs.isValid() and given != "ProjectCrs":
        raise InputError(Message("QGIS does not know the CRS '{crs}'. Choose it from the list.", crs=given[:80]))
    return crs_text(crs)


def read_source(run: Run, key: str, names: Sequence[str] = ()) -> Table | None:
    """`names` are the user's own names of columns, by which a header may be known."""
    return _read(run, key, run.parameters[key], names) if run.has(key) else None


def read_sources(run: Run, key: str, names: Sequence[str] = ()) -> list[Table]:
    given = plain_value(run, run.parameters.get(key))
    values = given if isinstance(given, (list, tuple)) else [given] * run.has(key)
    tables: list[Table] = []
    notes = Notes()
    for table in (_read(run, key, value, names) for value in _flattened(values)):
        twin = next((other for other in tables if other.columns == table.columns and other.name == table.name), None)
        if twin is not None:
            notes.warn(Message("{layer} is given twice, and is read once.", layer=table.name))
            continue
        copies = sum(other.name == table.name or other.name.startswith(f"{table.name} (") for other in tables)
        tables.append(replace(table, name=f"{table.name} ({copies + 1})") if copies else table)
    run.log(notes)
    return tables


def _flattened(values: Sequence[Any]) -> list[Any]:
    """A model may nest lists, and the batch dialog joins paths with semicolons."""
    flat = []
    for value in values:
        if isinstance(value, (list, tuple)):
            flat += _flattened(value)
        elif isinstance(value, str) and ";" in value and all(Path(part).is_file() for part in value.split(";")):
            flat += value.split(";")
        else:
            flat.append(value)
    return flat


def _read(run: Run, key: str, given: Any, names: Sequence[str]) -> Table:
    value = plain_value(run, given)
    layer = (
        value
        if isinstance(value, QgsVectorLayer)
        else QgsProcessingUtils.mapLayerFromString(str(value), run.context, False)
    )
    narrowed = isinstance(given, QgsProcessingFeatureSourceDefinition) and (
        given.selectedFeaturesOnly or given.featureLimit >= 0 or bool(getattr(given, "filterExpression", ""))
    )
    if layer is None and not narrowed and _is_text_file(str(value)) and not Path(value).with_suffix(".prj").exists():
        return run.compute(lambda: read_delimited(value, names))
    layer = layer or QgsProcessingUtils.mapLayerFromString(str(value), run.context, True)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        raise InputError(
            Message(
                "{parameter}: {source} cannot be opened as a table or vector layer. Check the path; a file from an "
                "instrument needs 'Import field files' first.",
                parameter=run.algorithm.parameterDefinition(key).description(),
                source=str(value),
            )
        )
    path = _text_file_of(layer)
    if path and not narrowed and _is_whole_file(layer):
        encoding = layer.dataProvider().encoding()
        declared = None if encoding.lower() in ("utf-8", "system", "") else encoding
        table = run.compute(lambda: read_delimited(path, names, declared))
        return replace(table, name=layer.name(), crs=crs_text(layer.crs()))
    source = QgsProcessingUtils.variantToSource(given if narrowed else layer, run.context)
    table = _features(run, layer, source)
    return _with_texts(run, table, layer) if path and layer.providerType() == "delimitedtext" else table


def _is_text_file(path: str) -> bool:
    return path.lower().endswith(SUFFIXES) and "://" not in path


def _text_file_of(layer: QgsVectorLayer) -> str | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""
    delimited = layer.providerType() == "delimitedtext" or layer.storageType() == "CSV"
    return path if delimited and Path(path).is_file() else None


def _is_whole_file(layer: QgsVectorLayer) -> bool:
    """Whether the layer holds what its file does: no filter, edits, added fields, geometry or layout of the user's."""
    settings = dict(parse_qsl(layer.source().partition("?")[2]))
    return not (
        layer.subsetString()
        or layer.isModified()
        or layer.isSpatial()
        or layer.fields().count() != layer.dataProvider().fields().count()
        or any(word in settings or word == settings.get("type") for word in _OWN_LAYOUT)
    )


def _features(run: Run, layer: QgsVectorLayer, source: Any) -> Table:
    located = layer.geometryType() == compat.POINT_GEOMETRY
    request = QgsFeatureRequest()
    if not located:
        request.setFlags(compat.NO_GEOMETRY)
    rows, cells, positions = [], [], []
    for feature in source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS):
        if len(rows) % 2000 == 0:
            run.stop_if_cancelled()
        rows.append(feature.id())
        cells.append(feature.attributes())
        if located:
            positions.append(_position(feature, layer))
    names = source.fields().names()
    columns = dict(zip(names, map(_plain_cells, zip(*cells) if cells else [()] * len(names))))
    numbers = np.array(rows, int) + (layer.storageType() in ("ESRI Shapefile", "GeoJSON", "CSV"))
    return Table(
        layer.name(), columns, numbers, crs_text(layer.crs()), np.reshape(positions, (-1, 3)) if located else None
    )


def _position(feature: Any, layer: QgsVectorLayer) -> tuple[float, float, float]:
    vertices = list(feature.geometry().vertices())
    if len(vertices) > 1:
        raise InputError(
            Message(
                "{layer}, row {row}: the feature has several points. Use 'Multipart to singleparts'.",
                layer=layer.name(),
                row=feature.id(),
            )
        )
    return (vertices[0].x(), vertices[0].y(), vertices[0].z()) if vertices else (np.nan,) * 3


def _plain_cells(cells: Sequence[Any]) -> list[Any]:
    simple = (str, int, float, bool, type(None))
    return [cell if isinstance(cell, simple) else _plain_cell(cell) for cell in cells]


def _plain_cell(cell: Any) -> Any:
    if isinstance(cell, (QDateTime, QDate, QTime)):
        return cell.toString(compat.ISO_DATE) or None
    return None if cell == NULL else str(cell)


def _with_texts(run: Run, table: Table, layer: QgsVectorLayer) -> Table:
    """Opens the file again with every column as text, so that 007 and 10.10 stay what they are."""
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for setting in ("detectTypes", "field", "subset", "watchFile"):
        query.removeAllQueryItems(setting)
    query.addQueryItem("detectTypes", "no")
    url.setQuery(query)
    twin = QgsVectorLayer(bytes(url.toEncoded()).decode(), layer.name(), "delimitedtext")
    texts = _features(run, twin, QgsProcessingUtils.variantToSource(twin, run.context))
    chosen = texts.take(np.searchsorted(texts.rows, table.rows))
    return replace(table, columns={**table.columns, **chosen.columns})
