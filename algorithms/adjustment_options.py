"""The parameters that say how a network is adjusted, shared by every algorithm that adjusts one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..engine import labels
from ..engine.messages import InputError, Message
from ..engine.options import Options
from .parameters import Crs, Number, OneOf, Report, Switch, Text

if TYPE_CHECKING:
    from .run import Run

METHOD = OneOf(
    "METHOD",
    Message("Method"),
    Message(
        "The automatic method finds the set of blunders that explains the data best, and gives least squares without "
        "it. Plain least squares rejects nothing. The others are for comparison and for prescribed procedures."
    ),
    labels.METHODS,
    advanced=False,
)
FRAME = OneOf(
    "FRAME",
    Message("Frame"),
    Message(
        "Geodetic allows for the Earth's curvature and the projection's scale. Flat takes coordinates as Cartesian, "
        "for observations that are already reduced. Automatic is geodetic where the points have a CRS."
    ),
    labels.FRAMES,
)
BASELINE_CRS = Crs(
    "BASELINE_CRS",
    Message("CRS of baselines"),
    Message("The frame in which baselines and geocentric positions were computed. Empty is WGS 84."),
)
BASELINE_UNKNOWNS = OneOf(
    "BASELINE_UNKNOWNS",
    Message("Estimate for the baselines"),
    Message("Absorbs a difference between the frames of the baselines and of the points. It needs enough control."),
    labels.BASELINE_UNKNOWNS,
)
REFRACTION = Number(
    "REFRACTION",
    Message("Refraction coefficient"),
    Message("For zenith angles, in the geodetic frame only."),
    Options.refraction,
    least=-10,
    most=10,
)
ALPHA = Number(
    "ALPHA",
    Message("Level of one observation's test"),
    Message(
        "Two-sided. Empty takes 0.001, or less in a large network, so that a clean one raises a false alarm in 5%."
    ),
    None,
    least=1e-12,
    most=0.5,
)
POWER = Number(
    "POWER",
    Message("Power of the tests"),
    Message("The chance with which a minimal detectable bias or displacement is found."),
    Options.power,
    least=0.51,
    most=0.9999,
)
CONFIDENCE = Number(
    "CONFIDENCE",
    Message("Confidence"),
    Message("Of the ellipses, the global test and the test of a displacement."),
    Options.confidence,
    least=0.5,
    most=0.999999,
)
SIGMA_BASIS = OneOf(
    "SIGMA_BASIS",
    Message("Scale of the reported sigmas"),
    Message("Automatic trusts the given sigmas, unless the global test shows that they are too small."),
    labels.SIGMA_BASES,
)
VARIANCE_COMPONENTS = OneOf(
    "VARIANCE_COMPONENTS",
    Message("Estimate variance components"),
    Message("Rescales the sigmas of each type or group of observations until they agree with their residuals."),
    labels.VARIANCE_COMPONENTS,
)
TUNING = Text(
    "TUNING",
    Message("Tuning constants"),
    Message("Of the robust method, separated by spaces. Empty takes its defaults, which the report states."),
)
ROBUST_SCALE = OneOf(
    "ROBUST_SCALE",
    Message("Scale for reweighting"),
    Message("Choose the robust estimate when the given sigmas may be wrong by a common factor."),
    labels.ROBUST_SCALES,
)
ROBUST_START = OneOf(
    "ROBUST_START",
    Message("Start of redescending methods"),
    Message("From least squares they often end in a wrong minimum; that choice is for study."),
    labels.ROBUST_STARTS,
)
GLOBAL_SEARCH = Switch(
    "GLOBAL_SEARCH",
    Message("Minimise the loss by simulated annealing"),
    Message("Looks for a lower minimum than reweighting finds, and reports both. For small networks."),
)
SEED = Number(
    "SEED", Message("Random seed"), Message("The same seed gives the same result."), 0, most=2**31 - 1, whole=True
)
EXAGGERATION = Number(
    "EXAGGERATION",
    Message("Exaggeration on the map"),
    Message("The factor by which ellipses and vectors are drawn enlarged. Empty chooses a round one."),
    None,
    least=1e-3,
    most=1e9,
)
REPORT = Report("REPORT", Message("Report"), Message("One self-contained HTML file, with the verdict first."))

ADJUSTING = (
    FRAME,
    BASELINE_CRS,
    BASELINE_UNKNOWNS,
    REFRACTION,
    ALPHA,
    POWER,
    CONFIDENCE,
    SIGMA_BASIS,
    VARIANCE_COMPONENTS,
    TUNING,
    ROBUST_SCALE,
    ROBUST_START,
    GLOBAL_SEARCH,
    SEED,
)
"""The advanced ones."""


def adjustment_options(run: Run) -> Options:
    """An algorithm need not have all of these parameters."""
    readers: dict[str, Any] = {parameter.key: parameter.read for parameter in (METHOD, *ADJUSTING)}
    readers.update(ALPHA=ALPHA.read_if_given, TUNING=_tuning, SEED=lambda run: int(SEED.read(run)))
    return Options(
        **{key.lower(): read(run) for key, read in readers.items() if run.algorithm.parameterDefinition(key)}
    )


def _tuning(run: Run) -> tuple[float, ...]:
    text = TUNING.read(run)
    try:
        return tuple(float(word.strip(",").replace(",", ".")) for word in text.replace(";", " ").split())
    except ValueError:
        raise InputError(
            Message("The tuning constants must be numbers separated by spaces, not '{text}'.", text=text)
        ) from None
