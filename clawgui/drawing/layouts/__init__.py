"""Automatic layouts. `table` is the way in; inside, a point is a complex number, in cm."""
