"""Builds the program, packs it in an archive in `dist`, and checks what comes out of that archive.

`python -m scripts.package FOLDER` only checks the program in that folder, such as an installed one.
"""

import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PySide6.QtGui import QImage

import resources
from benchmarks.dnb_files import dnb_sheets, write_workbook
from engine import case_from_dict, case_to_dict, example_case, load_case, plan, save_case
from engine.version import VERSION

ROOT = resources.FOLDER.parent
DIST = ROOT / "dist"
SIZE_LIMIT = 320e6
SAVED = ROOT / "tests" / "cases"
FAULTS = ROOT / "tests" / "faults"
FIRM = (str(FAULTS / "staff-forty.json"), "--people", str(FAULTS / "staff-forty.xlsx"))
HOUSEHOLD = "Zoë format-3-household.pensioen"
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


def _write_cases(folder: Path) -> list[str]:
    """Write a case of every format, and two that need a workbook reader and scipy. Return the names of the first."""
    saved = {f"Zoë {path.stem}.pensioen": path for path in sorted(SAVED.glob("format-*.json"))}
    for name, path in saved.items():
        shutil.copy(path, folder / name)
    shutil.copy(SAVED / "staff.csv", folder)
    QImage(str(resources.FOLDER / "icon.svg")).save(str(folder / "logo.png"))  # some have one
    workbook = write_workbook(folder / "set.xlsx", dnb_sheets(50))
    for name, scenarios in {"file": {"file": str(workbook)}, "knw": {"model": "knw", "count": 200}}.items():
        data = case_to_dict(example_case())
        data["assumptions"]["scenarios"] = scenarios
        save_case(case_from_dict(data), folder / f"{name}.json")
    return list(saved)


def check(program_folder: Path, elsewhere: Path) -> None:
    """With no Python on the path it must open a case of every format, hold a household plan and write the reports.

    Its own folder must stay as it is, since an office makes that read-only.
    """
    before, cases = _contents(program_folder), _write_cases(elsewhere)
    program = [str(program_folder / PROGRAM)]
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

    def run(*arguments: str) -> str:
        command = [*program, *arguments]
        return subprocess.check_output(command, cwd=elsewhere, env=environment, text=True, timeout=300)

    def expect(holds: bool, what: str) -> None:
        if not holds:
            sys.exit(f"The packed program failed to {what}.")
        print(f"The packed program can {what}.")

    expect("scenarios: 20000" in run("--language", "nl", "--self-test", "window.png"), "start without a cache")
    for name in cases:
        expect("scenarios: " in run(str(elsewhere / name), "--self-test", "case.png"), f"open {name[4:]}")
    theirs, ours = json.loads(run("plan", HOUSEHOLD, "--json")), plan(load_case(elsewhere / HOUSEHOLD))
    nets = [[year["net"] for year in result["years"]] for result in (theirs, ours)]
    expect(theirs["verdict"] == ours["verdict"] and np.allclose(nets[0], nets[1], rtol=1e-4), "hold a household plan")
    for *arguments, output in (
        *(("report", name, "-o", f"{name[4:]}.pdf") for name in cases),
        ("report", HOUSEHOLD, "--part", "client", "-o", "client.pdf"),
        ("report", HOUSEHOLD, "--part", "file", "-o", "file.pdf"),
        ("report", "knw.json", "-o", "knw.pdf"),
        ("report", "file.json", "-o", "tables.xlsx"),
        ("transition", *FIRM, "--old", "Oude regeling", "--new", "Nieuwe regeling", "-o", "study.pdf"),
    ):
        run(*arguments, output)
        expect((elsewhere / output).stat().st_size > 5_000, f"write {output}")
    expect(_contents(program_folder) == before, "leave its own folder alone")


def _contents(folder: Path) -> dict[Path, int]:
    return {path: path.lstat().st_mtime_ns for path in folder.rglob("*")}


def main(folders: list[str]) -> None:
    with tempfile.TemporaryDirectory() as name:
        elsewhere = Path(name)
        if folders:
            check(Path(folders[0]).absolute(), elsewhere)
            return
        archive = build()
        shutil.unpack_archive(archive, elsewhere)
        check(elsewhere / FOLDER, elsewhere)
        print(archive)


if __name__ == "__main__":
    main(sys.argv[1:])
