import sys

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QMessageBox

from kanjipad._common.stores.samples import SampleStore
from kanjipad._ui.dialogs.samples import SamplesDialog
from kanjipad._ui.dialogs.teach import TeachDialog
from kanjipad_core import Sample, read_samples, write_samples
from tests.model.writer import SCRAWL
from tests.pad.user import greys


@pytest.fixture
def stored(tmp_path):
    return lambda: [sample.char for sample in SampleStore(tmp_path / "samples.sqlite").samples()]


def teach(user, ink, answer):
    user.write(ink)
    user.key("Ctrl+T")
    dialog = user.dialog(TeachDialog)
    dialog.field.setText(answer)
    user.click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    user.return_to_pad()
    assert user.text.endswith(answer)
    user.write(ink)


def wait_for_first(user, char):
    user.wait(lambda: user.window.offers.matches.texts[:1] == (char,))


def test_teaching_works_at_once_and_after_a_restart(open_pad):
    user = open_pad()
    teach(user, SCRAWL, "☃")
    wait_for_first(user, "☃")
    user.window.close()
    user = open_pad()
    user.write(SCRAWL)
    wait_for_first(user, "☃")
    user.key("Ctrl+K")
    assert user.window.notice.text() == "There is no stroke order for ☃."


def test_teach_shows_the_ink_and_finds_a_character_by_its_reading(user, stored):
    user.write(SCRAWL)
    user.key("Ctrl+T")
    dialog = user.dialog(TeachDialog)
    assert dialog.field.text() == ""
    assert greys(dialog.ink.pixmap().toImage()).min() < 50
    QTest.keyClicks(dialog.field, "hoshi")
    user.click(next(button for button in dialog.choices.buttons if button.text() == "星"))
    assert (user.text, user.strokes) == ("星", ())
    user.wait(lambda: stored() == ["星"])


def test_teach_says_why_an_answer_is_refused(user):
    user.write(SCRAWL)
    user.key("Ctrl+T")
    dialog = user.dialog(TeachDialog)
    dialog.field.setText("\U000e0100")
    assert "does not show" in dialog.refusal.text()
    assert not dialog.buttons.button(QDialogButtonBox.StandardButton.Ok).isEnabled()


def test_with_learning_off_nothing_is_learned_or_used_or_lost(user, stored):
    teach(user, SCRAWL, "☃")
    wait_for_first(user, "☃")
    user.set("learning")
    user.wait(lambda: "☃" not in user.window.offers.matches.texts)
    user.pick(user.matches[2])
    user.set("learning")
    user.write(SCRAWL)
    wait_for_first(user, "☃")
    assert stored() == ["☃"]


def test_samples_can_be_seen_exported_deleted_and_imported(user, stored, tmp_path):
    teach(user, SCRAWL, "☃")
    user.wait(stored)
    taught = SampleStore(tmp_path / "samples.sqlite").samples()[0].ink
    user.key("Ctrl+E" if sys.platform == "darwin" else "Ctrl+M")
    dialog = user.dialog(SamplesDialog)
    listing = dialog.view.model()
    user.wait(listing.rowCount)
    assert listing.index(0).data() == "☃"

    user.click(dialog.export_button)
    user.name_file(tmp_path / "mine")
    user.wait(lambda: dialog.message.text() == "Samples exported: 1.")
    assert list(read_samples(tmp_path / "mine.jsonl")) == [Sample(taught, "☃")]

    dialog.view.selectAll()
    user.click(dialog.delete_button)
    user.click(user.dialog(QMessageBox).button(QMessageBox.StandardButton.Yes))
    user.wait(lambda: not listing.rowCount() and "☃" not in user.window.offers.matches.texts)
    assert stored() == []

    user.click(dialog.import_button)
    user.name_file(tmp_path / "mine.jsonl")
    wait_for_first(user, "☃")
    assert stored() == ["☃"]


def test_an_import_accounts_for_every_sample(user, stored, tmp_path, qtbot):
    path = tmp_path / "theirs.inkml"
    write_samples(path, [Sample(SCRAWL, label) for label in ("☃", "☃", "☂", None, "星形")])
    with qtbot.waitSignal(user.model.learning.reported) as report:
        user.model.learning.import_file(path)
    assert report.args == [
        "Samples imported: 2. Already there: 1. Left out, with no ink or no single label: 2."
    ]
    assert stored() == ["☃", "☂"]


def test_a_broken_collection_imports_nothing(user, stored, tmp_path):
    path = tmp_path / "broken.jsonl"
    write_samples(path, [Sample(SCRAWL, "☃")] * 2)
    path.write_bytes(path.read_bytes()[:-20])
    user.model.learning.import_file(path)
    user.wait(lambda: "broken.jsonl" in user.window.notice.text())
    assert stored() == []


def test_a_damaged_store_is_left_alone_and_the_pad_still_works(open_pad, tmp_path):
    path = tmp_path / "samples.sqlite"
    path.write_bytes(b"not a database" * 100)
    user = open_pad()
    user.wait(lambda: "damaged" in user.window.notice.text())
    user.enter("山")
    teach(user, SCRAWL, "☃")
    wait_for_first(user, "☃")
    user.window.close()
    assert user.text == "山☃"
    assert path.read_bytes() == b"not a database" * 100


def test_two_pads_keep_each_others_samples(open_pad, stored):
    first = open_pad()
    second = open_pad()
    teach(second, "山", "☁")
    first.return_to_pad()
    teach(first, SCRAWL, "☃")
    first.window.close()
    second.window.close()
    assert sorted(stored()) == ["☁", "☃"]
