"""What the contracts share whose pot buys a fixed or a variable pension."""

from collections.abc import Iterator
from typing import Self

from engine.base.errors import FieldMessage
from engine.base.inputs import described
from engine.base.text import Text, _
from engine.contracts.mechanisms.payout import FixedPayout, Payout
from engine.contracts.mechanisms.pot import Protectable
from engine.contracts.mechanisms.projection import Projection
from engine.contracts.mechanisms.quote import Quote, QuoteBasis
from engine.law.rules import Limits
from engine.life.basis import ProjectionBasis


class PaidOut(Protectable):
    """A pot that buys a fixed or a variable pension."""

    payout: Payout = described(FixedPayout, _("Payout"), _("What happens to the pot at retirement."))

    @property
    def kind(self) -> Text:
        return self.payout.kind

    @property
    def is_linear(self) -> bool:
        return self.protection_level is None

    @property
    def is_accepted(self) -> bool:
        """Whether it has quotes and all are accepted, so that nothing is invested until the retirement date."""
        return bool(self.quotes()) and all(quote.accepted for quote in self.quotes().values())

    def how_it_invests(self, basis: ProjectionBasis, projection: Projection) -> Iterator[Text]:
        if not self.is_accepted:
            yield from super().how_it_invests(basis, projection)

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        yield from self.payout.particulars(basis, self.path_for(basis)[0])

    def quotes(self) -> dict[str, Quote]:
        return self.payout.quotes()

    def quoted_on(self, quote_basis: QuoteBasis) -> Self:
        tied = {
            name: quote.changed(basis=quote_basis) for name, quote in self.payout.quotes().items() if not quote.basis
        }
        return self.changed(payout=self.payout.changed(**tied)) if tied else self

    def invested_years(self, basis: ProjectionBasis) -> slice:
        return slice(basis.years_to_go if isinstance(self.payout, FixedPayout) else None)

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        yield from super().check(basis, limits)
        for warning in self.payout.check(basis, self.path_for(basis)[0], limits):
            yield warning.under("payout")
