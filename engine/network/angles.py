"""All arithmetic and notation of angles."""

from __future__ import annotations

import math
import re

import numpy as np

DEGREE, GON = math.pi / 180, math.pi / 200
SECOND, MILLIGON = DEGREE / 3600, GON / 1000
CIRCLE = 2 * math.pi

_NUMBER = r"(\d+(?:[.,]\d*)?)"
_MINUTE_MARK = "['′’‘´`]"
_FORMS = [
    re.compile(
        rf"{_NUMBER}\s*[°º˚d](?:\s*{_NUMBER}\s*(?:{_MINUTE_MARK}|m)?(?:\s*{_NUMBER}\s*(?:[\"″”“s]|{_MINUTE_MARK}{{2}})?)?)?"
    ),
    re.compile(rf"(\d+)\s*-\s*(\d\d?)\s*-\s*{_NUMBER}"),
    re.compile(rf"(\d+):(\d\d?):{_NUMBER}"),
    re.compile(rf"(\d+)\s+(\d\d?)\s+{_NUMBER}"),
]
_QUADRANT = re.compile(r"([NS])\s*(.+?)\s*([EW])", re.IGNORECASE)


class ImpossibleAngle(ValueError):
    """Well formed, but with 60 or more minutes or seconds, or a quadrant bearing beyond 90 degrees."""


def wrapped(angles: np.ndarray) -> np.ndarray:
    """Into -pi to pi."""
    return angles - CIRCLE * np.round(angles / CIRCLE)


def from_packed(packed: np.ndarray) -> np.ndarray:
    """Radians from ddd.mmss; NaN where minutes or seconds reach 60."""
    # Rounded as integers, or 12.30 would unpack as 12 degrees, 29 minutes and 99.999 seconds.
    degrees, rest = np.divmod(np.round(np.abs(packed) * 1e11), 1e11)
    minutes, seconds = np.divmod(rest, 1e9)
    seconds = seconds / 1e7
    angles = np.sign(packed) * (degrees * 3600 + minutes * 60 + seconds) * SECOND
    return np.where((minutes < 60) & (seconds < 60), angles, np.nan)


def from_text(text: str, packed: bool = False) -> float | None:
    """Radians from degrees, minutes and seconds, or from a quadrant bearing; None for any other text."""
    if bearing := _QUADRANT.fullmatch(text):
        return _from_quadrant(bearing[1].upper(), bearing[2], bearing[3].upper(), packed)
    sign = -1 if text[:1] in "-−–" else 1
    unsigned = text[1:].lstrip() if text[:1] in "+-−–" else text
    match = next(filter(None, (form.fullmatch(unsigned) for form in _FORMS)), None)
    if match is None:
        return None
    parts = [float(part.replace(",", ".")) for part in match.groups() if part]
    if any(part % 1 for part in parts[:-1]):
        return None
    if any(part >= 60 for part in parts[1:]):
        raise ImpossibleAngle
    return sign * sum(part / 60**place for place, part in enumerate(parts)) * DEGREE


def from_hemisphere(text: str, sides: str) -> float | None:
    """A longitude or latitude, which may begin or end with one of `sides`: the positive letter, then the negative."""
    marked = re.fullmatch(rf"([{sides}])\s*(\d.*)|(\d.*?)\s*([{sides}])", text)
    if not marked:
        return None if _QUADRANT.fullmatch(text) else from_text(text)
    unsigned = marked[2] or marked[3]
    angle = float(unsigned.replace(",", ".")) * DEGREE if re.fullmatch(_NUMBER, unsigned) else from_text(unsigned)
    return angle and (angle if (marked[1] or marked[4]) == sides[0] else -angle)


def _from_quadrant(pole: str, text: str, side: str, packed: bool) -> float | None:
    angle = from_text(text)
    if re.fullmatch(_NUMBER, text):
        number = float(text.replace(",", "."))
        angle = float(from_packed(np.array(number))) if packed else number * DEGREE
    if angle is None:
        return None
    if not 0 <= angle <= 90.000001 * DEGREE:
        raise ImpossibleAngle
    eastward = angle if pole == "N" else math.pi - angle
    return eastward if side == "E" else (CIRCLE - eastward) % CIRCLE
