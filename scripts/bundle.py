"""What `build.spec` adds to the program: its icon, version and file type, and the licence notices of all in it."""

import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

import resources
from engine.version import VERSION

INTRODUCTION = f"""Pensioenweger {VERSION} holds the software below, each under its own licence.

Qt and PySide6 are used under the GNU Lesser General Public License, version 3. They are separate libraries in this
folder, and you may replace them. Their source, and the notices of the parts within Qt, are at https://code.qt.io and
https://doc.qt.io/qt-6/licenses-used-in-qt.html. The licence follows.
"""
QT_LICENCES = {"LGPL-3.0": "GNU LESSER GENERAL PUBLIC LICENSE", "GPL-3.0": "GNU GENERAL PUBLIC LICENSE"}

# For Info.plist, so that a double-click opens a case. For one in a .json file the program stands under "Open With".
_CASE = "nl.pensioenweger.case"
MACOS_CASE_FILES = {
    "CFBundleDocumentTypes": [
        {"CFBundleTypeName": name, "CFBundleTypeRole": "Editor", "LSHandlerRank": rank, "LSItemContentTypes": [kind]}
        for name, rank, kind in (("Pensioenweger case", "Owner", _CASE), ("JSON", "Alternate", "public.json"))
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _CASE,
            "UTTypeDescription": "Pensioenweger case",
            "UTTypeConformsTo": ["public.data", "public.content"],
            "UTTypeTagSpecification": {"public.filename-extension": ["pensioen"]},
        }
    ],
}


def icon_file(folder: Path) -> str | None:
    """Linux takes its icon from the desktop entry."""
    if (suffix := {"win32": "ico", "darwin": "icns"}.get(sys.platform)) is None:
        return None
    reader, path = QImageReader(str(resources.FOLDER / "icon.svg")), folder / f"icon.{suffix}"
    reader.setScaledSize(QSize(256, 256))
    if not reader.read().save(str(path)):
        raise OSError(f"Qt could not write {path}")
    return str(path)


def windows_version() -> Any:
    if sys.platform != "win32":
        return None
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")), 0)
    words = {"ProductName": "Pensioenweger", "FileDescription": "Pensioenweger", "ProductVersion": VERSION}
    table = info.StringTable("040904B0", [info.StringStruct(*item) for item in words.items()])
    parts = [info.StringFileInfo([table]), info.VarFileInfo([info.VarStruct("Translation", [0x0409, 1200])])]
    return info.VSVersionInfo(info.FixedFileInfo(numbers, numbers), parts)


def notices_file(folder: Path, contents: Iterable[tuple[str, str, str]]) -> Path:
    """`contents` are PyInstaller's entries, whose second part is the file that they come from."""
    sources = {Path(source) for _name, source, _kind in contents if source}
    warnings = dict(
        [*qt_licences().items(), *_of_python(), *_of_distributions(sources), *_of_system_libraries(sources)]
    )
    sections = (f"\n{'=' * 100}\n{name}\n{'=' * 100}\n{text}\n" for name, text in warnings.items())
    (folder / "NOTICES.txt").write_text(INTRODUCTION + "".join(sections), encoding="utf-8")
    return folder / "NOTICES.txt"


def _text_of(paths: Iterable[Path]) -> str:
    return "\n".join(path.read_text(encoding="utf-8", errors="replace") for path in paths if path.is_file())


def _of_python() -> Iterator[tuple[str, str]]:
    yield "Python", _text_of(Path(folder) / "LICENSE.txt" for folder in (sysconfig.get_path("stdlib"), sys.base_prefix))


def qt_licences() -> dict[str, str]:
    """The LGPL, and the GPL that it builds on. Qt may not be passed on without them, and its wheels lack them."""
    found = {file.stem: file for item in metadata.distributions(name="spdx") for file in item.files or ()}
    texts = {name: found[name].read_text(encoding="utf-8") for name in QT_LICENCES if name in found}
    if missing := [name for name, words in QT_LICENCES.items() if words not in texts.get(name, "")]:
        raise SystemExit(f"The text of {' and '.join(missing)} is missing. Run: pip install '.[package]'")
    return texts


def _of_distributions(sources: set[Path]) -> Iterator[tuple[str, str]]:
    for distribution in sorted(metadata.distributions(), key=lambda item: item.name.lower()):
        files = [Path(str(file.locate())) for file in distribution.files or ()]
        if distribution.name != "pensioenweger" and not sources.isdisjoint(files):
            licences = (path for path in files if path.name.upper().startswith(("LICEN", "COPYING", "NOTICE")))
            declared = (
                distribution.metadata.get_all("License-Expression") or distribution.metadata.get_all("License") or []
            )
            yield f"{distribution.name} {distribution.version}", _text_of(licences) or "\n".join(declared)


def _of_system_libraries(sources: set[Path]) -> Iterator[tuple[str, str]]:
    """On Debian and its relatives."""
    patterns = [f"*/{path.name}" for path in sources if path.is_relative_to("/lib") or path.is_relative_to("/usr/lib")]
    if patterns and shutil.which("dpkg-query"):
        owners = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True).stdout
        for package in sorted({line.split(":")[0] for line in owners.splitlines()}):
            yield package, _text_of([Path("/usr/share/doc") / package / "copyright"])
