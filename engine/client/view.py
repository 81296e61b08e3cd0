"""The shape of the client's view, and the words and rounding that all questions share in it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from engine.advice.advised import advised
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Chart, Exhibit, Lead, Ranges, Statements
from engine.base.text import Exact, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.household import household_of
from engine.exhibits.side_by_side import base_of
from engine.life.participant import Participant


@dataclass(frozen=True, kw_only=True)
class ClientView:
    """One question's answer. Each part is a line or two."""

    verdict: Text
    gets: Sequence[Text]
    if_bad: Sequence[Text]
    gives_up: Sequence[Text]
    next_step: Sequence[Text]
    picture: Chart | Ranges
    contracts: Sequence[Entry]  # those that it speaks of, the main one first

    def exhibits(self) -> list[Exhibit]:
        parts = [
            (_("You get"), self.gets),
            (_("If it goes badly"), self.if_bad),
            (_("You give up"), self.gives_up),
            (_("Next step"), self.next_step),
        ]
        return [Lead(self.verdict), Statements(parts), self.picture]


def main_contract(comparison: Comparison) -> Entry:
    """The contract that a client's pages are about: the advised one, or else the base. A click does not change it."""
    advice = advised(comparison)
    return advice.entry if advice else base_of(comparison)


def who_it_is_about(case: Case) -> Text:
    """The inputs, folded into one line."""
    person = case.participant
    facts: list[Text | str] = [person.name[:60]] if person.name else []
    facts.append(_("born on {day}", day=person.birth_date))
    if case.can_still_choose:
        facts.append(_("pension from age {age:age}", age=max(case.retirement_age, case.calendar.age)))
    if case.income.partnered:
        facts.append(_("with a partner"))
    return _("{value}", value=[*facts, _("calculated as of {day}", day=case.valuation_date)])


def salary_and_pension(participant: Participant) -> list[Text]:
    """The details that a person can check against their payslip and pension statement."""
    facts = []
    if participant.salary:
        facts.append(_("a full-time salary of {salary:euro} a year", salary=participant.salary))
        facts.append(_("working time {share}", share=Exact(round(participant.part_time, 4), Unit.PERCENT)))
    if participant.career_growth:
        facts.append(_("career growth of {rate:percent} a year", rate=participant.career_growth))
    facts.append(_("a pension capital of {capital:euro}", capital=participant.capital))
    if participant.accrued_pension:
        facts.append(_("a pension built up of {amount:euro} a year", amount=participant.accrued_pension))
    return facts


def what_the_amounts_are(comparison: Comparison) -> Text:
    """What the amounts stand for, and what they leave out."""
    return comparison.case.rules.qualified(in_a_row(_about_the_amounts(comparison)))


def _about_the_amounts(comparison: Comparison) -> Iterator[Text]:
    case = comparison.case
    if case.partner:
        yield _("Amounts are net a month for you both, with AOW, in today's euros.")
    else:
        yield _("Amounts are net a month, with AOW, in today's euros.")
    yield _("In 1 of 20 cases it is lower still than under “If it goes badly”.")
    if not case.knows_all_income:
        yield _("Your partner's income is left out.")
    if not household_of(case).gets_allowances:
        yield _("Allowances are left out.")
