"""Warnings about tables that can be read, but perhaps not as they were meant."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ..messages import Message, Notes, listing
from ..network.angles import CIRCLE, DEGREE, GON, SECOND
from ..network.model import VECTORS, Kind, Observations, Points, Usage, is_kind
from ..network.sigmas import MM
from .cells import Cells
from .headers import keyword

_CONTROL_WORDS = {"fixed", "fix", "control", "known", "held", "fest", "festpunkt", "fijo"}


def note_similar_names(points: Points, notes: Notes) -> None:
    plain = ["".join(name.casefold().split()) for name in points.ids.tolist()]
    counts, alike = Counter(plain), defaultdict(list)
    for key, name in zip(plain, points.ids.tolist()):
        if counts[key] > 1:
            alike[key].append(name)
    if groups := [" / ".join(f"'{name}'" for name in names) for names in alike.values()]:
        notes.warn(
            Message(
                "These ids differ only in case or spaces, and are taken as different points: {ids}.",
                ids=listing(groups),
            )
        )
    if spoiled := [name for name in points.ids.tolist() if "\ufffd" in name]:
        notes.warn(
            Message(
                "The ids {ids} have unreadable letters. Set the layer's encoding, or save it as UTF-8.",
                ids=listing(spoiled),
            )
        )


def note_unused_roles(cells: Cells) -> None:
    """Control that is not recognised would leave the network free."""
    if "role" in cells:
        return
    used = {header.written for header in cells.columns.values()}
    for written, column in cells.table.columns.items():
        words = {keyword(cell) for cell in set(column[:1000]) if isinstance(cell, str)}
        if written not in used and (keyword(written) in _CONTROL_WORDS or words & _CONTROL_WORDS):
            cells.notes.warn(
                Message(
                    "{layer}: the column '{column}' is not used, so its points are free. To hold points, name the "
                    "column 'role' and write 'fixed' in it.",
                    layer=cells.name,
                    column=written,
                )
            )


def note_local_sigmas(cells: Cells) -> None:
    local = [cells.columns[name] for name in ("sx", "sy", "sz") if name in cells]
    if local := [header for header in local if not header.name.endswith(("x", "y", "z"))]:
        cells.notes.warn(
            Message(
                "{layer}: the sigmas {columns} are taken along dx, dy and dz. For geocentric baselines that is not "
                "east, north and up; give their covariances instead.",
                layer=cells.name,
                columns=[header.written for header in local],
            )
        )


def note_repeated_ids(layer: str, ids: np.ndarray, epochs: np.ndarray, notes: Notes) -> None:
    if len(set(ids.tolist())) < len(ids):
        counts = Counter(zip(ids.tolist(), epochs.tolist()))
        if repeated := [name for (name, _), count in counts.items() if count > 1]:
            notes.warn(
                Message(
                    "{layer}: several observations have the id {ids}. All are used; tell them apart by their row.",
                    layer=layer,
                    ids=listing(repeated, 6),
                )
            )


def note_unlikely_units(layer: str, observations: Observations, stated: np.ndarray, notes: Notes) -> None:
    """`stated` marks the sigmas that the table gives."""
    used, kind, sigma = observations.usage == Usage.USED, observations.kind, observations.sigma
    lengths = sigma[used & stated & ~observations.angular & ~observations.point_sigmas]
    if len(lengths) and np.median(lengths) <= 0.02 * MM:
        notes.warn(
            Message(
                "{layer}: sigmas such as {sigma:.2g} mm look like metres. Sigmas are in mm, unless the header says "
                "'sigma [m]'.",
                layer=layer,
                sigma=np.median(lengths) / MM,
            )
        )
    scalars = sigma[used & stated & ~observations.angular & ~is_kind(kind, *VECTORS)]
    if len(scalars) and np.median(scalars) >= 0.3:
        message = Message(
            "{layer}: sigmas such as {sigma:.0f} mm are very large. Check their unit.",
            layer=layer,
            sigma=np.median(scalars) / MM,
        )
        notes.warn(message)
    angles = sigma[used & stated & observations.angular]
    if len(angles) and np.median(angles) < 0.03 * SECOND:
        notes.warn(
            Message(
                "{layer}: the sigmas of angles look like degrees or gon. They are in arc-seconds, or mgon where the "
                "angles are in gon.",
                layer=layer,
            )
        )
    vectors = sigma[used & stated & is_kind(kind, *VECTORS)]
    if len(vectors) and np.median(vectors) > 0.8:
        notes.warn(
            Message("{layer}: the covariances mean sigmas of about a metre or more. They must be in m².", layer=layer)
        )
    _note_unlikely_angles(layer, observations, used, notes)


def _note_unlikely_angles(layer: str, observations: Observations, used: np.ndarray, notes: Notes) -> None:
    zenith = used & (observations.kind == Kind.ZENITH) & np.isfinite(observations.value)
    if zenith.sum() < 4:
        return
    low, middle, high = np.quantile(observations.value[zenith], [0.25, 0.5, 0.75])
    in_gon = observations.in_gon[zenith].any()
    if high < 30 * DEGREE:
        notes.warn(
            Message(
                "{layer}: most zenith angles point almost straight up. If they count from the horizon, convert them.",
                layer=layer,
            )
        )
    mistaken = 90 * GON if in_gon else 100 * DEGREE
    if abs(middle - mistaken) < 2 * DEGREE and not low - 2 * DEGREE < CIRCLE / 4 < high + 2 * DEGREE:
        notes.warn(
            Message(
                "{layer}: most zenith angles are near {value}, as level sights are in {unit}. Check the angle unit.",
                layer=layer,
                value=90 if in_gon else 100,
                unit=Message("degrees") if in_gon else Message("gon"),
            )
        )
