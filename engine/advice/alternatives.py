"""Combinations of choices that were kept under a name, side by side."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from engine.advice.plan import chance_enough
from engine.advice.trial import trial
from engine.analysis.comparison import Comparison
from engine.base.arrays import Array
from engine.base.errors import FieldPath
from engine.base.inputs import Inputs
from engine.base.memo import scratch
from engine.base.progress import report_progress
from engine.base.statistics import fan, median
from engine.base.text import Text, _
from engine.case.alternative import Alternative, Investing, PartnersChoices, Spending
from engine.case.case import Case
from engine.case.edits import edits_between
from engine.case.household import finances_of, milestones_of
from engine.case.offers import on_offer, variable_payout
from engine.checks import legal_limits
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.pot import Invested
from engine.household.income import OwnIncome
from engine.household.other_pension import OtherPension
from engine.household.partner import Partner
from engine.life.calendar import TIME_TOLERANCE
from engine.life.participant import OLDEST


def as_alternative(case: Case, name: str, contract: Contract) -> Alternative:
    """The case's current choices as a named alternative.

    Facts, such as the salary or a quote, go on following the case.
    """
    return Alternative(
        name=name,
        contract=contract.id,
        retirement_age=case.participant.retirement_age,
        part_time=case.participant.part_time,
        work=case.participant.work,
        stop_age=case.participant.stop_age,
        investing=_investing_of(contract),
        partner=_partners_choices(case.partner) if case.partner else None,
        spending=Spending(**_shared(case.income, Spending)) if case.income.needs else None,
        choices=case.choices,
        savings=case.income.savings,
        moved_pensions=_moved(case.income),
    )


def _partners_choices(partner: Partner) -> PartnersChoices:
    return PartnersChoices(**_shared(partner, PartnersChoices), moved_pensions=_moved(partner))


def _shared(inputs: Inputs, kind: type[Inputs]) -> dict[str, Any]:
    """The values of the fields that another kind of input has too."""
    return {name: value for name, value in inputs if name in kind.model_fields}


def _moved(income: OwnIncome) -> tuple[str, ...]:
    """The ids of the other pensions that start on the retirement date."""
    return tuple(item.id for item in income.other_pensions if item.with_retirement)


def _with_moved(income: OwnIncome, ids: tuple[str, ...]) -> tuple[OtherPension, ...]:
    return tuple(item.changed(with_retirement=item.id in ids) for item in income.other_pensions)


def _investing_of(contract: Contract) -> Investing | None:
    """The contract's investment choices. With a quote, the share in equity is the provider's and no choice."""
    if not isinstance(contract, Invested):
        return None
    payout = variable_payout(contract)
    fixed_share = payout.fixed_share if payout else None
    if contract.quotes() or (payout and payout.variable_from):
        return Investing(fixed_share=fixed_share)
    return Investing(**_shared(contract, Investing), fixed_share=fixed_share)


def _invested(contract: Contract, investing: Investing | None) -> Contract:
    """The contract with these investment choices applied."""
    if investing is None or not isinstance(contract, Invested):
        return contract
    if investing.return_share is not None:
        contract = contract.changed(**_shared(investing, type(contract)))
    if (payout := variable_payout(contract)) and investing.fixed_share is not None:
        contract = contract.changed(payout=payout.changed(fixed_share=investing.fixed_share))
    return contract


def under(case: Case, alternative: Alternative) -> Case:
    """The case with the choices of this alternative."""
    age = alternative.retirement_age and case.calendar.next_start(alternative.retirement_age)
    part_time = case.participant.part_time if alternative.part_time is None else alternative.part_time
    contracts = tuple(
        _invested(item, alternative.investing) if item.id == alternative.contract else item for item in case.contracts
    )
    moved = case.with_part("participant", retirement_age=age, part_time=part_time)
    moved = moved.with_part("participant", work=alternative.work, stop_age=alternative.stop_age)
    others = _with_moved(case.income, alternative.moved_pensions)
    moved = moved.with_part(
        "income", savings=alternative.savings, other_pensions=others, **dict(alternative.spending or {})
    )
    choices = alternative.choices
    if case.partner:
        choices = choices.changed(partner_birth_date=case.partner.birth_date)
        if theirs := alternative.partner:
            others = _with_moved(case.partner, theirs.moved_pensions)
            moved = moved.with_part("partner", **_shared(theirs, type(case.partner)), other_pensions=others)
    return moved.changed(choices=choices, contracts=contracts)


def changes_to(case: Case, alternative: Alternative) -> dict[FieldPath, Any]:
    """The edits that give the case the choices of this alternative."""
    return edits_between(case, under(case, alternative))


@dataclass(frozen=True, eq=False)
class Result:
    """The figures of one alternative: expected amounts in today's euros, unless a name says otherwise."""

    case: Case
    contract: Contract
    net: Array  # a year: pessimistic, expected and optimistic, by age; `nan` before the pension starts
    net_lump_sum: float | None
    partner_pension: float | None
    equity_now: float | None
    chance_enough: float | None
    warnings: list[Text]


def common_ages(case: Case, alternatives: list[Alternative]) -> list[float]:
    """The ages to compare at: each start, one in the first whole year in which all pay, and ten and twenty years on."""
    cases = [under(case, alternative) for alternative in alternatives]
    settled = max(milestones_of(item).age_for_life for item in cases)
    starts = {max(item.retirement_age, case.calendar.age) for item in cases}
    return sorted({*starts, settled, *(age for age in (int(settled) + 10, int(settled) + 20) if age <= OLDEST)})


def results(comparison: Comparison, alternatives: list[Alternative], ages: list[float]) -> list[Result | None]:
    """The result of each alternative at these ages, or `None` where its contract cannot be offered.

    An alternative whose contract is no longer there is worked out on the first contract.
    """
    case, found = comparison.case, list[Result | None]()
    offered = {contract.id: contract for contract in on_offer(case)}
    for alternative in alternatives:
        report_progress(_("Trying other choices"), len(found) / len(alternatives))
        contract = comparison.entries[0].contract
        if alternative.contract in offered:
            contract = _invested(offered[alternative.contract], alternative.investing)
        with scratch():
            found.append(_result(under(case, alternative), contract, ages))
    return found


def _result(case: Case, contract: Contract, ages: list[float]) -> Result | None:
    if (outcome := trial(case, contract)) is None:
        return None
    first = outcome.life.first_age
    finances = finances_of(case, outcome, "net")
    net = fan(finances.income_at(case.calendar.at(np.maximum(ages, first))))
    net[:, np.array(ages) < first - TIME_TOLERANCE] = np.nan
    warnings = [*legal_limits.of_choices(case), *legal_limits.of_high_low(case, outcome)]
    shares = contract.equity_shares(outcome.basis, outcome.projection)
    return Result(
        case=case,
        contract=contract,
        net=net,
        net_lump_sum=median(finances.lump_sum.net) if finances.lump_sum else None,
        partner_pension=outcome.partner_pension.p50 if outcome.partner_pension else None,
        equity_now=shares[0] if shares else None,
        chance_enough=chance_enough(finances),
        warnings=[warning.text for warning in warnings],
    )
