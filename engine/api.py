"""The public functions. `engine` exports them, and `docs/api.md` describes them."""

from collections.abc import Callable, Sequence
from datetime import date
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from engine.advice.old_against_new import with_old_and_new
from engine.analysis import comparison
from engine.analysis.sweep import at_levels, comparisons_along, held
from engine.base.arrays import Array
from engine.base.errors import InputError  # noqa: F401
from engine.base.memo import Memo
from engine.base.threads import serial_algebra
from engine.case.case import Case
from engine.case.examples import example_case  # noqa: F401
from engine.case.numbers import number_called
from engine.case.storage import case_from_dict, case_to_dict, load_case, save_case  # noqa: F401
from engine.case.update import updated_case  # noqa: F401
from engine.exhibits.advice_as_json import advice_as_json, transition_as_json
from engine.exhibits.as_json import comparison_as_json, sweep_as_json, varied_as_json

if TYPE_CHECKING:
    import pandas as pd


class Result:
    """The figures of several contracts on the same scenarios."""

    def __init__(self, compared: Sequence[comparison.Comparison], as_json: Callable[[], dict[str, Any]]) -> None:
        self._compared, self._as_json = compared, as_json

    def to_dict(self) -> dict[str, Any]:
        """What the command line prints with `--json`."""
        with Memo().active(), serial_algebra():
            return self._as_json()

    def to_frame(self) -> "pd.DataFrame":
        """A row for each contract, and a column for each figure that is not by age."""
        import pandas as pd  # half a second, which only those who ask for a frame wait for

        rows = [
            {key: value for key, value in row.items() if not key.endswith("_by_age")}
            for row in self.to_dict()["contracts"]
        ]
        return pd.json_normalize(rows).set_index("name")

    def real_pensions(self, contract: str) -> Array:
        """Euros of today a year: a row for each age from retirement to 100, and a column for each scenario."""
        entries = {entry.name: entry for compared in self._compared for entry in compared.entries}
        return entries[contract].outcome.real_pension.copy()


def compare(case: Case) -> Result:
    """Work out every contract of the case that is not hidden."""
    with Memo().active(), serial_algebra():
        compared = comparison.compare(case)
    return Result([compared], partial(comparison_as_json, compared))


def advise(case: Case) -> dict[str, Any]:
    """The ranking and what the goal takes, as the command line prints them with `--json`."""
    with Memo().active(), serial_algebra():
        return advice_as_json(comparison.compare(case))


def transition(case: Case, old: str, new: str) -> dict[str, Any]:
    """One contract against another, and the compensation, as the command line prints them with `--json`."""
    with Memo().active(), serial_algebra():
        return transition_as_json(comparison.compare(with_old_and_new(case, old, new)))


class Plan(dict[str, Any]):
    """The ledger and the verdict, under the keys that the command line prints with `--json`."""

    def to_dict(self) -> dict[str, Any]:
        return dict(self)

    def to_frame(self) -> "pd.DataFrame":
        """The middle scenario's ledger: a row for each calendar year, from gross to net, in the euros of that year.

        Income and tax are those of all people together.
        """
        import pandas as pd

        rows = []
        for year in self["years"]:
            accounts = [own["gross"] | {key: own[key] for key in ("income_tax", "zvw")} for own in year["people"]]
            together = {key: sum(account[key] for account in accounts) for key in accounts[0]}
            rows.append(together | {key: value for key, value in year.items() if key != "people"})
        return pd.DataFrame(rows).set_index("year")


def plan(case: Case, contract: str | None = None, dies: str | None = None, on: date | str | None = None) -> Plan:
    """Income, tax, allowances and savings by calendar year, with the contract of this name or else the first.

    With `dies` ("participant" or "partner") and the date `on`, it is the survivor's plan.
    """
    from engine.exhibits.plan import plan_as_json, plan_asked_for
    from engine.files.tables.cells import read_date

    with Memo().active(), serial_algebra():
        compared = comparison.compare(case if contract is None else case.showing_only(contract))
        day = None if on is None else read_date(str(on))
        return Plan(plan_as_json(compared, plan_asked_for(compared, dies, day)))


def read_file(path: str | Path, everyone: bool = False) -> dict[str, Any]:
    """What is read from any file that can be imported, as the command line prints it with `--json`.

    `everyone` also counts those on a list of participants who have left, and rows that are hidden.
    """
    from engine.analysis.file_content import content_as_json, content_of

    with Memo().active(), serial_algebra():
        return content_as_json(content_of(Path(path), everyone))


def sweep(case: Case, contract: str, levels: Sequence[float], vary: str | None = None) -> Result:
    """Work out one contract without protection, and at each protection level.

    With `vary`, the key of any number of the contract or the case, `levels` are the values of that number instead.
    """
    with Memo().active(), serial_algebra():
        if vary is None:
            compared = comparison.compare(case, at_levels(case, contract, levels))
            return Result([compared], partial(sweep_as_json, compared))
        place = case.contracts.index(case.contract(contract))
        number, values = number_called(held(case), place, vary), [float(value) for value in levels]
        steps = list(comparisons_along(case, place, number, values))
        return Result(steps, partial(varied_as_json, number.key, values, steps))
