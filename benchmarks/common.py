"""The cases that are measured, and how."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).parents[1]
Figures = dict[str, str]  # what was measured, and its result in words

THREE: list[dict[str, Any]] = [
    {"type": "lifecycle"},
    {"type": "lifecycle", "protection_level": 0.6},
    {"type": "escalating_guarantee"},
]
SEVEN: list[dict[str, Any]] = [
    *THREE[1:],
    {"type": "return_guarantee", "fee": 0.05},
    *({"type": kind} for kind in ("flexible_real", "ftk", "soft_real", "surplus_rule")),
]
EIGHT = [*SEVEN, {"type": "solidarity"}]


def scratch_folder() -> Path:
    return Path(os.environ["PENSIOENWEGER_HOME"])


def case_file(contracts: list[dict[str, Any]], count: int = 20_000, version: int = 2) -> Path:
    """For a 25-year-old."""
    data = {
        "format": version,
        "valuation_date": "2027-01-01",
        "participant": {"birth_date": "2001-06-15", "salary": 45_000},
        "assumptions": {"scenarios": {"model": "cp2022", "count": count}},
        "contracts": [{"name": f"Contract {index + 1}"} | item for index, item in enumerate(contracts)],
    }
    path = scratch_folder() / f"case-{len(contracts)}-{count}-{version}.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return path


def seconds(work: Callable[[], object], times: int = 1) -> float:
    """The median."""
    laps = []
    for _lap in range(times):
        start = time.perf_counter()
        work()
        laps.append(time.perf_counter() - start)
    return median(laps)


def run_program(*arguments: object) -> None:
    subprocess.run([sys.executable, ROOT / "main.py", *map(str, arguments)], check=True, capture_output=True)


def peak_megabytes() -> float:
    """Of this process."""
    if sys.platform == "win32":
        import psutil

        return psutil.Process().memory_info().peak_wset / 1e6
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
