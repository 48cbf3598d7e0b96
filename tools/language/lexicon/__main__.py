"""Build templates/lexicon.bin. Needs the built dictionary, and Debian's `kanjidic-xml`."""

from argparse import ArgumentParser
from pathlib import Path

from kanjipad_core import _data_file
from kanjipad_core._language.dictionary.articles import every_article
from kanjipad_core._language.lexicon.table import FILE_NAME, FORMAT_VERSION
from tools.language.lexicon.packing import packed
from tools.language.lexicon.selection import selected
from tools.language.mozc import read_mozc
from tools.writing import replace_file


def main() -> None:
    parser = ArgumentParser(prog="python -m tools.language.lexicon", description=__doc__)
    parser.add_argument("mozc", type=Path, help="mozc_*.orig.tar.xz")
    mozc = read_mozc(parser.parse_args().mozc)
    words = list(selected(mozc, list(every_article())))
    arrays = packed(words, mozc.classes, mozc.connections)
    replace_file(
        Path(str(_data_file.shipped(FILE_NAME))), _data_file.encode(arrays, FORMAT_VERSION)
    )
    print(f"{len(arrays['tags']):,} words of {len(arrays['letters']):,} units")


if __name__ == "__main__":
    main()
