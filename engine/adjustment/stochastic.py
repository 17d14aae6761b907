"""The stochastic model: sigmas and correlations, and the weight matrices that follow from them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..linalg.blocks import BlockLayout
from ..network.model import Observations
from ..progress import pulse


def blocks_of(observations: Observations) -> np.ndarray:
    """Numbers the sets of observations that are correlated, or are components of one vector."""
    record = np.unique(observations.record, return_inverse=True)[1]
    if not observations.correlation.nnz:
        return record
    rows, columns = observations.correlation.nonzero()
    links = sparse.csr_matrix((np.ones(len(rows), bool), (record[rows], record[columns])), (record.max() + 1,) * 2)
    return connected_components(links, directed=False)[1][record]


@dataclass(frozen=True)
class Weights:
    factors: np.ndarray
    """Each observation's variance was divided by its factor; 0 leaves it out."""
    blocks: list[np.ndarray]
    matrix: sparse.csr_matrix
    """P."""

    @property
    def kept(self) -> np.ndarray:
        return self.factors > 0

    def square(self, residuals: np.ndarray) -> float:
        """vᵀPv."""
        return float(residuals @ (self.matrix @ residuals))


@dataclass(frozen=True)
class StochasticModel:
    layout: BlockLayout
    sigma: np.ndarray
    correlations: list[np.ndarray]
    """Per stack of the layout, with zero diagonals."""

    @classmethod
    def from_observations(cls, observations: Observations, layout: BlockLayout) -> StochasticModel:
        correlations = [np.zeros((*stack.rows.shape, stack.rows.shape[1])) for stack in layout.stacks]
        entries = observations.correlation.tocoo()
        for stack, blocks in zip(layout.stacks, correlations):
            place = np.full(len(observations), -1)
            place[stack.rows.ravel()] = np.arange(stack.rows.size)
            inside = place[entries.row] >= 0
            columns = place[entries.col[inside]] % stack.rows.shape[1]
            blocks.reshape(stack.rows.size, -1)[place[entries.row[inside]], columns] = entries.data[inside]
        return cls(layout, observations.sigma, correlations)

    @property
    def correlated(self) -> bool:
        return any(blocks.any() for blocks in self.correlations)

    def scaled(self, factors: np.ndarray | float) -> StochasticModel:
        """With the sigmas multiplied, and the correlations kept."""
        return replace(self, sigma=self.sigma * factors)

    def uncorrelated(self) -> StochasticModel:
        return replace(self, correlations=[np.zeros_like(blocks) for blocks in self.correlations])

    def covariances(self) -> list[np.ndarray]:
        return [
            _stretched(blocks + np.eye(blocks.shape[1]), self.sigma[stack.rows])
            for stack, blocks in zip(self.layout.stacks, self.correlations)
        ]

    def weights(self, factors: np.ndarray | None = None) -> Weights:
        """Inflates variances and keeps covariances (Xu, eq. 28), so that no blunder spreads to its neighbours.

        With D the root of the factors, the inverse is D (D R D + I)⁻¹ D, which also holds for a factor of 0.
        """
        factors = np.ones(len(self.sigma)) if factors is None else factors.astype(float)
        inverses = []
        for stack, blocks in zip(self.layout.stacks, self.correlations):
            pulse()
            roots = np.sqrt(factors[stack.rows])
            inverse = _stretched(blocks, roots) + np.eye(blocks.shape[1])
            inverses.append(
                _stretched(np.linalg.inv(inverse) if blocks.any() else inverse, roots / self.sigma[stack.rows])
            )
        return Weights(factors, inverses, self.layout.square(inverses))

    def rescaled_weights(self, factors: np.ndarray) -> Weights:
        """Scales the rows and columns of the full weight matrix, as Xu's bivariate functions do."""
        blocks = zip(self.layout.stacks, self.weights().blocks)
        scaled = [_stretched(block, np.sqrt(factors[stack.rows])) for stack, block in blocks]
        return Weights(factors, scaled, self.layout.square(scaled))


def _stretched(blocks: np.ndarray, factors: np.ndarray) -> np.ndarray:
    return blocks * factors[:, :, None] * factors[:, None, :]
