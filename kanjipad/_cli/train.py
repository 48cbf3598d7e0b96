"""kanjipad train"""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from importlib.util import find_spec

from tqdm import tqdm

from kanjipad._cli.inputs import Inputs
from kanjipad._cli.options import add_input_options, whole_number
from kanjipad._cli.terminal import CommandError, report
from kanjipad_core import Sample, train_hmm

DEFAULT_CLUSTERS = 200
MAX_CLUSTERS = 208


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("engine", choices=["hmm"], help="the engine to train")
    add_input_options(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE", help="where the model goes"
    )
    parser.add_argument(
        "--clusters",
        type=whole_number(1, MAX_CLUSTERS),
        default=DEFAULT_CLUSTERS,
        metavar="N",
        help="how many kinds of stroke to find (default: %(default)s)",
    )


def run(options: Namespace) -> int:
    if not find_spec("scipy"):
        raise CommandError("training needs SciPy; install it beside Kanjipad: pip install scipy")
    samples = _whole_input(Inputs(options.files, options.encoding, output=options.output))
    labelled, unlabelled = train_hmm(
        options.output, samples, clusters=options.clusters, progress=partial(tqdm, disable=None)
    )
    report(
        f"{options.output}: learnt from {labelled:,} labelled and {unlabelled:,} "
        "unlabelled samples; use it with --engine hmm --option model=FILE"
    )
    return 0


def _whole_input(inputs: Inputs) -> Iterator[Sample]:
    has_ink = False
    for found in inputs.samples(progress=True):
        has_ink |= bool(found.sample.ink)
        yield found.sample
    if inputs.status:
        raise CommandError("nothing was trained, because not all the input could be read")
    if not has_ink:
        raise CommandError("there is no ink to learn from")
