"""Writes a `Report` as a PDF."""

import os
import sys
import textwrap
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QFont, QImage, QImageReader

from engine.base import disk
from engine.base.errors import FieldMessage, InputError
from engine.base.exhibits import Board, Chart, Lead, Passage, Ranges, Row, Statements, Table
from engine.base.progress import report_progress
from engine.base.text import Text, Wording, _
from engine.case.case import Case
from engine.report.contents import Report, Section
from gui.charts.picture import on_paper
from gui.charts.ranges import RangesDrawing
from gui.report.html import column_shares, element, narrow_tables, statements_html, table_html
from gui.report.pages import Pages
from gui.shell.application import application
from gui.shell.theme import LIGHT

TITLE = _("Pension comparison")
STUDY_TITLE = _("The move to the new pension law")
FILE_TITLE = _("The advisor's file")
FOR_THE_FILE = _("The answers, the advice and the figures behind the client's report.")
CHART_HEIGHT, LOGO = 255, QSize(170, 70)
FEW_BARS = 4  # with more, paper shows them at one age
SHORT_TABLE = 30  # rows; one that is no longer is not split over pages
LONG_TABLE = 70  # rows; no page holds more
LONGEST_PARAGRAPH = 2_500  # characters, so that each fits a page


def without_window() -> None:
    """Start Qt for a command, which needs its fonts but on Linux no screen."""
    if sys.platform == "linux":
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application()


def write_pdf(path: Path, report: Report, wording: Wording) -> None:
    _write(path, partial(pages_for, report.case, wording), lambda pages: drawn(pages, report, wording))


def write_letters(path: Path, case: Case, letters: Sequence[Section], wording: Wording) -> None:
    def steps(pages: Pages) -> Iterator[float]:
        for done, letter in enumerate(letters):
            pages.turn()
            if logo:
                _letterhead(pages, "", logo)
            yield from (done / len(letters) for _step in _section(pages, letter, wording))

    logo = _logo(case)
    _write(path, partial(_staff_pages, case, _("Letters"), wording, False), steps)


def write_study(path: Path, case: Case, sections: Sequence[Section], wording: Wording) -> None:
    """Write the employer's study, whose last section is its appendix."""

    def steps(pages: Pages) -> Iterator[float]:
        lines = [_("A study for the employer and the works council, as of {day}.", day=case.valuation_date)]
        lines.append(
            _("A ladder is a premium that rises with age. Under the new law it becomes flat: one rate for all.")
        )
        if case.report.advisor:
            lines.append(_("Advisor: {name}", name=case.report.advisor[:200]))
        head = element("h1", STUDY_TITLE, wording) + "".join(element("p", line, wording) for line in lines)
        _letterhead(pages, head, logo)
        for done, section in enumerate(sections):
            if section is sections[-1]:
                pages.turn()
            yield from (done / len(sections) for _step in _section(pages, section, wording))

    logo = _logo(case)
    _write(path, partial(_staff_pages, case, STUDY_TITLE, wording, True), steps)


def _staff_pages(case: Case, title: Text, wording: Wording, numbered: bool, device: QBuffer) -> Pages:
    foot = " · ".join(filter(None, [case.report.advisor, wording.say(case.valuation_date)]))
    return Pages(device, wording.say(title), foot, numbered)


def _write(path: Path, start: Callable[[QBuffer], Pages], steps: Callable[[Pages], Iterator[float]]) -> None:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    with closing(start(buffer)) as pages:
        for share_done in steps(pages):
            report_progress(_("Writing the report"), share_done)
    with disk.replacing(path) as temporary:
        temporary.write_bytes(buffer.data().data())


def pages_for(case: Case, wording: Wording, device: QBuffer | None, scale: float = 1.0) -> Pages:
    foot = " · ".join(filter(None, ["Pensioenweger", case.participant.name, wording.say(case.valuation_date)]))
    return Pages(device, wording.say(TITLE), foot, numbered=True, scale=scale)


def drawn(pages: Pages, report: Report, wording: Wording) -> Iterator[float]:
    """Draw the report in small steps, yielding the share that is done, so that the window can process events."""
    logo, sections = _logo(report.case), [*report.sections, *report.appendix]
    if report.sections:
        _head(pages, TITLE, report.case, logo, wording)
    for done, section in enumerate(sections):
        if done == len(report.sections):
            pages.turn()
            _head(pages, FILE_TITLE, report.case, logo, wording)
            pages.write(element("p", FOR_THE_FILE, wording))
        yield from (done / len(sections) for _step in _section(pages, section, wording))


def _section(pages: Pages, section: Section, wording: Wording) -> Iterator[None]:
    heading = element("h2", section.title, wording)
    for exhibit in section.exhibits:
        yield
        if isinstance(exhibit, Table):
            yield from _table(pages, heading, exhibit, wording)
        elif isinstance(exhibit, Chart | Board):
            _chart(pages, heading, exhibit, wording)
        elif isinstance(exhibit, Ranges):
            _ranges(pages, heading, exhibit, wording)
        elif isinstance(exhibit, Statements):
            pages.write(heading + statements_html(exhibit, wording))
        elif isinstance(exhibit, Lead):
            pages.write(heading + element("p", exhibit.text, wording, 'class="lead"'))
        elif isinstance(exhibit, Passage):
            _words(pages, heading + element("p", exhibit.title, wording, 'class="title"'), exhibit.text, wording)
        elif isinstance(exhibit, Text):
            _words(pages, heading, exhibit, wording)
        heading = ""


def _logo(case: Case) -> QImage | None:
    if case.report.logo is None:
        return None
    reader = QImageReader(str(case.report.logo))
    reader.setScaledSize(reader.size().scaled(LOGO * 4, Qt.AspectRatioMode.KeepAspectRatio))
    if (image := reader.read()).isNull():
        text = _("The logo cannot be read. Choose a PNG, JPEG or SVG file, or none.")
        raise InputError(FieldMessage(text, ("report", "logo")), file=case.report.logo)
    return image


def _head(pages: Pages, title: Text, case: Case, logo: QImage | None, wording: Wording) -> None:
    person = case.participant
    lines = [_("For {name}", name=person.name[:200])] if person.name else []
    lines.append(
        _(
            "Born on {birth}, retirement age {age:age}. Calculated as of {day}.",
            birth=person.birth_date,
            age=case.retirement_age,
            day=case.valuation_date,
        )
    )
    if case.report.advisor:
        lines.append(_("Advisor: {name}", name=case.report.advisor[:200]))
    html = element("h1", title, wording) + "".join(element("p", line, wording) for line in lines)
    _letterhead(pages, html, logo)


def _letterhead(pages: Pages, html: str, logo: QImage | None) -> None:
    pages.write(html, pages.width - (LOGO.width() + 10 if logo else 0), LOGO.height())
    if logo is not None:
        size = QSizeF(logo.size()).scaled(QSizeF(LOGO), Qt.AspectRatioMode.KeepAspectRatio)
        pages.painter.drawImage(QRectF(pages.width - size.width(), 0, size.width(), size.height()), logo)


def _words(pages: Pages, heading: str, text: Text, wording: Wording) -> None:
    for part in textwrap.wrap(wording.say(text), LONGEST_PARAGRAPH):
        pages.write(heading + element("p", part, wording))
        heading = ""


def _chart(pages: Pages, heading: str, chart: Chart | Board, wording: Wording) -> None:
    if isinstance(chart, Board):
        size = QSize(round(pages.width * (1.25 if chart.groups else 1.1)), CHART_HEIGHT)
    else:
        keys = sum(3 if line.band else 1 for line in chart.lines if not line.filled)
        size = QSize(pages.width, CHART_HEIGHT + 12 * max(0, keys - 2))
    canvas, note = on_paper(chart, size, wording), element("p", chart.note, wording, 'class="note"')
    scale = pages.width / canvas.width()
    pages.keep_together(pages.height_of(heading + note) + scale * canvas.height() + 12)
    if heading:
        pages.write(heading)
    corner = pages.take(scale * canvas.height(), gap=0)
    canvas.draw_on(pages.painter, corner, scale)
    pages.write(note)


def _ranges(pages: Pages, heading: str, ranges: Ranges, wording: Wording) -> None:
    font = QFont()
    font.setPixelSize(12)
    heading += element("p", ranges.title, wording, 'class="title"')
    note = element("p", ranges.note, wording, 'class="note"')
    steps = sorted({0, ranges.telling_step}) if len(ranges.bars) <= FEW_BARS else [ranges.telling_step]
    for step in steps:
        drawing = RangesDrawing(ranges, LIGHT, wording, font, step)
        heading += element("p", ranges.steps[step], wording, 'class="heading"') if ranges.steps[step] else ""
        pages.keep_together(pages.height_of(heading + note) + drawing.height() + 24)
        pages.write(heading, gap=4)
        corner = pages.take(drawing.height(), gap=4)
        drawing.paint(pages.painter, QRectF(corner, QSizeF(pages.width, drawing.height())))
        heading = ""
    pages.write(note)


def _table(pages: Pages, heading: str, whole: Table, wording: Wording) -> Iterator[None]:
    for table in narrow_tables(whole):
        rows = list(table.rows)
        html_of = partial(table_html, table, column_shares(table, wording), wording)
        while rows:
            yield
            pages.keep_together(pages.height_of(heading + html_of(rows[:SHORT_TABLE])))
            count = yield from _rows_that_fit(pages, heading, html_of, rows)
            yield
            pages.write(heading + html_of(rows[:count]))
            heading, rows = "", rows[count:]
            if rows:
                pages.turn()


def _rows_that_fit(
    pages: Pages, heading: str, html_of: Callable[[list[Row]], str], rows: list[Row]
) -> Generator[None, None, int]:
    """Find by bisection how many rows fit on this page, yielding before each try. No page ends in a heading row."""
    count, most = 1, min(len(rows), LONG_TABLE)
    guess = most
    while count < most:
        yield
        if pages.height_of(heading + html_of(rows[:guess])) <= pages.room:
            count = guess
        else:
            most = guess - 1
        guess = (count + most + 1) // 2
    return count - 1 if 1 < count < len(rows) and not rows[count - 1].cells else count
