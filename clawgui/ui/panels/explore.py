"""The Explore tab: the Explore menu's commands as buttons."""

from itertools import groupby

from PySide6.QtWidgets import QGridLayout, QWidget

from clawgui.ui.menus import Menus
from clawgui.ui.widgets import button, column, text_label

_SECTIONS = (
    ("Basics", "Textbook questions, lit up on the drawing."),
    ("What if", "Which single removal changes a class or a value?"),
    ("Shrink", "Cut a counterexample down until no vertex can go."),
    ("Sweep", "Test a conjecture on a file of graphs, all small graphs or random ones."),
)


class ExplorePanel(QWidget):
    def __init__(self, menus: Menus) -> None:
        super().__init__()
        rows = [row for row in menus.rows.values() if row.menu == "Explore"]
        groups = [list(group) for _, group in groupby(rows, lambda row: row.group)]
        layout = column(margin=8)
        for (title, description), group in zip(_SECTIONS, groups, strict=True):
            grid = QGridLayout()
            for place, row in enumerate(group):
                pressed = menus.actions[row.name].trigger
                grid.addWidget(button(row.title, row.tip, pressed), *divmod(place, 2))
            layout.addLayout(
                column(text_label(title, "heading"), text_label(description, "muted"), grid)
            )
            layout.addSpacing(10)
        layout.addStretch()
        self.setLayout(layout)
