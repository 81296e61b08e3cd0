"""A calm economy, in which everything earns 3% and prices rise by 2%, and the sums that hold in it."""

import numpy as np

from engine.analysis.comparison import compare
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
