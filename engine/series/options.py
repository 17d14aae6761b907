"""What the user may choose for a series. The order of each enumeration is that of the dialog: only ever append."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..options import Choice, settle_choices


class Trend(Choice):
    SIEGEL = "siegel"
    LS = "ls"
    LMS = "lms"
    DANISH = "danish"


class DateOrder(Choice):
    AUTO = "auto"
    DAY_FIRST = "dmy"
    MONTH_FIRST = "mdy"
    YEAR_FIRST = "ymd"


class EpochKind(Choice):
    """What the epochs are, where their text does not tell."""

    AUTO = "auto"
    YEARS = "years"
    DAYS = "days"
    HOURS = "hours"
    SECONDS = "seconds"
    MJD = "mjd"
    LABELS = "labels"
    LABELS_AS_LISTED = "listed"


class LimitAxes(Choice):
    ALL = "all"
    HORIZONTAL = "horizontal"
    VERTICAL = "vertical"


class ValueUnit(Choice):
    AUTO = "auto"
    METRES = "m"
    MILLIMETRES = "mm"
    CENTIMETRES = "cm"
    FEET = "ft"
    US_FEET = "us-ft"
    DEGREES = "deg"


@dataclass(frozen=True)
class Limits:
    """Displacements in mm and velocities in mm a year; None sets no limit. Also the names of the points' columns."""

    warning_limit: float | None = None
    alarm_limit: float | None = None
    warning_velocity: float | None = None
    alarm_velocity: float | None = None


@dataclass(frozen=True)
class SeriesOptions:
    trend: Trend = Trend.SIEGEL
    annual: bool = False
    limits: Limits = Limits()
    """For points that have none of their own."""
    limit_axes: LimitAxes = LimitAxes.ALL
    trend_alpha: float = 0.01
    """The chance of a false step, change of velocity or movement, for one point over its whole series."""
    date_order: DateOrder = DateOrder.AUTO
    epoch_kind: EpochKind = EpochKind.AUTO

    def __post_init__(self) -> None:
        settle_choices(self)


@dataclass(frozen=True)
class TableOptions:
    """How a table of coordinates or displacements over time is read."""

    field_map: dict[str, str] = field(default_factory=dict)
    """Our name of a column, to the user's name or its position from 1."""
    value_unit: ValueUnit = ValueUnit.AUTO
    crs: str | None = None
    sigma: float | None = None
    """In mm, of one coordinate in one epoch, where the table gives none."""

    def __post_init__(self) -> None:
        settle_choices(self)
