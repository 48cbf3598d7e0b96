"""Practising on the canvas, and the stroke order of written ink."""

import numpy as np
import pytest
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from kanjipad._model.offers.answer import Offer
from kanjipad._model.study.practice import Stage
from kanjipad_core import check_stroke_order, model_ink
from tools.specimens import line_of

A, B, C, D, E, F = model_ink("字")
ASSEMBLED = next(char for char in "𠮷髙﨑德" if check_stroke_order([], char).assembled)


@pytest.fixture
def bar(user):
    return user.window.practice_bar


@pytest.fixture
def practice(user):
    return user.model.practice


def test_watch_trace_and_recall_leave_the_ink_the_text_and_the_clipboard_alone(
    user, bar, practice, application
):
    user.enter("山")
    user.write("川")
    strokes, steps = user.strokes, user.model.history.index()
    user.model.settings.accept_after_ms = 500
    user.key("Ctrl+I")
    user.click(user.window.card.practise)
    assert bar.heading.text() == "Watch 川"
    assert bar.isAncestorOf(user.window.childAt(user.window.offers.geometry().center()))
    user.wait(lambda: bar.heading.text() == "Trace 川")
    user.write("川")
    assert "Every stroke is there" in bar.verdict.text()
    for keys in ("1", "Space", "Backspace", "Ctrl+Z", "Ctrl+C"):
        user.key(keys)
    user.click(bar.next)
    assert (bar.heading.text(), user.darkness()) == ("From memory: stream", 0)
    user.write(model_ink("川")[:2])
    user.click(bar.again)
    assert (practice.stage, practice.strokes) == (Stage.RECALL, ())
    user.click(bar.done)
    assert (user.strokes, user.text, user.matches[0]) == (strokes, "山", "川")
    assert (application.clipboard().text(), user.model.history.index()) == ("山", steps)


@pytest.mark.parametrize(
    ("stroke", "words"),
    [
        (F, "stroke 4 is out of order: it is stroke 6"),
        (D[::-1], "stroke 4 was written backwards"),
        (np.concatenate([D, E]), "stroke 4 joins strokes 4, 5"),
        (D + np.array((-0.25, 0.42)), "stroke 4 is in the wrong place"),
    ],
)
def test_a_wrong_stroke_is_marked_where_it_lies_and_not_kept(user, bar, practice, stroke, words):
    practice.start("字")
    user.write([A, B, C])
    before = user.canvas.grab().toImage()
    user.write([stroke])
    assert (words in bar.verdict.text(), len(practice.strokes)) == (True, 3)
    assert user.canvas.grab().toImage() != before
    user.write([D])
    assert bar.verdict.text() == "Right so far: 4 of 6 strokes."


def test_a_hint_comes_after_three_misses_and_next_goes_on_to_the_next_kanji(user, bar, practice):
    practice.start("字あ")
    for _ in range(2):
        user.key("Return")
    shown = []
    for _ in range(3):
        user.write([F])
        shown.append(practice.shows_next_stroke)
    user.write([A])
    assert [*shown, practice.shows_next_stroke] == [False, False, True, False]
    user.click(bar.next)
    assert bar.heading.text() == "Watch あ"
    user.key("Esc")
    assert bar.isHidden()


def test_a_label_leads_to_practice(user, bar):
    user.write(line_of("あの"))
    place = user.labels[1].geometry().center()
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, user.canvas.mapToGlobal(place))
    QApplication.sendEvent(user.canvas, event)
    menu = user.window.character_menu
    user.wait(menu.isVisible)
    menu.hide()
    user.window.commands["practise"].trigger()
    assert bar.heading.text() == "Watch の"


@pytest.mark.parametrize(
    ("strokes", "words", "marked"),
    [
        ([A, B, C, D, E, F], "right order", []),
        ([A, B, C, F, D, E], "out of order", [(3,)]),
        ([A, B, C, D, E, F[::-1]], "stroke 6 was written backwards", [(5,)]),
        ([A, B, C, [*D, *E], F], "stroke 4 joins strokes 4, 5", [(3,)]),
        ([A, B, C, D], "Right so far: 4 of 6", []),
        ([F], "it is stroke 6 of the model", [(0,)]),
        ([B, C, D, E, F], "Stroke 1 of the model is missing", []),
        ([A, B, C, D, E, F, [(0.75, 0.8), (0.85, 0.9)]], "stroke 7 is extra", [(6,)]),
    ],
)
def test_written_ink_is_marked_in_place(user, bar, practice, strokes, words, marked):
    user.write(strokes)
    user.model.picking.choose(Offer("字"))
    user.key("Ctrl+K")
    assert (words in bar.verdict.text(), QApplication.activeModalWidget()) == (True, None)
    assert [fault.written for fault in practice.faults if fault.written] == marked
    assert user.darkness() > 0 or marked


@pytest.mark.parametrize(("char", "count"), [("議", 10), ("勇", 4), ("単", 4), ("幣", 8)])
def test_unfinished_ink_is_right_so_far_whatever_it_resembles(user, bar, char, count):
    user.write(model_ink(char)[:count])
    user.key("Ctrl+K")
    assert "Right so far" in bar.verdict.text()
    user.write(model_ink(char)[count:])
    assert (bar.isHidden(), user.matches[0]) == (True, char)


def test_only_the_ink_of_the_character_in_question_is_checked(user, bar):
    user.write(line_of("字を書いた", 0.19))
    user.key("Ctrl+I")
    user.wait(user.window.card.isVisible)
    user.window.card.text.tapped.emit(0, "字")
    user.key("Ctrl+K")
    assert (bar.heading.text(), "right order" in bar.verdict.text()) == ("Stroke order of 字", True)
    user.model.drawing.clear()
    user.write(line_of("やま"))
    user.key(f"Alt+{user.extras.index('山') + 1}")
    user.key("Ctrl+K")
    assert bar.isHidden()


def test_a_variant_is_named_beside_the_standard_order(user, bar):
    dot, sweep, hook, left, right = model_ink("必")
    user.write([sweep, hook, dot, left, right])
    user.key("Ctrl+K")
    assert ("accepted variant" in bar.verdict.text(), bar.standard.isVisible()) == (True, True)


def test_an_assembled_order_is_shown_as_such_and_blames_nobody(user, bar, practice):
    user.pad.card.open(ASSEMBLED)
    assert "assembled" in user.window.card.details.facts.note.text()
    user.write(model_ink(ASSEMBLED)[::-1])
    user.model.picking.choose(Offer(ASSEMBLED))
    user.key("Ctrl+K")
    assert ("not judged" in bar.verdict.text(), practice.faults) == (True, ())
    user.click(bar.next)
    user.write(model_ink(ASSEMBLED)[::-1])
    assert (practice.is_complete, practice.faults) == (True, ())
