"""Processing's sources to the engine's tables. Text files and workbooks are read by the engine."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...engine.formats import delimited, workbook
from ...engine.messages import InputError, Message
from ...engine.table import Table, distinct_tables
from ...engine.tables.headers import known_names
from .. import compat
from .destinations import plain_value
from .files import LayerFile, other_tables

if TYPE_CHECKING:
    from ..run import Run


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


def read_sources(run: Run, key: str, names: Sequence[str] = (), unread: list[Message] | None = None) -> list[Table]:
    """With `unread`, a source that cannot be read is left out, and the reason added there."""
    given = plain_value(run, run.parameters.get(key))
    values = given if isinstance(given, (list, tuple)) else [given] * run.has(key)
    tables = []
    for value in _flattened(values):
        try:
            tables.append(_read(run, key, value, names))
        except InputError as error:
            if unread is None:
                raise
            unread.append(error.messages[0])
    return distinct_tables(tables)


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
    path = Path(str(value))
    if layer is None and not narrowed and "://" not in str(value):
        if path.suffix.lower() in workbook.SUFFIXES:
            return run.compute(lambda: workbook.read_workbook(path, None, names))
        if path.suffix.lower() in delimited.SUFFIXES and not path.with_suffix(".prj").exists():
            return run.compute(lambda: delimited.read_delimited(path, names))
    layer = layer or QgsProcessingUtils.mapLayerFromString(str(value), run.context, True)
    if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
        return _unopened(run, key, str(value), names)

    def features(of: QgsVectorLayer) -> Table:
        return _features(
            run, of, QgsProcessingUtils.variantToSource(given if narrowed and of is layer else of, run.context)
        )

    if file := LayerFile.of(layer):
        return file.table(run, names, narrowed, features)
    return replace(features(layer), notes=tuple(other_tables(layer)))


def _unopened(run: Run, key: str, source: str, names: Sequence[str]) -> Table:
    """A text table of any name will do, if it has a header. RTKLIB's has one, but needs the import."""
    with suppress(InputError, OSError):
        table = run.compute(lambda: delimited.read_delimited(source, names))
        if known_names(table.columns, names) >= 3 and not source.lower().endswith(".pos"):
            return table
    raise InputError(
        Message(
            "{parameter}: {source} cannot be opened as a table or vector layer. Check the path; a file from an "
            "instrument needs 'Import field files' first.",
            parameter=run.algorithm.parameterDefinition(key).description(),
            source=source,
        )
    )


def _features(run: Run, layer: QgsVectorLayer, source: Any) -> Table:
    located = layer.geometryType() == compat.POINT_GEOMETRY
    request = QgsFeatureRequest()
    if not located:
        request.setFlags(compat.NO_GEOMETRY)
    rows: list[int] = []
    cells, positions = [], []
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
    # The dialog for delimited text gives even a table without geometry a CRS, which the user never chose.
    crs = crs_text(layer.crs()) if layer.isSpatial() else None
    return Table(layer.name(), columns, numbers, crs, np.reshape(positions, (-1, 3)) if located else None)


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
        # A spreadsheet takes the angle 12:34:56.7 for a time.
        return cell.toString(compat.ISO_DATE_WITH_MS).replace(".000", "") or None
    return None if cell == NULL else str(cell)
