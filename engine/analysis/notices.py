"""What a reader should know about a case besides its figures: legal limits, and what the figures rest on."""

from collections.abc import Iterator
from datetime import date

from engine.case.case import Case
from engine.case.economies import ScenarioFile
from engine.case.settings import mortality_of
from engine.errors import Problem
from engine.life.income import aow_age
from engine.life.participant import OwnScheme, Scheme
from engine.text import _

URM_MINIMUM = 2_000
OUTDATED_SET = _("This scenario set is older than last quarter's. DNB publishes a new one each quarter.")


def about_case(case: Case) -> Iterator[Problem]:
    yield from (problem.under("scheme") for problem in about_scheme(case, case.scheme))
    yield from _about_choices(case)
    yield from _about_assumptions(case)
    if case.income.view != "scheme":
        yield from about_income(case)


def about_scheme(case: Case, scheme: Scheme | OwnScheme) -> Iterator[Problem]:
    limits = case.rules.limits
    if scheme.premium_rate is not None and scheme.premium_rate + case.choices.extra_premium > limits.premium_cap + 1e-9:
        text = _(
            "Tax law allows a premium of at most {limit:share}, any extra premium included.", limit=limits.premium_cap
        )
        yield Problem(text, ("premium_rate",))
    if scheme.franchise is not None and scheme.franchise < limits.minimum_franchise:
        yield Problem(
            _("Tax law asks for a franchise of at least {limit:euro}.", limit=limits.minimum_franchise), ("franchise",)
        )
    if scheme.salary_cap is not None and min(scheme.salary_cap, case.participant.salary) > limits.salary_cap:
        yield Problem(_("Tax law counts salary up to {limit:euro}.", limit=limits.salary_cap), ("salary_cap",))


def about_income(case: Case) -> Iterator[Problem]:
    rules = case.rules
    if not rules.valid_from <= case.valuation_date <= rules.valid_until:
        text = _(
            "The tax and AOW figures are those of {start} to {end}, and are used as they stand. "
            "You can update them under Assumptions.",
            start=rules.valid_from,
            end=rules.valid_until,
        )
        yield Problem(text, ("rules", "valid_until"))
    if case.income.aow_age is None and aow_age(case.participant.birth_date)[1] == "unknown":
        text = _("No AOW age has been announced for births after 2000. The last expected one, 70, is used.")
        yield Problem(text, ("income", "aow_age"))


def _about_choices(case: Case) -> Iterator[Problem]:
    limits, later = case.rules.limits, case.choices.later_share
    after_aow = case.participant.retirement_age - case.household.aow_months / 12
    if (
        case.age < case.participant.retirement_age
        and not -limits.years_before_aow <= after_aow <= limits.years_after_aow
    ):
        text = _(
            "Tax law lets a pension start from {before} years before to {after} years after the AOW age.",
            before=limits.years_before_aow,
            after=limits.years_after_aow,
        )
        yield Problem(text, ("participant", "retirement_age"))
    if min(later, 1 / later) < limits.high_low - 1e-9:
        text = _("By law the lower pension is at least {limit:share} of the higher.", limit=limits.high_low)
        yield Problem(text, ("choices", "later_share"))


def _about_assumptions(case: Case) -> Iterator[Problem]:
    economy, table = case.assumptions.scenarios, mortality_of(case)
    scenarios, field = economy.scenario_set(), ("assumptions", "scenarios")
    yield from (Problem(text, field) for text in scenarios.notices)
    if 1 < scenarios.count < URM_MINIMUM:
        text = _(
            "With {count} scenarios the percentiles are rough. The URM rules ask for 2,000.", count=scenarios.count
        )
        yield Problem(text, field)
    if isinstance(economy, ScenarioFile) and economy.is_outdated(date.today()):
        yield Problem(OUTDATED_SET, field)
    if case.assumptions.break_even_inflation and scenarios.break_even is None:
        text = _("This economy has no real curves, so its mean inflation is expected instead.")
        yield Problem(text, ("assumptions", "break_even_inflation"))
    if not table.first_year <= case.valuation_date.year <= table.last_year - (100 - case.age):
        text = _(
            "The mortality table covers {first} to {last}. Outside that its nearest year is used.",
            first=table.first_year,
            last=table.last_year,
        )
        yield Problem(text, ("assumptions", "mortality"))
