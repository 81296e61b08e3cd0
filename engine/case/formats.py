"""What a case file means by a key that it leaves out. The inputs' own defaults are those of the newest format."""

from contextlib import suppress
from datetime import date
from typing import Any

from engine.base.inputs import merged
from engine.contracts.registry import CONTRACT_TYPES
from engine.law.figures import figures_of
from engine.life.tables import tables_of_old_formats

FORMAT = 3
USUAL_PREFERENCES = {"risk_aversion": 4.0, "loss_aversion": 1.0}

_FORMAT_1: dict[str, Any] = {
    "participant": {"retirement_age": 68},
    "assumptions": {"timing": "years", "scenarios": {}},
    "contracts": [{"name": "Lifecycle", "type": "lifecycle"}],
    "rules": figures_of(2026),
}
_FORMAT_1_CONTRACT = {"accrual_age": None, "path_retirement_age": None, "equal_adjustments": False}
_FORMAT_2 = {"assumptions": {"fund_mortality": "period", "market_inflation": "model"}}


def with_defaults(data: dict[str, Any]) -> dict[str, Any]:
    """A copy of unchecked case data, with the defaults of its format filled in.

    What is not in the right shape is left as it is, for validation to refuse.
    """
    data = _with_preferences_marked(data)
    if data.get("format", 1) in (1, 2):
        data = _before_format_3(data)
    if data.get("format", 1) != 1:
        return merged({"rules": figures_of(_valuation_year(data))}, data)
    data = merged(_FORMAT_1, data)
    if isinstance(assumptions := data["assumptions"], dict):
        assumptions["scenarios"] = _economy_of_format_1(assumptions["scenarios"])
    if isinstance(data["contracts"], list | tuple):
        data["contracts"] = [_contract_of_format_1(contract) for contract in data["contracts"]]
    return data


def _before_format_3(data: dict[str, Any]) -> dict[str, Any]:
    """The data with the defaults that formats 1 and 2 share."""

    def contract(terms: Any) -> Any:
        if isinstance(terms, dict) and isinstance(terms.get("conversion"), dict):
            return terms | {"conversion": {"funding_ratio": 1.0} | terms["conversion"]}
        return terms

    data = merged(_FORMAT_2, {"tables": tables_of_old_formats()} | data)
    if isinstance(data.get("contracts"), list | tuple):
        data["contracts"] = [contract(terms) for terms in data["contracts"]]
    return data


def _valuation_year(data: dict[str, Any]) -> int:
    with suppress(KeyError, ValueError):
        return date.fromisoformat(str(data["valuation_date"])).year
    return date.today().year


def _economy_of_format_1(economy: Any) -> Any:
    if not isinstance(economy, dict):
        return economy
    if "file" in economy or economy.get("model") == "deterministic":
        return {"pricing": "2024Q1"} | economy
    return {"parameters": "2024Q1"} | economy if economy.get("model", "cp2022") == "cp2022" else economy


def _contract_of_format_1(contract: Any) -> Any:
    for kind in CONTRACT_TYPES:
        if isinstance(contract, dict) and contract.get("type") == kind.tag():
            return {key: value for key, value in _FORMAT_1_CONTRACT.items() if key in kind.model_fields} | contract
    return contract


def _with_preferences_marked(data: dict[str, Any]) -> dict[str, Any]:
    """The data with hand-written preferences marked as entered. A saved file has every key anyway, so it is left."""
    preferences = data.get("preferences")
    was_saved = {"preferences", "goal", "rules", "report"} <= data.keys()
    if isinstance(preferences, dict) and preferences.keys() & USUAL_PREFERENCES and not was_saved:
        return data | {"preferences": {"entered": True} | preferences}
    return data
