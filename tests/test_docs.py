"""The manual's commands and programs run, and its links lead somewhere."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from field_examples import EXAMPLES

ROOT = Path(__file__).resolve().parents[1]
PAGES = sorted([ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("examples/**/*.md")])
BLOCKS = [
    pytest.param(language, code, id=f"{page.stem}-{number}")
    for page in PAGES
    for number, (language, code) in enumerate(re.findall(r"(?s)```(sh|python)\n(.*?)```", page.read_text("utf-8")))
    if language == "python" or "qgis_process" in code
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for name in ("day1.gsi", "day2.gsi"):
        (tmp_path / name).write_text(EXAMPLES["gsi"], "utf-8")
    prism = [f"A,2024-{month:02}-01,{month + month % 2 / 10}" for month in range(1, 13)]
    (tmp_path / "prisms.csv").write_text("\n".join(["id,epoch,dz", *prism]))
    return tmp_path


@pytest.mark.parametrize(("language", "code"), BLOCKS)
def test_a_block_runs(provider, folder, monkeypatch, capsys, language, code):
    before = set(folder.iterdir())
    if "import processing" in code:
        monkeypatch.chdir(folder)
        monkeypatch.syspath_prepend("/usr/share/qgis/python/plugins")
        exec(code, {})
        assert "o10.y" in capsys.readouterr().out
        return
    if language == "sh":
        code = f'qgis_process() {{ "{ROOT}/scripts/qgis-process" "$@"; }}\n{code}'
        code = code if shutil.which("gama-local") else re.sub(r"(?m)^gama-local .*", "", code)
    (folder / "block").write_text(code)
    command = ["sh", "-e", "block"] if language == "sh" else [sys.executable, "block"]
    environment = {**os.environ, "PYTHONPATH": ""} if language == "sh" else None
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0 and "Traceback" not in done.stdout + done.stderr, done.stderr
    assert set(folder.iterdir()) - before - {folder / "block"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]
