"""Finds the reference points that have not moved."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..adjustment.distributions import observation_level
from ..options import StableSearch
from .congruence import Congruence, References
from .point_tests import block_tests

_SEED_BUDGET = 3e8
"""Seeds times the cube of the matrices' size."""
_MOST_SEEDS = 150
_SMALLEST_SHIFT = 1e-6


class Stability(NamedTuple):
    whole: Congruence
    """Of all reference points."""
    chosen: Congruence
    congruent: bool
    """Whether the chosen group passed its test."""
    others: list[Congruence]
    """Further congruent groups, the largest first."""


class StableFinder:
    def __init__(self, references: References, confidence: float) -> None:
        self.references, self.level = references, 1 - confidence
        self.point_level = observation_level(None, len(references))
        self._point_limits = references.limit(self.point_level, np.arange(4))
        self._known: dict[bytes, Congruence] = {}

    def congruence(self, group: np.ndarray) -> Congruence:
        if (key := group.tobytes()) not in self._known:
            self._known[key] = self.references.congruence(group)
        return self._known[key]

    def limit(self, found: Congruence) -> float:
        return float(self.references.limit(self.level, found.dof))

    def excess(self, found: Congruence) -> np.ndarray:
        """Each point's test over its critical value."""
        return found.tests / self._point_limits[found.sizes]

    def passes(self, found: Congruence) -> bool:
        """One moved point can hide in the global test of many, so each is also tested alone, at a strict level."""
        return found.square <= self.limit(found) and bool((self.excess(found)[found.group] <= 1).all())

    def find(self, how: StableSearch, hint: np.ndarray | None = None) -> Stability:
        """A `hint` that holds for most of the points spares the search for others."""
        whole = self.congruence(np.ones(len(self.references), bool))
        if how is StableSearch.GIVEN or self.passes(whole):
            return Stability(whole, whole, whole.dof > 0 and self.passes(whole), [])
        if how is StableSearch.IWST:
            group = self._by_weighted_transformation()
            chosen = self.congruence(group) if group.any() else whole
            chosen = chosen if chosen.spans else whole
            return Stability(whole, chosen, chosen.dof > 0 and self.passes(chosen), [])
        groups = self._congruent_groups(whole, hint)
        return Stability(whole, groups[0], True, groups[1:]) if groups else Stability(whole, whole, False, [])

    def _by_weighted_transformation(self) -> np.ndarray:
        """The datum with the least sum of absolute displacements, and the points that have not moved in it."""
        references, weights = self.references, np.ones(len(self.references.differences))
        for _ in range(200):
            reading = references.reading(weights)
            shifts = references.differences - references.motions @ (reading.T @ references.differences)
            earlier, weights = weights, 1 / (np.abs(shifts) + _SMALLEST_SHIFT)
            if np.abs(1 / weights - 1 / earlier).max() < _SMALLEST_SHIFT / 10:
                break
        transformation = np.eye(len(shifts)) - references.motions @ reading.T
        blocks = references.blocks(transformation @ references.covariance @ transformation.T)
        tests = block_tests(
            references.by_point(shifts), blocks, references.present, self.point_level, references.scale_dof, 1e-12
        )
        return ~tests.significant

    def _congruent_groups(self, whole: Congruence, hint: np.ndarray | None) -> list[Congruence]:
        """Removing the worst point again and again fails when a block has slid, so groups also grow from pairs."""
        found: dict[bytes, Congruence] = {}

        def keep(trial: Congruence) -> None:
            if trial.dof > 0 and trial.spans and self.passes(trial):
                found[trial.group.tobytes()] = trial

        if hint is not None and hint.any():
            keep(self._grown(self._pruned(self.congruence(hint))))
            if any(3 * trial.group.sum() > 2 * len(hint) for trial in found.values()):
                return list(found.values())
        keep(self._grown(self._pruned(whole)))
        seeds_left = int(np.clip(_SEED_BUDGET / len(self.references.differences) ** 3, 8, _MOST_SEEDS))
        for seed in self._seeds():
            if any(trial.group[seed].all() for trial in found.values()):
                continue
            keep(self._grown(self._pruned(self.congruence(np.isin(np.arange(len(whole.group)), seed)))))
            seeds_left -= 1
            if not seeds_left:
                break
        return sorted(found.values(), key=lambda trial: (-trial.group.sum(), trial.square))

    def _seeds(self) -> Iterator[list[int]]:
        """Each point with those that were displaced most like it."""
        shifts = self.references.by_point(self.references.differences)
        gaps = np.linalg.norm(shifts[:, None] - shifts, axis=2)
        np.fill_diagonal(gaps, -1)
        alike = np.argsort(gaps, axis=1, kind="stable")
        crowded = np.argsort(np.sort(gaps, axis=1)[:, min(3, len(gaps) - 1)], kind="stable")
        for rank in range(1, len(gaps)):
            yield from ([point, alike[point, rank]] for point in crowded.tolist())

    def _pruned(self, found: Congruence) -> Congruence:
        while not self.passes(found) and found.group.sum() > 1:
            excess = np.where(found.group, self.excess(found), -1)
            worst = np.argsort(-excess, kind="stable")[: max(1, min(np.sum(excess > 1), found.group.sum() // 15))]
            found = self.congruence(found.group & ~np.isin(np.arange(len(excess)), worst))
        return found

    def _grown(self, found: Congruence) -> Congruence:
        refused = np.zeros(len(found.group), bool)
        while True:
            excess = self.excess(found)
            welcome = np.flatnonzero(~found.group & ~refused & (excess <= 1))
            # Points that the group cannot test yet come last: they would fit whatever they did.
            welcome = welcome[np.argsort(excess[welcome] + (found.sizes[welcome] == 0), kind="stable")]
            count = min(len(welcome), max(1, found.group.sum() // 2))
            if not count:
                return found
            while count:
                trial = self.congruence(found.group | np.isin(np.arange(len(excess)), welcome[:count]))
                if self.passes(trial):
                    found = trial
                    break
                count //= 2
            else:
                refused[welcome if len(welcome) > 5 else welcome[0]] = True
