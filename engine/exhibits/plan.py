"""The ledger as a page and as JSON: each calendar year from gross to net."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from engine.advice.plan import Plan, Year, chance_enough, last_year_judged, verdict_on
from engine.advice.search import search_for
from engine.advice.stopping_earlier import earliest_stops, rvu_awaited
from engine.advice.survivor import after_a_death
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import FieldMessage, InputError
from engine.base.exhibits import Exhibit, Row, Table
from engine.base.statistics import spreads
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.household import finances_of, own_case
from engine.checks import case_warnings
from engine.exhibits.as_json import context_as_json, spread_as_json
from engine.exhibits.income import about_the_first_year
from engine.exhibits.plan_in_words import UNKNOWN_PARTNER
from engine.exhibits.side_by_side import nothing_to_show
from engine.household.flows import KINDS, Kind
from engine.household.household import PARTICIPANT, PARTNER

KIND_LABELS: dict[Kind, Text] = {
    "salary": _("Salary"),
    "aow": _("AOW"),
    "pension": _("Pensions"),
    "rvu": _("RVU"),
    "lijfrente": _("Lijfrente"),
    "anw": _("Anw"),
    "untaxed": _("Net pension"),
}
PEOPLE = {"participant": PARTICIPANT, "partner": PARTNER}


def year_by_year(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The ledger of the selected contract."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None:
        return nothing_to_show(comparison)
    return ledger_exhibits(case, entry, Plan(finances_of(case, entry.outcome)))


def ledger_on_paper(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The ledger in the columns that fit a page, for the years that are judged."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None:
        return []
    plan = Plan(finances_of(case, entry.outcome))
    years = [year for year in plan.middle_years if year.year <= last_year_judged(plan.finances)]
    return [in_a_row(_how_to_read(case, plan)), _table(entry, plan, {year.year: _totals(year) for year in years})]


def ledger_exhibits(case: Case, entry: Entry, plan: Plan) -> list[Exhibit]:
    return [in_a_row(_how_to_read(case, plan)), ledger_table(entry, plan)]


def _how_to_read(case: Case, plan: Plan) -> Iterator[Text]:
    yield _("This is one scenario, the one that stays closest to the expected net income.")
    if case.person.timeline.today % 1:
        yield _("The row of {year} starts on the valuation date.", year=case.valuation_date.year)
    for year in (year for year in plan.booked if year.lump_sum):
        yield _("The pensions of {year} include the lump sum, which goes to savings.", year=year.year)
    if plan.finances.budget.needs and not case.income.save_surplus:
        yield _("Shortfalls are counted by the month. What is over in another month is taken to be spent.")
    yield from about_the_first_year(case)
    if not case.knows_all_income:
        yield UNKNOWN_PARTNER


def ledger_table(entry: Entry, plan: Plan) -> Table:
    """A row for each calendar year of the middle scenario, in whole euros that add up."""
    return _table(entry, plan, {year.year: _amounts(year) for year in plan.middle_years})


def _table(entry: Entry, plan: Plan, years: dict[int, dict[Text, int]]) -> Table:
    household = plan.finances.household
    shown = [label for label in next(iter(years.values())) if any(amounts[label] for amounts in years.values())]
    rows = [
        Row(_year_and_ages(plan, year), [Figure(amounts[label], Unit.WHOLE) for label in shown])
        for year, amounts in years.items()
    ]
    notes = [
        _("The age is the one that you reach in that year. Salary is after your own pension premium."),
        _("Income tax includes that on the home and on savings. Savings are those at the start of the year."),
        _("Tax limits move with prices, and AOW with wages."),
    ]
    if len(household.people) > 1:
        notes.append(
            _("The home goes to the higher income and savings are split evenly; another split can be cheaper.")
        )
    if not household.gets_allowances:
        notes.append(_("Allowances are left out."))
    title = _("{name}: from gross to net, a year, in today's euros", name=entry.name)
    return Table(title, [_("Year"), *shown], rows, household.rules.qualified(in_a_row(notes)))


def _year_and_ages(plan: Plan, year: int) -> Text:
    """A year with the age that each person reaches in it, for as long as they are in the ledger."""
    household = plan.finances.household
    calendars = [household.people[place].calendar for place in household.taxpayers_in(year)]
    ages = [year - (own.birth_date.year if own.by_month else round(own.birth_year)) for own in calendars]
    return _("{year} (age {age})", year=year, age=ages)


def _amounts(year: Year) -> dict[Text, int]:
    """One year's columns, for all people together. Each total is the sum of the rounded amounts before it."""
    parts = {KIND_LABELS[kind]: round(sum(own.gross[kind] for own in year.people)) for kind in KINDS}
    levies = {
        _("Income tax"): -round(sum(own.income_tax for own in year.people)),
        _("Zvw"): -round(sum(own.zvw for own in year.people)),
        _("Zorgtoeslag"): round(year.zorgtoeslag),
        _("Huurtoeslag"): round(year.huurtoeslag),
    }
    return {
        **parts,
        _("Gross"): sum(parts.values()),
        **levies,
        _("Net"): sum(parts.values()) + sum(levies.values()),
        _("Needed"): round(year.needs),
        _("From savings"): round(year.from_savings),
        _("Short"): round(year.shortfall),
        _("Savings"): round(year.savings),
    }


def _totals(year: Year) -> dict[Text, int]:
    """The same columns, without the kinds of income, and with the taxes and the allowances each taken together."""
    amounts = _amounts(year)
    kept = (_("Net"), _("Needed"), _("From savings"), _("Short"), _("Savings"))
    return {
        _("Gross"): amounts[_("Gross")],
        _("Tax and Zvw"): amounts[_("Income tax")] + amounts[_("Zvw")],
        _("Allowances"): amounts[_("Zorgtoeslag")] + amounts[_("Huurtoeslag")],
    } | {label: amounts[label] for label in kept}


def first_entry(comparison: Comparison) -> Entry:
    """The first contract that can be offered. Without one, the error says why."""
    if comparison.entries:
        return comparison.entries[0]
    if comparison.refused:
        raise InputError(comparison.refused[0].message)
    raise InputError(_("All contracts of this case are hidden. Name the one to use."))


def plan_asked_for(comparison: Comparison, dies: str | None, on: date | None) -> Plan:
    """The plan of the comparison's first contract, or the survivor's if a person and a day are given."""
    case, entry = comparison.case, first_entry(comparison)
    if dies is None and on is None:
        return Plan(finances_of(case, entry.outcome, "net"))
    if dies not in PEOPLE or on is None:
        raise InputError(_("For a survivor, give both who dies (participant or partner) and on which date."))
    return Plan(after_a_death(case, entry, PEOPLE[dies], on))


def plan_as_json(comparison: Comparison, plan: Plan) -> dict[str, Any]:
    """A plan of the comparison's first contract. A survivor's has no earliest dates."""
    case, entry, finances = comparison.case, first_entry(comparison), plan.finances
    chance = chance_enough(finances)
    earliest: dict[int, list[float | None]] = {who: [None, None] for who in PEOPLE.values()}
    if chance is not None and finances.household.chosen_death is None:
        search = search_for(case, entry.contract, finances)
        earliest = {who: earliest_stops(case, search, who) for who in earliest}
    years = [str(year.year) for year in plan.booked]
    warnings = dict.fromkeys([*comparison.warnings, *case_warnings.about_income(case)])
    if any(age and rvu_awaited(case, age, who) for who, ages in earliest.items() for age in ages):
        warnings[
            FieldMessage(_("An earliest date counts on an RVU that starts later. Ask if that is still offered."))
        ] = None
    return {
        "contract": entry.name,
        "years": [_year_as_json(year) for year in plan.middle_years],
        "real_net_by_year": dict(zip(years, map(spread_as_json, spreads(plan.net)), strict=True)),
        "verdict": verdict_on(chance),
        "chance_enough": chance,
        "first_shortfall": plan.first_shortfall and plan.first_shortfall.isoformat(),
        "earliest_stop": _day(case, PARTICIPANT, earliest[PARTICIPANT][0]),
        "earliest_probable_stop": _day(case, PARTICIPANT, earliest[PARTICIPANT][1]),
        "partner_earliest_stop": _day(case, PARTNER, earliest[PARTNER][0]),
        "partner_earliest_probable_stop": _day(case, PARTNER, earliest[PARTNER][1]),
    } | context_as_json(comparison, warnings)


def _day(case: Case, who: int, age: float | None) -> Any:
    return age and max(own_case(case, who).person.timeline.date_of(age), case.valuation_date).isoformat()


def _year_as_json(year: Year) -> dict[str, Any]:
    """One year, in its own euros."""
    level = year.price_level
    people = [
        {
            "gross": {kind: level * amount for kind, amount in own.gross.items()},
            "income_tax": level * own.income_tax,
            "zvw": level * own.zvw,
        }
        for own in year.people
    ]
    keys = ("zorgtoeslag", "huurtoeslag", "net", "needs", "savings", "from_savings", "shortfall")
    return {"year": year.year, "price_level": level, "people": people} | {
        key: level * getattr(year, key) for key in keys
    }
