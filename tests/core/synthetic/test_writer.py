from collections import Counter

import numpy as np

from kanjipad_core import check_stroke_order
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from tools.train.combined.batches import Batches


def samples(text, seed):
    templates = load_templates()
    indices = [templates.index[char] for char in text]
    return list(SyntheticWriter(templates).write(indices, np.random.default_rng(seed)))


def test_one_seed_gives_one_result():
    first, again, other = (samples("漢あ", seed) for seed in (1, 1, 2))
    for a, b, c in zip(first, again, other, strict=True):
        assert a.points.tobytes() == b.points.tobytes() != c.points.tobytes()


def test_every_character_can_be_written():
    written = samples(load_templates().characters, 0)
    assert all(np.abs(ink.points).max() < 4 and np.diff(ink.starts).all() for ink in written)


def test_the_writer_has_every_habit_but_is_often_correct():
    reports = [check_stroke_order(ink.strokes(), "名") for ink in samples("名" * 400, 0)]
    kinds = Counter(
        kind for report in reports for kind in {f.kind for f in report.faults} or [None]
    )
    for kind in ("order", "backwards", "broken", "missing", "extra", None):
        assert 10 < kinds[kind] < 200, kinds
    assert 150 < kinds["joined"] < 260  # Fluent hands run on.


def test_a_joined_up_i_rises_from_the_left_and_may_lack_its_dot():
    def is_joined_up(ink):
        (x, y), (right, _) = ink.points[0], ink.points[-1]
        return ink.stroke_count == 1 and y > ink.points[:, 1].min() + 0.25 and right > x + 0.3

    assert sum(map(is_joined_up, samples("i" * 400, 0))) > 15


def test_a_training_batch_depends_only_on_seed_and_step():
    batches = Batches(load_templates(), 8, seed=3)
    (planes, labels), _, (planes_again, labels_again) = map(batches.at, (5, 6, 5))
    assert planes.shape == (8, 16, 16, 8)
    assert np.array_equal(planes, planes_again)
    assert np.array_equal(labels, labels_again)
