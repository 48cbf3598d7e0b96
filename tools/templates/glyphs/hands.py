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
_PRINTING_HANDS = (
    Typeface("Breip", "fonts-breip", "truetype/breip/Breip.ttf"),
    Typeface("Comic Neue", "fonts-comic-neue", "opentype/comic-neue/ComicNeue-Light.otf"),
)
# Japanese typefaces have no room for descenders, and their q is nearly an a.
SMALL_LETTER_HANDS = (
    *_PRINTING_HANDS,
    Typeface("dkg", "fonts-dkg-handwriting", "truetype/fifthhorseman/dkg.ttf"),
    Typeface("Ecolier", "fonts-ecolier-court", "truetype/ecolier-court/Ecolier-court.ttf"),
    Typeface("Kristi", "fonts-kristi", "truetype/kristi/Kristi.ttf"),
    Typeface(
        "Dancing Script", "fonts-dancingscript", "opentype/dancingscript/DancingScript-Regular.otf"
    ),
)
CAPITAL_HANDS = (
    *KANJI_HANDS,
    *_PRINTING_HANDS,
    *(
        Typeface(f"Because We {name}", "fonts-bwht", f"opentype/bwht/BecauseWe{name}-Regular.otf")
        for name in ("Create", "Learn", "Mentor", "Organize")
    ),
)
DIGIT_HANDS = tuple(dict.fromkeys(SMALL_LETTER_HANDS + CAPITAL_HANDS))
ALL_HANDS = KANA_HANDS + DIGIT_HANDS
# Out of their word, these glyphs are other characters: an M is an m, an L a し, or a z a て.
_MISLEADING = {
    "Breip": "GLZz",
    "Because We Learn": "LPZ7",
    "Because We Mentor": "MZ",
    "Because We Organize": "MZ",
    "dkg": "er",
    "Kristi": "jn",
}
_WORST_MISFIT = 0.0165
_LIFT_COST = 0.003  # A glyph does not show where the pen was lifted.
_ALIKE = 0.028
_FORMS_BENT = 2


def in_hand(char: str, forms: Sequence[Shape], typeface: Typeface) -> Shape | None:
    """The form that comes to lie best on the glyph. None if the typeface writes it otherwise."""
    is_usable = char in characters_in(typeface) and char not in _MISLEADING.get(typeface.name, "")
    glyph = skeleton_of(char, typeface) if is_usable else None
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
