"""Other dates on which one of the two could stop: the earliest that are enough, and what each gives."""

from dataclasses import dataclass
from math import ceil

from engine.advice.course import bad_and_expected, between, course, lasting
from engine.advice.plan import PROBABLE, SURE, chance_enough
from engine.advice.search import Search
from engine.advice.trial import trial
from engine.base.memo import scratch
from engine.base.progress import report_progress
from engine.base.text import _
from engine.case.case import Case
from engine.case.household import finances_of, milestones_of, own_case
from engine.contracts.mechanisms.contract import Contract
from engine.household.household import PARTICIPANT
from engine.life.calendar import MONTHS, TIME_TOLERANCE

YEARS_OFFERED = 4
SCAN_YEARS = 0.25  # between two dates of a scan


def stopping_at(case: Case, age: float, who: int = PARTICIPANT) -> Case:
    """The case in which this person stops at another age.

    The pension moves along, unless work has an end of its own. It then only moves so as not to start before that
    end, and not at all if it already does.
    """
    own = own_case(case, who)
    has_own_end = own.participant.stop_age is not None
    moves_pension = not has_own_end or own.stop_age <= own.retirement_age < age
    if who != PARTICIPANT:
        changes = {"stop_age": age if has_own_end else None}
        return case.with_part("partner", **changes | ({"retirement_age": age} if moves_pension else {}))
    moved = case.retiring_at(age) if moves_pension else case
    return moved.with_part("participant", stop_age=age) if has_own_end else moved


def possible_stops(case: Case, who: int = PARTICIPANT) -> list[float]:
    """The ages at which this person could stop; none for someone who has stopped, or a partner who does not work."""
    if who != PARTICIPANT and not (case.partner and case.partner.salary):
        return []
    own = own_case(case, who)
    starts, calendar = own.person.possible_starts, own.calendar
    if own.participant.stop_age is None:
        return starts if own.can_still_choose else []
    if own.stop_age < calendar.age or not own.participant.salary or not own.can_still_choose:
        return []
    first = round(MONTHS * calendar.next_start(calendar.age))
    months = range(
        first, round(MONTHS * max([own.retirement_age, own.stop_age, *starts])) + 1, round(MONTHS * calendar.period)
    )
    return [month / MONTHS for month in months]


def earliest_stops(case: Case, search: Search, who: int = PARTICIPANT) -> list[float | None]:
    """This person's earliest ages for a "yes" and for a "probably", with the other's date as it stands."""
    report_progress(_("Trying other dates"), who / 2)
    stride = ceil(SCAN_YEARS / case.calendar.period)
    ages = possible_stops(case, who)
    return search.first_that_works(ages, lambda age: stopping_at(case, age, who), (SURE, PROBABLE), stride)


def rvu_awaited(case: Case, age: float, who: int = PARTICIPANT) -> float | None:
    """The start of an RVU that someone who stops at this age would have to wait for; `None` if there is none."""
    starts = [
        item.start_age for item in own_case(case, who).income.other_pensions if item.kind == "rvu" and item.amount
    ]
    return min((start for start in starts if start > age + TIME_TOLERANCE), default=None)


def without_rvu(case: Case, who: int = PARTICIPANT) -> Case:
    kept = tuple(item for item in own_case(case, who).income.other_pensions if item.kind != "rvu")
    return case.with_part("income" if who == PARTICIPANT else "partner", other_pensions=kept)


@dataclass(frozen=True)
class Date:
    """The household's net amounts a year if the participant stops at `age`."""

    age: float
    lowest_before: float | None  # the expected income in the leanest time before all pensions pay
    expected: float  # at the age that stands for the rest of life
    pessimistic: float
    savings_left: float  # expected, at the end of the year from which all pensions pay
    chance: float | None


def possible_dates(case: Case, contract: Contract) -> list[Date]:
    """The net amounts for stopping on each birthday in the years before AOW, on the case's own date, and at AOW."""
    chosen = max(case.stop_age, case.calendar.age)
    last = case.calendar.next_start(case.person.aow_age)
    wanted = {*range(min(int(chosen) - 1, ceil(last) - YEARS_OFFERED), ceil(last)), last}
    ages = sorted({age for age in possible_stops(case) if age in wanted} | {chosen})
    dates = []
    for done, age in enumerate(ages):
        report_progress(_("Trying other dates"), done / len(ages))
        moved = case if age == chosen else _spending_no_faster(case, stopping_at(case, age))
        with scratch():
            if found := _date(case, moved, contract):
                dates.append(found)
    return dates


def _date(case: Case, moved: Case, contract: Contract) -> Date | None:
    """The figures of another date, read at the same ages as the case's own."""
    if (outcome := trial(moved, contract)) is None:
        return None
    finances, milestones, timeline = finances_of(moved, outcome, "net"), milestones_of(case), case.person.timeline
    age = max(moved.stop_age, case.calendar.age)
    settled_year = min(timeline.year_of(milestones.settled_age), finances.last_year)
    stretches = course(finances, settled_year)
    before = between(stretches, timeline.position_of(age), timeline.position_of(milestones.settled_age))
    low, expected = bad_and_expected(finances.net_at(case.calendar.at(milestones.age_for_life))[0])
    lowest = min((item.expected for item in lasting(before)), default=None)
    return Date(age, lowest, expected, low, stretches[-1].savings, chance_enough(finances))


def _spending_no_faster(case: Case, moved: Case) -> Case:
    """The case of another date. If savings are spent evenly, a later date spends them no faster than the case's own."""
    if case.income.needs and case.knows_all_income:
        return moved
    chosen, other = (max(case.person.aow_age - max(item.stop_age, case.calendar.age), 0) for item in (case, moved))
    unspent = max(1 - other / chosen, 0) if chosen else 0.0
    income = case.income
    to_spend = max(income.savings + income.invested - income.savings_floor, 0)
    return moved.with_part("income", savings_floor=income.savings_floor + unspent * to_spend)
