"""Fluent hands: synthetic ink from typefaces left out of training, and real ink made narrow."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from kanjipad_core import Ink, Recognizer, Sample, script_of
from kanjipad_core._characters import is_small_kana
from kanjipad_core._ink import Floats
from kanjipad_core._templates import Source, load_templates
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row, first_and_ten
from tools.templates.glyphs.hands import in_hand
from tools.templates.stored import stored_forms
from tools.typefaces import HELD_OUT_WRITTEN, Typeface, require

_COMMON_KANJI = 300
_WIDTHS = (0.55, 0.9)  # of the glyph's own
_TILT_DEVIATION = 8  # degrees
_RUN_ON_CHANCE = 0.5
_RUN_ON_REACH = 0.45  # of the glyph's square


def _characters() -> list[str]:
    """Everyday kana, and the commonest kanji."""
    templates = load_templates()
    ranked = [templates.characters[index] for index in np.argsort(templates.rarity, kind="stable")]
    kana = [
        char
        for char, rarity in zip(templates.characters, templates.rarity, strict=True)
        if rarity < 0.5 and char != "ー" and script_of(char) in ("hiragana", "katakana")
    ]
    kanji = [char for char in ranked if script_of(char) == "kanji"][:_COMMON_KANJI]
    return [char for char in kana if not is_small_kana(char)] + kanji


def _slanted(strokes: Sequence[Floats], width: float, degrees: float) -> Ink:
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.diag([width, 1]) @ np.array([[cosine, sine], [-sine, cosine]])
    return Ink([stroke @ matrix for stroke in strokes])


def _quickly(strokes: Sequence[Floats], random: np.random.Generator) -> Ink:
    """It shares no code with the synthetic writer, whose habits the network knows."""
    joined = [strokes[0]]
    for stroke in strokes[1:]:
        is_near = np.linalg.norm(stroke[0] - joined[-1][-1]) < _RUN_ON_REACH
        runs_on = is_near and random.random() < _RUN_ON_CHANCE
        joined.append(np.vstack([joined.pop(), stroke]) if runs_on else stroke)
    return _slanted(joined, random.uniform(*_WIDTHS), random.normal(0, _TILT_DEVIATION))


def fluent_set(typeface: Typeface) -> list[Sample]:
    """Templates bent onto its glyphs, where they fit, and then written quickly."""
    templates, random, samples = load_templates(), np.random.default_rng(0), []
    for char in _characters():
        forms = [f.shape for f in stored_forms(templates, char) if f.source != Source.TYPEFACE]
        if shape := in_hand(char, forms, typeface):
            samples.append(Sample(_quickly(shape.strokes, random), char, typeface.name))
    return samples


def fluent(folder: Path) -> Iterator[Row]:
    """First / ten on synthetic ink from handwriting typefaces that are left out of training."""
    require(*HELD_OUT_WRITTEN)
    read = measures.characters_of(Recognizer().recognize)
    yield ["Typeface", "Samples", "First / ten"]
    for typeface in HELD_OUT_WRITTEN:
        samples = fluent_set(typeface)
        result = measures.score(folder, read, samples)
        yield [typeface.name, str(len(samples)), first_and_ten(result)]


def slant(folder: Path) -> Iterator[Row]:
    """First candidates for real ink that is narrowed, or tilted to either side in turn."""
    read = measures.characters_of(Recognizer().recognize)
    changes = {"0.6 as wide": (0.6, 0), "Tilted 15°": (1, 15), "Tilted 25°": (1, 25)}
    yield ["Set", *changes]
    for name in ("tomoe", "kana"):
        row = [name]
        for width, degrees in changes.values():
            samples = [
                Sample(_slanted(sample.ink, width, degrees * (-1) ** index), sample.char)
                for index, sample in enumerate(load_set(folder, name))
            ]
            row.append(f"{measures.score(folder, read, samples).first:.1f}")
        yield row
