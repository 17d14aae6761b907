"""Parts that nothing joins, and points that the observations do not determine."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components, depth_first_order

from ..geodesy.equations import observed_axes
from ..messages import Message, listing
from ..network.model import NO_POINT, VECTORS
from ..progress import pulse
from .closures import Check
from .findings import Finding, Severity
from .survey import Survey


def rows_by_point(survey: Survey) -> sparse.csr_matrix:
    """Points by observations."""
    ends = survey.observations.ends
    rows, columns = np.nonzero(ends != NO_POINT)
    return sparse.csr_matrix((np.ones(len(rows)), (ends[rows, columns], rows)), (len(survey.fixed), len(ends)))


def observation_ids(survey: Survey, rows: np.ndarray) -> list[str]:
    """A vector is named once."""
    ids, kinds = survey.observations.ids[rows], survey.observations.kind[rows].tolist()
    return list(dict.fromkeys(name[:-2] if kind in VECTORS else name for name, kind in zip(ids, kinds)))


def spokes(survey: Survey, point: int, rows: np.ndarray) -> list[int]:
    """A path from a point to each of its neighbours."""
    others = np.setdiff1d(survey.observations.ends[rows], [point, NO_POINT]).tolist()
    return [end for other in others for end in (point, other)]


def separate_parts(survey: Survey) -> Iterator[Finding]:
    """In plan and in height. Control points count as joined, since their coordinates relate them."""
    parts: dict[tuple[int, ...], list[int]] = {}
    for axis in (0, 2):
        pulse()
        for path in _parts_beside_main(survey, axis):
            parts.setdefault(tuple(sorted(path)), path)
    for points, path in parts.items():
        if not survey.undetermined[list(points)].any(axis=1).all():
            message = Message(
                "Neither observations nor control join the points {points} to the main part of the network. Look for "
                "a missing observation, or for one point with two names.",
                points=listing(survey.network.points.ids[list(points)]),
            )
            yield Finding(Check.SEPARATE_PART, Severity.WARNING, message, points, path)


def _parts_beside_main(survey: Survey, axis: int) -> Iterator[list[int]]:
    observations, datum = survey.observations, len(survey.fixed)
    ends = observations.ends[observed_axes(observations, survey.frame)[0][:, axis]]
    observed = np.isin(np.arange(datum + 1), ends)
    held = np.flatnonzero(survey.fixed[:, axis] & observed[:datum])
    cornered = ends[ends[:, 2] != NO_POINT]
    starts = np.r_[ends[:, 0], cornered[:, 0], held]
    others = np.r_[np.where(ends[:, 1] == NO_POINT, datum, ends[:, 1]), cornered[:, 2], np.full(len(held), datum)]
    links = sparse.csr_matrix((np.ones(len(starts)), (starts, others)), (datum + 1,) * 2)
    part = connected_components(links, directed=False)[1]
    sizes = np.bincount(part, observed)
    main = part[datum] if sizes[part[datum]] else sizes.argmax()
    for number, first in zip(*np.unique(part, return_index=True)):
        if number != main and sizes[number]:
            pulse()
            yield depth_first_order(links, first, directed=False, return_predecessors=False).tolist()


def undetermined_points(survey: Survey) -> Iterator[Finding]:
    incidence, names = rows_by_point(survey), survey.network.points.ids
    for point in np.flatnonzero(survey.undetermined.any(axis=1)).tolist():
        pulse()
        rows = incidence.indices[slice(*incidence.indptr[point : point + 2])]
        if point in survey.start.two_sided:
            message = Message(
                "Two positions of {id} fit. Give rough coordinates, or add an observation.", id=names[point]
            )
        elif survey.undetermined[point, :2].any():
            message = Message(
                "The position of {id} is not determined. Check its name, or add observations.", id=names[point]
            )
        else:
            message = Message(
                "The height of {id} is not determined. Check its name, or add observations.", id=names[point]
            )
        path = spokes(survey, point, rows)
        yield Finding(Check.UNDETERMINED, Severity.ERROR, message, [point], path, observation_ids(survey, rows))
