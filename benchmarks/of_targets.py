"""The targets that are ratios: to a bare import, and to an earlier release. Both sides are measured in turns.

The release is taken from Git, and runs its own benchmarks in this environment.
"""

import compileall
import io
import os
import re
import subprocess
import sys
import zipfile
from collections import defaultdict
from collections.abc import Callable
from functools import cache
from pathlib import Path
from statistics import median

from benchmarks.common import ROOT, SEVEN, Figures, case_file, scratch_folder, seconds

RELEASE = "339c8d6f64a32ca9accf1f133f6fc722a34e09d6"
BARE = "import numpy, pyqtgraph, PySide6.QtWidgets"
Ratios = dict[str, tuple[float, float]]  # a numerator and a denominator


@cache
def _release() -> Path:
    folder = scratch_folder() / "release"
    if not folder.exists():
        archive = subprocess.run(["git", "archive", "--format=zip", RELEASE], cwd=ROOT, capture_output=True)
        if archive.returncode:
            sys.exit(f"This needs a Git clone that has commit {RELEASE[:7]}.")
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
        compileall.compile_dir(folder, quiet=1)
    return folder


def _python(root: Path, *arguments: object) -> str:
    """What Python prints in a checkout. The release has a cache and settings of its own."""
    home = scratch_folder() if root == ROOT else root
    environment = os.environ | {"PENSIOENWEGER_HOME": str(home)}
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=root, env=environment, check=True, capture_output=True, text=True).stdout


def _measured(root: Path, module: str, name: str) -> str:
    return _python(root, "-m", "benchmarks", "--only", module, name)


def _after(words: str, printed: str) -> float:
    """The longest of the times that follow these words, in seconds."""
    found = re.findall(rf"{words}.*?([\d.]+) (m?s)\b", printed)
    return max(float(number) / (1000 if unit == "ms" else 1) for number, unit in found)


def _in_rounds(count: int, measure: Callable[[], Ratios]) -> Figures:
    rounds: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for _round in range(count):
        for what, pair in measure().items():
            rounds[what].append(pair)
    figures = {}
    for what, pairs in rounds.items():
        ratios, (above, below) = [one / other for one, other in pairs], map(median, zip(*pairs, strict=True))
        figures[what] = f"{median(ratios):.2f} ({min(ratios):.2f}–{max(ratios):.2f}): {above:.3f} s over {below:.3f} s"
    return figures


def starting() -> Figures:
    def measure() -> Ratios:
        cold = _measured(ROOT, "of_window", "cold_start")
        bare = seconds(lambda: _python(ROOT, "-c", BARE), times=3)
        warm = _measured(ROOT, "of_window", "warm_start")
        return {
            "Start to the full result, over a bare import": (_after(r"\| Start", warm), bare),
            "The same, the very first time": (_after(r"\| Start", cold), bare),
            "The first picture then": (_after("a picture", cold), bare),
        }

    return _in_rounds(7, measure)


def frames() -> Figures:
    def measure() -> Ratios:
        usual, theirs = (_measured(root, "of_window", "editing") for root in (ROOT, _release()))
        large, frame = _measured(ROOT, "of_window", "large_drag"), _after("slider", theirs)
        ratios = {
            "The slider, over the release's": (_after("slider", usual), frame),
            "The slider on 80,000 scenarios, over the release's on 20,000": (_after("slider", large), frame),
            "The same for a glide path": (_after("Glide", large), _after("Glide", theirs)),
            "Longest freeze over the release's slider: editing": (_after("freeze", usual + large), frame),
        }
        for name in ("cold_start", "warm_start", "browsing", "switching", "reporting"):
            ratios[f"… {name.replace('_', ' ')}"] = _after("freeze", _measured(ROOT, "of_window", name)), frame
        return ratios

    return _in_rounds(3, measure)


def comparing() -> Figures:
    def lap(root: Path) -> float:
        return seconds(lambda: _python(root, "main.py", "compare", path, "--json"))

    path, roots = case_file(SEVEN), (_release(), ROOT)
    for root in roots:
        lap(root)  # fills its cache
    return _in_rounds(9, lambda: {"`compare`, seven contracts: the release over this": (lap(roots[0]), lap(roots[1]))})


def searching() -> Figures:
    def both(name: str, words: str) -> tuple[float, float]:
        return _after(words, _measured(_release(), "of_advice", name)), _after(
            words, _measured(ROOT, "of_advice", name)
        )

    def measure() -> Ratios:
        return {
            "Goal: the release over this": both("pages", "Goal"),
            "A fund to a solidary scheme: the release over this": both("one_move", "solidary"),
        }

    return _in_rounds(3, measure)
