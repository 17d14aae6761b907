"""The maps of two epochs: displacements, their ellipses, and strain."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ....engine.messages import Message
from ....engine.report.palette import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, VERMILION
from ....engine.report.shapes import round_down
from ... import compat
from .legend import Label, Rule, among, draw, first_that_holds, fitted, largest, remark, write
from .network import MIDDLE, confidence, enlargement
from .symbols import CLEAR, WHITE, area, arrow, driven, marker, markers_at, pale, ring

LENGTH = """format_number("length", 1) || ' mm'"""
_START = "start_point($geometry)"
_LONGEST_CROSS = 18
"""In mm on the screen."""


def vertical_rules(moved: str, rise: str, placed: Any = lambda part: part) -> list[Rule]:
    """A triangle to the left of the point, pointing the way that it went."""

    def triangle(colour: str, angle: int, offset: str) -> list[Any]:
        # Only a feature has the offset, which would push the legend's sample out of its box.
        beside = f"if({rise} IS NULL, NULL, '{offset}')"
        return [placed(driven(marker("equilateral_triangle", colour, 5.0, angle=angle), compat.OFFSET, beside))]

    # An offset turns with its marker.
    return [
        Rule(Message("Settlement"), f"{moved} AND {rise} < 0", triangle(BLUE, 180, "4.2,0.6")),
        Rule(Message("Heave"), f"{moved} AND {rise} > 0", triangle(ORANGE, 0, "-4.2,0.6")),
    ]


def vectors(layer: QgsVectorLayer) -> None:
    def pointing(colour: str, width: float, start: Any) -> list[Any]:
        return [arrow(colour, width), markers_at(_START, start)]

    doubtful = f'{among("status", "ambiguous")} OR ("moved" AND {among("status", "unchecked")})'
    draw(
        layer,
        *first_that_holds(
            Rule(
                Message("Reference point that moved"),
                '"moved" AND "reference"',
                pointing(VERMILION, 0.8, marker("square", VERMILION, 3.4)),
            ),
            Rule(Message("Moved"), '"moved"', pointing(VERMILION, 0.8, marker("circle", VERMILION, 3.0))),
            Rule(Message("Held stable"), '"stable"', pointing(GREY, 0.25, marker("square", GREEN, 3.4, INK, 0.4))),
            Rule(Message("Not tested"), '"moved" IS NULL', pointing(GREY, 0.25, marker("cross2", GREY, 3, GREY, 0.5))),
            Rule(
                Message("No significant movement"), "true", pointing(GREY, 0.25, marker("circle", WHITE, 2, INK, 0.4))
            ),
        ),
        Rule(Message("A blunder could fake or hide it"), doubtful, [markers_at(_START, ring(PURPLE))]),
        *vertical_rules('"moved" AND "moved_v"', '"dz"', lambda part: markers_at(_START, part)),
        enlargement(layer),
    )
    clear = f'if("dx" > 0 AND "dy" < 0, end_point($geometry), {_START})'  # Of the arrow.
    write(layer, Label('"id"', place=_START, priority=6), Label(LENGTH, '"moved"', VERMILION, clear, 4, below=True))


def ellipses(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        *first_that_holds(
            Rule(Message("Moved"), '"moved"', [area(pale(VERMILION, 0.1), VERMILION, 0.25)]),
            Rule(Message("No significant movement"), "true", [area(pale(GREY, 0.1), GREY, 0.25)]),
        ),
        remark(confidence(layer)),
        enlargement(layer),
    )


def strain(layer: QgsVectorLayer) -> None:
    """A cross per triangle, with an arm along each principal strain. Slivers get none, as theirs are mostly noise."""
    sound = 'NOT coalesce("sliver", false)'
    scale = round_down(_LONGEST_CROSS / (largest(layer, f'if({sound}, max(abs("e1"), abs("e2")), 0)') or 1))

    def arms(colour: str, width: float, length: str) -> list[Any]:
        parts = []
        for column, turn in (('"e1"', 0), ('"e2"', 90)):
            size = fitted(layer, f"{scale} * {length.format(column)}")
            arm = driven(marker("line", colour, 4, colour, width, cap_style="flat"), compat.SIZE, size)
            parts.append(driven(arm, compat.ANGLE, f'"azimuth" + {turn}'))
        return [markers_at(MIDDLE, *parts)]

    significant = f'"significant" AND {sound}'
    draw(
        layer,
        Rule(Message("Extension"), f'{significant} AND "e1" > 0', arms(ORANGE, 0.7, "max({}, 0)")),
        Rule(Message("Compression"), f'{significant} AND "e2" < 0', arms(BLUE, 0.7, "max(-{}, 0)")),
        Rule(Message("No significant strain"), f'NOT "significant" AND {sound}', arms(GREY, 0.25, "abs({})")),
        Rule(Message("Triangle"), sound, [area(CLEAR, pale(GREY, 0.6), 0.15)]),
        Rule(Message("Sliver"), '"sliver"', [area(CLEAR, pale(GREY, 0.6), 0.15, "dash")]),
        remark(Message("10 mm on the map are {value:.6g} {unit}", value=10 / scale, unit="ppm")),
    )
