"""Joins the point, observation and correlation tables into a network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geodesy.crs import reference_system, same_crs
from ..messages import InputError, Message, Notes, listing
from ..network.model import NO_POINT, Kind, Network, Observations, Points, Role, Usage, is_kind
from ..network.sigmas import MM, instrument_sigmas
from ..options import ReadOptions
from ..progress import pulse
from ..table import Table
from . import suspicions
from .cells import Cells
from .correlations import with_table, within_vectors
from .faces import with_faces_joined
from .faults import Faults
from .headers import unmatched_mappings, with_true_header
from .observations import ObservationReader, vocabulary_of
from .points import read_points
from .vocabulary import COORDINATES, CORRELATIONS, POINTS

Columns = dict[str, np.ndarray]


def read_network(
    points: Table | None,
    observations: Sequence[Table],
    correlations: Table | None = None,
    options: ReadOptions | None = None,
    planned: bool = False,
) -> Network:
    """A `planned` network's observations need no values. Raises `InputError` with every faulty row."""
    options = options or ReadOptions()
    if not observations:
        raise InputError(Message("There are no observations. Choose one or more observation tables."))
    notes, faults, field_map = Notes(), Faults(), options.field_map
    points, correlations = (table and with_true_header(table, field_map.values()) for table in (points, correlations))
    tables = [with_true_header(table, field_map.values()) for table in observations]
    sources = [table for table in (points, *tables, correlations) if table is not None]
    if unmatched := unmatched_mappings(sources, field_map):
        raise InputError(*unmatched)
    for table in (points, *tables):
        if table is not None and not len(table):
            notes.warn(Message("{layer} has no rows.", layer=table.name))
    vocabularies = [(table, vocabulary_of(table, field_map)) for table in tables if len(table)]
    crs = _crs(points, [table for table, words in vocabularies if words is COORDINATES], options, notes)

    listed, control = _no_points(), []
    if points:
        listed, entries = read_points(Cells(points, POINTS, field_map, faults, notes), crs)
        control = [entries.joined()]
    parts = []
    for table, words in vocabularies:
        pulse()
        cells = Cells(table, words, field_map, faults, notes)
        reader = ObservationReader(cells, options, crs, planned, f"{table.name}:" * (len(tables) > 1))
        parts.append(reader.read(words).joined())
        pulse()
        suspicions.note_repeated_ids(table.name, parts[-1]["ids"], parts[-1]["epoch"], notes)
        _note_epochs(table.name, parts[-1], notes)
    faults.raise_any()
    if not sum(len(part["ids"]) for part in parts):
        raise InputError(Message("The observation tables have no rows. Check their filters and selections."))

    every = parts + control
    columns = {name: np.concatenate([part[name] for part in every]) for name in every[0]}
    columns["table"] = np.repeat(np.arange(len(every)), [len(part["ids"]) for part in every])
    pulse()
    all_points, joined = _numbered(listed, columns, notes)
    if correlations:
        cells = Cells(correlations, CORRELATIONS, field_map, faults, notes)
        joined = replace(joined, correlation=with_table(joined.correlation, joined.ids, columns["enabled"], cells))
    pulse()
    joined = with_faces_joined(
        _with_sigmas(joined, columns["length"], options, planned, notes), columns["face"], options.faces, notes
    )
    for number, (table, _) in enumerate(vocabularies):
        pulse()
        rows = np.flatnonzero(columns["table"] == number)
        suspicions.note_unlikely_units(table.name, joined.take(rows), np.isfinite(columns["sigma"][rows]), notes)
    suspicions.note_similar_names(all_points, notes)
    return Network(all_points, joined, crs, options, tuple((table.name, len(table)) for table in sources), tuple(notes))


def _no_points() -> Points:
    return Points(
        np.empty(0, object),
        np.empty((0, 3)),
        np.empty((0, 3), int),
        np.empty(0),
        np.empty((0, 2)),
        np.empty(0, int),
        "",
    )


def _crs(points: Table | None, coordinate_tables: list[Table], options: ReadOptions, notes: Notes) -> str | None:
    carriers = [(table.name, table.crs) for table in (points, *coordinate_tables) if table is not None and table.crs]
    if not carriers:
        return options.crs
    layer, crs = carriers[0]
    for other, its_crs in carriers[1:]:
        if not same_crs(crs, its_crs):
            raise InputError(
                Message("{layer} and {other} are in different CRSs. Reproject one of them.", layer=layer, other=other)
            )
    if options.crs and not same_crs(crs, options.crs):
        notes.warn(
            Message(
                "{layer} has a CRS of its own, {crs}, so the parameter CRS is not used.",
                layer=layer,
                crs=reference_system(crs).name,
            )
        )
    return crs


def _note_epochs(layer: str, columns: Columns, notes: Notes) -> None:
    epochs = list(dict.fromkeys(columns["epoch"][columns["enabled"]].tolist()))
    if len(epochs) > 1 and _times_of_pointings(columns):
        columns["epoch"] = np.full(len(columns["epoch"]), "", object)
        notes.info(
            Message("{layer}: the epochs are the times of single pointings, and do not divide sets.", layer=layer)
        )
    elif len(epochs) > 1:
        notes.warn(
            Message(
                "{layer} holds several epochs ({epochs}), which are adjusted as one. If points may have moved between "
                "them, filter the layer, or use 'Monitor many epochs'.",
                layer=layer,
                epochs=listing(epochs, 4),
            )
        )


def _times_of_pointings(columns: Columns) -> bool:
    """Whether the epochs would leave most directions alone in their set, where they determine nothing."""
    rows = columns["kind"] == Kind.DIRECTION
    sets = set(zip(*(columns[name][rows].tolist() for name in ("epoch", "set", "station"))))
    return len(sets) > 0.55 * rows.sum()


def _numbered(listed: Points, columns: Columns, notes: Notes) -> tuple[Points, Observations]:
    index = {"": NO_POINT, **{name: number for number, name in enumerate(listed.ids.tolist())}}
    named = np.column_stack([columns[end] for end in ("station", "target", "back")]).ravel().tolist()
    new = [name for name in dict.fromkeys(named) if name not in index]
    index.update({name: number for number, name in enumerate(new, len(listed))})
    station, target, back = np.fromiter(map(index.__getitem__, named), int, len(named)).reshape(-1, 3).T.copy()
    if new and len(listed):
        notes.info(Message("New points, which only the observations name: {ids}.", ids=listing(new)))

    def extended(values: np.ndarray, fill: object) -> np.ndarray:
        return np.concatenate([values, np.full((len(new), *values.shape[1:]), fill, values.dtype)])

    points = Points(
        np.concatenate([listed.ids, np.array(new, object)]),
        extended(listed.given, np.nan),
        extended(listed.roles, Role.FREE),
        extended(listed.geoid, np.nan),
        extended(listed.deflection, np.nan),
        extended(listed.row, 0),
        listed.layer,
    )
    pulse()
    sets: dict[tuple[int, str, str], int] = {}
    keys = zip(*(columns[name].tolist() for name in ("table", "epoch", "set")))
    record = np.cumsum(columns["begins"]) - 1
    same = ("ids", "kind", "axis", "value", "sigma", "instrument_height", "target_height", "group", "in_gon", "control")
    return points, Observations(
        **{name: columns[name] for name in (*same, "point_sigmas", "layer", "row")},
        record=record,
        station=station,
        target=target,
        back=back,
        centring=np.zeros(len(record)),
        set=np.array([sets.setdefault(key, len(sets)) for key in keys], int),
        usage=np.where(columns["enabled"], Usage.USED, Usage.DISABLED),
        face_difference=np.full(len(record), np.nan),
        correlation=within_vectors(record, columns["axis"], columns["correlations"]),
    )


def _with_sigmas(
    observations: Observations, lengths: np.ndarray, options: ReadOptions, planned: bool, notes: Notes
) -> Observations:
    kind, sigma, instrument = observations.kind, observations.sigma, options.instrument
    empty, used = np.isnan(sigma), observations.usage == Usage.USED
    centring = observations.centring
    if empty.any():
        unmeasured = empty & (kind == Kind.DH) & np.isnan(lengths) & (not planned)
        sigma = np.where(empty, instrument_sigmas(kind, np.where(unmeasured, 1000, lengths), instrument), sigma)
        horizontal = empty & is_kind(kind, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
        centring = np.where(horizontal, instrument.centring_mm * MM, 0.0)
        _note_instrument(observations, empty & used, unmeasured & used, lengths, options, notes)
    gnss = is_kind(kind, Kind.BASELINE, Kind.ECEF)
    if gnss.any() and (options.gnss_sigma_factor != 1 or options.gnss_sigma_floor):
        sigma = np.where(gnss, np.maximum(sigma * options.gnss_sigma_factor, options.gnss_sigma_floor * MM), sigma)
        notes.info(
            Message(
                "GNSS sigmas are multiplied by {factor:g} and raised to at least {floor:g} mm; correlations are kept.",
                factor=options.gnss_sigma_factor,
                floor=options.gnss_sigma_floor,
            )
        )
    if (sigma[used] <= 0).any():
        raise InputError(Message("The instrument parameters give a sigma of zero. Raise them under Advanced."))
    return replace(observations, sigma=sigma, centring=centring)


def _note_instrument(
    observations: Observations,
    empty: np.ndarray,
    unmeasured: np.ndarray,
    lengths: np.ndarray,
    options: ReadOptions,
    notes: Notes,
) -> None:
    instrument, kinds = options.instrument, observations.kind[empty]
    uses = {
        (Kind.DISTANCE, Kind.SLOPE): Message(
            "distances {mm:g} mm + {ppm:g} ppm", mm=instrument.distance_mm, ppm=instrument.distance_ppm
        ),
        (Kind.ZENITH, Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH): Message(
            "angle readings {seconds:g}″", seconds=instrument.angle_seconds
        ),
        (Kind.DH,): Message("levelling {mm:g} mm per root km", mm=instrument.levelling_mm_per_root_km),
        (Kind.BASELINE, Kind.COORDINATE, Kind.ECEF): Message(
            "baselines and coordinates {mm:g} mm + {ppm:g} ppm", mm=instrument.baseline_mm, ppm=instrument.baseline_ppm
        ),
    }
    if empty.any():
        notes.warn(
            Message(
                "{count} observations have no sigma, and take the instrument parameters: {uses}. Check under Advanced "
                "that these suit your equipment.",
                count=int(empty.sum()),
                uses=[use for chosen, use in uses.items() if is_kind(kinds, *chosen).any()],
            )
        )
    if unmeasured.any():
        notes.warn(
            Message(
                "These height differences have neither a sigma nor a length, and count as 1 km long: {ids}.",
                ids=listing(observations.ids[unmeasured]),
            )
        )
    levelled = lengths[empty & (observations.kind == Kind.DH) & ~unmeasured]
    if len(levelled) and np.median(levelled) < 3:
        notes.warn(
            Message(
                "The levelled lengths look like kilometres. They are in metres, unless the header says 'length [km]'."
            )
        )
