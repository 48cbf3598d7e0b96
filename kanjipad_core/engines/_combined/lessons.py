"""The samples that a user has taught, searchable by the network's embedding."""

import itertools
import threading
from collections.abc import Collection
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kanjipad_core._characters import SCRIPTS, script_of
from kanjipad_core._kernels import layers
from kanjipad_core._kernels.packed import Packed


class Lesson(NamedTuple):
    key: int
    char: str
    prepared: Packed
    doubt: float  # how far the network itself was from reading it as `char`


class Lessons:
    """Row i of each array belongs to lesson i. The arrays have room to spare, for quick adding."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._keys = itertools.count(1)
        self._lessons: list[Lesson] = []
        self._embeddings = np.empty(0, np.int8)
        self._scales = np.empty(0, np.float32)
        self._scripts = np.empty(0, np.intp)

    def add(self, char: str, prepared: Packed, doubt: float, embedding: NDArray[np.float32]) -> int:
        whole = np.rint(embedding * 127 / max(np.abs(embedding).max(), 1e-12))
        with self._lock:
            row = len(self._lessons)
            if row == len(self._scales):
                room = 2 * row + 16
                self._embeddings = np.resize(self._embeddings, (room, len(embedding)))
                self._scales = np.resize(self._scales, room)
                self._scripts = np.resize(self._scripts, room)
            self._embeddings[row] = whole
            self._scales[row] = 1 / max(float(np.linalg.norm(whole)), 1)
            self._scripts[row] = SCRIPTS.index(script_of(char))
            self._lessons.append(Lesson(next(self._keys), char, prepared, doubt))
            return self._lessons[-1].key

    def remove(self, key: int) -> None:
        with self._lock:
            row = next((i for i, lesson in enumerate(self._lessons) if lesson.key == key), None)
            if row is None:
                raise KeyError(key)
            del self._lessons[row]
            for array in (self._embeddings, self._scales, self._scripts):
                array[row:-1] = array[row + 1 :]

    def nearest(
        self, embedding: NDArray[np.float32], scripts: Collection[str], most: int
    ) -> list[tuple[Lesson, float]]:
        """Lessons with their cosine to `embedding`, nearest first, and the newer of equals."""
        with self._lock:
            count = len(self._lessons)
            if not count:
                return []
            unit = embedding / max(float(embedding @ embedding) ** 0.5, 1e-12)
            cosines = layers.dense(unit, self._embeddings[:count], self._scales[:count])
            if len(scripts) < len(SCRIPTS):
                barred = np.array([script not in scripts for script in SCRIPTS])
                cosines[barred[self._scripts[:count]]] = -np.inf
            rows = count - 1 - layers.highest(cosines[::-1].copy(), most)
            return [(self._lessons[row], float(cosines[row])) for row in rows.tolist()]
