"""The vocabulary of gama-local's XML, with the old spellings that the program still accepts."""

from __future__ import annotations

from typing import NamedTuple

from ..messages import Message
from .survey import Survey, excerpt
from .xml_tree import Element

KINDS = {
    "direction": "direction",
    "distance": "distance",
    "angle": "angle",
    "s-distance": "slope",
    "z-angle": "zenith",
    "azimuth": "azimuth",
    "dh": "dh",
}
"""Gama's tag of a scalar observation, to our type."""
ANGULAR = ("direction", "angle", "zenith", "azimuth")
MILLIGON_PER_CC = 0.1


class _Rule(NamedTuple):
    """Names separated by spaces."""

    required: str = ""
    optional: str = ""
    children: str = ""


_SIGHT = _Rule("to val", "from stdev from_dh to_dh extern")
_ROOT = _Rule("", "version", "network")
_RULES = {
    "gama-local": _ROOT,
    "gama-xml": _ROOT,
    "network": _Rule("", "axes-xy angles epoch", "description parameters points-observations"),
    "description": _Rule(),
    "parameters": _Rule(
        "",
        "sigma-apr conf-pr tol-abs sigma-act algorithm language encoding angular angles latitude ellipsoid cov-band "
        "update-constrained-coordinates",
    ),
    "points-observations": _Rule(
        "",
        "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev",
        "point obs coordinates height-differences vectors",
    ),
    "point": _Rule("id", "x y z fix adj"),
    "obs": _Rule("", "from orientation from_dh", " ".join([*KINDS, "cov-mat"])),
    "direction": _Rule("to val", "stdev from_dh to_dh extern"),
    "distance": _SIGHT,
    "s-distance": _SIGHT,
    "z-angle": _SIGHT,
    "azimuth": _SIGHT,
    "angle": _Rule("val", "from bs fs to rs stdev from_dh bs_dh fs_dh extern"),
    "height-differences": _Rule("", "", "dh cov-mat"),
    "dh": _Rule("to val", "from stdev dist extern"),
    "coordinates": _Rule("", "extern", "point cov-mat"),
    "vectors": _Rule("", "", "vec cov-mat"),
    "vec": _Rule("from to dx dy dz", "from_dh to_dh extern"),
    "cov-mat": _Rule("dim band"),
}
_AXES = ("xy", "XY", "z", "Z", "xyz", "XYZ", "XYz", "xyZ")
_CHOICES = {
    ("network", "axes-xy"): ("ne", "sw", "es", "wn", "en", "nw", "se", "ws"),
    ("network", "angles"): ("left-handed", "right-handed"),
    ("point", "fix"): _AXES,
    ("point", "adj"): _AXES,
}


def check_schema(element: Element, survey: Survey, allowed: str = "gama-local gama-xml") -> None:
    """Refuses what the schema lacks, since a misspelt name would otherwise be a silent misread."""
    problem = _problem(element, allowed.split())
    if problem:
        raise survey.fault(element.line, problem)
    for child in element.children:
        check_schema(child, survey, _RULES[element.tag].children)


def _problem(element: Element, allowed: list[str]) -> Message | None:
    tag = element.tag
    if tag not in allowed:
        return Message("Gama's schema has no element {tag} in this place.", tag=excerpt(tag))
    required, optional = _RULES[tag].required.split(), _RULES[tag].optional.split()
    for name in required:
        if name not in element.attributes:
            return Message("This {tag} element lacks its attribute {name}.", tag=tag, name=name)
    for name, value in element.attributes.items():
        if name not in required + optional and name != "xmlns" and ":" not in name:
            return Message("Gama's schema has no attribute {name} for {tag}.", name=excerpt(name), tag=tag)
        if value not in (choices := _CHOICES.get((tag, name), (value,))):
            return Message("{name} is “{text}”. Use one of {choices}.", name=name, text=excerpt(value), choices=choices)
    text = "".join(element.texts).strip()
    if text and tag not in ("description", "cov-mat"):
        return Message("This {tag} element holds the stray text “{text}”. Remove it.", tag=tag, text=excerpt(text))
    return None
