"""The contracts that a case can hold. A new one is a new file and a line here."""

from typing import Annotated, Any, get_args

from pydantic import Field

from engine.contracts.escalating_guarantee import EscalatingGuarantee
from engine.contracts.flexible_real import FlexibleReal
from engine.contracts.ftk import Ftk
from engine.contracts.lifecycle import Lifecycle
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.return_guarantee import ReturnGuarantee
from engine.contracts.soft_real import SoftReal
from engine.contracts.solidarity import Solidarity
from engine.contracts.surplus_rule import SurplusRule

_Registered = (
    Lifecycle | Solidarity | FlexibleReal | EscalatingGuarantee | ReturnGuarantee | Ftk | SoftReal | SurplusRule
)

AnyContract = Annotated[_Registered, Field(discriminator="type")]
CONTRACT_TYPES: tuple[type[Contract], ...] = get_args(_Registered)


def new_contract(tag: str, **terms: Any) -> Contract:
    """A contract of the type that a case file calls `tag`, on these terms and otherwise on its defaults."""
    return next(kind for kind in CONTRACT_TYPES if kind.tag() == tag)(**terms)
