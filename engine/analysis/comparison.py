"""The contracts of a case side by side. The window, the report and the command line all read this one object."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.base.errors import ContractError, FieldMessage
from engine.base.memo import forget
from engine.base.progress import report_progress
from engine.base.statistics import Spread
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.household import finances_of, household_of
from engine.case.offers import on_offer
from engine.case.projection_basis import basis_of, mortality_of
from engine.checks import case_warnings, quote_warnings
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome, outcome_of
from engine.contracts.mechanisms.pot import Protectable
from engine.economy.scenario_set import ScenarioSet
from engine.household.finances import Finances
from engine.household.milestones import Milestones
from engine.life.basis import ProjectionBasis
from engine.life.life import Life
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
        """The replacement ratio that the contract protects; `None` if it has no protection level."""
        return self.contract.protected_ratio

    @property
    def is_protected(self) -> bool:
        """Whether the contract steers by a protection level for this participant."""
        return isinstance(self.contract, Protectable) and self.contract.steers(self.outcome.basis)


@dataclass(frozen=True)
class Refused:
    """A contract that cannot be offered on its terms."""

    place: int
    contract: Contract
    reason: Text

    @property
    def message(self) -> Text:
        """The reason, after the contract's name."""
        return _("{name}: {text}", name=self.contract.name, text=self.reason)


@dataclass(frozen=True, eq=False)
class Comparison:
    """A case's contracts on the same scenarios: their outcomes, those that were refused, and the warnings."""

    case: Case
    scenarios: ScenarioSet
    entries: Sequence[Entry]
    refused: Sequence[Refused]
    warnings: Sequence[FieldMessage]
    headline_age: float
    provenance: dict[str, Any]
    _headlines: dict[Entry, Spread] = field(default_factory=dict, init=False)

    def headline(self, entry: Entry) -> Spread:
        """The spread of the income in the case's chosen view, at `headline_age`."""
        if entry not in self._headlines:
            self._headlines[entry] = finances_of(self.case, entry.outcome).headline_spread()
        return self._headlines[entry]

    def entry_at(self, place: int) -> Entry | None:
        return next((entry for entry in self.entries if entry.place == place), None)

    def entry_of(self, id: str) -> Entry | None:
        return next((entry for entry in self.entries if id and entry.contract.id == id), None)

    def chosen(self, place: int) -> Entry | None:
        """The entry for a page about one contract: the one at this place, or else the first."""
        return self.entry_at(place) or next(iter(self.entries), None)

    @property
    def in_order(self) -> list[Entry | Refused]:
        """The entries and the refused contracts together, in the order of the case."""
        everything: list[Entry | Refused] = [*self.entries, *self.refused]
        return sorted(everything, key=lambda item: item.place)


def compare(case: Case, contracts: Sequence[Contract] | None = None) -> Comparison:
    """Project every contract that is not hidden, on the same scenarios. `contracts` stand in for the case's own.

    An entry's contract is as `on_offer` gives it, so that it can be tried under other choices.
    """
    scenarios = case.assumptions.scenarios.scenario_set()
    entries = []
    refused = []
    warnings = list(case_warnings.about_case(case))
    offered = on_offer(case, contracts)
    all_bases = [basis_of(case, contract, scenarios) for contract in offered]
    household = household_of(case)
    _make_room([*all_bases, *household.bases(all_bases[0])[1:]])
    for place, (contract, basis) in enumerate(zip(offered, all_bases, strict=True)):
        if contract.hidden:
            continue
        report_progress(_("Calculating the contracts"), place / len(offered))
        contract_warnings = list(contract.check(basis, case.rules.limits))
        try:
            entries.append(Entry(place, contract, outcome_of(contract, basis)))
            contract_warnings += entries[-1].outcome.projection.warnings
            contract_warnings += quote_warnings.about(case, contract, entries[-1].outcome)
            warnings += case_warnings.about_outcome(case, place, contract, entries[-1].outcome)
        except ContractError as error:
            refused.append(Refused(place, contract, error.text))
        own = (item for item in contract_warnings if not quote_warnings.belongs_to_another(case, contract, item))
        warnings += [warning.under("contracts", place) for warning in own]
    age = Milestones(household, all_bases[0]).headline_age(case.income.view)
    warnings = list(dict.fromkeys(_comparability_warnings(case, entries) + warnings))
    return Comparison(case, scenarios, entries, refused, warnings, age, _provenance(case, scenarios))


def _make_room(all_bases: list[ProjectionBasis]) -> None:
    """Forget what was worked out for other inputs or other people, so that old and new are not in memory together."""
    calendars = all_bases[0].life.calendar, all_bases[-1].life.calendar
    replaced = set[ProjectionBasis]()

    def is_stale(cached: object) -> bool:
        outcome = cached.outcome if isinstance(cached, Finances) else cached
        if isinstance(outcome, Outcome) and outcome.basis not in all_bases:
            replaced.add(outcome.basis)
            return True
        life = cached.life if isinstance(cached, ProjectionBasis) else cached
        return isinstance(life, Life) and life.calendar not in calendars

    forget(is_stale)
    if replaced:
        forget(lambda cached: isinstance(cached, ProjectionBasis) and cached in replaced)


def premiums_differ(entries: Sequence[Entry]) -> list[FieldMessage]:
    """A warning if the contracts' mean total premiums differ by more than 0.5%."""
    paid = [entry.outcome.mean_premiums for entry in entries]
    if paid and max(paid) - min(paid) > 0.005 * abs(max(paid)):
        text = _(
            "The premiums differ: on average {low:euro} to {high:euro} in all. Compare what is paid as well.",
            low=min(paid),
            high=max(paid),
        )
        return [FieldMessage(text)]
    return []


def _comparability_warnings(case: Case, entries: Sequence[Entry]) -> list[FieldMessage]:
    """The warnings about what limits the comparison itself. In a transition, different premiums are the point."""
    warnings = [] if case.question == "transition" else premiums_differ(entries)
    if len({round(entry.outcome.basis.mean_base) for entry in entries}) > 1:
        warnings.append(
            FieldMessage(_("The pension bases differ, so compare the euros and not the replacement ratios."))
        )
    is_about_ratios = case.question == "profile" or (case.question is None and case.can_still_choose)
    if is_about_ratios and any(entry.outcome.basis.real_mean_base <= 0 for entry in entries):
        text = _(
            "There is no replacement ratio without a pension base: the salary is not above the franchise, "
            "or there are no years of service. The amounts in euros hold."
        )
        warnings.append(FieldMessage(text))
    return warnings


def _provenance(case: Case, scenarios: ScenarioSet) -> dict[str, Any]:
    """What the figures were calculated with, as JSON data: version, rules, scenarios, mortality and file hashes."""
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
