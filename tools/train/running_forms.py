"""The templates that the networks learn from: the shipped ones, and their running forms."""

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from tqdm import tqdm

from kanjipad_core import _data_file, script_of
from kanjipad_core._templates import FORMAT_VERSION, Source, Templates, load_templates
from tools.templates import kanjivg
from tools.templates.catalogue import FOLDER, Catalogue, Form, hands_for
from tools.templates.encoding import arrays_of
from tools.templates.extra_shapes import Rule, apply_rules, read_rules, read_shapes
from tools.templates.glyphs import bending, hands
from tools.templates.glyphs.skeleton import points_along
from tools.templates.shape import Shape, bounds
from tools.templates.stored import stored_forms
from tools.templates.voicing import voiced_forms
from tools.typefaces import Typeface, require

_KANJI_BY_RULE = 3000
_KANJI_IN_HANDS = 1200
_VARIANTS = 6
_ROUNDS = 4  # Few rules match a simple kanji, and so its draws repeat.
_LEFT_SIDE_ENDS = 0.6
_WORST_MISFIT = 0.045
_FAR_FROM_PRINT = "灬氵糸心⻌雨魚馬門弓"  # Their running forms are meant to stray.
_GYOUSHO = Typeface(
    "Kouzan Gyousho", "fonts-kouzan-mouhitsu", "truetype/kouzan-mouhitsu/kouzan-mouhitsu-gyosho.ttf"
)


def running_templates(checkpoint: Path) -> Templates:
    """With the running forms of kana, letters and common kanji, and those of typefaces."""
    if not checkpoint.exists():
        require(*hands.ALL_HANDS, _GYOUSHO)
        arrays = arrays_of(_catalogue(load_templates()))
        checkpoint.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))
    return Templates(_data_file.load(checkpoint, FORMAT_VERSION))


def running_variants(char: str, shape: Shape, rules: Sequence[Rule]) -> list[Shape]:
    """Distinct shapes, made with from a few to all of the rules that match. Seeded by `char`."""
    matching = matching_rules(char, shape, rules)
    generator = random.Random(char)
    variants: dict[bytes, Shape] = {}
    for step in list(range(1, _VARIANTS + 1)) * _ROUNDS:
        # Of two rules for the same strokes the first applies, so their order is drawn too.
        drawn = generator.sample(matching, math.ceil(len(matching) * step / _VARIANTS))
        if variant := apply_rules(drawn, shape):
            variants[np.concatenate(variant.strokes).tobytes()] = variant
    return list(variants.values())[:_VARIANTS]


def matching_rules(char: str, shape: Shape, rules: Sequence[Rule]) -> list[Rule]:
    names, not_left = set(), set()
    for part in shape.components:
        name = part.partial_of or part.element
        names.add(name)
        corner, (width, height) = bounds([shape.strokes[at] for at in part.strokes])
        if corner[0] + width > _LEFT_SIDE_ENDS or width > height:
            not_left.add(name)
    # Anywhere else a left side's form is misread: 米 becomes 半.
    left = names - not_left
    return [
        rule
        for rule in rules
        if (left if rule.name.startswith("left-") else names).intersection(rule.elements)
        and _fits(rule, char, shape)
    ]


def _fits(rule: Rule, char: str, shape: Shape) -> bool:
    """KanjiVG names some parts loosely: it finds 十 in 甘, and 木 in 果."""
    changed = apply_rules([rule], shape)
    if changed is None or set(rule.elements).intersection(char + _FAR_FROM_PRINT):
        return changed is not None
    kept = set(map(id, shape.strokes)) & set(map(id, changed.strokes))
    old, new = (
        [line for line in each.strokes if id(line) not in kept] for each in (shape, changed)
    )
    return bending.misfit(new, points_along(old)) < _WORST_MISFIT


def _catalogue(templates: Templates) -> Catalogue:
    forms = {char: stored_forms(templates, char) for char in templates.characters}
    by_rarity = (templates.characters[at] for at in np.argsort(templates.rarity, kind="stable"))
    kanji = [char for char in by_rarity if script_of(char) == "kanji"]
    standard = {char: own[0].shape for char, own in forms.items()}
    for char, form in (*_whole_forms(standard), *_rule_forms(kanji[:_KANJI_BY_RULE])):
        forms[char].append(form)
    typefaces = {char: hands_for(char) for char in forms if script_of(char) != "kanji"}
    typefaces |= dict.fromkeys(kanji[:_KANJI_IN_HANDS], (*hands.KANJI_HANDS, _GYOUSHO))
    for char in tqdm(typefaces, "Hands", disable=None):
        forms[char] += _in_hands(char, forms[char], typefaces[char])
    return forms


def _in_hands(char: str, forms: list[Form], typefaces: Sequence[Typeface]) -> list[Form]:
    drawn = [form.shape for form in forms if form.source != Source.TYPEFACE]
    shapes = (hands.in_hand(char, drawn, typeface) for typeface in typefaces)
    return [Form(Source.TYPEFACE, replace(shape, components=())) for shape in shapes if shape]


def _whole_forms(standard: Mapping[str, Shape]) -> Iterator[tuple[str, Form]]:
    for char, shape in read_shapes(FOLDER, ["running.txt"]):
        yield char, Form(Source.EXTRA, shape)
        for voiced, with_mark in voiced_forms(char, shape, standard):
            yield voiced, Form(Source.RULE, with_mark)


def _rule_forms(kanji: Sequence[str]) -> Iterator[tuple[str, Form]]:
    """From KanjiVG's files, since the stored shapes have lost the names of their components."""
    rules = list(read_rules(FOLDER / "running_components.txt"))
    paths = {kanjivg.character_of(path): path for path in reversed(kanjivg.svg_files())}
    for char in tqdm([char for char in kanji if char in paths], "Rules", disable=None):
        for shape in running_variants(char, kanjivg.read_shape(paths[char]), rules):
            yield char, Form(Source.RULE, shape)
