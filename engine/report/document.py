"""What a report says, block by block. `html.render` decides how it looks.

Wherever a `Text` is taken, a `Message` is translated and a plain string (a name from the user's data) is shown as is.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Protocol, Union
from xml.etree.ElementTree import Element  # nosec B405 # Builds XML, never parses it.

import numpy as np

from ..messages import Message, Note, Translate
from ..sheet import Sheet

Text = Union[Message, str]


class State(Enum):
    GOOD = "good"
    DOUBTFUL = "doubtful"
    BAD = "bad"


class Drawing(Protocol):
    """A `Plan`, a `Chart` or a `Histogram`."""

    def draw(self, translate: Translate) -> Element: ...


@dataclass(frozen=True)
class Verdict:
    state: State
    headline: Text
    details: Sequence[Text] = ()

    @property
    def sentences(self) -> list[Message]:
        """For the end of the log."""
        return [Message("{text}", text=text) for text in (self.headline, *self.details)]


@dataclass(frozen=True)
class Paragraph:
    text: Text


@dataclass(frozen=True)
class NoteList:
    """A run's log, with the warnings marked."""

    notes: Sequence[Note]


@dataclass(frozen=True)
class Facts:
    """Pairs of a label and its value. Format a number first; a truth value reads as yes or no."""

    items: Sequence[tuple[Text, object]]


@dataclass(frozen=True)
class Rows:
    """A sortable table of a sheet. A long one is cut, with a pointer to the layer named by the sheet's title."""

    sheet: Sheet
    columns: Sequence[str] = ()
    """Names of those to show, by default all. Columns without any value are left out; about 12 fit on A4."""
    badness: np.ndarray | None = None
    """A number per row: where the table is cut, the largest stay and come first. NaN counts as least."""
    marked: np.ndarray | None = None
    """Whether each row stands out. Marked rows are the last to be cut."""
    most: int = 200
    in_layer: bool = True
    """Whether the sheet is also an output layer."""


@dataclass(frozen=True)
class Figure:
    drawing: Drawing
    caption: Text = ""


@dataclass(frozen=True)
class Section:
    """Sections may be nested."""

    title: Text
    blocks: Sequence[Block]


Block = Union[Verdict, Paragraph, NoteList, Facts, Rows, Figure, Section]


@dataclass(frozen=True)
class Document:
    title: Text
    blocks: Sequence[Block]
    subtitle: Text = ""
