"""Words and sentences in the window."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QAbstractButton

from kanjipad._model.offers.answer import Offer
from kanjipad._ui.painting import Trace
from kanjipad._ui.widgets.candidate_button import faces_of
from kanjipad_core import Ink, Sample, write_samples
from tests.pad.user import greys
from tools.specimens import line_of


def test_a_word_side_by_side_is_copied_with_one_key(user, application):
    user.write(line_of("日本"))
    user.key("1")
    assert application.clipboard().text() == "日本"


def test_one_character_has_no_labels_or_buttons_on_the_canvas(user):
    user.write("明")
    assert user.matches[0] == "明"
    assert not any(button.isVisible() for button in user.canvas.findChildren(QAbstractButton))


def test_two_clicks_correct_a_character_under_its_label(user):
    user.write(line_of("日本語", 0.32))
    assert [label.text() for label in user.labels] == ["日", "本", "語"]
    for label, character in zip(user.labels, user.model.candidates.answer.characters, strict=True):
        place = user.canvas.page().inverted()[0].map(QPointF(label.geometry().center()))
        assert character.box.left < place.x() < character.box.right
        assert place.y() < character.box.top
    plain = user.canvas.grab().toImage()
    user.tap(user.labels[1])
    other = user.matches[1]
    assert user.canvas.grab().toImage() != plain
    user.pick(other)
    assert (user.matches[0], user.text, len(user.strokes)) == (f"日{other}語", "", 23)


def test_the_keyboard_corrects_too_and_escape_only_ends_the_correction(user):
    user.write(line_of("日本"))
    user.key("F2")
    user.key("Esc")
    assert user.matches[0] == "日本"
    user.key("F2")
    user.key("F2")
    other = user.matches[1]
    user.key("2")
    user.key("Return")
    assert user.text == f"{other}本"


def test_a_stroke_that_begins_on_a_label_is_a_stroke(user):
    user.write(line_of("日本"))
    user.drag(user.labels[1].geometry().center().toTuple(), (300, 100))
    assert len(user.strokes) == 10


@pytest.mark.parametrize("tool", ["mouse", "pen"])
@pytest.mark.parametrize("down", [False, True], ids=["across", "down"])
def test_a_full_canvas_gives_more_room_and_loses_nothing(user, tool, down):
    draw = user.drag if tool == "mouse" else user.pen.stroke
    on, back = ("down", "up") if down else ("right", "left")
    for text, start in (("日本語", 0.02), ("を学", 0.26), ("ぶ人", 0.26)):
        if user.strokes:
            button = user.canvas.findChild(QAbstractButton, on)
            assert user.matches
            assert button.isVisible()
            draw(button.geometry().center().toTuple())
        for stroke in line_of(text, 0.32, (0.34, start) if down else (start, 0.34), down):
            draw(*(stroke * user.canvas.width()).tolist())
    assert user.matches[0] == "日本語を学ぶ人"
    user.tap(back)
    user.tap(back)
    assert user.canvas.rect().contains(user.labels[0].geometry())


def test_a_wide_window_takes_a_sentence_and_shows_only_where_readings_differ(user):
    user.window.resize(1200, 400)
    user.wait(lambda: user.canvas.width() > 1100)
    text = "今日は天気がいいカニだ"
    for stroke in line_of(text, 100, (20, 50)):
        user.drag(*stroke.tolist())
    assert user.matches[0] == text
    first, second, *_ = user.window.offers.matches.buttons
    assert first.face.text == text
    assert any(second.face.gaps)
    assert len(second.face.text) < len(text)


def test_a_key_picks_no_reading_that_there_is_no_room_to_show(user):
    user.write(line_of("日本語", 0.32))
    assert len(user.matches) < 10
    user.key("0")
    assert user.text == ""


def test_a_pen_up_paints_only_the_new_stroke(user, monkeypatch):
    user.write(line_of("今日は天気", 0.19, (0.02, 0.4))[:-1])
    assert user.matches
    user.canvas.grab()
    painted, paint = [], Trace.paint
    monkeypatch.setattr(Trace, "paint", lambda *given: painted.append(paint(*given)))
    user.write(line_of("今日は天気", 0.19, (0.02, 0.4))[-1:])
    piecemeal = greys(user.canvas.grab().toImage())
    assert len(painted) == 1
    user.model.history.undo()
    user.canvas.grab()
    user.model.history.redo()
    assert (greys(user.canvas.grab().toImage()) == piecemeal).all()


def test_a_long_line_from_a_file_opens_at_a_size_that_can_be_corrected(user, tmp_path):
    text = "今日は天気がいいですね" * 2
    write_samples(tmp_path / "line.json", [Sample(Ink(line_of(text, 10)))])
    user.model.files.open([tmp_path / "line.json"])
    user.wait(lambda: user.strokes)
    assert user.matches[0] == text
    assert user.ink_on_screen().height() >= 50
    assert user.canvas.rect().contains(user.labels[0].geometry())
    user.key("F2")  # the last character, which comes into view
    assert user.canvas.rect().contains(user.labels[-1].geometry())


def test_the_longer_list_tells_the_meaning_of_the_word_that_is_attended_to(user):
    user.write(line_of("学校"))
    user.key("Down")
    buttons = user.window.offers.longer_list
    user.wait(lambda: buttons.buttons and buttons.buttons[0].toolTip())
    assert "学校【がっこう】 school" in buttons.buttons[0].toolTip()


def test_the_web_dictionary_takes_the_word(user, browser):
    user.write(line_of("日本"))
    user.key("Ctrl+D")
    assert browser.visited == ["https://jisho.org/search/%E6%97%A5%E6%9C%AC"]


def test_the_stroke_order_of_one_character_of_a_word_is_checked(user):
    user.write(line_of("日本"))
    user.tap(user.labels[0])
    user.key("Ctrl+K")
    bar = user.window.practice_bar
    assert bar.heading.text() == "Stroke order of 日"
    assert "right order" in bar.verdict.text()


def test_a_suggestion_is_picked_from_the_dashed_row(user):
    user.enter("憂")
    assert user.window.offers.caption.text() in ("", "What may follow")
    user.key(f"Alt+{user.extras.index('鬱') + 1}")
    assert (user.text, user.window.offers.caption.text()) == ("憂鬱", "")


@pytest.mark.parametrize("down", [False, True], ids=["across", "down"])
def test_labels_stay_on_the_canvas_and_off_ink_that_runs_along_its_edges(user, down):
    strokes = line_of("北海道の冬はとても寒い", 0.088, (0, 0), down)
    user.write([*strokes, *line_of("。", 0.088, (0.05, 0.915) if down else (0.965, 0), down)])
    assert len(user.labels) > 8
    for label in user.labels:
        assert user.canvas.rect().contains(label.geometry())
        assert not any(box.intersects(label.geometry()) for box in user.canvas.overlay.boxes)


def test_a_short_list_leaves_the_ink_its_room(user):
    user.window.resize(1200, 500)
    user.wait(lambda: user.canvas.width() > 1100)
    for stroke in line_of("今日は天気がいい", 100, (20, 150)):
        user.drag(*stroke.tolist())
    before, listed = user.ink_on_screen(), user.window.offers.longer_list
    user.key("Down")
    user.wait(listed.isVisible)
    assert user.ink_on_screen() == before
    assert not listed.verticalScrollBar().isVisible()


def test_the_best_reading_is_never_shown_smaller_than_the_next(user):
    row, texts = user.window.offers.matches, ("日本語", "日本言吾", "日本、語", "日本言五")
    row.present(faces_of([Offer(text) for text in texts]))
    best, second, *_ = row.buttons
    assert best.width() / 3 >= second.width() / 4


def test_the_character_being_corrected_stays_marked_beside_a_card(user):
    user.write(line_of("日本"))
    assert user.matches
    user.pad.card.open("木")
    unmarked = user.canvas.grab().toImage()
    user.key("F2")
    assert user.matches[0] == "本"
    user.pad.card.open("木")
    assert user.canvas.grab().toImage() != unmarked
