"""Every measure of every contract, in one table."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.protection_levels import own_result
from engine.base.exhibits import Row, Table, figures
from engine.base.statistics import Spread
from engine.base.text import Text, Unit, _
from engine.case.case import Case
from engine.contracts.mechanisms.outcome import Outcome
from engine.exhibits.headline import DOWNSIDE, LIFETIME_HELP, OUTLOOKS, POWER_HELP, RATIO, RATIO_HELP, caption
from engine.exhibits.protection import BELOW_UNPROTECTED


def refusals(comparison: Comparison) -> list[Text]:
    """The reason for each contract that cannot be offered, after its name."""
    return [item.message for item in comparison.refused]


def summary_table(comparison: Comparison) -> Table:
    entries = comparison.entries
    amounts, ratios = [comparison.headline(entry) for entry in entries], [entry.outcome.ratio for entry in entries]
    rows = [Row(caption(comparison)), *_spread_rows(amounts, Unit.MONTHLY)]
    rows += [Row(RATIO, help=RATIO_HELP), *_spread_rows(ratios, Unit.PERCENT)]
    outcomes, ambition = [entry.outcome for entry in entries], comparison.case.preferences.ambition
    rows += [*_risks(entries, ambition), *_paid_and_received(comparison.case, outcomes), *_during_retirement(outcomes)]
    rows.append(Row(_("Kind of pension"), [entry.contract.kind for entry in entries]))
    help = _("One standard error: about how much a figure moves with another seed.")
    rows += [Row(_("Sampling error of the amounts"), help=help), *_spread_rows(amounts, Unit.MONTHLY, "_error")]
    rows += [Row(_("Sampling error of the ratios"), help=help), *_spread_rows(ratios, Unit.RATE, "_error")]
    return Table(_("Comparison"), ["", *(entry.name for entry in entries)], _applying(rows))


def _applying(rows: Sequence[Row]) -> list[Row]:
    """The rows that have a figure for any contract, and the headings that still have a row below them."""
    kept = [row for row in rows if row.applies or not row.cells]
    return [row for row, below in zip_longest(kept, kept[1:]) if row.cells or (below and below.cells)]


def _spread_rows(spreads: list[Spread] | list[Spread | None], unit: Unit, suffix: str = "") -> Iterator[Row]:
    """Rows for the three percentiles and the mean; with the suffix `_error`, for their standard errors."""
    mean = (_("Mean"), _("A few very good scenarios pull the mean above the expected figure."))
    for name, (label, help) in zip(("p5", "p50", "p95", "mean"), (*OUTLOOKS, mean), strict=True):
        yield figures(label, unit, (getattr(spread, name + suffix, None) for spread in spreads), help)


def _risks(entries: Sequence[Entry], ambition: float) -> Iterator[Row]:
    help = _("Pessimistic over expected. Higher is more certain.")
    yield figures(DOWNSIDE, Unit.PERCENT, (entry.outcome.downside_ratio for entry in entries), help)
    label = _("Chance of reaching the ambition of {ratio:share}", ratio=ambition)
    yield figures(label, Unit.PERCENT, (entry.outcome.chance_of_reaching(ambition) for entry in entries))
    yield figures(_("Protection level"), Unit.SHARE, (entry.protection_level for entry in entries))
    below = (entry.outcome.chance_below(entry.protection_level) for entry in entries)
    yield figures(
        _("Chance of ending below the protection level"), Unit.PERCENT, below, _("The level is no guarantee.")
    )
    results = [own_result(entry) if entry.protection_level else None for entry in entries]
    if any(results):
        chances = (result.chance_below_unprotected if result else None for result in results)
        yield figures(BELOW_UNPROTECTED, Unit.PERCENT, chances, _("Without protection that chance is 5%."))


def _paid_and_received(case: Case, outcomes: Sequence[Outcome]) -> Iterator[Row]:
    yield Row(_("Paid and received in this scheme: gross, in today's euros"))
    if any(item.mean_premiums for item in outcomes):
        help = _("As a share of the pension base.")
        yield figures(_("Premium, on average"), Unit.PERCENT, (item.mean_premium_rate for item in outcomes), help)
        help = _("The mean over the scenarios, before costs.")
        paid = (item.premiums_paid.mean for item in outcomes)
        yield figures(_("Premiums until retirement, in all"), Unit.EURO, paid, help)
    if case.can_still_choose:
        help = _("In a fund, the value of the rights.")
        capitals = (item.capital_at_retirement for item in outcomes)
        yield figures(_("Capital at retirement, expected"), Unit.EURO, capitals, help)
    help = _("Through age 100, weighted by the chance of being alive.")
    yield figures(_("Pensions received in all, expected"), Unit.EURO, (item.received.p50 for item in outcomes), help)


def _during_retirement(outcomes: Sequence[Outcome]) -> Iterator[Row]:
    yield Row(_("During retirement"))
    label = _("Lifetime pension a month, in today's euros")
    yield figures(label, Unit.MONTHLY, (item.lifetime_pension.p50 for item in outcomes), LIFETIME_HELP)
    for years in (10, 20):
        label = _("Purchasing power left after {years} years", years=years)
        yield figures(label, Unit.SHARE, (item.purchasing_power(years) for item in outcomes), POWER_HELP)
    yield from risk_rows(outcomes)


def risk_rows(outcomes: Sequence[Outcome]) -> Iterator[Row]:
    """The rows on falls in the pension, and the legal risk measure."""
    for name, label, help in (
        ("chance", _("Chance of a fall in a given year"), _("A fall in euros, against the year before.")),
        ("size", _("Size of such a fall, on average"), None),
        ("ever", _("Chance of at least one fall"), _("Through age 100.")),
    ):
        yield figures(label, Unit.PERCENT, (getattr(item.falls, name, None) for item in outcomes), help)
    help = _("How far the pessimistic pension lies below the expected one, over the whole retirement.")
    yield figures(
        _("Lower in bad weather (legal risk measure)"), Unit.PERCENT, (item.risk_measure for item in outcomes), help
    )
