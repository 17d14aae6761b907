"""One table's columns by our names, as arrays. Whatever cannot be read is recorded as a fault, and left NaN."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from difflib import get_close_matches
from functools import cached_property
from typing import Any, TypeVar, Union

import numpy as np

from ..messages import InputError, Message, Notes, listing
from ..progress import pulse
from ..table import Table
from . import numbers
from .faults import Faults, at_row
from .headers import find_columns, keyword, note_columns
from .vocabulary import UNITS, Vocabulary

Unit = TypeVar("Unit")
Problem = Union[Message, Callable[[int], Message]]
_NAMES = {"id", "from", "to", "back", "a", "b", "set", "group", "epoch", "type", "unit", "role", "enabled", "face"}
_GROUPED_BY_POINT = re.compile(r"\s*[+-]?[1-9]\d{0,2}\.\d{3}\s*")


class Cells:
    def __init__(
        self, table: Table, vocabulary: Vocabulary, field_map: Mapping[str, str], faults: Faults, notes: Notes
    ) -> None:
        self.columns = find_columns(table, vocabulary, field_map)
        self.table, self.faults, self.notes = table, faults, notes
        self.name, self.rows = table.name, table.rows
        self.strict = self._filled_rows()
        """The rows whose faults count: not the empty ones, and later not the disabled."""
        self._blamed: dict[str, np.ndarray] = {}
        self._texts: dict[str, np.ndarray] = {}
        self._numbers: dict[str, tuple[np.ndarray, np.ndarray]] = {}
        notes.add(table.notes)
        note_columns(table, self.columns, vocabulary, notes)

    def __len__(self) -> int:
        return len(self.table)

    def __contains__(self, column: str) -> bool:
        return column in self.columns

    def _filled_rows(self) -> np.ndarray:
        """Without empty rows, and without the headers that joined files repeat."""
        cells = [self.raw(column) for column in self.columns]
        headers = [header.written.strip() for header in self.columns.values()]
        filled = np.ones(len(self), bool)
        doubtful: Sequence[int] = range(len(self) if cells else 0)
        for column, header in zip(cells, headers):
            texts = numbers.as_texts([column[index] for index in doubtful])
            doubtful = [index for index, text in zip(doubtful, texts) if not text or text == header]
        for index in doubtful:
            row = [numbers.as_text(column[index]) for column in cells]
            placed = self.table.positions is not None and np.isfinite(self.table.positions[index]).any()
            filled[index] = placed or (any(row) and row != headers)
        return filled

    def require(self, *columns: str) -> None:
        for column in columns:
            if column not in self:
                raise InputError(
                    Message(
                        "{layer} has no column '{column}'; it has {columns}. Rename the right one, or name it under "
                        "Advanced, in 'Column names': {column}=its name",
                        layer=self.name,
                        column=column,
                        columns=listing(self.table.columns, 20),
                    )
                )

    def raw(self, column: str) -> Sequence[Any]:
        return self.table.columns[self.columns[column].written] if column in self else [None] * len(self)

    def texts(self, column: str) -> np.ndarray:
        if column not in self:
            return np.full(len(self), "", object)
        if column not in self._texts:
            pulse()
            texts = numbers.as_texts(self.raw(column))
            self._texts[column] = np.array(texts, object)
            if column in ("id", "from", "to", "back") and texts != self.raw(column):
                self._note_spoiled_names(column)
        return self._texts[column]

    def _note_spoiled_names(self, column: str) -> None:
        names, place = set(self.raw(column)), {"layer": self.name, "column": self.columns[column].written}
        padded = sorted(name for name in names if isinstance(name, str) and name.strip() not in (name, ""))
        if 0 < 2 * len(padded) <= len(names):
            quoted = listing(f"'{name}'" for name in padded)
            self.notes.warn(
                Message("{layer}, column {column}: the spaces around {names} are ignored.", names=quoted, **place)
            )
        if decimals := sorted(name for name in names if isinstance(name, float) and name % 1 > 0):
            self.notes.warn(
                Message(
                    "{layer}, column {column}: names such as {names} are stored as numbers, so 10.1 and 10.10 are the "
                    "same. Store them as text.",
                    names=decimals[:3],
                    **place,
                )
            )

    def choices(
        self, column: str, meanings: Mapping[str, Any], documented: Sequence[str], fallback: int = -1
    ) -> np.ndarray:
        """What each cell's word means; `fallback` where it is faulty."""
        if column not in self and "" in meanings:
            return np.full(len(self), int(meanings[""]))
        texts = self.texts(column)
        meant = {text: meanings.get(keyword(text), meanings.get(text.lower())) for text in set(texts.tolist())}

        def problem(index: int) -> Message:
            near = get_close_matches(keyword(texts[index]), documented, 1)
            if near:
                return Message("It is not known. Is it '{near}'? Choose from {words}.", near=near[0], words=documented)
            return Message("It is not known. Choose from {words}.", words=documented)

        if None in meant.values():
            self.fault(np.array([meant[text] is None for text in texts]), column, problem)
        codes = {text: fallback if meaning is None else int(meaning) for text, meaning in meant.items()}
        return np.fromiter(map(codes.__getitem__, texts.tolist()), int, len(texts))

    def numbers(self, column: str, where: np.ndarray | bool = True) -> np.ndarray:
        """NaN where empty, and outside `where`."""
        if column not in self:
            return np.full(len(self), np.nan)
        values, other = self.numbers_and_words(column)
        self.fault(other & where, column, Message("It is not a number. Correct it, or empty the cell."))
        return np.where(where, values, np.nan)

    def numbers_and_words(self, column: str) -> tuple[np.ndarray, np.ndarray]:
        """The numbers, and which cells hold something else."""
        if column not in self:
            return np.full(len(self), np.nan), np.zeros(len(self), bool)
        if column not in self._numbers:
            pulse()
            self._numbers[column] = self._read_numbers(column)
        values, words = self._numbers[column]
        return values.copy(), words.copy()

    def _read_numbers(self, column: str) -> tuple[np.ndarray, np.ndarray]:
        values = numbers.plain_numbers(self.raw(column))
        if values is not None and not self._may_group_by_point(column):
            return values, np.zeros(len(self), bool)
        if self._decimal_marks == {","} and (values := numbers.comma_numbers(self.raw(column))) is not None:
            return values, np.zeros(len(self), bool)
        texts = self.texts(column).tolist()
        read: dict[str, float | None] = {}
        for count, text in enumerate(set(texts)):
            if count % 20_000 == 0:
                pulse()
            read[text] = np.nan if numbers.is_empty(text) else numbers.as_number(text)
        if unclear := {text for text in read if numbers.is_ambiguous(text, self._decimal_marks)}:
            self.fault(
                np.array([isinstance(cell, str) and text in unclear for cell, text in zip(self.raw(column), texts)]),
                column,
                Message("Its mark may set off decimals or thousands, as the table also uses the other. Use one only."),
            )
        return np.array([read[text] for text in texts], float), np.array([read[text] is None for text in texts])

    def _may_group_by_point(self, column: str) -> bool:
        some = self.raw(column)[:50]
        return any(isinstance(cell, str) and _GROUPED_BY_POINT.fullmatch(cell) for cell in some) and (
            "," in self._decimal_marks
        )

    @cached_property
    def _decimal_marks(self) -> set[str]:
        sample = (cell for column in self.columns.keys() - _NAMES for cell in self.raw(column)[:500])
        return numbers.decimal_marks({cell.strip() for cell in sample if isinstance(cell, str)})

    def stated(self, column: str, units: Mapping[str, Unit]) -> Unit | None:
        """The one unit of this family that the header states."""
        remarks = self.columns[column].remarks if column in self else ()
        if remarks and not UNITS.intersection(remarks) and remarks != ("height",):
            self.notes.warn(
                Message(
                    "{layer}: the header '{column}' states no unit that is known, so the usual unit is taken.",
                    layer=self.name,
                    column=self.columns[column].written,
                )
            )
        found = [units[remark] for remark in remarks if remark in units]
        return found[0] if len(found) == 1 else None

    def require_unit(self, column: str, *families: Mapping[str, Any]) -> None:
        """Refuses a header whose unit, though known, is not one of these families' or is more than one."""
        known = [remark for remark in self.columns[column].remarks if remark in UNITS] if column in self else []
        fitting = [{units[remark] for remark in known if remark in units} for units in families]
        if known and (not any(fitting) or max(map(len, fitting)) > 1):
            raise InputError(
                Message(
                    "{layer}: the header '{column}' states a unit that this column cannot have. Convert the values, "
                    "or correct the header.",
                    layer=self.name,
                    column=self.columns[column].written.strip(),
                )
            )

    def fault(self, wrong: np.ndarray, column: str, problem: Problem) -> None:
        """Only the first fault of a cell is reported."""
        if not wrong.any():
            return
        blamed = self._blamed.setdefault(column, np.zeros(len(self), bool))
        indices = np.flatnonzero(wrong & self.strict & ~blamed)
        blamed |= wrong

        def describe(place: int) -> Message:
            index = indices[place]
            found = numbers.as_text(self.raw(column)[index]) if column in self else ""
            return Message(
                "{place}, column {column}: {found}. {problem}",
                place=at_row(self.name, self.rows[index], self.texts("id")[index]),
                column=self.columns[column].written.strip() if column in self else column,
                found=f"'{found[:60]}'" if found else Message("empty"),
                problem=problem if isinstance(problem, Message) else problem(index),
            )

        self.faults.add(self.name, self.rows[indices].tolist(), describe)

    def warn(self, rows: np.ndarray, problem: Message) -> None:
        if rows.any():
            where = listing(self.rows[rows].tolist(), 8)
            self.notes.warn(Message("{layer}, rows {rows}: {problem}", layer=self.name, rows=where, problem=problem))
