"""The lexicon's file. Nothing is loaded before the first text."""

from enum import IntEnum, auto
from functools import cache
from typing import NamedTuple

from kanjipad_core import _data_file
from kanjipad_core._language.lexicon.lattice import Trie

FILE_NAME = "lexicon.bin"
FORMAT_VERSION = 1
COST_OF_ONE_NAT = 500  # Costs are negative logarithms of probabilities, in this unit.


class Role(IntEnum):
    """As much of a morpheme's class as it takes to join morphemes into words."""

    OTHER = 0
    NOUN = auto()
    SURU_NOUN = auto()
    NAME = auto()
    NUMBER = auto()
    COUNTER = auto()
    SUFFIX = auto()
    PREFIX = auto()
    VERB = auto()
    SURU = auto()
    ADJECTIVE = auto()
    DEPENDENT = auto()  # a verb or an adjective that adds to another: いる, られる, やすい
    AUXILIARY = auto()
    COPULA = auto()
    CONNECTIVE = auto()  # a particle that ends an inflection: て, ば
    PARTICLE = auto()
    SIGN = auto()


class Grammar(NamedTuple):
    """A compound may begin with one role and end with another."""

    first: Role
    last: Role
    is_stem: bool  # whether it is inflected so as to take an ending


class Unknown(IntEnum):
    """The first tags of the file are for text that the lexicon lacks."""

    BOUNDARY = 0
    NOUN = auto()
    NUMBER = auto()
    SIGN = auto()


class Lexicon:
    def __init__(self, arrays: _data_file.Arrays) -> None:
        self.trie = Trie(arrays)
        self._arrays = arrays
        self.grammar = cache(self._grammar)
        self.unit = cache(self._unit)

    def _grammar(self, tag: int) -> Grammar:
        left, right = self._arrays["tag_classes"][tag]
        roles = self._arrays["roles"]
        return Grammar(Role(roles[left]), Role(roles[right]), bool(self._arrays["stems"][right]))

    def _unit(self, number: int) -> tuple[str, str]:
        """Its letter, and how that is read."""
        start, end = self._arrays["sound_starts"][number : number + 2]
        sounds = self._arrays["sounds"][start:end]
        return chr(self._arrays["letters"][number]), "".join(map(chr, sounds))


@cache
def load_lexicon() -> Lexicon:
    """Raises DataError."""
    return Lexicon(_data_file.load(_data_file.shipped(FILE_NAME), FORMAT_VERSION, mapped=True))
