"""Reading pictures of the jōyō kanji, in typefaces that were left out of training."""

import io
from collections.abc import Sequence
from functools import cache

import numpy as np

from kanjipad._model.reference.facts import facts_of
from kanjipad_core import Recognizer
from kanjipad_core._templates import load_templates
from tools.benchmark.pictures.treatments import TREATMENTS
from tools.typefaces import Typeface, characters_in, printed

_LAST_JOYO_GRADE = 8


@cache
def joyo() -> str:
    graded = ((char, facts_of(char)) for char in load_templates().characters)
    return "".join(
        char
        for char, facts in graded
        if facts and (facts.grade or 99) <= _LAST_JOYO_GRADE and not "\uf900" <= char <= "\ufaff"
    )


def rates(
    characters: str,
    typefaces: Sequence[Typeface],
    size: int,
    treatment: str = "black on white",
    twins: dict[str, str] | None = None,
) -> tuple[float, float]:
    """First and ten, in percent, with the typefaces taking turns. Each picture is a PNG file."""
    recognizer, outcomes = Recognizer("image"), []
    for turn, char in enumerate(characters):
        typeface = typefaces[turn % len(typefaces)]
        if char in characters_in(typeface):
            file = io.BytesIO()
            TREATMENTS[treatment](printed(char, typeface, size)).save(file, "PNG", compress_level=1)
            file.seek(0)
            found = [candidate.char for candidate in recognizer.recognize_picture(file)]
            outcomes.append((found[0] in char + (twins or {}).get(char, ""), char in found))
    first, ten = 100 * np.mean(outcomes, axis=0)
    return first, ten
