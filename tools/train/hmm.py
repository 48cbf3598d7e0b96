"""Train templates/hmm.bin on synthetic writers."""

import argparse
from pathlib import Path

import numpy as np
from tqdm import tqdm

from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._hmm.model import FILE_NAME
from kanjipad_core.engines._hmm.observations import observe
from kanjipad_core.engines._hmm.training import Example, Settings, train


def synthetic_examples(labelled: int, unlabelled: int, seed: int = 0) -> list[Example]:
    """Tidy writers spell the dictionary. Untidy ones, unlabelled, show the tagger their habits."""
    templates, random = load_templates(), np.random.default_rng(seed)
    writer, order = SyntheticWriter(templates), np.argsort(templates.rarity, kind="stable")
    # Common characters first, and twice as often.
    turn = np.concatenate([order[: len(order) // 2], order])
    labels = np.resize(turn, labelled)
    tidy = zip(writer.write(labels, random, tidy=True), labels, strict=True)
    untidy = writer.write(random.choice(turn, unlabelled), random)
    return [
        *(Example(observe(ink), templates.characters[label]) for ink, label in tidy),
        *(Example(observe(ink), None) for ink in untidy),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.train.hmm", description=__doc__)
    default = Path(__file__).parents[2] / "templates" / FILE_NAME
    parser.add_argument("--output", type=Path, default=default)
    output = parser.parse_args().output
    model = train(synthetic_examples(20_000, 2000), Settings(), tqdm)
    output.write_bytes(model.encode())


if __name__ == "__main__":
    main()
