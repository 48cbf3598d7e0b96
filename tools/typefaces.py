"""The Debian typefaces that the image engine learns from, and those that it is measured on."""

import gzip
import io
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

FONTS = Path("/usr/share/fonts")


class Typeface(NamedTuple):
    name: str
    package: str
    file: str
    dots: int = 0  # to the em, if it is a pixel font

    @property
    def path(self) -> Path:
        return FONTS / self.file


def _noto(style: str, weight: str) -> Typeface:
    package = "fonts-noto-cjk" if weight in ("Regular", "Bold") else "fonts-noto-cjk-extra"
    return Typeface(f"Noto {style} {weight}", package, f"opentype/noto/Noto{style}CJK-{weight}.ttc")


def _truetype(name: str, package: str, file: str, folder: str = "") -> Typeface:
    return Typeface(name, f"fonts-{package}", f"truetype/{folder or package}/{file}.ttf")


_YOZ = "yozvox-yozfont"
TRAINING_PRINT = (
    *(_noto("Sans", weight) for weight in ("Light", "Regular", "Bold", "Black")),
    _truetype("Sawarabi Gothic", "sawarabi-gothic", "sawarabi-gothic-medium"),
    Typeface("M PLUS 1", "fonts-mplus", "opentype/mplus/Mplus1-Medium.otf"),
    _truetype("VL Gothic", "vlgothic", "VL-Gothic-Regular"),
    _truetype("Ume Gothic", "horai-umefont", "ume-tgo4"),
    *(_noto("Serif", weight) for weight in ("Light", "Regular", "Bold", "Black")),
    _truetype("Sawarabi Mincho", "sawarabi-mincho", "sawarabi-mincho-medium"),
    _truetype("Ume Mincho", "horai-umefont", "ume-tmo3"),
    _truetype("Hanazono Mincho", "hanazono", "HanaMinA"),
)
TRAINING_WRITTEN = (
    _truetype("YOzFont", f"{_YOZ}-standard-kana", "YOzRS_", _YOZ),
    _truetype("YOzFont Bold", f"{_YOZ}-standard-kana", "YOzBS_90", _YOZ),
    _truetype("Seto", "seto", "setofont"),
    _truetype("kiloji", "kiloji", "kiloji"),
)
BRUSH = _truetype("Kouzan Mouhitsu", "kouzan-mouhitsu", "kouzan-mouhitsu")
TRAINING = (*TRAINING_PRINT, *TRAINING_WRITTEN, BRUSH)
# Kana, letters and signs differ more between typefaces than kanji do, so they learn from more.
TRAINING_BEYOND_KANJI = (
    _noto("Sans", "Medium"),
    _noto("Serif", "SemiBold"),
    Typeface("M PLUS 2 Bold", "fonts-mplus", "opentype/mplus/Mplus2-Bold.otf"),
    _truetype("Ume Gothic C", "horai-umefont", "ume-tgc5"),
    _truetype("Dejima Mincho", "dejima-mincho", "dejima-mincho-r227"),
    _truetype("Ume Mincho S", "horai-umefont", "ume-tms3"),
    _truetype("Reggae One", "reggae", "ReggaeOne-Regular"),
    _truetype("RocknRoll One", "rocknroll", "RocknRollOne-Regular"),
    _truetype("Oradano Mincho", "oradano-mincho-gsrr", "OradanoGSRR", "oradano-mincho"),
    *(
        _truetype(f"Liberation {style}", "liberation2", f"Liberation{style}")
        for style in ("Sans-Regular", "Sans-Bold", "Serif-Regular", "Serif-Bold")
    ),
)
TRAINING_PIXELS = (
    *(
        _truetype(f"Misaki {style}", "misaki", f"misaki_{style}")._replace(dots=8)
        for style in ("gothic", "gothic_2nd", "mincho")
    ),
    *(
        Typeface(f"efont {dots}", "xfonts-efont-unicode", f"X11/misc/b{dots}.pcf.gz", dots)
        for dots in (12, 14, 16)
    ),
    _truetype("DotGothic16", "dotgothic16", "DotGothic16-Regular")._replace(dots=16),
)
# No weight or relative of these is in training.
HELD_OUT_PRINT = (
    _truetype("BIZ UDGothic", "morisawa-bizud-gothic", "BIZUDGothic-Regular", "bizud-gothic"),
    _truetype("BIZ UDGothic Bold", "morisawa-bizud-gothic", "BIZUDGothic-Bold", "bizud-gothic"),
    _truetype("BIZ UDMincho", "morisawa-bizud-mincho", "BIZUDMincho-Regular", "bizud-mincho"),
    Typeface("IPAex Gothic", "fonts-ipaexfont-gothic", "opentype/ipaexfont-gothic/ipaexg.ttf"),
    Typeface("IPAex Mincho", "fonts-ipaexfont-mincho", "opentype/ipaexfont-mincho/ipaexm.ttf"),
    _truetype("Motoya L Cedar", "motoya-l-cedar", "MTLc3m"),
    _truetype("Motoya L Maruberi", "motoya-l-maruberi", "MTLmr3m"),
)
HELD_OUT_WRITTEN = (
    _truetype("Klee One", "klee", "KleeOne-Regular"),
    _truetype("Yusei Magic", "yusei-magic", "YuseiMagic-Regular"),
)
HELD_OUT_PIXELS = Typeface("Unifont JP", "fonts-unifont", "opentype/unifont/unifont_jp.otf", 16)
HELD_OUT = (*HELD_OUT_PRINT, *HELD_OUT_WRITTEN)


def missing_packages(*typefaces: Typeface) -> list[str]:
    return sorted({each.package for each in typefaces if not each.path.is_file()})


def require(*typefaces: Typeface) -> None:
    if packages := missing_packages(*typefaces):
        raise SystemExit(f"Typefaces are missing. Run: sudo apt install {' '.join(packages)}")


@cache
def characters_in(typeface: Typeface) -> frozenset[str]:
    """The first font of a Noto collection is the Japanese one. X11's fonts have Shift JIS."""
    if typeface.file.startswith("X11/"):
        return frozenset(c for c in map(chr, range(0x21, 0xFFA0)) if c.encode("sjis", "ignore"))
    with TTFont(typeface.path, fontNumber=0, lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))


@cache
def font_of(typeface: Typeface, size: int) -> ImageFont.FreeTypeFont:
    # FreeType would unpack a compressed file anew for each glyph.
    is_packed = typeface.path.suffix == ".gz"
    file = io.BytesIO(gzip.decompress(typeface.path.read_bytes())) if is_packed else typeface.path
    return ImageFont.truetype(file, size, layout_engine=ImageFont.Layout.BASIC)


def printed(char: str, typeface: Typeface, size: int, *, smooth: bool = True) -> Image.Image:
    """Black on white with a margin, as a program would show text of `size` pixels."""
    side = size * 3 // 2
    picture = Image.new("L", (side, side), 255)
    pen = ImageDraw.Draw(picture)
    pen.fontmode = "L" if smooth else "1"
    pen.text((side // 2, side // 2), char, 0, font_of(typeface, size), "mm")
    return picture
