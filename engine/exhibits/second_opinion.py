"""The second opinion on what suits: the contracts ranked by expected utility, beside the client's own choice."""

from collections.abc import Iterator

from engine.advice.fit import Fit
from engine.advice.others_money import FromOthers, money_from_others
from engine.advice.suitability import Score, equal_to_the_first, ranking, winner
from engine.analysis.comparison import Comparison, Entry
from engine.base.exhibits import Cell, Exhibit, Row, Table
from engine.base.text import Exact, Figure, Label, Text, Unit, _, as_shown, in_a_row, rounded
from engine.case.case import Case
from engine.exhibits.fit_in_words import against
from engine.exhibits.income import about_the_gap
from engine.household.income import VIEWS

ONLY_AN_OPINION = _("This calculation is a second opinion. It replaces neither your own choice nor the advice.")
NO_PREFERENCES = _("There is no second opinion, because risk aversion and loss aversion have not been entered.")


def second_opinion(comparison: Comparison, fit: Fit) -> list[Exhibit]:
    """The ranking with its verdict and workings, and the money that contracts get from others."""
    case = comparison.case
    from_others = money_from_others(comparison)
    explained = [
        _explained(item.name, from_others[item.place]) for item in comparison.entries if from_others[item.place]
    ]
    if not case.preferences.are_known:
        return [NO_PREFERENCES, *explained]
    ranked = ranking(comparison)
    exhibits: list[Exhibit] = [
        in_a_row([*_verdict(fit, ranked, from_others), ONLY_AN_OPINION]),
        _ranking(case, ranked, from_others),
        *explained,
    ]
    if gap := about_the_gap(case):
        exhibits += [*gap, _("The scores spread this gap over all years.")]
    method = _(
        "The scores are certainty equivalents, with risk aversion {risk} and loss aversion {loss}.",
        risk=Exact(case.preferences.risk_aversion, Unit.NUMBER),
        loss=Exact(case.preferences.loss_aversion, Unit.NUMBER),
    )
    return [*exhibits, method, *([_pairwise_table(ranked)] if len(ranked) > 1 else [])]


def _verdict(fit: Fit, ranked: list[tuple[Entry, Score]], from_others: dict[int, FromOthers]) -> Iterator[Text]:
    """The sentences that name the best-scoring contract, or say why none is named."""
    if ranked[0][1].is_bearable is False:
        yield _("No contract can be borne, so none is named as the best. The safest stands first.")
        return
    best = winner(fit.case, ranked)
    if best is None:
        yield _(
            "No contract is named as the best. First place depends on a yearly decline that we had to estimate. "
            "Ask the provider for it."
        )
        return
    if len(ranked) == 1:
        return
    equal = equal_to_the_first(ranked)
    if len(equal) > 1:
        names = [entry.name for entry in equal]
        yield _("These score about the same: {names}. {name} is the safest of them.", names=names, name=names[0])
    elif ranked[-1][1].is_bearable is False:
        yield _("Of what you can bear, {name} scores best.", name=best.name)
    else:
        yield _("{name} scores best.", name=best.name)
    if from_others[best.place]:
        yield _("{name} gets money from others, which counts in its score.", name=best.name)
    if not (fit.fitting and fit.fitting.entry in equal):
        yield from _why_it_differs(fit, equal[0])


def _why_it_differs(fit: Fit, best: Entry) -> Iterator[Text]:
    """The best-scoring contract in net euros, beside the one that fits; without a choice, beside the safest."""
    option = next(option for option in fit.options if option.entry is best)
    other = fit.fitting or fit.safest
    if option is other:
        return
    yield against(option, other)
    if option.bad < other.bad and fit.case.person.aow_amount:
        yield _(
            "Your AOW of {amount:monthly} gross stays in any case, so the calculation weighs a loss lightly.",
            amount=rounded(fit.case.person.aow_amount),
        )


def _ranking(case: Case, ranked: list[tuple[Entry, Score]], from_others: dict[int, FromOthers]) -> Table:
    top = ranked[0][1]
    is_charged = any(abs(score.charged) > 1 for _entry, score in ranked)
    rows = []
    for entry, score in ranked:
        shown = as_shown(score.certainty_equivalent)
        best = as_shown(top.certainty_equivalent)
        gap = Figure(shown - best, Unit.MONTHLY_CHANGE)
        is_tied = score is not top and score.is_about_equal_to(top)
        cells: list[Cell] = [
            Figure(shown, Unit.MONTHLY),
            _("{gap}, about equal", gap=gap) if is_tied else gap,
        ]
        if is_charged:
            cells.append(Figure(-score.charged, Unit.MONTHLY_CHANGE))
        if score.is_bearable is not None:
            cells.append(_("yes") if score.is_bearable else _("no"))
        rows.append(Row(_name_with_money(entry.name, from_others[entry.place]), cells))
    note = _(
        "You would find this certain income for life as good as the contract. AOW and other pensions are included. "
        "An extra premium or a higher own contribution counts as that much less pension."
    )
    view = VIEWS["net" if case.income.view == "net" else "gross"]
    title = _("{view}: as good as this certain amount a month, in today's euros", view=view)
    header = [_("Contract"), _("Certain amount"), _("Against the first")]
    if is_charged:
        header.append(_("Counted for own payments"))
    if top.is_bearable is not None:
        header.append(_("Can be borne"))
    return Table(title, header, rows, case.rules.qualified(note))


def _name_with_money(name: str, money: FromOthers) -> Label:
    """The contract's name, followed by any money that it gets from others."""
    parts = [
        (money.employer, _("employer {amount:monthly_change}", amount=money.employer)),
        (money.buffer, _("buffer {amount:monthly_change}", amount=money.buffer)),
        (money.subsidy, _("worth {ratio:share} of its cost", ratio=money.value_ratio)),
    ]
    return _("{name} ({money})", name=name, money=[text for amount, text in parts if amount]) if money else name


def _explained(name: str, money: FromOthers) -> Text:
    """A paragraph on the money that this contract gets from others."""
    texts = [_("{name} gets money from others.", name=name)]
    if money.employer:
        text = _(
            "The employer pays {amount:monthly} a month more premium than the least in this comparison.",
            amount=money.employer,
        )
        texts.append(text)
    if money.buffer:
        text = _("A buffer that is already there adds {amount:monthly} a month to the pension.", amount=money.buffer)
        texts.append(text)
    if money.subsidy:
        text = _(
            "In all, its pensions are worth {ratio:share} of what is paid in: other members add {amount:euro}.",
            ratio=money.value_ratio,
            amount=round(money.subsidy, -2),
        )
        texts.append(text)
    return in_a_row(texts)


def _pairwise_table(ranked: list[tuple[Entry, Score]]) -> Table:
    """A table of the share of the scenarios in which each contract beats each other one."""
    rows = []
    for number, (entry, score) in enumerate(ranked, start=1):
        shares = [Figure(None if other is score else score.beats(other), Unit.SHARE) for _entry, other in ranked]
        rows.append(Row(f"{number}. {entry.name}", shares))
    title = _("In how many scenarios the contract on the left beats the one above")
    return Table(title, ["", *(str(place + 1) for place in range(len(ranked)))], rows)
