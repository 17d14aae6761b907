"""Kinds of parameter. Each declares itself to QGIS and reads its own value back."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..engine.messages import Message
from . import compat
from .translation import text

if TYPE_CHECKING:
    from .run import Run

Value = TypeVar("Value")


@dataclass(eq=False, repr=False)
class Parameter:
    key: str
    label: Message
    tooltip: Message

    def definition(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        definition = self.definition()
        definition.setHelp(text(self.tooltip))
        if getattr(self, "advanced", False):
            definition.setFlags(definition.flags() | compat.ADVANCED)
        algorithm.addParameter(definition)


@dataclass(eq=False, repr=False)
class Source(Parameter):
    """One layer or table."""

    optional: bool = True
    advanced: bool = False
    layer_type: Any = compat.ANY_TABLE

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.key, text(self.label), [self.layer_type], None, self.optional)


@dataclass(eq=False, repr=False)
class Sources(Parameter):
    """One or more layers or tables."""

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.key, text(self.label), compat.ANY_TABLE)


@dataclass(eq=False, repr=False)
class OneOf(Parameter, Generic[Value]):
    """The first of `labels` is the default. Models store a choice's position."""

    labels: Mapping[Value, Message]
    advanced: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        choices = [text(label) for label in self.labels.values()]
        return QgsProcessingParameterEnum(self.key, text(self.label), choices, False, 0)

    def read(self, run: Run) -> Value:
        return list(self.labels)[run.algorithm.parameterAsEnum(run.parameters, self.key, run.context)]


@dataclass(eq=False, repr=False)
class SomeOf(Parameter, Generic[Value]):
    labels: Mapping[Value, Message]
    defaults: tuple[Value, ...]

    def definition(self) -> QgsProcessingParameterDefinition:
        choices = [text(label) for label in self.labels.values()]
        positions = [list(self.labels).index(choice) for choice in self.defaults]
        return QgsProcessingParameterEnum(self.key, text(self.label), choices, True, positions)

    def read(self, run: Run) -> list[Value]:
        return [list(self.labels)[at] for at in run.algorithm.parameterAsEnums(run.parameters, self.key, run.context)]


@dataclass(eq=False, repr=False)
class Number(Parameter):
    """With no default it may be left empty."""

    default: float | None
    least: float = 0.0
    most: float = 1e12
    whole: bool = False
    advanced: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        kind = compat.NumberType.Integer if self.whole else compat.NumberType.Double
        return QgsProcessingParameterNumber(
            self.key, text(self.label), kind, self.default, self.default is None, self.least, self.most
        )

    def read_if_given(self, run: Run) -> float | None:
        return self.read(run) if run.has(self.key) else self.default

    def read(self, run: Run) -> float:
        return run.algorithm.parameterAsDouble(run.parameters, self.key, run.context)


@dataclass(eq=False, repr=False)
class Switch(Parameter):
    default: bool = False
    advanced: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.key, text(self.label), self.default)

    def read(self, run: Run) -> bool:
        return run.algorithm.parameterAsBoolean(run.parameters, self.key, run.context)


@dataclass(eq=False, repr=False)
class Text(Parameter):
    advanced: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.key, text(self.label), optional=True)

    def read(self, run: Run) -> str:
        return run.algorithm.parameterAsString(run.parameters, self.key, run.context).strip()


@dataclass(eq=False, repr=False)
class Crs(Parameter):
    advanced: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.key, text(self.label), optional=True)

    def read(self, run: Run) -> str | None:
        from .layers.reading import crs_of_parameter

        return crs_of_parameter(run, self.key)


@dataclass(eq=False, repr=False)
class Sink(Parameter):
    """An optional output layer."""

    layer_type: Any = compat.ANY_TABLE
    by_default: bool = True

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(
            self.key, text(self.label), self.layer_type, None, True, self.by_default
        )


@dataclass(eq=False, repr=False)
class Report(Parameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        html_files = text(Message("HTML files")) + " (*.html)"
        return QgsProcessingParameterFileDestination(self.key, text(self.label), html_files, None, True, True)


@dataclass(eq=False, repr=False)
class Figure(Parameter):
    """A number or a truth value among the results, for conditions in models."""

    truth: bool = False

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        kind = QgsProcessingOutputBoolean if self.truth else QgsProcessingOutputNumber
        algorithm.addOutput(kind(self.key, text(self.label)))
