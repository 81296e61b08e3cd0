"""Warnings about work that winds down, other incomes, the home and the partner's cover."""

from collections.abc import Iterator

import numpy as np

from engine.base.errors import FieldMessage, FieldPath
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.household import partners_case
from engine.case.projection_basis import standard_basis
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.other_pension import OtherPension
from engine.household.person import Person
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS, TIME_TOLERANCE

MOST_OF_THE_PENSION = 0.5  # a bridge that takes more than this share is named beside the answer
DAY = 1 / 365


def about(case: Case) -> Iterator[FieldMessage]:
    """The warnings about both people, and about what they share."""
    yield from _about_one(case, ("participant",), ("income",))
    yield from (warning.under("participant") for warning in about_cover(case))
    yield from _part_time_pension(case)
    yield from _home_and_needs(case)
    if case.partner:
        theirs = partners_case(case)
        yield from _about_one(theirs, ("partner",), ("partner",))
        yield from (warning.under("partner") for warning in about_cover(theirs, is_participant=False))
        yield from (warning.under("partner") for warning in _about_the_partner(case, theirs))


def _about_one(own: Case, work: FieldPath, income: FieldPath) -> Iterator[FieldMessage]:
    """The warnings about the participant of this case, at the fields where their work and income stand."""
    yield from (warning.under(*work) for warning in _work(own))
    pensions = own.income.other_pensions
    if all(item.kind == "pension" for item in pensions):
        return
    basis = standard_basis(own)
    for place, item in enumerate(pensions):
        found = {"rvu": _rvu, "lijfrente": _lijfrente, "anw": _anw}.get(item.kind)
        if found and (item.amount or item.capital):
            yield from (warning.under(*income, "other_pensions", place) for warning in found(item, own.person, basis))


def _work(own: Case) -> Iterator[FieldMessage]:
    participant = own.participant
    if participant.stop_age is not None and participant.stop_age > max(own.retirement_age, own.calendar.age):
        text = _(
            "Work goes on after the pension starts at {age:age}. The salary counts, but builds up no more pension.",
            age=own.retirement_age,
        )
        yield FieldMessage(text, ("stop_age",))
    if participant.work and not participant.salary:
        yield FieldMessage(_("There is no salary, so the working time changes nothing."), ("work",))
    elif participant.work and participant.work[-1][0] >= own.stop_age:
        text = _("Work ends at {age:age}, so a change of working time from then on does nothing.", age=own.stop_age)
        yield FieldMessage(text, ("work",))


def about_cover(own: Case, is_participant: bool = True) -> Iterator[FieldMessage]:
    """A warning if the work of this case's participant ends before their pension starts, and with it the cover."""
    if own.income.partnered and own.stop_age < own.retirement_age and own.calendar.age < own.retirement_age:
        ages = {"stop": own.stop_age, "start": own.retirement_age}
        text = _(
            "Cover for your partner ends with your job at {stop:age}. Ask to continue it until {start:age}.", **ages
        )
        if not is_participant:
            text = _(
                "Your partner's cover for you ends with their job at {stop:age}. Ask to continue it until {start:age}.",
                **ages,
            )
        yield FieldMessage(text, ("stop_age",))


def _part_time_pension(case: Case) -> Iterator[FieldMessage]:
    early, field = case.choices.part_time_pension, ("choices", "part_time_pension", "age")
    if early is None:
        return
    if early.age < case.calendar.age - case.calendar.period:
        text = _(
            "This age has passed, so the share is taken from today's pot. Enter one in payment as another pension."
        )
        yield FieldMessage(text, field)
    elif early.age < case.person.legal_start[0] - TIME_TOLERANCE:
        text = _("Tax law lets a part-time pension start from age {age:age}.", age=case.person.legal_start[0])
        yield FieldMessage(text, field)


def _about_the_partner(case: Case, theirs: Case) -> Iterator[FieldMessage]:
    assert case.partner is not None
    partner, limits = case.partner, case.rules.limits
    if partner.salary is None:
        yield FieldMessage(_("Give what your partner earns, or 0. Until then there is no verdict."), ("salary",))
    elif partner.salary and theirs.stop_age <= theirs.calendar.age:
        text = _("Work is taken to have ended, so this salary is not counted. Give the age at which work stops.")
        yield FieldMessage(text, ("salary",))
    if theirs.calendar.age <= theirs.retirement_age and not theirs.person.may_start_at(theirs.retirement_age):
        first, last = theirs.person.legal_start
        text = _("Tax law lets this pension start from age {first:age} to age {last:age}.", first=first, last=last)
        yield FieldMessage(text, ("retirement_age",))
    if partner.partner_share > limits.partner_share:
        text = _("By law a partner's pension is at most {limit:share} of the own pension.", limit=limits.partner_share)
        yield FieldMessage(text, ("partner_share",))


def _rvu(item: OtherPension, person: Person, basis: ProjectionBasis) -> Iterator[FieldMessage]:
    law, taken = person.rules.benefits, item.as_taken(basis)
    if taken.start_age > item.start_age:
        text = _("An RVU starts when work ends, so it counts from age {age:age}.", age=basis.stop_age)
        yield FieldMessage(text, ("start_age",))
    elif basis.salaries and basis.stop_age < item.start_age - 1 / MONTHS:
        text = _(
            "Work ends at {age:age}, before this RVU starts. Ask if the employer still offers it.", age=basis.stop_age
        )
        yield FieldMessage(text, ("start_age",))
    if taken.start_age < person.aow_age - law.rvu_years - DAY:
        text = _(
            "Before age {age:age} the employer pays a levy on an RVU. Check that it is offered.",
            age=person.aow_age - law.rvu_years,
        )
        yield FieldMessage(text, ("start_age",))
    if item.end_age is not None and item.end_age > person.aow_age + DAY:
        yield FieldMessage(
            _("An RVU ends at the AOW age. Give {age:age} as its end.", age=person.aow_age), ("end_age",)
        )
    if item.amount > law.rvu_threshold + MONTHS:
        text = _(
            "Above {amount:euro} a year the employer pays a levy on an RVU. Check that it is offered.",
            amount=law.rvu_threshold,
        )
        yield FieldMessage(text, ("amount",))


def _lijfrente(item: OtherPension, person: Person, basis: ProjectionBasis) -> Iterator[FieldMessage]:
    """The legal terms of a lijfrente that has yet to start. Older policies can have other ones."""
    law, taken, timeline = person.rules.benefits, item.as_taken(basis), person.timeline
    if taken.start_age < person.calendar.age - 1:
        return
    start_year, aow_year = timeline.year_of(taken.start_age), timeline.year_of(person.aow_age)
    if start_year > aow_year + law.lijfrente_years_after_aow:
        text = _(
            "A lijfrente must start by the end of {year}. Give an earlier age.",
            year=aow_year + law.lijfrente_years_after_aow,
        )
        yield FieldMessage(text, ("start_age",))
    years = law.shortest_lijfrente(person.aow_age - taken.start_age, start_year < aow_year, taken.amount)
    if taken.end_age is not None and taken.end_age < taken.start_age + years - DAY:
        text = _(
            "By law this lijfrente runs until at least age {age:age}, unless it is a policy from before 2006.",
            age=taken.start_age + years + DAY,
        )
        yield FieldMessage(text, ("end_age",))


def _anw(item: OtherPension, person: Person, _basis: ProjectionBasis) -> Iterator[FieldMessage]:
    if item.end_age is not None and item.end_age > person.aow_age + DAY:
        yield FieldMessage(_("Anw ends at the AOW age. Give at most {age:age}.", age=person.aow_age), ("end_age",))
    if person.partnered:
        yield FieldMessage(_("Anw ends when someone lives with a partner. Check this income."), ("kind",))


def _home_and_needs(case: Case) -> Iterator[FieldMessage]:
    income = case.income
    if income.home and income.rent:
        yield FieldMessage(_("There is both a rent and an own home. Remove one of them."), ("income", "rent"))
    if income.home and income.home.interest and not income.home.value:
        yield FieldMessage(_("Give the WOZ value too. Without it the tax is too low."), ("income", "home", "value"))
    if income.allowances and not case.knows_all_income:
        text = _("Allowances depend on your partner's income too. Enter that; until then they are not counted.")
        yield FieldMessage(text, ("income", "allowances"))
    if income.extra_needs and not income.needs:
        yield FieldMessage(_("Give the usual needs too. Until then these changes do nothing."), ("income", "needs"))
    if income.savings_floor > income.savings + income.invested and not income.save_surplus:
        yield FieldMessage(
            _("This is more than all savings, so nothing is drawn from them."), ("income", "savings_floor")
        )


def about_the_bridge(outcome: Outcome) -> Iterator[Text]:
    """A warning if the bridge takes most of the pension."""
    if outcome.basis.bridge and np.median(outcome.exchanged.kept) < (1 - outcome.basis.lump_sum) * MOST_OF_THE_PENSION:
        left = float(np.median(outcome.first_lifelong))
        yield _(
            "The bridge takes most of this pension: it leaves {amount:monthly} gross a month for life.", amount=left
        )


def beside_the_answer(case: Case, outcome: Outcome) -> Iterator[Text]:
    """What a client must know with the answer on stopping: a costly bridge, a gap in cover, a missing salary."""
    yield from about_the_bridge(outcome)
    yield from (warning.text for warning in about_cover(case))
    if case.partner:
        yield from (warning.text for warning in about_cover(partners_case(case), is_participant=False))
    if not outcome.basis.has_known_pay and outcome.life.retires_in and case.income.needs and case.knows_all_income:
        yield _("No salary has been entered, so none is counted until this pension starts.")
