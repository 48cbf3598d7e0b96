"""A file of compressed blocks of rows, and a hash table of the keys that find them.

A slot of the table holds a row's number and some more bits of the hash, not the key itself,
so the caller checks a row against the key that it asked for.
"""

import json
import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

import numpy as np

from kanjipad_core import _data_file

FORMAT_VERSION = 2

_BLOCK_ROWS = 128
_BUCKET_BITS = 16
_NUMBER_BITS = 20
_CHECK_BITS = 32 - _NUMBER_BITS


def rows_with(file_name: str, key: str) -> Iterator[tuple[int, Any]]:
    """The number and the content of each row with this key. Seldom, another too."""
    arrays, (bucket, check) = _arrays(file_name), _hashed(key)
    start, end = arrays["bucket_starts"][bucket : bucket + 2].tolist()
    for slot in arrays["slots"][start:end].tolist():
        found, number = divmod(slot, 1 << _NUMBER_BITS)
        if found == check:
            block, place = divmod(number, _BLOCK_ROWS)
            yield number, json.loads(_block(file_name, block)[place])


def every_row(file_name: str) -> Iterator[Any]:
    for block in range(len(_arrays(file_name)["block_starts"]) - 1):
        yield from map(json.loads, _block(file_name, block))


def date_of(file_name: str) -> str:
    """That of its source, as in 2024-08-08."""
    return _arrays(file_name)["date"].tobytes().decode()


def encode(rows: Sequence[object], keys: Iterable[Iterable[str]], date: str) -> bytes:
    """`keys` has those of each row."""
    if len(rows) > 1 << _NUMBER_BITS:
        raise ValueError(f"the format has no room for {len(rows):,} rows")
    lines = [json.dumps(row, ensure_ascii=False, separators=(",", ":")) for row in rows]
    blocks = [
        zlib.compress("\n".join(lines[start : start + _BLOCK_ROWS]).encode(), 9)
        for start in range(0, len(lines), _BLOCK_ROWS)
    ]
    slots = {(*_hashed(key), number) for number, own in enumerate(keys) for key in own}
    buckets, checks, numbers = np.array(sorted(slots), np.int64).T
    arrays = {
        "bucket_starts": np.searchsorted(buckets, np.arange((1 << _BUCKET_BITS) + 1)).astype("<u4"),
        "slots": (checks << _NUMBER_BITS | numbers).astype("<u4"),
        "block_starts": np.cumsum([0, *map(len, blocks)]).astype("<u4"),
        "blocks": np.frombuffer(b"".join(blocks), np.uint8),
        "date": np.frombuffer(date.encode(), np.uint8),
    }
    return _data_file.encode(arrays, FORMAT_VERSION)


def _hashed(key: str) -> tuple[int, int]:
    """The key's bucket, and the bits that tell it from the others there."""
    rest, bucket = divmod(zlib.crc32(key.encode("utf-8", "surrogatepass")), 1 << _BUCKET_BITS)
    return bucket, rest % (1 << _CHECK_BITS)


@cache
def _arrays(file_name: str) -> _data_file.Arrays:
    return _data_file.load(_data_file.shipped(file_name), FORMAT_VERSION, mapped=True)


@lru_cache(maxsize=32)
def _block(file_name: str, number: int) -> list[bytes]:
    arrays = _arrays(file_name)
    start, end = arrays["block_starts"][number : number + 2].tolist()
    return zlib.decompress(arrays["blocks"][start:end].data).split(b"\n")
