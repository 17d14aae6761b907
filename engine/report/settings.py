"""The part of a report that lets someone repeat the run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass
from enum import Enum
from typing import Any

import numpy
import scipy

from .. import labels
from ..geodesy.crs import proj_version, reference_system
from ..messages import Message, listing
from ..network.model import Network
from ..options import Options
from ..version import VERSION
from .document import Facts, Section, Text


def settings_section(networks: Sequence[Network], options: Options, *more_options: Any) -> Section:
    sources = list(dict.fromkeys(source for network in networks for source in network.sources))
    return inputs_section(sources, networks[0].crs, networks[0].read_options, options, *more_options)


def inputs_section(sources: Sequence[tuple[str, int]], crs: str | None, *groups: Any) -> Section:
    """`groups` are the run's options."""
    libraries = f"NumPy {numpy.__version__}, SciPy {scipy.__version__}, PROJ {proj_version()}"
    facts: list[tuple[Text, object]] = [
        (Message("Inputs"), listing((_source(*source) for source in sources), 40)),
        (Message("CRS"), _crs_name(crs) if crs else Message("none")),
        *((Message("Method"), labels.METHODS[group.method]) for group in groups if isinstance(group, Options)),
        (Message("Settings"), "; ".join(setting for group in groups for setting in _settings(group))),
        (Message("Software"), f"NetAdjust {VERSION}; {libraries}"),
    ]
    return Section(Message("Inputs and settings"), [Facts(facts)])


def _source(name: str, count: int) -> Message:
    return Message("{name} ({count} rows)", name=name, count=count)


def _crs_name(crs: str) -> str:
    name = reference_system(crs).name
    return f"{crs}, {name}" if len(crs) < 30 else crs if name == "unknown" else name


def _settings(options: Any) -> Iterator[str]:
    """By the names of the algorithms' parameters."""
    for entry in fields(options):
        value = getattr(options, entry.name)
        if is_dataclass(value):
            yield from _settings(value)
        elif value not in (None, (), {}):
            shown = (
                value.value if isinstance(value, Enum) else _crs_name(value) if entry.name.endswith("crs") else value
            )
            yield f"{entry.name.upper()} = {shown}"
