"""The set-ups and pointings of a total station in a GSI file."""

from __future__ import annotations

import math
from statistics import median

from ..messages import Message, listing
from ..progress import pulse
from .gsi_set_ups import (
    Place,
    Pointing,
    SetUp,
    coordinates_follow_pointings,
    name_station,
    separate_namesakes,
    split_at_moves,
    with_resections,
)
from .gsi_words import Block
from .survey import FOOT, Survey

_STATION_CODES = ("2", "20", "21", "ST", "STN", "STATION")
_TARGET_HEIGHT_CODE = "3"
_COMPUTED = "4"
"""The input mode of a value that one of the instrument's programs gave, such as a free station."""
_READ = {11, 16, 21, 22, 31, 32, 71, 81, 82, 83, 84, 85, 86, 87, 88}


class StationBook:
    def __init__(self, survey: Survey, in_feet: bool) -> None:
        self.survey = survey
        self.code_unit = FOOT if in_feet else 1.0
        self.set_ups = [SetUp(0)]
        self.target_height: float | None = None

    def enter(self, block: Block) -> None:
        if 41 in block.words:
            self._enter_code(block)
            return
        if not block.has(21, 22, 31, 32, 81, 82, 83, 84, 85, 86, 87, 88):
            self.survey.skip(block.line, Message("record that starts with word {index}", index=next(iter(block.words))))
            return
        for index in block.words.keys() - _READ:
            self.survey.skip(block.line, Message("word {index}", index=index))
        if block.has(87):
            self.target_height = block.length(87)
        measured = block.has(21, 22, 31, 32)
        ranged = bool(block.length(31) or block.length(32))
        new_place = block.has(84, 85, 86) and _place(block, 84) != self.set_ups[-1].place
        if block.has(84, 85, 86, 88) and (not measured or (new_place and not ranged and not block.has(16))):
            self._enter_station(block, block.text(16) or block.point())
        elif measured:
            self._enter_pointing(block, new_place)
        elif block.has(81, 82, 83):
            self._add_point(block.point(), _place(block, 81), block.text(71))

    def finish(self) -> None:
        set_ups = with_resections(self.set_ups, self.survey)
        trusted = coordinates_follow_pointings(set_ups)
        if trusted:
            set_ups = [part for set_up in set_ups for part in split_at_moves(set_up, self.survey)]
        for set_up in set_ups:
            name_station(set_up, self.survey)
        if trusted:
            separate_namesakes(set_ups, self.survey)
        for set_up in reversed(set_ups):  # A station's last determination counts.
            if set_up.name:
                self._add_point(set_up.name, set_up.place)
        used = [set_up for set_up in set_ups if set_up.pointings]
        for number, set_up in enumerate(used, 1):
            pulse()
            for pointing in set_up.pointings:
                self._observe(set_up, pointing, self.survey.set_name(number))
                if trusted and (pointing.slope or pointing.horizontal):
                    self._add_point(pointing.target, pointing.place, pointing.remark)
                elif any(pointing.place):
                    self.survey.skip(pointing.line, Message("coordinates that do not follow from their pointing"))
        self._report(used)

    def _enter_code(self, block: Block) -> None:
        code = block.text(41).upper()
        if code in _STATION_CODES and block.has(42):
            self.set_ups.append(SetUp(block.line, block.text(42), self._coded_length(block, 43)))
            self.target_height = None
        elif code == _TARGET_HEIGHT_CODE and block.text(42).replace(".", "", 1).isdecimal():
            self.target_height = self._coded_length(block, 42)
        else:
            self.survey.skip(block.line, Message("code block {code}", code=code))

    def _coded_length(self, block: Block, index: int) -> float | None:
        length = block.length(index)
        return length * self.code_unit if length and block.words[index].unit == "." else length

    def _enter_station(self, block: Block, name: str) -> None:
        last = self.set_ups[-1]
        height = block.length(88) if block.has(88) or last.name != name else last.height
        computed = any(block.words[index].input_mode == _COMPUTED for index in (84, 85) if index in block.words)
        self.set_ups.append(SetUp(block.line, name, height, _place(block, 84), computed))

    def _enter_pointing(self, block: Block, new_place: bool) -> None:
        """Some recording masks repeat the station's name, coordinates or height with every pointing."""
        last = self.set_ups[-1]
        new_name = block.text(16) not in ("", last.name)
        new_height = block.has(88) and block.length(88) != last.height
        if new_name or (last.pointings and new_place):
            self._enter_station(block, block.text(16))
        elif last.pointings and new_height:
            self._enter_station(block, last.name)
        elif new_place or new_height:
            last.place = _place(block, 84) if new_place else last.place
            last.height = block.length(88) if new_height else last.height
        zenith = block.angle(22)
        if zenith and zenith.value < 0:
            problem = Message("The vertical angle is negative. Set the instrument to zenith angles and export again.")
            raise self.survey.fault(block.line, problem)
        readings = block.angle(21), zenith, block.length(31), block.length(32), self.target_height
        self.set_ups[-1].pointings.append(
            Pointing(block.line, block.point(), *readings, _place(block, 81), block.text(71))
        )

    def _add_point(self, name: str, place: Place, remark: str = "") -> None:
        self.survey.points.append({"id": name, **dict(zip("xyz", place)), "remark": remark or None})

    def _observe(self, set_up: SetUp, pointing: Pointing, set_name: str) -> None:
        if pointing.target == set_up.name:
            self.survey.skip(pointing.line, Message("pointing at the station itself"))
            return
        face = pointing.zenith and (2 if pointing.zenith.turns > 0.5 else 1)
        common = {"to": pointing.target, "set": set_name, "face": face, "remark": pointing.remark or None}
        heights = {"hi": set_up.height, "ht": pointing.target_height}

        def observe(kind: str, value: float, unit: str, **cells: object) -> None:
            self.survey.observe(pointing.line, kind, set_up.name, value=value, unit=unit, **common, **cells)

        if pointing.direction:
            value, unit = pointing.direction
            observe("direction", value if value >= 0 else value + value / pointing.direction.turns, unit)
        if pointing.zenith:
            observe("zenith", pointing.zenith.value, pointing.zenith.unit, **heights)
        if pointing.slope:
            observe("slope", pointing.slope, "m", **heights)
            if pointing.horizontal:
                self.survey.skip(pointing.line, Message("horizontal distance, computed from the slope distance"))
        elif pointing.horizontal:
            observe("distance", pointing.horizontal, "m")

    def _report(self, set_ups: list[SetUp]) -> None:
        if not set_ups:
            return
        note = Message(
            "{file}: {pointings} pointings in {count} set-ups, on {stations}.",
            file=self.survey.file,
            pointings=sum(len(set_up.pointings) for set_up in set_ups),
            count=len(set_ups),
            stations=listing(dict.fromkeys(set_up.name for set_up in set_ups)),
        )
        self.survey.notes.info(note)
        zeniths = [pointing.zenith.turns for set_up in set_ups for pointing in set_up.pointings if pointing.zenith]
        if zeniths and median(abs(math.sin(math.tau * turns)) for turns in zeniths) < 0.3:
            problem = Message(
                "{file}: most sights are nearly vertical. Check that the instrument counts from the zenith, "
                "not from the horizon.",
                file=self.survey.file,
            )
            self.survey.notes.warn(problem)


def _place(block: Block, first: int) -> Place:
    return block.length(first), block.length(first + 1), block.length(first + 2)
