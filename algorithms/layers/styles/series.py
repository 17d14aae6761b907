"""The maps of many epochs. Their arrows keep their length on the screen at every scale."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....engine.messages import Message
from ....engine.report.palette import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, VERMILION
from ....engine.report.shapes import round_down
from ... import compat
from .deformation import LENGTH, vertical_rules
from .legend import Label, Rule, among, draw, first_that_holds, largest, remark, write
from .symbols import CLEAR, WHITE, driven, marker, ring

_SHORTEST_ARROW, _LONGEST_ARROW = 2, 30
"""In mm on the screen."""


def displacements(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Outlier"), '"outlier"', [marker("cross2", GREY, 5, GREY, 0.5)]),
        *_states(),
        *vertical_rules('"moved" AND abs("dz") > 2 * "sz"', '"dz"'),
        *_arrows(layer, Message("Displacement"), '"moved" AND NOT "outlier"', "d", Message("mm")),
    )
    write(layer, Label('"id"'))
    if layer.fields().field("epoch").isDateOrTime():
        time = layer.temporalProperties()
        time.setMode(compat.START_AND_END_FIELDS)
        time.setStartField("epoch")
        time.setEndField("epoch_end")
        time.setIsActive(True)


def trends(layer: QgsVectorLayer) -> None:
    timed = layer.fields().field("vx").alias()
    unit = timed[timed.find("(") + 1 : -1]
    draw(
        layer,
        Rule(Message("Accelerating"), '"speeds_up"', [ring(PURPLE, 7.5)]),
        *_states(),
        *vertical_rules('"moving" AND abs("vz") > 2 * "svz"', '"vz"'),
        *_arrows(layer, Message("Velocity"), '"moving"', "v", unit),
    )
    write(layer, Label('"id"', priority=6), Label(LENGTH, '"moved"', VERMILION, priority=4, below=True))


def events(layer: QgsVectorLayer) -> None:
    draw(
        layer,
        Rule(Message("Jump in the newest epoch"), among("event", "jump"), [ring(VERMILION, 9)]),
        Rule(Message("Step"), among("event", "step"), [marker("square", CLEAR, 7, BLUE, 0.6)]),
        Rule(Message("Accelerating"), among("event", "acceleration"), [ring(PURPLE, 7.5)]),
        Rule(Message("Slowing"), among("event", "deceleration"), [marker("diamond", CLEAR, 9, GREEN, 0.6)]),
    )
    write(layer, Label("""left(to_string("epoch"), 10)""", colour=BLUE, priority=7, below=True))


def _states() -> list[Rule]:
    return first_that_holds(
        Rule(Message("Unconfirmed alarm"), '"alarm" AND "unconfirmed"', [marker("star", WHITE, 7, VERMILION, 0.6)]),
        Rule(Message("Alarm"), '"alarm"', [marker("star", VERMILION, 7)]),
        Rule(Message("Warning"), '"warning"', [marker("diamond", ORANGE, 4.8, INK)]),
        Rule(Message("Moved"), '"moved"', [marker("circle", VERMILION, 3.0)]),
        Rule(Message("Stable"), '"stable"', [marker("square", GREEN, 3.0, INK, 0.4)]),
        Rule(Message("Not tested"), '"moved" IS NULL', [marker("cross2", GREY, 3, GREY, 0.5)]),
        Rule(Message("No significant movement"), "true", [marker("circle", WHITE, 2, INK, 0.4)]),
    )


def _arrows(layer: QgsVectorLayer, label: Message, condition: str, prefix: str, unit: object) -> list[Rule]:
    size = f'sqrt("{prefix}x" ^ 2 + "{prefix}y" ^ 2)'
    longest = largest(layer, f"if({condition}, {size}, 0)")
    if not longest:
        return []
    scale = round_down(_LONGEST_ARROW / longest)
    # QGIS's vector field symbol would do, but its sample is so wide that it pushes the legend out of the panel.
    length, azimuth = f"{scale} * {size}", f'degrees(atan2("{prefix}x", "{prefix}y"))'
    shaft = driven(marker("line", INK, 2, INK, 0.5, vertical_anchor_point=2), compat.SIZE, length)
    head = driven(marker("equilateral_triangle", INK, 2.6, INK), compat.OFFSET, f"array(0, -{length})")
    parts = [driven(part, compat.ANGLE, azimuth) for part in (shaft, head)]
    return [
        Rule(label, f"{condition} AND {length} > {_SHORTEST_ARROW}", parts),
        remark(Message("10 mm on the map are {value:.6g} {unit}", value=10 / scale, unit=unit)),
    ]
