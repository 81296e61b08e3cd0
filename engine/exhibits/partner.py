"""What does a partner's pension give under each contract, and what does it cost me?"""

from collections.abc import Iterator

from engine.advice.partner import Cover, cover, share_shown
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Exhibit, Offer, Row, Table, figures
from engine.base.progress import report_progress
from engine.base.text import Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.checks.household import about_cover

NO_PARTNER = _("There is no partner in this case. Tick “Lives with a partner” to see what a partner would get.")
COVER_ON_TOP = _("The cover before retirement is paid on top of the premium, often by the employer.")


def partner(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The page on the partner's income after a death, and on what that cover costs."""
    case = comparison.case
    if not has_partner(case):
        return [NO_PARTNER]
    if not (case.partner_share or case.can_still_choose):
        return [_("No partner's pension has been entered. This pension has started, so one can no longer be chosen.")]
    covers = []
    for done, entry in enumerate(comparison.entries):
        report_progress(_("Trying other choices"), done / len(comparison.entries))
        if found := cover(case, entry):
            covers.append((entry, found))
    if not covers:
        return []
    label = _("Choose a partner's pension of {share:share}", share=share_shown(case))
    offer = Offer(label, {("choices", "partner_share"): share_shown(case)})
    chosen = next((pair for pair in covers if pair[0].place == selected), covers[0])
    exhibits: list[Exhibit] = [in_a_row(_answer(case, *chosen)), _table(case, covers)]
    if not case.partner_share:
        exhibits.append(offer)
    return exhibits


def has_partner(case: Case) -> bool:
    return case.income.partnered or case.partner_share > 0


def _answer(case: Case, entry: Entry, found: Cover) -> Iterator[Text]:
    values = {"name": entry.name, "pension": found.first, "cost": found.given_up}
    if not case.can_still_choose:
        yield _("If you die this year, your partner gets {pension:monthly} gross a month from {name}.", **values)
    elif case.partner_share:
        yield _(
            "If you die just after retiring, your partner gets {pension:monthly} gross a month from {name}.", **values
        )
        yield _("Without a partner's pension, your own would start {cost:monthly} gross higher.", **values)
    else:
        yield _("If you die after retiring, your partner now gets nothing from this pension.")
        yield _(
            "With a partner's pension of {share:share}, your partner would get {pension:monthly} gross "
            "a month from {name}.",
            share=share_shown(case),
            **values,
        )
        yield _("Your own pension would then start {cost:monthly} lower.", **values)
    if found.today:
        yield _("If you die today, your partner gets {pension:monthly} gross a month.", pension=found.today)
    elif found.today is not None:
        yield _("No cover has been entered for a death before retirement. Ask what your partner gets then.")
    yield from (warning.text for warning in about_cover(case))


def _table(case: Case, covers: list[tuple[Entry, Cover]]) -> Table:
    found = [item for _entry, item in covers]

    def row(label: Text, field: str, help: Text | None = None) -> Row:
        return figures(label, Unit.MONTHLY, (getattr(item, field) for item in found), help)

    rows, notes = [], []
    if any(item.today for item in found):
        rows.append(row(_("After a death today"), "today"))
        notes.append(_("A pension after a death today is taken to stay the same in euros."))
    rows += [
        Row(_("After a death just after retiring ({share:share})", share=share_shown(case))),
        row(_("Expected"), "first"),
        row(_("In bad weather"), "pessimistic_first"),
        row(_("Twenty years later"), "later"),
    ]
    if case.can_still_choose:
        rows += [
            Row(_("What it costs")),
            row(_("Own first pension lower by, gross"), "given_up"),
            row(_("The same, net and with AOW"), "given_up_net"),
        ]
    if any(item.risk_premium for item in found):
        help = _("The fair price of this year's risk.")
        rows.append(row(_("Premium for the cover before retirement"), "risk_premium", help))
        notes.append(COVER_ON_TOP)
    title = _("The partner's pension from this scheme: gross a month, in today's euros")
    return Table(title, ["", *(entry.name for entry, _item in covers)], rows, in_a_row(notes) if notes else None)
