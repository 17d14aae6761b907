"""Staff readings, whichever level recorded them, gathered into set-ups and lines."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from statistics import fmean
from typing import NamedTuple

from ..messages import Message, listing
from .survey import Survey

_DISAGREEMENT = 0.002
"""Metres by which a recorded height may differ from what the rounded readings give."""


class Sight(Enum):
    BACK = "back"
    FORE = "fore"
    INTERMEDIATE = "intermediate"


class Reading(NamedTuple):
    line: int
    point: str
    staff: float
    distance: float | None
    rounding: float = 0.0
    """The instrument's own result is taken where it is this near, since rounded readings add up their errors."""


class Section(NamedTuple):
    """A height difference from the backsight of one set-up."""

    line: int
    start: str
    end: str
    rise: float
    length: float | None
    intermediate: bool
    start_height: float | None
    """As the instrument had it."""


@dataclass
class _SetUp:
    back: dict[object, Reading] = field(default_factory=dict)
    fore: dict[object, Reading] = field(default_factory=dict)
    intermediate: list[Reading] = field(default_factory=list)
    results: dict[int, float] = field(default_factory=dict)
    """The instrument's own heights, by the line of their sight."""
    closed: bool = False
    """Whether the foresight has its result; only intermediate sights may follow."""


class LevelBook:
    """Takes records in their order, for any sequence of sights (BF, FB, BFFB, BFBF, BBFF, FBBF)."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.set_up = _SetUp()
        self.sections: list[Section] = []
        self.known: tuple[str, float] | None = None
        """The instrument's height for the point from which the line goes on."""
        self.awaiting: Sight | None = None
        """The sight just taken, whose result may follow."""
        self.disagreements: list[Message] = []

    def sight(self, sight: Sight, reading: Reading, slot: object = None) -> None:
        """A reading with the `slot` of an earlier one in its set-up repeats it, and takes its place."""
        self.awaiting = sight
        if sight is Sight.INTERMEDIATE:
            self.set_up.intermediate.append(reading)
            return
        side = self.set_up.back if sight is Sight.BACK else self.set_up.fore
        repeated = slot in side
        complete = self.set_up.back and self.set_up.fore
        elsewhere = any(earlier.point != reading.point for earlier in side.values())
        moved_on = repeated and (self.set_up.intermediate or (complete and sight is Sight.BACK))
        if self.set_up.closed or elsewhere or moved_on:
            self._finish_set_up()
            side = self.set_up.back if sight is Sight.BACK else self.set_up.fore
        elif repeated:
            self.survey.skip(side[slot].line, Message("staff reading that was repeated"))
        side[reading.line if slot is None else slot] = reading

    def height(self, point: str, value: float) -> None:
        """The result of the sight just taken, or else the height from which a new line starts."""
        set_up, sight, self.awaiting = self.set_up, self.awaiting, None
        sighted = set_up.intermediate[-1:] if sight is Sight.INTERMEDIATE else list(set_up.fore.values())
        if sight and sighted and sighted[0].point == point:
            set_up.results[sighted[0].line] = value
            set_up.closed |= sight is not Sight.INTERMEDIATE
        else:
            self.end_line()
            self.known = point, value

    def end_line(self) -> None:
        self._finish_set_up()
        self._break_line()
        self.known = None

    def finish(self) -> None:
        self.end_line()
        if self.disagreements:
            problem = Message(
                "{file}: the instrument's own heights differ from what its staff readings give, in {lines}. "
                "The readings were imported; check whether the file was edited or adjusted.",
                file=self.survey.file,
                lines=listing(self.disagreements),
            )
            self.survey.notes.warn(problem)

    def _break_line(self) -> None:
        if self.sections:
            self.survey.levelling.append(self.sections)
        self.sections = []

    def _finish_set_up(self) -> None:
        set_up, self.set_up = self.set_up, _SetUp()
        back, fore = list(set_up.back.values()), list(set_up.fore.values())
        if not (back and (fore or set_up.intermediate)):
            if readings := back + fore + set_up.intermediate:
                problem = Message("This set-up lacks its backsight or its foresight, and was left out.")
                self.survey.warn(readings[0].line, problem)
            return
        reached = next((section.end for section in reversed(self.sections) if not section.intermediate), None)
        if self.sections and back[0].point != (reached or self.sections[0].start):
            self._break_line()
        for reading in set_up.intermediate:
            self._add(back, [reading], set_up.results.get(reading.line), intermediate=True)
        if fore:
            result = set_up.results.get(fore[0].line)
            self._add(back, fore, result, intermediate=False)
            self.known = None if result is None else (fore[0].point, result)
            if len(back) != len(fore):
                self.survey.warn(fore[0].line, Message("This set-up has unequal numbers of back- and foresights."))

    def _add(self, back: list[Reading], fore: list[Reading], result: float | None, intermediate: bool) -> None:
        start, end, line = back[0].point, fore[0].point, fore[0].line
        rise = fmean(reading.staff for reading in back) - fmean(reading.staff for reading in fore)
        distances = [[reading.distance for reading in side if reading.distance] for side in (back, fore)]
        length = sum(map(fmean, distances)) if all(distances) else None
        start_height = self.known[1] if self.known and self.known[0] == start else None
        if start_height is not None and result is not None:
            gap = result - start_height - rise
            if abs(gap) <= fore[0].rounding:
                rise += gap
            elif abs(gap) > _DISAGREEMENT:
                self.disagreements.append(Message("line {line} ({gap:.4f} m)", line=line, gap=gap))
        self.sections.append(Section(line, start, end, rise, length, intermediate, start_height))
