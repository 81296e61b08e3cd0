"""The old and the new scheme side by side, with the conversion and the compensation below them."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import Text, _
from engine.case.templates import TEMPLATES, Template
from engine.contracts.mechanisms.contract import Contract
from engine.contracts.mechanisms.payout import FixedPayout, VariablePayout
from engine.contracts.mechanisms.pot import Invested
from engine.exhibits.two_schemes import sharing_in_words
from engine.life.participant import OwnScheme
from gui.document.contract_type import KINDS
from gui.document.document import Document
from gui.editors.contract_type import TypeField
from gui.editors.fields import ChoiceField
from gui.editors.form import Following, ShownIf, about_field, as_kind, form
from gui.editors.grid import Grid, GridRow
from gui.editors.ladder import LadderField
from gui.editors.lifecycle import PresetField
from gui.editors.typed_fields import NumberField, TextField
from gui.shell import dialogs
from gui.shell.language import say, wording
from gui.shell.widgets import STRETCH, add_action, label, menu_button, panel, row

USUAL_KINDS = {"lifecycle": _("Own pot"), "solidarity": _("Solidary"), "ftk": _("Average pay")}
POLICY = ["ladder", "cut_below", "cut_after_years", "premium_surcharge", "premium_discount_above", "rate_hedge"]
PAYOUTS: dict[str, Any] = {"fixed": FixedPayout, "variable": VariablePayout}


def two_schemes_form(document: Document) -> QWidget:
    def shape() -> tuple[tuple[tuple[int, str], ...], bool, bool]:
        case, contracts = document.case, document.draft["contracts"]
        ids = [item.get("id") for item in contracts]
        places = [ids.index(item.id) for item in case.old_and_new or () if item.id in ids]
        still_works = case.calendar.age < case.retirement_age
        return tuple((place, contracts[place]["type"]) for place in places), still_works, case.income.partnered

    def content() -> QWidget:
        schemes, still_works, is_partnered = shape()
        if len(schemes) < 2:
            return label(_("Choose a template to get an old and a new scheme."), "soft")
        (old, _old_kind), (new, _new_kind) = schemes
        grid = _grid(document, [old, new], still_works, is_partnered)
        ladders = [_ladder(document, place, place == old) for place in (old, new) if still_works]
        below = [*_conversion(document, new), _compensation(document, new), *ladders, *_policy(document, old)]
        return panel(grid, *below, spacing=4)

    def use(template: Template) -> None:
        document.finishing.emit()
        if template.fits(document.case):
            document.apply(template.changes(document.case, wording()))
        else:
            dialogs.tell(choosing, _("There is no room for two more contracts. Remove one under Contracts."))

    def fill(menu: QMenu) -> None:
        for template in TEMPLATES:
            add_action(menu, template.title, partial(use, template)).setEnabled(not document.problems)

    choosing = menu_button(_("Template"), fill)
    heading = row(label(_("The two schemes"), wrap=False, bold=True), STRETCH, choosing)
    return panel(heading, Following(document, shape, content), spacing=4)


def _kind(document: Document, place: int) -> type[Contract]:
    return KINDS[document.get(("contracts", place, "type"))]


def _grid(document: Document, places: list[int], still_works: bool, is_partnered: bool) -> Grid:
    def own(name: str) -> Callable[[int], QWidget | None]:
        def cell(place: int) -> QWidget | None:
            kind = _kind(document, place)
            if name not in kind.model_fields:
                return None
            return NumberField(document, ("contracts", place, name), about_field(kind, name))

        return cell

    def of_scheme(name: str) -> Callable[[int], QWidget | None]:
        return lambda place: _SchemeTerm(document, place, name) if still_works else None

    def premium(place: int) -> QWidget | None:
        """A fund's premium moves its funding ratio, so it matters to a pensioner too."""
        counts = still_works or _kind(document, place).is_collective
        return _SchemeTerm(document, place, "premium_rate") if counts else None

    def glide_path(place: int) -> QWidget | None:
        is_invested = issubclass(_kind(document, place), Invested)
        return PresetField(document, ("contracts", place, "return_share")) if is_invested else None

    def fund_equity(place: int) -> QWidget | None:
        return None if issubclass(_kind(document, place), Invested) else own("return_share")(place)

    def payout(place: int) -> QWidget | None:
        kind = _kind(document, place)
        return _Payout(document, place) if "payout" in kind.model_fields and kind.kinds("payout")[1:] else None

    def cover(place: int) -> QWidget | None:
        """An average-pay fund's cover follows from the insured partner's pension."""
        contract = document.case.by_id(document.get(("contracts", place, "id")) or "")
        is_implied = contract and contract.accrues_by_salary and not document.case.scheme_of(contract).survivor_cover
        return None if is_implied else of_scheme("survivor_cover")(place)

    def name(place: int) -> QWidget:
        return TextField(document, ("contracts", place, "name"), about_field(Contract, "name"))

    rows = [
        GridRow(_("Name"), name),
        GridRow(_("Kind of scheme"), partial(TypeField, document, options=USUAL_KINDS)),
        GridRow(_("Premium, %"), premium),
        GridRow(_("Own contribution, %"), of_scheme("employee_rate")),
        GridRow(_("Franchise, €"), of_scheme("franchise")),
        GridRow(_("Accrual a year, %"), own("accrual_rate")),
        GridRow(_("Funding ratio, %"), own("funding_ratio")),
        GridRow(_("Reserve, %"), own("reserve")),
        GridRow(_("In equity, %"), fund_equity),
        GridRow(_("Glide path"), glide_path),
        GridRow(_("Payout"), payout),
    ]
    if is_partnered:
        rows.append(GridRow(_("Partner's cover, % of salary"), cover))
    return Grid(places, rows, lambda place: document.get(("contracts", place, "name")) or "")


def _conversion(document: Document, place: int) -> list[QWidget]:
    def sharing() -> Text | None:
        contract = document.case.by_id(document.get((*path, "id")) or "")
        return sharing_in_words(document.case, contract) if contract else None

    path, kind = ("contracts", place), _kind(document, place)
    if kind.holds_rights and not document.get((*path, "conversion")):
        return []
    deductions = Following(document, lambda: say(sharing()), lambda: label(sharing() or "", bold=True))
    return [ShownIf(document, sharing, deductions), form(document, path, kind, ["conversion"])]


def _policy(document: Document, place: int) -> list[QWidget]:
    kind = _kind(document, place)
    if not kind.accrues_by_salary:
        return []
    return [label(_("The old fund's policy"), bold=True), form(document, ("contracts", place), kind, POLICY)]


def _compensation(document: Document, place: int) -> QWidget:
    return form(document, ("contracts", place, "scheme"), OwnScheme, ["compensation"])


def _ladder(document: Document, place: int, is_old: bool) -> QWidget:
    """An old pot can always get a ladder. Any other scheme shows one only if it has it."""
    path = ("contracts", place, "scheme", "premium_ladder")
    title = _("Old scheme: premium by age") if is_old else _("New scheme: premium by age")
    field = LadderField(document, path, about_field(OwnScheme, "premium_ladder", title))
    may_have_one = is_old and not _kind(document, place).is_collective
    return ShownIf(document, lambda: may_have_one or document.get(path), field)


class _SchemeTerm(NumberField):
    """A term of one scheme. Empty, it shows the one that holds for all, and that one's messages."""

    def __init__(self, document: Document, place: int, name: str) -> None:
        self._shared: FieldPath = ("scheme", name)
        super().__init__(document, ("contracts", place, "scheme", name), about_field(OwnScheme, name))

    def refresh(self) -> None:
        ladders = (self.document.get((*path[:-1], "premium_ladder")) for path in (self.path, self._shared))
        is_by_age = self.path[-1] == "premium_rate" and any(ladders)
        self.edit.setPlaceholderText(say(_("by age")) if is_by_age else self.written(self.document.get(self._shared)))
        super().refresh()

    def concerns(self, field: FieldPath) -> bool:
        has_ladder = self.path[-1] == "premium_rate" and self.document.get((*self.path[:-1], "premium_ladder"))
        return field == self.path or (field == self._shared and self.value() is None and not has_ladder)


class _Payout(ChoiceField):
    def __init__(self, document: Document, place: int) -> None:
        about = About(_("Payout"), options={tag: kind.title for tag, kind in PAYOUTS.items()})
        super().__init__(document, ("contracts", place, "payout", "type"), about)

    def choose(self, key: str) -> None:
        self.document.apply({self.path[:-1]: as_kind(PAYOUTS[key], self.document.get(self.path[:-1]))})
