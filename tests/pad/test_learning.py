import pytest
from PySide6.QtWidgets import QDialogButtonBox, QMessageBox

from kanjipad._common.store import SampleStore
from kanjipad._pad.teaching import named_character
from kanjipad._ui.dialogs.dialog import TextQuestion
from kanjipad._ui.dialogs.samples import SamplesDialog
from kanjipad_core import Ink, Sample, model_ink, read_samples, write_samples

STAR = Ink([[(0.1, 0.4), (0.9, 0.4), (0.25, 0.9), (0.5, 0.1), (0.75, 0.9), (0.1, 0.4)]])


@pytest.fixture
def stored(tmp_path):
    return lambda: [sample.char for sample in SampleStore(tmp_path / "samples.sqlite").samples()]


def teach(user, ink, answer):
    user.write(ink)
    user.key("Ctrl+T")
    dialog = user.dialog(TextQuestion)
    dialog.field.setText(answer)
    user.click(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok))
    user.return_to_pad()


def wait_for_first(user, char):
    user.wait(lambda: user.window.matches.chars[:1] == (char,))


def test_teaching_works_at_once_and_after_a_restart(open_pad):
    user = open_pad()
    teach(user, STAR, "☆")
    wait_for_first(user, "☆")
    user.window.close()
    user = open_pad()
    user.write(STAR)
    wait_for_first(user, "☆")
    user.key("Ctrl+K")
    assert user.window.notice.text() == "There is no stroke order for ☆."


@pytest.mark.parametrize(
    ("answer", "char"),
    [("𠮷", "𠮷"), ("u+2606", "☆"), ("\uf9a8", "\uf9a8")]
    + [(bad, None) for bad in ("", "山川", "U+D800", "U+FFFFFF", "U+0007", "U+3000")],
)
def test_the_answer_names_one_character(answer, char):
    assert named_character(answer) == char


def test_only_a_lower_match_teaches(user, stored):
    user.enter("山")
    user.write(model_ink("鬱")[:15])
    assert user.completions
    user.key("Alt+2")
    user.write("漢")
    lower = user.matches[3]
    user.key("4")
    user.window.close()
    assert stored() == [lower]


def test_undoing_a_wrong_pick_unteaches_it(user, stored):
    user.write("漢")
    before = user.matches
    user.key("4")
    user.wait(stored)
    user.key("Ctrl+Z")
    user.wait(lambda: not stored() and user.window.matches.chars == before)


def test_with_learning_off_nothing_is_learned_or_used_or_lost(user, stored):
    teach(user, STAR, "☆")
    wait_for_first(user, "☆")
    user.choose(user.window.menu, "Learn my handwriting")
    user.wait(lambda: "☆" not in user.window.matches.chars)
    user.pick(user.matches[2])
    user.choose(user.window.menu, "Learn my handwriting")
    user.write(STAR)
    wait_for_first(user, "☆")
    assert stored() == ["☆"]


def test_samples_can_be_seen_exported_deleted_and_imported(user, stored, tmp_path):
    teach(user, STAR, "☆")
    user.key("Ctrl+M")
    dialog = user.dialog(SamplesDialog)
    listing = dialog.view.model()
    user.wait(listing.rowCount)
    assert listing.index(0).data() == "☆"

    user.click(dialog.export_button)
    user.name_file(tmp_path / "mine")
    user.wait(lambda: dialog.message.text() == "Samples exported: 1.")
    assert list(read_samples(tmp_path / "mine.jsonl")) == [Sample(user.window.drawing.ink(), "☆")]

    dialog.view.selectAll()
    user.click(dialog.delete_button)
    user.click(user.dialog(QMessageBox).button(QMessageBox.StandardButton.Yes))
    user.wait(lambda: not listing.rowCount() and "☆" not in user.window.matches.chars)
    assert stored() == []

    user.click(dialog.import_button)
    user.name_file(tmp_path / "mine.jsonl")
    wait_for_first(user, "☆")
    assert stored() == ["☆"]


def test_an_import_accounts_for_every_sample(user, stored, tmp_path, qtbot):
    path = tmp_path / "theirs.inkml"
    write_samples(path, [Sample(STAR, label) for label in ("☆", "☆", "★", None, "星形")])
    with qtbot.waitSignal(user.pad.learning.reported) as report:
        user.pad.learning.import_file(path)
    assert report.args == [
        "Samples imported: 2. Already there: 1. Left out, with no ink or no single label: 2."
    ]
    assert stored() == ["☆", "★"]


def test_a_broken_collection_imports_nothing(user, stored, tmp_path):
    path = tmp_path / "broken.jsonl"
    write_samples(path, [Sample(STAR, "☆")] * 2)
    path.write_bytes(path.read_bytes()[:-20])
    user.pad.learning.import_file(path)
    user.wait(lambda: "broken.jsonl" in user.window.notice.text())
    assert stored() == []


def test_a_damaged_store_is_left_alone_and_the_pad_still_works(open_pad, tmp_path):
    path = tmp_path / "samples.sqlite"
    path.write_bytes(b"not a database" * 100)
    user = open_pad()
    user.wait(lambda: "damaged" in user.window.notice.text())
    user.enter("山")
    teach(user, STAR, "☆")
    wait_for_first(user, "☆")
    user.window.close()
    assert user.text == "山"
    assert path.read_bytes() == b"not a database" * 100


def test_two_pads_keep_each_others_samples(open_pad, stored):
    first = open_pad()
    second = open_pad()
    teach(second, "山", "▲")
    first.return_to_pad()
    teach(first, STAR, "☆")
    first.window.close()
    second.window.close()
    assert sorted(stored()) == ["▲", "☆"]


def test_deleting_a_wrong_pick_unteaches_it(user, stored):
    user.write("漢")
    before = user.matches
    user.key("4")
    assert user.window.status.text() == f"Copied {before[3]} · learnt"
    user.wait(stored)
    user.key("Backspace")
    assert user.window.status.text() == ""
    user.write("漢")
    user.wait(lambda: not stored() and user.window.matches.chars == before)


def test_picking_a_twin_teaches_nothing(user, stored):
    user.write("つ")
    user.pick("っ")
    user.window.close()
    assert stored() == []
