"""A contract as it is on offer: with the terms filled in that follow from the other contracts of its case.

A mix follows the quotes that it mixes. Variable quotes that state no decline share one, because a decline solved for
each would let a lower quote win by being flatter. A reserve holds no more than the old fund can put into it.
"""

from collections.abc import Iterator, Sequence

from engine.case.case import Case
from engine.case.projection_basis import basis_of, old_fund_of, sharing_of
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.payout import FixedPayout, VariablePayout
from engine.contracts.mechanisms.quote import Quote, VariableQuote
from engine.life.basis import ProjectionBasis

CREDIBLE_WORTH = (0.5, 1.5)  # a quote outside this range is a slip of the pen, and sets nothing for the others


def on_offer(case: Case, contracts: Sequence[Contract] | None = None) -> list[Contract]:
    """The case's contracts, or stand-ins for them, with the terms filled in that follow from the other contracts.

    Their quotes are tied to the case's age and choices, so they can be tried under other ones.
    """
    offered = [
        _with_reserve(case, _with_tied_quotes(case, item))
        for item in (case.contracts if contracts is None else contracts)
    ]
    if any(map(has_estimated_decline, offered)):
        decline = shared_decline(case)
        return [with_estimated_decline(item, decline) for item in offered]
    return offered


def variable_payout(contract: Contract | None) -> VariablePayout | None:
    return contract.payout if isinstance(contract, PaidOut) and isinstance(contract.payout, VariablePayout) else None


def is_fixed(contract: Contract | None) -> bool:
    """Whether a mix can take its fixed part from this contract."""
    return isinstance(contract, PaidOut) and isinstance(contract.payout, FixedPayout)


def is_variable(contract: Contract | None) -> bool:
    """Whether a mix can take its variable part from this contract."""
    payout = variable_payout(contract)
    return payout is not None and not (payout.fixed_share or payout.fixed_from or payout.variable_from)


def has_estimated_decline(contract: Contract) -> bool:
    """Whether the contract's variable part has a quote that states no decline."""
    payout = variable_payout(contract)
    return bool(payout and payout.quote and not payout.quote.states_decline and payout.fixed_share < 1)


def with_estimated_decline(contract: Contract, decline: float) -> Contract:
    payout = variable_payout(contract)
    return contract if payout is None else contract.changed(payout=payout.with_estimate(decline))


def shared_decline(case: Case) -> float:
    """The decline for variable quotes that state none: that of the highest quote that states one.

    If none does, it is solved for the highest quote, at the worth of the best fixed one.
    """
    fixed_worths: list[float] = []
    variable: list[tuple[float, VariableQuote, PaidOut, ProjectionBasis]] = []
    for contract, quote, basis in _quotes(case):
        worth = quote.level_worth(basis)
        if isinstance(quote, VariableQuote):
            variable.append((worth, quote, contract, basis))
        elif CREDIBLE_WORTH[0] <= worth <= CREDIBLE_WORTH[1]:
            fixed_worths.append(worth)
    stated = [(worth, quote.planned_decline(basis)) for worth, quote, _, basis in variable if quote.states_decline]
    if stated:
        return max(0.0, max(stated)[1])
    solved: list[tuple[float, float]] = []
    for worth, _quote, contract, basis in sorted(variable, key=lambda item: -item[0]):
        if solved and worth < solved[0][0]:
            break
        assert isinstance(contract.payout, VariablePayout)
        decline = contract.payout.implied_decline(basis, contract.path_for(basis)[0], max(fixed_worths, default=None))
        if decline is not None:
            solved.append((worth, decline))
    return max(solved)[1] if solved else 0.0


def _quotes(case: Case) -> Iterator[tuple[PaidOut, Quote, ProjectionBasis]]:
    """Every quote of the case, hidden ones too: hiding a contract changes no figure of another."""
    for contract in (_with_tied_quotes(case, item) for item in case.contracts):
        if isinstance(contract, PaidOut) and contract.quotes():
            basis = basis_of(case, contract)
            yield from ((contract, quote, basis) for quote in contract.quotes().values())


def _with_tied_quotes(case: Case, contract: Contract) -> Contract:
    """The contract with the quotes that it follows, each tied to the case's age and choices."""
    contract = _with_followed_quotes(case, contract)
    return contract.quoted_on(case.quote_basis) if contract.quotes() else contract


def _with_followed_quotes(case: Case, mix: Contract) -> Contract:
    """A mix with the fixed quote of one contract, and all terms of the variable one."""
    payout = variable_payout(mix)
    if payout is None or not (payout.fixed_from or payout.variable_from):
        return mix
    fixed = case.by_id(payout.fixed_from)
    variable = case.by_id(payout.variable_from)
    fixed_quote = fixed.quotes().get("quote") if fixed and is_fixed(fixed) else payout.fixed_quote
    terms = variable if variable and is_variable(variable) else mix
    assert isinstance(terms, PaidOut)
    mixed = terms.payout.changed(
        fixed_share=payout.fixed_share, fixed_quote=fixed_quote, fixed_from="", variable_from=""
    )
    return terms.changed(id=mix.id, name=mix.name, hidden=mix.hidden, payout=mixed)


def _with_reserve(case: Case, contract: Contract) -> Contract:
    """The contract with its starting reserve capped at what the old fund can put into it.

    A typed funding ratio says nothing of what the fund had left for the reserve, so the reserve then stays as it is.
    """
    conversion = contract.conversion
    if (
        conversion is None
        or conversion.funding_ratio
        or not contract.starting_reserve
        or not old_fund_of(case, contract)
    ):
        return contract
    return contract.with_reserve(min(contract.starting_reserve, round(sharing_of(case, contract).reserve_share, 9)))
