"""Pictures of words and lines."""

from threading import Event

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QMarginsF, QRectF

from kanjipad._model.ink.strokes import Box
from kanjipad_core import Recognizer, model_ink
from tests.pad.test_pictures import paste, shows
from tests.pictures import encoded
from tools.specimens import picture_of


@pytest.fixture
def reader(user):
    paste(user, encoded(picture_of("日本語の辞書")))
    shows(user, "日本語の辞書")
    return user


def test_a_pasted_line_is_corrected_looked_up_and_picked(reader, browser):
    reader.key("Ctrl+D")
    assert browser.visited[0].endswith("%E8%BE%9E%E6%9B%B8")
    reader.tap(reader.labels[2])
    other = reader.matches[1]
    reader.pick(other)
    reader.key("1")
    assert reader.text == f"日本{other}の辞書"
    assert "learnt" not in reader.window.status.text()


def test_a_character_in_the_picture_is_its_own_button(reader):
    reader.drag(reader.canvas.overlay.boxes[4].center().toTuple())
    assert (reader.matches[0], len(reader.matches)) == ("辞", 10)


@pytest.mark.parametrize("way", ["around", "along"])
def test_a_drag_reads_only_that_part_until_a_tap_beside_it(reader, way):
    first, last = reader.canvas.overlay.boxes[4:]
    part = (first | last) + (QMarginsF() + 2)
    ys = (part.top(), part.bottom()) if way == "around" else (part.center().y(),) * 2
    early = first.width() / 3 * (way == "along")  # in the character before
    reader.drag((part.left() - early, ys[0]), (part.right(), ys[1]))
    assert (reader.matches[0], reader.strokes) == ("辞書", ())
    assert reader.canvas.overlay.boxes[0].intersects(first)
    reader.drag((100, 340))
    assert reader.matches[0] == "日本語の辞書"
    reader.key("Ctrl+Z")
    assert reader.matches[0] == "辞書"


def test_a_picture_of_a_line_can_be_written_over(reader):
    reader.tap("pen")
    reader.write("山")
    assert reader.matches[0] == "山"


def test_a_part_can_be_chosen_of_one_character(user):
    paste(user, encoded(picture_of("明")))
    shows(user, "明")
    user.tap("crop")
    user.drag((175, 0), (360, 360))
    assert user.model.drawing.sheet.part
    assert (user.strokes, user.matches[0] != "明") == ((), True)


def _noise():
    return Image.fromarray(np.random.default_rng(0).integers(0, 256, (200, 300), np.uint8))


def _page():
    row = np.asarray(picture_of("日本語の辞書を引いて言葉の意味を調べる" * 2, 20))
    return Image.fromarray(np.concatenate([row] * 30))


@pytest.mark.parametrize(("picture", "words"), [(_noise, "No text"), (_page, "too much text")])
def test_what_cannot_be_read_gets_a_message_that_waits_for_the_user(user, picture, words):
    paste(user, encoded(picture()))
    user.wait(lambda: words in user.window.notice.text())
    user.model.messages.say("")  # as when news expires
    user.key("Return")
    assert (user.matches, user.text) == ((), "")
    assert words in user.window.notice.text()
    user.key("Esc")
    assert user.window.notice.text() == ""


@pytest.mark.parametrize("width", [350, 380, 400, 420, 600])
def test_a_long_picture_is_whole_on_the_canvas_or_can_be_scrolled(user, width):
    picture = np.array(picture_of("日本語の辞書" * 3).resize((width, 24)).convert("RGBA"))
    user.model.drawing.show_picture(picture)
    view = user.canvas.view
    shown = view.picture_transform(picture).mapRect(QRectF(0, 0, width, 24))
    assert view.visible().contains(shown) or view.scroll_range(is_down=False)[1] > 0
    assert shown.left() >= view.visible().left()


def test_a_drag_over_bare_paper_says_so(reader):
    reader.model.drawing.read_only(Box(0, 0, 40, 3))
    reader.wait(reader.window.notice.text)
    assert reader.matches == ()


def test_a_part_of_a_large_screenshot_is_read_from_its_own_pixels_and_enlarged(user):
    screen = Image.new("RGB", (2560, 1440), "white")
    screen.paste("#333", (0, 1380, 2560, 1440))
    line = picture_of("設定を変更する")
    screen.paste(line := line.resize((16 * line.width // line.height + 30, 22)), (500, 300))
    paste(user, encoded(screen))
    user.wait(lambda: user.model.drawing.sheet.picture is not None)
    user.model.drawing.read_only(Box(480, 280, 520 + line.width, 340))
    assert user.matches[0] == "設定を変更する"
    boxes = user.canvas.overlay.boxes
    assert QRectF(user.canvas.rect()).contains(boxes[0] | boxes[-1])
    assert boxes[0].height() > 15


def test_a_drag_does_not_wait_for_a_large_picture_to_be_read(user, monkeypatch):
    def read_when_allowed(*arguments, **options):
        waits.append(allowed.wait(10))
        return read(*arguments, **options)

    read, allowed, waits = Recognizer.recognize_picture_line, Event(), []
    user.write("山")
    assert user.matches[0] == "山"
    monkeypatch.setattr(Recognizer, "recognize_picture_line", read_when_allowed)
    paste(user, encoded(picture_of("日本語").resize((900, 400))))
    user.drag((20, 100), (150, 220))
    assert user.model.drawing.sheet.part is not None
    allowed.set()
    user.wait(lambda: waits)
    assert all(waits)


def test_a_correction_holds_when_a_part_is_dragged(reader):
    reader.tap(reader.labels[4])
    reader.pick(other := reader.matches[1])
    first, last = reader.canvas.overlay.boxes[4:]
    part = (first | last) + (QMarginsF() + 2)
    reader.drag(part.topLeft().toTuple(), part.bottomRight().toTuple())
    assert reader.matches[0] == f"{other}書"


def test_a_picture_of_one_character_can_be_corrected(user):
    paste(user, encoded(picture_of("明")))
    shows(user, "明")
    user.key("F2")
    user.pick(other := user.matches[1])
    assert user.matches[0] == other


def test_undo_keeps_only_the_last_few_large_pictures(user):
    drawing, kept = user.model.drawing, []
    for _ in range(5):
        drawing.show_picture(np.zeros((1440, 2560, 4), np.uint8))
    while user.model.history.canUndo():
        user.model.history.undo()
        kept.append(drawing.sheet.picture is not None)
    assert kept == [True, True, False, False, False]


def test_an_unfinished_character_corrects_the_picture_too(reader):
    reader.tap(reader.labels[0])
    assert reader.matches
    reader.write(model_ink("議")[:12])
    char = reader.extras[0]
    reader.key("Alt+1")
    assert (reader.matches[0], reader.text) == (f"{char}本語の辞書", "")


def test_a_character_that_is_written_for_a_selected_one_leaves_the_rest(reader):
    for place, char in ((0, "山"), (2, "川")):
        reader.tap(reader.labels[place])
        assert reader.matches
        reader.write(char)
        reader.pick(char)
    assert (reader.matches[0], reader.strokes, reader.text) == ("山本川の辞書", (), "")
