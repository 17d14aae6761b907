"""Sigmas from the instrument parameters, and the units in which the user reads them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..options import Instrument
from .angles import DEGREE, GON, MILLIGON, SECOND
from .model import Kind, Network, Observations

MM = 1e-3


def instrument_sigmas(kind: np.ndarray, lengths: np.ndarray, instrument: Instrument) -> np.ndarray:
    """Metres and radians, for lines of these lengths. An angle's centring is left to `complete_sigmas`."""
    centring = np.sqrt(2) * instrument.centring_mm * MM
    distance = np.hypot(instrument.distance_mm * MM + instrument.distance_ppm * 1e-6 * lengths, centring)
    reading = instrument.angle_seconds * SECOND
    by_kind = {
        Kind.DH: instrument.levelling_mm_per_root_km * MM * np.sqrt(lengths / 1000),
        Kind.DISTANCE: distance,
        Kind.SLOPE: distance,
        Kind.ZENITH: reading,
        Kind.DIRECTION: reading,
        Kind.ANGLE: np.sqrt(2) * reading,
        Kind.AZIMUTH: reading,
        Kind.BASELINE: instrument.baseline_mm * MM + instrument.baseline_ppm * 1e-6 * lengths,
    }
    return np.select([kind == each for each in by_kind], list(by_kind.values()), instrument.baseline_mm * MM)


def complete_sigmas(network: Network, lengths: np.ndarray) -> Observations:
    """Adds what depends on the lengths of the sights, once the points have been placed."""
    observations, lengths = network.observations, np.maximum(lengths, 0.1)
    sigma = observations.sigma
    if np.isnan(sigma).any():
        planned = instrument_sigmas(observations.kind, lengths, network.read_options.instrument)
        sigma = np.where(np.isnan(sigma), planned, sigma)
    ends = np.where(observations.kind == Kind.ANGLE, 2, np.sqrt(2))
    sigma = np.hypot(sigma, ends * observations.centring / lengths)
    return replace(observations, sigma=sigma, centring=np.zeros(len(sigma)))


def small_units(observations: Observations) -> np.ndarray:
    """Of sigmas and residuals: a millimetre, a milligon or an arc-second."""
    return np.where(observations.angular, np.where(observations.in_gon, MILLIGON, SECOND), MM)


def value_units(observations: Observations) -> np.ndarray:
    """Of values as they are reported: a gon, a decimal degree, or 1."""
    return np.where(observations.angular, np.where(observations.in_gon, GON, DEGREE), 1.0)
