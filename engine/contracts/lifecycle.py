"""A personal pot on a glide path, with or without a protection level: the Wtp's flexible scheme.

`V_0` is the capital and `V_{t+1} = (V_t + c_t) G_t`; `pot.py` has `G_t` and the protection rule.
"""

from typing import ClassVar, Literal

from engine.base.text import Text, _
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.level_pot import level_projection
from engine.contracts.mechanisms.paid_out import PaidOut
from engine.contracts.mechanisms.paying_out import pay_out
from engine.contracts.mechanisms.payout import FixedPayout
from engine.contracts.mechanisms.pot import own_pot
from engine.contracts.mechanisms.projection import Projection
from engine.life.basis import ProjectionBasis


class Lifecycle(PaidOut):
    title: ClassVar[Text] = _("Flexible scheme (lifecycle)")
    promise: ClassVar[Text] = _(
        "Your premiums go into your own pot, which pays for as long as you live. "
        "The pot takes less risk as you get older; that is called a lifecycle. How much it pays is not certain."
    )
    source = sources.LEE.citation

    type: Literal["lifecycle"] = "lifecycle"

    def promise_for(self, basis: ProjectionBasis) -> Text:
        if self.is_accepted or not basis.life.retires_in:
            return _("Your capital buys a pension for as long as you live.")
        return self.promise

    def project(self, basis: ProjectionBasis) -> Projection:
        if self.is_linear and isinstance(self.payout, FixedPayout) and not self.is_accepted:
            return level_projection(self, self.payout, basis, lambda: self.year_by_year(basis).capital)
        return self.year_by_year(basis)

    def year_by_year(self, basis: ProjectionBasis) -> Projection:
        """The projection by the recursion itself, which holds for any protection level and payout."""
        pot = own_pot(basis)
        return pay_out(self, self.payout, pot, self.accumulate(pot))
