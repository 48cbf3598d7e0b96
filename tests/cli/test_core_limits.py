"""The commands repeat a few limits that the core does not export."""

import pytest

from kanjipad._cli import render, train
from kanjipad_core import INK_FORMATS, Sample, painting, train_hmm
from kanjipad_core.formats._writing import FORMATS


def test_the_commands_offer_what_the_core_takes(tmp_path):
    assert tuple(FORMATS) == INK_FORMATS
    assert (render.MAX_SIZE, render.FILE_TYPES) == (painting.MAX_SIZE, painting.FILE_TYPES)
    with pytest.raises(ValueError, match=f"from 1 to {train.MAX_CLUSTERS},"):
        train_hmm(tmp_path / "a.hmm", [], clusters=train.MAX_CLUSTERS + 1)
    with pytest.raises(ValueError, match="no ink"):
        train_hmm(tmp_path / "a.hmm", [Sample([])], clusters=train.MAX_CLUSTERS)
    assert not list(tmp_path.iterdir())
