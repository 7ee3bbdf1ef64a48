"""A run that stops at a chosen point, so that no test depends on the clock."""

from clawgui.results.run import Run


class StopsAfter(Run):
    """Lets this many calls of `check` pass, then cancels itself."""

    def __init__(self, checks, **options):
        super().__init__(**options)
        self.checks = checks

    def check(self):
        self.checks -= 1
        if self.checks < 0:
            self.cancel()
        super().check()
