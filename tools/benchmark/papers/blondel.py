"""The experiments of Blondel, Seki and Uehara: trained on synthetic ink, tested on real ink."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from kanjipad_core import Recognizer
from kanjipad_core._synthetic import writer
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._hmm import training
from kanjipad_core.engines._hmm.model import Model
from kanjipad_core.engines._hmm.observations import Frames, observe
from kanjipad_core.engines._hmm.training import Settings
from tools.benchmark import measures
from tools.benchmark.ink_sets import load_set
from tools.benchmark.tables import Row, first_and_ten
from tools.templates import kanjivg
from tools.train.hmm import synthetic_examples

_LABELLED = 2000
_PAPER = {30: "84.1 / 92.4", 40: "85.4 / 92.1", 50: "88.7 / 93.7"}
_PAPER_BY_TYPE = "82.3 / 91.9"


def _as_in_paper(clusters: int) -> Settings:
    return Settings(stroke_tags=clusters, off_stroke_tags=8, entries=20_000)


def _cells(folder: Path, model: Model) -> Row:
    with TemporaryDirectory() as scratch:
        path = Path(scratch) / "hmm.bin"
        path.write_bytes(model.encode())
        read = measures.characters_of(Recognizer("hmm", model=path).recognize)
    sets = (load_set(folder, "learner"), load_set(folder, "tomoe")[::10])
    return [first_and_ten(measures.score(folder, read, samples)) for samples in sets]


def _by_stroke_type(examples: list[training.Example]) -> Model:
    """Supervised: KanjiVG's stroke types stand in for the clusters, and nothing is retrained."""
    templates, settings = load_templates(), _as_in_paper(0)
    table = templates.table
    files = [path for path in kanjivg.svg_files() if "-" not in path.stem]
    by_type: dict[str, list[Frames]] = defaultdict(list)
    characters = []
    for seed, index in enumerate(np.random.default_rng(0).permutation(len(files))[:_LABELLED]):
        template = templates.of(kanjivg.character_of(files[index]))[0]
        characters.append(observe(writer.write(table, template, seed, kanji=True, tidy=True)))
        types = kanjivg.stroke_types(files[index])
        for kind, stroke in zip(types, characters[-1].strokes(), strict=True):
            by_type[kind].append(stroke)
    tagger = training.first_tagger(list(by_type.values()), characters, settings)
    labelled = examples + training.template_examples()
    return Model(tagger, training.generate_dictionary(tagger, labelled, settings))


def clusters(folder: Path) -> Iterator[Row]:
    """Blondel's Table I, with the paper's 8 off-strokes. First / ten."""
    examples = synthetic_examples(_LABELLED, 0)
    yield ["Stroke tags", "learner", "tomoe", "Paper"]
    yield ["KanjiVG's types", *_cells(folder, _by_stroke_type(examples)), _PAPER_BY_TYPE]
    for count, paper in _PAPER.items():
        model = training.train(examples, _as_in_paper(count))
        yield [f"{count} clusters", *_cells(folder, model), paper]


def unlabelled(folder: Path) -> Iterator[Row]:
    """Blondel's Figure 2, with 50 clusters. First / ten."""
    yield ["Labelled", "Unlabelled", "learner", "tomoe"]
    for labelled, extra in ((100, 0), (100, 3000), (_LABELLED, 0), (_LABELLED, 3000)):
        model = training.train(synthetic_examples(labelled, extra), _as_in_paper(50))
        yield [f"{labelled:,}", f"{extra:,}", *_cells(folder, model)]
