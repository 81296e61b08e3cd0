"""Where a quote does not fit its case, or is missing from it."""

from collections.abc import Iterator

from engine.base.errors import FieldMessage
from engine.base.text import _
from engine.case.case import Case
from engine.case.offers import variable_payout
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.outcome import Outcome
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.quote import Quote
from engine.life.basis import ProjectionBasis

OTHER_CAPITAL = 1.2  # times that of a quote
NEAR = 1.0  # years until the retirement date


def about(case: Case, contract: Contract, outcome: Outcome) -> Iterator[FieldMessage]:
    """The warnings on one contract's payout, at its fields."""
    is_near = outcome.life.retires_in < NEAR
    if is_near and isinstance(contract, PaidOut) and any(item.quotes() for item in case.contracts):
        yield from _missing(contract)
    for name, quote in contract.quotes().items():
        yield from (warning.under("payout", name) for warning in _misfits(case, quote, outcome))


def is_for_other_choices(quote: Quote, basis: ProjectionBasis) -> bool:
    """Whether the case has another age or other choices than the letter, so that the quote is converted."""
    quoted = quote.life(basis)
    chosen = basis.life
    terms = ("first_age", "partner_share", "partner", "later_share", "first_years")
    return any(getattr(quoted, name) != getattr(chosen, name) for name in terms)


def belongs_to_another(case: Case, contract: Contract, warning: FieldMessage) -> bool:
    """Whether a warning is about a quote that this mix only follows. The contract with that quote has it too."""
    if (payout := variable_payout(case.by_id(contract.id))) is None:
        return False
    followed = {("payout", "quote"): payout.variable_from, ("payout", "fixed_quote"): payout.fixed_from}
    source = case.by_id(followed.get(warning.field[:2], ""))  # type: ignore[arg-type]
    return source is not None and not source.hidden


def _missing(contract: PaidOut) -> Iterator[FieldMessage]:
    """A warning for each part of the payout that has no quote."""
    payout = variable_payout(contract)
    fixed_share = payout.fixed_share if payout else 0.0
    if payout and fixed_share and payout.fixed_quote is None:
        text = _("The fixed part has no quote, so it gets the model's price. No provider offers that.")
        yield FieldMessage(text, ("payout", "fixed_quote"))
    if fixed_share < 1 and contract.payout.quote is None:
        text = _("There is no quote for this pension, so it gets the model's price. No provider offers that.")
        yield FieldMessage(text, ("payout", "quote"))


def _misfits(case: Case, quote: Quote, outcome: Outcome) -> Iterator[FieldMessage]:
    """Warnings where a quote does not fit the participant's capital, retirement date or choices.

    A quote gives the price. The capital that it is applied to is the participant's.
    """
    capital, years = outcome.capital_at_retirement, outcome.life.retires_in
    if (years < NEAR or not capital) and not 1 / OTHER_CAPITAL < capital / quote.capital < OTHER_CAPITAL:
        text = _(
            "The figures are for the participant's capital, about {capital:euro} at retirement. "
            "Check “Pension capital now”.",
            capital=capital,
        )
        yield FieldMessage(text, ("capital",))
    if quote.accepted and quote.life(outcome.basis).retires_in > NEAR:
        text = _(
            "The quote counts as accepted, but its pension starts in over a year. The capital earns nothing until then."
        )
        yield FieldMessage(text, ("accepted",))
    if quote.basis and is_for_other_choices(quote, outcome.basis):
        text = _(
            "The quote is {quoted}. The case is {chosen}, so the amounts are converted.",
            quoted=quote.basis.in_words,
            chosen=case.quote_basis.in_words,
        )
        yield FieldMessage(text, ("basis",))
