"""Sets up a virtual environment, and then opens, tests, packages or benchmarks the program.

    python3 scripts/run.py [open | test | package | benchmark | setup] [ARGUMENT ...]

It needs only Python itself. The environment is `.venv`, or the folder in `PENSIOENWEGER_VENV`.
"""

import hashlib
import os
import shutil
import subprocess
import sys
from ctypes.util import find_library
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = Path(os.environ.get("PENSIOENWEGER_VENV") or ROOT / ".venv")
PYTHON = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")

# Qt's error blames libxcb-cursor0 for whichever of these is missing.
QT_ON_DEBIAN = """fonts-dejavu-core libdbus-1-3 libegl1 libfontconfig1 libgl1 libxcb-cursor0 libxcb-icccm4 libxcb-image0
libxcb-keysyms1 libxcb-randr0 libxcb-render-util0 libxcb-shape0 libxcb-xinerama0 libxkbcommon-x11-0"""

# The extra of pyproject.toml, further Debian packages, and what Python then runs.
TASKS = {
    "open": ("", "", [str(ROOT / "main.py")]),
    "test": ("test", "", ["-m", "pytest"]),
    "setup": ("test", "", []),
    "package": ("package", "binutils xauth xvfb", ["-m", "scripts.package"]),
    "benchmark": ("benchmark", "", ["-m", "benchmarks"]),
}


def install_debian_packages(names: list[str]) -> None:
    """Only those that are missing. Other systems have Qt's libraries already, or name them otherwise."""
    if not (shutil.which("dpkg-query") and shutil.which("apt-get")):
        return
    query = ["dpkg-query", "--show", "--showformat=${Package} ${db:Status-Status}\n", *names]
    known = subprocess.run(query, capture_output=True, text=True).stdout.splitlines()
    missing = [name for name in names if f"{name} installed" not in known]
    missing += [] if find_library("glib-2.0") else ["libglib2.0-0"]  # installed, its name differs by release
    if not missing:
        return
    print(f"Installing system packages: {' '.join(missing)}", file=sys.stderr)
    apt = ["sudo", "apt-get"] if os.geteuid() and shutil.which("sudo") else ["apt-get"]
    subprocess.run([*apt, "update", "-qq"], stdout=sys.stderr)
    if subprocess.run(
        [*apt, "install", "-y", "-qq", "--no-install-recommends", *missing], stdout=sys.stderr
    ).returncode:
        print("That failed. If the program does not start, ask an administrator for them.", file=sys.stderr)


def install_project(extra: str) -> None:
    """Once for each version of pyproject.toml, so that later starts need no network."""
    stamp = VENV / f"installed-{extra}-{hashlib.sha256((ROOT / 'pyproject.toml').read_bytes()).hexdigest()[:12]}"
    if stamp.exists():
        return
    print(f"Setting up {VENV}", file=sys.stderr)
    subprocess.run([sys.executable, "-m", "venv", VENV], check=True)
    wanted = f".[{extra}]" if extra else "."
    install: list[str | Path] = [
        PYTHON,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        wanted,
    ]
    subprocess.run(install, cwd=ROOT, check=True)
    stamp.touch()


def main(arguments: list[str]) -> int:
    task = arguments.pop(0) if arguments and arguments[0] in TASKS else "open"
    extra, packages, command = TASKS[task]
    install_debian_packages([*QT_ON_DEBIAN.split(), *packages.split()])
    try:
        install_project(extra)
    except subprocess.CalledProcessError:
        print("Setting up failed; the lines above say why. It needs Python 3.11 or later, with venv.", file=sys.stderr)
        return 1
    return (
        subprocess.run([PYTHON, *command, *arguments], cwd=None if task == "open" else ROOT).returncode
        if command
        else 0
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
