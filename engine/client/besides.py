"""What a client reads besides the answer: the survivor's income, and a lump sum."""

from engine.advice.lump_sum import lump_sum
from engine.advice.plan import verdict_on
from engine.advice.survivor import Survivor, after_a_death, survivor, telling_days
from engine.analysis.comparison import Entry
from engine.base.exhibits import Exhibit, Statements
from engine.base.memo import scratch
from engine.base.text import Text, _, in_a_row, rounded
from engine.case.case import Case
from engine.checks.legal_limits import of_lump_sum
from engine.exhibits.survivor import OWN_INCOME_UNKNOWN, moment_in_words
from engine.household.household import PARTICIPANT, PARTNER


def if_one_dies(case: Case, entry: Entry) -> list[Exhibit]:
    """The survivor's net income after a death at each telling moment."""
    headings = {PARTICIPANT: _("If you die"), PARTNER: _("If your partner dies")}
    items = []
    for who in (PARTICIPANT, PARTNER) if case.partner else (PARTICIPANT,):
        lines = []
        for day in telling_days(case, who):
            with scratch():
                text = _left(survivor(after_a_death(case, entry, who, day)))
            lines.append(_("{name}: {text}", name=moment_in_words(case, who, day), text=text))
        items.append((headings[who], lines))
    notes = [_("This is what the survivor can expect, net a month and without savings.")]
    if sum(not item.hidden for item in case.contracts) > 1:
        notes.append(_("It is worked out with {name}.", name=entry.name))
    return [in_a_row(notes if case.knows_all_income else [*notes, OWN_INCOME_UNKNOWN]), Statements(items)]


def _left(found: Survivor) -> Text:
    texts = [_("{amount:monthly} at first.", amount=rounded(found.net))]
    if rounded(found.lowest) < rounded(found.net):
        texts.append(_("At its lowest it is {amount:monthly}.", amount=rounded(found.lowest)))
    verdicts = {
        "yes": _("That is enough, with any savings."),
        "probably": _("That is probably enough, with any savings."),
        "no": _("That is not enough.") if found.short_from else _("That may not be enough."),
    }
    if verdict := verdict_on(found.chance):
        texts.append(verdicts[verdict])
    return in_a_row(texts)


def about_the_lump_sum(case: Case, entry: Entry) -> list[Exhibit]:
    found = lump_sum(case, entry.outcome)
    texts = [
        _("You take about {net:euro} net at once.", net=round(found.net, -2)),
        _("For that, your pension is {less:monthly} net a month lower for life.", less=rounded(found.less_net)),
    ]
    if (cost := rounded(found.cost_if_saved)) > 0:
        texts.append(
            _("While it stays in the bank, it also costs {amount:monthly} a month in allowances and tax.", amount=cost)
        )
    return [in_a_row([*texts, *of_lump_sum(case)])]
