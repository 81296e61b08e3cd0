"""What a contract delivers: a projection, with the facts and series that only some contracts have."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from engine.base.arrays import Array
from engine.base.errors import FieldMessage
from engine.base.text import Text, Unit
from engine.life.basis import ProjectionBasis

Paths = Array | Callable[[], Array]  # what few pages show is worked out when it is asked for, and is not kept


def _evaluated(paths: Paths) -> Array:
    return paths() if callable(paths) else paths


@dataclass(frozen=True)
class Fact:
    """A figure that only some contracts have."""

    label: Text
    value: float | None
    unit: Unit
    help: Text | None = None
    when_undefined: Text | None = None


@dataclass(frozen=True, eq=False)
class Series:
    """Paths that only some contracts have, from today on. Money is nominal here, and is shown in today's euros.

    A guarantee is one in euros, so it is shown as it is. It is paid on the retirement date, or from then on.
    """

    label: Text
    source: Paths
    unit: Unit
    is_guaranteed: bool = False

    @property
    def paths(self) -> Array:
        return _evaluated(self.source)


@dataclass(frozen=True, eq=False)
class Projection:
    """Nominal amounts for a survivor, a row a year and a column a scenario. One column stands for all scenarios.

    The keys of `facts` and `series` are keys of the JSON result.
    """

    pension: Array  # the yearly rate without the step of high-low, from the year that holds the retirement date
    capitals: Paths  # from today on, before that year's premium or pension; in a fund, the value of the rights
    return_shares: Paths  # from today on
    premium_rate: Array  # before costs, for each working year
    facts: Mapping[str, Fact] = field(default_factory=dict)
    series: Mapping[str, Series] = field(default_factory=dict)
    warnings: Sequence[FieldMessage] = ()
    retired_return_share: Array | None = None  # from today on, where the retirement date changes the rule
    on_the_date: Array | None = None  # the capital then, where the retirement date changes how it is invested
    scale: float = 1.0  # the pension that a provider's quote gives, over what the model's price would
    accepted_pension: float | None = None  # the first pension that accepted quotes give for today's capital
    early_part: "tuple[ProjectionBasis, Projection] | None" = None  # a part-time pension; all else here is the rest

    @property
    def capital(self) -> Array:
        return _evaluated(self.capitals)

    @property
    def return_share(self) -> Array:
        return _evaluated(self.return_shares)
