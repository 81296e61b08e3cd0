"""What does my partner get, and what does that cost me?"""

from collections.abc import Iterator

from engine.advice.partner import Cover, Survivor, cover, share_shown
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Exhibit, Offer, Row, Table, figures
from engine.base.progress import report_progress
from engine.base.text import Text, Unit, _, in_a_row
from engine.case.case import Case

COVER_ON_TOP = _("The cover before retirement is paid on top of the premium, often by the employer.")


def partner(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The page on the partner's income after a death, and on what that cover costs."""
    case = comparison.case
    if not has_partner(case):
        return [_("There is no partner in this case. Tick “Lives with a partner” to see what a partner would get.")]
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
    values = {"name": entry.name, "pension": found.after[0].pension, "cost": found.given_up}
    if not case.can_still_choose:
        yield _("If you die this year, your partner gets {pension:monthly} gross a month from {name}.", **values)
        yield _net_for(found.after[0])
    elif case.partner_share:
        yield _("If you die just after retiring, {name} pays your partner {pension:monthly} gross a month.", **values)
        yield _net_for(found.after[0])
        yield _("Without a partner's pension, your own would start {cost:monthly} gross higher.", **values)
    else:
        yield _("If you die after retiring, your partner now gets nothing from this pension.")
        yield _(
            "With a partner's pension of {share:share}, {name} would pay {pension:monthly} gross a month.",
            share=share_shown(case),
            **values,
        )
        yield _("Your own pension would then start {cost:monthly} lower.", **values)
    if found.before and found.before[0].pension:
        yield _(
            "If you die before retiring, your partner gets {pension:monthly} gross a month.",
            pension=found.before[0].pension,
        )
    elif found.before:
        yield _("No cover has been entered for a death before retirement. Ask what your partner gets then.")


def _net_for(survivor: Survivor) -> Text:
    """The sentence on the surviving partner's total net income."""
    if survivor.other:
        return _("With what your other pensions leave, and any AOW, that is {net:monthly} net.", net=survivor.net)
    if survivor.aow:
        return _("With their own AOW, that is {net:monthly} net.", net=survivor.net)
    return _("Your partner has no AOW yet then, and keeps {net:monthly} net.", net=survivor.net)


def _table(case: Case, covers: list[tuple[Entry, Cover]]) -> Table:
    found, rows, share = [item for _entry, item in covers], list[Row](), share_shown(case)
    if any(item.before and item.before[0].pension for item in found):
        for survivors in zip(*(item.before for item in found), strict=True):
            rows += _rows(_("After a death today, when the partner is {age:age}", age=survivors[0].age), survivors)
    for survivors in zip(*(item.after for item in found), strict=True):
        title = _(
            "After a death in retirement ({share:share}), when the partner is {age:age}",
            share=share,
            age=survivors[0].age,
        )
        rows += _rows(title, survivors)
    if case.can_still_choose:
        rows += [
            Row(_("What it costs")),
            figures(_("Own first pension lower by, gross"), Unit.MONTHLY, (item.given_up for item in found)),
            figures(_("The same, net and with AOW"), Unit.MONTHLY, (item.given_up_net for item in found)),
        ]
    if any(item.risk_premium for item in found):
        help = _("The fair price of this year's risk.")
        rows.append(
            figures(
                _("Premium for the cover before retirement"), Unit.MONTHLY, (item.risk_premium for item in found), help
            )
        )
    note = _("The partner's other income, and partner's pensions from other providers, are left out.")
    if any(item.partner_share or item.partner_cover for item in case.income.other_pensions):
        note = _("The partner's other income is left out.")
    if any(item.before and item.before[0].pension for item in found):
        note = in_a_row([note, _("A pension after a death today is taken to stay the same in euros.")])
    if any(item.risk_premium for item in found):
        note = in_a_row([note, COVER_ON_TOP])
    header = ["", *(entry.name for entry, _item in covers)]
    return Table(_("The partner's income a month, in today's euros"), header, rows, case.rules.qualified(note))


def _rows(title: Text, survivors: tuple[Survivor, ...]) -> list[Row]:
    labels = {
        "pension": _("Partner's pension, gross"),
        **({"other": _("From your other pensions, gross")} if any(item.other for item in survivors) else {}),
        "aow": _("The partner's own AOW, gross"),
        "net": _("Total, net: expected"),
        "pessimistic_net": _("Total, net: bad weather"),
    }
    return [
        Row(title),
        *(figures(label, Unit.MONTHLY, (getattr(item, key) for item in survivors)) for key, label in labels.items()),
    ]
