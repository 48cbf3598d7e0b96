"""Words for a character: what kind it is, and what the dictionary says."""

import unicodedata

from kanjipad._common.translation import tr
from kanjipad._model.facts import facts_of
from kanjipad_core import is_small_kana, lookalikes, model_ink, script_of

_MOST_ITEMS = 6


def script_names() -> dict[str, str]:
    return {
        "kanji": tr("Kanji"),
        "hiragana": tr("Hiragana"),
        "katakana": tr("Katakana"),
        "latin": tr("Latin letters"),
        "digit": tr("Digits"),
        "symbol": tr("Symbols"),
    }


def twin_tag(char: str) -> str:
    """A short word that tells `char` from the characters that look like it, if there are any."""
    name = unicodedata.name(char, "")
    if is_small_kana(char):
        return tr("small")
    if "RADICAL" in name:
        return tr("radical")
    if "COMPATIBILITY" in name:
        return tr("variant")
    if not lookalikes(char):
        return ""
    if "FULLWIDTH" in name:
        return tr("wide")
    return {
        "kanji": tr("kanji"),
        "hiragana": tr("hira"),
        "katakana": tr("kata"),
        "latin": tr("upper") if char.isupper() else tr("lower"),
        "digit": tr("digit"),
        "symbol": tr("sign"),
    }[script_of(char)]


def code_point(char: str) -> str:
    return f"U+{ord(char):04X}"


def readings(char: str) -> str:
    """A line of on readings and a line of kun readings. Raises DataError, as the next two do."""
    facts = facts_of(char)
    lists = (facts.on_readings, facts.kun_readings) if facts else ()
    return "\n".join(_abridged(items, "、") for items in lists if items)


def meanings(char: str) -> str:
    facts = facts_of(char)
    if facts and facts.meanings:
        return _abridged(facts.meanings, ", ")
    return "" if facts else unicodedata.name(char, "").capitalize()


def particulars(char: str) -> str:
    """Stroke count, grade and code point."""
    facts = facts_of(char)
    count = facts.stroke_count if facts else len(model_ink(char) or ())
    strokes = tr("1 stroke") if count == 1 else tr("{count} strokes").format(count=count)
    grade = _grade(facts.grade) if facts and facts.grade else ""
    return " · ".join(filter(None, (strokes if count else "", grade, code_point(char))))


def _grade(grade: int) -> str:
    """KANJIDIC2 numbers the years of primary school, then the later lists."""
    if grade <= 6:
        return tr("grade {grade}").format(grade=grade)
    return tr("secondary school") if grade == 8 else tr("for names")


def _abridged(items: list[str], separator: str) -> str:
    return separator.join(items[:_MOST_ITEMS]) + (" …" if len(items) > _MOST_ITEMS else "")
