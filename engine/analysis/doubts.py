"""Inputs that are allowed, but can hardly be what was meant. The figures are still calculated on them."""

from collections.abc import Iterator
from datetime import date

from engine.case.case import Case
from engine.errors import Problem
from engine.life.calendar import DAYS, MONTHS
from engine.text import _

FAR_ABOVE = 2  # times the salary cap
LARGE_CAPITAL = 5_000_000
FEW_HOURS = 0.05  # two in a week
FIRST_JOB = 15  # an age
STALE_MONTHS = 6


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
