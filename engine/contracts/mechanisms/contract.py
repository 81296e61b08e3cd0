"""The base class of all contracts, and the cost fields that they share with a case's assumptions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self

from pydantic import StringConstraints

from engine.base.errors import FieldMessage
from engine.base.exhibits import Exhibit
from engine.base.inputs import Inputs, described, number
from engine.base.text import Text, Unit, _
from engine.contracts.mechanisms.conversion import Conversion
from engine.contracts.mechanisms.projection import Projection
from engine.contracts.mechanisms.quote import Quote, QuoteBasis
from engine.contracts.mechanisms.recovery_plan import PlanYear
from engine.law.limits import Limits
from engine.life.basis import ProjectionBasis
from engine.life.participant import OwnScheme

# How a pension moves once it has started: the usual values of `Contract.kind`.
LEVEL = _("level in euros")
VARIABLE = _("moves with returns")
INDEXED = _("aims to follow prices")
CONDITIONAL = _("indexed when possible")


def equity_cost(default: float | None, when_empty: Text | None = None) -> Any:
    return number(default, Unit.RATE, 0, 0.05, _("Costs on equity"), _("A year, of what is invested."), when_empty)


def fixed_income_cost(default: float | None, when_empty: Text | None = None) -> Any:
    help = _("A year, of what is invested.")
    return number(default, Unit.RATE, 0, 0.05, _("Costs on bonds and cash"), help, when_empty)


def premium_cost(default: float | None, when_empty: Text | None = None) -> Any:
    return number(default, Unit.RATE, 0, 0.5, _("Costs on premiums"), _("Taken from each premium."), when_empty)


@dataclass(frozen=True)
class FundPolicy:
    """How a fund reacts to its funding ratio, in a few words for each lever."""

    indexation: Text
    cuts: Text
    premium: Text


@dataclass(frozen=True)
class OutdatedTerm:
    """A field that still has its default of the first case format, with today's value and the reason to update."""

    field: str
    new_value: Any
    text: Text


class Contract(Inputs):
    """A contract's parameters beside its rule. A subclass sets `type`, `title`, `promise` and `source`."""

    promise: ClassVar[Text]  # in plain words: what is certain, and what is not
    source: ClassVar[Text]  # where its rule is described
    is_from_a_paper: ClassVar[bool] = False  # whether it exists only in a paper, and not on the market
    is_collective: ClassVar[bool] = False  # whether money can move between members
    transfers: ClassVar[Text | None] = None  # how money moves, which explains a value for money other than 100%
    holds_rights: ClassVar[bool] = False  # whether a pension that was built up is among its own rights
    accrues_by_salary: ClassVar[bool] = False  # whether rights follow the salary; only `extra_premium` buys more
    allows_ladder: ClassVar[bool] = True  # whether the law lets its premium rise with age
    presets: ClassVar[Sequence[tuple[Text, dict[str, Any]]]] = ()

    id: str = ""  # what other parts of the case know it by; see `engine/case/references.py`
    name: Annotated[str, StringConstraints(min_length=1, max_length=80)] = described(..., _("Name"))
    type: str
    hidden: bool = False
    scheme: OwnScheme = described(OwnScheme, _("Own scheme"))
    equity_cost: float | None = equity_cost(None, _("as for all"))
    fixed_income_cost: float | None = fixed_income_cost(None, _("as for all"))
    premium_cost: float | None = premium_cost(None, _("as for all"))
    conversion: Conversion | None = described(
        None,
        _("Convert the pension built up"),
        _("It becomes capital in this contract (invaren). If not, it stays a level pension."),
        when_empty=_("no"),
    )

    @property
    def kind(self) -> Text:
        """How the pension moves once it has started."""
        raise NotImplementedError

    def promise_for(self, basis: ProjectionBasis) -> Text:
        """The promise, without what no longer applies to this participant."""
        return self.promise

    def equity_shares(self, basis: ProjectionBasis, projection: Projection) -> tuple[float, float] | None:
        """The share in equity now, and the one expected at retirement; `None` without a glide path."""
        return None

    def how_it_invests(self, basis: ProjectionBasis, projection: Projection) -> Iterator[Text]:
        """How much is invested in equity now and at retirement, in short sentences for the client."""
        return iter(())

    def particulars(self, basis: ProjectionBasis) -> Iterator[Text]:
        """What sets it apart from others of its type, in short sentences for the client."""
        return iter(())

    @property
    def terms(self) -> Self:
        """This contract without what cannot change a figure, so that renaming it recalculates nothing."""
        return self.changed(id="", name="", hidden=False)

    @property
    def everyones(self) -> Self:
        """This contract without what is one participant's, so that a fund is run once for all."""
        return self.terms.changed(scheme=OwnScheme(), conversion=None)

    @property
    def own_extra_premium(self) -> float:
        """The extra premium rate that the participant pays into this contract alone."""
        return 0.0

    @property
    def is_linear(self) -> bool:
        """Whether each euro paid in adds the same pension as the one before, so that one trial settles a search."""
        return False

    @property
    def protected_ratio(self) -> float | None:
        """The replacement ratio that is set as its protection level; `None` if it has none."""
        return None

    @property
    def solves_a_fee(self) -> bool:
        """Whether it charges a guarantee fee that is solved for from market prices."""
        return False

    def fee_in(self, projection: Projection) -> float | None:
        """The guarantee fee that this projection charges, as a share of what is paid in; `None` if it has no fee."""
        return None

    def with_fee(self, fee: float) -> Self:
        """This contract with another guarantee fee, if it has one."""
        return self

    def policy_in_words(self) -> FundPolicy | None:
        """When the fund indexes, cuts and changes its premium; `None` if it has no such thresholds."""
        return None

    def recovery_plan(self, basis: ProjectionBasis) -> list[PlanYear]:
        """The fund's recovery plan on a deterministic economy; empty if this contract has none."""
        return []

    def outdated_terms(self) -> Iterator[OutdatedTerm]:
        """The terms to update if this contract comes from a case file of the first format."""
        return iter(())

    @property
    def fund_pays_the_sum(self) -> bool:
        """Whether compensation in one sum comes from the old fund's assets, and so is no employer's premium."""
        return self.conversion is not None and self.conversion.compensation > 0

    @property
    def fund_ratio(self) -> float | None:
        """The funding ratio that a conversion out of this contract starts from; `None` if it is no fund."""
        return None

    @property
    def starting_reserve(self) -> float:
        """The share of all assets that a conversion into this contract must leave in a joint reserve."""
        return 0.0

    def with_reserve(self, share: float) -> Self:
        """This contract with another starting reserve, if it has one."""
        return self

    def promised_accrual(self, basis: ProjectionBasis) -> float:
        """The yearly pension that it promises for the years until retirement, at today's wages."""
        return 0.0

    def quotes(self) -> dict[str, Quote]:
        """The providers' quotes in its payout, by field."""
        return {}

    def without_buffer(self) -> Self | None:
        """This contract as it would be if others had left no buffer in it; `None` if they have left none."""
        return None

    def quoted_on(self, quote_basis: QuoteBasis) -> Self:
        """This contract with its quotes tied to an age and choices. Other ones are converted at the model's price."""
        return self

    def while_dragged(self, before: "Contract") -> "Contract":
        """A quicker stand-in during a drag, which builds on what was worked out for `before`; or this contract."""
        return self

    def project(self, basis: ProjectionBasis) -> Projection:
        """The pension, capital and premiums under this contract's rule, by year and scenario."""
        raise NotImplementedError

    def check(self, basis: ProjectionBasis, limits: Limits) -> Iterator[FieldMessage]:
        """Warnings about the parameters, each at its field."""
        return iter(())

    def explain(self, basis: ProjectionBasis) -> list[Exhibit]:
        """Charts and tables that show how this contract works, made only when someone looks."""
        return []
