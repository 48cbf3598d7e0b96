"""What may follow a text."""

import math

import numpy as np

from kanjipad_core._characters import script_of
from kanjipad_core._language.model import FIRST_KNOWN, WESTERN_STOPS, LanguageModel, context_of
from kanjipad_core._results import Suggestion

_SURE_COST = -math.log(0.6)
_CERTAIN_COST = -math.log(0.8)  # to go on from what is a word already, as つも is
_LONGEST = 10


def suggestions(model: LanguageModel, text: str, limit: int) -> list[Suggestion]:
    """The likeliest next characters, each with the rest of its word if that is hardly in doubt."""
    # A line may begin mid-sentence, but what is worth suggesting there begins one.
    context = context_of(text) or ["。"]
    state = model.state_after("".join(context))
    costs = model.automaton.costs(state)[FIRST_KNOWN:]
    if not context[-1].isascii():  # 、 and 。 stand for these.
        costs[[model.symbol(stop)[0] - FIRST_KNOWN for stop in WESTERN_STOPS]] = np.inf
    return [
        Suggestion(_to_end_of_word(model, state, index), -float(costs[index]))
        for index in np.argsort(costs, kind="stable")[:limit].tolist()
    ]


def _to_end_of_word(model: LanguageModel, state: int, index: int) -> str:
    text = word = model.characters[index]
    while len(text) <= _LONGEST and script_of(text[-1]) not in ("symbol", "digit"):
        _, state = model.automaton.follow(state, FIRST_KNOWN + index)
        costs = model.automaton.costs(state)[FIRST_KNOWN:]
        index = int(costs.argmin())
        following = model.characters[index]
        # After 会う, こと looks like the middle of いうことをきく, so ask about it alone too.
        if model.ends_word(state) or (len(text) > 1 and model.ends_word(model.state_after(text))):
            word = text
            # A long vowel mark begins no word, so there is less to lose by adding it.
            limit = _SURE_COST if following == "ー" else _CERTAIN_COST
            if costs[index] > limit or script_of(following) != script_of(text[-1]):
                break
        elif costs[index] > _SURE_COST:
            break
        text += following
    return word
