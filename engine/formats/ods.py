"""The cells of OpenDocument spreadsheets."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable

from ..tables.numbers import as_text
from .workbook_parts import MOST_CELLS, Attributes, Rows, as_shown, duration, scan


def ods_sheets(archive: zipfile.ZipFile) -> dict[str, Callable[[], Rows]]:
    reader = _Ods()
    scan(archive, "content.xml", reader.start, reader.end, reader.text)
    return {title: rows.copy for title, rows in reader.sheets.items() if rows}


class _Ods:
    def __init__(self) -> None:
        self.sheets: dict[str, Rows] = {}
        self.rows: Rows = {}
        self.cells: dict[int, object] = {}
        self.cell: Attributes = {}
        self.path: list[str] = []
        self.parts: list[str] = []
        self.row = self.place = self.repeats = self.count = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        self.path.append(tag)
        if tag == "table":
            self.rows, self.row = self.sheets.setdefault(attributes["table:name"], {}), 1
        elif tag == "table-row":
            self.cells, self.place, self.repeats = {}, 0, int(attributes.get("table:number-rows-repeated", 1))
        elif tag.endswith("table-cell"):
            self.cell, self.parts = attributes, []
        elif tag == "s" or (tag == "p" and self.parts):
            self.text(" " * min(int(attributes.get("text:c", 1)), 100))

    def text(self, characters: str) -> None:
        if "p" in self.path and "annotation" not in self.path:
            self.parts.append(characters)

    def end(self, tag: str) -> None:
        self.path.pop()
        if tag.endswith("table-cell"):
            repeats = int(self.cell.get("table:number-columns-repeated", 1))
            if as_text(cell := self._value("".join(self.parts))):
                self.count += repeats * self.repeats
                if self.count > MOST_CELLS:
                    raise ValueError
                self.cells.update(dict.fromkeys(range(self.place, self.place + repeats), cell))
            self.place += repeats
        elif tag == "table-row":
            if self.cells:
                self.rows.update(dict.fromkeys(range(self.row, self.row + self.repeats), self.cells))
            self.row += self.repeats

    def _value(self, shown: str) -> object:
        cell = self.cell
        if "office:value" in cell and cell.get("calcext:value-type") != "error":
            return as_shown(float(cell["office:value"]), shown)
        if time := re.fullmatch(r"(-?)PT(\d+)H(\d+)M([\d.]+)S", cell.get("office:time-value", "")):
            return duration((int(time[2]) * 3600 + int(time[3]) * 60 + float(time[4])) * (-1 if time[1] else 1))
        if "office:boolean-value" in cell:
            return cell["office:boolean-value"] == "true"
        return cell.get("office:date-value") or shown
