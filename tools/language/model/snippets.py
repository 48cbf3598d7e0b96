"""What the sources show too seldom, made from them by rule."""

import re
import string
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tools.language.model.counting import Snippets

Weighted = Iterator[tuple[tuple[str, str], float]]

TITLES = ("さん", "様", "氏", "先生", "君")

_NOUN_LETTER = "[々ァ-ー一-鿿]"
_FOLLOWERS = 20
_LEAST_WEIGHT = 0.02
_TITLE_SHARE = 0.1
_VARIABLE = re.compile(r"(?<![0-9A-Za-z])[A-Za-z](?![0-9A-Za-z])")
_VARIABLE_WEIGHT = 20.0
_CAPITAL_SHARE = 0.4
_NUMBER = re.compile(r"(?<![0-9A-Za-z])[0-9](?![0-9A-Za-z])")
_NUMBER_WEIGHT = 1.0
_LETTER_FOR_NUMBER_WEIGHT = 0.4
_BRACKETS = {
    "()": 0.5,
    "「」": 0.3,
    "[]": 0.08,
    "『』": 0.04,
    "【】": 0.04,
    "〈〉": 0.02,
    "<>": 0.02,
}
_BRACKETED_SHARE = 0.02


def snippets(
    sentences: Sequence[str], words: Mapping[str, float], surnames: Mapping[str, float]
) -> Snippets:
    weights: dict[tuple[str, str], float] = defaultdict(float)
    text = "\n".join(sentences)
    for rule in (
        _after_nouns(text, words),
        _after_surnames(surnames),
        _variables(text),
        _bracketed(text),
    ):
        for snippet, weight in rule:
            weights[snippet] += weight
    return {snippet: weight for snippet, weight in weights.items() if weight >= _LEAST_WEIGHT}


def _after_nouns(text: str, words: Mapping[str, float]) -> Weighted:
    """A listed noun is followed by kana and stops as the nouns in sentences are."""
    followers = Counter(re.findall(f"(?<={_NOUN_LETTER}{{2}})[ぁ-ん、。]", text))
    shares = {char: count / followers.total() for char, count in followers.most_common(_FOLLOWERS)}
    endings: dict[str, float] = defaultdict(float)
    for word, weight in words.items():
        if re.fullmatch(f"{_NOUN_LETTER}{{2}}", word[-2:]):
            endings[word[-2:]] += weight
    for ending, weight in endings.items():
        for char, share in shares.items():
            yield (ending, char), weight * share


def _after_surnames(surnames: Mapping[str, float]) -> Weighted:
    for name, weight in surnames.items():
        for title in TITLES:
            yield (name, title), _TITLE_SHARE * weight


def _variables(text: str) -> Weighted:
    """Any letter may stand where a lone letter or digit does, and any digit where a digit does."""
    letters = dict.fromkeys(string.ascii_lowercase, (1 - _CAPITAL_SHARE) / 26)
    letters |= dict.fromkeys(string.ascii_uppercase, _CAPITAL_SHARE / 26)
    for pattern, weight, shares in (
        (_VARIABLE, _VARIABLE_WEIGHT, letters),
        (_NUMBER, _LETTER_FOR_NUMBER_WEIGHT, letters),
        (_NUMBER, _NUMBER_WEIGHT, dict.fromkeys(string.digits, 1 / 10)),
    ):
        # The two sides are counted apart, or each pair of them would be learnt for every letter.
        befores, afters = _sides(text, pattern.finditer(text), 2)
        for char, share in shares.items():
            for before, count in befores.items():
                yield (before, char), weight * share * count
            for after, count in afters.items():
                yield (char, after), weight * share * count


def _bracketed(text: str) -> Weighted:
    """Any noun may be in brackets."""
    nouns = list(re.finditer(f"{_NOUN_LETTER}{{2,}}", text))
    befores, afters = _sides(text, nouns, 1)
    firsts, lasts = Counter(noun[0][0] for noun in nouns), Counter(noun[0][-1] for noun in nouns)
    for (opening, closing), share in ((tuple(pair), share) for pair, share in _BRACKETS.items()):
        for counts in (
            {(before, opening): count for before, count in befores.items()},
            {(opening, first): count for first, count in firsts.items()},
            {(last, closing): count for last, count in lasts.items()},
            {(closing, after): count for after, count in afters.items()},
        ):
            yield from ((key, _BRACKETED_SHARE * share * count) for key, count in counts.items())


def _sides(
    text: str, matches: Iterable[re.Match[str]], length: int
) -> tuple[Counter[str], Counter[str]]:
    """How often each text of up to `length` precedes a match in its line, and follows one."""
    befores: Counter[str] = Counter()
    afters: Counter[str] = Counter()
    for match in matches:
        start, end = match.span()
        befores[text[max(start - length, 0) : start].rpartition("\n")[2]] += 1
        afters[text[end : end + length].partition("\n")[0]] += 1
    return befores, afters
