"""A combination of choices that is kept in a case under a name."""

from typing import Annotated

from pydantic import Field, StringConstraints

from engine.base.inputs import Age, HedgePath, Inputs, SharePath, described, number
from engine.base.text import Unit, _
from engine.contracts.mechanisms.pot import Protectable
from engine.household.income import ExtraNeed, Income
from engine.household.partner import Partner
from engine.life.participant import Choices, Participant, WorkPhases


class Investing(Inputs):
    """How the participant had chosen to invest in a contract. What is `None` follows the contract."""

    return_share: SharePath | None = None
    rate_hedge: HedgePath | None = None
    path_retirement_age: Age | None = Protectable.model_fields["path_retirement_age"]  # type: ignore[assignment]
    protection_level: float | None = Protectable.model_fields["protection_level"]  # type: ignore[assignment]
    fixed_share: float | None = Field(None, ge=0, le=1)


class PartnersChoices(Inputs):
    """What the partner had chosen when an alternative was kept."""

    work: WorkPhases = None
    stop_age: Age | None = Partner.model_fields["stop_age"]  # type: ignore[assignment]
    retirement_age: Age | None = Partner.model_fields["retirement_age"]  # type: ignore[assignment]
    return_share: SharePath = Partner.model_fields["return_share"]  # type: ignore[assignment]
    partner_share: float = Partner.model_fields["partner_share"]  # type: ignore[assignment]
    moved_pensions: tuple[str, ...] = ()


class Spending(Inputs):
    """How the household had chosen to spend when an alternative was kept."""

    needs: float | None = Income.model_fields["needs"]  # type: ignore[assignment]
    extra_needs: tuple[ExtraNeed, ...] = Income.model_fields["extra_needs"]  # type: ignore[assignment]
    savings_floor: float = Income.model_fields["savings_floor"]  # type: ignore[assignment]
    save_surplus: bool = False


class Alternative(Inputs):
    """A combination of choices, kept under a name. What is `None` from `investing` on follows the case."""

    name: Annotated[str, StringConstraints(min_length=1, max_length=80)] = described(..., _("Name"))
    contract: str = described("", _("Contract"))
    retirement_age: Age | None = Participant.model_fields["retirement_age"]  # type: ignore[assignment]
    part_time: float | None = number(None, Unit.SHARE, 0, 1.25, _("Working time"), None, _("as in the case"))
    work: WorkPhases = None
    stop_age: Age | None = Participant.model_fields["stop_age"]  # type: ignore[assignment]
    investing: Investing | None = None
    partner: PartnersChoices | None = None
    spending: Spending | None = None
    choices: Choices = described(Choices, _("Choices"))
    savings: float = Income.model_fields["savings"]  # type: ignore[assignment]
    moved_pensions: tuple[str, ...] = ()  # the ids of the other pensions that start on the retirement date
