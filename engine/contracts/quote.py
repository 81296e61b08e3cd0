"""A provider's offer: a capital on the retirement date, and the first pension that it buys.

With `A` the model's price on that date as today's curve implies it, a euro of capital buys `pension × A / capital` of
value. That scales a fixed pension. A variable one keeps its full value, and falls each year by the `d` that solves

    pension × Σ_s payment_s × price_s × (1 − d)^(s − τ) = capital.
"""

from collections.abc import Iterator

import numpy as np

from engine.base.blocks import Array
from engine.base.errors import ContractError, Problem
from engine.base.inputs import Age, Inputs, described, number
from engine.base.numerics import find_root
from engine.base.text import Text, Unit, _, in_a_row
from engine.life.calendar import MONTHS
from engine.life.life import Life
from engine.life.participant import OLDEST, YOUNGEST, Choices
from engine.life.setting import Setting

DECLINES = (-0.05, 0.1)
USUAL_WORTH = {"fixed": (0.8, 1.2), "variable": (0.8, 1.5)}


class Basis(Inputs):
    """What a quote was made for."""

    retirement_age: Age = number(..., Unit.AGE, YOUNGEST, OLDEST, _("Quoted from age"), None)
    choices: Choices = described(Choices, _("Choices"))

    @property
    def in_words(self) -> Text:
        share, later = self.choices.partner_share, self.choices.later_share
        parts = [
            _("from age {age:age}", age=self.retirement_age),
            _("with a partner's pension of {share:share}", share=share) if share else _("without a partner's pension"),
            *[_("with high-low")] * (later != 1),
        ]
        return _("{value}", value=parts)


class Quote(Inputs):
    capital: float = number(
        ..., Unit.EURO, 1, 1e8, _("Capital in the quote"), _("What the provider gets on the retirement date.")
    )
    pension: float = number(
        ..., Unit.EURO, 1, 1e7, _("First pension, gross"), _("As the letter has it, without a lump sum or a bridge.")
    )
    basis: Basis | None = described(None, _("Made for"), when_empty=_("the age and choices of the case"))

    def life(self, setting: Setting) -> Life:
        basis = self.basis
        return setting.life if basis is None else setting.life.with_choices(basis.choices, basis.retirement_age)

    def worth(self, setting: Setting, discount: Array | float = 1.0) -> float:
        """Of a euro of capital. `discount` is by year, and makes later payments cheaper."""
        life = self.life(setting)
        prices = setting.market.todays_prices()[: life.horizon + 1] * discount
        return self.pension * life.price_on_the_date(prices) / self.capital

    def decline(self, setting: Setting, anticipation: Array) -> float:
        """A year. It is negative where the quote starts below the model's price."""
        years = np.arange(self.life(setting).horizon + 1)
        counted = np.pad(anticipation, (0, len(years)), mode="edge")[: len(years)]

        def surplus(decline: float) -> float:
            return 1 - self.worth(setting, counted * (1 - decline) ** years)

        if surplus(DECLINES[0]) > 0 or surplus(DECLINES[1]) < 0:
            raise ContractError(in_a_row([_("No yearly decline or rise gives this quote."), self._doubt(setting)]))
        return round(find_root(surplus, *DECLINES, tolerance=1e-11), 10) + 0.0

    def check(self, setting: Setting, kind: str) -> Iterator[Problem]:
        low, high = USUAL_WORTH[kind]
        if not low <= self.worth(setting) <= high:
            yield Problem(self._doubt(setting), ("pension",))

    def _doubt(self, setting: Setting) -> Text:
        worth = self.worth(setting)
        fair = self.pension / worth
        found = _("This capital should buy about {fair:euro} a year, or {fair:monthly} a month.", fair=fair)
        if 0.6 < worth * MONTHS < 1.6:
            return in_a_row([found, _("This looks like a monthly amount that is given as a yearly one.")])
        if 0.6 < worth / MONTHS < 1.6:
            return in_a_row([found, _("This looks like a yearly amount that is given as a monthly one.")])
        return in_a_row([found, _("Check the amounts, the retirement age and the partner's pension.")])
