"""An output table with the meaning of its columns, and a shape per row for the map."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from .messages import Message, Note
from .table import Table


class Shape(Enum):
    NONE = "none"
    POINT = "point"
    LINE = "line"
    POLYGON = "polygon"


@dataclass(frozen=True)
class Column:
    name: str
    """Public, and the same in every language."""
    kind: type
    """One of str, int, float, bool and datetime."""
    label: Message
    """Shown as the field's alias, with the unit."""
    values: np.ndarray | Sequence[object]
    """NaN and None are empty cells."""
    decimals: int = 2
    """For display only."""


@dataclass(frozen=True)
class Sheet:
    title: Message
    columns: Sequence[Column]
    shape: Shape = Shape.NONE
    vertices: np.ndarray | None = None
    """Rows by vertices by 2, in `crs`; a point has one vertex. A row with NaN has no geometry."""
    crs: str | None = None

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def __getitem__(self, name: str) -> np.ndarray:
        return np.asarray({column.name: column for column in self.columns}[name].values)

    def take(self, rows: np.ndarray) -> Sheet:
        columns = [replace(column, values=np.asarray(column.values)[rows]) for column in self.columns]
        return replace(self, columns=columns, vertices=None if self.vertices is None else self.vertices[rows])

    def as_table(self, notes: Sequence[Note] = ()) -> Table:
        """As the input of another run."""
        columns = {column.name: plain(column.values) for column in self.columns}
        return Table(str(self.title), columns, np.arange(1, len(self) + 1), self.crs, notes=tuple(notes))

    def records(self) -> Iterator[dict[str, object]]:
        """The rows as dictionaries of plain Python values, with None for empty cells."""
        names = [column.name for column in self.columns]
        for cells in zip(*(plain(column.values) for column in self.columns)):
            yield dict(zip(names, cells))


def only_where(filled: np.ndarray, values: np.ndarray) -> np.ndarray:
    """A column of any kind with the other cells empty."""
    return np.where(filled, values, np.array(None))


def plain(values: np.ndarray | Sequence[object]) -> list[object]:
    """A column's cells as Python values, with None in place of NaN."""
    if not isinstance(values, np.ndarray):
        return list(values)
    if values.dtype.kind != "f":
        return values.tolist()
    cells = values.astype(object)
    cells[~np.isfinite(values)] = None
    return cells.tolist()
