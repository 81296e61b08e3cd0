"""A calm economy, in which everything earns 3% and prices rise by 2%, and the sums that hold in it."""

import numpy as np

from engine.advice.course import course
from engine.advice.plan import last_year_judged
from engine.analysis.comparison import compare
from engine.case.household import finances_of
from engine.law.income_tax import Tax
from engine.life.tables import current_tables
from tests.helpers import NO_COSTS, make_case

AOW, PRICES, RATE = 20_000, 1.02, 1.03
AT_64 = {"birth_date": "1963-01-01", "retirement_age": 64, "capital": 400_000, "salary": 0}
CALM = {"model": "deterministic", "curve": {"points": [[1, RATE - 1], [50, RATE - 1]]}}
RISKY = {"model": "cp2022", "count": 101}
SAFE = {"return_share": [[18, 0]]}


def case_of(*contracts, economy=CALM, participant=None, income=None, assumptions=None, **options):
    """Someone who stops today at 64 and gets AOW from 67. Valued on 1 January 2027, on the tax figures of 2026."""
    return make_case(
        *contracts or [SAFE],
        participant=AT_64 | (participant or {}),
        income={"aow_amount": AOW, "aow_age": 67} | (income or {}),
        assumptions=NO_COSTS | {"scenarios": economy, "real_wage_growth": 0} | (assumptions or {}),
        **{"format": 2, "rules": {"tax": Tax().model_dump()}} | options,
    )


def outcome_of(case):
    return compare(case).entries[0].outcome


def after_tax(gross, has_aow, partnered=False, born=1963):
    """The law of 2026, bracket by bracket."""
    gross, limit = np.asarray(gross, dtype=float), 41_123 if born < 1946 else 38_883
    tax = (0.1785 if has_aow else 0.3575) * np.minimum(gross, limit)
    tax = tax + 0.3756 * (np.clip(gross, limit, 78_426) - limit) + 0.495 * np.maximum(gross - 78_426, 0)
    if has_aow:
        credits = np.clip(1_556 - 0.03195 * (gross - 29_736), 0, 1_556)
        credits = credits + np.clip(2_067 - 0.15 * (gross - 46_002), 0, 2_067) + (0 if partnered else 540)
    else:
        credits = np.clip(3_115 - 0.06398 * (gross - 29_736), 0, 3_115)
    return gross - np.maximum(tax - credits, 0) - 0.0485 * np.minimum(gross, 79_409)


def alive(ages, born=1963, now=64):
    return current_tables().mortality.table.survival(born, now, np.asarray(ages, dtype=float))


def price(start, end=120, growth=1.0, born=1963, now=64):
    """Today's, of 1 a year between two ages, paid each month in advance to someone who is alive."""
    ages = start + np.arange(round(12 * (end - start))) / 12
    return alive(ages, born, now) @ (growth / RATE) ** (ages - now) / 12


def tax_by_hand(salary, pension, months_before_aow, single=True):
    """Income tax and Zvw by the law of 2026."""
    rate, income = int(1785 + 1790 * months_before_aow / 12) / 10_000, salary + pension
    levy = rate * min(income, 38_883) + 0.3756 * np.clip(income - 38_883, 0, 39_543) + 0.495 * max(income - 78_426, 0)
    work = min(0.08324 * salary, 996) + np.clip(0.31009 * (salary - 11_965), 0, 4_304)
    work = max(work + np.clip(0.0195 * (salary - 25_845), 0, 385) - 0.0651 * max(salary - 45_592, 0), 0)
    credits = (np.clip(3_115 - 0.06398 * (income - 29_736), 0, 3_115) + work) * rate / 0.3575
    if months_before_aow < 12:
        credits += 540 * single + np.clip(2_067 - 0.15 * (income - 46_002), 0, 2_067)
    return max(levy - credits, 0), 0.0485 * min(pension, max(79_409 - salary, 0))


def net_in_month(gross, year, months_before_aow=0, single=True):
    """A month's gross rate, less its share of the tax and Zvw on a year's income from pensions."""
    levies = np.vectorize(lambda income: sum(tax_by_hand(0, income, months_before_aow, single)))
    if months_before_aow == 0:  # a whole year with AOW has a general credit of its own
        return gross * after_tax(year, True, not single) / year
    return gross * (1 - levies(year) / year)


def course_of(case, outcome=None):
    """The stretches of a case's plan, through the last year that is judged."""
    finances = finances_of(case, outcome or outcome_of(case), "net")
    return course(finances, last_year_judged(finances))


def stretch_at(stretches, position):
    return next(item for item in stretches if item.start <= position < item.end)
