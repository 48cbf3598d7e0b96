"""Build templates/strokes.bin from KanjiVG, KANJIDIC2, typefaces and our own shapes."""

import argparse
from pathlib import Path

from kanjipad_core import _data_file
from kanjipad_core._templates import FILE_NAME, FORMAT_VERSION
from tools.templates import kanjidic
from tools.templates.assembly import GLYPH_TYPEFACE
from tools.templates.assembly.sheet import worst_fits
from tools.templates.catalogue import FOLDER, assemble_missing, catalogue, read_kanjivg
from tools.templates.encoding import arrays_of
from tools.templates.glyphs.hands import ALL_HANDS
from tools.typefaces import require


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.templates", description=__doc__)
    parser.add_argument("--output", type=Path, default=FOLDER / FILE_NAME)
    parser.add_argument("--sheet", type=Path, help="a picture of the worst assembled kanji")
    arguments = parser.parse_args()
    require(GLYPH_TYPEFACE, *ALL_HANDS)
    kanjidic.entries()
    known = read_kanjivg()
    assembled = assemble_missing(known)
    arrays = arrays_of(catalogue(known, assembled))
    arguments.output.write_bytes(_data_file.encode(arrays, FORMAT_VERSION))
    if arguments.sheet:
        worst_fits(assembled).save(arguments.sheet)


if __name__ == "__main__":
    main()
