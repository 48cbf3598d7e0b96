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
    COARSE,
    DOTTED,
    HALF_WIDTH,
    MASTER_SIZE,
    NARROW,
    PRINTED,
    TURNED,
    TYPEFACES,
    Source,
    gather,
    pixel_fonts,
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
_FORM_SAMPLES, _KANJI_FORM_SAMPLES = 128, 28
_ONLY_IN_PRINT = "♥―"
_WRITING_SIZE = Size(dimensions=96, selecting=96, samples_to_an_axis=4)
_PRINT_SIZE = Size(dimensions=128, selecting=48, samples_to_an_axis=12)
_TURNED_IN_COLUMNS = "ー〜～…‥―()（）「」『』【】〔〕〈〉《》[]=→←" + ascii_letters + digits
_KANJI_TYPEFACES_MEASURED = 3
_FULL_SIZED = "漢"


def writing_model(characters: str, checkpoints: Path | None = None) -> _data_file.Arrays:
    return fit(characters, by_tier(characters, WRITING_SOURCES, checkpoints), _WRITING_SIZE)


def print_model(characters: str, checkpoints: Path | None = None) -> _data_file.Arrays:
    """A class for each character that a typeface has, and one for each of its other forms."""
    upright = "".join(filter(print_typefaces, characters + _ONLY_IN_PRINT))
    classes = [(char, PRINTED) for char in upright]
    samples = by_tier(upright, PRINT_SOURCES, checkpoints)
    kana = [char for char in upright if script_of(char) in ("hiragana", "katakana")]
    for kind, chars, count in (
        (TURNED, _TURNED_IN_COLUMNS, _FORM_SAMPLES),
        (NARROW, HALF_WIDTH, _FORM_SAMPLES),
        (COARSE, [*kana, *digits, *'゛゜"°'], _FORM_SAMPLES),
        (DOTTED, [char for char in upright if _tier(char) == NOT_KANJI], _FORM_SAMPLES),
        (DOTTED, [char for char in upright if _tier(char) == COMMON], _KANJI_FORM_SAMPLES),
    ):
        members = "".join(char for char in chars if char in upright and _measured_in(char, kind))
        classes += [(char, kind) for char in members]
        samples += gather(members, [Source(kind, count)], checkpoints)
    return {
        **fit("".join(char for char, _ in classes), samples, _PRINT_SIZE),
        "turned": np.array([kind == TURNED for _, kind in classes], np.uint8),
        "extents": np.array([_extent(*each) for each in classes], "<f2"),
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


def _measured_in(char: str, kind: str) -> list[Typeface]:
    if kind in (DOTTED, COARSE):
        return pixel_fonts(char, kind)
    offered = [each for each in print_typefaces(char) if _FULL_SIZED in characters_in(each)]
    is_kanji = script_of(char) == "kanji"
    return offered[:: max(len(offered) // _KANJI_TYPEFACES_MEASURED, 1)] if is_kanji else offered


def _extent(char: str, kind: str) -> NDArray[np.float64]:
    """Width, height, and the centre's drop below a kanji's, in kanji heights: mean, deviation."""
    char = HALF_WIDTH[char] if kind == NARROW else char
    measured = []
    for typeface in _measured_in(char, kind):
        if (own := _ink_box(char, typeface)) and (full := _ink_box(_FULL_SIZED, typeface)):
            left, top, right, bottom = own
            drop = (top + bottom - full[1] - full[3]) / 2
            measured.append(np.array([right - left, bottom - top, drop]) / (full[3] - full[1]))
    return np.concatenate([np.mean(measured, axis=0), np.std(measured, axis=0)])


@cache
def _ink_box(char: str, typeface: Typeface) -> tuple[int, int, int, int] | None:
    return ImageOps.invert(printed(char, typeface, typeface.dots or MASTER_SIZE)).getbbox()
