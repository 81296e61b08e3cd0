"""What is left for the survivor: the plan after one death, and the deaths that tell most side by side."""

from collections.abc import Iterator
from datetime import date

from engine.advice.course import course
from engine.advice.plan import last_year_judged, verdict_on
from engine.advice.survivor import Survivor, after_a_death, retirement_day, survivor, telling_days
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import InputError
from engine.base.exhibits import Cell, Exhibit, Lead, Row, Table
from engine.base.memo import scratch
from engine.base.progress import report_progress
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.household import own_case
from engine.checks.household import about_cover
from engine.exhibits import plan_in_words as words
from engine.exhibits.headline import chance_in_words
from engine.exhibits.partner import NO_PARTNER, has_partner, partner
from engine.exhibits.plan_picture import picture
from engine.household.finances import Finances
from engine.household.household import PARTICIPANT, PARTNER

OWN_INCOME_UNKNOWN = _("Your partner's own work and pensions are unknown, and left out.")


def after_one_death(comparison: Comparison, selected: int, who: int, day: date | None) -> list[Exhibit]:
    """The survivor's verdict and picture. Without a day, the death is on that person's retirement date."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None or not has_partner(case):
        return [NO_PARTNER] if entry else []
    day = day or retirement_day(case, who)
    try:
        return survivors_answer(case, entry, after_a_death(case, entry, who, day), day)
    except InputError as error:
        return [error.problems[0].text]


def survivors_answer(case: Case, entry: Entry, finances: Finances, day: date) -> list[Exhibit]:
    found, stretches = survivor(finances), course(finances, last_year_judged(finances))
    who = 1 - finances.household.reader
    how_sure = [] if found.chance is None else [words.how_sure(finances, stretches, found.chance)]
    texts = list(_amounts(found))
    if not case.knows_all_income:
        texts.append(OWN_INCOME_UNKNOWN)
    if day < retirement_day(case, who):
        texts += (warning.text for warning in about_cover(own_case(case, who), is_participant=who == PARTICIPANT))
    chart = picture(case, entry, finances, stretches, words.picture_note(case, finances))
    return [Lead(_lead(who, day, found)), *how_sure, in_a_row(texts), chart]


def _lead(who: int, day: date, found: Survivor) -> Text:
    verdict, values = verdict_on(found.chance), {"day": day, "net": found.net}
    if who == PARTICIPANT:
        return {
            "yes": _("If you die on {day}, your partner has enough.", day=day),
            "probably": _("If you die on {day}, your partner probably has enough.", day=day),
            "no": _("If you die on {day}, your partner cannot count on having enough.", day=day),
            None: _("If you die on {day}, your partner has {net:monthly} net a month.", **values),
        }[verdict]
    return {
        "yes": _("If your partner dies on {day}, you have enough.", day=day),
        "probably": _("If your partner dies on {day}, you probably have enough.", day=day),
        "no": _("If your partner dies on {day}, you cannot count on having enough.", day=day),
        None: _("If your partner dies on {day}, you have {net:monthly} net a month.", **values),
    }[verdict]


def _amounts(found: Survivor) -> Iterator[Text]:
    if found.partners_pensions >= 1:
        yield _("The partner's pensions come to {amount:monthly} gross a month.", amount=found.partners_pensions)
    else:
        yield _("There is no partner's pension then.")
    if found.temporary >= 1:
        yield _("A lijfrente or Anw gives {amount:monthly} gross a month.", amount=found.temporary)
    yield _(
        "In {year}, the first whole year after the death, all income is {net:monthly} net; "
        "in bad weather {bad:monthly}.",
        year=found.year,
        net=found.net,
        bad=found.pessimistic_net,
    )
    if found.needs is not None:
        yield _("The survivor then needs {needs:monthly}.", needs=found.needs)
    if found.net_with_aow is not None:
        yield _("With AOW the income is {net:monthly}.", net=found.net_with_aow)


def other_deaths(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The deaths that tell most, and then what each contract's partner's pension gives and costs."""
    case, entry = comparison.case, comparison.chosen(selected)
    if entry is None or not has_partner(case):
        return []
    by_contract = partner(comparison, selected)
    return [*by_contract[:1], deaths_table(case, entry), *by_contract[1:]]


def deaths_table(case: Case, entry: Entry) -> Table:
    """The survivor's income after a death today, after work has ended, and just after retiring."""
    headings = {PARTICIPANT: _("If you die"), PARTNER: _("If your partner dies")}
    rows = []
    for who in (PARTICIPANT, PARTNER) if case.partner else (PARTICIPANT,):
        rows.append(Row(headings[who]))
        report_progress(_("Trying other dates"), who / 2)
        for day in telling_days(case, who):
            with scratch():
                rows.append(
                    Row(moment_in_words(case, who, day), _cells(survivor(after_a_death(case, entry, who, day))))
                )
    header: list[Text] = [_("Partner's pension, gross"), _("First year, net"), _("Lowest, net"), _("With AOW, net")]
    if any(len(row.cells) > len(header) for row in rows):
        header += [_("Enough?"), _("Short from")]
    notes = [_("The net amounts are expected ones, of all income, before any savings are spent.")]
    if not case.knows_all_income:
        notes.append(OWN_INCOME_UNKNOWN)
    title = _("{name}: the survivor's income a month, in today's euros", name=entry.name)
    return Table(title, ["", *header], rows, case.rules.qualified(in_a_row(notes)))


def moment_in_words(case: Case, who: int, day: date) -> Text:
    if day == case.valuation_date:
        return _("Today")
    if day == retirement_day(case, who):
        return _("Just retired ({year})", year=day.year)
    return _("After work, before the pension ({year})", year=day.year)


def _cells(found: Survivor) -> list[Cell]:
    with_aow = found.net if found.net_with_aow is None else found.net_with_aow
    amounts = (found.partners_pensions, found.net, found.lowest, with_aow)
    cells: list[Cell] = [Figure(amount, Unit.MONTHLY) for amount in amounts]
    if found.chance is None:
        return cells
    return [*cells, chance_in_words(found.chance), str(found.short_from or "–")]
