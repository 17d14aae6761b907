"""An adjustment's output layers."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import square_limit
from ..adjustment.result import Adjustment, Status
from ..messages import Message
from ..network.angles import CIRCLE
from ..network.model import AXES, NO_POINT, Kind, Network, Role
from ..network.sigmas import MM, small_units, value_units
from ..sheet import Column, Shape, Sheet, only_where
from .ellipses import Ellipses, ellipse_columns, ellipse_sheet

_TYPE_NAMES = np.array([kind.name.lower() for kind in Kind], object)
_ROLE_NAMES = np.array([role.name.lower() for role in Role], object)


def point_column(ids: np.ndarray) -> Column:
    return Column("id", str, Message("Point"), ids)


def sigma_columns(covariances: np.ndarray, observed: np.ndarray) -> list[Column]:
    sigmas = np.where(observed, np.sqrt(np.maximum(covariances.diagonal(0, 1, 2), 0)), np.nan) / MM
    return [Column(f"s{a}", float, Message("Sigma {axis} (mm)", axis=a), sigmas[:, i]) for i, a in enumerate(AXES)]


def covariance_columns(covariances: np.ndarray, observed: np.ndarray) -> list[Column]:
    return [
        Column(
            f"c{AXES[i]}{AXES[j]}",
            float,
            Message("Covariance {axes} (m²)", axes=AXES[i] + AXES[j]),
            np.where(observed[:, i] & observed[:, j], covariances[:, i, j], np.nan),
            12,
        )
        for i, j in ((0, 1), (0, 2), (1, 2))
    ]


def roles(network: Network) -> np.ndarray:
    """A point's role is the firmest among its axes."""
    firmness = np.array([0, 3, 2, 1])[network.points.roles]
    return _ROLE_NAMES[np.take_along_axis(network.points.roles, firmness.argmax(axis=1)[:, None], 1)[:, 0]]


def ellipses_of(result: Adjustment) -> Ellipses:
    limit = square_limit(1 - result.options.confidence, 2, result.statistics.scale_dof)
    return Ellipses.of(result.points.covariances, result.points.observed, float(limit))


def points_sheet(result: Adjustment) -> Sheet:
    points, network = result.points, result.network
    in_degrees = np.nanmax(np.abs(points.places.map_per_metre)) < 1e-3
    status = np.select(
        [points.undetermined, ~points.observed.any(axis=1), points.ambiguity > 0.1 * MM + _spread(result)],
        ["undetermined", "unobserved", "ambiguous"],
        "ok",
    )
    columns = [
        point_column(network.points.ids),
        Column("role", str, Message("Role"), roles(network)),
        *(
            Column(a, float, Message("{axis}", axis=a), points.coordinates[:, i], 9 if in_degrees and i < 2 else 4)
            for i, a in enumerate(AXES)
        ),
        *sigma_columns(points.covariances, points.observed),
        *ellipse_columns(ellipses_of(result)),
        *(
            Column(
                f"shift_{a}", float, Message("Shift from the given {axis} (mm)", axis=a), points.shifts[:, i] / MM, 1
            )
            for i, a in enumerate(AXES)
        ),
        Column("outlier", bool, Message("Wrong control"), points.outlier),
        Column("status", str, Message("Status"), status),
        Column("ambiguity", float, Message("Shift if a rival is wrong (mm)"), points.ambiguity / MM, 1),
        *covariance_columns(points.covariances, points.observed),
    ]
    geocentric = np.full(points.coordinates.shape, np.nan) if points.geocentric is None else points.geocentric
    columns += [
        Column(f"ecef_{a}", float, Message("ECEF {axis} (m)", axis=a.upper()), geocentric[:, i], 4)
        for i, a in enumerate(AXES)
    ]
    return Sheet(Message("Adjusted points"), columns, Shape.POINT, points.places.on_map[:, None], points.places.crs)


def _spread(result: Adjustment) -> np.ndarray:
    return 3 * np.sqrt(np.maximum(np.trace(result.points.covariances, axis1=1, axis2=2), 0))


def identity_columns(network: Network) -> list[Column]:
    observations, names = network.observations, np.append(network.points.ids, np.array([None]))
    return [
        Column("id", str, Message("Observation"), observations.ids),
        Column("type", str, Message("Type"), _TYPE_NAMES[observations.kind]),
        Column("from", str, Message("From"), names[observations.station]),
        Column("to", str, Message("To"), names[observations.target]),
        Column("back", str, Message("Backsight"), names[observations.back]),
    ]


def unit_column(network: Network) -> Column:
    observations = network.observations
    units = np.array(["mm", "arcsec", "mgon"], object)[observations.angular * (1 + observations.in_gon)]
    return Column("unit", str, Message("Unit of residual, sigma and bias"), units)


def sight_lines(network: Network, places: np.ndarray) -> np.ndarray:
    """An observation of one point is a line of no length."""
    observations = network.observations
    ends = np.where(observations.target == NO_POINT, observations.station, observations.target)
    return np.stack([places[observations.station], places[ends]], axis=1)


def rival_names(network: Network, rivals: dict[int, list[int]]) -> np.ndarray:
    names = np.full(len(network.observations), None, object)
    for row, others in rivals.items():
        names[row] = ", ".join(network.observations.ids[others].tolist())
    return names


def observations_sheet(result: Adjustment) -> Sheet:
    network, found, places = result.network, result.observations, result.points.places
    observations = network.observations
    small, large = small_units(observations), value_units(observations)
    circular = observations.angular & (observations.value >= 0)
    adjusted = np.where(circular, np.nan_to_num(found.adjusted) % CIRCLE, 0) + np.where(circular, 0, 1) * found.adjusted
    columns = [
        *identity_columns(network),
        Column("value", float, Message("Observed (m, gon or degrees)"), observations.value / large, 5),
        Column("adjusted", float, Message("Adjusted (m, gon or degrees)"), adjusted / large, 5),
        Column("residual", float, Message("Residual (mm, mgon or ″)"), found.residual / small),
        Column("sigma", float, Message("Sigma (mm, mgon or ″)"), found.sigma / small),
        unit_column(network),
        Column("redundancy", float, Message("Redundancy number"), found.redundancy, 3),
        Column("w", float, Message("Baarda's w"), found.w),
        Column("tau", float, Message("Pope's tau"), found.tau),
        Column("mdb", float, Message("Minimal detectable bias (mm, mgon or ″)"), found.mdb / small),
        Column("mdb_effect", float, Message("Its effect on a point (mm)"), found.mdb_effect / MM),
        Column("weight", float, Message("Weight factor"), found.weight, 3),
        Column("outlier", bool, Message("Outlier"), found.outlier),
        Column("status", str, Message("Status"), found.status),
        Column("rivals", str, Message("Could equally be wrong"), rival_names(network, found.rivals)),
        Column("blunder", float, Message("Estimated blunder (mm, mgon or ″)"), found.blunder / small),
        Column("face_diff", float, Message("Face one less face two (mgon or ″)"), observations.face_difference / small),
        Column("group", str, Message("Group"), only_where(observations.group != "", observations.group)),
        Column("layer", str, Message("Source layer"), observations.layer),
        Column("row", int, Message("Source row"), observations.row),
    ]
    return Sheet(Message("Adjusted observations"), columns, Shape.LINE, sight_lines(network, places.on_map), places.crs)


def ellipses_sheet(result: Adjustment, exaggeration: float | None = None) -> Sheet:
    ellipses, places = ellipses_of(result), result.points.places
    factor = exaggeration or ellipses.exaggeration(places)
    return ellipse_sheet(result.network.points.ids, ellipses, places, factor, result.options.confidence)


def with_status(result: Adjustment, *statuses: Status) -> np.ndarray:
    return np.any([result.observations.status == status.value for status in statuses], axis=0)
