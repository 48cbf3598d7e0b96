"""Formal and technical sentences: Japanese WordNet's, and those of two manuals."""

import html
import re
import subprocess
import tarfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

from tools.language.model.sources import normalised, sentences_of

_HELD_OUT_ONE_IN = 100
_PHRASE_LENGTH = 6
_LEAST_NEW_SHARE = 0.4  # of a sentence's phrases
_MOST_FOREIGN_SHARE = 0.5  # of ASCII and katakana
_STOPS = str.maketrans(",.", "、。")


def wordnet(table: Path) -> Iterator[str]:
    """The definitions and examples in the Open Multilingual Wordnet's wn-data-jpn.tab."""
    for kind, text in re.findall(r"\tjpn:(def|exe)\t\d+\t(.+)", table.read_text("utf-8")):
        yield text.rstrip("。") + "。" if kind == "exe" else text


def manual(package: Path) -> Iterator[str]:
    """The paragraphs of the Japanese pages in a Debian package."""
    with (
        subprocess.Popen(["dpkg-deb", "--fsys-tarfile", package], stdout=subprocess.PIPE) as dpkg,
        tarfile.open(fileobj=dpkg.stdout, mode="r|") as files,
    ):
        for member in files:
            is_page = member.isfile() and re.search(r"/ja/.*\.html$", member.name)
            if is_page and (file := files.extractfile(member)):
                for paragraph in re.findall(r"(?s)<p\b[^>]*>(.*?)</p>", file.read().decode()):
                    yield html.unescape(re.sub(r"<[^>]*>|\\[()]", "", paragraph))


def sentences(paragraphs: Iterable[str]) -> tuple[list[str], list[str]]:
    """The sentences to count, and those held out. One that mostly repeats others is dropped."""
    counted: list[str] = []
    held_out: list[str] = []
    seen: set[str] = set()
    for paragraph in paragraphs:
        text = re.sub(
            r"(?<=[^ -~])[,.]", lambda stop: stop[0].translate(_STOPS), normalised(paragraph)
        )
        for sentence in filter(_is_prose, sentences_of(text)):
            starts = range(max(len(sentence) - _PHRASE_LENGTH, 0) + 1)
            phrases = {sentence[start : start + _PHRASE_LENGTH] for start in starts}
            if len(phrases - seen) >= _LEAST_NEW_SHARE * len(phrases):
                seen |= phrases
                is_counted = zlib.crc32(sentence.encode()) % _HELD_OUT_ONE_IN
                (counted if is_counted else held_out).append(sentence)
    return counted, held_out


def _is_prose(sentence: str) -> bool:
    """Not code, a cell's address, a menu's path, a list of names, or a product's jargon."""
    return (
        re.search("[ぁ-ん]", sentence) is not None
        and re.search(r"[A-Za-z]{4}|[A-Z][0-9]|[\\_{}→]", sentence) is None
        and len(re.findall("[ -~ァ-ー]", sentence)) <= _MOST_FOREIGN_SHARE * len(sentence)
    )
