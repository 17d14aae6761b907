"""The output layers of a comparison of two epochs."""

from __future__ import annotations

import numpy as np

from ..adjustment.distributions import square_limit
from ..messages import Message
from ..monitoring.comparison import Comparison
from ..network.model import AXES
from ..network.sigmas import MM
from ..sheet import Column, Shape, Sheet, only_where
from . import shapes
from .adjustment_sheets import covariance_columns, point_column, sigma_columns
from .ellipses import Ellipses, ellipse_columns, ellipse_sheet, exaggeration_column, on_map

_PPM = 1e-6


def ellipses_of(result: Comparison) -> Ellipses:
    """At the level of the test, so that a vector which leaves its ellipse is a horizontal movement."""
    return Ellipses.of(result.covariances, result.axes, float(square_limit(result.level, 2, result.variances.dof)))


def exaggeration_of(result: Comparison) -> float:
    sizes = np.fmax(np.hypot(*result.shifts[:, :2].T), ellipses_of(result).major)
    return shapes.exaggeration(result.places.plane, sizes)


def vectors_sheet(result: Comparison, exaggeration: float | None = None) -> Sheet:
    factor, shifts = exaggeration or exaggeration_of(result), result.shifts
    power, dof = result.epochs[0].options.power, result.variances.dof
    columns = [
        point_column(result.ids),
        *(
            Column(f"d{a}", float, Message("Displacement {axis} (mm)", axis=a), shifts[:, i] / MM)
            for i, a in enumerate(AXES)
        ),
        *sigma_columns(result.covariances, result.axes),
        Column("length", float, Message("Length (mm)"), np.sqrt(np.nansum(shifts**2, axis=1)) / MM),
        Column("length_h", float, Message("Horizontal length (mm)"), np.hypot(*shifts[:, :2].T) / MM),
        Column("azimuth", float, Message("Azimuth (degrees)"), np.degrees(np.arctan2(*shifts[:, :2].T)) % 360, 1),
    ]
    for part, (suffix, tests) in enumerate(zip(("", "_h", "_v"), result.tests)):
        tested = result.axes[:, [slice(0, 3), slice(0, 2), slice(2, 3)][part]].any(axis=1)
        figures = [
            ("test", float, Message("Test value"), tests.value),
            ("critical", float, Message("Critical value"), tests.limit),
            (
                "mdd",
                float,
                Message("Smallest detectable displacement (mm)"),
                tests.detectable(result.level, power, dof) / MM,
            ),
            ("moved", bool, Message("Moved"), only_where(tested, result.moved(part))),
        ]
        columns += [Column(name + suffix, kind, _of_part(label, part), values) for name, kind, label, values in figures]
    columns += [
        Column("stable", bool, Message("Part of the datum"), result.stable),
        Column("reference", bool, Message("Reference point"), result.reference),
        Column("status", str, Message("Status"), result.doubts),
        *ellipse_columns(ellipses_of(result)),
        *covariance_columns(result.covariances, result.axes),
        exaggeration_column(factor, len(shifts)),
    ]
    tips = np.nan_to_num(shifts[:, :2]) * factor
    lines = on_map(result.places, np.stack([0 * tips, tips], axis=1))
    return Sheet(Message("Displacements"), columns, Shape.LINE, lines, result.places.crs)


def _of_part(label: Message, part: int) -> Message:
    return (label, Message("{name}, horizontal", name=label), Message("{name}, vertical", name=label))[part]


def ellipses_sheet(result: Comparison, exaggeration: float | None = None) -> Sheet:
    moved = Column("moved", bool, Message("Moved"), result.moved())
    factor = exaggeration or exaggeration_of(result)
    return ellipse_sheet(result.ids, ellipses_of(result), result.places, factor, 1 - result.level, (moved,))


def strain_sheet(result: Comparison) -> Sheet:
    strain = result.strain
    if strain is None:
        raise ValueError("the comparison was made without strain")
    columns = [
        *(
            Column(f"point_{n + 1}", str, Message("Corner {number}", number=n + 1), result.ids[strain.corners[:, n]])
            for n in range(3)
        ),
        Column("e1", float, Message("Greatest principal strain (ppm)"), strain.greatest / _PPM, 1),
        Column("e2", float, Message("Least principal strain (ppm)"), strain.least / _PPM, 1),
        Column("azimuth", float, Message("Azimuth of the greatest (degrees)"), np.degrees(strain.azimuth), 1),
        Column("shear", float, Message("Greatest shear (ppm)"), (strain.greatest - strain.least) / _PPM, 1),
        Column("rotation", float, Message("Rotation, clockwise (µrad)"), strain.rotation / _PPM, 1),
        Column("dilatation", float, Message("Dilatation (ppm)"), (strain.greatest + strain.least) / _PPM, 1),
        Column("s_dilat", float, Message("Sigma of the dilatation (ppm)"), strain.dilatation_sigma / _PPM, 1),
        Column("test", float, Message("Test value"), strain.tests.value),
        Column("critical", float, Message("Critical value"), strain.tests.limit),
        Column("significant", bool, Message("Significant"), strain.tests.significant),
        Column("sliver", bool, Message("Sliver"), strain.sliver),
        Column("min_angle", float, Message("Smallest angle (degrees)"), np.degrees(strain.smallest_angle), 1),
    ]
    return Sheet(Message("Strain"), columns, Shape.POLYGON, result.places.on_map[strain.corners], result.places.crs)
