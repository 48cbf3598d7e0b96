"""An entry of JMdict as its sources give it, and the article that is made of that."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from kanjipad_core._language.dictionary.articles import Article, KanaSpelling, Sense, Spelling
from kanjipad_core._language.dictionary.conjugations import Form
from tools.language.dictionary import frequencies

SPELLING_ODDITIES = {"oK": "outdated", "rK": "rare"} | dict.fromkeys(
    ("iK", "io", "sK"), "irregular"
)
READING_ODDITIES = {"ok": "outdated", "rk": "rare"} | dict.fromkeys(("ik", "sk"), "irregular")
_GODAN = re.compile("v5[ukgstnbmr]")
_CLASSES = {form.value for form in Form}
_UNCHANGING = {Form.SURU_NOUN, Form.NA_ADJECTIVE, Form.COPULA}
_AFFIXES = {"suf", "n-suf", "ctr", "pref", "n-pref"}
_OBSOLETE = {"arch", "obs", "obsc", "rare"}
_DIALECTS = {
    "bra": "Brazilian",
    "hob": "Hokkaido",
    "ksb": "Kansai",
    "ktb": "Kanto",
    "kyb": "Kyoto",
    "kyu": "Kyushu",
    "nab": "Nagano",
    "osb": "Osaka",
    "rkb": "Ryukyu",
    "thb": "Tohoku",
    "tsb": "Tosa",
    "tsug": "Tsugaru",
}
# What someone who takes a word into their own writing must know about it.
LABELS = {
    "arch": "archaic",
    "obs": "obsolete",
    "dated": "dated",
    "rare": "rare",
    "form": "formal",
    "poet": "poetical",
    "col": "colloquial",
    "fam": "familiar",
    "joc": "jocular",
    "euph": "euphemistic",
    "sl": "slang",
    "m-sl": "manga slang",
    "net-sl": "Internet slang",
    "vulg": "vulgar",
    "derog": "derogatory",
    "sens": "sensitive",
    "hon": "honorific",
    "hum": "humble",
    "pol": "polite",
    "male": "male speech",
    "fem": "female speech",
    "chn": "children's speech",
} | {code: f"{place} dialect" for code, place in _DIALECTS.items()}


@dataclass
class Written:
    """A spelling or a reading. `only` is as in KanaSpelling."""

    text: str
    priorities: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    only: list[str] | None = None


@dataclass
class Meaning:
    glosses: tuple[str, ...]
    parts_of_speech: tuple[str, ...]
    codes: tuple[str, ...]
    note: str = ""
    spellings: list[str] | None = None
    readings: list[str] | None = None


@dataclass
class Record:
    spellings: list[Written]
    readings: list[Written]
    meanings: list[Meaning]


def article_of(record: Record, counted: Mapping[str, float]) -> Article:
    """`counted` gives the Zipf values of strings."""
    codes = {code for meaning in record.meanings for code in meaning.parts_of_speech}
    classes = sorted({"v5" if _GODAN.fullmatch(code) else code for code in codes} & _CLASSES)
    first = record.meanings[0]
    is_usually_kana = "uk" in first.codes or not record.spellings
    offset = frequencies.INFLECTING_BONUS if {*classes} - _UNCHANGING else 0.0
    if {*first.parts_of_speech} <= _AFFIXES:
        offset -= frequencies.AFFIX_COST
    if not _OBSOLETE.isdisjoint(first.codes):
        offset -= frequencies.OBSOLETE_COST
    of_kanji = [
        frequencies.estimate(each.text, each.priorities, counted) for each in record.spellings
    ]
    of_kana = [
        _kana_estimate(each, record, of_kanji, counted, is_usually_kana=is_usually_kana)
        for each in record.readings
    ]
    spellings = [
        Spelling(each.text, round(10 * (zipf + offset)), _oddity(each))
        for each, zipf in zip(record.spellings, of_kanji, strict=True)
    ]
    readings = [
        KanaSpelling(each.text, round(10 * (zipf + offset)), _oddity(each), each.only)
        for each, zipf in zip(record.readings, of_kana, strict=True)
    ]
    return Article(spellings, readings, [*map(_sense, record.meanings)], classes, is_usually_kana)


def _kana_estimate(
    reading: Written,
    record: Record,
    of_kanji: list[float],
    counted: Mapping[str, float],
    *,
    is_usually_kana: bool,
) -> float:
    own = frequencies.estimate(reading.text, reading.priorities, counted)
    if not of_kanji:
        return own
    borrowed = max(of_kanji) - frequencies.OTHER_SCRIPT_COST
    if reading is not record.readings[0] and not frequencies.is_common(reading.priorities):
        borrowed -= frequencies.UNUSUAL_FORM_COST
    return max(own, borrowed) if is_usually_kana else borrowed


def _oddity(written: Written) -> str:
    oddities = SPELLING_ODDITIES | READING_ODDITIES
    return next((oddities[code] for code in written.codes if code in oddities), "")


def _sense(meaning: Meaning) -> Sense:
    text = "; ".join(meaning.glosses)
    if labels := ", ".join(LABELS[code] for code in meaning.codes if code in LABELS):
        text = f"({labels}) {text}"
    if meaning.note:
        text = f"{text} ({meaning.note})"
    return Sense(text, list(meaning.parts_of_speech), meaning.spellings, meaning.readings)
