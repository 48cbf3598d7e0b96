"""`kanjipad to-kanji`."""

from argparse import ArgumentParser, Namespace

from kanjipad._cli.options import whole_number
from kanjipad._cli.terminal import json_line, printable, readable_name
from kanjipad._cli.texts import MOST_LISTED, add_text_arguments, given_texts
from kanjipad_core import to_kanji


def add_arguments(parser: ArgumentParser) -> None:
    add_text_arguments(parser)
    parser.add_argument(
        "--top",
        type=whole_number(1, MOST_LISTED),
        default=10,
        metavar="N",
        help="how many conversions to print (default: %(default)s)",
    )
    parser.add_argument("--preceding", default="", metavar="TEXT", help="what comes before it")


def run(options: Namespace) -> int:
    for text in given_texts(options):
        found = to_kanji(text, options.top, readable_name(options.preceding))
        if options.json:
            fields = [{"text": each.text, "score": round(each.score, 4)} for each in found]
            print(json_line({"text": text, "conversions": fields}), flush=True)
        else:
            print(*(printable(each.text) for each in found), sep="\t", flush=True)
    return 0
