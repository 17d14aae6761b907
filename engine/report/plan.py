"""A plan: classes of points, lines, ellipses and arrows, drawn in the order given, with a scale bar and a legend.

Coordinates are plane, x to the right and y up. Rows with NaN are skipped, and so is a class without rows.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union
from xml.etree.ElementTree import Element  # nosec B405 # Builds XML, never parses it.

import numpy as np

from ..messages import Message, Translate
from ..progress import pulse
from . import palette, svg
from .document import Text
from .markup import worded
from .shapes import ellipse_vertices, round_down
from .svg import Symbol

_MARGIN = 36
_TALLEST = 620
_MOST_SHAPES = 6000
_MOST_ELLIPSES = 1200
_MOST_LABELS = 250
_CROWD = 600


@dataclass(frozen=True)
class Points:
    label: Text
    positions: np.ndarray
    names: Sequence[str] | np.ndarray = ()
    """Written beside the points where there is room; later classes choose first."""
    colour: str = palette.INK
    symbol: Symbol = Symbol.CIRCLE


@dataclass(frozen=True)
class Lines:
    label: Text
    vertices: np.ndarray
    """Rows by vertices by 2."""
    colour: str = palette.GREY
    width: float = 0.7
    dashed: bool = False


@dataclass(frozen=True)
class Ellipses:
    """True semi-axes in the unit of the coordinates; azimuths in radians, clockwise from y."""

    label: Text
    positions: np.ndarray
    major: np.ndarray
    minor: np.ndarray
    azimuth: np.ndarray
    colour: str = palette.BLUE


@dataclass(frozen=True)
class Arrows:
    """True shifts, rows by 2, in the unit of the coordinates."""

    label: Text
    positions: np.ndarray
    shifts: np.ndarray
    colour: str = palette.VERMILION


Layer = Union[Points, Lines, Ellipses, Arrows]


@dataclass(frozen=True)
class Plan:
    layers: Sequence[Layer]
    exaggeration: float = 1.0
    """Of ellipses and arrows; see `shapes.exaggeration`."""
    metres_per_unit: float = 1.0

    def draw(self, translate: Translate) -> Element:
        outlines = [(layer, self._outlines(layer)) for layer in self.layers]
        outlines = [(layer, rows[np.isfinite(rows).all(axis=(1, 2))]) for layer, rows in outlines]
        outlines = [(layer, rows) for layer, rows in outlines if len(rows)]
        if not outlines:
            nothing = Message("There are no positions to draw.").render(translate)
            return svg.canvas([svg.label(nothing, svg.WIDTH / 2, 24, "middle")], 40, [])
        view = _View(np.concatenate([rows.reshape(-1, 2) for _, rows in outlines]))
        parts, legend = [], []
        for layer, rows in outlines:
            pulse()
            shapes, thinned = _thinned(
                view.pixels(rows), _MOST_ELLIPSES if isinstance(layer, Ellipses) else _MOST_SHAPES
            )
            drawn, sample = _drawn(layer, shapes, len(rows))
            name = layer.label
            if thinned:
                name = Message("{name} ({shown} of {count} drawn)", name=name, shown=len(shapes), count=len(rows))
            parts += drawn
            legend.append((sample, worded(name, translate)))
        parts += _names([layer for layer, _ in outlines if isinstance(layer, Points)], view)
        exaggerated = any(isinstance(layer, (Ellipses, Arrows)) for layer, _ in outlines)
        parts += self._scale_bars(view, exaggerated, translate)
        return svg.canvas(parts, view.height + 26, legend)

    def _outlines(self, layer: Layer) -> np.ndarray:
        pulse()
        if isinstance(layer, Lines):
            return np.asarray(layer.vertices, dtype=float) if len(layer.vertices) else np.empty((0, 2, 2))
        places = _plane(layer.positions)
        if isinstance(layer, Ellipses):
            major, minor = self.exaggeration * layer.major, self.exaggeration * layer.minor
            return ellipse_vertices(places, major, minor, layer.azimuth, 32)
        if isinstance(layer, Arrows):
            return np.stack([places, places + self.exaggeration * _plane(layer.shifts)], axis=1)
        return places[:, None]

    def _scale_bars(self, view: _View, exaggerated: bool, translate: Translate) -> list[Element]:
        metres_per_pixel = self.metres_per_unit / view.scale
        metres = round_down(140 * metres_per_pixel)
        bars = [(4, metres / metres_per_pixel, f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m")]
        if exaggerated:
            millimetres_per_pixel = 1000 * metres_per_pixel / self.exaggeration
            length = round_down(80 * millimetres_per_pixel)
            text = Message("{length:g} mm, drawn {factor:.10g} times enlarged", length=length, factor=self.exaggeration)
            bars.append((260, length / millimetres_per_pixel, text.render(translate)))
        y = view.height + 16
        parts = [svg.stroke(f"M.5,.5H{svg.WIDTH - 0.5}V{view.height:.0f}H.5z", palette.FAINT)]
        for x, pixels, name in bars:
            parts.append(svg.stroke(f"M{x},{y - 5:.0f}v5h{pixels:.1f}v-5", palette.INK, 1.2))
            parts.append(svg.label(name, x + pixels + 6, y + 1))
        return parts


def _plane(positions: np.ndarray) -> np.ndarray:
    return np.asarray(positions, dtype=float)[:, :2] if len(positions) else np.empty((0, 2))


class _View:
    """Fits coordinates into the canvas, at one scale for both axes."""

    def __init__(self, places: np.ndarray) -> None:
        low, high = places.min(axis=0), places.max(axis=0)
        room = np.array([svg.WIDTH, _TALLEST]) - 2 * _MARGIN
        self.scale = 1 / (float(((high - low) / room).max()) or 1.0)
        self.height = max(float(high[1] - low[1]) * self.scale + 2 * _MARGIN, 160.0)
        self.centre = (low + high) / 2

    def pixels(self, places: np.ndarray) -> np.ndarray:
        return (places - self.centre) * [self.scale, -self.scale] + [svg.WIDTH / 2, self.height / 2]


def _thinned(shapes: np.ndarray, most: int) -> tuple[np.ndarray, bool]:
    """Of too many shapes, one for each pair of cells that their ends fall into, on a grid just coarse enough."""
    if len(shapes) <= most:
        return shapes, False
    cell = 1.0
    while len(shapes) > most:
        pulse()
        cells = (shapes[:, [0, shapes.shape[1] // 2]] // cell).astype(np.int64) @ [1, 1 << 12]
        shapes = shapes[np.unique(np.sort(cells, axis=1) @ [1, 1 << 24], return_index=True)[1]]
        cell *= 1.3
    return shapes, True


def _drawn(layer: Layer, shapes: np.ndarray, count: int) -> tuple[list[Element], Element]:
    """A class's elements, and its sample for the legend."""
    colour = layer.colour
    if isinstance(layer, Points):
        symbol = Symbol.DOT if count > _CROWD else layer.symbol
        return [svg.symbols(shapes[:, 0], symbol, colour)], svg.symbol_sample(symbol, colour)
    if isinstance(layer, Lines):
        pen = (colour, layer.width, layer.dashed)
        return [svg.stroke(svg.trace(shapes), *pen)], svg.line_sample(*pen)
    if isinstance(layer, Ellipses):
        sample = "M-9,0a9 5 0 1 0 18 0a9 5 0 1 0-18 0z"
        return [svg.area(svg.trace(shapes, True), colour, 0.12, colour)], svg.area(sample, colour, 0.12, colour)
    return [_arrows(shapes, colour)], _arrows(np.array([[[-10.0, 0.0], [10.0, 0.0]]]), colour)


def _arrows(shafts: np.ndarray, colour: str) -> Element:
    tips, along = shafts[:, 1], shafts[:, 1] - shafts[:, 0]
    back = along * (7 / np.maximum(np.hypot(*along.T), 14))[:, None]
    side = 0.45 * back[:, ::-1] * [1, -1]
    heads = np.stack([tips - back + side, tips, tips - back - side], axis=1)
    return svg.stroke(svg.trace(shafts) + svg.trace(heads), colour, 1.7)


def _names(classes: Sequence[Points], view: _View) -> list[Element]:
    """Each name at the first corner of its point that no other name covers."""
    taken: set[tuple[int, int]] = set()
    labels: list[Element] = []
    for points in reversed(classes):
        if len(points.names) > _CROWD:
            continue
        for name, (x, y) in zip(map(str, points.names), view.pixels(_plane(points.positions)).tolist()):
            if math.isnan(x + y) or len(labels) == _MOST_LABELS:
                continue
            width = svg.LETTER_WIDTH * len(name)
            for left, base in ((x + 6, y - 5), (x + 6, y + 13), (x - 6 - width, y - 5), (x - 6 - width, y + 13)):
                across = range(int(left // 4), int((left + width) // 4) + 1)
                cells = {(i, j) for i in across for j in range(int(base - 8) // 4, int(base) // 4 + 1)}
                if left >= 0 and left + width <= svg.WIDTH and taken.isdisjoint(cells):
                    taken |= cells
                    start, anchor = (left, "start") if left > x else (left + width, "end")
                    labels.append(svg.label(name, start, base, anchor, class_="name"))
                    break
    return labels
