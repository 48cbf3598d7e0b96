"""What the pad leaves out, so that the rest stands out."""

import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QWidget

from kanjipad._ui.dialogs.samples import SamplesDialog
from kanjipad._ui.dialogs.settings import SettingsDialog
from kanjipad._ui.widgets.candidate_button import CandidateButton
from tests.pad.user import greys
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.mending import shown_and_listed
from tools.specimens import line_of


def boxes(user):
    return [button for button in user.window.findChildren(CandidateButton) if button.isVisible()]


def test_an_empty_pad_has_no_boxes_and_always_its_hint(user):
    assert boxes(user) == []
    empty = greys(user.canvas.grab().toImage())
    user.write("山")
    user.key("Del")
    assert (greys(user.canvas.grab().toImage()) == empty).all()
    assert (empty < 160).sum() > 100


def test_only_candidates_with_a_chance_are_shown_and_the_first_stands_out(user):
    user.write("鬱")
    assert set(user.matches) <= {"鬱", "欝"}
    user.key("Del")
    user.write("口")
    assert user.extras
    assert all(button.text() for button in boxes(user))
    assert [button.text() for button in boxes(user) if button.face.is_first] == [user.matches[0]]


def test_a_sentence_is_not_offered_with_every_kind_of_stop(user):
    user.write(line_of("本です。", 0.24))
    assert sum(text.startswith("本です") for text in user.matches) <= 2


def test_kana_get_no_card_and_a_code_point_is_in_the_menu(user, application):
    user.write("あ")
    user.key("Tab")
    QTest.qWait(600)
    assert not user.window.card.isVisible()
    user.key("Esc")
    user.write("山")
    user.window.offers.menu_requested.emit("山", user.window.pos())
    action = user.window.commands["code_point"]
    assert action.text().endswith("U+5C71")
    action.trigger()
    user.window.character_menu.hide()
    assert application.clipboard().text() == "U+5C71"


def test_engines_and_samples_are_under_advanced(user):
    user.key("Ctrl+,")
    dialog = user.dialog(SettingsDialog)
    controls = [dialog.findChild(QWidget, name) for name in ("engine", "samples")]
    assert not any(control.isVisible() for control in controls)
    dialog.findChild(QAbstractButton, "advanced").click()
    assert all(control.isVisible() for control in controls)
    controls[1].click()
    user.dialog(SamplesDialog).close()
    dialog.close()


def test_a_long_text_is_not_cut(user):
    user.window.line.insert("山" * 40_000)
    assert user.text == str(user.model.text) == "山" * 40_000


@needs_shared
@pytest.mark.parametrize("name", ["sloppy", "novice_kana", "latin"])
def test_the_right_character_is_shown_as_often_as_it_is_among_ten(name):
    shown, listed = shown_and_listed(SHARED / "ink", name)
    assert shown >= listed - 0.2
