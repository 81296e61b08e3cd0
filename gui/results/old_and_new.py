"""Choosing which contract is the old scheme, and which the new one."""

from functools import partial

from PySide6.QtWidgets import QWidget

from engine.case.case import Transition
from gui.document.document import Document
from gui.editors.form import Following
from gui.shell.widgets import Choice, label, panel, row


def old_and_new_choices(document: Document) -> QWidget:
    def shape() -> tuple[tuple[tuple[str, str], ...], tuple[str, ...]]:
        shown = tuple((item.id, item.name) for item in document.case.contracts if not item.hidden)
        return shown, tuple(item.id for item in document.case.old_and_new or ())

    def choose(choices: list[Choice], _index: int) -> None:
        roles = zip(Transition.model_fields, choices, shape()[1], strict=True)
        chosen = {role: choice.key if choice.currentIndex() >= 0 else id for role, choice, id in roles}
        document.apply({("transition",): chosen})

    def content() -> QWidget:
        (shown, chosen), parts, choices = shape(), list[QWidget](), list[Choice]()
        for key, id in zip(Transition.model_fields, chosen, strict=False):
            about = Transition.about(key)
            assert about is not None
            choices.append(choice := Choice(about.label, dict(shown)).shrinkable())
            choice.setObjectName(f"transition.{key}")
            choice.show_key(id)
            choice.activated.connect(partial(choose, choices))
            parts += [label(about.label, wrap=False), choice]
        return panel(row(*parts))

    return Following(document, shape, content)
