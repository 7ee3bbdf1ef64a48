"""The canvas: one widget that paints the whole figure, and the gestures on it."""
