"""A reader: a process that fetches another program's copy, since that program may hang.

It writes each kind with its content as soon as it has them. Its argument is a `Purpose`.
"""

import marshal
import sys
from collections.abc import Callable, Sequence
from enum import Enum

from kanjipad._desktop.clipboards.contents import FILES, PNG, SVG, TEXT, TEXT_NAMES

_PICTURES = (PNG, "image/jpeg", "image/webp")
_NOT_CONTENT = {
    *("TARGETS", "TIMESTAMP", "MULTIPLE", "SAVE_TARGETS", "DELETE", "application/x-qt-image"),
    *("STRING", "TEXT", "COMPOUND_TEXT", TEXT, *TEXT_NAMES),
}


class Purpose(Enum):
    PASTE = "paste"
    RESTORE = "restore"


def wanted_kinds(offered: Sequence[str], purpose: Purpose) -> dict[str, str]:
    """The kinds to ask for, by the name to keep them under, the most needed first."""
    texts = [kind for kind in (*TEXT_NAMES, TEXT) if kind in offered]
    wanted = {TEXT: texts[0]} if texts else {}
    # A program offers one picture in many formats, and makes each only when it is asked.
    pictures = [kind for kind in offered if kind.startswith("image/") and kind != SVG]
    pictures.sort(key=lambda kind: (*_PICTURES, kind).index(kind))
    others = [kind for kind in offered if kind not in _NOT_CONTENT and kind not in pictures]
    if purpose is Purpose.PASTE:
        others = [kind for kind in others if kind == FILES]
    return wanted | {kind: kind for kind in (*pictures[:1], *others)}


def pass_on(offered: Sequence[str], read: Callable[[str], bytes]) -> None:
    """What a reader does."""
    for name, kind in wanted_kinds(offered, Purpose(sys.argv[1])).items():
        marshal.dump((name, read(kind)), sys.stdout.buffer)
        sys.stdout.buffer.flush()
