"""What does it take to reach my goal?"""

from engine.advice.goal_seek import GoalAnswer, goal_answers, late_age, months_to_check
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Cell, Exhibit, Offer, Row, Table
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.case import Case, Goal
from engine.case.projection_basis import standard_basis
from engine.exhibits.headline import view_in_words
from engine.exhibits.income import about_the_gap

OUT_OF_REACH = _("out of reach")


def is_entered(case: Case) -> bool:
    """Whether the goal is the client's: it differs from the example, or the advisor has put it in the report."""
    return case.goal != Goal() or case.includes("goal")


def goal_if_entered(comparison: Comparison) -> list[Exhibit]:
    return goal(comparison) if is_entered(comparison.case) else [_("No goal has been entered.")]


def goal(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    """The page with each contract's chance of the goal, and the premium or age that reaches it."""
    case, answers = comparison.case, goal_answers(comparison)
    title = _(
        "What it takes to have {pension:monthly} a month with a chance of {chance:share}",
        pension=case.goal.pension,
        chance=case.goal.probability,
    )
    header = [_("Contract"), _("Chance now"), _("Premium needed"), _("Extra a month"), _("Or start from age")]
    rows = [Row(answer.entry.name, _cells(case, answer)) for answer in answers]
    offers = [offer for answer in answers if answer.entry.place == selected for offer in _offers(comparison, answer)]
    gap = about_the_gap(case) if case.income.view != "scheme" else []
    table = Table(title, header, rows, _what_can_change(case))
    example = [] if is_entered(case) else [_("No goal has been entered. This amount is only an example.")]
    return [*example, _what_counts(case), table, *_about_funds(answers), *offers, *gap, *_does_it_last(case, answers)]


def _about_funds(answers: list[GoalAnswer]) -> list[Text]:
    """A sentence on each contract in which only an extra premium buys more pension."""
    return [
        _(
            "In {name} only an extra premium buys more pension. That is {extra:percent} of the pension base here.",
            name=answer.entry.name,
            extra=answer.premium.contract.own_extra_premium,
        )
        for answer in answers
        if answer.entry.contract.accrues_by_salary and answer.premium and answer.premium.rise > 1e-9
    ]


def _does_it_last(case: Case, answers: list[GoalAnswer]) -> list[Text]:
    """A sentence on the contracts that reach the goal at the start and lose it later on."""
    lost = [
        _("{chance:share} for {name}", chance=answer.chance_later, name=answer.entry.name)
        for answer in answers
        if answer.chance_later < case.goal.probability <= answer.chance
    ]
    text = _(
        "Reaching the goal at the start does not mean keeping it. At age {age:age} the chance is only {chances}.",
        age=late_age(case),
        chances=lost,
    )
    return [text] if lost else []


def _what_counts(case: Case) -> Text:
    """The sentence on which income must reach the goal, and at what ages."""
    ages, view = months_to_check(case, standard_basis(case)).ages.tolist(), view_in_words(case)
    if len(ages) == 1:
        return _("{view}, in today's euros, must reach the goal at age {age:age}.", view=view, age=ages[0])
    return _(
        "{view}, in today's euros, must reach the goal in every month from age {first:age} to age {last:age}, "
        "when AOW and all pensions have begun.",
        view=view,
        first=ages[0],
        last=ages[-1],
    )


def _what_can_change(case: Case) -> Text:
    """The note on how far the premium and the retirement age can still be changed."""
    if not case.can_still_choose:
        return _("This pension has started, so its premium and retirement age can no longer change.")
    first, last = case.person.legal_start
    law = _(
        "Tax law allows a premium of at most {limit:share}, and a start from age {first:age} to age {last:age}.",
        limit=case.rules.limits.premium_cap,
        first=first,
        last=last,
    )
    lead = _("Change the premium or the age, not both. An extra premium comes out of today's gross pay.")
    if case.retirement_age <= case.calendar.age:
        lead = _("A later age is only possible if this pension has not started yet.")
    return case.rules.qualified(in_a_row([lead, law]))


def _cells(case: Case, answer: GoalAnswer) -> list[Cell]:
    chance = Figure(answer.chance, Unit.SHARE)
    age = Figure(answer.age, Unit.AGE) if answer.age or not case.can_still_choose else OUT_OF_REACH
    premium, undefined = answer.premium, Figure(None, Unit.PERCENT)
    if premium is None:
        return [chance, OUT_OF_REACH if any(answer.entry.outcome.basis.bases) else undefined, undefined, age]
    rate: Cell = Figure(premium.rate, Unit.PERCENT)
    if premium.above_limit:
        rate = _("{text} (above the legal limit)", text=rate)
    extra = premium.rise * case.scheme_of(answer.entry.contract).base_today(case.participant)
    return [chance, rate, Figure(extra, Unit.MONTHLY) if premium.rise > 1e-9 else _("none needed"), age]


def _offers(comparison: Comparison, answer: GoalAnswer) -> list[Offer]:
    case, entry, premium, offers = comparison.case, answer.entry, answer.premium, []
    if premium and premium.rise > 1e-9:
        label = _("Use the premium for {name}: {rate:percent}", name=entry.name, rate=premium.rate)
        changes = {("contracts", entry.place, *field): value for field, value in premium.changes.items()}
        offers.append(Offer(label, changes))
    if answer.age is not None and answer.age != case.retirement_age:
        label = _("Retire at {age:age}, as {name} needs", age=answer.age, name=entry.name)
        offers.append(Offer(label, {("participant", "retirement_age"): answer.age}))
    return offers
