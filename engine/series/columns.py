"""Which column of a table of values over time is which, also where it has no header."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from ..messages import InputError, Message, Notes, listing
from ..network.model import AXES
from ..table import Table
from ..tables.headers import find_columns, keyword, parse_header
from ..tables.numbers import as_number, as_text, is_empty
from ..tables.vocabulary import COORDINATES, LIMITS, POINT_ID, Vocabulary, vocabulary
from .dates import find_date, time_of_day

SHIFTS = tuple(f"d{axis}" for axis in AXES)
SERIES: Vocabulary = {
    **{name: aliases for name, aliases in COORDINATES.items() if name != "group"},
    **vocabulary(
        f"{POINT_ID} site target prism marker",
        "dx de d_x d_e delta_x delta_e δx δe d_east deast disp_x disp_e shift_x",
        "dy dn d_y d_n delta_y delta_n δy δn d_north dnorth disp_y disp_n shift_y",
        "dz du dh d_z d_u d_h delta_z delta_u delta_h δz δu δh d_up disp_z disp_u shift_z",
        "time clock zeit uhrzeit hora",
        "unit units einheit unidad",
        *LIMITS,
    ),
    "epoch": (*COORDINATES["epoch"], "datum", "date_time"),
    "z": (*COORDINATES["z"], "u", "ver", "vert", "vertical"),
}
_LAST_RESORTS = {
    "epoch": ("time", "decimal_year", "decyear", "mjd", "t", "layer"),
    "id": ("group",),
    "dz": ("settlement", "setzung", "asiento", "heave"),
}
"""Names that mean this only where nothing else does."""
NAMES = [alias for aliases in (*SERIES.values(), *_LAST_RESORTS.values()) for alias in aliases]
_POSITION = re.compile(r"\((\d+)\)")
_SAMPLE = 200


def name_columns(table: Table, field_map: Mapping[str, str], notes: Notes) -> dict[str, str]:
    """The user's field map with positions turned into headers, and with what else can be told about the columns."""
    mapped = {name: _header(table, name, theirs) for name, theirs in field_map.items()}
    if all(_POSITION.fullmatch(header) for header in table.columns):
        return _without_header(table, mapped, notes)
    found = find_columns(table, SERIES, mapped)
    taken = {header.written for name, header in found.items() if name != "time"}
    for name, aliases in _LAST_RESORTS.items():
        free = {parse_header(header).name: header for header in table.columns if header not in taken}
        header = next((free[alias] for alias in aliases if alias in free), None)
        if header and name not in found and not (name == "dz" and "z" in found):
            mapped[name] = header.strip()
            if name == "dz":
                notes.info(Message("The column '{column}' is taken as dz, with its own sign.", column=header))
    return mapped


def _header(table: Table, name: str, theirs: str) -> str:
    headers = list(table.columns)
    if name not in SERIES:
        raise InputError(
            Message("'Column names' says {name}={column}, but '{name}' is none of ours.", name=name, column=theirs),
            Message("Choose from {names}.", names=list(SERIES)),
        )
    if any(keyword(theirs) in (keyword(header), parse_header(header).name) for header in headers):
        return theirs
    if theirs.isdecimal() and 1 <= int(theirs) <= len(headers):
        return headers[int(theirs) - 1].strip()
    raise InputError(
        Message("'Column names' says {name}={column}, but no table has that column.", name=name, column=theirs),
        _contents(table),
    )


def _without_header(table: Table, mapped: dict[str, str], notes: Notes) -> dict[str, str]:
    """Only the usual order is assumed: the point, then x, y and z, with the date anywhere."""
    samples = {
        header: [text for cell in cells[:_SAMPLE] if not is_empty(text := as_text(cell))]
        for header, cells in table.columns.items()
        if header not in mapped.values()
    }
    samples = {header: texts for header, texts in samples.items() if texts}
    guessed: dict[str, str] = {}
    for name, reads in (("epoch", find_date), ("time", time_of_day)):
        fitting = [
            h for h, texts in samples.items() if all(as_number(t) is None and reads(t) is not None for t in texts)
        ]
        if name not in mapped and len(fitting) == 1:
            guessed[name] = fitting[0]
            del samples[fitting[0]]
    if "id" not in mapped and "(1)" in samples and _are_names(samples["(1)"], table, {**mapped, **guessed}):
        guessed["id"] = "(1)"
        del samples["(1)"]
    if not any(name in mapped for name in (*AXES, *SHIFTS)):
        numeric = all(as_number(texts[0]) is not None for texts in samples.values())
        guessed.update(zip({1: "z", 2: "xy", 3: "xyz"}.get(len(samples) * numeric, ""), samples))
    columns = {**guessed, **mapped}
    if "epoch" not in columns or not any(name in columns for name in (*AXES, *SHIFTS)):
        raise InputError(
            Message(
                "{layer} has no header, and its columns do not tell what they are. Give their numbers under Advanced, "
                "in 'Column names', such as: id=1, epoch=2, z=5",
                layer=table.name,
            ),
            _contents(table),
        )
    if guessed:
        notes.warn(
            Message(
                "{layer} has no header, so its columns are taken as {columns}. If that is wrong, give their numbers in "
                "'Column names'.",
                layer=table.name,
                columns=[f"{name}={header.strip('()')}" for name, header in guessed.items()],
            )
        )
    return columns


def _are_names(texts: Sequence[str], table: Table, known: Mapping[str, str]) -> bool:
    """Words; or whole numbers that recur, unlike the values of a single point."""
    if any(as_number(text) is None for text in texts):
        return True
    names = set(map(as_text, table.columns["(1)"]))
    return "epoch" in known and all(text.isdigit() for text in texts) and 2 * len(names) <= len(table)


def _contents(table: Table) -> Message:
    cells = [f"{header} '{as_text(column[0])[:24]}'" for header, column in table.columns.items() if len(column)]
    return Message("The first row of {layer} is: {cells}.", layer=table.name, cells=listing(cells, 30))


def header_names(field_map: Mapping[str, str]) -> list[str]:
    """Those by which a table's header is known."""
    return [*NAMES, *(name for name in field_map.values() if not name.isdecimal())]
