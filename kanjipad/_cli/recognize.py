"""kanjipad recognize"""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from dataclasses import dataclass

from kanjipad._cli.inputs import Found, FoundPicture, Inputs, Notice
from kanjipad._cli.options import (
    EngineChoice,
    add_engine_options,
    add_input_options,
    chosen_engine,
    recognizer_of,
    whole_number,
)
from kanjipad._cli.parallel import worker_count
from kanjipad._cli.terminal import json_line, readable_name
from kanjipad_core import Candidate, Ink, InkError, PictureError, Sample

MAX_JOBS = 256


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser, pictures=True)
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
    answer = _Answer(chosen_engine(options), options.top, options.scripts, options.json)
    inputs = Inputs(options.files, options.encoding, pictures=True)
    with closing(inputs.map(answer, worker_count(options.jobs))) as lines:
        for line in lines:
            # Flushed, so that a program can send a sample and wait for the answer.
            print(line, flush=True)
    return inputs.status


@dataclass(frozen=True)
class _Answer:
    """The line for one sample or picture. A class, because it must be pickled for the workers."""

    engine: EngineChoice
    top: int
    scripts: tuple[str, ...] | None
    as_json: bool

    def __call__(self, found: Found | FoundPicture) -> list[str | Notice]:
        return self._for_ink(found) if isinstance(found, Found) else self._for_picture(found)

    def _for_picture(self, found: FoundPicture) -> list[str | Notice]:
        read = recognizer_of(self.engine).recognize_picture
        try:
            best = read(found.content, self.top, scripts=self.scripts)
        except PictureError as error:
            return [Notice(f"{found.file}: {error}")]
        as_sample = Found(found.file, 1, Sample(Ink([])))
        return self._noted(
            as_sample, best, f"{found.file}: note: rejected; crop it to one character"
        )

    def _for_ink(self, found: Found) -> list[str | Notice]:
        place, recognizer = f"{found.file}: sample {found.number}", recognizer_of(self.engine)
        try:
            best = recognizer.recognize(found.sample.ink, self.top, scripts=self.scripts)
        except InkError as error:  # past a limit of this engine
            return [self._line(found, []), Notice(f"{place}: {error}")]
        return self._noted(found, best, f"{place}: note: rejected, because no match is close")

    def _noted(self, found: Found, best: list[Candidate], rejection: str) -> list[str | Notice]:
        if best and best[0].rejected and not self.as_json:
            return [self._line(found, best), Notice(rejection, is_error=False)]
        return [self._line(found, best)]

    def _line(self, found: Found, best: list[Candidate]) -> str:
        if not self.as_json:
            return " ".join(candidate.char for candidate in best)
        return json_line(
            {
                "file": readable_name(found.file),
                "sample": found.number,
                "label": found.sample.char,
                "rejected": bool(best) and best[0].rejected,
                "candidates": [
                    {"char": candidate.char, "score": round(candidate.score, 4)}
                    for candidate in best
                ],
            }
        )
