"""The employer's study: which route to the new law, at what cost, and who loses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from engine.advice.old_against_new import NOTICEABLE
from engine.base.errors import FieldMessage, InputError
from engine.base.inputs import Points
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.projection_basis import standard_basis
from engine.case.staff import Aim
from engine.files.people.people_file import ListedPerson
from engine.life.ladder import on_ladder
from engine.staff import compensation_table, conditions
from engine.staff.compensation_table import NO_COMPENSATION, Proposal
from engine.staff.each_person import BatchResult, with_own_capital
from engine.staff.effects import Effect, Effects, Side, Worth
from engine.staff.payroll import horizon_of
from engine.staff.routes import Cost, Costing, Route
from engine.staff.schemes import Schemes, with_compensation
from engine.staff.without_client import about_a_study
from engine.staff.workforce import Workforce, staff_list

NO_LIST = _("This needs a list of participants. Drop one on the window, or choose it under Import.")
WORTH_PLACES: dict[Route, int] = {"old": 0, "flat": 1, "salary": 1, "compensated": 2, "kept_ladder": 3}
BEHIND = 0.005  # of the expected pension; a smaller loss is not counted as one


@dataclass(frozen=True)
class Member:
    """One person of a workforce, with what the routes do to their pension."""

    place: int  # in the workforce
    person: ListedPerson
    age: int
    effect: Effect
    worths: tuple[Worth, ...] | None  # by `WORTH_PLACES`; only where the law measures the move by them

    def side(self, route: Route) -> Side:
        """The person's pension on a route. Compensation in salary adds nothing to it."""
        return getattr(self.effect, "flat" if route == "salary" else route)

    def gain(self, route: Route) -> float:
        """How much higher the expected pension is than in the old scheme, a year."""
        return self.side(route).pension.p50 - self.effect.old.pension.p50

    def is_behind(self, route: Route) -> bool:
        return self.gain(route) < -BEHIND * self.effect.old.pension.p50

    def is_behind_in_bad_weather(self, route: Route) -> bool:
        return self.side(route).pension.p5 < (1 - NOTICEABLE) * self.effect.old.pension.p5

    def changes(self, route: Route) -> list[float | None]:
        """The relative change in the pension in bad weather, as expected and in good weather."""
        pairs = zip(self.effect.old.pension.percentiles, self.side(route).pension.percentiles, strict=True)
        return [after / before - 1 if before > 0 else None for before, after in pairs]

    def worth(self, route: Route) -> Worth:
        assert self.worths is not None
        return self.worths[WORTH_PLACES[route]]

    def value_gain(self, route: Route) -> float:
        """How much more the premiums are worth than in the old scheme; with a fund, the pension."""
        if self.worths is None:
            return self.side(route).premium_value - self.effect.old.premium_value
        return self.worth(route).pension_value - self.worth("old").pension_value

    def is_poorer(self, route: Route) -> bool:
        """Whether that value is clearly lower, measured against all that the person has and would get."""
        whole = self.effect.old.premium_value + self.person.values.get("capital", 0.0)
        return self.value_gain(route) < -NOTICEABLE * (self.worth("old").pension_value if self.worths else whole)


class Study:
    """The routes and their effects for the staff of a case. Each part is made when first asked for."""

    def __init__(self, whole: Case) -> None:
        if whole.staff is None:
            raise InputError(FieldMessage(NO_LIST, ("staff",)))
        self.staff = whole.staff
        self.schemes = Schemes.of(whole, self.staff)
        self.case = self.schemes.case
        self.list = staff_list(self.case, self.staff)
        self.cautions = list(conditions.cautions(self.schemes, "kept_ladder"))  # those of every route
        self.warnings = [*about_a_study(whole, self.list.file), *self.cautions]
        market = standard_basis(self.case).market
        horizon = horizon_of(self.list.present, self.case.calendar)
        terms = (self.schemes.old_terms, self.schemes.new_terms)
        self.costing = Costing(self.case, self.staff, horizon, market.before_costs, *terms)
        self.effects = Effects(self.schemes, self.list, market)

    @property
    def route(self) -> Route:
        """The route that the case proposes. The letters tell of that one."""
        if self.staff.keeps_ladder and self.schemes.has_a_ladder:
            return "kept_ladder"
        if not self.has_own_table:
            return "flat"
        return "salary" if self.schemes.entered.in_salary else "compensated"

    @property
    def aim(self) -> Aim:
        """What the proposed compensation makes equal."""
        if self.staff.aim != "usual":
            return self.staff.aim
        return "premiums" if self.schemes.has_gross_profit else "value"

    @property
    def has_own_table(self) -> bool:
        """Whether the case has a compensation by age. Without one, the routes take the proposal."""
        return any(rate for _age, rate in self.schemes.entered.by_age or ())

    @property
    def is_quick(self) -> bool:
        """Whether the costs can be given without projecting anyone's pension."""
        return self.has_own_table or self.aim == "premiums"

    @cached_property
    def model_costing(self) -> Costing:
        return replace(self.costing, horizon=horizon_of(self.list.models, self.case.calendar))

    @cached_property
    def needed(self) -> Points:
        """The compensation by age that makes up the whole loss, whatever the law and the budget allow."""
        models = self.list.models
        if self.aim == "premiums":
            needs = compensation_table.for_equal_premiums(self.model_costing).tolist()
        else:
            solved = self.effects.needed_rates(models, by_value=self.aim == "value")
            needs = [0.0 if isinstance(rate, Text) else 1.0 if rate is None else rate for rate in solved]
        return compensation_table.in_steps(models.ages, needs, self.staff.band_years)

    @property
    def is_needed(self) -> bool:
        """Whether anyone who works is of an age that needs compensation."""
        present = self.list.present
        return bool(on_ladder(self.needed, present.whole_ages[present.is_working]).any())

    @cached_property
    def proposal(self) -> Proposal:
        return compensation_table.proposal(self.costing, self.needed, self.schemes.entered.in_salary)

    @property
    def covered(self) -> float:
        """The share of the present staff's loss that the table makes up. What someone gets too much does not count."""
        return compensation_table.covered(self.costing, self.needed, self.table)

    @property
    def table(self) -> Points:
        """The compensation by age that the routes count on."""
        return (self.schemes.entered.by_age or NO_COMPENSATION) if self.has_own_table else self.proposal.table

    @cached_property
    def costs(self) -> dict[Route, Cost]:
        return self.costing.costs(self.table)

    @cached_property
    def objections(self) -> dict[Route, list[Text]]:
        return conditions.objections(self.schemes, self.table)

    def needs_a_check(self, route: Route) -> bool:
        """Whether one of the cautions holds for this route."""
        return any(conditions.cautions(self.schemes, route))

    @property
    def routes(self) -> list[Route]:
        """The routes that are worth showing: without a ladder there is none to keep."""
        return [route for route in self.costs if route != "kept_ladder" or self.schemes.has_a_ladder]

    @cached_property
    def members(self) -> list[Member]:
        """The people on the list, apart from any whom a contract refuses."""
        return list(self._members(self.list.present, self._effects))

    @cached_property
    def models(self) -> list[Member]:
        """A model person for each year of birth, the youngest first."""
        return list(self._members(self.list.models, self.effects.of(self.list.models, self.table)))

    @property
    def without_effect(self) -> list[Text]:
        """A message for each person whom a contract refuses. Their premiums still count in the costs."""
        found = zip(self.list.present.people, self._effects, strict=True)
        return [person.at_its_row(reason) for person, reason in found if isinstance(reason, Text)]

    @cached_property
    def _effects(self) -> list[Effect | Text]:
        return self.effects.of(self.list.present, self.table)

    def _members(self, workforce: Workforce, effects: list[Effect | Text]) -> Iterator[Member]:
        worths = [None] * len(effects) if self.schemes.has_gross_profit else self.effects.worths(workforce, self.table)
        for place, (person, effect, worth) in enumerate(zip(workforce.people, effects, worths, strict=True)):
            if not (isinstance(effect, Text) or isinstance(worth, Text)):
                yield Member(place, person, int(workforce.whole_ages[place]), effect, worth)

    def behind(self, route: Route) -> list[Member]:
        """Those who can expect a lower pension on this route."""
        return [member for member in self.members if member.is_behind(route)]

    @cached_property
    def proposed_case(self) -> Case:
        """The case without a client that compares the old scheme with the proposed route."""
        schemes = self.schemes
        if self.route == "kept_ladder":
            return schemes.case_with(schemes.kept_ladder)
        return schemes.case_with(with_compensation(schemes.new, schemes.entered))

    def case_at(self, place: int) -> Case:
        """The own case of the person at this place among the present staff, on the proposed route."""
        present = self.list.present
        case = present.case_of(place, self.proposed_case)
        return case.changed(contracts=tuple(with_own_capital(item, present.people[place]) for item in case.contracts))

    def tally(self, done: int = 0) -> BatchResult:
        """The warnings and the rows left out, for a run over the list."""
        file = self.list.file
        absent = 0 if file.everyone else len(file.absent)
        return BatchResult([*file.warnings, *self.warnings], done, absent, list(self.list.left_out))
