"""Which contract suits this person, and what is each worth?"""

from engine.advice.others_money import FromOthers, money_from_others
from engine.advice.suitability import Score, glide_path_scores, ranking
from engine.analysis.comparison import Comparison, Entry
from engine.analysis.value_for_money import value_for_money
from engine.base.errors import FieldPath
from engine.base.progress import report
from engine.base.text import Exact, Figure, Label, Text, Unit, _, as_shown, in_a_row
from engine.case.case import Case
from engine.contracts.pot import GLIDE_PATHS, PRESET_AGE, Invested, Protectable
from engine.exhibits.income import about_the_gap
from engine.exhibits.protection import level_name
from engine.exhibits.types import Cell, Exhibit, Offer, Row, Table
from engine.life.income import VIEWS

NO_ADVICE = _("This is a calculation under these assumptions and preferences. The advice is the advisor's.")
NO_PREFERENCES = _(
    "No contract is named as the best, because the participant's attitude to risk has not been entered. "
    "Which one suits depends on it."
)


def suitability(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    """With a selected contract, also what can be taken over into the case."""
    case, entry = comparison.case, None if selected is None else comparison.entry_at(selected)
    verdict, workings = suitability_in_parts(comparison)
    if not case.preferences.are_known:
        return [*verdict[:1], *([] if selected is None else [_usual_preferences(case)]), *verdict[1:]]
    return [*verdict, *workings, *(_glide_paths(comparison, entry) if entry else [])]


def suitability_in_parts(comparison: Comparison) -> tuple[list[Exhibit], list[Exhibit]]:
    """What the client reads, and the workings."""
    case, chosen = comparison.case, comparison.case.preferences
    if not comparison.entries:
        return [], []
    gifts = money_from_others(comparison)
    explained = [_explained(item.name, gifts[item.place]) for item in comparison.entries if gifts[item.place]]
    if not chosen.are_known:
        return [NO_PREFERENCES, *explained], []
    ranked = ranking(comparison)
    verdict: list[Exhibit] = [_verdict(ranked, gifts), _ranking(case, ranked, gifts), *explained]
    if gap := about_the_gap(case):
        verdict += [*gap, _("The scores spread this gap over all years.")]
    basis = _(
        "The scores are certainty equivalents, with risk aversion {risk} and loss aversion {loss}.",
        risk=Exact(chosen.risk_aversion, Unit.NUMBER),
        loss=Exact(chosen.loss_aversion, Unit.NUMBER),
    )
    return verdict, [basis, *([_duels(ranked)] if len(ranked) > 1 else [])]


def _usual_preferences(case: Case) -> Offer:
    label = _(
        "Use risk aversion {risk} and loss aversion {loss}",
        risk=Exact(case.preferences.risk_aversion, Unit.NUMBER),
        loss=Exact(case.preferences.loss_aversion, Unit.NUMBER),
    )
    return Offer(label, {("preferences", "entered"): True})


def _verdict(ranked: list[tuple[Entry, Score]], gifts: dict[int, FromOthers]) -> Text:
    if len(ranked) == 1:
        return NO_ADVICE
    best, top = ranked[0]
    texts = [_("{name} scores best.", name=best.name)]
    if tied := [entry.name for entry, score in ranked[1:] if score.is_within_error_of(top)]:
        texts = [
            _("{name} scores best, but its lead on {others} is within sampling error.", name=best.name, others=tied)
        ]
    if gifts[best.place]:
        texts.append(_("It gets money from others, which counts in its score."))
    return in_a_row([*texts, NO_ADVICE])


def _ranking(case: Case, ranked: list[tuple[Entry, Score]], gifts: dict[int, FromOthers]) -> Table:
    top, rows, is_charged = ranked[0][1], [], any(abs(score.charged) > 1 for _entry, score in ranked)
    for entry, score in ranked:
        shown, best = (as_shown(item.certainty_equivalent) for item in (score, top))
        gap = Figure(shown - best, Unit.MONTHLY_CHANGE)
        is_tied = score is not top and score.is_within_error_of(top)
        cells: list[Cell] = [
            Figure(shown, Unit.MONTHLY),
            _("{gap}, within sampling error", gap=gap) if is_tied else gap,
        ]
        cells += [Figure(-score.charged, Unit.MONTHLY_CHANGE)] * is_charged
        rows.append(Row(_beside(entry.name, gifts[entry.place]), cells, marked=score is top and len(ranked) > 1))
    note = _(
        "You would find this certain income for life as good as the contract. AOW and other pensions are included. "
        "An extra premium or a higher own contribution counts as that much less pension."
    )
    view = VIEWS["net" if case.income.view == "net" else "gross"]
    title = _("{view}: as good as this certain amount a month, in today's euros", view=view)
    header = [_("Contract"), _("Certain amount"), _("Against the best"), *[_("Counted for own payments")] * is_charged]
    return Table(title, header, rows, case.rules.qualified(note))


def _beside(name: str, gift: FromOthers) -> Label:
    parts = [
        (gift.employer, _("employer {amount:monthly_change}", amount=gift.employer)),
        (gift.buffer, _("buffer {amount:monthly_change}", amount=gift.buffer)),
        (gift.subsidy, _("worth {ratio:share} of its cost", ratio=gift.value_ratio)),
    ]
    return _("{name} ({money})", name=name, money=[text for amount, text in parts if amount]) if gift else name


def _explained(name: str, gift: FromOthers) -> Text:
    texts = [_("{name} gets money from others.", name=name)]
    if gift.employer:
        text = _(
            "The employer pays {amount:monthly} a month more premium than the least in this comparison.",
            amount=gift.employer,
        )
        texts.append(text)
    if gift.buffer:
        text = _("A buffer that is already there adds {amount:monthly} a month to the pension.", amount=gift.buffer)
        texts.append(text)
    if gift.subsidy:
        text = _(
            "In all, its pensions are worth {ratio:share} of what is paid in: other members add {amount:euro}.",
            ratio=gift.value_ratio,
            amount=round(gift.subsidy, -2),
        )
        texts.append(text)
    return in_a_row(texts)


def _duels(ranked: list[tuple[Entry, Score]]) -> Table:
    rows = [
        Row(
            entry.name, [Figure(None if other is score else score.beats(other), Unit.SHARE) for _entry, other in ranked]
        )
        for entry, score in ranked
    ]
    title = _("In how many scenarios the contract on the left beats the one above")
    return Table(title, ["", *(entry.name for entry, _score in ranked)], rows)


def _glide_paths(comparison: Comparison, entry: Entry) -> list[Exhibit]:
    if not isinstance(entry.contract, Invested):
        return [_("Select a contract with a glide path to find its best preset and protection level.")]
    scores = glide_path_scores(comparison.case, entry.contract)
    best = max(scores, key=lambda key: scores[key].certainty_equivalent)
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
    rows = []
    for done, entry in enumerate(comparison.entries):
        report(_("Valuing the contracts"), done / len(comparison.entries))
        found = value_for_money(entry.contract.terms, entry.outcome.setting)
        amounts = [Figure(amount, Unit.EURO) for amount in (found.paid_in, found.paid_out)]
        rows.append(Row(entry.name, [*amounts, Figure(found.ratio, Unit.PERCENT), Figure(found.error, Unit.PERCENT)]))
    header = [_("Contract"), _("Capital and premiums"), _("Pensions"), _("Value for money"), _("Standard error")]
    note = _(
        "Without costs an individual contract gives 100%; what is missing goes to costs. "
        "A fund can give more or less, because other members pay or receive the difference."
    )
    return [Table(_("Today's market value of what goes in and what comes out"), header, rows, note)]
