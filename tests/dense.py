"""A plain dense adjustment of a flat `Survey`, by the textbook's formulas and numerical derivatives: the oracle."""

from dataclasses import dataclass

import numpy as np
from networks import COMPONENTS, LENGTHS, Flat, covariance, true_value
from scipy import linalg, stats

_PROBE = 1e-2


@dataclass
class Dense:
    """Metres and radians."""

    names: list
    columns: list
    """Of the coordinates among the unknowns: (point, axis)."""
    coordinates: dict
    design: np.ndarray
    covariance: np.ndarray
    cofactors: np.ndarray
    residuals: np.ndarray
    defect: int

    def __post_init__(self):
        self.weights = np.linalg.inv(self.covariance)
        self.dof = len(self.residuals) - self.design.shape[1] + self.defect
        self.square = self.residuals @ self.weights @ self.residuals
        self.sigma0 = np.sqrt(self.square / self.dof)
        of_residuals = self.covariance - self.design @ self.cofactors @ self.design.T
        self.redundancy = np.diag(of_residuals @ self.weights)
        self.sensitivity = np.sqrt(np.maximum(np.diag(self.weights @ of_residuals @ self.weights), 1e-30))
        self.w = self.weights @ self.residuals / self.sensitivity

    def of_point(self, name):
        picked = np.zeros((3, self.design.shape[1]))
        for column, (point, axis) in enumerate(self.columns):
            picked[axis, column] = point == name
        return picked

    def point_covariance(self, name):
        return self.of_point(name) @ self.cofactors @ self.of_point(name).T

    def mdb(self, level, power):
        return (stats.norm.isf(level / 2) + stats.norm.ppf(power)) / self.sensitivity

    def shifts_per_bias(self, name):
        return np.linalg.norm(self.of_point(name) @ self.cofactors @ self.design.T @ self.weights, axis=0)


def _reading(places, row):
    value = np.atleast_1d(true_value(Flat(), places, row))
    return value if row["type"] in (*LENGTHS, *COMPONENTS) else np.radians(value)


def _difference(row, one, other):
    return one - other if row["type"] in (*LENGTHS, *COMPONENTS) else (one - other + np.pi) % (2 * np.pi) - np.pi


def _observed(row):
    """Names, values and covariance."""
    if row["type"] in COMPONENTS:
        return [f"{row['id']}.{a}" for a in "xyz"], np.array([row[c] for c in COMPONENTS[row["type"]]]), covariance(row)
    if row["type"] in LENGTHS:
        return [row["id"]], np.array([row["value"]]), (row["sigma"] / 1000) ** 2
    return [row["id"]], np.radians([row["value"]]), np.radians(row["sigma"] / 3600) ** 2


def _linearised(rows, places, orientations, columns):
    numbers = {key: number for number, key in enumerate([*columns, *orientations])}
    designs, misclosures = [], []
    for row in rows:
        value = _reading(places, row)
        design = np.zeros((len(value), len(numbers)))
        ends = {row[end]: places[row[end]] for end in ("from", "to", "back") if end in row}
        for point, axis in ((point, axis) for point in ends for axis in range(3) if (point, axis) in numbers):
            up, down = (_reading({**ends, point: ends[point] + s * _PROBE * np.eye(3)[axis]}, row) for s in (1, -1))
            design[:, numbers[point, axis]] = _difference(row, up, down) / (2 * _PROBE)
        if row["type"] == "direction":
            value, design[0, numbers[row["from"]]] = value - orientations[row["from"]], -1
        designs.append(design)
        misclosures.append(_difference(row, value, _observed(row)[1]))
    return np.vstack(designs), np.concatenate(misclosures)


def dense_adjustment(survey, axes, correlations=(), without=()):
    """`axes` are the numbers of those that are adjusted; `without` names components that are left out."""
    origin = Flat().coordinates(np.zeros(3))
    given = {point["id"]: np.array([point.get(axis, 0.0) for axis in "xyz"]) - origin for point in survey.points}
    roles = {(p["id"], axis): p.get(f"role_{'xyz'[axis]}", p["role"]) for p in survey.points for axis in axes}
    columns = [key for key, role in roles.items() if role != "fixed"]
    rows, places = survey.observations, {name: place.copy() for name, place in given.items()}
    orientations = {r["from"]: _reading(places, r)[0] - _observed(r)[1][0] for r in rows if r["type"] == "direction"}
    names = [name for row in rows for name in _observed(row)[0]]
    whole = linalg.block_diag(*(_observed(row)[2] for row in rows))
    for link in correlations:
        a, b = names.index(link["a"]), names.index(link["b"])
        whole[a, b] = whole[b, a] = link["correlation"] * np.sqrt(whole[a, a] * whole[b, b])
    kept = np.array([name not in without for name in names])
    whole = whole[kept][:, kept]
    weights = np.linalg.inv(whole)
    in_datum = [roles[key] == "datum" or "datum" not in roles.values() for key in columns] + [False] * len(orientations)
    for _ in range(3):
        design, misclosures = (each[kept] for each in _linearised(rows, places, orientations, columns))
        normal, size = design.T @ weights @ design, design.shape[1]
        scale = np.diag(normal) ** -0.5
        values, vectors = np.linalg.eigh(normal * scale * scale[:, None])
        conditions = (
            linalg.orth(vectors[:, values < 1e-11] * (scale * in_datum)[:, None]) if values[0] < 1e-11 else None
        )
        conditions = np.zeros((size, 0)) if conditions is None else conditions * 1e3
        defect = conditions.shape[1]
        inverse = np.linalg.inv(np.block([[normal, conditions], [conditions.T, np.zeros((defect, defect))]]))
        shifts = [places[point][axis] - given[point][axis] for point, axis in columns] + [0] * len(orientations)
        step = -inverse[:size] @ np.concatenate([design.T @ weights @ misclosures, conditions.T @ shifts])
        for (point, axis), change in zip(columns, step):
            places[point][axis] += change
        orientations = {key: value + change for (key, value), change in zip(orientations.items(), step[len(columns) :])}
    coordinates = {name: place + origin for name, place in places.items()}
    names = [name for name in names if name not in without]
    return Dense(names, columns, coordinates, design, whole, inverse[:size, :size], misclosures + design @ step, defect)
