"""The maps of one epoch: points, observations, ellipses and findings."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ....engine.messages import Message
from ....engine.report.ellipses import ellipse_label
from ....engine.report.palette import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, VERMILION
from ... import compat
from .legend import Label, Rule, among, draw, first_that_holds, first_value, remark, write
from .symbols import WHITE, area, cross, driven, marker, markers_at, pale, ring, stroke

MIDDLE = "centroid($geometry)"
_INDIGO = "#332288"
_UNIT = """replace("unit", 'arcsec', '″')"""


def role_rules() -> list[Rule]:
    return first_that_holds(
        Rule(Message("Fixed"), among("role", "fixed"), [marker("equilateral_triangle", INK, 5.2)]),
        Rule(Message("Weighted"), among("role", "weighted"), [marker("diamond", INK, 4.0)]),
        Rule(Message("Datum"), among("role", "datum"), [marker("square", INK, 3.0)]),
        Rule(Message("Free"), "true", [marker("circle", WHITE, 2.0, INK, 0.4)]),
    )


def points(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Wrong control"), '"outlier"', [ring(VERMILION, 7)]),
        Rule(Message("Ambiguous"), among("status", "ambiguous"), [ring(ORANGE)]),
        Rule(Message("Not adjusted"), among("status", "undetermined", "unobserved"), [ring(GREY, 5)]),
        *role_rules(),
    )
    write(layer, Label('"id"'))


def observations(layer: QgsVectorLayer) -> None:
    """The statuses are drawn over the types, so that a line shows both."""
    ambiguous = among("status", "ambiguous")
    left_out = among("status", "disabled", "undetermined", "merged")
    by_type = type_rules('0.15 + 0.25 * min(coalesce(abs("w"), 0), 4)')
    draw(
        layer,
        *first_that_holds(
            Rule(Message("Ambiguous: this or a rival is wrong"), ambiguous, flagged(ORANGE, "dash")),
            Rule(Message("Outlier"), '"outlier"', flagged(VERMILION)),
            Rule(Message("Suspect"), among("status", "suspect"), [stroke(ORANGE, 1.0), ringed(ORANGE)]),
            Rule(Message("Uncontrolled"), among("status", "uncontrolled"), [stroke(PURPLE, 0.9, "dot")]),
        ),
        Rule(Message("Left out"), left_out, [stroke(GREY, 0.25, "dash")]),
        *(rule._replace(condition=f'{rule.condition} AND NOT ({left_out} OR "outlier")') for rule in by_type),
        remark(Message("Width: size of w")),
    )
    size = f"""coalesce(': ' || if("blunder" > 0, '+', '') || format_number("blunder", 1) || ' ' || {_UNIT}, '')"""
    write(layer, Label(f'"id" || {size}', f'"outlier" OR {ambiguous}', VERMILION, MIDDLE, 9, below=True))


def type_rules(width: str) -> list[Rule]:
    """Angles lie beside the line, from the station on, so that all the observations along one line can be seen."""

    def line(colour: str, **more: Any) -> Any:
        return driven(stroke(colour, 0.4, **more), compat.STROKE_WIDTH, width)

    def beside(colour: str, offset: float, share: int) -> list[Any]:
        cut = {"trim_distance_end": 100 - share, "trim_distance_end_unit": "Percentage"}
        return [stroke(pale(colour, 0.5), 0.1), line(colour, offset=offset, **cut)]

    return [
        Rule(Message("Distances"), among("type", "distance", "slope"), [line(BLUE)]),
        Rule(Message("Directions and angles"), among("type", "direction", "angle", "azimuth"), beside(GREEN, 0.9, 30)),
        Rule(Message("Zenith angles"), among("type", "zenith"), beside(SKY, -0.9, 20)),
        Rule(Message("Height differences"), among("type", "dh"), [line(INK)]),
        Rule(Message("Baselines"), among("type", "baseline"), [line(_INDIGO)]),
        Rule(Message("Coordinates"), among("type", "coordinate", "ecef"), [markers_at(MIDDLE, ring(_INDIGO, 4.5))]),
    ]


def flagged(colour: str, pattern: str = "solid") -> list[Any]:
    return [stroke(WHITE, 2.0), stroke(colour, 1.2, pattern), markers_at(MIDDLE, cross(colour))]


def ringed(colour: str) -> Any:
    return markers_at(MIDDLE, ring(colour, 3.5))


def enlargement(layer: QgsVectorLayer) -> Rule:
    return remark(Message("Enlarged {factor:.10g} times", factor=first_value(layer, "exaggeration")))


def confidence(layer: QgsVectorLayer) -> Message:
    return ellipse_label(first_value(layer, "confidence"))


def ellipses(layer: QgsVectorLayer) -> None:
    draw(layer, Rule(confidence(layer), "true", [area(pale(GREY, 0.15), INK, 0.25)]), enlargement(layer))


def findings(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Error"), among("severity", "error"), [stroke(pale(VERMILION, 0.6), 1.6)]),
        Rule(Message("Warning"), among("severity", "warning"), [stroke(ORANGE, 0.9, "dash")]),
        Rule(Message("Passed"), among("severity", "passed"), [stroke(GREY, 0.25)]),
    )
    size = f"""format_number("misclosure", 1) || ' ' || {_UNIT}"""
    write(layer, Label(size, f"NOT {among('severity', 'passed')}", VERMILION, MIDDLE, 3))


def disputes(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        *first_that_holds(
            Rule(Message("Disputed"), '"disputed"', flagged(ORANGE, "dash")),
            Rule(Message("Outlier in all robust methods"), '"votes" > 0', flagged(VERMILION)),
            Rule(Message("Accepted"), "true", [stroke(GREY, 0.2)]),
        ),
    )
    write(layer, Label('"id"', '"votes" > 0', VERMILION, MIDDLE, 9, below=True))


def points_by_method(layer: QgsVectorLayer) -> None:
    draw(layer, *role_rules(), remark(Message("Spread of the robust methods (mm)")))
    write(layer, Label('"id"'), Label("""format_number("spread", 1) || ' mm'""", '"spread" >= 0.05', BLUE, below=True))
