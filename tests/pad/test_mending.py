"""Mending a slip with the pen alone."""

import numpy as np
import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from kanjipad_core import model_ink
from tests.model.writer import SCRAWL
from tests.pad.user import LEFT
from tests.scribbles import coil, zigzag
from tests.shared_ink import SHARED, needs_shared
from tools.benchmark.lines.sets import labelled
from tools.benchmark.mending import mended
from tools.specimens import line_of

SIZE, TOP = 0.19, 0.4


def row(text, place=0.0, top=TOP):
    return line_of(text, SIZE, (0.02 + place * SIZE, top))


@pytest.mark.parametrize("scribble", [zigzag, coil])
@pytest.mark.parametrize("tool", ["mouse", "pen"])
def test_a_scribble_erases_a_character_and_undo_brings_it_back(user, tool, scribble):
    user.write(row("今日は雨だ"))
    draw = user.drag if tool == "mouse" else user.pen.stroke
    draw(*user.on_page(scribble(0.61, TOP + 0.02, 0.76, TOP + 0.17)))
    assert user.matches[0] == "今日はだ"
    for stroke in row("雪", 3):
        draw(*user.on_page(stroke))
    assert user.matches[0] == "今日は雪だ"
    for _ in range(len(model_ink("雪")) + 1):
        user.key("Ctrl+Z")
    assert user.matches[0] == "今日は雨だ"


def test_writing_over_a_character_replaces_it_though_it_was_corrected(user):
    user.write(row("今日は雨だ"))
    user.tap(user.labels[3])
    user.pick(user.matches[1])
    user.write(row("晴", 3))
    assert user.matches[0] == "今日は晴だ"
    assert len(user.model.candidates.answer.faded) == len(model_ink("雨"))


def test_writing_over_a_lone_character_is_the_next_and_the_earlier_ink_fades(user):
    user.write("本")
    alone = user.darkness()
    user.key("Del")
    for char in "日本":
        user.write(char)
    assert user.matches[0] == "日本"
    assert user.darkness() == pytest.approx(alone, rel=0.05)
    first, second = (label.geometry() for label in user.labels)
    assert first.right() < second.left()
    assert user.canvas.rect().contains(first | second)


@pytest.mark.parametrize("side", [-1, 1], ids=["above", "below"])
def test_a_forgotten_character_is_written_beside_its_place(user, side):
    user.write(row("会議始まる") + row("が", 1.5, TOP + side * 1.05 * SIZE))
    assert user.matches[0] == "会議が始まる"


def test_only_a_doubtful_character_is_marked(user):
    user.write([*row("東京の"), np.array(SCRAWL[0]) * SIZE + (0.62, TOP)])
    assert [label.is_doubtful for label in user.labels] == [False, False, False, True]
    user.tap(user.labels[3])
    user.pick(user.matches[1])
    assert not any(label.is_doubtful for label in user.labels)


def test_crowded_characters_that_were_taken_for_one_are_offered(user):
    user.write([stroke * (0.3, 0.6) + (0.1, 0.2) for stroke in line_of("(定義)", 0.6, (0, 0))])
    [whole] = user.model.candidates.catch_up().characters[:1]
    user.model.drawing.correct([whole._replace(strokes=user.strokes).corrected_to("魑")])
    user.key("F2")
    assert (user.matches[0], user.extras[0]) == ("魑", "(定義)")


def test_backspace_takes_the_last_character_of_the_ink_before_the_text(user):
    user.enter("山")
    user.write(line_of("日本"))
    user.key("Backspace")
    assert (user.text, user.matches[0]) == ("山", "日")
    user.click("backspace")
    assert (user.text, user.strokes) == ("山", ())
    user.key("Ctrl+Z")
    assert user.matches[0] == "日"


def test_backspace_repeats_while_it_is_held(user):
    user.enter("山川")
    user.write("日")
    button = user.window.findChild(QAbstractButton, "backspace")
    QTest.mousePress(button, LEFT)
    user.wait(lambda: not user.text)
    QTest.mouseRelease(button, LEFT)
    assert user.strokes == ()


def test_space_accepts_the_reading_first(user):
    user.write(line_of("日本"))
    user.key("Space")
    assert (user.text, user.strokes) == ("日本 ", ())


@needs_shared
def test_most_errors_in_real_notes_are_mended_by_taps(user):
    results = [mended(user.pad, *sample) for sample in labelled(SHARED / "ink", "notes")]
    assert sum(each.errors_left for each in results) <= 0.11 * sum(each.errors for each in results)
