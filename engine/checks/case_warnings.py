"""All warnings about a case: likely slips, contradictions, legal limits, and what the figures rest on."""

from collections.abc import Iterator

from engine.base.errors import FieldMessage
from engine.base.memo import remember
from engine.base.text import _
from engine.case import update
from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.projection_basis import mortality_of
from engine.checks import contradictions, household, legal_limits, plausibility
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome

URM_MINIMUM = 2_000
OUTDATED_SET = _("This scenario set is older than last quarter's. DNB publishes a new one each quarter.")


def about_case(case: Case) -> Iterator[FieldMessage]:
    """The warnings about a case that need no contract's outcome."""
    yield from plausibility.about(case)
    yield from contradictions.about(case)
    yield from household.about(case)
    yield from update.warnings(case)
    yield from legal_limits.of_choices(case)
    yield from _about_assumptions(case)
    if case.income.view != "scheme":
        yield from about_income(case)


def about_outcome(case: Case, place: int, contract: Contract, outcome: Outcome) -> list[FieldMessage]:
    """The warnings that need one contract's outcome. They stay cached while another contract is edited."""
    arguments = case.changed(contracts=()), place, contract, outcome
    return remember((_about_outcome, *arguments), lambda: list(_about_outcome(*arguments)))


def _about_outcome(case: Case, place: int, contract: Contract, outcome: Outcome) -> Iterator[FieldMessage]:
    yield from legal_limits.of_scheme(case, place, contract, outcome)
    yield from legal_limits.of_high_low(case, outcome)
    yield from (warning.under("contracts", place) for warning in plausibility.about_the_past(case, contract))
    yield from plausibility.about_the_premium(case, place, contract)
    for text in household.about_the_bridge(outcome):
        yield FieldMessage(_("{name}: {text}", name=contract.name, text=text), ("choices", "bridge"))
    if outcome.basis.bridge and (cut := float(outcome.exchanged.bridge_is_cut.mean())) >= 0.05:
        text = _(
            "{name}: in {share:share} of the scenarios the pot or the law allows only a smaller bridge.",
            name=contract.name,
            share=cut,
        )
        yield FieldMessage(text, ("choices", "bridge"))


def about_income(case: Case) -> Iterator[FieldMessage]:
    """The warnings about tax and AOW figures that are out of date, provisional or not yet announced."""
    rules = case.rules
    if not rules.valid_from <= case.valuation_date <= rules.valid_until:
        text = _(
            "The tax and AOW figures are those of {start} to {end}, and are used as they stand. "
            "You can update them under Assumptions.",
            start=rules.valid_from,
            end=rules.valid_until,
        )
        yield FieldMessage(text, ("rules", "valid_until"))
    if rules.provisional:
        yield FieldMessage(rules.caveat, ("rules", "provisional"))
    if case.person.aow_age_certainty == "unknown":
        text = _("No AOW age has been announced for births after 2000. The last expected one, 70, is used.")
        yield FieldMessage(text, ("income", "aow_age"))


def _about_assumptions(case: Case) -> Iterator[FieldMessage]:
    """The warnings about the scenario set and the mortality table."""
    economy = case.assumptions.scenarios
    table = mortality_of(case)
    scenarios = economy.scenario_set()
    field = ("assumptions", "scenarios")
    yield from (FieldMessage(text, field) for text in scenarios.warnings)
    if 1 < scenarios.count < URM_MINIMUM:
        text = _(
            "With {count} scenarios the percentiles are rough. The URM rules ask for 2,000.", count=scenarios.count
        )
        yield FieldMessage(text, field)
    if isinstance(economy, ScenarioFile) and economy.is_outdated(plausibility.today()):
        yield FieldMessage(OUTDATED_SET, field)
    if case.assumptions.break_even_inflation and scenarios.break_even is None:
        text = _("This economy has no real curves, so its mean inflation is expected instead.")
        yield FieldMessage(text, ("assumptions", "break_even_inflation"))
    if not table.first_year <= case.valuation_date.year <= table.last_year - (100 - case.age):
        text = _(
            "The mortality table covers {first} to {last}. Outside that its nearest year is used.",
            first=table.first_year,
            last=table.last_year,
        )
        yield FieldMessage(text, ("assumptions", "mortality"))
