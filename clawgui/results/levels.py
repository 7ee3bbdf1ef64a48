"""The answer to `levels` where more is promised than the levels themselves."""

from clawgui.results.answer import Answer


class DominatingLevels(Answer):
    """Levels whose end vertices are a dominating pair. The checker holds them to that."""
