"""The cheapest changes with which the wanted date is enough after all."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from engine.advice.course import bad_and_expected
from engine.advice.plan import PROBABLE, SURE
from engine.advice.search import NOISE, Search
from engine.advice.stopping_earlier import SCAN_YEARS, possible_stops, stopping_at
from engine.base.memo import scratch
from engine.base.progress import quietly, report_progress
from engine.base.text import Text, _
from engine.case.case import Case
from engine.case.household import milestones_of
from engine.case.projection_basis import life_of
from engine.life.calendar import MONTHS
from engine.life.participant import PartTimePension

THREE_DAYS = 0.6
NEEDS_STEP = 10 * MONTHS  # a year
MOST_EXCHANGES = 2


@dataclass(frozen=True)
class Remedy:
    label: Text
    case: Case
    chance: float
    for_life: float  # what it does to the expected net income a year once all pensions pay


def remedies(case: Case, search: Search, chance_now: float) -> list[Remedy]:
    """The changes that make the verdict a yes, or else at least better: exchanges first, the cheapest in front.

    An exchange only moves pension in time. Working on costs time, and spending less costs what it says.
    """
    aims = [aim for aim in (SURE, PROBABLE) if aim > chance_now]
    if not aims:
        return []
    age = milestones_of(case).age_for_life

    def for_life(tried: Case) -> float:
        with scratch(), quietly():
            return bad_and_expected(search.finances(tried).net_at(case.calendar.at(age))[0])[1]

    def remedy(label: Text, tried: Case) -> Remedy:
        return Remedy(label, tried, search.chance(tried), for_life(tried) - now)

    report_progress(_("Trying other choices"), 0)
    now, least = for_life(case), aims[-1]
    hopeful = (
        pair for pair in _exchanges(case) if search.chance(pair[1], search.block, least - NOISE) >= least - NOISE
    )
    exchanges = [item for item in (remedy(*pair) for pair in hopeful) if item.chance >= least]
    exchanges.sort(key=lambda item: (item.chance < SURE, -item.for_life))
    report_progress(_("Trying other choices"), 0.5)
    others = filter(None, (_three_days(case, search, aims), _spending_less(case, search, aims)))
    return [*exchanges[:MOST_EXCHANGES], *(remedy(*pair) for pair in others)]


def _exchanges(case: Case) -> Iterator[tuple[Text, Case]]:
    """Each exchange that is still open, alone and with a bridge."""
    if not case.can_still_choose:
        return
    first_age, choices = life_of(case).first_age, case.choices
    found = []
    if choices.later_share == 1 and not choices.lump_sum:
        years = min(max(ceil(milestones_of(case).settled_age - first_age), 5), 10)
        low = max(0.5, case.rules.limits.high_low)
        label = _("High-low for {years} years", years=years)
        found.append((label, case.with_part("choices", later_share=low, first_years=years)))
    if (together := with_all_pensions_at_once(case)) != case:
        found.append((_("Start your other pensions at {age:age} too", age=first_age), together))
    yield from found
    if case.stop_age < first_age and case.person.may_start_at(case.stop_age) and case.stop_age >= case.calendar.age:
        yield _("Start the pension when work ends"), case.retiring_at(case.calendar.next_start(case.stop_age))
    if choices.bridge:
        yield _("Leave the bridge out"), case.with_part("choices", bridge=False)
    elif first_age < case.person.aow_age:
        yield _("Take the bridge to AOW"), case.with_part("choices", bridge=True)
        for label, other in found:
            yield _("{label}, with a bridge", label=label), other.with_part("choices", bridge=True)


def with_all_pensions_at_once(case: Case) -> Case:
    """The case with each later pension brought forward to the retirement date. A lijfrente keeps its terms."""
    first_age = life_of(case).first_age
    pensions = tuple(
        item.changed(with_retirement=True) if item.kind == "pension" and item.start_age > first_age else item
        for item in case.income.other_pensions
    )
    return case.with_part("income", other_pensions=pensions)


def _three_days(case: Case, search: Search, aims: list[float]) -> tuple[Text, Case] | None:
    """Three days a week from the wanted date, for as short a time as is enough; if need be with a part-time pension."""
    start = case.calendar.next_start(max(case.stop_age, case.calendar.age))
    phases = tuple(phase for phase in case.participant.work or () if phase[0] < start)
    working_time = phases[-1][1] if phases else case.participant.part_time
    ends = [age for age in possible_stops(case) if start < age <= case.calendar.next_start(case.person.aow_age)]
    if not (case.participant.salary and working_time > THREE_DAYS and ends):
        return None
    part_time = case.with_part("participant", work=(*phases, (start, THREE_DAYS)))
    early = PartTimePension.model_construct(share=round(1 - THREE_DAYS / working_time, 2) or 0.01, age=start)

    def alone(end: float) -> Case:
        return stopping_at(part_time, end)

    def with_a_pension(end: float) -> Case:
        return alone(end).with_part("choices", part_time_pension=early)

    ways = (
        [alone, with_a_pension] if case.person.may_start_at(start) and not case.choices.part_time_pension else [alone]
    )
    found = [search.first_that_works(ends, way, aims, ceil(2 * SCAN_YEARS / case.calendar.period)) for way in ways]
    for aim in range(len(aims)):
        for way, ages in zip(ways, found, strict=True):
            if (end := ages[aim]) is not None:
                label = _("Three days a week until {age:age}", age=end)
                return label if way is alone else _("{label}, with part-time pension", label=label), way(end)
    return None


def _spending_less(case: Case, search: Search, aims: list[float]) -> tuple[Text, Case] | None:
    """The smallest cut in the needs that reaches the highest aim, in steps of 10 euros a month."""
    needs = case.income.needs or 0.0

    def with_less(cut: int) -> Case:
        return case.with_part("income", needs=needs - cut)

    (cut,) = search.first_that_works(range(NEEDS_STEP, int(needs / 2), NEEDS_STEP), with_less, aims[:1])
    return None if cut is None else (_("Spend {amount:monthly} a month less", amount=cut), with_less(cut))
