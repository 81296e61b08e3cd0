"""The flexible real contract (Van Bilsen, Laeven and Nijman 2013, section 3).

Rights follow realised inflation, and absorb every gain or loss: at once with `N = 1`, or spread over `N` years (the
paper's RAM). `smoothing.py` has the mechanism.
"""

from collections.abc import Iterator
from typing import ClassVar, Literal

import numpy as np

from engine.base.errors import Problem
from engine.base.text import Text, Unit, _
from engine.contracts.contract import INDEXED
from engine.contracts.payout import check_smoothing, risk_premium, smoothing_years
from engine.contracts.pot import Invested, own_pot
from engine.contracts.projection import Projection
from engine.contracts.smoothing import Mechanism, anticipation
from engine.exhibits.types import Axis, Chart, Exhibit, Line
from engine.life.rules import Limits
from engine.life.setting import Setting

BAD_YEAR = 0.10


class FlexibleReal(Invested):
    title: ClassVar[Text] = _("Flexible real contract")
    promise: ClassVar[Text] = _(
        "It is only certain that this pension lasts for life. It aims to follow prices. "
        "If the investments disappoint, it lags behind or falls."
    )
    is_from_a_paper = True

    type: Literal["flexible_real"] = "flexible_real"
    risk_premium: float = risk_premium(0.04)
    smoothing_years: int = smoothing_years(10)

    @property
    def kind(self) -> Text:
        return INDEXED

    def particulars(self, setting: Setting) -> Iterator[Text]:
        yield from super().particulars(setting)
        if self.smoothing_years > 1:
            yield _("A gain or a loss is spread over {years} years.", years=self.smoothing_years)

    def project(self, setting: Setting) -> Projection:
        shares, hedges = self.path_for(setting)
        mechanism = Mechanism(self.risk_premium, self.smoothing_years, indexed=True)
        pension, wealth = mechanism.run(own_pot(setting), shares, hedges, setting.capital, saving=True)
        return Projection(pension, wealth, shares[: len(wealth), None], setting.premium_rates)

    def check(self, setting: Setting, limits: Limits) -> Iterator[Problem]:
        yield from super().check(setting, limits)
        yield from check_smoothing(self.smoothing_years, limits)

    def explain(self, setting: Setting) -> list[Exhibit]:
        life, start = setting.life, setting.years_to_go
        amounts = (life.survival * life.payments * anticipation(self.path_for(setting)[0], self.risk_premium))[start:]
        flows = amounts / amounts[0] * setting.market.todays_prices(indexed=True)[: len(amounts)]
        ages = int(life.first_age) + np.arange(self.smoothing_years + 6)
        names = {self.smoothing_years: _("Spread over {years} years", years=self.smoothing_years), 1: _("At once")}
        lines = [
            Line(
                name,
                ages,
                Mechanism(self.risk_premium, years, True).after_a_bad_year(flows, BAD_YEAR, len(ages)),
                style,
            )
            for style, (years, name) in zip((-1, -2), names.items(), strict=False)
        ]
        title = _("How a loss of {loss:share} just after retiring reaches the pension", loss=BAD_YEAR)
        note = _("Spreading softens the first years. The pension then ends lower, because the loss is still paid.")
        return [
            Chart(title, Axis(_("Age"), Unit.YEARS), Axis(_("Change in the pension"), Unit.CHANGE), lines, note=note)
        ]
