"""Putting the sources together as the corpus that is counted."""

import random
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

from kanjipad_core._variants import standard_form
from tools.language.model import snippets, words
from tools.language.model.counting import Corpus

_FRAGMENT_LENGTH = 4
_FRAGMENTS_OF_CHAT, _FRAGMENTS_OF_PROSE = 6, 2  # from each sentence
_TITLED_NAME = re.compile(f"[一-鿿]{{2,3}}(?={'|'.join(snippets.TITLES)})")


def assembled(chat: Sequence[str], prose: Sequence[str], mozc: words.MozcCosts) -> Corpus:
    chance = random.Random(0)
    surnames = words.weighted_surnames(mozc)
    weighted = words.weighted_words(mozc, surnames)
    chat = _with_names_respelt(chat, surnames, chance)
    sentences = [*chat, *prose]
    # A fragment begins with a letter, since a line seldom begins with a stop.
    fragments = [
        sentence[start : start + _FRAGMENT_LENGTH]
        for sentence in [*chat] * _FRAGMENTS_OF_CHAT + [*prose] * _FRAGMENTS_OF_PROSE
        if sentence[start := chance.randrange(len(sentence))].isalnum()
    ]
    return Corpus(
        chat, weighted, prose, snippets.snippets(sentences, weighted, surnames), fragments
    )


def _with_names_respelt(
    sentences: Sequence[str], surnames: Mapping[str, float], chance: random.Random
) -> list[str]:
    """A surname before a title takes each of its spellings as often as their weights say."""
    spellings: dict[str, dict[str, float]] = defaultdict(dict)
    for name, weight in surnames.items():
        spellings["".join(map(standard_form, name))][name] = weight

    def respelt(name: re.Match[str]) -> str:
        weights = spellings.get(name[0], {name[0]: 1})
        return chance.choices(list(weights), list(weights.values()))[0]

    return [_TITLED_NAME.sub(respelt, sentence) for sentence in sentences]
