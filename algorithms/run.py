"""One run of an algorithm: its inputs, its log and its outputs."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    NULL,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
)

from ..engine.linalg.threads import one_thread
from ..engine.messages import Level, Message, Note
from ..engine.progress import Cancelled, reporting
from ..engine.report.document import Document
from ..engine.sheet import Sheet
from ..engine.table import Table
from .layers.destinations import plain_value, write_failure
from .parameters import Parameter, Report, Sink, Source, Sources
from .translation import language, text, translate

Result = TypeVar("Result")


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = dict(parameters)
        self.context = context
        self.feedback = feedback
        self.written: dict[str, str] = {}

    def has(self, key: str) -> bool:
        value = self.parameters.get(key)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # The batch dialog wraps even an empty cell.
            value = plain_value(self, value)
        return not (value is None or value == NULL or value == "")

    def table(self, source: Source, names: Sequence[str] = ()) -> Table | None:
        from .layers.reading import read_source

        return read_source(self, source.key, names)

    def tables(self, sources: Sources, names: Sequence[str] = ()) -> list[Table]:
        from .layers.reading import read_sources

        return read_sources(self, sources.key, names)

    def compute(self, work: Callable[[], Result], start: float = 0.0, end: float = 0.0) -> Result:
        """Runs engine code, as this part of the whole run's progress.

        It gets a thread of its own: pyproj crashes QGIS 3.40 when a second run calls it from a pooled thread.
        """

        def report(share: float) -> None:
            self.stop_if_cancelled()
            if end:
                self.feedback.setProgress(100 * (start + share * (end - start)))

        def watched() -> Result:
            with reporting(report), one_thread():
                return work()

        with ThreadPoolExecutor(max_workers=1) as thread:
            return thread.submit(watched).result()

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def log(self, notes: Iterable[Note]) -> None:
        for level, message in notes:
            push = self.feedback.pushWarning if level is Level.WARNING else self.feedback.pushInfo
            push(text(message))

    def conclude(self, sentences: Iterable[Message]) -> None:
        """The plain words with which the log ends."""
        self.feedback.pushInfo("")
        for sentence in sentences:
            self.feedback.pushInfo(text(sentence))

    def write(self, sink: Sink, build: Callable[[], Sheet]) -> None:
        """Builds and writes the sheet, if the user asked for this output."""
        from .layers.writing import write_sheet

        if self.has(sink.key):
            self.written[sink.key] = write_sheet(self, sink.key, self.compute(build))

    def write_report(self, report: Report, build: Callable[[], Document]) -> None:
        """Builds and writes the report, if the user asked for it."""
        from ..engine.report.html import render

        self.write_text(report, lambda: render(build(), translate, language()))

    def write_text(self, file: Parameter, build: Callable[[], str]) -> None:
        """Builds a text and writes it in UTF-8, if the user asked for this file."""
        if not self.has(file.key):
            return
        path = self.algorithm.parameterAsFileOutput(self.parameters, file.key, self.context)
        content = self.compute(build)
        try:
            Path(path).write_text(content, encoding="utf-8", errors="replace")
        except OSError as error:
            raise write_failure(path, error.strerror) from None
        self.written[file.key] = path
