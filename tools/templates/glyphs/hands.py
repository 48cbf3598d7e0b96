"""Real people's proportions: known shapes, bent onto the glyphs of handwriting typefaces."""

from collections.abc import Sequence
from dataclasses import replace

from tools.templates.glyphs import bending
from tools.templates.glyphs.skeleton import points_along, skeleton_of
from tools.templates.shape import Shape, bounds
from tools.typefaces import Typeface, characters_in


def _yozfont(style: str, package: str) -> Typeface:
    file = f"truetype/yozvox-yozfont/YOzR{style}.ttf"
    return Typeface(f"YOzFont {style}", f"fonts-yozvox-yozfont-{package}", file)


KANJI_HANDS = (
    _yozfont("S_", "standard-kana"),
    Typeface("Seto", "fonts-seto", "truetype/seto/setofont.ttf"),
    Typeface("kiloji", "fonts-kiloji", "truetype/kiloji/kiloji.ttf"),
)
KANA_HANDS = (
    *KANJI_HANDS,
    _yozfont("N_", "new-kana"),
    _yozfont("A_", "antique"),
    _yozfont("C_", "cute"),
    _yozfont("E_", "edu"),
    Typeface("Kouzan", "fonts-kouzan-mouhitsu", "truetype/kouzan-mouhitsu/kouzan-mouhitsu.ttf"),
)
_WORST_MISFIT = 0.0165
_LIFT_COST = 0.003  # A glyph does not show where the pen was lifted.
_ALIKE = 0.028
_FORMS_BENT = 2


def in_hand(char: str, forms: Sequence[Shape], typeface: Typeface) -> Shape | None:
    """The form that comes to lie best on the glyph. None if the typeface writes it otherwise."""
    glyph = skeleton_of(char, typeface) if char in characters_in(typeface) else None
    if glyph is None:
        return None
    box = bounds(glyph.branches)
    laid = [form.stretched(*box) for form in forms]

    def cost(form: Shape) -> float:
        lifts = max(len(form.strokes) - len(forms[0].strokes), 0)
        return bending.misfit(form.strokes, glyph.points) + _LIFT_COST * lifts

    nearest = sorted(laid, key=cost)
    fits = [
        replace(form, strokes=bending.bent(form.strokes, glyph.points))
        for form in nearest[:_FORMS_BENT]
    ]
    best = min(fits, key=cost)
    return best if cost(best) < _WORST_MISFIT else None


def is_new(shape: Shape, forms: Sequence[Shape]) -> bool:
    """Whether it differs enough from all of `forms` to be worth matching too."""
    box, points = bounds(shape.strokes), points_along(shape.strokes)
    return all(bending.misfit(form.stretched(*box).strokes, points) > _ALIKE for form in forms)
