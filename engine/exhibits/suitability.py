"""The record of what suits this person, for the client and for the advisor's file; and what each contract is worth."""

from engine.advice.fit import Fit, fit_of
from engine.advice.utility import interview_of
from engine.analysis.comparison import Comparison
from engine.analysis.value_for_money import value_for_money
from engine.base.exhibits import Exhibit, Passage, Row, Table
from engine.base.progress import report_progress
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.preferences import Background
from engine.exhibits import fit_in_words, interview
from engine.exhibits.conversation import outcomes_title, tests_table
from engine.exhibits.headline import OUTLOOKS
from engine.exhibits.second_opinion import second_opinion

REVIEW = _("Look at this again within five years, or sooner if your life changes.")


def suitability(comparison: Comparison) -> list[Exhibit]:
    """The whole record, as the command line prints it."""
    for_the_client, for_the_file = suitability_in_parts(comparison)
    return [*for_the_client, *for_the_file]


def suitability_in_parts(comparison: Comparison) -> tuple[list[Exhibit], list[Exhibit]]:
    """The record in two parts: what the client reads, and what goes in the advisor's file."""
    if not comparison.entries:
        return [], []
    fit = fit_of(comparison)
    passages = [Passage(heading, in_a_row(texts)) for heading, texts in fit_in_words.statements(fit)]
    for_the_client: list[Exhibit] = [fit_in_words.verdict(fit), *passages, *([REVIEW] if fit.profile else [])]
    for_the_file: list[Exhibit] = [*_answers(fit.case.preferences.background), _choice(fit), tests_table(fit)]
    for_the_file += second_opinion(comparison, fit)
    if (asked := interview_of(fit.case)) and fit.case.includes("answers"):
        for_the_file += interview.answers(asked)
    return for_the_client, [*for_the_file, *_advice(fit)]


def _answers(background: Background) -> list[Exhibit]:
    """A table of the five questions with their answers, and what else the client said."""
    rows = []
    for name, about in Background.topics().items():
        answer = (about.options or {}).get(getattr(background, name), _("not asked"))
        rows.append(Row(_("{name}: {text}", name=about.label, text=about.help), [answer]))
    table = Table(_("The five things that the law asks"), [_("Question"), _("Answer")], rows)
    return [table, *_own_words(_("What else the client said"), background.notes)]


def _own_words(title: Text, words: str) -> list[Exhibit]:
    """What someone typed, under a title, with a paragraph for each of its lines."""
    lines = [_("{value}", value=line) for line in words.splitlines() if line.strip()]
    return [Passage(title, lines[0]), *lines[1:]] if lines else []


def _choice(fit: Fit) -> Table:
    """A table of the outcomes as the client saw them; where none were recorded, as they are now."""
    choice = fit.case.preferences.choice
    rows = []
    for shown in choice.shown or fit.as_shown():
        contract = fit.case.by_id(shown.contract)
        amounts = [Figure(amount, Unit.MONTHLY) for amount in (shown.bad, shown.expected, shown.good)]
        is_chosen = contract is not None and shown.contract == choice.contract
        name = contract.name if contract else _("A contract that has been removed")
        rows.append(Row(name, [*amounts, _("yes") if is_chosen else ""]))
    header = [_("Contract"), *(label for label, _help in OUTLOOKS), _("Chosen")]
    note = None
    if choice.made_on and choice.shown:
        note = _("The client chose from these amounts on {day}.", day=choice.made_on)
    return Table(outcomes_title(fit), header, rows, note)


def _advice(fit: Fit) -> list[Exhibit]:
    """The advice with its date and reasons, what follows from the answers, and the points that are still open."""
    advice = fit.case.preferences.advice
    texts = [_("No advice has been recorded.")]
    if fit.advised:
        texts = [_("The advisor advises {name}.", name=fit.advised.name)]
        if advice.given_on:
            texts.append(_("This was recorded on {day}.", day=advice.given_on))
    if fit.fitting and fit.is_tested:
        texts.append(_("{name} follows from what the client can bear and chose.", name=fit.fitting.name))
    exhibits: list[Exhibit] = [Passage(_("The advice"), in_a_row([*texts, *fit_in_words.profile(fit)]))]
    if fit.advised:
        exhibits += _own_words(_("Reasons"), advice.reasons)
    if cautions := list(fit_in_words.cautions(fit)):
        exhibits.append(Passage(_("Points to note"), in_a_row(cautions)))
    return exhibits


def value(comparison: Comparison) -> list[Exhibit]:
    """The page on value for money: the market value of what each contract takes in and pays out."""
    rows = []
    for done, entry in enumerate(comparison.entries):
        report_progress(_("Valuing the contracts"), done / len(comparison.entries))
        found = value_for_money(entry.contract.terms, entry.outcome.basis)
        amounts = [Figure(amount, Unit.EURO) for amount in (found.paid_in, found.paid_out)]
        rows.append(Row(entry.name, [*amounts, Figure(found.ratio, Unit.PERCENT), Figure(found.error, Unit.PERCENT)]))
    header = [_("Contract"), _("Capital and premiums"), _("Pensions"), _("Value for money"), _("Standard error")]
    note = _(
        "Without costs an individual contract gives 100%; what is missing goes to costs. "
        "A fund can give more or less, because other members pay or receive the difference."
    )
    if comparison.case.assumptions.market_inflation == "model":
        note = in_a_row([note, _("These values count on the model's own inflation, not on the expected one.")])
    reasons = [Passage(item.name, item.contract.transfers) for item in comparison.entries if item.contract.transfers]
    return [Table(_("Today's market value of what goes in and what comes out"), header, rows, note), *reasons]
