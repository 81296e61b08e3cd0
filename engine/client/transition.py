"""The client's view of the move from an old scheme to a new one."""

from collections.abc import Iterator

from engine.advice.old_against_new import NOTICEABLE, Move, move_of
from engine.advice.transition import old_and_new
from engine.analysis.comparison import Comparison
from engine.base.text import Text, _, in_a_row, rounded
from engine.client.outlooks import BAD, EXPECTED, Outlook, around_retirement, bars, each, if_bad, outlooks
from engine.client.view import ClientView
from engine.contracts.mechanisms.contract import LEVEL
from engine.exhibits.compensation import is_worth_saying


def moving(comparison: Comparison) -> ClientView | None:
    """The new scheme against the old one; `None` unless the case has both."""
    if (pair := old_and_new(comparison)) is None:
        return None
    found, move = outlooks(comparison), move_of(comparison.case, *pair)
    old, new = found[pair[0]], found[pair[1]]
    gets = each([new, old], [new.expected_in_words(), old.expected_in_words()])
    context = list(around_retirement(comparison, new.entry))
    if new.entry.outcome.basis.compensation or move.compensation.lump_sum:
        context.append(_("Your compensation is included."))
    if context:
        gets.append(in_a_row(context))
    return ClientView(
        verdict=in_a_row(_verdict(move, old, new)),
        gets=gets,
        if_bad=if_bad([new, old]),
        gives_up=list(_gives_up(move, old, new))[:2] or [_("Nothing that shows in these figures.")],
        next_step=[_next_step(move)],
        picture=bars(comparison, [old, new], [new.entry, old.entry]),
        contracts=[new.entry, old.entry],
    )


def _verdict(move: Move, old: Outlook, new: Outlook) -> Iterator[Text]:
    """Whether the new scheme gives more or less over the whole retirement, and at its lowest in bad weather."""
    expected = rounded(move.new.lifetime.p50 - move.old.lifetime.p50)
    bad = new.amounts[:, BAD].min() - old.amounts[:, BAD].min()
    if expected > 0:
        yield _("Over all years you can expect more in the new scheme.")
    elif expected < 0:
        yield _("Over all years you can expect less in the new scheme.")
    else:
        yield _("Over all years you can expect about the same in the new scheme.")
    if bad < 0 <= expected:
        yield _("But if it goes badly, you get less than in the old one.")
    elif bad > 0 >= expected:
        yield _("But if it goes badly, you get more than in the old one.")


def _gives_up(move: Move, old: Outlook, new: Outlook) -> Iterator[Text]:
    """What the move costs, the weightiest first."""
    expected, bad = new.most_below(old, EXPECTED), new.most_below(old, BAD)
    if expected and expected >= bad:
        yield _("Up to {amount:monthly} a month that you could expect in the old scheme.", amount=expected)
    elif expected:
        yield _(
            "Up to {amount:monthly} a month as expected, and up to {bad:monthly} if it goes badly.",
            amount=expected,
            bad=bad,
        )
    elif bad:
        yield _("Up to {amount:monthly} a month if it goes badly.", amount=bad)
    if (own := rounded(move.effects.new.own_contribution - move.effects.old.own_contribution)) > 0:
        yield _("You pay {amount:monthly} a month more premium yourself, before tax.", amount=own)
    if (move.value_change or 0) < -NOTICEABLE and not expected:
        yield _("Your pension is worth less today. The higher amounts come from more risk.")
    if move.leaves_a_fund and new.entry.contract.kind != LEVEL:
        yield _("Your pension will move more with the investments, also downwards.")


def _next_step(move: Move) -> Text:
    if is_worth_saying(move) and not move.is_in_payment:
        return _("Ask your employer or your fund how you are compensated for this.")
    if move.converted:
        return _("Check in your fund's letter which capital you get.")
    return _("Check in your employer's letter that the premium is as it was entered here.")
