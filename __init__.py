"""NetAdjust: robust adjustment of survey networks and deformation analysis."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin import Plugin


def classFactory(iface: object) -> Plugin:
    """QGIS's entry point. The import waits until here, since the engine also runs without QGIS."""
    from .plugin import Plugin

    return Plugin()
