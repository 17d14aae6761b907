"""Says which Python packages are missing, and how to get them into this kind of QGIS."""

from __future__ import annotations

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from pathlib import Path

from ..engine.messages import Message, NetAdjustError

PACKAGES = ("numpy", "scipy", "pyproj", "shapely")


def require_packages() -> None:
    # Importing pyproj already calls PROJ, which must not happen on a pooled thread: see `Run.compute`.
    with ThreadPoolExecutor(max_workers=1) as thread:
        failures = {name: error for name, error in zip(PACKAGES, thread.map(_import_failure, PACKAGES)) if error}
    if failures:
        raise NetAdjustError(
            Message("NetAdjust needs Python packages that this QGIS lacks: {packages}.", packages=list(failures)),
            *(
                Message("{package} is there but does not load: {reason}", package=package, reason=error)
                for package, error in failures.items()
                if not (isinstance(error, ModuleNotFoundError) and error.name == package)
            ),
            how_to_install(list(failures), platform()),
            Message("Then restart QGIS."),
        )


def _import_failure(package: str) -> Exception | None:
    try:
        import_module(package)
    except (ImportError, ValueError) as error:  # ValueError: built for another numpy.
        return error
    return None


def platform() -> str:
    """How this QGIS was installed."""
    if "FLATPAK_ID" in os.environ or Path("/.flatpak-info").exists():
        return "flatpak"
    if Path(sys.prefix, "conda-meta").is_dir():
        return "conda"
    if Path("/etc/debian_version").exists():
        return "debian"
    return {"win32": "osgeo4w", "darwin": "macos"}.get(sys.platform, "other")


def how_to_install(packages: list[str], platform: str) -> Message:
    names = " ".join(packages)
    system_names = " ".join(f"python3-{package}" for package in packages)
    if platform == "osgeo4w":
        return Message(
            'Start "OSGeo4W Setup", choose "Advanced Install" and select {packages}. '
            'Or run this in the "OSGeo4W Shell": {command}',
            packages=system_names.split(),
            command=f"python -m pip install {names}",
        )
    if platform == "macos":
        return Message(
            "Run this in QGIS's Python console (Plugins menu): {command}",
            command=f"import pip; pip.main({['install', '--user', *packages]})",
        )
    if platform == "other":
        return Message(
            "Install them with your system's package manager, where they are usually called {packages}.",
            packages=system_names.split(),
        )
    commands = {
        "flatpak": f"flatpak run --command=pip3 org.qgis.qgis install --user {names}",
        "conda": f'conda install --prefix "{sys.prefix}" --channel conda-forge {names}',
        "debian": f"sudo apt install {system_names}",
    }
    return Message("Run this in a terminal: {command}", command=commands[platform])
