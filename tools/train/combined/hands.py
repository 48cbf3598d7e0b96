"""The templates that the synthetic writer learns from: the shipped ones, and more hands."""

from dataclasses import replace
from pathlib import Path

from tqdm import tqdm

from kanjipad_core import _data_file
from kanjipad_core._templates import FORMAT_VERSION, Source, Templates, load_templates
from tools.templates.catalogue import Catalogue, Form, hands_for
from tools.templates.encoding import arrays_of
from tools.templates.glyphs import hands
from tools.templates.stored import stored_forms
from tools.typefaces import Typeface, require

_MOST_RARITY = 0.28


def in_hands(char: str, forms: list[Form], typefaces: tuple[Typeface, ...]) -> list[Form]:
    drawn = [form.shape for form in forms if form.source != Source.TYPEFACE]
    shapes = (hands.in_hand(char, drawn, typeface) for typeface in typefaces)
    return [Form(Source.TYPEFACE, replace(shape, components=())) for shape in shapes if shape]


def training_templates(checkpoint: Path) -> Templates:
    """With every handwriting typeface's form of the kana, letters and commonest kanji."""
    if not checkpoint.exists():
        require(*hands.ALL_HANDS)
        templates = load_templates()
        catalogue: Catalogue = {}
        for char, rarity in zip(tqdm(templates.characters, "Hands"), templates.rarity, strict=True):
            forms = stored_forms(templates, char)
            typefaces = hands_for(char) if rarity < _MOST_RARITY else ()
            catalogue[char] = forms + in_hands(char, forms, typefaces)
        checkpoint.write_bytes(_data_file.encode(arrays_of(catalogue), FORMAT_VERSION))
    return Templates(_data_file.load(checkpoint, FORMAT_VERSION))
