"""Read the Japanese and English parts of JMdict's XML."""

import re
from collections.abc import Iterable, Iterator, Mapping
from xml.etree.ElementTree import Element, XMLPullParser

from kanjipad_core._language.dictionary.conjugations import Form
from kanjipad_core._language.dictionary.words import Article, KanaSpelling, Sense, Spelling
from tools.language.dictionary import frequencies

_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
# JMdict's codes are entities that expand to descriptions, which change between releases.
_CODE = re.compile(r"(<(?:pos|misc|ke_inf|re_inf)>)&([\w-]+);")
_GODAN = re.compile("v5[ukgstnbmr]")
_CLASSES = {form.value for form in Form}
_UNCHANGING = {Form.SURU_NOUN, Form.NA_ADJECTIVE, Form.COPULA}
_AFFIXES = {"suf", "n-suf", "ctr", "pref", "n-pref"}
_IRREGULAR = {"ik", "ok", "sk", "iK", "oK", "rK", "sK", "io"}
_OBSOLETE = {"arch", "obs", "obsc", "rare"}
# What someone who takes a word into their own writing must know about it.
_USAGE = {
    "arch": "archaic",
    "obs": "obsolete",
    "col": "colloquial",
    "sl": "slang",
    "vulg": "vulgar",
    "derog": "derogatory",
    "sens": "sensitive",
    "hon": "honorific",
    "hum": "humble",
    "pol": "polite",
}


def read_words(lines: Iterable[str], counted: Mapping[str, float]) -> Iterator[Article]:
    """`counted` gives the Zipf values of strings."""
    parser: XMLPullParser[Element] = XMLPullParser(["end"])
    for line in lines:
        parser.feed(_CODE.sub(r"\1\2", line))
        for *_, element in parser.read_events():
            if isinstance(element, Element) and element.tag == "entry":
                if senses := [sense for sense in element.iter("sense") if _glosses(sense)]:
                    yield _word(element, senses, counted)
                element.clear()
    parser.close()


def _word(entry: Element, senses: list[Element], counted: Mapping[str, float]) -> Article:
    kanji, kana = entry.findall("k_ele"), entry.findall("r_ele")
    codes = {"v5" if _GODAN.fullmatch(code) else code for code in _texts(entry, "sense/pos")}
    classes = sorted(codes & _CLASSES)
    usage = _texts(senses[0], "misc")
    is_usually_kana = "uk" in usage or not kanji
    offset = (
        frequencies.INFLECTING_BONUS * bool({*classes} - _UNCHANGING)
        - frequencies.AFFIX_COST * ({*_texts(senses[0], "pos")} <= _AFFIXES)
        - frequencies.OBSOLETE_COST * (not _OBSOLETE.isdisjoint(usage))
    )
    of_kanji = [frequencies.estimate(_text(form), _marks(form), counted) for form in kanji]
    of_kana = [_kana_estimate(form, is_usually_kana, of_kanji, kana, counted) for form in kana]
    spellings = [
        Spelling(_text(form), round(10 * (zipf + offset)))
        for form, zipf in zip(kanji, of_kanji, strict=True)
    ]
    readings = [
        KanaSpelling(
            _text(form), round(10 * (zipf + offset)), _spellings_of(form), _is_irregular(form)
        )
        for form, zipf in zip(kana, of_kana, strict=True)
    ]
    meanings = [
        Sense(_meaning(sense), _texts(sense, "stagk") + _texts(sense, "stagr") or None)
        for sense in senses
    ]
    return Article(spellings, readings, meanings, classes, is_usually_kana)


def _kana_estimate(
    form: Element,
    is_usually_kana: bool,
    of_kanji: list[float],
    kana: list[Element],
    counted: Mapping[str, float],
) -> float:
    own = frequencies.estimate(_text(form), _marks(form), counted)
    if not of_kanji:
        return own
    is_usual = form is kana[0] or frequencies.is_common(_marks(form))
    borrowed = max(of_kanji) - frequencies.OTHER_SCRIPT_COST
    borrowed -= frequencies.UNUSUAL_FORM_COST * (not is_usual)
    return max(own, borrowed) if is_usually_kana else borrowed


def _spellings_of(reading: Element) -> list[str] | None:
    return [] if reading.find("re_nokanji") is not None else _texts(reading, "re_restr") or None


def _meaning(sense: Element) -> str:
    notes = ", ".join(_USAGE[code] for code in _texts(sense, "misc") if code in _USAGE)
    return f"({notes}) " * bool(notes) + "; ".join(_glosses(sense))


def _glosses(sense: Element) -> list[str]:
    english = (gloss for gloss in sense.iter("gloss") if gloss.get(_LANGUAGE, "eng") == "eng")
    return [gloss.text for gloss in english if gloss.text]


def _text(form: Element) -> str:
    return form.findtext("keb") or form.findtext("reb") or ""


def _marks(form: Element) -> list[str]:
    return _texts(form, "ke_pri") + _texts(form, "re_pri")


def _is_irregular(form: Element) -> bool:
    return not _IRREGULAR.isdisjoint(_texts(form, "ke_inf") + _texts(form, "re_inf"))


def _texts(element: Element, path: str) -> list[str]:
    return [found.text or "" for found in element.iterfind(path)]
