"""Builds the program, packs it in an archive in `dist`, and checks what comes out of that archive."""

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PySide6.QtGui import QImage

import resources
from benchmarks.dnb_files import dnb_sheets, write_workbook
from engine import case_from_dict, case_to_dict, example_case, save_case
from engine.version import VERSION

ROOT = resources.FOLDER.parent
DIST = ROOT / "dist"
SIZE_LIMIT = 320e6
OLD_CASE = "Zoë de Vries.pensioen"
FOLDER, PROGRAM = {
    "win32": ("pensioenweger", "pensioenweger-cli.exe"),
    "darwin": ("Pensioenweger.app", "Contents/MacOS/pensioenweger"),
}.get(sys.platform, ("pensioenweger", "pensioenweger"))


def build() -> Path:
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", "build.spec"], cwd=ROOT, check=True
    )
    folder = DIST / FOLDER
    if sys.platform != "darwin":
        shutil.copy(folder / "_internal" / "NOTICES.txt", folder)
    if sys.platform == "linux":
        for name in ("pensioenweger.desktop", "pensioenweger.xml", "add-to-menu.sh"):
            shutil.copy(ROOT / "packaging" / name, folder)
    size = sum(path.lstat().st_size for path in folder.rglob("*"))
    print(f"{folder.name}: {size / 1e6:.0f} MB")
    if size > SIZE_LIMIT:
        sys.exit(f"That is more than {SIZE_LIMIT / 1e6:.0f} MB. Trim it in build.spec.")
    name = f"pensioenweger-{VERSION}-{platform.system()}-{platform.machine()}".lower()
    return Path(shutil.make_archive(str(DIST / name), "zip" if sys.platform == "win32" else "gztar", DIST, FOLDER))


def check(archive: Path, elsewhere: Path) -> None:
    """With no Python on the path it must open a format-1 case, read a workbook and write a report.

    Its own folder must stay as it is, since an office makes that read-only.
    """
    shutil.unpack_archive(archive, elsewhere)
    before = _contents(elsewhere / FOLDER)
    shutil.copy(ROOT / "tests" / "cases" / "format-1.json", elsewhere / OLD_CASE)
    QImage(str(resources.FOLDER / "icon.svg")).save(str(elsewhere / "logo.png"))  # that case has one
    data = case_to_dict(example_case())
    data["assumptions"]["scenarios"] = {"file": str(write_workbook(elsewhere / "set.xlsx", dnb_sheets(50)))}
    save_case(case_from_dict(data), elsewhere / "case.json")
    program = [str(elsewhere / FOLDER / PROGRAM)]
    if sys.platform == "linux":
        program = [
            "xvfb-run",
            "--auto-servernum",
            "--server-args=-screen 0 1366x768x24",
            "env",
            "PATH=",
            "QT_QPA_PLATFORM=xcb",
            *program,
        ]
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "VIRTUAL_ENV"))}
    environment |= {"PENSIOENWEGER_HOME": str(elsewhere / "home")} | ({} if sys.platform == "linux" else {"PATH": ""})
    for *arguments, output in (
        ("--language", "nl", "--self-test", "window.png"),
        (str(elsewhere / OLD_CASE), "--self-test", "old.png"),
        ("report", OLD_CASE, "-o", "old.pdf"),
        ("report", "case.json", "-o", "report.pdf"),
        ("report", "case.json", "-o", "report.xlsx"),
    ):
        subprocess.run([*program, *arguments, output], cwd=elsewhere, env=environment, check=True, timeout=300)
        print(f"The packed program wrote {output}: {(elsewhere / output).stat().st_size} bytes")
    if _contents(elsewhere / FOLDER) != before:
        sys.exit("The packed program wrote in its own folder.")


def _contents(folder: Path) -> dict[Path, int]:
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def main() -> None:
    archive = build()
    with tempfile.TemporaryDirectory() as elsewhere:
        check(archive, Path(elsewhere))
    print(archive)


if __name__ == "__main__":
    main()
