"""Writes the simulated networks of examples/, or of a given folder. examples/README.md states their truth.

The observations are computed here from geocentric positions, without the plugin's engine.
"""

from __future__ import annotations

import csv
import itertools
import math
import random
import sys
from collections.abc import Iterable
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import Transformer

Row = dict[str, Any]
Places = dict[str, np.ndarray]

TO_DEGREES = Transformer.from_crs("EPSG:25832", "EPSG:4258", always_xy=True)
TO_GEOCENTRIC = Transformer.from_crs("EPSG:4937", "EPSG:4936", always_xy=True)
ORIGIN = np.array([560_000.0, 5_400_000.0, 0.0])
GON = math.pi / 200
REFRACTION, EARTH_RADIUS = 0.13, 6_380_000
SEED = 4
"""A draw in which no good observation fails its test by chance, as one does in about one network of fifteen."""


def placed(**offsets: tuple[float, float, float]) -> Places:
    return {name: ORIGIN + offset for name, offset in offsets.items()}


def geocentric(place: np.ndarray) -> np.ndarray:
    return np.array(TO_GEOCENTRIC.transform(*TO_DEGREES.transform(*place[:2]), place[2]))


def horizon(place: np.ndarray) -> np.ndarray:
    """East, north and up as rows."""
    longitude, latitude = np.radians(TO_DEGREES.transform(*place[:2]))
    east = np.array([-np.sin(longitude), np.cos(longitude), 0])
    up = np.array([np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)])
    return np.array([east, np.cross(up, east), up])


def sight(station: np.ndarray, target: np.ndarray) -> dict[str, float]:
    """What an instrument without errors reads, in metres and gon."""
    east, north, up = horizon(station) @ (geocentric(target) - geocentric(station))
    level = math.hypot(east, north)
    return {
        "direction": math.atan2(east, north) / GON,
        "zenith": (math.atan2(level, up) - REFRACTION * level / (2 * EARTH_RADIUS)) / GON,
        "distance": level,
        "slope": math.hypot(level, up),
    }


def set_up(places: Places, station: str, targets: Iterable[str], sigmas: Row, noise: random.Random) -> list[Row]:
    """`sigmas` gives the types that are observed, with their sigmas in mm or mgon."""
    zero, rows = noise.uniform(0, 400), []
    for target, (kind, sigma) in itertools.product(targets, sigmas.items()):
        value = sight(places[station], places[target])[kind] + noise.gauss(0, sigma / 1000)
        value = (value - zero) % 400 if kind == "direction" else value
        unit, decimals = ("gon", 5) if kind in ("direction", "zenith") else ("m", 4)
        rows.append(
            {"type": kind, "from": station, "to": target, "value": round(value, decimals), "unit": unit, "sigma": sigma}
        )
    return rows


def spoil(rows: list[Row], kind: str, station: str, target: str, error: float, column: str = "value") -> None:
    (row,) = (row for row in rows if (row["type"], row["from"], row["to"]) == (kind, station, target))
    row[column] = round(row[column] + error, 5)


def point_rows(places: Places, role: str, control: Iterable[str]) -> list[Row]:
    """New points get coordinates to the decimetre only."""
    return [
        {
            "id": name,
            **dict(zip("xyz", place.round(4 if name in control else 1).tolist())),
            "role": role if name in control else "free",
        }
        for name, place in places.items()
    ]


def numbered(rows: list[Row]) -> list[Row]:
    return [{"id": f"o{number}", **row} for number, row in enumerate(rows, 1)]


def levelling(noise: random.Random) -> dict[str, list[Row]]:
    places = placed(
        BM1=(0, 0, 412.3051), BM2=(1650, 980, 431.8764), L1=(480, -120, 414.9128), L2=(1090, -40, 419.2273),
        L3=(1580, 310, 425.6419), L4=(90, 560, 416.0837), L5=(620, 420, 418.5592), L6=(1130, 530, 423.1146),
        L7=(560, 990, 422.7765), L8=(1080, 1100, 427.4381),
    )  # fmt: skip
    lines = (
        "BM1-L1 L1-L2 L2-L3 L3-BM2 BM2-L8 L8-L7 L7-L4 L4-BM1 BM1-L5 L1-L5 L4-L5 L5-L6 L5-L7 L2-L6 L3-L6 L6-L8 "
        "L6-BM2 L2-L5 L6-L7"
    )
    rows = []
    for start, end in (line.split("-") for line in lines.split()):
        east, north, rise = places[end] - places[start]
        length = round(1.15 * math.hypot(east, north))
        sigma = round(math.sqrt(length / 1000), 2)
        value = round(float(rise) + noise.gauss(0, sigma / 1000), 4)
        rows.append({"type": "dh", "from": start, "to": end, "value": value, "sigma": sigma, "length": length})
    spoil(rows, "dh", "L5", "L6", 0.010)
    return {"points": point_rows(places, "fixed", ("BM1", "BM2")), "observations": numbered(rows)}


def total_station(noise: random.Random) -> dict[str, list[Row]]:
    places = placed(
        A=(2.417, 11.862, 421), B=(688.153, -32.549, 424), C=(371.926, 512.378, 427), P1=(231.64, -58.27, 421),
        P2=(452.38, 41.93, 423), P3=(655.71, 236.45, 425), P4=(447.16, 289.82, 425), P5=(243.59, 173.34, 423),
        P6=(38.82, 262.17, 423), P7=(176.25, 431.68, 425), P8=(612.47, 463.51, 427),
    )  # fmt: skip
    rows = []
    for station, place in places.items():
        near = [name for name in places if 0 < np.linalg.norm(places[name] - place) < 310]
        rows += set_up(places, station, near, {"direction": 0.6, "distance": 2.0}, noise)
    spoil(rows, "distance", "P5", "P4", 0.030)
    return {"points": point_rows(places, "fixed", ("A", "B", "C")), "observations": numbered(rows)}


def gnss(noise: random.Random) -> dict[str, list[Row]]:
    places = placed(
        REF1=(-3105.274, -1890.631, 468.215), REF2=(4420.859, 2710.342, 531.774), G1=(310.46, -2480.73, 455.38),
        G2=(3620.18, -1150.92, 489.64), G3=(1490.55, 420.27, 502.91), G4=(-1270.83, 760.14, 477.26),
        G5=(-2640.39, 3180.66, 512.07), G6=(930.72, 3420.48, 540.53),
    )  # fmt: skip
    rows = []
    for start, end in itertools.combinations(places, 2):
        vector = geocentric(places[end]) - geocentric(places[start])
        if (length := np.linalg.norm(vector)) < 5000:
            root = horizon(places[start]).T * np.array([1, 1, 2]) * (0.003 + 0.5e-6 * length)
            vector += root @ [noise.gauss(0, 1) for _ in range(3)]
            covariance = root @ root.T
            row = {"type": "baseline", "from": start, "to": end}
            row.update(zip(("dx", "dy", "dz"), vector.round(4).tolist()))
            for i, j in itertools.combinations_with_replacement(range(3), 2):
                row[f"c{'xyz'[i]}{'xyz'[j]}"] = f"{covariance[i, j]:.3e}"
            rows.append(row)
    spoil(rows, "baseline", "G3", "G4", 0.060, "dy")
    return {"points": point_rows(places, "fixed", ("REF1", "REF2")), "observations": numbered(rows)}


DAM = placed(
    R1=(-175, -35, 652), R2=(180, -30, 655), R3=(-115, -150, 618), R4=(120, -160, 615), R5=(-150, 110, 661),
    R6=(160, 120, 664), C1=(-120, -4, 640), C2=(-84, 22, 640), C3=(-43, 39, 640), C4=(0, 45, 640), C5=(43, 39, 640),
    C6=(84, 22, 640), C7=(120, -4, 640), F1=(-62, -14, 610), F2=(0, 4, 605), F3=(62, -14, 610), T1=(-25, -62, 578),
    T2=(25, -62, 578),
)  # fmt: skip
EPOCHS = [date(year, month, 15) for year in (2023, 2024) for month in range(1, 13)]
CREEP = {"C3": (1.5, -4, -2), "C4": (0, -7, -3), "C5": (-1.5, -4, -2), "F2": (0, -3, 0), "T1": (0, 0, 3)}
"""In mm a year."""


def dam_displacement(name: str, day: date) -> np.ndarray:
    """In mm since the first epoch."""

    def years_since(start: date) -> float:
        return max((day - start).days, 0) / 365.25

    if name == "F3":
        return np.array([-3.0, -5.0, 0.0]) * (day >= date(2023, 10, 15))
    if name == "R4":
        return np.array([-9.0, -4.0, -4.0]) * years_since(date(2024, 1, 15))
    return np.array(CREEP.get(name, (0, 0, 0))) * years_since(EPOCHS[0])


def dam(noise: random.Random) -> dict[str, list[Row]]:
    pillars = [name for name in DAM if name[0] == "R"]
    epochs = {}
    for day in EPOCHS:
        places = {name: place + dam_displacement(name, day) / 1000 for name, place in DAM.items()}
        rows = []
        for station in pillars[:4]:
            targets = [name for name in DAM if name != station]
            rows += set_up(places, station, targets, {"direction": 0.3, "zenith": 0.4, "slope": 0.8}, noise)
        epochs[day] = numbered(rows)
    spoil(epochs[date(2023, 6, 15)], "slope", "R1", "C2", 0.020)
    spoil(epochs[EPOCHS[-1]], "direction", "R3", "C6", 0.010)
    points = point_rows(DAM, "datum", pillars)
    for point in points:
        if point["role"] == "free":
            point.update(warning_limit=8, alarm_limit=12)
    return {
        "points": points,
        "observations": [
            {"epoch": day, **row, "id": f"{number}-{row['id']}"}
            for number, (day, rows) in enumerate(epochs.items(), 1)
            for row in rows
        ],
        "first-epoch": epochs[EPOCHS[0]],
        "last-epoch": epochs[EPOCHS[-1]],
    }


def main(folder: Path) -> None:
    for simulate in (levelling, total_station, gnss, dam):
        network = folder / simulate.__name__.replace("_", "-")
        network.mkdir(parents=True, exist_ok=True)
        for name, rows in simulate(random.Random(SEED)).items():
            with open(network / f"{name}.csv", "w", newline="", encoding="utf-8") as file:
                table = csv.DictWriter(file, list({key: None for row in rows for key in row}), lineterminator="\n")
                table.writeheader()
                table.writerows(rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[1] / "examples")
