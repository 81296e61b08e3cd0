"""What is granted for the move to a new scheme, and what is still needed."""

from collections.abc import Iterator

from engine.advice.compensation import (
    Needed,
    compensated,
    compensated_bases,
    granted,
    lost_by_leaving,
    outlasts_the_work,
)
from engine.advice.old_against_new import NOTICEABLE, Move
from engine.advice.transition import compensation_of
from engine.advice.trial import trial
from engine.analysis.comparison import Entry
from engine.base.exhibits import Cell, Offer, Row, Table
from engine.base.memo import scratch
from engine.base.text import Figure, Label, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.case.projection_basis import basis_of
from engine.checks.legal_limits import is_too_large_a_sum
from engine.exhibits.headline import Rounding
from engine.exhibits.two_schemes import granted_in_words

LEAVING_AFTER = (1, 3, 5)
ENOUGH = 0.001  # of the old pension's value; a rounded compensation leaves less than this open


def sentences(case: Case, move: Move, new: Entry) -> Iterator[Text]:
    """The sentences on the compensation that is granted and that is still needed.

    Nothing is said to make up a loss while the value, or the pension in bad weather, stays clearly lower.
    """
    given = _in_the_pension(case, new)
    if given:
        yield _("These amounts include your compensation: {given}.", given=given)
    yield from about_extra_salary(move)
    if not is_worth_saying(move):
        return
    needed, shortfalls = move.needed, list(_still_lower(case, move, new))
    if needed.rate:
        more = _("an extra premium of {rate:percent} through {day}", rate=needed.rate, day=move.compensation.until)
        if outlasts_the_work(case, new) and move.stop_age is not None:
            more = _("an extra premium of {rate:percent} until you leave", rate=needed.rate)
        elif outlasts_the_work(case, new):
            more = _("an extra premium of {rate:percent} until you retire", rate=needed.rate)
    else:
        more = _("one sum of {amount:euro}", amount=round(needed.lump_sum or 0, -2))
    if given:
        more = _("{more} on top of that", more=more)
    if move.extra_salary:
        yield _("In the pension itself, the compensation would have to be {more}.", more=more)
    elif move.is_measured_by_value:
        yield _("To keep that value, compensation is needed: {more}.", more=more)
    elif shortfalls:
        yield _("For the same expected pension, compensation is needed: {more}.", more=more)
    else:
        yield _("Compensation would make that up: {more}.", more=more)
    if needed.rate and (base := case.scheme_of(new.contract).base_today(case.participant)):
        yield _("Today that is {amount:monthly} gross a month.", amount=needed.rate * base)
    if needed.above_limit:
        yield _("That is more than the law allows.")
    yield from shortfalls


def _in_the_pension(case: Case, new: Entry) -> Text | None:
    """The part of the granted compensation that goes into the pension, in words."""
    return granted_in_words(case, compensated(case, new.contract))


def about_extra_salary(move: Move) -> Iterator[Text]:
    """A sentence on the compensation that is paid as salary, if there is any."""
    if extra := move.extra_salary:
        yield _(
            "As compensation your salary is {gross:monthly} a month higher, which is about {net:monthly} net. "
            "That builds up no pension, and ends when you retire or leave, and after {day} at the latest.",
            gross=extra.gross,
            net=extra.net,
            day=move.compensation.until,
        )


def is_worth_saying(move: Move) -> bool:
    """Whether the loss is large enough to name a compensation. A small loss of value may be sampling error."""
    if move.is_measured_by_value:
        return bool(move.needed.lump_sum) and (move.value_change or 0) < -NOTICEABLE
    return bool(move.needed.lump_sum) and (move.pension_change or 0) < -ENOUGH


def _still_lower(case: Case, move: Move, new: Entry) -> Iterator[Text]:
    """A sentence on what stays lower even with the needed compensation, if anything does."""
    with scratch():
        outcome = trial(case, granted(case, new.contract, move.needed))
        after = outcome.lifetime_pension if outcome else move.new.lifetime
    before, rounded = move.old.lifetime, Rounding.of(move.old.lifetime, move.new.lifetime)
    expected, bad = (
        rounded(was) - rounded(now) if now < (1 - NOTICEABLE) * was else 0
        for was, now in ((before.p50, after.p50), (before.p5, after.p5))
    )
    if expected and bad:
        yield _(
            "Even then you can expect {expected:monthly} less, and {bad:monthly} less in bad weather.",
            expected=expected,
            bad=bad,
        )
    elif expected:
        yield _("Even then you can expect {amount:monthly} less.", amount=expected)
    elif bad:
        yield _(
            "Even then, in bad weather you get {now:monthly} instead of {was:monthly}.",
            now=rounded(after.p5),
            was=rounded(before.p5),
        )


def aims(move: Move) -> dict[Text, Needed]:
    """What a compensation can be solved for, the leading one first."""
    found = {_("For an equal expected pension"): move.equal_pension, _("For an equal value"): move.equal_value}
    if move.is_measured_by_value:
        found = dict(reversed(found.items()))
    if move.has_gross_profit:
        found[_("For equal premiums")] = move.equal_premiums
    return found


def compensation_tables(case: Case, move: Move, new: Entry) -> list[Table | Text]:
    """The tables of the compensation that is granted and that is still needed."""
    given = granted_in_words(case, new.contract)
    if all(
        item.lump_sum is not None and item.lump_sum <= ENOUGH * move.effects.old.pension_value
        for item in aims(move).values()
    ):
        if not given:
            return [_("No compensation is needed.")]
        return [_granted(case, move, new), _("No further compensation is needed.")]
    if not given:
        none = _("No compensation has been entered for the new scheme.")
        return [none, _needed(_("The compensation that is needed"), case, move, new)]
    title = _("Still needed, on top of what is granted")
    if move.extra_salary:
        title = _("Needed in the pension, in place of that salary")
    return [_granted(case, move, new), _needed(title, case, move, new)]


def _needed(title: Text, case: Case, move: Move, new: Entry) -> Table:
    needs, notes = list(aims(move).values()), [_("The law prescribes no formula.")]
    rows = [Row(_("As one sum today"), [_sum(item) for item in needs])]
    if compensated_bases(case, new).amounts.any():
        label = _("As an extra premium through {day}", day=move.compensation.until)
        rows.insert(0, Row(label, [_rate(item) for item in needs]))
        notes.append(_("An extra premium stops earlier if you retire or leave."))
    largest = compensated(case, new.contract, lump_sum=max(item.lump_sum or 0.0 for item in needs))
    if is_too_large_a_sum(case, basis_of(case, largest)):
        notes.append(_("Tax law probably does not let an employer pay in this much at once."))
    header: list[Label] = ["", *aims(move)]
    return Table(title, header, rows, case.rules.qualified(in_a_row(notes)))


def _granted(case: Case, move: Move, new: Entry) -> Table:
    given, rows = move.compensation, []
    if given.rate:
        bases = new.outcome.basis.bases
        label = _("Extra premium through {day}", day=given.until)
        if given.in_salary:
            label = _("Extra salary through {day}, as a share of the pension base", day=given.until)
        rows.append(Row(label, [Figure(given.rate, Unit.RATE)]))
        rows.append(Row(_("That is now, a month"), [Figure(given.rate * bases[0] if bases else 0, Unit.MONTHLY)]))
        if move.extra_salary:
            rows.append(Row(_("Left of that after tax"), [Figure(move.extra_salary.net, Unit.MONTHLY)]))
        rows.append(Row(_("Its value today"), [Figure(lost_by_leaving(case, new, given.rate, 0), Unit.EURO)]))
    for years in LEAVING_AFTER:
        if lost := lost_by_leaving(case, new, given.rate, years):
            label = _("Compensation that you miss if you leave in {year}", year=case.valuation_date.year + years)
            rows.append(Row(label, [Figure(lost, Unit.EURO)]))
    if given.lump_sum:
        label = _("One sum from the fund") if move.fund_pays_the_sum else _("One sum from the employer")
        rows.append(Row(label, [Figure(given.lump_sum, Unit.EURO)]))
    return Table(_("The compensation that is granted"), ["", ""], rows)


def _rate(needed: Needed) -> Cell:
    if needed.rate is None:
        return _("out of reach")
    if not needed.rate:
        return _("nothing")
    rate = Figure(needed.rate, Unit.RATE)
    return _("{text} (above the legal limit)", text=rate) if needed.above_limit else rate


def _sum(needed: Needed) -> Cell:
    if needed.lump_sum is None:
        return _("out of reach")
    return Figure(round(needed.lump_sum, -2), Unit.EURO) if needed.lump_sum else _("nothing")


def offer(case: Case, move: Move, new: Entry) -> Iterator[Offer]:
    """An offer to add the needed compensation to the new contract, if the loss is large enough.

    A table by age holds for a whole staff, and salary is the employer's choice, so neither is replaced.
    """
    entered = case.scheme_of(new.contract).compensation
    if is_worth_saying(move) and not (entered and (entered.by_age or entered.in_salary)):
        raised = granted(case, new.contract, move.needed)
        label = _("Give {name} this compensation: {given}", name=new.name, given=granted_in_words(case, raised))
        terms = compensation_of(case, raised).model_dump(mode="json")
        yield Offer(label, {("contracts", new.place, "scheme", "compensation"): terms})
