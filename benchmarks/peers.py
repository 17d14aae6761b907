"""Runs GNU Gama and DynAdjust on a benchmark network, and reads their coordinates back."""

from __future__ import annotations

import csv
import math
import os
import re
import subprocess
import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

Coordinates = dict[str, tuple[float, float]]
"""East and north by point."""

_FALSE_ORIGIN = 490_000.0, 6_000_000.0
_ZONE = 55
_COMPASS = {"e": (1, 0), "w": (-1, 0), "n": (0, 1), "s": (0, -1)}


class Failure(Exception):
    pass


class PeerRun(NamedTuple):
    seconds: float
    megabytes: float
    coordinates: Coordinates


def execute(command: Sequence[object], folder: Path) -> tuple[float, float]:
    """Wall seconds and peak resident megabytes. What the program prints goes to a log in the folder."""
    log = folder / f"{Path(str(command[0])).name}.log"
    with open(log, "w", encoding="utf-8") as output:
        began = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)), cwd=folder, stdout=output, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        last_words = log.read_text(encoding="utf-8", errors="replace").strip()[-400:]
        raise Failure(f"{log.stem} ended with status {process.returncode}: {last_words}")
    return seconds, usage.ru_maxrss / 1024


def run_gama(program: Path, source: Path, folder: Path) -> PeerRun:
    """With its fastest solver, and without the full covariance matrix in its output."""
    result = folder / "gama.xml"
    seconds, megabytes = execute([program, source, "--algorithm", "envelope", "--cov-band", 1, "--xml", result], folder)
    text = result.read_text(encoding="utf-8")
    axes = re.search(r'axes-xy="(\w)(\w)"', text)
    adjusted = re.search(r"(?s)<adjusted>.*?</adjusted>", text)
    if not (axes and adjusted):
        raise Failure(f"gama-local gave no coordinates: {text[-300:]}")
    (x_east, x_north), (y_east, y_north) = _COMPASS[axes[1]], _COMPASS[axes[2]]
    coordinates = {}
    for name, x, y in re.findall(r"(?i)<id>([^<]*)</id>\s*<x>([^<]*)</x>\s*<y>([^<]*)</y>", adjusted[0]):
        coordinates[name] = float(x) * x_east + float(y) * y_east, float(x) * x_north + float(y) * y_north
    return PeerRun(seconds, megabytes, coordinates)


def dynadjust_program(programs: Path, name: str) -> Path:
    found = next((path for path in sorted(programs.rglob(name)) if path.is_file()), None)
    if found is None:
        raise Failure(f"there is no program {name} under {programs}")
    return found


def run_dynadjust(programs: Path, folder: Path) -> PeerRun:
    """Import, segmentation and the phased adjustment with its statistics, on what `write_dynadjust` wrote."""
    steps = {
        "dnaimport": "-n net net.stn net.msr -r GDA2020",
        "dnasegment": "net",
        "dnaadjust": "net --phased --output-adj-msr --stn-coord-types ENz --precision-stn-linear 5",
    }
    costs = [execute([dynadjust_program(programs, name), *options.split()], folder) for name, options in steps.items()]
    text = (folder / "net.phased.xyz").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^(\S+) +[CF]{3} +([\d.]+) +([\d.]+) ", text)
    coordinates = {name: (float(x) - _FALSE_ORIGIN[0], float(y) - _FALSE_ORIGIN[1]) for name, x, y in rows}
    return PeerRun(sum(seconds for seconds, _ in costs), max(megabytes for _, megabytes in costs), coordinates)


def write_dynadjust(source: Path, folder: Path) -> None:
    """A plane network of directions (gon) and distances, in DynAdjust's DNA format.

    DynAdjust has no flat frame. So the plane is taken as a UTM grid at height 0, and each observation is given
    the projection's scale or arc-to-chord correction, which makes the two adjustments the same problem.
    """
    from pyproj import Geod, Proj  # Only here, to keep the process that measures others' memory small.

    projection, ellipsoid = Proj(proj="utm", zone=_ZONE, south=True, ellps="GRS80"), Geod(ellps="GRS80")
    grid, degrees, stations = {}, {}, [_dna_header("STN")]
    for row in _read_table(source / "points.csv"):
        east, north = grid[row["id"]] = float(row["x"]) + _FALSE_ORIGIN[0], float(row["y"]) + _FALSE_ORIGIN[1]
        degrees[row["id"]] = projection(east, north, inverse=True)
        constraints = "CCC" if row["role"] == "fixed" else "FFC"
        stations.append(f"{row['id']:20}{constraints} UTM{east:20.6f}{north:20.6f}{0:20.4f}{_ZONE:3} {row['id']}")
    measurements, sets = [_dna_header("MSR")], defaultdict(list)
    for row in _read_table(source / "observations.csv"):
        start, end, value, sigma = row["from"], row["to"], float(row["value"]), float(row["sigma"])
        azimuth, _, length = ellipsoid.inv(*degrees[start], *degrees[end])
        east, north = (far - near for near, far in zip(grid[start], grid[end]))
        if row["type"] == "distance":
            value *= length / math.hypot(east, north)
            measurements.append(f"S {start:20}{end:40}{value:14.6f}{'':14}{sigma / 1000:9.5f}{0:7.3f}{0:7.3f}")
        else:
            direction = 0.9 * value + azimuth - math.degrees(math.atan2(east, north))
            sets[start].append((end, f"{_dna_angle(direction)}{3.24 * sigma:9.4f}"))
    for start, ((first, angle), *others) in sets.items():
        measurements.append(f"D {start:20}{first:20}{len(others):<34}{angle}")
        measurements += [f"D {'':40}{end:34}{angle}" for end, angle in others]
    for name, lines in (("net.stn", stations), ("net.msr", measurements)):
        (folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def _read_table(path: Path) -> list[dict[str, str]]:
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _dna_header(kind: str) -> str:
    return f"!#=DNA 3.01 {kind}{'01.01.2020':>14}{'GDA2020':>14}{'01.01.2020':>14}{1:10}"


def _dna_angle(degrees: float) -> str:
    minutes, rest = divmod(round(degrees * 3600e4) % (1_296_000 * 10**4), 60 * 10**4)
    return f"{minutes // 60:4}{minutes % 60:02} {rest / 1e4:07.4f}"
