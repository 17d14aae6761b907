"""Groups of array entries."""

from __future__ import annotations

import numpy as np


def middle_members(groups: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Per group from 0, the index of its median; the lower of two."""
    sizes = np.bincount(groups)
    return np.lexsort([values, groups])[np.cumsum(sizes) - sizes + (sizes - 1) // 2]


def first_members(groups: np.ndarray) -> np.ndarray:
    return np.unique(groups, return_index=True)[1]


def looked_up(keys: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The place of each among the sorted `keys`, or -1."""
    if not len(keys):
        return np.full(np.shape(wanted), -1)
    places = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return np.where(keys[places] == wanted, places, -1)
