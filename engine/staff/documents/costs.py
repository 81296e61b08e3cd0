"""The routes and their costs, in words, tables and a chart."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from engine.base.exhibits import Axis, Cell, Chart, Line, Passage, Row, Table, figures
from engine.base.text import Exact, Figure, Label, Text, Unit, _, in_a_row
from engine.staff.conditions import conditions
from engine.staff.routes import CASH_YEARS, ROUTES, Route
from engine.staff.study import Study

NO_COSTS = _("Nobody on the list still builds up pension, so no route costs the employer anything.")
ABOUT_THE_SAME = 0.01  # of a present value
WHOLE = 0.95  # of the loss; a compensation for less is called partial
IN_A_SENTENCE: dict[Route, Text] = {
    "old": _("the old scheme"),
    "flat": _("a flat premium without compensation"),
    "compensated": _("a flat premium with compensation in the pension"),
    "salary": _("a flat premium with compensation in salary"),
    "kept_ladder": _("keeping the ladder"),
}
STYLES: dict[Route, int] = {"old": 9, "flat": 0, "compensated": 2, "salary": 4, "kept_ladder": 6}


@dataclass(frozen=True)
class Shown:
    """How the costs are shown: to which round amount, and for how many calendar years."""

    step: float
    years: int | None = None

    def __call__(self, amount: float) -> float:
        return self.step * round(amount / self.step)


def has_costs(study: Study) -> bool:
    return any(cost.present_value for cost in study.costs.values())


def headline(study: Study, shown: Shown | None) -> Text:
    """The proposal, what it costs against the old scheme, and what kind of amounts those are."""
    texts = [_("The proposal is {route}.", route=IN_A_SENTENCE[study.route])]
    if study.objections[study.route]:
        texts += [_("Not allowed on these terms."), study.objections[study.route][0]]
    if shown:
        texts += [
            _(
                "It costs the employer {amount:euro}, against {old:euro} for the old scheme.",
                amount=shown(study.costs[study.route].present_value),
                old=shown(study.costs["old"].present_value),
            ),
            _(
                "These are present values: all that the employer pays until about {year}, at today's worth.",
                year=5 * round(max(study.costs["old"].by_year) / 5),
            ),
        ]
    return in_a_row(texts)


def choice(study: Study, shown: Shown, may_solve: bool = True) -> Iterator[Text]:
    """Which of the routes that look after present staff costs least, and what the ladder and going flat cost.

    With `may_solve` it also says if the compensation falls short, for which the needed one must be known.
    """
    values = {route: cost.present_value for route, cost in study.costs.items()}
    compensates = study.has_own_table or study.is_needed
    candidates: list[Route] = ["compensated", "salary", "kept_ladder"] if compensates else ["flat", "kept_ladder"]
    allowed = sorted((route for route in candidates if not study.objections[route]), key=values.__getitem__)
    if not allowed:
        yield _("On these terms the law allows none of the routes.")
        yield study.objections[candidates[0]][0]
        return
    first = allowed[0]
    if not compensates:
        yield _("Nobody needs compensation.")
    if allowed[1:]:
        yield _compared(first, allowed[1], {route: shown(values[route]) for route in allowed}, compensates)
    else:
        yield _("The cost of {route} is {amount:euro}.", route=IN_A_SENTENCE[first], amount=shown(values[first]))
    is_partial = compensates and may_solve and study.covered < WHOLE
    if is_partial:
        yield _("The compensation makes up about {share:share} of the loss.", share=study.covered)
    if "kept_ladder" in allowed[2:]:
        yield _("Keeping the ladder costs {amount:euro}.", amount=shown(values["kept_ladder"]))
    if is_partial and "kept_ladder" in allowed:
        yield _("With the ladder kept, present staff lose no premium at all.")
    if compensates and study.route != "flat" and not study.objections["flat"]:
        yield _("A flat premium without compensation costs {amount:euro}.", amount=shown(values["flat"]))


def about_the_budget(study: Study, shown: Shown) -> list[Text]:
    """The budget for compensation, and what the one table by age costs in the pension and as salary."""
    budget = study.staff.compensation_budget
    if budget is None:
        return []
    flat = shown(study.costs["flat"].present_value)
    pension, salary = (shown(study.costs[route].present_value) - flat for route in ("compensated", "salary"))
    texts = [_("The budget for compensation is {amount:euro}: a present value, for all years together.", amount=budget)]
    if pension or salary:
        texts.append(
            _(
                "The same table costs {pension:euro} in the pension and {salary:euro} as salary.",
                pension=pension,
                salary=salary,
            )
        )
    if pension != salary and study.staff.replace:
        texts.append(_("As salary it bears employer's charges, but newcomers do not get it."))
    elif pension != salary:
        texts.append(_("As salary it bears employer's charges."))
    return [in_a_row(texts)]


def _compared(first: Route, second: Route, values: dict[Route, float], compensates: bool) -> Text:
    """The cheapest route against the next."""
    blanks = {"first": IN_A_SENTENCE[first], "second": IN_A_SENTENCE[second]}
    amounts = {"amount": values[first], "other": values[second]}
    text = _("The cheaper route is {first}: {amount:euro}, against {other:euro} for {second}.")
    if values[second] <= (1 + ABOUT_THE_SAME) * values[first]:
        text = _("Two routes cost about the same: {first} ({amount:euro}) and {second} ({other:euro}).")
    elif compensates:
        text = _(
            "Of the routes that limit the loss, {first} costs least: {amount:euro}, against {other:euro} for {second}."
        )
    return Text(text.template, **blanks, **amounts)


def about_turnover(study: Study) -> Text:
    """How the staff is taken to change."""
    staff = study.staff
    texts = []
    if isinstance(staff.turnover, tuple):
        texts.append(_("Staff leave at a rate that depends on their age."))
    elif staff.turnover:
        texts.append(_("Each year {rate} of the staff leaves.", rate=Exact(staff.turnover, Unit.PERCENT)))
    else:
        texts.append(_("Nobody is taken to leave before retirement."))
    texts.append(_("Those who leave or retire are replaced.") if staff.replace else _("Nobody joins."))
    return in_a_row(texts)


def counted(study: Study) -> Text:
    """How many people are in the totals, and how many rows are not."""
    count = len(study.list.present)
    if left_out := len(study.list.left_out):
        return _(
            "Employees counted: {count:whole}. Rows that could not be used, and are in no total: {bad:whole}.",
            count=count,
            bad=left_out,
        )
    return _("Employees counted: {count:whole}. No row had to be left out.", count=count)


def routes_table(study: Study, shown: Shown) -> Table:
    def verdict(route: Route) -> Cell:
        if route == "old":
            return _("ends")
        if study.objections[route]:
            return _("no")
        return _("check first") if study.needs_a_check(route) else _("yes")

    first = study.case.valuation_date.year
    rows = []
    for route in study.routes:
        cost = study.costs[route]
        amounts = [Figure(shown(amount), Unit.EURO) for amount in (cost.present_value, cost.first_year, cost.total)]
        rows.append(Row(ROUTES[route], [*amounts, verdict(route)], marked=route == study.route))
    header: list[Label] = [
        _("Route"),
        _("Present value"),
        _("First twelve months"),
        _("{first} through {last}", first=first, last=first + CASH_YEARS - 1),
        _("Allowed?"),
    ]
    notes = [
        _("★ is the route that was entered as the proposal; the letters tell of it."),
        _("Own contributions have been taken off."),
        _("Each route has its own legal conditions, which follow below."),
    ]
    notes += _about_ten_years(study)
    if study.schemes.old.is_collective:
        notes.append(_("A fund's premium is taken to stay as it is today."))
    return Table(_("What each route costs the employer, in today's euros"), header, rows, in_a_row(notes))


def _about_ten_years(study: Study) -> Iterator[Text]:
    """Why the first ten years make the ladder look better than its present value does, if they do."""
    kept, compensated = study.costs["kept_ladder"], study.costs["compensated"]
    if not study.schemes.has_a_ladder or (
        kept.total * compensated.present_value >= (1 - ABOUT_THE_SAME) * compensated.total * kept.present_value
    ):
        return
    yield _("Ten years alone favour the ladder.")
    if compensated.total > study.costs["flat"].total:
        yield _("The compensation is paid in the first years.")
    yearly = list(kept.by_year.values())
    if np.mean(yearly[CASH_YEARS : 2 * CASH_YEARS] or [0]) > (1 + ABOUT_THE_SAME) * np.mean(yearly[:CASH_YEARS]):
        yield _("The ladder's dear years come later.")


def to_be_checked(study: Study) -> list[Passage]:
    """The cautions, under the words by which the table of routes points at them."""
    return [Passage(_("Check first"), in_a_row(study.cautions))] if study.cautions else []


def about_the_rate(study: Study, with_budget: bool = True) -> list[Text]:
    """The cost-neutral flat rate, and the one that a budget pays for."""
    costing = study.costing
    if costing.cost_neutral_rate is None:
        return []
    texts = [
        _(
            "A flat premium of {rate:rate} is cost-neutral: in the first twelve months it gives the same total premium "
            "as the old scheme. The new scheme has {entered:rate}.",
            rate=costing.cost_neutral_rate,
            entered=costing.new.rate_today(study.case.calendar),
        )
    ]
    if with_budget and costing.budget_rate is not None:
        budget = study.staff.premium_budget
        texts.append(_("A budget of {amount:euro} pays for {rate:rate}.", amount=budget, rate=costing.budget_rate))
    return [in_a_row(texts)]


def _years(study: Study, count: int | None) -> list[int]:
    return list(study.costs["old"].by_year)[:count]


def years_table(study: Study, shown: Shown, count: int | None = CASH_YEARS) -> Table:
    """The cost of each route in the first calendar years, or in all."""
    costs = [study.costs[route].by_year for route in study.routes]
    years = _years(study, shown.years)[:count]
    rows = [figures(str(year), Unit.EURO, (shown(cost[year]) for cost in costs)) for year in years]
    header = [_("Year"), *(ROUTES[route] for route in study.routes)]
    return Table(_("The employer's cost a year, in today's euros"), header, rows, _broken_year(study), charted=True)


def years_chart(study: Study, shown: Shown) -> list[Chart]:
    """The cost of each route in each whole calendar year."""
    years = _years(study, shown.years)[1 if _broken_year(study) else 0 : -1]
    if len(years) < 2:
        return []
    lines = [
        Line(ROUTES[route], np.array(years), np.array([shown(study.costs[route].by_year[at]) for at in years]), style)
        for route, style in STYLES.items()
        if route in study.routes
    ]
    title = _("The employer's cost a year, in today's euros")
    highest = max(float(line.y.max()) for line in lines)
    return [Chart(title, Axis(_("Year"), Unit.YEARS), Axis("", Unit.EURO, (0, 1.05 * highest or 1)), lines)]


def _broken_year(study: Study) -> Text | None:
    day = study.case.valuation_date
    if (day.month, day.day) == (1, 1) or study.case.assumptions.timing == "years":
        return None
    return _("The first year counts from {day}.", day=day)


def legal_passages(study: Study) -> Iterator[Passage]:
    """For each route, what stands in its way and what the law asks of it."""
    asked = conditions(study.schemes)
    for route in study.routes:
        found = [] if route == "old" else study.objections[route]
        opening = [_("Not allowed on these terms."), *found] if found else []
        yield Passage(ROUTES[route], in_a_row([*opening, asked[route]]))
