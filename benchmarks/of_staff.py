"""The employer's study: its costs after an edit, the effects for a staff, and how both grow with the list."""

from collections.abc import Callable
from functools import partial
from itertools import count
from typing import Any

from benchmarks.common import Figures, case_file, peak_megabytes, scratch_folder, seconds
from engine.analysis.comparison import compare
from engine.base.memo import Memo
from engine.base.text import ENGLISH
from engine.base.threads import serial_algebra
from engine.case.case import Case
from engine.case.storage import case_from_dict, case_to_dict, load_case
from engine.contracts.solidarity import PUBLISHED
from engine.life.ladder import share_of_the_highest
from engine.staff.documents.page import overview
from engine.staff.documents.workbook import write_workbook
from engine.staff.moves import moves_of, write_moves
from engine.staff.study import Study

MOVES: dict[str, list[dict[str, Any]]] = {
    "a ladder to a flat premium": [
        {"type": "lifecycle", "scheme": {"premium_ladder": share_of_the_highest(0.7)}},
        {"type": "lifecycle", "scheme": {"premium_rate": 0.18}},
    ],
    "a fund to a solidary scheme": [
        {"type": "ftk", "funding_ratio": 1.2},
        {"type": "solidarity", "conversion": {"funding_ratio": 1.1}, "scheme": {"premium_rate": 0.18}} | PUBLISHED,
    ],
}
LADDER, FUND = MOVES.values()


def _case(contracts: list[dict[str, Any]], people: int, **staff: Any) -> Case:
    """A case with a staff whose ages run from 20 to 64."""
    path = scratch_folder() / f"staff-{people}.csv"
    ages = [20 + index * 7 % 45 for index in range(people)]
    rows = (
        f"{index},{2026 - age}-{1 + index % 12}-{1 + index % 28},{30_000 + 311 * (index % 200)},{400 * (age - 20)}"
        for index, age in enumerate(ages)
    )
    path.write_text("\n".join(["name,birth_date,salary,accrued_pension", *rows]), encoding="utf-8")
    parts = {"question": "transition", "staff": {"file": str(path), **staff}}
    return case_from_dict(case_to_dict(load_case(case_file(contracts))) | parts)


def _with_new_terms(case: Case, **terms: float) -> Case:
    old, new = case.contracts
    return case.changed(contracts=(old, new.changed(scheme=new.scheme.changed(**terms))))


def _after_edits(case: Case, edit: Callable[[int], Case], with_effects: bool, times: int) -> float:
    """The median time from an edited case to its page, as the window's worker runs it."""

    def follow(edited: Case) -> None:
        compare(edited)
        overview(Study(edited), with_effects)
        memo.forget_unused()

    steps = count(1)
    with Memo().active() as memo, serial_algebra():
        follow(case)
        return seconds(lambda: follow(edit(next(steps))), times)


def staff_costs() -> Figures:
    case = _case(LADDER, 2_000, turnover=0.08, replace=True, career_growth=0.01)
    edits: dict[str, Callable[[int], Case]] = {
        "premium": lambda step: _with_new_terms(case, premium_rate=0.18 + step / 1_000),
        "franchise": lambda step: _with_new_terms(case, franchise=20_000.0 + step),
        "turnover": lambda step: case.with_part("staff", turnover=0.08 + step / 1_000),
    }
    laps = (f"{name} {1000 * _after_edits(case, edit, False, 9):.0f} ms" for name, edit in edits.items())
    return {"Costs for 2,000 people after an edit": "; ".join(laps)}


def _written(case: Case, suffix: str = ".xlsx") -> float:
    """The time from the list to its workbook or CSV file, once the scenarios are there."""

    def write() -> None:
        path = scratch_folder() / f"results{suffix}"
        if suffix == ".csv":
            write_moves(path, moves_of(Study(case)), ENGLISH)
        else:
            write_workbook(path, Study(case), ENGLISH)

    with Memo().active(), serial_algebra():
        case.assumptions.scenarios.scenario_set().risk_neutral()
        return seconds(write)


def staff() -> Figures:
    case = _case(LADDER, 200)
    workbook = _written(case)
    edited = _after_edits(case, lambda step: _with_new_terms(case, premium_rate=0.18 + step / 1_000), True, 3)
    return {
        "200 people, a ladder to a flat premium": f"{workbook:.1f} s, with {peak_megabytes():.0f} MB",
        "… after a change of premium": f"{edited:.2f} s",
        "… every figure of the CSV file": f"{_written(case, '.csv'):.1f} s",
    }


def staff_in_a_fund() -> Figures:
    lap = _written(_case(FUND, 200))
    return {"200 people, a fund to a solidary scheme": f"{lap:.0f} s, with {peak_megabytes():.0f} MB"}


def large_staff() -> Figures:
    small, large = map(_written, map(partial(_case, LADDER), (200, 2_000)))
    return {"2,000 people": f"{large:.0f} s: {large / small:.1f} times that of 200, with {peak_megabytes():.0f} MB"}
