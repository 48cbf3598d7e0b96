"""`kanjipad look-up`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from kanjipad._cli.options import whole_number
from kanjipad._cli.terminal import json_line, printable
from kanjipad._cli.texts import MOST_LISTED, add_text_arguments, given_texts
from kanjipad._common import glosses
from kanjipad_core import Word, split_words


def add_arguments(parser: ArgumentParser) -> None:
    add_text_arguments(parser)
    parser.add_argument(
        "--top",
        type=whole_number(1, MOST_LISTED),
        metavar="N",
        help="how many entries to print for a word (default: 1 in a sentence, and else all)",
    )


def run(options: Namespace) -> int:
    for text in given_texts(options):
        words = split_words(text)
        if options.json:
            fields = [_fields(word, options.top) for word in words]
            print(json_line({"text": text, "words": fields}), flush=True)
        else:
            top = options.top or (1 if len(words) > 1 else None)
            print(*map(printable, _lines(words, top)), sep="\n", flush=True)
    return 0


def _fields(word: Word, top: int | None) -> dict[str, object]:
    entries = [*map(asdict, word.entries[:top])]
    return {"text": word.text, "reading": word.reading, "entries": entries}


def _lines(words: Sequence[Word], top: int | None) -> Iterator[str]:
    parts = (part for word in words for part in glosses.furigana(word))
    yield "".join(f"{text}({kana})" if kana else text for text, kana in parts)
    for word in dict.fromkeys(words):
        for entry in word.entries[:top]:
            written = "" if word.text == entry.word else f"{word.text}: "
            yield f"  {written}{glosses.headword(entry)} {glosses.remarks(entry)}".rstrip()
            for part, meaning in glosses.senses(entry):
                yield f"    {meaning} [{part}]" if part else f"    {meaning}"
