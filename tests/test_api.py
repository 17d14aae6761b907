"""The Python API, as docs/python.md describes it."""

import re
from dataclasses import fields
from pathlib import Path

import pytest
from field_examples import EXAMPLES
from netadjust.engine import api
from netadjust.engine.options import Choice, CompareOptions, Options, ReadOptions
from netadjust.engine.series.options import SeriesOptions, TableOptions
from networks import simulate
from running import TEMPORARY, run

DOCS = Path(__file__).parents[1] / "docs"


def test_it_gives_what_the_toolbox_gives(provider, tmp_path):
    survey = simulate().with_blunders({"o7": 30})
    outcome = run("adjust", **survey.write(tmp_path), METHOD=6, TUNING="2", POWER=0.9, OUTPUT_POINTS=TEMPORARY)
    result = api.adjust(survey.points, survey.observations, method="huber", tuning=(2,), power=0.9)
    assert list(result.tables["points"].records()) == outcome.rows("OUTPUT_POINTS")
    assert result.figures["sigma0"] == outcome["SIGMA0"] and "o7" in result.verdict


def test_results_chain_directly_and_through_csv(tmp_path):
    first = simulate(fixed=3, noise=0.5)
    earlier, later = (api.adjust(s.points, s.observations) for s in (first, first.again(1, {"P8": (0.03, 0, 0)}, 0.5)))
    later.write_csv("points", tmp_path / "later.csv")
    vectors = api.compare(None, earlier.tables["points"], tmp_path / "later.csv").tables["vectors"]
    assert [row["id"] for row in vectors.records() if row["moved"]] == ["P8"]


def test_field_files_go_into_an_adjustment(tmp_path):
    (tmp_path / "network.gkf").write_text(EXAMPLES["gama"], "utf-8")
    result = api.adjust(*api.import_files(tmp_path / "network.gkf"))
    assert any("GNU Gama XML" in line for line in result.log) and len(result.tables["points"]) > 1


def test_trend():
    rows = [{"id": "A", "epoch": f"{2000 + year}-01-01", "dz": 3 * year + year % 2 / 10} for year in range(12)]
    assert api.trend(rows, trend="ls").tables["trends"]["vz"] == pytest.approx([3], abs=0.05)


def test_progress_can_cancel():
    def cancel(share):
        if share > 0.3:
            raise api.Cancelled

    with pytest.raises(api.Cancelled):
        api.adjust(simulate().points, simulate().observations, progress=cancel)


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [({"metod": "ls"}, TypeError, "did you mean 'method'"), ({"method": "best"}, api.InputError, "Choose from auto")],
)
def test_a_wrong_option_is_refused(options, error, words):
    with pytest.raises(error, match=words):
        api.adjust(simulate().points, simulate().observations, **options)


def test_the_manual_has_every_name_and_word():
    manual = set(re.findall(r"`([\w-]+)[`(]", (DOCS / "python.md").read_text() + (DOCS / "methods.md").read_text()))
    kinds = (Options, ReadOptions, CompareOptions, SeriesOptions, TableOptions)
    choices = [type(entry.default) for kind in kinds for entry in fields(kind) if isinstance(entry.default, Choice)]
    assert {*api.__all__, *(member.value for choice in choices for member in choice)} - manual == set()
