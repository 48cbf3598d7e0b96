"""Features of varied pictures of a character. The same character always gives the same ones."""

import hashlib
import io
import multiprocessing
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter
from tqdm import tqdm

from kanjipad_core._errors import PictureError
from kanjipad_core._pictures.glyph import views
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._image.features import FEATURES, features, painted
from kanjipad_core.painting._placing import centred
from tools.typefaces import TRAINING, characters_in, printed

TYPEFACES = "typefaces"
_SIZES = (20, 22, 24, 26, 28, 32, 40, 56, 80)
_CHUNK = 32


class Source(NamedTuple):
    """So many pictures of each character, painted in a mode or set in TYPEFACES."""

    kind: str
    pictures: int
    seed: int = 0


def gather(
    characters: str, sources: Sequence[Source], checkpoints: Path | None = None
) -> list[NDArray[np.float16]]:
    """For each character, its features [samples, 256]. Finished chunks are kept in a folder."""
    chunks = [characters[start : start + _CHUNK] for start in range(0, len(characters), _CHUNK)]
    with multiprocessing.Pool() as pool:
        done = pool.imap(partial(_chunk, sources, checkpoints), chunks)
        return [rows for chunk in tqdm(done, "pictures", len(chunks)) for rows in chunk]


def _chunk(
    sources: Sequence[Source], checkpoints: Path | None, characters: str
) -> list[NDArray[np.float16]]:
    if checkpoints is None:
        return [_features_of(char, sources) for char in characters]
    path = checkpoints / f"{hashlib.sha256(repr((characters, sources)).encode()).hexdigest()}.npz"
    if not path.exists():
        checkpoints.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(".draft.npz")
        np.savez(draft, *_chunk(sources, None, characters))
        draft.replace(path)
    with np.load(path) as saved:
        return list(saved.values())


def _features_of(char: str, sources: Sequence[Source]) -> NDArray[np.float16]:
    rows = [features(glyph) for source in sources for glyph in _glyphs(char, source)]
    return np.array(rows, np.float16).reshape(-1, FEATURES)


def _glyphs(char: str, source: Source) -> Iterator[NDArray[np.float32]]:
    random = np.random.default_rng([ord(char), source.seed])
    if source.kind == TYPEFACES:
        yield from _printed(char, source.pictures, random)
        return
    for number in range(source.pictures):
        (ink,) = _writer().write([load_templates().index[char]], random, tidy=number % 2 == 0)
        yield painted(centred(ink), source.kind, random.uniform(0.75, 1.3))


@cache
def _writer() -> SyntheticWriter:
    return SyntheticWriter(load_templates())


def _printed(char: str, count: int, random: np.random.Generator) -> Iterator[NDArray[np.float32]]:
    typefaces = [typeface for typeface in TRAINING if char in characters_in(typeface)]
    for turn in np.resize(random.permutation(len(typefaces)), count if typefaces else 0):
        picture = printed(char, typefaces[turn], int(random.choice(_SIZES)))
        with suppress(PictureError):  # some typefaces list a character and leave it blank
            yield views(_worn(picture, random))[0].cover


def _worn(picture: Image.Image, random: np.random.Generator) -> Image.Image:
    """As a photograph, italics or a scaled and compressed screenshot might leave it."""
    if random.random() < 0.4:
        matrix = np.eye(2) + random.normal(0, [[0.06, 0.08], [0.03, 0.06]])
        shift = (np.eye(2) - matrix) @ picture.size / 2
        affine = np.column_stack([matrix, shift]).ravel().tolist()
        picture = picture.transform(
            picture.size, Image.Transform.AFFINE, affine, Image.Resampling.BICUBIC, fillcolor=255
        )
    if random.random() < 0.15:
        picture = picture.filter(ImageFilter.GaussianBlur(picture.width * random.uniform(0, 0.015)))
    if random.random() < 0.2:
        picture = compressed(picture, int(random.integers(25, 80)))
    return picture


def compressed(picture: Image.Image, quality: int) -> Image.Image:
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=quality)
    return Image.open(file)
