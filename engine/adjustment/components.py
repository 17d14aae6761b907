"""Variance components: a factor on the sigmas of each group of observations, from that group's own residuals."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..network.model import Kind, Observations
from ..options import VarianceComponents
from .solver import System

FEWEST_DOF = 4.0
"""Below this redundancy a group's scale cannot be told from a blunder in it."""


class Groups(NamedTuple):
    names: list[str]
    of_row: np.ndarray

    def sums(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.of_row, values, len(self.names))


def groups_of(observations: Observations, by: VarianceComponents = VarianceComponents.NONE) -> Groups:
    """By type, by `group` (and by type where that is empty), or else by both."""
    labels: dict[str, int] = {"": 0}
    label = np.zeros(len(observations), int)
    if by is not VarianceComponents.TYPE and observations.group.any():
        label = np.array([labels.setdefault(name, len(labels)) for name in observations.group.tolist()])
    kind = np.where(observations.control, len(Kind), observations.kind)
    kinds = [*(member.name.lower() for member in Kind), "control", ""]
    if by is VarianceComponents.GROUP:
        kind = np.where(label > 0, len(kinds) - 1, kind)
    keys, of_row = np.unique(label * len(kinds) + kind, return_inverse=True)
    texts = list(labels)
    return Groups([f"{texts[key // len(kinds)]} {kinds[key % len(kinds)]}".strip() for key in keys.tolist()], of_row)


def shares(system: System, residuals: np.ndarray, groups: Groups) -> tuple[np.ndarray, np.ndarray]:
    """Each group's part of vᵀPv and of the degrees of freedom. Their ratio is Förstner's estimate of its variance."""
    squares = groups.sums(residuals * (system.weights.matrix @ residuals))
    return np.maximum(squares, 0), groups.sums(system.diagnosis.redundancy * system.weights.kept)
