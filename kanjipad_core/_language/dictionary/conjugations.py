"""How Japanese verbs and adjectives inflect, as rules that each add one ending."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from kanjipad_core._language.dictionary import endings
from kanjipad_core._language.spelling import HAS_KANJI


class Form(StrEnum):
    """What a piece of text is, as far as that decides which endings may follow."""

    # The classes of words, under JMdict's names.
    ICHIDAN = "v1"
    KURERU = "v1-s"
    GODAN = "v5"
    IKU = "v5k-s"
    ARU = "v5r-i"
    TOU = "v5u-s"
    NASARU = "v5aru"
    KURU = "vk"
    SURU = "vs-i"
    AISURU = "vs-s"
    ZURU = "vz"
    SURU_NOUN = "vs"
    I_ADJECTIVE = "adj-i"
    II = "adj-ix"
    NA_ADJECTIVE = "adj-na"
    COPULA = "cop"
    # What only inflection makes.
    IRREALIS = "irrealis"  # 書か, which never ends a word
    OLD_IRREALIS = "old-irrealis"  # the same, or せ of する
    CONTINUATIVE = "continuative"  # 書き
    TE = "te"  # 書いて
    PAST = "past"  # 書いた
    MASU = "masu"  # 書きます
    CONDITIONAL = "conditional"  # 書けば
    VOLITIONAL = "volitional"  # 書こう
    U_ADVERB = "u-adverb"  # 早う
    FINAL = "final"  # 書きながら, which takes no further ending


# Costs say how unlikely an ending is, in powers of ten.
USUAL, SELDOM, RARE = 0.3, 2.0, 3.5
TE_FORM = "て form"
_ANY_LETTER = re.compile(".")
_LIKE_ICHIDAN = (Form.ICHIDAN, Form.KURERU, Form.KURU)


class Rule(NamedTuple):
    """A `base` that ends in `plain` becomes a `result` that ends in `inflected`."""

    base: Form
    plain: str
    result: Form
    inflected: str
    name: str
    cost: float = USUAL
    follows: re.Pattern[str] | None = None  # what the letter before the ending must be


def rules() -> Iterator[Rule]:
    for row in endings.VERBS.strip().splitlines()[1:]:
        name, plain, *cells = row.split()
        yield from _verb_rules(Form(name), plain, cells)
    for row in endings.ENDINGS.strip().splitlines():
        forms, name, listed = row.split("|")
        base, plain, result = forms.split()
        for ending in listed.split():
            cost = (USUAL if name.strip() else 0.0, SELDOM, RARE)[ending.count("?")]
            change = plain.strip("-"), Form(result), ending.strip("-?*")
            yield Rule(
                Form(base), *change, name.strip(), cost, HAS_KANJI if "*" in ending else None
            )
    yield from _sound_changes()


def _verb_rules(verb: Form, plain: str, cells: list[str]) -> Iterator[Rule]:
    columns = (
        (Form.IRREALIS, "", 0.0),
        (Form.CONTINUATIVE, "", 0.0),
        (Form.TE, TE_FORM, USUAL),
        (Form.CONDITIONAL, "conditional", USUAL),
        (Form.FINAL, "imperative", SELDOM),
        (Form.VOLITIONAL, "volitional", USUAL),
        (Form.ICHIDAN, "potential", RARE),  # Many only look like one: いれる is seldom いる.
        (Form.ICHIDAN, "passive or potential" if verb in _LIKE_ICHIDAN else "passive", USUAL),
        (Form.ICHIDAN, "causative", USUAL),
    )
    yield Rule(verb, plain, Form.FINAL, f"{plain}まい", "negative volitional")
    yield Rule(verb, plain, Form.FINAL, f"{plain}べき", "should")
    for (result, name, cost), cell in zip(columns, cells, strict=True):
        for ending in cell.split("/"):
            if result is Form.ICHIDAN and ending.endswith("す"):
                # The short causative, as in 待たされる.
                yield Rule(verb, plain, Form.GODAN, ending, name, SELDOM)
            elif ending != "×":
                yield Rule(verb, plain, result, ending.strip("-"), name, cost)


def _sound_changes() -> Iterator[Rule]:
    for plain, changed in _pairs(endings.CONTRACTED):
        yield Rule(Form.CONDITIONAL, plain, Form.FINAL, changed, "contracted")
    for plain, changed in _pairs(endings.ROUGH):
        yield Rule(Form.I_ADJECTIVE, plain, Form.FINAL, changed, "rough", RARE, _ANY_LETTER)
    for plain, changed in _pairs(endings.ADJECTIVES_BEFORE_U):
        yield Rule(
            Form.I_ADJECTIVE,
            f"{plain}い",
            Form.U_ADVERB,
            f"{changed}う",
            "adverb, Kansai",
            RARE,
            _ANY_LETTER,
        )
    for plain, changed in _pairs(endings.BEFORE_U):
        yield Rule(Form.GODAN, f"{plain}う", Form.TE, f"{changed}うて", "て form, Kansai", SELDOM)


def _pairs(text: str) -> Iterator[tuple[str, str]]:
    words = text.split()
    return zip(words[::2], words[1::2], strict=True)
