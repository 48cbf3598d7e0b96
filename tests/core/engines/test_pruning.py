"""The default engine's short cuts must give what scoring and matching everything gives."""

import numpy as np
import pytest

from kanjipad_core._characters import is_small_kana
from kanjipad_core._hints import Hints, checked_scripts
from kanjipad_core._kernels import normalise
from kanjipad_core._synthetic.handwriting import SyntheticWriter
from kanjipad_core._templates import load_templates
from kanjipad_core.engines._combined import engine, network


@pytest.fixture(scope="module")
def inks():
    """Simple characters have the most rivals, and letters the most forms to match."""
    templates = load_templates()
    simple = np.flatnonzero(templates.standard_stroke_counts <= 5)
    chosen = [index for index in simple if not is_small_kana(templates.characters[index])]
    return list(SyntheticWriter(templates).write(chosen * 3, np.random.default_rng(0)))


def test_the_rough_scores_lose_no_leading_character(inks):
    encoder, classifier = network.load_network()
    prior, lost = -3 * load_templates().rarity, 0
    for ink in inks:
        embedding = encoder.embed(normalise.prepared(ink))
        leading = np.argsort(-(classifier.logits(embedding) + prior))[:3]
        shortlist, *_ = classifier.shortlist(embedding, 1, prior, 0 * prior, 30)
        lost += not set(leading) <= set(shortlist)
    assert lost <= len(inks) / 500


def test_matching_stops_only_where_the_winner_is_known(inks, monkeypatch):
    combined, hints = engine.CombinedEngine(), Hints(checked_scripts(None))

    # More slanted than the network has seen, so that matching has to overrule it.
    slant = np.array([[1, -0.3], [-0.5, 1]], np.float32)
    slanted = [ink._replace(points=ink.points @ slant) for ink in inks]

    def winners():
        return np.array([combined.rank(ink, hints, 1)[0][0] for ink in slanted])

    pruned = winners()
    monkeypatch.setattr(engine, "_FEWEST_MATCHED", 1000)
    assert (pruned != winners()).sum() <= len(inks) / 500
