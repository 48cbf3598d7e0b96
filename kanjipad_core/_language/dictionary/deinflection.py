"""From an inflected word back to everything that it may be a form of."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from typing import NamedTuple

from kanjipad_core._language.dictionary.conjugations import RARE, Form, Rule, rules


class Guess(NamedTuple):
    """The text comes from `plain`, if that is a word of the class `form`. None is any class."""

    cost: float
    plain: str
    form: Form | None


def deinflect(text: str) -> Iterator[Guess]:
    """`text` itself, then each guess once, the cheapest first. Most guesses are no words."""
    yield (start := Guess(0.0, text, None))
    waiting, seen = sorted(_undone(start)), set()
    while waiting:
        guess = heappop(waiting)
        if (guess.plain, guess.form) not in seen:
            seen.add((guess.plain, guess.form))
            yield guess
            for earlier in _undone(guess):
                heappush(waiting, earlier)


def _undone(guess: Guess) -> Iterator[Guess]:
    """What `guess` was before its last ending was added."""
    text, by_last_kana = guess.plain, _rules_by_last_kana()
    for rule in (*by_last_kana.get(text[-1:], ()), *by_last_kana[""]):
        fits = rule.result is guess.form if guess.form else rule.result is not Form.IRREALIS
        if fits and text.endswith(rule.inflected):
            # A stem with nothing after it is more often a noun, or the start of another word.
            is_bare = not guess.form and rule.result is Form.CONTINUATIVE
            if plain := text.removesuffix(rule.inflected) + rule.plain:
                yield Guess(guess.cost + rule.cost + RARE * is_bare, plain, rule.base)


@cache
def _rules_by_last_kana() -> dict[str, list[Rule]]:
    grouped = defaultdict(list)
    for rule in rules():
        grouped[rule.inflected[-1:]].append(rule)
    return dict(grouped)
