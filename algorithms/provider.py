"""The Processing provider."""

from __future__ import annotations

import importlib
from pathlib import Path

from qgis.core import QgsProcessingProvider

from ..engine.version import VERSION
from .base import Algorithm


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "netadjust"

    def name(self) -> str:
        return "NetAdjust"

    def versionInfo(self) -> str:
        return VERSION

    def loadAlgorithms(self) -> None:
        for path in sorted(Path(__file__).parent.glob("[a-z]*.py")):
            if "(Algorithm):" in path.read_text(encoding="utf-8") and path.stem != "provider":
                importlib.import_module(f".{path.stem}", __package__)
        for algorithm in Algorithm.__subclasses__():
            self.addAlgorithm(algorithm())
