"""Which contract suits this person, and what is each worth?"""

from engine.advice.others_money import FromOthers, money_from_others
from engine.advice.suitability import Score, best_first, glide_path_scores, ranking, winner
from engine.analysis.comparison import Comparison, Entry
from engine.analysis.value_for_money import value_for_money
from engine.base.errors import FieldPath
from engine.base.exhibits import Cell, Exhibit, Offer, Passage, Row, Table
from engine.base.progress import report_progress
from engine.base.text import Exact, Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.contracts.mechanisms.pot import GLIDE_PATHS, PRESET_AGE, Invested, Protectable
from engine.exhibits.income import about_the_gap
from engine.exhibits.protection import level_name
from engine.household.income import VIEWS

NO_ADVICE = _("This is a calculation under these assumptions and preferences. The advice is the advisor's.")
NO_PREFERENCES = _(
    "No contract is named as the best, because the participant's attitude to risk has not been entered. "
    "Which one suits depends on it."
)


def suitability(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    """The page that ranks the contracts. With one selected, it also offers changes to take over into the case."""
    case, entry = comparison.case, None if selected is None else comparison.entry_at(selected)
    verdict, workings = suitability_in_parts(comparison)
    if not case.preferences.are_known:
        return [*verdict[:1], *([] if selected is None else [_usual_preferences(case)]), *verdict[1:]]
    return [*verdict, *workings, *(_glide_paths(comparison, entry) if entry else [])]


def suitability_in_parts(comparison: Comparison) -> tuple[list[Exhibit], list[Exhibit]]:
    """The ranking in two parts: the verdict that the client reads, and the workings."""
    case, chosen = comparison.case, comparison.case.preferences
    if not comparison.entries:
        return [], []
    from_others = money_from_others(comparison)
    explained = [
        _explained(item.name, from_others[item.place]) for item in comparison.entries if from_others[item.place]
    ]
    if not chosen.are_known:
        return [NO_PREFERENCES, *explained], []
    ranked = ranking(comparison)
    best = winner(case, ranked)
    verdict: list[Exhibit] = [
        _verdict(case, ranked, best, from_others),
        _ranking(case, ranked, best, from_others),
        *explained,
    ]
    if gap := about_the_gap(case):
        verdict += [*gap, _("The scores spread this gap over all years.")]
    method = _(
        "The scores are certainty equivalents, with risk aversion {risk} and loss aversion {loss}.",
        risk=Exact(chosen.risk_aversion, Unit.NUMBER),
        loss=Exact(chosen.loss_aversion, Unit.NUMBER),
    )
    return verdict, [method, *([_pairwise_table(ranked)] if len(ranked) > 1 else [])]


def _usual_preferences(case: Case) -> Offer:
    label = _(
        "Use risk aversion {risk} and loss aversion {loss}",
        risk=Exact(case.preferences.risk_aversion, Unit.NUMBER),
        loss=Exact(case.preferences.loss_aversion, Unit.NUMBER),
    )
    return Offer(label, {("preferences", "entered"): True})


def _verdict(
    case: Case, ranked: list[tuple[Entry, Score]], best: Entry | None, from_others: dict[int, FromOthers]
) -> Text:
    """The paragraph that names the best contract, or says why none is named."""
    top, limit = ranked[0][1], case.preferences.bearable_loss
    if top.is_bearable is False:
        text = _(
            "No contract stays within the fall of {limit:share} that you can bear. "
            "So none is named as the best. The one that pays most in bad weather stands first.",
            limit=limit,
        )
        return in_a_row([text, NO_ADVICE])
    if best is None:
        text = _(
            "No contract is named as the best. First place depends on a yearly decline that we had to estimate. "
            "Ask the provider for it."
        )
        return in_a_row([text, NO_ADVICE])
    if len(ranked) == 1:
        return NO_ADVICE
    texts = [_("{name} scores best.", name=best.name)]
    rivals = [(entry, score) for entry, score in ranked[1:] if score.is_bearable is not False]
    if tied := [entry.name for entry, score in rivals if score.is_within_error_of(top)]:
        texts = [
            _("{name} scores best, but its lead on {others} is within sampling error.", name=best.name, others=tied)
        ]
    if too_risky := [entry.name for entry, score in ranked if score.is_bearable is False]:
        text = _("More risk than the {limit:share} that you can bear: {names}.", limit=limit, names=too_risky)
        texts = [_("Of what you can bear, {name} scores best.", name=best.name), *(texts if tied else ()), text]
    if from_others[best.place]:
        texts.append(_("It gets money from others, which counts in its score."))
    return in_a_row([*texts, NO_ADVICE])


def _ranking(
    case: Case, ranked: list[tuple[Entry, Score]], first: Entry | None, from_others: dict[int, FromOthers]
) -> Table:
    top, rows, is_charged = ranked[0][1], [], any(abs(score.charged) > 1 for _entry, score in ranked)
    for entry, score in ranked:
        shown = as_shown(score.certainty_equivalent)
        best = as_shown(top.certainty_equivalent)
        gap = Figure(shown - best, Unit.MONTHLY_CHANGE)
        is_tied = score is not top and score.is_within_error_of(top)
        cells: list[Cell] = [
            Figure(shown, Unit.MONTHLY),
            _("{gap}, within sampling error", gap=gap) if is_tied else gap,
        ]
        if is_charged:
            cells.append(Figure(-score.charged, Unit.MONTHLY_CHANGE))
        if score.risk:
            cells += [Figure(score.risk.measure, Unit.SHARE), _("yes") if score.is_bearable else _("no")]
        rows.append(
            Row(
                _name_with_money(entry.name, from_others[entry.place]), cells, marked=entry is first and len(ranked) > 1
            )
        )
    note = _(
        "You would find this certain income for life as good as the contract. AOW and other pensions are included. "
        "An extra premium or a higher own contribution counts as that much less pension."
    )
    view = VIEWS["net" if case.income.view == "net" else "gross"]
    title = _("{view}: as good as this certain amount a month, in today's euros", view=view)
    header = [_("Contract"), _("Certain amount"), _("Against the first")]
    if is_charged:
        header.append(_("Counted for own payments"))
    if top.risk:
        header += [_("Lower in bad weather"), _("Can be borne")]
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
    rows = [
        Row(
            entry.name, [Figure(None if other is score else score.beats(other), Unit.SHARE) for _entry, other in ranked]
        )
        for entry, score in ranked
    ]
    title = _("In how many scenarios the contract on the left beats the one above")
    return Table(title, ["", *(entry.name for entry, _score in ranked)], rows)


def _glide_paths(comparison: Comparison, entry: Entry) -> list[Exhibit]:
    """A table of this contract's scores by glide path and protection level, and an offer of the best."""
    if not isinstance(entry.contract, Invested):
        return [_("Select a contract with a glide path to find its best preset and protection level.")]
    scores = glide_path_scores(comparison.case, entry.contract)
    ordered = best_first(comparison.case, scores)
    best, top = ordered[0]
    if top.is_bearable is False:
        return [_("No glide path or protection level of {name} stays within what can be borne.", name=entry.name)]
    names = {level: level_name(level) for _preset, level in scores}
    rows = [
        Row(
            name,
            [Figure(scores[preset, level].certainty_equivalent, Unit.MONTHLY) for preset in GLIDE_PATHS],
            marked=level == best[1],
        )
        for level, name in names.items()
    ]
    tied = sum(score.is_within_error_of(scores[best]) for key, score in scores.items() if key != best)
    note = _("Other combinations within sampling error of the best: {count}.", count=tied)
    if any(score.is_bearable is False for _key, score in ordered):
        note = in_a_row([note, _("The best is taken from the combinations whose risk can be borne.")])
    label, points = GLIDE_PATHS[best[0]]
    changes: dict[FieldPath, object] = {("contracts", entry.place, "return_share"): [list(point) for point in points]}
    changes["contracts", entry.place, "path_retirement_age"] = PRESET_AGE
    if isinstance(entry.contract, Protectable):
        changes["contracts", entry.place, "protection_level"] = best[1]
    title = _("{name}: certain amount by glide path and protection level", name=entry.name)
    return [
        Table(title, [_("Protection level"), *(label for label, _points in GLIDE_PATHS.values())], rows, note),
        Offer(_("Use the best: {preset}, {level}", preset=label, level=names[best[1]]), changes),
    ]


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
