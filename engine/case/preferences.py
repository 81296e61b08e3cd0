"""What the participant can bear and wants, as a case records it."""

from typing import Annotated

from pydantic import Field

from engine.base.inputs import Inputs, number
from engine.base.text import Unit, _
from engine.case.formats import USUAL_PREFERENCES


class Preferences(Inputs):
    ambition: float = number(
        0.7, Unit.SHARE, 0.01, 3, _("Ambition"), _("The replacement ratio that the participant hopes to reach.")
    )
    risk_aversion: float = number(
        USUAL_PREFERENCES["risk_aversion"],
        Unit.NUMBER,
        0,
        15,
        _("Risk aversion"),
        _("0 cares only for the average; 10 is very cautious (γ)."),
    )
    loss_aversion: float = number(
        USUAL_PREFERENCES["loss_aversion"],
        Unit.NUMBER,
        1,
        10,
        _("Loss aversion"),
        _("How much more a euro below the ambition weighs than a euro above it; 1 is no more."),
    )
    bearable_loss: float | None = number(
        None,
        Unit.SHARE,
        0,
        1,
        _("Largest fall that can be borne"),
        _("How far below the expected pension the participant can still get by, over the whole retirement."),
        _("unknown"),
    )
    # For each question of the interview, whether the certain option was taken.
    answers: Annotated[tuple[bool, ...], Field(max_length=6)] = ()
    asked_around: float = Field(0.0, ge=0, le=1e8)  # the income that its questions were about
    entered: bool = False  # says that the participant has chosen these, also where they are the usual ones

    @property
    def are_known(self) -> bool:
        """Whether the participant has given preferences: they are marked as entered, or differ from the usual ones."""
        return self.entered or any(getattr(self, name) != usual for name, usual in USUAL_PREFERENCES.items())
