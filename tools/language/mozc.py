"""The dictionary in Mozc's source archive."""

import re
import tarfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

_FILE = re.compile(r"/dictionary_oss/(id|dictionary|connection_single_column)\d*\.(def|txt)$")


class Entry(NamedTuple):
    """`left` and `right` number the classes by which it joins its neighbours."""

    spelling: str
    reading: str
    left: int
    right: int
    cost: int


class Mozc(NamedTuple):
    classes: list[str]  # IPAdic's features, such as 名詞,接尾,助数詞,*,*,*,*
    entries: list[Entry]
    connections: NDArray[np.int32]  # [right class of one word, left class of the next]


def read_mozc(archive: Path) -> Mozc:
    texts: dict[str, str] = defaultdict(str)
    with tarfile.open(archive, "r|*") as files:
        for member in files:
            if (found := _FILE.search(member.name)) and (file := files.extractfile(member)):
                texts[found[1]] += file.read().decode()
    classes = [row.split()[1] for row in texts["id"].splitlines()]
    rows = (row.split("\t") for row in texts["dictionary"].splitlines())
    entries = [Entry(row[4], row[0], *map(int, row[1:4])) for row in rows]
    costs = np.fromstring(texts["connection_single_column"], np.int32, sep="\n")
    return Mozc(classes, entries, costs[1:].reshape(len(classes), -1))
