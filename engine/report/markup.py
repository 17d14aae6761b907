"""Builds HTML and SVG as a tree, so that no text can ever be taken for markup."""

from __future__ import annotations

from xml.etree.ElementTree import Element  # nosec B405 # Builds XML, never parses it.

from ..messages import Message, Translate


def element(tag: str, *content: Element | str, **attributes: object) -> Element:
    """Underscores in an attribute's name become hyphens, a trailing one is dropped, and None leaves it out."""
    node = Element(tag)
    for name, value in attributes.items():
        if value is not None:
            node.set(name.rstrip("_").replace("_", "-"), f"{value:.6g}" if isinstance(value, float) else str(value))
    for part in content:
        if not isinstance(part, str):
            node.append(part)
        elif len(node):
            node[-1].tail = (node[-1].tail or "") + part
        else:
            node.text = (node.text or "") + part
    return node


def worded(value: object, translate: Translate) -> str:
    if isinstance(value, bool):
        value = Message("yes") if value else Message("no")
    return value.render(translate) if isinstance(value, Message) else str(value)
