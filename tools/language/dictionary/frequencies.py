"""How often a word is met in each of its spellings, as a Zipf value: log10 of uses per billion.

wordfreq counts strings, not words: 方 is かた and ほう, and は is a particle and a rare noun.
JMdict's priority marks tell which of the words that share a string deserves its count.
"""

import math
from collections.abc import Collection, Mapping

from kanjipad_core._language.spelling import normalised

# For a word that wordfreq splits, such as a phrase.
_UNCOUNTED_COMMON, _UNCOUNTED = 4.0, 2.0
# A word that no list calls common has at most this much of a string's count.
_MOST_UNMARKED = 3.5
_COMMON_MARKS = {"ichi1", "news1", "spec1", "spec2", "gai1"}
_EVERYDAY_MARKS = {"ichi1", "spec1"}

INFLECTING_BONUS = 0.5  # Only the dictionary form is counted.
AFFIX_COST = 0.6  # A look-up begins where a word does.
OTHER_SCRIPT_COST = 1.5
UNUSUAL_FORM_COST = 1.5
OBSOLETE_COST = 1.0


def zipf_values() -> dict[str, float]:
    from wordfreq import get_frequency_dict

    return {text: 9 + math.log10(share) for text, share in get_frequency_dict("ja").items()}


def is_common(marks: Collection[str]) -> bool:
    return not _COMMON_MARKS.isdisjoint(marks)


def estimate(text: str, marks: Collection[str], counted: Mapping[str, float]) -> float:
    """For a word that is written `text`, and has these priority marks."""
    zipf = counted.get(normalised(text).lower())
    if not is_common(marks):
        return min(zipf or _UNCOUNTED, _MOST_UNMARKED) - 0.5 * (not marks)
    lists = len(_COMMON_MARKS.intersection(marks))
    return (zipf or _UNCOUNTED_COMMON) - 0.4 * _EVERYDAY_MARKS.isdisjoint(marks) + 0.1 * (lists - 1)
