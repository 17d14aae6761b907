"""Registers the Processing provider with QGIS."""

from __future__ import annotations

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
