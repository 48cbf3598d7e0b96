"""kanjipad recognize"""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import dataclass
from functools import cache

from kanjipad._cli.inputs import Found, Inputs
from kanjipad._cli.options import add_engine_options, add_input_options, whole_number
from kanjipad._cli.parallel import core_count
from kanjipad._cli.terminal import json_line
from kanjipad_core import Recognizer
from kanjipad_core.formats._errors import readable_name

MAX_JOBS = 256


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_engine_options(parser)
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
    # Loaded here, so that a damaged data file is reported once, before any worker starts.
    _recognizer(options.engine)
    inputs = Inputs(options.files, options.encoding)
    answer = _Answer(options.engine, options.top, options.scripts, options.json)
    with closing(inputs.map(answer, options.jobs or core_count())) as lines:
        for line in lines:
            # Flushed, so that a program can send a sample and wait for the answer.
            print(line, flush=True)
    return inputs.status


@cache
def _recognizer(engine: str) -> Recognizer:
    return Recognizer(engine=engine)


@dataclass(frozen=True)
class _Answer:
    """The line for one sample. A class, because it must be pickled for the workers."""

    engine: str
    top: int
    scripts: tuple[str, ...] | None
    as_json: bool

    def __call__(self, found: Found) -> str:
        sample = found.sample
        best = _recognizer(self.engine).recognize(sample.ink, self.top, scripts=self.scripts)
        if not self.as_json:
            return " ".join(candidate.char for candidate in best)
        return json_line(
            {
                "file": readable_name(found.file),
                "sample": found.number,
                "label": sample.char,
                "candidates": [
                    {"char": candidate.char, "score": round(candidate.score, 4)}
                    for candidate in best
                ],
            }
        )
