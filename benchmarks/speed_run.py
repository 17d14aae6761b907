"""One case of the speed benchmark, in a process of its own so that its memory can be read. Writes `ours.json`.

python benchmarks/speed_run.py FOLDER OPTIONS_AS_JSON REPEATS
"""

from __future__ import annotations

import json
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import checkout
import netadjust
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def whole(folder: Path, options: dict[str, str]) -> dict[str, Any]:
    from netadjust.engine.options import AngleUnit, FrameKind, Method

    choices = {"method": Method, "angle_unit": AngleUnit, "frame": FrameKind}
    parameters: dict[str, Any] = {
        key.upper(): list(choices[key]).index(value) if key in choices else value for key, value in options.items()
    }
    parameters.update(POINTS=str(folder / "points.csv"), OBSERVATIONS=[str(folder / "observations.csv")])
    if (folder / "correlations.csv").exists():
        parameters["CORRELATIONS"] = str(folder / "correlations.csv")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("netadjust:adjust")
    with tempfile.TemporaryDirectory() as out:
        parameters.update(OUTPUT_POINTS=f"{out}/points.gpkg", OUTPUT_OBSERVATIONS=f"{out}/observations.gpkg")
        return algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]


def engine_alone(folder: Path, options: dict[str, str], repeats: int) -> dict[str, Any]:
    """From the network in memory to all statistics; and the longest time without a chance to cancel."""
    from netadjust.engine import api
    from netadjust.engine.api.keywords import options_from
    from netadjust.engine.linalg.threads import one_thread
    from netadjust.engine.monitoring.control import adjust
    from netadjust.engine.options import Options, ReadOptions
    from netadjust.engine.progress import reporting
    from netadjust.engine.tables.reading import read_network

    reading, adjusting = options_from(options, ReadOptions, Options)
    moments, results = [], []
    with reporting(lambda share: moments.append(time.perf_counter())), one_thread():
        points, observations, linked = (
            api.read_table(path) if path.exists() else None
            for path in (folder / f"{name}.csv" for name in ("points", "observations", "correlations"))
        )
        network = read_network(points, [observations], linked, reading)
        best = min(seconds(lambda: results.append(adjust(network, adjusting).points)) for _ in range(repeats))
    return {
        "engine": best,
        "deaf": max(later - earlier for earlier, later in zip(moments, moments[1:])),
        "coordinates": dict(zip(network.points.ids.tolist(), results[0].coordinates[:, :2].tolist())),
    }


def main(folder: Path, options: dict[str, str], repeats: int) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application, plugins = QgsApplication([], False), []
    application.initQgis()
    figures = {"load": seconds(lambda: (plugins.append(netadjust.classFactory(None)), plugins[0].initProcessing()))}
    example = checkout.ROOT / "examples" / "total-station"
    figures["first"] = seconds(lambda: whole(example, {"crs": "EPSG:25832"}))
    figures["whole"] = min(seconds(lambda: figures.update(whole(folder, options))) for _ in range(repeats))
    figures["megabytes"] = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    figures.update(engine_alone(folder, options, repeats))
    Path("ours.json").write_text(json.dumps(figures), encoding="utf-8")
    os._exit(0)  # QGIS can crash while the interpreter takes it down.


if __name__ == "__main__":
    main(Path(sys.argv[1]), json.loads(sys.argv[2]), int(sys.argv[3]))
