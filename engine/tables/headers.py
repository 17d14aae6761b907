"""Finds which column is which, and the unit that its header states."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..messages import InputError, Message, Note, Notes
from ..table import Table
from .vocabulary import EVERY, UNITS, Vocabulary

TITLE_LINES = 60
"""The header is looked for among so many rows."""
_BRACKETS = re.compile(r"(.+?)\s*[\[({](.*)[\])}]")
_SUFFIX = re.compile(r"(.+?)(?: in |[_ /])(mm|cm|m|km|ft|usft|gon|mgon|cc|deg|dms|rad|arcsec|sec)")
_SHAPEFILE_LETTERS = 10
_KNOWN = {alias for vocabulary in EVERY for aliases in vocabulary.values() for alias in aliases}
_COMPASS = {"east": "x", "easting": "x", "north": "y", "northing": "y"}


class Header(NamedTuple):
    written: str
    name: str
    remarks: tuple[str, ...]
    """What stands in its brackets, or as its suffix."""


def keyword(text: str) -> str:
    """A name without regard to case, spaces and punctuation."""
    return re.sub(r"[\s._-]+", "_", unicodedata.normalize("NFC", text).lower().strip(" \t\xa0\ufeff#:.")).strip("_")


@lru_cache(maxsize=4096)
def parse_header(written: str) -> Header:
    text = written.lower().strip()
    match = _BRACKETS.fullmatch(text) or _SUFFIX.fullmatch(text)
    if not match:
        return Header(written, keyword(text), ())
    remarks = tuple(filter(None, (part.strip() for part in re.split(r"[/,;|]| or |^in ", match[2]))))
    name = keyword(match[1])
    if name in ("x", "y"):
        name = next((_COMPASS[remark] for remark in remarks if remark in _COMPASS), name)
    return Header(written, name, tuple(remark for remark in remarks if remark not in _COMPASS))


def known_names(cells: Iterable[object], extra: Iterable[str] = ()) -> int:
    """How many different names of columns there are among these cells."""
    names = {parse_header(cell).name for cell in cells if isinstance(cell, str) and len(cell) < 80}
    return len(names & _KNOWN.union(map(keyword, extra)))


def header_place(rows: Sequence[Sequence[object]], extra: Iterable[str] = ()) -> int | None:
    """The first row that names the most columns; None where none looks like a header."""
    counts = [known_names(row, extra) for row in rows[:TITLE_LINES]]
    best = max(counts, default=0)
    return counts.index(best) if best >= 2 else None


def distinct_headers(cells: Iterable[object]) -> list[str]:
    """A nameless column is named by its position. A repeated name gets spaces, which leave it the same name."""
    headers: list[str] = []
    for position, cell in enumerate(cells, 1):
        header = str(cell if cell is not None else "").strip() or f"({position})"
        while header in headers:
            header += " "
        headers.append(header)
    return headers


def with_true_header(table: Table, extra: Iterable[str] = ()) -> Table:
    """Spreadsheets may have a title above the header, and a row of units below it."""
    headers, cells = list(table.columns), list(table.columns.values())
    top = [[column[index] for column in cells] for index in range(min(len(table), TITLE_LINES))]
    notes, place = Notes(table.notes), 0
    if known_names(headers, extra) < 2 and (place := header_place([headers, *top], extra) or 0):
        headers = distinct_headers(top[place - 1])
        notes.add([header_note(table.name, table.rows[place - 1])])
    below = [str(cell or "").strip("[]() ") for cell in top[place]] if place < len(top) else []
    if _are_units(below):
        headers = [f"{header} [{unit}]" if unit.lower() in UNITS else header for header, unit in zip(headers, below)]
        place += 1
    if not place:
        return table
    rest = table.take(np.arange(place, len(table)))
    return Table(
        table.name, dict(zip(headers, rest.columns.values())), rest.rows, rest.crs, rest.positions, tuple(notes)
    )


def _are_units(cells: list[str]) -> bool:
    """Units, or a rule of dashes. A row that begins with a word may be the points M and G."""
    words = [cell.lower() for cell in cells if cell.strip("-=")]
    return any(cells) and not cells[0].strip("-=") and UNITS.issuperset(words)


def header_note(layer: str, row: int) -> Note:
    notes = Notes()
    notes.info(Message("{layer}: the header is in row {row}; what stands above it is skipped.", layer=layer, row=row))
    return notes[0]


def find_columns(table: Table, vocabulary: Vocabulary, field_map: Mapping[str, str]) -> dict[str, Header]:
    """By our name. The field map goes first, then our own names, then their aliases."""
    headers = [parse_header(written) for written in table.columns]
    found = {}
    for name, theirs in field_map.items():
        matches = [h for h in headers if h.written.strip() == theirs] or [h for h in headers if _is(h, theirs)]
        if name in vocabulary and matches:
            found[name] = matches[0]
    for own_name in (True, False):
        free = [header for header in headers if header not in found.values()]
        for name, aliases in vocabulary.items():
            if name in found or not free:
                continue
            matches = [header for header in free if _among(header, aliases[:1] if own_name else aliases[1:])]
            if len(matches) > 1:
                raise InputError(
                    Message(
                        "{layer}: the columns {columns} could each be '{name}'. Rename one, or say which it is under "
                        "Advanced, in 'Column names': {name}={first}",
                        layer=table.name,
                        columns=[header.written.strip() for header in matches],
                        name=name,
                        first=matches[0].written,
                    )
                )
            if matches:
                _require_one_meaning(table, matches[0], vocabulary, found)
                found[name] = matches[0]
                free.remove(matches[0])
    return found


def _require_one_meaning(table: Table, header: Header, vocabulary: Vocabulary, found: Mapping[str, Header]) -> None:
    """A Shapefile cuts both horizontal_angle and horizontal_distance to 'horizontal'."""
    if len(header.written) != _SHAPEFILE_LETTERS or header.name in _KNOWN:
        return
    meanings = [name for name, aliases in vocabulary.items() if name not in found and _among(header, aliases)]
    if len(meanings) > 1:
        raise InputError(
            Message(
                "{layer}: the name of the column '{column}' is cut off, and could mean {names}. Say which under "
                "Advanced, in 'Column names': {first}={column}",
                layer=table.name,
                column=header.written,
                names=meanings,
                first=meanings[0],
            )
        )


def _is(header: Header, name: str) -> bool:
    return keyword(name) in (header.name, keyword(header.written))


def _among(header: Header, aliases: tuple[str, ...]) -> bool:
    cut_off = len(header.written) == _SHAPEFILE_LETTERS and len(header.name) >= _SHAPEFILE_LETTERS - 1
    if cut_off and header.name not in _KNOWN:
        return any(alias.startswith(header.name) for alias in aliases)
    return header.name in aliases


def unmatched_mappings(tables: Iterable[Table], field_map: Mapping[str, str]) -> list[Message]:
    headers = [parse_header(written) for table in tables for written in table.columns]
    ours = {name for vocabulary in EVERY for name in vocabulary}
    return [
        Message("'Column names' says {name}={column}, but no table has that column.", name=name, column=theirs)
        if name in ours
        else Message("'Column names' says {name}={column}, but '{name}' is none of ours.", name=name, column=theirs)
        for name, theirs in field_map.items()
        if name not in ours or not any(_is(header, theirs) for header in headers)
    ]


def parse_field_map(text: str) -> dict[str, str]:
    """From `from=Stand, to=Ziel`."""
    pairs = [entry.partition("=") for entry in re.split(r"[;\n]|,(?=[^,;=]*=)", text) if entry.strip()]
    if not all(ours.strip() and theirs.strip() for ours, _, theirs in pairs):
        raise InputError(
            Message("'Column names' must be pairs such as from=Stand, to=Ziel, but it is '{text}'.", text=text)
        )
    return {keyword(ours): theirs.strip() for ours, _, theirs in pairs}


def note_columns(table: Table, found: Mapping[str, Header], vocabulary: Vocabulary, notes: Notes) -> None:
    used = [name if header.written == name else f"{name} = '{header.written}'" for name, header in found.items()]
    notes.info(Message("{layer}: using the columns {columns}.", layer=table.name, columns=used))
    others = [h for h in map(parse_header, table.columns) if h not in found.values() and h.name != "fid"]
    others = [header for header in others if any(cell not in (None, "") for cell in table.columns[header.written])]
    if others:
        unused = [header.written for header in others]
        notes.info(Message("{layer}: not using the columns {columns}.", layer=table.name, columns=unused))
    wanted = {alias: name for name, aliases in vocabulary.items() if name not in found for alias in aliases}
    for header in others:
        for alias in _near(header.name, tuple(wanted)):
            notes.warn(
                Message(
                    "{layer}: the column '{column}' is not used. If it is '{name}', rename it.",
                    layer=table.name,
                    column=header.written,
                    name=wanted[alias],
                )
            )


@lru_cache(maxsize=1024)
def _near(name: str, aliases: tuple[str, ...]) -> list[str]:
    """Misspellings, and unknown kinds of sigma: ignoring either would change the result."""
    if "sigma" in aliases and re.search(r"sig|st\w*dev|precision|accuracy", name):
        return ["sigma"]
    if (pair := re.fullmatch(r"[a-z_]{1,5}([xyz][xyz])", name)) and f"c{pair[1]}" in aliases:
        return [f"c{pair[1]}"]
    return get_close_matches(name, [alias for alias in aliases if len(alias) > 3 and "_" not in alias], 1, 0.8)
