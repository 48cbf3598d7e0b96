"""What the names on a command line stand for."""

import glob
import sys
from collections.abc import Iterable
from pathlib import PurePath

_COMPRESSED = (".gz", ".gzip", ".bz2", ".bzip2")


def expand_wildcards(names: Iterable[str]) -> list[str]:
    """Windows' shells leave * and ? to the program. A pattern that matches nothing stays."""
    if sys.platform != "win32":
        return list(names)
    return [match for name in names for match in _matches(name) or [name]]


def ending_of(name: str) -> str:
    """The ending that names a file's format: "xml" for "a.XML.gz"."""
    path = PurePath(name.lower())
    return (path.with_suffix("") if path.suffix in _COMPRESSED else path).suffix[1:]


def _matches(pattern: str) -> list[str]:
    # The ? of a long path's prefix is no wildcard, and on Windows neither is a bracket.
    if not {"*", "?"} & set(pattern.removeprefix("\\\\?\\")):
        return []
    return sorted(glob.glob(pattern.replace("[", "[[]")))  # noqa: PTH207 (it may be absolute)
