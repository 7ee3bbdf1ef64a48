"""The second view, beside the drawing, of the graph that a step's algorithm has built."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtWidgets import QSplitter, QWidget

from clawgui.drawing.auxiliary import auxiliary_drawing, auxiliary_highlight
from clawgui.drawing.compose import compose
from clawgui.drawing.highlights import as_rows
from clawgui.results.step import Auxiliary
from clawgui.ui.canvas.viewer import Viewer
from clawgui.ui.document import Document
from clawgui.ui.selection import Item, Selection
from clawgui.ui.widgets import button, column, row, text_label
from clawgui.ui.workspace import Workspace


class AuxiliaryView(QWidget):
    def __init__(self, workspace: Workspace, canvas: Viewer) -> None:
        super().__init__()
        self._workspace, self._canvas = workspace, canvas
        self.auxiliary: Auxiliary | None = None
        self.viewer = Viewer()
        self.viewer.setAccessibleName("Auxiliary graph")
        self.title = text_label(role="heading")
        own = button(
            "Open as a drawing", "Edit this graph in a tab of its own", self.open_as_drawing
        )
        header = row(self.title, own, margin=5)
        header.setStretch(0, 1)
        layout = column(header, self.viewer)
        layout.setStretch(1, 1)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.hide()
        workspace.shown_changed.connect(self._refresh)
        workspace.theme_changed.connect(self._refresh)
        self.viewer.hovered.connect(self._light_drawing)
        canvas.hovered.connect(self._light_auxiliary)

    def open_as_drawing(self) -> None:
        if self.auxiliary is not None:
            self._workspace.add(Document(self.viewer.figure.drawing, self.auxiliary.title))

    def _refresh(self) -> None:
        before, self.auxiliary = self.auxiliary, self._workspace.document.auxiliary
        self._canvas.echo(Selection())
        self.setVisible(self.auxiliary is not None)
        if self.auxiliary is None:
            return
        drawing, highlight = auxiliary_drawing(self.auxiliary), auxiliary_highlight(self.auxiliary)
        self.title.setText(self.auxiliary.title)
        self.viewer.set_figure(compose(drawing, highlight, self._workspace.theme))
        if before is None:
            self._share_room()
        if self.viewer.fitted or before is None or before.nodes != self.auxiliary.nodes:
            self.viewer.fit()

    def _share_room(self) -> None:
        """Give the wider of the two pictures more of the width."""
        ours, theirs = (
            1 + np.ptp(each.figure.positions[:, 0]) if each.figure.drawing.n else 1
            for each in (self.viewer, self._canvas)
        )
        share = int(np.clip(10_000 * ours / (ours + theirs), 3600, 6000))
        if isinstance(splitter := self.parent(), QSplitter):
            splitter.setSizes([10_000 - share, share])

    def _behind(self, kind: str) -> Sequence[Sequence[int]]:
        if self.auxiliary is None:
            return ()
        return (
            self.auxiliary.counterparts if kind == "vertices" else self.auxiliary.edge_counterparts
        )

    def _light_drawing(self, item: Item | None) -> None:
        behind = self._behind(item.kind)[item.row : item.row + 1] if item else ()
        self._canvas.echo(Selection(as_rows(behind[0])) if behind else Selection())

    def _light_auxiliary(self, item: Item | None) -> None:
        if self.auxiliary is None:
            return
        if item is None or item.kind not in ("vertices", "edges"):
            self.viewer.echo(Selection())
            return
        ends = self._workspace.drawing.ends
        wanted = {item.row} if item.kind == "vertices" else set(ends[item.row].tolist())
        nodes, edges = (
            np.flatnonzero([wanted.issubset(each) for each in self._behind(kind)])
            for kind in ("vertices", "edges")
        )
        self.viewer.echo(Selection(nodes, edges))
