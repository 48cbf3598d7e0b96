"""Build the word dictionary, the names and the kanji's facts from the EDRDG's files."""

import argparse
import gzip
import shutil
import urllib.request
from pathlib import Path

from kanjipad._common.bundle import FACTS_FILE
from kanjipad_core._language.dictionary import articles, names
from tools.language.dictionary import edict, facts
from tools.language.dictionary.frequencies import zipf_values
from tools.language.dictionary.jmdict import read_jmdict
from tools.language.dictionary.records import article_of
from tools.language.dictionary.updating import updated
from tools.writing import replace_file

_EDRDG = "https://www.edrdg.org/pub/Nihongo/"
_JMDICT, _ENAMDICT, _KANJIDIC = "JMdict_e.gz", "enamdict.gz", "kanjidic2.xml.gz"
_EDICT = "edict.utf8"
_PATIENCE_SECONDS = 60


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser("python -m tools.language.dictionary", description=__doc__)
    parser.add_argument(
        "folder",
        type=Path,
        help=f"holds {_JMDICT}, {_ENAMDICT} and {_KANJIDIC}, and perhaps a newer {_EDICT}",
    )
    parser.add_argument(
        "--download", nargs="?", const=_EDRDG, metavar="URL", help="fetch the three files first"
    )
    parser.add_argument("--checkout", type=Path, default=Path(__file__).parents[3])
    options = parser.parse_args(arguments)
    folder, templates = options.folder, options.checkout / "templates"
    try:
        if options.download:
            _download(options.download, folder)
        built = {
            templates / articles.FILE_NAME: _dictionary(folder),
            templates / names.FILE_NAME: _names(folder),
            options.checkout / "resources" / FACTS_FILE: facts.encode(folder / _KANJIDIC),
        }
    except (OSError, EOFError) as error:
        raise SystemExit(f"Nothing was changed: {error}") from None
    for path, content in built.items():
        replace_file(path, content)


def _download(address: str, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for name in (_JMDICT, _ENAMDICT, _KANJIDIC):
        url = f"{address.rstrip('/')}/{name}"
        with (
            urllib.request.urlopen(url, timeout=_PATIENCE_SECONDS) as source,
            (folder / name).open("wb") as target,
        ):
            shutil.copyfileobj(source, target)


def _dictionary(folder: Path) -> bytes:
    with gzip.open(folder / _JMDICT, "rt", encoding="utf-8") as lines:
        records, codes, date = read_jmdict(lines)
    if (folder / _EDICT).exists():
        text = (folder / _EDICT).read_text("utf-8")
        if edict.date_of(text) > date:
            records, date = [*updated(records, edict.read_edict(text, codes))], edict.date_of(text)
    counted = zipf_values()
    print(f"{len(records):,} words of {date}")
    return articles.encode([article_of(record, counted) for record in records], date)


def _names(folder: Path) -> bytes:
    content = gzip.decompress((folder / _ENAMDICT).read_bytes())
    try:
        text = content.decode()
    except UnicodeDecodeError:
        text = content.decode("euc_jp")
    found = edict.read_names(text)
    print(f"{len(found):,} names of {edict.date_of(text)}")
    return names.encode(found, edict.date_of(text))


if __name__ == "__main__":
    main()
