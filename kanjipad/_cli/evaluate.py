"""kanjipad evaluate"""

import time
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator

from kanjipad._cli import reports
from kanjipad._cli.inputs import Found, FoundPicture, Inputs
from kanjipad._cli.options import add_engine_options, add_input_options, add_line_options
from kanjipad._cli.reading import Reader, chosen_reader
from kanjipad._cli.scoring import Trial, read_twins, score_trials
from kanjipad._cli.terminal import CommandError, json_line, report
from kanjipad_core import FormatError, InkError, PictureError

_CANDIDATES = 10


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser, pictures="a labels.tsv or a picture that one lists")
    add_engine_options(parser)
    add_line_options(parser)
    parser.add_argument(
        "--letters-only",
        action="store_true",
        help="with --line, count only letters and digits, not punctuation",
    )
    parser.add_argument(
        "--twins",
        metavar="FILE",
        help="lines of a label and the look-alikes that also count as a correct first candidate",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: Namespace) -> int:
    if options.line and options.twins is not None:
        options.parser.error("--twins is for single characters, and does not go with --line")
    if options.letters_only and not options.line:
        options.parser.error("--letters-only needs --line")
    try:
        twins = None if options.twins is None else read_twins(options.twins)
    except FormatError as error:
        raise CommandError(str(error)) from None
    reader = chosen_reader(options, _CANDIDATES)
    inputs = Inputs(options.files, options.encoding, pictures="labelled")
    trials = _trials(reader, inputs)
    result = (
        reports.of_lines(trials, letters_only=options.letters_only)
        if options.line
        else reports.of_characters(score_trials(trials, twins))
    )
    if not result.fields["samples"]:
        if not inputs.status:
            raise CommandError("there is nothing to evaluate")
    elif options.json:
        print(json_line({"engine": options.engine, **result.fields}))
    else:
        print(result.as_text(options.engine))
    return inputs.status


def _trials(reader: Reader, inputs: Inputs) -> Iterator[Trial]:
    unread: Counter[str] = Counter()
    for found, label in _labelled(inputs):
        started, best = time.perf_counter(), []
        try:
            best = reader.read(found)
        except InkError:
            unread["were past a limit of the engine, and count as misses"] += 1
        except PictureError as error:
            report(f"{found.file}: note: it counts as a miss: {error}")
        milliseconds = 1000 * (time.perf_counter() - started)
        if best and best[0].rejected:
            unread["were rejected, and are scored by their nearest candidates"] += 1
        yield Trial(label, [answer.text for answer in best], milliseconds)
    for fate, count in unread.items():
        report(f"note: {count:,} of the samples {fate}")


def _labelled(inputs: Inputs) -> Iterator[tuple[Found | FoundPicture, str]]:
    """What can be scored. The rest is reported, in one line a file."""
    counts: Counter[str] = Counter()
    first: dict[str, int] = {}
    for found in inputs.items(progress=True):
        if isinstance(found, FoundPicture):
            if label := inputs.label_of(found.file):
                yield found, label
            else:
                inputs.fail(f"{found.file}: it is a picture, and no labels.tsv gives it a label")
        elif found.sample.char:
            yield found, found.sample.char
        else:
            counts[found.file] += 1
            first.setdefault(found.file, found.number)
    for file, count in counts.items():
        others = f", nor have {count - 1:,} more" if count > 1 else ""
        inputs.fail(f"{file}: sample {first[file]}: it has no label to score against{others}")
