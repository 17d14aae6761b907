"""A document as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, tostring  # nosec B405 # Builds XML, never parses it.

import numpy as np

from ..messages import Message, Translate
from ..progress import pulse
from ..sheet import Column, plain
from ..version import VERSION
from . import palette
from .document import Block, Document, Facts, Figure, NoteList, Paragraph, Rows, Section, State, Verdict
from .markup import element, worded

_TEMPLATES = Path(__file__).parent / "templates"
_SIGNS = {State.GOOD: "✓", State.DOUBTFUL: "!", State.BAD: "✕"}
_FEWEST_FOR_CONTENTS = 4


def render(document: Document, translate: Translate = str, language: str = "en") -> str:
    """The page's source. `translate` turns each message's template into `language`."""
    title = worded(document.title, translate)
    colours = {name: getattr(palette, name.upper()) for name in ("good", "doubtful", "bad", "blue", "ink", "faint")}
    variables = ":root{" + "".join(f"--{name}:{colour};" for name, colour in colours.items()) + "}\n"
    head = element(
        "head",
        element("meta", charset="utf-8"),
        element("meta", name="viewport", content="width=device-width, initial-scale=1"),
        element("title", title),
        element("style", variables + (_TEMPLATES / "report.css").read_text(encoding="utf-8")),
    )
    body = element(
        "body",
        element("header", element("h1", title), element("p", worded(document.subtitle, translate))),
        element("main", *_with_contents(list(_blocks(document.blocks, translate, 2)))),
        element("footer", f"NetAdjust {VERSION}"),
        element("script", (_TEMPLATES / "sorting.js").read_text(encoding="utf-8")),
    )
    return "<!DOCTYPE html>\n" + tostring(element("html", head, body, lang=language), "unicode", method="html")


def _with_contents(parts: list[Element]) -> list[Element]:
    sections = [part for part in parts if part.tag == "section"]
    if len(sections) >= _FEWEST_FOR_CONTENTS:
        contents = element("nav")
        for number, section in enumerate(sections, 1):
            section.set("id", f"section-{number}")
            contents.append(element("a", section[0].text or "", href=f"#section-{number}"))
        parts.insert(parts.index(sections[0]), contents)
    return parts


def _blocks(blocks: Sequence[Block], translate: Translate, depth: int) -> Iterator[Element]:
    def saying(tag: str, text: object, **attributes: object) -> Element:
        return element(tag, worded(text, translate), **attributes)

    for block in blocks:
        pulse()
        if isinstance(block, Section):
            heading = saying(f"h{min(depth, 6)}", block.title)
            yield element("section", heading, *_blocks(block.blocks, translate, depth + 1))
        elif isinstance(block, Verdict):
            words = element("div", saying("strong", block.headline), *(saying("p", text) for text in block.details))
            yield element("div", element("span", _SIGNS[block.state]), words, class_=f"verdict {block.state.value}")
        elif isinstance(block, Paragraph):
            yield saying("p", block.text)
        elif isinstance(block, NoteList):
            items = (saying("li", note.message, class_=note.level.value) for note in block.notes)
            yield element("ul", *items, class_="notes")
        elif isinstance(block, Facts):
            yield element("dl", *(element("div", saying("dt", name), saying("dd", fact)) for name, fact in block.items))
        elif isinstance(block, Figure):
            yield element("figure", block.drawing.draw(translate), saying("figcaption", block.caption))
        else:
            yield from _table(block, translate)


def _table(rows: Rows, translate: Translate) -> Iterator[Element]:
    sheet = rows.sheet
    if not len(sheet):
        yield element("p", Message("None.").render(translate), class_="aside")
        return
    marked = np.zeros(len(sheet), bool) if rows.marked is None else np.asarray(rows.marked, bool)
    shown = np.arange(len(sheet))
    if len(sheet) > rows.most:
        badness = np.zeros(len(sheet)) if rows.badness is None else np.asarray(rows.badness, float)
        shown = np.lexsort([-badness, ~marked])[: rows.most]
        yield element("p", " ".join(worded(sentence, translate) for sentence in _about_the_cut(rows)), class_="aside")
    by_name = {column.name: column for column in sheet.columns}
    columns = [(by_name[name], _picked(by_name[name], shown)) for name in rows.columns or by_name]
    columns = [(column, cells) for column, cells in columns if any(cell not in (None, "") for cell in cells)]
    head = element("tr")
    for column, _ in columns:
        head.append(element("th", column.label.render(translate), scope="col", class_=_alignment(column)))
    body = element("tbody")
    for index, row in enumerate(shown):
        line = (
            element("td", _cell(column, cells[index], translate), class_=_alignment(column))
            for column, cells in columns
        )
        body.append(element("tr", *line, class_="marked" if marked[row] else None))
    width = "wide" if len(columns) > 11 else None
    yield element("div", element("table", element("thead", head), body, class_=width), class_="rows")


def _about_the_cut(rows: Rows) -> Iterator[Message]:
    if rows.badness is None and rows.marked is None:
        yield Message("These are the first {shown} of {count} rows.", shown=rows.most, count=len(rows.sheet))
    else:
        yield Message("These are the worst {shown} of {count} rows.", shown=rows.most, count=len(rows.sheet))
    if rows.in_layer:
        yield Message('The output layer "{layer}" has them all.', layer=rows.sheet.title)


def _picked(column: Column, rows: np.ndarray) -> list[Any]:
    values = column.values
    if isinstance(values, np.ndarray):
        cells = plain(values[rows].astype("datetime64[us]") if values.dtype.kind == "M" else values[rows])
    else:
        cells = [values[row] for row in rows]
    return [None if cell != cell else cell for cell in cells]


def _alignment(column: Column) -> str | None:
    return "n" if column.kind in (int, float) else None


def _cell(column: Column, value: Any, translate: Translate) -> str:
    if value is None:
        return ""
    if column.kind is float:
        return f"{round(value, column.decimals) + 0.0:.{column.decimals}f}"
    if isinstance(value, datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    return worded(column.kind(value) if column.kind in (int, bool) else value, translate)
