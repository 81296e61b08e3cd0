"""What does a lump sum bring, and what does it cost for life?"""

from engine.advice.lump_sum import LumpSum, lump_sum, share_shown
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Row, Table, figures
from engine.base.text import Text, Unit, _, as_shown, in_a_row
from engine.case.household import household_of
from engine.checks.legal_limits import of_lump_sum

LEFT_OUT = _("A lump sum can cost that year's zorgtoeslag and huurtoeslag. Those are left out here.")


def lump_sum_page(comparison: Comparison, selected: int) -> list[Exhibit]:
    case, entries, share = comparison.case, comparison.entries, share_shown(comparison.case)
    if not case.can_still_choose or not entries:
        return [_("This pension has started, so these choices can no longer be made.")] if entries else []
    found = [lump_sum(case, entry.outcome) for entry in entries]
    place = next((index for index, entry in enumerate(entries) if entry.place == selected), 0)
    texts = [
        _(
            "Taking {share:share} at once from {name} gives about {net:euro} net.",
            share=share,
            name=entries[place].name,
            net=round(found[place].net, -2),
        ),
        *_lost_allowances(found[place]),
        _("For that, your pension is {less:monthly} net a month lower for life.", less=found[place].less_net),
        *_as_savings(found[place]),
        *of_lump_sum(case.with_part("choices", lump_sum=share)),
    ]
    lost = [-round(item.lost_allowances) for item in found]
    rows = [
        Row(_("At once")),
        figures(_("Lump sum, gross"), Unit.EURO, (item.gross for item in found)),
        figures(_("Tax and Zvw"), Unit.EURO, (_tax(item) for item in found)),
        *([figures(_("Lower allowances"), Unit.EURO, lost)] if any(lost) else []),
        figures(_("Lump sum, net"), Unit.EURO, (item.net for item in found)),
        Row(_("For life, a month")),
        figures(_("Own first pension lower by, gross"), Unit.MONTHLY, (item.less_gross for item in found)),
        figures(_("The same, net and with AOW"), Unit.MONTHLY, (item.less_net for item in found)),
        figures(_("Age by which you have missed more than you took"), Unit.AGE, (item.used_up_at for item in found)),
    ]
    title = _("A lump sum of {share:share}: expected amounts in today's euros", share=share)
    note = case.rules.qualified(_("It is taxed on top of the salary and the pension of its year."))
    table = Table(title, ["", *(entry.name for entry in entries)], rows, note)
    return [in_a_row(texts), table, *([] if household_of(case).gets_allowances else [LEFT_OUT])]


def _tax(found: LumpSum) -> int:
    """The tax and Zvw, below 0, as the rounded amounts around them leave it."""
    return round(found.net) + round(found.lost_allowances) - round(found.gross)


def _lost_allowances(found: LumpSum) -> list[Text]:
    lost = round(found.lost_allowances, -2)
    return [_("That is after about {lost:euro} of allowances that you lose in that year.", lost=lost)] if lost else []


def _as_savings(found: LumpSum) -> list[Text]:
    text = _(
        "While it stays in the bank, it also costs {amount:monthly} a month in allowances and tax.",
        amount=found.cost_if_saved,
    )
    return [text] if as_shown(found.cost_if_saved) > 0 else []
