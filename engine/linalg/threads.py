"""Keeps OpenBLAS to one thread. Its threads gain nothing on small fronts, and on a busy machine cost ten times over."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from itertools import product
from typing import Any

from numpy.linalg import _umath_linalg  # type: ignore[attr-defined]
from scipy.linalg import cython_blas

_LOCK = threading.Lock()
_earlier: list[list[int]] = []
"""The libraries' counts as each run that is under way found them."""


@cache
def _controls() -> list[tuple[Any, Any]]:
    """The getter and setter of each OpenBLAS that numpy and scipy link. Another BLAS is left as it is."""
    found = []
    for module, prefix, suffix in product((_umath_linalg, cython_blas), ("", "scipy_"), ("", "64_")):
        with suppress(OSError, AttributeError):
            library = ctypes.CDLL(module.__file__)
            getter, setter = (library[f"{prefix}openblas_{verb}_num_threads{suffix}"] for verb in ("get", "set"))
            found.append((getter, setter))
    return found


@contextmanager
def one_thread() -> Iterator[None]:
    """The count is the whole process's, so the last run to end restores it."""
    with _LOCK:
        _earlier.append([getter() for getter, _ in _controls()])
        for _, setter in _controls():
            setter(1)
    try:
        yield
    finally:
        with _LOCK:
            for (_, setter), count in zip(_controls(), _earlier.pop()):
                setter(count)
