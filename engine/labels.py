"""What the dialogs and reports call each choice, in the order of the enumerations."""

from __future__ import annotations

from .messages import Message
from .options import (
    BaselineUnknowns,
    DatumChange,
    FrameKind,
    Method,
    RobustScale,
    RobustStart,
    SigmaBasis,
    StableSearch,
    VarianceComponents,
)

METHODS = {
    Method.AUTO: Message("Automatic (recommended)"),
    Method.LS: Message("Least squares, rejecting nothing"),
    Method.SNOOPING: Message("Data snooping (Baarda)"),
    Method.TAU: Message("Tau test (Pope)"),
    Method.L1: Message("Least absolute deviations (L1)"),
    Method.LTS: Message("Least trimmed squares"),
    Method.HUBER: Message("Huber"),
    Method.DANISH: Message("Danish"),
    Method.HAMPEL: Message("Hampel"),
    Method.TUKEY: Message("Tukey's biweight"),
    Method.ANDREWS: Message("Andrews' sine"),
    Method.WELSCH: Message("Welsch"),
    Method.FAIR: Message("Fair"),
    Method.CAUCHY: Message("Cauchy"),
    Method.GEMAN_MCCLURE: Message("Geman-McClure"),
    Method.L1_L2: Message("L1-L2"),
    Method.TANH: Message("Hyperbolic tangent"),
    Method.IGG3: Message("IGG III"),
    Method.ALAD: Message("ALAD (smoothed L1)"),
    Method.CRA: Message("CRA (Kadaj)"),
    Method.ADUOL: Message("Aduol"),
    Method.XU_SINE: Message("Xu's bivariate sine"),
    Method.XU_TRUNCATED: Message("Xu's truncated function"),
    Method.XU_INFLATION: Message("Xu's variance inflation"),
}
FRAMES = {
    FrameKind.AUTO: Message("Automatic"),
    FrameKind.FLAT: Message("Flat"),
    FrameKind.GEODETIC: Message("Geodetic"),
}
BASELINE_UNKNOWNS = {
    BaselineUnknowns.NONE: Message("Nothing"),
    BaselineUnknowns.SCALE: Message("Scale"),
    BaselineUnknowns.ROTATION: Message("Rotations"),
    BaselineUnknowns.BOTH: Message("Scale and rotations"),
}
SIGMA_BASES = {
    SigmaBasis.AUTO: Message("Automatic"),
    SigmaBasis.A_PRIORI: Message("A priori"),
    SigmaBasis.A_POSTERIORI: Message("A posteriori"),
}
VARIANCE_COMPONENTS = {
    VarianceComponents.NONE: Message("No"),
    VarianceComponents.TYPE: Message("Per type"),
    VarianceComponents.GROUP: Message("Per group"),
}
ROBUST_SCALES = {
    RobustScale.A_PRIORI: Message("A priori"),
    RobustScale.MAD: Message("Robust estimate (MAD)"),
}
ROBUST_STARTS = {
    RobustStart.L1: Message("Least absolute deviations (L1)"),
    RobustStart.HUBER: Message("Huber"),
    RobustStart.LS: Message("Least squares"),
}
STABLE_SEARCHES = {
    StableSearch.CONGRUENT: Message("Largest congruent group (recommended)"),
    StableSearch.IWST: Message("Iterative weighted similarity transformation"),
    StableSearch.GIVEN: Message("The reference points as given"),
}
DATUM_CHANGES = {
    DatumChange.AUTO: Message("Automatic"),
    DatumChange.NONE: Message("Nothing"),
    DatumChange.SHIFT: Message("Shift"),
    DatumChange.ROTATION: Message("Shift and rotation"),
    DatumChange.SCALE: Message("Shift, rotation and scale"),
}
