"""Runs the plugin's algorithms in tests, as a script would and as the toolbox does.

    outcome = run("adjust", POINTS=path, OBSERVATIONS=[path], METHOD=1, OUTPUT_POINTS=TEMPORARY)
    outcome["SIGMA0"], outcome.rows("OUTPUT_POINTS"), outcome.layer("OUTPUT_POINTS"), outcome.log.warnings

A failed run raises `Refused` with the text that the user reads. Tests that use this need the `provider` fixture.
"""

import csv
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop

TEMPORARY = "TEMPORARY_OUTPUT"


class Refused(Exception):
    pass


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


@dataclass
class Outcome:
    results: dict
    context: QgsProcessingContext
    log: Log

    def __getitem__(self, key):
        return self.results[key]

    def layer(self, key):
        """Lives as long as this outcome."""
        return QgsProcessingUtils.mapLayerFromString(self.results[key], self.context)

    def loaded(self, key):
        """The layer after its post-processor; the output must have been given with a destination project."""
        layer = self.layer(key)
        details = self.context.layerToLoadOnCompletionDetails(self.results[key])
        details.postProcessor().postProcessLayer(layer, self.context, self.log)
        return layer

    def rows(self, key):
        layer = self.layer(key)
        names = layer.fields().names()
        return [
            {name: None if cell == NULL else cell for name, cell in zip(names, feature.attributes())}
            for feature in layer.getFeatures()
        ]


def _argument(value):
    if isinstance(value, list):
        return [_argument(item) for item in value]
    return str(value) if isinstance(value, Path) else value


def _on_worker_thread(algorithm, arguments, context, log):
    ended, loop = [], QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, arguments, context, log)
    task.executed.connect(lambda ok, results: (ended.append((results, ok)), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    if not ended:
        loop.exec()
    return ended[0]


def run(algorithm, /, *, in_background=False, log=None, **parameters):
    """Runs `netadjust:ALGORITHM`, or an algorithm object; `in_background` takes Processing's worker thread."""
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"netadjust:{algorithm}")
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    context.setFeedback(log)
    arguments = {key: _argument(value) for key, value in parameters.items()}
    if in_background:
        results, ok = _on_worker_thread(algorithm, arguments, context, log)
    else:
        results, ok = algorithm.run(arguments, context, log)
    if not ok:
        raise Refused("\n".join(log.errors))
    return Outcome(results, context, log)


def write_csv(path, rows):
    """Writes dictionaries as a table with every key that any of them has, and returns the path."""
    with open(path, "w", newline="", encoding="utf-8") as file:
        table = csv.DictWriter(file, list({key: None for row in rows for key in row}))
        table.writeheader()
        table.writerows(rows)
    return path
