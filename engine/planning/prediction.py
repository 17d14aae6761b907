"""Precision and reliability follow from the geometry and the sigmas alone, so an error-free survey predicts them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment import remarks
from ..adjustment.distributions import detectable_square
from ..adjustment.model import build_model
from ..adjustment.result import Adjustment
from ..messages import Message, Notes
from ..network.model import Network
from ..options import Method, Options, SigmaBasis, VarianceComponents
from ..progress import pulse, stage
from ..robust.assessment import UNCONTROLLED, assess
from ..robust.estimation import estimate
from ..robust.linear import Linear, Subset
from ..robust.tableau import Coupling
from .reading import with_true_values

_BUDGET = 4e8
"""Correlations that are looked at."""
_MOST_RIVALS = 20


@dataclass(frozen=True)
class Prediction:
    adjustment: Adjustment
    """Of the error-free survey."""
    reliability: np.ndarray
    """Per observation of the network: the root of the share of a blunder that its test sees. NaN if not in use."""
    rivals: dict[int, list[int]]
    mdd: np.ndarray
    """Per point: the smallest displacement that two such epochs detect in any direction; NaN if not adjusted."""

    @property
    def sigmas(self) -> np.ndarray:
        """Per point, the root of its summed variances."""
        return np.sqrt(np.maximum(np.trace(self.adjustment.points.covariances, axis1=1, axis2=2), 0))

    @property
    def uncontrolled(self) -> np.ndarray:
        return self.reliability**2 < UNCONTROLLED


def predict(network: Network, options: Options, rival_correlation: float, notes: Notes) -> tuple[Prediction, Linear]:
    plain = replace(
        options, method=Method.LS, sigma_basis=SigmaBasis.A_PRIORI, variance_components=VarianceComponents.NONE
    )
    with stage(0.0, 0.3):
        model = build_model(with_true_values(network, plain, notes), plain, notes)
    with stage(0.3, 0.6):
        found = estimate(model, notes)
        # What the adjustment says of its residuals does not apply to a plan.
        adjustment = assess(found, Notes())
    system = found.fit.system
    remarks.note_datum(model.network, model.unknowns, model.datum, system.transformation, model.fixed, notes)
    reliability = np.full(len(network.observations), np.nan)
    reliability[model.rows] = np.sqrt(np.where(system.diagnosis.testable, np.minimum(system.diagnosis.share, 1), 0))
    with stage(0.6, 1.0):
        pairs = _inseparable(found.problem.whole, rival_correlation, notes)
    rivals = {int(model.rows[row]): model.rows[others].tolist() for row, others in pairs.items()}
    dimension = model.unknowns.adjusted.sum(axis=1)
    noncentrality = detectable_square(1 - options.confidence, options.power, np.maximum(dimension, 1))
    largest = np.maximum(np.linalg.eigvalsh(2 * adjustment.points.covariances)[:, -1], 0)
    mdd = np.where(dimension > 0, np.sqrt(noncentrality * largest), np.nan)
    return Prediction(adjustment, reliability, rivals, mdd), found.problem


def _inseparable(whole: Subset, least: float, notes: Notes) -> dict[int, list[int]]:
    """By observation, those whose tests correlate with its own at least this much; the closest first."""
    coupling = Coupling(whole)
    share = coupling.diagonal
    tested = share >= UNCONTROLLED
    # Between uncorrelated observations ρ² ≤ (1 - rᵢ)(1 - rⱼ) / rᵢrⱼ, so one of each pair has r ≤ 1 / (1 + ρ).
    bound = np.inf if whole.problem.model.stochastic.correlated else 1 / (1 + least) + 1e-6
    rows = np.flatnonzero(tested & (share <= bound))
    most = int(_BUDGET / len(share))
    if len(rows) > most:
        notes.warn(Message("Rivals were looked for only for the {count} least reliable observations.", count=most))
        rows = rows[np.argsort(share[rows], kind="stable")[:most]]
    scale = tested / np.sqrt(np.maximum(share, UNCONTROLLED))
    found: dict[int, dict[int, float]] = {}
    for begin in range(0, len(rows), coupling.batch):
        pulse(begin / len(rows))
        some = rows[begin : begin + coupling.batch]
        for row, column in zip(some.tolist(), coupling.columns(some).T):
            sizes = np.abs(column) * scale * scale[row]
            sizes[row] = 0
            others = np.flatnonzero(sizes >= least - 1e-9)
            others = others[np.lexsort([np.abs(others - row), -sizes[others].round(6)])][:_MOST_RIVALS]
            for other, size in zip(others.tolist(), sizes[others].round(6).tolist()):
                found.setdefault(row, {})[other] = found.setdefault(other, {})[row] = size
    return {row: sorted(sizes, key=lambda other: -sizes[other])[:_MOST_RIVALS] for row, sizes in found.items()}
