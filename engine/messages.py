"""What the engine tells the user: templates with values, so that the caller can translate them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import NamedTuple

Translate = Callable[[str], str]


class Message:
    """A `str.format` template with its values. The template must be a literal, to be found for translation.

    A value may itself be a message, or a list of texts or messages, which is joined with commas.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Translate = str) -> str:
        return translate(self.template).format_map(
            {name: _rendered(value, translate) for name, value in self.values.items()}
        )

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"Message({self.render()!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and self.render() == other.render()

    def __hash__(self) -> int:
        return hash(self.render())


def _rendered(value: object, translate: Translate) -> object:
    if isinstance(value, Message):
        return value.render(translate)
    if isinstance(value, (list, tuple)):
        return ", ".join(str(_rendered(item, translate)) for item in value)
    return value


def listing(names: Iterable[object], most: int = 12) -> Message:
    """The first few names, and a count of the rest."""
    every = list(names)
    if len(every) <= most:
        return Message("{names}", names=every)
    return Message("{names} and {count} more", names=every[:most], count=len(every) - most)


class Level(Enum):
    INFO = "info"
    WARNING = "warning"


class Note(NamedTuple):
    level: Level
    message: Message


class Notes(list[Note]):
    """The log of a run, in order and without repeats."""

    def info(self, message: Message) -> None:
        self.add([Note(Level.INFO, message)])

    def warn(self, message: Message) -> None:
        self.add([Note(Level.WARNING, message)])

    def add(self, notes: Iterable[Note]) -> None:
        for note in notes:
            if note not in self:
                self.append(note)

    @property
    def warnings(self) -> list[Message]:
        return [note.message for note in self if note.level is Level.WARNING]


class NetAdjustError(Exception):
    """A run that cannot give a result. Its messages, one a line, say where and what to do."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages: Sequence[Message] = messages

    def render(self, translate: Translate = str) -> str:
        return "\n".join(message.render(translate) for message in self.messages)

    def __str__(self) -> str:
        return self.render()


class InputError(NetAdjustError):
    """The tables, files or options are at fault."""


class AdjustmentError(NetAdjustError):
    """The input is well formed, but no trustworthy solution was reached."""
