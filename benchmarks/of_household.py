"""The household plan in the real window: a couple with a home, an RVU, a lijfrente and savings that are taxed."""

import json
import time
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.common import Figures, peak_megabytes, scratch_folder, seconds
from benchmarks.of_window import Watched

COUPLE = {
    "format": 3,
    "valuation_date": "2027-01-01",
    "question": "stopping_earlier",
    "participant": {"birth_date": "1965-06-15", "retirement_age": 64.25, "salary": 64_000, "capital": 360_000},
    "partner": {"birth_date": "1967-09-20", "salary": 28_000, "capital": 110_000, "premium_rate": 0.25},
    "choices": {"partner_share": 0.7},
    "income": {
        "needs": 66_000,
        "savings": 70_000,
        "invested": 80_000,
        "allowances": True,
        "home": {"value": 420_000, "interest": 4_800, "until": "2033-01-01"},
        "extra_needs": [{"amount": -9_000, "start": "2033-01-01"}],
        "other_pensions": [
            {"kind": "rvu", "amount": 28_284, "start_age": 64.25},
            {"kind": "lijfrente", "capital": 60_000, "start_age": 67.25, "end_age": 87.25},
        ],
    },
}


def _case_file() -> Path:
    path = scratch_folder() / "couple.json"
    path.write_text(json.dumps(COUPLE), encoding="utf-8")
    return path


def household() -> Figures:
    """From an edit until the verdict and the picture are painted, and then until all searches have ended."""
    program = Watched(_case_file())
    controller = program.controller

    def drag(field: tuple[str, str], values: list[float]) -> str:
        return program.drag(partial(controller.document.set, field), values)

    def until_at_rest() -> float:
        start = time.perf_counter()
        program.until(lambda: not (controller.worker.is_busy or controller.calculation.is_debouncing))
        return time.perf_counter() - start

    needs = drag(("income", "needs"), [62_000 + 120.0 * step for step in range(40)])
    savings = drag(("income", "savings"), [50_000 + 1_000.0 * step for step in range(40)])
    dates = drag(("participant", "retirement_age"), [63 + month / 12 for month in range(40)])
    searches = []
    for age in (64, 64.25, 64.5):
        program.rest()
        program.repaint_after(controller.document.set, ("participant", "retirement_age"), age)
        searches.append(until_at_rest())
    program.close()
    return {
        "A couple's needs, to repaint": needs,
        "Their savings, to repaint": savings,
        "Their dragged date, to repaint": dates,
        "Then until all their searches have ended": f"{median(searches):.2f} s",
        "Peak memory of their plan": f"{peak_megabytes():.0f} MB",
    }


def earliest_dates() -> Figures:
    """The search over one person's dates, once the case itself has been worked out."""
    import engine
    from engine.advice.search import search_for
    from engine.advice.stopping_earlier import earliest_stops
    from engine.analysis.comparison import compare
    from engine.base.memo import Memo, scratch
    from engine.base.threads import serial_algebra
    from engine.case.household import finances_of

    def search() -> None:
        with scratch():
            earliest_stops(case, search_for(case, entry.contract, finances_of(case, entry.outcome)))

    case = engine.load_case(_case_file())
    with Memo().active(), serial_algebra():
        entry = compare(case).entries[0]
        return {"The search over one person's dates": f"{seconds(search, times=3):.2f} s"}
