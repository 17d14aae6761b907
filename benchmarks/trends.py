"""False alarms, coverage and power of the analysis of series, by seeded simulation. Prints the tables of docs/trend.md.

python benchmarks/trends.py [RUNS]
"""

from __future__ import annotations

import importlib
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy import signal

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT.parent))
analysis, epochs, model, options = (
    importlib.import_module(f"{ROOT.name}.engine.series.{name}") for name in ("analysis", "epochs", "model", "options")
)
Z_95 = 1.959964
TRUE_VELOCITY = 5.0


def noise(kind: str, count: int, runs: int, axes: int = 1) -> np.ndarray:
    """Epochs by runs by axes, in mm. Each kind is driven by a sigma of 1 mm."""
    white, other = np.random.default_rng([count, len(kind), axes]).normal(size=(2, count + 100, runs, axes))
    if kind == "AR(1) 0.7":
        white = signal.lfilter([np.sqrt(1 - 0.7**2)], [1, -0.7], white, axis=0)
    elif kind == "white + flicker":
        lags = np.arange(1, len(white))
        white = white + 0.5 * signal.lfilter(np.cumprod(np.r_[1, (lags - 0.5) / lags]), [1], other, axis=0)
    return white[100:]


def analyse(millimetres: np.ndarray, stated: bool, **choices: Any) -> Any:
    """Monthly epochs. Each run is a point."""
    count, runs, axes = millimetres.shape
    displacements = np.full((count, runs, 3), np.nan)
    displacements[..., :axes] = (millimetres - millimetres[0]) / 1000
    own = np.broadcast_to(1e-6 * np.eye(3), (count, runs, 3, 3)) if stated else None
    months = epochs.Epochs(tuple(map(str, range(count))), np.arange(count) / 12)
    tracks = model.Series([str(run) for run in range(runs)], months, displacements, own_covariances=own).tracks()
    # Ten points at a time, since the level of the test for jumps is shared by a run's points.
    every = list(tracks)
    chosen = options.SeriesOptions(**choices)
    return [p for i in range(0, runs, 10) for p in analysis.analyse_tracks(every[i : i + 10], months, chosen).points]


def share(holds: Any) -> str:
    return f"{100 * np.mean(list(holds)):.1f}%"


def has(point: Any, *kinds: str) -> bool:
    return any(event.kind.value in kinds for event in point.events)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def covered(points: Any, velocity: float) -> str:
    fits = [fit for point in points for fit in point.course.fits.values()]
    return share(abs(1000 * fit.velocity - velocity) <= Z_95 * 1000 * fit.velocity_sigma for fit in fits)


def standing_still(runs: int) -> None:
    names = (
        "Moved in any epoch",
        "Moving",
        "Step",
        "Change of velocity",
        "Jump",
        "Velocity alarm",
        "95% interval holds",
    )
    header("Noise", "Epochs", "Sigmas", *names)
    cases = [("white", count, stated) for count in (8, 36, 200) for stated in (True, False)]
    cases += [(kind, count, False) for kind in ("AR(1) 0.7", "white + flicker") for count in (36, 200)]
    for kind, count, stated in cases:
        points = analyse(noise(kind, count, runs, 2), stated, limits=options.Limits(alarm_velocity=0.0))
        row(
            kind,
            count,
            "given" if stated else "estimated",
            share(point.judged.moved.any() for point in points),
            share(point.course.moving for point in points),
            share(has(point, "step") for point in points),
            share(has(point, "acceleration", "deceleration") for point in points),
            share(has(point, "jump") for point in points),
            share((point.judged.causes == "velocity").any() for point in points),
            covered(points, 0.0),
        )


def estimators(runs: int) -> None:
    header(
        "Estimator",
        *(
            f"{case}: {figure}"
            for case in ("Clean", "Spoiled")
            for figure in ("RMS error", "median sigma", "95% interval holds")
        ),
    )
    clean = noise("white", 36, runs) + TRUE_VELOCITY * np.arange(36)[:, None, None] / 12
    spoiled = clean.copy()
    for run, order in enumerate(np.random.default_rng(1).random((runs, 33)).argsort(axis=1)):
        spoiled[1 + order[:4], run] += 30
    for trend in options.Trend:
        cells = []
        for values in (clean, spoiled):
            points = analyse(values, True, trend=trend)
            errors = [1000 * point.course.fits[0].velocity - TRUE_VELOCITY for point in points]
            sigma = 1000 * np.median([point.course.fits[0].velocity_sigma for point in points])
            cells += [f"{np.sqrt(np.mean(np.square(errors))):.2f}", f"{sigma:.2f}", covered(points, TRUE_VELOCITY)]
        row(trend.value, *cells)


def power(runs: int) -> None:
    header("Size (sigmas)", "Step found", "Step dated to the epoch", "Jump raises the alarm", "Acceleration found")
    later = np.arange(36)[:, None, None]
    for size in (3, 5, 8, 12):
        base = noise("white", 36, runs)
        steps = analyse(base + size * (later >= 20), True)
        jumps = analyse(base + size * (later == 35), True)
        bends = analyse(base + size * np.maximum(later - 23, 0) / 12, True)
        row(
            size,
            share(has(point, "step") for point in steps),
            share(any(e.kind.value == "step" and e.place == 20 for e in point.events) for point in steps),
            share(point.judged.alarm[-1] for point in jumps),
            share(has(point, "acceleration") for point in bends),
        )


def speed() -> None:
    values = noise("white", 1000, 50, 3)
    start = time.process_time()
    analyse(values, True)
    print(f"\n1,000 epochs of 50 points in 3D: {time.process_time() - start:.1f} s")


if __name__ == "__main__":
    RUNS = int(sys.argv[1]) if len(sys.argv) > 1 else 500
    for table in (standing_still, estimators, power):
        table(RUNS)
    speed()
