"""netadjust:example: a ready network, or empty tables to fill in."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ..engine.messages import Message
from . import compat
from .base import Algorithm
from .parameters import Crs, OneOf, Sink
from .translation import text

if TYPE_CHECKING:
    from .run import Run

FOLDER = Path(__file__).parents[1] / "examples"
CRS_OF_EXAMPLES = "EPSG:25832"


class Example(NamedTuple):
    folder: str
    title: Message
    observations: tuple[str, ...] = ("observations",)
    next_algorithm: str = "adjust"


_TEMPLATES = Example("", Message("Empty tables"))
_EXAMPLES = (
    Example("total-station", Message("Total station")),
    Example("levelling", Message("Levelling")),
    Example("gnss", Message("GNSS")),
    Example("dam", Message("Dam, two epochs"), ("first-epoch", "last-epoch"), "compare"),
    Example("dam", Message("Dam, 24 epochs"), next_algorithm="monitor"),
    _TEMPLATES,
)
EXAMPLE = OneOf(
    "EXAMPLE",
    Message("Example"),
    Message("The networks are simulated. Each has a blunder, and parts of the dam move."),
    {example: example.title for example in _EXAMPLES},
    advanced=False,
)
CRS = Crs("CRS", Message("CRS of the empty points"), Message("Leave it empty for a local grid."))
OUTPUT_POINTS = Sink("OUTPUT_POINTS", Message("Points"), Message("With their roles."), compat.POINT_LAYER)
OUTPUT_OBSERVATIONS = Sink("OUTPUT_OBSERVATIONS", Message("Observations"), Message("A row per observation."))
OUTPUT_OBSERVATIONS_2 = Sink(
    "OUTPUT_OBSERVATIONS_2", Message("Later observations"), Message("Written only for the dam's two epochs.")
)


class LoadExample(Algorithm):
    ID = "example"
    TITLE = Message("Load an example")
    GROUP = "prepare"
    HELP = (
        Message("Start here. This loads a small simulated network, and the log says what to run next."),
        Message("For your own data, choose the empty tables. They have drop-down lists for type, role and unit."),
    )
    TAGS = Message("example,sample,demo,template,tutorial,start")
    PARAMETERS = (EXAMPLE, CRS, OUTPUT_POINTS, OUTPUT_OBSERVATIONS, OUTPUT_OBSERVATIONS_2)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.formats import templates

        example = EXAMPLE.read(run)
        if example is _TEMPLATES:
            sheets = templates.empty_sheets(CRS.read(run))
        else:
            files = [FOLDER / example.folder / f"{name}.csv" for name in ("points", *example.observations)]
            sheets = templates.filled_sheets(files, CRS_OF_EXAMPLES)
        sinks = (OUTPUT_POINTS, OUTPUT_OBSERVATIONS, OUTPUT_OBSERVATIONS_2)
        for sink, sheet in zip(sinks, sheets):
            name = sink.label
            if example is not _TEMPLATES:
                name = Message("{table} ({example}, simulated)", table=name, example=example.title)
            run.write(sink, partial(replace, sheet, title=name))
            _name_layer(run, sink, name)
        following = self.provider().algorithm(example.next_algorithm)
        advice = Message(
            "Next: open '{algorithm}', choose these layers, and run it.", algorithm=following.displayName()
        )
        filling = Message("Switch on editing to add rows. Temporary layers are lost unless you make them permanent.")
        run.conclude([filling, advice] if example is _TEMPLATES else [advice])
        return {}


def _name_layer(run: Run, sink: Sink, name: Message) -> None:
    """Several examples may be in one project."""
    if run.context.willLoadLayerOnCompletion(layer_id := run.written.get(sink.key, "")):
        run.context.layerToLoadOnCompletionDetails(layer_id).name = text(name)
