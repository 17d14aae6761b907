"""Files, rows and earlier results to the engine's tables."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np

from ..formats import delimited, field_files, workbook
from ..formats.imported import Tables
from ..messages import InputError, Message, NetAdjustError
from ..sheet import Sheet
from ..table import Table, distinct_tables

Source = Union[str, "os.PathLike[str]", Table, Sheet, Sequence[Mapping[str, object]]]


def read_table(path: str | os.PathLike[str], sheet: str | None = None) -> Table:
    """Delimited text, or a sheet of an XLSX or ODS workbook."""
    return _file(Path(path), sheet, ())


def import_files(*paths: str | os.PathLike[str]) -> Tables:
    """Field files as points, observations and correlations. What was read and skipped shows in the next run's log."""
    return field_files.import_files(paths).tables()


def table_of(source: Source, name: str, names: Iterable[str]) -> Table:
    """`name` is for rows, which have none; `names` are the user's own names of columns."""
    if isinstance(source, Table):
        return source
    if isinstance(source, Sheet):
        return source.as_table()
    if isinstance(source, (str, os.PathLike)):
        return _file(Path(source), None, names)
    if not _are_rows(source):
        raise TypeError(f"{name} must be a path, a table or a list of dictionaries, not {type(source).__name__}")
    headers = dict.fromkeys(header for row in source for header in row)
    columns = {header: [_plain(row.get(header)) for row in source] for header in headers}
    return Table(name, columns, np.arange(1, len(source) + 1))


def tables_of(sources: Any, names: Sequence[str], unread: list[Message] | None) -> list[Table]:
    """With `unread`, a file that cannot be read is left out, and the reason added there."""
    several = isinstance(sources, (list, tuple)) and not _are_rows(sources)
    tables = []
    for source in sources if several else [sources]:
        try:
            tables.append(table_of(source, "observations", names))
        except NetAdjustError as error:
            if unread is None:
                raise
            unread.append(error.messages[0])
    return distinct_tables(tables)


def _are_rows(source: object) -> bool:
    return isinstance(source, (list, tuple)) and all(isinstance(row, Mapping) for row in source)


def _plain(cell: object) -> object:
    return cell.item() if isinstance(cell, np.generic) else cell


def _file(path: Path, sheet: str | None, names: Iterable[str]) -> Table:
    if path.suffix.lower() in (".gpkg", ".shp"):
        raise InputError(Message("{file} is empty, or is not a text table. Save the table as CSV.", file=path.name))
    if path.suffix.lower() in workbook.SUFFIXES:
        return workbook.read_workbook(path, sheet, names)
    return delimited.read_delimited(path, names)
