"""All inputs and their provenance: what it takes to reproduce the figures."""

from collections.abc import Container, Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import Any

from engine.analysis.comparison import Comparison
from engine.base.errors import FieldMessage
from engine.base.exhibits import Cell, Row, Table
from engine.base.inputs import About, Inputs
from engine.base.text import Exact, Label, Text, Unit, _, in_a_row
from engine.case import update
from engine.case.case import Assumptions, Case, Goal, Preferences
from engine.case.formats import USUAL_PREFERENCES
from engine.case.offers import on_offer
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.quote import Quote, QuoteBasis
from engine.economy.curves import ZeroCurve
from engine.exhibits.household_inputs import groups, in_reading_order, is_used, unused_rules
from engine.exhibits.summary import refusals
from engine.household.other_pension import OtherPension
from engine.law.rules import Rules
from engine.life.participant import OwnScheme, PartTimePension, Scheme

NOT_URM = _(
    "The figures follow the URM method: 5th, 50th and 95th percentile, each scenario in its own prices. "
    "Pensioenweger is no certified URM engine, and no rights can be derived from them."
)


NO_RIGHTS = _("These amounts are estimates. No rights can be derived from them.")


def provenance(comparison: Comparison) -> Table:
    """A table of the version, economy, tables and files that the figures came from."""
    known, rules = comparison.provenance, comparison.case.rules
    year = rules.valid_from.year
    rows = [
        Row(_("Program"), [f"Pensioenweger {known['version']}"]),
        Row(_("Valuation date"), [_("{value}", value=comparison.case.valuation_date)]),
        Row(_("Economy"), [comparison.case.assumptions.scenarios.source]),
        Row(_("Scenarios"), [Exact(known["count"], Unit.WHOLE)]),
        Row(_("Seed"), ["–" if known["seed"] is None else str(known["seed"])]),
        Row(
            _("Mortality"),
            [known["mortality_table"] if comparison.case.assumptions.mortality else _("Built in, close to AG2024")],
        ),
        Row(_("Tax and legal figures"), [_("{year}, provisional", year=year) if rules.provisional else str(year)]),
        *(Row(file["name"], [f"SHA-256 {file['sha256'][:32]} {file['sha256'][32:]}"]) for file in known["files"]),
    ]
    return Table(_("Provenance"), ["", ""], rows, NOT_URM)


def inputs(case: Case, briefly: bool = False) -> Table:
    """A table of the inputs that the figures count on. `briefly` leaves out what nobody touched and plays no part."""
    rows: list[Row] = []
    for name in ("participant", "scheme", "choices", "income", "partner", "preferences", "goal", "assumptions"):
        for group in groups(case, name):
            if found := list(_rows(group.part, group.left_out | _unused(case, name), briefly)):
                rows += [Row(group.title), *found]
    if not case.preferences.are_known:
        unknown = [_label(Preferences, name) for name in USUAL_PREFERENCES]
        rows = [Row(row.label, [_("not entered")]) if row.label in unknown else row for row in rows]
    for contract in on_offer(case):
        if not contract.hidden:
            heading = Row(_("{name}: {text}", name=contract.name, text=contract.title))
            rows += [heading, Row(_("Source"), [contract.source]), *_rows(contract, briefly=briefly)]
    rules = list(_rows(case.rules, unused_rules(case)))
    if briefly:  # the provenance names the year of the shipped figures
        shipped = list(_rows(Rules.of(case.rules.valid_from)))
        rules = [row for row in rules if row not in shipped]
    rows += [Row(_label(Case, "rules")), *rules] if rules else []
    return Table(_("Inputs"), ["", ""], rows)


def _unused(case: Case, part: str) -> set[str]:
    """The fields of this part that no figure counts on, so that the report shows no default as a fact."""
    if part == "goal":
        return set() if case.includes("goal") else set(Goal.model_fields)
    if part != "scheme":
        return set()
    if not case.participant.salary:
        return set(Scheme.model_fields)
    own = [contract.scheme for contract in case.contracts if not contract.hidden]
    unused = {name for name in Scheme.model_fields if all(getattr(scheme, name) is not None for scheme in own)}
    if all(scheme.premium_rate is not None or scheme.over(case.scheme).premium_ladder for scheme in own):
        unused.add("premium_rate")
    return unused


def _is_untouched(part: Inputs, name: str) -> bool:
    """Whether a field has its default, and that is off or empty. A term of a scheme or contract, or a cost, counts."""
    value, field = getattr(part, name), type(part).model_fields[name]
    if field.is_required() or (isinstance(value, Inputs) and not isinstance(value, ZeroCurve)):
        return False
    counts = isinstance(part, Scheme | Contract | Assumptions | Quote | OtherPension) and isinstance(
        value, int | float | tuple
    )
    return value == field.get_default(call_default_factory=True) and not (counts and value)


def _label(kind: type[Inputs], name: str) -> Label:
    about = kind.about(name)
    return about.label if about else name


def _rows(part: Inputs, without: Container[str] = (), briefly: bool = False) -> Iterator[Row]:
    """A row for each labelled field of this part and of the parts within it, except those in `without`."""
    for name, value in in_reading_order(part):
        about, departs = part.about(name), isinstance(part, Contract | OwnScheme)
        if name in without or not is_used(part, name) or (briefly and _is_untouched(part, name)):
            continue
        if about is None or (departs and (name == "name" or (value is None and about.when_empty == _("as for all")))):
            continue
        if isinstance(value, QuoteBasis):
            yield Row(about.label, [value.in_words])
        elif isinstance(value, Inputs) and not isinstance(value, ZeroCurve):
            if hasattr(value, "title"):
                yield Row(about.label, [value.title])
            elif isinstance(value, PartTimePension):
                yield Row(about.label, [_("yes")])
            yield from _rows(value, briefly=briefly)
        elif isinstance(value, tuple) and part.kinds(name):
            yield from (row for item in value for row in _rows(item, briefly=briefly))
        elif name == "work":
            changes = [_("{share} from {age:age}", share=Exact(share, Unit.SHARE), age=age) for age, share in value]
            yield Row(about.label, [_("{value}", value=changes)])
        else:
            yield Row(about.label, [_cell(value, about)])


def _cell(value: Any, about: About) -> Cell:
    if value is None:
        return about.when_empty
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, ZeroCurve):
        return _("{name}: {text}", name=value.name, text=_points(value.points, Unit.RATE))
    if isinstance(value, tuple):
        return _points(value, about.unit or Unit.NUMBER)
    if isinstance(value, Path | date):
        return value.name if isinstance(value, Path) else _("{value}", value=value)
    if isinstance(value, str):
        return about.options[value] if about.options else value
    return Exact(value, about.unit or Unit.NUMBER)


def _points(points: tuple[Any, ...], unit: Unit) -> Text:
    def one(point: Any) -> Text | Exact:
        if isinstance(point, tuple):
            return _("{value} at {position}", value=Exact(point[1], unit), position=Exact(point[0], Unit.YEARS))
        return Exact(point, unit)

    return _("{value}", value=[one(point) for point in points])


def all_warnings(comparison: Comparison) -> list[Text]:
    """The reason for each refused contract, and then every warning."""
    return [*refusals(comparison), *warnings_in_words(comparison, comparison.warnings)]


def warnings_in_words(comparison: Comparison, warnings: Iterable[FieldMessage]) -> list[Text]:
    """These warnings in words, without those that `out_of_date` has."""
    said = update.warnings(comparison.case)
    return [warning_in_words(comparison, warning) for warning in warnings if warning not in said]


def out_of_date(case: Case) -> list[Text]:
    """A paragraph on why the case is out of date, or none if it is not."""
    reasons, opening = update.reasons(case), _("This case is out of date, and keeps its old figures.")
    if any(update.corrections(case)):
        opening = _("This case is out of date, and some figures may differ from an earlier report.")
    return [in_a_row([opening, *reasons])] if reasons else []


def warning_in_words(comparison: Comparison, warning: FieldMessage) -> Text:
    """A warning in words alone, with the contract that it concerns."""
    for item in comparison.in_order:
        if warning.field[:2] == ("contracts", item.place):
            return _("{name}: {text}", name=item.contract.name, text=warning.text)
    return warning.text
