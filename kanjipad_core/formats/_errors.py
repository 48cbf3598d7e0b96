"""What reading and writing raise."""

UNKNOWN_FORMAT = "unknown format"


class FormatError(ValueError):
    """An ink file that cannot be read, or samples that a format cannot hold.

    The message is one line: the file, the place and the cause. `reason` is "unknown format" for a
    file or a name that is of none of the formats, and otherwise "invalid".
    """

    def __init__(self, message: str = "", reason: str = "invalid") -> None:
        super().__init__(message)
        self.reason = reason


class Problem(Exception):
    """What a format module raises. The public functions add the file's name."""

    def __init__(self, cause: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(cause)
        self.line = line
        self.column = column


class NotInk(Problem):
    """A file that is in none of the formats, as opposed to a broken one."""


def readable_name(name: str) -> str:
    """Outside a UTF-8 locale, Python holds the bytes of a Japanese file name as surrogates."""
    try:
        return name.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")
    except UnicodeEncodeError:
        return name.encode("utf-8", "backslashreplace").decode("utf-8")


def printable(text: str) -> str:
    """`text` on one line, with nothing that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() or char == "\u3000" else ascii(char)[1:-1]
        for char in readable_name(text)
    )


def quoted(text: str) -> str:
    """A piece of a file, short enough for a message."""
    shown = text if len(text) <= 30 else f"{text[:30]}…"
    # A full-width space is ordinary in a file's name, but here it may be the very fault.
    return "'" + shown.replace("\u3000", r"\u3000") + "'"
