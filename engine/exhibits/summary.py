"""Every measure of every contract, in one table."""

from collections.abc import Callable, Iterator

from engine.analysis.comparison import Comparison, Entry
from engine.exhibit import Row, Table
from engine.exhibits.headline import LIFETIME_HELP, OUTLOOKS, POWER_HELP, RATIO, RATIO_HELP, caption
from engine.statistics import Spread
from engine.text import Figure, Text, Unit, _

Measure = Callable[[Entry], float | None]


def refusals(comparison: Comparison) -> list[Text]:
    return [_("{name}: {text}", name=item.contract.name, text=item.reason) for item in comparison.refused]


def summary_table(comparison: Comparison) -> Table:
    entries = comparison.entries
    amounts, ratios = [comparison.headline(entry) for entry in entries], [entry.outcome.ratio for entry in entries]
    rows = [Row(caption(comparison)), *_spread_rows(amounts, Unit.MONTHLY)]
    rows += [Row(RATIO, help=RATIO_HELP), *_spread_rows(ratios, Unit.PERCENT)]
    for label, unit, measure, help in _measures(comparison):
        cells = [Figure(measure(entry), unit) for entry in entries] if measure and unit else []
        rows.append(Row(label, cells, help))
    rows.append(Row(_("Kind of pension"), [entry.contract.kind for entry in entries]))
    help = _("One standard error: about how much a figure moves with another seed.")
    rows += [Row(_("Sampling error of the amounts"), help=help), *_spread_rows(amounts, Unit.MONTHLY, "_error")]
    rows += [Row(_("Sampling error of the ratios"), help=help), *_spread_rows(ratios, Unit.RATE, "_error")]
    return Table(_("Comparison"), ["", *(entry.name for entry in entries)], rows)


def _spread_rows(spreads: list[Spread] | list[Spread | None], unit: Unit, suffix: str = "") -> Iterator[Row]:
    mean = (_("Mean"), _("A few very good scenarios pull the mean above the expected figure."))
    for name, (label, help) in zip(("p5", "p50", "p95", "mean"), (*OUTLOOKS, mean), strict=True):
        yield Row(label, [Figure(getattr(spread, name + suffix, None), unit) for spread in spreads], help)


def _measures(comparison: Comparison) -> list[tuple[Text, Unit | None, Measure | None, Text | None]]:
    """A line without a measure heads the lines below it."""
    ambition = comparison.case.preferences.ambition

    def level(entry: Entry) -> float | None:
        return getattr(entry.contract, "protection_level", None)

    def falls(name: str) -> Measure:
        return lambda entry: getattr(entry.outcome.falls, name, None)

    def power(years: int) -> tuple[Text, Unit, Measure, Text]:
        label = _("Purchasing power left after {years} years", years=years)
        return label, Unit.SHARE, lambda entry: entry.outcome.purchasing_power(years), POWER_HELP

    return [
        (
            _("Downside ratio"),
            Unit.PERCENT,
            lambda entry: entry.outcome.downside_ratio,
            _("Pessimistic over expected. Higher is more certain."),
        ),
        (
            _("Chance of reaching the ambition of {ratio:share}", ratio=ambition),
            Unit.PERCENT,
            lambda entry: entry.outcome.chance_of_reaching(ambition),
            None,
        ),
        (_("Protection level"), Unit.SHARE, level, None),
        (
            _("Chance of ending below the protection level"),
            Unit.PERCENT,
            lambda entry: entry.outcome.chance_below(level(entry)),
            _("The level is no guarantee."),
        ),
        (_("Paid and received in this scheme: gross, in today's euros"), None, None, None),
        (
            _("Premium, on average"),
            Unit.PERCENT,
            lambda entry: entry.outcome.mean_premium_rate,
            _("As a share of the pension base."),
        ),
        (
            _("Premiums until retirement, in all"),
            Unit.EURO,
            lambda entry: entry.outcome.premiums_paid.mean,
            _("The mean over the scenarios, before costs."),
        ),
        (
            _("Capital at retirement, expected"),
            Unit.EURO,
            lambda entry: entry.outcome.capital_at_retirement,
            _("In a fund, the value of the rights."),
        ),
        (
            _("Pensions received in all, expected"),
            Unit.EURO,
            lambda entry: entry.outcome.received.p50,
            _("Through age 100, weighted by the chance of being alive."),
        ),
        (_("During retirement"), None, None, None),
        (
            _("Lifetime pension a month, in today's euros"),
            Unit.MONTHLY,
            lambda entry: entry.outcome.lifetime_pension.p50,
            LIFETIME_HELP,
        ),
        power(10),
        power(20),
        (
            _("Chance of a fall in a given year"),
            Unit.PERCENT,
            falls("chance"),
            _("A fall in euros, against the year before."),
        ),
        (_("Size of such a fall, on average"), Unit.PERCENT, falls("size"), None),
        (_("Chance of at least one fall"), Unit.PERCENT, falls("ever"), _("Through age 100.")),
    ]
