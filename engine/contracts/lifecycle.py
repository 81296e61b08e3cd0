"""A personal pot on a glide path, with or without a protection level: the Wtp's flexible scheme.

`V_0` is the capital and `V_{t+1} = (V_t + c_t) G_t`; `pot.py` has `G_t` and the protection rule.
"""

from collections.abc import Iterator
from typing import ClassVar, Literal, Self

from engine.base.errors import Problem
from engine.base.inputs import described
from engine.base.text import Text, _
from engine.contracts import sources
from engine.contracts.paying_out import pay_out
from engine.contracts.payout import FixedPayout, Payout
from engine.contracts.pot import Protectable, own_pot
from engine.contracts.projection import Projection
from engine.contracts.quote import Basis, Quote
from engine.life.rules import Limits
from engine.life.setting import Setting


class PaidOut(Protectable):
    """A pot that buys a fixed or a variable pension."""

    payout: Payout = described(FixedPayout, _("Payout"), _("What happens to the pot at retirement."))

    @property
    def kind(self) -> Text:
        return self.payout.kind

    @property
    def is_accepted(self) -> bool:
        """Whether it has quotes and all are accepted, so that nothing is invested until the retirement date."""
        return bool(self.quotes()) and all(quote.accepted for quote in self.quotes().values())

    def how_it_invests(self, setting: Setting, projection: Projection) -> Iterator[Text]:
        if not self.is_accepted:
            yield from super().how_it_invests(setting, projection)

    def particulars(self, setting: Setting) -> Iterator[Text]:
        yield from self.payout.particulars(setting, self.path_for(setting)[0])

    def quotes(self) -> dict[str, Quote]:
        return self.payout.quotes()

    def quoted_on(self, basis: Basis) -> Self:
        loose = {name: quote.changed(basis=basis) for name, quote in self.payout.quotes().items() if not quote.basis}
        return self.changed(payout=self.payout.changed(**loose)) if loose else self

    def invested_years(self, setting: Setting) -> slice:
        return slice(setting.years_to_go if isinstance(self.payout, FixedPayout) else None)

    def check(self, setting: Setting, limits: Limits) -> Iterator[Problem]:
        yield from super().check(setting, limits)
        for problem in self.payout.check(setting, self.path_for(setting)[0], limits):
            yield problem.under("payout")


class Lifecycle(PaidOut):
    title: ClassVar[Text] = _("Flexible scheme (lifecycle)")
    promise: ClassVar[Text] = _(
        "Your premiums go into your own pot, which pays for as long as you live. "
        "The pot takes less risk as you get older; that is called a lifecycle. How much it pays is not certain."
    )
    source = sources.LEE.citation

    type: Literal["lifecycle"] = "lifecycle"

    def promise_for(self, setting: Setting) -> Text:
        if self.is_accepted or not setting.life.retires_in:
            return _("Your capital buys a pension for as long as you live.")
        return self.promise

    @property
    def is_linear(self) -> bool:
        return self.protection_level is None

    def project(self, setting: Setting) -> Projection:
        pot = own_pot(setting)
        return pay_out(self, self.payout, pot, self.accumulate(pot))
