"""Van Bilsen, Laeven and Nijman: their contracts side by side. The paper prints formulas, and no figures."""

from collections.abc import Iterator

import numpy as np

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Cell, Exhibit, Lead, Row, Table, figures
from engine.base.text import Figure, Label, Unit, _
from engine.contracts.escalating_guarantee import EscalatingGuarantee
from engine.contracts.mechanisms import sources
from engine.contracts.return_guarantee import ReturnGuarantee
from engine.exhibits.guarantee import guarantee
from engine.exhibits.headline import OUTLOOKS, POWER_HELP, Rounding, caption
from engine.exhibits.papers.parts import PaperCase, beside, needs, of_kind, why
from engine.exhibits.summary import risk_rows


def page(comparison: Comparison) -> list[Exhibit]:
    if not (escalating := of_kind(comparison, EscalatingGuarantee)):
        return needs(EscalatingGuarantee)
    exhibits: list[Exhibit] = [
        Lead(_("The paper prints formulas and no figures. These are its contracts, for one person in one economy.")),
        _side_by_side(comparison),
        beside(_("What the formulas promise"), list(_promises(comparison))),
        why(
            _(
                "The soft capital is sized on the return that is counted on, so the share of inflation that is granted "
                "follows what it really earns."
            ),
            _("The direct form spends each windfall at once, so it grants much in some years and nothing in others."),
        ),
        *guarantee(escalating[0][1]),
    ]
    for contract, entry in of_kind(comparison, ReturnGuarantee)[:1]:
        exhibits += [*guarantee(entry), *contract.explain(entry.outcome.basis)]
    return exhibits


def _side_by_side(comparison: Comparison) -> Table:
    entries, outcomes = comparison.entries, [entry.outcome for entry in comparison.entries]
    spreads = [comparison.headline(entry) for entry in entries]
    amounts = zip(*map(Rounding.of(*spreads).amounts, spreads), strict=True)
    rows = [Row(caption(comparison))]
    rows += [figures(label, Unit.MONTHLY, row, help) for (label, help), row in zip(OUTLOOKS, amounts, strict=True)]
    power = _("Purchasing power left after {years} years", years=20)
    rows += [
        Row(_("During retirement")),
        figures(power, Unit.SHARE, (item.purchasing_power(20) for item in outcomes), POWER_HELP),
    ]
    return Table(_("Side by side"), ["", *(entry.name for entry in entries)], [*rows, *risk_rows(outcomes)])


def _promises(comparison: Comparison) -> Iterator[tuple[Label, Cell, Cell]]:
    """Rows with what the formulas promise for each escalating guarantee, and what we find."""
    for contract, entry in of_kind(comparison, EscalatingGuarantee):
        guaranteed = entry.outcome.projection.series["nominal_guaranteed_pension"].paths
        falls = float(np.mean((guaranteed[1:] < guaranteed[:-1]).any(axis=0)))
        yield (
            _("{name}: chance that the guarantee falls", name=entry.name),
            Figure(0, Unit.SHARE),
            Figure(falls, Unit.SHARE),
        )
        _years, granted = contract.inflation_granted(entry.outcome.basis)
        typical = Figure(float(np.median(granted)) if len(granted) else None, Unit.SHARE)
        yield _("{name}: inflation granted in a typical year", name=entry.name), _("aims at 100%"), typical


CASES = {
    "van_bilsen": PaperCase(
        sources.VAN_BILSEN,
        _("guarantees side by side"),
        _("The paper gives the rules. The person, the premium, the economy and all parameters are our choice."),
        page,
    )
}
