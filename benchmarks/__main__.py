"""`python -m benchmarks [NAME ...]` prints a table. Each measurement has a process of its own."""

import compileall
import os
import subprocess
import sys
import tempfile
from importlib import import_module

from benchmarks.common import ROOT
from cli.process import prepare

MEASUREMENTS = {
    "of_targets": ("starting", "frames", "comparing", "searching"),
    "of_peer": ("against_peer",),
    "of_window": (
        "cold_start",
        "warm_start",
        "editing",
        "large_drag",
        "solidary_drag",
        "browsing",
        "switching",
        "reporting",
        "many_edits",
    ),
    "of_engine": ("generating", "sweep", "varying", "against_plain", "memory", "scaling"),
    "of_household": ("household", "earliest_dates"),
    "of_kernel": ("compiled",),
    "of_advice": ("ledger", "pages", "one_move"),
    "of_staff": ("staff_costs", "staff", "staff_in_a_fund", "large_staff"),
    "of_files": ("long_list", "batch", "write_files", "workbook", "workbook_again", "csv"),
}


def main(wanted: list[str]) -> None:
    if wanted[:1] == ["--only"]:
        prepare()
        for what, result in getattr(import_module(f"benchmarks.{wanted[1]}"), wanted[2])().items():
            print(f"| {what} | {result} |", flush=True)
        return
    steps = [*((module, name) for module, names in MEASUREMENTS.items() for name in names), ("of_window", "importing")]
    if unknown := set(wanted) - {name for _module, name in steps}:
        sys.exit(f"Unknown: {', '.join(unknown)}. Choose from: {', '.join(name for _module, name in steps)}.")
    print("| What | Measured |\n| --- | --- |", flush=True)
    for package in ("cli", "engine", "gui", "resources"):
        compileall.compile_dir(ROOT / package, quiet=1)  # as installing does
    with tempfile.TemporaryDirectory() as home:
        for module, name in steps:
            if name in wanted or not wanted:
                command = [sys.executable, "-m", "benchmarks", "--only", module, name]
                subprocess.run(command, cwd=ROOT, env=os.environ | {"PENSIOENWEGER_HOME": home}, check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
