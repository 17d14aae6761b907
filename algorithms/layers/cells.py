"""A column's values in the types that Qt and SQLite take."""

from __future__ import annotations

from datetime import datetime
from typing import Any

import numpy as np

from ...engine.sheet import Column, plain

_DTYPE_KINDS: dict[type, str] = {float: "f", int: "iu", bool: "b", str: "U"}


def cells(column: Column, rows: slice) -> list[Any]:
    """Python values of exactly the column's kind, never numpy scalars; None where empty."""
    values = column.values[rows]
    if isinstance(values, np.ndarray):
        if values.dtype.kind in _DTYPE_KINDS.get(column.kind, ""):
            return plain(values)
        values = plain(values.astype("datetime64[us]") if values.dtype.kind == "M" else values)
    if column.kind is not float and set(map(type, values)) <= {column.kind, type(None)}:
        return list(values)
    convert = _moment if column.kind is datetime else column.kind
    return [None if value is None or value != value else convert(value) for value in values]


def _moment(value: Any) -> datetime:
    if isinstance(value, np.datetime64):
        return value.astype("datetime64[us]").item()
    return value if isinstance(value, datetime) else datetime(value.year, value.month, value.day)
