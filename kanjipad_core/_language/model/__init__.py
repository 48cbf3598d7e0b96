"""The character language model: how likely each character is after a text."""

import re
import unicodedata
from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray

from kanjipad_core import _data_file
from kanjipad_core._characters import SCRIPTS, script_of
from kanjipad_core._language.model.automaton import Automaton
from kanjipad_core._text import split_characters
from kanjipad_core._variants import standard_form

FILE_NAME = "language.bin"
FORMAT_VERSION = 1
ORDER = 6
# Symbol 0 begins a text. One symbol for each script's unknown characters follows, then the known.
FIRST_KNOWN = 1 + len(SCRIPTS)
WESTERN_STOPS = {",": "、", ".": "。"}  # After Japanese, each predicts what the other does.
_OTHER_FORM_COST = 3.0  # of a rare form of a known character, such as 德
_CONTEXT_CODE_POINTS = 8 * ORDER
_REMEMBERED_SYMBOLS = 4096
_SPACE = re.compile(r"\s")


class LanguageModel:
    """Costs are negative natural logarithms of probabilities."""

    def __init__(self, arrays: _data_file.Arrays) -> None:
        self.automaton = Automaton(arrays)
        self.characters: str = arrays["characters"].tobytes().decode("utf-32-le")
        self._symbols = {char: symbol for symbol, char in enumerate(self.characters, FIRST_KNOWN)}
        self._start = int(arrays["start"][0])
        self.symbol = lru_cache(maxsize=_REMEMBERED_SYMBOLS)(self._symbol)

    def _symbol(self, char: str) -> tuple[int, float]:
        """The symbol that stands for `char`, and what `char` costs beyond it."""
        if known := self._symbols.get(char):
            return known, 0.0
        if known := self._symbols.get(standard_form(unicodedata.normalize("NFKC", char)[0])):
            return known, _OTHER_FORM_COST
        return 1 + SCRIPTS.index(script_of(char[0])), 0.0

    def state_after(self, text: str) -> int:
        """All that the model remembers of `text`."""
        state = self._start
        for char in context_of(text):
            _, state = self.automaton.follow(state, self.symbol(char)[0])
        return state

    def cost(self, state: int, char: str) -> float:
        symbol, surcharge = self.symbol(char)
        return self.automaton.follow(state, symbol)[0] + surcharge

    def cost_of_text(self, state: int, text: str) -> float:
        return self.automaton.cost_of_symbols(state, [*map(self.symbol, text)])

    def costs(self, state: int, characters: str) -> NDArray[np.float32]:
        """The cost of each of `characters` as the next one."""
        symbols, surcharges = _symbols_of(self, characters)
        return self.automaton.costs(state)[symbols] + surcharges


def context_of(text: str) -> list[str]:
    """The last characters of `text`, as far as they matter. A space or a new line begins afresh."""
    return split_characters(_SPACE.split(text[-_CONTEXT_CODE_POINTS:])[-1])[-ORDER:]


@lru_cache(maxsize=8)
def _symbols_of(
    model: LanguageModel, characters: str
) -> tuple[NDArray[np.intp], NDArray[np.float32]]:
    symbols, surcharges = zip(*map(model.symbol, characters), strict=True)
    return np.array(symbols, np.intp), np.array(surcharges, np.float32)


@cache
def load_language_model() -> LanguageModel:
    return LanguageModel(
        _data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION, mapped=True)
    )
