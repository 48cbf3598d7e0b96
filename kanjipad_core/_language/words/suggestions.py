"""What may follow a text."""

from itertools import accumulate

import numpy as np

from kanjipad_core._characters import script_of
from kanjipad_core._language.model import FIRST_KNOWN, WESTERN_STOPS, LanguageModel, context_of
from kanjipad_core._language.words.splitting import words_of
from kanjipad_core._results import Suggestion

_LONGEST = 10
_PREFIXES = ("お", "ご")


def suggestions(model: LanguageModel, text: str, limit: int) -> list[Suggestion]:
    """The likeliest next characters, each with the likeliest rest of its word."""
    # A line may begin mid-sentence, but what is worth suggesting there begins one.
    context = context_of(text) or ["。"]
    state = model.state_after("".join(context))
    costs = model.automaton.costs(state)[FIRST_KNOWN:]
    if not context[-1].isascii():  # 、 and 。 stand for these.
        costs[[model.symbol(stop)[0] - FIRST_KNOWN for stop in WESTERN_STOPS]] = np.inf
    before = "".join(context)
    return [
        Suggestion(_to_end_of_word(before, _run_on(model, state, index)), -float(costs[index]))
        for index in np.argsort(costs, kind="stable")[:limit].tolist()
    ]


def _run_on(model: LanguageModel, state: int, index: int) -> str:
    """The character `index`, and then each time the likeliest, up to a sign."""
    text = model.characters[index]
    while len(text) < _LONGEST and script_of(text[-1]) not in ("symbol", "digit"):
        _, state = model.automaton.follow(state, FIRST_KNOWN + index)
        index = int(model.automaton.costs(state)[FIRST_KNOWN:].argmin())
        text += model.characters[index]
    return text


def _to_end_of_word(before: str, following: str) -> str:
    if len(following) == 1:
        return following
    ends = accumulate(len(word.text) for word in words_of(before + following))
    words = [following[: end - len(before)] for end in ends if end > len(before)]
    return words[1] if words[0] in _PREFIXES and words[1:] else words[0]
