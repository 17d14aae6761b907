"""Turns the plugin's and the engine's messages into the user's language."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ..engine.messages import Message

CONTEXT = "NetAdjust"


def translate(template: str) -> str:
    return QCoreApplication.translate(CONTEXT, template.encode())


def text(message: Message) -> str:
    return message.render(translate)


def language() -> str:
    """The code of the language that `translate` gives."""
    return "en"
