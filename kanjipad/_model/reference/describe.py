"""Words for a character: what kind it is, and what the dictionary says."""

import unicodedata
from collections.abc import Collection, Sequence

from kanjipad._common.glosses import headword
from kanjipad._common.translation import is_english, tr
from kanjipad._model.reference.facts import Facts, facts_of
from kanjipad._model.reference.forms import SEQUENCE
from kanjipad_core import (
    Ink,
    check_stroke_order,
    is_one_character,
    is_small_kana,
    lookalikes,
    model_ink,
    script_of,
    split_words,
    standard_form,
)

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


def engine_names() -> dict[str, str]:
    return {
        "combined": tr("Standard (reads words, and learns)"),
        "correspondence": tr("Stroke by stroke, in any order"),
        "primitives": tr("By the kinds of stroke"),
        "hmm": tr("By the path of the pen"),
        "image": tr("By the look alone"),
    }


def _sign_names() -> dict[str, str]:
    """For signs that look like another sign, or like a letter, on a small button."""
    names = {
        ",，": tr("comma"),
        "、": tr("tōten"),
        ".．": tr("stop"),
        "。": tr("kuten"),
        "・·": tr("dot"),
        "-‐": tr("hyphen"),
        "−": tr("minus"),
        "—―": tr("dash"),
        "_": tr("low"),
        "|": tr("bar"),
        "'`‘’\"“”": tr("quote"),
        "〃": tr("ditto"),
        "+": tr("plus"),
        "=": tr("equals"),
        "×": tr("times"),
        "○◯": tr("circle"),
        "□": tr("square"),
        "°": tr("degree"),
        "〒": tr("post"),
    }
    return {sign: name for signs, name in names.items() for sign in signs}


def twin_tag(char: str, others: Collection[str] = ()) -> str:
    """A short word that tells `char` from its lookalikes, and from its forms among `others`."""
    name = unicodedata.name(char[0], "")
    if is_small_kana(char):
        return tr("small")
    if "RADICAL" in name:
        return tr("radical")
    if standard_form(char) != char or (len(char) > 1 and script_of(char) == "kanji"):
        return tr("variant")
    if any(other != char and char in (standard_form(other), other[0]) for other in others):
        return tr("usual")
    if "FULLWIDTH" in name and lookalikes(char):
        return tr("wide")
    if script_of(char) == "symbol":
        return _sign_names().get(char, tr("sign"))
    if not lookalikes(char):
        return ""
    return {
        "kanji": tr("kanji"),
        "hiragana": tr("hira"),
        "katakana": tr("kata"),
        "latin": tr("upper") if char.isupper() else tr("lower"),
        "digit": tr("digit"),
    }[script_of(char)]


def code_point(char: str) -> str:
    return " ".join(f"U+{ord(unit):04X}" for unit in char)


def readings(char: str) -> str:
    """A line of on readings and a line of kun readings. Raises DataError, as the next three do."""
    facts = _facts_of_any_form(char)
    lists = (facts.on_readings, facts.kun_readings) if facts else ()
    return "\n".join(abridged(items, "、") for items in lists if items)


def meanings(char: str) -> str:
    facts = _facts_of_any_form(char)
    if facts and facts.meanings:
        return abridged(facts.meanings, ", ")
    if facts:
        return ""
    if is_english() and script_of(char) != "kanji":
        return unicodedata.name(char[0], "").capitalize()
    return _sign_names().get(char, script_names()[script_of(char)])


def own_model(char: str) -> Ink | None:
    """A variation sequence has none: its kanji's would show the other form."""
    return None if SEQUENCE.match(char) else model_ink(char)


def form_note(char: str) -> str:
    """Whose variant it is, and whether its stroke order is only put together from its parts."""
    usual = standard_form(char[0]) if script_of(char) == "kanji" else standard_form(char)
    variant = tr("A variant of {char}.").format(char=usual) if usual != char else ""
    assembled = tr("Stroke order assembled from its parts.") if _is_assembled(char) else ""
    return f"{variant} {assembled}".strip()


def particulars(char: str) -> str:
    """Stroke count and grade. KANJIDIC2 counts older forms of some, such as 辻 with one dot."""
    facts, count = facts_of(char), len(own_model(char) or ())
    if facts and _is_assembled(char) and count != facts.stroke_count:
        count = 0  # Either may be wrong.
    strokes = tr("1 stroke") if count == 1 else tr("{count} strokes").format(count=count)
    grade = _grade(facts.grade) if facts and facts.grade else ""
    return " · ".join(filter(None, (strokes if count else "", grade)))


def summary(text: str) -> str:
    """A few lines on a character, or on the first words of a longer text."""
    if is_one_character(text):
        return "\n".join(filter(None, (readings(text), meanings(text), form_note(text))))
    words = [word for word in split_words(text) if word.reading != word.text or len(word.text) > 1]
    entries = [entry for word in words[:_MOST_ITEMS] for entry in word.entries[:1]]
    return "\n".join([text, *(f"{headword(entry)} {entry.meanings[0]}" for entry in entries)])


def _is_assembled(char: str) -> bool:
    report = check_stroke_order([], char) if own_model(char) else None
    return bool(report and report.assembled)


def _facts_of_any_form(char: str) -> Facts | None:
    """KANJIDIC2 lacks 髙, which reads and means what 高 does."""
    return facts_of(char) or facts_of(standard_form(char[0]))


def _grade(grade: int) -> str:
    """KANJIDIC2 numbers the years of primary school, then the later lists."""
    if grade <= 6:
        return tr("grade {grade}").format(grade=grade)
    return tr("secondary school") if grade == 8 else tr("for names")


def abridged(items: Sequence[str], separator: str, most: int = _MOST_ITEMS) -> str:
    return separator.join(items[:most]) + (" …" if len(items) > most else "")
