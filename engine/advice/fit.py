"""The contract that fits both what the client can bear and what they chose, and the profile that goes with it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from engine.advice.net_outcomes import average_net
from engine.advice.risk_capacity import Capacity, Exposure, capacities
from engine.analysis.comparison import Comparison, Entry
from engine.base.progress import report_progress
from engine.base.text import _, rounded
from engine.case.case import Case
from engine.case.household import finances_of
from engine.case.offers import has_estimated_decline
from engine.case.preferences import Appetite, Choice, Shown

MOVED = 0.02  # of the expected income; a range that has moved more is no longer the one that was chosen from


@dataclass(frozen=True, eq=False)
class Option:
    """A contract as the client weighs it: its average net income, rounded as it is shown, and the tests."""

    entry: Entry
    bad: float
    expected: float
    good: float
    capacity: Capacity

    @property
    def name(self) -> str:
        return self.entry.name

    def outdoes(self, other: "Option") -> bool:
        """Whether it pays more, both expected and in bad weather."""
        return self.bad > other.bad and self.expected > other.expected


@dataclass(frozen=True, eq=False)
class Fit:
    """The contracts on offer, by rising expected income, with what follows from the client's choice."""

    case: Case
    options: Sequence[Option]

    def option_of(self, id: str) -> Option | None:
        return next((option for option in self.options if id and option.entry.contract.id == id), None)

    @property
    def chosen(self) -> Option | None:
        return self.option_of(self.case.preferences.choice.contract)

    @property
    def advised(self) -> Option | None:
        """The contract that the advisor has recorded as their advice."""
        return self.option_of(self.case.preferences.advice.contract)

    @property
    def is_tested(self) -> bool:
        return any(option.capacity.is_bearable is not None for option in self.options)

    @property
    def has_estimate(self) -> bool:
        """Whether an outcome rests on a yearly decline that no letter states."""
        return any(has_estimated_decline(option.entry.contract) for option in self.options)

    @property
    def bearable(self) -> list[Option]:
        """The contracts that fail no test."""
        return [option for option in self.options if not option.capacity.failures]

    @property
    def fitting(self) -> Option | None:
        """The choice if it can be borne. Otherwise, of what can be borne and is no riskier, the highest expected."""
        chosen = self.chosen
        if chosen is None or chosen in self.bearable:
            return chosen
        no_riskier = (option for option in self.bearable if option.bad >= chosen.bad)
        return max(no_riskier, key=lambda option: option.expected, default=None)

    @property
    def safest(self) -> Option:
        """The contract with the highest income in bad weather."""
        return max(self.options, key=lambda option: (option.bad, option.expected))

    @property
    def boldest(self) -> Option:
        """The contract with the highest expected income. It is the safest too where risk brings nothing."""
        return max(self.options, key=lambda option: (option.expected, option.bad))

    def appetite_in(self, option: Option) -> Appetite | None:
        """The appetite for risk that taking this contract shows.

        It shows none if the offer holds no trade-off, or if another gives more both expected and in bad weather.
        """
        if self.safest is self.boldest or any(other.outdoes(option) for other in self.options):
            return None
        if option.bad >= self.safest.bad:
            return "low"
        return "high" if option.expected >= self.boldest.expected else "medium"

    @property
    def profile(self) -> Appetite | None:
        """The risk that the client can and wants to take, among these contracts.

        Where the contract shows no appetite, what the client said counts.
        """
        if self.fitting is None or not self.is_tested:
            return None
        return self.appetite_in(self.fitting) or self.case.preferences.background.willingness

    def as_shown(self) -> tuple[Shown, ...]:
        """The ranges, as a choice records them."""
        return tuple(
            Shown(contract=item.entry.contract.id, bad=item.bad, expected=item.expected, good=item.good)
            for item in self.options
        )

    def choosing(self, option: Option, day: date) -> Choice:
        """The record of a choice for this contract."""
        return Choice(contract=option.entry.contract.id, shown=self.as_shown(), made_on=day)

    @property
    def has_moved(self) -> bool:
        """Whether a contract has been added since the choice, or one's bad or expected income has clearly changed."""
        seen = {item.contract: item for item in self.case.preferences.choice.shown}

        def differs(option: Option) -> bool:
            then = seen.get(option.entry.contract.id)
            if then is None:
                return True
            return max(abs(option.bad - then.bad), abs(option.expected - then.expected)) > MOVED * then.expected

        return bool(seen) and any(map(differs, self.options))


def fit_of(comparison: Comparison) -> Fit:
    """The contracts of a comparison in net euros, each tested against what the client can bear."""
    case = comparison.case
    exposures = []
    incomes = []
    for done, entry in enumerate(comparison.entries):
        report_progress(_("Calculating the contracts"), done / len(comparison.entries))
        exposures.append(Exposure.of(case, entry.outcome))
        incomes.append(average_net(finances_of(case, entry.outcome, "net")))
    tested = capacities(exposures, case.preferences.bearable_loss)
    options = []
    for entry, income, capacity in zip(comparison.entries, incomes, tested, strict=True):
        bad, expected, good = map(rounded, income.percentiles)
        options.append(Option(entry, bad, expected, good, capacity))
    return Fit(case, sorted(options, key=lambda option: (option.expected, option.bad)))
