"""Which picks say nothing about the user's hand."""

from kanjipad._model.chances import SURE
from kanjipad_core import Ink, Recognizer, lookalikes, standard_form


def is_alike(char: str, other: str) -> bool:
    """Ink does not say which of two twins, or of 高 and 髙, is meant next time."""
    return standard_form(char) == standard_form(other) or other in lookalikes(char)


def sure_rival(char: str, ink: Ink) -> str:
    """The character that the ink, being well formed, surely is instead of `char`; if any.

    An untaught recogniser judges, so that a pick can always put a wrong lesson right.
    """
    found = Recognizer().recognize(ink)
    best = found[0].char
    chance = sum(each.probability for each in found if is_alike(each.char, best))
    return best if chance > SURE and not is_alike(char, best) else ""
