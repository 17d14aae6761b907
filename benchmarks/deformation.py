"""False alarms, power and speed of compare and monitor. Prints the figures of docs/compare.md and docs/monitor.md.

python benchmarks/deformation.py [RUNS]
"""

from __future__ import annotations

import csv
import resource
import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path

import checkout
import numpy as np
import speed_networks
from netadjust.engine import api
from netadjust.engine.monitoring.comparison import Comparison, compare
from netadjust.engine.options import CompareOptions, Options
from networks import Survey, simulate

POINTS, REFERENCES, WATCHED = 16, 8, 12


def compared(survey: Survey, seed: int, shift: np.ndarray | float = 0.0) -> Comparison:
    first, second = survey.again(2 * seed), survey.again(2 * seed + 1, {f"P{WATCHED}": shift})
    return compare(first.network(), second.network(), Options(), CompareOptions(), strain=False)


def rates(kind: str, runs: int) -> None:
    survey = simulate(kind, POINTS, neighbours=6).with_roles(**{f"P{n}": "datum" for n in range(REFERENCES)})
    still = [compared(survey, seed) for seed in range(runs)]
    usual = next(result for result in still if result.congruent and np.isinf(result.variances.dof))
    size = usual.tests[0].detectable(usual.level, Options.power, np.inf)[WATCHED]
    shift = size * np.linalg.eigh(usual.covariances[WATCHED])[1][:, -1]
    shares = [
        np.mean([result.moved()[REFERENCES:].mean() for result in still]),
        np.mean([result.moved().any() for result in still]),
        np.mean([not result.congruent for result in still]),
        np.mean([compared(survey, runs + seed, shift).moved()[WATCHED] for seed in range(runs)]),
    ]
    checkout.print_row(kind, *(f"{share:.2%}" if share < 0.01 else f"{share:.1%}" for share in shares))


def large_comparison(folder: Path) -> None:
    speed_networks.plane(folder, 5000)
    with open(folder / "points.csv", newline="", encoding="utf-8") as file:
        points = [row | {"role": "free" if n % 100 else "datum"} for n, row in enumerate(csv.DictReader(file))]
    table, seconds = api.read_table(folder / "observations.csv"), []
    for function, epochs in [(api.adjust, [table]), (api.compare, [table, table])] * 2:
        began = time.perf_counter()
        function(points, *epochs, angle_unit="gon")
        seconds.append(time.perf_counter() - began)
    print(f"5,000 points: adjust {min(seconds[::2]):.1f} s, compare with strain {min(seconds[1::2]):.1f} s")


def long_series(folder: Path) -> None:
    survey = simulate("plane", 50, neighbours=6).with_roles(**{f"P{n}": "datum" for n in range(10)})
    rows = (
        (date(2020, 1, 1) + timedelta(day), *(row[name] for name in speed_networks.SCALARS))
        for day in range(1000)
        for row in survey.again(day, {"P30": (day * 3e-5, 0, 0)}).observations
    )
    speed_networks.write_table(folder / "epochs.csv", ("epoch", *speed_networks.SCALARS), rows)
    began = time.perf_counter()
    api.monitor(survey.points, folder / "epochs.csv")
    seconds, megabytes = time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"1,000 epochs of 50 points and {len(survey.observations)} observations: {seconds:.0f} s, {megabytes} MB")


def main(runs: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        long_series(Path(folder))
        large_comparison(Path(folder))
    checkout.print_header("Network", "A point moved", "Any point moved", "Not congruent", "`mdd` found")
    for kind in ("levelling", "plane", "spatial", "gnss") * (runs > 0):
        rates(kind, runs)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
