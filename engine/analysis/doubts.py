"""Inputs that are allowed, but can hardly be what was meant. The figures are still calculated on them."""

from collections.abc import Iterator
from datetime import date

from engine.analysis.outcome import Outcome
from engine.base.errors import Problem
from engine.base.text import _
from engine.case.case import Case
from engine.contracts.contract import Contract
from engine.contracts.ftk import Ftk
from engine.contracts.lifecycle import PaidOut
from engine.life.calendar import DAYS, MONTHS

FAR_ABOVE = 2  # times the salary cap
LARGE_CAPITAL = 5_000_000
FEW_HOURS = 0.05  # two in a week
FIRST_JOB = 15  # an age
STALE_MONTHS = 6
OTHER_CAPITAL = 1.2  # times that of a quote


def today() -> date:
    return date.today()


def about(case: Case) -> Iterator[Problem]:
    yield from _valuation_date(case)
    yield from (problem.under("participant") for problem in (*_salary(case), *_participant(case)))
    if case.choices.partner_share and not case.income.partnered:
        text = _(
            "There is a partner's pension, but AOW and tax are those of a single person, so a total income is too "
            "high. Tick “Lives with a partner”, or set the partner's pension to 0."
        )
        yield Problem(text, ("income", "partnered"))
    if case.household.aow_age <= max(case.retirement_age, case.calendar.age):
        if case.choices.bridge:
            yield Problem(_("The pension does not start before AOW, so there is no bridge."), ("choices", "bridge"))
        if case.income.savings:
            yield Problem(_("The pension does not start before AOW, so no savings are spent."), ("income", "savings"))


def about_the_past(case: Case, contract: Contract) -> Iterator[Problem]:
    """What has been built up, as this contract counts it."""
    person, conversion = case.participant, contract.conversion
    if conversion and not person.accrued_pension and conversion.capital is None:
        yield Problem(_("There is nothing to convert. Enter the pension built up, under Participant."), ("conversion",))
    elif conversion and not person.accrued_pension and person.capital:
        yield Problem(_("This capital comes on top of the participant's “Pension capital now”."), ("conversion",))
    elif isinstance(contract, Ftk) and not person.accrued_pension and not conversion:
        if person.capital:
            text = _(
                "The capital buys rights at the funding ratio. For a member of this fund, enter the pension built up."
            )
            yield Problem(text, ("funding_ratio",))
        elif person.past_service_years:
            text = _("The years already built up give no pension here. Enter the pension built up, from the statement.")
            yield Problem(text, ("accrual_rate",))


def about_quotes(place: int, contract: Contract, outcome: Outcome) -> Iterator[Problem]:
    """A quote gives the price. The capital that it is applied to is the participant's."""
    for name, quote in contract.payout.quotes().items() if isinstance(contract, PaidOut) else ():
        is_near = outcome.life.retires_in < 1 or not outcome.capital_at_retirement
        if is_near and not 1 / OTHER_CAPITAL < outcome.capital_at_retirement / quote.capital < OTHER_CAPITAL:
            text = _(
                "The figures are for the participant's capital, about {capital:euro} at retirement. "
                "Check “Pension capital now”.",
                capital=outcome.capital_at_retirement,
            )
            yield Problem(text, ("contracts", place, "payout", name, "capital"))


def _valuation_date(case: Case) -> Iterator[Problem]:
    months = round((today() - case.valuation_date).days / DAYS * MONTHS)
    if months > STALE_MONTHS:
        years = round(months / MONTHS)
        length = _("{months} months", months=months) if months < 11 else _("a year")
        text = _(
            "The valuation date, {day}, is about {length} old. Age, capital and prices are those of that day. "
            "For today's figures, change the date and the capital.",
            day=case.valuation_date,
            length=_("{years} years", years=years) if years > 1 else length,
        )
    elif months < -MONTHS:
        text = _("The valuation date, {day}, is more than a year ahead. Check the year.", day=case.valuation_date)
    else:
        return
    yield Problem(text, ("valuation_date",))


def _salary(case: Case) -> Iterator[Problem]:
    salary, schemes = case.participant.salary, [case.scheme_of(contract) for contract in case.contracts]
    cap, franchise = max(scheme.salary_cap for scheme in schemes), min(scheme.franchise for scheme in schemes)
    if salary > FAR_ABOVE * cap:
        text = _(
            "The salary of {salary:euro} is far above the cap of {cap:euro}, and only the cap counts. Check the zeros.",
            salary=salary,
            cap=cap,
        )
        yield Problem(text, ("salary",))
    elif 0 < salary <= franchise and case.calendar.age < case.retirement_age:
        text = _(
            "The salary of {salary:euro} is not above the franchise, so it builds no pension. "
            "It may be monthly or part-time: give it for a whole year and a full week.",
            salary=salary,
        )
        yield Problem(text, ("salary",))


def _participant(case: Case) -> Iterator[Problem]:
    person = case.participant
    if person.capital > LARGE_CAPITAL:
        text = _("A pension capital of {capital:euro} is very rare. Check the zeros.", capital=person.capital)
        yield Problem(text, ("capital",))
    if 0 < person.part_time < FEW_HOURS:
        text = _(
            "A working time of {share:percent} is under two hours a week. Four days is 80%.", share=person.part_time
        )
        yield Problem(text, ("part_time",))
    if person.past_service_years > case.calendar.age - FIRST_JOB:
        text = _("These years would have started before age {age}. Check them, and the date of birth.", age=FIRST_JOB)
        yield Problem(text, ("past_service_years",))
    if person.salary and case.can_still_choose and case.retirement_age < case.calendar.age:
        text = _(
            "The retirement age of {age:age} has passed, so the pension is counted from today. "
            "For someone who works on, give a later age.",
            age=case.retirement_age,
        )
        yield Problem(text, ("retirement_age",))
