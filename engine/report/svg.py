"""What all figures share: the canvas, pens, point symbols and the legend. Lengths are in the canvas's pixels."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import Enum
from xml.etree.ElementTree import Element  # nosec B405 # Builds XML, never parses it.

import numpy as np

from . import palette
from .markup import element

WIDTH = 720
LETTER_WIDTH = 6.2
"""Of an average letter, to lay out texts without a font at hand."""


class Symbol(Enum):
    """The outline of a point symbol, as a path that starts at its centre."""

    CIRCLE = "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z"
    TRIANGLE = "m0-5.5l5 8.6h-10z"
    SQUARE = "m-3.4-3.4h6.8v6.8h-6.8z"
    DIAMOND = "m0-5l5 5l-5 5l-5-5z"
    CROSS = "m0-1.6l3.4-3.4l1.6 1.6l-3.4 3.4l3.4 3.4l-1.6 1.6l-3.4-3.4l-3.4 3.4l-1.6-1.6l3.4-3.4l-3.4-3.4l1.6-1.6z"
    DOT = "m-1.4 0a1.4 1.4 0 1 0 2.8 0a1.4 1.4 0 1 0-2.8 0z"


def trace(lines: Iterable[np.ndarray], close: bool = False) -> str:
    """Path data for lines, each an array of vertices."""
    ending = "z" if close else ""
    return "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line.tolist()) + ending for line in lines)


def stroke(path: str, colour: str, width: float = 1.0, dashed: bool = False) -> Element:
    dashes = "5 3" if dashed else None
    return element("path", d=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)


def area(path: str, colour: str, opacity: float = 0.18, outline: str | None = None) -> Element:
    return element("path", d=path, fill=colour, fill_opacity=opacity, stroke=outline)


def symbols(places: np.ndarray, symbol: Symbol, colour: str) -> Element:
    path = "".join(f"M{x:.1f},{y:.1f}{symbol.value}" for x, y in places.tolist())
    rim = None if symbol is Symbol.DOT else "#fff"
    return element("path", d=path, fill=colour, stroke=rim, stroke_width=1.2, paint_order="stroke")


def label(text: str, x: float, y: float, anchor: str = "start", **attributes: object) -> Element:
    return element("text", text, x=round(float(x), 1), y=round(float(y), 1), text_anchor=anchor, **attributes)


def line_sample(colour: str, width: float = 1.0, dashed: bool = False) -> Element:
    return stroke("M-10,0h20", colour, width, dashed)


def symbol_sample(symbol: Symbol, colour: str) -> Element:
    return symbols(np.zeros((1, 2)), symbol, colour)


def canvas(parts: Sequence[Element], height: float, legend: Sequence[tuple[Element, str]]) -> Element:
    """The finished figure. Below `height` comes the legend: samples drawn about the origin, with their texts."""
    entries, named = [], set()
    x, y = 0.0, height + 16
    for sample, text in legend:
        if not text or text in named:
            continue
        named.add(text)
        needed = 44 + LETTER_WIDTH * len(text)
        if x and x + needed > WIDTH:
            x, y = 0.0, y + 18
        entries.append(element("g", sample, label(text, 16, 4), transform=f"translate({x + 12:.0f},{y:.0f})"))
        x += needed
    return element(
        "svg",
        *parts,
        *entries,
        viewBox=f"0 0 {WIDTH} {y + 10 if entries else height:.0f}",
        role="img",
        font_size=11,
        fill=palette.INK,
        stroke_linejoin="round",
    )
