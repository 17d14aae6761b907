"""The input tables, with drop-down lists for the columns that take fixed words."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ....engine.network.model import Kind, Role
from .legend import Label, draw, write
from .network import role_rules

_EMPTY = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"
"""What stands for NULL in a QGIS value map."""


def points(layer: QgsVectorLayer) -> None:
    # A user may yet add a point of any role.
    draw(layer, *role_rules(), complete=True)
    write(layer, Label('"id"', priority=1))
    for column in ("role", "role_z"):
        _offer(layer, column, (role.name.lower() for role in Role))


def observations(layer: QgsVectorLayer) -> None:
    _offer(layer, "type", (kind.name.lower() for kind in Kind))
    _offer(layer, "unit", ("m", "gon", "deg", "dms", "rad", "ft", "usft", "mm", "cm", "km"))


def _offer(layer: QgsVectorLayer, column: str, words: Iterable[str]) -> None:
    if (index := layer.fields().indexOf(column)) >= 0:
        choices = [{"": _EMPTY}, *({word: word} for word in words)]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
