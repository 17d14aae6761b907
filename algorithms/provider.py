"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine.version import VERSION
from .adjust import Adjust
from .check import CheckObservations
from .compare import Compare
from .compare_methods import CompareMethods
from .design import DesignNetwork
from .example import LoadExample
from .export import ExportToGama
from .icons import icon, icon_path
from .import_files import ImportFiles
from .models import AdjustAndCompare, ImportCheckAdjust
from .monitor import Monitor
from .trend import FindTrends

ALGORITHMS = (
    *(LoadExample, ImportFiles, CheckObservations, DesignNetwork, ExportToGama),
    *(Adjust, CompareMethods, Compare, Monitor, FindTrends),
)
MODELS = (ImportCheckAdjust, AdjustAndCompare)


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
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.add_models()

    def add_models(self) -> None:
        """A model finds its steps, and so its outputs, only once the provider is in the registry."""
        for model in MODELS:
            self.addAlgorithm(model())
