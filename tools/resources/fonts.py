"""Two fonts that together cover every candidate, and the list of the kanji's forms.

The first is a subset of Noto Sans CJK JP. The few characters that Noto lacks are outlined from
KanjiVG's strokes into a second file, because the two licences may not be mixed in one font.
"""

from collections import defaultdict
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QPainterPath, QPainterPathStroker, QPolygonF

from kanjipad._common.bundle import FONT_FILES, FORMS_FILE
from kanjipad._model.reference.forms import HEADER, private_codes
from kanjipad_core import model_ink, standard_form
from kanjipad_core._templates import load_templates
from kanjipad_core._text import is_encoded_in_japan
from tools.resources import RESOURCES

NOTO = Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc")
FIRST_KANJI = 0x3400
EM, ASCENT, DESCENT = 1000, 980, -220
IDEOGRAPH_TOP = 880
STROKE_WIDTH = 58
_WHOLE_UNICODE_TABLE, _SEQUENCE_TABLE = 12, 14
_FIRST_SELECTOR = 0xE0100
# Latin, general punctuation, CJK punctuation, kana and full-width forms.
RANGES = ((0x20, 0x17F), (0x2010, 0x2026), (0x3000, 0x30FF), (0xFF01, 0xFF5E))


def build() -> list[Path]:
    (main_family, main_file), (extra_family, extra_file) = FONT_FILES.items()
    templates = load_templates()
    candidates = {*map(ord, templates.characters), *templates.arrays["duplicates"][:, 0].tolist()}
    if not NOTO.exists():
        raise SystemExit("The fonts need Debian's fonts-noto-cjk.")
    noto = TTFont(NOTO, fontNumber=0, recalcTimestamp=False)
    lacking = sorted(candidates - noto.getBestCmap().keys())
    signs = (code for code in range(FIRST_KANJI) if is_encoded_in_japan(chr(code)))
    glyphs = _variation_sequences(noto, templates.characters)
    groups = _groups_of_forms([*templates.characters, *glyphs])
    private = {ord(code): glyphs[form] for form, code in private_codes(groups).items()}
    for table in noto["cmap"].tables:
        if table.format == _WHOLE_UNICODE_TABLE:
            table.cmap.update(private)
    ranges = (range(first, last + 1) for first, last in RANGES)
    _subset(noto, candidates.union(signs, private, *ranges))
    lines = (HEADER, *map(" ".join, groups), "")
    (RESOURCES / FORMS_FILE).write_bytes("\n".join(lines).encode())
    _rename(noto, main_family)
    noto.save(RESOURCES / main_file)
    _outlined_font(extra_family, lacking, noto["head"].created).save(RESOURCES / extra_file)
    return [RESOURCES / main_file, RESOURCES / extra_file, RESOURCES / FORMS_FILE]


def _variation_sequences(font: Any, characters: str) -> dict[str, str]:
    """The glyph of each that is no other character's, and of each that keeps a changed form."""
    usual = font.getBestCmap()
    taken = {usual.get(ord(char)) for char in characters}
    (table,) = (each for each in font["cmap"].tables if each.format == _SEQUENCE_TABLE)
    glyphs = {}
    for selector, pairs in sorted(table.uvsDict.items()):
        for code, glyph in pairs:
            is_usual = glyph in (None, usual.get(code))
            # Older fonts draw the first sequence's form, so only a later one says more.
            is_wanted = selector > _FIRST_SELECTOR if is_usual else glyph not in taken
            if selector >= _FIRST_SELECTOR and is_wanted and chr(code) in characters:
                glyphs[chr(code) + chr(selector)] = glyph or usual[code]
    return glyphs


def _groups_of_forms(forms: list[str]) -> list[list[str]]:
    groups: dict[str, list[str]] = defaultdict(list)
    for form in forms:
        groups[standard_form(form[0])].append(form)
    return [
        sorted(group, key=lambda form: (len(form), form != usual, form))
        for usual, group in sorted(groups.items())
        if len(group) > 1
    ]


def _subset(font: Any, code_points: set[int]) -> None:
    options = subset.Options(layout_features=[], hinting=False, name_IDs=[0, 2, 5, 13, 14])
    options.notdef_outline = True
    options.drop_tables += ["vhea", "vmtx", "VORG", "BASE"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=code_points)
    subsetter.subset(font)
    # Noto leaves room for vertical forms that are gone now, which would make every line tall.
    font["hhea"].ascent, font["hhea"].descent = ASCENT, DESCENT
    font["OS/2"].usWinAscent, font["OS/2"].usWinDescent = ASCENT, -DESCENT


def _rename(font: Any, family: str) -> None:
    """A modified font must not pass for the original, nor shadow an installed copy of it."""
    postscript_name = family.replace(" ", "") + "-Regular"
    for name_id, name in ((1, family), (3, postscript_name), (4, family), (6, postscript_name)):
        font["name"].setName(name, name_id, 3, 1, 0x409)
    outlines = font["CFF "].cff
    outlines.fontNames = [postscript_name]
    outlines[0].FamilyName = outlines[0].FullName = family


def _outlined_font(family: str, code_points: list[int], timestamp: int) -> Any:
    names = {code_point: f"u{code_point:05X}" for code_point in code_points}
    glyphs = {".notdef": TTGlyphPen(None).glyph()}
    glyphs |= {name: _outline(code_point) for code_point, name in names.items()}
    builder = FontBuilder(EM)
    builder.updateHead(created=timestamp, modified=timestamp)
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(names)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({name: (EM, glyph.xMin) for name, glyph in glyphs.items()})
    builder.setupHorizontalHeader(ascent=ASCENT, descent=DESCENT)
    builder.setupNameTable(
        {
            "familyName": family,
            "styleName": "Regular",
            "fullName": family,
            "psName": family.replace(" ", "") + "-Regular",
            "copyright": "Outlined from KanjiVG, copyright Ulrich Apel",
            "licenseDescription": "Creative Commons Attribution-Share Alike 3.0",
            "licenseInfoURL": "https://creativecommons.org/licenses/by-sa/3.0/",
        }
    )
    builder.setupOS2(usWinAscent=ASCENT, usWinDescent=-DESCENT, fsType=0)
    builder.setupPost()
    return builder.font


def _outline(code_point: int) -> Any:
    skeleton = QPainterPath()
    for line in model_ink(chr(code_point)) or ():
        skeleton.addPolygon(QPolygonF([QPointF(x * EM, IDEOGRAPH_TOP - y * EM) for x, y in line]))
    stroker = QPainterPathStroker()
    stroker.setWidth(STROKE_WIDTH)
    stroker.setCapStyle(Qt.PenCapStyle.SquareCap)
    pen = TTGlyphPen(None)
    for contour in stroker.createStroke(skeleton).toSubpathPolygons():
        first, *others = [(round(point.x()), round(point.y())) for point in contour.toList()]
        pen.moveTo(first)
        for point in others:
            pen.lineTo(point)
        pen.closePath()
    return pen.glyph()
