"""The study as a live page, for the advisor: first what needs no scenarios, then the effects and the people."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import floor

from engine.analysis.comparison import compare
from engine.base.errors import FieldPath
from engine.base.exhibits import Cell, Exhibit, Lead, Offer, Passage, Row, Table
from engine.base.memo import scratch
from engine.base.text import Exact, Figure, Label, Unit, _, in_a_row
from engine.case.staff import NATIONAL_TURNOVER
from engine.exhibits.record import all_warnings
from engine.exhibits.transition import transition
from engine.files.people.people_file import ListedPerson
from engine.staff.documents import compensation, costs, effects
from engine.staff.each_person import MOST_MESSAGES, row_notes
from engine.staff.routes import Route
from engine.staff.study import Member, Study

ON_SCREEN = costs.Shown(step=100.0)
IN_THOUSANDS = costs.Shown(step=1_000.0)
LARGE = 100_000  # a present value from which amounts are shown in thousands
PENDING = _("The effect on each pension is being worked out.")
Who = tuple[str, int]  # the sheet and the row of someone on the list


@dataclass(frozen=True)
class People(Table):
    """A table with a row for each of these people."""

    who: Sequence[Who] = ()
    loss_column: int = 0  # the one by which it is sorted at first


def overview(study: Study, with_effects: bool = True) -> list[Exhibit]:
    """The conclusion, the routes, the compensation and, `with_effects`, who gains and who loses."""
    shown = IN_THOUSANDS if study.costs["old"].present_value > LARGE else ON_SCREEN
    has_costs = costs.has_costs(study)
    may_solve = with_effects or study.aim == "premiums"
    page: list[Exhibit] = [
        Lead(costs.headline(study, shown) if has_costs else costs.NO_COSTS),
        in_a_row(effects.who_loses(study)) if with_effects else PENDING,
        *(
            [in_a_row(costs.choice(study, shown, may_solve)), *costs.about_the_budget(study, shown)]
            if has_costs
            else []
        ),
        *(effects.who_would_lose(study) if with_effects and has_costs else []),
        in_a_row([*([costs.about_turnover(study)] if has_costs else []), costs.counted(study)]),
        *(_("⚠ {text}", text=text) for text in study.list.refusals[:MOST_MESSAGES]),
    ]
    if has_costs:
        page += [costs.routes_table(study, shown), *costs.to_be_checked(study), *_turnover_offer(study)]
        page.append(compensation.about_compensation(study, may_solve))
        page += [*(_table_offer(study) if may_solve else ()), *costs.about_the_rate(study), *_rate_offers(study)]
        page += costs.years_chart(study, ON_SCREEN)
    if with_effects:
        page += [*effects.birth_year_charts(study), effects.behind_table(study)]
    if has_costs and compensation.is_given(study):
        page += [compensation.rates_table(study), *(compensation.salary_table(study) if with_effects else ())]
    if has_costs:
        page += [costs.years_table(study, ON_SCREEN), *costs.legal_passages(study)]
    warnings = [text for text in study.warnings if not (has_costs and text in study.cautions)]
    warnings += study.without_effect[:MOST_MESSAGES] if with_effects else []
    return [*page, *([Passage(_("Good to know"), in_a_row(warnings))] if warnings else [])]


def _of_the_new_scheme(study: Study, term: str) -> FieldPath:
    return ("contracts", study.schemes.place, "scheme", term)


def _table_offer(study: Study) -> Iterator[Offer]:
    """An offer to make the solved table the new scheme's own, so that the letters promise it."""
    solved = study.proposal.table
    if any(rate for _age, rate in solved) and solved != study.schemes.entered.by_age:
        label = _("Solve the table again") if study.has_own_table else _("Propose this compensation")
        terms = study.schemes.as_typed.changed(by_age=solved).model_dump(mode="json")
        yield Offer(label, {_of_the_new_scheme(study, "compensation"): terms})


def _rate_offers(study: Study) -> Iterator[Offer]:
    """Offers to take a solved flat rate. One for a budget is rounded down, so that it stays within it."""
    costing = study.costing
    rates = [] if costing.cost_neutral_rate is None else [round(costing.cost_neutral_rate, 4)]
    if costing.budget_rate is not None:
        rates.append(floor(costing.budget_rate * 10_000 + 1e-6) / 10_000)
    for rate in dict.fromkeys(rates):
        if rate != study.schemes.new.scheme.premium_rate and costing.new.employee_rate <= rate <= 1:
            label = _("Set the new premium to {rate}", rate=Exact(rate, Unit.RATE))
            changes = {
                _of_the_new_scheme(study, "premium_rate"): rate,
                _of_the_new_scheme(study, "premium_ladder"): None,
            }
            yield Offer(label, changes)


def _turnover_offer(study: Study) -> Iterator[Offer]:
    if not study.staff.turnover:
        changes: dict[FieldPath, object] = {
            ("staff", "turnover"): [list(step) for step in NATIONAL_TURNOVER],
            ("staff", "replace"): True,
        }
        reason = _("Leavers and newcomers can change which route is cheaper. Enter the employer's own figures.")
        yield Offer(_("Try national figures"), changes, reason=reason)


def name_of(person: ListedPerson) -> Label:
    """The person's staff number and name, or else their row."""
    return " ".join(filter(None, [person.number, person.name])) or _("Row {row}", row=person.row)


def people_table(study: Study) -> People:
    """What each person gains or loses, with the largest loss on the proposed route first."""
    routes = effects.pension_routes(study)
    deciding: Route = "compensated" if study.route == "compensated" else "flat"
    bases = study.costing.bases_today

    def row(member: Member) -> Row:
        cells: list[Cell] = [Figure(member.age, Unit.YEARS), Figure(member.effect.old.pension.p50, Unit.MONTHLY)]
        cells += [Figure(member.gain(route), Unit.MONTHLY_CHANGE) for route in routes]
        cells += [Figure(round(member.value_gain(route), -2), Unit.EURO) for route in routes]
        if routes[1:]:
            cells.append(Figure(member.effect.rate * float(bases[member.place]), Unit.MONTHLY))
        return Row(name_of(member.person), cells)

    members = sorted(study.members, key=lambda member: member.gain(deciding))
    worth = _("Change in premium value") if study.schemes.has_gross_profit else _("Change in market value")
    header: list[Label] = [_("Employee"), _("Age"), _("Old pension a month")]
    for change in (_("Change a month"), worth):
        header += [change, _("The same, with compensation")][: len(routes)]
    header += [_("Compensation a month")] if routes[1:] else []
    note = _(
        "The expected pension is gross, in today's euros and on average over the retirement. "
        "Click a heading to sort, and a person for their own comparison."
    )
    if study.route == "salary":
        note = in_a_row([effects.NOT_AS_SALARY, note])
    return People(
        _("What each employee gains or loses"),
        header,
        list(map(row, members)),
        note,
        who=[(member.person.sheet, member.person.row) for member in members],
        loss_column=3 + routes.index(deciding),
    )


def own_comparison(study: Study, who: Who) -> list[Exhibit]:
    """One person's page on the proposed route. It offers nothing, since the case is not theirs."""
    people = study.list.present.people
    place = next((place for place, item in enumerate(people) if (item.sheet, item.row) == who), None)
    if place is None:
        return [_("This person is no longer on the list.")]
    person = people[place]
    with scratch():
        comparison = compare(study.case_at(place))
        exhibits = [item for item in transition(comparison) if not isinstance(item, Offer)]
    heading = Passage(name_of(person), _("On the proposed route: {route}.", route=costs.IN_A_SENTENCE[study.route]))
    return [heading, *exhibits, *row_notes(person), *all_warnings(comparison)]
