"""What an article says of one of its spellings."""

import re
from functools import cache

from kanjipad_core._language.dictionary import Entry
from kanjipad_core._language.dictionary.articles import (
    Article,
    KanaSpelling,
    Sense,
    Spelling,
    allows,
)

# For JMdict's codes. The first that matches holds.
_PARTS_OF_SPEECH = {
    "n": "noun",
    "pn": "pronoun",
    "n-pr": "proper noun",
    "n-adv|n-t": "adverbial noun",
    "vs": "takes する",
    "v1.*": "ichidan verb",
    "v5.*": "godan verb",
    "v[24].*|vn|vr|vs-c": "classical verb",
    "vi": "intransitive",
    "vt": "transitive",
    "vk|vs-[is]|vz": "irregular verb",
    "v.*": "verb",
    "adj-ix?": "い adjective",
    "adj-na": "な adjective",
    "adj-no": "takes の",
    "adj-t": "たる adjective",
    "adj-(f|pn)": "before a noun",
    "adj.*": "classical adjective",
    "adv": "adverb",
    "adv-to": "adverb with と",
    "aux.*": "auxiliary",
    "cop": "copula",
    "conj": "conjunction",
    "ctr": "counter",
    "exp": "expression",
    "int": "interjection",
    "num": "numeral",
    "prt": "particle",
    "(n-)?pref": "prefix",
    "(n-)?suf": "suffix",
    ".*": "other",
}


def entry_of(
    article: Article, form: Spelling | KanaSpelling, matched: str, inflections: tuple[str, ...]
) -> Entry:
    if isinstance(form, Spelling):
        word, spellings = form.text, [form.text]
        fitting = [each for each in article.readings if allows(each.only, word)] or article.readings
        readings = [each.text for each in fitting if not each.oddity] or [fitting[0].text]
    else:
        fitting_spellings = [each for each in article.spellings if allows(form.only, each.text)]
        spellings, readings = [each.text for each in fitting_spellings], [form.text]
        usual = [each.text for each in fitting_spellings if not each.oddity] or spellings
        word = usual[0] if usual and not article.is_usually_kana else form.text
    senses = [
        sense
        for sense in article.senses
        if allows(sense.spellings, *spellings) and allows(sense.readings, *readings)
    ] or article.senses
    return Entry(
        word,
        tuple(readings),
        tuple(_meaning(sense, spellings, readings) for sense in senses),
        matched,
        tuple(", ".join(dict.fromkeys(map(_named, each.parts_of_speech))) for each in senses),
        inflections,
        _spelling_note(article, form),
    )


def _meaning(sense: Sense, spellings: list[str], readings: list[str]) -> str:
    """It says which of the forms in question it belongs to, if not to all."""
    forms = []
    for only, among in ((sense.spellings, spellings), (sense.readings, readings)):
        own = [form for form in among if allows(only, form)]
        if len(own) < len(among):
            forms += own
    return f"{sense.meaning} ({'、'.join(forms)} only)" if forms else sense.meaning


@cache
def _named(code: str) -> str:
    return next(name for codes, name in _PARTS_OF_SPEECH.items() if re.fullmatch(codes, code))


def _spelling_note(article: Article, form: Spelling | KanaSpelling) -> str:
    if not form.oddity:
        return ""
    is_kana = article.is_usually_kana or isinstance(form, KanaSpelling)
    usual = [
        each.text for each in (article.readings if is_kana else article.forms()) if not each.oddity
    ]
    return f"{form.oddity} spelling of {usual[0]}" if usual else f"{form.oddity} spelling"
