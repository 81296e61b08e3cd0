"""A plan in sentences: whether it is enough, when and by how much it is not, and what it rests on."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from engine.advice.course import (
    Stretch,
    bad_and_expected,
    between,
    course,
    lacking_in_all,
    lasting,
    short_spells,
    when_short,
)
from engine.advice.plan import SURE, last_year_judged
from engine.base.statistics import median
from engine.base.text import Text, _, as_shown, in_a_row
from engine.case.case import Case
from engine.exhibits.headline import chance_shown, monthly_range
from engine.household.budget import Budget
from engine.household.finances import Finances
from engine.household.timeline import date_at
from engine.life.calendar import MONTHS, TIME_TOLERANCE

MOST_SPELLS = 2
NOTICEABLE = 10 * MONTHS  # a year
UNKNOWN_PARTNER = _(
    "Your partner's income is unknown and left out, so this cannot say whether you have enough together."
)


def when(finances: Finances, position: float) -> Text | date:
    """A moment in words: an age for one person, and a date for two."""
    household = finances.household
    if len(household.people) > 1:
        return max(date_at(position), household.timeline.calendar.day)
    return _("age {age:age}", age=household.timeline.age_at(position) + 0.01)


def how_sure(finances: Finances, stretches: Sequence[Stretch], chance: float) -> Text:
    """The chance of having enough, and when and by how much it is missed."""
    text = _(
        "The chance that there is enough every month through {year} is {chance}.",
        chance=chance_shown(chance),
        year=last_year_judged(finances),
    )
    if 0.5 <= chance < SURE:
        text = in_a_row([text, _("For a yes it must be at least {chance:share}.", chance=SURE)])
    return in_a_row([text, *_shortfalls(finances, stretches, chance)])


def _shortfalls(finances: Finances, stretches: Sequence[Stretch], chance: float) -> Iterator[Text]:
    """When the expected income is short, and by how much; or else what happens in the futures that are."""
    spells, with_aow = short_spells(stretches), _all_have_aow(finances)
    yield from (_spell(finances, spell, spell[-1] is stretches[-1]) for spell in spells[:MOST_SPELLS])
    if spells:
        total = _about(lacking_in_all(stretches))
        yield _(
            "All shortfalls through {year} add up to about {total:euro}.", year=int(spells[-1][-1].start), total=total
        )
        is_before = spells[0][0].start < with_aow - TIME_TOLERANCE
        yield from _before_or_after(finances, is_before, spells[-1][-1].end > with_aow + TIME_TOLERANCE)
    elif chance < SURE and (found := when_short(finances.booked(last_year_judged(finances)))):
        yield _("If it goes wrong, the shortfall typically starts in {year}.", year=found.first_year)
        if found.early_year < found.first_year - 1:
            yield _("It can also start as early as {year}.", year=found.early_year)
        yield _(
            "All shortfalls through {year} add up to about {total:euro}.",
            year=last_year_judged(finances),
            total=_about(found.in_all),
        )
        yield from _before_or_after(finances, found.early_year < with_aow, found.first_year + 1 > with_aow)


def _spell(finances: Finances, spell: Sequence[Stretch], lasts: bool) -> Text:
    start, amounts = when(finances, spell[0].start), [item.shortfall for item in lasting(spell)]
    if lasts and len(amounts) > 1:
        return _(
            "Expect a shortfall from {start} on: {first:monthly} a month at first, and {last:monthly} in {year}.",
            start=start,
            first=amounts[0],
            last=amounts[-1],
            year=int(spell[-1].start),
        )
    if lasts:
        return _("Expect a shortfall of {amount:monthly} a month from {start} on.", start=start, amount=amounts[0])
    end = when(finances, spell[-1].end)
    return _(
        "Expect a shortfall of {amount} a month from {start} until {end}.",
        amount=monthly_range(amounts),
        start=start,
        end=end,
    )


def _about(amount: float) -> float:
    """A sum rounded to hundreds, unless that would leave nothing of it."""
    return round(amount, -2) or amount


def _all_have_aow(finances: Finances) -> float:
    """The position from which everyone in the household, or the survivor of a chosen death, has AOW."""
    household = finances.household
    people = [household.longest_lived] if household.chosen_death else household.people
    return max(person.timeline.position_of(person.aow_age) for person in people)


def _before_or_after(finances: Finances, is_before: bool, is_after: bool) -> Iterator[Text]:
    household = finances.household
    if _all_have_aow(finances) <= household.timeline.today:
        return
    is_couple = len(household.people) > 1 and not household.chosen_death
    aow = _("you both have AOW") if is_couple else _("AOW starts")
    if is_before and is_after:
        yield _("It falls both before and after {moment}.", moment=aow)
    else:
        yield _("That is before {moment}.", moment=aow) if is_before else _("That is after {moment}.", moment=aow)


def about_the_amounts(case: Case, finances: Finances, stretches: Sequence[Stretch]) -> Iterator[Text]:
    """The net income until all pensions pay, the savings that this takes, and the income after that."""
    timeline, milestones = finances.household.timeline, finances.milestones
    settled, for_life = milestones.settled_position, milestones.age_for_life
    start = max(timeline.position_of(min(case.stop_age, milestones.basis.life.first_age)), timeline.today)
    if early := between(stretches, start, settled):
        amount = monthly_range([item.expected for item in lasting(early)])
        yield _("Until {end} you can expect {amount} net a month.", end=when(finances, settled), amount=amount)
        if any(item.sources["savings"] > 1 for item in early):
            left = round(early[-1].savings, -2)
            yield (
                _("That includes what you take from savings. About {left:euro} of them is then left.", left=left)
                if left
                else _("That uses up your savings.")
            )
    bad, expected = bad_and_expected(finances.net_at(case.calendar.at(for_life))[0])
    values = {"age": for_life, "amount": expected, "bad": bad}
    if case.partner:
        yield _(
            "When you are {age:age}, you have {amount:monthly} net a month together; in bad weather {bad:monthly}.",
            **values,
        )
    else:
        yield _("At age {age:age} you have {amount:monthly} net a month; in bad weather {bad:monthly}.", **values)
    then = between(stretches, timeline.position_of(for_life))
    if then and then[0].needs:
        yield _("You then need {needs:monthly}.", needs=then[0].needs)
        if as_shown(expected) < as_shown(then[0].needs) and not then[0].shortfall:
            yield _("The rest comes from savings.")
    elif len(then) > 1:
        yield _(
            "In {year} that is {amount:monthly}, and in bad weather {bad:monthly}.",
            year=int(then[-1].start),
            amount=then[-1].expected,
            bad=then[-1].pessimistic,
        )


def about_erosion(finances: Finances) -> Iterator[Text]:
    """A shortfall that is expected only after the years that are judged, and the saving that would cover it."""
    judged, person = last_year_judged(finances), finances.household.longest_lived
    stretches = course(finances, finances.last_year)
    later = [item for item in between(stretches, judged + 1) if item.shortfall]
    if later and not between(stretches, judged, judged + 1)[-1].shortfall:
        values = {"year": judged, "age": int(person.timeline.age_at(later[0].start) + 0.01)}
        if person is finances.household.participant:
            yield _("After {year}, higher prices are expected to leave you short from age {age}.", **values)
        else:
            yield _("After {year}, higher prices are expected to leave you short once your partner is {age}.", **values)
        yield _("That grows to {amount:monthly} a month.", amount=max(item.shortfall for item in later))
        yield _(
            "About {total:euro} of extra savings would cover that through age 100.", total=_about(lacking_in_all(later))
        )


def missed_allowances(finances: Finances, stretches: Sequence[Stretch]) -> float:
    """The expected allowances a year that are not counted: the most of the leanest year and the last one."""
    household = finances.household
    if household.claims_allowances or not household.is_complete:
        return 0.0
    leanest = min(stretches, key=lambda item: item.expected - item.sources["savings"])
    years = {int(item.start + TIME_TOLERANCE) for item in (leanest, stretches[-1])}
    claiming = replace(household, claims_allowances=True)
    booked = (year for year in finances.booked(last_year_judged(finances)) if year.year in years)
    return max(median(replace(year.taxed, household=claiming).assess(year.assets).allowances) for year in booked)


def about_allowances(finances: Finances) -> Iterator[Text]:
    """The allowances within the income for life, what is kept of more pension, and what savings cost in allowances."""
    if not finances.household.gets_allowances:
        return
    grid = finances.outcome.life.calendar.at(finances.milestones.age_for_life)
    without_savings = replace(finances, budget=Budget(spends_lump_sum=True), books_through=0)
    allowances, most = (median(item.allowances_at(grid)[0]) for item in (finances, without_savings))
    if allowances:
        yield _("The income includes {amount:monthly} of allowances, for which you must apply.", amount=allowances)
        kept = median(finances.kept_of_an_extra_euro(grid)[0])
        yield _("Of each extra euro of pension you then keep {cents} cents.", cents=round(100 * kept))
    if most - allowances >= NOTICEABLE:
        yield _("Your savings then cost you {amount:monthly} a month in allowances.", amount=most - allowances)


def picture_note(case: Case, finances: Finances) -> Text:
    """What the picture leaves out, and the rules in play that were not read in the statute."""
    texts = [] if finances.household.gets_allowances else [_("Allowances are left out.")]
    if unchecked := list(_unchecked_rules(case, finances)):
        texts.append(_("Rules from second-hand sources or from memory: {rules}.", rules=unchecked))
    return case.rules.qualified(in_a_row(texts or [_("Each calendar year's tax is shared among its months.")]))


def _unchecked_rules(case: Case, finances: Finances) -> Iterator[Text]:
    household, budget = finances.household, finances.budget
    kinds = {flow.kind for flow in finances.ledger.flows}
    rules = {
        _("the terms of an RVU"): "rvu" in kinds,
        _("Zvw on a lijfrente"): "lijfrente" in kinds,
        _("the terms of a part-time pension"): case.choices.part_time_pension,
        _("the amounts of the allowances"): household.gets_allowances,
        _("the amounts of Anw"): "anw" in kinds,
        _("the year of a death"): household.chosen_death,
        _("the phasing out of Hillen"): household.home,
        _("box 3 from 2028"): budget.bank + budget.invested
        > len(household.people) * case.rules.savings_tax.savings_exemption,
    }
    return (rule for rule, is_in_play in rules.items() if is_in_play)
