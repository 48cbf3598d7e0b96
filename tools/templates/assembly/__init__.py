"""Shapes for the kanji that KanjiVG lacks, put together from its parts."""

from collections.abc import Sequence
from dataclasses import replace

from tools.templates.assembly.assembler import Assembler, Assembly
from tools.templates.assembly.part_bank import PartBank
from tools.templates.glyphs import bending
from tools.templates.glyphs.skeleton import Skeleton, skeleton_of
from tools.typefaces import Typeface, characters_in

__all__ = ["GLYPH_TYPEFACE", "Assembly", "assemble", "glyph_of"]

# Thin strokes keep a crowded glyph's parts apart.
GLYPH_TYPEFACE = Typeface("Noto Thin", "fonts-noto-cjk-extra", "opentype/noto/NotoSansCJK-Thin.ttc")
_SUSPECT_MISFIT = 0.024
_STROKE_COUNT_COST = 0.001  # for each stroke too many or too few, in units of misfit
_TRACING_COST = 0.01


def glyph_of(char: str) -> Skeleton:
    glyph = skeleton_of(char, GLYPH_TYPEFACE) if char in characters_in(GLYPH_TYPEFACE) else None
    if glyph is None:
        raise SystemExit(f"{GLYPH_TYPEFACE.name} has no glyph for {char} (U+{ord(char):04X})")
    return glyph


def assemble(char: str, bank: PartBank, stroke_counts: Sequence[int]) -> Assembly:
    """A poor fit to the glyph, or to the dictionary's stroke counts, gets a longer search."""

    def miscount(assembly: Assembly) -> int:
        return min((abs(len(assembly.shape.strokes) - n) for n in stroke_counts), default=0)

    def cost(assembly: Assembly) -> float:
        doubts = _STROKE_COUNT_COST * miscount(assembly) + _TRACING_COST * assembly.traced
        return assembly.misfit + doubts

    glyph = glyph_of(char)
    quick = Assembler(char, bank, glyph, thorough=False).assemble()
    if cost(quick) < _SUSPECT_MISFIT and miscount(quick) < 2:
        return quick
    best = min(quick, Assembler(char, bank, glyph, thorough=True).assemble(), key=cost)
    return _drawn_to(glyph, best) if best.misfit > _SUSPECT_MISFIT else best


def _drawn_to(glyph: Skeleton, assembly: Assembly) -> Assembly:
    """Where the parts' own handwritten look is too far off, the glyph's is the better guess."""
    strokes = bending.bent(assembly.shape.strokes, glyph.points)
    shape = replace(assembly.shape, strokes=strokes)
    return assembly._replace(shape=shape, misfit=bending.misfit(strokes, glyph.points))
