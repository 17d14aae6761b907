"""What the user may choose. The order of each enumeration is that of the dialog: only ever append."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from enum import Enum
from typing import Any

from .messages import InputError, Message


class Choice(str, Enum):
    """An option's value, which Python callers may also give as its text."""


class AngleUnit(Choice):
    DEGREES = "deg"
    GON = "gon"
    PACKED = "dms"
    RADIANS = "rad"


class FrameKind(Choice):
    AUTO = "auto"
    FLAT = "flat"
    GEODETIC = "geodetic"


class Method(Choice):
    AUTO = "auto"
    LS = "ls"
    SNOOPING = "snooping"
    TAU = "tau"
    L1 = "l1"
    LTS = "lts"
    HUBER = "huber"
    DANISH = "danish"
    HAMPEL = "hampel"
    TUKEY = "tukey"
    ANDREWS = "andrews"
    WELSCH = "welsch"
    FAIR = "fair"
    CAUCHY = "cauchy"
    GEMAN_MCCLURE = "geman_mcclure"
    L1_L2 = "l1_l2"
    TANH = "tanh"
    IGG3 = "igg3"
    ALAD = "alad"
    CRA = "cra"
    ADUOL = "aduol"
    XU_SINE = "xu_sine"
    XU_TRUNCATED = "xu_truncated"
    XU_INFLATION = "xu_inflation"


class SigmaBasis(Choice):
    AUTO = "auto"
    A_PRIORI = "apriori"
    A_POSTERIORI = "aposteriori"


class RobustScale(Choice):
    A_PRIORI = "apriori"
    MAD = "mad"


class RobustStart(Choice):
    L1 = "l1"
    HUBER = "huber"
    LS = "ls"


class VarianceComponents(Choice):
    NONE = "none"
    TYPE = "type"
    GROUP = "group"


class BaselineUnknowns(Choice):
    NONE = "none"
    SCALE = "scale"
    ROTATION = "rotation"
    BOTH = "both"


class StableSearch(Choice):
    CONGRUENT = "congruent"
    IWST = "iwst"
    GIVEN = "given"


class DatumChange(Choice):
    """What may differ between the datums of two epochs, beyond their defects."""

    AUTO = "auto"
    NONE = "none"
    SHIFT = "shift"
    ROTATION = "rotation"
    SCALE = "scale"


class Faces(Choice):
    MEAN = "mean"
    SEPARATE = "separate"


@dataclass(frozen=True)
class Instrument:
    """Sigmas for observations that give none."""

    distance_mm: float = 2.0
    distance_ppm: float = 2.0
    angle_seconds: float = 3.0
    centring_mm: float = 0.0
    levelling_mm_per_root_km: float = 1.0
    baseline_mm: float = 5.0
    baseline_ppm: float = 1.0


@dataclass(frozen=True)
class ReadOptions:
    """How tables become a network."""

    angle_unit: AngleUnit = AngleUnit.DEGREES
    crs: str | None = None
    """For points that carry none: an authority code, WKT or a PROJ string."""
    field_map: dict[str, str] = field(default_factory=dict)
    """Our name of a column, to the user's."""
    instrument: Instrument = Instrument()
    faces: Faces = Faces.MEAN
    gnss_sigma_factor: float = 1.0
    gnss_sigma_floor: float = 0.0
    """In mm."""

    def __post_init__(self) -> None:
        settle_choices(self)


@dataclass(frozen=True)
class Options:
    """How a network is adjusted."""

    method: Method = Method.AUTO
    frame: FrameKind = FrameKind.AUTO
    baseline_crs: str | None = None
    """The frame of baselines and `ecef` rows; None is WGS 84."""
    baseline_unknowns: BaselineUnknowns = BaselineUnknowns.NONE
    refraction: float = 0.13
    alpha: float | None = None
    """Two-sided level of one observation's test; None is the smaller of 0.001 and Šidák's share of 5%."""
    power: float = 0.8
    confidence: float = 0.95
    """Of the ellipses and the global test."""
    sigma_basis: SigmaBasis = SigmaBasis.AUTO
    variance_components: VarianceComponents = VarianceComponents.NONE
    tuning: tuple[float, ...] = ()
    """The method's constants; empty takes its defaults."""
    robust_scale: RobustScale = RobustScale.A_PRIORI
    robust_start: RobustStart = RobustStart.L1
    global_search: bool = False
    seed: int = 0

    def __post_init__(self) -> None:
        settle_choices(self)
        if not (0 < (self.alpha or 0.5) <= 0.5 < self.power < 1 and 0.5 <= self.confidence < 1) or self.alpha == 0:
            raise InputError(Message("Alpha must lie between 0 and 0.5, and power and confidence between 0.5 and 1."))


@dataclass(frozen=True)
class CompareOptions:
    """How epochs are compared."""

    stable_search: StableSearch = StableSearch.CONGRUENT
    move_alpha: float | None = None
    """Level of one point's test; None is Šidák's share of what the confidence leaves."""
    datum_change: DatumChange = DatumChange.AUTO

    def __post_init__(self) -> None:
        settle_choices(self)
        if self.move_alpha is not None and not 0 < self.move_alpha <= 0.5:
            raise InputError(Message("Alpha must lie between 0 and 0.5, and power and confidence between 0.5 and 1."))


def settle_choices(options: Any) -> None:
    """Turns a choice that a Python caller gave as text into its member."""
    for entry in fields(options):
        if isinstance(entry.default, Choice):
            choices, given = type(entry.default), getattr(options, entry.name)
            if given not in list(choices):
                words = [choice.value for choice in choices]
                raise InputError(
                    Message(
                        "The option {name} cannot be '{given}'. Choose from {words}.",
                        name=entry.name,
                        given=given,
                        words=words,
                    )
                )
            object.__setattr__(options, entry.name, choices(given))
