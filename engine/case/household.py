"""From a case to its household, and to that household's income under a contract."""

from dataclasses import replace
from datetime import date

import numpy as np

from engine.base.inputs import refuse
from engine.base.memo import remember
from engine.base.text import _
from engine.case.case import Case
from engine.case.projection_basis import basis_of, standard_basis
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.household.budget import Budget, Needs
from engine.household.finances import Finances
from engine.household.household import PARTICIPANT, Death, Household, PartnersPot
from engine.household.income import Income, View
from engine.household.milestones import Milestones
from engine.household.partner import Partner
from engine.household.timeline import position_on
from engine.life.basis import ProjectionBasis
from engine.life.calendar import DAYS, TIME_TOLERANCE
from engine.life.participant import Choices, Participant, Scheme
from engine.life.work import phases_of


def finances_of(case: Case, outcome: Outcome, view: View | None = None, death: Death | None = None) -> Finances:
    """The household's income with this outcome, in the view that is asked for or else the case's own."""
    return Finances(household_of(case, death), budget_of(case), outcome, view or case.income.view)


def milestones_of(case: Case, basis: ProjectionBasis | None = None) -> Milestones:
    return Milestones(household_of(case), basis or standard_basis(case))


def household_of(case: Case, death: Death | None = None) -> Household:
    """The household of a case. A partner who has not been entered is only in it as a survivor or as the deceased."""
    income, pot = case.income, None
    people = [replace(case.person, income=income.own_part())]
    if case.partner or death:
        theirs = partners_case(case)
        people.append(theirs.person)
        pot = _pot_of(theirs)
    return Household(
        people=tuple(people),
        partners_pot=pot,
        is_complete=case.knows_all_income,
        home=income.home,
        rent=income.rent,
        claims_allowances=income.allowances,
        chosen_death=death,
    )


def budget_of(case: Case) -> Budget:
    """The needs and savings of a case. Needs are the household's, so they count only when all its income is known."""
    income, needs = case.income, None
    if income.needs and case.knows_all_income:
        needs = Needs(income.needs, income.extra_needs, income.survivor_needs)
    return Budget(
        needs=needs,
        bank=income.savings,
        invested=income.invested,
        floor=income.savings_floor,
        saves_surplus=income.save_surplus,
        equity_share=income.invested_in_equity,
        equity_cost=case.assumptions.equity_cost,
        fixed_income_cost=case.assumptions.fixed_income_cost,
    )


def partners_case(case: Case) -> Case:
    """The case turned round: the partner is its participant, with their pot as its one contract."""
    born = case.choices.partner_birth_date or case.participant.birth_date
    partner, limits = case.partner or Partner.model_construct(birth_date=born), case.rules.limits
    participant = Participant.model_construct(
        name=partner.name,
        birth_date=partner.birth_date,
        retirement_age=partner.retirement_age,
        salary=partner.salary or 0.0,
        stop_age=partner.stop_age,
        work=partner.work,
        capital=partner.capital,
    )
    scheme = Scheme.model_construct(
        premium_rate=partner.premium_rate,
        employee_rate=partner.employee_rate,
        franchise=limits.minimum_franchise if partner.franchise is None else partner.franchise,
        salary_cap=limits.salary_cap,
        survivor_cover=partner.survivor_cover,
    )
    return case.changed(
        participant=participant,
        partner=None,
        scheme=scheme,
        contracts=(Lifecycle(name="partner", return_share=partner.return_share),),
        choices=Choices.model_construct(
            partner_share=partner.partner_share, partner_birth_date=case.participant.birth_date
        ),
        income=Income.model_construct(partnered=True, **dict(partner.own_part())),
        alternatives=(),
    )


def own_case(case: Case, who: int) -> Case:
    """The case in which this person is the participant."""
    return case if who == PARTICIPANT else partners_case(case)


def _pot_of(theirs: Case) -> PartnersPot:
    contract = theirs.contracts[0]
    key = (PartnersPot, contract, theirs.person, theirs.participant, theirs.scheme, theirs.choices, theirs.assumptions)
    return remember((*key, theirs.tables), lambda: PartnersPot(contract, basis_of(theirs, contract)))


def death_on(case: Case, contract: Contract, who: int, day: date) -> Death:
    """The death of one of the two on this day, with the cover that they then have. `contract` is the participant's."""
    if not (case.income.partnered or case.partner_share):
        raise refuse(_("There is no partner in this case, so there is no survivor."), "partner")
    last_year = min(own_case(case, place).person.last_year for place in (0, 1))
    if not case.valuation_date <= day <= date(last_year, 12, 31):
        text = _(
            "Give a date of death from {first} through the year {last}.", first=case.valuation_date, last=last_year
        )
        raise refuse(text)
    if who != PARTICIPANT:
        case = partners_case(case)
        contract = case.contracts[0]
    basis = basis_of(case, contract)
    time = (day - case.valuation_date).days / DAYS
    in_todays_euros = risk_cover(case, contract, time) * float(basis.market.real_wages_at(time))
    return Death(who, position_on(day), in_todays_euros, insured_pension(case, contract, basis))


def risk_cover(case: Case, contract: Contract, time: float = 0.0) -> float:
    """The partner's pension a year that the scheme insures at this time, in today's wages. It ends with the job."""
    scheme, age = case.scheme_of(contract), float(case.calendar.age_at(time)) + TIME_TOLERANCE
    for phase in phases_of(case.participant, case.stop_age):
        if phase.start_age <= age < phase.end_age:
            salary = float(scheme.counted_salaries(phase.worker, np.array([time]))[0])
            return scheme.survivor_cover * phase.worker.part_time * salary
    return 0.0


def insured_pension(case: Case, contract: Contract, basis: ProjectionBasis) -> float:
    """The partner's pension a year that comes with the pension built up, and with what a fund still promises."""
    return case.insured_partner_share * (case.participant.accrued_pension + contract.promised_accrual(basis))
