"""Choosing which contract is the old scheme, and which the new one."""

from functools import partial

from PySide6.QtWidgets import QWidget

from engine.advice.transition import names_of_old_and_new
from engine.case.case import Transition
from gui.document.document import Document
from gui.editors.form import Following
from gui.shell.widgets import Choice, label, panel, row


def old_and_new_choices(document: Document) -> QWidget:
    def shape() -> tuple[tuple[str, ...], tuple[str, ...]]:
        shown = tuple(item.name for item in document.case.contracts if not item.hidden)
        return shown, names_of_old_and_new(document.case, shown)

    def choose(choices: list[Choice], _index: int) -> None:
        document.apply({("transition",): {"old": choices[0].key, "new": choices[1].key}})

    def content() -> QWidget:
        (shown, chosen), parts, choices = shape(), list[QWidget](), list[Choice]()
        for key, name in zip(Transition.model_fields, chosen, strict=False):
            about = Transition.about(key)
            assert about is not None
            choices.append(choice := Choice(about.label, {item: item for item in shown}).shrinkable())
            choice.setObjectName(f"transition.{key}")
            choice.show_key(name)
            choice.activated.connect(partial(choose, choices))
            parts += [label(about.label, wrap=False), choice]
        return panel(row(*parts))

    return Following(document, shape, content)
