"""The ways to install: the ZIP, a clone under another name, and the engine alone through pip."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
from configparser import ConfigParser
from pathlib import Path
from zipfile import ZipFile

import pytest
from netadjust.engine.version import VERSION

ROOT = Path(__file__).resolve().parents[1]
LIFE_CYCLE = """
import json, os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
import qgis.utils as utils
folder, name = sys.argv[1:]
sys.path.insert(0, folder)
utils.plugin_paths = [folder]
utils.updateAvailablePlugins()
registry, facts = QgsApplication.processingRegistry(), []
sys.excepthook = sys.__excepthook__
for again in range(2):
    before = set(sys.modules)
    assert utils.loadPlugin(name) and utils.startProcessingPlugin(name)
    heavy = list({"numpy", "scipy", "pyproj", "shapely"} & set(sys.modules) - before)
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    outputs = dict.fromkeys(["OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"], "TEMPORARY_OUTPUT")
    tables = registry.createAlgorithmById("netadjust:example").run(outputs, context, feedback)[0]
    inputs = {"POINTS": tables["OUTPUT_POINTS"], "OBSERVATIONS": [tables["OUTPUT_OBSERVATIONS"]], "REPORT": "a.html"}
    found = registry.createAlgorithmById("netadjust:adjust").run(inputs, context, feedback)[0]
    count = len(registry.providerById("netadjust").algorithms())
    assert utils.unloadPlugin(name)
    left = [module for module in sys.modules if module.split(".")[0] == name]
    facts.append([heavy, found["OUTLIER_COUNT"], count, registry.providerById("netadjust") is None, left])
print(json.dumps(facts), flush=True)
os._exit(0)
"""


def output_of(*command, cwd, **environment):
    clean = {**os.environ, "PYTHONPATH": "", "QGIS_CUSTOM_CONFIG_PATH": str(cwd), **environment}
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=clean, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    output_of(sys.executable, ROOT / "scripts" / "build_zip.py", folder, cwd=folder)
    with ZipFile(folder / f"netadjust-{VERSION}.zip") as opened:
        yield opened


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive):
    names, metadata = archive.namelist(), ConfigParser()
    metadata.read_string(archive.read("netadjust/metadata.txt").decode())
    needed = ["LICENSE", "README.md", "__init__.py", "i18n/netadjust_de.qm", metadata["general"]["icon"]]
    assert {f"netadjust/{name}" for name in needed} <= set(names) and metadata["general"]["version"] == VERSION
    assert not [name for name in names if re.search(r"/tests/|/\.|__pycache__|\.(pyc|so|dll|sh)$", name)]
    for name in (name for name in names if name.endswith(".py")):
        source = archive.read(name).decode()
        assert not any(isinstance(node, ast.Assert) for node in ast.walk(ast.parse(source, feature_version=(3, 9))))
        assert not re.search(r"\b(eval|exec)\(|import (pickle|subprocess|PyQt)|from PyQt|\.exec_\(", source), name


@pytest.mark.parametrize("name", ["netadjust", "NetAdjust-main"])
def test_it_loads_runs_and_unloads_twice_in_an_empty_profile(archive, tmp_path, name):
    archive.extractall(tmp_path / "plugins")
    (tmp_path / "plugins" / "netadjust").rename(tmp_path / "plugins" / name)
    printed = output_of(sys.executable, "-c", LIFE_CYCLE, tmp_path / "plugins", name, cwd=tmp_path)
    assert json.loads(printed.splitlines()[-1]) == [[[], 1, 12, True, []]] * 2


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_installs_the_engine_alone(tmp_path, way):
    source, pip = tmp_path / "source", [sys.executable, "-m", "pip"]
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__"))
    offline = ["--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir"]
    if way == "wheel":
        output_of(*pip, "wheel", *offline, source, cwd=tmp_path)
        requirement = next(tmp_path.glob("*.whl"))
    else:
        for words in ("init", "add .", "-c user.name=test -c user.email= commit -m test"):
            output_of("git", *words.split(), cwd=source)
        requirement = f"git+{source.as_uri()}"
    output_of(*pip, "install", *offline, "--target", tmp_path / "site", requirement, cwd=tmp_path)
    program = (
        "import sys; sys.modules['qgis'] = None; from netadjust.engine import api;"
        "result = api.adjust(*sys.argv[1:]); result.write_report('a.html'); print(result.figures['outlier_count'])"
    )
    tables = [ROOT / "examples" / "levelling" / f"{name}.csv" for name in ("points", "observations")]
    assert output_of(sys.executable, "-c", program, *tables, cwd=tmp_path, PYTHONPATH=str(tmp_path / "site")) == "1\n"
    assert not (tmp_path / "site" / "netadjust" / "algorithms").exists()
