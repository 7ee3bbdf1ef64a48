"""Numbers as a person would type them into a figure's source."""


def rounded(value: float, places: int = 2) -> str:
    """Return a number to at most so many places, with no trailing zero and no minus zero.

    >>> rounded(1.5), rounded(-0.001), rounded(20)
    ('1.5', '0', '20')
    """
    return f"{value:z.{places}f}".rstrip("0").rstrip(".")
