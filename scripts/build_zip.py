"""Writes netadjust-VERSION.zip, for "Install from ZIP" and the QGIS plugin repository, into dist/ or a given folder."""

from __future__ import annotations

import sys
from configparser import ConfigParser
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

ROOT = Path(__file__).resolve().parents[1]
CONTENTS = ("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md", "i18n/*.qm")
FOLDERS = ("algorithms", "engine", "examples", "models")
ADDRESSES = ("email", "homepage", "repository", "tracker")


def shipped() -> list[Path]:
    patterns = [*CONTENTS, *(f"{folder}/**/*" for folder in FOLDERS)]
    files = (path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern) if path.is_file())
    return sorted(file for file in files if not any(part[0] == "." or part == "__pycache__" for part in file.parts))


def main(folder: Path) -> None:
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"netadjust-{metadata['general']['version']}.zip"
    with ZipFile(path, "w") as archive:
        for file in shipped():
            # A fixed date and mode make the archive reproducible.
            entry = ZipInfo(f"netadjust/{file.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / file).read_bytes(), ZIP_DEFLATED)
    print(path)
    if empty := [key for key in ADDRESSES if not metadata["general"].get(key)]:
        print(
            f"Before uploading it to the plugin repository, give {', '.join(empty)} in metadata.txt.", file=sys.stderr
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist")
