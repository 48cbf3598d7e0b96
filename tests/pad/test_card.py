"""The card: a text with furigana, its words and its kanji."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QCursor, QTextDocumentFragment
from PySide6.QtTest import QTest

from kanjipad._ui.card.ruby_text import ROW_HEIGHT
from tests.pad.user import LEFT
from tools.specimens import line_of, picture_of

ONE_DOT = "辻\U000e0100"


@pytest.fixture
def card(user):
    yield user.window.card
    QCursor.setPos(0, 0)


def senses(card):
    return QTextDocumentFragment.fromHtml(card.details.senses.text()).toPlainText()


def ruby(card):
    return "".join(f"{run.text}({run.kana})" if run.kana else run.text for run in card.text.runs)


def tap(card, text):
    run = next(run for run in card.text.runs if run.text == text)
    QTest.mouseClick(card.text, LEFT, pos=run.box.topLeft().toPoint() + QPoint(8, 25))


def paste(user, application, text):
    application.clipboard().setText(text)
    user.key("Ctrl+V")
    user.wait(user.window.card.isVisible)


def test_a_tap_opens_it_and_taps_lead_from_the_text_to_a_word_and_a_kanji(user, card):
    user.write(line_of("彼が食べた", 0.19))
    user.click("card")
    user.wait(card.isVisible)
    assert ruby(card) == "彼(かれ)が食(た)べた"
    tap(card, "食")
    assert senses(card).splitlines()[:4] == [
        "食べる【たべる】",
        "past",
        "ichidan verb, transitive",
        "1. to eat",
    ]
    assert user.pad.tools.subject() == "食べた"
    tap(card, "食")
    assert card.details.facts.isVisible()
    assert card.details.facts.meanings.text() == "eat, food"
    user.key("Esc")
    assert (card.isVisible(), user.matches[0]) == (False, "彼が食べた")


def test_it_follows_the_pointer_along_the_line_and_stays_while_that_moves_to_it(user, card):
    line = user.window.line
    line.setText("𠮟学校で食べた")
    QCursor.setPos(line.mapToGlobal(QPoint(112, 17)))
    user.wait(lambda: card.isVisible() and senses(card).startswith("食べる【たべる"))
    assert user.pad.tools.subject() == "食べた"
    QCursor.setPos(card.mapToGlobal(QPoint(40, 70)))
    QTest.qWait(800)
    assert card.isVisible()
    QCursor.setPos(0, 0)
    user.wait(card.isHidden)


def test_a_long_pasted_text_is_whole_wrapped_and_scrolls(user, card, application):
    text = "齋藤さんは図書館で本を借りた。" * 300 + "<b>" + "x" * 100 + "最後"
    paste(user, application, text)
    assert "".join(run.text for run in card.text.runs) == text
    assert max(run.box.right() for run in card.text.runs) <= card.text_area.viewport().width()
    assert user.canvas.geometry().contains(card.geometry())
    assert card.text_area.verticalScrollBar().maximum() > 200 * ROW_HEIGHT
    tap(card, "最後")
    assert "conclusion" in senses(card)
    assert user.text == ""
    user.write("一")
    assert card.isHidden()


def test_long_senses_scroll_in_a_low_window(user, card, application):
    user.window.resize(376, 100)
    user.wait(lambda: user.canvas.height() < 220)
    paste(user, application, "掛ける")
    assert user.canvas.geometry().contains(card.geometry())
    assert card.details_area.verticalScrollBar().maximum() > 0


def test_it_serves_a_picture(user, card, tmp_path):
    picture_of("憂鬱な月曜日").save(tmp_path / "line.png")
    user.model.files.open([tmp_path / "line.png"])
    user.wait(lambda: user.matches)
    user.key("Ctrl+I")
    user.wait(card.isVisible)
    assert ruby(card) == "憂鬱(ゆううつ)な月曜日(げつようび)"


def test_another_form_is_drawn_as_it_looks_and_picked_with_its_selector(user, card, application):
    user.write("辻")
    user.key("Ctrl+I")
    one_dot, two_dots = card.details.forms.buttons
    assert one_dot.grab().toImage() != two_dots.grab().toImage()
    user.click(one_dot)
    assert user.text == application.clipboard().text() == ONE_DOT
    line, drawn = user.window.line, user.window.line.grab().toImage()
    line.setText("辻\U000e0101")
    assert line.grab().toImage() != drawn
