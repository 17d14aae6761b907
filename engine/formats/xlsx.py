"""The cells of Excel workbooks."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import cache, partial

from ..tables.numbers import as_text
from .workbook_parts import Attributes, Rows, as_shown, duration, scan

_BUILT_IN_FORMATS = {
    "2": "0.00",
    **dict.fromkeys(["14", "15", "16", "17", "22"], "d"),
    **dict.fromkeys(["18", "19", "20", "21", "45", "46", "47"], "h"),
}
_LONGEST_ANGLE_DAYS = 17


class Xlsx:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        self.workbook = self._elements("xl/workbook.xml")
        from_1904 = any(each.get("date1904") in ("1", "true") for _, each in self.workbook)
        self.day_zero = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        self.formats = self._formats()
        self.strings: list[str] = []
        if "xl/sharedStrings.xml" in archive.namelist():
            self._each("xl/sharedStrings.xml", "si", lambda _, text: self.strings.append(text))

    def _elements(self, member: str) -> list[tuple[str, Attributes]]:
        found: list[tuple[str, Attributes]] = []
        if member in self.archive.namelist():
            scan(self.archive, member, lambda tag, attributes: found.append((tag, attributes)))
        return found

    def _formats(self) -> list[str]:
        """Per style, its number format without colours, locales and literal text."""
        codes, formats, of_cells = dict(_BUILT_IN_FORMATS), [], False
        for tag, attributes in self._elements("xl/styles.xml"):
            if tag == "numFmt" and not of_cells:
                code = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General', "", attributes["formatCode"])
                codes[attributes["numFmtId"]] = code.lower().partition(";")[0]
            of_cells |= tag == "cellXfs"
            if tag == "xf" and of_cells:
                formats.append(codes.get(attributes.get("numFmtId", ""), ""))
        return formats

    def sheets(self) -> dict[str, Callable[[], Rows]]:
        targets = {each.get("Id"): each.get("Target", "") for _, each in self._elements("xl/_rels/workbook.xml.rels")}
        sheets: dict[str, Callable[[], Rows]] = {}
        for attributes in (attributes for tag, attributes in self.workbook if tag == "sheet"):
            target = targets[[value for key, value in attributes.items() if key.endswith(":id")][0]]
            sheets[attributes["name"]] = partial(self._rows, target[1:] if target[:1] == "/" else f"xl/{target}")
        return sheets

    def _each(self, member: str, wanted: str, take: Callable[[Attributes, str], None]) -> None:
        """Hands over each such element with its text. Its attributes gain `row`, and `formula` if it has one."""
        path: list[str] = []
        parts: list[str] = []
        current: Attributes = {}
        row = 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal current, row
            path.append(tag)
            if tag == wanted:
                current = attributes
                current["row"] = str(row)
                parts.clear()
            elif tag == "row":
                row = int(attributes.get("r", row + 1))
            elif tag == "f":
                current["formula"] = "="

        def end(tag: str) -> None:
            path.pop()
            if tag == wanted:
                take(current, "".join(parts))

        def text(characters: str) -> None:
            if path[-1] in ("v", "t") and "rPh" not in path:
                parts.append(characters)

        scan(self.archive, member, start, end, text)

    def _rows(self, member: str) -> Rows:
        rows: Rows = {}
        last = (0, -1)

        def take(attributes: Attributes, text: str) -> None:
            nonlocal last
            row, letters = int(attributes["row"]), attributes.get("r", "").rstrip("0123456789")
            last = row, _place(letters) if letters else last[1] + 1 if last[0] == row else 0
            if as_text(cell := self._cell(attributes, text)):
                rows.setdefault(row, {})[last[1]] = cell

        self._each(member, "c", take)
        return rows

    def _cell(self, attributes: Attributes, text: str) -> object:
        kind = attributes.get("t", "n")
        if not text:
            # A formula that was never calculated is no empty cell.
            return attributes.get("formula") if kind == "n" else None
        if kind != "n":
            return self.strings[int(text)] if kind == "s" else text == "1" if kind == "b" else text
        number, style = float(text), int(attributes.get("s", 0))
        code = self.formats[style] if style < len(self.formats) else ""
        if digits := re.fullmatch(r"(0+)(?:\.(0+))?", code):
            return as_shown(number, f"{number:.{len(digits[2])}f}" if digits[2] else f"{number:0{len(code)}.0f}")
        if not re.search("[ydhs]", code):
            return number
        if not re.search("[yd]", code) and abs(number) < _LONGEST_ANGLE_DAYS:
            return duration(number * 86400)
        moment = self.day_zero + timedelta(milliseconds=round(number * 86_400_000))
        return moment.isoformat(timespec="milliseconds").removesuffix(".000").removesuffix("T00:00:00")


@cache
def _place(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1
