from kanjipad_core._kernels.packed import Packed
from kanjipad_core._kernels.strokes import TemplateTable

def write(
    table: TemplateTable,
    template: int,
    seed: int,
    kanji: bool,
    tidy: bool = False,
    mark_strokes: int = 0,
    small_letter: bool = False,
    hasty: bool = False,
) -> Packed: ...
