"""Cases with a staff."""

from engine.staff.study import Study
from tests.helpers import FAULTS, fault

FORTY = FAULTS / "staff-forty.xlsx"
NAMES = ("Oude regeling", "Nieuwe regeling")
NEW = ("contracts", 1, "scheme")
RISKLESS = {"model": "constant", "rate": 0.04, "inflation": 0.02, "count": 10, "equity_volatility": 0}
FEW = {("assumptions", "scenarios", "count"): 200}


def forty(changes=(), file=FORTY, **staff):
    """Forty employees who go from a ladder to 16%, and pay 4% themselves."""
    return fault("staff-forty", FEW | {("staff",): {"file": str(file), **staff}} | dict(changes))


def study_of(changes=(), **staff):
    return Study(forty(changes, **staff))


def listed(folder, *rows, headings="name,birth_date,salary,capital"):
    path = folder / "staff.csv"
    path.write_text("\n".join([headings, *rows]), encoding="utf-8")
    return path
