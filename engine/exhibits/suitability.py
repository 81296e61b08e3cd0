"""Which contract suits this person, and what is each worth?"""

from engine.analysis.comparison import Comparison, Entry
from engine.analysis.suitability import Score, glide_path_scores, ranking
from engine.analysis.value_for_money import value_for_money
from engine.contracts.pot import GLIDE_PATHS, Invested, Protectable
from engine.errors import FieldPath
from engine.exhibit import Exhibit, Offer, Row, Table
from engine.exhibits.protection import level_name
from engine.life.income import VIEWS
from engine.progress import report
from engine.text import Figure, Text, Unit, _

NO_ADVICE = _("This is a calculation under these assumptions and preferences. The advice is the advisor's.")


def suitability(comparison: Comparison, selected: int | None = None) -> list[Exhibit]:
    ranked, entry = ranking(comparison), None if selected is None else comparison.entry_at(selected)
    if not ranked:
        return []
    exhibits: list[Exhibit] = [_verdict(ranked), _ranking(comparison, ranked)]
    if len(ranked) > 1:
        exhibits.append(_duels(ranked))
    return exhibits + (_glide_paths(comparison, entry) if entry else [])


def _verdict(ranked: list[tuple[Entry, Score]]) -> Text:
    best, top = ranked[0]
    tied = [entry.name for entry, score in ranked[1:] if score.is_within_error_of(top)]
    if tied:
        verdict = _(
            "{name} scores best, but its lead on {others} is within sampling error.", name=best.name, others=tied
        )
    else:
        verdict = _("{name} scores best.", name=best.name)
    return _("{first} {second}", first=verdict, second=NO_ADVICE)


def _ranking(comparison: Comparison, ranked: list[tuple[Entry, Score]]) -> Table:
    top, preferences, rows = ranked[0][1], comparison.case.preferences, []
    for entry, score in ranked:
        gap = Figure(score.certainty_equivalent - top.certainty_equivalent, Unit.MONTHLY_CHANGE)
        is_tied = score is not top and score.is_within_error_of(top)
        cells = [
            Figure(score.certainty_equivalent, Unit.MONTHLY),
            _("{gap}, within sampling error", gap=gap) if is_tied else gap,
            Figure(-score.premium_difference, Unit.MONTHLY_CHANGE),
        ]
        rows.append(Row(entry.name, cells, marked=score is top))
    note = _(
        "The certain income for life that this person would find as good as the contract (certainty equivalent), "
        "with risk aversion {risk:number} and loss aversion {loss:number}. AOW is included. "
        "A premium above the scheme's counts as that much less pension.",
        risk=preferences.risk_aversion,
        loss=preferences.loss_aversion,
    )
    view = VIEWS["net" if comparison.case.income.view == "net" else "gross"]
    title = _("{view}: as good as this certain amount a month, in today's euros", view=view)
    return Table(
        title, [_("Contract"), _("Certain amount"), _("Against the best"), _("Counted for premium")], rows, note
    )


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
