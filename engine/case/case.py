"""A case: all that the advisor has entered, validated and frozen."""

from datetime import date
from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

import resources
from engine.base.inputs import Inputs, described, number, refuse
from engine.base.text import Unit, _
from engine.case.alternative import Alternative
from engine.case.economies import Cp2022Economy, Economy
from engine.case.formats import with_defaults
from engine.case.linked import MortalityFile
from engine.case.preferences import Preferences
from engine.case.staff import Staff
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms import contract
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.quote import QuoteBasis
from engine.contracts.registry import AnyContract
from engine.economy.market import MarketInflation
from engine.household.income import Income
from engine.household.partner import Partner
from engine.household.person import Person
from engine.law.rules import Rules
from engine.life.calendar import DAYS, Calendar, age_on
from engine.life.participant import OLDEST, YOUNGEST, Choices, Participant, Scheme
from engine.life.tables import Tables, current_tables

MOST_CONTRACTS, MOST_ALTERNATIVES = 10, 8
_calendar = lru_cache(maxsize=4)(Calendar)  # every edit asks for it dozens of times


@cache
def question_keys() -> tuple[str, ...]:
    """The keys of the questions that a case can ask. Each has an example of that name."""
    return tuple(sorted(path.stem for path in (resources.FOLDER / "examples").glob("*.json")))


def _known_question(value: Any) -> Any:
    if value is not None and value not in question_keys():
        raise refuse(_("Choose one of: {options}.", options=", ".join(map(repr, question_keys()))))
    return value


def _expected_model_or_rate(value: Any) -> Any:
    is_rate = isinstance(value, int | float) and not isinstance(value, bool) and -0.02 <= value <= 0.1
    if not is_rate and value not in ("expected", "model"):
        raise refuse(_('Give a rate from −2% to 10%. In a case file: a fraction, "expected" or "model".'))
    return value


class Assumptions(Inputs):
    scenarios: Economy = described(Cp2022Economy, _("Economy"), _("Where the possible futures come from."))
    mortality: MortalityFile | None = described(
        None,
        _("Mortality"),
        _("The built-in table approximates AG2024. The AG's own file gives the exact table."),
        when_empty=_("Built in, close to AG2024"),
    )
    real_wage_growth: float = number(
        0.0, Unit.PERCENT, -0.02, 0.05, _("Wage growth above prices"), _("A year. The URM rules set it to 0.")
    )
    equity_cost: float = contract.equity_cost(0.002)
    fixed_income_cost: float = contract.fixed_income_cost(0.002)
    premium_cost: float = contract.premium_cost(0.0)
    break_even_inflation: bool = described(
        False,
        _("Expect break-even inflation"),
        _("Contracts then expect the inflation that the real curves of a DNB set imply, not the set's mean."),
    )
    market_inflation: Annotated[MarketInflation, BeforeValidator(_expected_model_or_rate)] = described(
        "expected",
        _("Inflation in market values"),
        _("What a market is taken to charge for following prices. It sets market values and a guarantee's fee."),
        unit=Unit.RATE,
        options={"expected": _("As expected"), "model": _("As the model implies")},
    )
    fund_mortality: Literal["cohort", "period"] = described(
        "cohort",
        _("A fund counts on"),
        _("On this year's death rates a fund books less than it promises. That reproduces an older report."),
        options={"cohort": _("Rising life expectancy"), "period": _("This year's death rates")},
    )
    timing: Literal["months", "years"] = described(
        "months",
        _("Count time"),
        _("Whole years reproduce an older report. They round the age down and pay each year in advance."),
        options={"months": _("By the month"), "years": _("In whole years")},
    )

    @model_validator(mode="after")
    def _wages_follow_the_economy(self) -> Self:
        """Default the real wage growth to the economy's usual figure."""
        if "real_wage_growth" not in self.model_fields_set:
            self.__dict__["real_wage_growth"] = self.scenarios.usual_wage_growth
        return self


class Goal(Inputs):
    pension: float = number(
        24_000.0, Unit.MONTHLY, 0, 1e7, _("Wanted a month"), _("In today's euros, of the income that is shown.")
    )
    probability: float = number(
        0.5, Unit.SHARE, 0.01, 0.99, _("With a chance of"), _("The share of the scenarios that must reach it.")
    )


class Transition(Inputs):
    """The ids of the old and the new contract of a transition. Where one is missing, they are taken in order."""

    old: str = described("", _("Old scheme"))
    new: str = described("", _("New scheme"))


class ReportParts(Inputs):
    """The sections that the report includes besides the answer, where the case has them."""

    income: bool = described(True, _("Total income"))
    partner: bool = described(True, _("Partner"))
    alternatives: bool = described(True, _("Alternatives"))
    what_if: bool = described(True, _("Other choices"))
    goal: bool | None = described(None, _("Goal"), when_empty=_("if one is entered"))
    stress: bool = described(True, _("Stress"))
    answers: bool = described(True, _("Answers to the six questions"))
    ranking: bool = described(True, _("What suits"))
    costs: bool = described(True, _("Costs"))


class ReportDetails(Inputs):
    advisor: str = described("", _("Advisor"))
    logo: Path | None = described(None, _("Logo"), _("A PNG, JPEG or SVG file."), when_empty=_("none"))
    notes: Annotated[str, Field(max_length=50_000)] = described("", _("Notes"), _("They are printed in the report."))
    include: ReportParts = ReportParts()


class Case(Inputs):
    format: Literal[1, 2, 3] = 1
    valuation_date: date = described(date.today, _("Valuation date"), _("Year 0 starts on this day."))
    question: Annotated[str | None, BeforeValidator(_known_question)] = described(
        None, _("Question"), _("Its answer comes first.")
    )
    paper: str | None = None  # the key of the paper's case that it started from, whose page it then has
    base: str = described("", _("Compare with"), _("All differences are measured against this contract."))
    participant: Participant = described(..., _("Participant"))
    partner: Partner | None = described(None, _("Partner"), when_empty=_("not entered"))
    scheme: Scheme = described(Scheme, _("Scheme"))
    assumptions: Assumptions = described(Assumptions, _("Assumptions"))
    contracts: Annotated[tuple[AnyContract, ...], Field(max_length=MOST_CONTRACTS)] = described(
        lambda: (Lifecycle(name="Lifecycle"),), _("Contracts")
    )
    choices: Choices = described(Choices, _("Choices"))
    income: Income = described(Income, _("AOW and other income"))
    preferences: Preferences = described(Preferences, _("Preferences"))
    goal: Goal = described(Goal, _("Goal"))
    alternatives: Annotated[tuple[Alternative, ...], Field(max_length=MOST_ALTERNATIVES)] = described(
        (), _("Alternatives")
    )
    transition: Transition = described(Transition, _("Old against new"))
    staff: Staff | None = described(None, _("Staff"), when_empty=_("none"))
    rules: Rules = described(Rules, _("Tax and legal figures"))
    tables: Tables = Field(default_factory=current_tables)
    report: ReportDetails = described(ReportDetails, _("Report"))

    @model_validator(mode="before")
    @classmethod
    def _defaults_of_its_format(cls, data: Any) -> Any:
        return with_defaults(data) if isinstance(data, dict) else data

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if not 1990 <= self.valuation_date.year <= 2100:
            raise refuse(_("Give a date between 1990 and 2100."), "valuation_date")
        self._check_age(self.participant.birth_date, "participant", "birth_date")
        if self.partner:
            self._check_age(self.partner.birth_date, "partner", "birth_date")
            self.__dict__["income"] = self.income.changed(partnered=True)
            self.__dict__["choices"] = self.choices.changed(partner_birth_date=self.partner.birth_date)
        if self.choices.partner_birth_date:
            self._check_age(self.choices.partner_birth_date, "choices", "partner_birth_date")
        for index, alternative in enumerate(self.alternatives):
            if alternative.choices.partner_birth_date:
                self._check_age(
                    alternative.choices.partner_birth_date, "alternatives", index, "choices", "partner_birth_date"
                )
        if not self.contracts:
            raise refuse(_("Give at least one contract."), "contracts")
        names = [item.name for item in self.contracts]
        for index, name in enumerate(names):
            if name in names[:index]:
                raise refuse(_("Another contract has this name. Give each its own."), "contracts", index, "name")
        self._check_starts()
        self._check_contribution(self.scheme, "scheme", "employee_rate")
        for index, item in enumerate(self.contracts):
            name = "premium_rate" if item.scheme.employee_rate is None else "employee_rate"
            self._check_contribution(self.scheme_of(item), "contracts", index, "scheme", name)
        return self

    def _check_starts(self) -> None:
        """Refuse a pension that starts between birthdays in whole years, or a part-time one that is not early."""
        early = self.choices.part_time_pension
        starts = {
            ("participant", "retirement_age"): self.retirement_age,
            ("partner", "retirement_age"): self.partner and self.partner.retirement_age,
            ("choices", "part_time_pension", "age"): early and early.age,
        }
        for field, age in starts.items():
            if self.assumptions.timing == "years" and age and age % 1:
                text = _("This case counts in whole years. Give a whole age, or count by the month under Assumptions.")
                raise refuse(text, *field)
        if early and early.age >= self.retirement_age:
            text = _(
                "A part-time pension starts before the rest. Give an age below {age:age}.", age=self.retirement_age
            )
            raise refuse(text, "choices", "part_time_pension", "age")

    @staticmethod
    def _check_contribution(scheme: Scheme, *field: str | int) -> None:
        """Refuse an own contribution above the whole premium, or above the highest step of a ladder."""
        whole = max(rate for _age, rate in scheme.premium_ladder) if scheme.premium_ladder else scheme.premium_rate
        if scheme.employee_rate > whole:
            text = _(
                "The own contribution of {own:percent} is more than the whole premium of {whole:percent}. "
                "Lower the first, or raise the second.",
                own=scheme.employee_rate,
                whole=whole,
            )
            raise refuse(text, *field)

    def _check_age(self, birth_date: date, *field: str | int) -> None:
        if birth_date > self.valuation_date:
            raise refuse(
                _("This date lies after the valuation date, {day}. Check the year.", day=self.valuation_date), *field
            )
        if not YOUNGEST <= (age := age_on(self.valuation_date, birth_date)) <= OLDEST:
            raise refuse(_("This gives an age of {age}. Ages run from 18 to 100; check the year.", age=age), *field)

    @property
    def age(self) -> int:
        return age_on(self.valuation_date, self.participant.birth_date)

    @property
    def calendar(self) -> Calendar:
        return _calendar(self.valuation_date, self.participant.birth_date, self.assumptions.timing == "months")

    @property
    def person(self) -> Person:
        return Person(self.income, self.income.partnered, self.rules, self.calendar, self.tables.aow_ages)

    @property
    def retirement_age(self) -> float:
        """The retirement age that was entered, or else the first possible start from the AOW age on."""
        own = self.participant.retirement_age
        return self.calendar.next_start(self.person.aow_age) if own is None else own

    @property
    def stop_age(self) -> float:
        """The age at which work ends: the one that was entered, or else that of the first pension still to be paid."""
        own = self.participant.stop_age
        return max(self.retirement_age, self.calendar.age) if own is None else own

    @property
    def knows_all_income(self) -> bool:
        """Whether there is no partner, or one whose earnings have been entered."""
        return self.partner.salary is not None if self.partner else not self.income.partnered

    @property
    def can_still_choose(self) -> bool:
        """Whether the pension may still have to start. Past its date, a salary or a recent date suggests that."""
        years_past = self.calendar.age - self.retirement_age
        if years_past <= 0:
            return True
        may_wait = self.calendar.age < self.person.legal_start[1]
        return may_wait and (self.participant.salary > 0 or years_past < 1)

    @property
    def is_paid_already(self) -> bool:
        """Whether the pension built up is in payment, so that nothing of it can be exchanged any more."""
        return bool(self.participant.accrued_pension) and not self.can_still_choose

    @property
    def insured_partner_share(self) -> float:
        """The partner's pension that comes with the pension built up. For one in payment it was chosen long ago."""
        entered = self.participant.insured_partner_share
        if entered is not None:
            return entered
        return self.choices.partner_share if self.is_paid_already else 0.0

    @property
    def partner_share(self) -> float:
        """The partner's pension that the figures count on."""
        return self.insured_partner_share if self.is_paid_already else self.choices.partner_share

    @property
    def quote_basis(self) -> QuoteBasis:
        """The age and choices that a quote is taken to be for, unless it states its own."""
        choices = self.choices.changed(extra_premium=0.0, bridge=False, lump_sum=0.0, part_time_pension=None)
        return QuoteBasis.model_construct(retirement_age=self.retirement_age, choices=choices)

    def includes(self, part: str) -> bool:
        """Whether the report includes this section. A goal is included by default if one was entered."""
        chosen = getattr(self.report.include, part)
        return self.goal != Goal() if chosen is None else chosen

    def scheme_of(self, contract: Contract) -> Scheme:
        """The scheme for all contracts, with this contract's own terms laid over it."""
        return contract.scheme.over(self.scheme)

    def by_id(self, id: str) -> Contract | None:
        return next((item for item in self.contracts if id and item.id == id), None)

    @property
    def old_and_new(self) -> tuple[Contract, Contract] | None:
        """The contracts that `transition` refers to. A role that it leaves open goes to the first that is left."""
        named = [self.by_id(id) for id in (self.transition.old, self.transition.new)]
        spare = (item for item in self.contracts if not item.hidden and item not in named)
        old = named[0] or next(spare, None)
        new = named[1] or next(spare, None)
        return (old, new) if old and new else None

    def contract(self, name: str) -> Contract:
        """The contract with this name. An unknown name is refused."""
        for item in self.contracts:
            if item.name == name:
                return item
        names = [item.name for item in self.contracts]
        raise refuse(_("No contract is called “{name}”. Choose one of: {names}.", name=name, names=names), "contracts")

    @property
    def starts_before_lump_sums(self) -> bool:
        """Whether the pension starts before the day from which the law allows a lump sum."""
        days_to_go = DAYS * max(0.0, float(self.calendar.time_of(self.retirement_age)))
        return days_to_go < (self.rules.limits.lump_sum_from - self.valuation_date).days - 0.5

    def retiring_at(self, age: float) -> Self:
        """The case with another retirement age, and without what that date rules out.

        Work ends by then, a part-time pension must start before it, and the law must allow a lump sum on it.
        """
        moved, early = self.with_part("participant", retirement_age=age), self.choices.part_time_pension
        if self.participant.stop_age is not None and age < self.stop_age <= self.retirement_age:
            moved = moved.with_part("participant", stop_age=age)
        if early and early.age >= age:
            moved = moved.with_part("choices", part_time_pension=None)
        loses_it = moved.starts_before_lump_sums and not self.starts_before_lump_sums
        return moved.with_part("choices", lump_sum=0.0) if loses_it else moved

    def showing_only(self, *names: str) -> Self:
        """The case with the contracts of these names in view, and the others hidden. An unknown name is refused."""
        shown = {self.contract(name).name for name in names}
        return self.changed(contracts=tuple(item.changed(hidden=item.name not in shown) for item in self.contracts))

    def with_part(self, part: str, **changes: Any) -> Self:
        """A copy with some fields of one part changed. It is not validated: the caller vouches for the values."""
        return self.changed(**{part: getattr(self, part).changed(**changes)})
