"""The preview of a pension overview, in which the advisor says whose it is and ticks the providers that count."""

from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QWidget

from engine.base.errors import FieldPath
from engine.base.text import _
from engine.exhibits import previews
from engine.files.overview.download import Overview, Provider
from gui.document.document import Document
from gui.document.household_edits import PARTNER, PARTNERED
from gui.shell.language import as_tooltip, on_button, say
from gui.shell.widgets import STRETCH, Choice, label, panel, row
from gui.transfer.preview import Preview

HINTS = {  # by the part of the case that takes the overview
    "income": _(
        "Tick what counts as other income; it replaces the other pensions in the case. "
        "Leave out the scheme that you are comparing, or it is counted twice."
    ),
    "partner": _(
        "Tick what counts; it replaces the partner's other pensions. "
        "Leave out a scheme whose capital or premium you have entered for the partner, or it is counted twice."
    ),
}


def preview_overview(window: QWidget, document: Document, path: Path, of_partner: bool, read: Overview) -> None:
    def use() -> None:
        compared = own.key if whose.key == "income" else None
        ticked = [item for place, item in enumerate(read.providers) if boxes[place].isChecked() and place != compared]
        changes = _own_income(document, whose.key, read, ticked)
        if compared is not None:
            changes |= _accrued(read.providers[compared])
        if partnered.isChecked() != document.get(PARTNERED):
            changes[PARTNERED] = partnered.isChecked()
        document.apply(changes)

    def follow_whose() -> None:
        choosing.setVisible(whose.key == "income")
        hint.setText(say(HINTS[whose.key]))

    partnered = QCheckBox(on_button(_("Lives with a partner")))
    partnered.setChecked(bool(document.get(PARTNERED)))
    names = {"income": (("participant", "name"), _("Participant")), "partner": (("partner", "name"), _("Partner"))}
    whose = Choice(
        _("Whose overview is this?"),
        {
            part: _("{name}: {text}", name=role, text=document.get(name)[:40]) if document.get(name) else role
            for part, (name, role) in names.items()
        },
    )
    whose.setObjectName("whose overview")
    has_partner = document.get(PARTNER) is not None
    whose.show_key("partner" if of_partner and has_partner else "income")
    asking = panel(row(label(_("Whose overview is this?"), wrap=False, bold=True), whose, STRETCH))
    boxes = [
        QCheckBox(on_button(_("{name} (only without a partner)", name=item.name) if item.for_singles else item.name))
        for item in read.providers
    ]
    lasting = {
        place: item.name
        for place, item in enumerate(read.providers)
        if item.steps[-1].end_age is None and item.steps[-1].amount
    }
    own = Choice(_("Take the pension built up from"), {None: _("none"), **lasting})
    own.setObjectName("accrued from")
    own.setToolTip(as_tooltip(_("For the average-pay scheme that you are comparing. For a pot, enter its capital.")))
    choosing = panel(row(label(_("Take the pension built up from"), wrap=False), own, STRETCH))
    hint = label(bold=True)
    (partnered if has_partner else asking).hide()
    Preview(window, path, previews.overview(read), use, [asking, partnered, hint, *boxes, choosing])
    whose.currentIndexChanged.connect(follow_whose)
    follow_whose()


def _own_income(document: Document, part: str, read: Overview, ticked: list[Provider]) -> dict[FieldPath, Any]:
    """The changes to one person's AOW and pensions. Their other kinds of income are not on an overview, and stay."""
    income: dict[str, Any] = {}
    if pensions := [step.model_dump() for item in ticked for step in item.steps]:
        kept = [item for item in document.get((part, "other_pensions")) if item.get("kind", "pension") != "pension"]
        income["other_pensions"] = [*pensions, *kept]
    if (read.aow_single or read.aow_partnered) and not read.is_old:
        income |= {"aow_amount": None, "aow_single": read.aow_single, "aow_partnered": read.aow_partnered}
    if read.aow_age and not read.is_old:
        income["aow_age"] = read.aow_age
    return {(part, key): value for key, value in income.items()}


def _accrued(provider: Provider) -> dict[FieldPath, Any]:
    """The changes that take the participant's pension built up from this provider."""
    lifelong = provider.steps[-1]
    changes: dict[FieldPath, Any] = {
        ("participant", "accrued_pension"): lifelong.accrued or 0.0,
        ("participant", "accrued_pension_age"): max(lifelong.start_age, 50),
    }
    if provider.accrued_partner_share is not None:
        changes["participant", "insured_partner_share"] = provider.accrued_partner_share
    return changes
