"""NetAdjust and its peers, side by side on the same networks. Prints the tables of docs/speed.md."""

from __future__ import annotations

import argparse
import json
import math
import os
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import peers
import speed_networks as networks
from checkout import print_header, print_row

AGREEMENT_MM = 0.1
PLANE, GEODETIC = {"angle_unit": "gon"}, {"crs": "EPSG:4979"}


class Case(NamedTuple):
    write: Callable[[Path], object]
    options: dict[str, str]
    methods: tuple[str, ...] = ("ls", "auto")
    peers: tuple[str, ...] = ()
    repeats: int = 5


CASES = {
    "plane-10": Case(partial(networks.plane, count=10), PLANE),
    "plane-2500": Case(partial(networks.plane, count=2500), PLANE, peers=("gama", "dynadjust")),
    "plane-2500-blunders": Case(partial(networks.plane, count=2500, blunder_share=0.02), PLANE, ("auto",)),
    "plane-10000": Case(partial(networks.plane, count=10_000), PLANE, peers=("dynadjust",)),
    "plane-100000": Case(partial(networks.plane, count=100_000), PLANE, ("ls",), repeats=1),
    "traverse-20000": Case(partial(networks.traverse, count=20_000), PLANE, repeats=1),
    "hub-5000": Case(partial(networks.hub, count=5000), GEODETIC, repeats=1),
    "detail-5000": Case(partial(networks.detail, count=5000), PLANE, repeats=1),
    "levelling-40000": Case(partial(networks.levelling, count=40_000), {}, repeats=1),
    "covariance-500": Case(partial(networks.dense_covariance, count=500), GEODETIC, repeats=1),
}


def ours(source: Path, folder: Path, options: dict[str, str], repeats: int) -> dict[str, Any]:
    script = Path(__file__).resolve().with_name("speed_run.py")
    peers.execute([sys.executable, script, source, json.dumps(options), repeats], folder)
    return json.loads((folder / "ours.json").read_text(encoding="utf-8"))


def theirs(peer: str, program: Path, source: Path, folder: Path) -> peers.PeerRun:
    if peer == "gama":
        return peers.run_gama(program, source / "network.gkf", folder)
    peers.write_dynadjust(source, folder)
    return peers.run_dynadjust(program, folder)


def measure(name: str, case: Case, source: Path, folder: Path, programs: dict[str, Path]) -> bool:
    """Whether all programs agree."""
    runs = {method: ours(source, folder, {**case.options, "method": method}, case.repeats) for method in case.methods}
    for method, run in runs.items():
        times = (f"{run[key]:.3g}" for key in ("whole", "engine", "deaf"))
        print_row(name, f"NetAdjust `{method}`", *times, round(run["megabytes"]), f"{run['OUTLIER_COUNT']} outliers")
    if name == "plane-10":
        print_row("plugin", "Loading it", f"{runs['auto']['load']:.3f}", "", "", "", "")
        print_row("plugin", "The first run, with its imports", f"{runs['auto']['first']:.2f}", "", "", "", "")
    agree = True
    for peer in (peer for peer in case.peers if programs[peer]):
        run, own = theirs(peer, programs[peer].resolve(), source, folder), runs["ls"]
        gap = 1000 * max(math.dist(place, own["coordinates"][point]) for point, place in run.coordinates.items())
        remark = f"{run.seconds / own['whole']:.0f} times as long; coordinates within {gap:.3f} mm"
        print_row(name, peer, f"{run.seconds:.3g}", "", "", round(run.megabytes), remark)
        agree &= gap < AGREEMENT_MM
    return agree


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", help=f"by default all of: {', '.join(CASES)}")
    parser.add_argument("--gama", type=Path, help="the program gama-local")
    parser.add_argument("--dynadjust", type=Path, help="a folder that holds dnaimport, dnasegment and dnaadjust")
    parser.add_argument(
        "--network",
        nargs="+",
        action="append",
        default=[],
        metavar=("FOLDER", "OPTION=VALUE"),
        help="points.csv and observations.csv of your own, and network.gkf for gama-local",
    )
    arguments = parser.parse_args()
    cache = tempfile.TemporaryDirectory()  # QGIS, too, starts from compiled files.
    os.environ.update(PYTHONPYCACHEPREFIX=cache.name, PYTHONDONTWRITEBYTECODE="")
    programs, agree = {"gama": arguments.gama, "dynadjust": arguments.dynadjust}, True
    print_header("Network", "Program", "Whole (s)", "Engine (s)", "Longest wait to cancel (s)", "Memory (MB)", "")
    for name in arguments.cases or ([] if arguments.network else CASES):
        with tempfile.TemporaryDirectory() as folder:
            with ProcessPoolExecutor(1) as apart:  # A child's peak memory starts from its parent's.
                apart.submit(CASES[name].write, Path(folder)).result()
            agree &= measure(name, CASES[name], Path(folder), Path(folder), programs)
    for path, *options in arguments.network:
        source, settings = Path(path).resolve(), dict(option.split("=", 1) for option in options)
        case = Case(print, settings, peers=("gama",) * (source / "network.gkf").exists())
        with tempfile.TemporaryDirectory() as folder:
            agree &= measure(source.name, case, source, Path(folder), programs)
    if not agree:
        print(f"The programs' coordinates differ by more than {AGREEMENT_MM} mm.")
    return int(not agree)


if __name__ == "__main__":
    sys.exit(main())
