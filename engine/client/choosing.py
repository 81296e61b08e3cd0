"""The client's view of a choice between contracts: ways of investing, or fixed against variable."""

from collections.abc import Iterator, Sequence

from engine.advice.advised import Advised, advised
from engine.advice.fit import fit_of
from engine.analysis.comparison import Comparison, premiums_differ
from engine.base.exhibits import Ranges
from engine.base.text import Text, _, in_a_row
from engine.client.outlooks import BAD, EXPECTED, GOOD, Outlook, around_retirement, bars, each, if_bad, outlooks
from engine.client.view import ClientView
from engine.contracts.mechanisms.contract import LEVEL


def choosing(comparison: Comparison) -> ClientView:
    """The advised contract against the others. Without advice, the safest against the most rewarding."""
    found, advice = outlooks(comparison), advised(comparison)
    everything = list(found.values())
    safest = max(everything, key=lambda item: (item.amounts[:, BAD].min(), item.mean(EXPECTED)))
    richest = max(everything, key=lambda item: (item.mean(EXPECTED), item is safest))
    shown = [found[advice.entry]] if advice else list(dict.fromkeys([safest, richest]))
    entries = [item.entry for item in shown]
    gets = each(shown, [item.expected_in_words() for item in shown])
    if context := list(around_retirement(comparison, entries[0])):
        gets.append(in_a_row(context))
    if len(shown) > 1:
        gives_up = each(shown, [_cost(safest, richest, EXPECTED), _cost(richest, safest, BAD)])
    else:
        gives_up = list(_against_the_rest(shown[0], everything))
    if premiums_differ(comparison.entries):
        gives_up.append(_("The contracts do not cost the same premium."))
    picture = bars(comparison, everything, entries)
    return ClientView(
        verdict=_verdict(comparison, advice, shown),
        gets=gets,
        if_bad=[*if_bad(shown), *_more_than_can_be_borne(comparison, shown, picture)],
        gives_up=gives_up,
        next_step=[_next_step(comparison, advice)],
        picture=picture,
        contracts=entries,
    )


def _verdict(comparison: Comparison, advice: Advised | None, shown: Sequence[Outlook]) -> Text:
    name = shown[0].name
    if advice:
        return (
            _("Your advisor advises {name}.", name=name)
            if advice.by == "advisor"
            else _("{name} suits you best.", name=name)
        )
    if len(shown) > 1 and shown[0].amounts[0, BAD] <= shown[1].amounts[0, BAD]:
        text = _("{safe} gives more later on if it goes badly.", safe=name)
        return in_a_row([text, _("{rich} is expected to give more.", rich=shown[1].name)])
    if len(shown) > 1:
        return _("{safe} gives more if it goes badly. {rich} is expected to give more.", safe=name, rich=shown[1].name)
    if len(comparison.entries) > 1:
        return _("{name} is expected to give the most, and does best if it goes badly.", name=name)
    return _("This is what you can expect with {name}.", name=name)


def _more_than_can_be_borne(comparison: Comparison, shown: Sequence[Outlook], picture: Ranges) -> Iterator[Text]:
    """A sentence on the shown contracts that fail a test of what the client can bear, if any does.

    The picture runs to a later age than the test of the needs, so a bar that passes its line counts too.
    """
    case = comparison.case
    if case.income.needs is None and case.preferences.bearable_loss is None:
        return
    tests = {option.entry: option.capacity for option in fit_of(comparison).options}
    needed = picture.line.position if picture.line else 0.0
    short = [item for item in shown if tests[item.entry].covers_needs is False or item.amounts[:, BAD].min() < needed]
    steep = [item for item in shown if tests[item.entry].is_within_loss is False]
    if short:
        yield _(
            "With {names} there are then years in which you get less than you need.",
            names=[item.name for item in short],
        )
    elif steep:
        yield _("With {names} you then lose more than you can bear.", names=[item.name for item in steep])


def _cost(own: Outlook, other: Outlook, weather: int) -> Text:
    """The most that choosing one contract costs against another, in one weather."""
    amount, age = own.most_below(other, weather), own.age_most_below(other, weather)
    if weather == BAD:
        return _("up to {amount:monthly} a month if it goes badly, at age {age:whole}", amount=amount, age=age)
    return _("up to {amount:monthly} a month as expected, at age {age:whole}", amount=amount, age=age)


def _against_the_rest(own: Outlook, everything: Sequence[Outlook]) -> Iterator[Text]:
    """What one contract gives less than any other: as expected, in bad weather, or else in good weather."""
    best = {
        weather: max(everything, key=lambda item: own.most_below(item, weather)) for weather in (BAD, EXPECTED, GOOD)
    }
    less = {weather: own.most_below(other, weather) for weather, other in best.items()}
    for weather in (EXPECTED, BAD):
        if less[weather]:
            yield _("Compared with {name}: {cost}.", name=best[weather].name, cost=_cost(own, best[weather], weather))
    if less[EXPECTED] or less[BAD]:
        return
    if less[GOOD]:
        yield _("If it goes well, {name} gives more.", name=best[GOOD].name)
    elif own.entry.contract.kind == LEVEL:
        yield _("This pension does not rise with prices, so it buys less each year.")
    else:
        yield _("Certainty: this pension can rise, and it can fall.")


def _next_step(comparison: Comparison, advice: Advised | None) -> Text:
    if not comparison.case.can_still_choose:
        return _("Nothing: this pension has started.")
    if advice is None and len(comparison.entries) == 1:
        return _("Ask your advisor which other choices you have.")
    if advice is None:
        return _("Go through with your advisor how much risk you can and want to take.")
    if advice.entry.contract.is_from_a_paper:
        return _("This contract comes from a study. Ask your advisor what comes closest.")
    if advice.by == "fit":
        return _("Discuss this with your advisor, and then pass your choice on to the provider.")
    return _("Tell the provider that you choose {name}.", name=advice.entry.name)
