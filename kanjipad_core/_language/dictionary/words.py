"""The dictionary's file: compressed blocks of words, and a hash table of their spellings.

A slot of the table holds a word's number and some more bits of the hash, not the spelling itself,
so a word that the table names is checked against the spelling that was asked for.
"""

import json
import re
import unicodedata
import zlib
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from kanjipad_core import _data_file

FILE_NAME = "dictionary.bin"
FORMAT_VERSION = 1

_BLOCK_WORDS = 128
_BUCKET_BITS = 16
_NUMBER_BITS = 18
_CHECK_BITS = 32 - _NUMBER_BITS
_TO_HIRAGANA = {code: code - ord("ァ") + ord("ぁ") for code in range(ord("ァ"), ord("ヶ") + 1)}
_VARIATION_SELECTORS = re.compile("[\ufe00-\ufe0f\U000e0100-\U000e01ef]")


class Spelling(NamedTuple):
    """`frequency` is ten times the Zipf value of the word in this spelling, estimated."""

    text: str
    frequency: int


class KanaSpelling(NamedTuple):
    """A spelling in kana. `only` lists the other spellings that it reads, unless it reads all."""

    text: str
    frequency: int
    only: list[str] | None
    is_irregular: bool


class Sense(NamedTuple):
    """`only` lists the spellings and readings that have it, unless all do."""

    meaning: str
    only: list[str] | None


class Article(NamedTuple):
    spellings: list[Spelling]
    readings: list[KanaSpelling]
    senses: list[Sense]
    classes: list[str]
    is_usually_kana: bool

    def forms(self) -> list[Spelling | KanaSpelling]:
        return [*self.spellings, *self.readings]


def normalised(text: str) -> str:
    """Without what changes only the look: full and half widths, and variation selectors."""
    return _VARIATION_SELECTORS.sub("", unicodedata.normalize("NFKC", text))


def key_of(spelling: str) -> str:
    """What a word is found by. Hiragana and katakana are alike here, and so are the two cases."""
    return normalised(spelling).translate(_TO_HIRAGANA).lower()


def words_with(key: str) -> Iterator[tuple[int, Article]]:
    """Each word with a spelling or a reading of this key, and its number. Seldom, another too."""
    arrays, (bucket, check) = _arrays(), _hashed(key)
    start, end = arrays["bucket_starts"][bucket : bucket + 2].tolist()
    for slot in arrays["slots"][start:end].tolist():
        found, number = divmod(slot, 1 << _NUMBER_BITS)
        if found == check:
            block, place = divmod(number, _BLOCK_WORDS)
            yield number, _decoded(_block(block)[place])


def encode(words: Sequence[Article]) -> bytes:
    if len(words) > 1 << _NUMBER_BITS:
        raise ValueError(f"the format has no room for {len(words):,} words")
    rows = [json.dumps(word, ensure_ascii=False, separators=(",", ":")) for word in words]
    blocks = [
        zlib.compress("\n".join(rows[start : start + _BLOCK_WORDS]).encode(), 9)
        for start in range(0, len(rows), _BLOCK_WORDS)
    ]
    slots = {
        (*_hashed(key_of(form.text)), number)
        for number, word in enumerate(words)
        for form in word.forms()
    }
    buckets, checks, numbers = np.array(sorted(slots), np.int64).T
    arrays = {
        "bucket_starts": np.searchsorted(buckets, np.arange((1 << _BUCKET_BITS) + 1)).astype("<u4"),
        "slots": (checks << _NUMBER_BITS | numbers).astype("<u4"),
        "block_starts": np.cumsum([0, *map(len, blocks)]).astype("<u4"),
        "blocks": np.frombuffer(b"".join(blocks), np.uint8),
    }
    return _data_file.encode(arrays, FORMAT_VERSION)


def _hashed(key: str) -> tuple[int, int]:
    """The key's bucket, and the bits that tell it from the others there."""
    rest, bucket = divmod(zlib.crc32(key.encode("utf-8", "surrogatepass")), 1 << _BUCKET_BITS)
    return bucket, rest % (1 << _CHECK_BITS)


@cache
def _arrays() -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION, mapped=True)


@lru_cache(maxsize=32)
def _block(number: int) -> list[bytes]:
    start, end = _arrays()["block_starts"][number : number + 2].tolist()
    return zlib.decompress(_arrays()["blocks"][start:end].data).split(b"\n")


def _decoded(row: bytes) -> Article:
    spellings, readings, senses, *rest = json.loads(row)
    return Article(
        [*map(Spelling._make, spellings)],
        [*map(KanaSpelling._make, readings)],
        [*map(Sense._make, senses)],
        *rest,
    )
