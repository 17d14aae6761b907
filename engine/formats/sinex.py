"""Reads the station coordinates of a SINEX solution, with their full covariance."""

from __future__ import annotations

import re
from collections import Counter
from datetime import datetime, timedelta
from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse

from ..geodesy import wgs84
from ..messages import Message, listing
from ..progress import pulse
from .survey import Survey, excerpt, numbered_lines

_ESTIMATES, _MATRIX = "SOLUTION/ESTIMATE", "SOLUTION/MATRIX_ESTIMATE"
_COORDINATES = ("STAX", "STAY", "STAZ")
_EPOCH = re.compile(r" (\d\d|\d{4}):(\d{3}):(\d{5}) ")
_MOST_INVERTED = 6000


class _Block(NamedTuple):
    line: int
    options: list[str]
    records: list[tuple[int, str]]


class _Estimate(NamedTuple):
    line: int
    place: int
    """In the matrix, from 0."""
    kind: str
    site: tuple[str, ...]
    """Site code, point code and solution number."""
    epoch: datetime | None
    value: float
    sigma: float


def recognises(head: str) -> bool:
    return head.lstrip().startswith("%=SNX")


def read(text: str, survey: Survey) -> None:
    blocks = _blocks(text, survey)
    if _ESTIMATES not in blocks:
        raise survey.fault(1, Message("The file has no block {block}, and so no coordinates.", block=_ESTIMATES))
    estimates = [_estimate(number, line, survey) for number, line in blocks[_ESTIMATES].records]
    if sorted(estimate.place for estimate in estimates) != list(range(len(estimates))):
        problem = Message("The estimates are not numbered from 1 without a gap. Some are missing or repeated.")
        raise survey.fault(blocks[_ESTIMATES].line, problem)
    stations = _stations(estimates, survey)
    if not stations:
        raise survey.fault(blocks[_ESTIMATES].line, Message("There are no station coordinates among the estimates."))
    sigmas = np.array([estimate.sigma for estimate in sorted(estimates, key=lambda estimate: estimate.place)])
    if _MATRIX in blocks:
        covariance = _covariance(blocks[_MATRIX], sigmas, survey)
    else:
        covariance = sparse.diags(sigmas**2).tocsr()
        survey.notes.warn(Message("{file} has no covariance matrix: only its sigmas are used.", file=survey.file))
    _observe(stations, covariance, blocks.get(_MATRIX, blocks[_ESTIMATES]).line, survey)


def _blocks(text: str, survey: Survey) -> dict[str, _Block]:
    blocks: dict[str, _Block] = {}
    name, number, ended = "", 1, False
    for number, line in numbered_lines(text):
        title, *options = line[1:].upper().split() or [""] if line[0] in "+-" else [""]
        if ended:
            raise survey.fault(number, Message("More follows the end of the solution. Put each in a file of its own."))
        if line[0] == "+" and not name and title and not (title in blocks and title in (_ESTIMATES, _MATRIX)):
            name, blocks[title] = title, _Block(number, options, [])
            if name not in (_ESTIMATES, _MATRIX):
                survey.skip(number, Message("block {name}", name=excerpt(name)))
        elif line[0] == "-" and name and (title == name or name not in (_ESTIMATES, _MATRIX)):
            name = ""
        elif line.startswith("%ENDSNX") and not name:
            ended = True
        elif name in (_ESTIMATES, _MATRIX) and line[0] != "*":
            blocks[name].records.append((number, line))
        elif not name and line[0] not in "*%":
            raise survey.fault(number, Message("“{text}” does not belong here in a SINEX file.", text=excerpt(line)))
    if not ended:
        raise survey.fault(number, Message("The file ends without %ENDSNX: it is cut short. Get it again."))
    return blocks


def _estimate(number: int, line: str, survey: Survey) -> _Estimate:
    epoch = _EPOCH.search(line)
    before, after = (line[: epoch.start()].split(), line[epoch.end() :].split()) if epoch else ([], [])
    if not epoch or len(before) < 2 or len(after) < 3 or not re.fullmatch(r"[0-9]{1,9}", before[0]):
        raise survey.fault(number, Message("“{text}” is not a whole SINEX estimate.", text=excerpt(line)))
    kind = before[1].upper()
    if kind in _COORDINATES and (after[0].lower() != "m" or len(before) < 3):
        raise survey.fault(number, Message("A station coordinate needs a site code and the unit m."))
    value, sigma = (survey.number(number, _with_exponent_e(term)) for term in after[-2:])
    return _Estimate(
        number, int(before[0]) - 1, kind, tuple(before[2:]), _time(*map(int, epoch.groups())), value, sigma
    )


def _with_exponent_e(text: str) -> str:
    """Fortran writes D before the exponent of a double."""
    return text.replace("D", "E").replace("d", "E")


def _time(year: int, day: int, seconds: int) -> datetime | None:
    if year < 100:
        year += 2000 if year <= 50 else 1900
    return datetime(year, 1, 1) + timedelta(day - 1, seconds) if day and year < 9000 else None


def _stations(estimates: list[_Estimate], survey: Survey) -> dict[str, list[_Estimate]]:
    sites: dict[tuple[str, ...], list[_Estimate]] = {}
    for estimate in estimates:
        if estimate.kind in _COORDINATES:
            sites.setdefault(estimate.site, []).append(estimate)
        else:
            survey.skip(estimate.line, Message("estimate of {kind}", kind=excerpt(estimate.kind)))
    uses = Counter(site[0] for site in sites)
    stations = {}
    for site, triple in sites.items():
        triple.sort(key=lambda estimate: estimate.kind)
        if tuple(estimate.kind for estimate in triple) != _COORDINATES:
            raise survey.fault(triple[0].line, Message("{site} needs STAX, STAY and STAZ, once each.", site=site[0]))
        if not wgs84.on_earth(np.array([estimate.value for estimate in triple])):
            raise survey.fault(triple[0].line, Message("This position is not on the Earth."))
        stations[site[0] if uses[site[0]] == 1 else "_".join(site)] = triple
    if several := [code for code, count in uses.items() if count > 1]:
        problem = Message(
            "{file} has several points or solutions for {sites}. Each is a point, named by site, point and solution.",
            file=survey.file,
            sites=listing(several),
        )
        survey.notes.warn(problem)
    return stations


def _covariance(block: _Block, sigmas: np.ndarray, survey: Survey) -> sparse.csr_matrix:
    if (
        len(block.options) != 2
        or block.options[0] not in ("L", "U")
        or block.options[1] not in ("COVA", "CORR", "INFO")
    ):
        raise survey.fault(block.line, Message("The matrix must be L or U, and COVA, CORR or INFO."))
    triangle = _triangle(block, len(sigmas), survey)
    diagonal = triangle.diagonal()
    beside = sparse.triu(triangle, 1) + sparse.tril(triangle, -1)
    beside = beside + beside.T
    if block.options[1] == "CORR":
        # The diagonal holds the sigmas, though some programs write ones there.
        scale = sparse.diags(sigmas if np.all(diagonal == 1) else diagonal)
        return (scale @ (beside + sparse.identity(len(sigmas))) @ scale).tocsr()
    matrix = (beside + sparse.diags(diagonal)).tocsr()
    return _inverse(matrix, block.line, survey) if block.options[1] == "INFO" else matrix


def _triangle(block: _Block, size: int, survey: Survey) -> sparse.csr_matrix:
    """Each record has a row, a first column and up to three elements. Absent elements are zero."""
    rows: list[int] = []
    columns: list[int] = []
    values: list[float] = []
    lower = block.options[0] == "L"
    for count, (number, line) in enumerate(block.records):
        if count % 1000 == 0:
            pulse()
        terms = [survey.number(number, term) for term in _with_exponent_e(line).split()]
        if not 3 <= len(terms) <= 5 or terms[0] % 1 or terms[1] % 1:
            raise survey.fault(number, Message("“{text}” is not a whole record of a matrix.", text=excerpt(line)))
        row = int(terms[0])
        for column, value in enumerate(terms[2:], int(terms[1])):
            if not value:
                continue
            if not (1 <= column <= row <= size if lower else 1 <= row <= column <= size):
                problem = Message(
                    "Row {row}, column {column} is outside this triangle of the matrix.", row=row, column=column
                )
                raise survey.fault(number, problem)
            rows.append(row - 1)
            columns.append(column - 1)
            values.append(value)
    matrix = sparse.csr_matrix((values, (rows, columns)), (size, size))
    if matrix.nnz != len(values):
        raise survey.fault(block.line, Message("The matrix gives some of its elements twice."))
    return matrix


def _inverse(information: sparse.csr_matrix, line: int, survey: Survey) -> sparse.csr_matrix:
    size = information.shape[0]
    if size > _MOST_INVERTED:
        problem = Message("An INFO matrix may have {most} parameters at most. Write it as COVA.", most=_MOST_INVERTED)
        raise survey.fault(line, problem)
    try:
        return sparse.csr_matrix(linalg.cho_solve(linalg.cho_factor(information.toarray()), np.eye(size)))
    except linalg.LinAlgError:
        problem = Message("The INFO matrix gives no covariance: the solution lacks a datum. Write a constrained one.")
        raise survey.fault(line, problem) from None


def _observe(stations: dict[str, list[_Estimate]], covariance: sparse.csr_matrix, line: int, survey: Survey) -> None:
    survey.crs = wgs84.GEOGRAPHIC_CRS
    epoch = _epoch([triple[0] for triple in stations.values()], survey)
    variances = covariance.diagonal()
    positions = np.array([[estimate.value for estimate in triple] for triple in stations.values()])
    components, used, held = [], [], []
    for (name, triple), position, place in zip(
        stations.items(), positions.tolist(), wgs84.geographic(positions).tolist()
    ):
        survey.points.append({"id": name, **dict(zip("xyz", place))})
        if any(variances[estimate.place] or estimate.sigma for estimate in triple):
            row = survey.observe(triple[0].line, "ecef", name, **dict(zip("xyz", position)), unit="m", epoch=epoch)
            components += [(row, axis) for axis in "xyz"]
            used += triple
        else:
            survey.points[-1]["role"] = "fixed"
            held.append(name)
    if held:
        problem = Message(
            "{file} gives {points} no uncertainty. They are fixed points, not observations.",
            file=survey.file,
            points=listing(held),
        )
        survey.notes.warn(problem)
    if used:
        places = [estimate.place for estimate in used]
        survey.weigh(line, components, covariance[places][:, places])
        ratio = np.median([estimate.sigma for estimate in used] / np.sqrt(variances[places]))
        if abs(ratio - 1) > 0.02:
            problem = Message(
                "The sigmas of the estimates are {ratio:.3g} times those of this matrix, which was used.", ratio=ratio
            )
            survey.warn(line, problem)


def _epoch(estimates: list[_Estimate], survey: Survey) -> str | None:
    """One for the whole file, so that its stations stay together as one epoch of a series."""
    epochs = sorted(estimate.epoch for estimate in estimates if estimate.epoch)
    if not epochs:
        return None
    middle = epochs[len(epochs) // 2].isoformat()
    if epochs[-1] - epochs[0] > timedelta(1):
        problem = Message(
            "The coordinates in {file} refer to different days. All were given the epoch {epoch}, unchanged.",
            file=survey.file,
            epoch=middle,
        )
        survey.notes.warn(problem)
    return middle
