"""Messages that float over the top of the canvas and never block."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QFrame, QWidget

from clawgui.ui.widgets import button, column, row, text_label
from clawgui.ui.workspace import Notice

_MOST = 4
_LONGEST = 600


class Notices(QWidget):
    """Errors and questions stay until dismissed. Other notices go by themselves."""

    def __init__(self, canvas: QWidget) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._cards: dict[QFrame, Notice] = {}
        self._layout = column()
        self.setLayout(self._layout)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.hide()
        canvas.installEventFilter(self)

    @property
    def texts(self) -> list[str]:
        return [notice.text for notice in self._cards.values()]

    @property
    def has_error(self) -> bool:
        return any(notice.error for notice in self._cards.values())

    def post(self, notice: Notice) -> None:
        passing = [card for card, old in self._cards.items() if not old.choices]
        same = [card for card, old in self._cards.items() if old.text == notice.text]
        for card in {*passing[: 1 - _MOST], *same}:
            self._dismiss(card)
        card = QFrame()
        card.setProperty("role", "error" if notice.error else "notice")
        card.setAccessibleName(notice.text)
        label = text_label(notice.text[:_LONGEST] + "…" * (len(notice.text) > _LONGEST))
        label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = row(label, margin=6)
        layout.setStretch(0, 1)
        for title, action in (*notice.choices, ("✕", None)):
            choice = button(title, "" if action else "Dismiss", self._choose(card, action))
            choice.setAccessibleName(title if action else "Dismiss")
            layout.addWidget(choice, alignment=Qt.AlignmentFlag.AlignTop)
        card.setLayout(layout)
        self._cards[card] = notice
        self._layout.addWidget(card)
        card.show()
        if not (notice.error or notice.choices):
            QTimer.singleShot(3000 + 60 * len(notice.text), card, lambda: self._dismiss(card))
        self._place()

    def dismiss_all(self) -> bool:
        """Dismiss all that ask nothing, and return whether there were any."""
        cards = [card for card, notice in self._cards.items() if not notice.choices]
        for card in cards:
            self._dismiss(card)
        return bool(cards)

    def _choose(self, card: QFrame, action: Callable[[], object] | None) -> Callable[[], None]:
        def choose() -> None:
            self._dismiss(card)
            if action is not None:
                action()

        return choose

    def _dismiss(self, card: QFrame) -> None:
        if self._cards.pop(card, None) is not None:
            self._layout.removeWidget(card)
            card.hide()
            card.deleteLater()
            self._place()

    def _place(self) -> None:
        width = min(680, self._canvas.width() - 20)
        height = self._layout.totalHeightForWidth(width)
        self.setGeometry((self._canvas.width() - width) // 2, 8, width, max(height, 0))
        self.setVisible(bool(self._cards))
        self.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False
