"""The files under c0d4fa9/ were written by that release's own store and settings."""

import shutil
from pathlib import Path

from kanjipad._common.settings import Settings
from kanjipad._common.stores.samples import SampleStore
from tests.model.writer import SCRAWL

RELEASED = Path(__file__).parent / "c0d4fa9"
LABELS = ["\uf9a8", "\u2ea1", "\ufe00", "𠮷"]


def test_an_old_store_opens_whole_and_its_duplicates_count_for_the_ordinary_form(start, tmp_path):
    path = shutil.copy(RELEASED / "samples.sqlite", tmp_path)
    writer = start()
    assert writer.stored() == LABELS
    assert writer.model.messages.problem == ""
    samples = SampleStore(path).samples()
    assert samples[0].ink == SCRAWL
    assert [list(values) for values in samples[3].ink.times] == [[0, 40], [300, 350]]
    assert [list(values) for values in samples[3].ink.pressures] == [[0.25, 0.5], [0.75, 1]]
    for ink, char in ((SCRAWL, "令"), ([stroke[:, ::-1] for stroke in SCRAWL], "氵")):
        writer.write(ink)
        assert writer.matches[0] == char
        assert set(writer.matches).isdisjoint(LABELS[:2])
        writer.model.drawing.clear()
    assert Path(path).read_bytes() == (RELEASED / "samples.sqlite").read_bytes()


def test_old_settings_open_whole_and_survive_a_new_choice(qapp, tmp_path):
    path = Path(shutil.copy(RELEASED / "settings.ini", tmp_path))
    Settings(path).writing_key = "Ctrl"
    expected = {
        "always_on_top": True,
        "send_to_focus": True,
        "brush": True,
        "learning": False,
        "accept_after_ms": 1500,
        "engine": "hmm",
        "scripts": "hiragana kanji",
        "dictionary": "https://example.org/?q={},ja;x",
        "folder": "C:\\書道, 2024",
        "geometry": "01d9d0cb",
    }
    assert {name: getattr(Settings(path), name) for name in expected} == expected
