"""Turns the plugin's and the engine's messages into the user's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..engine.messages import Message

CONTEXT = "NetAdjust"
CATALOGUES = Path(__file__).parents[1] / "i18n"

# By language; at most one. It is asked directly, so nothing is installed in the application.
_loaded: dict[str, QTranslator] = {}


def load_catalogue() -> None:
    """Takes QGIS's language. Where there is no catalogue for it, all stays English."""
    unload_catalogue()
    code = QgsApplication.locale()[:2].lower()
    catalogue = QTranslator()
    if catalogue.load(str(CATALOGUES / f"netadjust_{code}.qm")):
        _loaded[code] = catalogue


def unload_catalogue() -> None:
    _loaded.clear()


def language() -> str:
    """The code of the language that `translate` gives."""
    return next(iter(_loaded), "en")


def translate(template: str) -> str:
    catalogue = _loaded.get(language())
    return (catalogue and catalogue.translate(CONTEXT, template.encode())) or template


def text(message: Message) -> str:
    return message.render(translate)
