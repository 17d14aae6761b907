"""Reports in a real browser."""

import html
import json
import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from netadjust.engine import api
from netadjust.engine.messages import Message
from netadjust.engine.report.document import Document, Rows
from netadjust.engine.report.html import render
from netadjust.engine.sheet import Column, Sheet
from networks import simulate

NAME = '<b>&"x'
PROBE = """
const table = [...document.querySelectorAll("table")].findLast(each => each.tHead && each.tBodies[0].rows.length > 5);
const heading = table.tHead.rows[0].cells[0];
const first = () => [...table.tBodies[0].rows].map(row => row.cells[0].textContent);
const orders = [0, 1].map(() => ((heading.querySelector("button") || heading).click(), first()));
document.title = JSON.stringify({
  orders, text: document.body.innerText,
  drawn: [...document.querySelectorAll("svg text")].map(each => each.textContent),
  bold: document.querySelectorAll("b").length, overflow: document.documentElement.scrollWidth > innerWidth,
});
"""


def renamed(survey):
    def rows(table):
        return [{key: NAME if cell == "P7" else cell for key, cell in row.items()} for row in table]

    return replace(survey, points=rows(survey.points), observations=rows(survey.observations))


def result_of(kind):
    first = simulate().with_roles(**{f"P{n}": "datum" for n in range(5)})
    epochs = [renamed(first.again(n, {"P7": (0.01 * n, 0, 0)}).with_blunders({"o9": 30})) for n in range(7)]
    if kind == "monitor":
        rows = [row | {"epoch": f"202{n}-01-01"} for n, epoch in enumerate(epochs) for row in epoch.observations]
        return api.monitor(epochs[0].points, rows, alarm_limit=20)
    if kind == "compare":
        return api.compare(epochs[0].points, epochs[0].observations, epochs[3].observations)
    return api.adjust(epochs[0].points, epochs[0].observations)


def chromium(page, *options):
    if not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    command = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]
    command += [f"--user-data-dir={page.parent / 'profile'}", "--window-size=800,1100", *options, page.as_uri()]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=120).stdout


@pytest.mark.parametrize("kind", ["adjust", "compare", "monitor"])
def test_names_stay_text_and_tables_sort(tmp_path, kind):
    page = tmp_path / "report.html"
    result_of(kind).write_report(page)
    source = page.read_text("utf-8")
    assert api.VERSION in source and not re.search(r"""(src|href)=["'](?!#|data:)|url\((?!#)|@import""", source)
    source = re.sub(r"<meta[^>]*Content-Security-Policy[^>]*>", "", source)
    page.write_text(source.replace("</body>", f"<script>{PROBE}</script></body>"), "utf-8")
    seen = json.loads(html.unescape(re.search(r"<title>(.*?)</title>", chromium(page, "--dump-dom"))[1]))
    assert NAME in seen["text"] and NAME in seen["drawn"] and not seen["bold"] and not seen["overflow"]
    assert seen["orders"][0] == seen["orders"][1][::-1] != seen["orders"][1]


def test_a_report_prints_on_a4(tmp_path):
    result_of("adjust").write_report(tmp_path / "report.html")
    chromium(tmp_path / "report.html", f"--print-to-pdf={tmp_path / 'report.pdf'}")
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", (tmp_path / "report.pdf").read_bytes())
    assert 1 < len(sizes) < 12 and np.array(sizes, float) == pytest.approx(np.tile([595, 842], (len(sizes), 1)), abs=2)


def test_a_huge_table_shows_its_worst_rows():
    badness = np.random.default_rng(0).permutation(100_000)
    sheet = Sheet(Message("Rows"), [Column("id", str, Message("Point"), [f"row{n}." for n in badness])])
    page = render(Document(Message("Title"), [Rows(sheet, ("id",), badness)]))
    assert "row99999." in page and "row5." not in page and len(page) < 200_000
