"""Keyword arguments to the engine's options."""

from __future__ import annotations

import difflib
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from ..tables.headers import parse_field_map


def options_from(keywords: Mapping[str, Any], *kinds: type) -> list[Any]:
    """One of each kind. A keyword that none takes is a `TypeError`, as in any function."""
    left = dict(keywords)
    if isinstance(left.get("field_map"), str):
        left["field_map"] = parse_field_map(left["field_map"])
    for name in ("crs", "baseline_crs"):
        if left.get(name) is not None:
            left[name] = f"EPSG:{left[name]}" if isinstance(left[name], int) else str(left[name])
    known: list[str] = []
    built = [_built(kind, left, known) for kind in kinds]
    for name in left:
        likely = difflib.get_close_matches(name.lower(), known, 1)
        raise TypeError(f"unexpected option {name!r}" + (f"; did you mean {likely[0]!r}?" if likely else ""))
    return built


def _built(kind: type, left: dict[str, Any], known: list[str]) -> Any:
    values = {}
    for entry in fields(kind):
        if is_dataclass(entry.default):
            values[entry.name] = _built(type(entry.default), left, known)
            continue
        known.append(entry.name)
        if entry.name in left:
            values[entry.name] = left.pop(entry.name)
    return kind(**values)
