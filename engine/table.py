"""A table as the user gave it, before any meaning is read into it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .messages import Level, Message, Note


@dataclass(frozen=True)
class Table:
    name: str
    """The layer or file, as messages name it."""
    columns: Mapping[str, Sequence[object]]
    """Header as written, to cells: text, numbers, booleans, dates, times or None."""
    rows: np.ndarray
    """The number by which the user finds each row: its line in a text file, else its place in the layer."""
    crs: str | None = None
    positions: np.ndarray | None = None
    """x, y, z of each row's point geometry in `crs`, NaN where there is none."""
    notes: tuple[Note, ...] = ()

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, indices: np.ndarray) -> Table:
        chosen = indices.tolist()
        columns = {header: [cells[index] for index in chosen] for header, cells in self.columns.items()}
        positions = None if self.positions is None else self.positions[indices]
        return Table(self.name, columns, self.rows[indices], self.crs, positions)


def distinct_tables(tables: Iterable[Table]) -> list[Table]:
    """A table that is given twice counts once, and others of the same name are numbered."""
    distinct: list[Table] = []
    namesakes: dict[str, list[int]] = {}
    for table in tables:
        earlier = namesakes.setdefault(table.name, [])
        twin = next((place for place in earlier if distinct[place].columns == table.columns), None)
        if twin is None:
            earlier.append(len(distinct))
            distinct.append(replace(table, name=f"{table.name} ({len(earlier)})") if len(earlier) > 1 else table)
        else:
            note = Note(Level.WARNING, Message("{layer} is given twice, and is read once.", layer=table.name))
            distinct[twin] = replace(distinct[twin], notes=(*distinct[twin].notes, note))
    return distinct
