"""Fills an empty table that QGIS has made in a GeoPackage, several times as fast as a sink does."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from datetime import datetime, timezone
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.sheet import Column, Shape, Sheet
from . import rtree, wkb
from .cells import cells

_HEADER = np.dtype([("magic", "S4"), ("srs", "<i4"), ("envelope", "<f8", 4)])
_MAGIC = b"GP\x00\x03"
"""Version 1, little-endian, with an envelope in x and y."""


def can_fill(path: str) -> bool:
    """Not while QGIS keeps a journal of the file: Python's SQLite may be another copy, blind to its locks."""
    if not path.lower().endswith(".gpkg") or not Path(path).is_file() or Path(path + "-wal").exists():
        return False
    with closing(sqlite3.connect(":memory:")) as database:
        return ("ENABLE_RTREE",) in database.execute("PRAGMA compile_options").fetchall()


def fill(path: str, table: str, sheet: Sheet, batches: Iterable[slice]) -> None:
    """All rows or none. Without a name, the table is the file's only one. Raises `sqlite3.Error`."""
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("PRAGMA cache_size = -64000")
        database.execute("BEGIN IMMEDIATE")
        table = table or database.execute("SELECT table_name FROM gpkg_contents").fetchone()[0]
        # The triggers keep the index and the count row by row, with functions that only GDAL has.
        triggers = database.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in triggers:
            database.execute("DROP TRIGGER " + _quoted(name))
        _add_rows(database, table, sheet, batches)
        for _, definition in triggers:
            database.execute(definition)
        if _has_table(database, "gpkg_ogr_contents"):
            database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(sheet), table])
        database.execute("COMMIT")


def _add_rows(database: sqlite3.Connection, table: str, sheet: Sheet, batches: Iterable[slice]) -> None:
    names = ["rowid", *(column.name for column in sheet.columns)]
    vertices = None if sheet.shape is Shape.NONE else sheet.vertices
    if vertices is not None:
        geometry, srs = database.execute(
            "SELECT column_name, srs_id FROM gpkg_geometry_columns WHERE table_name = ?", [table]
        ).fetchone()
        names.append(geometry)
        envelopes = np.stack([vertices.min(axis=1), vertices.max(axis=1)], axis=2).reshape(-1, 4)
        located = np.isfinite(envelopes).all(axis=1)
        _add_index(database, f"rtree_{table}_{geometry}", np.flatnonzero(located) + 1, envelopes[located])
        _set_extent(database, table, envelopes[located])
    for rows in batches:
        keys = np.arange(*rows.indices(len(sheet))) + 1
        columns: list[Any] = [keys.tolist(), *(_bindable(column, rows) for column in sheet.columns)]
        if vertices is not None:
            headers = np.zeros(len(keys), _HEADER)
            headers["magic"], headers["srs"], headers["envelope"] = _MAGIC, srs, envelopes[rows]
            columns.append(wkb.encode(sheet.shape, vertices[rows], headers.view(np.uint8).reshape(len(keys), -1)))
        _insert(database, table, names, columns)


def _add_index(database: sqlite3.Connection, index: str, keys: np.ndarray, envelopes: np.ndarray) -> None:
    if not (len(keys) and _has_table(database, index)):
        return
    nodes = _quoted(f"{index}_node")
    try:
        (root,) = database.execute(" ".join(["SELECT data FROM", nodes])).fetchone()
        database.execute(" ".join(["DELETE FROM", nodes]))
    except sqlite3.OperationalError:  # A defensive build lets only the R-tree write its own tables.
        _insert(database, index, ["id", "minx", "maxx", "miny", "maxy"], [keys.tolist(), *envelopes.T.tolist()])
        return
    for name, columns in rtree.shadow_tables(keys, envelopes, len(root)).items():
        _insert(database, f"{index}_{name}", list(columns), list(columns.values()))


def _bindable(column: Column, rows: slice) -> list[Any]:
    """Python binds None and booleans many times slower than numbers, and SQLite stores NaN as NULL."""
    values = column.values[rows]
    if isinstance(values, np.ndarray) and (column.kind, values.dtype.kind) in ((float, "f"), (bool, "b")):
        return (values.astype(int) if column.kind is bool else np.where(np.isinf(values), np.nan, values)).tolist()
    convert: Any = {datetime: _iso, bool: int}.get(column.kind)
    return [np.nan if cell is None else convert(cell) if convert else cell for cell in cells(column, rows)]


def _insert(database: sqlite3.Connection, table: str, names: list[str], columns: list[Any]) -> None:
    """Many rows to a statement, within the 999 variables that every SQLite allows."""
    flat, row = list(chain.from_iterable(zip(*columns))), f"({','.join('?' * len(names))})"
    start = " ".join(["INSERT INTO", _quoted(table), "(", ",".join(map(_quoted, names)), ") VALUES"])
    step = max(999 // len(names), 1) * len(names)
    for begin in range(0, len(flat), step):
        some = flat[begin : begin + step]
        database.execute(start + ",".join([row] * (len(some) // len(names))), some)


def _set_extent(database: sqlite3.Connection, table: str, envelopes: np.ndarray) -> None:
    if len(envelopes):
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
            [*envelopes[:, ::2].min(axis=0).tolist(), *envelopes[:, 1::2].max(axis=0).tolist(), table],
        )


def _has_table(database: sqlite3.Connection, name: str) -> bool:
    return bool(database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", [name]).fetchall())


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _iso(moment: datetime) -> str:
    zoned = moment.astimezone(timezone.utc) if moment.tzinfo else moment
    return zoned.isoformat(timespec="milliseconds").replace("+00:00", "Z")
