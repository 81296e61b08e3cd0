"""Combinations of choices that were kept under a name, side by side."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.advice.lump_sum import net_lump_sum
from engine.advice.stopping_earlier import settled_age
from engine.advice.trying import tried
from engine.analysis import legal_limits
from engine.analysis.comparison import Comparison, Entry
from engine.base.blocks import Array
from engine.base.errors import FieldPath
from engine.base.memo import scratch
from engine.base.progress import report
from engine.base.statistics import fan, spread
from engine.base.text import Text, _
from engine.case.case import Alternative, Case
from engine.life.calendar import HAIR
from engine.life.participant import OLDEST


def as_alternative(case: Case, name: str, contract: str) -> Alternative:
    return Alternative(
        name=name,
        contract=contract,
        retirement_age=case.participant.retirement_age,
        choices=case.choices,
        savings=case.income.savings,
        moved_pensions=tuple(dict.fromkeys(item.name for item in case.income.other_pensions if item.with_retirement)),
    )


def under(case: Case, kept: Alternative) -> Case:
    age = kept.retirement_age and case.calendar.next_start(kept.retirement_age)
    others = tuple(
        item.changed(with_retirement=item.name in kept.moved_pensions) for item in case.income.other_pensions
    )
    moved = case.with_part("participant", retirement_age=age).changed(choices=kept.choices)
    return moved.with_part("income", savings=kept.savings, other_pensions=others)


def changes_to(case: Case, kept: Alternative) -> dict[FieldPath, Any]:
    data = under(case, kept).model_dump(mode="json")
    fields = (("participant", "retirement_age"), ("income", "savings"), ("income", "other_pensions"))
    return {("choices",): data["choices"], **{(part, name): data[part][name] for part, name in fields}}


@dataclass(frozen=True, eq=False)
class Result:
    """Expected amounts in today's euros, unless a name says otherwise."""

    case: Case
    contract: str
    net: Array  # a year: pessimistic, expected and optimistic, by age; `nan` before the pension starts
    net_lump_sum: float | None
    partner_pension: float | None
    warnings: list[Text]


def common_ages(case: Case, alternatives: list[Alternative]) -> list[float]:
    """Each start, the age at which all pay, and ten and twenty years after that."""
    cases = [under(case, kept) for kept in alternatives]
    settled = max(map(settled_age, cases))
    starts = {max(item.retirement_age, case.calendar.age) for item in cases}
    return sorted({*starts, settled, *(age for age in (int(settled) + 10, int(settled) + 20) if age <= OLDEST)})


def results(comparison: Comparison, alternatives: list[Alternative], ages: list[float]) -> list[Result | None]:
    """One whose contract is no longer there is worked out on the first contract."""
    by_name, found = {entry.name: entry for entry in comparison.entries}, list[Result | None]()
    for kept in alternatives:
        report(_("Trying other choices"), len(found) / len(alternatives))
        with scratch():
            found.append(_result(under(comparison.case, kept), by_name.get(kept.contract, comparison.entries[0]), ages))
    return found


def _result(case: Case, entry: Entry, ages: list[float]) -> Result | None:
    if (outcome := tried(case, entry.contract, ages[-1] + 1)) is None:
        return None
    first = outcome.life.first_age
    net = fan(outcome.income_at(case.calendar.at(np.maximum(ages, first)), case.household, "net"))
    net[:, np.array(ages) < first - HAIR] = np.nan
    problems = [*legal_limits.of_choices(case), *legal_limits.of_high_low(case, outcome)]
    return Result(
        case,
        entry.name,
        net,
        spread(net_lump_sum(case, outcome)).p50 if outcome.lump_sum else None,
        outcome.partner_pension.p50 if outcome.partner_pension else None,
        [problem.text for problem in problems],
    )
