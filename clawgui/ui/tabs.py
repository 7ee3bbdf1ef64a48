"""The row of open documents."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabBar, QToolButton

from clawgui.ui.document import Document
from clawgui.ui.widgets import described, menu_text, plain_tooltip
from clawgui.ui.workspace import Workspace


class DocumentTabs(QTabBar):
    def __init__(self, workspace: Workspace, close: Callable[[Document], None]) -> None:
        super().__init__(expanding=False, movable=True, drawBase=False, autoHide=True)
        self._workspace, self._close = workspace, close
        self.setAccessibleName("Open drawings")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setElideMode(Qt.TextElideMode.ElideMiddle)
        self.currentChanged.connect(lambda place: workspace.switch(workspace.documents[place]))
        self.tabMoved.connect(self._moved)
        workspace.listing_changed.connect(self._refresh)
        self._refresh()

    def _moved(self, old: int, new: int) -> None:
        documents = self._workspace.documents
        documents.insert(new, documents.pop(old))

    def _closer(self) -> QToolButton:
        closer = described(QToolButton(self), "Close tab")
        closer.setText("✕")
        closer.setFixedSize(18, 18)
        closer.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        closer.clicked.connect(
            lambda: self._close(self._workspace.documents[self.tabAt(closer.geometry().center())])
        )
        return closer

    def _refresh(self) -> None:
        documents = self._workspace.documents
        self.blockSignals(True)
        while self.count() > len(documents):
            self.removeTab(self.count() - 1)
        while self.count() < len(documents):
            self.setTabButton(self.addTab(""), QTabBar.ButtonPosition.RightSide, self._closer())
        for place, document in enumerate(documents):
            self.setTabText(place, menu_text(document.name) + " •" * document.modified)
            self.setTabToolTip(place, plain_tooltip(str(document.path or "Not saved yet")))
        self.setCurrentIndex(documents.index(self._workspace.document))
        self.blockSignals(False)
