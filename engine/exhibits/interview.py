"""The six questions and their answers, and the profile in words."""

from engine.advice.utility import Gamble, Interview
from engine.base.exhibits import Exhibit, Row, Table
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.exhibits.headline import Rounding

PROFILES = (
    (2.0, _("You are bold. You take a fair amount of risk for a higher pension.")),
    (4.0, _("You are in the middle. You take some risk if it brings enough.")),
    (7.0, _("You are cautious. You give up quite some pension for more certainty.")),
    (float("inf"), _("You are very cautious. Certainty matters more to you than a higher pension.")),
)


def profile_in_words(risk_aversion: float, loss_aversion: float) -> Text:
    profile = next(text for highest, text in PROFILES if risk_aversion <= highest)
    if loss_aversion < 1.5:
        return in_a_row([profile, _("A loss weighs about as much with you as a gain.")])
    return in_a_row(
        [profile, _("A loss weighs about {times:whole} times as much with you as a gain.", times=loss_aversion)]
    )


def as_asked(gamble: Gamble) -> Gamble:
    """The gamble as the participant sees it, rounded to €10 a month."""
    return Gamble(*map(Rounding(10), (gamble.certain, gamble.low, gamble.high)))


def answers(interview: Interview) -> list[Exhibit]:
    """The risk profile in words, and a table of the gambles with what was chosen."""
    rows = []
    for number, (exact, took_certain) in enumerate(interview.asked(), start=1):
        asked = as_asked(exact)
        chance = _("{low:monthly} or {high:monthly}", low=asked.low, high=asked.high)
        rows.append(
            Row(
                str(number),
                [Figure(asked.certain, Unit.MONTHLY), chance, _("certain") if took_certain else _("the chance")],
            )
        )
    header = [_("Question"), _("For certain"), _("Or an even chance of"), _("You chose")]
    table = Table(_("Which gross income a month would you rather have?"), header, rows)
    return [profile_in_words(interview.risk_aversion, interview.loss_aversion), table]
