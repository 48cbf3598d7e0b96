"""Every shape of every character, from all the sources."""

import unicodedata
from collections import defaultdict
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from kanjipad_core import is_small_kana, ordinary_form, script_of
from kanjipad_core._templates import Source
from tools.templates import extra_shapes, kanjidic, kanjivg
from tools.templates.assembly import Assembly, assemble
from tools.templates.assembly.part_bank import PartBank
from tools.templates.glyphs import hands
from tools.templates.rarity import rarity_of
from tools.templates.repertoire import required_kanji
from tools.templates.shape import Shape
from tools.templates.signs import derived_signs
from tools.templates.voicing import voiced_forms
from tools.typefaces import Typeface

FOLDER = Path(__file__).parents[2] / "templates"
_COMMON = 0.35  # in rarity
_WRITTEN_SCRIPTS = ("hiragana", "katakana", "latin", "digit")


class Form(NamedTuple):
    source: Source
    shape: Shape
    duplicate: str = ""  # the code point that KanjiVG has it under, if that is not the ordinary one


Catalogue = dict[str, list[Form]]


def read_kanjivg() -> list[tuple[str, Shape]]:
    paths = tqdm(kanjivg.svg_files(), "Reading KanjiVG", disable=None)
    return [(kanjivg.character_of(path), kanjivg.read_shape(path)) for path in paths]


def assemble_missing(
    known: list[tuple[str, Shape]], only: Collection[str] | None = None
) -> dict[str, Assembly]:
    standard = dict(reversed(known))
    old_forms = dict(extra_shapes.read_shapes(FOLDER, ["old_forms.txt"]))
    bank = PartBank(dict(sorted(standard.items())), old_forms)
    present = set(map(ordinary_form, standard))
    missing = [c for c in required_kanji() if c not in present and (only is None or c in only)]
    return {
        char: assemble(char, bank, kanjidic.stroke_counts(char))
        for char in tqdm(missing, "Assembling", disable=None)
    }


def catalogue(
    known: list[tuple[str, Shape]],
    assembled: Mapping[str, Assembly],
    only: Collection[str] | None = None,
) -> Catalogue:
    """By code point, each character's standard form first."""
    forms: Catalogue = defaultdict(list)
    for char, shape in sorted(known, key=lambda item: ordinary_form(item[0]) != item[0]):
        own = forms[ordinary_form(char)]
        duplicate = char if ordinary_form(char) != char else ""
        own.append(Form(Source.VARIANT if own else Source.STANDARD, shape, duplicate))
    for char, assembly in assembled.items():
        forms[char].append(Form(Source.ASSEMBLED, assembly.shape))
    for char, shape in extra_shapes.read_shapes(FOLDER):
        forms[char].append(Form(Source.EXTRA, shape))
    for char, shape in list(derived_signs({char: shapes_of(own) for char, own in forms.items()})):
        forms[char].append(Form(Source.EXTRA, shape))
    standard = {char: own[0].shape for char, own in forms.items()}
    chosen = {char: own for char, own in sorted(forms.items()) if only is None or char in only}
    _add_component_forms(chosen, standard)
    _add_typeface_forms(chosen)
    for char, own in chosen.items():
        for form in own if script_of(char) in _WRITTEN_SCRIPTS else ():
            for voiced, shape in voiced_forms(char, form.shape, standard):
                forms[voiced].append(Form(Source.RULE, shape))
    return chosen


def shapes_of(forms: list[Form]) -> list[Shape]:
    return [form.shape for form in forms]


def hands_for(char: str) -> tuple[Typeface, ...]:
    """The handwriting typefaces to learn its proportions from."""
    if script_of(char) == "kanji":
        return hands.KANJI_HANDS if rarity_of(char) <= _COMMON else ()
    if script_of(char) == "digit":
        # Only Japanese writers keep their 3 clear of a quick ろ.
        return hands.KANJI_HANDS if char == "3" else hands.DIGIT_HANDS
    if script_of(char) == "latin":
        return hands.SMALL_LETTER_HANDS if char.islower() else hands.CAPITAL_HANDS
    is_base = len(unicodedata.normalize("NFD", char)) == 1 and not is_small_kana(char)
    return hands.KANA_HANDS if is_base and script_of(char) in _WRITTEN_SCRIPTS else ()


def _add_component_forms(forms: Catalogue, standard: Mapping[str, Shape]) -> None:
    each_alone = [[rule] for rule in extra_shapes.read_rules(FOLDER / "components.txt")]
    quick = list(extra_shapes.read_rules(FOLDER / "quick_components.txt"))
    of_kanji = list(extra_shapes.kanji_as_rules(FOLDER, standard))
    for char, own in forms.items():
        count = len(own[0].shape.strokes)
        # Another form of a kanji matters where that is half of the whole, or more.
        large = [[rule] for rule in of_kanji if rule.stroke_count < count <= 2 * rule.stroke_count]
        for rules in [*each_alone, *large, *([quick] if rarity_of(char) <= _COMMON else [])]:
            if changed := extra_shapes.apply_rules(rules, own[0].shape):
                own.append(Form(Source.RULE, changed))


def _add_typeface_forms(forms: Catalogue) -> None:
    """Kanji vary too little for these to be worth their time in matching."""
    for char, own in forms.items():
        drawn = shapes_of(own)
        for typeface in hands_for(char) if script_of(char) != "kanji" else ():
            shape = hands.in_hand(char, drawn, typeface)
            if shape and hands.is_new(shape, shapes_of(own)):
                own.append(Form(Source.TYPEFACE, shape))
