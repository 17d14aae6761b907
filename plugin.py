"""Registers the Processing provider with QGIS."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication

from .algorithms.provider import Provider
from .algorithms.translation import load_catalogue, unload_catalogue


class Plugin:
    def __init__(self) -> None:
        self.provider: Provider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            load_catalogue()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
            unload_catalogue()
            _declare_modules()


def _declare_modules() -> None:
    """QGIS unloads only the modules that an import has named. The others would bring old code into a new version."""
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
        __import__(name, fromlist=["__name__"])
