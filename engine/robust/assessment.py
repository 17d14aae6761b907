"""Turns an estimate into the result: coordinates, precision, tests and the status of every observation."""

from __future__ import annotations

import numpy as np

from ..adjustment import distributions, remarks
from ..adjustment.components import groups_of, shares
from ..adjustment.left_out import left_out_residuals
from ..adjustment.model import Model, build_model
from ..adjustment.places import point_results
from ..adjustment.result import Adjustment, GroupFit, ObservationResults, Statistics, Status, Test
from ..adjustment.unknowns import Linearisation
from ..messages import Message, Notes
from ..network.model import Kind, Network, Usage
from ..options import Method, Options, SigmaBasis
from ..progress import stage
from . import cautions
from .estimation import Estimate, estimate
from .linear import Subset
from .methods import require_feasible
from .rivals import Rivalry, find_rivals

UNCONTROLLED = 1e-3


def solve(network: Network, options: Options) -> tuple[Adjustment, Estimate]:
    """The estimate holds the factorisation, for those who need more of the cofactors."""
    notes = Notes(network.notes)
    require_feasible(options, int((network.observations.usage == Usage.USED).sum()))
    with stage(0.0, 0.25):
        model = build_model(network, options, notes)
    with stage(0.25, 0.8):
        found = estimate(model, notes)
    with stage(0.8, 1.0):
        return assess(found, notes), found


def assess(found: Estimate, notes: Notes) -> Adjustment:
    model, fit, finding = found.model, found.fit, found.finding
    system, departure = fit.system, found.departure
    remarks.note_datum(model.network, model.unknowns, model.datum, system.transformation, model.fixed, notes)
    notes.add(finding.notes)
    at = model.unknowns.linearise(model.unknowns.moved_on(fit.at.state, departure))

    w = system.diagnosis.w(fit.residuals)
    tested = found.problem.scaled(finding.scales).subset(finding.kept)
    failing = np.abs(w if np.all(finding.scales == 1) else tested.w) > found.problem.limit
    outlier = failing if model.options.method is Method.LS else ~finding.kept
    explained = np.isin(np.arange(len(w)), list(finding.causes))
    rivalry = find_rivals(tested, outlier & ~explained, notes)

    statistics = _statistics(found, tested, outlier)
    steps = model.unknowns.steps(departure)
    # The method's estimate differs from least squares by an error of its own, which is independent of that one's.
    covariances = system.diagnosis.cofactors.of_points() * statistics.scale**2 + steps[:, :, None] * steps[:, None, :]
    status = _statuses(found, outlier, failing, rivalry)
    observations = _observation_results(found, at, statistics, w, outlier, status, rivalry)
    points = point_results(model, at, covariances, rivalry.shifts, observations.outlier)
    cautions.note_cautions(model, finding, statistics, points, observations, notes)
    return Adjustment(
        model.network, model.options, model.frame.description, points, observations, statistics, tuple(notes)
    )


def _statistics(found: Estimate, tested: Subset, outlier: np.ndarray) -> Statistics:
    model, fit, options = found.model, found.fit, found.model.options
    dof = fit.dof
    sigma0 = float(np.sqrt(max(fit.square, 0) / dof)) if dof > 0 else np.nan
    bounds = distributions.sigma0_bounds(options.confidence, dof) if dof > 0 else (np.nan, np.nan)
    wanted = options.sigma_basis is SigmaBasis.A_POSTERIORI
    a_posteriori = dof > 0 and (wanted or (options.sigma_basis is SigmaBasis.AUTO and sigma0 > bounds[1]))
    groups = groups_of(model.observations, options.variance_components)
    squares, redundancy = shares(fit.system, fit.residuals, groups)
    counts = np.bincount(groups.of_row)
    applied = groups.sums(model.stochastic.sigma / model.observations.sigma) / counts
    ratios = np.sqrt(squares / np.where(redundancy > 0.05, redundancy, np.nan))
    figures = (counts, groups.sums(outlier).astype(int), redundancy, applied, ratios)
    return Statistics(
        observations=int(found.finding.kept.sum()),
        unknowns=model.unknowns.count,
        defect=model.datum.size,
        dof=dof,
        iterations=found.iterations,
        sigma0=sigma0,
        bounds=bounds,
        scale=sigma0 if a_posteriori else 1.0,
        a_posteriori=a_posteriori,
        level=found.problem.level,
        limit=found.problem.limit,
        tau_limit=distributions.tau_limit(found.problem.level, dof),
        groups=tuple(map(GroupFit, groups.names, *(column.tolist() for column in figures))),
        set_aside=_set_aside_tests(found, tested),
    )


def _set_aside_tests(found: Estimate, tested: Subset) -> tuple[Test, ...]:
    """Xu's quadratic form of their misfits equals the rise of vᵀPv when they all come back."""
    count, level = int((~tested.kept).sum()), 1 - found.model.options.confidence
    if not count:
        return ()
    rise = tested.problem.whole.square - tested.square
    tests = [Test(Message("Chi-square test of all outliers"), rise, float(distributions.square_limit(level, count)))]
    if tested.dof > 0 and tested.square > 1e-9:
        ratio = rise / count / (tested.square / tested.dof)
        tests.append(
            Test(Message("F test of all outliers"), ratio, distributions.ratio_limit(level, count, tested.dof))
        )
    return tuple(tests)


def _statuses(found: Estimate, outlier: np.ndarray, failing: np.ndarray, rivalry: Rivalry) -> np.ndarray:
    finding, diagnosis = found.finding, found.fit.system.diagnosis
    status = np.full(len(outlier), Status.OK.value, object)
    status[failing] = Status.SUSPECT.value
    status[finding.kept & (diagnosis.share < UNCONTROLLED)] = Status.UNCONTROLLED.value
    removal = Status.REJECTED if finding.residuals is None else Status.DOWNWEIGHTED
    status[outlier] = (Status.FLAGGED if found.model.options.method is Method.LS else removal).value
    for row, rivals in rivalry.rivals.items():
        status[[row, *rivals]] = Status.AMBIGUOUS.value
    for row, cause in finding.causes.items():
        if outlier[row]:
            status[row] = cause.value
    return status


def _observation_results(
    found: Estimate,
    at: Linearisation,
    statistics: Statistics,
    w: np.ndarray,
    outlier: np.ndarray,
    status: np.ndarray,
    rivalry: Rivalry,
) -> ObservationResults:
    model, finding, diagnosis = found.model, found.finding, found.fit.system.diagnosis
    every, kept = model.network.observations, finding.kept

    def spread(values: np.ndarray, others: object = np.nan) -> np.ndarray:
        whole = np.full(len(every), others, values.dtype)
        whole[model.rows] = values
        return whole

    residual = spread(at.residuals, left_out_residuals(model, at))
    units = np.where(every.kind == Kind.COORDINATE, at.geometry.metres_per_unit[every.station, every.axis], 1)
    w = np.where(diagnosis.testable, w, np.nan)
    noncentrality = distributions.detectable_square(statistics.level, model.options.power, 1)
    mdb = np.sqrt(noncentrality) * statistics.scale * diagnosis.bias_sigma()
    unused = np.array([Status.UNDETERMINED.value, Status.DISABLED.value, Status.MERGED.value], object)[every.usage]
    return ObservationResults(
        residual=residual,
        adjusted=every.value + residual / units,
        sigma=spread(model.stochastic.sigma, every.sigma),
        redundancy=spread(np.where(kept, diagnosis.redundancy, np.nan)),
        w=spread(w),
        tau=spread(w / statistics.sigma0 if statistics.sigma0 > 1e-6 else w * np.nan),
        blunder=spread(np.where(outlier, -w * diagnosis.bias_sigma(), np.nan)),
        mdb=spread(mdb),
        mdb_effect=spread(mdb * diagnosis.shift_per_bias()),
        weight=spread(kept * 1.0 if finding.weights is None else finding.weights, 0.0),
        outlier=spread(outlier, False),
        status=spread(status, unused),
        rivals=_mutual(model, rivalry),
    )


def _mutual(model: Model, rivalry: Rivalry) -> dict[int, list[int]]:
    """In rows of the network, and also from each rival's side."""
    rivals: dict[int, dict[int, None]] = {}
    for row, others in rivalry.rivals.items():
        members = model.rows[[row, *others]].tolist()
        for member in members:
            rivals.setdefault(member, {}).update(dict.fromkeys(other for other in members[:50] if other != member))
    return {row: list(others) for row, others in rivals.items()}
