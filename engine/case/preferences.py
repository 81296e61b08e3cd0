"""What the participant can bear and wants, and what the advisor advises, as a case records it."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import Field

from engine.base.inputs import About, Inputs, described, number
from engine.base.text import Unit, _
from engine.case.formats import USUAL_PREFERENCES

Appetite = Literal["low", "medium", "high"]  # for risk
Words = Annotated[str, Field(max_length=5_000)]


class Background(Inputs):
    """The five things that the law has an advisor ask (Pensioenwet 52 and 52a). Options run from cautious to bold."""

    finances: Literal["tight", "some_room", "ample"] | None = described(
        None,
        _("Financial position"),
        _("Could you get by on a lower pension than expected?"),
        options={
            "tight": _("Hardly, I need all of it"),
            "some_room": _("Yes, if I spend less"),
            "ample": _("Yes, easily"),
        },
    )
    knowledge: Literal["little", "some", "much"] | None = described(
        None,
        _("Knowledge"),
        _("What do you know about investing?"),
        options={
            "little": _("Little or nothing"),
            "some": _("I know that shares can fall sharply"),
            "much": _("I also know what interest rates do"),
        },
    )
    experience: Literal["none", "some", "much"] | None = described(
        None,
        _("Experience"),
        _("Have you ever invested?"),
        options={
            "none": _("No, never"),
            "some": _("Yes, but never through a sharp fall"),
            "much": _("Yes, also through a sharp fall"),
        },
    )
    aim: Literal["get_by", "keep_standard", "more"] | None = described(
        None,
        _("Aim"),
        _("What must your pension make possible?"),
        options={
            "get_by": _("Paying my fixed costs"),
            "keep_standard": _("Living as I do now"),
            "more": _("Doing more than I do now"),
        },
    )
    willingness: Appetite | None = described(
        None,
        _("Willingness to take risk"),
        _("How much risk do you want to take with your pension?"),
        options={
            "low": _("As little as possible"),
            "medium": _("Some, if it brings enough"),
            "high": _("A lot, for a higher pension"),
        },
    )
    notes: Words = ""  # what else the client said, such as debts or an inheritance

    @classmethod
    def topics(cls) -> dict[str, About]:
        """The five fields by name, each with its title, its question and its options."""
        return {name: about for name in cls.model_fields if (about := cls.about(name))}


class Shown(Inputs):
    """One contract's range as the client saw it: net a year, in today's euros."""

    contract: str = ""  # its id; empty once the contract is gone
    bad: float
    expected: float
    good: float


class Choice(Inputs):
    """The contract that the client chose, and all the ranges that they chose from."""

    contract: str = ""  # its id
    shown: Annotated[tuple[Shown, ...], Field(max_length=10)] = ()
    made_on: date | None = None


class Advice(Inputs):
    """The contract that the advisor advises, with their reasons."""

    contract: str = ""  # its id
    reasons: Words = ""
    given_on: date | None = None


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
    background: Background = Background()
    choice: Choice = Choice()
    advice: Advice = Advice()

    @property
    def were_discussed(self) -> bool:
        """Whether anything of the conversation on what suits has been recorded."""
        return self.are_known or self != self.without_conversation()

    def without_conversation(self) -> Self:
        """These preferences without the five answers, the choice and the advice, which are one person's own."""
        return self.changed(background=Background(), choice=Choice(), advice=Advice())

    @property
    def are_known(self) -> bool:
        """Whether the aversions have been given: they are marked as entered, or differ from the usual ones."""
        return self.entered or any(getattr(self, name) != usual for name, usual in USUAL_PREFERENCES.items())
