"""Reads the XML input of GNU Gama's gama-local, and means by it what that program does."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..messages import Message
from ..progress import pulse
from .gama_points import GamaPoints
from .gama_schema import ANGULAR, KINDS, MILLIGON_PER_CC, check_schema
from .survey import Row, Survey
from .xml_tree import Element, parse_xml

_COMPASS = {"e": ("x", 1), "w": ("x", -1), "n": ("y", 1), "s": ("y", -1), "u": ("z", 1)}
_SEXAGESIMAL = re.compile(r"([+-]?)(\d{1,9})-(\d{1,9})-(\d{1,9}\.?\d*)", re.ASCII)
_IMPLICIT = {
    "direction": "direction-stdev",
    "angle": "angle-stdev",
    "zenith": "zenith-angle-stdev",
    "azimuth": "azimuth-stdev",
    "distance": "distance-stdev",
    "slope": "distance-stdev",
}


class _Entry(NamedTuple):
    """What one row of a covariance matrix belongs to."""

    row: Row
    axis: str
    factor: float
    """From Gama's unit and sense to ours."""


def recognises(head: str) -> bool:
    return head.lstrip().startswith("<") and re.search(r"<(\w+:)?gama-(local|xml)(?![\w-])", head) is not None


def read(text: str, survey: Survey) -> None:
    root = parse_xml(text, survey)
    check_schema(root, survey)
    if len(root.children) != 1:
        raise survey.fault(root.line, Message("A Gama file must hold exactly one network element."))
    _Network(survey, root.children[0]).read()


@dataclass
class _Network:
    survey: Survey
    element: Element
    points: GamaPoints = field(default_factory=GamaPoints)
    implicit: Element = field(init=False)
    """The points-observations element, whose attributes are the sigmas of observations that give none."""
    sigma_apr: float = 10.0
    sets: int = 0

    def read(self) -> None:
        for section in self.element.children:
            if section.tag == "parameters":
                self.read_parameters(section)
            elif section.tag == "description":
                self.survey.skip(section.line, Message("description"))
            else:
                self.implicit = section
                for cluster in section.children:
                    pulse()
                    if cluster.tag == "point":
                        self.read_point(cluster)
                    else:
                        self.read_cluster(cluster)
        if epoch := self.number(self.element, "epoch"):
            for row in self.survey.observations:
                row["epoch"] = str(epoch)
        self.points.finish(self.survey)

    def read_parameters(self, element: Element) -> None:
        self.sigma_apr = self.sigma(element, "sigma-apr") or self.sigma_apr
        for name in sorted(element.attributes.keys() - {"sigma-apr"}):
            self.survey.skip(element.line, Message("the setting {name}", name=name))
        if element.attributes.keys() & {"latitude", "ellipsoid"}:
            problem = Message(
                "Gama reduces this network's observations to an ellipsoid; they were imported as measured. "
                "Adjust them in the geodetic frame, or expect another result."
            )
            self.survey.warn(element.line, problem)

    def read_point(self, element: Element) -> Row:
        given = element.attributes
        if ("x" in given) != ("y" in given):
            raise self.survey.fault(element.line, Message("A point needs both x and y, or neither."))
        place = {axis: sign * value for axis, sign, value in self.along_axes(element, "")}
        self.points.declare(given["id"], place, given.get("fix", ""), given.get("adj", ""))
        return place

    def read_cluster(self, cluster: Element) -> None:
        members = [child for child in cluster.children if child.tag != "cov-mat"]
        matrices = [child for child in cluster.children if child.tag == "cov-mat"]
        self.sets += any(member.tag == "direction" for member in members)
        entries: list[_Entry] = []
        for member in members:
            pulse()
            if member.tag in KINDS:
                entries.append(self.read_scalar(member, cluster, weighted=bool(matrices)))
            else:
                entries += self.read_vector(member, cluster)
        if len(matrices) > 1 or (members and not matrices and cluster.tag in ("vectors", "coordinates")):
            raise self.survey.fault(cluster.line, Message("This {tag} element needs one cov-mat.", tag=cluster.tag))
        if matrices:
            self.read_covariance(matrices[0], entries)

    def read_scalar(self, element: Element, cluster: Element, weighted: bool) -> _Entry:
        kind, given = KINDS[element.tag], element.attributes
        station = given.get("from") or cluster.attributes.get("from")
        if not station:
            raise self.survey.fault(element.line, Message("The observation has no station. Give it a from attribute."))
        row = self.survey.observe(element.line, kind, station, to=given.get("to"), remark=given.get("extern"))
        factor = 1.0
        if kind in ANGULAR:
            factor = self.read_angle(element, row)
        else:
            row.update(value=self.number(element, "val"), unit="m")
        if kind == "angle":
            row.update(back=given.get("bs") or given.get("to"), to=given.get("fs") or given.get("rs"))
            if not (row["back"] and row["to"]):
                raise self.survey.fault(element.line, Message("An angle needs the attributes bs and fs."))
        elif kind == "direction":
            row["set"] = self.survey.set_name(self.sets)
        elif kind in ("slope", "zenith"):
            row["hi"] = self.number(element if "from_dh" in given else cluster, "from_dh")
            row["ht"] = self.number(element, "to_dh")
        elif kind == "dh" and (kilometres := self.number(element, "dist")):
            row["length"] = 1000 * kilometres
        if not weighted:
            if sigma := self.sigma(element, "stdev") or self.implicit_sigma(row):
                row["sigma"] = sigma * abs(factor)
            else:
                problem = Message(
                    "{file} has observations without a standard deviation. They will take the instrument parameters.",
                    file=self.survey.file,
                )
                self.survey.notes.warn(problem)
        return _Entry(row, "", factor)

    def read_angle(self, element: Element, row: Row) -> float:
        """Clockwise and in face one. Returns the factor that takes its sigma to our unit and sense."""
        if parts := _SEXAGESIMAL.fullmatch(element.attributes["val"]):
            sign, degrees, minutes, seconds = parts.groups()
            value = (int(degrees) + int(minutes) / 60 + float(seconds) / 3600) * (-1 if sign == "-" else 1)
            row["unit"], circle, factor = "deg", 360, 1.0
        else:
            value = self.survey.number(element.line, element.attributes["val"])
            row["unit"], circle, factor = "gon", 400, MILLIGON_PER_CC
        if row["type"] == "zenith":
            mirrored = value % circle > circle / 2
        else:
            mirrored = self.element.attributes.get("angles") == "right-handed"
        sense = -1 if mirrored else 1
        row["value"] = round(sense * value % circle, 12) % circle
        return sense * factor

    def implicit_sigma(self, row: Row) -> float:
        if row["type"] == "dh":
            return self.sigma_apr * math.sqrt(max(row.get("length", 0), 0) / 1000)
        name = _IMPLICIT[row["type"]]
        terms = [
            self.survey.number(self.implicit.line, term) for term in self.implicit.attributes.get(name, "").split()
        ]
        constant, per_kilometre, exponent, *surplus = terms + [0.0, 0.0, 1.0][len(terms) :]
        if surplus or min(constant, per_kilometre) < 0 or abs(exponent) > 5 or (len(terms) > 1 and row["unit"] != "m"):
            raise self.survey.fault(self.implicit.line, Message("{name} is not a standard deviation.", name=name))
        return float(constant + per_kilometre * max(row["value"] / 1000, 1e-9) ** exponent)

    def read_vector(self, element: Element, cluster: Element) -> list[_Entry]:
        given = element.attributes
        if element.tag == "vec":
            prefix, row = "d", self.survey.observe(element.line, "baseline", given["from"], to=given["to"])
            if self.number(element, "from_dh") or self.number(element, "to_dh"):
                self.survey.skip(element.line, Message("antenna heights of a vector, which Gama does not apply either"))
        elif self.read_point(element):
            prefix, row = "", self.survey.observe(element.line, "coordinate", given["id"])
        else:
            raise self.survey.fault(element.line, Message("An observed point needs x and y, or z."))
        row.update(unit="m", remark=given.get("extern") or cluster.attributes.get("extern"))
        entries = []
        for axis, sign, value in self.along_axes(element, prefix):
            row[prefix + axis] = sign * value
            entries.append(_Entry(row, axis, sign / 1000))
        return entries

    def read_covariance(self, element: Element, entries: list[_Entry]) -> None:
        """The upper band, row by row."""
        size, band = len(entries), self.survey.number(element.line, element.attributes["band"])
        if self.number(element, "dim") != size or band % 1 or not 0 <= band < size:
            problem = Message("This cov-mat needs dim {size}, and a band that is smaller.", size=size)
            raise self.survey.fault(element.line, problem)
        widths = np.minimum(int(band) + 1, size - np.arange(size))
        terms = "".join(element.texts).split()
        if len(terms) != widths.sum():
            problem = Message("This cov-mat has {found} numbers but needs {due}.", found=len(terms), due=widths.sum())
            raise self.survey.fault(element.line, problem)
        values = np.array([self.survey.number(element.line, term) for term in terms])
        rows = np.repeat(np.arange(size), widths)
        columns = rows + np.arange(len(rows)) - np.repeat(np.cumsum(widths) - widths, widths)
        factors = np.array([entry.factor for entry in entries])
        matrix = sparse.coo_matrix((values * factors[rows] * factors[columns], (rows, columns)), (size, size))
        self.survey.weigh(element.line, [(entry.row, entry.axis) for entry in entries], matrix)

    def along_axes(self, element: Element, prefix: str) -> list[tuple[str, int, float]]:
        """Our axis, its sign and the value, for those of Gama's x, y and z that the element has."""
        ours = zip("xyz", (_COMPASS[letter] for letter in self.element.attributes.get("axes-xy", "ne") + "u"))
        values = [(axis, sign, self.number(element, prefix + name)) for name, (axis, sign) in ours]
        return [(axis, sign, value) for axis, sign, value in values if value is not None]

    def number(self, element: Element, name: str) -> float | None:
        return self.survey.number(element.line, element.attributes[name]) if name in element.attributes else None

    def sigma(self, element: Element, name: str) -> float | None:
        value = self.number(element, name)
        if value is not None and value <= 0:
            problem = Message("{name} is {text}, but must be positive.", name=name, text=value)
            raise self.survey.fault(element.line, problem)
        return value
