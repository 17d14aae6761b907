"""What a run gives a Python program."""

from __future__ import annotations

import csv
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from ..messages import Level, Note
from ..report.document import Document, Verdict
from ..report.html import render
from ..sheet import Sheet


class Result:
    def __init__(
        self,
        tables: Mapping[str, Sheet],
        figures: Mapping[str, object],
        notes: Sequence[Note],
        report: Callable[[], Document],
    ) -> None:
        self.tables = dict(tables)
        self.figures = {name.lower(): value for name, value in figures.items()}
        self.log = [str(note.message) for note in notes]
        self.warnings = [str(note.message) for note in notes if note.level is Level.WARNING]
        self._report = report

    @cached_property
    def _document(self) -> Document:
        return self._report()

    @property
    def verdict(self) -> str:
        found = next(block for block in self._document.blocks if isinstance(block, Verdict))
        return "\n".join(map(str, found.sentences))

    def write_report(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(render(self._document), encoding="utf-8", errors="replace")

    def write_csv(self, table: str, path: str | os.PathLike[str]) -> None:
        sheet = self.tables[table]
        with open(path, "w", newline="", encoding="utf-8") as file:
            rows = csv.DictWriter(file, [column.name for column in sheet.columns])
            rows.writeheader()
            rows.writerows(sheet.records())
