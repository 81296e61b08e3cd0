"""The quotes of a case, as their letters print them and as they are valued."""

from collections.abc import Callable, Iterator

from engine.advice.costs import equity_share_at_retirement
from engine.analysis.comparison import Comparison, Entry
from engine.base.errors import FieldPath
from engine.base.exhibits import NOT_APPLICABLE, Cell, Offer, Row, Table
from engine.base.text import Exact, Figure, Label, Text, Unit, _, in_a_row
from engine.case.offers import has_estimated_decline, variable_payout
from engine.checks.quote_warnings import is_for_other_choices
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.quote import Quote, VariableQuote


def quotes_table(comparison: Comparison) -> list[Table]:
    """A table with a column for each contract that has a quote of its own. A mix has none."""
    entries = [entry for entry in comparison.entries if _own_quote(entry)]
    if not entries:
        return []
    described: dict[Label, Callable[[Entry, Quote], Cell]] = {
        _("Kind of pension"): lambda entry, quote: entry.contract.kind,
        _("Capital in the quote"): lambda entry, quote: Figure(quote.capital, Unit.EURO),
        _("First pension a month, gross"): lambda entry, quote: Figure(quote.pension, Unit.MONTHLY),
        _("Made for"): lambda entry, quote: (quote.basis or comparison.case.quote_basis).in_words,
        _("Worked out as if you sign today"): lambda entry, quote: _("yes") if quote.accepted else _("no"),
        _("Decline a year"): _decline,
        _("Share in equity"): _equity,
        _("Costs a year"): _costs,
        _("Worth of the quote"): _worth,
    }
    rows = [
        Row(label, [describe(entry, entry.contract.quotes()["quote"]) for entry in entries])
        for label, describe in described.items()
    ]
    note = _(
        "The worth is what all payments are worth today, as a share of the capital. "
        "The rest goes to costs and the provider's margin."
    )
    rows = [row for row in rows if row.applies]
    return [Table(_("What the providers offer"), ["", *(entry.name for entry in entries)], rows, note)]


def _own_quote(entry: Entry) -> Quote | None:
    payout = variable_payout(entry.contract)
    return None if payout and payout.fixed_share else entry.contract.quotes().get("quote")


def _estimated(entry: Entry, figure: Figure) -> Cell:
    """The figure, marked as an estimate if the contract's decline is one."""
    return _("{text} (estimate)", text=figure) if has_estimated_decline(entry.contract) else figure


def _decline(entry: Entry, quote: Quote) -> Cell:
    if not isinstance(quote, VariableQuote):
        return NOT_APPLICABLE
    return _estimated(entry, Figure(quote.planned_decline(entry.outcome.basis), Unit.RATE))


def _worth(entry: Entry, quote: Quote) -> Cell:
    return _estimated(entry, Figure(entry.outcome.projection.facts["quote_worth"].value, Unit.PERCENT))


def _share_in_equity(entry: Entry) -> float:
    assert isinstance(entry.contract, PaidOut)
    return equity_share_at_retirement(entry.contract, entry.outcome)


def _equity(entry: Entry, quote: Quote) -> Cell:
    return Figure(_share_in_equity(entry), Unit.SHARE) if isinstance(quote, VariableQuote) else NOT_APPLICABLE


def _costs(entry: Entry, quote: Quote) -> Cell:
    if not isinstance(quote, VariableQuote):
        return NOT_APPLICABLE
    return Exact(round(entry.outcome.basis.market.costs_at(_share_in_equity(entry)), 4), Unit.RATE)


def first_amount(entry: Entry) -> float | None:
    """The certain first pension of an accepted quote, in the euros of its date. Nothing else may be paid with it."""
    outcome = entry.outcome
    if outcome.basis.lump_sum or outcome.basis.bridge or outcome.basis.accrued:
        return None
    return outcome.projection.accepted_pension


def about_first_amounts(entries: list[Entry]) -> list[Text]:
    """One sentence with what these accepted quotes start at, if all are accepted."""
    amounts = [first_amount(entry) for entry in entries]
    if None in amounts:
        return []
    starts = [
        _("{name} {amount:monthly}", name=entry.name, amount=amount)
        for entry, amount in zip(entries, amounts, strict=True)
    ]
    texts = [_("First pension, gross a month: {amounts}.", amounts=starts)]
    if any(entry.outcome.mean_premiums for entry in entries):
        texts.append(_("What the last premiums buy comes on top."))
    return [in_a_row(texts)]


def is_converted(entry: Entry) -> bool:
    """Whether one of its quotes was made for another age or other choices than the case has."""
    return any(is_for_other_choices(quote, entry.outcome.basis) for quote in entry.contract.quotes().values())


def about_their_prices(entries: list[Entry]) -> Iterator[Text]:
    """The sentences that say which amounts are converted or estimated, and so not those of a letter."""
    if any(map(is_converted, entries)):
        yield _("The quotes were made for another age or other choices. We have converted them.")
    if estimated := [
        item.name for item in entries if isinstance(item.contract, PaidOut) and not item.contract.quotes()
    ]:
        yield _("Without a quote, the amounts are our estimate: {names}.", names=estimated)


def offer_to_requote(comparison: Comparison) -> Iterator[Offer]:
    """An offer to take the quotes as made for the case's current choices.

    It is for quotes that were typed before the age or the partner's pension that they include.
    """
    case, changes = comparison.case, dict[FieldPath, object]()
    for entry in comparison.entries:
        for name, quote in case.contracts[entry.place].quotes().items():
            if is_for_other_choices(quote, entry.outcome.basis):
                changes["contracts", entry.place, "payout", name, "basis"] = case.quote_basis.model_dump(mode="json")
    if changes:
        yield Offer(_("Use the amounts as typed, without converting"), changes)
