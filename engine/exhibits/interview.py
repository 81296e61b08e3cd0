"""The questions that find risk and loss aversion: whether they are worth asking, and their answers."""

from typing import Any

from engine.advice.fit import Fit, fit_of
from engine.advice.suitability import best_by_aversions
from engine.advice.utility import Aversions, Gamble, Interview
from engine.analysis.comparison import Comparison
from engine.base.errors import FieldPath
from engine.base.exhibits import Exhibit, Offer, Row, Table
from engine.base.text import Figure, Unit, _
from engine.exhibits.headline import Rounding
from engine.exhibits.second_opinion import second_opinion


class AfterQuestions(dict[FieldPath, Any]):
    """The changes of an offer that first asks the questions. `results` has the best contract for all answers."""

    def __init__(self, results: dict[Aversions, int]) -> None:
        super().__init__()
        self.results = results


def with_questions(comparison: Comparison) -> list[Exhibit]:
    """The second opinion, below an offer to ask the questions if their answers can change it."""
    if not comparison.entries:
        return []
    fit = fit_of(comparison)
    return [*_invitation(fit), *second_opinion(comparison, fit)]


def _invitation(fit: Fit) -> list[Exhibit]:
    if len(fit.bearable) < 2:
        return []
    results = best_by_aversions(fit.case, [option.entry for option in fit.bearable])
    names = [option.name for option in fit.bearable if option.entry.place in results.values()]
    if len(names) == 1:
        text = _(
            "Questions on risk aversion are left out. With any answers, {name} gets the highest score.", name=names[0]
        )
        return [text]
    note = _("The answers decide which of these scores best: {names}.", names=names)
    return [Offer(_("Ask at most six questions…"), AfterQuestions(results), note=note)]


def as_asked(gamble: Gamble) -> Gamble:
    """The gamble as the participant sees it, rounded to €10 a month."""
    return Gamble(*map(Rounding(10), (gamble.certain, gamble.low, gamble.high)))


def answers(interview: Interview) -> list[Exhibit]:
    """A table of the gambles with what was chosen."""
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
    return [table]
