"""Brush ink, the writing as a picture, and pictures to be read."""

import io

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QRect, QUrl
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from kanjipad_core import PAINTING_MODES, Painting, Recognizer, model_ink
from tests.pad.user import greys, urls
from tests.pictures import BAD_PICTURES, encoded
from tools.specimens import picture_of

LEVEL = [(0.1, 0.3), (0.9, 0.3)]


def overlap(first, second):
    """Of the dark parts of two pictures."""
    first, second = np.asarray(first) < 128, np.asarray(second) < 128
    return (first & second).sum() / (first | second).sum()


def on_screen(user, size):
    page = user.canvas.page().mapRect(QRect(0, 0, 1000, 1000))
    return greys(user.canvas.grab(page).toImage().scaled(size, size))


def mime(kind, content):
    data = QMimeData()
    data.setData(kind, content)
    return data


def paste(user, content):
    QGuiApplication.clipboard().setMimeData(mime("image/png", content))
    user.key("Ctrl+V")


def shows(user, char):
    user.wait(lambda: user.matches[:1] == (char,))


def test_brush_ink_is_the_cores_painting_and_is_remembered(open_pad):
    user = open_pad()
    user.write("永")
    brushed = Painting(model_ink("永"), area=(0, 0, 1, 1)).pixels(300)
    assert overlap(on_screen(user, 300), brushed) < 0.5
    user.key("Ctrl+B")
    assert overlap(on_screen(user, 300), brushed) > 0.9
    assert user.matches[0] == "永"
    user.window.close()
    user = open_pad()
    user.write("永")
    assert overlap(on_screen(user, 300), brushed) > 0.9


def test_the_brush_paints_while_the_pen_is_still_down(user):
    user.key("Ctrl+B")
    user.drag(*user.on_page(LEVEL), release=False)
    wet = on_screen(user, 300)
    assert not user.strokes
    assert overlap(wet, Painting([LEVEL], area=(0, 0, 1, 1)).pixels(300)) > 0.9


def test_the_brush_leaves_nothing_stale_on_the_screen(user):
    user.key("Ctrl+B")
    places = user.on_page([(0.3, 0.3), (0.35, 0.35), (0.5, 0.5), (0.7, 0.7), (0.6, 0.7)])
    user.pen.press(places[0], pressure=1)
    for place in places[1:]:
        user.pen.move(place, pressure=1)
        QGuiApplication.processEvents()
        shown = user.window.screen().grabWindow(user.window.winId()).copy(user.canvas.geometry())
        assert overlap(greys(shown.toImage()), greys(user.canvas.grab().toImage())) == 1


@pytest.mark.parametrize("name", ["永.png", "永.SVG"])
@pytest.mark.parametrize(("brush", "least_overlap"), [(True, 0.9), (False, 0.8)])
def test_the_writing_is_saved_as_the_canvas_shows_it(user, tmp_path, name, brush, least_overlap):
    if brush:
        user.key("Ctrl+B")
    user.write("永")
    shown, path = on_screen(user, 300), tmp_path / name
    user.key("Ctrl+Shift+S")
    user.name_file(path)
    user.wait(lambda: "Saved" in user.window.status.text())
    saved = drawn_svg(path.read_bytes()) if "SVG" in name else Image.open(path).resize((300, 300))
    assert overlap(shown, saved) > least_overlap


def drawn_svg(content, size=300):
    image = QImage(size, size, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        QSvgRenderer(content).render(painter)
    return greys(image)


@pytest.mark.parametrize("mode", PAINTING_MODES)
def test_svg_and_pixels_are_the_same_picture(application, mode):
    painting = Painting([*model_ink("道"), [(0.05, 0.05)]], mode)
    assert overlap(drawn_svg(painting.encode("svg"), 1000), painting.pixels(1000)) > 0.99


def test_a_name_of_another_kind_is_refused(user, tmp_path):
    user.write("山")
    user.pad.save_picture(tmp_path / "a.gif")
    assert "must end in .png or .svg" in user.window.notice.text()


def test_the_writing_is_copied_with_all_of_its_ink(user):
    assert not user.window.commands["copy_png"].isEnabled()
    user.window.resize(900, 450)
    user.write([stroke - (0.7, 0) for stroke in model_ink("海")])
    clipboard = QGuiApplication.clipboard()
    user.key("Ctrl+Shift+P")
    png = io.BytesIO(clipboard.mimeData().data("image/png").data())
    assert Recognizer().recognize_picture(png)[0].char == "海"
    assert clipboard.image().width() == 1024
    user.window.commands["copy_svg"].trigger()
    assert QSvgRenderer(clipboard.mimeData().data("image/svg+xml")).isValid()
    assert clipboard.text().startswith("<svg")


def test_a_pasted_picture_is_shown_read_picked_and_brought_back(user):
    paste(user, encoded(picture_of("鬱")))
    shows(user, "鬱")
    assert user.darkness() > 5000
    second = user.matches[1]
    user.key("2")
    assert (user.text, user.matches, user.darkness()) == (second, (), 0)
    assert "learnt" not in user.window.status.text()
    user.key("Ctrl+Z")
    assert (user.text, user.matches[0]) == ("", "鬱")
    user.key("Esc")
    assert user.matches == ()


def test_a_picture_takes_the_place_of_ink_and_can_be_written_over(user):
    user.write("川")
    QGuiApplication.clipboard().setImage(QImage.fromData(encoded(picture_of("森"))))
    user.key("Ctrl+V")
    shows(user, "森")
    user.key("Ctrl+Z")
    assert user.matches[0] == "川"
    user.key("Ctrl+Y")
    user.write("山")
    assert user.matches[0] == "山"
    assert user.model.drawing.sheet.picture is not None


def test_in_the_text_line_text_is_pasted_as_text_and_a_picture_is_read(user):
    QGuiApplication.clipboard().setText("文")
    user.key("Ctrl+V")
    assert (user.pad.card.subject, user.text) == ("文", "")
    user.window.line.setFocus()
    user.key("Ctrl+V")
    paste(user, encoded(picture_of("字")))
    shows(user, "字")
    user.key("1")
    assert user.text == "文字"


def test_a_key_or_a_stroke_straight_after_a_paste_applies_to_the_picture(user):
    user.write("十")
    paste(user, encoded(picture_of("鬱")))
    user.key("1")
    assert user.text == "鬱"
    paste(user, encoded(picture_of("鬱")))
    user.write("山")
    user.wait(lambda: user.model.drawing.sheet.picture is not None)
    assert user.matches[0] == "山"


def test_a_picture_or_its_file_can_be_dropped(user, tmp_path):
    assert user.drop(mime("image/jpeg", encoded(picture_of("空"), "JPEG")))
    shows(user, "空")
    paths = [tmp_path / "海.webp", tmp_path / "other.png"]
    for path in paths:
        picture_of("海").save(path)
    assert user.drop(urls(*map(QUrl.fromLocalFile, paths)))
    shows(user, "海")
    assert "other.png: one picture is read at a time" in user.window.notice.text()


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("blank", "is blank"),
        ("cut PNG", "damaged or cut short."),
        ("vast", "too large"),
        ("text", "not a PNG"),
    ],
)
def test_a_bad_picture_is_explained_and_the_ink_stays(user, tmp_path, name, words):
    content = BAD_PICTURES[name][0]
    (tmp_path / "bad.png").write_bytes(content)
    user.write("山")
    for offer in (
        lambda: paste(user, content),
        lambda: user.model.files.open([tmp_path / "bad.png"]),
    ):
        user.model.messages.dismiss()
        offer()
        user.wait(lambda: words in user.window.notice.text())
        assert user.matches[0] == "山"
