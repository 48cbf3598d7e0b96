"""Training an engine on a user's own ink."""

import os
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from kanjipad_core._arguments import whole_number
from kanjipad_core._ink import Sample, pack_character
from kanjipad_core._text import is_one_character


def train_hmm(
    destination: str | os.PathLike[str],
    samples: Iterable[Sample],
    *,
    clusters: int = 200,
    progress: Callable[[Sequence[Any], str], Iterable[Any]] | None = None,
) -> tuple[int, int]:
    """Write a model for `Recognizer("hmm", model=destination)`, whole or not at all. Needs SciPy.

    `clusters` is how many kinds of stroke to find. `progress` wraps the items of each named step,
    as tqdm does. Returns how many labelled and how many unlabelled samples it learnt from; a label
    counts only if it is one code point. Raises ValueError if there is no ink.
    """
    from kanjipad_core.engines._hmm.model import MOST_TAGS
    from kanjipad_core.engines._hmm.observations import observe
    from kanjipad_core.engines._hmm.training import Example, Settings, quietly, train
    from kanjipad_core.formats._atomic import replacing

    most = MOST_TAGS - Settings.off_stroke_tags
    settings = Settings(stroke_tags=whole_number("clusters", clusters, 1, most))
    # Opened first, so that a bad path does not come to light only after the training.
    with replacing(os.fspath(destination)) as file:
        examples = [
            Example(observe(pack_character(sample.ink)[0]), _usable_label(sample.char))
            for sample in samples
            if sample.ink
        ]
        if not examples:
            raise ValueError("there is no ink to learn from")
        file.write(train(examples, settings, progress or quietly).encode())
    labelled = sum(example.label is not None for example in examples)
    return labelled, len(examples) - labelled


def _usable_label(label: str | None) -> str | None:
    return label if len(label or "") == 1 and is_one_character(label) else None
