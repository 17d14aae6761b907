"""The examples of docs/formats, and short ways to import text."""

import re
from pathlib import Path

from netadjust.engine.formats.field_files import import_contents
from netadjust.engine.messages import Level

DOCS = Path(__file__).resolve().parents[1] / "docs" / "formats"


def example(page, number=0):
    return re.findall(r"(?s)```(?:text|xml)\n(.*?)```", (DOCS / f"{page}.md").read_text(encoding="utf-8"))[number]


EXAMPLES = {page: example(page) for page in ("gama", "gsi", "m5", "rtklib", "sinex")} | {"level": example("gsi", 1)}


def imported(*texts):
    files = [text if isinstance(text, bytes) else text.encode() for text in texts]
    return import_contents((f"{'abcdef'[index]}.txt", data) for index, data in enumerate(files))


def rows(result, *columns, kind=None):
    """These cells of each observation, with numbers rounded clear of floating-point noise."""
    chosen = [row for row in result.observations.records() if kind in (None, row["type"])]
    return [
        tuple(round(row[name], 9) if isinstance(row[name], float) else row[name] for name in columns) for row in chosen
    ]


def points(result):
    return {row["id"]: row for row in result.points.records()}


def log(result):
    return "\n".join(str(note.message) for note in result.notes)


def warnings(result):
    return "\n".join(str(note.message) for note in result.notes if note.level is Level.WARNING)
