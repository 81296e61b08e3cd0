"""The inputs of the portfolio-return calculator. They are a scratch pad, and no part of the case."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.errors import InputError
from engine.base.text import Unit, _
from engine.base.validation import validated
from engine.economy.portfolio import EDITIONS, Mix
from engine.files.tables.cells import read_typed
from gui.editors.typed_fields import LineEdit
from gui.shell.language import say
from gui.shell.widgets import STRETCH, Choice, column, label, row


class Calculator(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.edition, self._problem = Choice(_("Parameters"), EDITIONS), label(tone="error")
        self.edition.show_key("2022")
        self.edition.activated.connect(self.changed)
        self._labels = {name: about.label for name in Mix.model_fields if (about := Mix.about(name))}
        self.edits = {name: LineEdit(8) for name in self._labels}
        for name, edit in self.edits.items():
            edit.setText("50" if name in ("riskless_bonds", "listed_equity") else "0")
            edit.setAccessibleName(say(self._labels[name]))
            edit.textEdited.connect(self.changed)
        lines = (
            row(label(self._labels[name], wrap=False), STRETCH, edit, label("%")) for name, edit in self.edits.items()
        )
        hint = label(_("The shares are scaled to add up to 100%."), "soft")
        column(self.edition, *lines, hint, self._problem, STRETCH, parent=self, margin=8, spacing=2)
        self.setFixedWidth(42 * self.fontMetrics().horizontalAdvance("0"))

    @property
    def mix(self) -> Mix | None:
        """The portfolio as typed, or `None`, with the reason shown, while the shares make no portfolio."""
        shares: dict[str, float | str] = {}
        for name, edit in self.edits.items():
            try:
                shares[name] = read_typed(edit.text() or "0", Unit.PERCENT)
            except InputError:
                shares[name] = edit.text()
        try:
            self._problem.clear()
            return validated(Mix, shares, typed=True)
        except InputError as error:
            problem = error.problems[0]
            where = self._labels[str(problem.field[0])] if problem.field else _("Return portfolio")
            self._problem.setText(say(_("{name}: {text}", name=where, text=problem.text)))
            return None
