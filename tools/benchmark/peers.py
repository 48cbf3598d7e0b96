"""Other open recognisers, given the same ink."""

import ctypes
import time
from ctypes import c_char_p, c_int, c_size_t, c_void_p

import numpy as np

from kanjipad_core import Ink

ZINNIA_MODEL = "/usr/share/tegaki/models/zinnia/handwriting-ja.model"
_ZINNIA_FUNCTIONS: dict[str, tuple[type | None, list[type]]] = {
    "recognizer_new": (c_void_p, []),
    "recognizer_open": (c_int, [c_void_p, c_char_p]),
    "recognizer_classify": (c_void_p, [c_void_p, c_void_p, c_size_t]),
    "character_new": (c_void_p, []),
    "character_clear": (None, [c_void_p]),
    "character_set_width": (None, [c_void_p, c_size_t]),
    "character_set_height": (None, [c_void_p, c_size_t]),
    "character_add": (c_int, [c_void_p, c_size_t, c_int, c_int]),
    "result_size": (c_size_t, [c_void_p]),
    "result_value": (c_char_p, [c_void_p, c_size_t]),
    "result_destroy": (None, [c_void_p]),
}


def _centred(ink: Ink, side: int) -> list[list[list[int]]]:
    """The ink in the middle 80% of a square."""
    points = np.concatenate(list(ink))
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    scale = 0.8 * side / max(np.ptp(points, axis=0).max(), 1e-9)
    return [np.rint((stroke - middle) * scale + side / 2).astype(int).tolist() for stroke in ink]


class Zinnia:
    """`seconds` is the time of the last classify call alone, without handing the ink over."""

    _SIDE = 1000

    def __init__(self) -> None:
        advice = "Zinnia is missing: install Debian's libzinnia0 and tegaki-zinnia-japanese."
        try:
            self._library = ctypes.CDLL("libzinnia.so.0")
        except OSError:
            raise SystemExit(advice) from None
        for name, (result, arguments) in _ZINNIA_FUNCTIONS.items():
            function = getattr(self._library, f"zinnia_{name}")
            function.restype, function.argtypes = result, arguments
        self._recognizer = self._library.zinnia_recognizer_new()
        self._character = self._library.zinnia_character_new()
        if not self._library.zinnia_recognizer_open(self._recognizer, ZINNIA_MODEL.encode()):
            raise SystemExit(advice)
        self.seconds = 0.0

    def __call__(self, ink: Ink) -> list[str]:
        library, character = self._library, self._character
        library.zinnia_character_clear(character)
        library.zinnia_character_set_width(character, self._SIDE)
        library.zinnia_character_set_height(character, self._SIDE)
        for index, stroke in enumerate(_centred(ink, self._SIDE)):
            for x, y in stroke:
                library.zinnia_character_add(character, index, x, y)
        started = time.perf_counter()
        result = library.zinnia_recognizer_classify(self._recognizer, character, 10)
        self.seconds = time.perf_counter() - started
        if not result:
            return []
        count = library.zinnia_result_size(result)
        found = [library.zinnia_result_value(result, index).decode() for index in range(count)]
        library.zinnia_result_destroy(result)
        return found


def kanjidraw(ink: Ink) -> list[str]:
    """Its default search, which takes the two ends of each stroke."""
    from kanjidraw import matches

    lines = [[*stroke[0], *stroke[-1]] for stroke in _centred(ink, 255)]
    try:
        return [char for _, char in matches(lines)][:10]
    except KeyError:  # It has no character of this many strokes.
        return []
