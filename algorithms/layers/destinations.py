"""Where the outputs go: never onto an input, and never onto each other."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...engine.messages import InputError, Message

if TYPE_CHECKING:
    from ..run import Run

_INPUT_TYPES = ("source", "vector", "multilayer", "file")
_DATABASES = ("postgres", "mssql", "oracle", "hana")


class Place(NamedTuple):
    """A file or database, and a table in it; no table stands for all of it."""

    store: str
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        same_table = not self.table or not other.table or self.table.lower() == other.table.lower()
        return same_table and _same_store(self.store, other.store)


def _same_store(first: str, second: str) -> bool:
    if os.path.exists(first) and os.path.exists(second):
        return os.path.samefile(first, second)
    return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def plain_value(run: Run, value: Any) -> Any:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    return value


def _table_in_database(uri: str) -> Place:
    parts = QgsDataSourceUri(uri)
    return Place(f"{parts.service()}{parts.host()}:{parts.database()}", f"{parts.schema()}.{parts.table()}")


def place_of_output(run: Run, key: str) -> Place | None:
    """None for a temporary output."""
    destination = str(plain_value(run, run.parameters[key]))
    provider, _, uri = destination.partition(":")
    if destination == QgsProcessing.TEMPORARY_OUTPUT or provider == "memory":
        return None
    if provider in (*_DATABASES, "postgis"):
        return _table_in_database(uri)
    if provider in ("ogr", "spatialite"):
        parts = QgsDataSourceUri(uri)
        return Place(parts.database() or uri, parts.table())
    return Place(destination)


def _place_of_input(run: Run, value: Any) -> Place:
    layer = value if isinstance(value, QgsMapLayer) else None
    if layer is None:
        layer = QgsProcessingUtils.mapLayerFromString(str(value), run.context, False)
    if layer is None:
        provider, found, source = str(value).partition("://")
        if not found or provider not in QgsProviderRegistry.instance().providerList():
            provider, source = "ogr", str(value)
    else:
        provider, source = layer.providerType(), layer.source()
    if provider in _DATABASES:
        return _table_in_database(source)
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Place(parts.get("path") or source, parts.get("layerName") or "")


def _inputs(run: Run) -> Iterator[Place]:
    for definition in run.algorithm.parameterDefinitions():
        if definition.type() in _INPUT_TYPES and run.has(definition.name()):
            given = run.parameters[definition.name()]
            for value in given if isinstance(given, (list, tuple)) else [given]:
                yield _place_of_input(run, plain_value(run, value))


def _outputs(run: Run) -> dict[str, Place]:
    keys = [definition.name() for definition in run.algorithm.destinationParameterDefinitions()]
    places = {key: place_of_output(run, key) for key in keys if run.has(key)}
    return {key: place for key, place in places.items() if place}


def _redirect(run: Run, key: str, destination: str) -> None:
    given = run.parameters[key]
    if isinstance(given, QgsProcessingOutputLayerDefinition):
        run.parameters[key] = QgsProcessingOutputLayerDefinition(given)
        run.parameters[key].sink = QgsProperty.fromValue(destination)
    else:
        run.parameters[key] = destination


def _layer_files(run: Run) -> dict[str, str]:
    """The output layers that are given as a file."""
    return {
        key: place.store
        for key, place in _outputs(run).items()
        if run.algorithm.parameterDefinition(key).type() == "sink"
        and place.store == plain_value(run, run.parameters[key])
    }


def _complete_names(run: Run) -> None:
    """QGIS would add an extension too, but only after the check against overwriting."""
    for key, file in _layer_files(run).items():
        suffix = Path(file).suffix
        if not (suffix and QgsVectorFileWriter.driverForExtension(suffix)):
            _redirect(run, key, file + ".gpkg")


def _share_geopackages(run: Run) -> None:
    """Outputs that name the same GeoPackage become tables of it; QGIS would let each replace the one before."""
    stores = [place.store for place in _outputs(run).values()]
    for key, file in _layer_files(run).items():
        if file.lower().endswith(".gpkg") and sum(_same_store(file, store) for store in stores) > 1:
            uri = QgsDataSourceUri()
            uri.setDatabase(file)
            uri.setDataSource("", key.lower().rpartition("output_")[2], "geom")
            _redirect(run, key, "ogr:" + uri.uri())


def settle_destinations(run: Run) -> None:
    """Refuses, before anything is computed or written, an output that would destroy data or cannot be written."""
    _complete_names(run)
    _share_geopackages(run)
    outputs = list(_outputs(run).items())
    inputs = list(_inputs(run)) if outputs else []
    for index, (key, place) in enumerate(outputs):
        label = run.algorithm.parameterDefinition(key).description()
        if any(place.overlaps(source) for source in inputs):
            raise InputError(
                Message(
                    'The output "{output}" would overwrite {file}, which is an input of this run. '
                    "Choose another file or table.",
                    output=label,
                    file=place.store,
                )
            )
        if any(place.overlaps(earlier) for _, earlier in outputs[:index]):
            raise InputError(
                Message(
                    'The output "{output}" would overwrite another output in {file}. '
                    "Give each its own file, or send them to one GeoPackage.",
                    output=label,
                    file=place.store,
                )
            )


def write_failure(file: str, reason: object) -> InputError:
    return InputError(
        Message(
            "Could not write {file}: {reason}\n"
            "Check that the folder exists and has room, that you may write to it, and that no other program "
            "has the file open.",
            file=file,
            reason=str(reason).strip(),
        )
    )
