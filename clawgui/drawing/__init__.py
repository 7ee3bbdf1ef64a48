"""A graph as drawn: positions, styles, edits, layouts, highlights and figures."""
