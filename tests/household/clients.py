"""Two households that several tests share."""

from engine import case_from_dict
from engine.base.inputs import merged

COUPLE = {
    "format": 3,
    "valuation_date": "2026-12-24",
    "question": "stopping_earlier",
    "participant": {"birth_date": "1965-06-15", "retirement_age": 64.25, "salary": 64_000, "capital": 360_000},
    "scheme": {"premium_rate": 0.25, "employee_rate": 0.05, "survivor_cover": 0.25},
    "partner": {
        "birth_date": "1967-09-20",
        "salary": 28_000,
        "retirement_age": 65,
        "capital": 110_000,
        "premium_rate": 0.25,
        "franchise": 12_000,
        "partner_share": 0.5,
    },
    "choices": {"partner_share": 0.7},
    "assumptions": {"scenarios": {"model": "cp2022", "count": 400}},
    "contracts": [{"name": "Pot", "type": "lifecycle"}],
    "income": {
        "needs": 57_600,
        "savings": 25_000,
        "home": {"value": 420_000, "interest": 4_800, "until": "2033-01-01"},
        "extra_needs": [{"name": "Mortgage", "amount": -9_000, "start": "2033-01-01"}],
        "other_pensions": [
            {"name": "RVU", "kind": "rvu", "amount": 28_284, "start_age": 64.25, "end_age": 67.25},
            {"name": "Bank", "kind": "lijfrente", "capital": 60_000, "start_age": 67.25, "end_age": 87.25},
        ],
    },
}
SINGLE = {
    "format": 3,
    "valuation_date": "2026-12-24",
    "question": "stopping_earlier",
    "participant": {"birth_date": "1965-08-12", "retirement_age": 64, "salary": 52_000, "capital": 300_000},
    "assumptions": {"scenarios": {"model": "cp2022", "count": 400}},
    "contracts": [{"name": "Pot", "type": "lifecycle"}],
    "income": {"needs": 25_200, "other_pensions": [{"name": "Old", "amount": 7_200, "start_age": 68}]},
}


def couple(**parts):
    return case_from_dict(merged(COUPLE, parts))


def single(**parts):
    return case_from_dict(merged(SINGLE, parts))
