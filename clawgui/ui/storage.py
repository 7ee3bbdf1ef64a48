"""Where the editor keeps its own things: settings, recent files, earlier versions."""

import filecmp
import hashlib
import os
import shutil
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

_RECENT = 10
_VERSIONS = 10
_STAMP = "%Y%m%d-%H%M%S-%f"


def home() -> Path:
    """Return the user's data folder for clawgui, or CLAWGUI_HOME if that is set."""
    shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("CLAWGUI_HOME") or Path(shared) / "clawgui")


def settings() -> QSettings:
    return QSettings(str(home() / "settings.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    stored = settings().value("recent") or []
    return [Path(each) for each in (stored if isinstance(stored, list) else [stored])]


def remember_file(path: Path) -> None:
    path = path.absolute()
    paths = [path, *(each for each in recent_files() if each != path)]
    settings().setValue("recent", [str(each) for each in paths[:_RECENT]])


def stamp(path: Path) -> int | None:
    """Return a number that changes when the file does, or None if there is no such file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns + status.st_size


def keep_version(path: Path) -> None:
    """Copy a file that is about to be replaced, and drop its oldest copies."""
    # Saves that change nothing must not push the real versions out.
    if path.is_file() and not any(filecmp.cmp(path, last, False) for last in versions(path)[:1]):
        folder = _versions_folder(path) / datetime.now().strftime(_STAMP)
        folder.mkdir(parents=True)
        try:
            shutil.copy2(path, folder / path.name)
        except OSError:
            shutil.rmtree(folder, ignore_errors=True)  # Half a copy is no version.
            raise
        for old in versions(path)[_VERSIONS:]:
            shutil.rmtree(old.parent, ignore_errors=True)


def versions(path: Path) -> list[Path]:
    """Return the copies of what saves have replaced at `path`, the newest first."""
    return sorted(_versions_folder(path).glob("*/*"), reverse=True)


def _versions_folder(path: Path) -> Path:
    return home() / "versions" / hashlib.sha256(os.fsencode(path.resolve())).hexdigest()[:16]
