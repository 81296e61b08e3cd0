"""Van Ewijk and Teulings, section 10: the three rules, how a shock is shared, and what moves the surplus."""

from engine.analysis.comparison import Comparison
from engine.base.exhibits import Cell, Exhibit, Lead, Table
from engine.base.text import Label, Unit, _
from engine.contracts.mechanisms import sources
from engine.contracts.surplus_rule import CRASH, SurplusRule
from engine.exhibits.papers.parts import PaperCase, beside, direction, needs, of_kind, why

MORE = 1.25  # each input is tried at this much times its value


def page(comparison: Comparison) -> list[Exhibit]:
    if not (found := of_kind(comparison, SurplusRule)):
        return needs(SurplusRule)
    contract, basis = found[0][0], found[0][1].outcome.basis
    premium, volatility = contract.equity_risk(basis.market)
    pay, pension = contract.after_a_crash(premium)
    lead = _(
        "After a fall of {loss:share} in equity, workers pay {pay:percent} of their pension base more. "
        "Pensioners get {pension:percent} of their base pension less.",
        loss=CRASH,
        pay=float(-pay[1]),
        pension=float(-pension[1]),
    )
    differences = why(
        _(
            "The paper's formula for the mean is printed upside down. By the fund's own budget a higher catch-up "
            "premium brings in more, so the surplus gets larger and swings more."
        )
    )
    rules, shock = contract.explain(basis)
    return [Lead(lead), shock, rules, _directions(contract, premium, volatility), differences]


def _directions(contract: SurplusRule, premium: float, volatility: float) -> Table:
    """A table of which way the long-run surplus moves when each input is raised: the paper's and ours."""
    higher, lower = _("higher"), _("lower")
    trials = (
        (
            _("More equity"),
            contract.changed(multiplier=MORE * contract.multiplier).long_run(premium, volatility),
            (higher, higher),
        ),
        (_("A higher equity premium"), contract.long_run(MORE * premium, volatility), (higher, higher)),
        (_("A higher volatility"), contract.long_run(premium, MORE * volatility), (_("the same"), higher)),
        (
            _("A higher catch-up premium"),
            contract.changed(catch_up_premium=MORE * contract.catch_up_premium).long_run(premium, volatility),
            (lower, lower),
        ),
    )
    now, rows = contract.long_run(premium, volatility), list[tuple[Label, Cell, Cell]]()
    for change, results, claims in trials:
        measures = _("{change}: the mean", change=change), _("{change}: the standard deviation", change=change)
        for label, claim, before, after in zip(measures, claims, now, results, strict=True):
            rows.append((label, claim, direction(before, after, Unit.PERCENT)))
    note = _("The paper prints directions and no figures. Each input is raised by a quarter.")
    return beside(_("The surplus above its minimum, in the long run"), rows, note)


CASES = {
    "van_ewijk": PaperCase(
        sources.VAN_EWIJK,
        _("the surplus rule"),
        _("The paper gives the rules. The person, the premium, the economy and all parameters are our choice."),
        page,
    )
}
