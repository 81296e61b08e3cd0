"""Can I stop earlier? The verdict with one picture, and then what would make it work and the other dates."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import cache

from engine.advice.course import course
from engine.advice.plan import PROBABLE, SURE, chance_enough, for_a_verdict, last_year_judged, verdict_on
from engine.advice.remedies import Remedy, remedies, with_all_pensions_at_once
from engine.advice.search import Search, search_for
from engine.advice.stopping_earlier import (
    Date,
    earliest_stops,
    possible_dates,
    possible_stops,
    rvu_awaited,
    stopping_at,
    without_rvu,
)
from engine.advice.survivor import may_fall_short
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Cell, Exhibit, Lead, Offer, Row, Table
from engine.base.text import Figure, Text, Unit, _, in_a_row, rounded
from engine.case.case import Case
from engine.case.edits import edits_between
from engine.case.household import finances_of, milestones_of, own_case
from engine.checks.household import beside_the_answer
from engine.exhibits import plan_in_words as words
from engine.exhibits.headline import chance_in_words, chance_shown, more_or_less
from engine.exhibits.plan_picture import picture
from engine.exhibits.side_by_side import nothing_to_show
from engine.household.household import PARTICIPANT, PARTNER

EARLIEST = (
    _("That is the earliest date that is almost surely enough."),
    _("That is the earliest date that is probably enough."),
)
COUNTS_ON_AN_RVU = _("It counts on an RVU that starts later; ask if that is still offered.")


def stopping_earlier(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The answer as far as it needs no search, so that it can follow a drag."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None or nothing_to_show(comparison):
        return nothing_to_show(comparison)
    finances = for_a_verdict(finances_of(case, entry.outcome, "net"))
    stretches, chance = course(finances, last_year_judged(finances)), chance_enough(finances)
    amounts = [*words.about_the_amounts(case, finances, stretches), *words.about_allowances(finances)]
    if chance is None:
        lead, texts = _without_a_verdict(case, entry.name), []
    else:
        lead, texts = verdict_in_words(case, chance), [words.how_sure(finances, stretches, chance)]
    texts.append(in_a_row([*amounts, *beside_the_answer(case, entry.outcome)]))
    chart = picture(case, entry, finances, stretches, words.picture_note(case, finances))
    return [Lead(lead), *texts, chart, *_allowances(case, words.missed_allowances(finances, stretches))]


def _without_a_verdict(case: Case, name: str) -> Text:
    age = max(case.stop_age, case.calendar.age)
    stop = _("You stop at age {age:age}, with {name}.", age=age, name=name)
    missing = _("Enter what you need a month, to see whether that is enough.")
    texts = [missing if case.knows_all_income else words.UNKNOWN_PARTNER]
    return in_a_row([stop, *texts] if possible_stops(case) else texts)


def verdict_in_words(case: Case, chance: float) -> Text:
    if not possible_stops(case):
        return {
            "yes": _("Yes, the income is enough."),
            "probably": _("The income is probably enough."),
        }.get(str(verdict_on(chance)), _("No, you cannot count on having enough."))
    age = max(case.stop_age, case.calendar.age)
    if verdict_on(chance) == "no" and chance >= 0.5:
        return _("No, stopping at {age:age} is too uncertain.", age=age)
    return {
        "yes": _("Yes, you can stop at {age:age}.", age=age),
        "probably": _("You can probably stop at {age:age}.", age=age),
    }.get(str(verdict_on(chance)), _("No, you cannot count on stopping at {age:age}.", age=age))


def _allowances(case: Case, missed: float) -> Iterator[Offer]:
    if missed < words.NOTICEABLE:
        return
    texts = [
        _("You may have a right to as much as {amount:monthly} a month, which is not counted here.", amount=missed)
    ]
    if not (case.income.rent or case.income.home):
        texts.append(_("If you rent, enter the rent too."))
    yield Offer(_("Count the allowances"), {("income", "allowances"): True}, note=in_a_row(texts))


def other_ways(comparison: Comparison, selected: int) -> Iterator[Exhibit]:
    """The earliest dates, the changes that would make the wanted one work, and what each other date gives.

    Each comes as soon as its search has ended.
    """
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None or nothing_to_show(comparison):
        return
    finances = for_a_verdict(finances_of(case, entry.outcome, "net"))
    if (chance := chance_enough(finances)) is not None:
        search = search_for(case, entry.contract, finances)
        yield from _earliest(case, search, PARTICIPANT, chance)
        yield from (_as_offer(case, remedy) for remedy in remedies(case, search, chance))
        yield from _earliest(case, search, PARTNER, chance)
        yield from _about_survivors(case, entry, chance)
        if erosion := list(words.about_erosion(finances)):
            yield in_a_row(erosion)
    elif case.can_still_choose and (changes := edits_between(case, with_all_pensions_at_once(case))):
        yield Offer(_("Start the other pensions on that date too"), changes)
    if possible_stops(case):
        yield _dates_table(
            case, possible_dates(case, entry.contract), words.when(finances, finances.milestones.settled_position)
        )


def _earliest(case: Case, search: Search, who: int, chance: float) -> Iterator[Exhibit]:
    """One person's earliest dates for a yes and a probably. Of the partner's, only the first that exists is given."""
    if not possible_stops(case, who):
        return
    own, ages = own_case(case, who), earliest_stops(case, search, who)
    without_it = cache(lambda: earliest_stops(without_rvu(case, who), search, who))
    if ages[0] is None and who == PARTICIPANT and chance < SURE:
        yield _("Working longer is not enough by itself to be almost sure.")
    for place, (age, text) in enumerate(zip(ages, EARLIEST, strict=True)):
        if age is None or (place and ages[0] is not None and (who == PARTNER or age == ages[0])):
            continue
        if (rvu := rvu_awaited(case, age, who)) is not None:
            other = min(rvu, without_it()[place] or rvu)
            if other > age:
                text = in_a_row([text, COUNTS_ON_AN_RVU, _("Otherwise it is {age:age}.", age=other)])
        day = max(own.person.timeline.date_of(age), case.valuation_date)
        if age != own.stop_age:
            label = _("Stop at {age:age}", age=age) if who == PARTICIPANT else _("Partner stops at {age:age}", age=age)
            note = _("On {day}. {text}", day=day, text=text)
            yield Offer(label, edits_between(case, stopping_at(case, age, who)), note=note)
        elif who == PARTICIPANT:
            yield _("You stop on {day}. {text}", day=day, text=text)


def _about_survivors(case: Case, entry: Entry, chance: float) -> Iterator[Text]:
    """A warning where a plan that is enough for two is not so for the one who is left."""
    if case.partner is None or chance < PROBABLE:
        return
    texts = {
        PARTICIPANT: _("Note: if you die first, your partner may not have enough."),
        PARTNER: _("Note: if your partner dies first, you may not have enough."),
    }
    if found := [text for who, text in texts.items() if may_fall_short(case, entry, who)]:
        yield in_a_row([*found, _("See what is left for the survivor, under Partner.")])


def _as_offer(case: Case, remedy: Remedy) -> Offer:
    texts = [_("The chance of having enough is then {chance}.", chance=chance_shown(remedy.chance))]
    if rounded(remedy.for_life) and remedy.case.income.needs == case.income.needs:
        age = milestones_of(case).age_for_life
        texts.append(
            _("At {age:age} you get {amount} a month.", age=age, amount=more_or_less(rounded(remedy.for_life)))
        )
    return Offer(remedy.label, edits_between(case, remedy.case), note=in_a_row(texts))


def _dates_table(case: Case, dates: Sequence[Date], settled: Text | date) -> Table:
    milestones, has_verdict = milestones_of(case), any(item.chance is not None for item in dates)
    columns: dict[Text, list[Cell]] = {
        _("Lowest until {end}", end=settled): _monthly([item.lowest_before for item in dates]),
        _("At {age:age}", age=milestones.age_for_life): _monthly([item.expected for item in dates]),
        _("In bad weather"): _monthly([item.pessimistic for item in dates]),
    }
    note = _("The star marks the chosen date. The others have the same choices, and spend savings no faster.")
    if has_verdict:
        if any(item.savings_left >= 1 for item in dates):
            columns[_("Savings left")] = [Figure(round(item.savings_left, -2), Unit.EURO) for item in dates]
        columns[_("Enough?")] = [chance_in_words(item.chance) for item in dates]
        note = _("The star marks the chosen date. The others have the same choices. Savings fill what is short.")
    if any(item.loses_lump_sum for item in dates):
        note = in_a_row([note, _("A date before {day} has no lump sum.", day=case.rules.limits.lump_sum_from)])
    chosen = max(case.stop_age, case.calendar.age)
    rows = [
        Row(_("{age:age}", age=item.age), [cells[place] for cells in columns.values()], marked=item.age == chosen)
        for place, item in enumerate(dates)
    ]
    title = _("The possible dates: expected net income a month, in today's euros")
    return Table(title, [_("Stop at"), *columns], rows, note)


def _monthly(amounts: Sequence[float | None]) -> list[Cell]:
    return [Figure(amount, Unit.MONTHLY) for amount in amounts]
