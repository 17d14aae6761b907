"""Writes the networks of the speed benchmark as tables. Every one is seeded."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from itertools import compress, groupby
from operator import itemgetter
from pathlib import Path

import numpy as np
from pyproj import Transformer
from scipy.spatial import cKDTree

GON = 200 / np.pi
SCALARS = ("type", "from", "to", "value", "sigma")


def write_table(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with open(path, "w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(header)
        table.writerows(rows)


def plane(folder: Path, count: int, blunder_share: float = 0.0) -> None:
    """A jittered grid, with a set of directions and distances from each point to its six nearest."""
    rng, side = np.random.default_rng(1), int(np.ceil(np.sqrt(count)))
    truth = 1000 + 200 * (np.column_stack(np.divmod(np.arange(count), side)) + rng.uniform(-0.3, 0.3, (count, 2)))
    points = _plane_points(folder, truth, {0, side - 1, count - 1}, rng)
    start, end = np.repeat(np.arange(count), 6), cKDTree(truth).query(truth, range(2, 8))[1].ravel()
    lines = set(zip(start.tolist(), end.tolist()))
    wanted = np.column_stack([start >= 0, [a < b or (b, a) not in lines for a, b in zip(start.tolist(), end.tolist())]])
    rows = [list(row) for row in compress(_sights(truth, start, end, rng), wanted.ravel())]
    for index in rng.choice(len(rows), round(blunder_share * len(rows)), replace=False):
        size = rng.choice([-1, 1]) * np.exp(rng.uniform(np.log(8), np.log(100))) * rows[index][4] / 1000
        rows[index][3] = f"{(float(rows[index][3]) + size) % (400 if rows[index][0] == 'direction' else np.inf):.6f}"
    write_table(folder / "observations.csv", SCALARS, rows)
    _write_gama(folder / "network.gkf", points, rows)


def _write_gama(path: Path, points: list[tuple], rows: list[list]) -> None:
    with open(path, "w", encoding="utf-8") as file:
        file.write('<?xml version="1.0"?>\n<gama-local><network><parameters sigma-apr="1" tol-abs="1e5"/>')
        file.write("<points-observations>\n")
        for name, east, north, role in points:
            file.write(f'<point id="{name}" x="{north}" y="{east}" {"fix" if role == "fixed" else "adj"}="xy"/>\n')
        for station, sights in groupby(rows, itemgetter(1)):
            file.write(f'<obs from="{station}">')
            for kind, _, target, value, sigma in sights:
                file.write(
                    f'<{kind} to="{target}" val="{value}" stdev="{sigma * (10 if kind == "direction" else 1)}"/>'
                )
            file.write("</obs>\n")
        file.write("</points-observations></network></gama-local>\n")


def levelling(folder: Path, count: int) -> None:
    """A grid of lines, with one benchmark and no plan positions."""
    rng, side = np.random.default_rng(1), int(np.sqrt(count))
    heights, grid = rng.uniform(100, 140, side**2), rng.permutation(side**2).reshape(side, side)
    start, end = np.r_[grid[:-1].ravel(), grid[:, :-1].ravel()], np.r_[grid[1:].ravel(), grid[:, 1:].ravel()]
    values = heights[end] - heights[start] + rng.normal(0, 1e-3, len(start))
    write_table(folder / "points.csv", ("id", "z", "role"), [("P0", heights[0], "fixed")])
    rows = (("dh", f"P{a}", f"P{b}", f"{value:.6f}", 1) for a, b, value in zip(start, end, values))
    write_table(folder / "observations.csv", SCALARS, rows)


def _sights(truth: np.ndarray, start: np.ndarray, end: np.ndarray, rng: np.random.Generator) -> Iterable[tuple]:
    """A direction at 0.5 mgon and a distance at 2 mm along each line."""
    east, north = (truth[end] - truth[start]).T
    directions = (np.arctan2(east, north) * GON + rng.normal(0, 5e-4, len(start))) % 400
    distances = np.hypot(east, north) + rng.normal(0, 2e-3, len(start))
    for a, b, direction, distance in zip(start, end, directions, distances):
        yield "direction", f"P{a}", f"P{b}", f"{direction:.6f}", 0.5
        yield "distance", f"P{a}", f"P{b}", f"{distance:.5f}", 2


def _plane_points(folder: Path, truth: np.ndarray, fixed: set[int], rng: np.random.Generator) -> list[tuple]:
    rough = truth + rng.normal(0, 0.05, truth.shape)
    rows = [
        (f"P{index}", *truth[index], "fixed") if index in fixed else (f"P{index}", *rough[index], "free")
        for index in range(len(truth))
    ]
    write_table(folder / "points.csv", ("id", "x", "y", "role"), rows)
    return rows


def traverse(folder: Path, count: int) -> None:
    """One chain of 50 m legs, held at both ends only."""
    rng = np.random.default_rng(1)
    bearings = rng.uniform(0.5, 2.5, count)
    truth = 50 * np.cumsum(np.column_stack([np.sin(bearings), np.cos(bearings)]), axis=0)
    _plane_points(folder, truth, {0, 1, count - 2, count - 1}, rng)
    legs = np.arange(count - 1)
    write_table(folder / "observations.csv", SCALARS, _sights(truth, np.r_[legs, legs + 1], np.r_[legs + 1, legs], rng))


def detail(folder: Path, count: int) -> None:
    """One station that sights every point twice."""
    rng = np.random.default_rng(1)
    bearings, reach = rng.uniform(0, 2 * np.pi, count + 1), np.r_[0, rng.uniform(20, 300, count)]
    truth = 1000 + reach[:, None] * np.column_stack([np.sin(bearings), np.cos(bearings)])
    _plane_points(folder, truth, {0, 1}, rng)
    end = np.tile(np.arange(1, count + 1), 2)
    write_table(folder / "observations.csv", SCALARS, _sights(truth, np.zeros_like(end), end, rng))


def _stations(count: int, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Geographic and geocentric positions."""
    places = rng.uniform((14.0, 49.0, 200.0), (15.0, 50.0, 600.0), (count, 3))
    return places, np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*places.T))


def hub(folder: Path, count: int) -> None:
    """Baselines from one base, two to each rover."""
    rng = np.random.default_rng(1)
    places, truth = _stations(count // 2 + 1, rng)
    end = np.tile(np.arange(1, len(truth)), 2)
    vectors = truth[end] - truth[0] + rng.normal(0, 5e-3, (len(end), 3))
    write_table(folder / "points.csv", ("id", "x", "y", "z", "role"), [("P0", *places[0], "fixed")])
    rows = (("baseline", "P0", f"P{rover}", *vector.round(5), 5, 5, 5) for rover, vector in zip(end, vectors))
    write_table(folder / "observations.csv", ("type", "from", "to", "dx", "dy", "dz", "sx", "sy", "sz"), rows)


def dense_covariance(folder: Path, count: int) -> None:
    """Geocentric positions with every correlation, as from SINEX, and a baseline from each station to the next."""
    rng = np.random.default_rng(1)
    places, truth = _stations(count, rng)
    loadings = rng.normal(0, 0.2, (3 * count, 6))
    own = np.sqrt(1 - np.minimum(np.sum(loadings**2, axis=1), 0.9))
    loadings *= (np.sqrt(1 - own**2) / np.linalg.norm(loadings, axis=1))[:, None]
    errors = 3e-3 * (loadings @ rng.normal(size=6) + own * rng.normal(size=3 * count))
    points = ((f"P{index}", *place, "free") for index, place in enumerate(places))
    write_table(folder / "points.csv", ("id", "x", "y", "z", "role"), points)
    positions = (truth + errors.reshape(-1, 3)).round(5)
    vectors = (np.diff(truth, axis=0) + rng.normal(0, 3e-3, (count - 1, 3))).round(5)
    rows = [(f"e{n}", "ecef", f"P{n}", "", *position, "", "", "", 3, 3, 3) for n, position in enumerate(positions)]
    rows += [(f"b{n}", "baseline", f"P{n}", f"P{n + 1}", "", "", "", *step, 3, 3, 3) for n, step in enumerate(vectors)]
    header = ("id", "type", "from", "to", "x", "y", "z", "dx", "dy", "dz", "sx", "sy", "sz")
    write_table(folder / "observations.csv", header, rows)
    names = np.array([f"e{index}.{axis}" for index in range(count) for axis in "xyz"])
    first, second = np.triu_indices(3 * count, 1)
    correlations = (loadings @ loadings.T)[first, second].round(8)
    write_table(folder / "correlations.csv", ("a", "b", "correlation"), zip(names[first], names[second], correlations))
