"""kanjipad recognize"""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from functools import partial

from kanjipad._cli.inputs import Found, FoundPicture, Inputs, Notice
from kanjipad._cli.options import (
    add_engine_options,
    add_input_options,
    add_line_options,
    whole_number,
)
from kanjipad._cli.parallel import worker_count
from kanjipad._cli.reading import Reader, Result, chosen_reader
from kanjipad._cli.terminal import json_line, readable_name
from kanjipad_core import InkError, PictureError

MAX_JOBS = 256
_NO_MATCH = ", because no match is close"


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser, pictures="a PNG, JPEG or WebP picture")
    add_engine_options(parser)
    add_line_options(parser)
    parser.add_argument(
        "--top",
        type=whole_number(1, 1_000_000),
        default=10,
        metavar="N",
        help="how many candidates to print (default: %(default)s)",
    )
    parser.add_argument(
        "--json", action="store_true", help="print a JSON object a sample, with scores"
    )
    parser.add_argument(
        "--jobs",
        type=whole_number(0, MAX_JOBS),
        nargs="?",
        const=0,
        default=1,
        metavar="N",
        help="work in N processes, or with no number on all cores; the order is kept",
    )


def run(options: Namespace) -> int:
    respond = partial(_respond, chosen_reader(options, options.top), options.json)
    inputs = Inputs(options.files, options.encoding, pictures="all")
    with closing(inputs.map(respond, worker_count(options.jobs))) as lines:
        for line in lines:
            # Flushed, so that a program can send a sample and wait for the answer.
            print(line, flush=True)
    return inputs.status


def _respond(reader: Reader, as_json: bool, found: Found | FoundPicture) -> list[str | Notice]:
    """The line for one sample or picture, and anything that is to be said about it."""
    show = partial(_as_json, found) if as_json else _as_text
    place = f"{found.file}: sample {found.number}" if isinstance(found, Found) else found.file
    try:
        best = reader.read(found)
    except PictureError as error:
        return [Notice(f"{place}: {error}")]
    except InkError as error:  # past a limit of this engine
        return [show([]), Notice(f"{place}: {error}")]
    if as_json or not (best and best[0].rejected):
        return [show(best)]
    is_uncropped = isinstance(found, FoundPicture) and not reader.as_line
    why = "; crop it to one character, or use --line" if is_uncropped else _NO_MATCH
    return [show(best), Notice(f"{place}: note: rejected{why}", is_error=False)]


def _as_text(best: list[Result]) -> str:
    return " ".join(answer.text for answer in best)


def _as_json(found: Found | FoundPicture, best: list[Result]) -> str:
    number, label = (found.number, found.sample.char) if isinstance(found, Found) else (1, None)
    return json_line(
        {
            "file": readable_name(found.file),
            "sample": number,
            "label": label,
            "rejected": bool(best) and best[0].rejected,
            "candidates": [_fields(answer) for answer in best],
        }
    )


def _fields(answer: Result) -> dict[str, object]:
    score = round(answer.score, 4)
    if answer.direction:
        return {"text": answer.text, "score": score, "direction": answer.direction}
    return {"char": answer.text, "score": score}
