"""What if I choose otherwise, and what if it goes wrong?"""

from collections.abc import Sequence
from dataclasses import replace

from engine.advice import what_if
from engine.advice.what_if import Expected, Variant
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Row, Table
from engine.base.text import Figure, Text, Unit, _, as_shown, in_a_row
from engine.case.projection_basis import life_of
from engine.contracts.mechanisms.contract import LEVEL
from engine.exhibits.headline import view_in_words
from engine.exhibits.protection import notes_on_expected_amounts
from engine.life.participant import OLDEST


def choices(comparison: Comparison) -> list[Exhibit]:
    """The page on what each other choice does to the expected income."""
    notes = [_("Each line changes one thing.")]
    if comparison.case.income.view == "scheme" and any(entry.outcome.basis.bridge for entry in comparison.entries):
        comparison = replace(comparison, case=comparison.case.with_part("income", view="gross"))
        notes.append(_("A bridge stands in for AOW, so these are totals with AOW."))
    case, variants = comparison.case, what_if.choices(comparison.case)
    if not variants:
        return [_("This pension has started, so these choices can no longer be made.")]
    if any(variant.case.retirement_age != case.retirement_age for variant in variants):
        notes.append(_("With another age, the first month is that at the other age."))
    if case.retirement_age <= case.calendar.age:
        notes.append(_("These choices are only possible if this pension has not started yet."))
    title = _("{view}: what a choice does to the expected amount a month, in today's euros", view=view_in_words(case))
    return [_table(comparison, variants, what_if.later_ages(case), _("Trying other choices"), title, in_a_row(notes))]


def stress(comparison: Comparison) -> list[Exhibit]:
    """The page on what each shock does to the expected income."""
    notes = [_("Each shock is put into all the same scenarios.")]
    if life_of(comparison.case).retires_in < 1:
        notes.append(_("It strikes in the coming year. Once it has started, a fixed pension feels only inflation."))
    case, ages = comparison.case, what_if.later_ages(comparison.case)
    if any(entry.contract.kind != LEVEL for entry in comparison.entries):
        ages = sorted({*ages, min(what_if.age_after_early_crash(case), OLDEST)} - {life_of(case).first_age})
    title = _("{view}: what a shock does to the expected amount a month, in today's euros", view=view_in_words(case))
    return [_table(comparison, what_if.stresses(case), ages, _("Trying shocks"), title, in_a_row(notes))]


def _table(
    comparison: Comparison, variants: Sequence[Variant], ages: list[float], task: Text, title: Text, note: Text
) -> Table:
    """A table of each variant's change in the expected income, by age and contract."""
    case, entries = comparison.case, comparison.entries
    before = [_amounts(what_if.expected_income(case, entry.outcome, ages)) for entry in entries]
    results = what_if.evaluate(variants, [entry.contract for entry in entries], ages, task)
    first = _("In the first month, at age {age:age}", age=life_of(case).first_age)
    rows = []
    for index, label in enumerate([first, *(_("At age {age:age}", age=age) for age in ages), _("Lifetime average")]):
        rows += [Row(label), Row(_("As it stands"), [Figure(now[index], Unit.MONTHLY) for now in before])]
        for variant, after in zip(variants, results, strict=True):
            pairs = zip(before, after, strict=True)
            rows.append(
                Row(
                    variant.label, [_change(now[index], _amounts(then)[index] if then else None) for now, then in pairs]
                )
            )
    notes = [note, *notes_on_expected_amounts(comparison)]
    if case.income.view == "net":
        notes.append(_("The first month shares the tax of the year in which you stop, so it can move differently."))
        if case.income.needs and (case.income.savings or case.income.invested or case.choices.lump_sum):
            notes.append(_("Savings are left out here."))
    return Table(title, ["", *(entry.name for entry in entries)], rows, in_a_row(notes))


def _amounts(expected: Expected) -> list[float | None]:
    return [expected.first, *expected.later, expected.lifetime]


def _change(old: float | None, new: float | None) -> Figure:
    return Figure(None if old is None or new is None else as_shown(new) - as_shown(old), Unit.MONTHLY_CHANGE)
