"""What bad input or a bad disk can cause, in the user's language."""

import errno

from kanjipad._common.stores.database import StoreError
from kanjipad._common.translation import is_english, tr
from kanjipad_core import DataError, FormatError, InkError, PictureError

# Anything else is a bug, and is raised as one.
EXPECTED = (DataError, FormatError, InkError, OSError, PictureError, StoreError)


def explain(error: Exception, file: object = None) -> str:
    """A sentence for one of the EXPECTED errors, which names the `file` that caused it."""
    if isinstance(error, PictureError):
        cause = _picture_problem(error.reason)
    elif isinstance(error, OSError):
        file, cause = error.filename or file, _disk_problem(error)
    elif is_english() or isinstance(error, StoreError):
        return str(error)  # The core's own messages say more, but only in English.
    elif isinstance(error, DataError):
        return tr("A data file is missing or damaged. Reinstall Kanjipad.")
    elif isinstance(error, InkError):
        cause = tr("That is more ink than can be read at once.")
    elif file:
        cause = tr("That is not an ink file, or it is damaged.")
    else:
        cause = tr("The ink cannot be saved in that format.")
    return f"{file}: {cause}" if file else cause


def unexpected(log_path: object = None) -> str:
    """The sentence for any other error."""
    message = tr("Something went wrong. Your ink and your text are kept.")
    details = tr("The details are in {path}").format(path=log_path)
    return f"{message}\n{details}" if log_path else message


def _picture_problem(reason: str) -> str:
    return {
        "blank": tr("The picture is blank."),
        "too large": tr("The picture is too large. Crop it to under 70 million pixels and 64 MiB."),
        "unknown format": tr("That is not a PNG, JPEG or WebP picture."),
        "not text": tr("No text was found. Drag over a word, or write over the picture."),
        "page": tr("That is too much text. Drag over the word or line that you want."),
    }.get(reason, tr("The picture is damaged or cut short."))


def _disk_problem(error: OSError) -> str:
    known = {
        errno.ENOENT: tr("There is no such file or folder."),
        errno.EACCES: tr("You have no permission to use it."),
        errno.EISDIR: tr("That is a folder, not a file."),
        errno.ENOSPC: tr("The disk is full."),
        errno.EROFS: tr("The disk is read-only."),
    }
    other = error.strerror if is_english() else None
    return known.get(error.errno or 0) or other or tr("The file cannot be read or written.")
