"""Regression under noise whose serial correlation is unknown.

The cosine transform makes correlated noise nearly independent, with a variance per frequency. So a hundred noise
models (white, and white plus autoregressive or power-law noise) cost little more than one. Each is weighted by its
restricted likelihood, and tests and intervals are averaged over them: a short series, which cannot tell the models
apart, gets wider intervals than the likeliest model alone would give.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import fft, optimize, special

from .model import Samples, column_lengths

Z_95 = 1.959964
STATED_DOF = 8
"""Stated sigmas are trusted as much as an estimate with this many degrees of freedom."""
_FEWEST_FOR_CORRELATION = 6
_BAND_RATIO = 1.2


class _Models(NamedTuple):
    edges: np.ndarray
    """Frequencies are pooled in bands, within which a spectrum is constant."""
    spectra: np.ndarray
    """Models by bands, each with a total variance of 1. The first is white."""
    priors: np.ndarray


@lru_cache(maxsize=64)
def _models(count: int) -> _Models:
    bands = int(np.log(count) / np.log(_BAND_RATIO)) + 2
    edges = np.unique(np.r_[0, np.rint(np.geomspace(1, count, bands))]).astype(int)
    centres = np.maximum((edges[:-1] + edges[1:] - 1) / 2, 0.5)
    frequency = 2 * np.sin(np.pi * centres / (2 * count))
    memories = 0.7 * 2.0 ** np.arange(int(np.log2(count)) + 1)
    autoregressive = [
        1 - share + share * (1 - phi**2) / ((1 - phi) ** 2 + phi * frequency**2)
        for phi in np.exp(-1 / memories)
        for share in (0.1, 0.3, 0.6, 0.85, 1.0)
    ]
    # Flicker noise, a random walk and a wandering velocity, each overtaking the white noise at some frequency.
    crossovers = np.geomspace(3 * np.pi / count, 8, len(memories) + 3)
    power_laws = [1 + (crossover / frequency) ** index for index in (1, 2, 4) for crossover in crossovers]
    spectra = np.array([np.ones(len(centres)), *autoregressive, *power_laws])
    spectra /= (spectra @ np.diff(edges) / count)[:, None]
    short_memory = np.repeat(memories**-0.5, 5)
    # Flicker noise is the rule in GNSS series, and hard to tell from a short memory: too little weight costs coverage.
    long_memory = np.repeat([0.4, 0.03, 0.02], len(crossovers)) / len(crossovers)
    priors = np.r_[0.3, 0.25 * short_memory / short_memory.sum(), long_memory]
    return _Models(edges, spectra, priors)


def _transform(array: np.ndarray) -> np.ndarray:
    return fft.dct(array, axis=0, norm="ortho")


class Regression:
    """Fits a design to the samples under every noise model. `dof` is 0 where nothing tells the size of the noise."""

    def __init__(self, samples: Samples, design: np.ndarray) -> None:
        count, width = design.shape
        self.samples = samples
        self.ordinary = samples.solve(design)
        """The parameters by weighted least squares, which ignores serial correlation."""
        self.residuals = (samples.values - design @ self.ordinary) / samples.sigmas
        weighted = design / samples.sigmas[:, None]
        self._lengths = column_lengths(weighted)
        self._columns = _transform(np.column_stack([weighted / self._lengths, self.residuals]))
        self.dof = max(count - width, 0) + (STATED_DOF if samples.stated else 0)

        edges, spectra, priors = _models(count)
        if count - width < _FEWEST_FOR_CORRELATION:
            spectra, priors = spectra[:1], priors[:1]
        self._edges = edges
        self._products = np.array([band.T @ band for band in np.split(self._columns, edges[1:-1])])
        normals = np.tensordot(1 / spectra, self._products, 1)
        ridged = normals[:, :-1, :-1] * (1 + 1e-11 * np.eye(width)) + 1e-14 * np.eye(width)
        cofactors = np.linalg.inv(ridged)
        shifts = np.einsum("mij,mj->mi", cofactors, normals[:, :-1, -1])
        squares = np.maximum(normals[:, -1, -1] - np.einsum("mi,mi->m", shifts, normals[:, :-1, -1]), 0)
        redundancy = max(count - width, 1)
        # The floor keeps data without noise from choosing a model by their rounding errors.
        deviances = redundancy * np.log(squares + 0.01 * redundancy)
        deviances += np.log(spectra) @ np.diff(edges) + np.linalg.slogdet(ridged)[1]
        weights = priors * np.exp((deviances.min() - deviances) / 2)
        likely = weights > 1e-7 * weights.max()
        self._weights = weights[likely] / weights[likely].sum()
        self._spectra, self._cofactors, self._shifts = spectra[likely], cofactors[likely], shifts[likely]
        self._variances = np.maximum(squares[likely] / redundancy, 1.0)

    @property
    def scatter(self) -> float:
        """Of the residuals, as a multiple of the sigmas."""
        return float(np.sqrt(self.residuals @ self.residuals / max(len(self.residuals) - len(self.ordinary), 1)))

    @property
    def generalised(self) -> np.ndarray:
        """The parameters with the correlation allowed for: a step is then its jump, not a difference of means."""
        return self.ordinary + self._weights @ self._shifts / self._lengths

    def chances(self, columns: slice) -> np.ndarray:
        """For each of these parameters, the two-sided chance of so large a value if it were truly zero."""
        estimates = (self.ordinary * self._lengths + self._shifts)[:, columns]
        variances = np.einsum("mii->mi", self._cofactors)[:, columns] * self._variances[:, None]
        return self._chance(np.abs(estimates) / np.sqrt(np.abs(variances)))

    def generalised_sigma(self, column: int) -> float:
        return self._sigma(np.abs(self._cofactors[:, column, column])) / self._lengths[column]

    def ordinary_sigma(self, column: int) -> float:
        products = self._products[:, :-1, :-1]
        row = np.linalg.pinv(products.sum(axis=0), hermitian=True)[column]
        return self._sigma(self._spectra @ (products @ row @ row)) / self._lengths[column]

    def inflation(self, weights: np.ndarray) -> float:
        """The sigma of a weighted sum of the epochs, over what independent errors of the samples' sigmas would give."""
        power = np.add.reduceat(_transform(weights) ** 2, self._edges[:-1])
        return float(np.sqrt(self._weights @ (self._variances * (self._spectra @ power)) / power.sum()))

    def step_scores(self) -> np.ndarray:
        """How well a step at each epoch would explain the residuals. It only ranks: `chances` is the test."""
        best = int(np.argmax(self._weights))
        count = len(self.residuals)
        precision = np.repeat(1 / self._spectra[best], np.diff(self._edges))
        columns = self._columns.copy()
        columns[:, -1] -= columns[:, :-1] @ self._shifts[best]
        inverse_sigmas = 1 / self.samples.sigmas
        whitened = fft.idct(columns * precision[:, None], axis=0, norm="ortho") * inverse_sigmas[:, None]
        sums = np.cumsum(whitened[::-1], axis=0)[::-1]
        # The transform of a step at k is sin(pi j k / n) / sin(pi j / 2n), so one FFT gives every step's own product.
        terms = np.r_[0, precision[1:] / (4 * count * np.sin(np.pi * np.arange(1, count) / (2 * count)) ** 2)]
        later = np.arange(count, 0, -1)
        own = precision[0] * later**2 / count + terms.sum() - fft.fft(terms).real
        own *= np.cumsum(inverse_sigmas[::-1] ** 2)[::-1] / later
        left = own - np.sum(sums[:, :-1] @ self._cofactors[best] * sums[:, :-1], axis=1)
        return np.abs(sums[:, -1]) / np.sqrt(np.maximum(left, 1e-4 * own))

    def _chance(self, ratios: np.ndarray) -> np.ndarray:
        return 2 * self._weights @ special.stdtr(max(self.dof, 1), -ratios)

    def _sigma(self, cofactors: np.ndarray) -> float:
        """Such that 1.96 sigmas are the 95% interval of the mixture of Student's distributions."""
        if not self.dof:
            return np.nan
        sigmas = np.sqrt(np.maximum(cofactors, 1e-30) * self._variances)
        low, high = sigmas.min(), 13 * sigmas.max()
        return optimize.brentq(lambda x: self._chance(x / sigmas) - 0.05, low, high, xtol=1e-4 * low) / Z_95
