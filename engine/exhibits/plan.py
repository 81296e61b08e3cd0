"""The ledger as a page and as JSON: each calendar year from gross to net."""

from collections.abc import Iterator
from typing import Any

from engine.advice.plan import Plan, Year, earliest_stops, last_year_judged, plan_of
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import InputError
from engine.base.exhibits import Exhibit, Lead, Row, Table
from engine.base.statistics import spreads
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.household import finances_of
from engine.checks import case_warnings
from engine.exhibits.as_json import context_as_json, spread_as_json
from engine.exhibits.income import about_the_first_year
from engine.exhibits.side_by_side import nothing_to_show
from engine.household.flows import Kind

KIND_LABELS: dict[Kind, Text] = {
    "salary": _("Salary"),
    "aow": _("AOW"),
    "pension": _("Pensions"),
    "untaxed": _("Net pension"),
}


def year_by_year(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The ledger of the selected contract, below the verdict if there is one."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None:
        return nothing_to_show(comparison)
    plan = plan_of(finances_of(case, entry.outcome))
    answer = list(_verdict(case, entry, plan))
    lead: list[Exhibit] = [Lead(answer[0]), in_a_row(answer[1:])] if answer else []
    return [*lead, in_a_row(_how_to_read(case, plan)), ledger_table(entry, plan)]


def _verdict(case: Case, entry: Entry, plan: Plan) -> Iterator[Text]:
    if plan.verdict is None:
        return
    needs, last_year = case.income.needs, last_year_judged(plan.finances)
    yield {
        "yes": _("Yes: you will have the {needs:monthly} a month that you need.", needs=needs),
        "probably": _("You will probably have the {needs:monthly} a month that you need.", needs=needs),
        "no": _("You cannot count on the {needs:monthly} a month that you need.", needs=needs),
    }[plan.verdict]
    yield _(
        "In {chance:share} of the scenarios every year through {year} has enough, savings included.",
        chance=plan.chance_enough,
        year=last_year,
    )
    short = [year for year in plan.middle_years if year.shortfall]
    if len(short) == 1:
        yield _(
            "In the middle scenario you are short only in {year}, by {total:euro} in all.",
            year=short[0].year,
            total=short[0].shortfall,
        )
    elif short and short[0].year <= last_year:
        yield _(
            "In the middle scenario you are first short in {first}, and by {total:euro} in all through {year}.",
            first=short[0].year,
            total=sum(round(year.shortfall) for year in short if year.year <= last_year),
            year=last_year,
        )
    elif short:
        yield _("In the middle scenario prices overtake your income later, from {year} on.", year=short[0].year)
    if drawn := sum(round(year.from_savings) for year in plan.middle_years if year.year <= last_year):
        yield _("It takes {total:euro} from your savings.", total=drawn)
    sure, probable = earliest_stops(case, entry.contract, plan.finances)
    if probable is not None and probable != sure:
        yield _("It is probably enough if you stop at {age:age} or later.", age=probable)
    if sure is not None:
        yield _("It is almost surely enough if you stop at {age:age} or later.", age=sure)


def _how_to_read(case: Case, plan: Plan) -> Iterator[Text]:
    yield _("This is one scenario, the one that stays closest to the expected net income.")
    if case.person.timeline.today % 1:
        yield _("The row of {year} starts on the valuation date.", year=case.valuation_date.year)
    if plan.finances.lump_sum:
        yield _(
            "The pensions of {year} include the lump sum, which goes to savings.", year=plan.finances.retirement_year
        )
    if case.income.needs and case.can_still_choose:
        yield _("Shortfalls are counted by the month. What is over in another month is taken to be spent.")
    yield from about_the_first_year(case)
    if case.income.partnered:
        yield _("Your partner's income is unknown and left out, so this cannot say whether you have enough together.")


def ledger_table(entry: Entry, plan: Plan) -> Table:
    """A row for each calendar year of the middle scenario, in whole euros that add up."""
    years, person = plan.middle_years, plan.finances.person
    kinds = [kind for kind in KIND_LABELS if any(year.gross[kind] for year in years)]
    columns = [_amounts(year, kinds) for year in years]
    shown = [label for label in columns[0] if any(amounts[label] for amounts in columns)]
    rows = [
        Row(
            _("{year} (age {age})", year=year.year, age=_age_reached(plan, year.year)),
            [Figure(amounts[label], Unit.WHOLE) for label in shown],
        )
        for year, amounts in zip(years, columns, strict=True)
    ]
    note = _(
        "The age is the one that you reach in that year. Salary is after your own pension premium. "
        "Savings are those at the start of the year. "
        "Tax limits move with prices, and AOW with wages. Allowances, the own home and tax on savings are left out."
    )
    title = _("{name}: from gross to net, a year, in today's euros", name=entry.name)
    return Table(title, [_("Year"), *shown], rows, person.rules.qualified(note))


def _age_reached(plan: Plan, year: int) -> int:
    calendar = plan.finances.person.calendar
    return year - (calendar.birth_date.year if calendar.by_month else round(calendar.birth_year))


def _amounts(year: Year, kinds: list[Kind]) -> dict[Text, int]:
    """One year's columns. Each total is the sum of the rounded amounts before it."""
    parts = {KIND_LABELS[kind]: round(year.gross[kind]) for kind in kinds}
    gross, tax, zvw = sum(parts.values()), round(year.income_tax), round(year.zvw)
    return parts | {
        _("Gross"): gross,
        _("Income tax"): -tax,
        _("Zvw"): -zvw,
        _("Net"): gross - tax - zvw,
        _("Needed"): round(year.needs),
        _("From savings"): round(year.from_savings),
        _("Short"): round(year.shortfall),
        _("Savings"): round(year.savings),
    }


def first_entry(comparison: Comparison) -> Entry:
    """The first contract that can be offered. Without one, the error says why."""
    if comparison.entries:
        return comparison.entries[0]
    if comparison.refused:
        raise InputError(comparison.refused[0].message)
    raise InputError(_("All contracts of this case are hidden. Name the one to use."))


def plan_as_json(comparison: Comparison) -> dict[str, Any]:
    """The plan of the comparison's first contract."""
    case, entry = comparison.case, first_entry(comparison)
    plan = plan_of(finances_of(case, entry.outcome))
    ages = earliest_stops(case, entry.contract, plan.finances)
    sure, probable = (age and max(case.person.timeline.date_of(age), case.valuation_date).isoformat() for age in ages)
    warnings = dict.fromkeys([*comparison.warnings, *case_warnings.about_income(case)])
    return {
        "contract": entry.name,
        "years": [_year_as_json(year) for year in plan.middle_years],
        "real_net_by_year": dict(zip(map(str, plan.years), map(spread_as_json, spreads(plan.net)), strict=True)),
        "verdict": plan.verdict,
        "chance_enough": plan.chance_enough,
        "first_shortfall": plan.first_shortfall and plan.first_shortfall.isoformat(),
        "earliest_stop": sure,
        "earliest_probable_stop": probable,
    } | context_as_json(comparison, warnings)


def _year_as_json(year: Year) -> dict[str, Any]:
    """One year, in its own euros."""
    level = year.price_level
    participant = {
        "gross": {kind: level * amount for kind, amount in year.gross.items()},
        "income_tax": level * year.income_tax,
        "zvw": level * year.zvw,
    }
    amounts = {key: level * getattr(year, key) for key in ("net", "needs", "savings", "from_savings", "shortfall")}
    allowances = {"zorgtoeslag": 0.0, "huurtoeslag": 0.0}  # not counted
    return {"year": year.year, "price_level": level, "people": [participant], **allowances, **amounts}
