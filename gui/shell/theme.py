"""Light and dark colours. Each contract has a colour, dashes and a marker, so colour is never the only cue."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QGuiApplication, QPalette, QPen
from PySide6.QtWidgets import QApplication

import resources
from engine.base.text import _

CHOICES = {"system": _("As the system"), "light": _("Light"), "dark": _("Dark")}
DASHES = ((), (5, 2), (1, 1.5), (6, 1.5, 1, 1.5), (2.5, 2.5))
MARKERS = (
    "circle",
    "square",
    "up",
    "diamond",
    "down",
    "star",
    "pentagon",
    "right",
    "plus",
    "cross",
    "diamond",
    "circle",
)
PATTERNS = {  # of the layers in a stack that are no contract
    -3: Qt.BrushStyle.BDiagPattern,
    -5: Qt.BrushStyle.DiagCrossPattern,
    -6: Qt.BrushStyle.Dense6Pattern,
    -8: Qt.BrushStyle.VerPattern,
}
SHORTFALL = -10  # the style of the layer that is missing from a stack


@dataclass(frozen=True)
class Theme:
    window: str
    paper: str
    ink: str
    soft_ink: str
    rule: str
    accent: str
    error: str
    warning: str
    series: str  # ten for contracts, after Okabe and Ito and after Tol, nine for layers and two for other lines

    def colour(self, style: int) -> QColor:
        return QColor(self.series.split()[style])

    def brushes(self, style: int, is_band: bool = False) -> list[QBrush]:
        """The brushes that fill a layer: its colour, and a pattern over that. A band lets what is behind it show."""
        if is_band:
            colour = self.colour(style)
            colour.setAlpha(45)
            return [QBrush(colour)]
        if style == SHORTFALL:
            tint = self.colour(style)
            tint.setAlpha(50)
            return [QBrush(tint), QBrush(self.colour(style), Qt.BrushStyle.FDiagPattern)]
        pattern = [QBrush(QColor(self.paper), PATTERNS[style])] if style in PATTERNS else []
        return [QBrush(self.colour(style)), *pattern]

    def pen(self, style: int, width: float = 2.0) -> QPen:
        pen = QPen(self.colour(style), width)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        if style > 0 and (dashes := DASHES[style % len(DASHES)]):
            pen.setDashPattern(dashes)
        return pen


LIGHT = Theme(
    window="#f1f3f5",
    paper="#ffffff",
    ink="#1c2329",
    soft_ink="#56616b",
    rule="#d5dae0",
    accent="#0b5394",
    error="#b3261e",
    warning="#8a5300",
    series="#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #882255 #999933 #332288 #777777 "
    "#5f8f9f #c4161c #dde29a #d8bc9f #9ed3dc #7fb685 #e9b44c #b8c0c8 #a68fc9 #8c510a #2f4858",
)
DARK = Theme(
    window="#22272c",
    paper="#171b1f",
    ink="#e8ecef",
    soft_ink="#a9b3bc",
    rule="#3d454d",
    accent="#6cb4f0",
    error="#ff9a90",
    warning="#f0bd62",
    series="#4aa8e8 #f58238 #2cc79c #e29cc3 #f0c040 #a6dbfa #e0607e #bfbf55 #9d90f0 #aaaaaa "
    "#7fa8b8 #ff6b6b #a3a862 #8a6a55 #35727d #4f8a5b #b5852a #6b7680 #7d68a6 #d8a45c #c3d4de",
)

_STYLE_SHEET = """
QTabBar::tab {{ padding: 6px 7px; border: none; border-bottom: 3px solid transparent; color: {soft_ink}; }}
QTabBar::tab:selected {{ border-bottom-color: {accent}; color: {ink}; }}
QTabBar::tab:selected:focus, QTabBar::tab:hover {{ background: {rule}; }}
QTabWidget::pane {{ border: none; border-top: 1px solid {rule}; }}
QHeaderView::section {{ background: {paper}; border: none; border-bottom: 1px solid {rule}; padding: 2px 3px; }}
QCheckBox::indicator, QListView::indicator {{ width: 13px; height: 13px; border-radius: 2px; }}
QCheckBox::indicator, QListView::indicator {{ border: 1px solid {soft_ink}; background: {paper}; }}
QCheckBox::indicator:checked, QListView::indicator:checked {{ background: #0b6cb8; image: url("{tick}"); }}
QRadioButton::indicator {{ width: 13px; height: 13px; border-radius: 7px; }}
QRadioButton::indicator {{ border: 1px solid {soft_ink}; background: {paper}; }}
QRadioButton::indicator:checked {{ width: 7px; height: 7px; border: 4px solid {accent}; }}
QCheckBox::indicator:focus, QRadioButton::indicator:focus {{ border-color: {ink}; }}
QLineEdit[tone="error"] {{ border: 1px solid {error}; padding: 1px; }}
QLineEdit[tone="warning"] {{ border: 1px solid {warning}; padding: 1px; }}
QLabel[tone="heading"] {{ color: {accent}; }}
QLabel[tone="soft"] {{ color: {soft_ink}; }}
QLabel[tone="error"] {{ color: {error}; }}
QLabel[tone="warning"] {{ color: {warning}; }}
"""

_current = LIGHT


def current() -> Theme:
    return _current


def choose(name: str) -> None:
    global _current
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    _current = theme = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
    role, palette = QPalette.ColorRole, QPalette(QColor(theme.window), QColor(theme.window))
    for colour, roles in (
        (theme.paper, (role.Base, role.ToolTipBase, role.HighlightedText)),
        (theme.ink, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (theme.soft_ink, (role.PlaceholderText,)),
        (theme.window, (role.AlternateBase,)),
        (theme.accent, (role.Highlight, role.Link, role.Accent)),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, QColor("#8a939b"))
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    if not app.styleSheet():
        app.setStyle("Fusion")
    app.setPalette(palette)
    app.setStyleSheet(_STYLE_SHEET.format(**vars(theme), tick=(resources.FOLDER / "tick.svg").as_posix()))
