"""From an inflected word back to everything that it may be a form of."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from heapq import heappop, heappush
from typing import NamedTuple

from kanjipad_core._language.dictionary.conjugations import RARE, TE_FORM, Form, Rule, rules

_NEVER_LAST = (Form.IRREALIS, Form.OLD_IRREALIS)


class Guess(NamedTuple):
    """The text comes from `plain`, if that is a word of the class `form`. None is any class."""

    cost: float
    plain: str
    form: Form | None
    inflections: tuple[str, ...] = ()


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
    text, by_ending = guess.plain, _rules_by_ending()
    for last in (text[-1:], ""):
        for rule in by_ending.get((guess.form, last), ()):
            stem = text.removesuffix(rule.inflected)
            if not text.endswith(rule.inflected) or not stem + rule.plain:
                continue
            if rule.follows and not rule.follows.match(stem[-1:]):
                continue
            cost, name = guess.cost + rule.cost, rule.name
            if not guess.form and rule.result is Form.CONTINUATIVE:
                # A stem with nothing after it is more often a noun, or the start of another word.
                cost, name = cost + RARE, "stem"
            elif guess.form and name.startswith(TE_FORM):  # It only carries the next ending.
                name = name.removeprefix(TE_FORM).lstrip(", ")
            names = (name, *guess.inflections) if name else guess.inflections
            yield Guess(cost, stem + rule.plain, rule.base, names)


@cache
def _rules_by_ending() -> dict[tuple[Form | None, str], list[Rule]]:
    """By what they make, or None for the end of a word, and by their last kana."""
    grouped: dict[tuple[Form | None, str], list[Rule]] = defaultdict(list)
    for rule in rules():
        grouped[rule.result, rule.inflected[-1:]].append(rule)
        if rule.result not in _NEVER_LAST:
            grouped[None, rule.inflected[-1:]].append(rule)
    return dict(grouped)
