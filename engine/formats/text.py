"""Files as text, in whichever encoding they were saved."""

from __future__ import annotations

import codecs
import locale
import re
from contextlib import suppress
from pathlib import Path

from ..messages import InputError, Message, Notes

SIZE_LIMIT_MB = 250
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}


def check_size(path: Path) -> None:
    if not path.is_file():
        raise InputError(Message("There is no file {file}. Choose it again.", file=str(path)))
    if path.stat().st_size > SIZE_LIMIT_MB * 1_000_000:
        raise InputError(
            Message("{file} is larger than the limit of {limit} MB. Split it.", file=path.name, limit=SIZE_LIMIT_MB)
        )


def content(path: Path) -> bytes:
    check_size(path)
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(Message("Could not read {file}: {reason}.", file=str(path), reason=error.strerror)) from None


def decoded(data: bytes, name: str, notes: Notes, declared: str | None = None) -> str:
    """With plain line ends. The `declared` encoding serves where the bytes are not Unicode."""
    return _decoded(data, name, notes, declared).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decoded(data: bytes, name: str, notes: Notes, declared: str | None) -> str:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    even, odd = data[:2000:2], data[1:2000:2]
    if len(odd) > 3 and max(even.count(0), odd.count(0)) > 0.7 * len(odd) > 7 * min(even.count(0), odd.count(0)):
        return data.decode("utf-16-le" if odd.count(0) > even.count(0) else "utf-16-be", "replace")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if declared is None:
            return _without_declaration(data, name, notes)
    try:
        return data.decode(declared)
    except (LookupError, UnicodeError):
        raise InputError(
            Message(
                "{file}, line 1: the text is not {encoding}, as declared. Save it as UTF-8.",
                file=name,
                encoding=declared,
            )
        ) from None


def _without_declaration(data: bytes, name: str, notes: Notes) -> str:
    """In the code page of this Windows, or else the Western one."""
    mixed = data.decode("utf-8", "surrogateescape")
    if len(_VALID.findall(mixed)) > len(_INVALID.findall(mixed)):
        return _INVALID.sub(lambda byte: _western(bytes([ord(byte[0]) & 0xFF])), mixed)
    text, page = _western(data), locale.getpreferredencoding(False).lower()
    if re.fullmatch(r"cp\d{3,4}", page) and page != "cp1252":
        with suppress(LookupError, UnicodeError):
            text = data.decode(page)
    western = text == _western(data)
    message = Message(
        "{file} is not UTF-8, and was read as Windows-{page}. If names look wrong, save it as UTF-8.",
        file=name,
        page="1252" if western else page[2:],
    )
    (notes.warn if western and _GARBLED.search(text) else notes.info)(message)
    return text


def _western(data: bytes) -> str:
    """The five bytes that Windows-1252 lacks stay distinct, so that no two names become one."""
    return data.decode("latin-1").translate(_WINDOWS_1252)


_VALID, _INVALID = re.compile("[^\x00-\x7f\udc80-\udcff]"), re.compile("[\udc80-\udcff]")
_GARBLED = re.compile("[^\x00-\x7f]{3}")
_WINDOWS_1252 = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(0x80, 0xA0)}
