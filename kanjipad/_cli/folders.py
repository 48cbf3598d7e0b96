"""The files in a folder that a command can read."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path

from kanjipad._cli.file_names import ending_of
from kanjipad._cli.labels import LABELS_FILE
from kanjipad._cli.terminal import report
from kanjipad_core import INK_FORMATS, FormatError, is_picture, read_samples

_INK_ENDINGS = {*INK_FORMATS, "svg"}


def input_files(
    top: str,
    pictures: bool,
    on_error: Callable[[OSError], None],
    listed_in: Callable[[str], list[str]] | None = None,
) -> Iterator[str]:
    """The files under `top` in order of name, without hidden ones and those of other kinds.

    With `listed_in`, and if there is no ink, a table of labels stands for the files that it lists.
    """
    paths = list(_walk(top, on_error))
    listed: set[str] = set()
    tables = [path for path in paths if path.name == LABELS_FILE and path.is_file()]
    if listed_in and tables and all(_is_of_other_kind(path, pictures) for path in paths):
        for table in tables:
            files = listed_in(str(table))
            listed.update(map(os.path.normpath, [str(table), *files]))
            yield from files
    for path in paths:
        if os.path.normpath(path) in listed:
            continue
        if _is_of_other_kind(path, pictures):
            report(f"{path}: skipped, as it is not an ink file")
        else:
            yield str(path)


def _walk(top: str, on_error: Callable[[OSError], None]) -> Iterator[Path]:
    visited = set()
    for folder, subfolders, names in os.walk(top, onerror=on_error, followlinks=True):
        real_folder = os.path.realpath(folder)
        if real_folder in visited:
            subfolders.clear()
            continue
        visited.add(real_folder)
        subfolders[:] = _visible(subfolders)
        yield from (Path(folder, name) for name in _visible(names))


def _visible(names: list[str]) -> list[str]:
    return sorted(name for name in names if not name.startswith("."))


def _is_of_other_kind(path: Path, pictures: bool) -> bool:
    """True of a README or a licence. A broken ink file is still one, and is reported when read."""
    try:
        # Reading a pipe or a device could wait for ever.
        if path.exists() and not path.is_file():
            return True
        if ending_of(path.name) not in _INK_ENDINGS:
            with path.open("rb") as file:
                if is_picture(file, path.name):
                    return not pictures
                next(read_samples(file), None)
    except (FormatError, OSError) as error:
        return isinstance(error, FormatError) and error.reason == "unknown format"
    return False
