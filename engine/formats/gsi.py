"""Reads Leica GSI-8 and GSI-16, from total stations and from levels."""

from __future__ import annotations

import re

from ..messages import Message
from .gsi_station import StationBook
from .gsi_words import WORD_START, Block, parse_block
from .levelling import LevelBook, Reading, Sight
from .survey import Survey, numbered_lines

_STAFF_WORDS = {331: Sight.BACK, 335: Sight.BACK, 332: Sight.FORE, 336: Sight.FORE}
_STAFF_WORDS.update({333: Sight.INTERMEDIATE, 334: Sight.INTERMEDIATE})
_SINGLE_READING = 330
_LINE_METHOD = re.compile(r"\?\.*(\d+)")
_COLLIMATION_TEST = "10"


def recognises(head: str) -> bool:
    return re.search(rf"(?m)^\W?\*?(11|41|21|8[14])[\d.]{{4}}[+-].{{8}}(.{{8}})?( +{WORD_START}| *$)", head) is not None


def read(text: str, survey: Survey) -> None:
    blocks = []
    for number, line in numbered_lines(text):
        if line.startswith("!"):
            survey.skip(number, Message("comment"))
        else:
            blocks.append(parse_block(number, line, survey))
    in_feet = any(block.in_feet() for block in blocks)
    if in_feet:
        problem = Message(
            "{file} is in feet, which were taken as 0.3048 m. GSI does not say whether they are US survey feet, "
            "which are 2 ppm longer. Coordinates were converted to metres too.",
            file=survey.file,
        )
        survey.notes.warn(problem)
    levels, stations = _Level(survey), StationBook(survey, in_feet)
    has_levelling = any(block.has(_SINGLE_READING, *_STAFF_WORDS) for block in blocks)
    for block in blocks:
        if not (has_levelling and levels.takes(block)):
            stations.enter(block)
    levels.book.finish()
    stations.finish()
    if len(blocks) > 1 and not text.rstrip(" \x1a").endswith("\n") and _is_shortened(blocks[-1], blocks[-2]):
        survey.warn(blocks[-1].line, Message("The last record is shorter than the one before. It may be cut short."))


def _is_shortened(last: Block, previous: Block) -> bool:
    return last.words.keys() < previous.words.keys()


class _Level:
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.book = LevelBook(survey)
        self.testing = False

    def takes(self, block: Block) -> bool:
        """Enters the block if it is a level's."""
        staff = next((index for index in _STAFF_WORDS if block.has(index)), None)
        if method := _LINE_METHOD.fullmatch(block.text(41)):
            self.book.end_line()
            self.testing = method[1] == _COLLIMATION_TEST
        elif block.has(21, 22, 31, 41, 81, 82, 84, 85):
            return False
        elif self.testing:
            self.survey.skip(block.line, Message("collimation test"))
        elif block.has(_SINGLE_READING):
            self.survey.skip(block.line, Message("single staff reading outside a line"))
        elif staff:
            height, distance = block.length(staff) or 0.0, block.length(32)
            reading = Reading(block.line, block.point(), height, distance, 1.6 * block.resolution(staff))
            self.book.sight(_STAFF_WORDS[staff], reading, slot=staff)
        elif block.has(11) and block.has(83):
            self.book.height(block.point(), block.length(83) or 0.0)
        else:
            return False
        return True
