"""The words of Leica's GSI-8 and GSI-16: an index, a unit code, a sign and 8 or 16 characters."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import NamedTuple

from ..messages import InputError, Message
from .survey import FOOT, Survey, excerpt

WORD_START = r"\d\d[\d.]{4}[+-]"
_WORDS = {width: re.compile(rf"({WORD_START})(.{{{width}}})(?: +|$)", re.ASCII) for width in (8, 16)}
_EMPTY = re.compile(r" +|[0 ]*-[-. ]*")
_NUMBERED = ("11", "41")
"""These carry the number of their block where others have a third digit of the index."""
_LENGTHS = {"0": (1e3, 1.0), "1": (1e3, FOOT), "6": (1e4, 1.0), "7": (1e4, FOOT), "8": (1e5, 1.0), ".": (1e3, 1.0)}
"""By unit code: steps of the last digit in a unit, and the unit in metres."""
_ANGLES = {"2": (1e5, "gon"), "3": (1e5, "deg"), "4": (1e5, "deg"), "5": (16e4, "gon")}
"""Code 5 is mil, of which 16 make a gon."""
_SEXAGESIMAL = "4"


class Word(NamedTuple):
    input_mode: str
    unit: str
    sign: int
    data: str


class Angle(NamedTuple):
    value: float
    unit: str

    @property
    def turns(self) -> float:
        return self.value / (400 if self.unit == "gon" else 360)


@dataclass
class Block:
    line: int
    words: dict[int, Word]
    survey: Survey

    def has(self, *indices: int) -> bool:
        """Whether any of these words holds a value; instruments write dashes for one that they lack."""
        return any(index in self.words and not _EMPTY.fullmatch(self.words[index].data) for index in indices)

    def text(self, index: int) -> str:
        return (self.words[index].data.strip().lstrip("0") or "0") if self.has(index) else ""

    def point(self) -> str:
        if not self.has(11):
            raise self.survey.fault(self.line, Message("The record names no point. Enter its number."))
        return self.text(11)

    def in_feet(self) -> bool:
        return any(self.words[index].unit in "17" for index in (31, 32, 83, 331) if index in self.words)

    def length(self, index: int) -> float | None:
        if not self.has(index):
            return None
        word = self.words[index]
        if word.unit not in _LENGTHS:
            raise self._wrong_unit(index)
        steps, metres = _LENGTHS[word.unit]
        return word.sign * self.survey.number(self.line, word.data) / (1 if "." in word.data else steps) * metres

    def resolution(self, index: int) -> float:
        """Of a length that is known to be valid."""
        steps, metres = _LENGTHS[self.words[index].unit]
        return metres / steps

    def angle(self, index: int) -> Angle | None:
        if not self.has(index):
            return None
        word = self.words[index]
        if word.unit not in _ANGLES:
            raise self._wrong_unit(index)
        steps, unit = _ANGLES[word.unit]
        digits = self.survey.number(self.line, word.data)
        value, valid = digits / steps, "." not in word.data
        if word.unit == _SEXAGESIMAL:
            minutes, tenths = divmod(digits % steps, 1000)
            value, valid = digits // steps + minutes / 60 + tenths / 36000, valid and minutes < 60 and tenths < 600
        angle = Angle(word.sign * value, unit)
        if not valid or abs(angle.turns) > 1:
            problem = Message("Word {index} holds {text}, which is no angle in its unit.", index=index, text=word.data)
            raise self.survey.fault(self.line, problem)
        return angle

    def _wrong_unit(self, index: int) -> InputError:
        problem = Message(
            "Word {index} has the unit code {code}, which GSI does not define for it.",
            index=index,
            code=self.words[index].unit,
        )
        return self.survey.fault(self.line, problem)


def parse_block(number: int, line: str, survey: Survey) -> Block:
    # Some programs write GSI-16 without its leading asterisk.
    for width in (16,) if line.startswith("*") else (8, 16):
        words = _words(line.removeprefix("*"), width)
        if words:
            return Block(number, words, survey)
    problem = Message("“{text}” is not made of whole GSI words. The file is cut short or damaged.", text=excerpt(line))
    raise survey.fault(number, problem)


def _words(line: str, width: int) -> dict[int, Word] | None:
    words: dict[int, Word] = {}
    position = 0
    while position < len(line):
        found = _WORDS[width].match(line, position)
        if not found:
            return None
        head, data = found.groups()
        index = int(head[:2] if head[2] == "." or (not words and head.startswith(_NUMBERED)) else head[:3])
        if index in words and index < 100:
            return None
        words[index] = Word(head[4], head[5], -1 if head[6] == "-" else 1, data)
        position = found.end()
    return words
