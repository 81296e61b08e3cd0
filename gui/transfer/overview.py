"""The preview of a pension overview, in which the advisor ticks the providers that count."""

from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QWidget

from engine.base.errors import FieldPath
from engine.base.text import _
from engine.exhibits import previews
from engine.files.overview.download import Overview
from gui.document.document import Document
from gui.shell.language import as_tooltip, on_button
from gui.shell.widgets import STRETCH, Choice, label, panel, row
from gui.transfer.preview import Preview


def preview_overview(window: QWidget, document: Document, path: Path, read: Overview) -> None:
    def use() -> None:
        ticked = (item for place, item in enumerate(read.providers) if boxes[place].isChecked() and place != own.key)
        pensions = [step.model_dump() for item in ticked for step in item.steps]
        income: dict[str, Any] = {"other_pensions": pensions} if pensions else {}
        if (read.aow_single or read.aow_partnered) and not read.is_old:
            income |= {"aow_amount": None, "aow_single": read.aow_single, "aow_partnered": read.aow_partnered}
        income |= {"aow_age": read.aow_age} if read.aow_age and not read.is_old else {}
        changes: dict[FieldPath, Any] = {("income", key): value for key, value in income.items()}
        if own.key is not None:
            lifelong = read.providers[own.key].steps[-1]
            changes["participant", "accrued_pension"] = lifelong.accrued or 0.0
            changes["participant", "accrued_pension_age"] = max(lifelong.start_age, 50)
            if (share := read.providers[own.key].accrued_partner_share) is not None:
                changes["participant", "insured_partner_share"] = share
        document.apply(changes | {("income", "partnered"): partnered.isChecked()})

    partnered = QCheckBox(on_button(_("Lives with a partner")))
    partnered.setChecked(bool(document.get(("income", "partnered"))))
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
    hint = _(
        "Tick what counts as other income; it replaces the other pensions in the case. "
        "Leave out the scheme that you are comparing, or it is counted twice."
    )
    Preview(window, path, previews.overview(read), use, [partnered, label(hint, bold=True), *boxes, choosing])
