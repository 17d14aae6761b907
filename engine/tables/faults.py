"""Collects the faulty cells of all tables, so that the user can mend them in one go."""

from __future__ import annotations

from collections.abc import Callable

from ..messages import InputError, Message

MOST_SHOWN = 50


class Faults:
    def __init__(self) -> None:
        self.count = 0
        self._layers: dict[str, int] = {}
        self._found: list[tuple[int, int, Message]] = []

    def add(self, layer: str, rows: list[int], describe: Callable[[int], Message]) -> None:
        """`describe` takes a position in `rows`, and is only asked for those that may be shown."""
        order = self._layers.setdefault(layer, len(self._layers))
        self._found += [(order, row, describe(place)) for place, row in enumerate(rows[:MOST_SHOWN])]
        self.count += len(rows)

    def raise_any(self) -> None:
        if not self.count:
            return
        shown = [message for *_, message in sorted(self._found, key=lambda fault: fault[:2])[:MOST_SHOWN]]
        if self.count > len(shown):
            shown.append(Message("There are {count} more faults.", count=self.count - len(shown)))
        raise InputError(*shown)


def at_row(layer: str, row: int, name: str) -> Message:
    if name:
        return Message("{layer}, row {row} ({id})", layer=layer, row=row, id=name)
    return Message("{layer}, row {row}", layer=layer, row=row)
