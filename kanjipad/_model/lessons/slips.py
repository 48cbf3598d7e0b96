"""Which picks say nothing about the user's hand."""

from kanjipad_core import Ink, Recognizer, lookalikes, standard_form

# In the default engine's log odds. A reading is sure if it leads the pick, and its score and that
# lead together are high: neat ink needs less of a lead than rough ink.
_LEAST_LEAD = 2.0
_SURE_SCORE_AND_LEAD = 16.0
_COMPARED = 30


def is_alike(char: str, other: str) -> bool:
    """Ink does not say which of two twins, or of 高 and 髙, is meant next time."""
    return standard_form(char) == standard_form(other) or other in lookalikes(char)


def sure_rival(char: str, ink: Ink) -> str:
    """The character that the ink, being well formed, surely is instead of `char`; if any.

    An untaught recogniser judges, so that a pick can always put a wrong lesson right.
    """
    found = Recognizer().recognize(ink, _COMPARED)
    picked = next((one for one in found if is_alike(one.char, char)), found[-1])
    lead = found[0].score - picked.score
    return found[0].char * (lead > _LEAST_LEAD and found[0].score + lead > _SURE_SCORE_AND_LEAD)
