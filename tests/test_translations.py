"""The catalogues are complete, and change nothing but words."""

import importlib.util
from pathlib import Path

import pytest
from netadjust.algorithms import translation
from networks import simulate
from qgis.core import QgsSettings
from running import TEMPORARY, run

_specification = importlib.util.spec_from_file_location("tool", Path(__file__).parents[1] / "scripts/translations.py")
tool = importlib.util.module_from_spec(_specification)
_specification.loader.exec_module(tool)


@pytest.fixture(params=tool.LANGUAGES)
def language(request, provider):
    settings = QgsSettings()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", request.param)
    translation.load_catalogue()
    yield request.param
    settings.remove("locale")
    translation.unload_catalogue()


def test_every_text_is_translated_and_compiled_with_its_placeholders(language):
    catalogue = tool.read(tool.catalogue_path(language))
    assert set(catalogue) ^ set(tool.templates()) == set(), "run: make translations"
    assert [text for text, words in catalogue.items() if not (words and tool.keeps_placeholders(text, words))] == []
    assert {text: translation.translate(text) for text in catalogue} == catalogue


def test_the_log_and_report_change_language_and_the_codes_do_not(language, tmp_path):
    inputs = simulate().with_blunders({"o7": 30}).write(tmp_path)
    foreign = run("adjust", **inputs, OUTPUT_OBSERVATIONS=TEMPORARY, REPORT=tmp_path / "report.html")
    translation.unload_catalogue()
    english = run("adjust", **inputs, OUTPUT_OBSERVATIONS=TEMPORARY)
    assert foreign.rows("OUTPUT_OBSERVATIONS") == english.rows("OUTPUT_OBSERVATIONS")
    assert not set(filter(None, foreign.log.lines)) & set(english.log.lines)
    assert f'lang="{language}"' in (tmp_path / "report.html").read_text("utf-8")
