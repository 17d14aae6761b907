"""Files as text, in whichever encoding they were saved."""

from __future__ import annotations

import codecs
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
            notes.info(
                Message(
                    "{file} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.",
                    file=name,
                )
            )
            # The five bytes that this code page lacks stay distinct, so that no two names become one.
            return data.decode("latin-1").translate(_WINDOWS_1252)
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


_WINDOWS_1252 = {byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(0x80, 0xA0)}
