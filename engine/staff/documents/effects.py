"""Who gains and who loses: by year of birth for model persons, and for the real staff in counts and pools."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from engine.advice.old_against_new import NOTICEABLE
from engine.base.exhibits import Axis, Cell, Chart, Line, Mark, Row, Table
from engine.base.text import Exact, Figure, Label, Text, Unit, _, in_a_row
from engine.exhibits.headline import OUTLOOKS, WEATHER
from engine.staff.documents.compensation import is_given
from engine.staff.effects import Worth
from engine.staff.routes import ROUTES, Route
from engine.staff.study import Member, Study
from engine.staff.workforce import SMALLEST_POOL

Count = Callable[[int, int], Figure | Text]  # shows so many people out of so many
WEATHER_STYLES = (1, 0, 2)
POOL_YEARS = 10
BEHIND_BY = (Member.is_behind, Member.is_behind_in_bad_weather, Member.is_poorer)
NOBODY = _("nobody")
NOT_AS_SALARY = _("“With compensation” means in the pension. Paid as salary, it leaves the pension as it is without.")
WITH_AND_WITHOUT: dict[Route, Text] = {"flat": _("Without compensation"), "compensated": _("With compensation")}


def exactly(count: int, _total: int) -> Figure:
    return Figure(count, Unit.WHOLE)


def at_least_a_pool(count: int, total: int) -> Figure | Text:
    """A count, unless those in it or those outside it are so few that it points at someone."""
    if count in (0, total) or SMALLEST_POOL <= count <= total - SMALLEST_POOL:
        return exactly(count, total)
    if total < 2 * SMALLEST_POOL:
        return _("some")
    if count < SMALLEST_POOL:
        return _("fewer than {count}", count=SMALLEST_POOL)
    return _("more than {count}", count=total - SMALLEST_POOL)


def pension_routes(study: Study) -> list[Route]:
    """The routes whose effects are shown by year of birth."""
    return ["flat", "compensated"] if is_given(study) else ["flat"]


def _how_many(study: Study, test: Callable[[Member, Route], bool], route: Route, count: Count) -> Figure | Text | None:
    """The number of employees for whom the test holds on a route, as it may be shown; `None` for nobody."""
    found = sum(test(member, route) for member in study.members)
    return count(found, len(study.members)) if found else None


def who_loses(study: Study, count: Count = exactly) -> Iterator[Text]:
    """For how many the proposed route gives a lower pension."""
    route = study.route
    if losing := _how_many(study, Member.is_behind, route, count):
        yield _(
            "With the proposal, {losing} of the {count:whole} employees can expect a lower pension.",
            losing=losing,
            count=len(study.members),
        )
    else:
        yield _(
            "With the proposal, none of the {count:whole} employees can expect a lower pension.",
            count=len(study.members),
        )
    if unlucky := _how_many(study, Member.is_behind_in_bad_weather, route, count):
        yield _("In bad weather the pension is lower for {count} of the employees.", count=unlucky)
    if not losing and (poorer := _how_many(study, Member.is_poorer, route, count)):
        yield _("For {count} it is worth less.", count=poorer)
    if route == "salary":
        yield _("Compensation in salary adds nothing to the pension.")
    if route != "kept_ladder":
        yield from _about_own_contributions(study)


def who_would_lose(study: Study, count: Count = exactly) -> list[Text]:
    """For how many each other route that the law allows would give a lower pension."""
    proposed = "flat" if study.route == "salary" else study.route
    texts = []
    for route in _routes_with_an_effect(study):
        if route == proposed or study.objections[route]:
            continue
        losing, unlucky, poorer = (_how_many(study, test, route, count) for test in BEHIND_BY)
        texts.append(
            _(
                "{route}: a lower expected pension for {losing}, and in bad weather for {unlucky}.",
                route=ROUTES[route],
                losing=losing or NOBODY,
                unlucky=unlucky or NOBODY,
            )
        )
        if poorer and not losing:
            texts.append(_("For {count} it is worth less.", count=poorer))
    return [in_a_row([_("For comparison, the routes that are not proposed."), *texts])] if texts else []


def _routes_with_an_effect(study: Study) -> list[Route]:
    """The routes that each give another pension."""
    return [route for route in study.routes if route == "kept_ladder" or route in pension_routes(study)]


def _about_own_contributions(study: Study) -> Iterator[Text]:
    """A sentence on a changed own contribution, which no pension or premium value shows."""
    before = study.schemes.old_terms.employee_rate
    after = study.schemes.new_terms.employee_rate
    if before != after:
        yield _(
            "Apart from that, the own contribution goes from {old} to {new} of the pension base.",
            old=Exact(before, Unit.PERCENT),
            new=Exact(after, Unit.PERCENT),
        )


def behind_table(study: Study, count: Count = exactly) -> Table:
    def row(route: Route) -> Row:
        counts = (sum(test(member, route) for member in study.members) for test in BEHIND_BY)
        return Row(ROUTES[route], [count(found, len(study.members)) for found in counts])

    routes = _routes_with_an_effect(study)
    worth = _("Premiums worth less") if study.schemes.has_gross_profit else _("Pension worth less")
    header = [_("Route"), _("Lower expected pension"), _("Lower in bad weather"), worth]
    notes = [
        _(
            "Counted from 0.5% of the expected pension, and otherwise from {share:share}, for someone who stays until "
            "retirement.",
            share=NOTICEABLE,
        )
    ]
    if is_given(study):
        notes.append(_("With compensation in salary the pension is that of the flat premium."))
    return Table(_("How many employees are behind"), header, list(map(row, routes)), in_a_row(notes))


def about_the_models(study: Study) -> Text:
    """Who the model persons are."""
    models = study.list.models
    texts = [
        _(
            "Each year of birth is a model person, born on 1 July, who works full-time for {salary:euro} until "
            "retirement.",
            salary=models.salaries[0],
        )
    ]
    if models.values_of("capital").any() or models.values_of("accrued_pension").any():
        texts.append(_("What they have built up rises with age, in line with the staff as a whole."))
    else:
        texts.append(_("They have built up nothing yet."))
    return in_a_row(texts)


def _birth_year(study: Study, model: Member) -> int:
    return int(study.list.models.birth_years[model.place])


def birth_year_charts(study: Study) -> Iterator[Chart]:
    """The change in the pension by year of birth, in the three weathers."""
    models = [model for model in study.models if model.effect.old.pension.p5 > 0][::-1]
    if len(models) < 2:
        return
    years = np.array([_birth_year(study, model) for model in models])
    for route in pension_routes(study):
        changes = np.array([model.changes(route) for model in models], dtype=float).T
        lines = [
            Line(label, years, change, style)
            for (label, _help), change, style in zip(OUTLOOKS, changes, WEATHER_STYLES, strict=True)
        ]
        title = _("The change in the pension by year of birth, without compensation")
        note = in_a_row([about_the_models(study), WEATHER])
        if route == "compensated":
            title = _("The change in the pension by year of birth, with compensation in the pension")
            note = _(
                "Compensation comes early and is invested for longer. That can raise the pension above the old one."
            )
        across = Axis(_("Year of birth"), Unit.YEARS)
        yield Chart(title, across, Axis("", Unit.CHANGE), lines, [Mark("", 0, upright=False)], note)


def birth_year_table(study: Study) -> Table:
    """The effects that a transition plan must hold, for each year of birth."""
    routes = pension_routes(study)
    is_gross = study.schemes.has_gross_profit
    old_worths = study.effects.worths(study.list.models, None)
    rows = []
    for model in reversed(study.models):
        old = old_worths[model.place]
        cells: list[Cell] = []
        for route in routes:
            profit = None if isinstance(old, Text) else _profit(model, route, old[0])
            cells += [Figure(value, Unit.CHANGE) for value in (profit, *model.changes(route))]
        rows.append(Row(str(_birth_year(study, model)), cells))
    profit_label = _("Gross profit") if is_gross else _("Net profit")
    measures: list[Label] = [profit_label, "P5", "P50", "P95"]
    header: list[Label] = [_("Born in"), *(_("{value}", value=label) for label in measures)]
    title = _("The effect by year of birth")
    if routes[1:]:
        header[1:] = [_("{label} without", label=label) for label in measures]
        header += [_("{label} with", label=label) for label in measures]
        title = _("The effect by year of birth, without and with compensation")
    meaning = _(
        "Net profit (netto profijt) is the change in the market value of the pension less that of the premiums."
    )
    if is_gross:
        meaning = _("Gross profit (bruto profijt) is the change in what the future premiums are worth.")
    rest = _(
        "It is a share of the market value of the old pension. P5, P50 and P95 are the change in the pension in bad "
        "weather, as expected and in good weather. All are for model persons."
    )
    return Table(title, header, rows, in_a_row([meaning, rest]), charted=True)


def _profit(model: Member, route: Route, old: Worth) -> float | None:
    """The change in gross or net profit, over the market value of the old pension."""
    gain = model.value_gain(route) if model.worths is None else model.worth(route).net_value - old.net_value
    return gain / old.pension_value if old.pension_value > 0 else None


def pools(members: Sequence[Member]) -> list[tuple[int, list[Member]]]:
    """The members by tens of years of age, each with its first age. A group that is too small joins its neighbour."""
    found: list[tuple[int, list[Member]]] = []
    for start in sorted({member.age - member.age % POOL_YEARS for member in members}):
        group = [member for member in members if start <= member.age < start + POOL_YEARS]
        if found and len(found[-1][1]) < SMALLEST_POOL:
            found[-1][1].extend(group)
        else:
            found.append((start, group))
    if found and len(found[-1][1]) < SMALLEST_POOL:
        _start, too_few = found.pop()
        for _start, group in found[-1:]:
            group.extend(too_few)
    return found


def pools_table(study: Study) -> list[Table]:
    """The real staff's change in the expected pension, for groups of at least five."""
    routes = pension_routes(study)
    groups = pools(study.members)
    rows = []
    for place, (start, group) in enumerate(groups):
        before = sum(member.effect.old.pension.p50 for member in group)
        changes = [sum(member.gain(route) for member in group) / before if before else None for route in routes]
        label = _("{first} and older", first=start) if place else _("All ages")
        if groups[place + 1 :]:
            end = groups[place + 1][0]
            label = _("{first} through {last}", first=start, last=end - 1) if place else _("Under {age}", age=end)
        rows.append(Row(label, [Figure(len(group), Unit.WHOLE), *(Figure(change, Unit.CHANGE) for change in changes)]))
    header = [_("Age"), _("Employees"), *(WITH_AND_WITHOUT[route] for route in routes)]
    note = _("Each group has at least {count} people, so that nobody's own figure shows.", count=SMALLEST_POOL)
    return [Table(_("The change in the present staff's expected pension"), header, rows, note)] if rows else []
