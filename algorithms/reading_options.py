"""The parameters that say which tables to read and how, shared by every algorithm that takes a network."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from ..engine.messages import Message
from ..engine.options import AngleUnit, Faces, Instrument, ReadOptions
from .parameters import Crs, Number, OneOf, Source, Sources, Text

if TYPE_CHECKING:
    from ..engine.network.model import Network
    from ..engine.table import Table
    from .run import Run

POINTS = Source(
    "POINTS",
    Message("Points"),
    Message(
        "A layer or table with id, coordinates and role (free, fixed, weighted or datum). Coordinates that are missing "
        "are computed."
    ),
)
OBSERVATIONS = Sources(
    "OBSERVATIONS",
    Message("Observations"),
    Message("One or more tables with type, from, to, value and sigma; or field books, levelling lines or baselines."),
)
CORRELATIONS = Source(
    "CORRELATIONS",
    Message("Correlations"),
    Message("A table with a, b and correlation, between the observations with the ids a and b."),
    advanced=True,
)
ANGLE_UNIT = OneOf(
    "ANGLE_UNIT",
    Message("Angle unit"),
    Message(
        "Of angles that state no unit of their own. Their sigmas are in arc-seconds, or in mgon for gon. Text such as "
        "12-34-56 is always degrees, minutes and seconds."
    ),
    {
        AngleUnit.DEGREES: Message("Degrees"),
        AngleUnit.GON: Message("Gon"),
        AngleUnit.PACKED: Message("Packed degrees (ddd.mmss)"),
        AngleUnit.RADIANS: Message("Radians"),
    },
    advanced=False,
)
CRS = Crs(
    "CRS",
    Message("CRS of points that have none"),
    Message("For a table of points without a CRS of its own. Leave it empty for a local grid."),
)
FIELD_MAP = Text(
    "FIELD_MAP",
    Message("Column names"),
    Message("Names columns that are not recognised by themselves, such as: from=Stand, to=Ziel, sigma=mf"),
)
FACES = OneOf(
    "FACES",
    Message("Two faces"),
    Message("Their mean cancels collimation and index errors. Kept apart, each pointing is an observation."),
    {Faces.MEAN: Message("Take their mean"), Faces.SEPARATE: Message("Keep each pointing")},
)
_FOR_EMPTY = Message("For observations whose sigma is empty.")
_INSTRUMENT = {
    name: Number(name.upper(), label, _FOR_EMPTY, getattr(Instrument, name), most=1e6)
    for name, label in {
        "distance_mm": Message("Distance sigma: constant (mm)"),
        "distance_ppm": Message("Distance sigma: proportional (ppm)"),
        "angle_seconds": Message("Sigma of one angle reading (arc-seconds; 1 mgon is 3.24)"),
        "centring_mm": Message("Centring sigma at each end (mm)"),
        "levelling_mm_per_root_km": Message("Levelling sigma (mm per root km)"),
        "baseline_mm": Message("Baseline sigma: constant (mm)"),
        "baseline_ppm": Message("Baseline sigma: proportional (ppm)"),
    }.items()
}
GNSS_SIGMA_FACTOR = Number(
    "GNSS_SIGMA_FACTOR",
    Message("Factor on GNSS sigmas"),
    Message("GNSS programs often give sigmas that are 3 to 10 times too small. Correlations are kept."),
    1.0,
    least=1e-3,
    most=1e6,
)
GNSS_SIGMA_FLOOR = Number(
    "GNSS_SIGMA_FLOOR",
    Message("Least GNSS sigma (mm)"),
    Message("Smaller sigmas of baselines and geocentric positions are raised to this, after the factor."),
    0.0,
    most=1e6,
)
READING = (CRS, FIELD_MAP, FACES, *_INSTRUMENT.values(), GNSS_SIGMA_FACTOR, GNSS_SIGMA_FLOOR)
"""The advanced ones."""


def read_options(run: Run) -> ReadOptions:
    from ..engine.tables.headers import parse_field_map

    return ReadOptions(
        angle_unit=ANGLE_UNIT.read(run),
        crs=CRS.read(run),
        field_map=parse_field_map(FIELD_MAP.read(run)),
        instrument=Instrument(**{name: parameter.read(run) for name, parameter in _INSTRUMENT.items()}),
        faces=FACES.read(run),
        gnss_sigma_factor=GNSS_SIGMA_FACTOR.read(run),
        gnss_sigma_floor=GNSS_SIGMA_FLOOR.read(run),
    )


class Inputs(NamedTuple):
    """The arguments of the engine's `read_network`."""

    points: Table | None
    observations: list[Table]
    correlations: Table | None
    options: ReadOptions


def read_inputs(run: Run, observations: Sources = OBSERVATIONS, correlations: Source = CORRELATIONS) -> Inputs:
    options = read_options(run)
    names = list(options.field_map.values())
    return Inputs(run.table(POINTS, names), run.tables(observations, names), run.table(correlations, names), options)


def read_network(run: Run, observations: Sources = OBSERVATIONS, correlations: Source = CORRELATIONS) -> Network:
    from ..engine.tables import reading

    inputs = read_inputs(run, observations, correlations)
    return run.compute(lambda: reading.read_network(*inputs))
