"""Numbers and names as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np

_EMPTY = {"", "na", "n/a", "nan", "null", "none", "-", "–", "—"}
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(
    r"([+-]?[1-9]\d{0,2})((?P<mark>[ ,.'’])\d{3}(?:(?P=mark)\d{3})*)(?!(?P=mark))([.,]\d*)?", re.ASCII
)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_INVISIBLE = str.maketrans("\xa0\u202f", "  ", "\u200b\ufeff\xad")
_SAME_SIGNS = str.maketrans("−–\xa0\u202f\u2009", "--   ")


def as_text(cell: object) -> str:
    """A whole number in a numeric column reads as it would in a text one."""
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = str(cell)
    return (text if text.isascii() else unicodedata.normalize("NFC", text).translate(_INVISIBLE)).strip()


def as_texts(cells: Sequence[object]) -> list[str]:
    try:
        if "".join(cells).isascii():  # type: ignore[arg-type]
            return list(map(str.strip, cells))  # type: ignore[arg-type]
    except TypeError:
        pass
    cleaned = {cell: as_text(cell) for cell in set(cells)}
    return [cleaned.get(cell, "") for cell in cells]


def is_empty(text: str) -> bool:
    return text.lower() in _EMPTY


def plain_numbers(cells: Sequence[object]) -> np.ndarray | None:
    """The fast way, for a column that Python reads as it stands; else None."""
    try:
        numbers = np.array([math.nan if cell is None or cell == "" else float(cell) for cell in cells])  # type: ignore[arg-type]
    except (ValueError, TypeError, OverflowError):
        return None
    return None if np.isinf(numbers).any() else numbers


def comma_numbers(cells: Sequence[object]) -> np.ndarray | None:
    """The fast way for texts with decimal commas and no points; else None."""
    try:
        joined = "\n".join(cells)  # type: ignore[arg-type]
    except TypeError:
        return None
    texts = joined.replace(",", ".").split("\n")
    return plain_numbers(texts) if "." not in joined and len(texts) == len(cells) else None


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Those that cannot be there to group thousands."""
    marks = set()
    for text in texts:
        text = text.translate(_SAME_SIGNS)
        if not _EITHER.fullmatch(text):
            grouped = _GROUPED.fullmatch(text)
            decimals = (grouped[4] or "") if grouped else text if _PLAIN.fullmatch(text.lower()) else ""
            marks |= set(decimals) & {".", ","}
    return marks


def is_ambiguous(text: str, marks: set[str]) -> bool:
    """1,234 may be a thousand and more, in a table whose decimal mark is the point; and the reverse."""
    either = _EITHER.fullmatch(text.translate(_SAME_SIGNS))
    return bool(either and marks - {either[1]})


def as_number(text: str) -> float | None:
    text = text.translate(_SAME_SIGNS).lower()
    if not _PLAIN.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = grouped[1] + grouped[2].replace(grouped["mark"], "") + (grouped[4] or "")
    number = float(text.replace(",", "."))
    return number if math.isfinite(number) else None
