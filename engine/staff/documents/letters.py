"""A letter for each employee, on what the proposed route gives them. It holds only their own figures."""

from collections.abc import Iterator
from dataclasses import replace

from engine.advice.old_against_new import Move, move_of, pair_of
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Exhibit, Lead, Row, Table, figures
from engine.base.statistics import Spread
from engine.base.text import Exact, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.client.view import salary_and_pension
from engine.exhibits.headline import WEATHER, Rounding
from engine.exhibits.transition import about_conversion, amounts_table, answer, causes
from engine.files.people.people_file import ListedPerson
from engine.life.calendar import DAYS
from engine.report.contents import Section
from engine.report.for_the_client import HOW_TO_READ
from engine.staff.each_person import BatchResult
from engine.staff.moves import each_pair
from engine.staff.study import Study

OLD = _("Old scheme")
NEW = _("New scheme")
SCHEME_ALONE = _("These amounts are this scheme alone. AOW and other pensions come on top, and tax comes off.")
PENSION_BASE = _("The pension base is the full-time salary up to the cap, less the franchise, times the working time.")


def letters(study: Study) -> tuple[list[Section], BatchResult]:
    """The letters in the order of the list, and who got none."""

    def add(comparison: Comparison, person: ListedPerson, _warnings: list[Text]) -> None:
        written.append(Section(_("What the proposed pension scheme means for you"), list(_letter(comparison, person))))

    written: list[Section] = []
    tally = study.tally()
    each_pair(study, tally, add)
    return written, tally


def _letter(comparison: Comparison, person: ListedPerson) -> Iterator[Exhibit]:
    case = comparison.case
    old, new = pair_of(comparison)
    move = with_rounded_differences(move_of(case, old, new))
    is_working = any(new.outcome.basis.bases)
    yield _("Dear {name},", name=move.name[:200]) if move.name else _("Dear participant in row {row},", row=person.row)
    opening = [
        _("Your employer proposes to change your pension scheme as of {day}.", day=case.valuation_date),
        _("That first needs the consent of the works council or the unions, and often yours too."),
    ]
    if is_working:
        opening.append(_("The amounts assume that you stay with your employer until you retire."))
    yield in_a_row(opening)
    yield Lead(in_a_row(answer(move)))
    yield amounts_table(move, OLD, NEW)
    if reasons := [*(_why(case, old, new) if is_working else ()), *_by_cause(case, move, old, new)]:
        yield in_a_row(reasons)
    if is_working:
        yield _premiums(case, old, new)
        yield in_a_row(_about_compensation(case, move, new))
    if more := [*about_conversion(move), *_about_the_partner(move, is_working)]:
        yield in_a_row(more)
    yield _facts(case, person, move)
    closing = [SCHEME_ALONE, *HOW_TO_READ, WEATHER]
    if (step := Rounding.of(move.old.lifetime, move.new.lifetime).step) > 1:
        closing.insert(1, _("Pensions are rounded to {step:euro}.", step=step))
    if case.report.advisor:
        closing.append(_("Do you have a question? Ask {name}.", name=case.report.advisor[:200]))
    yield in_a_row(closing)


def with_rounded_differences(move: Move) -> Move:
    """The move with each new pension as the rounded old one plus the rounded difference.

    A difference of two rounded amounts can be a whole step off, and the difference is what a letter is read for.
    """
    rounded = Rounding.of(move.old.lifetime, move.new.lifetime)

    def after(old: Spread, new: Spread) -> Spread:
        pairs = zip(old.percentiles, new.percentiles, strict=True)
        p5, p50, p95 = (max(0.0, rounded(was) + rounded(becomes - was)) for was, becomes in pairs)
        return replace(new, p5=p5, p50=p50, p95=p95)

    first = move.new.first if move.is_in_payment else after(move.old.first, move.new.first)
    return replace(move, new=replace(move.new, first=first, lifetime=after(move.old.lifetime, move.new.lifetime)))


def _premiums(case: Case, old: Entry, new: Entry) -> Table:
    """The premium now in both schemes, without compensation."""
    schemes = [case.scheme_of(entry.contract) for entry in (old, new)]
    rates = [scheme.rate_today(case.calendar) for scheme in schemes]
    bases = [scheme.base_today(case.participant) for scheme in schemes]
    rows = [Row(_("Premium now, as a share of your pension base"), [Exact(rate, Unit.PERCENT) for rate in rates])]
    last = [(entry.outcome.basis.ladder_rates or (rate,))[-1] for entry, rate in zip((old, new), rates, strict=True)]
    if last != rates:
        rows.append(Row(_("Premium just before you retire"), [Exact(rate, Unit.PERCENT) for rate in last]))
    rows.append(figures(_("Your pension base a year"), Unit.EURO, bases))
    rows.append(figures(_("Premium now, a month"), Unit.MONTHLY, (a * b for a, b in zip(rates, bases, strict=True))))
    return Table(_("What you and your employer pay in together"), ["", OLD, NEW], rows, PENSION_BASE)


def _why(case: Case, old: Entry, new: Entry) -> Iterator[Text]:
    """The reason in words, where a ladder ends or stays."""
    before, after = (case.scheme_of(entry.contract).premium_ladder for entry in (old, new))
    if before and before == after:
        yield _("You keep the premium that rises with your age. Only new colleagues get one rate for all ages.")
    elif before and not after:
        yield _("In the old scheme the premium rose with your age. In the new one it is the same for every age.")


def _by_cause(case: Case, move: Move, old: Entry, new: Entry) -> Iterator[Text]:
    """The change in the expected pension by cause, as one sentence."""
    for table in causes(case, move, old, new):
        parts = [_("{name}: {text}", name=row.label, text=row.cells[0]) for row in table.rows[:-1] or table.rows]
        if any(getattr(row.cells[0], "value", 0) for row in table.rows):
            yield _("This is why your expected pension a month differs. {causes}.", causes=_one_by_one(parts))


def _one_by_one(parts: list[Text]) -> Text:
    return in_a_row([*(_("{text}.", text=part) for part in parts[:-1]), parts[-1]])


def _about_compensation(case: Case, move: Move, new: Entry) -> Iterator[Text]:
    """The person's own compensation, and when it stops for them."""
    given = move.compensation
    if extra := move.extra_salary:
        yield _(
            "As compensation your salary is {gross:monthly} a month higher, which is about {net:monthly} net. "
            "That builds up no pension.",
            gross=extra.gross,
            net=extra.net,
        )
    elif any(new.outcome.basis.compensation):
        yield _(
            "As compensation your employer also pays {rate} of your pension base, which is now {amount:monthly} a "
            "month. The pensions above include it.",
            rate=Exact(given.rate, Unit.PERCENT),
            amount=given.rate * new.outcome.basis.bases[0],
        )
    else:
        yield _("You get no compensation.")
        return
    retires_in = case.calendar.time_of(move.first_age)
    if retires_in < (given.until - case.valuation_date).days / DAYS:
        year = int(case.calendar.years_of(retires_in))
        yield _("The compensation stops when you retire in {year}, or earlier if you leave.", year=year)
    else:
        yield _("The compensation stops after {day}, or earlier if you leave.", day=given.until)


def _about_the_partner(move: Move, is_working: bool) -> Iterator[Text]:
    """The partner's pension after a death in service, which the new law changes on every route."""
    before = move.old.partner_today or 0.0
    after = move.new.partner_today or 0.0
    if is_working and not (before and as_shown(before) == as_shown(after)):
        yield _("The pension for your partner if you die before you retire changes too.")
    if before or after:
        yield _(
            "If you have a partner and die before you retire, they get {new:monthly} a month. That was {old:monthly}.",
            new=after,
            old=before,
        )
    elif is_working:
        yield _("It has not been worked out here, so ask your employer about it.")


def _facts(case: Case, person: ListedPerson, move: Move) -> Text:
    """The person's own details that the figures rest on, so that they can check them."""
    own = case.participant
    facts = [_("staff number {number}", number=person.number[:40])] if person.number else []
    facts += [_("born on {day}", day=own.birth_date), *salary_and_pension(own)]
    if not move.is_in_payment:
        facts.append(_("retirement at {age:age}", age=move.first_age))
    return _("We have assumed: {facts}. Tell your employer if any of this is wrong.", facts=facts)
