"""The report's section on what each contract guarantees, and on those that guarantee nothing."""

from collections.abc import Iterator, Sequence

from engine.analysis.comparison import Entry
from engine.base.exhibits import Exhibit
from engine.base.text import Text, _, in_a_row
from engine.contracts.mechanisms.contract import LEVEL
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.payout import VariablePayout
from engine.contracts.mechanisms.pot import Protectable
from engine.exhibits.guarantee import guarantee


def guarantees(entries: Sequence[Entry]) -> list[Exhibit]:
    """A line for each contract without a guarantee, and then what each of the others guarantees."""
    without: list[Exhibit] = []
    guaranteed: list[Exhibit] = []
    for entry in entries:
        if exhibits := guarantee(entry):
            guaranteed += exhibits
        else:
            without.append(_("{name}: {text}", name=entry.name, text=in_a_row(_without_guarantee(entry))))
    return [*without, *guaranteed]


def in_a_sentence(entry: Entry) -> Text:
    """What one contract guarantees, in words alone."""
    return next((item for item in guarantee(entry) if isinstance(item, Text)), None) or in_a_row(
        _without_guarantee(entry)
    )


def _without_guarantee(entry: Entry) -> Iterator[Text]:
    """Say that nothing is guaranteed, except for a fixed pension from the day that it is bought."""
    contract, basis = entry.contract, entry.outcome.basis
    payout = contract.payout if isinstance(contract, PaidOut) else None
    is_fixed = contract.kind == LEVEL
    is_mix = not is_fixed and isinstance(payout, VariablePayout) and payout.fixed_share > 0
    is_being_paid = basis.accrued is not None and basis.paid_from_age < basis.life.first_age
    if is_fixed and is_being_paid:
        yield _("This pension is being paid, and is taken to stay the same in euros.")
    elif is_fixed:
        yield _("The amount is certain only once the fixed pension has been bought.")
    elif is_mix:
        yield _("Only the fixed part is certain, once it has been bought.")
    else:
        yield _("This contract guarantees no amount.")
    if (is_fixed or is_mix) and basis.life.retires_in and not contract.quotes():
        yield _("Until then, nothing is guaranteed.")
    if isinstance(contract, Protectable) and contract.steers(basis):
        yield _("The protection level is an aim, not a guarantee. Your pension can be lower.")
