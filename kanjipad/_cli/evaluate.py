"""kanjipad evaluate"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator

from kanjipad._cli.inputs import Inputs
from kanjipad._cli.options import (
    add_engine_options,
    add_input_options,
    chosen_engine,
    recognizer_of,
)
from kanjipad._cli.scoring import Evaluation, evaluate, read_twins
from kanjipad._cli.terminal import CommandError, json_line, printable, report
from kanjipad_core import FormatError, Ink, InkError, Sample

WORST_CONFUSIONS = 10


def add_arguments(parser: ArgumentParser) -> None:
    add_input_options(parser)
    add_engine_options(parser)
    parser.add_argument(
        "--twins",
        metavar="FILE",
        help="lines of a label and the look-alikes that also count as a correct first candidate",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(options: Namespace) -> int:
    try:
        twins = None if options.twins is None else read_twins(options.twins)
    except FormatError as error:
        raise CommandError(str(error)) from None
    recognizer = recognizer_of(chosen_engine(options))
    unread: Counter[str] = Counter()

    def recognize(ink: Ink) -> list[str]:
        try:
            best = recognizer.recognize(ink, 10, scripts=options.scripts)
        except InkError:
            unread["were past a limit of the engine, and count as misses"] += 1
            return []
        if best and best[0].rejected:
            unread["were rejected, and are scored by their nearest candidates"] += 1
        return [candidate.char for candidate in best]

    inputs = Inputs(options.files, options.encoding)
    result = evaluate(recognize, _labelled(inputs), twins)
    for fate, count in unread.items():
        report(f"note: {count:,} of the samples {fate}")
    if result.count:
        print(_as_json(result, options.engine) if options.json else _table(result, options.engine))
    elif not inputs.status:
        raise CommandError("there is nothing to evaluate")
    return inputs.status


def _labelled(inputs: Inputs) -> Iterator[Sample]:
    """The samples that can be scored. The others are reported, in one line a file."""
    counts: Counter[str] = Counter()
    first: dict[str, int] = {}
    for file, number, sample in inputs.samples(progress=True):
        if sample.char:
            yield sample
        else:
            counts[file] += 1
            first.setdefault(file, number)
    for file, count in counts.items():
        others = f", nor have {count - 1:,} more" if count > 1 else ""
        inputs.fail(f"{file}: sample {first[file]}: it has no label to score against{others}")


def _table(result: Evaluation, engine: str) -> str:
    lines = [
        f"engine    {engine}",
        f"samples   {result.count}",
        f"first     {result.first:.1f}%",
        f"top five  {result.five:.1f}%",
        f"top ten   {result.ten:.1f}%",
        f"time      {result.median_ms:.2f} ms median, {result.p99_ms:.2f} ms 99th percentile",
    ]
    if result.confusions:
        lines += ["", "worst confusions"]
    for (label, read), count in result.confusions.most_common(WORST_CONFUSIONS):
        lines.append(f"{count:6}  {printable(label)} read as {read or 'nothing'}")
    return "\n".join(lines)


def _as_json(result: Evaluation, engine: str) -> str:
    figures = ("first", "five", "ten", "median_ms", "p99_ms")
    return json_line(
        {
            "engine": engine,
            "samples": result.count,
            **{name: round(getattr(result, name), 3) for name in figures},
            "confusions": [
                {"label": label, "read": read or None, "count": count}
                for (label, read), count in result.confusions.most_common()
            ],
        }
    )
