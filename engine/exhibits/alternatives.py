"""The combinations of choices that were kept, side by side."""

from collections.abc import Callable, Iterator
from math import isnan

from engine.advice.alternatives import Result, as_alternative, changes_to, common_ages, results, under
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Cell, Exhibit, Offer, Row, Table, figures
from engine.base.inputs import Points
from engine.base.text import Figure, Label, Unit, _
from engine.case.alternative import Alternative
from engine.case.case import Case
from engine.case.household import partners_case
from engine.case.offers import variable_payout
from engine.case.projection_basis import life_of
from engine.exhibits.headline import OUTLOOKS, chance_in_words
from engine.life.participant import PartTimePension


def alternatives(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The page that sets the saved alternatives beside the case as it stands."""
    case, entry = comparison.case, comparison.chosen(selected)
    if not case.alternatives or entry is None:
        return [_("Set an age and choices, and keep them as an alternative. Then set others, and compare.")]
    listed, names = list(case.alternatives), list[Label](alternative.name for alternative in case.alternatives)
    current = as_alternative(case, "-", case.contracts[entry.place])
    if not any(
        alternative.contract == current.contract and under(case, alternative) == under(case, current)
        for alternative in listed
    ):
        listed.append(current)
        names.append(_("As it stands"))
    ages = common_ages(case, listed)
    found = {
        name: result for name, result in zip(enumerate(names), results(comparison, listed, ages), strict=True) if result
    }
    rows = [*_choices(list(found.values())), *_amounts(list(found.values()), ages)]
    note = case.rules.qualified(_("A dash means that the pension has not started by that age."))
    table = Table(_("Alternatives, in today's euros"), ["", *(name for _place, name in found)], rows, note)
    warnings = [
        _("{name}: {text}", name=name, text=text) for (_place, name), item in found.items() for text in item.warnings
    ]
    return [table, *warnings, *(_offer(comparison, alternative) for alternative in case.alternatives)]


def _offer(comparison: Comparison, alternative: Alternative) -> Offer:
    return Offer(_("Go back to {name}", name=alternative.name), changes_to(comparison.case, alternative))


def _choices(found: list[Result]) -> Iterator[Row]:
    """The rows that say what each alternative chooses."""

    def high_low(case: Case) -> Cell:
        share = case.choices.later_share
        return _("{share:share} from age {age:age}", share=share, age=life_of(case).step_age) if share != 1 else None

    def amount(value: float, unit: Unit) -> Cell:
        return Figure(value, unit) if value else None

    described: dict[Label, Callable[[Case], Cell]] = {
        _("Retirement age"): lambda case: Figure(case.retirement_age, Unit.AGE),
        _("Stops work at"): lambda case: amount(case.participant.stop_age or 0, Unit.AGE),
        _("Working time changes"): lambda case: _phases(case.participant.work),
        _("Part-time pension"): lambda case: _early(case.choices.part_time_pension),
        _("Partner stops work at"): lambda case: amount(partners_case(case).stop_age if case.partner else 0, Unit.AGE),
        _("Partner's working time changes"): lambda case: _phases(case.partner.work if case.partner else None),
        _("Bridge to AOW from this pension"): lambda case: _("yes") if case.choices.bridge else None,
        _("Savings to spend"): lambda case: amount(case.income.savings, Unit.EURO),
        _("Other pensions start then too"): lambda case: (
            _("yes") if any(item.with_retirement for item in case.income.other_pensions) else None
        ),
        _("High-low"): high_low,
        _("Partner's pension"): lambda case: amount(case.choices.partner_share, Unit.SHARE),
        _("Lump sum"): lambda case: amount(case.choices.lump_sum, Unit.SHARE),
        _("Extra premium"): lambda case: amount(case.choices.extra_premium, Unit.PERCENT),
    }
    yield Row(_("Contract"), [item.contract.name for item in found])
    for label, cells in _differences(found).items():
        if len(set(cells)) > 1:
            yield Row(label, cells)
    for label, describe in described.items():
        if any(cells := [describe(item.case) for item in found]):
            yield Row(label, [cell or _("no") for cell in cells])


def _phases(work: Points | None) -> Cell:
    steps = [_("{share:share} from age {age:age}", share=share, age=age) for age, share in work or ()]
    return _("{value}", value=steps) if steps else None


def _early(pension: PartTimePension | None) -> Cell:
    return None if pension is None else _phases(((pension.age, pension.share),))


def _differences(found: list[Result]) -> dict[Label, list[Cell]]:
    """The choices that are worth a row only where the alternatives differ in them."""

    shares: dict[Label, Callable[[Result], float | None]] = {
        _("Working time"): lambda item: item.case.participant.part_time,
        _("Share in equity now"): lambda item: item.equity_now,
        _("Protection level"): lambda item: item.contract.protected_ratio,
        _("Fixed part"): lambda item: getattr(variable_payout(item.contract), "fixed_share", None) or None,
    }
    rows: dict[Label, list[Cell]] = {
        label: [Figure(share(item), Unit.SHARE) for item in found] for label, share in shares.items()
    }
    rows[_("Needed a month, net")] = [Figure(item.case.income.needs, Unit.MONTHLY) for item in found]
    if all(item.case.partner for item in found):
        theirs = [partners_case(item.case) for item in found]
        rows[_("Partner's retirement age")] = [Figure(item.retirement_age, Unit.AGE) for item in theirs]
        rows[_("Partner's pension from their pot")] = [Figure(item.partner_share, Unit.SHARE) for item in theirs]
    return rows


def _amounts(found: list[Result], ages: list[float]) -> Iterator[Row]:
    """The rows with each alternative's net income by age, lump sum and partner's pension."""
    if any(item.chance_enough is not None for item in found):
        yield Row(_("Enough?"), [chance_in_words(item.chance_enough) for item in found])
    for level in (1, 0):
        yield Row(_("Net income a month: {outlook}", outlook=OUTLOOKS[level][0]), help=OUTLOOKS[level][1])
        for index, age in enumerate(ages):
            amounts = (float(item.net[level, index]) for item in found)
            yield figures(
                _("At age {age:age}", age=age), Unit.MONTHLY, (None if isnan(value) else value for value in amounts)
            )
    besides = [
        figures(_("Lump sum, net"), Unit.EURO, (item.net_lump_sum or 0 for item in found)),
        figures(
            _("Partner's first pension a month, gross"), Unit.MONTHLY, (item.partner_pension or 0 for item in found)
        ),
    ]
    if besides := [row for row in besides if any(getattr(cell, "value", 0) for cell in row.cells)]:
        yield from (Row(_("Besides that")), *besides)
