"""Features of varied pictures of a character. The same character always gives the same ones."""

import multiprocessing
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageOps
from tqdm import tqdm

from kanjipad_core import script_of
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.features import cropped_cover, features, painted, print_features
from kanjipad_core.painting._modes import PEN_SHARE, Stroke, brush_radius
from kanjipad_core.painting._placing import centred
from tools import typefaces
from tools.train.image.wear import displayed, reproduced, scanned, worn
from tools.typefaces import Typeface, characters_in, printed

# Kinds of source, beside the painting modes. All but the first give the features of print.
TYPEFACES = "typefaces"
PRINTED = "printed"
TURNED = "turned"  # a quarter clockwise, as in a column
NARROW = "narrow"  # half-width katakana
DOTTED = "dotted"  # in a pixel font
COARSE = "coarse"  # in one of eight dots, whose kana have shapes of their own
MASTER_SIZE = 48
_COARSE_DOTS, _LEAST_BOLD_DOTS = 8, 12
_HINTED_SIZES = (12, 13, 14, 16, 18, 20, 24, 28)
_HINTED_SHARE = 0.2
_PLAIN_TYPEFACES = (*typefaces.TRAINING_PRINT[:2], *typefaces.TRAINING_PRINT[4:8])
_WRITING_SIZES = (20, 24, 28, 32, 40, 56)
_MIRRORED_IN_COLUMNS = "ー〜～"  # by most typefaces
_FULL_WIDTH_OFFSET = ord("Ａ") - ord("A")
HALF_WIDTH = {unicodedata.normalize("NFKC", c): c for c in map(chr, range(ord("ｦ"), ord("ﾝ") + 1))}
HALF_WIDTH |= {"゛": "ﾞ", "゜": "ﾟ"}


class Source(NamedTuple):
    """So many pictures of each character, painted in a mode or set in typefaces."""

    kind: str
    pictures: int
    seed: int = 0


def gather(
    characters: str, sources: Sequence[Source], checkpoints: Path | None = None
) -> list[NDArray[np.float16]]:
    """For each character, its features [samples, f]. They are kept in a folder, by source."""
    with multiprocessing.Pool() as pool:
        done = pool.imap(partial(features_of, sources, checkpoints), characters, chunksize=16)
        return list(tqdm(done, sources[0].kind, len(characters)))


def features_of(
    sources: Sequence[Source], checkpoints: Path | None, char: str
) -> NDArray[np.float16]:
    parts = [_remembered(char, source, checkpoints) for source in sources]
    return np.concatenate([part for part in parts if len(part)] or parts)


def print_typefaces(char: str) -> list[Typeface]:
    offered = (*typefaces.TRAINING_PRINT, *typefaces.TRAINING_WRITTEN)
    if script_of(char) != "kanji":
        offered += typefaces.TRAINING_BEYOND_KANJI
    return [typeface for typeface in offered if char in characters_in(typeface)]


def pixel_fonts(char: str, kind: str) -> list[Typeface]:
    """For DOTTED or COARSE."""
    offered = (each for each in typefaces.TRAINING_PIXELS if char in characters_in(each))
    return [each for each in offered if (each.dots == _COARSE_DOTS) == (kind == COARSE)]


def _remembered(char: str, source: Source, checkpoints: Path | None) -> NDArray[np.float16]:
    if checkpoints is None:
        return _computed(char, source)
    path = checkpoints / "-".join(map(str, source)) / f"{ord(char):x}.npy"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(".draft.npy")
        np.save(draft, _computed(char, source))
        draft.replace(path)
    rows: NDArray[np.float16] = np.load(path)
    return rows


def _computed(char: str, source: Source) -> NDArray[np.float16]:
    random = np.random.default_rng([ord(char), source.seed])
    if source.kind in (PRINTED, TURNED, NARROW, DOTTED, COARSE):
        draw = _dotted if source.kind in (DOTTED, COARSE) else _print
        pictures = draw(HALF_WIDTH[char] if source.kind == NARROW else char, source, random)
        glyphs = (scanned(worn(each, random), random) for each in pictures)
        rows = [print_features(glyph)[0] for glyph in glyphs if glyph is not None]
    elif source.kind == TYPEFACES:
        glyphs = (scanned(worn(each, random), random) for each in _set(char, source, random))
        rows = [features(glyph) for glyph in glyphs if glyph is not None]
    else:
        rows = [features(glyph) for glyph in _painted(char, source, random)]
    return np.array(rows, np.float16)


def _painted(
    char: str, source: Source, random: np.random.Generator
) -> Iterator[NDArray[np.float32]]:
    tidy_count = source.pictures // 2
    for tidy, count in ((True, tidy_count), (False, source.pictures - tidy_count)):
        for ink in _writer().write([load_templates().index[char]] * count, random, tidy=tidy):
            strokes, weight = centred(ink), random.uniform(0.75, 1.3)
            if source.kind == "constant":
                yield _in_pen(strokes, weight)
            else:
                yield painted(strokes, source.kind, weight)


def _in_pen(strokes: list[Stroke], weight: float) -> NDArray[np.float32]:
    """The constant mode without its smoothing, which hardly shows and takes half of the time."""
    discs = np.empty((sum(len(stroke.points) for stroke in strokes), 3), np.float32)
    discs[:, :2] = np.concatenate([stroke.points for stroke in strokes])
    discs[:, 2] = weight * PEN_SHARE * brush_radius(strokes)
    ends = pairwise(accumulate((len(stroke.points) for stroke in strokes), initial=0))
    # A dot is a track from a disc to itself.
    return cropped_cover([discs[a:b] if b - a > 1 else discs[[a, a]] for a, b in ends])


@cache
def _writer() -> SyntheticWriter:
    return SyntheticWriter(load_templates())


def _set(char: str, source: Source, random: np.random.Generator) -> Iterator[Image.Image]:
    """Handwriting typefaces take about half of the turns."""
    offered = (*typefaces.TRAINING, *(*typefaces.TRAINING_WRITTEN, typefaces.BRUSH) * 2)
    for typeface in _in_turns([t for t in offered if char in characters_in(t)], source, random):
        yield printed(char, typeface, int(random.choice(_WRITING_SIZES)))


def _print(char: str, source: Source, random: np.random.Generator) -> Iterator[Image.Image]:
    master = cache(printed)
    for typeface in _in_turns(print_typefaces(char), source, random):
        form = char
        if char.isascii() and random.random() < 0.3:
            wide = chr(ord(char) + _FULL_WIDTH_OFFSET)
            form = wide if wide in characters_in(typeface) else char
        if random.random() < _HINTED_SHARE:
            picture = printed(form, typeface, int(random.choice(_HINTED_SIZES)))
        else:
            picture = reproduced(master(form, typeface, MASTER_SIZE), MASTER_SIZE, random)
        if source.kind == TURNED:
            picture = picture.transpose(Image.Transpose.ROTATE_270)
            if char in _MIRRORED_IN_COLUMNS and random.random() < 0.7:
                picture = ImageOps.mirror(picture)
        yield picture


def _dotted(char: str, source: Source, random: np.random.Generator) -> Iterator[Image.Image]:
    """There are few pixel fonts, so outlines without smoothing stand in for more."""
    own = pixel_fonts(char, source.kind)
    others = [each for each in print_typefaces(char) if each in _PLAIN_TYPEFACES]
    for typeface in _in_turns(own * (3 if source.kind == COARSE else 2) + others, source, random):
        size = int(random.integers(8, 11) if source.kind == COARSE else random.integers(11, 19))
        size = typeface.dots or size
        is_bold = size >= _LEAST_BOLD_DOTS and script_of(char) != "kanji" and random.random() < 0.3
        yield displayed(printed(char, typeface, size, smooth=False), random, is_bold=is_bold)


def _in_turns(
    offered: list[Typeface], source: Source, random: np.random.Generator
) -> list[Typeface]:
    turns = np.resize(random.permutation(len(offered)), source.pictures if offered else 0)
    return [offered[turn] for turn in turns]
