"""The weighted words and names that the model is counted from."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from kanjipad_core._language.lexicon.table import COST_OF_ONE_NAT
from kanjipad_core._variants import standard_form
from tools.language.dictionary.edict import fields_of
from tools.language.model.sources import normalised
from tools.language.mozc import read_mozc

EDICT_FOLDER = Path("/usr/share/edict")

# A word's weight is counted like a number of sightings in the sentences.
_WEIGHT_AT_ONE_IN_A_MILLION = 0.3
_FREQUENCY_POWER = 0.55
_ENGLISH_WORDS = 8000
_ENGLISH_SHARE = 0.015
_COMMON_ENTRY_WEIGHT = 0.3
_ENTRY_WEIGHT = 0.06
_COMMON_READING_WEIGHT = 0.3
_NAME_WEIGHT = 0.01
_LONGEST_NAME = 4
_TERM_WEIGHT = 0.5
_FIELDS = re.compile(
    r"\((math|physics|chem|biol|med|anat|astron|geol|engr|comp|law|econ|finc|bus|ling)\)"
)

_NOUN_COST_AT_WEIGHT_ONE = 4200
_NAME_COST_AT_WEIGHT_ONE = 4800
_LEAST_MOZC_WEIGHT = 0.05
_NOUN_CLASSES = ("名詞,一般", "名詞,サ変接続", "名詞,形容動詞語幹", "名詞,接尾,一般")
_NAME_FORM_SHARE = 0.4  # of the weight of the name's usual spelling
_LEAST_NAME_FORM_WEIGHT = 2.0
_JAPANESE_WORD = re.compile("[々-〇ぁ-ー㐀-鿿﨑]+")
_MOZC_WORD = re.compile(
    "[々ぁ-んヶ㐀-鿿﨑]+"
)  # Those with katakana are largely the names of goods.
_OBSOLETE_KANA = re.compile("[ゐゑヰヱ]")


class MozcCosts(NamedTuple):
    nouns: dict[str, int]
    surnames: dict[str, int]
    given_names: dict[str, int]


def mozc_costs(archive: Path) -> MozcCosts:
    """Each word's lowest cost, from Mozc's source archive."""
    mozc = read_mozc(archive)
    costs = MozcCosts({}, {}, {})
    tables = dict.fromkeys(_NOUN_CLASSES, costs.nouns)
    tables |= {"人名,姓": costs.surnames, "人名,名": costs.given_names}
    table_of = {
        number: table
        for number, features in enumerate(mozc.classes)
        for kind, table in tables.items()
        if kind in features
    }
    for word, _, _, last_class, cost in mozc.entries:
        if (table := table_of.get(last_class)) is not None and _MOZC_WORD.fullmatch(word):
            table[word] = min(cost, table.get(word, cost))
    return costs


def weighted_words(mozc: MozcCosts, surnames: Mapping[str, float]) -> dict[str, float]:
    weights: dict[str, float] = defaultdict(float)
    for word, weight in itertools.chain(
        _frequent_words(),
        _entries(),
        _names(),
        _weighted(mozc.nouns, _NOUN_COST_AT_WEIGHT_ONE, _FREQUENCY_POWER).items(),
        _weighted(mozc.given_names, _NAME_COST_AT_WEIGHT_ONE - COST_OF_ONE_NAT).items(),
        surnames.items(),
    ):
        if not _OBSOLETE_KANA.search(word):
            weights[normalised(word)] += weight
    return weights


def weighted_surnames(mozc: MozcCosts) -> dict[str, float]:
    """Weighted surnames. An old form that a common one has, as 髙橋 has 髙, may be in any."""
    listed = _weighted(mozc.surnames, _NAME_COST_AT_WEIGHT_ONE)
    common = {char for name in listed if listed[name] >= _LEAST_NAME_FORM_WEIGHT for char in name}
    forms = {char: usual for char in sorted(common) if (usual := standard_form(char)) != char}
    weights = dict(listed)
    for (form, usual), (name, weight) in itertools.product(forms.items(), listed.items()):
        if usual in name:
            spelling = name.replace(usual, form)
            weights[spelling] = max(weights.get(spelling, 0), _NAME_FORM_SHARE * weight)
    return weights


def _weighted(costs: Mapping[str, int], cost_at_one: int, power: float = 1) -> dict[str, float]:
    """Words of one character are left out: wordfreq has them, and they say nothing of context."""
    return {
        word: weight
        for word, cost in costs.items()
        if len(word) > 1
        and (weight := math.exp(power * (cost_at_one - cost) / COST_OF_ONE_NAT))
        >= _LEAST_MOZC_WEIGHT
    }


def _frequent_words() -> Iterator[tuple[str, float]]:
    from wordfreq import get_frequency_dict

    english = itertools.islice(get_frequency_dict("en").items(), _ENGLISH_WORDS)
    frequencies = dict(get_frequency_dict("ja", "large"))
    for word, frequency in english:
        frequencies.setdefault(word, _ENGLISH_SHARE * frequency)
    for word, frequency in frequencies.items():
        weight = _WEIGHT_AT_ONE_IN_A_MILLION * (frequency * 1e6) ** _FREQUENCY_POWER
        if re.fullmatch("[a-z]+", word):  # The list has lost their case.
            capitals = 0.6 if len(word) <= 4 else 0.1
            yield word.upper(), weight * capitals
            yield word.title(), weight * (1 - capitals) / 2
            yield word, weight * (1 - capitals) / 2
        elif _JAPANESE_WORD.fullmatch(word):
            yield word, weight


def _edict(name: str) -> Iterator[tuple[str, str, str]]:
    """Each entry's word, reading and glosses."""
    return fields_of((EDICT_FOLDER / name).read_text("euc_jis_2004", "ignore"))


def _entries() -> Iterator[tuple[str, float]]:
    words: dict[str, float] = {}
    for word, reading, glosses in _edict("edict"):
        words.setdefault(word, _ENTRY_WEIGHT)
        if glosses.endswith("(P)/"):
            words[word] = _COMMON_ENTRY_WEIGHT
            if reading:
                words.setdefault(reading, _COMMON_READING_WEIGHT)
        # Most computing terms are loanwords that are seldom written by hand.
        if (field := _FIELDS.search(glosses)) and (
            field[1] != "comp" or re.search("[一-鿿]", word)
        ):
            words[word] = _TERM_WEIGHT
    return iter(words.items())


def _names() -> Iterator[tuple[str, float]]:
    """A name counts once for each of its readings, of which common names have many."""
    return ((name, _NAME_WEIGHT) for name, _, _ in _edict("enamdict") if len(name) <= _LONGEST_NAME)
