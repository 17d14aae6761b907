"""Delimited text, whatever its separator, encoding and title lines."""

from __future__ import annotations

import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..progress import pulse
from ..table import Table
from ..tables.headers import TITLE_LINES, distinct_headers, header_note, header_place, known_names
from ..tables.numbers import as_number
from .text import content, decoded

SUFFIXES = (".csv", ".tsv", ".txt", ".tab", ".psv", ".asc", ".dat", ".prn", ".xyz")
_SPACES = " "
_SEPARATORS = ("\t", ";", ",", "|", _SPACES)
_WORD = re.compile(r'"((?:[^"]|"")*)"(?=\s|$)|(\S+(?: [\[(][^\])]*[\])](?=\s|$))?)')
_COMMENT = re.compile(r"\s*(#|//|%)(\s|$|[#=-])")
_CHUNK = 200
"""Rows at a time: so few that they are gone before they set off the garbage collector, which triples the time."""
Row = tuple[int, Sequence[str]]


class _Layout(NamedTuple):
    separator: str
    first: int
    """The line of the header, or of the first row where there is none, counted from 0."""
    cells: Sequence[str]
    merit: tuple[int, int, int]


def read_delimited(path: str | os.PathLike[str], names: Iterable[str] = (), encoding: str | None = None) -> Table:
    """`names` are further names by which to know the header. Without a header, columns are named (1), (2)..."""
    return parse_delimited(content(Path(path)), Path(path).name, names, encoding)


def parse_delimited(data: bytes, name: str, names: Iterable[str] = (), encoding: str | None = None) -> Table:
    notes, names = Notes(), list(names)
    text = decoded(data, name, notes, encoding).rstrip("\x00\x1a")
    if "\x00" in text or not text.strip():
        raise InputError(Message("{file} is empty, or is not a text table. Save the table as CSV.", file=name))
    lines = text.split("\n")
    separators: Sequence[str] = _SEPARATORS
    if hint := re.fullmatch(r'"?sep=([^"])"?\W*', lines[0], re.IGNORECASE):
        separators, lines[0] = hint[1], ""
    layout = max((_layout(lines, separator, names) for separator in separators), key=lambda layout: layout.merit)
    headed = layout.merit[0] > 0 or not any(as_number(cell.strip()) is not None for cell in layout.cells)
    if any(line.strip() for line in lines[: layout.first]):
        notes.add([header_note(name, layout.first + 1)])
    _blank_comments(lines, layout.first + 1, name, notes)
    rows = _rows(lines, layout.first + headed, layout.separator, name)
    if layout.separator == _SPACES:
        rows = _by_alignment(lines, layout, list(rows), name, notes)
    numbers, columns = _columns(rows, len(layout.cells), name, notes)
    headers = distinct_headers(layout.cells if headed else [""] * len(columns))
    return Table(name, dict(zip(headers, columns)), np.array(numbers, int), notes=tuple(notes))


def _rows(lines: list[str], first: int, separator: str, name: str, lenient: bool = False) -> Iterator[Row]:
    """Each with the line on which it begins."""
    if separator == _SPACES:
        for number, line in enumerate(islice(lines, first, None), first + 1):
            yield number, [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(line)]
        return
    reader = csv.reader(
        (line + "\n" for line in islice(lines, first, None)), delimiter=separator, skipinitialspace=True
    )
    began = 0
    try:
        for cells in reader:
            if reader.line_num > began + 1 and not lenient:
                _require_closed_quote(cells, separator, name, first + began + 1)
            yield first + began + 1, cells
            began = reader.line_num
    except csv.Error:
        if not lenient:
            raise _open_quote(name, first + began + 1) from None


def _require_closed_quote(cells: list[str], separator: str, name: str, line: int) -> None:
    """A remark may run over several lines; a cell that holds whole rows has swallowed them."""
    if any(cell.count(separator) >= max(len(cells) - 1, 2) for cell in cells):
        raise _open_quote(name, line)


def _open_quote(name: str, line: int) -> InputError:
    return InputError(
        Message("{file}, row {row}: a quotation mark opens and is not closed. Remove it.", file=name, row=line)
    )


def _layout(lines: list[str], separator: str, names: list[str]) -> _Layout:
    top = [next(_rows([line], 0, separator, "", True), (0, []))[1] for line in lines[: TITLE_LINES + 20]]
    widths = Counter(len(cells) for cells, line in zip(top, lines) if len(cells) > 1 and not _COMMENT.match(line))
    width, count = widths.most_common(1)[0] if widths else (1, 0)
    # A title may use the words of a header, but it is not as wide as the rows.
    place = header_place([cells if width / 2 <= len(cells) <= 2 * width else [] for cells in top], names)
    if place is not None:
        cells = top[place][1:] if top[place][0] == "#" and separator == _SPACES else top[place]
        return _Layout(separator, place, cells, (known_names(cells, names), separator != _SPACES, count))
    full = (
        number
        for number, cells in enumerate(top)
        if len(cells) == width and sum(map(bool, cells)) > width / 2 and not _COMMENT.match(lines[number])
    )
    place = next(full, next((number for number, cells in enumerate(top) if any(cells)), 0))
    even = 2 * count > sum(map(bool, top))
    return _Layout(separator, place, top[place], (0, even and separator != _SPACES, even))


def _blank_comments(lines: list[str], first: int, name: str, notes: Notes) -> None:
    marked = [number for number in range(first, len(lines)) if lines[number][:1] in "#/%" and lines[number]]
    comments = [number for number in marked if _COMMENT.match(lines[number])]
    for number in comments:
        lines[number] = ""
    if comments:
        rows = listing([number + 1 for number in comments], 8)
        notes.info(Message("{file}: the rows {rows} are comments, and are skipped.", file=name, rows=rows))
    if doubtful := sorted(set(marked) - set(comments)):
        notes.warn(
            Message(
                "{file}: the rows {rows} begin like comments but are read as data. A comment has a space after its #.",
                file=name,
                rows=listing([number + 1 for number in doubtful], 8),
            )
        )


def _by_alignment(lines: list[str], layout: _Layout, rows: list[Row], name: str, notes: Notes) -> Iterator[Row]:
    """Spaces cannot show an empty cell, unless each is one separator or the columns are aligned."""
    rows, width = [row for row in rows if row[1]], len(layout.cells)
    if all(len(cells) == width for _, cells in rows):
        return iter(rows)
    body = [lines[number - 1].expandtabs() for number, _ in rows]
    single = list(csv.reader(body, delimiter=" "))
    if len(single) == len(rows) and all(len(cells) == width for cells in single):
        return zip((number for number, _ in rows), single)
    header = lines[layout.first].expandtabs()
    marks = ["x" if set(letters) != {" "} else " " for letters in zip(*(line.ljust(500) for line in [header, *body]))]
    starts = [run.start() for run in re.finditer("x+", "".join(marks))]
    titled = [start for start, end in zip(starts, [*starts[1:], None]) if header[start:end].strip()]
    if len(titled) == width:
        bounds = list(zip([0, *titled[1:]], [*titled[1:], None]))
        return zip((number for number, _ in rows), ([line[a:b].strip().strip('"') for a, b in bounds] for line in body))
    return iter(rows)


def _columns(rows: Iterator[Row], width: int, name: str, notes: Notes) -> tuple[list[int], list[list[str]]]:
    numbers: list[int] = []
    columns: list[list[str]] = [[] for _ in range(width)]
    short: list[int] = []
    long: list[int] = []
    while chunk := list(islice(rows, _CHUNK)):
        pulse()
        if any(len(cells) != width or not cells[0].strip() for _, cells in chunk):
            chunk = [row for row in chunk if "".join(row[1]).strip()]
            long += [number for number, cells in chunk if "".join(cells[width:]).strip()]
            short += [number for number, cells in chunk if len(cells) < width]
            chunk = [(number, [*cells, *[""] * width][:width]) for number, cells in chunk]
        numbers += [number for number, _ in chunk]
        for column, values in zip(columns, zip(*[cells for _, cells in chunk])):
            column += values
    if long:
        raise InputError(
            Message(
                "{file}, rows {rows}: there are more cells than the {width} columns. If the separator also stands in a "
                "name, an angle or as a decimal comma, put that cell in quotation marks, or separate with semicolons.",
                file=name,
                rows=listing(long, 50),
                width=width,
            )
        )
    if short:
        notes.warn(
            Message(
                "{file}, rows {rows}: there are fewer cells than columns. The last ones are taken as empty; check that "
                "none is missing in between.",
                file=name,
                rows=listing(short, 8),
            )
        )
    return numbers, columns
