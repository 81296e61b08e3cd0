"""Steps in the needs, and the own home, whose mortgage can end in such a step."""

from PySide6.QtWidgets import QWidget

from engine.base.errors import FieldPath
from engine.base.inputs import About
from engine.base.text import _
from engine.household.income import ExtraNeed, Home
from gui.document.document import Document
from gui.document.household_edits import as_date
from gui.editors.age_fields import DateOrAgeField
from gui.editors.form import ShownIf, form, optional
from gui.editors.lists import add_button, append, items
from gui.shell.language import say
from gui.shell.widgets import STRETCH, button, label, panel, row

STEPS: FieldPath = ("income", "extra_needs")
MORTGAGE = _("Mortgage")


def steps_in_needs(document: Document, path: FieldPath, about: About) -> QWidget:
    def one(item: FieldPath) -> QWidget:
        hint = label(_("Type what falls away with a minus sign, such as -850."), "soft")
        return panel(
            form(document, item, ExtraNeed, ["name", "amount"]),
            ShownIf(document, lambda: not document.get((*item, "amount")), hint),
            form(document, item, ExtraNeed, ["start", "until"]),
            spacing=4,
        )

    adding = add_button(_("Add a change in needs"), document, path, lambda: ExtraNeed().model_dump(mode="json"), "name")
    return panel(items(document, path, _("Change in needs"), one), row(adding, STRETCH))


def home(document: Document, path: FieldPath, about: About) -> QWidget:
    return optional(Home, document, path, about, {"until": _mortgage_end})


def _mortgage_end(document: Document, path: FieldPath, about: About) -> QWidget:
    """The date, and a button that lowers the needs from then: by a new step, or by moving the mortgage's own."""

    def lacks_a_step() -> bool:
        day = document.get(path)
        return as_date(day) is not None and all(step["start"] != day for step in document.get(STEPS) or ())

    def lower() -> None:
        document.finishing.emit()
        names = [step["name"] for step in document.get(STEPS) or ()]
        if say(MORTGAGE) in names:
            document.apply({(*STEPS, names.index(say(MORTGAGE)), "start"): document.get(path)})
        else:
            step = ExtraNeed(name=say(MORTGAGE), start=as_date(document.get(path)))
            append(lowering.window(), document, STEPS, step.model_dump(mode="json"), "amount")

    lowering = button(_("Lower the needs from then"), lower)
    remark = label(_("This date does not lower the needs by itself."), "soft")
    offer = row(remark, lowering)
    offer.setStretch(0, 1)
    return panel(DateOrAgeField(document, path, about), ShownIf(document, lacks_a_step, panel(offer)), spacing=2)
