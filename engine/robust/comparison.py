"""Several methods on one network, side by side."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from .. import labels
from ..adjustment.model import Model, build_model
from ..adjustment.result import Adjustment
from ..messages import AdjustmentError, InputError, Level, Message, NetAdjustError, Note, Notes
from ..network.model import Network
from ..options import Method, Options
from ..progress import stage
from .assessment import assess
from .estimation import estimate
from .losses import LOSSES
from .methods import require_feasible


@dataclass(frozen=True)
class MethodComparison:
    results: dict[Method, Adjustment]
    """Each holds only the notes that are its own."""
    failures: dict[Method, Message]
    reference: Method
    """Least squares, unless that failed."""
    differences: dict[Method, np.ndarray]
    """Per point and axis, in metres from the reference; NaN where nothing is observed."""
    options: Options
    notes: tuple[Note, ...]

    @property
    def robust(self) -> list[Method]:
        """Those whose agreement counts. Least squares smears a blunder, so its flags prove nothing."""
        return [method for method in self.results if method is not Method.LS] or [Method.LS]

    @property
    def votes(self) -> np.ndarray:
        """Per observation, how many of the robust methods flag it."""
        return np.sum([self.results[method].observations.outlier for method in self.robust], axis=0)

    @property
    def disputed(self) -> np.ndarray:
        return (self.votes > 0) & (self.votes < len(self.robust))

    @property
    def all_notes(self) -> tuple[Note, ...]:
        """With the warnings of single methods, each under its name."""
        return self.notes + tuple(
            Note(level, Message("{name}: {text}", name=labels.METHODS[method], text=message))
            for method, result in self.results.items()
            for level, message in result.notes
            if level is Level.WARNING
        )

    @property
    def spread(self) -> np.ndarray:
        """Per point, the largest distance between the places that two robust methods give it."""
        places = np.nan_to_num([self.differences[method] for method in self.robust])
        return np.max([np.linalg.norm(places - place, axis=2).max(axis=0) for place in places], axis=0)


def compare_methods(network: Network, options: Options, methods: Iterable[Method]) -> MethodComparison:
    """Least squares always runs. Each method takes its default constants."""
    chosen = {Method(method) for method in methods}
    if not chosen:
        raise InputError(Message("Choose at least one method."))
    if options.tuning:
        raise InputError(Message("Tuning constants belong to one method, so a comparison takes none."))
    order = sorted(chosen | {Method.LS}, key=lambda method: (method is not Method.LS, list(Method).index(method)))
    notes, results, failures = Notes(network.notes), {}, {}
    with stage(0.0, 0.1):
        model = build_model(network, options, notes)
    for done, method in enumerate(order):
        with stage(0.1 + 0.9 * done / len(order), 0.1 + 0.9 * (done + 1) / len(order)):
            try:
                results[method] = _adjusted(model, method)
            except NetAdjustError as error:
                failures[method] = Message("{names}", names=list(error.messages))
    reasons = [Message("{method} failed: {why}", method=labels.METHODS[m], why=why) for m, why in failures.items()]
    if not results:
        raise AdjustmentError(*reasons)
    reference = next(iter(results))
    common = [note for note in results[reference].notes if all(note in other.notes for other in results.values())]
    notes.add(common)
    for reason in reasons:
        notes.warn(reason)
    results = {m: replace(r, notes=tuple(n for n in r.notes if n not in common)) for m, r in results.items()}
    differences = _differences(model, results, reference)
    return MethodComparison(results, failures, reference, differences, options, tuple(notes))


def _adjusted(model: Model, method: Method) -> Adjustment:
    annealed = model.options.global_search and method in LOSSES
    options = replace(model.options, method=method, global_search=annealed)
    require_feasible(options, len(model.rows))
    notes = Notes()
    with stage(0.0, 0.8):
        found = estimate(replace(model, options=options), notes)
    return assess(found, notes)


def _differences(model: Model, results: dict[Method, Adjustment], reference: Method) -> dict[Method, np.ndarray]:
    def places(result: Adjustment) -> np.ndarray:
        return np.where(np.isnan(result.points.coordinates), model.start.coordinates, result.points.coordinates)

    geometry = model.frame.geometry(places(results[reference]))
    return {
        method: np.where(result.points.observed, geometry.steps_to(places(result)), np.nan)
        for method, result in results.items()
    }
