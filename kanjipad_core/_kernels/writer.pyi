from kanjipad_core._ink import Packed
from kanjipad_core._kernels.figure import Library

def write(
    library: Library, template: int, seed: int, kanji: bool, tidy: bool = False
) -> Packed: ...
