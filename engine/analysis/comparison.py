"""The contracts of a case side by side. The window, the report and the command line all read this one object."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from engine.analysis import notices, quote_warnings
from engine.analysis.outcome import Outcome, outcome_of
from engine.base.errors import ContractError, Problem
from engine.base.memo import forget
from engine.base.progress import report
from engine.base.statistics import Spread
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.offers import on_offer
from engine.case.settings import life_of, mortality_of, setting_of
from engine.contracts.contract import Contract
from engine.economy.scenario_set import ScenarioSet
from engine.life.life import Life
from engine.life.setting import Setting
from engine.version import VERSION


@dataclass(frozen=True, eq=False)
class Entry:
    """A contract with its outcome. `place` is its index in the case, and gives it its colour."""

    place: int
    contract: Contract
    outcome: Outcome

    @property
    def name(self) -> str:
        return self.contract.name

    @property
    def protection_level(self) -> float | None:
        return getattr(self.contract, "protection_level", None)


@dataclass(frozen=True)
class Refused:
    """A contract that cannot be offered on its terms."""

    place: int
    contract: Contract
    reason: Text


@dataclass(frozen=True, eq=False)
class Comparison:
    case: Case
    scenarios: ScenarioSet
    entries: Sequence[Entry]
    refused: Sequence[Refused]
    warnings: Sequence[Problem]
    headline_age: float
    provenance: dict[str, Any]

    def headline(self, entry: Entry) -> Spread:
        """The income that the case's switch asks for, at `headline_age`."""
        return entry.outcome.headline_spread(self.case.household, self.case.income.view)

    def entry_at(self, place: int) -> Entry | None:
        return next((entry for entry in self.entries if entry.place == place), None)

    def entry_of(self, id: str) -> Entry | None:
        return next((entry for entry in self.entries if id and entry.contract.id == id), None)

    def chosen(self, place: int) -> Entry | None:
        """For a page about one contract: the one at that place, or else the first."""
        return self.entry_at(place) or next(iter(self.entries), None)

    @property
    def in_order(self) -> list[Entry | Refused]:
        everything: list[Entry | Refused] = [*self.entries, *self.refused]
        return sorted(everything, key=lambda item: item.place)


def compare(case: Case, contracts: Sequence[Contract] | None = None) -> Comparison:
    """Every contract that is not hidden, on the same scenarios. `contracts` stand in for the case's own.

    An entry's contract is as `on_offer` gives it, so that it can be tried under other choices.
    """
    scenarios = case.assumptions.scenarios.scenario_set()
    entries, refused, warnings = [], [], list(notices.about_case(case))
    listed = on_offer(case, contracts)
    settings = [setting_of(case, contract, scenarios) for contract in listed]
    forget(partial(_is_stale, case, settings))
    for place, (contract, setting) in enumerate(zip(listed, settings, strict=True)):
        if contract.hidden:
            continue
        report(_("Calculating the contracts"), place / len(listed))
        problems = list(contract.check(setting, case.rules.limits))
        try:
            entries.append(Entry(place, contract, outcome_of(contract, setting)))
            problems += entries[-1].outcome.projection.warnings
            problems += quote_warnings.about(case, contract, entries[-1].outcome)
            warnings += notices.about_outcome(case, place, contract, entries[-1].outcome)
        except ContractError as error:
            refused.append(Refused(place, contract, error.text))
        own = (item for item in problems if not quote_warnings.belongs_to_another(case, contract, item))
        warnings += [problem.under("contracts", place) for problem in own]
    age = case.household.headline_age(life_of(case), case.income.view)
    warnings = list(dict.fromkeys(_between(case, entries) + warnings))
    return Comparison(case, scenarios, entries, refused, warnings, age, _provenance(case, scenarios))


def _is_stale(case: Case, settings: list[Setting], kept: object) -> bool:
    """What was worked out on other inputs, or for another person, makes room for the new."""
    if isinstance(kept, Outcome):
        return kept.setting not in settings
    life = kept.life if isinstance(kept, Setting) else kept
    return isinstance(life, Life) and life.calendar != case.calendar


def premiums_differ(entries: Sequence[Entry]) -> list[Problem]:
    paid = [entry.outcome.mean_premiums for entry in entries]
    if paid and max(paid) - min(paid) > 0.005 * abs(max(paid)):
        text = _(
            "The premiums differ: on average {low:euro} to {high:euro} in all. Compare what is paid as well.",
            low=min(paid),
            high=max(paid),
        )
        return [Problem(text)]
    return []


def _between(case: Case, entries: Sequence[Entry]) -> list[Problem]:
    """What limits the comparison itself. In a transition other premiums are the point."""
    problems = [] if case.question == "transition" else premiums_differ(entries)
    if len({round(entry.outcome.setting.mean_base) for entry in entries}) > 1:
        problems.append(Problem(_("The pension bases differ, so compare the euros and not the replacement ratios.")))
    if case.question in (None, "profile") and any(entry.outcome.setting.real_mean_base <= 0 for entry in entries):
        text = _(
            "There is no replacement ratio without a pension base: the salary is not above the franchise, "
            "or there are no years of service. The amounts in euros hold."
        )
        problems.append(Problem(text))
    return problems


def _provenance(case: Case, scenarios: ScenarioSet) -> dict[str, Any]:
    economy, mortality = case.assumptions.scenarios, case.assumptions.mortality
    hashes = {economy.file: economy.verified_hash()} if isinstance(economy, ScenarioFile) else {}
    hashes |= mortality.hashes() if mortality else {}
    return {
        "version": VERSION,
        "valuation_date": case.valuation_date.isoformat(),
        "format": case.format,
        "timing": case.assumptions.timing,
        "rules": {"year": case.rules.valid_from.year, "provisional": case.rules.provisional},
        "scenario_source": economy.tag(),
        "scenario_description": str(economy.source),
        "seed": getattr(economy, "seed", None),
        "count": scenarios.count,
        "mortality_table": mortality_of(case).name,
        "files": [{"name": path.name, "sha256": digest} for path, digest in hashes.items()],
    }
