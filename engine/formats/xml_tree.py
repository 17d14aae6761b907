"""XML as elements that know their line. No entity is resolved and nothing outside the text is read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from xml.parsers import expat

from ..messages import Message
from ..progress import pulse
from .survey import Survey

_CHUNK = 1 << 18
_ENTITY = re.compile(r"&(?!#|(?:amp|lt|gt|quot|apos);)")
_NO_ENTITIES = Message("The XML uses an entity, and entities are never resolved. Write its text in its place.")


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)


def parse_xml(text: str, survey: Survey) -> Element:
    """The root. Tags lose their namespace prefix, and attributes their surplus spaces; empty ones are absent."""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    document = Element("", {}, 0)
    open_elements = [document]

    def start(tag: str, attributes: dict[str, str]) -> None:
        given = {name: " ".join(value.split()) for name, value in attributes.items() if value.strip()}
        element = Element(tag.rpartition(":")[2], given, parser.CurrentLineNumber)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def refuse_entity(*_: object) -> None:
        raise survey.fault(parser.CurrentLineNumber, _NO_ENTITIES)

    def check_for_entities(*_: object) -> None:
        # With a DOCTYPE, expat would drop an unknown entity from an attribute without a word.
        plain = re.sub(r"(?s)<!--.*?(-->|\Z)|<!\[CDATA\[.*?(]]>|\Z)", lambda found: "\n" * found[0].count("\n"), text)
        if found := _ENTITY.search(plain):
            raise survey.fault(plain.count("\n", 0, found.start()) + 1, _NO_ENTITIES)

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = lambda data: open_elements[-1].texts.append(data)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    parser.StartDoctypeDeclHandler = check_for_entities
    data = text.encode("utf-8", "replace")
    try:
        for begin in range(0, len(data), _CHUNK):
            pulse()
            parser.Parse(data[begin : begin + _CHUNK])
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        problem = Message("The XML is cut short or damaged: {cause}.", cause=expat.ErrorString(error.code))
        raise survey.fault(error.lineno, problem) from None
    return document.children[0]
