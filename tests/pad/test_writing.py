"""Writing, picking and editing."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QMenu

from kanjipad._ui.widgets.buttons import IconButton
from kanjipad_core import MAX_STROKES, is_small_kana, model_ink, script_of
from tests.model.writer import SCRAWL
from tools.specimens import line_of


def test_candidates_refresh_on_every_pen_up(user):
    for stroke, expected in zip(model_ink("三"), "一二三", strict=True):
        user.write([stroke])
        assert expected in user.matches


def test_a_click_adds_the_character_copies_the_line_says_so_and_clears(user, application):
    user.enter("漢字")
    assert user.text == application.clipboard().text() == "漢字"
    assert user.window.status.text() == "Copied 漢字"
    assert (user.strokes, user.matches) == ((), ())


@pytest.mark.parametrize(("key", "place"), [("1", 0), ("9", 8), ("0", 9)])
def test_number_keys_pick(user, key, place):
    user.write(SCRAWL)
    expected = user.matches[place]
    user.key(key)
    assert user.text == expected


def test_a_key_pressed_before_the_answer_picks_for_the_ink_of_that_moment(user):
    user.write(model_ink("漢")[:3])
    assert "漢" not in user.matches
    user.write(model_ink("漢")[3:])
    user.key("1")
    user.write("山")
    assert (user.text, user.matches[0]) == ("漢", "山")


def test_a_key_with_no_candidate_does_nothing(user):
    user.key("1")
    assert user.text == ""
    assert not user.model.history.canUndo()


def test_answers_to_old_ink_are_never_shown(user):
    shown = []
    user.model.candidates.changed.connect(
        lambda: shown.append(user.window.offers.matches.texts[:1])
    )
    user.write("漢")
    user.key("Esc")
    user.write("山")
    assert user.matches[0] == "山"
    assert set(shown) == {(), ("山",)}


@pytest.mark.parametrize(
    ("way", "clear", "undo", "redo"),
    [("click", "clear", "undo", "redo"), ("key", "Esc", "Ctrl+Z", "Ctrl+Shift+Z")],
)
def test_undo_redo_and_clear(user, way, clear, undo, redo):
    user.write("三")
    written = user.strokes
    for step, count in [(undo, 2), (redo, 3), (clear, 0), (undo, 3), (undo, 2)]:
        getattr(user, way)(step)
        assert user.strokes == written[:count]


def test_undo_takes_back_a_pick(user, application):
    user.enter("山川")
    user.key("Ctrl+Z")
    assert user.text == application.clipboard().text() == "山"
    assert user.matches[0] == "川"


def test_undo_keeps_what_was_typed_after_a_pick(user):
    user.enter("山")
    QTest.keyClicks(user.window.line, "abc")
    user.click("undo")
    assert user.text == "山abc"


def test_a_sentence_can_be_edited_with_buttons_alone(user, application):
    user.enter("山")
    user.click("space")
    user.enter("𠮟")
    assert application.clipboard().text() == "山 𠮟"
    user.click("backspace")
    assert user.text == "山 "
    user.click("new_line")
    assert user.text == ""
    assert application.clipboard().text() == "山 "
    user.click("undo")
    assert user.text == "山 "


def test_a_pick_goes_in_at_the_cursor(user):
    user.window.line.setText("𠮟る")
    user.window.line.setCursorPosition(2)
    user.enter("山")
    assert user.text == "𠮟山る"


def test_a_pick_replaces_what_was_selected_before_writing(user):
    user.window.line.setText("𠮟る山")
    user.window.line.setFocus()
    user.window.line.setSelection(2, 1)
    user.write("川")
    assert user.window.line.selectedText() == "る"
    user.pick("川")
    assert user.text == "𠮟川山"


def test_tabbing_through_the_line_selects_nothing(user):
    user.enter("山")
    user.window.line.setFocus(Qt.FocusReason.TabFocusReason)
    user.enter("川")
    assert user.text == "山川"


def test_the_caret_shows_while_writing(user):
    line = user.window.line
    line.setText("山川")
    user.write("一")
    at_the_end = line.grab().toImage()
    line.setCursorPosition(1)
    assert not line.hasFocus()
    assert line.grab().toImage() != at_the_end


@pytest.mark.parametrize("key", ["Right", "Tab"])
def test_one_key_reaches_the_first_candidate(user, key):
    user.write("漢")
    user.key(key)
    assert user.window.offers.matches.buttons[0].hasFocus()
    user.key("Return")
    assert user.text == "漢"


def test_enter_accepts_the_first_match_and_keeps_the_line(user, application):
    user.enter("山")
    user.write("川")
    user.key("Return")
    assert user.text == application.clipboard().text() == "山川"


def test_more_candidates_open_beside_the_ink_and_can_be_picked(user):
    user.write("漢")
    shown, longer = user.matches, user.window.offers.longer_list
    user.click("more")
    user.wait(longer.isVisible)
    assert tuple(button.text() for button in longer.buttons[: len(shown)]) == shown
    assert user.ink_on_screen().top() > longer.geometry().bottom()
    wanted = longer.buttons[25].text()
    user.click(longer.buttons[25])
    assert user.text == wanted not in shown
    assert not longer.isVisible()


def test_a_kanji_is_found_from_its_right_hand_part(user):
    user.write("寺")
    assert {"時", "持"} <= set(user.extras)
    longer = user.window.offers.longer_list
    user.key("Down")
    user.wait(longer.isVisible)
    QTest.keyClick(longer.buttons[0], Qt.Key.Key_Escape)
    assert not longer.isVisible()
    user.key("Down")
    user.wait(longer.isVisible)
    user.click(next(button for button in longer.buttons if button.text() == "詩"))
    assert user.text == "詩"


def test_the_menu_is_short(user):
    entries = [action for action in user.window.menu.actions() if not action.isSeparator()]
    assert len(entries) <= 10
    assert sum(action.menu() is not None for action in entries) <= 2


def test_keys_type_in_the_line_when_it_has_the_focus(user, application):
    user.enter("山")
    user.write("川")
    user.window.line.setFocus()
    for key in ("1", "Space", "2", "3", "Backspace"):
        user.key(key)
    assert user.text == application.clipboard().text() == "山1 2"
    user.window.line.setSelection(0, 1)
    user.key("Ctrl+X")
    assert application.clipboard().text() == "山"
    user.key("Return")
    assert user.text == "川1 2"
    user.key("Return")
    assert user.text == ""


def test_candidates_can_be_reached_and_picked_by_keyboard(user):
    user.write("漢")
    expected = user.matches[1]
    user.window.offers.matches.buttons[0].setFocus()
    user.key("Right")
    user.key("Space")
    assert user.text == expected
    assert user.canvas.hasFocus()


def test_a_long_character_is_picked_early_and_nothing_moves(user):
    def places():
        offers = user.window.offers
        parts = (*user.window.findChildren(IconButton), offers.matches, offers.extras, user.canvas)
        return [(w.mapTo(user.window, w.rect().topLeft()), w.size()) for w in parts]

    before = places()
    user.write(model_ink("鬱")[:15])
    place = user.extras.index("鬱")
    assert places() == before
    user.key(f"Alt+{(place + 1) % 10}")
    assert user.text == "鬱"


def test_preceding_text_settles_twins(user):
    for preceding, expected in (("プ", "ロ"), ("出", "口")):
        user.window.line.setText(preceding)
        user.write("口")
        assert user.matches[0] == expected
        user.key("Esc")


def test_small_ink_favours_small_kana(user):
    user.write("つ")
    assert user.matches[0] == "つ"
    user.key("Esc")
    user.write([stroke * 0.35 + (0.1, 0.55) for stroke in model_ink("つ")])
    assert is_small_kana(user.matches[0])


def test_the_script_filter_applies_at_once_and_is_shown(user):
    user.write("口")
    user.set("katakana")
    assert {script_of(char) for char in user.matches + user.extras} == {"katakana"}
    assert user.window.status.text() == "Only: Katakana"
    user.set("katakana")
    assert "口" in user.matches


def test_a_pause_accepts_the_first_match_but_not_restored_ink(user, qtbot):
    user.set("accept_after_ms", "0.5 s")
    user.write("山")
    user.wait(lambda: user.text == "山")
    user.key("Ctrl+Z")
    qtbot.wait(700)
    assert (user.text, len(user.strokes)) == ("", 3)


def test_a_slow_stroke_is_not_a_pause(user, qtbot):
    user.set("accept_after_ms", "0.5 s")
    user.write("山")
    user.drag((20, 20), (60, 60), release=False)
    qtbot.wait(700)
    assert user.text == ""


def test_resizing_keeps_the_shape_and_all_the_ink_in_view(user):
    def on_screen():
        points = [point for stroke in user.strokes for point in stroke]
        return np.array(user.on_page([(point.x / 1000, point.y / 1000) for point in points]))

    def shape(points):
        return (points - points.min(axis=0)) / np.ptp(points, axis=0).max()

    user.window.resize(900, 450)
    user.wait(lambda: user.canvas.width() > 800)
    user.drag((10, 30), (400, 200), (850, 40))
    before = on_screen()
    user.window.resize(340, 700)
    user.wait(lambda: user.canvas.width() < 400)
    assert shape(on_screen()) == pytest.approx(shape(before))
    assert on_screen().min() >= -1e-6
    assert on_screen()[:, 0].max() <= user.canvas.width() + 1e-6


def test_the_canvas_follows_a_change_to_dark_colours(user):
    user.drag((40, 40), (140, 40))
    user.canvas.grab()
    palette = user.window.palette()
    palette.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    palette.setColor(QPalette.ColorRole.Text, QColor("#f0f0f0"))
    user.window.setPalette(palette)
    image = user.canvas.grab().toImage()
    assert [image.pixelColor(90, y).name() for y in (40, 80)] == ["#f0f0f0", "#202020"]


def test_too_many_strokes_are_refused_with_a_message(user):
    user.drag((10, 10), (10, 50))
    user.set("engine", "By the look alone")
    user.model.drawing.replace(user.strokes * MAX_STROKES)
    user.drag((20, 10), (20, 50))
    assert len(user.strokes) == MAX_STROKES
    assert "too much ink" in user.window.notice.text()
    assert user.matches


def test_every_action_can_be_reached_and_every_control_has_a_name(user):
    window = user.window
    in_menus = {action for menu in window.findChildren(QMenu) for action in menu.actions()}
    for action in window.commands.values():
        assert action in in_menus or action.shortcuts(), action.text()
    keys = [k.toString() for action in window.findChildren(QAction) for k in action.shortcuts()]
    assert all(keys)
    assert len(keys) == len(set(keys))
    user.write(line_of("日本"))
    assert user.matches
    for control in (*window.findChildren(QAbstractButton), window.canvas, window.line):
        assert control.accessibleName() or control.isHidden()
