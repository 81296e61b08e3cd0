"""What if I choose otherwise, what if it goes wrong, and what does it take to reach my goal?"""

from collections.abc import Sequence

from engine.analysis import what_if
from engine.analysis.comparison import Comparison, Entry
from engine.analysis.goal_seek import age_for_goal, premium_for_goal
from engine.analysis.what_if import Expected, Variant
from engine.contracts.ftk import Ftk
from engine.errors import FieldPath
from engine.exhibit import Cell, Exhibit, Offer, Row, Table
from engine.exhibits.headline import caption
from engine.life.income import VIEWS
from engine.progress import quietly, report
from engine.text import Figure, Text, Unit, _


def choices(comparison: Comparison) -> list[Exhibit]:
    note = _("Each line changes one thing. To keep a choice, enter it under Participant.")
    return [_table(comparison, what_if.choices(comparison.case), _("Trying other choices"), note)]


def stress(comparison: Comparison) -> list[Exhibit]:
    note = _(
        "Each shock is put into all the same scenarios. For someone who has retired, it strikes in the coming year."
    )
    return [_table(comparison, what_if.stresses(comparison.case), _("Trying shocks"), note)]


def _table(comparison: Comparison, variants: Sequence[Variant], task: Text, note: Text) -> Table:
    case, entries = comparison.case, comparison.entries
    before = [what_if.expected_income(case, entry.outcome) for entry in entries]
    results = what_if.evaluate(variants, [entry.contract for entry in entries], task)
    measures = {"first": _("At the start"), "after_ten_years": _("After 10 years"), "lifetime": _("Lifetime average")}
    rows = []
    for key, label in measures.items():
        rows += [Row(label), Row(_("As it stands"), [Figure(getattr(now, key), Unit.MONTHLY) for now in before])]
        for variant, after in zip(variants, results, strict=True):
            rows.append(Row(variant.label, [_change(now, then, key) for now, then in zip(before, after, strict=True)]))
    title = _("{view}: change in the expected amount a month, in today's euros", view=VIEWS[case.income.view])
    return Table(title, ["", *(entry.name for entry in entries)], rows, note)


def _change(now: Expected, then: Expected | None, key: str) -> Figure:
    old, new = getattr(now, key), getattr(then, key, None)
    return Figure(None if old is None or new is None else new - old, Unit.MONTHLY_CHANGE)


def goal(comparison: Comparison, selected: int) -> list[Exhibit]:
    case, rows, offers = comparison.case, [], []
    if case.age >= case.participant.retirement_age:
        return [_("This pension has started, so its premium and retirement age can no longer change.")]
    for done, entry in enumerate(comparison.entries):
        report(_("Seeking the goal"), done / len(comparison.entries))
        with quietly():
            cells, its_offers = _goal_answers(comparison, entry)
        rows.append(Row(entry.name, cells))
        offers += its_offers if entry.place == selected else []
    title = _(
        "What it takes to have {pension:monthly} a month with a chance of {chance:share}",
        pension=case.goal.pension,
        chance=case.goal.probability,
    )
    note = _(
        "{caption}. Change the premium or the age, not both. Tax law allows a premium of at most {limit:share}.",
        caption=caption(comparison),
        limit=case.rules.limits.premium_cap,
    )
    header = [_("Contract"), _("Chance now"), _("Premium needed"), _("Or retire at")]
    return [Table(title, header, rows, note), *offers]


def _goal_answers(comparison: Comparison, entry: Entry) -> tuple[list[Cell], list[Offer]]:
    case, offers = comparison.case, []
    reached = entry.outcome.headline(case.household, case.income.view) >= case.goal.pension
    cells: list[Cell] = [Figure(float(reached.mean()), Unit.SHARE), _("out of reach"), _("out of reach")]
    if premium := premium_for_goal(case, entry.contract):
        field: FieldPath = ("contracts", entry.place, "scheme", "premium_rate")
        cells[1] = Figure(premium.value, Unit.PERCENT)
        if isinstance(entry.contract, Ftk):
            field, cells[1] = ("choices", "extra_premium"), _("{rate:percent} extra", rate=premium.value)
        offers.append(
            Offer(_("Use the premium for {name}: {rate}", name=entry.name, rate=cells[1]), {field: premium.value})
        )
    if age := age_for_goal(case, entry.contract):
        cells[2] = Figure(age.value, Unit.YEARS)
        offers.append(Offer(_("Retire at {age}", age=age.value), {("participant", "retirement_age"): age.value}))
    return cells, offers
