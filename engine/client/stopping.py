"""The client's view of stopping earlier."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from engine.advice.course import Stretch, bad_and_expected, between, course, lasting, short_spells
from engine.advice.plan import PROBABLE, SURE, chance_enough, for_a_verdict, last_year_judged
from engine.advice.remedies import remedies
from engine.advice.search import search_for
from engine.advice.stopping_earlier import earliest_stops, possible_stops, rvu_awaited, stopping_at
from engine.advice.survivor import may_fall_short
from engine.advice.trial import trial
from engine.analysis.comparison import Comparison, Entry
from engine.base.memo import scratch
from engine.base.text import Text, _, in_a_row, rounded
from engine.case.case import Case
from engine.case.household import finances_of
from engine.client.view import ClientView, main_contract, what_the_amounts_are
from engine.exhibits import plan_in_words as words
from engine.exhibits.headline import chance_shown, monthly_range
from engine.exhibits.plan_picture import picture
from engine.exhibits.stopping_earlier import verdict_in_words
from engine.household.finances import Finances
from engine.household.household import PARTICIPANT, PARTNER
from engine.life.calendar import MONTHS


def stopping(comparison: Comparison) -> ClientView:
    case, entry = comparison.case, main_contract(comparison)
    finances = for_a_verdict(finances_of(case, entry.outcome, "net"))
    stretches, chance = course(finances, last_year_judged(finances)), chance_enough(finances)
    stop = case.person.timeline.position_of(max(min(case.stop_age, case.retirement_age), case.calendar.age))
    retired = between(stretches, stop) or stretches
    chart = picture(case, entry, finances, stretches, what_the_amounts_are(comparison))
    return ClientView(
        verdict=in_a_row(_verdict(case, finances, stretches, chance)),
        gets=[
            in_a_row(texts)
            for texts in (list(_until_all_pay(finances, retired)), list(_after_that(case, finances, retired)))
            if texts
        ],
        if_bad=[in_a_row(_if_bad(finances, retired, chance))],
        gives_up=[
            in_a_row(list(_gives_up(case, entry, finances, retired)) or [_("Nothing that shows in these figures.")])
        ],
        next_step=list(_next_steps(case, entry, finances, stretches, chance))[:2],
        picture=replace(chart, title="", strip=None, marks=[replace(mark, handle=None) for mark in chart.marks]),
        contracts=[entry],
    )


def _verdict(case: Case, finances: Finances, stretches: Sequence[Stretch], chance: float | None) -> Iterator[Text]:
    if chance is None:
        yield _("We cannot say yet whether you have enough.")
        return
    yield verdict_in_words(case, chance)
    for spell in short_spells(stretches)[:1]:
        most = max(item.shortfall for item in lasting(spell))
        values = {"start": words.when(finances, spell[0].start), "amount": rounded(most) or most}
        if spell[-1] is stretches[-1]:
            yield _("From {start} you are up to {amount:monthly} a month short.", **values)
        else:
            months = max(1, round(MONTHS * (spell[-1].end - spell[0].start)))
            time = _("1 month") if months == 1 else _("{months} months", months=months)
            yield _("For {time} you are up to {amount:monthly} a month short.", time=time, **values)


def _until_all_pay(finances: Finances, retired: Sequence[Stretch]) -> Iterator[Text]:
    milestones = finances.milestones
    if early := lasting(between(retired, retired[0].start, milestones.settled_position)):
        amount = monthly_range([rounded(item.expected) for item in early])
        if len(finances.household.people) > 1:
            year = int(milestones.settled_position)
            yield _("{amount} a month, until you both have AOW and pension in {year}.", amount=amount, year=year)
        else:
            yield _(
                "{amount} a month until {end}.", amount=amount, end=words.when(finances, milestones.settled_position)
            )
        if any(item.sources["savings"] > 1 for item in early):
            yield _("Part of that is savings.")


def _after_that(case: Case, finances: Finances, retired: Sequence[Stretch]) -> Iterator[Text]:
    age = finances.milestones.age_for_life
    yield _("At {age:age} you have {amount:monthly}.", age=int(age), amount=rounded(_for_life(case, finances, age)))
    then = between(retired, case.person.timeline.position_of(age))
    if then and then[0].needs:
        yield _("You then need {needs:monthly}.", needs=then[0].needs)


def _for_life(case: Case, finances: Finances, age: float) -> float:
    return bad_and_expected(finances.net_at(case.calendar.at(age))[0])[1]


def _if_bad(finances: Finances, retired: Sequence[Stretch], chance: float | None) -> Iterator[Text]:
    """The income in bad weather, in the time in which it lies furthest below the needs, or is lowest."""
    worst = min(lasting(retired), key=lambda item: item.pessimistic - item.needs)
    yield _("{amount:monthly} a month in {year}.", amount=rounded(worst.pessimistic), year=int(worst.start))
    if worst.needs and rounded(worst.pessimistic) >= rounded(worst.needs):
        yield _("That is still enough.")
    elif worst.needs:
        yield _("You then need {needs:monthly}.", needs=worst.needs)
    if chance is not None and 0 < chance < SURE:
        yield _("The chance of always having enough is {chance}.", chance=chance_shown(chance))


def _gives_up(case: Case, entry: Entry, finances: Finances, retired: Sequence[Stretch]) -> Iterator[Text]:
    """The savings that it takes, and the income for life that working until AOW would add."""
    drawn = sum(item.sources["savings"] * (item.end - item.start) for item in retired)
    if drawn := min(round(drawn, -3), finances.budget.to_spend):
        yield _("About {amount:euro} of your savings.", amount=drawn)
    at_aow, age = case.calendar.next_start(case.person.aow_age), finances.milestones.age_for_life
    if case.stop_age < at_aow and at_aow in possible_stops(case):
        later = stopping_at(case, at_aow)
        with scratch():
            outcome = trial(later, entry.contract, age)
            more = rounded(_for_life(later, finances_of(later, outcome, "net"), age)) if outcome else 0.0
        if (less := more - rounded(_for_life(case, finances, age))) > 0:
            yield _("{amount:monthly} a month for life, compared with working until your AOW.", amount=less)


def _next_steps(
    case: Case, entry: Entry, finances: Finances, stretches: Sequence[Stretch], chance: float | None
) -> Iterator[Text]:
    """What to do now, the most pressing first."""
    if chance is None:
        yield (
            _("Work out what you need a month.")
            if case.knows_all_income
            else _("Bring the details of your partner's income and pensions.")
        )
        return
    if chance < SURE:
        if words.missed_allowances(finances, stretches) >= words.NOTICEABLE:
            yield _("Have your right to allowances checked. They are not counted here.")
        yield from _ways(case, entry, finances, chance)
    if case.partner and chance >= PROBABLE and any(may_fall_short(case, entry, who) for who in (PARTICIPANT, PARTNER)):
        yield _("Discuss what is left if one of you dies. That may not be enough.")
    if any(item.sources["allowances"] for item in stretches):
        yield _("Apply for your allowances. This answer counts on them.")
    if chance >= SURE:
        yield (
            _("Ask your provider for the exact amounts on this date.")
            if possible_stops(case)
            else _("Nothing: you have enough.")
        )


def _ways(case: Case, entry: Entry, finances: Finances, chance: float) -> Iterator[Text]:
    """The earliest date that works, and the cheapest other change."""
    search = search_for(case, entry.contract, finances)
    sure, probable = earliest_stops(case, search)
    ways = []
    if sure is not None and rvu_awaited(case, sure) is None:
        ways.append(_("Stopping at {age:age} does work.", age=sure))
    elif probable is not None and chance < PROBABLE and rvu_awaited(case, probable) is None:
        ways.append(_("Stopping at {age:age} probably works.", age=probable))
    for remedy in sorted(remedies(case, search, chance), key=lambda item: item.chance < SURE)[:1]:
        ways.append(
            _("Another way: {label}.", label=remedy.label) if ways else _("One way: {label}.", label=remedy.label)
        )
    yield in_a_row(ways or [_("Go through your spending with your advisor.")])
