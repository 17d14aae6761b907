"""Importing this makes the checkout the package `netadjust`, and the tests' simulator importable."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

_specification = importlib.util.spec_from_file_location("netadjust", ROOT / "__init__.py")
sys.modules["netadjust"] = importlib.util.module_from_spec(_specification)
_specification.loader.exec_module(sys.modules["netadjust"])
sys.path.append(str(ROOT / "tests"))


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*names: str) -> None:
    print()
    print_row(*names)
    print("|" + "---|" * len(names))
