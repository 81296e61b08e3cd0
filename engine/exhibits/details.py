"""How one contract works: its promise, its own figures, and the paths that only it has."""

from collections.abc import Sequence

from engine.analysis.comparison import Comparison, Entry
from engine.base.arrays import Array
from engine.base.exhibits import Cell, Chart, Exhibit, Passage, Row, Table
from engine.base.text import Figure, Text, Unit, _, in_a_row
from engine.case.case import Case
from engine.contracts.mechanisms.projection import Fact
from engine.exhibits.guarantee import guarantee
from engine.exhibits.over_time import AGE, BAND, fan_axis, fan_line


def details(comparison: Comparison, selected: int) -> list[Exhibit]:
    """The page on the selected contract: its promise, guarantee, own figures and charts."""
    entry = comparison.entry_at(selected)
    if entry is None:
        reasons = [item.reason for item in comparison.refused if item.place == selected]
        return [*reasons] or [_("This contract is hidden. Tick it under Contracts.")]
    outcome, contract = entry.outcome, entry.contract
    charts = [
        _chart(entry, item.label, item.unit, outcome.series_fan(item), item.is_guaranteed)
        for item in outcome.projection.series.values()
    ]
    charts.append(_chart(entry, _("Pension capital"), Unit.EURO, outcome.capital_fan))
    charts.append(_chart(entry, _("Share in equity"), Unit.SHARE, outcome.return_share_fan))
    return [
        _in_plain_words(comparison.case, entry),
        _("Source: {source}.", source=contract.source),
        *guarantee(entry),
        *facts(entry),
        *recovery(comparison, entry),
        *contract.explain(outcome.basis),
        *charts,
    ]


def in_plain_words(case: Case, entries: Sequence[Entry]) -> list[Passage]:
    """A passage for each contract. What a type of contract promises is said once."""
    types = [entry.contract.type for entry in entries]
    return [_in_plain_words(case, entry, types.index(entry.contract.type) == at) for at, entry in enumerate(entries)]


def _in_plain_words(case: Case, entry: Entry, with_promise: bool = True) -> Passage:
    """A passage on what all contracts of this type promise, and then on what sets this one apart."""
    contract, basis, scheme = entry.contract, entry.outcome.basis, case.scheme_of(entry.contract)
    texts = [contract.promise_for(basis)] if with_promise else []
    texts += contract.how_it_invests(basis, entry.outcome.projection)
    if entry.is_protected:
        chance = entry.outcome.chance_below(entry.protection_level)
        texts.append(
            _("The chance that your pension starts below the protection level is {chance:percent}.", chance=chance)
        )
    texts += contract.particulars(basis)
    premiums = {case.scheme_of(item).rates_at([30, 60]).tobytes() for item in case.contracts if not item.hidden}
    if any(basis.bases) and len(premiums) > 1:
        amount = float(basis.rates[0] * basis.bases[0])
        texts.append(_("The premium is now {amount:monthly} a month.", amount=amount))
        if scheme.premium_ladder and basis.ladder_rates[-1] > basis.ladder_rates[0]:
            texts.append(_("It rises as you get older."))
    if contract.is_from_a_paper:
        texts.append(_("This contract comes from a study. You cannot simply get it from a provider."))
    return Passage(entry.name, in_a_row(texts or [contract.promise_for(basis)]))


def own_figures(comparison: Comparison) -> list[Table]:
    return [table for entry in comparison.entries for table in (*facts(entry), *recovery(comparison, entry))]


def facts(entry: Entry) -> list[Table]:
    """A table of the figures that only this contract has, or none."""
    rows = [Row(fact.label, [_cell(fact)], fact.help) for fact in entry.outcome.projection.facts.values()]
    return [Table(_("{name}: its own figures", name=entry.name), ["", ""], rows)] if rows else []


def _cell(fact: Fact) -> Cell:
    return fact.when_undefined if fact.value is None and fact.when_undefined else Figure(fact.value, fact.unit)


def _chart(entry: Entry, title: Text, unit: Unit, fan: Array, is_nominal: bool = False) -> Chart:
    lines = [fan_line(entry.name, entry.outcome.all_birthdays.ages, fan, entry.place)]
    euros = _("In euros of that year") if is_nominal else _("In today's euros")
    return Chart(title, AGE, fan_axis(euros if unit.is_money else "", unit, lines), lines, note=BAND)


def recovery(comparison: Comparison, entry: Entry) -> list[Table]:
    """An average-pay fund's recovery plan, which needs the deterministic economy."""
    if comparison.case.assumptions.scenarios.tag() != "deterministic":
        return []
    plan = entry.contract.recovery_plan(entry.outcome.basis)
    if not plan:
        return []
    columns = {
        "start": (_("Ratio at start"), Unit.PERCENT),
        "premium": (_("Premium"), Unit.CHANGE),
        "pensions": (_("Pensions"), Unit.CHANGE),
        "indexation": (_("Indexation"), Unit.CHANGE),
        "rates": (_("Rates"), Unit.CHANGE),
        "investment": (_("Return"), Unit.CHANGE),
        "rest": (_("Rest"), Unit.CHANGE),
        "end": (_("Ratio at end"), Unit.PERCENT),
    }
    assumed = {
        "workers_indexation": (_("Indexation, workers"), Unit.PERCENT),
        "others_indexation": (_("Indexation, others"), Unit.PERCENT),
        "investment_return": (_("Return"), Unit.PERCENT),
        "required_interest": (_("Interest on liabilities"), Unit.PERCENT),
    }
    titles = (_("{name}: recovery plan", name=entry.name), _("{name}: what the plan assumes", name=entry.name))
    return [
        Table(
            title,
            [_("Year"), *(label for label, _unit in shown.values())],
            [
                Row(str(year.year), [Figure(getattr(year, key), unit) for key, (_label, unit) in shown.items()])
                for year in plan
            ],
        )
        for title, shown in zip(titles, (columns, assumed), strict=True)
    ]
