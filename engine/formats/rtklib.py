"""Reads a static solution from an RTKLIB position file: geographic, geocentric or east, north and up."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import PureWindowsPath
from typing import NamedTuple

import numpy as np

from ..geodesy import wgs84
from ..messages import Message
from .survey import Survey, excerpt, numbered_lines

_FORMS = ("latitude(deg)", "latitude(d'\")", "x-ecef(m)", "e-baseline(m)")
_DEGREES, _SEXAGESIMAL, _GEOCENTRIC, _LOCAL = _FORMS
_TIME = re.compile(r"\s*(?:(\d{4})/(\d\d)/(\d\d) \d\d:\d\d:[\d.]+|(\d{1,4})[^\d.]+(\d{1,6})[\d.]*)")
_SEPARATOR = re.compile(r"[^\w.+-]+")
_RINEX_NAME = re.compile(r"(\w{4})(\d{3}[a-x0-9](\d\d)?\.\d\d[od]|\d\d[a-z]{3}_[rsu]_\d{11}_.*)(\.\w+)?", re.IGNORECASE)
_NOT_OBSERVATIONS = re.compile(
    r"(\.(\d\d[nglpqhcfi]|\w?nav|sp3|eph|clk\w*|sbs|ems|ionex)|_\wn\.rnx)(\.gz|\.z)?$", re.IGNORECASE
)
_GPS_START = date(1980, 1, 6)
_FIXED = 1
_QUALITIES = (_FIXED, 6, 2, 4, 3, 5)
"""Best first: fixed, PPP, float, DGPS, SBAS, single."""
_RESOLUTION = 5e-5
_AT_REST = 0.1


class _Solution(NamedTuple):
    line: int
    day: date
    position: list[float]
    quality: float
    roots: list[float]
    """Three sigmas, then the signed square roots of the covariances 1-2, 2-3 and 3-1."""


@dataclass
class _Header:
    form: str = ""
    inputs: list[str] = field(default_factory=list)
    settings: dict[str, tuple[int, str]] = field(default_factory=dict)


def recognises(head: str) -> bool:
    return any(line.startswith("%") and any(form in line for form in _FORMS) for line in head.split("\n"))


def read(text: str, survey: Survey) -> None:
    header, solutions, number = _Header(), [], 1
    for number, line in numbered_lines(text):
        if not line.startswith("%"):
            solutions.append(_solution(number, line, header.form, survey))
        elif solutions and any(form in line for form in _FORMS):
            raise survey.fault(number, Message("A second solution starts here. Put each in a file of its own."))
        else:
            _read_header(number, line, header, survey)
    usable = [solution for solution in solutions if solution.quality in _QUALITIES]
    if not usable:
        raise survey.fault(number, Message("The file ends without a solution."))
    final = min(reversed(usable), key=lambda solution: _QUALITIES.index(solution.quality))
    for solution in solutions:
        if solution is not final:
            survey.skip(solution.line, Message("interim solution"))
    base = _base(header, final, survey)
    alike = [solution for solution in usable if solution.quality == final.quality]
    positions = _geocentric(np.array([solution.position for solution in alike]), header.form, base)
    _check_position(final.line, positions[-1], survey)
    _check_quality(header, solutions, alike, positions, survey)
    _observe(header, final, positions[-1], base, survey)


def _read_header(number: int, line: str, header: _Header, survey: Survey) -> None:
    name, _, value = (part.strip() for part in line[1:].partition(":"))
    if re.search(r"lat/lon/height=(?!WGS84/ellipsoidal)", line):
        problem = Message("The positions are not WGS 84 with ellipsoidal heights. Set RTKLIB to those, or to X/Y/Z.")
        raise survey.fault(number, problem)
    if name == "inp file":
        header.inputs.append(PureWindowsPath(value).name)
    header.settings[name] = number, value
    header.form = next((form for form in _FORMS if form in line), header.form)


def _solution(number: int, line: str, form: str, survey: Survey) -> _Solution:
    time, width = _TIME.match(line), 7 if form == _SEXAGESIMAL else 3
    terms = _terms(line[time.end() :]) if time else []
    problem = Message("“{text}” is not a whole RTKLIB solution. The file is cut short or damaged.", text=excerpt(line))
    if not time or not form or len(terms) < width + 10:
        raise survey.fault(number, problem)
    try:
        day = date(*map(int, time.groups()[:3])) if time[1] else _GPS_START + timedelta(7 * int(time[4]), int(time[5]))
    except ValueError:
        raise survey.fault(number, problem) from None
    quality, _, *roots = (survey.number(number, term) for term in terms[width : width + 8])
    return _Solution(number, day, _triple(number, terms[:width], survey), quality, roots)


def _terms(text: str) -> list[str]:
    return [term for term in _SEPARATOR.split(text) if term]


def _triple(line: int, terms: list[str], survey: Survey) -> list[float]:
    """Three numbers; or two angles as degrees, minutes and seconds, and a height."""
    values = [survey.number(line, term) for term in terms]
    if len(values) == 3:
        return values
    angles = [abs(values[at]) + values[at + 1] / 60 + values[at + 2] / 3600 for at in (0, 3)]
    return [-angle if terms[at].startswith("-") else angle for at, angle in zip((0, 3), angles)] + values[6:]


def _base(header: _Header, final: _Solution, survey: Survey) -> np.ndarray | None:
    if "ref pos" not in header.settings:
        if header.form == _LOCAL:
            raise survey.fault(final.line, Message("East, north and up need the line “ref pos”, which the file lacks."))
        return None
    line, text = header.settings["ref pos"]
    if len(terms := _terms(text)) not in (3, 7):
        raise survey.fault(line, Message("The reference position is not three coordinates."))
    base = _geocentric(np.array(_triple(line, terms, survey)), _DEGREES if header.form == _LOCAL else header.form, None)
    _check_position(line, base, survey)
    return base


def _geocentric(triples: np.ndarray, form: str, base: np.ndarray | None) -> np.ndarray:
    if form == _GEOCENTRIC:
        return triples
    if form == _LOCAL and base is not None:
        return base + triples @ wgs84.local_axes(base).T
    return wgs84.geocentric(triples[..., [1, 0, 2]])


def _check_position(line: int, position: np.ndarray, survey: Survey) -> None:
    if not wgs84.on_earth(position):
        raise survey.fault(line, Message("This position is not on the Earth."))


def _check_quality(
    header: _Header, solutions: list[_Solution], alike: list[_Solution], positions: np.ndarray, survey: Survey
) -> None:
    final, later = alike[-1], slice(len(alike) // 2, None)
    allowed = _AT_REST + 10 * np.linalg.norm([solution.roots[:3] for solution in alike[later]], axis=1)
    if np.mean(np.linalg.norm(positions[later] - positions[-1], axis=1) > allowed) > 0.25:
        problem = Message("The rover moved during this file. Process each occupation by itself, in static mode.")
        raise survey.fault(final.line, problem)
    line, mode = header.settings.get("pos mode", (0, "static"))
    if "static" not in mode.lower():
        problem = Message(
            "The mode is {mode}, so the solution rests on one epoch. Process in static mode.", mode=excerpt(mode)
        )
        survey.warn(line, problem)
    if final.quality != _FIXED:
        problem = Message("The solution has quality {quality:g}: its ambiguities are not fixed.", quality=final.quality)
        survey.warn(final.line, problem)
    if final is not solutions[-1]:
        survey.warn(final.line, Message("This solution was taken, since all later ones are of a lower quality."))


def _observe(header: _Header, final: _Solution, rover: np.ndarray, base: np.ndarray | None, survey: Survey) -> None:
    rover_name, base_name = _station_names(header, survey.prefix)
    survey.crs = wgs84.GEOGRAPHIC_CRS
    if base is None:
        row = survey.observe(final.line, "ecef", rover_name, **dict(zip("xyz", rover.tolist())))
        note = Message("{file} has no base, and gives the position of {rover}.", file=survey.file, rover=rover_name)
    else:
        vector = np.round(rover - base, 6).tolist()
        row = survey.observe(final.line, "baseline", base_name, to=rover_name, **dict(zip(("dx", "dy", "dz"), vector)))
        survey.points.append({"id": base_name, **dict(zip("xyz", wgs84.geographic(base).tolist()))})
        note = Message(
            "{file} is the baseline from {base} to {rover}. RTKLIB records no station names: check these.",
            file=survey.file,
            base=base_name,
            rover=rover_name,
        )
    survey.notes.info(note)
    survey.points.append({"id": rover_name, **dict(zip("xyz", wgs84.geographic(rover).tolist()))})
    row.update(unit="m", epoch=final.day.isoformat())
    axes = np.eye(3)
    if header.form == _LOCAL and base is not None:
        axes = wgs84.local_axes(base)
    elif header.form != _GEOCENTRIC:
        axes = wgs84.local_axes(rover)[:, [1, 0, 2]]
    survey.weigh(final.line, [(row, axis) for axis in "xyz"], axes @ _covariance(final, survey) @ axes.T)


def _covariance(solution: _Solution, survey: Survey) -> np.ndarray:
    roots = np.take(solution.roots, [0, 3, 5, 3, 1, 4, 5, 4, 2]).reshape(3, 3)
    covariance = roots * np.abs(roots)
    lack = _RESOLUTION**2 - np.linalg.eigvalsh(covariance)[0]
    if lack <= 0:
        return covariance
    if lack > 6 * _RESOLUTION * (np.abs(roots).max() + _RESOLUTION):
        raise survey.fault(solution.line, Message("These standard deviations are not those of a covariance matrix."))
    problem = Message(
        "Rounding to 0.1 mm has spoiled the covariance matrix. {added:.2f} mm was added to each sigma, in quadrature.",
        added=1000 * np.sqrt(lack),
    )
    survey.warn(solution.line, problem)
    return covariance + lack * np.eye(3)


def _station_names(header: _Header, prefix: str) -> list[str]:
    """Rover and base, from the names of the observation files: a RINEX name starts with its station's."""
    files = [name for name in header.inputs if not _NOT_OBSERVATIONS.search(name)][:2]
    names = [found[1].upper() if (found := _RINEX_NAME.fullmatch(name)) else name.partition(".")[0] for name in files]
    names += [prefix, f"{prefix}-base"][len(names) :]
    return names if all(names) and names[0] != names[1] else [prefix, f"{prefix}-base"]
