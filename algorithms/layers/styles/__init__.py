"""The style of each output layer, by algorithm and output."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsVectorLayer

from . import deformation, inputs, network, planning, series

Style = Callable[[QgsVectorLayer], None]
"""Gives a layer its symbols, labels and forms. It touches neither project nor canvas."""

_INPUTS: dict[str, Style] = {"OUTPUT_POINTS": inputs.points, "OUTPUT_OBSERVATIONS": inputs.observations}
_SERIES: dict[str, Style] = {
    "OUTPUT_SERIES": series.displacements,
    "OUTPUT_TRENDS": series.trends,
    "OUTPUT_EVENTS": series.events,
}
STYLES: dict[str, dict[str, Style]] = {
    "example": {**_INPUTS, "OUTPUT_OBSERVATIONS_2": inputs.observations},
    "import": _INPUTS,
    "check": {"OUTPUT_FINDINGS": network.findings},
    "design": {
        "OUTPUT_POINTS": planning.points,
        "OUTPUT_OBSERVATIONS": planning.observations,
        "OUTPUT_ELLIPSES": network.ellipses,
        "OUTPUT_PROPOSALS": planning.proposals,
    },
    "adjust": {
        "OUTPUT_POINTS": network.points,
        "OUTPUT_OBSERVATIONS": network.observations,
        "OUTPUT_ELLIPSES": network.ellipses,
    },
    "comparemethods": {"OUTPUT_POINTS": network.points_by_method, "OUTPUT_OBSERVATIONS": network.disputes},
    "compare": {
        "OUTPUT_VECTORS": deformation.vectors,
        "OUTPUT_ELLIPSES": deformation.ellipses,
        "OUTPUT_STRAIN": deformation.strain,
    },
    "monitor": _SERIES,
    "trend": _SERIES,
}
