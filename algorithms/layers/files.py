"""Layers on text files and workbooks. QGIS guesses their types and drops rows that it cannot parse, without a word.

So the cells come from the file itself, and the layer only says which rows are wanted, and where its points are.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsDataProvider, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine.formats.delimited import read_delimited
from ...engine.formats.text import content, decoded
from ...engine.formats.workbook import one_of_several, read_workbook
from ...engine.messages import InputError, Message, Notes, listing
from ...engine.table import Table

if TYPE_CHECKING:
    from ..run import Run

Features = Callable[[QgsVectorLayer], Table]


def _parts(layer: QgsVectorLayer) -> dict:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def _table_names(layer: QgsVectorLayer) -> list[str]:
    return [entry.split(QgsDataProvider.sublayerSeparator())[1] for entry in layer.dataProvider().subLayers()]


def other_tables(layer: QgsVectorLayer) -> Notes:
    """Given only a path, QGIS opens the first table of a GeoPackage."""
    notes, parts = Notes(), _parts(layer)
    if layer.storageType() == "GPKG" and not parts.get("layerName") and not parts.get("layerId"):
        first, *others = dict.fromkeys(_table_names(layer)) or [""]
        if others := [name for name in others if name != "layer_styles"]:
            notes.warn(one_of_several(Path(parts["path"]).name, first, others))
    return notes


@dataclass(frozen=True)
class LayerFile:
    layer: QgsVectorLayer
    path: str

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerFile | None:
        """None for other formats, and for a layer whose edits are not yet in its file."""
        path = _parts(layer).get("path") or ""
        ours = layer.providerType() == "delimitedtext" or layer.storageType() in ("CSV", "XLSX", "ODS")
        return cls(layer, path) if ours and Path(path).is_file() and not layer.isModified() else None

    @property
    def _settings(self) -> QUrlQuery:
        return QUrlQuery(QUrl.fromEncoded(self.layer.source().encode()) if self._delimited else QUrl())

    @property
    def _delimited(self) -> bool:
        return self.layer.providerType() == "delimitedtext"

    def table(self, run: Run, names: Sequence[str], narrowed: bool, features: Features) -> Table:
        layer = self.layer
        own = self._cells(run, names)
        filtered = narrowed or bool(layer.subsetString())
        added = layer.fields().names()[layer.dataProvider().fields().count() :]
        if own is not None and not (filtered or added or layer.isSpatial()):
            return own
        shown = self._by_line(features(layer))
        if shown is None:
            return features(layer)
        notes = Notes(own.notes if own is not None else ())
        if self._delimited:
            texts = features(self._as_text())
            lines = self._filled_lines()[self._lines_before_rows() :] if own is None else own.rows
            self._note_dropped(np.setdiff1d(lines, texts.rows), own is not None and not filtered, notes)
            if own is None:
                columns = texts.take(np.searchsorted(texts.rows, shown.rows)).columns
                return replace(shown, columns={**shown.columns, **columns}, notes=tuple(notes))
        if own is None:
            return shown
        if filtered:
            own = own.take(np.flatnonzero(np.isin(own.rows, shown.rows)))
        place_of = {row: place for place, row in enumerate(shown.rows.tolist())}
        places = [place_of.get(row, -1) for row in own.rows.tolist()]
        extra = {name: list(map([*shown.columns[name], None].__getitem__, places)) for name in added}
        positions = None if shown.positions is None else np.vstack([shown.positions, np.full(3, np.nan)])[places]
        return Table(own.name, {**own.columns, **extra}, own.rows, shown.crs, positions, tuple(notes))

    def _cells(self, run: Run, names: Sequence[str]) -> Table | None:
        """None where the user has described a layout that the engine does not find by itself."""
        layer, settings = self.layer, self._settings
        if layer.storageType() in ("XLSX", "ODS"):
            parts = _parts(layer)
            sheet = parts.get("layerName") or (_table_names(layer)[parts["layerId"]] if parts.get("layerId") else None)
            table = run.compute(lambda: read_workbook(self.path, sheet, names))
            return (
                table
                if layer.name() in (Path(self.path).stem, Path(self.path).name)
                else replace(table, name=layer.name())
            )
        described = settings.queryItemValue("type") == "regexp" or settings.hasQueryItem("skipLines")
        described |= settings.queryItemValue("useHeader").lower() in ("no", "false")
        encoding = self._encoding()
        try:
            table = run.compute(lambda: read_delimited(self.path, names, encoding))
        except InputError:
            if described:
                return None
            raise
        same_header = {name.strip() for name in table.columns} >= {
            n.strip() for n in layer.dataProvider().fields().names()
        }
        return None if described and not same_header else replace(table, name=layer.name())

    def _encoding(self) -> str | None:
        encoding = self._settings.queryItemValue("encoding") or self.layer.dataProvider().encoding()
        return None if encoding.lower() in ("utf-8", "system", "") else encoding

    def _filled_lines(self) -> np.ndarray:
        lines = decoded(content(Path(self.path)), self.path, Notes()).split("\n")
        return np.flatnonzero([bool(line.strip() if self._delimited else line) for line in lines]) + 1

    def _lines_before_rows(self) -> int:
        """How many filled lines the layer skips, or takes as its header."""
        skipped = int(self._settings.queryItemValue("skipLines") or 0)
        headed = self._settings.queryItemValue("useHeader").lower() not in ("no", "false")
        return int((self._filled_lines() <= skipped).sum()) + headed

    def _by_line(self, table: Table) -> Table | None:
        """GDAL numbers a CSV file's records, not its lines. None where they cannot be matched."""
        if self.layer.storageType() != "CSV":
            return table
        lines = self._filled_lines()
        header_lines = len(lines) - QgsVectorLayer(self.path, "", "ogr").featureCount()
        return replace(table, rows=lines[table.rows - 2 + header_lines]) if header_lines in (0, 1) else None

    def _as_text(self) -> QgsVectorLayer:
        """The layer again, without its filter and with every column as text."""
        url, query = QUrl.fromEncoded(self.layer.source().encode()), self._settings
        for setting in ("detectTypes", "field", "subset", "watchFile"):
            query.removeAllQueryItems(setting)
        query.addQueryItem("detectTypes", "no")
        url.setQuery(query)
        return QgsVectorLayer(bytes(url.toEncoded()).decode(), self.layer.name(), "delimitedtext")

    def _note_dropped(self, rows: np.ndarray, recovered: bool, notes: Notes) -> None:
        if not len(rows):
            return
        place = {"layer": self.layer.name(), "rows": listing(rows.tolist(), 8)}
        if recovered:
            notes.warn(Message("{layer}: QGIS does not show the rows {rows}. They are read from the file.", **place))
        else:
            notes.warn(
                Message(
                    "{layer}: QGIS cannot read the rows {rows}, so they are left out. Check the layer's decimal mark "
                    "and quotation marks, or choose the file itself.",
                    **place,
                )
            )
