"""Reads levelling in the M5 format of Trimble and Zeiss DiNi levels."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..messages import Message
from .levelling import LevelBook, Reading, Sight
from .survey import FOOT, Survey, excerpt, numbered_lines

_RECORD = re.compile(r"For[ _]M5\|Adr[^|]*\|([^|]{3}) ?([^|]*)\|([^|]*)\|([^|]*)\|([^|]*)\|.{0,3}")
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "in": FOOT / 12}
_ENGLISH = {"L": "R", "Lr": "Rb", "Lv": "Rf", "Lz": "Rz", "E": "HD"}
"""An instrument set to German names its values differently."""
_SIGHTS = {"Rb": Sight.BACK, "Rf": Sight.FORE, "Rz": Sight.INTERMEDIATE}
_TOTALS = {"Sh", "Db", "Df", "Sr", "Sv"}
_CANCELLED = "#####"
_NAME_WIDTH = 8


@dataclass
class _Record:
    line: int
    is_text: bool
    label: str
    values: dict[str, list[str]]
    """Number and unit by type identifier."""
    cancelled: bool

    @property
    def sight(self) -> str | None:
        return next((name for name in self.values if name in _SIGHTS or name == "R"), None)


def recognises(head: str) -> bool:
    return re.search(r"(?m)^For[ _]M5\|Adr", head) is not None


def read(text: str, survey: Survey) -> None:
    records = [_record(number, line, survey) for number, line in numbered_lines(text)]
    _cancel_repeated(records)
    for record in records:
        if record.cancelled:
            survey.skip(record.line, Message("cancelled reading"))
    records = [record for record in records if not record.cancelled]
    _mark_reference_sights(records)
    book, open_line = LevelBook(survey), None
    for record in records:
        if not record.is_text:
            _enter(record, book, survey)
        elif record.label.startswith(("Start-Line", "Cont-Line", "End-Line")):
            book.end_line()
            open_line = None if record.label.startswith("End") else record.line
        else:
            survey.skip(record.line, Message("text record"))
    book.finish()
    if open_line:
        survey.warn(open_line, Message("This levelling line has no end. Check whether the file is cut short."))
    if any(value[1:] == ["ft"] for record in records for value in record.values.values()):
        survey.notes.info(Message("{file}: feet were taken as 0.3048 m.", file=survey.file))


def _record(number: int, line: str, survey: Survey) -> _Record:
    parts = _RECORD.fullmatch(line.strip())
    if not parts:
        problem = Message("“{text}” is not a whole M5 record. The file is cut short or damaged.", text=excerpt(line))
        raise survey.fault(number, problem)
    kind, label, *blocks = parts.groups()
    values = {_ENGLISH.get(words[0], words[0]): words[1:] for words in map(str.split, blocks) if words}
    return _Record(number, kind.startswith(("TO", "TI")), label, values, _CANCELLED in label)


def _cancel_repeated(records: list[_Record]) -> None:
    """The instrument marks what a repetition replaces. Where that mark is missing, the message alone tells."""
    for index, record in enumerate(records):
        whole_station = record.label.startswith("Station repeated")
        if not (record.is_text and index and (whole_station or record.label.startswith("Measurement repeated"))):
            continue
        if records[index - 1].cancelled:
            continue
        sighted = False
        for earlier in (records[before] for before in range(index - 1, -1, -1)):
            if earlier.is_text or earlier.cancelled:
                continue
            if sighted and not (whole_station and earlier.sight):
                break
            earlier.cancelled, sighted = True, sighted or earlier.sight is not None


def _mark_reference_sights(records: list[_Record]) -> None:
    """Outside a line, the plain reading that precedes intermediate sights is their backsight."""
    sights = [record for record in records if record.sight]
    for record, following in zip(sights, sights[1:]):
        if record.sight == "R" and following.sight == "Rz":
            record.values["Rb"] = record.values.pop("R")


def _enter(record: _Record, book: LevelBook, survey: Survey) -> None:
    if record.values.keys() & _TOTALS:
        book.end_line()
        survey.skip(record.line, Message("totals of a line"))
        return
    if record.sight not in _SIGHTS and (record.sight or "Z" not in record.values):
        survey.skip(record.line, Message("record of {values}", values=list(record.values) or ["-"]))
        return
    point = record.label[:_NAME_WIDTH].strip()
    if not point:
        raise survey.fault(record.line, Message("The record names no point. Enter its number."))
    if record.sight:
        distance = _metres(record, "HD", survey) if "HD" in record.values else None
        book.sight(_SIGHTS[record.sight], Reading(record.line, point, _metres(record, record.sight, survey), distance))
    if "Z" in record.values and record.sight != "Rb":
        book.height(point, _metres(record, "Z", survey))


def _metres(record: _Record, name: str, survey: Survey) -> float:
    words = record.values[name]
    if len(words) != 2 or words[1] not in _METRES:
        problem = Message("{name} is “{text}”, which is not a length.", name=name, text=excerpt(" ".join(words)))
        raise survey.fault(record.line, problem)
    return survey.number(record.line, words[0]) * _METRES[words[1]]
