"""What do I pay in costs and for a guarantee?"""

from engine.advice.costs import costs
from engine.analysis.comparison import Comparison
from engine.base.exhibits import Exhibit, Table, figures
from engine.base.progress import report_progress
from engine.base.text import Unit, _, in_a_row
from engine.exhibits.protection import notes_on_expected_amounts

ROWS = {
    "investing_now": _("Investment costs now"),
    "investing_at_retirement": _("Investment costs at retirement"),
    "on_premiums": _("Costs on premiums"),
    "fee_on_premiums": _("Guarantee fee on the premium"),
    "fee_on_capital": _("Guarantee fee on the capital, once"),
    "less_for_costs": _("Costs lower the average pension by"),
    "less_for_fee": _("The guarantee fee lowers it by"),
    "less_for_quote": _("The provider's margin and other costs lower it by"),
}


def costs_page(comparison: Comparison) -> list[Exhibit]:
    found, entries = [], comparison.entries
    for done, entry in enumerate(entries):
        report_progress(_("Valuing the contracts"), done / len(entries))
        found.append(costs(comparison.case, entry))
    rows = [
        figures(label, Unit.EURO if key == "fee_on_capital" else Unit.MONTHLY, values)
        for key, label in ROWS.items()
        if any(values := [getattr(item, key) for item in found]) or key == "investing_now"
    ]
    note = _("These have already been taken off all amounts. In a fund they fall on all members together.")
    note = in_a_row([note, *notes_on_expected_amounts(comparison)])
    title = _("Costs a month: expected, gross and in today's euros")
    return [Table(title, ["", *(entry.name for entry in entries)], rows, note)] if entries else []
