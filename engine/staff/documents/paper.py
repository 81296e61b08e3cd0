"""The study on paper, for the employer and the works council. It holds no figure from which one employee's follows.

Effects by year of birth are those of model persons, real people are pooled, and yearly costs are rounded to about one
person's premium. Otherwise the fall in a year in which someone retires would give their salary away.
"""

from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from engine.base.exhibits import NOT_APPLICABLE, Cell, Exhibit, Lead, Row, Table
from engine.base.text import Exact, Figure, Text, Unit, _, in_a_row
from engine.contracts.mechanisms.contract import Contract
from engine.exhibits.record import NOT_URM
from engine.life.calendar import TIME_TOLERANCE
from engine.life.ladder import on_ladder
from engine.report.contents import Section
from engine.staff.documents import compensation, costs, effects
from engine.staff.documents.letters import PENSION_BASE
from engine.staff.routes import CASH_YEARS
from engine.staff.study import Study
from engine.staff.workforce import SMALLEST_POOL
from engine.version import VERSION

TOTALS_STEP = 1_000.0


def paper(study: Study) -> list[Section]:
    """The sections of the study."""
    is_pooled = int(study.list.present.is_working.sum()) >= SMALLEST_POOL and costs.has_costs(study)
    shown = _coarsely(study) if is_pooled else None
    sections = [
        Section(_("Conclusion"), list(_conclusion(study, shown and _for_totals(study, shown)))),
        Section(_("The two schemes"), [schemes_table(study), _accrued(study)]),
        Section(_("The cost by year"), list(_by_year(study, shown)) if shown else []),
        Section(_("Who gains and who loses"), list(_effects(study))),
        Section(_("Compensation"), list(_compensation(study))),
        Section(_("What the law asks of each route"), list(costs.legal_passages(study))),
        Section(_("What the employer still has to do"), list(_still_to_do(study))),
        Section(_("Assumptions"), [assumptions_table(study)]),
        Section(_("Appendix: the calculations for the transition plan"), [effects.birth_year_table(study)]),
    ]
    return [section for section in sections if section.exhibits]


def _coarsely(study: Study) -> costs.Shown:
    """Costs to a round amount of at least the mean person's premium, for the years in which a pool still works."""
    present = study.list.present
    mean = max(study.costs[route].first_year for route in ("old", "flat")) / int(present.is_working.sum())
    step = next(size * 10.0**power for power in count(3) for size in (1, 2, 5) if size * 10**power >= mean)
    until = np.sort(present.years_to_go[present.is_working])[-SMALLEST_POOL]
    years = int(study.case.calendar.years_of(until - 2 * TIME_TOLERANCE)) - study.case.valuation_date.year + 1
    return costs.Shown(step, None if study.staff.replace else years)


def _are_few_compensated(study: Study) -> bool:
    """Whether so few are compensated that the cost of that would tell of their salaries."""
    rates = on_ladder(study.table, study.list.present.whole_ages)
    return bool(0 < np.count_nonzero(rates * study.costing.bases_today) < SMALLEST_POOL)


def _for_totals(study: Study, by_year: costs.Shown) -> costs.Shown:
    """Totals are a pool's. But if few are compensated, the difference between two routes is theirs alone."""
    return costs.Shown(CASH_YEARS * by_year.step if _are_few_compensated(study) else TOTALS_STEP)


def _conclusion(study: Study, shown: costs.Shown | None) -> Iterator[Exhibit]:
    is_pooled = len(study.members) >= SMALLEST_POOL
    yield Lead(costs.headline(study, shown))
    if is_pooled:
        yield in_a_row(effects.who_loses(study, effects.at_least_a_pool))
    if shown:
        yield in_a_row(costs.choice(study, shown))
        yield from () if _are_few_compensated(study) else costs.about_the_budget(study, shown)
    if is_pooled:
        yield from effects.who_would_lose(study, effects.at_least_a_pool)
    if shown is None:
        yield costs.counted(study)
        yield _(
            "Fewer than {count} people build up pension, so a total would show what they earn. "
            "The costs are in the workbook, which is for the employer alone.",
            count=SMALLEST_POOL,
        )
        yield from costs.to_be_checked(study)
        return
    yield costs.routes_table(study, shown)
    yield in_a_row([costs.about_turnover(study), costs.counted(study)])
    yield from costs.about_the_rate(study, with_budget=False)
    yield from costs.to_be_checked(study)


def _by_year(study: Study, shown: costs.Shown) -> Iterator[Exhibit]:
    yield from costs.years_chart(study, shown)
    yield costs.years_table(study, shown)
    yield _(
        "Costs are rounded to {step:euro}, so that one person's retirement does not show their premium.",
        step=shown.step,
    )


def _effects(study: Study) -> Iterator[Exhibit]:
    yield from effects.birth_year_charts(study)
    yield from effects.pools_table(study)
    if len(study.members) >= SMALLEST_POOL:
        yield effects.behind_table(study, effects.at_least_a_pool)
    yield from _about_former_members(study)
    if missing := len(study.without_effect):
        yield _("Employees whose effect could not be worked out: {count}. Their premiums do count.", count=missing)


def _compensation(study: Study) -> Iterator[Exhibit]:
    yield compensation.about_compensation(study)
    if compensation.is_given(study):
        if study.route not in ("compensated", "salary"):
            yield _("This compensation is shown for comparison. It is no part of the proposal.")
        yield compensation.rates_table(study)
        yield _("The employer pays it with each premium or salary. For someone who leaves or retires it stops.")
        yield from compensation.salary_table(study)


def _still_to_do(study: Study) -> Iterator[Text]:
    if study.route != "kept_ladder":
        yield _(
            "This study has the calculations for a transition plan, and is not that plan. The employer adds the goals "
            "and their order, the reasons for each choice, and why the whole is balanced (Pensioenwet, art. 150d)."
        )
        yield _(
            "For that plan the law prescribes DNB's latest curve and scenarios. Check the economy under Assumptions."
        )
    yield _(
        "The works council must consent, after written reasons and a meeting, unless a collective agreement settles "
        "the matter (Wet op de ondernemingsraden, art. 27). Without such an agreement each employee must normally "
        "agree too."
    )


def _about_former_members(study: Study) -> Iterator[Text]:
    if study.schemes.new.conversion:
        yield _("Converting also affects former members and pensioners. The plan needs their effects from the fund.")
    else:
        yield _("Former members and pensioners build up nothing, and keep what they have. For them the effect is 0.")


def _accrued(study: Study) -> Text:
    if study.schemes.new.conversion:
        return _("The pensions that have been built up are converted into capital in the new scheme.")
    return _("A pension that has been built up is not converted. Capital is taken to be invested as in each scheme.")


def schemes_table(study: Study) -> Table:
    """The terms of both schemes, with every step of a ladder."""
    pair = (study.schemes.old, study.schemes.new)

    def term(name: str, unit: Unit) -> Callable[[Contract], Cell]:
        return lambda item: Exact(value, unit) if (value := getattr(item.scheme, name)) else NOT_APPLICABLE

    def from_age(age: float) -> Callable[[Contract], Cell]:
        return lambda item: Exact(float(study.case.scheme_of(item).rates_at([age])[0]), Unit.PERCENT)

    ages = sorted({age for item in pair for age, _rate in item.scheme.premium_ladder or ()})
    premiums = {_("Premium from age {age:years}", age=age): from_age(age) for age in ages}
    terms: dict[Text, Callable[[Contract], Cell]] = {
        _("Kind of scheme"): lambda item: item.title,
        _("Kind of pension"): lambda item: item.kind,
        **(premiums or {_("Premium"): from_age(0)}),
        _("Of which own contribution"): term("employee_rate", Unit.PERCENT),
        _("Franchise a year"): term("franchise", Unit.EURO),
        _("Salary cap a year"): term("salary_cap", Unit.EURO),
        _("Cover before retirement"): term("survivor_cover", Unit.SHARE),
        _("Funding ratio now"): lambda item: Figure(item.fund_ratio, Unit.RATE),
        _("Reserve now"): lambda item: Figure(item.starting_reserve or None, Unit.RATE),
    }
    rows = [Row(label, [describe(item) for item in pair]) for label, describe in terms.items()]
    header = ["", *(item.name for item in pair)]
    note = in_a_row([_("Premiums are a share of the pension base."), PENSION_BASE])
    return Table(_("The terms that we have assumed"), header, [row for row in rows if row.applies], note)


def _discounting(study: Study) -> Text:
    """The interest and the inflation behind the present values, at a short and a long term."""
    market = study.costing.market
    short, long = (float(market.todays_prices()[years]) ** (-1 / years) - 1 for years in (10, 30))
    return _(
        "the economy's curve: {short:rate} for 10 years and {long:rate} for 30, with {inflation:percent} inflation",
        short=short,
        long=long,
        inflation=float(market.valued_price_levels[30]) ** (1 / 30) - 1,
    )


def assumptions_table(study: Study) -> Table:
    """All that the figures rest on besides the schemes and the list."""
    staff = study.staff
    case = study.case
    assumptions = case.assumptions
    turnover: Cell = Exact(staff.turnover, Unit.PERCENT) if not isinstance(staff.turnover, tuple) else None
    if isinstance(staff.turnover, tuple):
        steps = [
            _("{rate} from age {age:years}", rate=Exact(rate, Unit.PERCENT), age=age) for age, rate in staff.turnover
        ]
        turnover = _("{value}", value=steps)
    newcomers = _(
        "a leaver's job goes to someone of the same age, and that of someone who retires to a starter of {age}",
        age=staff.starting_age,
    )
    values: dict[Text, Cell] = {
        _("Day of the change"): _("{value}", value=case.valuation_date),
        _("Leavers a year"): turnover,
        _("Newcomers"): newcomers if staff.replace else _("none"),
        _("Employer's charges"): Exact(staff.employer_charges, Unit.PERCENT),
        _("Retirement age, unless the list has one"): (
            Figure(staff.retirement_age, Unit.AGE) if staff.retirement_age else _("AOW age")
        ),
        _("Career growth, unless the list has it"): Exact(staff.career_growth, Unit.PERCENT),
        _("Wage growth above prices"): Exact(assumptions.real_wage_growth, Unit.PERCENT),
        _("Partner's pension"): Exact(staff.partner_share, Unit.SHARE),
        _("Economy"): assumptions.scenarios.source,
        _("Interest for present values"): _discounting(study),
        _("Scenarios"): Exact(study.costing.market.count, Unit.WHOLE),
        _("Mortality"): assumptions.mortality.file.name if assumptions.mortality else _("Built in, close to AG2024"),
        _("Program"): f"Pensioenweger {VERSION}",
    }
    rows = [Row(label, [value]) for label, value in values.items()]
    note = _("Present values use today's interest rates and expected inflation. The cost of risk cover is left out.")
    return Table("", ["", ""], rows, in_a_row([note, NOT_URM]))
