"""Imports field files: recognises each by its content, reads it, and joins them into the input tables."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from ..messages import InputError, Message, Notes
from ..progress import stage
from . import gama, gsi, m5, rtklib, sinex
from .imported import Imported, join_surveys
from .survey import Survey, excerpt, numbered_lines
from .text import check_size, content, decoded
from .turning_points import add_height_differences

_HEAD = 1 << 16
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]{0,99}encoding\s*=\s*[\"']([\w.-]{1,30})")


class Format(NamedTuple):
    name: str
    recognises: Callable[[str], bool]
    """Takes the start of the text."""
    read: Callable[[str, Survey], None]


FORMATS = (
    Format("GNU Gama XML", gama.recognises, gama.read),
    Format("SINEX", sinex.recognises, sinex.read),
    Format("RTKLIB", rtklib.recognises, rtklib.read),
    Format("Trimble/Zeiss M5", m5.recognises, m5.read),
    Format("Leica GSI", gsi.recognises, gsi.read),
)


def import_files(paths: Iterable[str | os.PathLike[str]]) -> Imported:
    """Reads the files into one set of input tables."""
    files = [Path(path) for path in paths]
    for path in files:
        check_size(path)
    return import_contents([(path.name, content(path)) for path in files])


def import_contents(files: Iterable[tuple[str, bytes]]) -> Imported:
    """As `import_files`, from the name and the bytes of each."""
    files = list(files)
    if not files:
        raise InputError(Message("There is nothing to import. Choose one or more files."))
    notes = Notes()
    surveys: dict[bytes, tuple[Survey, Format]] = {}
    for index, (name, data) in enumerate(files):
        if data in surveys:
            notes.warn(
                Message("{file} is the same as {other}, and was read once.", file=name, other=surveys[data][0].file)
            )
            continue
        survey = _new_survey(name, [earlier for earlier, _ in surveys.values()])
        with stage(index / len(files), (index + 1) / len(files)):
            surveys[data] = survey, _read(data, survey)
    every = [survey for survey, _ in surveys.values()]
    levelling_notes = Notes()
    add_height_differences(every, levelling_notes)
    for survey, file_format in surveys.values():
        _report(survey, file_format, notes)
    notes.add(levelling_notes)
    return join_surveys(every, notes)


def _new_survey(name: str, earlier: list[Survey]) -> Survey:
    stem = "_".join(Path(name).stem.split()) or "file"
    taken = {survey.prefix.casefold() for survey in earlier}
    prefix, copy = stem, 1
    while prefix.casefold() in taken:
        copy += 1
        prefix = f"{stem}({copy})"
    return Survey(f"{name} ({copy})" if any(survey.file == name for survey in earlier) else name, prefix)


def _read(data: bytes, survey: Survey) -> Format:
    declared = _DECLARED_ENCODING.match(data)
    # Gama spells Windows code pages with a hyphen.
    encoding = declared[1].decode().lower().replace("cp-", "cp") if declared else None
    text = decoded(data, survey.file, survey.notes, encoding)
    for file_format in FORMATS:
        if file_format.recognises(text[:_HEAD]):
            file_format.read(text, survey)
            return file_format
    number, line = next(numbered_lines(text[:_HEAD]), (1, ""))
    problem = Message(
        "The file starts with “{text}” and is in none of the formats that can be imported: {formats}. "
        "A table, such as CSV or a spreadsheet, needs no import: give it to the adjustment as it is.",
        text=excerpt(line),
        formats=[file_format.name for file_format in FORMATS],
    )
    raise survey.fault(number, problem)


def _report(survey: Survey, file_format: Format, notes: Notes) -> None:
    kinds = Counter(row["type"] for row in survey.observations)
    if kinds:
        summary = Message(
            "{file} was read as {format}. Observations: {counts}.",
            file=survey.file,
            format=file_format.name,
            counts=[Message("{count} {type}", count=count, type=kind) for kind, count in kinds.items()],
        )
        notes.info(summary)
    else:
        notes.warn(
            Message(
                "{file} was read as {format}, but holds no observations.", file=survey.file, format=file_format.name
            )
        )
    for kind, lines in survey.skipped.items():
        skipped = Message(
            "{file}: skipped {count} × {kind} (from line {line}).",
            file=survey.file,
            count=len(lines),
            kind=kind,
            line=min(lines),
        )
        notes.info(skipped)
    notes.add(survey.notes)
