"""A provider's offer: a capital on the retirement date, and the first pension that it buys.

A quote is worth the market value of its payments, per euro of capital: `pension × A / capital`, with `A` the price
on that date of a first pension of 1, as today's curve implies it. A fixed pension is level. A variable one falls by
its decline and by its costs, which makes `A` lower; `payout.py` has that.
"""

from collections.abc import Iterator

import numpy as np
from pydantic import Field

from engine.base.arrays import Array
from engine.base.errors import FieldMessage
from engine.base.inputs import Age, Inputs, described, number
from engine.base.numerics import find_root
from engine.base.text import Text, Unit, _, in_a_row
from engine.life.basis import ProjectionBasis
from engine.life.calendar import MONTHS
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST, Choices

STEEPEST_RISE, STEEPEST_DECLINE = -0.05, 0.1


class QuoteBasis(Inputs):
    """What a quote was made for."""

    retirement_age: Age = number(..., Unit.AGE, YOUNGEST, OLDEST, _("Quoted from age"), None)
    choices: Choices = described(Choices, _("Choices"))

    @property
    def in_words(self) -> Text:
        share, later = self.choices.partner_share, self.choices.later_share
        parts = [
            _("from age {age:age}", age=self.retirement_age),
            _("with a partner's pension of {share:share}", share=share) if share else _("without a partner's pension"),
        ]
        if later != 1:
            parts.append(_("with high-low"))
        return _("{value}", value=parts)


class Quote(Inputs):
    capital: float = number(
        ..., Unit.EURO, 1, 1e8, _("Capital in the quote"), _("What the provider gets on the retirement date.")
    )
    pension: float = number(
        ..., Unit.EURO, 1, 1e7, _("First pension, gross"), _("As the letter has it, without a lump sum or a bridge.")
    )
    accepted: bool = described(
        False,
        _("Accepted today"),
        _("The first pension is then certain. If not, the capital stays invested until the retirement date."),
    )
    basis: QuoteBasis | None = described(None, _("Made for"), when_empty=_("the age and choices of the case"))

    def life(self, basis: ProjectionBasis) -> Life:
        """The life that the quote was made for."""
        if self.basis is None:
            return basis.life
        return basis.life.with_choices(self.basis.choices, self.basis.retirement_age)

    def value_on(self, basis: ProjectionBasis, prices: Array) -> float:
        """What the quoted pension costs per euro of capital, on these prices by maturity."""
        return self.pension * self.life(basis).price_on_the_date(prices) / self.capital

    def level_worth(self, basis: ProjectionBasis) -> float:
        """The quote's worth as a level pension. That puts quotes for other capitals, ages and choices on one scale."""
        return self.value_on(basis, basis.market.before_costs.todays_prices())

    def check(self, basis: ProjectionBasis, lowest: float, highest: float) -> Iterator[FieldMessage]:
        """Warn unless its level worth lies within these bounds."""
        if not lowest <= self.level_worth(basis) <= highest:
            yield FieldMessage(self.doubt(basis), ("pension",))

    def doubt(self, basis: ProjectionBasis) -> Text:
        """What may have gone wrong with a quote that is far from the model's price."""
        worth = self.level_worth(basis)
        fair = self.pension / worth
        found = _("This capital should buy about {fair:euro} a year, or {fair:monthly} a month.", fair=fair)
        if 0.6 < worth * MONTHS < 1.6:
            return in_a_row([found, _("This looks like a monthly amount that is given as a yearly one.")])
        if 0.6 < worth / MONTHS < 1.6:
            return in_a_row([found, _("This looks like a yearly amount that is given as a monthly one.")])
        return in_a_row([found, _("Check the amounts, the retirement age and the partner's pension.")])


class VariableQuote(Quote):
    decline: float | None = number(
        None,
        Unit.RATE,
        STEEPEST_RISE,
        STEEPEST_DECLINE,
        _("Fixed decline a year"),
        _("As the letter has it (vaste daling). Type 0 if the letter says that there is none."),
        _("not stated"),
    )
    projection_return: float | None = number(
        None,
        Unit.RATE,
        -0.02,
        0.1,
        _("Projection return"),
        _("If the letter gives no decline: the whole yearly return that the first pension counts on."),
        _("not stated"),
    )
    estimated_decline: float = Field(0.0, exclude=True)  # `engine/case/offers.py` fills it in from all quotes

    @property
    def states_decline(self) -> bool:
        """Whether the letter gives a decline, or a projection return that implies one."""
        return self.decline is not None or self.projection_return is not None

    def planned_decline(self, basis: ProjectionBasis) -> float:
        """The yearly decline before returns and costs: the letter's, or else the estimate."""
        if not self.states_decline:
            return self.estimated_decline
        if self.projection_return is None:
            return self.decline or 0.0
        return 1 - (1 - (self.decline or 0.0)) * (1 - self._decline_for(self.projection_return, basis))

    def _decline_for(self, projection_return: float, basis: ProjectionBasis) -> float:
        """The decline at which a pension on today's curve costs what a level one does at that return."""
        life = self.life(basis)
        prices = basis.market.before_costs.todays_prices()
        years = np.arange(len(prices), dtype=float)
        price = life.price_on_the_date((1 + projection_return) ** -years)
        return find_root(lambda decline: price - life.price_on_the_date(prices * (1 - decline) ** years), -0.3, 0.3)
