"""Keeps the catalogues in i18n/ in step with the source.

update                    add new templates, drop obsolete ones, compile
missing LANGUAGE [COUNT]  print the untranslated templates as JSON: {"English": ""}
merge LANGUAGE FILE       take translations from such JSON, and compile
"""

from __future__ import annotations

import argparse
import ast
import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("de", "es")
CONTEXT = "NetAdjust"
HEAD = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Machine-translated. -->\n'


def first_arguments(root: Path) -> Iterator[tuple[str, ast.expr]]:
    """The file and the template's node of every `Message(...)`."""
    for path in sorted([*root.glob("*.py"), *root.glob("algorithms/**/*.py"), *root.glob("engine/**/*.py")]):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] == "Message":
                yield path.relative_to(root).as_posix(), node.args[0]


def templates(root: Path = ROOT) -> dict[str, str]:
    """Each template that has words, and the first file that uses it."""
    found: dict[str, str] = {}
    for file, node in sorted(first_arguments(root), key=lambda use: (use[0], use[1].lineno, use[1].col_offset)):
        if not (isinstance(node, ast.Constant) and isinstance(node.value, str)):
            raise SystemExit(f"{file}:{node.lineno}: a Message's template must be a literal")
        if any(letter.isalpha() for words, *_ in Formatter().parse(node.value) for letter in words):
            found.setdefault(node.value, file)
    return found


def keeps_placeholders(template: str, translation: str) -> bool:
    def placeholders(text: str) -> set[tuple[str | None, ...]]:
        return {field[1:] for field in Formatter().parse(text) if field[1] is not None}

    try:
        return placeholders(translation) == placeholders(template)
    except ValueError:
        return False


def catalogue_path(language: str, root: Path = ROOT) -> Path:
    return root / "i18n" / f"netadjust_{language}.ts"


def read(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, translations: dict[str, str], root: Path = ROOT) -> None:
    """Writes and compiles the catalogue of today's templates."""
    catalogue = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for template, file in templates(root).items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = template
        translation = translations.get(template)
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(catalogue)
    path = catalogue_path(language, root)
    path.parent.mkdir(exist_ok=True)
    path.write_text(HEAD + ElementTree.tostring(catalogue, "unicode") + "\n", encoding="utf-8")
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    subprocess.run([compiler, "-silent", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)


def missing(language: str, root: Path = ROOT) -> list[str]:
    translations = read(catalogue_path(language, root))
    return [template for template in templates(root) if not translations.get(template)]


def merge(language: str, batch: dict[str, str], root: Path = ROOT) -> dict[str, str]:
    """Takes the sound translations, and returns what is wrong with each of the others."""
    known = templates(root)
    faults = {
        template: "the placeholders differ" if template in known else "no such template"
        for template, translation in batch.items()
        if translation and not (template in known and keeps_placeholders(template, translation))
    }
    sound = {template: translation for template, translation in batch.items() if translation and template not in faults}
    write(language, {**read(catalogue_path(language, root)), **sound}, root)
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update")
    listing, merging = commands.add_parser("missing"), commands.add_parser("merge")
    for command in (listing, merging):
        command.add_argument("language", choices=LANGUAGES)
    listing.add_argument("count", type=int, nargs="?")
    merging.add_argument("file", type=Path)
    arguments = parser.parse_args()
    if arguments.command == "update":
        for language in LANGUAGES:
            merge(language, {})
            print(f"{language}: {len(missing(language))} untranslated")
        return 0
    if arguments.command == "missing":
        answer = dict.fromkeys(missing(arguments.language)[: arguments.count], "")
    else:
        answer = merge(arguments.language, json.loads(arguments.file.read_text(encoding="utf-8")))
    print(json.dumps(answer, ensure_ascii=False, indent=0))
    return int(arguments.command == "merge" and bool(answer))


if __name__ == "__main__":
    sys.exit(main())
