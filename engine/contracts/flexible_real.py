"""The flexible real contract (Van Bilsen, Laeven and Nijman 2013, section 3).

Rights follow realised inflation, and absorb every gain or loss: at once with `N = 1`, or spread over `N` years (the
paper's RAM). `smoothing.py` has the mechanism.
"""

from collections.abc import Iterator, Sequence
from typing import ClassVar, Literal

import numpy as np

from engine.base.arrays import TINY, Array, blank, running_product
from engine.base.errors import FieldMessage
from engine.base.exhibits import Axis, Chart, Exhibit, Line, Row, Table
from engine.base.statistics import fan
from engine.base.text import Figure, Text, Unit, _
from engine.contracts.mechanisms import sources
from engine.contracts.mechanisms.contract import INDEXED
from engine.contracts.mechanisms.payout import check_smoothing, risk_premium, smoothing_years
from engine.contracts.mechanisms.pot import Invested, own_pot
from engine.contracts.mechanisms.projection import Projection
from engine.contracts.mechanisms.smoothing import Mechanism, Rights, Watch, anticipation
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis

BAD_YEAR = 0.10


class FlexibleReal(Invested):
    title: ClassVar[Text] = _("Flexible real contract")
    promise: ClassVar[Text] = _(
        "It is only certain that this pension lasts for life. It aims to follow prices. "
        "If the investments disappoint, it lags behind or falls."
    )
    is_from_a_paper = True
    source = sources.VAN_BILSEN.section(3)

    type: Literal["flexible_real"] = "flexible_real"
    risk_premium: float = risk_premium(0.04)
    smoothing_years: int = smoothing_years(10)

    @property
    def kind(self) -> Text:
        return INDEXED

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        if self.smoothing_years > 1:
            yield _("A gain or a loss is spread over {years} years.", years=self.smoothing_years)

    def project(self, basis: ProjectionBasis) -> Projection:
        pension, wealth = self._run(basis)
        return Projection(pension, wealth, self.path_for(basis)[0][: len(wealth), None], basis.premium_rates)

    def _run(self, basis: ProjectionBasis, watch: Watch | None = None) -> tuple[Array, Array]:
        """The pension from the retirement year on, and wealth from today on."""
        mechanism = Mechanism(self.risk_premium, self.smoothing_years, indexed=True, watch=watch)
        return mechanism.run(own_pot(basis), *self.path_for(basis), basis.capital, saving=True)

    def rights_in_sight(self, basis: ProjectionBasis, years: Sequence[int]) -> Array:
        """The rights `Y_{t,s}` after the adjustments that are pending, in today's euros.

        The axes are `t` in `years`, `s − t = 0..N−1` and scenario. Later premiums do not count.
        """
        rows = {year: row for row, year in enumerate(years)}
        in_sight = blank(len(years), self.smoothing_years, basis.market.count)

        def watch(year: int, part: slice, rights: Rights) -> None:
            if year in rows:
                real = rights.amount / basis.market.price_index[year, part]
                in_sight[rows[year], :, part] = real * running_product(rights.factors[:-1])

        self._run(basis, watch)
        return in_sight

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        yield from super().check(basis, limits)
        yield from check_smoothing(self.smoothing_years, limits)

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        return [*self._still_to_come(basis), self._after_a_bad_year(basis)]

    def _still_to_come(self, basis: ProjectionBasis) -> list[Exhibit]:
        """A table and a chart of the adjustments that are known but have not yet reached the pension."""
        life, start = basis.life, basis.years_to_go
        years = [year for year in range(start % 10, min(start + 21, basis.last_year + 1), 10) if year]
        if self.smoothing_years == 1 or not years:
            return []
        in_sight = self.rights_in_sight(basis, years)
        amounts = np.column_stack([fan(in_sight[:, 0])[1], fan(in_sight[:, -1] - in_sight[:, 0]).T]).tolist()
        rows = [
            Row(
                str(int(life.ages[year])),
                [Figure(held, Unit.MONTHLY), *(Figure(item, Unit.MONTHLY_CHANGE) for item in changes)],
            )
            for year, (held, *changes) in zip(years, amounts, strict=True)
        ]
        header = [
            _("Age"),
            _("Pension built up, expected"),
            _("Still to come, bad weather"),
            _("Still to come, expected"),
            _("Still to come, good weather"),
        ]
        note = _("Gains and losses that have happened, but have not yet reached the pension. Inflation comes on top.")
        table = Table(_("Adjustments still to come: a month, in today's euros"), header, rows, note)
        year = start or years[0]
        rights = in_sight[years.index(year)]
        low, median, high = fan(rights / np.maximum(rights[0], TINY)) - (rights[0].max() > 0)
        ages = life.ages[year] + np.arange(self.smoothing_years)
        title = _("How the adjustments that are known at age {age} reach the pension", age=int(life.ages[year]))
        line = Line(_("Expected"), ages, median, -1, (low, high))
        return [table, Chart(title, Axis(_("Age"), Unit.AGE), Axis(_("Change in the pension"), Unit.CHANGE), [line])]

    def _after_a_bad_year(self, basis: ProjectionBasis) -> Chart:
        """A chart of how a loss just after retiring reaches the pension, spread and at once."""
        life, start = basis.life, basis.years_to_go
        amounts = (life.survival * life.payments * anticipation(self.path_for(basis)[0], self.risk_premium))[start:]
        flows = amounts / amounts[0] * basis.market.todays_prices(indexed=True)[: len(amounts)]
        ages = int(life.first_age) + np.arange(self.smoothing_years + 6)
        names = {self.smoothing_years: _("Spread over {years} years", years=self.smoothing_years), 1: _("At once")}
        lines = [
            Line(
                name,
                ages,
                Mechanism(self.risk_premium, years, indexed=True).after_a_bad_year(flows, BAD_YEAR, len(ages)),
                style,
            )
            for style, (years, name) in zip((-1, -2), names.items(), strict=False)
        ]
        title = _("How a loss of {loss:share} just after retiring reaches the pension", loss=BAD_YEAR)
        note = _("Spreading softens the first years. The pension then ends lower, because the loss is still paid.")
        return Chart(title, Axis(_("Age"), Unit.YEARS), Axis(_("Change in the pension"), Unit.CHANGE), lines, note=note)
