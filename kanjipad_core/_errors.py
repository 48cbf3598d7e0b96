"""The errors that the core raises."""


class InkError(ValueError):
    """Ink that is malformed or past the limits."""


class PictureError(ValueError):
    """A picture that is broken, blank or past the limits."""


class DataError(RuntimeError):
    """A data file of the package is missing or damaged. The message names it and the cure."""
