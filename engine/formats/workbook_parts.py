"""What XLSX and ODS have in common: zipped XML, and cells that show other than they hold."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from ..progress import pulse
from .text import SIZE_LIMIT_MB

Rows = dict[int, dict[int, object]]
"""The cells that hold something, by row from 1 and column from 0."""
Attributes = dict[str, str]
MOST_CELLS = 50_000_000
_UNPACKED_LIMIT = 4 * SIZE_LIMIT_MB * 1_000_000


def scan(
    archive: zipfile.ZipFile,
    member: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] = lambda tag: None,
    text: Callable[[str], None] = lambda text: None,
) -> None:
    """Tags come without their prefix."""

    def refuse(*_: object) -> None:
        raise ValueError

    if archive.getinfo(member).file_size > _UNPACKED_LIMIT:
        refuse()
    parser = expat.ParserCreate()
    parser.buffer_text, parser.StartDoctypeDeclHandler, parser.CharacterDataHandler = True, refuse, text
    parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
    with archive.open(member) as stream:
        while chunk := stream.read(1 << 20):
            pulse()
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def as_shown(number: float, shown: str) -> object:
    """The text, where it holds the same number with zeros that may be part of a name: 007, 10.10."""
    padded = re.fullmatch(r"0\d+|\d+\.\d*[1-9]0+", shown)
    return shown if padded and float(shown) == number else number


def duration(seconds: float) -> str:
    minutes, microseconds = divmod(round(abs(seconds) * 1e6), 60_000_000)
    rest = f"{microseconds / 1e6:09.6f}".rstrip("0").rstrip(".")
    return f"{'-' * (seconds < 0)}{minutes // 60:02}:{minutes % 60:02}:{rest}"
