"""Inputs that cannot both be true. Each warning stands at one of the two fields, and names both."""

from collections.abc import Iterator

from engine.base.errors import FieldMessage, FieldPath
from engine.base.text import _
from engine.case.case import Case
from engine.case.projection_basis import basis_of, old_fund_of, sharing_of
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.conversion import Conversion
from engine.life.compensation import Compensation

FIRST_JOB = 15  # an age
HIGHEST_ACCRUAL = 0.03  # of the salary, a year; no scheme comes near it
CREDIBLE_CAPITAL = 1.6  # times the estimate, or that much below it
RECONSIDERED_BELOW = 1.05
HALF_A_POINT, FIVE_POINTS = 0.005, 0.05


def of_the_person(case: Case) -> Iterator[FieldMessage]:
    """The contradictions that need no contract and no scenarios."""
    yield from _accrued_pension(case)
    yield from _partner(case)
    yield from _choices(case)
    yield from of_other_income(case)


def about(case: Case) -> Iterator[FieldMessage]:
    """All contradictions in a case: those of the person, and those of each contract that is not hidden."""
    yield from of_the_person(case)
    for place, contract in enumerate(case.contracts):
        if not contract.hidden:
            yield from _scheme(case, place, contract)
            if contract.conversion:
                found = _conversion(case, contract, contract.conversion)
                yield from (warning.under("contracts", place, "conversion") for warning in found)


def scheme_field(place: int, contract: Contract, name: str) -> FieldPath:
    """Where a term of the scheme was entered: with this contract, or for all."""
    return ("scheme", name) if getattr(contract.scheme, name) is None else ("contracts", place, "scheme", name)


def _accrued_pension(case: Case) -> Iterator[FieldMessage]:
    """Warnings where the service and pension built up do not fit the age, the salary or the retirement age."""
    participant, age = case.participant, case.calendar.age
    if participant.past_service_years > age - FIRST_JOB:
        text = _("These years would have started before age {age}. Check them, and the date of birth.", age=FIRST_JOB)
        yield FieldMessage(text, ("participant", "past_service_years"))
    if participant.salary and participant.accrued_pension > HIGHEST_ACCRUAL * participant.salary * (age - FIRST_JOB):
        text = _(
            "A pension built up of {pension:euro} a year does not fit a salary of {salary:euro} at this age. "
            "Check that it is not the capital, or the pension still to be reached.",
            pension=participant.accrued_pension,
            salary=participant.salary,
        )
        yield FieldMessage(text, ("participant", "accrued_pension"))
    if case.is_paid_already and participant.accrued_pension_age > age:
        text = _(
            "The pension started at {start:age}, but the amount built up is for age {age:age}. So it is lowered. "
            "If it is what is paid now, give the age at which it started.",
            start=case.retirement_age,
            age=participant.accrued_pension_age,
        )
        yield FieldMessage(text, ("participant", "accrued_pension_age"))
    if participant.salary and not case.can_still_choose:
        text = _("The pension started at {age:age}, so the salary builds no pension.", age=case.retirement_age)
        yield FieldMessage(text, ("participant", "salary"))


def _partner(case: Case) -> Iterator[FieldMessage]:
    """Warnings where the wanted and the insured partner's pension do not fit each other or the household."""
    entered, wanted = case.participant.insured_partner_share, case.choices.partner_share
    insured_field = ("participant", "insured_partner_share")
    wanted_field = ("choices", "partner_share")
    if case.partner_share and not case.income.partnered:
        text = _(
            "There is a partner's pension, but AOW and tax are those of a single person, so a total income is too "
            "high. Tick “Lives with a partner”, or set the partner's pension to 0."
        )
        yield FieldMessage(text, ("income", "partnered"))
    if entered is None:
        if case.participant.accrued_pension and (wanted or case.income.partnered) and not case.insured_partner_share:
            text = _(
                "Does the pension built up come with a partner's pension? Enter its share from the statement, or 0."
            )
            yield FieldMessage(text, insured_field)
    elif case.is_paid_already and wanted not in (0, entered):
        text = _(
            "A pension that is being paid cannot be exchanged. "
            "So the insured partner's pension of {insured:share} counts, not the wanted {wanted:share}.",
            insured=entered,
            wanted=wanted,
        )
        yield FieldMessage(text, wanted_field)
    elif case.income.partnered and case.partner_share < entered:
        text = _(
            "The wanted partner's pension of {wanted:share} is below the insured {insured:share}. "
            "The difference is exchanged for more own pension, which needs the partner's consent.",
            insured=entered,
            wanted=wanted,
        )
        yield FieldMessage(text, wanted_field)


def _choices(case: Case) -> Iterator[FieldMessage]:
    """Warnings about choices that can have no effect: a bridge, savings, a lump sum or an extra premium."""
    choices, age = case.choices, case.calendar.age
    if case.person.aow_age <= max(case.retirement_age, age):
        if choices.bridge:
            yield FieldMessage(
                _("The pension does not start before AOW, so there is no bridge."), ("choices", "bridge")
            )
        if case.income.savings and not case.income.needs and case.stop_age >= case.person.aow_age:
            yield FieldMessage(
                _("The pension does not start before AOW, so no savings are spent."), ("income", "savings")
            )
    if choices.lump_sum and not case.can_still_choose:
        text = _("The pension started at {age:age}, so a lump sum can no longer be taken.", age=case.retirement_age)
        yield FieldMessage(text, ("choices", "lump_sum"))
    if choices.extra_premium and not _still_pays(case):
        text = _("An extra premium needs a salary, and time until the retirement age. Here it adds nothing.")
        yield FieldMessage(text, ("choices", "extra_premium"))


def _still_pays(case: Case) -> bool:
    """Whether premiums are still to be paid: there is a salary, and time until retirement."""
    return bool(case.participant.salary) and case.calendar.age < min(case.retirement_age, case.stop_age)


def of_other_income(case: Case) -> Iterator[FieldMessage]:
    """Warnings where the inputs for AOW, or for another pension, contradict each other."""
    income = case.income
    own_aow = (income.aow_amount, income.aow_partnered if income.partnered else income.aow_single)
    if income.uninsured_years and own_aow != (None, None):
        text = _("The own AOW amount is used as it stands, so the years not insured are not taken off again.")
        yield FieldMessage(text, ("income", "uninsured_years"))
    for place, pension in enumerate(income.other_pensions):
        field = ("income", "other_pensions", place)
        if pension.accrued is not None and pension.accrued > pension.amount:
            text = _(
                "The {accrued:euro} built up so far is more than the {amount:euro} to be reached. Check both.",
                accrued=pension.accrued,
                amount=pension.amount,
            )
            yield FieldMessage(text, (*field, "accrued"))
        if pension.accrues_until is not None and pension.accrues_until > pension.start_age > 0:
            text = _(
                "This pension builds up until {until:age}, but starts at {start:age}. Check both ages.",
                until=pension.accrues_until,
                start=pension.start_age,
            )
            yield FieldMessage(text, (*field, "accrues_until"))
        if pension.end_age is not None and pension.end_age <= case.calendar.age:
            text = _(
                "This pension ends at {end:age}, and the age is {age} already. It adds nothing.",
                end=pension.end_age,
                age=case.age,
            )
            yield FieldMessage(text, (*field, "end_age"))


def _scheme(case: Case, place: int, contract: Contract) -> Iterator[FieldMessage]:
    """Warnings where the terms of a contract's scheme contradict each other."""
    scheme = case.scheme_of(contract)
    if contract.scheme.premium_ladder and contract.scheme.premium_rate is not None:
        text = _("There is both a flat premium and a ladder. The flat premium counts; empty it to use the ladder.")
        yield FieldMessage(text, scheme_field(place, contract, "premium_rate"))
    if scheme.franchise >= scheme.salary_cap:
        text = _(
            "The franchise of {franchise:euro} is not below the salary cap of {cap:euro}. No salary builds pension.",
            franchise=scheme.franchise,
            cap=scheme.salary_cap,
        )
        yield FieldMessage(text, scheme_field(place, contract, "franchise"))
    if scheme.compensation:
        field = scheme_field(place, contract, "compensation")
        given = scheme.compensation.for_one(case.calendar)
        yield from (warning.under(*field) for warning in _compensation(case, given))


def _compensation(case: Case, compensation: Compensation) -> Iterator[FieldMessage]:
    """A warning if a compensating premium adds nothing."""
    if compensation.rate and compensation.until < case.valuation_date:
        text = _(
            "This compensation ended on {until}, before the valuation date of {day}. It adds nothing.",
            until=compensation.until,
            day=case.valuation_date,
        )
        yield FieldMessage(text, ("until",))
    elif compensation.rate and not _still_pays(case) and case.staff is None:
        text = _("An extra premium needs a salary, and time until the retirement age. Here it adds nothing.")
        yield FieldMessage(text, ("rate",))


def _conversion(case: Case, contract: Contract, conversion: Conversion) -> Iterator[FieldMessage]:
    """Warnings where a conversion does not fit the pension built up, or what the old fund can share out."""
    sharing = sharing_of(case, contract)
    typed = conversion.funding_ratio
    fund = old_fund_of(case, contract)
    if contract.id and contract.id == case.transition.old != case.transition.new:
        yield FieldMessage(
            _("This contract converts the pension built up, but it is the old scheme. Check which is new.")
        )
    if conversion.capital is not None and case.participant.accrued_pension:
        unconverted = basis_of(case, contract.changed(conversion=None))
        estimate = conversion.estimate(unconverted, sharing.shared)
        if not estimate / CREDIBLE_CAPITAL <= conversion.capital <= estimate * CREDIBLE_CAPITAL:
            text = _(
                "A capital of {capital:euro} does not fit a pension built up of {pension:euro} a year. "
                "That should give about {estimate:euro}.",
                capital=conversion.capital,
                pension=case.participant.accrued_pension,
                estimate=round(estimate, -3),
            )
            yield FieldMessage(text, ("capital",))
    if fund is None:
        return
    if sharing.fund_ratio < RECONSIDERED_BELOW:
        text = _(
            "The old fund stands at {ratio:percent}. Below 105%, funds usually reconsider whether and how to convert.",
            ratio=sharing.fund_ratio,
        )
        yield FieldMessage(text)
    if typed is None:
        if sharing.reserve_share < contract.starting_reserve - HALF_A_POINT / 10:
            text = _(
                "At {ratio:percent} the old fund can fill the reserve to {filled:percent}, not to {wanted:percent}.",
                ratio=sharing.fund_ratio,
                filled=sharing.reserve_share,
                wanted=contract.starting_reserve,
            )
            yield FieldMessage(text)
    elif conversion.capital is None and not -FIVE_POINTS < typed - sharing.shared < HALF_A_POINT:
        values = {"ratio": sharing.fund_ratio, "left": sharing.shared, "typed": typed}
        text = _(
            "The old fund stands at {ratio:percent}, which leaves {left:percent} to share out. "
            "It cannot pay {typed:percent}.",
            **values,
        )
        if typed < sharing.shared:
            text = _(
                "The old fund stands at {ratio:percent}, which leaves {left:percent} to share out. "
                "Here only {typed:percent} is shared out.",
                **values,
            )
        yield FieldMessage(text, ("funding_ratio",))
