"""Small plans, and a dense textbook solution of plane ones."""

import numpy as np
from netadjust.engine.options import Options, ReadOptions
from netadjust.engine.planning.design import design_network
from netadjust.engine.planning.options import DesignOptions
from netadjust.engine.planning.reading import read_plan
from netadjust.engine.table import Table

SECOND = np.pi / 648000
PLACES = {"A": (0, 0), "B": (400, 20), "C": (430, 310), "D": (-20, 280), "E": (190, 140), "F": (210, 420)}
SIGHTS = ["AB", "AD", "AE", "BA", "BC", "BE", "CB", "CD", "CF", "DA", "DC", "DF"]


def table(rows, name="plan"):
    names = {key: None for row in rows for key in row}
    return Table(name, {key: [row.get(key) for row in rows] for key in names}, np.arange(len(rows)) + 2)


def points(fixed="AB", east=0, north=0):
    return [
        {"id": name, "x": east + x, "y": north + y, "z": 100 + x / 10, "role": "fixed" if name in fixed else "free"}
        for name, (x, y) in PLACES.items()
    ]


def observations(sights=SIGHTS, types=("direction", "distance")):
    return [
        {"id": f"{kind}-{a}{b}", "type": kind, "from": a, "to": b, "sigma": 2.0}
        for a, b in sights
        for kind in types
        if kind != "distance" or a < b
    ]


def design(point_rows, *tables, options=None, reading=None, obstacles=None, **goals):
    plan = read_plan(
        table(point_rows, "points") if point_rows else None,
        [table(rows, f"plan{number}") for number, rows in enumerate(tables)],
        None,
        reading or ReadOptions(),
    )
    return design_network(plan, options or Options(), DesignOptions(**goals), obstacles)


def true_value(row):
    """Metres or radians."""
    east, north = np.subtract(PLACES[row["to"]], PLACES[row["from"]])
    return np.hypot(east, north) if row["type"] == "distance" else np.arctan2(east, north) % (2 * np.pi)


def dense(rows, fixed="AB"):
    """The free points, their cofactors in mm², and I less the hat matrix. A station has one set."""
    free = [name for name in PLACES if name not in fixed]
    stations = sorted({row["from"] for row in rows if row["type"] == "direction"})
    matrix = np.zeros((len(rows), 2 * len(free) + len(stations)))
    for equation, row in zip(matrix, rows):
        line = np.subtract(PLACES[row["to"]], PLACES[row["from"]])
        gradient = line / np.hypot(*line)
        if row["type"] == "direction":
            gradient = np.array([line[1], -line[0]]) / (line @ line) / 1000 / SECOND
            equation[2 * len(free) + stations.index(row["from"])] = -1
        for name, sign in ((row["to"], 1), (row["from"], -1)):
            if name in free:
                equation[2 * free.index(name) :][:2] = sign * gradient
        equation /= row["sigma"]
    cofactors = np.linalg.inv(matrix.T @ matrix)
    return free, cofactors, np.eye(len(rows)) - matrix @ cofactors @ matrix.T
