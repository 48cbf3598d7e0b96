from collections.abc import Sequence

from kanjipad_core._data_file import Arrays

COST_STEP: int
NODES_A_BASE: int
ANY_KANJI: str
NO_SOUND: str

Step = tuple[int, int, int, tuple[tuple[int, int, bool], ...]]

class Trie:
    def __init__(self, arrays: Arrays) -> None: ...

class Lattice:
    def __init__(
        self,
        trie: Trie,
        letters: str,
        usual: str,
        sounds: str,
        unknown: Sequence[tuple[int, int, int, int]],
        costs: tuple[int, int, int],
    ) -> None: ...
    def best(self) -> list[int]: ...
    def split_phrases(self, surcharge: int) -> None: ...
    def alternatives(
        self, start: int, most: int, characters: list[str]
    ) -> list[tuple[int, str]]: ...
    def spanning(self) -> list[int]: ...
    def step(self, node: int) -> Step: ...
