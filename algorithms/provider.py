"""The Processing provider."""

from __future__ import annotations

import importlib
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine.version import VERSION
from .base import Algorithm
from .icons import icon, icon_path


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "netadjust"

    def name(self) -> str:
        return "NetAdjust"

    def icon(self) -> QIcon:
        return icon("netadjust")

    def svgIconPath(self) -> str:
        return icon_path("netadjust")

    def versionInfo(self) -> str:
        return VERSION

    def loadAlgorithms(self) -> None:
        for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
            if "(Algorithm):" in path.read_text(encoding="utf-8") and path.stem != "provider":
                importlib.import_module(f".{path.stem}", __package__)
        for algorithm in Algorithm.__subclasses__():
            if algorithm.__module__.startswith(f"{__package__}."):
                self.addAlgorithm(algorithm())
