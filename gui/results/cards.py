"""A card for each contract. Choosing one selects that contract everywhere."""

from collections.abc import Sequence
from math import ceil

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QGridLayout, QSizePolicy, QWidget

from engine.base.text import _
from engine.exhibits.headline import OUTLOOKS, Card
from gui.charts import swatch
from gui.document.document import Document
from gui.shell import theme
from gui.shell.language import as_tooltip, say
from gui.shell.widgets import discard

Align = Qt.AlignmentFlag
MOST_IN_A_ROW, MARGIN = 5, 8
REFUSED = _("Not possible on these terms. See the notice below.")


class CardView(QAbstractButton):
    """Painted as one piece: a dozen labels would each ask for a new layout at every step of a drag."""

    def __init__(self) -> None:
        super().__init__(checkable=True)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._is_brief, self._ages = False, list[str]()
        self._shown: tuple[Card, bool] | None = None

    def show_card(self, card: Card, is_brief: bool) -> None:
        if (card, is_brief) == self._shown:
            return
        self.card, self._shown = card, (card, is_brief)
        outlooks = zip(OUTLOOKS, card.amounts, card.ratios, strict=False)
        self.rows = [[say(label), say(amount), say(ratio)] for (label, _help), amount, ratio in outlooks]
        self._later, self._ages = [], [] if is_brief else [say(_("at {age}", age=age)) for age, _amounts in card.by_age]
        if self._ages:
            by_outlook = zip(OUTLOOKS, *(amounts for _age, amounts in card.by_age), strict=True)
            self.rows = [[say(label), *map(say, amounts)] for (label, _help), *amounts in by_outlook]
        elif card.refusal is None:
            lifetime, *powers = map(say, card.later)
            self._later = [(say(card.lifetime_label), lifetime), (say(_("Buys after 10 / 20 yrs")), " / ".join(powers))]
        lines = [
            card.name,
            say(card.refusal or card.kind),
            *(" ".join(row) for row in (self._ages, *self.rows, *self._later)),
        ]
        lines = list(filter(None, lines))
        self.setAccessibleName(". ".join(lines))
        self.setToolTip("".join(map(as_tooltip, lines)))
        if is_brief != self._is_brief:
            self._is_brief = is_brief
            self.updateGeometry()
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(150, round((4.2 if self._is_brief else 7.6) * self.fontMetrics().height()) + MARGIN + 2)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, line = theme.current(), self.fontMetrics().height()
        with QPainter(self) as painter:
            self._paint_frame(painter)
            box = QRectF(MARGIN, MARGIN / 2 + 1, self.width() - 2 * MARGIN, line)
            swatch.paint_swatch(painter, QRectF(box.x(), box.y(), 26, line), colours, self.card.place)
            self._write(painter, box.adjusted(31, 0, 0, 0), self.card.name, colours.ink, bold=True)
            box.translate(0, 1.1 * line)
            if self.card.refusal:
                painter.setFont(self.font())
                painter.setPen(QColor(colours.warning))
                painter.drawText(box.adjusted(0, 0, 0, self.height()), Qt.TextFlag.TextWordWrap, say(REFUSED))
            elif self._ages:
                self._paint_by_age(painter, box)
            else:
                self._paint_figures(painter, box)

    def _paint_by_age(self, painter: QPainter, box: QRectF) -> None:
        colours, line = theme.current(), box.height()
        self._write(painter, box, say(self.card.kind), colours.soft_ink)
        width = min(box.width() / 4.3, 1.5 * self.fontMetrics().horizontalAdvance("€ 0.000"))
        for index, (label, *cells) in enumerate([["", *self._ages], *self.rows]):
            box.translate(0, 1.3 * line if index < 2 else 1.1 * line)
            colour = colours.ink if index else colours.soft_ink
            self._write(painter, box.adjusted(0, 0, -width * len(cells), 0), label, colour)
            for place, text in enumerate(reversed(cells), start=1):
                cell = QRectF(box.right() - place * width, box.y(), width, line)
                self._write(painter, cell, text, colour, Align.AlignRight, bold=index == 2)

    def _paint_frame(self, painter: QPainter) -> None:
        colours = theme.current()
        pen = QPen(colours.colour(self.card.place), 2) if self.isChecked() else QPen(QColor(colours.rule), 1)
        if self.hasFocus():
            pen = QPen(QColor(colours.ink), 2, Qt.PenStyle.DotLine)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(pen)
        painter.setBrush(QColor(colours.paper))
        painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)

    def _paint_figures(self, painter: QPainter, box: QRectF) -> None:
        colours, metrics, line = theme.current(), self.fontMetrics(), box.height()
        if not self._is_brief:
            self._write(painter, box, say(self.card.kind), colours.soft_ink)
            box.translate(0, 1.2 * line)
        for_ratio = metrics.horizontalAdvance("000%") + min(24.0, box.width() / 30)
        for index, (label, amount, ratio) in enumerate(self.rows):
            self._write(painter, box, ratio, colours.soft_ink, Align.AlignRight)
            self._pair(painter, box.adjusted(0, 0, -for_ratio, 0), label, amount, colours.ink, bold=index == 1)
            box.translate(0, line)
        for label, value in () if self._is_brief else self._later:
            self._pair(painter, box.translated(0, line / 4), label, value, colours.soft_ink)
            box.translate(0, line)

    def _pair(self, painter: QPainter, box: QRectF, label: str, value: str, colour: str, bold: bool = False) -> None:
        self._write(painter, box, value, colour, Align.AlignRight, bold)
        self._write(painter, box.adjusted(0, 0, -painter.fontMetrics().horizontalAdvance(value) - 3, 0), label, colour)

    def _write(
        self, painter: QPainter, box: QRectF, text: str, colour: str, side: Align = Align.AlignLeft, bold: bool = False
    ) -> None:
        """Words that do not fit are first set smaller, and only then shortened."""
        font = QFont(self.font())
        font.setBold(bold)
        painter.setFont(font)
        size = smallest = painter.fontInfo().pixelSize()
        while painter.fontMetrics().horizontalAdvance(text) > box.width() and smallest > 0.85 * size:
            smallest -= 1
            font.setPixelSize(smallest)
            painter.setFont(font)
        if painter.fontMetrics().horizontalAdvance(text) > box.width():
            text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, int(box.width()))
        painter.setPen(QColor(colour))
        painter.drawText(box, side | Align.AlignVCenter, text)


class Cards(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._grid = document, QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self.views: list[CardView] = []
        document.changed.connect(self._mark_selected)

    def show_cards(self, cards: Sequence[Card]) -> None:
        if len(cards) != len(self.views):
            self._make_views(len(cards))
        for view, card in zip(self.views, cards, strict=True):
            view.show_card(card, is_brief=len(cards) > MOST_IN_A_ROW)
        self._mark_selected()

    def _make_views(self, count: int) -> None:
        while self.views:
            self._grid.removeWidget(self.views[-1])
            discard(self.views.pop())
        in_a_row = count if count <= MOST_IN_A_ROW else ceil(count / 2)
        for index in range(count):
            self.views.append(view := CardView())
            view.clicked.connect(lambda _ticked=False, view=view: self._select(view))
            self._grid.addWidget(view, *divmod(index, in_a_row))
        for index in range(MOST_IN_A_ROW):
            self._grid.setColumnStretch(index, int(index < max(2, in_a_row)))

    def _select(self, view: CardView) -> None:
        self._document.select(view.card.place)
        self._mark_selected()

    def _mark_selected(self) -> None:
        for view in self.views:
            view.setChecked(view.card.place == self._document.selected)
