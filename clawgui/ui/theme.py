"""The window's own colours and icons, in light and dark."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from clawgui.drawing.colors import DARK, LIGHT, Theme, mix
from clawgui.ui.canvas.overlay import ACCENT

CHOICES = ("system", "light", "dark")


class _Chrome(NamedTuple):
    window: str
    line: str
    button: str
    good: str
    bad: str


_CHROME = {
    "light": _Chrome("#f4f5f7", "#d5d9de", "#ffffff", "#00694d", "#b04300"),
    "dark": _Chrome("#262a30", "#3f454e", "#323740", "#5fd3ae", "#ffa066"),
}


def chosen_theme(choice: str) -> Theme:
    if choice not in ("light", "dark"):
        dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        return DARK if dark else LIGHT
    return DARK if choice == "dark" else LIGHT


def icon(name: str, theme: Theme) -> QIcon:
    import qtawesome

    faint = mix(theme.ink, theme.paper, 0.65)
    return qtawesome.icon(f"mdi6.{name}", color=theme.ink, color_disabled=faint)


def adopt(theme: Theme) -> None:
    """Give the application the theme's palette, in the one style that obeys it everywhere."""
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("fusion")
    if QApplication.palette() != (palette := _palette_of(theme)):
        QApplication.setPalette(palette)


def _palette_of(theme: Theme) -> QPalette:
    chrome, role = _CHROME[theme.name], QPalette.ColorRole
    palette = QPalette(QColor(chrome.button), QColor(chrome.window))
    for roles, color in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), theme.ink),
        ((role.Base, role.ToolTipBase), theme.paper),
        ((role.AlternateBase,), chrome.window),
        ((role.PlaceholderText,), mix(theme.muted, theme.paper, 0.25)),
        ((role.Highlight, role.Accent, role.Link), ACCENT),
        ((role.HighlightedText,), "#ffffff"),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(
            QPalette.ColorGroup.Disabled, each, QColor(mix(theme.ink, theme.paper, 0.6))
        )
    return palette


def style_sheet(theme: Theme) -> str:
    window, line, button, good, bad = _CHROME[theme.name]
    tint, faint = mix(button, ACCENT, 0.16), mix(theme.ink, theme.paper, 0.6)
    return f"""
    QToolBar {{ background: {window}; border: 0; border-bottom: 1px solid {line}; padding: 3px; }}
    QToolBar::separator {{ background: {line}; width: 1px; margin: 5px 6px; }}
    QToolButton {{ border: 1px solid transparent; border-radius: 5px; padding: 3px; }}
    QToolButton:hover {{ background: {mix(window, theme.ink, 0.08)}; }}
    QToolButton:checked {{ background: {tint}; border-color: {ACCENT}; }}
    QToolButton:focus, QPushButton:focus {{ border-color: {ACCENT}; }}
    QToolButton::menu-indicator {{ image: none; }}
    QPushButton {{ background: {button}; border: 1px solid {line}; border-radius: 5px;
                   padding: 4px 8px; }}
    QPushButton:hover {{ border-color: {ACCENT}; }}
    QPushButton:pressed, QPushButton:checked, QPushButton:default {{
        background: {tint}; border-color: {ACCENT}; }}
    QPushButton:disabled {{ color: {faint}; background: {window}; }}
    QPushButton::menu-indicator {{ image: none; width: 0; }}
    QTabWidget::pane {{ border: 0; border-top: 1px solid {line}; }}
    QTabBar::tab {{ padding: 5px 12px; border: 0; border-bottom: 2px solid transparent;
                    color: {theme.muted}; }}
    QTabBar::tab:selected {{ color: {theme.ink}; border-bottom-color: {ACCENT}; }}
    QMainWindow::separator, QSplitter::handle {{ background: {line}; width: 1px; height: 1px; }}
    QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
    QTreeWidget::item {{ padding: 3px 2px; }}
    QStatusBar {{ border-top: 1px solid {line}; }}
    QStatusBar::item {{ border: 0; }}
    QProgressBar {{ border: 0; border-radius: 3px; background: {line}; }}
    QProgressBar::chunk {{ background: {ACCENT}; }}
    QScrollBar {{ background: transparent; width: 9px; height: 9px; }}
    QScrollBar::handle {{ background: {mix(window, theme.ink, 0.25)}; border-radius: 3px;
                          margin: 1px; }}
    QScrollBar::handle:vertical {{ min-height: 28px; }}
    QScrollBar::handle:horizontal {{ min-width: 28px; }}
    QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
    QScrollBar::add-page, QScrollBar::sub-page {{ background: transparent; }}
    QCheckBox::indicator:unchecked {{ width: 12px; height: 12px; border-radius: 2px;
                                      border: 1px solid {faint}; background: {theme.paper}; }}
    QLineEdit {{ border: 1px solid {line}; border-radius: 4px; padding: 2px; }}
    QLineEdit:focus {{ border-color: {ACCENT}; }}
    QPushButton[role="topic"] {{ background: transparent; border-color: transparent;
                                 font-weight: 600; text-align: left; padding: 4px 0; }}
    *[role="heading"], *[role="good"], *[role="bad"] {{ font-weight: 600; }}
    *[role="muted"] {{ color: {theme.muted}; }}
    *[role="good"] {{ color: {good}; }}
    *[role="bad"] {{ color: {bad}; }}
    QFrame[role="card"] {{ border: 0; border-top: 1px solid {line}; }}
    QFrame[role="open card"] {{ background: {theme.paper}; border: 0;
                                border-top: 1px solid {line}; }}
    QFrame[role="notice"] {{ background: {mix(theme.paper, ACCENT, 0.12)};
                             border: 1px solid {ACCENT}; border-radius: 6px; }}
    QFrame[role="error"] {{ background: {mix(theme.paper, bad, 0.12)}; border: 1px solid {bad};
                            border-radius: 6px; }}
    QPushButton[role="member"], QPushButton[role="outside"], QPushButton[role="unknown"] {{
        padding: 2px 5px; border-radius: 9px; border-color: transparent; text-align: left;
        font-size: 11px; color: {theme.muted}; background: {mix(window, theme.ink, 0.06)}; }}
    QPushButton[role="member"] {{ color: {good}; background: {mix(window, good, 0.13)}; }}
    QPushButton[role="outside"] {{ color: {bad}; background: {mix(window, bad, 0.1)}; }}
    QTabBar QToolButton {{ padding: 0; color: {theme.muted}; }}
    QPushButton[role]:hover, QPushButton[role]:focus {{ border-color: {ACCENT}; }}
    """
