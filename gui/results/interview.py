"""Choices between a certain and an uncertain income, each as a picture, for as long as they can change the result."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from engine.advice.utility import QUESTIONS_EACH, Aversions, Interview, ambition_for_interview
from engine.base.text import Figure, Text, Unit, _
from engine.exhibits.headline import more_or_less
from engine.exhibits.interview import as_asked
from gui.document.document import Document
from gui.shell import theme
from gui.shell.language import say
from gui.shell.widgets import STRETCH, bold_font, button, column, label, row

CENTRED = Qt.AlignmentFlag.AlignHCenter


class Option(QPushButton):
    """A button for one answer, with a bar for each income that it can give against a line at the certain one."""

    def __init__(self) -> None:
        super().__init__()
        self.setAutoDefault(False)
        self._title, self._amounts, self._certain, self._highest = "", list[float](), 1.0, 1.0

    def show_amounts(self, title: Text, amounts: list[float], certain: float, highest: float) -> None:
        self._title, self._amounts, self._certain, self._highest = say(title), amounts, certain, highest
        self.setAccessibleName(" ".join([self._title, *(say(Figure(amount, Unit.MONTHLY)) for amount in amounts)]))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(18 * self.fontMetrics().height(), 18 * self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        colours, line = theme.current(), self.fontMetrics().height()
        floor, room, width = self.height() - 2 * line, self.height() - 6.5 * line, self.width() / len(self._amounts)
        with QPainter(self) as painter:
            painter.setFont(bold_font())
            painter.drawText(QRectF(0, line, self.width(), line), CENTRED, self._title)
            for index, amount in enumerate(self._amounts):
                top, left = floor - room * amount / self._highest, index * width
                colour = colours.colour(0 if amount == self._certain else 2 if amount > self._certain else 1)
                painter.fillRect(QRectF(left + width / 2 - 2 * line, top, 4 * line, floor - top), colour)
                above = min(top, floor - room * self._certain / self._highest) - 1.2 * line
                painter.drawText(QRectF(left, above, width, line), CENTRED, say(Figure(amount, Unit.MONTHLY)))
                if amount != self._certain:
                    painter.drawText(
                        QRectF(left, floor + 4, width, line), CENTRED, say(more_or_less(amount - self._certain))
                    )
            painter.setPen(QPen(QColor(colours.ink), 1, Qt.PenStyle.DashLine))
            level = round(floor - room * self._certain / self._highest)
            painter.drawLine(line, level, self.width() - line, level)


class InterviewDialog(QDialog):
    def __init__(self, window: QWidget, document: Document, results: Mapping[Aversions, int]) -> None:
        super().__init__(window)
        self._results = results
        self._document, self._interview = document, Interview(ambition_for_interview(document.case))
        self.setWindowTitle(say(_("Second opinion")))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._heading, self.words, self.certain, self.uncertain = label(bold=True), label(), Option(), Option()
        for option in (self.certain, self.uncertain):
            option.clicked.connect(partial(self._answer, option is self.certain))
        self._back = button(_("Back"), self._go_back)
        foot = row(self._back, STRETCH, button(_("Cancel"), self.reject))
        column(
            self._heading,
            self.words,
            row(self.certain, self.uncertain),
            STRETCH,
            foot,
            parent=self,
            margin=16,
            spacing=12,
        )
        self._show()
        self.open()

    def _show(self) -> None:
        interview, number = self._interview, len(self._interview.took_certain) + 1
        self._back.setEnabled(number > 1)
        asked = as_asked(interview.question())
        self._heading.setText(say(_("Question {number} of at most {count}", number=number, count=2 * QUESTIONS_EACH)))
        self.words.setText(
            say(_("Which gross income a month, AOW included, would you rather have for the rest of your life?"))
        )
        self.certain.show_amounts(_("For certain"), [asked.certain], asked.certain, asked.high)
        self.uncertain.show_amounts(_("Heads or tails"), [asked.low, asked.high], asked.certain, asked.high)

    def _answer(self, cautious: bool, _ticked: bool = False) -> None:
        self._interview.took_certain.append(cautious)
        if self._interview.can_still_change(self._results):
            self._show()
        else:
            self._apply_answers()

    def _go_back(self) -> None:
        self._interview.took_certain.pop()
        self._show()

    def _apply_answers(self) -> None:
        interview = self._interview
        found = {
            "risk_aversion": interview.risk_aversion,
            "loss_aversion": interview.loss_aversion,
            "answers": interview.took_certain,
            "asked_around": interview.ambition,
        }
        self._document.apply({("preferences", name): value for name, value in found.items()})
        self.accept()
