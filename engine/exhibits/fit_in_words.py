"""What the client can bear, what they want and what fits, in sentences; and what the advisor should still look at."""

from collections.abc import Iterator

from engine.advice.fit import Fit, Option
from engine.base.text import Label, Text, _, in_a_row
from engine.case.preferences import Background

PROFILES = {
    "low": _("Cautious: you take as little risk as this offer allows."),
    "medium": _("In the middle: you take some risk for a higher pension."),
    "high": _("Bold: you accept more risk for the highest expected pension."),
}
AS_SAID = {
    "low": _("Cautious, by your own answer."),
    "medium": _("In the middle, by your own answer."),
    "high": _("Bold, by your own answer."),
}
ESTIMATED = _("This rests on a yearly decline that we have estimated.")
WITHOUT_PARTNER = _("Your partner's income is unknown and left out.")


def verdict(fit: Fit) -> Text:
    """The advice, or else the contract that fits, or why there is none."""
    if fit.advised:
        return _("Your advisor advises {name}.", name=fit.advised.name)
    if not fit.bearable:
        return _("None of these contracts stays within what you can bear.")
    if fit.chosen is None:
        return _("No contract is named yet. First choose between their outcomes.")
    if fit.fitting is None:
        return _("You cannot bear {name}. Choose again from what you can bear.", name=fit.chosen.name)
    if not fit.is_tested:
        return _("You chose {name}. Whether you can bear it has not been tested yet.", name=fit.chosen.name)
    if fit.fitting is fit.chosen:
        return _("{name} fits what you can bear and what you want.", name=fit.fitting.name)
    return _(
        "{name} fits you. You chose {chosen}, but cannot bear that.", name=fit.fitting.name, chosen=fit.chosen.name
    )


def statements(fit: Fit) -> list[tuple[Text, list[Text]]]:
    """The profile, what can be borne and what is wanted, each under its heading."""
    found = [
        (_("Your profile"), list(profile(fit))),
        (_("What you can bear"), [*can_bear(fit), *about_the_needs(fit, fit.advised or fit.fitting or fit.chosen)]),
        (_("What you want"), list(_wants(fit))),
    ]
    return [(heading, texts) for heading, texts in found if texts]


def profile(fit: Fit) -> Iterator[Text]:
    """The profile in a sentence, once there is one."""
    if fit.profile is None or fit.fitting is None:
        return
    if fit.appetite_in(fit.fitting) is None:
        yield AS_SAID[fit.profile]
    else:
        yield PROFILES[fit.profile]


def can_bear(fit: Fit) -> Iterator[Text]:
    """Which contracts pass, and which test the others fail."""
    if not fit.is_tested:
        yield _("This has not been tested yet.")
        return
    short = [option for option in fit.options if option.capacity.covers_needs is False]
    falling = [option for option in fit.options if option.capacity.is_within_loss is False]
    if not short and not falling:
        yield _("You can bear the risk of {names}.", names=_named(fit, fit.bearable))
    if short:
        yield _("In bad weather you fall short with {names}.", names=_named(fit, short))
    if falling:
        yield _(
            "You can bear a fall of {limit:share}. With {names} your pension can fall further.",
            limit=fit.case.preferences.bearable_loss,
            names=_named(fit, falling),
        )


def _named(fit: Fit, options: list[Option]) -> Label:
    """Some contracts in few words: all of them, their names, or their number."""
    if len(options) == len(fit.options) > 1:
        return _("every contract")
    if len(options) > 3:
        return _("{count} of the {total} contracts", count=len(options), total=len(fit.options))
    *first, last = (option.name for option in options)
    return _("{others} and {last}", others=first, last=last) if first else last


def about_the_needs(fit: Fit, option: Option | None) -> Iterator[Text]:
    """How this contract, or else the best ones, compare with the needs; or why that is not known."""
    years = {item: item.capacity.leanest for item in fit.options if item.capacity.leanest}
    if not years:
        yield _("Your needs are not known yet.") if fit.case.knows_all_income else WITHOUT_PARTNER
        return
    if fit.safest.capacity.excused:
        yield _("Before AOW and all pensions pay, bad weather leaves you short with any contract.")
        yield _("This test leaves that time out.")
    enough = [item for item, year in years.items() if year.margin >= 0 and not year.draws_on_savings]
    if option is None and enough:
        yield _enough(fit, _named(fit, enough))
        return
    option = option or max(years, key=lambda item: years[item].tightness)
    year = years[option]
    if year.margin < 0:
        yield _(
            "With {name} you are {amount:monthly} a month short in {year}, in bad weather.",
            name=option.name,
            amount=-year.margin,
            year=year.year,
        )
    elif year.draws_on_savings:
        yield _("With {name} you need your savings to get by in bad weather.", name=option.name)
    else:
        yield _enough(fit, option.name)


def _enough(fit: Fit, names: Label) -> Text:
    year = fit.safest.capacity.last_year or fit.case.valuation_date.year
    return _(
        "With {names} you have enough until age {age:whole}, also in bad weather. Later years were not tested.",
        names=names,
        age=year - fit.case.participant.birth_date.year,
    )


def _wants(fit: Fit) -> Iterator[Text]:
    chosen = fit.chosen
    if chosen is None:
        yield _("You have not chosen yet.")
        return
    yield _("You chose {name}.", name=chosen.name)
    if len(fit.options) > 1 and fit.safest is fit.boldest:
        yield _("More risk is not expected to bring more in this offer.")
    other = fit.boldest if chosen is fit.safest else fit.safest
    if other is not chosen:
        yield against(chosen, other)
        yield _("These are averages over your whole retirement.")
    if fit.has_estimate:
        yield ESTIMATED
    if fit.advised and fit.fitting and fit.is_tested and fit.fitting is not fit.advised:
        yield _("By your answers alone, {name} would fit.", name=fit.fitting.name)


def against(option: Option, other: Option) -> Text:
    """What one contract gives beside another, expected and in bad weather."""
    more = option.expected - other.expected
    if more > 0:
        text = _("That is expected to give {amount:monthly} a month more than {name}.", amount=more, name=other.name)
    elif more < 0:
        text = _("That is expected to give {amount:monthly} a month less than {name}.", amount=-more, name=other.name)
    else:
        text = _("That is expected to give as much as {name}.", name=other.name)
    if option.bad == other.bad:
        return in_a_row([text, _("In bad weather you get the same.")])
    bad = _("In bad weather you get {own:monthly} instead of {other:monthly}.", own=option.bad, other=other.bad)
    return in_a_row([text, bad])


def why_not_bearable(option: Option) -> Text | None:
    """The test that this contract fails, if it fails one."""
    year = option.capacity.leanest
    if year and year.margin < 0:
        return _("In bad weather you fall short, most of all in {year}.", year=year.year)
    return _("It can fall further than you can bear.") if option.capacity.failures else None


def cautions(fit: Fit) -> Iterator[Text]:
    """What is missing from the record, or does not agree. None of it overrules the client or the advisor."""
    preferences = fit.case.preferences
    answers = preferences.background
    if open_topics := [about.label for name, about in Background.topics().items() if getattr(answers, name) is None]:
        yield _("Not asked yet: {topics}.", topics=open_topics)
    if not fit.bearable:
        yield _("Discuss lower needs, more premium or a later date, and whether the client can bear a larger fall.")
    if (named := fit.advised or fit.fitting) and named.entry.contract.is_from_a_paper:
        yield _("{name} comes from a study, and cannot simply be bought. Add what is really on offer.", name=named.name)
    if fit.has_estimate:
        yield _("Ask the provider for the yearly decline before you advise.")
    if not fit.is_tested and not fit.case.knows_all_income:
        yield _("What the client can bear is untested. Enter the partner's income, or the fall that can be borne.")
    elif not fit.is_tested:
        yield _("What the client can bear is untested. Enter the needs, or the largest fall that can be borne.")
    elif answers.finances == "tight" and fit.safest.capacity.covers_needs is None:
        yield _("The client can hardly miss anything, but the needs have not been tested.")
    if preferences.choice.shown and fit.chosen is None:
        yield _("The chosen contract is no longer in this comparison. Let the client choose again.")
    elif fit.has_moved:
        yield _("The outcomes have changed since the client chose. Let the client choose again.")
    if fit.chosen:
        yield from _about_the_choice(fit, fit.chosen)
    yield from _about_the_advice(fit)


def _about_the_choice(fit: Fit, chosen: Option) -> Iterator[Text]:
    answers = fit.case.preferences.background
    appetite = fit.appetite_in(chosen)
    if better := next((option for option in fit.bearable if option.outdoes(chosen)), None):
        yield _(
            "{name} gives more than {chosen}, both expected and in bad weather.", name=better.name, chosen=chosen.name
        )
    if appetite not in ("medium", "high"):
        if appetite and answers.willingness == "high":
            yield _("The client wants a lot of risk, but chose the least. Ask why.")
        return
    if answers.willingness == "low":
        yield _("The client wants as little risk as possible, but chose more. Ask why.")
    if answers.aim == "get_by" and appetite == "high":
        yield _("The client only aims to pay the fixed costs. Discuss whether that takes this much risk.")
    if answers.knowledge == "little" or answers.experience == "none":
        yield _("The client is new to investing. Check that bad weather has been understood.")


def _about_the_advice(fit: Fit) -> Iterator[Text]:
    advice = fit.case.preferences.advice
    if fit.advised is None:
        if advice.given_on:
            yield _("The advised contract is no longer in this comparison.")
        return
    if fit.advised.capacity.failures:
        yield _("The client cannot bear the advised contract. Say in the reasons why you advise it.")
    elif fit.fitting and fit.fitting is not fit.advised:
        yield _("The advice differs from what the client chose and can bear. Say in the reasons why.")
    elif not advice.reasons.strip():
        yield _("The advice has no reasons yet.")
