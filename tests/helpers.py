import json
from dataclasses import fields, is_dataclass, replace
from functools import reduce
from operator import getitem
from pathlib import Path

import numpy as np
import pypdfium2

from engine.analysis.comparison import compare
from engine.base.text import ENGLISH, Figure, Text
from engine.case.projection_basis import basis_of
from engine.case.storage import case_from_dict, case_to_dict, load_case
from engine.case.update import updated_case
from engine.contracts.mechanisms.outcome import outcome_of
from engine.contracts.registry import CONTRACT_TYPES
from engine.economy.scenario_set import ScenarioSet, with_ones
from engine.report.contents import report

FAULTS = Path(__file__).parent / "faults"
TYPES = [kind.tag() for kind in CONTRACT_TYPES]
NO_COSTS = {"equity_cost": 0, "fixed_income_cost": 0}
BORROWING = [[35, 1.2], [68, 0.35]]
AWKWARD_NAMES = ["Zoë <b>IJzer</b> & Çelik", "=1+1"]


def case_data(*contracts, age=25, count=200, model="cp2022", assumptions=None, participant=None, **rest):
    """A contract is a type, or its keys."""
    listed = [{"type": item} if isinstance(item, str) else item for item in contracts or ["lifecycle"]]
    return {
        "format": 1,
        "valuation_date": "2027-01-01",
        "participant": {"birth_date": f"{2026 - age}-06-15", "salary": 45_000} | (participant or {}),
        "assumptions": {"scenarios": {"model": model, "count": count}} | (assumptions or {}),
        "contracts": [{"name": f"contract {index}", "type": "lifecycle"} | item for index, item in enumerate(listed)],
    } | rest


def make_case(*contracts, **options):
    return case_from_dict(case_data(*contracts, **options))


def write_case(path, *contracts, **options):
    path.write_text(json.dumps(case_data(*contracts, **options)), encoding="utf-8")
    return path


def outcomes(*contracts, **options):
    return [entry.outcome for entry in compare(make_case(*contracts, **options)).entries]


def outcome_in(scenarios, contract, **options):
    case = make_case(contract, **options)
    return outcome_of(case.contracts[0], basis_of(case, case.contracts[0], scenarios))


def warnings_of(*contracts, **options):
    warnings = compare(make_case(*contracts, count=2_000, **options)).warnings
    return {problem.field: str(problem.text) for problem in warnings}


def flat_economy(rate=0.03, equity=0.06, inflation=0.02, count=1):
    """Constant rates. Equity and inflation are a figure, or arrays by year and scenario."""
    arrays = {
        "state": with_ones(np.zeros((101, 3, count))),
        "equity_return": np.broadcast_to(equity, (100, count)),
        "inflation": np.broadcast_to(inflation, (100, count)),
        "phi": np.tile(-np.log1p(rate) * np.arange(1, 101)[:, None], 101),
        "psi": np.zeros((100, 3)),
    }
    return ScenarioSet.from_arrays(arrays)


def black_scholes_economy(rate, volatility, count):
    """Already risk-neutral."""
    shocks = np.random.default_rng(7).standard_normal((100, count))
    scenarios = flat_economy(rate, (1 + rate) * np.exp(volatility * shocks - volatility**2 / 2) - 1, count=count)
    return replace(scenarios, deflator=np.tile((1 + rate) ** -np.arange(101.0)[:, None], count))


def numbers_in(data):
    if isinstance(data, dict | list):
        return [number for item in (data.values() if isinstance(data, dict) else data) for number in numbers_in(item)]
    return [data] if isinstance(data, float) else []


def words_in(item):
    """All that an exhibit, a list of them or a report says, in English and with plain spaces."""
    if isinstance(item, Text | Figure | str):
        return ENGLISH.say(item).replace("\N{NO-BREAK SPACE}", " ")
    if isinstance(item, list | tuple):
        return " | ".join(map(words_in, item))
    return words_in([getattr(item, field.name) for field in fields(item)]) if is_dataclass(item) else ""


def text_by_page(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf.read_bytes())]


def taken_over(case, changes):
    """As the window takes an offer."""
    data = case_to_dict(case)
    for (*parents, key), value in changes.items():
        reduce(getitem, parents, data)[key] = value
    return case_from_dict(data)


def fault(name, *changes, updated=False):
    """A case from `faults`, on 2,000 scenarios. `changes` maps paths to values."""
    case = load_case(FAULTS / f"{name}.json")
    case = taken_over(case, {("assumptions", "scenarios", "count"): 2_000, **dict(*changes)})
    return updated_case(case) if updated else case


def messages(result):
    """The warnings of a JSON result, by field."""
    found = {}
    for item in result["warnings"]:
        found[item["field"]] = found.get(item["field"], "") + item["message"].replace("\N{NO-BREAK SPACE}", " ")
    return found


def in_the_file(case, title):
    """The exhibits under one title in the advisor's part of the case's report."""
    (section,) = [item for item in report(compare(case)).appendix if str(item.title) == title]
    return section.exhibits
