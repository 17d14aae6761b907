"""The losses of M-estimation, each defined once. `u` is the size of a standardised residual."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from ..messages import InputError, Message
from ..options import Method

Curves = tuple[np.ndarray, np.ndarray]
"""The loss rho, and the weight psi / u, which is 1 at u = 0."""


class Scheme(Enum):
    """How correlated observations are reweighted. Neither decorrelates them first."""

    INFLATION = "variances grow and covariances stay (Xu, eq. 28)"
    BIVARIATE = "the weight matrix acts on bounded residuals (Xu, eq. 23 and 26)"


@dataclass(frozen=True)
class Loss:
    curves: Callable[..., Curves]
    constants: tuple[float, ...]
    source: str
    convex: bool = False
    scheme: Scheme = Scheme.INFLATION
    ordered: int = 0
    """So many of the first constants must rise."""

    def rho(self, u: np.ndarray) -> np.ndarray:
        return self.curves(np.abs(u), *self.constants)[0]

    def weight(self, u: np.ndarray) -> np.ndarray:
        return self.curves(np.abs(u), *self.constants)[1]

    def psi(self, u: np.ndarray) -> np.ndarray:
        return u * self.weight(u)

    def tuned(self, constants: tuple[float, ...]) -> Loss:
        if not constants:
            return self
        rising = np.diff([0, *constants[: self.ordered]])
        if len(constants) != len(self.constants) or not all(1e-6 <= c <= 1e6 for c in constants) or (rising <= 0).any():
            raise wrong_tuning(self.constants)
        return replace(self, constants=tuple(constants))


def wrong_tuning(defaults: tuple[float, ...]) -> InputError:
    return InputError(
        Message(
            "The tuning constants do not suit this method. Give {count} above zero, in the order of its defaults: "
            "{defaults}",
            count=len(defaults),
            defaults=" ".join(f"{constant:.4g}" for constant in defaults),
        )
    )


def huber(u: np.ndarray, c: float) -> Curves:
    return np.where(u <= c, u**2 / 2, c * (u - c / 2)), c / np.maximum(u, c)


def danish(u: np.ndarray, c: float) -> Curves:
    weight = np.exp(1 - np.maximum(u / c, 1) ** 2)
    return np.where(u <= c, u**2 / 2, c**2 * (1 - weight / 2)), weight


def hampel(u: np.ndarray, a: float, b: float, c: float) -> Curves:
    left = (c - np.clip(u, b, c)) / (c - b)
    return huber(np.minimum(u, b), a)[0] + a * (c - b) * (1 - left**2) / 2, huber(u, a)[1] * left


def tukey(u: np.ndarray, c: float) -> Curves:
    left = 1 - np.minimum(u / c, 1) ** 2
    return c**2 / 6 * (1 - left**3), left**2


def andrews(u: np.ndarray, c: float) -> Curves:
    angle = np.minimum(u / c, np.pi)
    return 2 * (c * np.sin(angle / 2)) ** 2, np.where(angle < np.pi, np.sinc(angle / np.pi), 0)


def welsch(u: np.ndarray, c: float) -> Curves:
    return -(c**2) / 2 * np.expm1(-((u / c) ** 2)), np.exp(-((u / c) ** 2))


def fair(u: np.ndarray, c: float) -> Curves:
    return c**2 * (u / c - np.log1p(u / c)), 1 / (1 + u / c)


def cauchy(u: np.ndarray, c: float) -> Curves:
    return c**2 / 2 * np.log1p((u / c) ** 2), 1 / (1 + (u / c) ** 2)


def geman_mcclure(u: np.ndarray, c: float) -> Curves:
    return u**2 / 2 / (1 + (u / c) ** 2), 1 / (1 + (u / c) ** 2) ** 2


def l1_l2(u: np.ndarray, c: float) -> Curves:
    return c * (np.hypot(u, c) - c), c / np.hypot(u, c)


def tanh(u: np.ndarray, b: float, c: float, steepness: float) -> Curves:
    top, beyond = steepness * (c - b), steepness * (c - np.clip(u, b, c))
    height = b / np.tanh(top)
    tail = height / steepness * (np.logaddexp(top, -top) - np.logaddexp(beyond, -beyond))
    return np.minimum(u, b) ** 2 / 2 + tail, height * np.tanh(beyond) / np.maximum(u, b)


def igg3(u: np.ndarray, k0: float, k1: float) -> Curves:
    left = (k1 - np.clip(u, k0, k1)) / (k1 - k0)
    return np.minimum(u, k0) ** 2 / 2 + k0 * (k1 - k0) * (1 - left**3) / 3, k0 / np.maximum(u, k0) * left**2


def sine(u: np.ndarray, b: float) -> Curves:
    return andrews(u, b / 2)


def truncated(u: np.ndarray, c: float) -> Curves:
    return np.minimum(u, c) ** 2 / 2, (u <= c) * 1.0


def inflation(u: np.ndarray, c: float, a: float) -> Curves:
    def integral(to: np.ndarray | float) -> np.ndarray:
        return -(1 + a * to) * np.exp(-a * to) / a**2

    return np.minimum(u, c) ** 2 / 2 + integral(np.maximum(u, c)) - integral(c), np.where(u <= c, 1, np.exp(-a * u))


_BERNE, _KWASNIAK, _PECETTI = "Berné and Baselga (2005)", "Kwaśniak (2011)", "Pecetti, Radicioni and Selli"
LOSSES = {
    Method.HUBER: Loss(huber, (1.5,), "Luu (2024)", convex=True),
    Method.DANISH: Loss(danish, (2.0,), _PECETTI),
    Method.HAMPEL: Loss(hampel, (1.7, 3.4, 8.5), _PECETTI, ordered=3),
    Method.TUKEY: Loss(tukey, (4.685,), _BERNE),
    Method.ANDREWS: Loss(andrews, (1.339,), _BERNE),
    Method.WELSCH: Loss(welsch, (2.985,), _BERNE),
    Method.FAIR: Loss(fair, (1.4,), _BERNE, convex=True),
    Method.CAUCHY: Loss(cauchy, (2.385,), _KWASNIAK),
    Method.GEMAN_MCCLURE: Loss(geman_mcclure, (1.0,), _BERNE),
    Method.L1_L2: Loss(l1_l2, (2**0.5,), _BERNE, convex=True),
    Method.TANH: Loss(tanh, (1.803, 4.0, 0.984), _PECETTI, ordered=2),
    Method.IGG3: Loss(igg3, (1.5, 4.0), "PSINS, igg3.m", ordered=2),
    Method.ALAD: Loss(l1_l2, (0.1,), _KWASNIAK, convex=True),
    Method.CRA: Loss(welsch, (2**0.5,), _KWASNIAK),
    Method.ADUOL: Loss(cauchy, (1.0,), _KWASNIAK),
    Method.XU_SINE: Loss(sine, (2.678,), "Xu (1989), eq. 23", scheme=Scheme.BIVARIATE),
    Method.XU_TRUNCATED: Loss(truncated, (3.0,), "Xu (1989), eq. 26", scheme=Scheme.BIVARIATE),
    Method.XU_INFLATION: Loss(inflation, (3.0, 1.0), "Xu (1989), eq. 28"),
}
