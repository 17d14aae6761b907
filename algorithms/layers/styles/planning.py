"""The maps of a planned network."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....engine.messages import Message
from ....engine.report.palette import GREEN, GREY, INK, ORANGE, PURPLE, VERMILION
from .legend import Label, Rule, among, draw, first_that_holds, write
from .network import MIDDLE, role_rules
from .symbols import cross, markers_at, pale, ring, stroke


def points(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Less precise than wanted"), among("status", "imprecise"), [ring(ORANGE)]),
        Rule(Message("Not adjusted"), among("status", "undetermined", "unobserved"), [ring(GREY, 5)]),
        *role_rules(),
    )
    write(layer, Label('"id"'))


def observations(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Crosses an obstacle"), '"blocked"', [markers_at(MIDDLE, cross(INK))]),
        *first_that_holds(
            Rule(Message("Uncontrolled"), among("status", "uncontrolled"), [stroke(PURPLE, 0.9, "dot")]),
            Rule(
                Message("Cannot be told from a rival"), among("status", "inseparable"), [stroke(VERMILION, 0.9, "dash")]
            ),
            Rule(Message("Under the rule"), '"weak"', [stroke(ORANGE, 0.9)]),
            Rule(Message("Well checked"), among("status", "ok"), [stroke(GREY, 0.3)]),
            Rule(Message("Left out"), "true", [stroke(GREY, 0.25, "dash")]),
        ),
    )


def proposals(layer: QgsVectorLayer) -> None:
    draw(layer, Rule(Message("Proposed observations"), "true", [stroke(pale(GREEN, 0.5), 1.8)]))
    write(layer, Label(""""rank" || ': ' || "type\"""", colour=GREEN, place=MIDDLE, priority=4, below=True))
