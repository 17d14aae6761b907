"""XLSX and ODS sheets. GDAL would turn the angle 123:45:56 into 03:45:56, and the name 10.10 into 10.1."""

from __future__ import annotations

import os
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.parsers import expat

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..table import Table
from ..tables.headers import distinct_headers, header_note, header_place
from ..tables.numbers import as_number, as_text
from .ods import ods_sheets
from .text import SIZE_LIMIT_MB, check_size
from .workbook_parts import MOST_CELLS, Rows
from .xlsx import Xlsx

SUFFIXES = (".xlsx", ".xlsm", ".ods")
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, LookupError, ValueError, OverflowError, EOFError)


def read_workbook(path: str | os.PathLike[str], sheet: str | None = None, names: Iterable[str] = ()) -> Table:
    """The named sheet, or the first that holds anything. `names` are further names by which to know the header."""
    file, notes = Path(path), Notes()
    check_size(file)
    try:
        with zipfile.ZipFile(file) as archive:
            sheets = ods_sheets(archive) if "content.xml" in archive.namelist() else Xlsx(archive).sheets()
            title, rows = next(((t, r) for t in sheets if sheet in (None, t) and (r := sheets[t]())), ("", {}))
            others = [other for other in sheets if sheet is None and other != title and sheets[other]()]
    except (*_DAMAGE, OSError, RuntimeError):
        raise InputError(
            Message("{file} is damaged, protected, too large or no workbook. Save the sheet as CSV.", file=file.name)
        ) from None
    if not rows:
        raise InputError(Message("{file} is empty, or is not a text table. Save the table as CSV.", file=file.name))
    if others:
        notes.warn(one_of_several(file.name, title, others))
    return _table(f"{file.name} ({title})" if sheet or others else file.name, rows, names, notes)


def one_of_several(file: str, chosen: str, others: Sequence[str]) -> Message:
    return Message(
        "Of {file} only '{chosen}' is read, and not {others}. To choose, add the table to the project, or give the "
        "path as {file}|layername={other}",
        file=file,
        chosen=chosen,
        others=listing(others),
        other=others[0],
    )


def _table(name: str, rows: Rows, names: Iterable[str], notes: Notes) -> Table:
    numbers, places = sorted(rows), sorted({place for cells in rows.values() for place in cells})
    if len(numbers) * len(places) > MOST_CELLS:
        raise InputError(
            Message("{file} is larger than the limit of {limit} MB. Split it.", file=name, limit=SIZE_LIMIT_MB)
        )
    first = header_place([list(rows[number].values()) for number in numbers[:100]], names)
    if first is None and all(isinstance(c, str) and as_number(c) is None for c in rows[numbers[0]].values()):
        first = 0
    if first:
        notes.add([header_note(name, numbers[first])])
    header = {} if first is None else rows[numbers[first]]
    body = numbers if first is None else numbers[first + 1 :]
    headers = distinct_headers(as_text(header.get(place)) for place in places)
    columns = [[rows[number].get(place) for number in body] for place in places]
    return Table(name, dict(zip(headers, columns)), np.array(body, int), notes=tuple(notes))
