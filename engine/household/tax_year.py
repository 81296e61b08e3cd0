"""One calendar year of a household: each person's tax and Zvw, and the allowances.

Amounts are in today's euros, with a value for each scenario or one for all. The law's figures move with prices, so they
are constant in these euros.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from engine.base.arrays import TINY, Array, above, column, zeros
from engine.household.flows import PAYS_OWN_ZVW, Flow, Kind
from engine.household.household import PARTICIPANT, Household
from engine.household.timeline import Periods, boundary_at
from engine.law.income_tax import LAST_BIRTH_YEAR_PAID_OUT, Taxpayer
from engine.law.savings_tax import Assets

NOTHING = zeros(1)
NOTHING.flags.writeable = False
NO_ASSETS = Assets(NOTHING, NOTHING, NOTHING)
Paid = Sequence[tuple[Flow, Array]]


def total(parts: Iterable[Array]) -> Array:
    """The sum of arrays that broadcast, or 0 if there are none. Narrow ones are added first."""
    return reduce(np.add, sorted((part for part in parts if part is not NOTHING), key=np.size) or [NOTHING])


@dataclass(frozen=True, eq=False)
class Gross:
    """One person's gross income, by the kinds that they have."""

    by_kind: dict[Kind, Array]

    @classmethod
    def of(cls, owner: int, paid: Paid) -> "Gross":
        own = [(flow.kind, amounts) for flow, amounts in paid if flow.owner == owner]
        return cls({kind: total(amounts for its_kind, amounts in own if its_kind == kind) for kind in dict(own)})

    def of_kinds(self, *kinds: Kind) -> Array:
        return total(self.by_kind.get(kind, NOTHING) for kind in kinds)

    @cached_property
    def own_paid(self) -> Array:
        """The part on which the person pays Zvw."""
        return self.of_kinds(*PAYS_OWN_ZVW)

    @cached_property
    def taxed(self) -> Array:
        return total([self.own_paid, self.of_kinds("salary", "anw")])

    @property
    def in_all(self) -> Array:
        return total([self.taxed, self.of_kinds("untaxed")])


@dataclass(frozen=True, eq=False)
class AverageRates:
    """One person's tax on income as a share of what is taxed, and their Zvw as a share of what bears that."""

    income_tax: Array
    zvw: Array

    def net_of(self, gross: Gross) -> Array:
        return gross.in_all - self.income_tax * gross.taxed - self.zvw * gross.own_paid


@dataclass(frozen=True, eq=False)
class Assessment:
    """What a whole year costs in income tax, for each person, and what it gives in allowances."""

    income_tax: Sequence[Array]
    zorgtoeslag: Array
    huurtoeslag: Array

    @cached_property
    def allowances(self) -> Array:
        return total([self.zorgtoeslag, self.huurtoeslag])


@dataclass(frozen=True, eq=False)
class _BoxOne:
    """One person's income in box 1, after the home, with the levy on it and the credit for work."""

    taxpayer: Taxpayer
    income: Array
    levy: Array
    work_credit: Array


@dataclass(frozen=True, eq=False)
class TaxYear:
    """A calendar year, cut into periods in which the same flows are paid."""

    household: Household
    year: int
    periods: Periods
    paid: Paid  # each with a row for each period
    price_level: Array

    @cached_property
    def gross_by_period(self) -> list[Gross]:
        return [Gross.of(place, self.paid) for place in range(len(self.household.people))]

    @cached_property
    def gross(self) -> list[Gross]:
        """Each person's income of the whole year."""
        return [
            Gross({kind: rows[0] if len(rows) == 1 else rows.sum(axis=0) for kind, rows in own.by_kind.items()})
            for own in self.gross_by_period
        ]

    @cached_property
    def zvw(self) -> list[Array]:
        return [self.household.rules.tax.zvw(own.own_paid, own.of_kinds("salary", "anw")) for own in self.gross]

    @cached_property
    def tax_on_income(self) -> list[Array]:
        """The part of each person's tax that periods bear in proportion to their income: all that is due in box 1."""
        _incomes, due = self._taxed_without_assets
        return [
            np.clip(tax, 0, own.taxed) if self._home else np.maximum(tax, 0)
            for tax, own in zip(due, self.gross, strict=True)
        ]

    @cached_property
    def average_rates(self) -> list[AverageRates]:
        return [
            AverageRates(tax / (own.taxed + TINY), zvw / (own.own_paid + TINY))
            for own, tax, zvw in zip(self.gross, self.tax_on_income, self.zvw, strict=True)
        ]

    def net_by_period(self, assessment: Assessment) -> Array:
        """Each period's income, less its share of the year's tax and Zvw, plus its share of the allowances."""
        return self._net_of_box_one + column(self.periods.lengths) * self.spread_evenly(assessment)

    def spread_evenly(self, assessment: Assessment) -> Array:
        """What all months share alike: the allowances and a credit that is paid out, less the tax on savings."""
        return assessment.allowances - total(assessment.income_tax) + self._all_tax_on_income

    def assess(self, assets: Assets = NO_ASSETS) -> Assessment:
        """The tax and the allowances of a household that has these assets."""
        if assets.total.max() <= lowest_asset_limit(self.household, self.year):
            return self._without_assets
        incomes, due = self._taxed(assets)
        return Assessment(due, *self._allowances(incomes, assets))

    def with_more_pension(self, amounts: Array, owner: int = PARTICIPANT) -> "TaxYear":
        """This year as one period, with a pension on top."""
        more = Flow(owner, "pension", "scheme", amounts, "prices"), amounts[None]
        paid = [(flow, rows.sum(axis=0, keepdims=True)) for flow, rows in self.paid]
        return replace(self, periods=Periods.of_years([self.year]), paid=[*paid, more])

    @cached_property
    def _all_tax_on_income(self) -> Array:
        return total(self.tax_on_income)

    @cached_property
    def _net_of_box_one(self) -> Array:
        if len(self.periods.starts) == 1:
            return (total(own.in_all for own in self.gross) - total(self.zvw) - self._all_tax_on_income)[None]
        return total(rates.net_of(own) for rates, own in zip(self.average_rates, self.gross_by_period, strict=True))

    @cached_property
    def _without_assets(self) -> Assessment:
        incomes, due = self._taxed_without_assets
        return Assessment(due, *self._allowances(incomes, NO_ASSETS))

    @cached_property
    def _taxed_without_assets(self) -> tuple[dict[int, Array], list[Array]]:
        return self._taxed(NO_ASSETS)

    @cached_property
    def _box_one(self) -> dict[int, _BoxOne]:
        """Box 1 of each taxpayer. The home goes to the one with the higher income."""
        household, tax, found = self.household, self.household.rules.tax, {}
        places = household.taxpayers_in(self.year)
        for place in places:
            own = self.gross[place]
            taxpayer = household.as_taxpayer(place, self.year)
            income, taken_back = own.taxed, NOTHING
            if self._home is not None:
                other = self.gross[1 - place].taxed if len(places) > 1 else -np.inf
                has_home = income >= other if place == PARTICIPANT else income > other
                balance, interest = self._home
                income = np.maximum(income + has_home * balance, 0)
                taken_back = tax.relief_taken_back(income, has_home * interest) if interest.any() else NOTHING
            levy = total([tax.levy(income, taxpayer), taken_back])
            found[place] = _BoxOne(taxpayer, income, levy, tax.work_credit_on(own.of_kinds("salary"), taxpayer))
        return found

    def _lives_on(self, place: int) -> bool:
        return self.household.death is None or self.household.death.survivor == place

    @cached_property
    def _home(self) -> tuple[Array, Array] | None:
        """The own home's balance in box 1, and the mortgage interest within it."""
        home, rules = self.household.home, self.household.rules
        if home is None:
            return None
        share_of_year = 1.0 if home.until is None else min(max(boundary_at(home.until) - self.year, 0.0), 1.0)
        interest = share_of_year * home.interest / self.price_level if share_of_year * home.interest else NOTHING
        return rules.home_tax.balance(home.value, interest, self.year - rules.valid_from.year), interest

    def _taxed(self, assets: Assets) -> tuple[dict[int, Array], list[Array]]:
        """Each taxpayer's income in all boxes, and each person's tax.

        Box 3 is split evenly. Beside a partner who is not entered, their half is left out.
        """
        rules = self.household.rules
        adults = 2 if self.household.share_together(self.year) else 1
        from_savings = NOTHING if assets is NO_ASSETS else rules.savings_tax.income(assets, adults) / adults
        on_savings = NOTHING if assets is NO_ASSETS else rules.savings_tax.savings_rate * from_savings
        incomes, due, unused = {}, [NOTHING] * len(self.gross), {}
        for place, own in self._box_one.items():
            incomes[place] = total([own.income, from_savings])
            levy = total([own.levy, on_savings])
            general = rules.tax.general_credit_on(incomes[place], own.taxpayer)
            elderly = rules.tax.elderly_credits_on(incomes[place], own.taxpayer)
            due[place] = above(levy, total([general, elderly, own.work_credit]))
            if self._is_paid_unused_credit(own.taxpayer):
                unused[place] = above(general, levy)
        paid_out = {place: np.minimum(credit, due[1 - place]) for place, credit in unused.items()}
        return incomes, [amount - paid_out[place] if place in paid_out else amount for place, amount in enumerate(due)]

    def _is_paid_unused_credit(self, taxpayer: Taxpayer) -> bool:
        """Whether this person gets the general credit that they cannot use, out of what their partner owes."""
        has_tax_partner = len(self._box_one) > 1 and self.household.is_complete
        return has_tax_partner and taxpayer.birth_year <= LAST_BIRTH_YEAR_PAID_OUT

    def _allowances(self, incomes: dict[int, Array], assets: Assets) -> tuple[Array, Array]:
        """Zorgtoeslag and huurtoeslag. In the year of a death, the months together count on a whole year's income."""
        household, law = self.household, self.household.rules.allowances
        if not household.gets_allowances:
            return NOTHING, NOTHING
        together = household.share_together(self.year)
        care, rent = [], []
        for share, is_couple in ((together, True), (1 - together, False)):
            if not share:
                continue
            own = [amounts for place, amounts in incomes.items() if self._lives_on(place)]
            if is_couple:
                own += [amounts / together for place, amounts in incomes.items() if not self._lives_on(place)]
            income = total(own)
            care.append(share * law.zorgtoeslag(income, assets.total, is_couple))
            if household.rent:
                rent.append(share * law.huurtoeslag(household.rent, income, assets.total, is_couple))
        return total(care), total(rent)


def lowest_asset_limit(household: Household, year: int) -> float:
    """The most that a household can have in a year without any effect on its tax or allowances."""
    rules, together = household.rules, household.share_together(year)
    limit = (2 if together else 1) * rules.savings_tax.savings_exemption
    if household.gets_allowances:
        return min(limit, rules.allowances.most_assets(is_couple=together == 1, is_tenant=household.rent > 0))
    return limit
