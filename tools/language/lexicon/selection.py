"""Which words the lexicon has: most of Mozc's, the rest of JMdict's, and every kanji alone."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product

from kanjipad_core._language import numerals
from kanjipad_core._language.dictionary.articles import Article, KanaSpelling, Spelling, allows
from kanjipad_core._language.lexicon.table import Role, Unknown
from kanjipad_core._language.spelling import HAS_KANJI, KANJI, in_hiragana, normalised, unvoiced
from tools.language.lexicon import classes
from tools.language.lexicon.alignment import aligned, listed_readings
from tools.language.lexicon.packing import Tag, Word
from tools.language.mozc import Entry, Mozc
from tools.templates import kanjidic

_JAPANESE = re.compile(f"[ぁ-ゖァ-ヶー{KANJI}]+")
_KANA = re.compile("[ぁ-ゔー]+")
_SIGN = re.compile(r"\W")
_LONGEST = 16
_LONGEST_NAME = 4
# Dearer phrases are mostly titles and strangers' names, which their parts read as well.
_DEAREST_PHRASE = 7500
_DEAREST_LOANWORD = 7000
_ADDED_COST_AT_ZIPF_ZERO, _ADDED_COST_A_ZIPF = 10000, 800
_ODDITY_COST = 2000
_NUMBER_COST, _COUNT_COST = 3000, 5500
_LONE_KANJI_COST, _LATER_READING_COST = 11000, 100
# A word that Mozc lacks is inflected like the one here that has its class and its ending.
_MODELS = {
    "v1": ["褒める ほめる"],
    "v5": ["嘆く なげく", "稼ぐ かせぐ", "隠す かくす", "保つ たもつ", "叫ぶ さけぶ"],
    "adj-i": ["鋭い するどい"],
}
_MODELS["v5"] += ["悩む なやむ", "握る にぎる", "狙う ねらう"]


def selected(mozc: Mozc, articles: Sequence[Article]) -> Iterator[Word]:
    listed = {pair[:2] for article in articles for pair in _pairs(article)}
    spellings = {spelling for spelling, _ in listed}
    roles = [*map(classes.role_of, mozc.classes)]
    inflecting = {
        each[:3] for each in mozc.entries if roles[each.left] in (Role.VERB, Role.ADJECTIVE)
    }
    known = set()
    for entry in mozc.entries:
        spelling, reading, left, right, cost = entry
        if spelling == reading and _SIGN.fullmatch(spelling):
            yield Word(((normalised(spelling)[0], spelling),), Tag(left, right), cost)
        elif _JAPANESE.fullmatch(spelling) and _KANA.fullmatch(reading):
            is_listed = (spelling, reading) in listed
            is_phrase = not is_listed and _is_phrase(entry, roles[left])
            dearest = _DEAREST_PHRASE if HAS_KANJI.search(spelling) else _DEAREST_LOANWORD
            is_misread = not is_listed and spelling in spellings and _may_be_misread(entry, roles)
            # 高い is だかい only in compounds, but Mozc makes that no dearer.
            is_voiced = (
                unvoiced(reading) != reading and (spelling, unvoiced(reading), left) in inflecting
            )
            if is_misread or is_voiced:
                entry = entry._replace(cost=cost + _ODDITY_COST)
            if not is_phrase or cost < dearest:
                known.add((spelling, reading))
                yield from _words(entry, is_phrase=is_phrase)
    for entry in (*_lacking(mozc, articles, known), *_lone_kanji(mozc, known), *_numbers(mozc)):
        yield from _words(entry)


def _words(entry: Entry, *, is_phrase: bool = False) -> Iterator[Word]:
    spelling = normalised(entry.spelling)
    if len(spelling) <= _LONGEST and (units := aligned(spelling, entry.reading)):
        yield Word(units, Tag(entry.left, entry.right, is_phrase), entry.cost)


def _is_phrase(entry: Entry, role: Role) -> bool:
    """For one that JMdict lacks. It lacks inflected forms and names too."""
    if entry.left != entry.right:
        return True
    if role is Role.NAME:
        return len(entry.spelling) > _LONGEST_NAME and bool(HAS_KANJI.search(entry.spelling))
    return role in (Role.NOUN, Role.SURU_NOUN) and len(entry.spelling) > 2


def _may_be_misread(entry: Entry, roles: Sequence[Role]) -> bool:
    """Mozc lets people type a word with a common wrong reading."""
    nouns = (Role.NOUN, Role.SURU_NOUN, Role.PREFIX)
    return len(entry.spelling) > 1 and roles[entry.left] in nouns and roles[entry.right] in nouns


def _pairs(article: Article) -> Iterator[tuple[str, str, int]]:
    """Each spelling, a reading of it, and a cost."""
    for reading in article.readings:
        spellings = [each for each in article.spellings if allows(reading.only, each.text)]
        forms: list[Spelling | KanaSpelling] = [*spellings, reading]
        for form in forms:
            cost = _ADDED_COST_AT_ZIPF_ZERO - _ADDED_COST_A_ZIPF * form.frequency // 10
            oddities = [form.oddity, reading.oddity, reading is not article.readings[0]]
            cost += _ODDITY_COST * len([*filter(None, oddities)])
            yield form.text, in_hiragana(reading.text), cost


def _lacking(
    mozc: Mozc, articles: Sequence[Article], known: set[tuple[str, str]]
) -> Iterator[Entry]:
    inflections = _inflections(mozc)
    for article in articles:
        is_phrase = all("exp" in sense.parts_of_speech for sense in article.senses)
        name = classes.NOUN
        if "vs" in article.classes:
            name = classes.SURU_NOUN
        elif "adj-na" in article.classes:
            name = classes.NA_ADJECTIVE
        number = mozc.classes.index(name)
        for spelling, reading, cost in _pairs(article):
            is_wanted = HAS_KANJI.search(spelling) and _JAPANESE.fullmatch(spelling)
            if not is_wanted or (spelling, reading) in known:
                continue
            forms = [each for name in article.classes for each in inflections[name, spelling[-1]]]
            for form in [] if is_phrase else forms:
                yield form._replace(
                    spelling=spelling[:-1] + form.spelling,
                    reading=reading[:-1] + form.reading,
                    cost=cost,
                )
            if not forms:
                yield Entry(spelling, reading, number, number, cost)


def _inflections(mozc: Mozc) -> dict[tuple[str, str], list[Entry]]:
    """By class and ending: the endings of the model's forms."""
    inflections = defaultdict(list)
    simple = [e for e in mozc.entries if e.left == e.right and ",自立," in mozc.classes[e.left]]
    for name, models in _MODELS.items():
        for spelling, reading in map(str.split, models):
            stem, sounds = spelling[:-1], reading[:-1]
            plain = next(each for each in simple if each[:2] == (spelling, reading))
            kind = mozc.classes[plain.left].split(",")[4]
            forms = [
                each
                for each in simple
                if each.spelling.startswith(stem)
                and each.reading == sounds + each.spelling[len(stem) :]
                and mozc.classes[each.left].split(",")[4] == kind
                and re.search(
                    "基本形|未然形|未然ウ|連用形|連用[タテ]|仮定形", mozc.classes[each.left]
                )
            ]
            cheapest: dict[int, Entry] = {}
            for each in sorted(forms, key=lambda each: (len(each.spelling), each.cost)):
                ending = each.spelling[len(stem) :]
                cheapest.setdefault(each.left, Entry(ending, ending, each.left, each.right, 0))
            inflections[name, spelling[-1]] = list(cheapest.values())
    return inflections


def _numbers(mozc: Mozc) -> Iterator[Entry]:
    """Mozc spells these in digits, which are not kept."""
    number = mozc.classes.index(classes.OF_UNKNOWN_TEXT[Unknown.NUMBER])
    counter = mozc.classes.index(classes.COUNTER)
    for value in (*range(10, 10**4), *range(10**4, 10**7, 10**4), *range(10**8, 10**10, 10**8)):
        kanji = numerals.in_kanji(str(value))
        yield Entry(kanji, numerals.reading_of(kanji), number, number, _NUMBER_COST)
    for value, letter in product(range(1, 11), numerals.COUNTERS):
        kanji = numerals.in_kanji(str(value))
        yield Entry(
            kanji + letter, numerals.reading_of(kanji, letter), number, counter, _COUNT_COST
        )


def _lone_kanji(mozc: Mozc, known: set[tuple[str, str]]) -> Iterator[Entry]:
    noun = mozc.classes.index(classes.NOUN)
    for kanji in kanjidic.entries():
        stems = dict.fromkeys(each.partition(".")[0] for each in listed_readings(kanji))
        for place, stem in enumerate(stems):
            if (kanji, stem) not in known and kanji == normalised(kanji):
                yield Entry(kanji, stem, noun, noun, _LONE_KANJI_COST + _LATER_READING_COST * place)
