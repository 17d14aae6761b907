"""One observation table: with a `type` column, or recognised by its columns."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, Message, listing
from ..network.angles import CIRCLE
from ..network.model import ANGULAR, AXES, VECTORS, Kind, is_kind
from ..options import ReadOptions
from ..table import Table
from . import field_book
from .cells import Cells
from .entries import Entries
from .headers import find_columns, keyword
from .numbers import as_text
from .quantities import Quantities
from .suspicions import note_local_sigmas
from .vocabulary import COORDINATES, FACES, KINDS, LENGTH_UNITS, LEVELLING, READINGS, TRUTHS, TYPED, UNTYPED, Vocabulary

HELD_SIGMA = 1e-6
"""Metres, for a coordinate whose table gives it a sigma of 0 because it was fixed."""
_TYPE_NAMES = [kind.name.lower() for kind in Kind]


def vocabulary_of(table: Table, field_map: dict[str, str]) -> Vocabulary:
    def has(vocabulary: Vocabulary, *names: str) -> bool:
        return bool(find_columns(table, {name: vocabulary[name] for name in names}, field_map))

    typed = has(TYPED, "type") and has(TYPED, "from")
    if typed and (has(TYPED, "value") or _names_kinds(table, field_map)):
        return TYPED
    if has(UNTYPED, "to") and has(UNTYPED, *READINGS, "dx"):
        levelling = has(UNTYPED, "dh") and not has(UNTYPED, *READINGS.keys() - {"dh", "hd"})
        return LEVELLING if levelling and not has(UNTYPED, "length") else UNTYPED
    if has(TYPED, "type"):
        return TYPED
    if has(COORDINATES, "sx", "sz", "cxx", "czz", "sigma") and not has(TYPED, "to"):
        return COORDINATES
    raise InputError(
        Message(
            "{layer} is no table of observations: it has the columns {columns}. It needs 'type', 'from', 'to' and "
            "'value'; or 'from', 'to' and some of 'hz', 'v', 'sd', 'hd', 'dh', 'dx'; or 'id' with coordinates and "
            "their sigmas. Rename its columns, or name them under Advanced, in 'Column names'.",
            layer=table.name,
            columns=listing(table.columns, 20),
        )
    )


def _names_kinds(table: Table, field_map: dict[str, str]) -> bool:
    """A field book's `type` may be that of its prisms, and that of baselines their solution."""
    written = find_columns(table, {"type": TYPED["type"]}, field_map)["type"].written
    return any(keyword(as_text(cell)) in KINDS for cell in set(table.columns[written]))


class ObservationReader:
    def __init__(self, cells: Cells, options: ReadOptions, crs: str | None, planned: bool, id_prefix: str) -> None:
        """A `planned` table needs no values. Rows without an id are named by `id_prefix` and their number."""
        self.cells, self.crs, self.planned = cells, crs, planned
        self.filled = cells.strict
        enabled = cells.choices("enabled", TRUTHS, ["1", "0"], True).astype(bool)
        cells.strict = cells.strict & enabled
        self.quantities = Quantities(cells, options.angle_unit)
        ids = cells.texts("id").copy()
        ids[ids == ""] = [f"{id_prefix}{row}" for row in cells.rows[ids == ""].tolist()]
        common = {"ids": ids, "enabled": enabled, "group": cells.texts("group"), "epoch": cells.texts("epoch")}
        self.entries = Entries(cells, common)

    def read(self, vocabulary: Vocabulary) -> Entries:
        if vocabulary is TYPED:
            self._typed()
        elif vocabulary is not COORDINATES:
            self._untyped()
        else:
            self._coordinate_table()
        return self.entries

    def _typed(self) -> None:
        cells = self.cells
        cells.require("from")
        kind = cells.choices("type", KINDS, _TYPE_NAMES)
        rows = self.filled & (kind >= 0)
        sighted = rows & ~is_kind(kind, Kind.COORDINATE, Kind.ECEF)
        rows = self._ends(rows, cells.texts("from"), sighted, rows & (kind == Kind.ANGLE))
        cells.warn(self.filled & ~rows & ~cells.strict, Message("these are disabled and unreadable, and are skipped."))
        self._set_up(cells.texts("set"), self.quantities.lengths("hi"), self.quantities.lengths("ht"), kind)
        self._scalars(rows & ~is_kind(kind, *VECTORS), kind, "value", "sigma")
        self._baselines(rows & (kind == Kind.BASELINE))
        placed, geocentric = rows & (kind == Kind.COORDINATE), rows & (kind == Kind.ECEF)
        if (placed | geocentric).any():
            values = self.quantities.coordinates(self.crs, placed, geometry=False)
            if geocentric.any():
                values[geocentric] = np.column_stack([self.quantities.lengths(a, geocentric) for a in AXES])[geocentric]
            self._vectors(placed | geocentric, kind, values, "")

    def _untyped(self) -> None:
        cells, quantities = self.cells, self.quantities
        cells.require("from")
        columns = [column for column in READINGS if column in cells]
        has = {column: self._holds(column) for column in [*columns, "dx"]}
        measured = np.any(list(has.values()), axis=0)
        station, sets, hi = cells.texts("from"), cells.texts("set"), quantities.lengths("hi")
        if set(columns) - {"dh"}:
            station, sets, hi = field_book.set_ups(cells, station, sets, hi, self.filled)
        rows = self.filled & (measured | (cells.texts("to") != ""))
        cells.fault(rows & ~measured, [*columns, "dx"][0], Message("The row has no reading. Give one, or disable it."))
        rows = self._ends(rows, station, rows, rows & has.get("angle", False), strict_back=False)
        field_book.note_doubtful_columns(cells, has)
        ht = quantities.lengths("ht")
        steep = has.get("v", False) | has.get("sd", False)
        self._set_up(sets, hi, ht, np.where(steep, Kind.SLOPE, Kind.DISTANCE))
        if "v" in cells:
            turned = quantities.angles("v", rows & has["v"])[0] % CIRCLE > CIRCLE / 2
            face = self.entries.common["face"]
            self.entries.common["face"] = np.where((face == 0) & has["v"], 1 + turned, face)
        shared_sigma = len({READINGS[column] in ANGULAR for column in columns if f"sigma_{column}" not in cells}) > 1
        cells.fault(
            rows & shared_sigma & self._holds("sigma"),
            "sigma",
            Message("One sigma cannot serve angles and distances. Use sigma_hz, sigma_v, sigma_sd and sigma_hd."),
        )
        for slot, column in enumerate(columns):
            derived = field_book.derived(cells, column, has)
            sigma = f"sigma_{column}" if f"sigma_{column}" in cells else "sigma"
            suffix = f".{column}" if len(columns) > 1 else ""
            kind = np.full(len(cells), READINGS[column])
            self._scalars(rows & has[column] & ~derived, kind, column, sigma, suffix, slot)
        self._baselines(rows & has["dx"], len(columns))

    def _coordinate_table(self) -> None:
        cells = self.cells
        cells.require("id")
        ids = cells.texts("id")
        cells.fault(ids == "", "id", Message("Give the point a name."))
        values = self.quantities.coordinates(self.crs)
        sigmas, correlations = self.quantities.covariances(self.filled, zero_allowed=True)
        present = np.isfinite(values) & np.isfinite(sigmas) & (ids != "")[:, None]
        cells.warn(
            cells.strict & ~present.any(axis=1), Message("these have no coordinate with a sigma, and are skipped.")
        )
        weights = np.maximum(sigmas, HELD_SIGMA), correlations
        self.entries.add_vectors(self.filled, Kind.COORDINATE, values, weights, present, station=ids, point_sigmas=True)

    def _holds(self, column: str) -> np.ndarray:
        values, words = self.cells.numbers_and_words(column)
        return np.isfinite(values) | words

    def _ends(
        self, rows: np.ndarray, station: np.ndarray, sighted: np.ndarray, cornered: np.ndarray, strict_back: bool = True
    ) -> np.ndarray:
        """The rows whose points are all named, and distinct."""
        cells = self.cells
        cells.require(*["to"] * bool((sighted & cells.strict).any()), *["back"] * bool((cornered & cells.strict).any()))
        target, back = cells.texts("to"), np.where(cornered | strict_back, cells.texts("back"), "")
        unnamed, twice = Message("Name the point."), Message("An observation cannot join a point to itself.")
        stray = Message("This type has no such point. Check the type, and that the cells are in their columns.")
        checks = [
            (rows & (station == ""), "from", unnamed),
            (sighted & (target == ""), "to", unnamed),
            (cornered & (back == ""), "back", unnamed),
            (sighted & (target == station), "to", twice),
            (cornered & ((back == station) | (back == target)), "back", twice),
            (rows & ~sighted & (target != "") & (target != station), "to", stray),
            (rows & ~cornered & (back != ""), "back", stray),
        ]
        for wrong, column, problem in checks:
            cells.fault(wrong, column, problem)
            rows = rows & ~wrong
        self.entries.common.update(station=station, target=np.where(sighted, target, ""), back=back)
        return rows

    def _set_up(self, sets: np.ndarray, hi: np.ndarray, ht: np.ndarray, kind: np.ndarray) -> None:
        cells = self.cells
        steep = cells.strict & is_kind(kind, Kind.SLOPE, Kind.ZENITH) & (cells.texts("to") != "")
        for column, heights in (("hi", hi), ("ht", ht)):
            if np.isfinite(heights[steep]).any():
                cells.warn(steep & np.isnan(heights), Message("'{column}' is empty, and is taken as 0.", column=column))
            cells.warn(np.abs(heights) > 50, Message("'{column}' is over 50 m. Is it in metres?", column=column))
        ignored = (kind == Kind.DH) & ((np.nan_to_num(hi) != 0) | (np.nan_to_num(ht) != 0))
        cells.warn(
            ignored & cells.strict, Message("a height difference runs from mark to mark; hi and ht are not used.")
        )
        self.entries.common.update(
            set=sets,
            instrument_height=np.nan_to_num(hi),
            target_height=np.nan_to_num(ht),
            face=cells.choices("face", FACES, ["1", "2"], 0),
        )

    def _scalars(
        self, rows: np.ndarray, kind: np.ndarray, column: str, sigma_column: str, suffix: str = "", slot: int = 0
    ) -> None:
        cells, quantities = self.cells, self.quantities
        if not rows.any():
            return
        if not self.planned and (rows & cells.strict).any():
            cells.require(column)
        angular = is_kind(kind, *ANGULAR)
        value, in_gon = quantities.angles(column, rows & angular)
        if (rows & ~angular).any():
            value = np.where(angular, value, quantities.lengths(column, rows & ~angular, by_row=True))
        spans = rows & is_kind(kind, Kind.DISTANCE, Kind.SLOPE)
        if not self.planned:
            cells.fault(rows & np.isnan(value), column, Message("Give the observed value, or disable the row."))
            cells.fault(spans & (value <= 0), column, Message("A distance must be above zero."))
            cells.fault(
                rows & (kind == Kind.ZENITH) & (value < 0),
                column,
                Message("A zenith angle counts from straight up, and cannot be negative. Convert elevation angles."),
            )
        self._note_heights_without_unit(rows & ~angular, column)
        length = quantities.lengths("length", rows & (kind == Kind.DH))
        sigma = quantities.sigmas(sigma_column, rows, angular, in_gon)
        cells.fault((length <= 0) & np.isnan(sigma), "length", Message("A length must be above zero."))
        length = np.where(spans, value, length)
        length[~(length > 0)] = np.nan
        self.entries.add(rows, suffix, slot=slot, kind=kind, value=value, sigma=sigma, in_gon=in_gon, length=length)

    def _note_heights_without_unit(self, rows: np.ndarray, column: str) -> None:
        cells = self.cells
        for other in ("hi", "ht", "length"):
            if other in cells and not cells.stated(other, LENGTH_UNITS):
                filled = np.nan_to_num(cells.numbers_and_words(other)[0]) != 0
                problem = Message(
                    "the value is in feet, but '{column}' in metres. For feet, name it '{column} [ft]'.", column=other
                )
                cells.warn(rows & filled & self.quantities.in_feet(column), problem)

    def _baselines(self, rows: np.ndarray, slot: int = 0) -> None:
        if rows.any():
            if not self.planned and (rows & self.cells.strict).any():
                self.cells.require("dx", "dy")
            values = np.column_stack([self.quantities.lengths(f"d{axis}", rows, by_row=True) for axis in AXES])
            note_local_sigmas(self.cells)
            self._vectors(rows, np.full(len(rows), Kind.BASELINE), values, "d", slot)

    def _vectors(self, rows: np.ndarray, kind: np.ndarray, values: np.ndarray, prefix: str, slot: int = 0) -> None:
        weights = self.quantities.covariances(rows)
        needed = np.column_stack([kind != Kind.COORDINATE, kind != Kind.COORDINATE, kind == Kind.ECEF])
        present = np.isfinite(values) | needed
        if self.planned:
            valueless = np.isnan(values).all(axis=1, keepdims=True)
            weighed = np.isfinite(weights[0])
            present |= valueless & (weighed | ~weighed.any(axis=1, keepdims=True))
        else:
            present[:, 0] |= ~present.any(axis=1)
            for axis, letter in enumerate(AXES):
                lacking = rows & present[:, axis] & np.isnan(values[:, axis])
                self.cells.fault(lacking, prefix + letter, Message("Give the observed value, or disable the row."))
        self.entries.add_vectors(rows, kind, values, weights, present, slot=slot)
