"""kanjipad train"""

from argparse import ArgumentParser, Namespace
from importlib.util import find_spec

from tqdm import tqdm

from kanjipad._cli.inputs import Inputs
from kanjipad._cli.options import add_input_options, whole_number
from kanjipad._cli.terminal import CommandError, report
from kanjipad_core import is_one_character
from kanjipad_core._ink import pack_character
from kanjipad_core.engines._hmm.model import MOST_TAGS
from kanjipad_core.engines._hmm.observations import observe
from kanjipad_core.engines._hmm.training import Example, Settings, train
from kanjipad_core.formats._atomic import replacing


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("engine", choices=["hmm"], help="the engine to train")
    add_input_options(parser)
    parser.add_argument(
        "-o", "--output", required=True, metavar="FILE", help="where the model goes"
    )
    parser.add_argument(
        "--clusters",
        type=whole_number(1, MOST_TAGS - Settings.off_stroke_tags),
        default=Settings.stroke_tags,
        metavar="N",
        help="how many kinds of stroke to find (default: %(default)s)",
    )


def run(options: Namespace) -> int:
    if not find_spec("scipy"):
        raise CommandError("training needs SciPy; install it beside Kanjipad: pip install scipy")
    # Opened first, so that a bad path does not come to light only after the training.
    with replacing(options.output) as file:
        examples = _examples(Inputs(options.files, options.encoding, output=options.output))
        settings = Settings(stroke_tags=options.clusters)
        model = train(examples, settings, lambda items, step: tqdm(items, step, disable=None))
        file.write(model.encode())
    labelled = sum(example.label is not None for example in examples)
    report(
        f"{options.output}: learnt from {labelled:,} labelled and {len(examples) - labelled:,} "
        "unlabelled samples; use it with --engine hmm --option model=FILE"
    )
    return 0


def _examples(inputs: Inputs) -> list[Example]:
    """Ink whose label is not one character is as good as unlabelled."""
    examples = [
        Example(
            observe(pack_character(sample.ink)[0]),
            sample.char if len(sample.char or "") == 1 and is_one_character(sample.char) else None,
        )
        for _, _, sample in inputs.samples(progress=True)
        if sample.ink
    ]
    if inputs.status:
        raise CommandError("nothing was trained, because not all the input could be read")
    if not examples:
        raise CommandError("there is no ink to learn from")
    return examples
