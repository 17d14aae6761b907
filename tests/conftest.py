"""Makes the checkout importable as `netadjust`, whatever its folder is called."""

import atexit
import gc
import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings
from qgis.core import QgsMapLayer
from qgis.PyQt import sip

ROOT = Path(__file__).resolve().parents[1]
PLUGINS = Path(tempfile.mkdtemp(prefix="netadjust-tests-"))
(PLUGINS / "netadjust").symlink_to(ROOT)
atexit.register(shutil.rmtree, PLUGINS, ignore_errors=True)
sys.path[:0] = [str(PLUGINS), str(ROOT / "tests")]
os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(PLUGINS), os.environ.get("PYTHONPATH")]))

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=25)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _layers_end_before_qgis(qgis_app):
    """QGIS never frees a failed run's traceback, and a layer in it would crash the interpreter at its exit."""
    yield
    gc.collect()
    for layer in [each for each in gc.get_objects() if issubclass(type(each), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the reference data in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def provider(qgis_app):
    """The plugin, loaded as QGIS loads it."""
    import netadjust

    plugin = netadjust.classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()
