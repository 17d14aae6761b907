"""An x-y chart and a histogram.

The x values are numbers, or dates (`datetime` or numpy's `datetime64`). NaN leaves a gap. A part with an empty label is
not in the legend.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union
from xml.etree.ElementTree import Element  # nosec B405 # Builds XML, never parses it.

import numpy as np

from ..messages import Message, Translate
from . import palette, svg
from .axes import Axis
from .document import Text
from .markup import worded
from .svg import Symbol

_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 12, 8, 40
_CROWD = 300


@dataclass(frozen=True)
class Line:
    label: Text
    x: Any
    y: Any
    colour: str = palette.BLUE
    width: float = 1.5
    dashed: bool = False


@dataclass(frozen=True)
class Dots:
    label: Text
    x: Any
    y: Any
    colour: str = palette.BLUE
    symbol: Symbol = Symbol.CIRCLE


@dataclass(frozen=True)
class Band:
    label: Text
    x: Any
    low: Any
    high: Any
    colour: str = palette.BLUE


@dataclass(frozen=True)
class Limit:
    """A horizontal line."""

    label: Text
    y: float
    colour: str = palette.BAD


@dataclass(frozen=True)
class Marker:
    """A vertical line."""

    label: Text
    x: Any
    colour: str = palette.GREY


Part = Union[Line, Dots, Band, Limit, Marker]


@dataclass(frozen=True)
class Chart:
    x_label: Text
    y_label: Text
    parts: Sequence[Part]
    """Drawn in this order."""
    height: int = 260

    def draw(self, translate: Translate) -> Element:
        def values(*names: str) -> list[Any]:
            return [getattr(part, name) for part in self.parts for name in names if hasattr(part, name)]

        x = Axis.around(values("x"), _LEFT, svg.WIDTH - _RIGHT)
        y = Axis.around(values("y", "low", "high"), self.height - _BOTTOM, _TOP)
        elements = _grid(x, y)
        elements.append(svg.label(worded(self.x_label, translate), (x.start + x.end) / 2, self.height - 6, "middle"))
        upright = {"transform": "rotate(-90)"}
        elements.append(svg.label(worded(self.y_label, translate), -(y.start + y.end) / 2, 11, "middle", **upright))
        legend = []
        for part in self.parts:
            drawn, sample = _drawn(part, x, y)
            elements.append(drawn)
            if drawn.get("d"):
                legend.append((sample, worded(part.label, translate)))
        return svg.canvas(elements, self.height, legend)


def _grid(x: Axis, y: Axis) -> list[Element]:
    rules = "".join(f"M{pixel:.1f},{y.start}V{y.end}" for pixel, _ in x.ticks())
    rules += "".join(f"M{x.start},{pixel:.1f}H{x.end}" for pixel, _ in y.ticks())
    return [
        svg.stroke(rules, palette.FAINT, 0.7),
        svg.stroke(f"M{x.start},{y.end}V{y.start}H{x.end}", palette.GREY),
        *(svg.label(text, pixel, y.start + 15, "end" if pixel > x.end - 20 else "middle") for pixel, text in x.ticks()),
        *(svg.label(text, x.start - 6, pixel + 4, "end") for pixel, text in y.ticks()),
    ]


def _stretches(*columns: np.ndarray) -> list[np.ndarray]:
    """The runs of rows without NaN."""
    rows = np.column_stack(np.broadcast_arrays(*columns))
    known = np.flatnonzero(np.isfinite(rows).all(axis=1))
    return [rows[run] for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1) if len(run)]


def _drawn(part: Part, x: Axis, y: Axis) -> tuple[Element, Element]:
    """A part's path, and its sample for the legend."""
    if isinstance(part, Band):
        stretches = _stretches(x.pixels(part.x), y.pixels(part.low), y.pixels(part.high))
        rings = [np.concatenate([rows[:, [0, 1]], rows[::-1, [0, 2]]]) for rows in stretches]
        return svg.area(svg.trace(rings, True), part.colour, 0.25), svg.area("M-10,-5h20v10h-20z", part.colour, 0.25)
    if isinstance(part, Dots):
        places = np.concatenate([np.empty((0, 2)), *_stretches(x.pixels(part.x), y.pixels(part.y))])
        symbol = Symbol.DOT if len(places) > _CROWD else part.symbol
        places = places[np.sort(np.unique(places.round(), axis=0, return_index=True)[1])]
        return svg.symbols(places, symbol, part.colour), svg.symbol_sample(symbol, part.colour)
    if isinstance(part, Line):
        pen, lines = (part.colour, part.width, part.dashed), _stretches(x.pixels(part.x), y.pixels(part.y))
    elif isinstance(part, Limit):
        pen, lines = (part.colour, 1.2, True), _stretches(np.array([x.start, x.end]), y.pixels(part.y))
    else:
        pen, lines = (part.colour, 1.2, True), _stretches(x.pixels(part.x), np.array([y.start, y.end]))
    return svg.stroke(svg.trace(lines), *pen), svg.line_sample(*pen)


@dataclass(frozen=True)
class Histogram:
    """Of standardised values, with the curve that they should follow. NaN is ignored."""

    x_label: Text
    values: np.ndarray
    limit: float | None = None
    """A critical value, marked on both sides."""

    def draw(self, translate: Translate) -> Element:
        values = np.asarray(self.values, dtype=float)
        values = values[np.isfinite(values)]
        reach = max(5, math.ceil(self.limit or 0) + 1)
        width = 0.5 if len(values) < 1000 else 0.25
        edges = np.arange(-reach, reach + width / 2, width)
        counts = np.histogram(values, edges)[0]
        smooth = np.linspace(-reach, reach, 161)
        expected = len(values) * width * np.exp(-(smooth**2) / 2) / math.sqrt(2 * math.pi)
        parts: list[Part] = [
            _bars(Message("Observed"), edges[:-1], width, counts, palette.BLUE),
            Line(Message("Standard normal distribution"), smooth, expected, palette.INK),
        ]
        beyond = np.array([np.sum(values < -reach), np.sum(values > reach)])
        if beyond.any():
            name = Message("Beyond ±{reach}: {count}", reach=reach, count=int(beyond.sum()))
            parts.append(_bars(name, np.array([-reach - width, reach]), width, beyond, palette.BAD))
        if self.limit:
            name = Message("Critical value ±{limit:.2f}", limit=self.limit)
            parts += [Marker(name, side * self.limit, palette.BAD) for side in (-1, 1)]
        return Chart(self.x_label, Message("Count"), parts, 230).draw(translate)


def _bars(label: Text, lefts: np.ndarray, width: float, heights: np.ndarray, colour: str) -> Band:
    sides = (lefts[:, None] + width * np.array([0.04, 0.96, np.nan])).ravel()
    return Band(label, sides, 0.0, np.repeat(heights, 3), colour)
