"""The errors that the core raises."""


class InkError(ValueError):
    """Ink that is malformed or past the limits."""


class PictureError(ValueError):
    """A picture that cannot be read.

    `reason` is one of "blank", "damaged", "too large", "unknown format", "not text" and "page",
    for a program that words its own message. More may be added.
    """

    def __init__(self, message: str = "", reason: str = "damaged") -> None:
        super().__init__(message)
        self.reason = reason


class DataError(RuntimeError):
    """A data file of the package is missing or damaged. The message names it and the cure."""
