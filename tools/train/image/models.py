"""What the two models learn from. Common characters get more samples, and with them more axes."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from string import ascii_letters, digits

import numpy as np
from numpy.typing import NDArray
from PIL import ImageOps

from kanjipad_core import _data_file, script_of
from tools.train.image.fitting import Size, fit
from tools.train.image.samples import (
    MASTER_SIZE,
    PRINTED,
    TURNED,
    TYPEFACES,
    Source,
    gather,
    print_typefaces,
)
from tools.typefaces import Typeface, characters_in, printed

COMMON, RARE, NOT_KANJI = "common", "rare", "not kanji"
_LAST_FIRST_LEVEL_ROW = 47
# Ink is read at constant width.
WRITING_SOURCES = {
    COMMON: (Source("constant", 46), Source(TYPEFACES, 9, seed=4)),
    RARE: (Source("constant", 16), Source(TYPEFACES, 4, seed=4)),
    NOT_KANJI: (Source("constant", 120), Source("scc", 8, seed=3), Source(TYPEFACES, 32, seed=4)),
}
PRINT_SOURCES = {
    COMMON: (Source(PRINTED, 64),),
    RARE: (Source(PRINTED, 32),),
    NOT_KANJI: (Source(PRINTED, 288),),
}
_TURNED_SOURCES = (Source(TURNED, 128),)
_WRITING_SIZE = Size(dimensions=96, selecting=96, samples_to_an_axis=4)
_PRINT_SIZE = Size(dimensions=128, selecting=48, samples_to_an_axis=12)
_TURNED_IN_COLUMNS = "ー〜～…‥―()（）「」『』【】〔〕〈〉《》[]=→←" + ascii_letters + digits
_KANJI_TYPEFACES_MEASURED = 3
_FULL_SIZED = "漢"


def writing_model(characters: str, checkpoints: Path | None = None) -> _data_file.Arrays:
    return fit(characters, by_tier(characters, WRITING_SOURCES, checkpoints), _WRITING_SIZE)


def print_model(characters: str, checkpoints: Path | None = None) -> _data_file.Arrays:
    """A class for each character that a typeface has, and another if columns turn it."""
    upright = "".join(filter(print_typefaces, characters))
    turned = "".join(char for char in _TURNED_IN_COLUMNS if char in upright)
    samples = by_tier(upright, PRINT_SOURCES, checkpoints)
    samples += gather(turned, _TURNED_SOURCES, checkpoints)
    return {
        **fit(upright + turned, samples, _PRINT_SIZE),
        "turned": np.repeat(np.array([0, 1], np.uint8), [len(upright), len(turned)]),
        "extents": np.array([_extent(char) for char in upright + turned], "<f2"),
    }


def by_tier(
    characters: str, sources: Mapping[str, Sequence[Source]], checkpoints: Path | None
) -> list[NDArray[np.float16]]:
    found: dict[str, NDArray[np.float16]] = {}
    for tier, own in sources.items():
        members = "".join(char for char in characters if _tier(char) == tier)
        found.update(zip(members, gather(members, own, checkpoints), strict=True))
    return [found[char] for char in characters]


def _tier(char: str) -> str:
    """The common kanji are the first level of JIS X 0208."""
    if script_of(char) != "kanji":
        return NOT_KANJI
    code = char.encode("euc_jp", "ignore")
    return COMMON if len(code) == 2 and code[0] - 0xA0 <= _LAST_FIRST_LEVEL_ROW else RARE


def _extent(char: str) -> NDArray[np.float64]:
    """Width, height, and the centre's drop below a kanji's, in kanji heights: mean, deviation."""
    offered = [each for each in print_typefaces(char) if _FULL_SIZED in characters_in(each)]
    if script_of(char) == "kanji":
        offered = offered[:: max(len(offered) // _KANJI_TYPEFACES_MEASURED, 1)]
    measured = []
    for typeface in offered:
        if (own := _ink_box(char, typeface)) and (full := _ink_box(_FULL_SIZED, typeface)):
            left, top, right, bottom = own
            drop = (top + bottom - full[1] - full[3]) / 2
            measured.append(np.array([right - left, bottom - top, drop]) / (full[3] - full[1]))
    return np.concatenate([np.mean(measured, axis=0), np.std(measured, axis=0)])


@cache
def _ink_box(char: str, typeface: Typeface) -> tuple[int, int, int, int] | None:
    return ImageOps.invert(printed(char, typeface, MASTER_SIZE)).getbbox()
