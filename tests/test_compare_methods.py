"""netadjust:comparemethods, against separate runs of each method."""

from pathlib import Path

import numpy as np
import pytest
from netadjust.engine.messages import AdjustmentError, Message
from netadjust.engine.options import Method, Options
from netadjust.engine.report.document import State
from netadjust.engine.report.html import render
from netadjust.engine.report.methods import methods_report, verdict
from netadjust.engine.robust import comparison, trimming
from netadjust.engine.robust.comparison import compare_methods
from networks import Earth, simulate
from running import TEMPORARY, Refused, run

OUTPUTS = {"OUTPUT_OBSERVATIONS": TEMPORARY, "OUTPUT_POINTS": TEMPORARY}
SPOILED = simulate("plane", seed=3).with_blunders({"o4": 40, "o60": -25})


def position(method):
    return list(Method).index(Method(method))


def test_layers_repeat_what_adjust_gives(provider, tmp_path):
    tables = SPOILED.write(tmp_path)
    both = run("comparemethods", **tables, **OUTPUTS, METHODS=[position("huber"), 0], REPORT=tmp_path / "report.html")
    alone = {key: run("adjust", **tables, **OUTPUTS, METHOD=position(key)) for key in ("ls", "auto", "huber")}
    plain = alone["ls"].rows("OUTPUT_POINTS")
    for key, outcome in alone.items():
        rows = [row for row in both.rows("OUTPUT_OBSERVATIONS") if row["method"] == key]
        for name in ("id", "residual", "outlier", "status"):
            assert [row[name] for row in rows] == [row[name] for row in outcome.rows("OUTPUT_OBSERVATIONS")]
        points = [row for row in both.rows("OUTPUT_POINTS") if row["method"] == key]
        shifts = [1000 * (own["y"] - other["y"]) for own, other in zip(outcome.rows("OUTPUT_POINTS"), plain)]
        assert [row["dy"] for row in points] == pytest.approx(shifts, abs=1e-6)
    assert {row["id"] for row in both.rows("OUTPUT_OBSERVATIONS") if row["votes"] == 2} == {"o4", "o60"}
    assert "Flagged by every robust method: 2 (o4, o60)." in both.log.text
    assert "METHODS = ls, auto, huber" in Path(both["REPORT"]).read_text()


def test_default_methods_on_the_worker_thread_with_differences_in_millimetres(provider, tmp_path):
    survey = simulate("gnss", count=8, site=Earth("EPSG:4326", 12.6, 43.0)).with_blunders({"o3.x": 30})
    outcome = run("comparemethods", in_background=True, **survey.write(tmp_path), **OUTPUTS)
    points = outcome.rows("OUTPUT_POINTS")
    assert {row["method"] for row in points} == {"ls", "auto", "snooping", "l1", "huber", "danish", "hampel"}
    assert 5 < max(row["difference"] for row in points) < 90
    rows = outcome.rows("OUTPUT_OBSERVATIONS")
    assert {row["id"] for row in rows if row["votes"] == 6} == {"o3.x"}
    assert outcome["DISPUTED_COUNT"] == len({row["id"] for row in rows if 0 < row["votes"] < 6})
    assert outcome["FAILED_COUNT"] == 0


def test_no_method_is_refused(provider, tmp_path):
    with pytest.raises(Refused, match="METHODS|at least one method"):
        run("comparemethods", **SPOILED.write(tmp_path), METHODS=[])


def test_a_method_beyond_its_limit_is_reported_and_the_others_go_on(monkeypatch):
    monkeypatch.setattr(trimming, "MOST_OBSERVATIONS", 10)
    result = compare_methods(SPOILED.network(), Options(), ["lts", "auto", "tukey"])
    assert list(result.results) == [Method.LS, Method.AUTO, Method.TUKEY]
    assert "at most 10 observations" in str(result.failures[Method.LTS])
    assert "No result from: Least trimmed squares." in render(methods_report(result))


def test_the_next_method_is_the_reference_where_least_squares_fails(monkeypatch):
    def estimate(model, notes, real=comparison.estimate):
        if model.options.method is Method.LS:
            raise AdjustmentError(Message("Diverged."))
        return real(model, notes)

    monkeypatch.setattr(comparison, "estimate", estimate)
    result = compare_methods(SPOILED.network(), Options(), ["huber", "auto"])
    assert result.reference is Method.AUTO
    assert np.nanmax(np.abs(result.differences[Method.AUTO])) == 0


def test_the_verdict_tells_agreement_from_breakdown():
    assert verdict(compare_methods(SPOILED.network(), Options(), ["auto", "snooping"])).state is State.GOOD
    assert verdict(compare_methods(SPOILED.network(), Options(), ["ls"])).state is State.DOUBTFUL
    wrecked = SPOILED.with_blunders({f"o{row}": 90 for row in range(0, 80, 5)}).network()
    assert verdict(compare_methods(wrecked, Options(robust_start="ls"), ["auto", "tukey"])).state is State.BAD
