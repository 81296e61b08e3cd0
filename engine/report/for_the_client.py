"""The part of the report that the client takes home: at most four pages, of which the first is the client's view."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from engine.advice.advised import advised
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Exhibit, Passage, Statements
from engine.base.text import Text, _, in_a_row
from engine.client import besides, changes
from engine.client.view import ClientView, salary_and_pension
from engine.exhibits import details, record
from engine.exhibits.partner import has_partner
from engine.exhibits.summary import refusals
from engine.questions.question import OnPaper, Question
from engine.report.guarantees import in_a_sentence
from engine.report.planned import Planned, notes_of

MOST_OWN_WORDS = 900  # characters of advice, and of notes; the advisor's file has them whole
HOW_TO_READ = (
    _("Nobody knows the future. So we have worked out your pension for many possible futures."),
    _("Half of them give less than the expected amount, and half more."),
    _("Amounts are in today's euros. So you can compare them with what you spend now."),
    record.NO_RIGHTS,
)


def client_sections(
    comparison: Comparison, question: Question, on_paper: OnPaper, what_suits: Callable[[], Sequence[Exhibit]]
) -> Iterator[Planned]:
    case, view = comparison.case, question.client_view(comparison)
    if view is None:
        yield Planned(question.report_title, lambda: [*on_paper.answer, *refusals(comparison)])
        return
    entry = view.contracts[0]
    yield Planned(question.report_title, partial(_first_page, comparison, view))
    yield from (Planned(title, partial(list, exhibits)) for title, exhibits in on_paper.for_the_client)
    yield Planned(_("What suits you"), what_suits, part="ranking")
    yield Planned(_("The contracts in plain words"), partial(_contracts, comparison, view.contracts))
    yield Planned(_("If one of you dies"), partial(besides.if_one_dies, case, entry), has_partner(case), "partner")
    has_lump_sum = case.choices.lump_sum and case.can_still_choose
    yield Planned(_("A lump sum"), partial(besides.about_the_lump_sum, case, entry), has_lump_sum)
    yield Planned(_("If you choose otherwise"), partial(changes.other_choices, comparison, entry), part="what_if")
    yield Planned(_("If things go wrong"), partial(changes.setbacks, comparison, view.contracts), part="stress")
    yield Planned(_("What we have assumed"), partial(_assumed, comparison, entry))
    is_short = len(case.report.notes) <= MOST_OWN_WORDS and len(notes_of(case)) <= 10
    yield Planned(_("The advisor's notes"), partial(notes_of, case), is_short)


def _first_page(comparison: Comparison, view: ClientView) -> list[Exhibit]:
    exhibits = view.exhibits()
    if (advice := advised(comparison)) and advice.reasons:
        exhibits.append(
            Passage(_("Why your advisor advises {name}", name=advice.entry.name), _shortened(advice.reasons))
        )
    return [*exhibits, Passage(_("How to read this"), in_a_row(HOW_TO_READ))]


def _assumed(comparison: Comparison, entry: Entry) -> list[Exhibit]:
    """The client's own details that the figures rest on, so that they can check them."""
    case = comparison.case
    facts = salary_and_pension(case.participant)
    if entry.outcome.mean_premiums:
        rate = entry.outcome.mean_premium_rate
        facts.append(_("a premium of on average {rate:percent} of the salary above the franchise", rate=rate))
    if case.income.needs is not None:
        facts.append(_("needs of {amount:monthly} net a month", amount=case.income.needs))
    note = _("Costs have been taken off. Tell your advisor if any of this is wrong.")
    return [Statements([(_("Your details"), facts)]), note]


def _shortened(words: str) -> Text:
    words = " ".join(words.split())
    if len(words) <= MOST_OWN_WORDS:
        return _("{value}", value=words)
    return _("{value}… The rest is in your advisor's file.", value=words[:MOST_OWN_WORDS].rpartition(" ")[0])


def _contracts(comparison: Comparison, entries: Sequence[Entry]) -> list[Exhibit]:
    """A passage for each of these contracts, which ends in what it guarantees."""
    passages = zip(entries, details.in_plain_words(comparison.case, entries), strict=True)
    return [Passage(item.title, in_a_row([item.text, in_a_sentence(entry)])) for entry, item in passages]
